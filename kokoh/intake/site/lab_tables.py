"""Reads the summary that a laboratory issues, which has a sample to each row or to each column."""

import re
from dataclasses import dataclass, field, replace
from functools import partial

from kokoh.intake.column_entries import are_alike, column_place, sample_of, sole_column, values_of
from kokoh.intake.grid import Cell, Grid
from kokoh.intake.site.collector import MAX_DEPTH, Collector, RawPoint
from kokoh.intake.site.facts import station_in
from kokoh.intake.site.headers import DEPTH_RANGE
from kokoh.intake.site.lab import IN_PLACE_FIELDS, QUANTITIES, REMOULDED
from kokoh.intake.site.lab_headings import (
    AMBIGUOUS_STRENGTH,
    LAB_ROLES,
    LOCATION_ROLES,
    RESULT_FIELDS,
    TABLE_ROLES,
    Heading,
    LabHeader,
    Rows,
    find_lab_header,
)
from kokoh.intake.site.lab_witnesses import doubtful_fields
from kokoh.schemas.file_account import AccountEntry
from kokoh.schemas.numbers import Reading, unambiguous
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
_TOTAL_OR_EFFECTIVE = Text("it may be total or effective", "belum jelas apakah total atau efektif")
_NOT_READ = Text("these results were not read: {titles}.", "hasil berikut tidak dibaca: {titles}.")
_NOT_A_RESULT = Text("{text} is not a result, and was left out.", "{text} bukan hasil uji, dan dilewati.")
_NO_DEPTH = Text("what has no depth was left out.", "isian tanpa kedalaman dilewati.")
_HALVED = Text("s_u is taken as half of q_u.", "s_u diambil setengah dari q_u.")
_UNNAMED = Text(
    "The samples name no borehole. Add a column Titik, or write `Titik: BH-1` above the table.",
    "Contoh tidak menyebut titik bornya. Tambahkan kolom Titik, atau tulis `Titik: BH-1` di atas tabel.",
)
_REMOULDED = Text(
    "the specimen is marked {words}, so only its index tests are read.",
    "benda uji ditandai {words}, sehingga hanya uji indeksnya yang dibaca.",
)


def read_lab_table(grid: Grid, collector: Collector, point_name: str | None) -> bool:
    """Read a worksheet's summary, and return whether it has one. `point_name` is the point named above it."""
    for rows, is_transposed in ((grid.rows, False), (_transposed(grid), True)):
        header = find_lab_header(rows, collector.account, partial(_heading_place, grid, is_transposed))
        if header:
            _LabTable(grid, rows, header, is_transposed, collector, point_name).read()
            return True
    return False


def _transposed(grid: Grid) -> Rows:
    columns: Rows = {}
    for row, cells in grid.rows.items():
        for column, cell in cells.items():
            columns.setdefault(column, {})[row] = cell
    return dict(sorted(columns.items()))


def _heading_place(grid: Grid, is_transposed: bool, column: int) -> str:
    if is_transposed:
        return f"{grid.name}!{column}".removeprefix("!")
    return column_place(grid, column)


def _result_field(role: str | None) -> str | None:
    """Return the field of a result that a column gives, which for q_u is the undrained strength."""
    if role == "unconfined":
        return "undrained_strength"
    if role in RESULT_FIELDS:
        return role
    return None


@dataclass
class _LabTable:
    """This is a summary with a sample to each row. One that was typed the other way has been transposed."""

    grid: Grid
    rows: Rows
    header: LabHeader
    is_transposed: bool
    collector: Collector
    point_name: str | None
    """A sample that names no point belongs to this one, which is the last that was named."""
    headings: dict[int, Heading] = field(default_factory=dict)
    entries: dict[int, AccountEntry] = field(default_factory=dict)

    def read(self) -> None:
        """Add the sample in each row to its point."""
        for column, heading in self.header.headings.items():
            self._enter(column, heading)
        for role in LOCATION_ROLES:
            self._settle_location(role)
        self._follow_choices()
        self._warn_of_unused_columns()
        for number, cells in self.rows.items():
            if number > self.header.last_row:
                self._read_sample(number, self._filled_cells(cells))

    def _enter(self, column: int, heading: Heading) -> None:
        entry = self.collector.account.enter(
            "row" if self.is_transposed else "column",
            heading.title,
            heading.field if heading.field in LAB_ROLES else None,
            unit=heading.unit,
            choices=TABLE_ROLES,
            place=_heading_place(self.grid, self.is_transposed, column),
            sample=sample_of(self.rows, column, below=self.header.last_row),
            why=_TOTAL_OR_EFFECTIVE if heading.field == AMBIGUOUS_STRENGTH else None,
        )
        self.entries[column] = entry
        self.headings[column] = replace(heading, field=entry.read_as, unit=entry.unit)

    def _leave_out(self, column: int) -> None:
        self.entries[column] = self.collector.account.amend(self.entries[column], read_as=None)
        self.headings[column] = replace(self.headings[column], field=None)

    def _settle_location(self, role: str) -> None:
        columns = [column for column, heading in self.headings.items() if heading.field == role]
        if len(columns) < 2:
            return
        rivals = [(self.entries[column], values_of(self.rows, column, self.header.last_row)) for column in columns]
        kept = columns[sole_column(self.collector.account, rivals, self._place(self.header.last_row, columns[0]))]
        for column in columns:
            if column != kept:
                self._leave_out(column)

    def _follow_choices(self) -> None:
        """Where the user has chosen one column for a result, leave out the others that give it."""
        for result in QUANTITIES:
            columns = self._columns_giving(result)
            chosen = [column for column in columns if self._is_confirmed(column)]
            if len(chosen) == 1:
                for column in set(columns) - set(chosen):
                    self._leave_out(column)

    def _columns_giving(self, result: str) -> list[int]:
        return [column for column, heading in self.headings.items() if _result_field(heading.field) == result]

    def _is_confirmed(self, column: int) -> bool:
        entry = self.entries[column]
        return bool(self.collector.account.answer(entry.name, entry.place).read_as)

    def _warn_of_unused_columns(self) -> None:
        unread_titles = []
        for entry in self.entries.values():
            if entry.read_as or entry.is_answered or not entry.sample:
                continue
            if entry.why is _TOTAL_OR_EFFECTIVE:
                self.collector.warn(_WHICH_TEST.format(title=quoted(entry.name)))
            else:
                unread_titles.append(quoted(entry.name))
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

    def _text(self, cells: dict[int, Cell], role: str) -> str:
        return next((cell.text for column, cell in cells.items() if self.headings[column].field == role), "")

    def _unit(self, role: str) -> str:
        return next((heading.unit for heading in self.headings.values() if heading.field == role), "")

    def _read_sample(self, row: int, cells: dict[int, Cell]) -> None:
        place = self._place(row, min(cells, default=1))
        depths = self._depths(cells)
        if not depths or max(depths) > MAX_DEPTH or _numbers_the_columns(cells):
            self.collector.warn(_NO_DEPTH, place)
            return
        point = self._point_of(cells)
        station = self._text(cells, "station")
        if station and "station" not in point.facts:
            try:
                point.facts["station"] = station_in(station, self._unit("station"))
            except UnreadableError as error:
                self.collector.refuse(error.message, place)
        results = self._results(row, self._of_the_ground(cells, place))
        confirmed = [result for result in results if any(map(self._is_confirmed, self._columns_giving(result)))]
        for result in doubtful_fields(self.collector.account, results, confirmed, place):
            for column in self._columns_giving(result):
                self.collector.account.amend(self.entries[column], is_asked=True)
        sample = point.sample(key=(self.grid.name, row), depth=sum(depths) / len(depths))
        sample.update({result: [value] for result, value in results.items()})

    def _of_the_ground(self, cells: dict[int, Cell], place: int | str) -> dict[int, Cell]:
        """Return the cells without the results that a remoulded specimen cannot give."""
        mark = next((cell.text for cell in cells.values() if REMOULDED.search(cell.text)), None)
        if mark is None:
            return cells
        self.collector.warn(_REMOULDED.format(words=quoted(mark)), place)
        fields = {column: _result_field(self.headings[column].field) for column in cells}
        return {column: cell for column, cell in cells.items() if fields[column] not in IN_PLACE_FIELDS}

    def _results(self, row: int, cells: dict[int, Cell]) -> dict[str, float]:
        """Return a sample's results. Two columns that give one result differently raise a question."""
        results: dict[str, float] = {}
        for column, cell in cells.items():
            result = _result_field(self.headings[column].field)
            if result is None:
                continue
            place = self._place(row, column)
            try:
                value = self._value(self.headings[column], result, cell, place)
            except UnreadableError as error:
                self.collector.refuse(error.message, place)
                continue
            if value is not None and not are_alike(results.setdefault(result, value), value):
                rivals = [self.entries[rival] for rival in self._columns_giving(result) if rival in cells]
                raise self.collector.account.rivalry(result, rivals, place)
        return results

    def _depths(self, cells: dict[int, Cell]) -> list[float]:
        """Return a sample's depth or the ends of its range, in metres. The list is empty if they cannot be read."""
        typed_depths = [self._text(cells, "depth")]
        typed_range = DEPTH_RANGE.fullmatch(typed_depths[0])
        if typed_range:
            typed_depths = list(typed_range.groups())
        typed_depths.append(self._text(cells, "bottom"))
        unit = self._unit("depth") or "m"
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

    def _value(self, heading: Heading, result: str, cell: Cell, place: int | str) -> float | None:
        if isinstance(cell.content, UnreadableError):
            raise cell.content
        if not re.match(r"[-+]?[.,]?\d", cell.text):
            self.collector.warn(_NOT_A_RESULT.format(text=quoted(cell.text)), place)
            return None
        quantity = QUANTITIES[result]
        reading = Reading(cell.text)
        unit = reading.unit or cell.shown_unit or heading.unit
        if not unit and quantity.unit in ("%", "°"):
            unit = quantity.unit
        if quantity.unit and not unit:
            title = heading.title[:_MAX_TITLE_SHOWN]
            raise UnreadableError(_NO_UNIT.en, _NO_UNIT.id, title=title, unit=quantity.unit_text)
        number = reading.number * heading.factor
        if heading.field == "unconfined":
            self.collector.warn(_HALVED)
            number /= 2
        figure = unambiguous(f"{number:.9g}")
        return quantity.read(f"{figure} {unit}")


def _numbers_the_columns(cells: dict[int, Cell]) -> bool:
    """Return whether a row only counts the columns, as in `(1) (2) (3)`."""
    first_column = min(cells)
    return all(cell.text.strip("()") == str(column - first_column + 1) for column, cell in cells.items())
