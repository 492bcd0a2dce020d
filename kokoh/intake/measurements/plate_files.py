"""Reads one plate from a site's own table, which has a column, a worksheet or some rows for each plate."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from datetime import date
from functools import partial
from itertools import accumulate, pairwise
from math import inf
from typing import NamedTuple

from kokoh.intake.account import Statement
from kokoh.intake.measurements.columns import OTHER, Column, MeasurementTable, TableKind, role_by_patterns
from kokoh.intake.measurements.plate_times import dates_in, days_in, hold_days_against_dates
from kokoh.schemas.fields import Quantity
from kokoh.schemas.measurements import FILL_HEIGHT, SETTLEMENT
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.text import Text, quoted

_PLATE_ID = r"(?<![a-z])(?:sp|pp|pl|p|plate|pelat|plat)[-_. ]*0*(\d+)"
_PATTERNS = {
    OTHER: r"selisih|harian|kecepatan|laju|\brate|increment|delta|δ|interval|selang|keterangan|remark|/ ?(hari|day)|"
    r"^no\.?$",
    "date": r"tanggal|tgl|\bdate",
    "day": r"\bhari\b|\bdays?\b|waktu|\btime|\b(jam|minggu|bulan) ke|\b(hours|weeks?|months?)\b",
    "fill_level": r"(elev|level).*(timbunan|fill|embankment)|(timbunan|fill|embankment).*(elev|level)",
    "fill_height": r"^(?!penurunan|settlement).*(timbunan|\bfill|urugan|surcharge|preload|embankment)",
    "extension": r"sambung|penambahan|perpanjangan|extension",
    "rod": r"panjang|length",
    "level": r"elev|level",
    "settlement": r"penurunan|settlement|kumulatif|cumulative",
    "plate": r"^(no\.? |nomor |id |kode )?(pelat|plat|plate|titik|sp|alat|instrumen)( id| no\.?)?$",
}
_NOT_MEASURED = re.compile(
    r"predi[kc]|forecast|rencana|planned|desain|design|target|estima|perkiraan|prakiraan|ramalan|th?eor|hitung|"
    r"calculated|computed|expected|analis|asaoka|h[iy]perbol|plaxis",
    re.IGNORECASE,
)
"""A column with one of these words holds what was planned or computed, so it is not read unless the user says so."""
_UNITS = {"date": "", "day": "days", "plate": ""} | dict.fromkeys(
    ("settlement", "level", "fill_height", "fill_level", "rod", "extension"), "m"
)
_READING_ROLES = ("settlement", "level")
_REPEAT_TOLERANCE = 0.005  # m
LEAST_EXTENSION = 0.1  # m
"""A rod's top that rises by more than this between two readings has been extended."""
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
_WHICH_FILL = Text(
    "No column gives the height of the fill, and {title} was not understood. In the mapping give it `fill_height`, "
    "`fill_level` or `unread`.",
    "Tidak ada kolom tinggi timbunan, dan {title} tidak dipahami. Dalam pemetaan tetapkan `fill_height`, "
    "`fill_level`, atau "
    "`unread`.",
)
_TWICE = Text("settlement against another column", "penurunan terhadap kolom lain")
_SETTLES = Text("{title} gives {n} m", "{title} menunjukkan {n} m")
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


def plate_table(plate_ids: Collection[str]) -> TableKind:
    """Return the kind of table that holds the readings of these plates."""
    return TableKind(_UNITS, needed=("date", "day"), role_of=partial(_role_of, plate_ids))


def _role_of(plate_ids: Collection[str], title: str, text_above: str) -> str | None:
    """Return a column's role. A column of readings may be headed by nothing but its plate's id."""
    if _NOT_MEASURED.search(title):
        return None
    role = role_by_patterns(title, _PATTERNS)
    if role is None and (_names_any_plate(title) or any(_mentions(title, plate_id) for plate_id in plate_ids)):
        return "level" if re.search("elev|level", text_above) else "settlement"
    return role


def readings_of(tables: list[MeasurementTable], plate_id: str, is_alone: bool) -> list[PlateReading]:
    """Return a plate's readings in the file's order. A plate that is alone in using a file need not be named in it."""
    series = _series_of(tables, plate_id, is_alone)
    table = series.table
    settlements = _settlements(series)
    days = days_in(table, series.rows)
    dates = dates_in(table, series.rows)
    hold_days_against_dates(table, series.rows, days, dates)
    fill_heights = _fill_heights(series)
    table.used.update(column.number for column in table.columns_of("plate"))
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


def _series_of(tables: list[MeasurementTable], plate_id: str, is_alone: bool) -> _Series:
    """Return the one series that is this plate's, or raise `InputError` if there is none or there are several."""
    if not any(table.columns_of(*_READING_ROLES) for table in tables):
        raise InputError.of(_NO_TABLE)
    candidates = [series for table in tables for series in _candidates(table, plate_id)]
    named = [series for series in candidates if series.is_named]
    if named or not is_alone:
        candidates = named
    if len(candidates) > 1 and all(series.table is candidates[0].table for series in candidates):
        return _agreed_series(candidates)
    if len(candidates) != 1:
        raise InputError.of(_NOT_ONE.format(n=len(candidates), id=quoted(plate_id)))
    return candidates[0]


def _agreed_series(rivals: list[_Series]) -> _Series:
    """Return the series that the user has chosen, or that all its rivals bear out. Otherwise ask the user."""
    table = rivals[0].table
    entries = [series.column.entry for series in rivals]
    chosen = [
        series for series in rivals if table.account.answer(series.column.title, series.column.entry.place).read_as
    ]
    if len(chosen) == 1:
        return chosen[0]
    # A settlement is preferred to a level, and a running total to the steps that it sums.
    rivals = sorted(rivals, key=lambda series: (series.column.role == "level", -max(map(abs, _settlements(series)))))
    for other in rivals[1:]:
        disagreement = _disagreement(rivals[0], other)
        if disagreement:
            question = table.account.rivalry("settlement", entries).problems[0].message
            raise InputError([table.problem(table.title_row, other.column, disagreement + question)])
    return rivals[0]


def _disagreement(series: _Series, other: _Series) -> Text | None:
    """Return how two series differ, unless the other gives the same falls, or the steps from reading to reading."""
    settlements = dict(zip(series.rows, map(abs, _settlements(series)), strict=True))
    others = dict(zip(other.rows, _settlements(other), strict=True))
    rows = [row for row in settlements if row in others] or series.rows[:1]
    falls = [settlements[row] - settlements[rows[0]] for row in rows]
    values = [others.get(row, inf) for row in rows]
    steps = [later - earlier for earlier, later in pairwise(values)]
    if other.column.role == "level":
        # A level jumps where its rod is extended, and says nothing of that step.
        fall_steps = [later - earlier for earlier, later in pairwise(falls)]
        steps = [fall if step < -LEAST_EXTENSION else step for step, fall in zip(steps, fall_steps, strict=True)]
    comparisons = []
    for other_steps in (steps, values[1:]):
        other_falls = map(abs, accumulate(other_steps, initial=0.0))
        comparisons.append(max(zip(map(abs, falls), other_falls, strict=True), key=_difference))
    fall, other_fall = comparisons[0]
    if _difference(comparisons[1]) <= _REPEAT_TOLERANCE:
        fall, other_fall = comparisons[1]
    return series.table.account.compare(
        _TWICE,
        Statement(fall, _SETTLES.format(title=quoted(series.column.title), n=fall)),
        Statement(other_fall, _SETTLES.format(title=quoted(other.column.title), n=other_fall)),
        tolerance=_REPEAT_TOLERANCE,
    )


def _difference(falls: tuple[float, float]) -> float:
    first, second = falls
    return abs(first - second)


def _candidates(table: MeasurementTable, plate_id: str) -> list[_Series]:
    """Return each series of a table that may be this plate's."""
    columns = [column for column in table.columns_of(*_READING_ROLES) if _mentions(column.title, plate_id)]
    is_named = bool(columns)
    if not columns:
        caption = f"{table.grid.name} {table.text_above}"
        is_named = bool(table.columns_of("plate")) or _mentions(caption, plate_id)
        if not is_named and _names_any_plate(caption):
            return []
        columns = [column for column in table.columns_of("settlement", "level") if not _names_any_plate(column.title)]
    candidates = [
        _Series(plate_id, table, column, rows=_plate_rows(table, column, plate_id), is_named=is_named)
        for column in columns
    ]
    return [series for series in candidates if series.rows]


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
    if series.column.role != "level":
        return _figures(series, SETTLEMENT, example_unit="mm")
    rod_tops = _figures(series, _LEVEL, example_unit="m")
    plate_levels = [top - length for top, length in zip(rod_tops, _rod_lengths(series), strict=True)]
    return [plate_levels[0] - level for level in plate_levels]


def _figures(series: _Series, quantity: Quantity, example_unit: str) -> list[float]:
    unit = series.table.stated_unit(series.column, example_unit)
    return [series.table.figure(row, series.column, quantity, unit) or 0.0 for row in series.rows]


def _lengths_beside(series: _Series, role: str, quantity: Quantity) -> list[float | None]:
    """Return the lengths in this plate's column of a role, or else in the column that all the plates share."""
    columns = series.table.columns_of(role)
    plate_columns = [column for column in columns if _mentions(column.title, series.plate_id)]
    shared_columns = [column for column in columns if not _names_any_plate(column.title)]
    column = series.table.sole(plate_columns or shared_columns)
    if column is None:
        return [None] * len(series.rows)
    return [series.table.length(row, column, quantity) for row in series.rows]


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
    if series.table.columns_of("fill_height"):
        return _lengths_beside(series, "fill_height", FILL_HEIGHT)
    if not series.table.columns_of("fill_level"):
        _ask_about_unknown_lengths(series.table)
    levels = _lengths_beside(series, "fill_level", _LEVEL)
    first_level = next((level for level in levels if level is not None), 0.0)
    return [None if level is None else max(level - first_level, 0.0) for level in levels]


def _is_a_forecast(column: Column) -> bool:
    return bool(_NOT_MEASURED.search(column.title)) and not re.search("timbunan|fill", column.title, re.IGNORECASE)


def _ask_about_unknown_lengths(table: MeasurementTable) -> None:
    """Ask about a column in metres that may be the fill, since without it the fill is taken to be as designed."""
    for column in table.columns:
        if (
            column.is_unknown
            and column.entry.sample
            and column.entry.unit in ("m", "cm")
            and not _is_a_forecast(column)
        ):
            message = _WHICH_FILL.format(title=quoted(column.title))
            table.account.ask([column.entry], message, table.place(table.title_row, column))
