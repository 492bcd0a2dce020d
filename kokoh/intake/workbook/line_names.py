"""What the lines of a section are called on the sheet Lines."""

import re
from copy import deepcopy
from typing import Any

from kokoh.schemas.problems import Location
from kokoh.schemas.text import Text
from kokoh.schemas.walk import value_at
from kokoh.schemas.words import LABELS, folded

_LINES: dict[Location, tuple[Text, tuple[str, ...]]] = {
    ("ground", "surface"): (
        LABELS["Ground.surface"].name,
        ("surface", "ground", "existing", "OGL", "tanah asli", "muka tanah", "eksisting"),
    ),
    ("embankment", "outline"): (LABELS["Embankment.outline"].name, ("outline", "design", "rencana")),
    ("ground", "water_table"): (LABELS["Ground.water_table"].name, ("water", "MAT", "muka air")),
}
_BASE = Text("Base of layer {n}", "Dasar lapisan {n}")
_BASE_TYPED = re.compile(r"(?:baseoflayer|base|layer|dasarlapisan|dasar|lapisan)([0-9]{1,3})")


def line_named(typed: str, layers: int) -> Location | None:
    if match := _BASE_TYPED.fullmatch(folded(typed)):
        return ("ground", "layers", int(match[1]) - 1, "base") if 0 < int(match[1]) <= layers else None
    known = (at for at, (name, others) in _LINES.items() if folded(typed) in map(folded, (name.en, name.id, *others)))
    return next(known, None)


def without_lines(section: dict[str, Any]) -> tuple[dict[str, Any], list[tuple[Text, list[Any]]]]:
    """A copy, and each line that was taken out of it."""
    rest, layers = deepcopy(section), range(len(section["ground"]["layers"]))
    names = {at: name for at, (name, _) in _LINES.items()}
    names |= {("ground", "layers", index, "base"): _BASE.format(n=index + 1) for index in layers}
    drawn = [at for at in names if isinstance(value_at(rest, at), list)]
    return rest, [(names[at], value_at(rest, at[:-1]).pop(at[-1])) for at in drawn]
