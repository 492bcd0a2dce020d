"""Reads the days and the dates of a settlement plate's readings."""

import re
from datetime import date, timedelta

from kokoh.intake.grid import Cell
from kokoh.intake.measurements.columns import Column, MeasurementTable
from kokoh.schemas.dates import date_of
from kokoh.schemas.measurements import DAY
from kokoh.schemas.problems import InputError, UnreadableError

_EXCEL_DAY_0 = date(1899, 12, 30)
_EXCEL_SERIAL_DAY = re.compile(r"[3-7]\d{4}")


def days_in(table: MeasurementTable, rows: list[int]) -> list[float | None]:
    """Return the day of each row. Beside dates, a column `Hari` with no figures holds the days of the week."""
    has_dates = bool(table.columns_of("date"))
    for column in table.columns_of("day"):
        cells = [table.cell(row, column) for row in rows]
        has_figures = any(cell and cell.text[-1:].isdigit() for cell in cells)
        if has_figures or not has_dates:
            return [table.figure(row, column, DAY, "days") for row in rows]
    return [None] * len(rows)


def dates_in(table: MeasurementTable, rows: list[int]) -> list[date | None]:
    """Return the date of each row. The day comes first, unless only the month first gives dates in order."""
    columns = table.columns_of("date")
    if not columns:
        return [None] * len(rows)
    for month_first in (False, True):
        try:
            dates = _dates(table, columns[0], rows, month_first=month_first)
        except InputError:
            continue
        if _are_in_order(dates):
            return dates
    return _dates(table, columns[0], rows, month_first=False)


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
