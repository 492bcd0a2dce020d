"""Reads the language of `when` and `require`: comparisons of arithmetic on values, joined by `and`, `or` and `not`.

It is a small part of Python's syntax, parsed by `ast` and never executed.
"""

import ast
import math
import operator
import re
import warnings
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import quoted

Known = Mapping[str, float | str | bool]
Term = ast.expr

_ARITHMETIC: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_FUNCTIONS: dict[str, Callable[[list[float]], float]] = {
    "min": min,
    "max": max,
    "abs": lambda numbers: abs(numbers[0]),
    "sqrt": lambda numbers: math.sqrt(numbers[0]),
    "ln": lambda numbers: math.log(numbers[0]),
}
_SIGNS: dict[type, str] = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_MOST_NODES, _MOST_TESTS = 150, 12
"""These keep a condition from an added rule set small enough for the engine."""
_LARGEST_NUMBER = 1e100


@dataclass(frozen=True, eq=False)
class Test:
    """A comparison of numbers, a choice among words (`in`), a flag, or whether a value is `missing`."""

    left: Term
    sign: str
    right: Term | None = None
    words: tuple[str, ...] = ()

    @cached_property
    def text(self) -> str:
        """This is the test as a report prints it."""
        if self.sign == "missing":
            return f"missing({ast.unparse(self.left)})"
        if self.sign == "flag":
            return ast.unparse(self.left)
        if self.right is None:
            return f"{ast.unparse(self.left)} {self.sign} {list(self.words)!r}"
        return f"{ast.unparse(self.left)} {self.sign} {ast.unparse(self.right)}"

    def names(self) -> Iterator[str]:
        """Yield the ids of the values on both its sides."""
        for term in filter(None, (self.left, self.right)):
            yield from names_in(term)


@dataclass(frozen=True, eq=False)
class Junction:
    """Conditions that are joined by the word `and` or `or`, or a single one under `not`."""

    word: str
    parts: tuple["Condition", ...]


Condition = Test | Junction


def tests_of(condition: Condition | None) -> Iterator[Test]:
    """Yield the tests of a condition, from left to right."""
    if isinstance(condition, Test):
        yield condition
    elif condition:
        for part in condition.parts:
            yield from tests_of(part)


@lru_cache(maxsize=2048)
def names_of(condition: Condition | None) -> tuple[str, ...]:
    """Return the ids of the values that a condition names, each once."""
    return tuple(dict.fromkeys(name for test in tests_of(condition) for name in test.names()))


def id_of(term: Term) -> str | None:
    """Return the id of the value that a term is, or None if it is anything more or less than a value."""
    if isinstance(term, ast.Attribute) and id_of(term.value):
        return f"{id_of(term.value)}.{term.attr}"
    if isinstance(term, ast.Subscript) and isinstance(term.value, ast.Name) and isinstance(term.slice, ast.Constant):
        return f"{term.value.id}.{term.slice.value!r}"
    if isinstance(term, ast.Name):
        return term.id
    return None


def names_in(term: Term) -> Iterator[str]:
    """Yield the ids of the values in a term."""
    if name := id_of(term):
        yield name
    else:
        for child in _operands(term):
            yield from names_in(child)


def _operands(term: Term) -> list[Term]:
    if isinstance(term, ast.Call):
        return term.args
    return [child for child in ast.iter_child_nodes(term) if isinstance(child, ast.expr)]


@lru_cache(maxsize=2048)
def parse(text: str) -> Condition:
    """Return the condition that a text states. Raise `UnreadableError` if it is not in the language."""
    condition = _condition(_tree(text))
    if sum(1 for _ in tests_of(condition)) > _MOST_TESTS:
        raise _unreadable(text)
    return condition


@lru_cache(maxsize=512)
def parse_term(text: str) -> Term:
    """Return the arithmetic that a text states. Raise `UnreadableError` if it is not in the language."""
    term = _tree(text)
    _require_arithmetic(term)
    return term


def _tree(text: str) -> Term:
    one_line = " ".join(text.split()).replace("≥", ">=").replace("≤", "<=")
    # An id such as `cv.2` is not Python, so it is written as `cv[2]`.
    written = re.sub(r"\b([A-Za-z_]\w*)\.(\d+)", r"\1[\2]", one_line)
    try:
        with warnings.catch_warnings(action="error"):
            tree = ast.parse(written, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        tree = None
    if tree is None or sum(1 for _ in ast.walk(tree)) > _MOST_NODES:
        raise _unreadable(text)
    return tree


def _unreadable(text: str) -> UnreadableError:
    return UnreadableError(
        "{text} cannot be read. Write up to 12 comparisons such as `fs_slope >= 1.5`, with + - * / **, min, max, abs, "
        "sqrt, ln, missing, and, or, not and in. Decimals take a point.",
        "{text} tidak dapat dibaca. Tulis paling banyak 12 perbandingan seperti `fs_slope >= 1.5`, dengan + - * / **, "
        "min, max, abs, sqrt, ln, missing, and, or, not, dan in. Desimal memakai titik.",
        text=quoted(text),
    )


def _condition(node: Term) -> Condition:
    if isinstance(node, ast.BoolOp):
        word = "and" if isinstance(node.op, ast.And) else "or"
        return Junction(word, tuple(map(_condition, node.values)))
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
        return Junction("not", (_condition(node.operand),))
    if isinstance(node, ast.Name):
        return Test(node, "flag")
    if isinstance(node, ast.Call) and id_of(node.func) == "missing" and len(node.args) == 1 and id_of(node.args[0]):
        return Test(node.args[0], "missing")
    if not isinstance(node, ast.Compare):
        raise _unreadable(ast.unparse(node))
    # A chain such as `a < b < c` is two comparisons.
    terms = [node.left, *node.comparators]
    parts = tuple(_comparison(left, sign, right) for left, sign, right in zip(terms, node.ops, terms[1:], strict=False))
    if len(parts) == 1:
        return parts[0]
    return Junction("and", parts)


def _words_in(term: Term) -> tuple[str, ...]:
    """Return the words of a quoted word or of a list of them. Any other term has none."""
    items = term.elts if isinstance(term, ast.List | ast.Tuple) else [term]
    words = tuple(item.value for item in items if isinstance(item, ast.Constant) and isinstance(item.value, str))
    if len(words) < len(items):
        return ()
    return words


def _comparison(left: Term, sign: ast.cmpop, right: Term) -> Condition:
    words = _words_in(right)
    if words and id_of(left):
        choice = Test(left, "in", words=words)
        if isinstance(sign, ast.In | ast.Eq):
            return choice
        if isinstance(sign, ast.NotIn | ast.NotEq):
            return Junction("not", (choice,))
    if type(sign) not in _SIGNS:
        raise _unreadable(ast.unparse(ast.Compare(left, [sign], [right])))
    _require_arithmetic(left)
    _require_arithmetic(right)
    # The design's own figure goes on the left, so `0.2 <= a` reads as provided against required.
    if set(names_in(left)) <= {"limit"}:
        return Test(right, _MIRRORED[_SIGNS[type(sign)]], left)
    return Test(left, _SIGNS[type(sign)], right)


def _constant(term: ast.Constant) -> float | None:
    value = term.value
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < _LARGEST_NUMBER:
        return float(value)
    return None


def _is_arithmetic(term: Term) -> bool:
    """Return whether the language has this number, operator or function, whatever its operands are."""
    if isinstance(term, ast.Constant):
        return _constant(term) is not None
    if isinstance(term, ast.BinOp):
        return type(term.op) in _ARITHMETIC
    if isinstance(term, ast.UnaryOp):
        return isinstance(term.op, ast.USub)
    if isinstance(term, ast.Call) and term.args and not term.keywords:
        function = id_of(term.func)
        return function in ("min", "max") or (function in _FUNCTIONS and len(term.args) == 1)
    return False


def _require_arithmetic(term: Term) -> None:
    if id_of(term):
        return
    if not _is_arithmetic(term):
        raise _unreadable(ast.unparse(term))
    for operand in _operands(term):
        _require_arithmetic(operand)


def number_of(term: Term, known: Known) -> float | None:
    """Return the number that a term comes to, or None where a value is missing or the arithmetic has no answer."""
    if name := id_of(term):
        value = known.get(name)
        if value is None or isinstance(value, str):
            return None
        return float(value)
    if isinstance(term, ast.Constant):
        return _constant(term)
    operands = [number_of(operand, known) for operand in _operands(term)]
    numbers = [number for number in operands if number is not None]
    if len(numbers) < len(operands):
        return None
    try:
        result = _applied(term, numbers)
    except (ArithmeticError, ValueError):
        return None
    if not math.isfinite(result):
        return None
    return result


def _applied(term: Term, operands: list[float]) -> float:
    if isinstance(term, ast.Call):
        return _FUNCTIONS[id_of(term.func) or ""](operands)
    if isinstance(term, ast.BinOp):
        return _ARITHMETIC[type(term.op)](*operands)
    return -operands[0]
