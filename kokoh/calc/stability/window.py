"""Says which masses count in an earthquake: those that take the road, and do not run far out under level ground.

A horizontal force can slide level ground of any length. With no such limit, the critical surface on deep clay runs
hundreds of metres into the field, and its factor says nothing of the road.
"""

from math import inf

import numpy as np

from kokoh.calc.design import note, parameter
from kokoh.calc.section.built import cross_section
from kokoh.calc.slope.slope import Window
from kokoh.calc.tracing.calculation import Calculation
from kokoh.schemas.shape import Span


def slopes_of(calc: Calculation) -> list[Span]:
    """Return the stretches of the top, fill or ground, that are steep and high enough to be slopes."""
    top = calc[cross_section].shape.top
    ruling = parameter(calc, "seismic_masses")
    is_steep = np.abs(np.diff(top.ys)) > ruling["slope_gradient"] * np.diff(top.xs)
    return [span for span in top.runs(is_steep) if np.ptp(top.between(*span).ys) >= ruling["slope_height"]]


def _soft_depth(calc: Calculation, x: float) -> float:
    """Return the depth at x to the base of the last layer that does not start out firm."""
    firm_strength = parameter(calc, "firm_strength")
    sublayers = calc[cross_section].profile(x).sublayers
    return max((layer.bottom for layer in sublayers if not layer.reaches(firm_strength, layer.top)), default=0.0)


def _reach_from(calc: Calculation, foot: float) -> float:
    """Return how far from the foot of a slope a mass may end under level ground, which is 2·(H + D)."""
    shape = calc[cross_section].shape
    road_level = shape.top(sum(shape.crest) / 2)
    height = abs(road_level - shape.top(foot))
    ruling = parameter(calc, "seismic_masses")
    return float(ruling["reach"] * max(height + _soft_depth(calc, foot), ruling["slope_height"]))


def road_window(calc: Calculation) -> Window | None:
    """Return the window of the masses that take the road. With no embankment there is none, and every mass counts."""
    span = calc[cross_section].shape.span
    if span is None:
        return None
    note(calc, "seismic_masses")
    feet = [*span, *(x for slope in slopes_of(calc) for x in slope)]
    start = min(foot - _reach_from(calc, foot) for foot in feet)
    end = max(foot + _reach_from(calc, foot) for foot in feet)
    taken = min(parameter(calc, "seismic_masses")["taken"], (span[1] - span[0]) / 4)
    return Window(start, end, taken_start=span[0] + taken, taken_end=span[1] - taken)


def bank_windows(calc: Calculation) -> list[Window]:
    """Return the window on each side of the embankment where the ground has a slope of its own."""
    span = calc[cross_section].shape.span
    if span is None:
        return []
    least_width = parameter(calc, "seismic_masses")["taken"]
    slopes = slopes_of(calc)
    windows = []
    if any(start < span[0] - least_width for start, _ in slopes):
        windows.append(Window(-inf, span[0]))
    if any(end > span[1] + least_width for _, end in slopes):
        windows.append(Window(span[1], inf))
    return windows
