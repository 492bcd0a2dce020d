"""Gives the curves of the report's charts of stress and settlement, by name."""

import numpy as np
from numpy.typing import ArrayLike

from kokoh.calc import given
from kokoh.calc.scenarios import under
from kokoh.calc.section.built import cross_section, treatments
from kokoh.calc.settlement.comparison import across_the_road
from kokoh.calc.settlement.compression import carried_share
from kokoh.calc.settlement.creep import last_day
from kokoh.calc.settlement.loading import stress_under, vertical
from kokoh.calc.settlement.schedule import schedule
from kokoh.calc.settlement.sinking import history
from kokoh.calc.tracing.calculation import Calculation, intermediate
from kokoh.schemas.lines import Array
from kokoh.schemas.result import Line

_POINTS_A_LAYER = 6


def _line(xs: ArrayLike, ys: ArrayLike) -> Line:
    return tuple(
        zip((np.round(np.array(xs), 3) + 0.0).tolist(), (np.round(np.array(ys), 5) + 0.0).tolist(), strict=True)
    )


@intermediate()
def stress_curves(calc: Calculation) -> dict[str, Line]:
    """These are the present, the past and the final effective stress against depth."""
    profile = calc[vertical].profile
    depths, present, past = [], [], []
    for layer in profile.sublayers:
        depth = np.linspace(layer.top, layer.bottom, _POINTS_A_LAYER)
        depths.append(depth)
        present.append(carried_share(layer.properties) * profile.effective_stress(depth))
        past.append(carried_share(layer.properties) * profile.preconsolidation(layer.properties, depth))
    depth = np.concatenate(depths)
    return {
        "stress_present": _line(np.concatenate(present), depth),
        "stress_past": _line(np.concatenate(past), depth),
        "stress_final": _line(profile.effective_stress(depth) + stress_under(calc, None)(depth), depth),
    }


def _in_time(calc: Calculation, days: Array, figures: Array) -> Line:
    is_shown = days <= last_day(calc) + 1
    return _line(days[is_shown], figures[is_shown])


def _fill_by_height(calc: Calculation) -> Line:
    model = calc[cross_section]
    points, height = [], 0.0
    for stage in model.stages:
        points.append((stage.start, height))
        height = round(model.height_of(stage), 6)
        points.append((stage.end, height))
    return (*points, (max(last_day(calc), model.stages[-1].end), height))


@intermediate()
def time_curves(calc: Calculation) -> dict[str, Line]:
    """These are the settlement and the fill against time. Fill that is given by thickness also has its sinking top."""
    state = calc[history]
    curves = {"settlement": _in_time(calc, state.days, state.settlement)}
    if calc[given.has_thicknesses]:
        thicknesses = calc[schedule].thicknesses
        curves["fill"] = _in_time(calc, state.days, thicknesses)
        curves["fill_top"] = _in_time(calc, state.days, thicknesses - state.settlement)
    else:
        curves["fill"] = _fill_by_height(calc)
    if calc[treatments] and under(calc, "untreated").has(history):
        untreated = under(calc, "untreated")[history]
        curves["settlement_untreated"] = _in_time(calc, untreated.days, untreated.settlement)
    return curves


@intermediate()
def road_curves(calc: Calculation) -> dict[str, Line]:
    """These are the total and the residual settlement across the road."""
    rows = calc[across_the_road]
    xs = [row.x for row in rows]
    return {
        "total_across": _line(xs, [row.total for row in rows]),
        "residual_across": _line(xs, [row.residual for row in rows]),
    }
