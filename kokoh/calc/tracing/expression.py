"""Arithmetic that remembers how it was done, so that a formula is written once.

An expression gives its value, its symbols and its substituted numbers. Where an input is missing or an operation has
no answer, it carries a gap in place of a value: an error is never a number.
"""

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import reduce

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
_ATOM = 4
_NO_ANSWER = Text("A formula has no answer for these inputs.", "Suatu rumus tidak terdefinisi untuk masukan ini.")


@dataclass(frozen=True)
class Missing:
    """Why there is no value: inputs that are missing, or another reason."""

    paths: tuple[str, ...] = ()
    reason: Text | None = None
    is_absent: bool = False
    """Nothing is wrong: this design has no such value."""

    def __or__(self, other: "Missing") -> "Missing":
        return Missing(
            tuple(dict.fromkeys(self.paths + other.paths)),
            self.reason or other.reason,
            self.is_absent and other.is_absent,
        )


class MissingError(Exception):
    def __init__(self, *gaps: Missing) -> None:
        self.gap = reduce(operator.or_, gaps)
        super().__init__(self.gap)


@dataclass(frozen=True, eq=False, slots=True)
class Expr:
    outcome: float | Missing
    name: str | None = None
    """A value's id, an operator or a function. None for a plain number."""
    operands: tuple["Expr", ...] = ()

    @property
    def value(self) -> float:
        if isinstance(self.outcome, Missing):
            raise MissingError(self.outcome)
        return self.outcome

    @property
    def is_known(self) -> bool:
        return not isinstance(self.outcome, Missing)

    def ids(self) -> Iterator[str]:
        if self.name and not self.operands and self is not PI:
            yield self.name
        for operand in self.operands:
            yield from operand.ids()

    def formula(self) -> str:
        return self._written(lambda leaf: _indexed(leaf.name) if leaf.name else f"{leaf.value:.10g}")[0]

    def substitution(self) -> str:
        """With the fewest digits, from four up, that give the value back to 0.05 %."""
        digits = next((count for count in range(4, 17) if self._survives_rounding(count)), 17)
        return self._written(lambda leaf: _number(leaf._rounded(digits)))[0]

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
        return float(f"{self.value:.{max(digits, len(f'{abs(self.value):.0f}'))}g}")

    def _written(self, leaf: Callable[["Expr"], str]) -> tuple[str, int]:
        """The text, and how tightly it binds."""
        if not self.operands:
            text = "pi" if self is PI else leaf(self)
            return (f"({text})" if text.startswith("-") else text), _ATOM
        parts = [operand._written(leaf) for operand in self.operands]
        if self.name not in _OPERATORS:
            return f"{self.name}({', '.join(text for text, _ in parts)})", _ATOM
        binding = _OPERATORS[self.name][0]
        (left, left_binding), (right, right_binding) = parts
        left = f"({left})" if left_binding < binding or (self.name == "**" and left_binding == binding) else left
        right = f"({right})" if right_binding <= binding else right
        return f"{left} {self.name} {right}", binding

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
    return operand if isinstance(operand, Expr) else Expr(float(operand))


def _apply(name: str, *given: Operand) -> Expr:
    operands = tuple(map(expression, given))
    if gaps := [operand.outcome for operand in operands if isinstance(operand.outcome, Missing)]:
        return Expr(reduce(operator.or_, gaps), name, operands)
    function = _OPERATORS[name][1] if name in _OPERATORS else _FUNCTIONS[name]
    try:
        value = function(*(operand.value for operand in operands))
    except (ArithmeticError, ValueError):
        value = math.nan
    return Expr(value if math.isfinite(value) else Missing(reason=_NO_ANSWER), name, operands)


def _indexed(value_id: str) -> str:
    stem, *positions = value_id.split(".")
    return stem + "".join(f"[{position}]" for position in positions)


def _number(number: float) -> str:
    return repr(number).removesuffix(".0")


def _function(name: str) -> Callable[[Operand], Expr]:
    return lambda operand: _apply(name, operand)


ln, sqrt, exp, sin, cos, tan = map(_function, ("ln", "sqrt", "exp", "sin", "cos", "tan"))
acos, atan, radians, degrees = map(_function, ("acos", "atan", "radians", "degrees"))


def largest(first: Operand, *others: Operand) -> Expr:
    return _apply("max", first, *others) if others else expression(first)


def smallest(first: Operand, *others: Operand) -> Expr:
    return _apply("min", first, *others) if others else expression(first)


def total(terms: Iterable[Expr]) -> Expr:
    listed = list(terms)
    return reduce(operator.add, listed) if listed else Expr(0.0)
