"""One plate's readings from a site's own table, which has a column, a sheet or some rows for each plate."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta
from functools import partial

from kokoh.intake.grid import Cell, Grid
from kokoh.intake.measurements.columns import Column, Table
from kokoh.schemas.dates import date_of
from kokoh.schemas.fields import Quantity
from kokoh.schemas.measurements import DAY, FILL_HEIGHT, SETTLEMENT
from kokoh.schemas.problems import InputError, Problem, UnreadableError
from kokoh.schemas.text import Text, quoted

_PLATE = r"(?<![a-z])(?:sp|pp|pl|p|plate|pelat|plat)[-_. ]*0*(\d+)"
_KINDS = {
    "other": r"selisih|harian|kecepatan|laju|\brate|increment|delta|Δ|δ|interval|keterangan|remark|/ ?(hari|day)",
    "date": r"tanggal|tgl|\bdate",
    "day": r"\bhari\b|\bdays?\b|waktu|\btime",
    "fill level": r"(elev|level).*(timbunan|fill)|(timbunan|fill).*(elev|level)",
    "fill": r"timbunan|\bfill",
    "extension": r"sambung|penambahan|perpanjangan|extension",
    "rod": r"panjang|length",
    "level": r"elev|level",
    "settlement": r"penurunan|settlement|kumulatif|cumulative",
    "plate": r"^(no\.? |nomor |id |kode )?(pelat|plat|plate|titik|sp|alat|instrumen)( id| no\.?)?$",
}
_LEVEL, _ROD, _EXCEL_DAY_0 = Quantity("m", -500, 9000), Quantity("m", 0, 60), date(1899, 12, 30)
_NO_TABLE = Text(
    "No table of readings was found. It needs a header with Date or Day, and Settlement or Level, with units.",
    "Tabel bacaan tidak ditemukan. Judul kolomnya harus memuat Tanggal atau Hari, serta Penurunan atau Elevasi, dengan "
    "satuannya.",
)
_NOT_ONE = Text(
    "{n} columns may hold the plate {id}. Put its id in the header of one, or in the name of its sheet.",
    "Ada {n} kolom yang mungkin memuat pelat {id}. Tuliskan id-nya pada judul satu kolom, atau pada nama lembarnya.",
)
_NO_TIME = Text("This reading has no day or date. Give it.", "Bacaan ini tanpa hari atau tanggal. Lengkapilah.")


@dataclass(frozen=True)
class Reading:
    """As it was typed. `placed` gives a problem its place."""

    day: float | None
    date: date | None
    settlement: float
    height: float | None
    placed: Callable[[Text], Problem]


def _folded(text: str) -> str:
    """`SP 01` is `SP-1`."""
    return " " + " ".join(re.findall(r"[^\W\d_]+|[1-9]\d*|0(?!\d)", text.lower())) + " "


def _names_a_plate(text: str) -> bool:
    return bool(re.search(_PLATE, text.lower()))


def _candidates(table: Table, plate: str) -> list[tuple[bool, Table, Column]]:
    """Each column that may be this plate's, and whether the file says that it is."""
    columns = [one for one in table.columns if one.kind in ("settlement", "level", None)]
    if named := [one for one in columns if _folded(plate) in _folded(one.title)]:
        columns, is_named = named, True
    else:
        columns = [one for one in columns if one.kind and not _names_a_plate(one.title)]
        around = f"{table.grid.name} {table.above}"
        is_named = bool(table.of("plate")) or _folded(plate) in _folded(around)
        columns = columns if is_named or not _names_a_plate(around) else []
    for is_better in (
        lambda one: re.search("umulati", one.title),
        lambda one: one.kind == "settlement",
        lambda one: re.search("pelat|plat", one.title.lower()),
    ):
        columns = list(filter(is_better, columns)) or columns
    return [(is_named, table, one) for one in columns if _rows(table, one, plate)]


def _rows(table: Table, column: Column, plate: str) -> list[int]:
    rows, name, times = [], plate, table.of("day", "date")
    for row in table.rows():
        name = next((cell.text for one in table.of("plate") if (cell := table.cell(row, one))), name)
        # A line of a signature block has neither a time nor a figure.
        cell, is_timed = table.cell(row, column), any(table.cell(row, one) for one in times)
        is_read = cell and (cell.text[-1:].isdigit() or is_timed) and cell is not table.cell(row, times[0])
        rows += [row] if is_read and _folded(name) == _folded(plate) else []
    return rows


def readings_of(grids: Sequence[Grid], plate: str, is_alone: bool) -> list[Reading]:
    """A plate that `is_alone` in naming this file need not be named in it."""
    tables = [table for grid in grids if (table := Table(grid, _KINDS, {"date", "day"})).of("date", "day")]
    if not any(table.of("settlement", "level", None) for table in tables):
        raise InputError.of(_NO_TABLE)
    found = [one for table in tables for one in _candidates(table, plate)]
    found = [one for one in found if one[0]] or found * is_alone
    if len(found) != 1:
        raise InputError.of(_NOT_ONE.format(n=len(found), id=quoted(plate)))
    _, table, column = found[0]
    rows = _rows(table, column, plate)
    is_level = column.kind == "level" or (column.kind is None and bool(re.search("elev|level", table.above)))
    unit = table.unit(column, "m" if is_level else "mm")
    figures = [table.figure(row, column, _LEVEL if is_level else SETTLEMENT, unit) or 0.0 for row in rows]
    if is_level:
        levels = [level - rod for level, rod in zip(figures, _rods(table, rows, plate), strict=True)]
        figures = [levels[0] - level for level in levels]
    times = zip(rows, _days(table, rows), _dates(table, rows), figures, _heights(table, rows, plate), strict=True)
    readings = [Reading(*own[1:], partial(table.problem, own[0], column)) for own in times]
    if untimed := [one for one in readings if one.day is None and one.date is None]:
        raise InputError([untimed[0].placed(_NO_TIME)])
    return readings


def _own(table: Table, kind: str, plate: str, quantity: Quantity, rows: list[int]) -> list[float | None]:
    """From this plate's column of that kind, or else from the one that all the plates share."""
    columns = [one for one in table.of(kind) if _folded(plate) in _folded(one.title)]
    for column in columns or (one for one in table.of(kind) if not _names_a_plate(one.title)):
        return [table.figure(row, column, quantity, table.unit(column, "m", is_sure=True)) for row in rows]
    return [None] * len(rows)


def _rods(table: Table, rows: list[int], plate: str) -> list[float]:
    """The length of the rod whose top is levelled, as it is given or as it was added to."""
    length, found = 0.0, []
    for whole, added in zip(*(_own(table, kind, plate, _ROD, rows) for kind in ("rod", "extension")), strict=True):
        found.append(length := length + (added or 0.0) if whole is None else whole)
    return found


def _heights(table: Table, rows: list[int], plate: str) -> list[float | None]:
    """A level of the fill counts from the first that is given."""
    if table.of("fill"):
        return _own(table, "fill", plate, FILL_HEIGHT, rows)
    levels = _own(table, "fill level", plate, _LEVEL, rows)
    first = next((level for level in levels if level is not None), 0.0)
    return [level and max(level - first, 0.0) for level in levels]


def _days(table: Table, rows: list[int]) -> list[float | None]:
    """A column `Hari` may hold the days of the week."""
    for column in table.of("day"):
        if any((cell := table.cell(row, column)) and cell.text[-1:].isdigit() for row in rows) or not table.of("date"):
            return [table.figure(row, column, DAY, "days") for row in rows]
    return [None] * len(rows)


def _date_in(cell: Cell, month_first: bool) -> date:
    if isinstance(cell.content, float | str) and re.fullmatch(r"[3-7]\d{4}", cell.text):
        return _EXCEL_DAY_0 + timedelta(int(cell.text))
    return date_of(cell.date or cell.text, month_first)


def _dates(table: Table, rows: list[int]) -> list[date | None]:
    """The day comes first, unless only the month first gives dates in order."""
    if not table.of("date"):
        return [None] * len(rows)
    column = table.of("date")[0]
    cells, found = [table.cell(row, column) for row in rows], []
    for month_first in (False, True):
        with suppress(UnreadableError):
            dates = [_date_in(cell, month_first) if cell else None for cell in cells]
            if (given := list(filter(None, dates))) in (sorted(given), sorted(given, reverse=True)):
                return dates
    for row, cell in zip(rows, cells, strict=True):
        try:
            found.append(_date_in(cell, False) if cell else None)
        except UnreadableError as error:
            raise InputError([table.problem(row, column, error.message)]) from None
    return found
