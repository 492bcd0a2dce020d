"""Reads the days and the dates of a settlement plate's readings."""

import re
from datetime import date, timedelta

from kokoh.intake.account import Statement
from kokoh.intake.grid import Cell
from kokoh.intake.measurements.columns import Column, MeasurementTable
from kokoh.schemas.dates import date_of
from kokoh.schemas.measurements import DAY
from kokoh.schemas.problems import InputError, UnreadableError
from kokoh.schemas.text import Text

_EXCEL_DAY_0 = date(1899, 12, 30)
_EXCEL_SERIAL_DAY = re.compile(r"[3-7]\d{4}")
_CLOCK = re.compile(r"\d\d?:\d\d(:\d\d)?|(0\d|1\d|2[0-3])\.[0-5]\d")

_TIME_TWICE = Text("days against dates", "hari terhadap tanggal")
_COUNTED = Text(
    "the column of time counts {n} days from the first reading", "kolom waktu menghitung {n} hari sejak bacaan pertama"
)
_PASSED = Text("the dates count {n}", "tanggalnya menunjukkan {n}")
_MEND_TIME = Text(
    "Mend the row or the unit, or mark one of the columns `unread` in the mapping.",
    "Perbaiki baris atau satuannya, atau tandai salah satu kolom `unread` dalam pemetaan.",
)


def days_in(table: MeasurementTable, rows: list[int]) -> list[float | None]:
    """Return the day of each row. Beside dates, a column with no plain figures holds weekdays or the time of day."""
    columns = table.columns_of("day")
    has_dates = bool(table.columns_of("date"))
    if has_dates:
        columns = [column for column in columns if _counts_time(table, column, rows)]
    column = table.sole(columns)
    if column is None:
        return [None] * len(rows)
    # Beside dates the unit may go unsaid, since the dates bear it out.
    unit = column.entry.unit or "days"
    if not has_dates and not _names_its_unit(table.cell(rows[0], column)):
        unit = table.stated_unit(column, example="days")
    return [table.figure(row, column, DAY, unit) for row in rows]


def _counts_time(table: MeasurementTable, column: Column, rows: list[int]) -> bool:
    cells = [table.cell(row, column) for row in rows]
    return any(cell and cell.text[-1:].isdigit() and not _CLOCK.fullmatch(cell.text) for cell in cells)


def _names_its_unit(cell: Cell | None) -> bool:
    return cell is not None and bool(re.fullmatch(r"[\d.,]+ ?[a-z]+", cell.text))


def hold_days_against_dates(
    table: MeasurementTable, rows: list[int], days: list[float | None], dates: list[date | None]
) -> None:
    """Refuse a count of days that does not advance as the dates beside it do."""
    timed = [(row, day, on) for row, day, on in zip(rows, days, dates, strict=True) if day is not None and on]
    for row, day, on in timed[1:]:
        _, first_day, first_date = timed[0]
        counted, passed = day - first_day, float((on - first_date).days)
        agrees = table.account.hold(
            _TIME_TWICE,
            Statement(counted, _COUNTED.format(n=counted)),
            Statement(passed, _PASSED.format(n=passed)),
            tolerance=1.0,
            cure=_MEND_TIME,
            place=table.place(row, table.columns_of("date")[0]),
        )
        if not agrees:
            return


def dates_in(table: MeasurementTable, rows: list[int]) -> list[date | None]:
    """Return the date of each row. The day comes first, unless only the month first gives dates in order."""
    column = table.sole(table.columns_of("date"))
    if column is None:
        return [None] * len(rows)
    table.used.add(column.number)
    for month_first in (False, True):
        try:
            dates = _dates(table, column, rows, month_first=month_first)
        except InputError:
            continue
        if _are_in_order(dates):
            return dates
    return _dates(table, column, rows, month_first=False)


def _dates(table: MeasurementTable, column: Column, rows: list[int], month_first: bool) -> list[date | None]:
    dates = []
    for row in rows:
        try:
            dates.append(_date_in(table.cell(row, column), month_first))
        except UnreadableError as error:
            raise InputError([table.problem(row, column, error.message)]) from None
    return dates


def _date_in(cell: Cell | None, month_first: bool) -> date | None:
    if cell is None:
        return None
    if isinstance(cell.content, float | str) and _EXCEL_SERIAL_DAY.fullmatch(cell.text):
        return _EXCEL_DAY_0 + timedelta(days=int(cell.text))
    return date_of(cell.date or cell.text, month_first)


def _are_in_order(dates: list[date | None]) -> bool:
    """Return whether the dates run one way, either forwards or backwards."""
    known_dates = [day for day in dates if day]
    return known_dates in (sorted(known_dates), sorted(known_dates, reverse=True))
