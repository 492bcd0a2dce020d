"""Keeps out of a PDF the characters that no font has, since PDF/A forbids the blank glyph that would stand for them."""

import logging
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

_SYMBOL_FONT = 0xF000
"""Word keeps a letter of its Symbol font at this offset from the key that types it."""
_SYMBOL_KEYS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIKLMNOPQRSTUWXYZ£³´¢°±»®"
_SYMBOL_LETTERS = "αβχδεφγηιφκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙΚΛΜΝΟΠΘΡΣΤΥΩΞΨΖ≤≥×′°±≈→"
_FROM_SYMBOL_FONT = {_SYMBOL_FONT + ord(key): letter for key, letter in zip(_SYMBOL_KEYS, _SYMBOL_LETTERS, strict=True)}
_REPLACEMENT = "\ufffd"
_CODE_POINT = re.compile(r"\.notdef.*U\+([0-9A-F]+)", re.DOTALL)


def with_greek_letters(text: str) -> str:
    """Return text in which what was pasted from Word's Symbol font is the letter that it showed."""
    return text.translate(_FROM_SYMBOL_FONT)


def without(text: str, code_points: Iterable[int]) -> str:
    """Return text with the replacement character in place of those."""
    return text.translate(dict.fromkeys(code_points, _REPLACEMENT))


class _Watcher(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.code_points: set[int] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if match := _CODE_POINT.match(record.getMessage()):
            self.code_points.add(int(match[1], 16))


@contextmanager
def missing_glyphs() -> Iterator[set[int]]:
    """Yield a set that gathers the characters for which WeasyPrint finds no font. It tells of them only in its log."""
    watcher, logger = _Watcher(), logging.getLogger("weasyprint")
    logger.addHandler(watcher)
    try:
        yield watcher.code_points
    finally:
        logger.removeHandler(watcher)
