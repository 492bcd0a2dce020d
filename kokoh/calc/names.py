"""Every value that a formula, a rule or a claim may name."""

from dataclasses import dataclass, replace

from kokoh.schemas.catalogue import read_catalogue
from kokoh.schemas.fields import Choice, Words, YesNo
from kokoh.schemas.result import Note
from kokoh.schemas.submission import Layer, Project, Section, Stage
from kokoh.schemas.text import Text
from kokoh.schemas.walk import plain_leaves

PLACED = "_placed"
"""Ends the id of a value that is computed again under the fill as placed."""

_PER = {"layer": Text("layer", "lapisan"), "stage": Text("stage", "tahap")}


@dataclass(frozen=True)
class Name:
    symbol: str
    unit: str
    name: Text
    part: str
    """The part of the calculation that gives it."""
    exists: str | None = None
    """The flag without which there is no such value."""
    per: str | None = None
    """`layer` or `stage`, where it comes as `id.1`, `id.2`, …"""
    bare: bool = True
    kind: str = "number"
    choices: tuple[str, ...] = ()
    in_project: bool = False
    """Rules on the project as a whole can name it."""


def _computed() -> dict[str, Name]:
    names = {}
    for group in read_catalogue(__file__, "names.yaml"):
        part, exists, in_project = group["part"], group.get("exists"), group["part"] == "project"
        for key, (symbol, unit, english, indonesian, *marks) in group.get("values", {}).items():
            per = next((mark for mark in marks if mark in _PER), None)
            bare, kind = per is None or "bare" in marks, "text" if "text" in marks else "number"
            names[key] = Name(symbol, unit, Text(english, indonesian), part, exists, per, bare, kind, (), in_project)
            if "placed" in marks:
                under = Text("{name}, under the placed fill", "{name}, dengan tinggi pelaksanaan")
                placed = under.format(name=names[key].name)
                names[key + PLACED] = replace(names[key], symbol=f"{symbol}*", name=placed, part="placed", per=None)
        for key, words in group.get("flags", {}).items():
            names[key] = Name("", "", Text(*words), part, exists, kind="flag", in_project=in_project or part == "given")
    return names


def _given() -> dict[str, Name]:
    holders = {"columns": "has_columns", "walls": "has_walls", "drains": "has_drains", "berm": "has_berm"}
    names = {}
    for model, per in ((Project, None), (Section, None), (Layer, "layer"), (Stage, "stage")):
        for location, slot in plain_leaves(model):
            if slot.label.value_id:
                exists = next((holders[step] for step in reversed(location[:-1]) if step in holders), None)
                kind = (
                    "flag"
                    if isinstance(slot.kind, YesNo)
                    else "text"
                    if isinstance(slot.kind, Choice | Words)
                    else "number"
                )
                choices = slot.kind.choices if isinstance(slot.kind, Choice) else ()
                names[slot.label.value_id] = Name(
                    slot.label.symbol,
                    slot.unit,
                    slot.label.name,
                    "given",
                    exists,
                    per,
                    not per,
                    kind,
                    choices,
                    model is Project,
                )
    return names


NAMES = _given() | _computed()
NOTES = {
    key: Note(kind=kind, clause=clause, text=Text(english, indonesian))
    for key, (kind, clause, english, indonesian) in read_catalogue(__file__, "notes.yaml").items()
}


def name_of(value_id: str) -> Name | None:
    stem, dot, index = value_id.partition(".")
    name = NAMES.get(stem)
    if name is None or not dot:
        return name if name and name.bare else None
    if not (name.per and index.isdecimal() and index.isascii() and index[0] != "0"):
        return None
    symbol = f"{name.symbol}{',' if '_' in name.symbol else '_'}{index}" if name.symbol else ""
    return replace(
        name, symbol=symbol, name=Text("{a}, {b} {n}", "{a}, {b} {n}").format(a=name.name, b=_PER[name.per], n=index)
    )
