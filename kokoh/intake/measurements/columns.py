"""Finds the columns of a table of measurements, by the words of a header that may take several rows."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from kokoh.intake.grid import Cell, Grid, csv_grid
from kokoh.intake.reading import is_workbook
from kokoh.intake.workbook_grids import workbook_grids
from kokoh.schemas.fields import Quantity
from kokoh.schemas.numbers import Reading
from kokoh.schemas.problems import InputError, Problem, UnreadableError
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted

Kinds = Mapping[str, str]
"""Each kind of column has a pattern for its title. The first pattern that fits gives a column its kind."""

_UNIT = re.compile(r"(?<![a-z/])(mm|cm|m|meter|kpa|mpa|n/mm[2²]|kgf?/cm[2²]|kn/m[2²]|t(?:on)?/m[2²])(?![a-z0-9²/])")
_UNIT_STATEMENT = re.compile(r"satuan|unit|dalam| in ")
_SPELLINGS = {"meter": "m", "kpa": "kPa", "mpa": "MPa", "n/mm2": "MPa", "n/mm²": "MPa", "kn/m2": "kPa", "kn/m²": "kPa"}
_FIGURE = re.compile(r"[-+−]?[\d.,]+ ?(?:[cm]?m)?")
_SUMMARY = re.compile(
    r"(?:(?:re)?rata|average|mean|jumlah|total|(?:min|ma[kx]s?)(?:imum)?|st(?:andar|d)|catatan|notes?)\b"
)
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


@dataclass(frozen=True)
class Column:
    """This is a column of measurements. Its kind is None if no pattern fits its title."""

    number: int
    title: str
    kind: str | None


class MeasurementTable:
    """A measurement table holds plate readings or core strengths, on one worksheet or in a CSV file."""

    def __init__(self, grid: Grid, title_row: int, kinds: Kinds) -> None:
        self.grid = grid
        self.title_row = title_row
        self._header_rows = _header_rows(grid, title_row)
        rows_above = [cells for number, cells in grid.rows.items() if number < self._header_rows[0]]
        self.text_above = " ".join(cell.text for cells in rows_above for cell in cells.values()).lower()
        self.columns = _columns([grid.rows[number] for number in self._header_rows], kinds)

    def columns_of(self, *kinds: str | None) -> list[Column]:
        """Return the columns of these kinds, from left to right."""
        return [column for column in self.columns if column.kind in kinds]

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

    def cells_of(self, row: int, *kinds: str) -> list[Cell]:
        """Return a row's filled cells in the columns of these kinds."""
        cells = [self.cell(row, column) for column in self.columns_of(*kinds)]
        return [cell for cell in cells if cell]

    def problem(self, row: int, column: Column, message: Text) -> Problem:
        """Return a problem that is placed at a cell, and in a CSV file also at its line."""
        address = self.grid.address(row, column.number).removeprefix("!")
        if self.grid.name:
            return Problem("", message, cell=address)
        return Problem("", message, line=row, cell=address)

    def stated_unit(self, column: Column, example: str) -> str:
        """Return the unit in a column's title or above the table. If there is none, ask for one like `example`."""
        unit = _unit_in(column.title.lower())
        statement = _UNIT_STATEMENT.search(self.text_above)
        if not unit and statement:
            unit = _unit_in(self.text_above, start=statement.end())
        if not unit:
            raise InputError([self.problem(self.title_row, column, _NO_UNIT.format(title=column.title, unit=example))])
        return unit

    def length(self, row: int, column: Column, quantity: Quantity) -> float | None:
        """Return a depth, a height or a level, which is typed in metres unless its column's title says otherwise."""
        return self.figure(row, column, quantity, _unit_in(column.title.lower()) or "m")

    def figure(self, row: int, column: Column, quantity: Quantity, unit: str) -> float | None:
        """Return a cell's figure in the quantity's unit, or None if it is empty. `unit` is that of the column."""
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


def find_tables(grids: list[Grid], kinds: Kinds, needed: tuple[str, ...]) -> list[MeasurementTable]:
    """Return the first table of each grid, if it has a column of one of the needed kinds."""
    tables = []
    for grid in grids:
        for number in list(grid.rows)[:_ROWS_SEARCHED]:
            if _is_title_row(grid.rows[number], kinds, needed):
                tables.append(MeasurementTable(grid, number, kinds))
                break
    return [table for table in tables if table.columns_of(*needed)]


def _is_title_row(cells: dict[int, Cell], kinds: Kinds, needed: tuple[str, ...]) -> bool:
    texts = set(_texts(cells))
    states_a_fact = any(":" in text for text in texts)
    is_caption = len(texts) == 1 and len(max(texts)) > _MAX_LONE_TITLE_LENGTH
    if states_a_fact or is_caption or not _has_only_words(cells):
        return False
    return any(_kind_of(text, kinds) in needed for text in texts)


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


def _columns(header_rows: list[dict[int, Cell]], kinds: Kinds) -> list[Column]:
    columns = []
    for number in sorted({number for cells in header_rows for number in cells}):
        texts = dict.fromkeys(cells[number].text for cells in header_rows if number in cells)
        title = " ".join(texts)[:_MAX_TITLE_LENGTH]
        columns.append(Column(number, title, _kind_of(title, kinds)))
    return columns


def _kind_of(title: str, kinds: Kinds) -> str | None:
    words = title[:_MAX_TITLE_LENGTH].lower()
    return next((kind for kind, pattern in kinds.items() if re.search(pattern, words)), None)


def _texts(cells: dict[int, Cell]) -> list[str]:
    return [cell.text for cell in cells.values()]


def _has_only_words(cells: dict[int, Cell]) -> bool:
    if not cells:
        return False
    return all(isinstance(cell.content, str) and not _FIGURE.fullmatch(cell.text) for cell in cells.values())


def _unit_in(text: str, start: int = 0) -> str | None:
    match = _UNIT.search(text, start)
    if not match:
        return None
    return _SPELLINGS.get(match[1], match[1])


def _converted_cell(cell: Cell, column_unit: str, target_unit: str) -> float:
    if isinstance(cell.content, UnreadableError):
        raise cell.content
    reading = Reading(cell.text)
    unit = reading.unit or column_unit
    # Nobody reads a plate or a core to a thousandth of a millimetre or of a kPa, so a typed `1.250` is 1250.
    if reading.as_thousands and isinstance(cell.content, str) and unit in ("mm", "kPa"):
        return converted(reading.as_thousands, unit, target_unit)
    return converted(reading.number, unit, target_unit)
