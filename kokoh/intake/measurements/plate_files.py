"""Reads one plate from a site's own table, which has a column, a worksheet or some rows for each plate."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import NamedTuple

from kokoh.intake.grid import Grid
from kokoh.intake.measurements.columns import Column, MeasurementTable, find_tables
from kokoh.intake.measurements.plate_times import dates_in, days_in
from kokoh.schemas.fields import Quantity
from kokoh.schemas.measurements import FILL_HEIGHT, SETTLEMENT
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.text import Text, quoted

_PLATE_ID = r"(?<![a-z])(?:sp|pp|pl|p|plate|pelat|plat)[-_. ]*0*(\d+)"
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
_READING_KINDS = ("settlement", "level", None)
"""A column of no known kind may be headed by nothing but its plate's id."""
_LEVEL = Quantity("m", low=-500, high=9000)
_ROD_LENGTH = Quantity("m", low=0, high=60)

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
class PlateReading:
    """This is one reading of a settlement plate as it was typed, in metres."""

    day: float | None
    date: date | None
    settlement: float
    fill_height: float | None
    problem: Callable[[Text], Problem]
    """This turns a message into a problem at the place where the reading was typed."""


class _Series(NamedTuple):
    """A series is a column and the rows in it that may hold a plate's readings."""

    plate_id: str
    table: MeasurementTable
    column: Column
    rows: list[int]
    is_named: bool
    """The file says that the series is this plate's."""


def readings_of(grids: list[Grid], plate_id: str, is_alone: bool) -> list[PlateReading]:
    """Return a plate's readings in the file's order. A plate that is alone in using a file need not be named in it."""
    series = _series_of(grids, plate_id, is_alone)
    table = series.table
    settlements = _settlements(series)
    days = days_in(table, series.rows)
    dates = dates_in(table, series.rows)
    fill_heights = _fill_heights(series)
    readings = []
    for index, row in enumerate(series.rows):
        reading = PlateReading(
            day=days[index],
            date=dates[index],
            settlement=settlements[index],
            fill_height=fill_heights[index],
            problem=partial(table.problem, row, series.column),
        )
        if reading.day is None and reading.date is None:
            raise InputError([reading.problem(_NO_TIME)])
        readings.append(reading)
    return readings


def _series_of(grids: list[Grid], plate_id: str, is_alone: bool) -> _Series:
    """Return the one series that is this plate's, or raise `InputError` if there is none or there are several."""
    tables = find_tables(grids, _KINDS, needed=("date", "day"))
    if not any(table.columns_of(*_READING_KINDS) for table in tables):
        raise InputError.of(_NO_TABLE)
    candidates = [series for table in tables for series in _candidates(table, plate_id)]
    named = [series for series in candidates if series.is_named]
    if named or not is_alone:
        candidates = named
    if len(candidates) != 1:
        raise InputError.of(_NOT_ONE.format(n=len(candidates), id=quoted(plate_id)))
    return candidates[0]


def _candidates(table: MeasurementTable, plate_id: str) -> list[_Series]:
    """Return each series of a table that may be this plate's."""
    columns = [column for column in table.columns_of(*_READING_KINDS) if _mentions(column.title, plate_id)]
    is_named = bool(columns)
    if not columns:
        caption = f"{table.grid.name} {table.text_above}"
        is_named = bool(table.columns_of("plate")) or _mentions(caption, plate_id)
        if not is_named and _names_any_plate(caption):
            return []
        columns = [column for column in table.columns_of("settlement", "level") if not _names_any_plate(column.title)]
    candidates = [
        _Series(plate_id, table, column, rows=_plate_rows(table, column, plate_id), is_named=is_named)
        for column in _preferred(columns)
    ]
    return [series for series in candidates if series.rows]


def _preferred(columns: list[Column]) -> list[Column]:
    """Narrow the columns to the cumulative ones, then to settlements, and then to those that say `plate`."""
    columns = [column for column in columns if "umulati" in column.title] or columns
    columns = [column for column in columns if column.kind == "settlement"] or columns
    return [column for column in columns if re.search("pelat|plat", column.title.lower())] or columns


def _plate_rows(table: MeasurementTable, column: Column, plate_id: str) -> list[int]:
    """Return the rows in which a column has a reading of the plate. A row with no id belongs to the one above."""
    rows = []
    current_id = plate_id
    for row in table.rows():
        id_cells = table.cells_of(row, "plate")
        if id_cells:
            current_id = id_cells[0].text
        if _has_reading(table, row, column) and _comparable(current_id) == _comparable(plate_id):
            rows.append(row)
    return rows


def _has_reading(table: MeasurementTable, row: int, column: Column) -> bool:
    cell = table.cell(row, column)
    if cell is None:
        return False
    is_merged_across = cell is table.cell(row, table.columns_of("day", "date")[0])
    # A line of a signature block has neither a figure nor a time.
    has_figure_or_time = cell.text[-1:].isdigit() or bool(table.cells_of(row, "day", "date"))
    return has_figure_or_time and not is_merged_across


def _comparable(text: str) -> str:
    """Return the words and numbers of a text between spaces, so that `SP 01` equals `SP-1`."""
    words = re.findall(r"[^\W\d_]+|[1-9]\d*|0(?!\d)", text.lower())
    return f" {' '.join(words)} "


def _mentions(text: str, plate_id: str) -> bool:
    return _comparable(plate_id) in _comparable(text)


def _names_any_plate(text: str) -> bool:
    return bool(re.search(_PLATE_ID, text.lower()))


def _settlements(series: _Series) -> list[float]:
    """Return the settlement in each row. Levels are turned into the plate's fall since its first reading."""
    holds_levels = series.column.kind == "level"
    if series.column.kind is None:
        holds_levels = bool(re.search("elev|level", series.table.text_above))
    if not holds_levels:
        return _figures(series, SETTLEMENT, example_unit="mm")
    rod_tops = _figures(series, _LEVEL, example_unit="m")
    plate_levels = [top - length for top, length in zip(rod_tops, _rod_lengths(series), strict=True)]
    return [plate_levels[0] - level for level in plate_levels]


def _figures(series: _Series, quantity: Quantity, example_unit: str) -> list[float]:
    unit = series.table.stated_unit(series.column, example_unit)
    return [series.table.figure(row, series.column, quantity, unit) or 0.0 for row in series.rows]


def _lengths_beside(series: _Series, kind: str, quantity: Quantity) -> list[float | None]:
    """Return the lengths in this plate's column of a kind, or else in the column that all the plates share."""
    columns = series.table.columns_of(kind)
    plate_columns = [column for column in columns if _mentions(column.title, series.plate_id)]
    shared_columns = [column for column in columns if not _names_any_plate(column.title)]
    usable_columns = plate_columns or shared_columns
    if not usable_columns:
        return [None] * len(series.rows)
    return [series.table.length(row, usable_columns[0], quantity) for row in series.rows]


def _rod_lengths(series: _Series) -> list[float]:
    """Return the length of the rod whose top is levelled, as each row states it or adds to it."""
    stated_lengths = _lengths_beside(series, "rod", _ROD_LENGTH)
    extensions = _lengths_beside(series, "extension", _ROD_LENGTH)
    lengths = []
    length = 0.0
    for stated_length, extension in zip(stated_lengths, extensions, strict=True):
        if stated_length is not None:
            length = stated_length
        elif extension is not None:
            length += extension
        lengths.append(length)
    return lengths


def _fill_heights(series: _Series) -> list[float | None]:
    """Return the fill's height in each row. Levels of the fill count from the first that is given."""
    if series.table.columns_of("fill"):
        return _lengths_beside(series, "fill", FILL_HEIGHT)
    levels = _lengths_beside(series, "fill level", _LEVEL)
    first_level = next((level for level in levels if level is not None), 0.0)
    return [level and max(level - first_level, 0.0) for level in levels]
