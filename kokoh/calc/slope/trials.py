"""Tries out surfaces on one slope, and counts them. Compiled."""

from typing import TYPE_CHECKING, Any

from kokoh.calc.slope.limits import LEAST_CIRCLE_TILT, LEAST_TILT

if TYPE_CHECKING:
    from kokoh.calc.slope.curve import Curve
    from kokoh.calc.slope.shapes import Shapes
    from kokoh.calc.slope.slices import Slicer
    from kokoh.calc.slope.spencer import Spencer

NO_FACTOR = float("inf")
TILT_LIMIT, CIRCLE_TILT_LIMIT = LEAST_TILT, LEAST_CIRCLE_TILT


class Candidate:
    """A surface, with what confines and loads it, and its solution. A circle has `chords` and no `vertices`."""

    genes: list[float]

    def __init__(self, vertices: int, chords: int, floor: "Curve", benches_from: float) -> None:
        self.vertices, self.chords, self.floor, self.benches_from = vertices, chords, floor, benches_from
        self.factor, self.tilt = NO_FACTOR, 0.0

    def copy(self) -> "Candidate":
        other = Candidate(self.vertices, self.chords, self.floor, self.benches_from)
        for i in range(self.size()):
            other.genes[i] = self.genes[i]
        other.factor, other.tilt = self.factor, self.tilt
        return other

    def size(self) -> int:
        return 3 if self.chords else 2 * self.vertices - 2


class Trials:
    def __init__(self, shapes: "Shapes", slicer: "Slicer", seed: int) -> None:
        self.shapes, self.slicer, self.spencer = shapes, slicer, Spencer(slicer)
        self.tried, self.state = 0, 1 + 1_000_003 * (seed + 1)

    def random(self) -> float:
        """From 0 to 1, by Park and Miller's generator: the same on every machine, at the cost of one product."""
        self.state = self.state * 48271 % 2147483647
        return self.state / 2147483647.0

    def place(self, kind: Candidate, genes: list[float]) -> bool:
        self.shapes.floor, self.slicer.benches_from = kind.floor, kind.benches_from
        if kind.chords:
            return self.shapes.place_circle(genes, kind.chords)
        return self.shapes.place_polyline(genes, kind.vertices)

    def judge(self, kind: Candidate, genes: list[float]) -> float:
        """The factor of a neighbour of `kind`, solved only as closely as ranking needs."""
        self.tried += 1
        if not (self.place(kind, genes) and self.slicer.cut(self.shapes.xs, self.shapes.ys, self.shapes.count)):
            return NO_FACTOR
        if not self.spencer.solve(kind.factor if kind.factor < NO_FACTOR else 0.0, kind.tilt, 6e-3, 8):
            return NO_FACTOR
        if kind.chords:
            return self.spencer.factor if self.spencer.tilt >= CIRCLE_TILT_LIMIT else NO_FACTOR
        # A slope rather than a wall at the least tilt, so that the search can walk along it.
        near, past = max(0.92 * TILT_LIMIT - self.spencer.tilt, 0.0), max(TILT_LIMIT - self.spencer.tilt, 0.0)
        return self.spencer.factor * (1 + 9 * near + 90 * past)

    def judged(self, candidate: Candidate) -> Candidate:
        candidate.factor = self.judge(candidate, candidate.genes)
        candidate.tilt = self.spencer.tilt
        return candidate

    def varied(self, given: Candidate, floor: "Curve", benches_from: float, chords: int = 0) -> Candidate:
        other = given.copy()
        other.floor, other.benches_from, other.chords = floor, benches_from, chords or given.chords
        return self.judged(other)

    def polyline(self, xs: list[float], ys: list[float], floor: "Curve", benches_from: float, like: Any) -> Candidate:
        """`like` has the factor and tilt of a surface near it."""
        new, last = Candidate(len(xs), 0, floor, benches_from), len(xs) - 1
        for i in range(1, last):
            new.genes[i], new.genes[last + i] = xs[i], ys[i]
        new.genes[0], new.genes[last] = self.shapes.way_along.at(xs[0]), self.shapes.way_along.at(xs[last])
        new.factor, new.tilt = like.factor, like.tilt
        return self.judged(new)

    def _show(self, candidate: Candidate) -> None:
        spare = candidate.copy()
        self.place(spare, spare.genes)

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
