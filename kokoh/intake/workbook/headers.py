"""This module finds a table's header in a worksheet, wherever it starts and however its names are written."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

from kokoh.intake.document import Document
from kokoh.intake.grid import Cell, Grid
from kokoh.intake.workbook.layout import Field
from kokoh.schemas.file_account import AccountEntry, PartKind
from kokoh.schemas.problems import UnreadableError, path_of
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted, is_unit
from kokoh.schemas.words import folded

_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]][\s*]*")
"""This matches a name with its unit in brackets, such as `Height (m)`."""
_LONGEST_NAME = 200
_ROWS_SEARCHED = 30
"""A header may stand under a title block, but within this many filled rows."""
_FEWEST_COLUMNS = 2
_MISSPELLING_SIMILARITY = 0.85
_NO_UNIT = ("-", "–")

_NOT_READ = Text(
    "{cell}: {header} is not a known field, and was not read.",
    "{cell}: {header} bukan isian yang dikenal, dan tidak dibaca.",
)
_MISSPELT = Text(
    "{header} is not a known field. Did you mean “{name}”? If not, give it a more different name.",
    "{header} bukan isian yang dikenal. Mungkin maksudnya “{name}”? Jika bukan, beri nama yang lebih berbeda.",
)
_TWICE = Text("{header} is given twice. Remove one.", "{header} ditulis dua kali. Hapus salah satunya.")
_NO_HEADER = Text(
    "No row of headers was found. Copy them from a fresh template (`kokoh init`).",
    "Baris judul kolom tidak ditemukan. Salin dari templat baru (`kokoh init`).",
)


class Heading(NamedTuple):
    """A heading names a field, and may give the unit of its values."""

    field: Field
    unit: str


class Header(NamedTuple):
    """A header gives the heading of each known column, by the column's number."""

    columns: dict[int, Heading]
    last_row: int


class HeadingMatcher:
    """The matcher tells which of a table's fields a text names, and reports in the document what names none."""

    def __init__(self, fields: Iterable[Field], document: Document) -> None:
        self.document = document
        self.field_by_name: dict[str, Field] = {}
        for field in fields:
            for name in field.names:
                self.field_by_name.setdefault(name, field)

    def match(self, text: str) -> Heading | None:
        """Return the field that the text names, and the unit that follows the name, in brackets or not."""
        for name, unit in _names_and_units(text):
            if field := self.field_by_name.get(folded(name)):
                return Heading(field, unit.strip())
        return None

    def enter(self, kind: PartKind, text: str, heading: Heading, place: str) -> None:
        """Enter a heading that is read in the workbook's account."""
        role = path_of(heading.field.location) or heading.field.slot.label.name.en
        self.document.entries.append(AccountEntry(kind=kind, name=text, place=place, read_as=role, unit=heading.unit))

    def report_unknown(self, kind: PartKind, text: str, place: str, present_fields: Iterable[Field]) -> None:
        """Warn of a heading that names no field.

        One that is nearly the name of a missing field is an error, since its values would be lost.
        """
        self.document.entries.append(AccountEntry(kind=kind, name=text[:_LONGEST_NAME], place=place))
        name = text[:_LONGEST_NAME]
        if bracketed := _BRACKETED.fullmatch(name):
            name = bracketed[1]
        present = set(present_fields)
        missing_names = [known_name for known_name, field in self.field_by_name.items() if field not in present]
        close_names = get_close_matches(folded(name), missing_names, n=1, cutoff=_MISSPELLING_SIMILARITY)
        if close_names:
            intended = self.field_by_name[close_names[0]]
            self.document.refuse_cell(place, _MISSPELT.format(header=quoted(text), name=intended.slot.label.name))
        else:
            self.document.warnings.append(_NOT_READ.format(cell=place, header=quoted(text)))

    def checked_heading(self, field: Field, unit: str, place: str) -> Heading:
        """Return a heading that keeps its unit only if values need converting. A unit that does not fit is refused."""
        if not field.slot.quantity or not unit or unit in _NO_UNIT:
            return Heading(field, unit="")
        try:
            if converted(1.0, unit, field.slot.unit) != 1.0:
                return Heading(field, unit)
        except UnreadableError as error:
            self.document.refuse_cell(place, error.message)
        return Heading(field, unit="")


def _names_and_units(text: str) -> list[tuple[str, str]]:
    """Return the ways to split a heading into a name and a unit, with the likeliest first."""
    splits = []
    if bracketed := _BRACKETED.fullmatch(text[:_LONGEST_NAME]):
        splits.append((bracketed[1], bracketed[2]))
    splits.append((text, ""))
    words = text[:_LONGEST_NAME].split()
    if words and is_unit(words[-1]):
        splits.append((" ".join(words[:-1]), words[-1]))
    return splits


def find_header(grid: Grid, fields: Iterable[Field], document: Document) -> Header | None:
    """Return the header, which is the row that names the most fields, with any row of units under it."""
    if not grid.rows:
        return None
    matcher = HeadingMatcher(fields, document)
    first_rows = list(grid.rows)[:_ROWS_SEARCHED]
    field_counts = {row: _field_count(grid.rows[row].values(), matcher) for row in first_rows}
    name_row = max(first_rows, key=lambda row: field_counts[row])
    if not name_row or field_counts[name_row] < _FEWEST_COLUMNS:
        document.refuse_cell(grid.address(first_rows[0], 1), _NO_HEADER)
        return None
    units = _units_under(grid, name_row)
    last_row = name_row if units is None else name_row + 1
    header = Header(_known_columns(grid, name_row, units or {}, matcher), last_row)
    _report_unknown_columns(grid, name_row, header, matcher)
    return header


def _field_count(cells: Iterable[Cell], matcher: HeadingMatcher) -> int:
    headings = [matcher.match(cell.text) for cell in cells]
    return len({heading.field for heading in headings if heading})


def _units_under(grid: Grid, name_row: int) -> dict[int, str] | None:
    """Return the units in the next row by column, or None if that is not a row of units."""
    if name_row + 1 not in grid.rows:
        return None
    units = {}
    for column, cell in grid.rows[name_row + 1].items():
        is_merged_with_name = cell is grid.rows[name_row].get(column)
        if is_merged_with_name:
            continue
        unit = cell.text.strip("()[]")
        if not is_unit(cell.text) and unit not in _NO_UNIT:
            return None
        units[column] = unit
    return units


def _is_merged_from_left(cells: dict[int, Cell], column: int) -> bool:
    return cells[column] is cells.get(column - 1)


def _known_columns(grid: Grid, name_row: int, units: dict[int, str], matcher: HeadingMatcher) -> dict[int, Heading]:
    columns: dict[int, Heading] = {}
    cells = grid.rows[name_row]
    for column, cell in cells.items():
        heading = matcher.match(cell.text)
        if heading is None or _is_merged_from_left(cells, column):
            continue
        place = grid.address(name_row, column)
        if any(earlier.field is heading.field for earlier in columns.values()):
            matcher.document.refuse_cell(place, _TWICE.format(header=quoted(cell.text)))
        columns[column] = matcher.checked_heading(heading.field, units.get(column, heading.unit), place)
        matcher.enter("column", cell.text, Heading(heading.field, units.get(column, heading.unit)), place)
    return columns


def _report_unknown_columns(grid: Grid, name_row: int, header: Header, matcher: HeadingMatcher) -> None:
    """Report each column that holds values under no known heading."""
    filled_columns: set[int] = set()
    for row, cells in grid.rows.items():
        if row > header.last_row:
            filled_columns.update(column for column in cells if not _is_merged_from_left(cells, column))
    present_fields = [heading.field for heading in header.columns.values()]
    for column in sorted(filled_columns - header.columns.keys()):
        name_cell = grid.rows[name_row].get(column, Cell(""))
        matcher.report_unknown("column", name_cell.text, grid.address(name_row, column), present_fields)
