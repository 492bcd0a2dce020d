"""Arithmetic that remembers how it was done, so that a formula is written once.

An expression gives its value, its symbols and its substituted numbers. Where an input is missing or an operation has
no answer, it carries a `Missing` in place of a value, so that an error is never taken for a number.
"""

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import reduce
from typing import Any

from kokoh.schemas.text import Text

_OPERATORS: dict[str, tuple[int, Callable[..., float]]] = {
    "+": (1, operator.add),
    "-": (1, operator.sub),
    "*": (2, operator.mul),
    "/": (2, operator.truediv),
    "**": (3, math.pow),
}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "ln": math.log,
    "min": min,
    "max": max,
    **{
        name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "acos", "atan", "radians", "degrees")
    },
}
_NUMPY_NAMES = {
    **{"add": "+", "subtract": "-", "multiply": "*", "divide": "/", "power": "**"},
    **{"log": "ln", "minimum": "min", "maximum": "max", "arccos": "acos", "arctan": "atan"},
    **{name: name for name in ("sqrt", "exp", "sin", "cos", "tan", "radians", "degrees")},
}
_ATOM = 4
_NO_ANSWER = Text("A formula has no answer for these inputs.", "Suatu rumus tidak terdefinisi untuk masukan ini.")


@dataclass(frozen=True)
class Missing:
    """Why there is no value: the paths of inputs that were left out, or another reason."""

    paths: tuple[str, ...] = ()
    reason: Text | None = None
    is_absent: bool = False
    """An absent value is no fault: this design has no such value."""

    def __or__(self, other: "Missing") -> "Missing":
        return Missing(
            tuple(dict.fromkeys(self.paths + other.paths)),
            self.reason or other.reason,
            self.is_absent and other.is_absent,
        )


class MissingError(Exception):
    """Raised in a formula that cannot go on. Its value is then missing, for all of these reasons."""

    def __init__(self, *reasons: Missing) -> None:
        self.missing = reduce(operator.or_, reasons)
        super().__init__(self.missing)


@dataclass(frozen=True, eq=False, slots=True)
class Expr:
    """A number together with the arithmetic that gave it."""

    outcome: float | Missing
    name: str | None = None
    """The name is a value's id, an operator or a function. A plain number has none."""
    operands: tuple["Expr", ...] = ()

    @property
    def value(self) -> float:
        """The number. Asking for one that is missing ends the formula."""
        if isinstance(self.outcome, Missing):
            raise MissingError(self.outcome)
        return self.outcome

    @property
    def is_known(self) -> bool:
        """Whether it has a number."""
        return not isinstance(self.outcome, Missing)

    @property
    def missing_paths(self) -> tuple[str, ...]:
        """The inputs for want of which it has no number."""
        if isinstance(self.outcome, Missing):
            return self.outcome.paths
        return ()

    def ids(self) -> Iterator[str]:
        """Yield the ids of the values in it."""
        if self.name and not self.operands and self is not PI:
            yield self.name
        for operand in self.operands:
            yield from operand.ids()

    def formula(self) -> str:
        """Return it in value ids, such as `f_r * f_c * q_dm / 2`."""
        return self._written(_symbol)[0]

    def substitution(self) -> str:
        """Return it in numbers, with the fewest digits, from four up, that give the value back to 0.05 %."""
        digits = next((count for count in range(4, 17) if self._survives_rounding(count)), 17)
        return self._written(lambda leaf: repr(leaf._rounded(digits)).removesuffix(".0"))[0]

    def _survives_rounding(self, digits: int) -> bool:
        again = self._recomputed(digits)
        return again.is_known and math.isclose(again.value, self.value, rel_tol=5e-4, abs_tol=1e-10)

    def _recomputed(self, digits: int) -> "Expr":
        if self.name and self.operands:
            return _apply(self.name, *(operand._recomputed(digits) for operand in self.operands))
        return Expr(self._rounded(digits))

    def _rounded(self, digits: int) -> float:
        if self.name is None or self is PI:
            return self.value
        whole_digits = len(f"{abs(self.value):.0f}")
        return float(f"{self.value:.{max(digits, whole_digits)}g}")

    def _written(self, write_leaf: Callable[["Expr"], str]) -> tuple[str, int]:
        """Return the text, and how tightly it binds."""
        if self is PI:
            return "pi", _ATOM
        if not self.operands:
            text = write_leaf(self)
            if text.startswith("-"):
                text = f"({text})"
            return text, _ATOM
        parts = [operand._written(write_leaf) for operand in self.operands]
        if self.name not in _OPERATORS:
            return f"{self.name}({', '.join(text for text, _ in parts)})", _ATOM
        binding = _OPERATORS[self.name][0]
        (left, left_binding), (right, right_binding) = parts
        if left_binding < binding or (self.name == "**" and left_binding == binding):
            left = f"({left})"
        if right_binding <= binding:
            right = f"({right})"
        return f"{left} {self.name} {right}", binding

    def __float__(self) -> float:
        return self.value

    def __array_ufunc__(self, function: Any, method: str, *operands: "Operand") -> "Expr":
        """Let NumPy's functions take an expression, so that a plain function of numbers can be traced."""
        if method != "__call__" or function.__name__ not in _NUMPY_NAMES:
            return NotImplemented  # type: ignore[no-any-return]
        return _apply(_NUMPY_NAMES[function.__name__], *operands)

    def __add__(self, other: "Operand") -> "Expr":
        return _apply("+", self, other)

    def __radd__(self, other: float) -> "Expr":
        return _apply("+", other, self)

    def __sub__(self, other: "Operand") -> "Expr":
        return _apply("-", self, other)

    def __rsub__(self, other: float) -> "Expr":
        return _apply("-", other, self)

    def __mul__(self, other: "Operand") -> "Expr":
        return _apply("*", self, other)

    def __rmul__(self, other: float) -> "Expr":
        return _apply("*", other, self)

    def __truediv__(self, other: "Operand") -> "Expr":
        return _apply("/", self, other)

    def __rtruediv__(self, other: float) -> "Expr":
        return _apply("/", other, self)

    def __pow__(self, other: "Operand") -> "Expr":
        return _apply("**", self, other)


Operand = Expr | float
PI = Expr(math.pi, "pi")


def expression(operand: Operand) -> Expr:
    """Return a number as an expression."""
    if isinstance(operand, Expr):
        return operand
    if operand == math.pi:
        return PI
    return Expr(float(operand))


def traced(function: Callable[..., float], *operands: Operand) -> Expr:
    """Apply a plain function of numbers, such as one of `mechanics`, so that its arithmetic becomes the formula."""
    return expression(function(*map(expression, operands)))


def _apply(name: str, *arguments: Operand) -> Expr:
    operands = tuple(map(expression, arguments))
    reasons = [operand.outcome for operand in operands if isinstance(operand.outcome, Missing)]
    if reasons:
        return Expr(reduce(operator.or_, reasons), name, operands)
    function = _OPERATORS[name][1] if name in _OPERATORS else _FUNCTIONS[name]
    try:
        value = function(*(operand.value for operand in operands))
    except (ArithmeticError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        return Expr(Missing(reason=_NO_ANSWER), name, operands)
    return Expr(value, name, operands)


def _symbol(leaf: Expr) -> str:
    """A formula writes the id `m_comp.1` as `m_comp[1]`."""
    if leaf.name is None:
        return f"{leaf.value:.10g}"
    stem, *positions = leaf.name.split(".")
    return stem + "".join(f"[{position}]" for position in positions)


def _function(name: str) -> Callable[[Operand], Expr]:
    return lambda operand: _apply(name, operand)


ln, sqrt, exp, sin, cos, tan = map(_function, ("ln", "sqrt", "exp", "sin", "cos", "tan"))
acos, atan, radians, degrees = map(_function, ("acos", "atan", "radians", "degrees"))


def largest(first: Operand, *others: Operand) -> Expr:
    """Return the greatest of the operands."""
    if not others:
        return expression(first)
    return _apply("max", first, *others)


def smallest(first: Operand, *others: Operand) -> Expr:
    """Return the least of the operands."""
    if not others:
        return expression(first)
    return _apply("min", first, *others)


def total(terms: Iterable[Expr]) -> Expr:
    """Return the sum of the terms, which is 0 if there are none."""
    listed = list(terms)
    if not listed:
        return Expr(0.0)
    return reduce(operator.add, listed)
