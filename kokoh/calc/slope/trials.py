"""Tries out surfaces on one model, and counts them."""

from collections.abc import Sequence
from dataclasses import replace
from math import radians, tan

import numpy as np

from kokoh.calc.slope import spencer
from kokoh.calc.slope.evolution import Effort, Evaluate, Shape, Starts, evolve
from kokoh.calc.slope.model import Array, SlopeModel
from kokoh.calc.slope.rounding import comparable, on_grid
from kokoh.calc.slope.seeds import DEEP, Seeds
from kokoh.calc.slope.shapes import Polylines, with_vertices
from kokoh.calc.slope.slices import cut
from kokoh.calc.slope.surface import Surface, solved

LEAST_TILT = tan(radians(-1))
"""Forces between slices that tilt against the slide make a V-shaped surface's factor fall without end."""

RESHAPING = 1.02
"""A factor is raised this much when its surface gets new vertices, since it does not belong to them."""

_PENALTY_NEAR, _PENALTY_PAST = 9.0, 90.0
_BATCH = 400


class Trials:
    def __init__(self, model: SlopeModel, deep: bool, random_seed: int) -> None:
        self.model, self.deep, self.polylines = model, deep, Polylines(model)
        self.random = np.random.default_rng(random_seed)
        self.tried = 0

    def ranked(self, shape: Shape, rows: Array, floor: Array, reach: Array) -> Starts:
        parts = []
        for first in range(0, len(rows), _BATCH):
            part = slice(first, first + _BATCH)
            placed, xs, ys = shape.place(on_grid(rows[part]), floor[part], reach[part])
            parts.append(Starts(placed, floor[part], reach[part], *self._judge(shape)(xs, ys, reach[part], None)))
        return Starts.joined(parts)

    def leaders(self, shape: Shape, seeds: Seeds) -> Starts:
        """The best seed of each family."""
        starts = self.ranked(
            shape, seeds.wedges if shape is self.polylines else seeds.circles, seeds.floor, seeds.reach
        )
        order = np.argsort(starts.factor, kind="stable")
        _, first = np.unique(seeds.family[order], return_index=True)
        return starts.pick(order[first])

    def hinted(self, hints: Sequence[Surface], vertices: int) -> Starts:
        rows = np.array([with_vertices(self.model, on_grid(hint.xs), on_grid(hint.ys), vertices) for hint in hints])
        floor = np.full(len(rows), -self.model.depth if self.deep else -min(DEEP - 1e-6, self.model.depth))
        for index, hint in enumerate(hints):
            on_level = self.model.levels[np.abs(self.model.levels - hint.ys.min()) < 1e-6]
            floor[index] = max([floor[index], *on_level[on_level <= (-DEEP if self.deep else 0.0)]])
        return self.ranked(self.polylines, rows, floor, np.full(len(rows), -DEEP if self.deep else np.inf))

    def evolved(self, shape: Shape, starts: Starts, effort: Effort) -> Starts:
        return evolve(shape, self._judge(shape), starts, effort, self.random) if len(starts) else starts

    def reshaped(self, shape: Shape, starts: Starts, vertices: int, markup: float = RESHAPING) -> Starts:
        """As polylines with that many vertices."""
        _, xs, ys = shape.place(starts.rows, starts.floor, starts.reach)
        rows = np.array(
            [with_vertices(self.model, x, y, vertices) for x, y in zip(on_grid(xs), on_grid(ys), strict=True)]
        )
        return replace(starts, rows=rows.reshape(-1, 2 * vertices), factor=starts.factor * markup)

    def exact(self, best: Starts) -> Surface | None:
        _, xs, ys = self.polylines.place(best.rows, best.floor, best.reach)
        return solved(self.model, xs[0], ys[0], (best.factor[0], best.tilt[0]))

    def _judge(self, shape: Shape) -> Evaluate:
        return self._penalised if shape is self.polylines else self._factors

    def _factors(self, xs: Array, ys: Array, reach: Array, guess: tuple[Array, Array] | None) -> tuple[Array, Array]:
        self.tried += len(xs)
        solution = spencer.solve(cut(self.model, xs, ys), guess, tolerance=3e-3, most_steps=5 if guess else 8)
        lowest = ys.min(axis=1)
        inside = (lowest <= reach + 1e-7) & (lowest >= (-self.model.depth if self.deep else -DEEP) - 1e-7)
        return np.where(inside, comparable(solution.factor), np.inf), comparable(solution.tilt)

    def _penalised(self, xs: Array, ys: Array, reach: Array, guess: tuple[Array, Array] | None) -> tuple[Array, Array]:
        """A slope rather than a wall at the least tilt, so that the search can walk along it."""
        factor, tilt = self._factors(xs, ys, reach, guess)
        near, past = np.fmax(0.92 * LEAST_TILT - tilt, 0.0), np.fmax(LEAST_TILT - tilt, 0.0)
        return factor * (1 + _PENALTY_NEAR * near + _PENALTY_PAST * past), tilt
