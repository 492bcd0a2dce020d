"""Turns a row of numbers, its genes, into a slip surface that is allowed. This module is compiled.

The genes of a polyline are the x of each vertex and then the y of the inner ones. Those of a circle are its two ends
and its sag below the chord. An end is given by its distance along the top, which grows as x does except on a face
steeper than 45°, where it grows as the height does.

A surface that breaks a limit is mended rather than refused, and its genes are rewritten to match, so that the search
can move along the limits.

- A polyline has its vertices sorted, raised to the lowest level allowed, and lowered until it is deep enough. It then
  becomes its own lower convex hull, and follows the floor wherever that is higher.
- A circle through two given ends has one freedom left: the offset of its centre from the chord. The greater the
  offset, the flatter the arc. Each limit bounds the offset from one side.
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
"""The ends of a surface are at least this many metres apart."""
SHORTEST_SEGMENT = 1e-3
"""An inner vertex stays this many metres from an end, for each segment between them."""
NO_LIMIT = 1e30
MOST_POINTS = 20_000
"""This is more than the points that a section may have in all, with their crossings."""


class Shapes:
    """The maker of surfaces for one slope.

    The surface last placed is the first `count` points of `xs` and `ys`, from its exit (x0, y0) to its entry (x1, y1).
    """

    xs: list[float]
    ys: list[float]
    hull_x: list[float]
    hull_y: list[float]

    def __init__(self, slope: Slope, depth: Polyline) -> None:
        """A surface must reach the line `depth` somewhere, and stay on or above `floor`, which the caller sets."""
        top = slope.top.between(*slope.extent)
        self.top = Curve(top.xs, top.ys)
        self.depth = Curve(depth.xs, depth.ys)
        self.floor = Curve(slope.bottom.xs, slope.bottom.ys)

        lengths = np.maximum(np.diff(top.xs), np.abs(np.diff(top.ys)))
        distances = top.xs[0] + np.append(0.0, lengths.cumsum())
        self.distance_at_x = Curve(top.xs, distances)
        self.x_at_distance = Curve(distances, top.xs)

        hollows = np.flatnonzero(top.bends > 0)
        self.hollows = Curve(top.xs[hollows], top.ys[hollows])
        self.necks = Curve(top.xs[hollows], NECK * np.minimum(top.bends[hollows] / NECK_BEND, 1.0))
        """The cover that a surface keeps under each hollow."""

        # The limits are copied so that the inner loops read them as C numbers.
        self.neck_length = NECK_LENGTH
        self.steepest_exit = STEEPEST_EXIT
        self.steepest_entry = STEEPEST_ENTRY
        self.crack = slope.crack
        self.first_x = float(top.xs.min())
        self.last_x = float(top.xs.max())
        self.longest = self.last_x - self.first_x - slope.reach
        self.first_entry = self.first_x + SHORTEST_SPAN
        self.last_exit = self.last_x
        if slope.window:
            self.longest = self.last_x - self.first_x
            self.first_entry = max(self.first_entry, slope.window.taken_start)
            self.last_exit = min(self.last_exit, slope.window.taken_end)

        self.x0 = self.y0 = self.x1 = self.y1 = 0.0
        self.count = self.hull_count = 0
        self.storage = np.empty((4, MOST_POINTS))
        self.xs = cython.address(self.storage[0, 0])
        self.ys = cython.address(self.storage[1, 0])
        self.hull_x = cython.address(self.storage[2, 0])
        self.hull_y = cython.address(self.storage[3, 0])

    def _place_ends(self, genes: list[float], last: int) -> bool:
        """Put the exit on the top and the entry at the foot of the crack. Return whether a surface can join them."""
        self.x1 = max(self.x_at_distance.at(genes[last]), self.first_entry)
        self.x0 = max(self.x_at_distance.at(genes[0]), self.x1 - self.longest)
        self.x0 = min(self.x0, min(self.x1 - SHORTEST_SPAN, self.last_exit))
        self.y0 = self.top.at(self.x0)
        self.y1 = self.top.at(self.x1) - self.crack
        genes[0] = self.distance_at_x.at(self.x0)
        genes[last] = self.distance_at_x.at(self.x1)
        gradient = (self.y1 - self.y0) / (self.x1 - self.x0)
        return -self.steepest_exit <= gradient <= self.steepest_entry and self.y1 >= self.floor.at(self.x1) - 1e-9

    def _lowest_allowed(self, x: float) -> float:
        """Return the lowest level at x that the floor and the steepest exit and entry allow."""
        from_exit = self.y0 - self.steepest_exit * (x - self.x0)
        from_entry = self.y1 - self.steepest_entry * (self.x1 - x)
        return max(max(from_exit, from_entry), self.floor.at(x))

    def _highest_under(self, hollow: int) -> float:
        """Return the highest level at which the surface may pass under a hollow of the top."""
        share = min(self.hollows.xs[hollow] - self.x0, self.x1 - self.hollows.xs[hollow]) / self.neck_length
        level: float = self.hollows.ys[hollow] - self.necks.ys[hollow] * min(share, 1.0)
        return level

    def place_polyline(self, genes: list[float], vertices: int) -> bool:
        """Place a polyline that is convex but for where it follows the floor. Return False if it cannot be mended."""
        last = vertices - 1
        if not self._place_ends(genes, last):
            return False
        self._place_vertices(genes, last)
        if not self._deepen(vertices):
            return False
        self._find_hull(vertices)
        self._move_genes_to_hull(genes, last)
        self._rest_on_floor()
        exit_gradient = (self.hull_y[1] - self.y0) / (self.hull_x[1] - self.x0)
        before_entry = self.hull_count - 2
        entry_gradient = (self.y1 - self.hull_y[before_entry]) / (self.x1 - self.hull_x[before_entry])
        return bool(exit_gradient >= -self.steepest_exit - 1e-6 and entry_gradient <= self.steepest_entry + 1e-6)

    def _place_vertices(self, genes: list[float], last: int) -> None:
        """Put the inner vertices between the ends, in order of x, and no lower than is allowed."""
        xs, ys = self.xs, self.ys
        xs[0], ys[0] = self.x0, self.y0
        xs[last], ys[last] = self.x1, self.y1
        # They are nearly in order already, so they are sorted by insertion.
        for i in range(1, last):
            x = min(max(genes[i], self.x0 + i * SHORTEST_SEGMENT), self.x1 - (last - i) * SHORTEST_SEGMENT)
            place = i
            while place > 1 and xs[place - 1] > x:
                xs[place], ys[place] = xs[place - 1], ys[place - 1]
                place -= 1
            xs[place], ys[place] = x, genes[last + i]
        for i in range(1, last):
            xs[i] = max(xs[i], xs[i - 1] + 0.1 * SHORTEST_SEGMENT)
            ys[i] = max(ys[i], self._lowest_allowed(xs[i]))

    def _deepen(self, vertices: int) -> bool:
        """Make the polyline reach the line `depth` by the least drop. Return False if no drop can.

        Either one vertex drops onto that line, or one segment drops onto a corner of it.
        """
        xs, ys = self.xs, self.ys
        least_drop = NO_LIMIT
        first_dropped = last_dropped = 0
        corner = self.depth.after(self.x0)
        for i in range(1, vertices):
            while corner < self.depth.count and self.depth.xs[corner] < xs[i]:
                x, y = self.depth.xs[corner], self.depth.ys[corner]
                share = (x - xs[i - 1]) / (xs[i] - xs[i - 1])
                # The ends of the surface stay, so a point on an end segment drops by only a part of its vertex's drop.
                movable = (1 - share) * (i > 1) + share * (i < vertices - 1)
                drop = (ys[i - 1] + share * (ys[i] - ys[i - 1]) - y) / max(movable, 1e-9)
                if drop < least_drop and y >= self._lowest_allowed(x):
                    least_drop = drop
                    first_dropped = max(i - 1, 1)
                    last_dropped = min(i, vertices - 2)
                corner += 1
            y = self.depth.at(xs[i])
            if ys[i] - y < least_drop and (y >= ys[i] or (i < vertices - 1 and y >= self._lowest_allowed(xs[i]))):
                least_drop = ys[i] - y
                first_dropped = last_dropped = i
            if least_drop <= 0:
                return True
        for i in range(first_dropped, last_dropped + 1):
            ys[i] -= least_drop
        return least_drop < 1e3

    def _find_hull(self, vertices: int) -> None:
        """Find the lower hull of the vertices and of the top's hollows, which is convex and nowhere in the air."""
        self.hull_count = 0
        hollow = self.hollows.after(self.x0 + SHORTEST_SEGMENT)
        for i in range(vertices):
            up_to = min(self.xs[i], self.x1 - SHORTEST_SEGMENT)
            while hollow < self.hollows.count and self.hollows.xs[hollow] < up_to:
                self._add_to_hull(self.hollows.xs[hollow], self._highest_under(hollow))
                hollow += 1
            self._add_to_hull(self.xs[i], self.ys[i])

    def _add_to_hull(self, x: float, y: float) -> None:
        """Add a point on the right, after dropping those at which the hull would no longer turn upwards."""
        xs, ys = self.hull_x, self.hull_y
        n = self.hull_count
        while n > 1 and (ys[n - 1] - ys[n - 2]) * (x - xs[n - 1]) >= (y - ys[n - 1]) * (xs[n - 1] - xs[n - 2]):
            n -= 1
        xs[n], ys[n] = x, y
        self.hull_count = n + 1

    def _move_genes_to_hull(self, genes: list[float], last: int) -> None:
        right = 1
        for i in range(1, last):
            while self.hull_x[right] < self.xs[i]:
                right += 1
            share = (self.hull_x[right] - self.xs[i]) / (self.hull_x[right] - self.hull_x[right - 1])
            genes[i] = self.xs[i]
            genes[last + i] = self.hull_y[right] + share * (self.hull_y[right - 1] - self.hull_y[right])

    def _rest_on_floor(self) -> None:
        """Make the surface the higher of the hull and the floor, walking through the corners of both."""
        self.count = 0
        x, y = self.x0, self.y0
        corner = self.floor.after(x)
        clearance = y - self.floor.at(x)
        self._append(x, y)
        for i in range(1, self.hull_count):
            gradient = (self.hull_y[i] - self.hull_y[i - 1]) / (self.hull_x[i] - self.hull_x[i - 1])
            while x < self.hull_x[i]:
                is_corner = corner < self.floor.count and self.floor.xs[corner] < self.hull_x[i]
                if is_corner:
                    next_x = self.floor.xs[corner]
                    floor_y = self.floor.ys[corner]
                    corner += 1
                else:
                    next_x = self.hull_x[i]
                    floor_y = self.floor.at(next_x)
                next_y = self.hull_y[i] - gradient * (self.hull_x[i] - next_x)
                next_clearance = next_y - floor_y
                if min(clearance, next_clearance) < -1e-9 and max(clearance, next_clearance) > 1e-9:
                    # The hull crosses the floor.
                    share = clearance / (clearance - next_clearance)
                    self._append(x + share * (next_x - x), y + share * (next_y - y))
                if next_clearance < 1e-9 or not is_corner:
                    self._append(next_x, next_y - min(next_clearance, 0.0))
                x, y = next_x, next_y
                clearance = next_clearance

    def _append(self, x: float, y: float) -> None:
        if self.count == 0 or x > self.xs[self.count - 1] + 1e-7:
            self.xs[self.count], self.ys[self.count] = x, y
            self.count += 1

    def place_circle(self, genes: list[float], chords: int) -> bool:
        """Place an arc of that many chords, which is a power of two. Return False if it cannot be mended."""
        if not self._place_ends(genes, 1):
            return False
        run, rise = self.x1 - self.x0, self.y1 - self.y0
        half_chord = 0.5 * sqrt(run * run + rise * rise)
        gradient = rise / run
        sag = max(genes[2], 0.005 * half_chord)

        wanted = (half_chord * half_chord - sag * sag) / (2 * sag)
        flattest = self._flattest_offset(gradient)
        steepest = max(
            half_chord * (1 + self.steepest_entry * gradient) / max(self.steepest_entry - gradient, 1e-9),
            half_chord * (1 - self.steepest_exit * gradient) / max(self.steepest_exit + gradient, 1e-9),
        )
        offset = max(min(wanted, flattest), steepest, self._offset_touching(self.floor))
        if offset > flattest + 1e-9 * half_chord or offset > 1e6:
            return False

        radius = sqrt(half_chord * half_chord + offset * offset)
        genes[2] = radius - offset
        centre_x = self.x0 + 0.5 * (run - offset * rise / half_chord)
        centre_y = self.y0 + 0.5 * (rise + offset * run / half_chord)
        self._place_chords(centre_x, centre_y, radius, chords)
        return True

    def _flattest_offset(self, gradient: float) -> float:
        """Return the offset of the flattest arc that is deep enough and passes under every hollow."""
        flattest = self._offset_touching(self.depth)
        first_hollow = self.hollows.after(self.x0 + SHORTEST_SEGMENT)
        for hollow in range(first_hollow, self.hollows.after(self.x1 - SHORTEST_SEGMENT)):
            x, y = self.hollows.xs[hollow], self._highest_under(hollow)
            if y < self.y0 + gradient * (x - self.x0) - 1e-9:
                flattest = min(flattest, self._offset_through(x, y))
        return flattest

    def _place_chords(self, centre_x: float, centre_y: float, radius: float, chords: int) -> None:
        """Halve the chords again and again, pushing each middle out onto the circle. This needs no trigonometry."""
        xs, ys = self.xs, self.ys
        xs[0], ys[0] = self.x0, self.y0
        xs[chords], ys[chords] = self.x1, self.y1
        self.count = chords + 1
        stride = chords // 2
        while stride:
            for pair in range(chords // (2 * stride)):
                i = (2 * pair + 1) * stride
                x = 0.5 * (xs[i - stride] + xs[i + stride]) - centre_x
                y = 0.5 * (ys[i - stride] + ys[i + stride]) - centre_y
                scale = radius / sqrt(x * x + y * y)
                xs[i], ys[i] = centre_x + x * scale, centre_y + y * scale
            stride //= 2

    def _offset_through(self, x: float, y: float) -> float:
        """Return the offset of the circle through both ends and a point under the chord."""
        run, rise = self.x1 - self.x0, self.y1 - self.y0
        below_chord = ((x - self.x0) * rise - (y - self.y0) * run) / sqrt(run * run + rise * rise)
        # This is above 0 within the circle that has the chord as its diameter.
        inside = (x - self.x0) * (self.x1 - x) + (y - self.y0) * (self.y1 - y)
        if below_chord > 1e-9:
            return float(inside / (2 * below_chord))
        if inside > 1e-6:
            return NO_LIMIT
        return -NO_LIMIT

    def _offset_touching(self, line: "Curve") -> float:
        """Return the offset of the flattest arc that reaches the line, at a corner or as a tangent to a segment."""
        run, rise = self.x1 - self.x0, self.y1 - self.y0
        chord = sqrt(run * run + rise * rise)
        flattest = -NO_LIMIT
        corner = line.after(self.x0)
        x, y = self.x0, line.at(self.x0)
        while x < self.x1:
            next_x = self.x1
            if corner < line.count:
                next_x = min(line.xs[corner], self.x1)
            next_y = line.at(next_x)
            gradient = (next_y - y) / (next_x - x)

            # The point of tangency follows from the distances of the exit and the entry to the segment's line.
            secant = sqrt(1 + gradient * gradient)
            to_exit = max(self.y0 - y - gradient * (self.x0 - x), 0.0) / secant
            to_entry = max(self.y1 - y - gradient * (self.x1 - x), 0.0) / secant
            along = chord * sqrt(to_exit) / max(sqrt(to_exit) + sqrt(to_entry), 1e-12)
            along += to_exit * (to_entry - to_exit) / (chord + (run + gradient * rise) / secant)
            touch_x = self.x0 + (along + gradient * to_exit) / secant
            touch_x = min(max(touch_x, self.x0 + 1e-4, x), self.x1 - 1e-4, next_x)
            touch_y = y + gradient * (touch_x - x)

            flattest = max(flattest, self._offset_through(touch_x, touch_y), self._offset_through(next_x, next_y))
            x, y = next_x, next_y
            corner += 1
        return flattest
