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

_UNIT = re.compile(r"(?<![a-z/])(mm|cm|m|meter|kpa|mpa|n/mm[2²]|kgf?/cm[2²]|kn/m[2²]|t(?:on)?/m[2²])(?![a-z0-9²/])")
_STATED = re.compile(r"satuan|unit|dalam| in ")
_SPELT = {"meter": "m", "kpa": "kPa", "mpa": "MPa", "n/mm2": "MPa", "n/mm²": "MPa", "kn/m2": "kPa", "kn/m²": "kPa"}
_FIGURE = re.compile(r"[-+−]?[\d.,]+ ?(?:[cm]?m)?")
_SUMMARY = re.compile(
    r"(?:(?:re)?rata|average|mean|jumlah|total|(?:min|ma[kx]s?)(?:imum)?|st(?:andar|d)|catatan|notes?)\b"
)
_HEADER_WITHIN = 40
_NO_UNIT = Text(
    "The column {title} has no unit. Write it in the header, as in “{title} ({unit})”.",
    "Kolom {title} tanpa satuan. Tuliskan pada judulnya, misalnya “{title} ({unit})”.",
)


@dataclass(frozen=True)
class Column:
    at: int
    title: str
    kind: str | None


def grids_of(content: bytes) -> list[Grid]:
    return [grid for grid in (workbook_grids(content) if is_workbook(content) else [csv_grid(content)]) if grid.rows]


class Table:
    """`kinds` are patterns for headers; the first that fits a column is its kind. A header has one of `needed`."""

    def __init__(self, grid: Grid, kinds: Mapping[str, str], needed: set[str]) -> None:
        self.grid, self._kinds, self.above = grid, kinds, ""
        self.columns: list[Column] = []
        numbers = list(grid.rows)[:_HEADER_WITHIN]
        top = next((n for n in numbers if self._is_header(grid.rows[n], needed)), None)
        if top is None:
            return
        rows = [top - 1] * self._spans(top - 1) + [top]
        while rows[-1] < top + 2 and _has_only_words(grid.rows.get(rows[-1] + 1, {})):
            rows.append(rows[-1] + 1)
        self.top, self._last = top, rows[-1]
        self.above = " ".join(cell.text for n in numbers if n < rows[0] for cell in grid.rows[n].values()).lower()
        for at in sorted({at for n in rows for at in grid.rows[n]}):
            title = " ".join(dict.fromkeys(grid.rows[n][at].text for n in rows if at in grid.rows[n]))[:200]
            self.columns.append(Column(at, title, self._kind(title)))

    def _kind(self, title: str) -> str | None:
        return next((kind for kind, pattern in self._kinds.items() if re.search(pattern, title[:200].lower())), None)

    def _is_header(self, cells: dict[int, Cell], needed: set[str]) -> bool:
        texts = {cell.text for cell in cells.values()}
        is_title = any(":" in text for text in texts) or (len(texts) < 2 and len(max(texts, key=len)) > 30)
        return _has_only_words(cells) and not is_title and not needed.isdisjoint(map(self._kind, texts))

    def _spans(self, number: int) -> bool:
        """Whether that row has a heading over some of the columns, and is no title over them all."""
        cells = self.grid.rows.get(number, {})
        return _has_only_words(cells) and min(cells) > min(self.grid.rows[number + 1])

    def of(self, *kinds: str | None) -> list[Column]:
        return [column for column in self.columns if column.kind in kinds]

    def rows(self) -> Iterator[int]:
        """Without totals, notes and a header that is repeated."""
        for number, cells in self.grid.rows.items():
            is_repeated = [one.text for one in cells.values()] == [
                one.text for one in self.grid.rows[self.top].values()
            ]
            if number > self._last and not is_repeated and not _SUMMARY.match(cells[min(cells)].text.lower()):
                yield number

    def cell(self, row: int, column: Column) -> Cell | None:
        cell = self.grid.rows[row].get(column.at)
        return None if cell is None or cell.text in ("-", "–", "—") else cell

    def problem(self, row: int, column: Column, message: Text) -> Problem:
        address = self.grid.address(row, column.at)
        return Problem("", message, None if self.grid.name else row, address.removeprefix("!"))

    def unit(self, column: Column, usual: str, is_sure: bool = False) -> str:
        """From its header, or from a line above the table. Only a `usual` that `is_sure` is taken unasked."""
        stated = _STATED.search(self.above)
        found = _UNIT.search(column.title.lower()) or (
            not is_sure and stated and _UNIT.search(self.above, stated.end())
        )
        if not found and not is_sure:
            raise InputError([self.problem(self.top, column, _NO_UNIT.format(title=column.title, unit=usual))])
        return _SPELT.get(found[1], found[1]) if found else usual

    def figure(self, row: int, column: Column, quantity: Quantity, unit: str) -> float | None:
        if (cell := self.cell(row, column)) is None:
            return None
        try:
            if isinstance(cell.content, UnreadableError):
                raise cell.content
            reading = Reading(cell.text)
            # Nobody reads a plate or a core to a thousandth of a millimetre or of a kPa.
            is_fine = isinstance(cell.content, str) and (reading.unit or unit) in ("mm", "kPa")
            number = (is_fine and reading.as_thousands) or reading.number
            found = converted(number, reading.unit or unit, quantity.unit)
            if not quantity.admits(found):
                raise UnreadableError(
                    "{typed} {unit} is outside the range of {span}. Check the figure and its unit.",
                    "{typed} {unit} berada di luar rentang {span}. Periksa angka dan satuannya.",
                    typed=quoted(cell.text),
                    unit=unit,
                    span=quantity.range_text,
                )
        except UnreadableError as error:
            raise InputError([self.problem(row, column, error.message)]) from None
        return found


def _has_only_words(cells: dict[int, Cell]) -> bool:
    return bool(cells) and all(
        isinstance(one.content, str) and not _FIGURE.fullmatch(one.text) for one in cells.values()
    )
