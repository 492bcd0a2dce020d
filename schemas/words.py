"""The words for each choice, and the labels of the submission's fields."""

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
    name: Text
    help: Text
    value_id: str | None
    """What formulas and rules call this input."""
    symbol: str


def _label(entry: dict[str, list[str]]) -> Label:
    value_id, symbol = entry.get("as", [None, ""])
    return Label(Text(*entry["name"]), Text(*entry.get("help", ["", ""])), value_id, symbol or "")


LABELS = {key: _label(entry) for key, entry in read_catalogue(__file__, "labels.yaml").items()}


def folded(text: str) -> str:
    """Without case, spaces or punctuation, for comparing what people typed."""
    return re.sub(r"[\W_]+", "", text.casefold())


def word_for(choice: str) -> Text:
    return Text(*_WORDS[choice][:2]) if choice in _WORDS else Text(choice, choice)


def choice_for(typed: str, choices: Iterable[str]) -> str | None:
    wanted = folded(typed)
    return next((choice for choice in choices if wanted in map(folded, [choice, *_WORDS.get(choice, [])])), None)


ITEMS = {
    "layers": Text("layer", "lapisan"),
    "stages": Text("stage", "tahap"),
    "points": Text("point", "titik"),
    "loads": Text("load", "beban"),
    "zones": Text("zone", "zona"),
    "reinforcement": Text("sheet", "lembar"),
}
"""What one item of each list is called."""


def name_at(name: Text, location: Location) -> Text:
    """With the numbers of the items on the way: `Base of the layer, layer 2, point 3`."""
    for holder, index in pairwise(location):
        if isinstance(index, int) and holder != "sections":
            name = Text("{a}, {b} {n}", "{a}, {b} {n}").format(
                a=name, b=ITEMS.get(str(holder), ITEMS["points"]), n=index + 1
            )
    return name
