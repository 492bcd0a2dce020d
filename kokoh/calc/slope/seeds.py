"""Where a search starts: blocks and scoops of every size, under every fall of the ground. Compiled."""

from typing import TYPE_CHECKING

import numpy as np
from cython.cimports.libc.math import sqrt

from kokoh.calc.slope.slope import Slope
from kokoh.schemas.lines import distinct

if TYPE_CHECKING:
    from kokoh.calc.slope.curve import Curve
    from kokoh.calc.slope.trials import Candidate, Trials

VERTICES = 6
_SOIL = 20.0
"""kN/m³, by which a load counts as a height."""


class Seeds:
    def __init__(self, trials: "Trials", slope: Slope) -> None:
        self.trials = trials
        self.top, self.depth = self.trials.shapes.top, self.trials.shapes.depth
        self.longest, self.is_shaken = self.trials.shapes.longest, slope.kh > 0
        xs = distinct([slope.relief[0] - 1, *slope.relief, *(load.start - 0.01 for load in slope.loads)])
        heights = slope.top(xs) + sum(load.pressure / _SOIL * (xs >= load.start) for load in slope.loads)
        rises = np.append(0.0, (np.maximum(np.diff(heights), 0.0) + 0.002 * np.diff(xs)).cumsum())
        self.falls, self.relief = Curve(rises / rises.max(), xs), max(float(np.ptp(slope.top.ys)), 1.0)
        sides = [x for region in slope.regions for x in (region.start, region.end) if abs(x) < np.inf]
        sharpest = slope.top.xs[np.argsort(-np.abs(slope.top.bends), kind="stable")[:8]]
        self.verticals = distinct(sides, sharpest)

    def draw(self, floor: "Curve", variable_loads_from: float, chords: int) -> "Candidate":
        """A passive wedge, a run and an active wedge; or a circle with the same ends.

        The run lies on the floor, at any level above it, or only just deep enough. That of a scoop rises.
        """
        pivot = self.falls.at(self.trials.random())
        top, highest, lowest = self.top.at(pivot), self.depth.at(pivot), floor.at(pivot)
        kind = self.trials.random()
        on_floor, skims = kind < 0.35, kind > 0.8
        is_scoop = skims or self.trials.random() < 0.25
        level = lowest if on_floor else highest + 0.3 - self._scale(0.3, max(highest - lowest, 0.0) + 0.3)
        level = highest if skims else level
        size = max(top - level, 0.5) + self.relief * self._scale(0.02, 1.5)
        heel = self._snapped(pivot - self._scale(0.1, 4.0) * size + 0.2 * size, 0.5 * size)
        back = max(self._snapped(pivot + self._scale(0.1, 2.5) * size - 0.3 * size, 0.5 * size), heel + 0.1)
        flattest = 0.25
        if not skims and self.trials.random() < 0.2:
            # A V-shape's minimum lies at the least tilt, behind a ridge that no other start crosses.
            heel, flattest = self._snapped(pivot + self._between(-0.5, 0.5) * size, 0.3 * size), 0.8
            back, is_scoop = heel + self._scale(0.02, 0.7) * size, False
        elif self.is_shaken and self.trials.random() < 0.25:
            # An earthquake drags as much ground as it may.
            length = self.longest * sqrt(self.trials.random())
            heel = self._between(self.trials.shapes.first, self.trials.shapes.last - length)
            heel, back = heel + 2 * size, max(heel + length - 2 * size, heel + 2.1 * size)
        heel_y = floor.at(heel) if on_floor else max(min(level, self.depth.at(heel)), floor.at(heel))
        heel_y = max(self.depth.at(heel), floor.at(heel)) if skims else heel_y
        back_y = floor.at(back) if on_floor else max(level, floor.at(back))
        if is_scoop:
            back_y = self._between(back_y, max(back_y, 0.5 * (back_y + self.top.at(back))))
        middle_y = floor.at(0.5 * (heel + back)) if on_floor and not is_scoop else 0.5 * (heel_y + back_y)
        start = self.top.meets(heel, heel_y, self._scale(flattest, 1.7), -1)
        bend_y = back_y + self._between(0.1, 0.8) * (self.top.at(back) - back_y)
        rise = self._scale(flattest + 0.15, 1.8)
        bend = back + (bend_y - back_y) / rise
        end = self.top.meets(bend, bend_y + self.trials.shapes.crack, min(rise * self._scale(1.0, 5.0), 5.5), 1)

        new = Candidate(0 if chords else VERTICES, chords, floor, variable_loads_from)
        genes, way = new.genes, self.trials.shapes.way_along
        if chords:
            genes[0], genes[1] = way.at(start), way.at(end)
            genes[2] = (0.5 * (self.top.at(start) + self.top.at(end)) - heel_y) * (2.0 if on_floor else 0.9)
        else:
            genes[0], genes[1], genes[2], genes[3] = way.at(start), heel, 0.5 * (heel + back), back
            genes[4], genes[5] = bend, way.at(end)
            genes[6], genes[7], genes[8], genes[9] = heel_y, middle_y, back_y, bend_y
        return self.trials.judged(new)

    def _between(self, low: float, high: float) -> float:
        return low + (high - low) * self.trials.random()

    def _scale(self, low: float, high: float) -> float:
        """Small figures are drawn more often, nearly as on a logarithmic scale."""
        root = self._between(sqrt(sqrt(low)), sqrt(sqrt(high)))
        return root * root * root * root

    def _snapped(self, x: float, within: float) -> float:
        """Half the time, onto a toe, a crest or a side of treated ground near by: surfaces bend there."""
        nearest = x
        if self.trials.random() < 0.5:
            for i in range(self.verticals.shape[0]):
                if abs(self.verticals[i] - x) < within:
                    nearest, within = self.verticals[i], abs(self.verticals[i] - x)
        return nearest
