"""Formulas as HTML with real fractions. A formula and its substitution go through the same code."""

import ast
import re
from collections.abc import Callable

from markupsafe import Markup, escape

from kokoh.schemas.text import Language

_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)
_FUNCTION_NAMES = {"acos": "arccos", "atan": "arctan"}
_SUBSCRIPTED = re.compile(r"(?<![\w.`])([A-Za-zΑ-ω′]{1,3})_([A-Za-z0-9α-ω∞]+(?:,[a-z0-9]+)?)(?![\w`])")
_IN_INDONESIAN = {"toe": "kaki", "req": "syarat", "lim": "izin", "soft": "lunak", "max": "maks", "end": "akhir"} | {
    "desk": "meja",
    "pre": "pra",
    "cl": "bersih",
    "FS": "FK",
    "left": "kiri",
    "right": "kanan",
}


def symbol(written: str, language: Language) -> Markup:
    """`q_toe` has `toe` as its subscript."""
    if language == "id":
        written = re.sub(r"[A-Za-z]+", lambda match: _IN_INDONESIAN.get(match[0], match[0]), written)
    parts = re.fullmatch(r"(\(.*\))[_,](.+)" if written.startswith("(") else r"(.*?)_(.+)", written)
    return Markup("{}<sub>{}</sub>").format(prose(parts[1]), parts[2]) if parts else prose(written)


def prose(text: str) -> Markup:
    """Text in which symbols get their subscripts."""
    return Markup(_SUBSCRIPTED.sub(r"\1<sub>\2</sub>", str(escape(text))))


def formula(written: str, language: Language, named: Callable[[str], Markup]) -> Markup:
    return _Setter(language, named).set(ast.parse(written, mode="eval").body)[0]


class _Setter:
    def __init__(self, language: Language, named: Callable[[str], Markup]) -> None:
        self.language, self.named, self.depth = language, named, 0

    def set(self, node: ast.expr) -> tuple[Markup, int]:
        """The markup, and how tightly it binds."""
        if isinstance(node, ast.Constant):
            return self._number(node.value)
        if isinstance(node, ast.Name):
            return Markup("π") if node.id == "pi" else self.named(node.id), _ATOM
        if isinstance(node, ast.Subscript):
            return self.named(ast.unparse(node).replace("[", ".").replace("]", "")), _ATOM
        if isinstance(node, ast.UnaryOp):
            return Markup("(−{})").format(self._at_least(node.operand, _PRODUCT)), _ATOM
        if isinstance(node, ast.Call):
            return self._call(node)
        if isinstance(node, ast.BinOp):
            return self._operation(node)
        raise ValueError(f"cannot typeset {ast.unparse(node)}")

    def _number(self, number: object) -> tuple[Markup, int]:
        digits, _, power = str(number).partition("e")
        digits = digits.removesuffix(".0").replace(".", "," if self.language == "id" else ".")
        if power:
            return Markup("{}×10<sup>{}</sup>").format(digits, str(int(power)).replace("-", "−")), _PRODUCT
        return escape(digits), _ATOM

    def _within(self, node: ast.expr) -> tuple[Markup, int]:
        """Inside a fraction or a function, a ratio of two plain terms takes a slash and stays on its line."""
        self.depth += 1
        found = self.set(node)
        self.depth -= 1
        return found

    def _at_least(self, node: ast.expr, binding: int) -> Markup:
        markup, own = self.set(node)
        return markup if own >= binding else self._bracketed(markup)

    def _bracketed(self, markup: Markup) -> Markup:
        is_tall = 'class="frac"' in markup
        return Markup('<b class="tall">(</b>{}<b class="tall">)</b>' if is_tall else "({})").format(markup)

    def _operation(self, node: ast.BinOp) -> tuple[Markup, int]:
        if isinstance(node.op, ast.Div):
            (above, first), (below, second) = self._within(node.left), self._within(node.right)
            if self.depth and first == second == _ATOM:
                return Markup("{}/{}").format(above, below), _PRODUCT
            return Markup('<span class="frac"><span>{}</span><span>{}</span></span>').format(above, below), _FRACTION
        if isinstance(node.op, ast.Pow) and isinstance(node.left, ast.Call) and ast.unparse(node.left.func) == "tan":
            raised = Markup("tan<sup>{}</sup>").format(self.set(node.right)[0])
            return self._call(node.left)[0].replace("tan", raised, 1), _POWER
        if isinstance(node.op, ast.Pow):
            return Markup("{}<sup>{}</sup>").format(self._at_least(node.left, _ATOM), self.set(node.right)[0]), _POWER
        if isinstance(node.op, ast.Mult):
            return Markup("{} × {}").format(
                self._at_least(node.left, _PRODUCT), self._at_least(node.right, _PRODUCT)
            ), _PRODUCT
        sign = "+" if isinstance(node.op, ast.Add) else "−"
        return Markup("{} {} {}").format(self.set(node.left)[0], sign, self._at_least(node.right, _PRODUCT)), _SUM

    def _call(self, node: ast.Call) -> tuple[Markup, int]:
        name = ast.unparse(node.func)
        if name == "degrees":
            return self.set(node.args[0])
        if name == "radians":
            markup, binding = self.set(node.args[0])
            return (markup + "°" if isinstance(node.args[0], ast.Constant) else markup), binding
        inside = self._bracketed(
            Markup("; " if self.language == "id" else ", ").join(self._within(arg)[0] for arg in node.args)
        )
        name = (
            "maks"
            if (name, self.language) == ("max", "id")
            else "√"
            if name == "sqrt"
            else _FUNCTION_NAMES.get(name, name)
        )
        return escape(name) + inside, _POWER
