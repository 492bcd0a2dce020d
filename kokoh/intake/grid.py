"""A grid holds the cells of a worksheet or a CSV file, as a person sees them."""

import csv
import io
import re
from dataclasses import dataclass, field

from kokoh.intake.decoding import decoded
from kokoh.schemas import limits
from kokoh.schemas.problems import InputError, UnreadableError
from kokoh.schemas.text import Text

SAME_AS_ABOVE = ("", '"', "sda", "idem", "ditto", "s.d.a")
"""A cell with one of these texts repeats the cell above it."""
_ZERO_WIDTH_SPACE = "\u200b"
_STATED_DELIMITER = re.compile(r'"?sep=(.)"?\n')
"""Excel lets the first line of a CSV file name its delimiter."""
_SAMPLE_LENGTH = 20_000
"""The delimiter is judged from this many characters."""

_OPEN_QUOTE = Text("A quote is not closed. Close it.", "Ada tanda kutip yang tidak ditutup. Tutuplah.")
_HIDDEN_ROWS = Text(
    "{cell}: hidden rows are read too ({n}). Delete any that are not meant.",
    "{cell}: baris tersembunyi ikut dibaca ({n}). Hapus baris yang tidak dimaksudkan.",
)
_FORMATS_UNSEEN = Text(
    "In an .xls file a cell's format cannot be seen: 45 % reads as 0.45. Check the figures as understood.",
    "Pada berkas .xls, format sel tidak terlihat: 45 % terbaca 0,45. Periksa angka sebagaimana dibaca.",
)
TOO_LARGE = Text(
    "It is over a limit: {mb} MB unpacked, {cells} cells, or {rows} rows or {columns} columns a sheet. Split it, or "
    "delete stray cells.",
    "Batas terlampaui: {mb} MB setelah dibuka, {cells} sel, atau {rows} baris atau {columns} kolom per lembar. Bagi, "
    "atau hapus sel yang tercecer.",
).format(mb=limits.UNPACKED_BYTES // 1_000_000, cells=limits.CELLS, rows=limits.ROWS, columns=limits.COLUMNS)


@dataclass(frozen=True, slots=True)
class Cell:
    """A cell holds text, a number, a yes or no, or the reason why it cannot be read."""

    content: str | float | bool | UnreadableError
    shown_unit: str = ""
    """This is what the number format prints after a number: `%`, or a quoted word."""
    date: str = ""
    """A date is unreadable as content, but is kept here for the few fields that take one."""

    @property
    def text(self) -> str:
        """Return the content as text, which is empty if the cell cannot be read."""
        if isinstance(self.content, float):
            return f"{self.content:.15g}"
        if isinstance(self.content, UnreadableError):
            return ""
        return str(self.content)


@dataclass
class Grid:
    """A grid is one worksheet, or one CSV file."""

    name: str
    """This is the worksheet's name. It is empty for a CSV file."""
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    """Only filled cells are held, by row and column from 1. A merged cell stands in each of its places."""
    hidden_rows: list[int] = field(default_factory=list)
    """These rows hold something but are not shown."""
    formats_unseen: bool = False
    """The number formats of an .xls file cannot be read."""

    def warnings(self) -> list[Text]:
        """Return a warning for each way in which the grid may differ from what its author sees."""
        warnings = []
        if self.hidden_rows:
            warnings.append(_HIDDEN_ROWS.format(cell=self.address(self.hidden_rows[0], 1), n=len(self.hidden_rows)))
        if self.formats_unseen:
            warnings.append(_FORMATS_UNSEEN)
        return warnings

    def address(self, row: int, column: int) -> str:
        """Return the address of a cell, such as `Layers!B7`."""
        return f"{self.name}!{column_letters(column)}{row}"


def column_letters(column: int) -> str:
    """Return the letters of a column, which is counted from 1."""
    letters = ""
    while column:
        column, letter_index = divmod(column - 1, 26)
        letters = chr(ord("A") + letter_index) + letters
    return letters


def visible_text(text: str) -> str:
    """Return the text without zero-width spaces, and with one space between its words."""
    return " ".join(text.replace(_ZERO_WIDTH_SPACE, "").split())


def csv_grid(content: bytes) -> Grid:
    """Return the cells of a CSV file, whatever its delimiter. Its rows are numbered as its lines are."""
    text = decoded(content)
    if text.count("\n") > limits.ROWS:
        raise InputError.of(TOO_LARGE)
    stated_delimiter = _STATED_DELIMITER.match(text)
    delimiter = stated_delimiter[1] if stated_delimiter else _likely_delimiter(text[:_SAMPLE_LENGTH])
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=False)
    grid = Grid(name="")
    try:
        for fields in reader:
            cells = _csv_cells(fields)
            if cells and not (stated_delimiter and reader.line_num == 1):
                grid.rows[reader.line_num] = cells
    except csv.Error:
        raise InputError.of(_OPEN_QUOTE, line=reader.line_num) from None
    return grid


def _csv_cells(fields: list[str]) -> dict[int, Cell]:
    if any(fields[limits.COLUMNS :]):
        raise InputError.of(TOO_LARGE)
    cells = {}
    for column, typed in enumerate(fields[: limits.COLUMNS], 1):
        if text := visible_text(typed):
            cells[column] = Cell(text)
    return cells


def _likely_delimiter(text: str) -> str:
    """Return the character that divides most lines. A comma comes last, since it may be the decimal mark."""
    without_quotations = re.sub(r'"[^"]*"', "x", text)
    lines = [line for line in without_quotations.split("\n") if line.strip()]
    for delimiter in "\t;|":
        if sum(delimiter in line for line in lines) > len(lines) / 2:
            return delimiter
    return ","
