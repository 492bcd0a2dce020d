"""This module holds the words for each choice, and the labels of the submission's fields."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from kokoh.schemas.catalogue import read_catalogue
from kokoh.schemas.problems import Location
from kokoh.schemas.text import Text

_WORDS: dict[str, list[str]] = read_catalogue(__file__, "words.yaml")


@dataclass(frozen=True)
class Label:
    """A label gives a field its name and help for people, and its id and symbol for formulas."""

    name: Text
    help: Text
    value_id: str | None
    """Formulas and rules call the input by this id."""
    symbol: str


def _label(entry: dict[str, list[str]]) -> Label:
    value_id, symbol = entry.get("as", [None, ""])
    help_text = Text(*entry.get("help", ["", ""]))
    return Label(name=Text(*entry["name"]), help=help_text, value_id=value_id, symbol=symbol or "")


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
    "reinforcement": Text("reinforcement layer", "lembar"),
}
"""One item of each list goes by this name."""


def name_at(name: Text, location: Location) -> Text:
    """Return a field's name with the number of each item on the way to it: `Base of the layer, layer 2, point 3`."""
    for list_key, index in pairwise(location):
        if isinstance(index, int) and list_key != "sections":
            item = ITEMS.get(str(list_key), ITEMS["points"])
            name = Text("{name}, {item} {n}", "{name}, {item} {n}").format(name=name, item=item, n=index + 1)
    return name
