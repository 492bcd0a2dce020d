"""Cuts a slip surface into slices, at every change of material or load. Compiled.

Within a slice every load is linear in x. A `_change` is how far one differs between the slice's two sides.
"""

from typing import Any

import cython
import numpy as np

from kokoh.schemas.lines import Array

ON_THE_LINE = 2e-5
"""Metres within which a surface runs along a boundary."""
SLIVER = 1e-9


def _record(names: str) -> np.dtype[np.void]:
    return np.dtype([(name, np.float64) for name in names.split()])


STRIP = _record("right first last top0 top1 water0 water1 load bench")
CELL = _record(
    "bottom0 bottom1 unit_weight stress0 stress1 moment0 moment1 moment2 "
    "cohesion0 cohesion1 gradient friction region gain_table upper0 upper1 lower0 lower1"
)
SLICE = _record(
    "x y width slope friction weight vertical push push_moment cohesion pore_pressure region side "
    "driving driving_change resisting resisting_change hold"
)
"""`push` is horizontal, the way of the slide. `side` is 1 or −1 along a boundary, for the soil above or below it.
`hold` is the force of a tie, in a slice of no width where the base crosses it.
"""


class Slicer:
    def __init__(
        self,
        strips: Array,
        cells: Array,
        gains: Array,
        gain_span: tuple[float, float],
        reinforcements: Array,
        kh: float,
        water_weight: float,
    ) -> None:
        self.strips: Any = np.ascontiguousarray(strips).view(STRIP)[:, 0]
        self.cells: Any = np.ascontiguousarray(cells).view(CELL)[:, 0]
        self.records = np.empty(3 * len(strips) + 2000, SLICE)
        self.slices: Any = self.records
        self.gains, self.gain_start = gains, gain_span[0]
        self.gain_rate = (gains.shape[1] - 1) / (gain_span[1] - gain_span[0])
        self.reinforcements = reinforcements
        """A row for each: its level, its ends, its strength, and its two tables of pull-out."""
        self.kh, self.water_weight = kh, water_weight
        self.count = 0
        self.variable_loads_from = np.inf
        """The benches beyond this x carry their load."""

    def table(self) -> np.recarray[Any, Any]:
        """The slices last cut."""
        return self.records[: self.count].copy().view(np.recarray)

    def cut_line(self, xs: Array, ys: Array) -> bool:
        return self.cut(cython.address(xs[0]), cython.address(ys[0]), xs.shape[0])

    def cut(self, xs: list[float], ys: list[float], points: int) -> bool:
        """False where there is no room for the slices."""
        self.count = 0
        strip = self._strip_at(xs[0])
        cell = int_of(self.strips[strip].first)
        for point in range(points - 1):
            x, last_x = xs[point], xs[point + 1]
            slope = (ys[point + 1] - ys[point]) / max(last_x - x, SLIVER)
            while x < last_x - SLIVER:
                while self.strips[strip].right <= x + SLIVER:
                    cell += int_of(self.strips[strip + 1].first - self.strips[strip].first)
                    strip += 1
                top, bottom = int_of(self.strips[strip].first), int_of(self.strips[strip].last)
                end = min(last_x, self.strips[strip].right)
                y, end_y = ys[point] + slope * (x - xs[point]), ys[point] + slope * (end - xs[point])

                # A base that starts on a boundary belongs to the cell that it heads into, or else to the upper one.
                cell = min(cell, bottom)
                while cell < bottom and _is_under(self._above(cell, x, y), self._above(cell, end, end_y)):
                    cell += 1
                while cell > top and not _is_under(self._above(cell - 1, x, y), self._above(cell - 1, end, end_y)):
                    cell -= 1

                share, along = 1.0, False
                if cell < bottom:
                    here, there = self._above(cell, x, y), self._above(cell, end, end_y)
                    along = here < ON_THE_LINE and there < ON_THE_LINE
                    if there < -ON_THE_LINE:
                        share = here / (here - there)
                if cell > top:
                    here, there = self._above(cell - 1, x, y), self._above(cell - 1, end, end_y)
                    if there > ON_THE_LINE:
                        share = min(share, here / (here - there))
                if self.count + self.reinforcements.shape[0] >= self.slices.shape[0]:
                    return False
                width = max(share * (end - x), SLIVER)
                self._add(strip, cell, x + 0.5 * width, y + 0.5 * width * slope, width, slope, along)
                if slope > 0 and self.reinforcements.shape[0]:
                    self._add_ties(x, y, width, slope)
                x += width
        return self.count > 0

    def _strip_at(self, x: float) -> int:
        low, high = 0, self.strips.shape[0] - 1
        while low < high:
            middle = (low + high) // 2
            if self.strips[middle].right <= x:
                low = middle + 1
            else:
                high = middle
        return low

    def _above(self, cell: int, x: float, y: float) -> float:
        """The height of a point above the cell's bottom."""
        height: float = y - self.cells[cell].bottom0 - self.cells[cell].bottom1 * x
        return height

    def _cohesion(self, cell: int, x: float, y: float) -> float:
        own: float = self.cells[cell].cohesion0 + self.cells[cell].cohesion1 * x - self.cells[cell].gradient * y
        return own + self._gain(cell, x, y) if self.cells[cell].gain_table >= 0 else own

    def _gain(self, cell: int, x: float, y: float) -> float:
        across = (x - self.gain_start) * self.gain_rate
        if not 0 < across < self.gains.shape[1] - 1:
            return 0.0
        upper = self.cells[cell].upper0 + self.cells[cell].upper1 * x
        thickness = max(upper - self.cells[cell].lower0 - self.cells[cell].lower1 * x, SLIVER)
        down = min(max((upper - y) / thickness, 0.0), 1 - SLIVER) * (self.gains.shape[2] - 1)
        table, i, j = int_of(self.cells[cell].gain_table), int_of(across), int_of(down)
        left = self.gains[table, i, j] * (j + 1 - down) + self.gains[table, i, j + 1] * (down - j)
        right = self.gains[table, i + 1, j] * (j + 1 - down) + self.gains[table, i + 1, j + 1] * (down - j)
        gained: float = left + (right - left) * (across - i)
        return gained

    def _add(self, at: int, within: int, x: float, y: float, width: float, slope: float, along: bool) -> None:
        strip, cell, rise = self.strips[at], self.cells[within], slope * width
        stress = cell.stress0 + cell.stress1 * x - cell.unit_weight * y
        stress_change = cell.stress1 * width - cell.unit_weight * rise
        vertical = (stress + strip.load + (strip.bench if x > self.variable_loads_from else 0.0)) * width
        vertical_change = stress_change * width
        push, push_change, push_moment = 0.0, 0.0, 0.0
        if self.kh:
            # The first moment of a column of soil about its base is quadratic in x.
            middle = cell.moment0 + (cell.moment1 + cell.moment2 * x) * x - (0.5 * cell.unit_weight * y + stress) * y
            bow = cell.moment2 * width * width - (0.5 * cell.unit_weight * rise + stress_change) * rise
            push, push_change = self.kh * stress * width, self.kh * stress_change * width
            push_moment = self.kh * (middle + bow / 12) * width

        water, top = strip.water0 + strip.water1 * x, strip.top0 + strip.top1 * x
        pore_pressure, pore_change = 0.0, 0.0
        if water > y:
            pore_pressure = self.water_weight * (water - y)
            pore_change = self.water_weight * (strip.water1 * width - rise)
        if water > top:
            top_rise = strip.top1 * width
            pond, pond_change = self.water_weight * (water - top), self.water_weight * (strip.water1 * width - top_rise)
            vertical, vertical_change = vertical + pond * width, vertical_change + pond_change * width
            push, push_change = push - pond * top_rise, push_change - pond_change * top_rise
            push_moment -= (pond * (top - y) + pond_change * (top_rise - rise) / 12) * top_rise

        sheared = within
        if along:
            normal = max(vertical / width - pore_pressure, 0.0)
            below = self._cohesion(within + 1, x, y) + normal * self.cells[within + 1].friction
            if below < self._cohesion(within, x, y) + normal * cell.friction:
                sheared += 1
        if self.cells[sheared].gain_table < 0:
            cohesion = self._cohesion(sheared, x, y)
            cohesion_change = self.cells[sheared].cohesion1 * width - self.cells[sheared].gradient * rise
        else:
            # At two Gauss points, since gained strength is not linear.
            before = self._cohesion(sheared, x - 0.2886751346 * width, y - 0.2886751346 * rise)
            after = self._cohesion(sheared, x + 0.2886751346 * width, y + 0.2886751346 * rise)
            cohesion, cohesion_change = 0.5 * (before + after), 1.7320508076 * (after - before)
        friction, secant = self.cells[sheared].friction, width + rise * slope

        one = self.slices[self.count]
        one.x, one.y, one.width, one.slope, one.friction, one.weight = x, y, width, slope, friction, stress * width
        one.vertical, one.push, one.push_moment = vertical, push, push_moment
        one.cohesion, one.pore_pressure, one.region = cohesion, pore_pressure, self.cells[sheared].region
        one.side = along - 2 * (sheared - within)
        # Spencer's D and R, divided by cos α.
        one.driving, one.driving_change = vertical * slope + push, vertical_change * slope + push_change
        one.resisting = cohesion * secant + (vertical - push * slope - pore_pressure * secant) * friction
        normal_change = vertical_change - push_change * slope - pore_change * secant
        one.resisting_change = cohesion_change * secant + normal_change * friction
        one.hold = 0.0
        self.slices[self.count] = one
        self.count += 1

    def _add_ties(self, x: float, y: float, width: float, slope: float) -> None:
        """Only where the base rises through a sheet is that in tension."""
        one, steps = self.slices[self.count - 1], (self.reinforcements.shape[1] - 4) // 2 - 1
        one.width = one.weight = one.vertical = one.push = one.push_moment = one.side = 0.0
        one.driving = one.driving_change = one.resisting = one.resisting_change = 0.0
        for tie in range(self.reinforcements.shape[0]):
            one.y = self.reinforcements[tie, 0]
            one.x = x + (one.y - y) / slope
            along = (
                (one.x - self.reinforcements[tie, 1])
                / (self.reinforcements[tie, 2] - self.reinforcements[tie, 1])
                * steps
            )
            if x <= one.x < x + width and 0 < along < steps:
                one.hold, at = self.reinforcements[tie, 3], int_of(along)
                for table in range(2):
                    first = 4 + table * (steps + 1) + at
                    grip = self.reinforcements[tie, first] * (at + 1 - along) + self.reinforcements[tie, first + 1] * (
                        along - at
                    )
                    one.hold = min(one.hold, grip)
                self.slices[self.count] = one
                self.count += 1


def _is_under(here: float, there: float) -> bool:
    return here < -ON_THE_LINE or (here < ON_THE_LINE and there < -ON_THE_LINE)


def int_of(number: float) -> int:
    return int(number)
