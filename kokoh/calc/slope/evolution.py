"""Improves several surfaces side by side, by an evolution strategy that adapts its covariance.

The factor of safety has creases wherever a surface meets a boundary, and holes where Spencer's method has no
solution. A method that only ranks its trials is troubled by neither.
"""

from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Protocol, Self

import numpy as np

from kokoh.calc.slope.model import Array, Index, Mask
from kokoh.calc.slope.rounding import on_grid

_PARENTS = 0.25
_LEARNING = 0.6
_MOMENTUM = 0.6
_DRIFT_WEIGHT = 0.3
_SHRINK = 0.7


class Shape(Protocol):
    def place(self, rows: Array, floor: Array, reach: Array) -> tuple[Array, Array, Array]: ...
    def spread(self, rows: Array, size: float) -> Array: ...


@dataclass
class Starts:
    """Surfaces, each with the levels that confine it and its solution."""

    rows: Array
    floor: Array
    reach: Array
    factor: Array
    tilt: Array

    def __len__(self) -> int:
        return len(self.rows)

    def pick(self, chosen: Index | Mask) -> Self:
        return type(self)(*(getattr(self, field.name)[chosen] for field in fields(self)))

    def best(self, count: int, within: float = np.inf) -> Self:
        """The lowest few, leaving out any whose factor is more than `within` times the lowest."""
        order = np.argsort(self.factor, kind="stable")[:count]
        factors = self.factor[order]
        return self.pick(order[np.isfinite(factors) & (factors <= within * factors[:1])])

    @classmethod
    def joined(cls, parts: list[Self]) -> Self:
        return cls(*(np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(cls)))


Evaluate = Callable[[Array, Array, Array, tuple[Array, Array] | None], tuple[Array, Array]]
"""From vertices, the level that each surface must reach, and a guess, to factor and tilt."""


@dataclass(frozen=True)
class Effort:
    brood: int
    generations: int
    size: float
    """The first steps, as a share of the surface's span."""
    patience: int = 6
    gain: float = 3e-4
    """It stops once `patience` generations have lowered no factor by this share."""


def evolve(shape: Shape, evaluate: Evaluate, starts: Starts, effort: Effort, random: np.random.Generator) -> Starts:
    """The best surface met on the way from each start."""
    count, size = starts.rows.shape
    brood, parents = effort.brood, max(round(effort.brood * _PARENTS), 3)
    weights = np.log(parents + 0.5) - np.log(np.arange(1, parents + 1))
    weights /= weights.sum()
    learning = min(0.5, _LEARNING / np.sum(weights**2) / size)

    best = starts.pick(np.arange(count))
    mean, covariance = best.rows.copy(), shape.spread(best.rows, effort.size)
    drift = np.zeros_like(mean)
    floor, reach = np.repeat(best.floor, brood), np.repeat(best.reach, brood)
    first = np.arange(count) * brood
    jitter = 1e-10 * np.eye(size)
    history: list[Array] = []

    for _ in range(effort.generations):
        steps = random.standard_normal((count, brood // 2, size)) @ np.linalg.cholesky(covariance + jitter).mT
        trials = mean[:, None] + np.concatenate([steps, -steps], axis=1)
        trials[:, 0], trials[:, 1] = mean, mean + 2 * drift
        rows, xs, ys = shape.place(on_grid(trials.reshape(-1, size)), floor, reach)
        guess = np.repeat(best.factor, brood), np.repeat(best.tilt, brood)
        factor, tilt = evaluate(xs, ys, reach, guess)

        ranked = np.argsort(factor.reshape(count, brood), axis=1, kind="stable")[:, :parents] + first[:, None]
        winner = ranked[:, 0]
        improved = factor[winner] < best.factor
        winner = winner[improved]
        best.rows[improved], best.factor[improved], best.tilt[improved] = rows[winner], factor[winner], tilt[winner]

        # A parent with no solution is replaced by the best surface so far, which draws the brood back.
        chosen = np.where(np.isfinite(factor[ranked])[:, :, None], rows[ranked], best.rows[:, None])
        moves = chosen - mean[:, None]
        move = weights @ moves
        drift = _MOMENTUM * drift + move
        mean += move
        learnt = (moves.mT * weights) @ moves + _DRIFT_WEIGHT * drift[:, :, None] * drift[:, None]
        covariance = (1 - learning) * covariance + learning * learnt
        covariance *= np.where(improved, 1.0, _SHRINK)[:, None, None]

        history.append(best.factor.copy())
        if len(history) > effort.patience and np.all(history[-effort.patience - 1] < best.factor * (1 + effort.gain)):
            break
    return best
