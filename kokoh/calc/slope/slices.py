"""Cuts a slip surface into slices, at every change of material or load. This module is compiled.

`tables` gives the slope as vertical strips, each a stack of cells in which everything is linear. The slicer walks along
the surface, and ends a slice at each vertex, at each side of a strip, and wherever the base passes into another cell.

So within a slice every load is linear in x. It is known exactly from its value at the middle and its `_change`, which
is how far it differs between the slice's two sides. A field that ends in 0, 1 or 2 is the coefficient of that power
of x.
"""

from typing import Any

import cython
import numpy as np

from kokoh.schemas.lines import Array

ON_THE_LINE = 2e-5
"""A surface within this many metres of a boundary runs along it."""
SLIVER = 1e-9
"""No slice is narrower than this many metres."""
GAUSS_OFFSET = 0.2886751346
"""The two Gauss points lie this share of the width, 1/√12, on either side of the middle."""
ROOT_3 = 1.7320508076
"""The width is this many times the distance between the Gauss points."""
LEVEL_COLUMN, START_COLUMN, END_COLUMN, STRENGTH_COLUMN, PULL_OUT_COLUMN = 0, 1, 2, 3, 4
"""These are the columns of a reinforcement layer's row. Its two tables of pull-out resistance fill the rest."""
X_COLUMN, HEAD_COLUMN, TIP_COLUMN, SHEAR_COLUMN = 0, 1, 2, 3
"""These are the columns of a row of piles. Its shears, from its head down, fill the rest."""


def _record(names: str) -> np.dtype[np.void]:
    return np.dtype([(name, np.float64) for name in names.split()])


STRIP = _record("right first_cell last_cell top0 top1 water0 water1 load variable_load")
"""A strip has the x of its right side, its cells from the top down, the lines of the top and the water, and loads."""
CELL = _record(
    "bottom0 bottom1 unit_weight stress0 stress1 moment0 moment1 moment2 carried0 carried1 "
    "cohesion0 cohesion1 gradient friction region gain_table upper0 upper1 lower0 lower1"
)
"""A cell is a trapezoid of one material.

- `stress` and `cohesion` are the soil's vertical stress and its cohesion, carried on linearly to the level y = 0.
- `moment` is the first moment about y = 0 of the soil above, carried on in the same way.
- `carried` is the part of the vertical stress and the loads that piles carry past the cell.
- `gain_table` is the index of its table of gained strength, or −1. That table spans from `upper` down to `lower`.
"""
SLICE = _record(
    "x y width slope friction weight vertical push push_moment cohesion pore_pressure region side "
    "driving driving_change resisting resisting_change hold"
)
"""A slice has the middle of its base at `x` and `y`. Its `slope` is tan α and its `friction` is tan φ.

- `weight` is the soil's alone, and `vertical` adds the loads and the standing water.
- `push` is the horizontal load in the direction of the slide, and `push_moment` its moment about the base.
- `side` is 1 or −1 where the base runs along a boundary and shears the soil above or below it, and otherwise 0.
- `driving` and `resisting` are Spencer's D and R, divided by cos α.
- `hold` is the level force of a reinforcement layer or a row of piles, in a slice of no width where they cross.
"""


class Slicer:
    """The cutter of slices for one slope. The slices last cut are the first `count` of `slices`."""

    def __init__(
        self,
        strips: Array,
        cells: Array,
        gains: Array,
        gain_span: tuple[float, float],
        reinforcements: Array,
        piles: Array,
        kh: float,
        water_weight: float,
    ) -> None:
        self.strips: Any = np.ascontiguousarray(strips).view(STRIP)[:, 0]
        self.cells: Any = np.ascontiguousarray(cells).view(CELL)[:, 0]
        self.records = np.empty(3 * len(strips) + 2000, SLICE)
        self.slices: Any = self.records
        """This is the same memory as `records`, as C structures."""
        self.count = 0
        self.gains = gains
        self.gain_start = gain_span[0]
        self.gain_rate = (gains.shape[1] - 1) / (gain_span[1] - gain_span[0])
        """A table of gained strength has this many rows to a metre."""
        self.reinforcements = reinforcements
        self.piles = piles
        self.next_pile = 0
        self.kh = kh
        self.water_weight = water_weight
        self.variable_loads_from = np.inf
        """The variable loads act beyond this x."""

    def table(self) -> np.recarray[Any, Any]:
        """Return a copy of the slices last cut."""
        return self.records[: self.count].copy().view(np.recarray)

    def cut_line(self, xs: Array, ys: Array) -> bool:
        """Do as `cut` does, for callers that are not compiled."""
        return self.cut(cython.address(xs[0]), cython.address(ys[0]), xs.shape[0])

    def cut(self, xs: list[float], ys: list[float], points: int) -> bool:
        """Cut a surface into slices. Return False if it has none, or more than there is room for."""
        self.count = 0
        self.next_pile = 0
        strip = self._strip_at(xs[0])
        cell = _index(self.strips[strip].first_cell)
        for point in range(points - 1):
            x = xs[point]
            segment_end = xs[point + 1]
            slope = (ys[point + 1] - ys[point]) / max(segment_end - x, SLIVER)
            while x < segment_end - SLIVER:
                # In the next strip, the cell as far down the stack is the likeliest.
                while self.strips[strip].right <= x + SLIVER:
                    cell += _index(self.strips[strip + 1].first_cell - self.strips[strip].first_cell)
                    strip += 1
                top = _index(self.strips[strip].first_cell)
                bottom = _index(self.strips[strip].last_cell)
                y = ys[point] + slope * (x - xs[point])
                end_x = min(segment_end, self.strips[strip].right)
                end_y = ys[point] + slope * (end_x - xs[point])

                # A base that starts on a boundary belongs to the cell that it heads into, or else to the upper one.
                cell = min(cell, bottom)
                while cell < bottom and _heads_under(self._height(cell, x, y), self._height(cell, end_x, end_y)):
                    cell += 1
                while cell > top and not _heads_under(
                    self._height(cell - 1, x, y), self._height(cell - 1, end_x, end_y)
                ):
                    cell -= 1

                # The slice ends early where the base leaves through the bottom or the top of its cell.
                share = 1.0
                is_on_boundary = False
                if cell < bottom:
                    start_height = self._height(cell, x, y)
                    end_height = self._height(cell, end_x, end_y)
                    is_on_boundary = start_height < ON_THE_LINE and end_height < ON_THE_LINE
                    if end_height < -ON_THE_LINE:
                        share = start_height / (start_height - end_height)
                if cell > top:
                    start_height = self._height(cell - 1, x, y)
                    end_height = self._height(cell - 1, end_x, end_y)
                    if end_height > ON_THE_LINE:
                        share = min(share, start_height / (start_height - end_height))
                width = max(share * (end_x - x), SLIVER)

                if self.count + self.reinforcements.shape[0] + self.piles.shape[0] >= self.slices.shape[0]:
                    return False
                self._add_slice(strip, cell, x + 0.5 * width, y + 0.5 * width * slope, width, slope, is_on_boundary)
                # A reinforcement layer is in tension only where the base rises through it.
                if slope > 0 and self.reinforcements.shape[0]:
                    self._add_reinforcements(x, y, width, slope)
                if self.next_pile < self.piles.shape[0]:
                    self._add_piles(x, y, width, slope)
                x += width
        return self.count > 0

    def _strip_at(self, x: float) -> int:
        """Return the index of the strip that holds x, by bisection."""
        low, high = 0, self.strips.shape[0] - 1
        while low < high:
            middle = (low + high) // 2
            if self.strips[middle].right <= x:
                low = middle + 1
            else:
                high = middle
        return low

    def _height(self, cell: int, x: float, y: float) -> float:
        """Return the height of a point above the cell's bottom."""
        height: float = y - self.cells[cell].bottom0 - self.cells[cell].bottom1 * x
        return height

    def _cohesion(self, cell: int, x: float, y: float) -> float:
        cohesion: float = self.cells[cell].cohesion0 + self.cells[cell].cohesion1 * x - self.cells[cell].gradient * y
        if self.cells[cell].gain_table >= 0:
            cohesion += self._gain(cell, x, y)
        return cohesion

    def _gain(self, cell: int, x: float, y: float) -> float:
        """Return the strength gained by consolidation, interpolated in the cell's table as `regions.gain_at` does."""
        across = (x - self.gain_start) * self.gain_rate
        if not 0 < across < self.gains.shape[1] - 1:
            return 0.0
        upper = self.cells[cell].upper0 + self.cells[cell].upper1 * x
        thickness = max(upper - self.cells[cell].lower0 - self.cells[cell].lower1 * x, SLIVER)
        down = min(max((upper - y) / thickness, 0.0), 1 - SLIVER) * (self.gains.shape[2] - 1)
        table = _index(self.cells[cell].gain_table)
        i, j = _index(across), _index(down)
        left = self.gains[table, i, j] * (j + 1 - down) + self.gains[table, i, j + 1] * (down - j)
        right = self.gains[table, i + 1, j] * (j + 1 - down) + self.gains[table, i + 1, j + 1] * (down - j)
        gained: float = left + (right - left) * (across - i)
        return gained

    def _weaker_cell(self, upper: int, x: float, y: float, normal_stress: float) -> int:
        """Return the cell `upper` or the one under it, whichever is the weaker at a point of their boundary."""
        strength_above = self._cohesion(upper, x, y) + normal_stress * self.cells[upper].friction
        strength_below = self._cohesion(upper + 1, x, y) + normal_stress * self.cells[upper + 1].friction
        if strength_below < strength_above:
            return upper + 1
        return upper

    def _add_slice(
        self, strip_index: int, cell_index: int, x: float, y: float, width: float, slope: float, is_on_boundary: bool
    ) -> None:
        """Add the slice whose base has its middle at x and y."""
        strip = self.strips[strip_index]
        cell = self.cells[cell_index]
        rise = slope * width

        # The soil and the loads on top of it press down.
        stress = cell.stress0 + cell.stress1 * x - cell.unit_weight * y
        stress_change = cell.stress1 * width - cell.unit_weight * rise
        loaded_stress = stress + strip.load - cell.carried0 - cell.carried1 * x
        if x > self.variable_loads_from:
            loaded_stress += strip.variable_load
        vertical = loaded_stress * width
        vertical_change = (stress_change - cell.carried1 * width) * width

        # An earthquake pushes the soil. The first moment of a column of soil about its base is quadratic in x.
        push = push_change = push_moment = 0.0
        if self.kh:
            moment = cell.moment0 + (cell.moment1 + cell.moment2 * x) * x - (0.5 * cell.unit_weight * y + stress) * y
            curvature = cell.moment2 * width * width - (0.5 * cell.unit_weight * rise + stress_change) * rise
            push = self.kh * stress * width
            push_change = self.kh * stress_change * width
            push_moment = self.kh * (moment + curvature / 12) * width

        # Water presses on the base and, where it stands above the ground, at right angles to the top.
        water = strip.water0 + strip.water1 * x
        top = strip.top0 + strip.top1 * x
        pore_pressure = pore_change = 0.0
        if water > y:
            pore_pressure = self.water_weight * (water - y)
            pore_change = self.water_weight * (strip.water1 * width - rise)
        if water > top:
            top_rise = strip.top1 * width
            pond = self.water_weight * (water - top)
            pond_change = self.water_weight * (strip.water1 * width - top_rise)
            vertical += pond * width
            vertical_change += pond_change * width
            push -= pond * top_rise
            push_change -= pond_change * top_rise
            push_moment -= (pond * (top - y) + pond_change * (top_rise - rise) / 12) * top_rise

        # A base along a boundary shears the weaker of the two soils.
        sheared = cell_index
        if is_on_boundary:
            sheared = self._weaker_cell(cell_index, x, y, max(vertical / width - pore_pressure, 0.0))
        friction = self.cells[sheared].friction
        if self.cells[sheared].gain_table < 0:
            cohesion = self._cohesion(sheared, x, y)
            cohesion_change = self.cells[sheared].cohesion1 * width - self.cells[sheared].gradient * rise
        else:
            # Gained strength is not linear, so a line is fitted through its values at two Gauss points.
            before = self._cohesion(sheared, x - GAUSS_OFFSET * width, y - GAUSS_OFFSET * rise)
            after = self._cohesion(sheared, x + GAUSS_OFFSET * width, y + GAUSS_OFFSET * rise)
            cohesion = 0.5 * (before + after)
            cohesion_change = ROOT_3 * (after - before)

        # Like D and R, the base's length and its effective normal force are divided by cos α.
        length = width + rise * slope
        normal = vertical - push * slope - pore_pressure * length
        normal_change = vertical_change - push_change * slope - pore_change * length

        row = self.slices[self.count]
        row.x = x
        row.y = y
        row.width = width
        row.slope = slope
        row.friction = friction
        row.weight = stress * width
        row.vertical = vertical
        row.push = push
        row.push_moment = push_moment
        row.cohesion = cohesion
        row.pore_pressure = pore_pressure
        row.region = self.cells[sheared].region
        row.side = is_on_boundary - 2 * (sheared - cell_index)
        row.driving = vertical * slope + push
        row.driving_change = vertical_change * slope + push_change
        row.resisting = cohesion * length + normal * friction
        row.resisting_change = cohesion_change * length + normal_change * friction
        row.hold = 0.0
        self.slices[self.count] = row
        self.count += 1

    def _without_width(self) -> Any:
        """Return a slice of no width and no load, on the base and the soil of the last."""
        row = self.slices[self.count - 1]
        row.width = row.weight = row.vertical = row.push = row.push_moment = row.side = 0.0
        row.driving = row.driving_change = row.resisting = row.resisting_change = 0.0
        return row

    def _add_piles(self, x: float, y: float, width: float, slope: float) -> None:
        """Add a slice of no width for each row of piles that the last base, which starts at x and y, cuts."""
        steps = self.piles.shape[1] - SHEAR_COLUMN - 1
        while self.next_pile < self.piles.shape[0] and self.piles[self.next_pile, X_COLUMN] < x + width:
            pile = self.next_pile
            self.next_pile += 1
            row = self._without_width()
            row.x = self.piles[pile, X_COLUMN]
            row.y = y + slope * (row.x - x)
            head, tip = self.piles[pile, HEAD_COLUMN], self.piles[pile, TIP_COLUMN]
            down = (head - row.y) / (head - tip) * steps
            if row.x >= x and 0 < down < steps:
                step = _index(down)
                above, below = self.piles[pile, SHEAR_COLUMN + step], self.piles[pile, SHEAR_COLUMN + step + 1]
                row.hold = above * (step + 1 - down) + below * (down - step)
                self.slices[self.count] = row
                self.count += 1

    def _add_reinforcements(self, x: float, y: float, width: float, slope: float) -> None:
        """Add a slice of no width for each reinforcement layer that the last base, which starts at x and y, crosses.

        Its force is the least of the layer's strength and of the pull-out resistance on either side of the crossing.
        """
        steps = (self.reinforcements.shape[1] - PULL_OUT_COLUMN) // 2 - 1
        row = self._without_width()
        for layer in range(self.reinforcements.shape[0]):
            row.y = self.reinforcements[layer, LEVEL_COLUMN]
            row.x = x + (row.y - y) / slope
            start, end = self.reinforcements[layer, START_COLUMN], self.reinforcements[layer, END_COLUMN]
            along = (row.x - start) / (end - start) * steps
            if x <= row.x < x + width and 0 < along < steps:
                row.hold = self.reinforcements[layer, STRENGTH_COLUMN]
                step = _index(along)
                for table in range(2):
                    column = PULL_OUT_COLUMN + table * (steps + 1) + step
                    before, after = self.reinforcements[layer, column], self.reinforcements[layer, column + 1]
                    pull_out = before * (step + 1 - along) + after * (along - step)
                    row.hold = min(row.hold, pull_out)
                self.slices[self.count] = row
                self.count += 1


def _heads_under(start_height: float, end_height: float) -> bool:
    """Return whether a base with those heights above a boundary starts under it, or starts on it and heads down."""
    return start_height < -ON_THE_LINE or (start_height < ON_THE_LINE and end_height < -ON_THE_LINE)


def _index(number: float) -> int:
    """Return a number as a C integer. The records hold even their indices as floats."""
    return int(number)
