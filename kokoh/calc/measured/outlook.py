"""The measurements as the report plots them, and the day on which the plates will meet given limits."""

from typing import Any

import numpy as np

from kokoh.calc.axes import PLATE
from kokoh.calc.design import design
from kokoh.calc.measured import cores, plates
from kokoh.calc.measured.steady import each_plate, line, record, steady
from kokoh.calc.tracing.calculation import Calculation
from kokoh.schemas.lines import Array
from kokoh.schemas.result import Line, PlatePlot
from kokoh.schemas.units import DAYS_A_YEAR

_LONGEST_WAIT = 10 * DAYS_A_YEAR


def _fitted(calc: Calculation, days: Array) -> Array:
    own, final = calc[steady], calc[plates.plate_final].value
    return np.asarray(final - (final - own.settlements[-1]) * np.exp(-calc[line].decay * (days - own.days[-1])))


def day_of(calc: Calculation, share: float = 0.0, rate: float = np.inf) -> float | None:
    """The first on which every plate has that share and is under that rate. None where it is ten years off."""
    found = []
    for one in each_plate(calc):
        days = one[steady].days[-1] + np.arange(_LONGEST_WAIT)
        final, creep = plates.permanent(one, one[plates.plate_final]).value, plates.creep_by(one, days)
        primary, total = _fitted(one, days), final + one[plates.plate_creep].value
        year = np.maximum(final - primary, 0) * -np.expm1(-one[plates.plate_decay].value)
        year += plates.creep_by(one, days + DAYS_A_YEAR) - creep
        found.append(days[(primary + creep - creep[0] > share * total) & (1000 * year < rate)])
    return max(float(days[0]) for days in found) if all(map(len, found)) else None


def _line(*columns: Any) -> Line:
    return tuple(map(tuple, np.column_stack(columns).round(4).tolist()))


def _plot(calc: Calculation) -> PlatePlot:
    own = design(calc).setting.measured.records[calc.number(PLATE) - 1]
    fill = tuple((day, height) for day, height in zip(own.days, own.heights, strict=True) if height is not None)
    plot = PlatePlot(id=own.plate.id, readings=_line(own.days, own.settlements), fill=fill)
    if not calc.has(plates.plate_final):
        return plot
    first, last = calc[steady].days[0], record(calc).days[-1]
    days = np.linspace(first, last + max(last - first, 60), 40)
    return plot.model_copy(update={"fit": _line(days, _fitted(calc, days)), "asaoka": _line(calc[line].pairs)})


def measured_plots(calc: Calculation) -> dict[str, Any]:
    tests = calc[cores.counted] if calc.has(cores.counted) else []
    found = _line(calc[cores.strengths], [one.depth or 0.0 for one in tests]) if tests else ()
    return {"plates": tuple(map(_plot, each_plate(calc))), "cores": found}
