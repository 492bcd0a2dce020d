"""Puts a plate's readings in order: days from day 0, settlement downwards, and a rod's extension taken out."""

from collections.abc import Sequence
from datetime import date
from itertools import pairwise

from kokoh.intake.measurements.plate_files import Reading
from kokoh.schemas import limits
from kokoh.schemas.measurements import Plate, Record
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_SCATTER, _SCATTER_SHARE, _EXTENSION = 0.03, 0.1, 0.1
"""A reading may lie that far, or that share, above the lowest so far. Two of one day that far apart are a joint."""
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


def record_of(plate: Plate, readings: Sequence[Reading], start: date | None) -> Record:
    if len(readings) > limits.READINGS:
        raise InputError([readings[limits.READINGS].placed(_TOO_MANY.format(n=limits.READINGS))])
    has_days, dates = all(one.day is not None for one in readings), [one.date for one in readings if one.date]
    if not (has_days or start or len(dates) == len(readings)):
        raise InputError([next(one for one in readings if not one.date).placed(_MIXED)])
    first = start or (None if has_days else min(dates))
    timed = [(float((one.date - first).days) if one.date and first else one.day or 0.0, one) for one in readings]
    timed = timed[::-1] if all(a[0] >= b[0] for a, b in pairwise(timed)) and timed[0][0] > timed[-1][0] else timed
    by_day, shift = {timed[0][0]: timed[0][1]}, 0.0
    figures = {timed[0][0]: timed[0][1].settlement}
    for (before, last), (day, one) in pairwise(timed):
        if day < before:
            raise InputError([one.placed(_OUT_OF_ORDER)])
        if day == before and abs(one.settlement - last.settlement) > _EXTENSION:
            shift += last.settlement - one.settlement
        by_day[day], figures[day] = one, one.settlement + shift
    sign = -1 if max(figures.values()) <= _SCATTER and -min(figures.values()) > max(figures.values()) else 1
    settlements, lowest = [round(sign * one, 6) + 0.0 for one in figures.values()], 0.0
    for one, settled in zip(by_day.values(), settlements, strict=True):
        if lowest - settled > max(_SCATTER, _SCATTER_SHARE * lowest):
            raise InputError([one.placed(_RISES.format(rise=lowest - settled))])
        lowest = max(lowest, settled)
    heights = tuple(one.height for one in by_day.values())
    return Record(plate, tuple(by_day), tuple(settlements), heights, first, has_days or bool(start))
