"""Reads the texts and figures in one row of a sondir or SPT table."""

import re
from dataclasses import dataclass

from kokoh.intake.grid import Cell
from kokoh.intake.site.collector import MAX_CONE_PRESSURE, MAX_DEPTH, Collector
from kokoh.intake.site.log_columns import UNITS, LogColumns
from kokoh.schemas.fields import Quantity
from kokoh.schemas.numbers import Reading, unambiguous
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text
from kokoh.schemas.units import converted

_LOWEST_CONE_PRESSURE = -1000  # kPa
"""A cone whose zero has drifted may read a little below it."""
_POSSIBLE_RANGES = {"m": (0, MAX_DEPTH), "kPa": (_LOWEST_CONE_PRESSURE, MAX_CONE_PRESSURE)}
_PLAUSIBLE_CONE_PRESSURE = Quantity("kPa", low=20, high=100_000, thousands=True)
"""This range decides whether `1.200` in a small unit is 1.2 or 1200."""

_THOUSANDS = Text(
    "a point or comma is read as a thousands separator.", "titik atau koma dibaca sebagai pemisah ribuan."
)
_BOUND = Text(
    "the gauge was at its limit, which is taken as the reading.",
    "manometer mencapai batasnya, dan angka itu diambil sebagai bacaan.",
)
_DOWNWARDS = Text(
    "depths with a minus are read as below the ground.", "kedalaman bertanda minus dibaca sebagai di bawah muka tanah."
)


def typed_unit(columns: LogColumns, role: str) -> str:
    """Return the unit in a column's title. The bottom of a depth range may share the unit of its top."""
    unit = columns.by_role[role].unit
    if not unit and role == "bottom":
        return columns.by_role["depth"].unit
    return unit


def with_unit(text: str, unit: str) -> str:
    """Return a bare figure with the unit of its title after it, and any other text as it is."""
    if unit and re.fullmatch(r"[-+−]? ?[\d.,]+", text):
        return f"{text} {unit}"
    return text


@dataclass(frozen=True)
class TableRow:
    """This is one row under a header, whose cells are read by the roles of their columns."""

    cells: dict[int, Cell]
    columns: LogColumns
    facts_above: dict[str, str]
    place: int | str
    """The place is the row's line in a CSV file, or the address of its depth in a workbook."""
    collector: Collector

    def cell(self, role: str) -> Cell | None:
        """Return the cell in the column with this role, if there is such a column and the cell is filled."""
        if role not in self.columns.by_role:
            return None
        return self.cells.get(self.columns.by_role[role].number)

    def text(self, role: str) -> str:
        """Return a cell's text, which is empty for a dash. Raise the error of a cell that cannot be read."""
        cell = self.cell(role)
        if cell is None or cell.text in ("-", "–", "—"):
            return ""
        if isinstance(cell.content, UnreadableError):
            raise cell.content
        if isinstance(cell.content, float) and role in UNITS:
            return unambiguous(cell.text)
        return cell.text

    def fact_text(self, role: str) -> str:
        """Return a fact about the point from this row, or else from above the table."""
        if self.text(role):
            return with_unit(self.text(role), self.columns.by_role[role].unit)
        return self.facts_above.get(role, "")

    def description(self) -> str:
        """Return what the row says of its soil."""
        cells = [self.cells.get(column.number) for column in self.columns.descriptions]
        return "; ".join(dict.fromkeys(cell.text for cell in cells if cell and cell.text not in "-–—"))

    def number(self, role: str, text: str) -> float:
        """Return a depth in metres or a pressure in kPa, from a text in the column with this role."""
        reading = Reading(text.lstrip(">≥= ").removesuffix("+"))
        if text.startswith((">", "≥")) or text.endswith("+"):
            self.warn(_BOUND)
        target_unit = UNITS[role]
        if target_unit == "m" and reading.number < 0:
            self.collector.warn(_DOWNWARDS)
            reading.number = -reading.number
        unit = reading.unit or typed_unit(self.columns, role)
        value = converted(reading.number, unit, target_unit)
        if reading.as_thousands and role in ("qc", "total") and converted(1.0, unit, target_unit) <= 1:
            unit_to_add = "" if reading.unit else unit
            plausible_value = _PLAUSIBLE_CONE_PRESSURE.read(f"{text} {unit_to_add}")
            if plausible_value != value:
                self.warn(_THOUSANDS)
            value = plausible_value
        lowest, highest = _POSSIBLE_RANGES[target_unit]
        if not lowest <= value <= highest:
            self.collector.out_of_range(f"{text} {unit}", self.place)
        return value

    def warn(self, message: Text) -> None:
        """Record a warning at this row's place."""
        self.collector.warn(message, self.place)
