"""The shear with which each row of piles holds back the soil that slides across it."""

from collections.abc import Iterator
from dataclasses import replace
from math import ceil, inf

import numpy as np

from kokoh.calc.axes import PILES
from kokoh.calc.mechanics.piles import limiting_pressure, shear_by_depth
from kokoh.calc.section.regions import GAMMA_W, PileRow, strengths, weight_above
from kokoh.calc.slope.slope import Slope
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.treatments.piles.groups import Group, has_rotted, moment_capacity
from kokoh.schemas.lines import Array

STEPS = 60
"""A pile's pressures and shears are tabulated in this many steps."""
_FEWEST_BEAMS, _MOST_BEAMS = 20, 40
_BEAMS_APART = 2.0
"""Many rows are gathered into between those numbers of beams, which are then about this many metres apart."""
_SHORTEST = 0.1


def _gathered(group: Group) -> tuple[Array, float]:
    """Return the x of the rows as they are analysed, and how many of the real rows each stands for."""
    start, end = group.reach.span
    count = min(max(2 * ceil((end - start) / _BEAMS_APART / 2), _FEWEST_BEAMS), _MOST_BEAMS)
    if len(group.xs) <= count:
        return group.xs, 1.0
    return start + (end - start) * (np.arange(count) + 0.5) / count, len(group.xs) / count


def pressures_on(slope: Slope, group: Group, x: Array, y: Array) -> Array:
    """Return the most that the soil can press on one pile or bundle, at those points."""
    ground = slope.ground(x)
    # Each end is read just inside the pile, since it may lie on the base of a layer.
    y = np.clip(y, y.min(axis=1, keepdims=True) + 1e-3, ground - 1e-3)
    cohesion, friction = strengths(slope.regions, slope.gain_span, x, y)
    stress = weight_above(slope.regions, x, y) - GAMMA_W * np.maximum(np.minimum(slope.water(x), slope.top(x)) - y, 0)
    if group.given.cap_diameter:
        stress -= replace(slope, loads=()).weight_on_ground(x)
    return limiting_pressure(ground - y, cohesion, friction, stress.clip(0.0), group.width, group.given.spacing_along)


def rows_of(calc: Calculation, slope: Slope, group: Group) -> Iterator[PileRow]:
    """Yield the group's rows, with their forces for each metre of road."""
    xs, rows_in_each = _gathered(group)
    heads, tips = group.reach.ground(xs), group.reach.tips(xs)
    if has_rotted(calc, group):
        heads = np.minimum(heads, slope.water(xs))
    levels = heads[:, None] + (tips - heads)[:, None] * np.linspace(0, 1, STEPS + 1)
    pressures = pressures_on(slope, group, np.broadcast_to(xs[:, None], levels.shape), levels)
    bundle = group.given.count or 1
    moment = bundle * calc.at(PILES, group.number)[moment_capacity].value
    shear_capacity = bundle * (group.given.shear_capacity or inf)
    per_metre = rows_in_each / group.given.spacing_along
    for x, ys, pressure in zip(xs.tolist(), levels, pressures, strict=True):
        if ys[0] - ys[-1] < _SHORTEST:
            continue
        shears = np.minimum(shear_by_depth(ys[0] - ys, pressure, moment), shear_capacity)
        yield PileRow(
            x=x,
            head=float(ys[0]),
            tip=float(ys[-1]),
            group=group.number,
            moment_capacity=moment * per_metre,
            shear_capacity=shear_capacity * per_metre,
            pressures=(pressure * per_metre).round(4),
            shears=(shears * per_metre).round(4),
        )


def piles_in_each_metre(group: Group) -> float:
    """Return how many piles or bundles an analysed row stands for, in each metre of road."""
    return _gathered(group)[1] / group.given.spacing_along
