"""Gives the measurements as the report plots them, and the day on which the plates will meet given limits."""

from typing import TypedDict

import numpy as np
from numpy.typing import ArrayLike

from kokoh.calc.axes import PLATE
from kokoh.calc.design import design
from kokoh.calc.measured import cores, plates
from kokoh.calc.measured.steady import asaoka_line, each_plate, steady
from kokoh.calc.settlement.creep import MM_A_METRE
from kokoh.calc.tracing.calculation import Calculation
from kokoh.schemas.lines import Array
from kokoh.schemas.result import Line, PlatePlot
from kokoh.schemas.units import DAYS_A_YEAR

_LONGEST_WAIT = 10 * DAYS_A_YEAR
"""The search for a day looks this far past the last reading."""
_LEAST_DAYS_AHEAD = 60
"""A fitted curve is drawn on for as long again as its readings, and for at least this many days."""
_CURVE_POINTS = 40


class MeasuredPlots(TypedDict):
    """The fields of a drawing that show measurements."""

    plates: tuple[PlatePlot, ...]
    cores: Line


def _fitted_settlement(plate: Calculation, days: Array) -> Array:
    """Return the settlement on those days by Asaoka's curve through the last reading."""
    readings = plate[steady]
    final = plate[plates.plate_final].value
    to_come = final - readings.settlements[-1]
    return np.asarray(final - to_come * np.exp(-plate[asaoka_line].decay * (days - readings.days[-1])))


def _days_that_meet(plate: Calculation, share: float, rate: float) -> Array:
    """Return the days to come on which one plate is over that share and under that rate."""
    days = plate[steady].days[-1] + np.arange(_LONGEST_WAIT)
    final = plates.permanent(plate, plate[plates.plate_final]).value
    creep = plates.creep_by(plate, days)
    primary = _fitted_settlement(plate, days)
    settled = primary + creep - creep[0]
    total = final + plate[plates.plate_creep].value
    primary_next_year = np.maximum(final - primary, 0) * -np.expm1(-plate[plates.plate_decay].value)
    creep_next_year = plates.creep_by(plate, days + DAYS_A_YEAR) - creep
    rates = MM_A_METRE * (primary_next_year + creep_next_year)
    return np.asarray(days[(settled > share * total) & (rates < rate)])


def day_of(calc: Calculation, share: float = 0.0, rate: float = np.inf) -> float | None:
    """Return the first day on which every plate has that share and is under that rate, or None if it is too far off."""
    days_by_plate = [_days_that_meet(plate, share, rate) for plate in each_plate(calc)]
    if any(days.size == 0 for days in days_by_plate):
        return None
    return max(float(days[0]) for days in days_by_plate)


def _line(xs: ArrayLike, ys: ArrayLike) -> Line:
    return tuple(map(tuple, np.column_stack([xs, ys]).round(4).tolist()))


def _plate_plot(plate: Calculation) -> PlatePlot:
    # A plate is plotted even where there is no fill, for which `record` would have none.
    readings = design(plate).setting.measured.records[plate.number(PLATE) - 1]
    heights = zip(readings.days, readings.heights, strict=True)
    plot = PlatePlot(
        id=readings.plate.id,
        readings=_line(readings.days, readings.settlements),
        fill=tuple((day, height) for day, height in heights if height is not None),
    )
    if not plate.has(plates.plate_final):
        return plot
    first_day, last_day = plate[steady].days[0], readings.days[-1]
    days = np.linspace(first_day, last_day + max(last_day - first_day, _LEAST_DAYS_AHEAD), _CURVE_POINTS)
    earlier, later = plate[asaoka_line].pairs.T
    fit = _line(days, _fitted_settlement(plate, days))
    return plot.model_copy(update={"fit": fit, "asaoka": _line(earlier, later)})


def _core_plot(calc: Calculation) -> Line:
    if not design(calc).setting.measured.cores or not calc.has(cores.counted_cores):
        return ()
    counted = calc[cores.counted_cores]
    return _line([core.strength for core in counted], [core.depth or 0.0 for core in counted])


def measured_plots(calc: Calculation) -> MeasuredPlots:
    """Return the plot of each plate, and the strengths of the cores against their depths."""
    return MeasuredPlots(cores=_core_plot(calc), plates=tuple(map(_plate_plot, each_plate(calc))))
