r"""Draws the random surfaces from which a search starts, at every size and under every rise. This module is compiled.

A seed is a passive wedge, a run and an active wedge, or else a circle with the same ends. The mass slides to the left:

                      _____________ entry
                     /             /
       exit ________/             / bend
            \                  _/
             \_______________/
           heel     run     back

Its place is drawn first, as a pivot under a rise of the top or the edge of a load. Then come the level of the run, the
run's two ends, and the gradients of the wedges. Lengths are drawn in proportion to the seed's size, which is the depth
of the run plus a random share of the slope's height.
"""

from typing import TYPE_CHECKING

import numpy as np
from cython.cimports.libc.math import sqrt

from kokoh.calc.slope.slope import Slope
from kokoh.schemas.lines import distinct

if TYPE_CHECKING:
    from kokoh.calc.slope.curve import Curve
    from kokoh.calc.slope.trials import Candidate, Trials

VERTICES = 6
"""They are the exit, the heel, the middle of the run, the back, the bend and the entry."""
ON_FLOOR_SHARE = 0.35
"""This share of the runs lies on the floor."""
SHALLOW_SHARE = 0.2
"""This share of the runs is only just deep enough to count. The rest lie at any level between the two."""
SCOOP_SHARE = 0.25
"""This share of the deeper runs rises towards the back, as every shallow run does."""
V_SHAPE_SHARE = 0.2
"""This share of the deeper seeds has a very short run between steep wedges."""
DRAGGED_SHARE = 0.25
"""In an earthquake, this share of the other seeds has a long run, anywhere along the section."""
SNAPPED_SHARE = 0.5
"""This share of the ends of runs moves onto a vertical near by."""
_SOIL_UNIT_WEIGHT = 20.0
"""A load counts as the height of soil of this many kN/m³ that weighs as much."""
_LEVEL_GROUND_GRADIENT = 0.002
"""All ground counts as rising by this much more than it does, so that level ground gets a few pivots too."""
_SHARPEST_CORNERS = 8
"""This many corners of the top attract the ends of runs."""


def _pivots(slope: Slope) -> "Curve":
    """Return the curve that turns a number from 0 to 1 into an x, which is likeliest where the top rises most."""
    before_loads = [load.start - 0.01 for load in slope.loads]
    xs = distinct([slope.relief[0] - 1, *slope.relief, *before_loads])
    load_heights = sum(load.pressure / _SOIL_UNIT_WEIGHT * (xs >= load.start) for load in slope.loads)
    heights = slope.top(xs) + load_heights
    rises = np.maximum(np.diff(heights), 0.0) + _LEVEL_GROUND_GRADIENT * np.diff(xs)
    total_rises = np.append(0.0, rises.cumsum())
    return Curve(total_rises / total_rises.max(), xs)


class Seeds:
    """A source of seeds for one slope. The steps of `draw` leave the seed's points in its attributes."""

    def __init__(self, trials: "Trials", slope: Slope) -> None:
        self.trials = trials
        self.top = self.trials.shapes.top
        self.depth = self.trials.shapes.depth
        self.longest = self.trials.shapes.longest
        self.is_shaken = slope.kh > 0
        self.pivots = _pivots(slope)
        self.height = max(float(np.ptp(slope.top.ys)), 1.0)
        sharpest = slope.top.xs[np.argsort(-np.abs(slope.top.bends), kind="stable")[:_SHARPEST_CORNERS]]
        self.verticals = distinct(slope.region_sides, sharpest)

    def draw(self, floor: "Curve", variable_loads_from: float, chords: int) -> "Candidate":
        """Return a new seed with its factor: a circle of that many chords or, with none, a polyline."""
        pivot = self.pivots.at(self.trials.random())
        self._draw_kind(pivot, floor)
        self._draw_run_ends(pivot)
        self._draw_run_levels(floor)
        self._draw_wedges()
        if chords:
            seed = Candidate(0, chords, floor, variable_loads_from)
            self._write_circle(seed.genes)
        else:
            seed = Candidate(VERTICES, 0, floor, variable_loads_from)
            self._write_polyline(seed.genes)
        return self.trials.evaluated(seed)

    def _draw_kind(self, pivot: float, floor: "Curve") -> None:
        """Choose the kind of run, and its level under the pivot."""
        highest = self.depth.at(pivot)
        lowest = floor.at(pivot)
        kind = self.trials.random()
        self.is_on_floor = kind < ON_FLOOR_SHARE
        self.is_shallow = kind > 1 - SHALLOW_SHARE
        self.is_scoop = self.is_shallow or self.trials.random() < SCOOP_SHARE
        if self.is_on_floor:
            self.level = lowest
        else:
            self.level = highest + 0.3 - self._skewed(0.3, max(highest - lowest, 0.0) + 0.3)
        if self.is_shallow:
            self.level = highest

    def _draw_run_ends(self, pivot: float) -> None:
        """Choose the x of the heel and of the back, and the least gradient of the wedges."""
        size = max(self.top.at(pivot) - self.level, 0.5) + self.height * self._skewed(0.02, 1.5)
        self.heel_x = self._snapped(pivot - self._skewed(0.1, 4.0) * size + 0.2 * size, 0.5 * size)
        back_x = self._snapped(pivot + self._skewed(0.1, 2.5) * size - 0.3 * size, 0.5 * size)
        self.back_x = max(back_x, self.heel_x + 0.1)
        self.flattest_wedge = 0.25
        if not self.is_shallow and self.trials.random() < V_SHAPE_SHARE:
            # A V-shape's minimum lies at the least interslice inclination, behind a ridge that no other start crosses.
            self.heel_x = self._snapped(pivot + self._uniform(-0.5, 0.5) * size, 0.3 * size)
            self.back_x = self.heel_x + self._skewed(0.02, 0.7) * size
            self.flattest_wedge = 0.8
            self.is_scoop = False
        elif self.is_shaken and self.trials.random() < DRAGGED_SHARE:
            # An earthquake drags as much ground as it may. Two sizes are left at each end for the wedges.
            length = self.longest * sqrt(self.trials.random())
            start = self._uniform(self.trials.shapes.first_x, self.trials.shapes.last_x - length)
            self.heel_x = start + 2 * size
            self.back_x = max(start + length - 2 * size, start + 2.1 * size)

    def _draw_run_levels(self, floor: "Curve") -> None:
        """Choose the levels of the heel, the middle and the back of the run."""
        self.heel_y = floor.at(self.heel_x)
        self.back_y = floor.at(self.back_x)
        if not self.is_on_floor:
            heel_y = self.depth.at(self.heel_x)
            if not self.is_shallow:
                heel_y = min(self.level, heel_y)
            self.heel_y = max(heel_y, self.heel_y)
            self.back_y = max(self.level, self.back_y)
        if self.is_scoop:
            halfway_up = 0.5 * (self.back_y + self.top.at(self.back_x))
            self.back_y = self._uniform(self.back_y, max(self.back_y, halfway_up))
        if self.is_on_floor and not self.is_scoop:
            self.middle_y = floor.at(0.5 * (self.heel_x + self.back_x))
        else:
            self.middle_y = 0.5 * (self.heel_y + self.back_y)

    def _draw_wedges(self) -> None:
        """Choose the exit, the bend and the entry. The gradients stop just short of the steepest that count."""
        self.exit_x = self.top.meets(self.heel_x, self.heel_y, self._skewed(self.flattest_wedge, 1.7), -1)
        self.bend_y = self.back_y + self._uniform(0.1, 0.8) * (self.top.at(self.back_x) - self.back_y)
        lower_gradient = self._skewed(self.flattest_wedge + 0.15, 1.8)
        self.bend_x = self.back_x + (self.bend_y - self.back_y) / lower_gradient
        upper_gradient = min(lower_gradient * self._skewed(1.0, 5.0), 5.5)
        self.entry_x = self.top.meets(self.bend_x, self.bend_y + self.trials.shapes.crack, upper_gradient, 1)

    def _write_circle(self, genes: list[float]) -> None:
        genes[0] = self.trials.shapes.distance_at_x.at(self.exit_x)
        genes[1] = self.trials.shapes.distance_at_x.at(self.entry_x)
        depth = 0.5 * (self.top.at(self.exit_x) + self.top.at(self.entry_x)) - self.heel_y
        if self.is_on_floor:
            # A sag that is too deep is mended to one that just touches the floor.
            genes[2] = depth * 2.0
        else:
            genes[2] = depth * 0.9

    def _write_polyline(self, genes: list[float]) -> None:
        genes[0] = self.trials.shapes.distance_at_x.at(self.exit_x)
        genes[1] = self.heel_x
        genes[2] = 0.5 * (self.heel_x + self.back_x)
        genes[3] = self.back_x
        genes[4] = self.bend_x
        genes[5] = self.trials.shapes.distance_at_x.at(self.entry_x)
        genes[6] = self.heel_y
        genes[7] = self.middle_y
        genes[8] = self.back_y
        genes[9] = self.bend_y

    def _uniform(self, low: float, high: float) -> float:
        return low + (high - low) * self.trials.random()

    def _skewed(self, low: float, high: float) -> float:
        """Draw a number whose fourth root is uniform, which favours small ones nearly as a logarithmic scale does."""
        root = self._uniform(sqrt(sqrt(low)), sqrt(sqrt(high)))
        return root * root * root * root

    def _snapped(self, x: float, within: float) -> float:
        """Return x or, by chance, the nearest toe, crest or side of treated ground, since surfaces bend there."""
        nearest = x
        if self.trials.random() < SNAPPED_SHARE:
            for i in range(self.verticals.shape[0]):
                distance = abs(self.verticals[i] - x)
                if distance < within:
                    nearest = self.verticals[i]
                    within = distance
        return nearest
