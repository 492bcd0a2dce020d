"""Puts a plate's readings in order: days from day 0, settlement downwards, and a rod's extension taken out."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from kokoh.intake.measurements.plate_files import LEAST_EXTENSION, PlateReading
from kokoh.schemas import limits
from kokoh.schemas.measurements import Plate, Record
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

# By scatter, a plate may seem to rise by this height, or by this share of its greatest settlement so far.
_SCATTER = 0.03  # m
_SCATTER_SHARE = 0.1

_MIXED = Text(
    "Some readings have a day and others a date. Give `start_date`, or the same kind for all.",
    "Sebagian bacaan memakai hari dan sebagian tanggal. Isikan `start_date`, atau samakan semuanya.",
)
_OUT_OF_ORDER = Text(
    "This reading is earlier than the one before it. Check its day or date.",
    "Bacaan ini lebih awal daripada bacaan sebelumnya. Periksa hari atau tanggalnya.",
)
_RISES = Text(
    "The plate rises by {rise} m here. If its rod was extended, give a reading of the same day before and after, or "
    "a column Rod length. If these are levels, head them Level. Settlement counts from the start, not from the last "
    "reading.",
    "Pelat naik {rise} m di sini. Bila pipanya disambung, berikan bacaan sebelum dan sesudahnya pada hari yang sama, "
    "atau kolom Panjang pipa. Bila ini elevasi, beri judul Elevasi. Penurunan dihitung dari awal, bukan dari bacaan "
    "sebelumnya.",
)
_TOO_MANY = Text("A plate may have {n} readings. Thin them out.", "Satu pelat paling banyak {n} bacaan. Kurangilah.")


class _TimedReading(NamedTuple):
    day: float
    reading: PlateReading


def record_of(plate: Plate, readings: Sequence[PlateReading], start: date | None) -> Record:
    """Return a plate's record, with one reading for each day. `start` is the date of the design's day 0."""
    if len(readings) > limits.READINGS:
        raise InputError([readings[limits.READINGS].problem(_TOO_MANY.format(n=limits.READINGS))])
    is_on_schedule = start is not None or all(reading.day is not None for reading in readings)
    if not is_on_schedule:
        start = _earliest_date(readings)
    timed = _oldest_first([_TimedReading(_day_of(reading, start), reading) for reading in readings])
    readings_by_day = _without_extensions(timed)
    daily_readings = list(readings_by_day.values())
    settlements = _positive_downwards([reading.settlement for reading in daily_readings])
    _refuse_a_rise(daily_readings, settlements)
    return Record(
        plate=plate,
        days=tuple(readings_by_day),
        settlements=tuple(settlements),
        heights=tuple(reading.fill_height for reading in daily_readings),
        start=start,
        is_on_schedule=is_on_schedule,
    )


def _earliest_date(readings: Sequence[PlateReading]) -> date:
    dates = []
    for reading in readings:
        if reading.date is None:
            raise InputError([reading.problem(_MIXED)])
        dates.append(reading.date)
    return min(dates)


def _day_of(reading: PlateReading, start: date | None) -> float:
    if reading.date and start:
        return float((reading.date - start).days)
    return reading.day or 0.0


def _oldest_first(timed: list[_TimedReading]) -> list[_TimedReading]:
    """Return the readings reversed if they were typed with the newest first."""
    never_advances = all(above.day >= below.day for above, below in pairwise(timed))
    if never_advances and timed[0].day > timed[-1].day:
        return timed[::-1]
    return timed


def _without_extensions(timed: list[_TimedReading]) -> dict[float, PlateReading]:
    """Return the last reading of each day, with every extension of the rod taken out of its settlement."""
    readings_by_day = {timed[0].day: timed[0].reading}
    correction = 0.0
    for previous, (day, reading) in pairwise(timed):
        if day < previous.day:
            raise InputError([reading.problem(_OUT_OF_ORDER)])
        jump = previous.reading.settlement - reading.settlement
        if day == previous.day and abs(jump) > LEAST_EXTENSION:
            correction += jump
        readings_by_day[day] = replace(reading, settlement=reading.settlement + correction)
    return readings_by_day


def _positive_downwards(settlements: list[float]) -> list[float]:
    """Return the settlements with their signs turned if the site writes settlement as negative."""
    if max(settlements) <= _SCATTER and -min(settlements) > max(settlements):
        settlements = [-settlement for settlement in settlements]
    # Adding zero turns −0.0 into 0.0.
    return [round(settlement, 6) + 0.0 for settlement in settlements]


def _refuse_a_rise(readings: list[PlateReading], settlements: list[float]) -> None:
    greatest_so_far = 0.0
    for reading, settlement in zip(readings, settlements, strict=True):
        rise = greatest_so_far - settlement
        if rise > max(_SCATTER, _SCATTER_SHARE * greatest_so_far):
            raise InputError([reading.problem(_RISES.format(rise=rise))])
        greatest_so_far = max(greatest_so_far, settlement)
