"""Lays out the submission as it was understood, in rows for the report."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any, NamedTuple

from pydantic import BaseModel

from kokoh.reports.notation import NO_BREAK_SPACE
from kokoh.reports.trace import input_anchor
from kokoh.reports.wording import Wording
from kokoh.schemas.fields import Line, Station, Words
from kokoh.schemas.problems import Location, path_of
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Text
from kokoh.schemas.walk import Slot, leaves, plain_leaves, slots

_ITEMS_IN_A_GRID = 5
_ORIGIN_MARKS = {"tested": "†", "correlated": "‡"}


@dataclass(frozen=True)
class InputCell:
    """One input as the report shows it, with what was typed if that was converted."""

    slot: Slot
    anchor: str
    value: str
    typed: str | None


class FieldGroup(NamedTuple):
    """Inputs under the name of the part that holds them. Those of the model itself have no title."""

    title: Text | None
    cells: list[InputCell]


class InputGrid(NamedTuple):
    """A few layers, stages or the like side by side: their indices, and a row for each field."""

    indices: range
    rows: list[list[InputCell]]


class Inputs:
    """Turns the models of a submission into cells. `typed` holds what the user typed, by path."""

    def __init__(self, wording: Wording, typed: Mapping[str, str]) -> None:
        self.wording = wording
        self.typed = typed

    def halves(self, model: BaseModel, at: Location) -> tuple[list[FieldGroup], list[FieldGroup]]:
        """Return a model's groups of fields, shared between two columns of about the same length."""
        groups = list(self._groups(model, at))
        heights = [len(group.cells) + 1 for group in groups]
        split = min(range(1, len(groups) + 1), key=lambda count: abs(sum(heights[:count]) - sum(heights[count:])))
        return groups[:split], groups[split:]

    def lines(self, section: Section, at: Location) -> Iterator[tuple[str, str]]:
        """Yield the name and the points of each line that a section gives."""
        for location, slot, value in leaves(section, at):
            if isinstance(slot.kind, Line) and isinstance(value, tuple):
                points = [f"({self.wording.value(point, digits=10)})".replace(" ", NO_BREAK_SPACE) for point in value]
                yield self.wording.field(path_of(location)), " ".join(points)

    def grids(self, items: Sequence[BaseModel], at: Location) -> Iterator[InputGrid]:
        """Yield the items of a list side by side, a few to a table."""
        for first in range(0, len(items), _ITEMS_IN_A_GRID):
            indices = range(first, min(first + _ITEMS_IN_A_GRID, len(items)))
            yield InputGrid(indices, list(self._grid_rows(items, indices, at)))

    def _grid_rows(self, items: Sequence[BaseModel], indices: range, at: Location) -> Iterator[list[InputCell]]:
        """Yield a row for each field that any of these items gives."""
        values: dict[tuple[int, Location], Any] = {}
        filled_slots: dict[Location, Slot] = {}
        for index in indices:
            for field, slot, value in leaves(items[index]):
                values[index, field] = value
                if value not in (None, ()):
                    filled_slots[field] = slot
        for field, _ in plain_leaves(type(items[0])):
            if field in filled_slots and field[0] not in _ORIGIN_MARKS:
                slot = filled_slots[field]
                yield [
                    self._marked_cell(items[index], (*at, index, *field), slot, values.get((index, field)))
                    for index in indices
                ]

    def _groups(self, model: BaseModel, at: Location) -> Iterator[FieldGroup]:
        """Yield the fields that were given, but not those in lists, under the name of the part that holds them."""
        titled_cells = []
        for location, slot, value in leaves(model):
            is_in_a_list = any(isinstance(step, int) for step in location)
            if value in (None, ()) or isinstance(value, dict) or is_in_a_list:
                continue
            title = None
            if len(location) > 1:
                title = slots(type(model))[str(location[0])].label.name
            titled_cells.append((title, self._cell((*at, *location), slot, value, slot.unit)))
        for title, group in groupby(titled_cells, key=lambda titled: titled[0]):
            yield FieldGroup(title, [cell for _, cell in group])

    def _marked_cell(self, item: BaseModel, location: Location, slot: Slot, value: Any) -> InputCell:
        """Return a cell with no unit, and with a mark if its value is said to be tested or correlated."""
        cell = self._cell(location, slot, value, unit="")
        marks = [mark for origin, mark in _ORIGIN_MARKS.items() if slot.key in getattr(item, origin, ())]
        return replace(cell, value=" ".join([*marks, cell.value]))

    def _cell(self, location: Location, slot: Slot, value: Any, unit: str) -> InputCell:
        path = path_of(location)
        return InputCell(slot, input_anchor(path), self._written(slot, value, unit), self.typed.get(path))

    def _written(self, slot: Slot, value: Any, unit: str) -> str:
        if isinstance(slot.kind, Station):
            return self.wording.station(value)
        if isinstance(slot.kind, Words) and not slot.kind.known:
            return value or "–"
        if isinstance(slot.kind, Line) and isinstance(value, tuple):
            return self.wording.pick(f"{len(value)} points, below", f"{len(value)} titik, di bawah")
        if value == ():
            return "–"
        return self.wording.value(value, unit, digits=9)
