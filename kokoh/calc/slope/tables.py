"""Tabulates a slope for the compiled slicer, as vertical strips, each a stack of cells in which everything is linear.

The columns are those of `STRIP` and `CELL` in `slices`. A quantity that varies with x is held as its coefficients: an
array with a row for each power of x, and a column for each strip or cell.
"""

from collections.abc import Sequence

import numpy as np

from kokoh.calc.section.regions import GAMMA_W, Pressure, Trapezoids, trapezoids
from kokoh.calc.slope.slices import Slicer
from kokoh.calc.slope.slope import Slope
from kokoh.schemas.lines import Array, Polyline

_LEVEL = Polyline.level(0.0)


def slicer_for(slope: Slope) -> Slicer:
    """Return a slicer for the slope, out to a metre beyond the farthest that a surface may reach."""
    start = slope.relief[0] - slope.reach - 1
    end = slope.relief[-1] + slope.reach + 1
    verticals = [*slope.relief, *(x for stretch in slope.carried for x in (stretch.start, stretch.end))]
    cells = trapezoids(slope.regions, start, end, verticals, slope.water, *(stretch.raft for stretch in slope.carried))
    return Slicer(
        strips=_strip_rows(slope, cells),
        cells=_cell_rows(slope, cells),
        gains=_gain_tables(slope),
        gain_span=slope.gain_span or (0.0, 1.0),
        reinforcements=_reinforcement_rows(slope),
        piles=_pile_rows(slope),
        kh=slope.kh,
        water_weight=GAMMA_W,
    )


def _gain_tables(slope: Slope) -> Array:
    tables = [region.gained for region in slope.regions if region.gained is not None]
    if not tables:
        return np.zeros((1, 2, 2))
    return np.array(tables)


def _reinforcement_rows(slope: Slope) -> Array:
    if not slope.reinforcements:
        return np.zeros((0, 8))
    return np.array(
        [
            [layer.level, layer.start, layer.end, layer.strength, *layer.from_start, *layer.from_end]
            for layer in slope.reinforcements
        ]
    )


def _pile_rows(slope: Slope) -> Array:
    if not slope.piles:
        return np.zeros((0, 5))
    return np.array([[row.x, row.head, row.tip, *row.shears] for row in slope.piles])


def _carried_past(slope: Slope, cells: Trapezoids) -> Array:
    """Return the coefficients of the pressure that piles carry past each cell."""
    sides = _strip_sides(cells)[cells.strip]
    x, y = sides.mean(axis=1), (cells.top + cells.bottom).mean(axis=1) / 2
    is_passed = np.zeros(len(x), dtype=bool)
    for stretch in slope.carried:
        is_passed |= (x > stretch.start) & (x < stretch.end) & (y < slope.ground(x)) & (y > stretch.raft(x))
    coefficients = np.zeros((2, len(x)))
    if is_passed.any():
        # A load or a zone may end on a side of the strip, so the pressure is taken a little inside.
        inside = (sides + x[:, None])[is_passed] / 2
        coefficients[:, is_passed] = _linear(inside, slope.weight_on_ground(inside.ravel()).reshape(-1, 2))
    return coefficients


def _strip_sides(cells: Trapezoids) -> Array:
    """Return the x of the left and the right side of each strip."""
    return np.stack([cells.edges[:-1], cells.edges[1:]], axis=1)


def _linear(sides: Array, levels: Array) -> Array:
    """Return the coefficients of the lines that have those levels at those pairs of x."""
    gradients = (levels[:, 1] - levels[:, 0]) / (sides[:, 1] - sides[:, 0])
    return np.array([levels[:, 0] - gradients * sides[:, 0], gradients])


def _half_square(line: Array) -> Array:
    """Return the coefficients of half the square of a line."""
    return np.array([line[0] * line[0] / 2, line[0] * line[1], line[1] * line[1] / 2])


def _pressure_at(loads: Sequence[Pressure], x: Array) -> Array:
    pressure = np.zeros(len(x))
    for load in loads:
        pressure[(x > load.start) & (x < load.end)] += load.pressure
    return pressure


def _strip_rows(slope: Slope, cells: Trapezoids) -> Array:
    sides = _strip_sides(cells)
    middles = sides.mean(axis=1)
    strips = np.arange(len(sides))
    right = np.append(cells.edges[1:-1], np.inf)
    first_cell = np.searchsorted(cells.strip, strips, "left")
    last_cell = np.searchsorted(cells.strip, strips, "right") - 1
    top = _linear(sides, slope.top(sides))
    water = _linear(sides, slope.water(sides))
    load = _pressure_at(slope.loads, middles)
    variable_load = _pressure_at(slope.variable_loads, middles)
    return np.stack([right, first_cell, last_cell, *top, *water, load, variable_load], axis=1)


def _sum_above(cells: Trapezoids, amounts: Array) -> Array:
    """Return for each cell the sum of the amounts of the cells above it in its strip."""
    rank = np.arange(len(cells.strip)) - np.searchsorted(cells.strip, cells.strip)
    stacked = np.zeros((len(amounts), len(cells.edges), rank.max() + 2))
    stacked[:, cells.strip, rank + 1] = amounts
    return np.asarray(stacked.cumsum(axis=2)[:, cells.strip, rank])


def _cell_rows(slope: Slope, cells: Trapezoids) -> Array:
    sides = _strip_sides(cells)[cells.strip]
    materials = [region.material for region in slope.regions]
    properties = [(soil.unit_weight, soil.cohesion, soil.gradient, soil.friction) for soil in materials]
    unit_weight, datum_cohesion, gradient, friction = np.round(properties, 9)[cells.region].T

    def line_of_region(lines: list[Polyline]) -> Array:
        """Return the coefficients, in each cell, of the line that belongs to the cell's region."""
        levels = np.array([line(cells.edges) for line in lines])
        return _linear(sides, levels[cells.region[:, None], cells.strip[:, None] + np.arange(2)])

    top = _linear(sides, cells.top)
    bottom = _linear(sides, cells.bottom)
    stress = _sum_above(cells, unit_weight * (top - bottom)) + unit_weight * top
    cell_moment = unit_weight * (_half_square(top) - _half_square(bottom))
    moment = _sum_above(cells, cell_moment) + unit_weight * _half_square(top)

    cohesion = gradient * line_of_region([soil.datum or _LEVEL for soil in materials])
    cohesion[0] += datum_cohesion
    has_gain = np.array([region.gained is not None for region in slope.regions])
    gain_table = np.where(has_gain, has_gain.cumsum() - 1, -1)[cells.region]
    upper = line_of_region([region.top for region in slope.regions])
    lower = line_of_region([region.bottom for region in slope.regions])

    weight_columns = [*bottom, unit_weight, *stress, *moment, *_carried_past(slope, cells)]
    strength_columns = [*cohesion, gradient, friction, cells.region, gain_table, *upper, *lower]
    return np.stack([*weight_columns, *strength_columns], axis=1)
