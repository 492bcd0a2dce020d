"""Sets up the template engine for one language. The web pages share it."""

import os
from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path

from jinja2 import BytecodeCache, Environment, FileSystemBytecodeCache, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from kokoh.reports import findings, road, tables, trace, typeset
from kokoh.reports.binding import LINK_SCHEME
from kokoh.reports.wording import (
    COLLAPSE,
    DECISIONS,
    MARKS,
    MISSING_DATA,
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
_BAR_LENGTH_EM = 5.0
_BAR_STEPS = 50
_MOST_NARROW_COLUMNS = 10
"""A table with more columns than this takes the whole width."""


def bar_width(utilisation: float) -> int:
    """Return how many steps of a utilisation bar are filled. The bar is full at the limit."""
    return round(_BAR_STEPS * min(utilisation, 1.0))


@cache
def stylesheet(*names: str) -> str:
    """Return the shared CSS, the named files and a class for each width of a bar or a table.

    The widths are classes, since a strict content security policy forbids inline styles.
    """
    rules = [(FOLDER / name).read_text(encoding="utf-8") for name in ("content.css", *names)]
    for step in range(_BAR_STEPS + 1):
        filled = _BAR_LENGTH_EM * step / _BAR_STEPS
        rules.append(f".w{step}{{border-width:0 {_BAR_LENGTH_EM - filled:.1f}em 0 {filled:.1f}em}}")
    rules += [f".c{count}{{width:{9 * count}%}}" for count in range(1, _MOST_NARROW_COLUMNS + 1)]
    return "\n".join(rules)


def environment(
    language: Language, folders: Sequence[Path] = (), on_paper: bool = False, reworded: Callable[[str], str] = str
) -> Environment:
    """Return the templates in `folders` and the report's, with the words and functions that they use.

    Every message that a template shows goes through `reworded`.
    """
    wording = Wording(language)

    def in_language(value: object) -> object:
        if value is None:
            return ""
        if isinstance(value, Text):
            return reworded(value[language])
        if isinstance(value, float):
            return spoken(value, language)
        return value

    def symbol(written: Text | str) -> Markup:
        return Markup("<i>{}</i>").format(typeset.symbol(spoken(written, language), language))

    def prose(text: Text | str) -> Markup:
        return typeset.prose(wording.with_field_names(reworded(spoken(text, language))))

    templates = Environment(
        loader=FileSystemLoader([*folders, FOLDER / "templates"]),
        bytecode_cache=_bytecode_cache(language),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=in_language,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters |= {"symbol": symbol, "prose": prose, "field": wording.field}
    templates.globals |= {
        "language": language,
        "on_paper": on_paper,
        "t": wording.pick,
        "w": wording,
        "word": word_for,
        "road": road,
        "governing_part": findings.governing_part,
        "bar_width": bar_width,
        "in_reading_order": trace.in_reading_order,
        "has_slices": trace.has_slices,
        "written_table": partial(tables.written_table, wording),
        "COLLAPSE": COLLAPSE,
        "MISSING_DATA": MISSING_DATA,
        "DECISIONS": DECISIONS,
        "LINK_SCHEME": LINK_SCHEME,
        "MARKS": MARKS,
        "RULINGS": RULINGS,
        "SELF_REVIEWED": SELF_REVIEWED,
        "SIGNS": SIGNS,
        "STATUSES": STATUSES,
        "VERDICTS": VERDICTS,
    }
    return templates


def _bytecode_cache(language: Language) -> BytecodeCache | None:
    """Keep compiled templates beside Python's. Jinja works out constants on compiling, so each language has its own."""
    folder = FOLDER / "__pycache__"
    if not os.access(folder, os.W_OK):
        return None
    return FileSystemBytecodeCache(str(folder), f"%s.{language}.{VERSION}.jinja")
