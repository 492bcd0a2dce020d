"""This module knows what the lines of a section are called on the worksheet Lines."""

import re
from copy import deepcopy
from typing import Any, NamedTuple

from kokoh.schemas.problems import Location
from kokoh.schemas.text import Text
from kokoh.schemas.walk import value_at
from kokoh.schemas.words import LABELS, folded


class NamedLine(NamedTuple):
    """A line of a section has a name and its points, each an x and a y."""

    name: Text
    points: list[Any]


_NAMES: dict[Location, Text] = {
    ("ground", "surface"): LABELS["Ground.surface"].name,
    ("embankment", "outline"): LABELS["Embankment.outline"].name,
    ("ground", "water_table"): LABELS["Ground.water_table"].name,
}
_ALIASES: dict[Location, tuple[str, ...]] = {
    ("ground", "surface"): ("surface", "ground", "existing", "OGL", "tanah asli", "muka tanah", "eksisting"),
    ("embankment", "outline"): ("outline", "design", "rencana"),
    ("ground", "water_table"): ("water", "MAT", "muka air"),
}
_LAYER_BASE = Text("Base of layer {n}", "Dasar lapisan {n}")
_TYPED_LAYER_BASE = re.compile(r"(?:baseoflayer|base|layer|dasarlapisan|dasar|lapisan)([0-9]{1,3})")


def line_named(typed: str, layer_count: int) -> Location | None:
    """Return the location in a section of the line with this name, or None if the section can have no such line."""
    folded_name = folded(typed)
    if match := _TYPED_LAYER_BASE.fullmatch(folded_name):
        layer_number = int(match[1])
        if 1 <= layer_number <= layer_count:
            return ("ground", "layers", layer_number - 1, "base")
        return None
    for location, name in _NAMES.items():
        if folded_name in map(folded, (name.en, name.id, *_ALIASES[location])):
            return location
    return None


def without_lines(section: dict[str, Any]) -> tuple[dict[str, Any], list[NamedLine]]:
    """Return a copy of the section without its lines, and those lines. A level given as one number stays."""
    names = dict(_NAMES)
    for index in range(len(section["ground"]["layers"])):
        names["ground", "layers", index, "base"] = _LAYER_BASE.format(n=index + 1)
    remainder = deepcopy(section)
    lines = []
    for location, name in names.items():
        if isinstance(value_at(remainder, location), list):
            holder = value_at(remainder, location[:-1])
            lines.append(NamedLine(name, points=holder.pop(location[-1])))
    return remainder, lines
