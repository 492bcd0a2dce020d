"""This module reads the worksheets of an .xlsx, .xls or .ods workbook into grids."""

import datetime
import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice
from typing import Any

from kokoh.intake.confined import confined
from kokoh.intake.grid import TOO_LARGE, Cell, Grid, visible_text
from kokoh.schemas import limits
from kokoh.schemas.problems import InputError, UnreadableError
from kokoh.schemas.text import Text

_MERGED = re.compile(rb'<(?:\w+:)?mergeCell\s+ref="([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})"')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_HIDDEN_ROW = re.compile(rb'<(?:\w+:)?row\b(?=[^>]{0,300}\bhidden="(?:1|true)")[^>]{0,300}?\br="(\d{1,7})"')
_CELL = re.compile(rb"<(?:\w+:)?c[ >]")
_NEVER_CALCULATED = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
"""Programs that cannot calculate ask for this, and save 0 as each formula's value."""
_ESCAPED_CARRIAGE_RETURN = "_x000D_"

_MOST_ZIP_PARTS = 2_000
_LAST_EXCEL_ROW = 1_048_576
_MOST_CELLS_VISITED = 4 * limits.CELLS
"""openpyxl also visits the empty cells between the filled ones."""

_UNSAVED = UnreadableError(
    "This formula has no saved value. Open the workbook in Excel or LibreOffice, and save it.",
    "Rumus ini tidak mempunyai nilai tersimpan. Buka buku kerja di Excel atau LibreOffice, lalu simpan.",
)
_DATE = UnreadableError(
    "The spreadsheet took this for a date or a time. Format the cell as text and type it again; a slope as 1V:2H.",
    "Isian ini dianggap tanggal atau jam. Ubah format sel menjadi teks lalu ketik ulang; kemiringan ditulis 1V:2H.",
)
_DAMAGED = Text(
    "This is not a workbook that can be read. Open it and save it again as .xlsx, with no password.",
    "Buku kerja ini tidak dapat dibaca. Buka lalu simpan ulang sebagai .xlsx, tanpa sandi.",
)


def workbook_grids(content: bytes) -> list[Grid]:
    """Return a grid for each worksheet of an .xlsx, .xls or .ods file."""
    if not content.startswith(b"PK") or b"opendocument.spreadsheet" in content[:200]:
        return _xls_or_ods_grids(content)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings(action="ignore"):
            parts = archive.infolist()
            if len(parts) > _MOST_ZIP_PARTS or sum(part.file_size for part in parts) > limits.UNPACKED_BYTES:
                raise InputError.of(TOO_LARGE)
            if "content.xml" in archive.namelist():
                return _xls_or_ods_grids(content)
            return _XlsxReader(content, archive).grids()
    except InputError:
        raise
    except Exception as error:  # openpyxl raises many kinds of error on a damaged file.
        raise InputError.of(_DAMAGED) from error


def _xls_or_ods_grids(content: bytes) -> list[Grid]:
    grids = []
    worksheets = confined("kokoh.intake.other_workbooks", content, TOO_LARGE, _DAMAGED)
    for name, cells, merged_ranges, errors, hidden_runs in worksheets:
        grid = Grid(name, formats_unseen=not content.startswith(b"PK"))
        for row, column, value in cells:
            if cell := _xls_or_ods_cell(value):
                _put_cell(grid, row, column, cell)
        for row, column, error in errors:
            _put_cell(grid, row, column, _error_cell(error) if error else Cell(_UNSAVED))
        _spread_merged_cells(grid, merged_ranges)
        _sort_cells(grid)
        rows = list(grid.rows)
        for first, last in sorted(hidden_runs):
            grid.hidden_rows += rows[bisect_left(rows, first) : bisect_right(rows, last)]
        grids.append(grid)
    return grids


def _xls_or_ods_cell(value: str | bool | float | list[str]) -> Cell | None:
    if isinstance(value, list):
        return Cell(_DATE, date=value[0])
    if isinstance(value, str):
        return _text_cell(value)
    return Cell(value)


class _XlsxReader:
    """This reader uses openpyxl's streaming mode, since only that is safe from a merge over a whole worksheet.

    That mode reports neither merged ranges nor hidden rows, so those are looked up in the XML itself.
    """

    def __init__(self, content: bytes, archive: zipfile.ZipFile) -> None:
        self.content = content
        self.archive = archive
        self.saved_values = self._open(data_only=True)
        self.cells_left = limits.CELLS
        self.is_uncalculated = False
        if "xl/workbook.xml" in archive.namelist():
            self.is_uncalculated = bool(_NEVER_CALCULATED.search(archive.read("xl/workbook.xml")))

    def grids(self) -> list[Grid]:
        """Return a grid for each worksheet."""
        return [self._grid(worksheet) for worksheet in self.saved_values.worksheets]

    def _open(self, data_only: bool) -> Any:
        from openpyxl import load_workbook

        return load_workbook(io.BytesIO(self.content), read_only=True, data_only=data_only, keep_links=False)

    @cached_property
    def _formulas(self) -> Any:
        """Return the workbook opened a second time, since openpyxl gives either formulas or their values."""
        return self._open(data_only=False)

    def _grid(self, worksheet: Any) -> Grid:
        xml = self.archive.read(worksheet._worksheet_path)
        self._check_size(xml)
        grid = Grid(worksheet.title)
        saved_blanks = set()
        for xlsx_cell in _used_cells(worksheet):
            if cell := _cell_as_shown(xlsx_cell):
                _put_cell(grid, xlsx_cell.row, xlsx_cell.column, cell)
            elif xlsx_cell.data_type != "n":
                saved_blanks.add((xlsx_cell.row, xlsx_cell.column))
        if _FORMULA.search(xml):
            self._mark_unsaved_formulas(grid, saved_blanks)
        _spread_merged_cells(grid, _merged_ranges(xml))
        _sort_cells(grid)
        grid.hidden_rows = [row for row in map(int, _HIDDEN_ROW.findall(xml)) if row in grid.rows]
        return grid

    def _check_size(self, xml: bytes) -> None:
        self.cells_left -= sum(1 for _ in islice(_CELL.finditer(xml), self.cells_left + 1))
        if self.cells_left < 0 or xml.count(b"<row ") > _LAST_EXCEL_ROW:
            raise InputError.of(TOO_LARGE)

    def _mark_unsaved_formulas(self, grid: Grid, saved_blanks: set[tuple[int, int]]) -> None:
        """Mark each formula that has no saved value. A formula whose saved value is empty text does have one."""
        for xlsx_cell in _used_cells(self._formulas[grid.name]):
            if xlsx_cell.data_type != "f":
                continue
            row, column = xlsx_cell.row, xlsx_cell.column
            saved = grid.rows.get(row, {}).get(column)
            is_missing = saved is None and (row, column) not in saved_blanks
            is_placeholder = saved is not None and self.is_uncalculated and saved.text == "0"
            if is_missing or is_placeholder:
                _put_cell(grid, row, column, Cell(_UNSAVED))


def _used_cells(worksheet: Any) -> Iterator[Any]:
    """Yield the openpyxl cells that have a value or a type. An empty cell has the type "n", for number."""
    # The size that a worksheet states for itself may be wrong.
    worksheet.reset_dimensions()
    visited = 0
    for row_index, row in enumerate(worksheet.iter_rows()):
        visited += len(row)
        if row_index >= _LAST_EXCEL_ROW or visited > _MOST_CELLS_VISITED:
            raise InputError.of(TOO_LARGE)
        yield from (cell for cell in row if cell.value is not None or cell.data_type != "n")


def _merged_ranges(xml: bytes) -> Iterator[list[int]]:
    """Yield the left, top, right and bottom of each merged range."""
    from openpyxl.utils import range_boundaries

    for reference in _MERGED.findall(xml):
        yield [edge or 1 for edge in range_boundaries(reference.decode())]


def _cell_as_shown(xlsx_cell: Any) -> Cell | None:
    value = xlsx_cell.value
    if xlsx_cell.data_type == "e":
        return _error_cell(value)
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(_DATE, date=str(value)[: len("YYYY-MM-DD")])
    if isinstance(value, bool):
        return Cell(value)
    if isinstance(value, int | float):
        return _number_cell(float(value), xlsx_cell.number_format or "")
    text = visible_text(str(value or ""))
    return _text_cell(text.replace(_ESCAPED_CARRIAGE_RETURN, " "))


def _error_cell(shown: str) -> Cell:
    return Cell(
        UnreadableError(
            "The cell shows {error}. Mend its formula.", "Sel berisi {error}. Perbaiki rumusnya.", error=shown
        )
    )


def _text_cell(typed: str) -> Cell | None:
    if text := visible_text(typed):
        return Cell(text)
    return None


def _number_cell(number: float, number_format: str) -> Cell:
    """Return the number as its format shows it, with the unit that the format prints after it."""
    positive_format = number_format.partition(";")[0]
    codes = re.sub(r'"[^"]*"|\\.', "", positive_format)
    if "%" in codes:
        return Cell(number * 100, shown_unit="%")
    after_digits = positive_format.rpartition("0")[2]
    literals = re.findall(r'"([^"]*)"|\\(.)', after_digits)
    unit = "".join(in_quotes or escaped for in_quotes, escaped in literals).strip()
    if not unit:
        return Cell(number)
    # Each comma after the digits shows the number in thousands, and the unit belongs to what is shown.
    commas = codes.rpartition("0")[2].count(",")
    return Cell(number / 1000**commas, shown_unit=unit)


def _put_cell(grid: Grid, row: int, column: int, cell: Cell) -> None:
    grid.rows.setdefault(row, {})[column] = cell
    if len(grid.rows) > limits.ROWS or column > limits.COLUMNS:
        raise InputError.of(TOO_LARGE)


def _sort_cells(grid: Grid) -> None:
    grid.rows = {row: dict(sorted(cells.items())) for row, cells in sorted(grid.rows.items())}


def _spread_merged_cells(grid: Grid, merged_ranges: Iterable[list[int]]) -> None:
    """Put the top left cell of each merged range in all of the range's places."""
    last_row = max(grid.rows, default=0)
    cell_count = 0
    for left, top, right, bottom in merged_ranges:
        cell = grid.rows.get(top, {}).get(left)
        if cell is None:
            continue
        rows = range(top, min(bottom, last_row) + 1)
        columns = range(left, min(right, limits.COLUMNS) + 1)
        cell_count += len(rows) * len(columns)
        if cell_count > limits.CELLS:
            raise InputError.of(TOO_LARGE)
        for row in rows:
            for column in columns:
                _put_cell(grid, row, column, cell)
