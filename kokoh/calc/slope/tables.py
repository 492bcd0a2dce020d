"""A slope as the compiled code reads it: upright strips, each a stack of cells in which everything is linear.

A name that ends in 0, 1 or 2 is the coefficient of that power of x. `slices.pxd` declares the same records.
"""

import numpy as np

from kokoh.calc.section.regions import GAMMA_W, Trapezoids, trapezoids
from kokoh.calc.slope.slices import Slicer
from kokoh.calc.slope.slope import Slope
from kokoh.schemas.lines import Array, Polyline

_LEVEL = Polyline.level(0.0)


def slicer_for(slope: Slope) -> Slicer:
    start, end = slope.relief[0] - slope.reach - 1, slope.relief[-1] + slope.reach + 1
    parts = trapezoids(slope.regions, start, end, slope.relief, slope.water)
    gaining = [region.gained for region in slope.regions if region.gained is not None]
    gains = np.array(gaining) if gaining else np.zeros((1, 2, 2))
    reinforcements = [
        [one.level, one.start, one.end, one.strength, *one.from_start, *one.from_end] for one in slope.reinforcements
    ]
    span, rows = slope.gain_span or (0.0, 1.0), np.array(reinforcements) if reinforcements else np.zeros((0, 8))
    return Slicer(_strips(slope, parts), _cells(slope, parts), gains, span, rows, slope.kh, GAMMA_W)


def _linear(edges: Array, levels: Array) -> Array:
    """From pairs of x and pairs of levels, a row of constants and a row of slopes."""
    slopes = (levels[:, 1] - levels[:, 0]) / (edges[:, 1] - edges[:, 0])
    return np.array([levels[:, 0] - slopes * edges[:, 0], slopes])


def _pairs(edges: Array) -> Array:
    return np.stack([edges[:-1], edges[1:]], axis=1)


def _strips(slope: Slope, parts: Trapezoids) -> Array:
    sides = _pairs(parts.edges)
    middle, numbers = sides.mean(axis=1), np.arange(len(sides))
    load, bench = (
        sum((one.pressure * ((middle > one.start) & (middle < one.end)) for one in group), 0 * middle)
        for group in (slope.loads, slope.variable_loads)
    )
    first, after = (np.searchsorted(parts.strip, numbers, side) for side in ("left", "right"))
    right = np.append(parts.edges[1:-1], np.inf)
    top, water = (_linear(sides, line(sides)) for line in (slope.top, slope.water))
    return np.stack([right, first, after - 1, *top, *water, load, bench], axis=1)


def _cells(slope: Slope, parts: Trapezoids) -> Array:
    sides, regions = _pairs(parts.edges)[parts.strip], slope.regions
    materials = [(m.unit_weight, m.cohesion, m.gradient, m.friction) for m in (region.material for region in regions)]
    weight, cohesion, gradient, friction = np.round(materials, 9)[parts.region].T
    top, bottom = _linear(sides, parts.top), _linear(sides, parts.bottom)

    def of_region(lines: list[Polyline]) -> Array:
        levels = np.array([line(parts.edges) for line in lines])
        return _linear(sides, levels[parts.region[:, None], parts.strip[:, None] + np.arange(2)])

    def from_above(amounts: Array) -> Array:
        """The sum over the cells above each in its strip."""
        rank = np.arange(len(parts.strip)) - np.searchsorted(parts.strip, parts.strip)
        stacked = np.zeros((len(amounts), len(parts.edges), rank.max() + 2))
        stacked[:, parts.strip, rank + 1] = amounts
        return np.asarray(stacked.cumsum(axis=2)[:, parts.strip, rank])

    def half_square(line: Array) -> Array:
        return np.array([line[0] * line[0] / 2, line[0] * line[1], line[1] * line[1] / 2])

    stress = from_above(weight * (top - bottom)) + weight * top
    moment = from_above(weight * (half_square(top) - half_square(bottom))) + weight * half_square(top)
    strength = gradient * of_region([region.material.datum or _LEVEL for region in regions])
    strength[0] += cohesion
    gains = np.array([region.gained is not None for region in regions])
    table = np.where(gains, gains.cumsum() - 1, -1)[parts.region]
    upper, lower = of_region([region.top for region in regions]), of_region([region.bottom for region in regions])
    columns = [*bottom, weight, *stress, *moment, *strength, gradient, friction, parts.region, table, *upper, *lower]
    return np.stack(columns, axis=1)
