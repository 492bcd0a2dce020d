"""Tries out surfaces on one slope, and counts them. Compiled."""

from typing import TYPE_CHECKING, Any

import numpy as np

from kokoh.calc.slope.limits import LEAST_CIRCLE_INCLINATION, LEAST_INCLINATION, LEAST_M_ALPHA

if TYPE_CHECKING:
    from kokoh.calc.slope.curve import Curve
    from kokoh.calc.slope.shapes import Shapes
    from kokoh.calc.slope.slices import Slicer
    from kokoh.calc.slope.spencer import Spencer

NO_FACTOR = float("inf")
TILT_LIMIT, CIRCLE_TILT_LIMIT, M_LIMIT = LEAST_INCLINATION, LEAST_CIRCLE_INCLINATION, LEAST_M_ALPHA


class Candidate:
    """A surface, with what confines and loads it, and its solution. A circle has `chords` and no `vertices`."""

    genes: list[float]

    def __init__(self, vertices: int, chords: int, floor: "Curve", variable_loads_from: float) -> None:
        self.vertices, self.chords, self.floor, self.variable_loads_from = vertices, chords, floor, variable_loads_from
        self.factor, self.inclination = NO_FACTOR, 0.0

    def copy(self) -> "Candidate":
        other = Candidate(self.vertices, self.chords, self.floor, self.variable_loads_from)
        for i in range(self.size()):
            other.genes[i] = self.genes[i]
        other.factor, other.inclination = self.factor, self.inclination
        return other

    def size(self) -> int:
        return 3 if self.chords else 2 * self.vertices - 2


class Trials:
    spare: list[float]

    def __init__(self, shapes: "Shapes", slicer: "Slicer", seed: int) -> None:
        self.shapes, self.slicer, self.spencer = shapes, slicer, Spencer(slicer, M_LIMIT / 2)
        self.tried, self.state = 0, 1 + 1_000_003 * (seed + 1)

    def random(self) -> float:
        """From 0 to 1, by Park and Miller's generator: the same on every machine, at the cost of one product."""
        self.state = self.state * 48271 % 2147483647
        return self.state / 2147483647.0

    def place(self, kind: Candidate, genes: list[float]) -> bool:
        self.shapes.floor, self.slicer.variable_loads_from = kind.floor, kind.variable_loads_from
        if kind.chords:
            return self.shapes.place_circle(genes, kind.chords)
        return self.shapes.place_polyline(genes, kind.vertices)

    def judge(self, kind: Candidate, genes: list[float]) -> float:
        """The factor of a neighbour of `kind`, solved only as closely as ranking needs unless it is the lower."""
        self.tried += 1
        if not (self.place(kind, genes) and self.slicer.cut(self.shapes.xs, self.shapes.ys, self.shapes.count)):
            return NO_FACTOR
        if kind.factor < NO_FACTOR:
            if not self.spencer.solve(kind.factor, kind.inclination, 6e-3, 8):
                return NO_FACTOR
        # Under water the ordinary method is no guide, and the forces between slices lie nearly level.
        elif not (self.spencer.solve(0.0, 0.0, 6e-3, 8) or self.spencer.solve(1.5, 0.03, 6e-3, 8)):
            return NO_FACTOR
        if self._ranked(kind) < kind.factor and not self._is_solved():
            return NO_FACTOR
        return self._ranked(kind)

    def _is_solved(self) -> bool:
        """Where the equations' two roots meet, a small step does not show that there is a root at all."""
        return self.spencer.solve(self.spencer.factor, self.spencer.inclination, 1e-5, 4)

    def _ranked(self, kind: Candidate) -> float:
        """A slope rather than a wall at the least tilt and the least m_α, so that the search can walk along them."""
        inclination, m_alpha = self.spencer.inclination, self.spencer.least_m
        if kind.chords:
            return self.spencer.factor if inclination >= CIRCLE_TILT_LIMIT and m_alpha >= M_LIMIT else NO_FACTOR
        leaning = 9 * max(0.92 * TILT_LIMIT - inclination, 0.0) + 90 * max(TILT_LIMIT - inclination, 0.0)
        steepness = 3 * max(1.02 * M_LIMIT - m_alpha, 0.0) + 20 * max(1.005 * M_LIMIT - m_alpha, 0.0)
        return self.spencer.factor * (1 + leaning + steepness)

    def judged(self, candidate: Candidate) -> Candidate:
        is_solved = self.judge(candidate, candidate.genes) < NO_FACTOR and self._is_solved()
        candidate.factor, candidate.inclination = (
            self._ranked(candidate) if is_solved else NO_FACTOR,
            self.spencer.inclination,
        )
        return candidate

    def varied(self, given: Candidate, floor: "Curve", variable_loads_from: float, chords: int = 0) -> Candidate:
        other = given.copy()
        other.floor, other.variable_loads_from, other.chords = floor, variable_loads_from, chords or given.chords
        return self.judged(other)

    def polyline(
        self, xs: list[float], ys: list[float], floor: "Curve", variable_loads_from: float, like: Any
    ) -> Candidate:
        """`like` has the factor and tilt of a surface near it."""
        new, last = Candidate(len(xs), 0, floor, variable_loads_from), len(xs) - 1
        for i in range(1, last):
            new.genes[i], new.genes[last + i] = xs[i], ys[i]
        new.genes[0], new.genes[last] = self.shapes.way_along.at(xs[0]), self.shapes.way_along.at(xs[last])
        new.factor, new.inclination = like.factor, like.inclination
        return self.judged(new)

    def arc(self, start: float, end: float, floor: "Curve", variable_loads_from: float, chords: int) -> Candidate:
        """The flattest that is deep enough."""
        new = Candidate(0, chords, floor, variable_loads_from)
        new.genes[0], new.genes[1], new.genes[2] = self.shapes.way_along.at(start), self.shapes.way_along.at(end), 0.0
        return self.judged(new)

    def push_all(self, xs: Any, levels: Any, floors: list["Curve"], guesses: Any, pushes: Any) -> None:
        """The force that each piece lacks, between nodes of neighbouring uprights. The first nodes are the floors'."""
        x, y = self.shapes.xs, self.shapes.ys
        for at in range(pushes.shape[0]):
            run = xs[at + 1] - xs[at]
            for i in range(levels.shape[1]):
                for j in range(levels.shape[1]):
                    rise, count = levels[at + 1, j] - levels[at, i], 1
                    if not -self.shapes.steepest_exit * run <= rise <= self.shapes.steepest_entry * run:
                        continue
                    x[0], y[0] = xs[at], levels[at, i]
                    if i == j < len(floors):
                        floor = floors[i]
                        for corner in range(floor.after(xs[at]), floor.after(xs[at + 1])):
                            x[count], y[count], count = floor.xs[corner], floor.ys[corner], count + 1
                    x[count], y[count] = xs[at + 1], levels[at + 1, j]
                    if self.slicer.cut(x, y, count + 1):
                        for guess in range(guesses.shape[0]):
                            pushes[at, i, j, guess] = self.spencer.lacking(guesses[guess, 0], guesses[guess, 1])

    def _show(self, candidate: Candidate) -> None:
        for i in range(candidate.size()):
            self.spare[i] = candidate.genes[i]
        self.place(candidate, self.spare)

    def points(self, candidate: Candidate) -> tuple[list[float], list[float]]:
        self._show(candidate)
        count = self.shapes.count
        return [self.shapes.xs[i] for i in range(count)], [self.shapes.ys[i] for i in range(count)]

    def marks(self, candidate: Candidate) -> tuple[float, float, float, float]:
        """Where it leaves and enters, and the x and the depth of its deepest point."""
        self._show(candidate)
        x, deepest = 0.0, -NO_FACTOR
        for i in range(self.shapes.count):
            depth = self.shapes.depth.at(self.shapes.xs[i]) - self.shapes.ys[i]
            if depth > deepest + 1e-6:
                x, deepest = self.shapes.xs[i], depth
        return self.shapes.x0, self.shapes.x1, x, deepest

    def changes(self, candidate: Candidate) -> list[float]:
        """Each x at which its base passes into another region."""
        self._show(candidate)
        self.slicer.cut(self.shapes.xs, self.shapes.ys, self.shapes.count)
        return [
            self.slicer.slices[i].x - self.slicer.slices[i].width / 2
            for i in range(1, self.slicer.count)
            if self.slicer.slices[i].region != self.slicer.slices[i - 1].region
        ]


def most_lacking(pushes: Any, start: int) -> tuple[Any, Any]:
    """For each node of `push_all`, the most that a path from any `start` node lacks, and the node before it, or −1."""
    shape = (pushes.shape[0] + 1, pushes.shape[2], pushes.shape[3])
    sums, links = np.full(shape, -np.inf), np.zeros(shape, np.intp)
    sums[:, start], links[0], links[:, start] = 0.0, -1, -1
    most, came = sums, links  # The same, as C arrays.
    for at in range(pushes.shape[0]):
        for before in range(pushes.shape[1]):
            for node in range(pushes.shape[2]):
                for guess in range(pushes.shape[3]):
                    lacking = most[at, before, guess] + pushes[at, before, node, guess]
                    if node != start and lacking > most[at + 1, node, guess]:
                        most[at + 1, node, guess], came[at + 1, node, guess] = lacking, before
    return sums, links
