"""Typesets formulas as HTML with real fractions. A formula and its substitution go through the same code."""

import ast
import re
from collections.abc import Callable
from typing import NamedTuple

from markupsafe import Markup, escape

from kokoh.schemas.text import Language

# A term of lower precedence needs brackets inside one of higher precedence.
_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)
_FUNCTION_NAMES = {"acos": "arccos", "atan": "arctan", "sqrt": "√"}
_SYMBOL_IN_PROSE = re.compile(r"(?<![\w.`])([A-Za-zΑ-ω′]{1,3})_([A-Za-z0-9α-ω∞]+(?:,[a-z0-9]+)?)(?![A-Za-z0-9_`])")
_SUBSCRIPTED = re.compile(r"(.*?)_(.+)")
_SUBSCRIPTED_BRACKET = re.compile(r"(\(.*\))[_,](.+)")
_IN_INDONESIAN = {
    "toe": "kaki",
    "req": "syarat",
    "lim": "izin",
    "soft": "lunak",
    "max": "maks",
    "end": "akhir",
    "desk": "meja",
    "pre": "pra",
    "cl": "bersih",
    "FS": "FK",
    "op": "buka",
    "left": "kiri",
    "right": "kanan",
}


def symbol(written: str, language: Language) -> Markup:
    """Return a symbol with its subscript lowered: `q_toe` has `toe` as its subscript."""
    if language == "id":
        written = re.sub(r"[A-Za-z]+", lambda word: _IN_INDONESIAN.get(word[0], word[0]), written)
    pattern = _SUBSCRIPTED_BRACKET if written.startswith("(") else _SUBSCRIPTED
    match = pattern.fullmatch(written)
    if match is None:
        return prose(written)
    base, subscript = match.groups()
    return Markup("{}<sub>{}</sub>").format(prose(base), subscript)


def prose(text: str) -> Markup:
    """Return text in which the symbols have their subscripts lowered."""
    return Markup(_SYMBOL_IN_PROSE.sub(r"\1<sub>\2</sub>", str(escape(text))))


def with_subscripts(text: str) -> list[tuple[str, bool]]:
    """Return text in pieces, each with whether it is the subscript of a symbol."""
    # Splitting gives plain text, a symbol's letters and its subscript, in turn.
    return [(piece, number % 3 == 2) for number, piece in enumerate(_SYMBOL_IN_PROSE.split(text)) if piece]


def formula(written: str, language: Language, symbol_of: Callable[[str], Markup]) -> Markup:
    """Return a formula that is written in Python's syntax as HTML. `symbol_of` gives the HTML of each name."""
    return _Typesetter(language, symbol_of).term(ast.parse(written, mode="eval").body).html


class _Term(NamedTuple):
    html: Markup
    precedence: int


class _Typesetter:
    def __init__(self, language: Language, symbol_of: Callable[[str], Markup]) -> None:
        self.language = language
        self.symbol_of = symbol_of
        self.depth = 0
        """This counts the fractions and functions around the term that is being set."""

    def term(self, node: ast.expr) -> _Term:
        """Return the HTML of an expression, and how tightly it binds."""
        match node:
            case ast.Constant():
                return self._number(node.value)
            case ast.Name(id="pi"):
                return _Term(Markup("π"), _ATOM)
            case ast.Name():
                return _Term(self.symbol_of(node.id), _ATOM)
            case ast.Subscript():
                value_id = ast.unparse(node).replace("[", ".").replace("]", "")
                return _Term(self.symbol_of(value_id), _ATOM)
            case ast.UnaryOp():
                return _Term(Markup("(−{})").format(self._operand(node.operand, _PRODUCT)), _ATOM)
            case ast.Call():
                return self._call(node)
            case ast.BinOp(op=ast.Div()):
                return self._fraction(node)
            case ast.BinOp(op=ast.Pow()):
                return self._power(node)
            case ast.BinOp(op=ast.Mult()):
                factors = self._operand(node.left, _PRODUCT), self._operand(node.right, _PRODUCT)
                return _Term(Markup(" × ").join(factors), _PRODUCT)
            case ast.BinOp():
                sign = " + " if isinstance(node.op, ast.Add) else " − "
                return _Term(self.term(node.left).html + sign + self._operand(node.right, _PRODUCT), _SUM)
        raise ValueError(f"cannot typeset {ast.unparse(node)}")

    def _number(self, number: object) -> _Term:
        digits, _, exponent = str(number).partition("e")
        digits = digits.removesuffix(".0")
        if self.language == "id":
            digits = digits.replace(".", ",")
        if exponent:
            return _Term(Markup("{}×10<sup>{}</sup>").format(digits, str(int(exponent)).replace("-", "−")), _PRODUCT)
        return _Term(escape(digits), _ATOM)

    def _nested(self, node: ast.expr) -> _Term:
        self.depth += 1
        term = self.term(node)
        self.depth -= 1
        return term

    def _operand(self, node: ast.expr, least_precedence: int) -> Markup:
        term = self.term(node)
        if term.precedence < least_precedence:
            return _bracketed(term.html)
        return term.html

    def _fraction(self, node: ast.BinOp) -> _Term:
        above, below = self._nested(node.left), self._nested(node.right)
        # Inside a fraction or a function, a ratio of two plain terms takes a slash and stays on its line.
        if self.depth and above.precedence == below.precedence == _ATOM:
            return _Term(Markup("{}/{}").format(above.html, below.html), _PRODUCT)
        stacked = Markup('<span class="frac"><span>{}</span><span>{}</span></span>')
        return _Term(stacked.format(above.html, below.html), _FRACTION)

    def _power(self, node: ast.BinOp) -> _Term:
        exponent = Markup("<sup>{}</sup>").format(self.term(node.right).html)
        if isinstance(node.left, ast.Call) and ast.unparse(node.left.func) == "tan":
            return _Term("tan" + exponent + self._arguments(node.left), _POWER)
        return _Term(self._operand(node.left, _ATOM) + exponent, _POWER)

    def _call(self, node: ast.Call) -> _Term:
        name = ast.unparse(node.func)
        if name in ("degrees", "radians"):
            # An engineer reads every angle in degrees, so the conversions are not shown.
            angle = self.term(node.args[0])
            if name == "radians" and isinstance(node.args[0], ast.Constant):
                return _Term(angle.html + "°", angle.precedence)
            return angle
        if name == "max" and self.language == "id":
            name = _IN_INDONESIAN[name]
        return _Term(escape(_FUNCTION_NAMES.get(name, name)) + self._arguments(node), _POWER)

    def _arguments(self, node: ast.Call) -> Markup:
        # In Indonesian the comma is the decimal sign.
        separator = "; " if self.language == "id" else ", "
        return _bracketed(Markup(separator).join(self._nested(argument).html for argument in node.args))


def _bracketed(html: Markup) -> Markup:
    if 'class="frac"' in html:
        return Markup('<b class="tall">(</b>{}<b class="tall">)</b>').format(html)
    return Markup("({})").format(html)
