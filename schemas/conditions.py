"""The language of `when` and `require`: comparisons of arithmetic on values, joined by `and`, `or` and `not`.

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


@dataclass(frozen=True, eq=False)
class Test:
    """A comparison of numbers, a choice among words (`in`), a flag, or whether a value is `missing`."""

    left: Term
    sign: str
    right: Term | None = None
    words: tuple[str, ...] = ()

    @cached_property
    def text(self) -> str:
        if self.sign == "missing":
            return f"missing({ast.unparse(self.left)})"
        right = ast.unparse(self.right) if self.right else repr(list(self.words))
        return ast.unparse(self.left) if self.sign == "flag" else f"{ast.unparse(self.left)} {self.sign} {right}"

    def names(self) -> Iterator[str]:
        for term in filter(None, (self.left, self.right)):
            yield from names_in(term)


@dataclass(frozen=True, eq=False)
class Junction:
    word: str
    parts: tuple["Condition", ...]


Condition = Test | Junction


def tests_of(condition: Condition | None) -> Iterator[Test]:
    if isinstance(condition, Test):
        yield condition
    elif condition:
        for part in condition.parts:
            yield from tests_of(part)


@lru_cache(maxsize=2048)
def names_of(condition: Condition | None) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for test in tests_of(condition) for name in test.names()))


def id_of(term: Term) -> str | None:
    if isinstance(term, ast.Subscript) and isinstance(term.value, ast.Name) and isinstance(term.slice, ast.Constant):
        return f"{term.value.id}.{term.slice.value!r}"
    return term.id if isinstance(term, ast.Name) else None


def names_in(term: Term) -> Iterator[str]:
    if name := id_of(term):
        yield name
    else:
        for child in _operands(term):
            yield from names_in(child)


def _operands(term: Term) -> list[Term]:
    return (
        term.args if isinstance(term, ast.Call) else [n for n in ast.iter_child_nodes(term) if isinstance(n, ast.expr)]
    )


@lru_cache(maxsize=2048)
def parse(text: str) -> Condition:
    condition = _condition(_tree(text))
    if sum(1 for _ in tests_of(condition)) > _MOST_TESTS:
        raise _unreadable(text)
    return condition


@lru_cache(maxsize=512)
def parse_term(text: str) -> Term:
    _require_arithmetic(term := _tree(text))
    return term


def _tree(text: str) -> Term:
    written = (
        re.sub(r"\b([A-Za-z_]\w*)\.(\d+)", r"\1[\2]", " ".join(text.split())).replace("≥", ">=").replace("≤", "<=")
    )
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
        return Junction("and" if isinstance(node.op, ast.And) else "or", tuple(map(_condition, node.values)))
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
        return Junction("not", (_condition(node.operand),))
    if isinstance(node, ast.Name):
        return Test(node, "flag")
    if isinstance(node, ast.Call) and id_of(node.func) == "missing" and len(node.args) == 1 and id_of(node.args[0]):
        return Test(node.args[0], "missing")
    if not isinstance(node, ast.Compare):
        raise _unreadable(ast.unparse(node))
    terms = [node.left, *node.comparators]
    parts = tuple(_comparison(left, sign, right) for left, sign, right in zip(terms, node.ops, terms[1:], strict=False))
    return parts[0] if len(parts) == 1 else Junction("and", parts)


def _comparison(left: Term, sign: ast.cmpop, right: Term) -> Condition:
    items = right.elts if isinstance(right, ast.List | ast.Tuple) else [right]
    words = tuple(item.value for item in items if isinstance(item, ast.Constant) and isinstance(item.value, str))
    if words and len(words) == len(items) and id_of(left) and isinstance(sign, ast.In | ast.NotIn | ast.Eq | ast.NotEq):
        test = Test(left, "in", None, words)
        return test if isinstance(sign, ast.In | ast.Eq) else Junction("not", (test,))
    if type(sign) not in _SIGNS:
        raise _unreadable(ast.unparse(ast.Compare(left, [sign], [right])))
    _require_arithmetic(left)
    _require_arithmetic(right)
    # The design's own figure goes on the left, so `0.2 <= a` reads as provided against required.
    if not set(names_in(left)) - {"limit"}:
        return Test(right, _MIRRORED[_SIGNS[type(sign)]], left)
    return Test(left, _SIGNS[type(sign)], right)


def _constant(term: Term) -> float | None:
    value = term.value if isinstance(term, ast.Constant) else None
    return (
        float(value) if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e100 else None
    )


def _require_arithmetic(term: Term) -> None:
    if id_of(term):
        return
    is_number = _constant(term) is not None
    is_operation = (isinstance(term, ast.BinOp) and type(term.op) in _ARITHMETIC) or (
        isinstance(term, ast.UnaryOp) and isinstance(term.op, ast.USub)
    )
    function = id_of(term.func) if isinstance(term, ast.Call) and term.args and not term.keywords else None
    is_call = function in ("min", "max") or (function in _FUNCTIONS and len(_operands(term)) == 1)
    if not (is_number or is_operation or is_call):
        raise _unreadable(ast.unparse(term))
    for operand in _operands(term):
        _require_arithmetic(operand)


def number_of(term: Term, known: Known) -> float | None:
    """None where a value is missing or the arithmetic has no answer."""
    if name := id_of(term):
        value = known.get(name)
        return None if value is None or isinstance(value, str) else float(value)
    if isinstance(term, ast.Constant):
        return _constant(term)
    operands = [number for operand in _operands(term) if (number := number_of(operand, known)) is not None]
    if len(operands) < len(_operands(term)):
        return None
    try:
        if isinstance(term, ast.Call):
            result = _FUNCTIONS[id_of(term.func) or ""](operands)
        else:
            result = _ARITHMETIC[type(term.op)](*operands) if isinstance(term, ast.BinOp) else -operands[0]
    except (ArithmeticError, ValueError):
        return None
    return result if math.isfinite(result) else None
