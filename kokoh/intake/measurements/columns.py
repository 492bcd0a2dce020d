"""Finds the columns of a table of measurements, by the words of a header that may take several rows."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from kokoh.intake.account import Account
from kokoh.intake.column_entries import (
    answered_name,
    column_place,
    enter_unread_table,
    sample_of,
    sole_column,
    values_of,
)
from kokoh.intake.grid import Cell, Grid, csv_grid
from kokoh.intake.measurements.title_units import unit_in
from kokoh.intake.reading import is_workbook
from kokoh.intake.workbook_grids import workbook_grids
from kokoh.schemas.fields import Quantity
from kokoh.schemas.file_account import AccountEntry
from kokoh.schemas.numbers import Reading
from kokoh.schemas.problems import InputError, Problem, UnreadableError
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted, is_unit

OTHER = "other"
"""This stands for the role of a column that is known, and never read, such as a rate or a remark."""

_UNIT_STATEMENT = re.compile(r"satuan|unit|dalam| in ")
_FIGURE = re.compile(r"[-+−]?[\d.,]+ ?(?:[cm]?m)?")
_SUMMARY = re.compile(
    r"(?:(?:re)?rata|average|mean|jumlah|total|(?:min|ma[kx]s?)(?:imum)?|st(?:andar|d)|catatan|notes?)\b"
)
_SMALL_UNITS = ("mm", "kpa", "hour", "hours", "jam", "min", "minutes", "menit")
"""Nobody reads a plate or a core to a thousandth of one of these, so a typed `1.250` is 1250."""
_ROWS_SEARCHED = 40
_MAX_ROWS_UNDER_TITLES = 2
_MAX_TITLE_LENGTH = 200
_MAX_LONE_TITLE_LENGTH = 30
"""A longer text that is alone on its row is the caption of the table."""

_NO_UNIT = Text(
    "The column {title} has no unit. Write it in the header, as in “{title} ({unit})”.",
    "Kolom {title} tanpa satuan. Tuliskan pada judulnya, misalnya “{title} ({unit})”.",
)
_OUT_OF_RANGE = Text(
    "{typed} {unit} is outside the range of {span}. Check the figure and its unit.",
    "{typed} {unit} berada di luar rentang {span}. Periksa angka dan satuannya.",
)


class TableKind(NamedTuple):
    """A kind of table has its roles, and needs a column with one of some of them."""

    units: Mapping[str, str]
    """This holds each role, with the unit to which its figures are converted."""
    needed: tuple[str, ...]
    role_of: Callable[[str, str], str | None]
    """This gives the role that a title seems to name, under the text that stands above the table."""


@dataclass(frozen=True)
class Column:
    """This is a column of measurements, with its entry in the account of its file."""

    number: int
    entry: AccountEntry
    is_unknown: bool
    """Neither its title nor the user says what it holds."""

    @property
    def title(self) -> str:
        """Return the column's title."""
        return self.entry.name

    @property
    def role(self) -> str | None:
        """Return the role that the column is read in."""
        return self.entry.read_as


class MeasurementTable:
    """A measurement table holds plate readings or core strengths, on one worksheet or in a CSV file."""

    def __init__(self, grid: Grid, title_row: int, kind: TableKind, account: Account) -> None:
        self.grid = grid
        self.account = account
        self.kind = kind
        self.title_row = title_row
        self._header_rows = _header_rows(grid, title_row)
        rows_above = [cells for number, cells in grid.rows.items() if number < self._header_rows[0]]
        self.text_above = " ".join(cell.text for cells in rows_above for cell in cells.values()).lower()
        numbers = sorted({number for row in self._header_rows for number in grid.rows[row]})
        self.columns = [self._entered(number) for number in numbers]
        self.used: set[int] = set()
        """The figures of these columns have been read."""

    def _entered(self, number: int) -> Column:
        header_rows = [self.grid.rows[row] for row in self._header_rows]
        texts = list(dict.fromkeys(cells[number].text for cells in header_rows if number in cells))
        title = " ".join(texts)[:_MAX_TITLE_LENGTH]
        place = column_place(self.grid, number)
        name = answered_name(self.account, [title, *texts], place)
        answer = self.account.answer(name, place).read_as
        role = self.kind.role_of(title, self.text_above)
        entry = self.account.enter(
            "column",
            name,
            role if role in self.kind.units else None,
            unit=self._unit_of(title, self.kind.units.get(answer or role or "")),
            choices=self.kind.units,
            place=place,
            sample=sample_of(self.grid.rows, number, below=self._header_rows[-1]),
        )
        return Column(number, entry, is_unknown=role is None and not answer)

    def _unit_of(self, title: str, target_unit: str | None) -> str:
        """Return the unit that a title writes. A column of dates or of names has none."""
        if target_unit == "":
            return ""
        return unit_in(title, target_unit or "")

    def sole(self, columns: list[Column]) -> Column | None:
        """Return the one of these columns of one role that is to be read, or ask the user which it is."""
        if len(columns) < 2:
            return next(iter(columns), None)
        rivals = []
        for column in columns:
            target_unit = self.kind.units[column.role or ""]
            values = values_of(self.grid.rows, column.number, self._header_rows[-1], column.entry.unit, target_unit)
            rivals.append((column.entry, {row: values[row] for row in self.rows() if row in values}))
        return columns[sole_column(self.account, rivals, self.place(self.title_row, columns[1]))]

    def close(self) -> list[str]:
        """Enter each column whose figures were not used as not read, and return the titles of the unknown ones."""
        for column in self.columns:
            if column.role and column.number not in self.used:
                self.account.amend(self.account.current(column.entry), read_as=None)
        return [column.title for column in self.columns if column.is_unknown and column.entry.sample]

    def place(self, row: int, column: Column) -> str:
        """Return the address of a cell."""
        return self.grid.address(row, column.number).removeprefix("!")

    def columns_of(self, *roles: str) -> list[Column]:
        """Return the columns of these roles, from left to right."""
        return [column for column in self.columns if column.role in roles]

    def rows(self) -> Iterator[int]:
        """Yield the number of each row of data. Totals, notes and a repeated header are left out."""
        titles = _texts(self.grid.rows[self.title_row])
        for number, cells in self.grid.rows.items():
            is_summary = _SUMMARY.match(cells[min(cells)].text.lower())
            if number > self._header_rows[-1] and _texts(cells) != titles and not is_summary:
                yield number

    def cell(self, row: int, column: Column) -> Cell | None:
        """Return a cell, or None if it is empty or holds only a dash."""
        cell = self.grid.rows[row].get(column.number)
        if cell is None or cell.text in ("-", "–", "—"):
            return None
        return cell

    def cells_of(self, row: int, *roles: str) -> list[Cell]:
        """Return a row's filled cells in the columns of these roles."""
        cells = [self.cell(row, column) for column in self.columns_of(*roles)]
        return [cell for cell in cells if cell]

    def problem(self, row: int, column: Column, message: Text) -> Problem:
        """Return a problem that is placed at a cell, and in a CSV file also at its line."""
        address = self.place(row, column)
        if self.grid.name:
            return Problem("", message, cell=address)
        return Problem("", message, line=row, cell=address)

    def stated_unit(self, column: Column, example: str) -> str:
        """Return the unit in a column's title or above the table. If there is none, ask for one like `example`."""
        unit = column.entry.unit or self._shown_unit(column)
        statement = _UNIT_STATEMENT.search(self.text_above)
        if not unit and statement:
            unit = unit_in(self.text_above[statement.end() :], example, is_strict=True)
        if not unit:
            self.account.amend(column.entry, is_asked=True)
            raise InputError([self.problem(self.title_row, column, _NO_UNIT.format(title=column.title, unit=example))])
        self.account.amend(self.account.current(column.entry), unit=unit)
        return unit

    def _shown_unit(self, column: Column) -> str:
        """Return the unit that the number format of a column's first figure prints after it."""
        cells = (self.cell(row, column) for row in self.rows())
        first = next((cell for cell in cells if cell), Cell(""))
        return first.shown_unit if is_unit(first.shown_unit) else ""

    def length(self, row: int, column: Column, quantity: Quantity) -> float | None:
        """Return a depth, a height or a level, which is typed in metres unless its column's title says otherwise."""
        return self.figure(row, column, quantity, column.entry.unit or "m")

    def figure(self, row: int, column: Column, quantity: Quantity, unit: str) -> float | None:
        """Return a cell's figure in the quantity's unit, or None if it is empty. `unit` is that of the column."""
        self.used.add(column.number)
        cell = self.cell(row, column)
        if cell is None:
            return None
        try:
            value = _converted_cell(cell, unit, quantity.unit)
        except UnreadableError as error:
            raise InputError([self.problem(row, column, error.message)]) from None
        if not quantity.admits(value):
            message = _OUT_OF_RANGE.format(typed=quoted(cell.text), unit=unit, span=quantity.range_text)
            raise InputError([self.problem(row, column, message)])
        return value


def grids_of(content: bytes) -> list[Grid]:
    """Return the worksheets of a workbook, or the one grid of a CSV file, without any that are empty."""
    grids = workbook_grids(content) if is_workbook(content) else [csv_grid(content)]
    return [grid for grid in grids if grid.rows]


def find_tables(grids: list[Grid], kind: TableKind, account: Account) -> list[MeasurementTable]:
    """Return the first table of each grid, if it has a column with one of the needed roles."""
    tables = []
    for grid in grids:
        if grid.name and not account.enter("worksheet", grid.name, "table", choices=("table",)).read_as:
            continue
        title_row = next(
            (row for row in list(grid.rows)[:_ROWS_SEARCHED] if _is_titles(grid, row, kind, account)), None
        )
        if title_row is None:
            enter_unread_table(account, grid, kind.units)
        else:
            tables.append(MeasurementTable(grid, title_row, kind, account))
    return [table for table in tables if table.columns_of(*kind.needed)]


def role_by_patterns(title: str, patterns: Mapping[str, str]) -> str | None:
    """Return the role of the first pattern that fits a title."""
    words = title[:_MAX_TITLE_LENGTH].lower()
    return next((role for role, pattern in patterns.items() if re.search(pattern, words)), None)


def _is_titles(grid: Grid, row: int, kind: TableKind, account: Account) -> bool:
    cells = grid.rows[row]
    texts = set(_texts(cells))
    states_a_fact = any(":" in text for text in texts)
    is_caption = len(texts) == 1 and len(max(texts)) > _MAX_LONE_TITLE_LENGTH
    if states_a_fact or is_caption or not _has_only_words(cells):
        return False
    for column, cell in cells.items():
        is_answered = any(account.gives_role(role, column_place(grid, column), cell.text) for role in kind.needed)
        if is_answered or kind.role_of(cell.text, "") in kind.needed:
            return True
    return False


def _header_rows(grid: Grid, title_row: int) -> list[int]:
    """Return the row of titles, with a row of headings over some of them and the rows of words under them."""
    rows = [title_row]
    above = grid.rows.get(title_row - 1, {})
    # Words that start in the table's first column are a caption over all the columns.
    if _has_only_words(above) and min(above) > min(grid.rows[title_row]):
        rows.insert(0, title_row - 1)
    for number in range(title_row + 1, title_row + 1 + _MAX_ROWS_UNDER_TITLES):
        if not _has_only_words(grid.rows.get(number, {})):
            break
        rows.append(number)
    return rows


def _texts(cells: dict[int, Cell]) -> list[str]:
    return [cell.text for cell in cells.values()]


def _has_only_words(cells: dict[int, Cell]) -> bool:
    if not cells:
        return False
    return all(isinstance(cell.content, str) and not _FIGURE.fullmatch(cell.text) for cell in cells.values())


def _converted_cell(cell: Cell, column_unit: str, target_unit: str) -> float:
    if isinstance(cell.content, UnreadableError):
        raise cell.content
    reading = Reading(cell.text)
    unit = reading.unit or column_unit
    if is_unit(cell.shown_unit):
        unit = cell.shown_unit
    if reading.as_thousands and isinstance(cell.content, str) and unit.lower() in _SMALL_UNITS:
        return converted(reading.as_thousands, unit, target_unit)
    return converted(reading.number, unit, target_unit)
