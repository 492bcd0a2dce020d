"""Finds a table in a sheet, wherever it starts and however its headers are written, and reads its rows."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches

from kokoh.intake.document import Document
from kokoh.intake.grid import Cell, Grid
from kokoh.intake.workbook.layout import PAIRS, Field, Table
from kokoh.intake.yaml_reader import NUMBER
from kokoh.schemas.dates import Date
from kokoh.schemas.fields import Several
from kokoh.schemas.numbers import Reading, Typed, unambiguous
from kokoh.schemas.problems import Problem, UnreadableError
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted, is_unit
from kokoh.schemas.words import folded

_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]][\s*]*")
_TOTAL = re.compile(r"(?:sub ?)?(?:total|jumlah|rata-rata|rerata|sum|average)(?: [a-z ]{1,30})?:?", re.IGNORECASE)
_SIGNED = re.compile(
    r"(?:dibuat|diperiksa|disetujui|mengetahui|prepared|checked|approved|catatan|keterangan|notes?)\b", re.IGNORECASE
)
_FOOTER = Text(
    "{cell}: {words} is taken for a footer, and was not read.",
    "{cell}: {words} dianggap catatan kaki, dan tidak dibaca.",
)
_HEADER_WITHIN = 30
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


@dataclass(frozen=True)
class Row:
    place: str
    values: dict[Field, object]
    places: dict[Field, str]
    """Of empty cells too."""


class Headers:
    """Matches what is written to a table's fields."""

    def __init__(self, fields: Iterable[Field], document: Document) -> None:
        self.document = document
        self.by_name: dict[str, Field] = {}
        for field in fields:
            self.by_name = dict.fromkeys(field.names, field) | self.by_name

    def match(self, text: str) -> tuple[Field, str] | None:
        """The field, and the unit that follows its name, in brackets or not."""
        bracketed = _BRACKETED.fullmatch(text[:200])
        words = text[:200].split()
        splits = [(bracketed[1], bracketed[2])] if bracketed else []
        splits += [(text, ""), *((" ".join(words[:-1]), last) for last in words[-1:] if is_unit(last))]
        return next(
            ((self.by_name[folded(name)], unit.strip()) for name, unit in splits if folded(name) in self.by_name), None
        )

    def report_unknown(self, text: str, place: str, found: Iterable[Field]) -> None:
        """One that is nearly a missing field's name is an error, since its values would be lost."""
        bracketed, taken = _BRACKETED.fullmatch(text[:200]), set(found)
        close = get_close_matches(
            folded(bracketed[1] if bracketed else text[:200]),
            [n for n, f in self.by_name.items() if f not in taken],
            1,
            0.85,
        )
        if close:
            self.refuse(place, _MISSPELT.format(header=quoted(text), name=self.by_name[close[0]].slot.label.name))
        else:
            self.document.warnings.append(_NOT_READ.format(cell=place, header=quoted(text)))

    def refuse(self, place: str, message: Text) -> None:
        self.document.problems.append(Problem("", message, cell=place))

    def checked_unit(self, field: Field, unit: str, place: str) -> str:
        """Empty where it is the field's own."""
        try:
            return (
                ""
                if not field.slot.quantity or unit in ("", "-", "–") or converted(1.0, unit, field.slot.unit) == 1.0
                else unit
            )
        except UnreadableError as error:
            self.refuse(place, error.message)
            return ""


def rows_of(grid: Grid, table: Table, document: Document) -> Iterator[Row]:
    headers = Headers(table.columns, document)
    first_rows = list(grid.rows)[:_HEADER_WITHIN]
    counts = {
        row: len({match[0] for cell in grid.rows[row].values() if (match := headers.match(cell.text))})
        for row in first_rows
    }
    top = max(counts, key=counts.__getitem__, default=0)
    if not top or counts[top] < 2:
        if grid.rows:
            headers.refuse(grid.address(first_rows[0], 1), _NO_HEADER)
        return
    columns, top = _columns(grid, top, headers)
    in_footer = False
    for number, cells in grid.rows.items():
        if number > top and not cells.keys().isdisjoint(columns):
            if in_footer := table is not PAIRS and _is_footer(
                cells, columns, in_footer, number > top + 1 and number - 1 not in grid.rows
            ):
                words = quoted(" ".join(dict.fromkeys(cell.text for cell in cells.values())))
                document.warnings.append(_FOOTER.format(cell=grid.address(number, min(cells)), words=words))
                continue
            places = {field: grid.address(number, column) for column, (field, _) in columns.items()}
            values = {
                field: content(cells[at], field, unit, places[field], headers)
                for at, (field, unit) in columns.items()
                if at in cells
            }
            yield Row(
                grid.address(number, min(columns)), {field: v for field, v in values.items() if v is not None}, places
            )


def _is_footer(cells: dict[int, Cell], columns: dict[int, tuple[Field, str]], is_in_one: bool, is_apart: bool) -> bool:
    """A total, or a line of a signature block. A row with figures that is no total is always read."""
    texts = [cell.text for cell in cells.values()]
    has_figures = any(
        columns[at][0].slot.quantity and re.match(r"[-+]?[.,]?\d[\d.,+]*(?: ?\S{1,8})?$", cell.text)
        for at, cell in cells.items()
        if at in columns
    )
    return bool(_TOTAL.fullmatch(texts[0])) or (
        not has_figures
        and (
            (is_in_one and len(set(texts)) <= 3)
            or (is_apart and len(set(texts)) == 1 and min(cells) > min(columns))
            or any(map(_SIGNED.match, texts))
        )
    )


def _columns(grid: Grid, top: int, headers: Headers) -> tuple[dict[int, tuple[Field, str]], int]:
    """And the last row of the header, which may have its units on a row of their own."""
    cells, below = grid.rows[top], grid.rows.get(top + 1, {})
    below = {column: cell for column, cell in below.items() if cell is not cells.get(column)}
    has_units = top + 1 in grid.rows and all(
        is_unit(cell.text) or cell.text.strip("()[]") in ("-", "–") for cell in below.values()
    )
    columns: dict[int, tuple[Field, str]] = {}
    for column, cell in cells.items():
        place = grid.address(top, column)
        if cell is cells.get(column - 1) or not (match := headers.match(cell.text)):
            continue
        field, unit = match
        if any(field is other for other, _ in columns.values()):
            headers.refuse(place, _TWICE.format(header=quoted(cell.text)))
        unit = below[column].text.strip("()[]") if has_units and column in below else unit
        columns[column] = field, headers.checked_unit(field, unit, place)
    filled = {
        column
        for number, row in grid.rows.items()
        if number > top + has_units
        for column, cell in row.items()
        if cell is not row.get(column - 1)
    }
    for column in sorted(filled - columns.keys()):
        headers.report_unknown(
            cells[column].text if column in cells else "", grid.address(top, column), (f for f, _ in columns.values())
        )
    return columns, top + has_units


def content(cell: Cell, field: Field, unit: str, place: str, headers: Headers) -> object:
    """As it would be typed in YAML. A unit in the cell comes before one in its header."""
    value = cell.content
    if cell.date and isinstance(field.slot.kind, Date):
        return cell.date
    if isinstance(value, UnreadableError):
        headers.refuse(place, value.message)
        return None
    if isinstance(value, bool) or value in ("-", "–", "—"):
        return value if isinstance(value, bool) else None
    if not field.slot.quantity:
        return f"{cell.text} %" if cell.shown_unit == "%" else cell.text
    unit = cell.shown_unit if is_unit(cell.shown_unit) else unit
    if isinstance(value, float):
        return f"{unambiguous(cell.text)} {unit}" if unit else Typed(cell.text, from_yaml=True)
    if not unit:
        return Typed(value, from_yaml=True) if NUMBER.fullmatch(value) else value
    parts = Several.parts(value, field.slot.quantity) if isinstance(field.slot.kind, Several) else [value]
    return "; ".join(f"{part} {unit}" if _is_bare(part) else part for part in parts)


def _is_bare(text: str) -> bool:
    try:
        return not Reading(text).unit
    except UnreadableError:
        return False
