"""Turns a row of numbers, its genes, into a slip surface that is allowed, and mends the row to match. Compiled.

A polyline's genes are the x of each vertex and then the y of the inner ones. A circle's are its two ends and its sag
below the chord. An end is given by its way along the top, which is its x except on a steep face.
"""

from typing import TYPE_CHECKING

import cython
import numpy as np
from cython.cimports.libc.math import sqrt

from kokoh.calc.slope.limits import NECK, NECK_BEND, NECK_LENGTH, STEEPEST_ENTRY, STEEPEST_EXIT
from kokoh.calc.slope.slope import Slope
from kokoh.schemas.lines import Polyline

if TYPE_CHECKING:
    from kokoh.calc.slope.curve import Curve

SHORTEST_SPAN = 0.3
SHORTEST_SEGMENT = 1e-3
NO_LIMIT = 1e30
MOST_POINTS = 20_000
"""Above the points that a section may have in all, with their crossings."""


class Shapes:
    xs: list[float]
    ys: list[float]
    hull_x: list[float]
    hull_y: list[float]

    def __init__(self, slope: Slope, depth: Polyline) -> None:
        """A surface must reach the line `depth` somewhere, and stay on or above `floor`, which its user sets."""
        top = slope.top.between(slope.relief.min() - slope.reach, slope.relief.max() + slope.reach)
        way = top.xs[0] + np.append(0.0, np.maximum(np.diff(top.xs), np.abs(np.diff(top.ys))).cumsum())
        self.top, self.way_along, self.x_along = Curve(top.xs, top.ys), Curve(top.xs, way), Curve(way, top.xs)
        self.valleys = Curve(top.xs[top.bends > 0], top.ys[top.bends > 0])
        self.necks = Curve(top.xs[top.bends > 0], NECK * np.minimum(top.bends[top.bends > 0] / NECK_BEND, 1.0))
        self.neck_length = NECK_LENGTH
        self.depth, self.floor = Curve(depth.xs, depth.ys), Curve(slope.bottom.xs, slope.bottom.ys)
        self.crack, self.steepest_exit, self.steepest_entry = slope.crack, STEEPEST_EXIT, STEEPEST_ENTRY
        self.first, self.last = float(top.xs.min()), float(top.xs.max())
        self.longest = self.last - self.first - slope.reach
        self.x0, self.y0, self.x1, self.y1, self.count, self.hull_count = 0.0, 0.0, 0.0, 0.0, 0, 0
        self.rows = np.empty((4, MOST_POINTS))
        self.xs, self.ys = cython.address(self.rows[0, 0]), cython.address(self.rows[1, 0])
        self.hull_x, self.hull_y = cython.address(self.rows[2, 0]), cython.address(self.rows[3, 0])

    def _place_ends(self, genes: list[float], last: int) -> bool:
        self.x1 = max(self.x_along.at(genes[last]), self.first + SHORTEST_SPAN)
        self.x0 = min(max(self.x_along.at(genes[0]), self.x1 - self.longest), self.x1 - SHORTEST_SPAN)
        self.y0, self.y1 = self.top.at(self.x0), self.top.at(self.x1) - self.crack
        genes[0], genes[last] = self.way_along.at(self.x0), self.way_along.at(self.x1)
        slope = (self.y1 - self.y0) / (self.x1 - self.x0)
        return -self.steepest_exit <= slope <= self.steepest_entry and self.y1 >= self.floor.at(self.x1) - 1e-9

    def _lowest_allowed(self, x: float) -> float:
        steepest = max(self.y0 - self.steepest_exit * (x - self.x0), self.y1 - self.steepest_entry * (self.x1 - x))
        return max(steepest, self.floor.at(x))

    def _under(self, valley: int) -> float:
        """The highest level at which it may pass a hollow of the top."""
        share = min(self.valleys.xs[valley] - self.x0, self.x1 - self.valleys.xs[valley]) / self.neck_length
        level: float = self.valleys.ys[valley] - self.necks.ys[valley] * min(share, 1.0)
        return level

    def place_polyline(self, genes: list[float], vertices: int) -> bool:
        """Convex, but for where it follows the floor. False where it cannot be mended."""
        last = vertices - 1
        if not self._place_ends(genes, last):
            return False
        xs, ys = self.xs, self.ys
        xs[0], ys[0], xs[last], ys[last] = self.x0, self.y0, self.x1, self.y1
        for i in range(1, last):
            x, at = min(max(genes[i], self.x0 + i * SHORTEST_SEGMENT), self.x1 - (last - i) * SHORTEST_SEGMENT), i
            while at > 1 and xs[at - 1] > x:
                xs[at], ys[at], at = xs[at - 1], ys[at - 1], at - 1
            xs[at], ys[at] = x, genes[last + i]
        for i in range(1, last):
            xs[i] = max(xs[i], xs[i - 1] + 0.1 * SHORTEST_SEGMENT)
            ys[i] = max(ys[i], self._lowest_allowed(xs[i]))
        if not self._deepen(vertices):
            return False

        # The lower hull of the vertices and of the top's own hollows is convex, and nowhere in the air.
        self.hull_count, valley = 0, self.valleys.after(self.x0 + SHORTEST_SEGMENT)
        for i in range(vertices):
            while valley < self.valleys.count and self.valleys.xs[valley] < min(xs[i], self.x1 - SHORTEST_SEGMENT):
                self._wrap(self.valleys.xs[valley], self._under(valley))
                valley += 1
            self._wrap(xs[i], ys[i])
        at = 1
        for i in range(1, last):
            while self.hull_x[at] < xs[i]:
                at += 1
            share = (self.hull_x[at] - xs[i]) / (self.hull_x[at] - self.hull_x[at - 1])
            genes[i], genes[last + i] = xs[i], self.hull_y[at] + share * (self.hull_y[at - 1] - self.hull_y[at])
        exit_slope = (self.hull_y[1] - self.y0) / (self.hull_x[1] - self.x0)
        entry_slope = (self.y1 - self.hull_y[self.hull_count - 2]) / (self.x1 - self.hull_x[self.hull_count - 2])
        self._rest_on_floor()
        return bool(exit_slope >= -self.steepest_exit - 1e-6 and entry_slope <= self.steepest_entry + 1e-6)

    def _deepen(self, vertices: int) -> bool:
        """Where it does not reach `depth`, the least that it lacks is made good: at a vertex, or under a corner."""
        xs, ys = self.xs, self.ys
        least, first, second = NO_LIMIT, 0, 0
        corner = self.depth.after(self.x0)
        for i in range(1, vertices):
            while corner < self.depth.count and self.depth.xs[corner] < xs[i]:
                x, y = self.depth.xs[corner], self.depth.ys[corner]
                share, corner = (x - xs[i - 1]) / (xs[i] - xs[i - 1]), corner + 1
                moves = (1 - share) * (i > 1) + share * (i < vertices - 1)
                lacking = (ys[i - 1] + share * (ys[i] - ys[i - 1]) - y) / max(moves, 1e-9)
                if lacking < least and y >= self._lowest_allowed(x):
                    least, first, second = lacking, max(i - 1, 1), min(i, vertices - 2)
            y = self.depth.at(xs[i])
            if ys[i] - y < least and (y >= ys[i] or (i < vertices - 1 and y >= self._lowest_allowed(xs[i]))):
                least, first, second = ys[i] - y, i, i
            if least <= 0:
                return True
        for i in range(first, second + 1):
            ys[i] -= least
        return least < 1e3

    def _wrap(self, x: float, y: float) -> None:
        xs, ys, at = self.hull_x, self.hull_y, self.hull_count
        while at > 1 and (ys[at - 1] - ys[at - 2]) * (x - xs[at - 1]) >= (y - ys[at - 1]) * (xs[at - 1] - xs[at - 2]):
            at -= 1
        xs[at], ys[at], self.hull_count = x, y, at + 1

    def _rest_on_floor(self) -> None:
        """The higher of the hull and the floor."""
        self.count, x, corner = 0, self.x0, self.floor.after(self.x0)
        y, clear = self.y0, self.y0 - self.floor.at(x)
        self._append(x, y)
        for i in range(1, self.hull_count):
            slope = (self.hull_y[i] - self.hull_y[i - 1]) / (self.hull_x[i] - self.hull_x[i - 1])
            while x < self.hull_x[i]:
                is_corner = corner < self.floor.count and self.floor.xs[corner] < self.hull_x[i]
                next_x = self.floor.xs[corner] if is_corner else self.hull_x[i]
                next_y = self.hull_y[i] - slope * (self.hull_x[i] - next_x)
                next_clear = next_y - (self.floor.ys[corner] if is_corner else self.floor.at(next_x))
                if min(clear, next_clear) < -1e-9 and max(clear, next_clear) > 1e-9:
                    share = clear / (clear - next_clear)
                    self._append(x + share * (next_x - x), y + share * (next_y - y))
                if next_clear < 1e-9 or not is_corner:
                    self._append(next_x, next_y - min(next_clear, 0.0))
                x, y, clear, corner = next_x, next_y, next_clear, corner + (1 if is_corner else 0)

    def _append(self, x: float, y: float) -> None:
        if self.count == 0 or x > self.xs[self.count - 1] + 1e-7:
            self.xs[self.count], self.ys[self.count] = x, y
            self.count += 1

    def place_circle(self, genes: list[float], chords: int) -> bool:
        """`chords` is a power of two. The greater the centre's offset from the chord, the flatter the arc."""
        if not self._place_ends(genes, 1):
            return False
        run, rise = self.x1 - self.x0, self.y1 - self.y0
        half, lean = 0.5 * sqrt(run * run + rise * rise), rise / run
        sag = max(genes[2], 0.005 * half)
        flattest = self._offset_touching(self.depth)
        for valley in range(self.valleys.after(self.x0 + SHORTEST_SEGMENT), self.valleys.after(self.x1 - 1e-3)):
            if self._under(valley) < self.y0 + lean * (self.valleys.xs[valley] - self.x0) - 1e-9:
                flattest = min(flattest, self._offset_through(self.valleys.xs[valley], self._under(valley)))
        steepest = max(
            half * (1 + self.steepest_entry * lean) / max(self.steepest_entry - lean, 1e-9),
            half * (1 - self.steepest_exit * lean) / max(self.steepest_exit + lean, 1e-9),
        )
        offset = max(min((half * half - sag * sag) / (2 * sag), flattest), steepest, self._offset_touching(self.floor))
        if offset > flattest + 1e-9 * half or offset > 1e6:
            return False
        radius = sqrt(half * half + offset * offset)
        genes[2] = radius - offset

        centre_x = self.x0 + 0.5 * (run - offset * rise / half)
        centre_y = self.y0 + 0.5 * (rise + offset * run / half)
        xs, ys, stride = self.xs, self.ys, chords // 2
        xs[0], ys[0], xs[chords], ys[chords], self.count = self.x0, self.y0, self.x1, self.y1, chords + 1
        while stride:
            for pair in range(chords // (2 * stride)):
                i = (2 * pair + 1) * stride
                x = 0.5 * (xs[i - stride] + xs[i + stride]) - centre_x
                y = 0.5 * (ys[i - stride] + ys[i + stride]) - centre_y
                out = radius / sqrt(x * x + y * y)
                xs[i], ys[i] = centre_x + x * out, centre_y + y * out
            stride //= 2
        return True

    def _offset_through(self, x: float, y: float) -> float:
        """Of the circle through both ends and a point under the chord."""
        run, rise = self.x1 - self.x0, self.y1 - self.y0
        below = ((x - self.x0) * rise - (y - self.y0) * run) / sqrt(run * run + rise * rise)
        inside = (x - self.x0) * (self.x1 - x) + (y - self.y0) * (self.y1 - y)
        return float(inside / (2 * below)) if below > 1e-9 else NO_LIMIT if inside > 1e-6 else -NO_LIMIT

    def _offset_touching(self, line: "Curve") -> float:
        """Of the flattest arc that reaches the line."""
        most, x, corner = -NO_LIMIT, self.x0, line.after(self.x0)
        run, rise, y = self.x1 - self.x0, self.y1 - self.y0, line.at(x)
        chord = sqrt(run * run + rise * rise)
        while x < self.x1:
            next_x = min(line.xs[corner], self.x1) if corner < line.count else self.x1
            next_y, corner = line.at(next_x), corner + 1
            slope = (next_y - y) / (next_x - x)
            # Where it touches the segment's line, from the ends' distances to that line.
            secant = sqrt(1 + slope * slope)
            first = max(self.y0 - y - slope * (self.x0 - x), 0.0) / secant
            second = max(self.y1 - y - slope * (self.x1 - x), 0.0) / secant
            along = chord * sqrt(first) / max(sqrt(first) + sqrt(second), 1e-12)
            along += first * (second - first) / (chord + (run + slope * rise) / secant)
            foot = min(max(self.x0 + (along + slope * first) / secant, self.x0 + 1e-4, x), self.x1 - 1e-4, next_x)
            most = max(most, self._offset_through(foot, y + slope * (foot - x)), self._offset_through(next_x, next_y))
            x, y = next_x, next_y
        return most
