"""The template engine, set up for one language. The web pages share it."""

import os
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path

from jinja2 import BytecodeCache, Environment, FileSystemBytecodeCache, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from kokoh.reports import road, tables, trace, typeset
from kokoh.reports.wording import (
    BASES,
    COLLAPSE,
    DECISIONS,
    MARKS,
    RULINGS,
    SELF_REVIEWED,
    SIGNS,
    STATUSES,
    VERDICTS,
    Wording,
)
from kokoh.schemas.text import Language, Text, spoken
from kokoh.schemas.words import word_for
from kokoh.version import VERSION

FOLDER = Path(__file__).parent
_BAR = 5.0
"""In em. It is full at the limit."""


def bar_width(utilisation: float) -> int:
    """In fiftieths."""
    return round(50 * min(utilisation, 1.0))


@cache
def stylesheet(*names: str) -> str:
    """The bars' widths are classes, since a strict content security policy forbids inline styles."""
    sheets = [(FOLDER / name).read_text(encoding="utf-8") for name in ("content.css", *names)]
    bars = (f".w{n}{{border-width:0 {_BAR * (1 - n / 50):.1f}em 0 {_BAR * n / 50:.1f}em}}" for n in range(51))
    return "\n".join([*sheets, *bars])


def _compiled(language: Language) -> BytecodeCache | None:
    """Beside Python's own compiled files. Constants are worked out on compiling, so each language has its own."""
    if not os.access(folder := FOLDER / "__pycache__", os.W_OK):
        return None
    return FileSystemBytecodeCache(str(folder), f"%s.{language}.{VERSION}.jinja")


def environment(language: Language, folders: Sequence[Path] = (), on_paper: bool = False) -> Environment:
    def finalize(value: object) -> object:
        return "" if value is None else spoken(value, language) if isinstance(value, Text | float) else value

    wording = Wording(language)
    templates = Environment(
        loader=FileSystemLoader([*folders, FOLDER / "templates"]),
        bytecode_cache=_compiled(language),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=finalize,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals |= {"language": language, "t": wording.pick, "w": wording, "word": word_for, "road": road}
    templates.globals |= {"STATUSES": STATUSES, "MARKS": MARKS, "VERDICTS": VERDICTS, "BASES": BASES, "SIGNS": SIGNS}
    templates.globals |= {
        "bar_width": bar_width,
        "in_reading_order": trace.in_reading_order,
        "has_slices": trace.has_slices,
        "cells": partial(tables.cells, wording),
        "as_lines": partial(tables.as_lines, wording),
        "DECISIONS": DECISIONS,
        "RULINGS": RULINGS,
        "SELF_REVIEWED": SELF_REVIEWED,
        "COLLAPSE": COLLAPSE,
        "on_paper": on_paper,
    }
    templates.filters["symbol"] = lambda written: Markup("<i>{}</i>").format(
        typeset.symbol(spoken(written, language), language)
    )
    templates.filters["prose"] = lambda text: typeset.prose(spoken(text, language))
    return templates
