"""This module holds the words for each choice, and the labels of the submission's fields."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from kokoh.schemas.catalogue import read_catalogue
from kokoh.schemas.problems import Location
from kokoh.schemas.text import Language, Text, figure
from kokoh.schemas.units import unit_text

_WORDS: dict[str, list[str]] = read_catalogue(__file__, "words.yaml")


@dataclass(frozen=True)
class Label:
    """A label gives a field its name and help for people, and its id and symbol for formulas."""

    name: Text
    help: Text
    value_id: str | None
    """Formulas and rules call the input by this id."""
    symbol: str
    former_names: tuple[str, ...] = ()
    """A stored workbook may head the field's column with one of these."""


def _label(entry: dict[str, list[str]]) -> Label:
    value_id, symbol = entry.get("as", [None, ""])
    help_text = Text(*entry.get("help", ["", ""]))
    return Label(
        name=Text(*entry["name"]),
        help=help_text,
        value_id=value_id,
        symbol=symbol or "",
        former_names=tuple(entry.get("was", ())),
    )


LABELS = {key: _label(entry) for key, entry in read_catalogue(__file__, "labels.yaml").items()}


def folded(text: str) -> str:
    """Return a text without case, spaces or punctuation, for comparing what people typed."""
    return re.sub(r"[\W_]+", "", text.casefold())


def word_for(choice: str) -> Text:
    """Return a choice as people say it in each language."""
    if choice not in _WORDS:
        return Text(choice, choice)
    english, indonesian, *_ = _WORDS[choice]
    return Text(english, indonesian)


def choice_for(typed: str, choices: Iterable[str]) -> str | None:
    """Return the choice that the typed words stand for in either language, or None."""
    wanted = folded(typed)
    for choice in choices:
        spellings = [choice, *_WORDS.get(choice, [])]
        if wanted in map(folded, spellings):
            return choice
    return None


ITEMS = {
    "layers": Text("layer", "lapisan"),
    "stages": Text("stage", "tahap"),
    "points": Text("point", "titik"),
    "loads": Text("load", "beban"),
    "zones": Text("zone", "zona"),
    "retaining_walls": Text("retaining wall", "dinding penahan"),
    "reinforcement": Text("reinforcement layer", "lapis geotekstil"),
}
"""One item of each list goes by this name."""


def name_at(name: Text, location: Location) -> Text:
    """Return a field's name with the number of each item on the way to it: `Base of the layer, layer 2, point 3`."""
    for list_key, index in pairwise(location):
        if isinstance(index, int) and list_key != "sections":
            item = ITEMS.get(str(list_key), ITEMS["points"])
            name = Text("{name}, {item} {n}", "{name}, {item} {n}").format(name=name, item=item, n=index + 1)
    return name


_Setting = float | tuple[float, float]


def change_in_words(name: Text, key: str, before: _Setting, after: _Setting, unit: str) -> Text:
    """Return the change of one input as a designer says it: a slope as 1:n, and a time in weeks as well."""

    def written(setting: _Setting, language: Language) -> str:
        numbers = setting if isinstance(setting, tuple) else (setting,)
        text = "; ".join(figure(number, language, digits=6).replace("-", "−") for number in numbers)
        return f"1:{text}" if key == "side_slope" else text

    figures = Text(*(f"{written(before, language)} → {written(after, language)}" for language in ("en", "id")))
    change = Text("{name}:", "{name}:").format(name=name) + figures + unit_text(unit)
    if unit == "days" and isinstance(before, float) and isinstance(after, float):
        weeks = (after - before) / 7
        if weeks == 1:
            return change + Text("(one more week)", "(tambah 1 minggu)")
        if weeks > 1 and weeks.is_integer():
            return change + Text("({weeks} more weeks)", "(tambah {weeks} minggu)").format(weeks=weeks)
    return change
