"""The cells of a workbook or a CSV file, as a person sees them."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from kokoh.intake.confined import confined
from kokoh.intake.decoding import decoded
from kokoh.schemas import limits
from kokoh.schemas.problems import InputError, UnreadableError
from kokoh.schemas.text import Text

_MERGED = re.compile(rb'<(?:\w+:)?mergeCell\s+ref="([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})"')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_HIDDEN_ROW = re.compile(rb'<(?:\w+:)?row\b(?=[^>]{0,300}\bhidden="(?:1|true)")[^>]{0,300}?\br="(\d{1,7})"')
_NEVER_CALCULATED = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
"""Programs that cannot calculate ask for this, and save 0 as each formula's value."""
_CELL = re.compile(rb"<(?:\w+:)?c[ >]")
_MOST_PARTS, _LAST_ROW = 2_000, 1_048_576

_UNSAVED = UnreadableError(
    "This formula has no saved value. Open the workbook in Excel or LibreOffice, and save it.",
    "Rumus ini tidak mempunyai nilai tersimpan. Buka buku kerja di Excel atau LibreOffice, lalu simpan.",
)
_DATE = UnreadableError(
    "The spreadsheet took this for a date or a time. Format the cell as text and type it again; a slope as 1V:2H.",
    "Isian ini dianggap tanggal atau jam. Ubah format sel menjadi teks lalu ketik ulang; kemiringan ditulis 1V:2H.",
)
_HIDDEN = Text(
    "{cell}: hidden rows are read too ({n}). Delete any that are not meant.",
    "{cell}: baris tersembunyi ikut dibaca ({n}). Hapus baris yang tidak dimaksudkan.",
)
_BARE = Text(
    "In an .xls file a cell's format and errors cannot be seen: 45 % reads as 0.45. Check the figures as understood.",
    "Pada berkas .xls, format dan galat sel tidak terlihat: 45 % terbaca 0,45. Periksa angka sebagaimana dibaca.",
)
_DAMAGED = Text(
    "This is not a workbook that can be read. Open it and save it again as .xlsx, with no password.",
    "Buku kerja ini tidak dapat dibaca. Buka lalu simpan ulang sebagai .xlsx, tanpa sandi.",
)
_TOO_LARGE = Text(
    "It is over a limit: {mb} MB unpacked, {cells} cells, or {rows} rows or {columns} columns a sheet. Split it, or "
    "delete stray cells.",
    "Batas terlampaui: {mb} MB setelah dibuka, {cells} sel, atau {rows} baris atau {columns} kolom per lembar. Bagi, "
    "atau hapus sel "
    "yang tercecer.",
).format(mb=limits.UNPACKED_BYTES // 1_000_000, cells=limits.CELLS, rows=limits.ROWS, columns=limits.COLUMNS)


@dataclass(frozen=True, slots=True)
class Cell:
    content: str | float | bool | UnreadableError
    shown_unit: str = ""
    """What the number format prints after a number: `%`, or a quoted word."""
    date: str = ""
    """For the few fields that take one."""

    @property
    def text(self) -> str:
        if isinstance(self.content, float):
            return f"{self.content:.15g}"
        return "" if isinstance(self.content, UnreadableError) else str(self.content)


@dataclass
class Grid:
    name: str
    """The sheet's; empty for a CSV file."""
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    """Only cells that hold something, by row and column from 1. A merged cell stands in each of its places."""

    hidden: list[int] = field(default_factory=list)
    """Rows that hold something but are not shown."""
    is_bare: bool = False
    """Its number formats could not be seen."""

    def warnings(self) -> list[Text]:
        hidden = [_HIDDEN.format(cell=self.address(self.hidden[0], 1), n=len(self.hidden))] if self.hidden else []
        return [*hidden, *[_BARE] * self.is_bare]

    def address(self, row: int, column: int) -> str:
        letters = ""
        while column:
            column, rest = divmod(column - 1, 26)
            letters = chr(65 + rest) + letters
        return f"{self.name}!{letters}{row}"


def csv_grid(content: bytes) -> Grid:
    text = decoded(content)
    if text.count("\n") > limits.ROWS:
        raise InputError.of(_TOO_LARGE)
    stated = re.match(r'"?sep=(.)"?\n', text)
    delimiter = stated[1] if stated else _delimiter(text[:20_000])
    reader, grid = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=False), Grid("")
    try:
        for fields in reader:
            if any(fields[limits.COLUMNS :]):
                raise InputError.of(_TOO_LARGE)
            cells = {
                column: Cell(" ".join(words))
                for column, typed in enumerate(fields[: limits.COLUMNS], 1)
                if (words := typed.replace("\u200b", "").split())
            }
            if cells and not (stated and reader.line_num == 1):
                grid.rows[reader.line_num] = cells
    except csv.Error:
        raise InputError.of(
            Text("A quote is not closed. Close it.", "Ada tanda kutip yang tidak ditutup. Tutuplah."),
            line=reader.line_num,
        ) from None
    return grid


def _delimiter(text: str) -> str:
    """A comma only where nothing else divides most lines, since it may be the decimal mark."""
    lines = [line for line in re.sub(r'"[^"]*"', "x", text).split("\n") if line.strip()]
    return next((mark for mark in "\t;|" if sum(mark in line for line in lines) > len(lines) / 2), ",")


def workbook_grids(content: bytes) -> list[Grid]:
    """From .xlsx, .xls or .ods."""
    if not content.startswith(b"PK") or b"opendocument.spreadsheet" in content[:200]:
        return _other_grids(content)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings(action="ignore"):
            parts = archive.infolist()
            if len(parts) > _MOST_PARTS or sum(part.file_size for part in parts) > limits.UNPACKED_BYTES:
                raise InputError.of(_TOO_LARGE)
            if "content.xml" in archive.namelist():
                return _other_grids(content)
            return list(_sheets(content, archive))
    except InputError:
        raise
    except Exception as error:  # openpyxl raises many kinds of error on a damaged file
        raise InputError.of(_DAMAGED) from error


def _other_grids(content: bytes) -> list[Grid]:
    grids = []
    for name, cells, merged in confined("kokoh.intake.other_workbooks", content, _TOO_LARGE, _DAMAGED):
        grid = Grid(name, is_bare=not content.startswith(b"PK"))
        for row, column, value in cells:
            words = " ".join(value.replace("\u200b", "").split()) if isinstance(value, str) else value
            if words != "":
                _place(grid, row, column, Cell(_DATE, date=words[0]) if isinstance(words, list) else Cell(words))
        _spread_merged(grid, merged)
        grid.rows = {row: dict(sorted(cells.items())) for row, cells in sorted(grid.rows.items())}
        grids.append(grid)
    return grids


def _sheets(content: bytes, archive: zipfile.ZipFile) -> Iterator[Grid]:
    from openpyxl import load_workbook
    from openpyxl.utils import range_boundaries

    # Only the streaming reader is safe from a merged range over a whole sheet, but it does not report merges.
    book: Any = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    formulas: Any = None
    room = limits.CELLS
    is_uncalculated = "xl/workbook.xml" in archive.namelist() and _NEVER_CALCULATED.search(
        archive.read("xl/workbook.xml")
    )
    for sheet in book.worksheets:
        xml, grid, blank_results = archive.read(sheet._worksheet_path), Grid(sheet.title), set()
        room -= sum(1 for _ in islice(_CELL.finditer(xml), room + 1))
        if room < 0 or xml.count(b"<row ") > _LAST_ROW:
            raise InputError.of(_TOO_LARGE)
        for cell in _cells(sheet):
            if read := _read(cell):
                _place(grid, cell.row, cell.column, read)
            elif cell.data_type != "n":
                blank_results.add((cell.row, cell.column))
        if _FORMULA.search(xml):
            formulas = formulas or load_workbook(io.BytesIO(content), read_only=True, keep_links=False)
            for cell in _cells(formulas[sheet.title]):
                saved = grid.rows.get(cell.row, {}).get(cell.column)
                is_void = (
                    (is_uncalculated and saved.text == "0") if saved else (cell.row, cell.column) not in blank_results
                )
                if cell.data_type == "f" and is_void:
                    _place(grid, cell.row, cell.column, Cell(_UNSAVED))
        _spread_merged(grid, ([edge or 1 for edge in range_boundaries(one.decode())] for one in _MERGED.findall(xml)))
        grid.rows = {row: dict(sorted(cells.items())) for row, cells in sorted(grid.rows.items())}
        grid.hidden = [row for row in map(int, _HIDDEN_ROW.findall(xml)) if row in grid.rows]
        yield grid


def _cells(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()
    seen = 0
    for number, row in enumerate(sheet.iter_rows()):
        seen += len(row)
        if number >= _LAST_ROW or seen > 4 * limits.CELLS:
            raise InputError.of(_TOO_LARGE)
        yield from (cell for cell in row if cell.value is not None or cell.data_type != "n")


def _place(grid: Grid, row: int, column: int, cell: Cell) -> None:
    grid.rows.setdefault(row, {})[column] = cell
    if len(grid.rows) > limits.ROWS or column > limits.COLUMNS:
        raise InputError.of(_TOO_LARGE)


def _read(cell: Any) -> Cell | None:
    value = cell.value
    if cell.data_type == "e":
        return Cell(
            UnreadableError(
                "The cell shows {error}. Mend its formula.", "Sel berisi {error}. Perbaiki rumusnya.", error=value
            )
        )
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(_DATE, date=str(value)[:10])
    if isinstance(value, bool):
        return Cell(value)
    if isinstance(value, int | float):
        pattern = (cell.number_format or "").partition(";")[0]
        literal = "".join(
            word or escaped for word, escaped in re.findall(r'"([^"]*)"|\\(.)', pattern.rpartition("0")[2])
        )
        codes = re.sub(r'"[^"]*"|\\.', "", pattern)
        if "%" in codes:
            return Cell(float(value) * 100, "%")
        # Each comma after the digits shows the number in thousands, and the unit belongs to what is shown.
        thousands = codes.rpartition("0")[2].count(",") if literal.strip() else 0
        return Cell(float(value) / 1000**thousands, literal.strip())
    words = str(value or "").replace("\u200b", "").replace("_x000D_", " ").split()
    return Cell(" ".join(words)) if words else None


def _spread_merged(grid: Grid, ranges: Iterable[list[int]]) -> None:
    last_row, filled = max(grid.rows, default=0), 0
    for left, top, right, bottom in ranges:
        if cell := grid.rows.get(top, {}).get(left):
            rows, columns = range(top, min(bottom, last_row) + 1), range(left, min(right, limits.COLUMNS) + 1)
            filled += len(rows) * len(columns)
            if filled > limits.CELLS:
                raise InputError.of(_TOO_LARGE)
            for row in rows:
                for column in columns:
                    _place(grid, row, column, cell)
