"""The search for the critical slip surface. It needs no starting surface and has no limits but the ground's own.

Seeds of every family are ranked; the best circles are improved as circles; then circles and wedges alike are
improved as polylines, in rounds that keep fewer surfaces and give each more vertices.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import radians, tan

import numpy as np

from kokoh.calc.slope import spencer
from kokoh.calc.slope.evolution import Shape, Starts, evolve
from kokoh.calc.slope.model import Array, Index, SlopeModel
from kokoh.calc.slope.plans import STANDARD, Plan, Round
from kokoh.calc.slope.seeds import DEEP, WEDGE_VERTICES, scatter, special
from kokoh.calc.slope.shapes import Circles, Polylines, crossings, with_vertices
from kokoh.calc.slope.slices import cut
from kokoh.calc.slope.surface import Surface, solved

LEAST_TILT = tan(radians(-1))
"""Forces between slices that tilt against the slide make a V-shaped surface's factor fall without end."""

_TILT_PENALTY = 9.0
_ROUGH_CHORDS, _FINE_CHORDS = 12, 48
_BATCH = 400
_TRIALS_KEPT = 36
_MOST_RESTARTS = 4
_MANY_BOUNDARIES = 5


@dataclass(frozen=True)
class Found:
    critical: Surface | None
    """The lowest of all, circle or not. None where no surface had an admissible solution."""
    circle: Surface | None
    tried: int
    trials: tuple[Surface, ...]
    """The best seed of each family, for the picture of the search."""


def search(model: SlopeModel, deep: bool, plan: Plan = STANDARD, hints: Sequence[Surface] = ()) -> Found:
    """`deep` surfaces reach 0.5 m below original ground; the others do not. `hints` join the seeds."""
    if deep and model.depth < DEEP:
        return Found(None, None, 0, ())
    return _Search(model, deep, plan).run(hints)


def revisit(model: SlopeModel, deep: bool, hints: Sequence[Surface], step: Round) -> Found:
    """Only the neighbourhood of surfaces already found: an upper bound, for trying out a changed design."""
    return _Search(model, deep, STANDARD).nudged(hints, step)


class _Search:
    def __init__(self, model: SlopeModel, deep: bool, plan: Plan) -> None:
        self.model, self.deep, self.plan = model, deep, plan
        self.random = np.random.default_rng(plan.random_seed)
        self.circles, self.polylines = Circles(model, _ROUGH_CHORDS), Polylines(model)
        self.tried = 0

    def run(self, hints: Sequence[Surface]) -> Found:
        seeds = scatter(self.model, self.deep, self.plan.seeds, self.random)
        arcs = _leaders(self._rank(self.circles, seeds.circles, seeds.floor, seeds.reach), seeds.family)
        wedges = _leaders(self._rank(self.polylines, seeds.wedges, seeds.floor, seeds.reach), seeds.family)
        if len((narrow := special(self.model, self.deep)).wedges):
            ranked = self._rank(self.polylines, narrow.wedges, narrow.floor, narrow.reach)
            wedges = Starts.joined([wedges, _leaders(ranked, narrow.family)])
        trials = (*self._drawn(self.circles, arcs), *self._drawn(self.polylines, wedges))

        arcs = arcs.best(self.plan.circles, 1.5)
        if len(arcs):
            arcs = evolve(self.circles, self._factors, arcs, self.plan.circle_effort, self.random)
        circle = self._finest_circle(arcs.best(1))
        bent = self._reshaped(self.circles, arcs.best(self.plan.circles // 2), WEDGE_VERTICES)
        polyline = self._best_polyline(Starts.joined([bent, wedges]), hints)
        found = [surface for surface in (circle, polyline) if surface]
        return Found(min(found, key=lambda surface: surface.factor, default=None), circle, self.tried, trials)

    def nudged(self, hints: Sequence[Surface], step: Round) -> Found:
        starts = self._hinted(hints, step.vertices).best(step.keep, step.within)
        if not len(starts):
            return Found(None, None, self.tried, ())
        best = evolve(self.polylines, self._penalised, starts, step.effort, self.random).best(1)
        return Found(self._exact(best), None, self.tried, ())

    def _factors(self, xs: Array, ys: Array, reach: Array, guess: tuple[Array, Array] | None) -> tuple[Array, Array]:
        self.tried += len(xs)
        solution = spencer.solve(cut(self.model, xs, ys), guess, tolerance=3e-3, most_steps=5 if guess else 8)
        lowest = ys.min(axis=1)
        inside = (lowest <= reach + 1e-7) & (lowest >= (-self.model.depth if self.deep else -DEEP) - 1e-7)
        return np.where(inside, solution.factor, np.inf), solution.tilt

    def _penalised(self, xs: Array, ys: Array, reach: Array, guess: tuple[Array, Array] | None) -> tuple[Array, Array]:
        """A slope rather than a wall at the least tilt, so that the search can walk along it."""
        factor, tilt = self._factors(xs, ys, reach, guess)
        return factor * (1 + _TILT_PENALTY * np.fmax(0.92 * LEAST_TILT - tilt, 0.0)), tilt

    def _rank(self, shape: Shape, rows: Array, floor: Array, reach: Array) -> Starts:
        evaluate = self._penalised if shape is self.polylines else self._factors
        parts = []
        for first in range(0, len(rows), _BATCH):
            part = slice(first, first + _BATCH)
            placed, xs, ys = shape.place(rows[part], floor[part], reach[part])
            parts.append(Starts(placed, floor[part], reach[part], *evaluate(xs, ys, reach[part], None)))
        return Starts.joined(parts)

    def _reshaped(self, shape: Shape, starts: Starts, vertices: int) -> Starts:
        """Their factors are raised a little, since the old ones do not belong to the new vertices."""
        _, xs, ys = shape.place(starts.rows, starts.floor, starts.reach)
        rows = np.array([with_vertices(self.model, x, y, vertices) for x, y in zip(xs, ys, strict=True)])
        return replace(starts, rows=rows.reshape(-1, 2 * vertices), factor=starts.factor * 1.02)

    def _finest_circle(self, start: Starts) -> Surface | None:
        if not len(start):
            return None
        fine = Circles(self.model, _FINE_CHORDS)
        best = evolve(fine, self._factors, replace(start, factor=start.factor * 1.05), self.plan.polish, self.random)
        rows, xs, ys = fine.place(best.rows, best.floor, best.reach)
        surface = solved(self.model, xs[0], ys[0], (best.factor[0], best.tilt[0]))
        return surface and replace(surface, circle=fine.centre_and_radius(rows[0]))

    def _best_polyline(self, starts: Starts, hints: Sequence[Surface]) -> Surface | None:
        fallbacks: list[Starts] = []
        before = np.inf
        for step in self.plan.rounds:
            starts = self._reshaped(self.polylines, starts.best(step.keep, step.within), step.vertices)
            if hints and step is self.plan.rounds[-1]:
                starts = Starts.joined([starts, self._hinted(hints, step.vertices)]).best(step.keep + 1, 1.05)
            if len(starts):
                before = starts.factor.min() / 1.02
                starts = evolve(self.polylines, self._penalised, starts, step.effort, self.random)
                fallbacks.insert(0, starts.best(1))
        for _ in range(_MOST_RESTARTS):
            if not len(starts) or starts.factor.min() > before * (1 - self.plan.restart_gain):
                break
            before = starts.factor.min()
            starts = Starts.joined([starts, self._restarted(starts.best(1), self.plan.rounds[-1])])
        if (
            len(starts)
            and (last := self.plan.refinement)
            and self._boundaries_crossed(starts.best(1)) >= _MANY_BOUNDARIES
        ):
            finer = self._reshaped(self.polylines, starts.best(1), last.vertices)
            finer = evolve(self.polylines, self._penalised, finer, last.effort, self.random)
            starts = min(starts, finer, key=lambda surfaces: surfaces.factor.min())
        return next(filter(None, (self._exact(best) for best in [starts.best(1), *fallbacks] if len(best))), None)

    def _boundaries_crossed(self, best: Starts) -> int:
        return len(crossings(self.model, *np.split(best.rows[0], 2)))

    def _restarted(self, best: Starts, step: Round) -> Starts:
        """A surface that was still improving gives up its faintest corners and gets new ones where it needs them."""
        simpler = self._reshaped(self.polylines, best, step.vertices - 4)
        again = self._reshaped(self.polylines, simpler, step.vertices)
        return evolve(self.polylines, self._penalised, again, step.effort, self.random)

    def _hinted(self, hints: Sequence[Surface], vertices: int) -> Starts:
        rows = np.array([with_vertices(self.model, hint.xs, hint.ys, vertices) for hint in hints])
        floor = np.full(len(rows), -self.model.depth if self.deep else -min(DEEP - 1e-6, self.model.depth))
        for index, hint in enumerate(hints):
            on_level = self.model.levels[np.abs(self.model.levels - hint.ys.min()) < 1e-6]
            floor[index] = max([floor[index], *on_level[on_level <= (-DEEP if self.deep else 0.0)]])
        return self._rank(self.polylines, rows, floor, np.full(len(rows), -DEEP if self.deep else np.inf))

    def _exact(self, best: Starts) -> Surface | None:
        _, xs, ys = self.polylines.place(best.rows, best.floor, best.reach)
        return solved(self.model, xs[0], ys[0], (best.factor[0], best.tilt[0]))

    def _drawn(self, shape: Shape, starts: Starts) -> list[Surface]:
        kept = starts.best(_TRIALS_KEPT // 2)
        _, xs, ys = shape.place(kept.rows, kept.floor, kept.reach)
        return [Surface(*parts) for parts in zip(xs, ys, kept.factor.tolist(), kept.tilt.tolist(), strict=True)]


def _leaders(starts: Starts, family: Index) -> Starts:
    """The best surface of each family."""
    order = np.argsort(starts.factor, kind="stable")
    _, first = np.unique(family[order], return_index=True)
    return starts.pick(order[first])
