"""Finds the factors of trial surfaces on one slope, and counts them. This module is compiled.

A trial has three steps: `Shapes` turns genes into a surface, `Slicer` cuts it, and `Spencer` solves it. The factor that
comes back is for ranking only. It is solved roughly, and is raised by a penalty near the limits on θ and m_α. The
surface that wins is solved again, exactly, in `surface`.
"""

from typing import TYPE_CHECKING, Any

import numpy as np

from kokoh.calc.slope.limits import LEAST_CIRCLE_INCLINATION, LEAST_INCLINATION, LEAST_M_ALPHA

if TYPE_CHECKING:
    from kokoh.calc.slope.curve import Curve
    from kokoh.calc.slope.shapes import Shapes
    from kokoh.calc.slope.slices import Slicer
    from kokoh.calc.slope.spencer import Spencer

NO_FACTOR = float("inf")
"""This is the factor of a surface that is not allowed or has no solution."""
# The limits are copied so that the inner loops read them as C numbers.
INCLINATION_LIMIT = LEAST_INCLINATION
CIRCLE_INCLINATION_LIMIT = LEAST_CIRCLE_INCLINATION
M_ALPHA_LIMIT = LEAST_M_ALPHA
ROUGH_TOLERANCE, ROUGH_STEPS = 6e-3, 8
"""Newton's method solves every trial to this size of step, within this many steps."""
FINE_TOLERANCE, FINE_STEPS = 1e-5, 4
"""It carries a trial that would be kept on to this size of step, within this many more."""


class Candidate:
    """A trial surface, with its solution. A polyline has `vertices` and no `chords`, and a circle the reverse."""

    genes: list[float]

    def __init__(self, vertices: int, chords: int, floor: "Curve", variable_loads_from: float) -> None:
        self.vertices = vertices
        self.chords = chords
        self.floor = floor
        """The surface stays on or above this boundary."""
        self.variable_loads_from = variable_loads_from
        """The variable loads act beyond this x."""
        self.factor = NO_FACTOR
        self.inclination = 0.0

    def copy(self) -> "Candidate":
        """Return a copy that has genes of its own."""
        other = Candidate(self.vertices, self.chords, self.floor, self.variable_loads_from)
        for i in range(self.size()):
            other.genes[i] = self.genes[i]
        other.factor = self.factor
        other.inclination = self.inclination
        return other

    def size(self) -> int:
        """Return the number of genes."""
        if self.chords:
            return 3
        return 2 * self.vertices - 2


class Trials:
    """The evaluator of one search, which also keeps its random numbers and its count of surfaces `tried`."""

    spare_genes: list[float]

    def __init__(self, shapes: "Shapes", slicer: "Slicer", seed: int) -> None:
        self.shapes = shapes
        self.slicer = slicer
        # The solver accepts half the least m_α, and the penalty then drives the search back to the limit.
        self.spencer = Spencer(slicer, M_ALPHA_LIMIT / 2)
        self.tried = 0
        self.random_state = 1 + 1_000_003 * (seed + 1)

    def random(self) -> float:
        """Return a number from 0 to 1 by Park and Miller's generator, which is cheap and the same on every machine."""
        self.random_state = self.random_state * 48271 % 2147483647
        return self.random_state / 2147483647.0

    def _place(self, kind: Candidate, genes: list[float]) -> bool:
        """Place the surface with those genes, and with the shape, the floor and the loads of `kind`."""
        self.shapes.floor = kind.floor
        self.slicer.variable_loads_from = kind.variable_loads_from
        if kind.chords:
            return self.shapes.place_circle(genes, kind.chords)
        return self.shapes.place_polyline(genes, kind.vertices)

    def evaluate(self, neighbour: Candidate, genes: list[float]) -> float:
        """Return the factor of a surface like `neighbour` with those genes, which are mended in place.

        It is solved only as closely as ranking needs, unless it is lower than its neighbour.
        """
        self.tried += 1
        if not self._place(neighbour, genes):
            return NO_FACTOR
        if not self.slicer.cut(self.shapes.xs, self.shapes.ys, self.shapes.count):
            return NO_FACTOR
        if not self._solve_roughly(neighbour):
            return NO_FACTOR
        if self._penalised_factor(neighbour) < neighbour.factor and not self._solve_finely():
            return NO_FACTOR
        return self._penalised_factor(neighbour)

    def _solve_roughly(self, neighbour: Candidate) -> bool:
        if neighbour.factor < NO_FACTOR:
            return self.spencer.solve(neighbour.factor, neighbour.inclination, ROUGH_TOLERANCE, ROUGH_STEPS)
        if self.spencer.solve(0.0, 0.0, ROUGH_TOLERANCE, ROUGH_STEPS):
            return True
        # Under water the ordinary method is no guide, and the interslice forces lie nearly level.
        return self.spencer.solve(1.5, 0.03, ROUGH_TOLERANCE, ROUGH_STEPS)

    def _solve_finely(self) -> bool:
        """Carry the solution on. Where the equations' two roots meet, a small step does not show that there is one."""
        return self.spencer.solve(self.spencer.factor, self.spencer.inclination, FINE_TOLERANCE, FINE_STEPS)

    def _penalised_factor(self, kind: Candidate) -> float:
        """Return the last solution's factor, raised where θ or m_α is near or beyond its limit.

        A circle beyond a limit is refused. A polyline meets a ramp and not a wall, so that the search can walk along
        the limit. Each ramp starts gently just inside its limit, and then steepens.
        """
        inclination = self.spencer.inclination
        m_alpha = self.spencer.least_m_alpha
        if kind.chords:
            if inclination >= CIRCLE_INCLINATION_LIMIT and m_alpha >= M_ALPHA_LIMIT:
                return self.spencer.factor
            return NO_FACTOR
        inclination_penalty = 9 * max(0.92 * INCLINATION_LIMIT - inclination, 0.0)
        inclination_penalty += 90 * max(INCLINATION_LIMIT - inclination, 0.0)
        m_alpha_penalty = 3 * max(1.02 * M_ALPHA_LIMIT - m_alpha, 0.0)
        m_alpha_penalty += 20 * max(1.005 * M_ALPHA_LIMIT - m_alpha, 0.0)
        return self.spencer.factor * (1 + inclination_penalty + m_alpha_penalty)

    def evaluated(self, candidate: Candidate) -> Candidate:
        """Mend and solve the candidate, and return it."""
        if self.evaluate(candidate, candidate.genes) < NO_FACTOR and self._solve_finely():
            candidate.factor = self._penalised_factor(candidate)
        else:
            candidate.factor = NO_FACTOR
        candidate.inclination = self.spencer.inclination
        return candidate

    def varied(self, original: Candidate, floor: "Curve", variable_loads_from: float, chords: int = 0) -> Candidate:
        """Return the same surface with that floor, those loads and, if any are given, that many chords."""
        variant = original.copy()
        variant.floor = floor
        variant.variable_loads_from = variable_loads_from
        if chords:
            variant.chords = chords
        return self.evaluated(variant)

    def polyline(
        self, xs: list[float], ys: list[float], floor: "Curve", variable_loads_from: float, neighbour: Any
    ) -> Candidate:
        """Return the candidate through those points, solved from the factor and inclination of `neighbour`."""
        candidate = Candidate(len(xs), 0, floor, variable_loads_from)
        last = len(xs) - 1
        for i in range(1, last):
            candidate.genes[i] = xs[i]
            candidate.genes[last + i] = ys[i]
        candidate.genes[0] = self.shapes.distance_at_x.at(xs[0])
        candidate.genes[last] = self.shapes.distance_at_x.at(xs[last])
        candidate.factor = neighbour.factor
        candidate.inclination = neighbour.inclination
        return self.evaluated(candidate)

    def arc(self, start: float, end: float, floor: "Curve", variable_loads_from: float, chords: int) -> Candidate:
        """Return the flattest arc between those two x that is deep enough."""
        candidate = Candidate(0, chords, floor, variable_loads_from)
        candidate.genes[0] = self.shapes.distance_at_x.at(start)
        candidate.genes[1] = self.shapes.distance_at_x.at(end)
        candidate.genes[2] = 0.0
        return self.evaluated(candidate)

    def fill_link_forces(self, xs: Any, levels: Any, floors: list["Curve"], guesses: Any, forces: Any) -> None:
        """Write the unbalanced force on each link of a lattice into `forces[vertical, node, next node, guess]`.

        A guess is a row of F and tan θ. The first nodes of each vertical lie on the floors, and a link between two
        nodes of one floor follows that floor. A link that is too steep is left as it was.
        """
        link_x, link_y = self.shapes.xs, self.shapes.ys
        for vertical in range(forces.shape[0]):
            left, right = xs[vertical], xs[vertical + 1]
            run = right - left
            for i in range(levels.shape[1]):
                for j in range(levels.shape[1]):
                    rise = levels[vertical + 1, j] - levels[vertical, i]
                    if not -self.shapes.steepest_exit * run <= rise <= self.shapes.steepest_entry * run:
                        continue
                    link_x[0], link_y[0] = left, levels[vertical, i]
                    count = 1
                    if i == j < len(floors):
                        floor = floors[i]
                        for corner in range(floor.after(left), floor.after(right)):
                            link_x[count], link_y[count] = floor.xs[corner], floor.ys[corner]
                            count += 1
                    link_x[count], link_y[count] = right, levels[vertical + 1, j]
                    if not self.slicer.cut(link_x, link_y, count + 1):
                        continue
                    for guess in range(guesses.shape[0]):
                        force = self.spencer.unbalanced_force(guesses[guess, 0], guesses[guess, 1])
                        forces[vertical, i, j, guess] = force

    def _place_copy(self, candidate: Candidate) -> None:
        """Place the candidate's surface, without mending its own genes."""
        for i in range(candidate.size()):
            self.spare_genes[i] = candidate.genes[i]
        self._place(candidate, self.spare_genes)

    def points(self, candidate: Candidate) -> tuple[list[float], list[float]]:
        """Return the x and the y of the candidate's points, from its exit to its entry."""
        self._place_copy(candidate)
        count = self.shapes.count
        return [self.shapes.xs[i] for i in range(count)], [self.shapes.ys[i] for i in range(count)]

    def landmarks(self, candidate: Candidate) -> tuple[float, float, float, float]:
        """Return the x of the exit, of the entry and of the deepest point, and that point's depth below `depth`."""
        self._place_copy(candidate)
        deepest_x = 0.0
        deepest = -NO_FACTOR
        for i in range(self.shapes.count):
            depth = self.shapes.depth.at(self.shapes.xs[i]) - self.shapes.ys[i]
            if depth > deepest + 1e-6:
                deepest_x = self.shapes.xs[i]
                deepest = depth
        return self.shapes.x0, self.shapes.x1, deepest_x, deepest

    def region_changes(self, candidate: Candidate) -> list[float]:
        """Return each x at which the candidate's base passes into another region."""
        self._place_copy(candidate)
        self.slicer.cut(self.shapes.xs, self.shapes.ys, self.shapes.count)
        return [
            self.slicer.slices[i].x - self.slicer.slices[i].width / 2
            for i in range(1, self.slicer.count)
            if self.slicer.slices[i].region != self.slicer.slices[i - 1].region
        ]


def best_paths(forces: Any, start: int) -> tuple[Any, Any]:
    """Find the path of greatest total force to each node of a lattice, from the node `start` of any vertical.

    `forces` is as `Trials.fill_link_forces` writes it. Return two arrays by vertical, node and guess: the path's total,
    and its node on the vertical before, which is −1 where it begins.
    """
    shape = (forces.shape[0] + 1, forces.shape[2], forces.shape[3])
    totals = np.full(shape, -np.inf)
    totals[:, start] = 0.0
    previous = np.zeros(shape, np.intp)
    previous[0] = -1
    previous[:, start] = -1
    # These are the same arrays, as C reads them.
    c_totals, c_previous = totals, previous
    for vertical in range(forces.shape[0]):
        for before in range(forces.shape[1]):
            for node in range(forces.shape[2]):
                for guess in range(forces.shape[3]):
                    total = c_totals[vertical, before, guess] + forces[vertical, before, node, guess]
                    if node != start and total > c_totals[vertical + 1, node, guess]:
                        c_totals[vertical + 1, node, guess] = total
                        c_previous[vertical + 1, node, guess] = before
    return totals, previous
