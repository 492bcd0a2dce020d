"""The submission as understood, in rows for the report."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

from pydantic import BaseModel

from kokoh.reports.trace import input_anchor
from kokoh.reports.wording import Wording
from kokoh.schemas.fields import Line, Station, Words
from kokoh.schemas.problems import Location, path_of
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Text
from kokoh.schemas.walk import Slot, leaves, plain_leaves, slots

_ACROSS = 5
_ORIGINS = {"tested": "†", "correlated": "‡"}


@dataclass(frozen=True)
class Shown:
    slot: Slot
    anchor: str
    value: str
    typed: str | None


Group = tuple[Text | None, list[Shown]]


class Inputs:
    def __init__(self, wording: Wording, typed: Mapping[str, str]) -> None:
        self.wording, self.typed = wording, typed

    def _shown(self, location: Location, slot: Slot, value: Any, unit: str) -> Shown:
        path = path_of(location)
        if isinstance(slot.kind, Station):
            written = self.wording.station(value)
        elif isinstance(slot.kind, Words) and not slot.kind.known:
            written = value or "–"
        elif isinstance(slot.kind, Line) and isinstance(value, tuple):
            written = self.wording.pick(f"{len(value)} points, below", f"{len(value)} titik, di bawah")
        else:
            written = self.wording.value(None if value == () else value, unit, digits=9)
        return Shown(slot, input_anchor(path), written, self.typed.get(path))

    def halves(self, model: BaseModel, at: Location) -> tuple[list[Group], list[Group]]:
        """The groups, shared between two columns of about the same length."""
        groups = list(self._groups(model, at))
        sizes = [len(fields) + 1 for _, fields in groups]
        split = min(range(1, len(groups) + 1), key=lambda count: abs(sum(sizes[:count]) - sum(sizes[count:])))
        return groups[:split], groups[split:]

    def _groups(self, model: BaseModel, at: Location) -> Iterator[Group]:
        """The fields that were given, but not those in lists, under the name of the part that holds them."""
        given = (
            (location, slot, value)
            for location, slot, value in leaves(model)
            if value not in (None, (), {})
            and not isinstance(value, dict)
            and not any(isinstance(step, int) for step in location)
        )
        for part, fields in groupby(given, lambda leaf: leaf[0][0] if len(leaf[0]) > 1 else None):
            title = slots(type(model))[str(part)].label.name if part else None
            yield title, [self._shown((*at, *location), slot, value, slot.unit) for location, slot, value in fields]

    def lines(self, section: Section, at: Location) -> Iterator[tuple[str, str]]:
        """The name and the points of each."""
        for location, slot, value in leaves(section, at):
            if isinstance(slot.kind, Line) and isinstance(value, tuple):
                points = (f"({self.wording.value(point, '', 10)})".replace(" ", "\u00a0") for point in value)
                yield self.wording.field(path_of(location)), " ".join(points)

    def grids(self, items: Sequence[BaseModel], at: Location) -> Iterator[tuple[range, list[list[Shown]]]]:
        """Layers or stages side by side, a few to a table: their numbers, and a row for each field that any gives."""
        for first in range(0, len(items), _ACROSS):
            numbers = range(first, min(first + _ACROSS, len(items)))
            own = [{at: (slot, value) for at, slot, value in leaves(items[index])} for index in numbers]
            given = {key: slot for one in own for key, (slot, value) in one.items() if value not in (None, ())}
            yield (
                numbers,
                [
                    [
                        self._marked(items[n], (*at, n, *key), given[key], one.get(key, (None, None))[1])
                        for n, one in zip(numbers, own, strict=True)
                    ]
                    for key, _ in plain_leaves(type(items[0]))
                    if key in given and key[0] not in _ORIGINS
                ],
            )

    def _marked(self, item: BaseModel, location: Location, slot: Slot, value: Any) -> Shown:
        shown = self._shown(location, slot, value, "")
        marks = (mark for key, mark in _ORIGINS.items() if slot.key in getattr(item, key, ()))
        return replace(shown, value=" ".join([*marks, shown.value]))
