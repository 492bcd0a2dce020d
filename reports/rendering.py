"""The template engine, set up for one language. The web pages share it."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from kokoh.reports import road, trace, typeset
from kokoh.reports.wording import BASES, MARKS, SIGNS, STATUSES, VERDICTS, Wording
from kokoh.schemas.text import Language, Text, spoken
from kokoh.schemas.words import word_for

FOLDER = Path(__file__).parent
_FULL_BAR = 1.25


def bar_width(utilisation: float) -> int:
    """In fiftieths of the bar; the limit is at 40."""
    return round(50 * min(utilisation / _FULL_BAR, 1.0))


@cache
def stylesheet(*names: str) -> str:
    """The bars' widths are classes, since a strict content security policy forbids inline styles."""
    sheets = [(FOLDER / name).read_text(encoding="utf-8") for name in ("content.css", *names)]
    return "\n".join([*sheets, *(f".w{width}{{width:{2 * width}%}}" for width in range(51))])


def environment(language: Language, folders: Sequence[Path] = ()) -> Environment:
    def finalize(value: object) -> object:
        return "" if value is None else spoken(value, language) if isinstance(value, Text | float) else value

    wording = Wording(language)
    templates = Environment(
        loader=FileSystemLoader([*folders, FOLDER / "templates"]),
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
    }
    templates.filters["symbol"] = lambda written: typeset.symbol(spoken(written, language), language)
    templates.filters["prose"] = lambda text: typeset.prose(spoken(text, language))
    return templates
