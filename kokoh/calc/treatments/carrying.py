"""Columns and capped piles take the fill down to their tips, from where its load spreads with depth."""

import numpy as np

from kokoh.calc.effects import Reach, Stress
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.dimensions import load_on_fill
from kokoh.calc.tracing.calculation import Calculation
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array


def carried_stress(reach: Reach, calc: Calculation, x: float, height: float | None, sunk_fill_load: float) -> Stress:
    """Return the added stress on the vertical at x, with the traffic.

    Down to the tips it is the load over that vertical. Below them it is the greatest load, which spreads with depth.
    """
    model = calc[cross_section]
    tips = reach.depth_at(x)
    weight = model.weight_at(height)
    heaviest = max(float(weight.ys.max()), LENGTH_TOLERANCE)
    other_loads = 0.0
    if calc.has(load_on_fill):
        other_loads = calc[load_on_fill].value
    share_placed = min(1.0, float(model.fill_at(height).ys.max() / model.shape.fill.ys.max()))
    on_fill = (model.embankment.surcharge + other_loads + sunk_fill_load) * share_placed
    besides_fill = on_fill + max(model.excavation_weight(x), 0.0)
    above_tips = weight(x) + besides_fill
    at_tips = heaviest + besides_fill
    width = max(weight.area(weight.xs[0], weight.xs[-1]) / heaviest, LENGTH_TOLERANCE)

    def stress(depth: Array) -> Array:
        return np.where(depth <= tips, above_tips, at_tips * width / (width + np.abs(depth - tips)))

    return stress
