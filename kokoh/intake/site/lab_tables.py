"""Reads the summary that a laboratory issues, which has a sample to each row or to each column."""

import re
from dataclasses import dataclass

from kokoh.intake.grid import Cell, Grid
from kokoh.intake.site.collector import MAX_DEPTH, Collector, RawPoint
from kokoh.intake.site.headers import DEPTH_RANGE
from kokoh.intake.site.lab import QUANTITIES, Sample
from kokoh.intake.site.lab_headings import AMBIGUOUS_STRENGTH, RESULT_FIELDS, Heading, Rows, find_lab_header
from kokoh.schemas.numbers import Reading, station_metres, unambiguous
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted

_MAX_TITLE_SHOWN = 60

_NO_UNIT = Text(
    "{title} has no unit. Add it to the heading, as in “{title} ({unit})”.",
    "{title} tanpa satuan. Tambahkan pada judulnya, seperti “{title} ({unit})”.",
)
_WHICH_TEST = Text(
    "{title} was not used: it may be a total or an effective strength. Head it c_u, or c′ and φ′.",
    "{title} tidak dipakai: belum jelas apakah kuat geser total atau efektif. Beri judul c_u, atau c′ dan φ′.",
)
_NOT_READ = Text("these results were not read: {titles}.", "hasil berikut tidak dibaca: {titles}.")
_NOT_A_RESULT = Text("{text} is not a result, and was left out.", "{text} bukan hasil uji, dan dilewati.")
_NO_DEPTH = Text("what has no depth was left out.", "isian tanpa kedalaman dilewati.")
_HALVED = Text("s_u is taken as half of q_u.", "s_u diambil setengah dari q_u.")
_UNNAMED = Text(
    "The samples name no borehole. Add a column Titik, or write `Titik: BH-1` above the table.",
    "Contoh tidak menyebut titik bornya. Tambahkan kolom Titik, atau tulis `Titik: BH-1` di atas tabel.",
)


def read_lab_table(grid: Grid, collector: Collector, point_name: str | None) -> bool:
    """Read a worksheet's summary, and return whether it has one. `point_name` is the point named above it."""
    for rows, is_transposed in ((grid.rows, False), (_transposed(grid), True)):
        header = find_lab_header(rows)
        if header:
            table = _LabTable(grid, header.headings, is_transposed, collector, point_name)
            table.read({number: cells for number, cells in rows.items() if number > header.last_row})
            return True
    return False


def _transposed(grid: Grid) -> Rows:
    columns: Rows = {}
    for row, cells in grid.rows.items():
        for column, cell in cells.items():
            columns.setdefault(column, {})[row] = cell
    return dict(sorted(columns.items()))


@dataclass
class _LabTable:
    """This is a summary with a sample to each row. One that was typed the other way has been transposed."""

    grid: Grid
    headings: dict[int, Heading]
    is_transposed: bool
    collector: Collector
    point_name: str | None
    """A sample that names no point belongs to this one, which is the last that was named."""

    def read(self, rows: Rows) -> None:
        """Add the sample in each of these rows to its point."""
        self._warn_of_unused_columns(rows)
        for number, cells in rows.items():
            self._read_sample(number, self._filled_cells(cells))

    def _warn_of_unused_columns(self, rows: Rows) -> None:
        filled_columns = {column for cells in rows.values() for column in cells}
        headings = [heading for column, heading in self.headings.items() if column in filled_columns]
        for heading in headings:
            if heading.field == AMBIGUOUS_STRENGTH:
                self.collector.warn(_WHICH_TEST.format(title=quoted(heading.title)))
        unread_titles = [quoted(heading.title) for heading in headings if heading.field is None]
        if unread_titles:
            self.collector.warn(_NOT_READ.format(titles=", ".join(unread_titles)))

    def _filled_cells(self, cells: dict[int, Cell]) -> dict[int, Cell]:
        """Return the cells under a heading that hold more than a dash. Those that show an error come last."""
        headed = {column: cell for column, cell in cells.items() if column in self.headings}
        readable = {column: cell for column, cell in headed.items() if cell.text not in "-–—"}
        unreadable = {column: cell for column, cell in headed.items() if not cell.text}
        return readable | unreadable

    def _place(self, row: int, column: int) -> int | str:
        if self.is_transposed:
            row, column = column, row
        if not self.grid.name:
            return row
        return self.grid.address(row, column)

    def _text(self, cells: dict[int, Cell], field: str) -> str:
        return next((cell.text for column, cell in cells.items() if self.headings[column].field == field), "")

    def _read_sample(self, row: int, cells: dict[int, Cell]) -> None:
        depths = self._depths(cells)
        if not depths or max(depths) > MAX_DEPTH or _numbers_the_columns(cells):
            self.collector.warn(_NO_DEPTH, self._place(row, min(cells, default=1)))
            return
        point = self._point_of(cells)
        sample = point.sample(key=(self.grid.name, row), depth=sum(depths) / len(depths))
        for column, cell in cells.items():
            heading = self.headings[column]
            try:
                if heading.field == "station" and "station" not in point.facts:
                    point.facts["station"] = station_metres(cell.text) or Reading(cell.text).number
                elif heading.field in RESULT_FIELDS:
                    self._add_result(sample, heading, cell, self._place(row, column))
            except UnreadableError as error:
                self.collector.refuse(error.message, self._place(row, column))

    def _depths(self, cells: dict[int, Cell]) -> list[float]:
        """Return a sample's depth or the ends of its range, in metres. The list is empty if they cannot be read."""
        typed_depths = [self._text(cells, "depth")]
        typed_range = DEPTH_RANGE.fullmatch(typed_depths[0])
        if typed_range:
            typed_depths = list(typed_range.groups())
        typed_depths.append(self._text(cells, "bottom"))
        unit = next(heading.unit for heading in self.headings.values() if heading.field == "depth") or "m"
        try:
            readings = [Reading(typed) for typed in typed_depths if typed]
            return [converted(abs(reading.number), reading.unit or unit, "m") for reading in readings]
        except UnreadableError:
            return []

    def _point_of(self, cells: dict[int, Cell]) -> RawPoint:
        self.point_name = self._text(cells, "point") or self.point_name
        if self.point_name is None:
            self.collector.refuse(_UNNAMED)
            self.point_name = "?"
        return self.collector.point(self.point_name)

    def _add_result(self, sample: Sample, heading: Heading, cell: Cell, place: int | str) -> None:
        if isinstance(cell.content, UnreadableError):
            raise cell.content
        if not re.match(r"[-+]?[.,]?\d", cell.text):
            self.collector.warn(_NOT_A_RESULT.format(text=quoted(cell.text)), place)
            return
        is_unconfined = heading.field == "unconfined"
        field = "undrained_strength" if is_unconfined else str(heading.field)
        quantity = QUANTITIES[field]
        reading = Reading(cell.text)
        unit = reading.unit or cell.shown_unit or heading.unit
        if not unit and quantity.unit in ("%", "°"):
            unit = quantity.unit
        if quantity.unit and not unit:
            title = heading.title[:_MAX_TITLE_SHOWN]
            raise UnreadableError(_NO_UNIT.en, _NO_UNIT.id, title=title, unit=quantity.unit_text)
        number = reading.number * heading.factor
        if is_unconfined:
            self.collector.warn(_HALVED)
            number /= 2
        figure = unambiguous(f"{number:.9g}")
        sample.setdefault(field, []).append(quantity.read(f"{figure} {unit}"))


def _numbers_the_columns(cells: dict[int, Cell]) -> bool:
    """Return whether a row only counts the columns, as in `(1) (2) (3)`."""
    first_column = min(cells)
    return all(cell.text.strip("()") == str(column - first_column + 1) for column, cell in cells.items())
