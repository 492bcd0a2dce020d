"""Brackets the factor of safety from both sides, refining the mesh where the two bounds disagree.

Any solve proves something. If the soil carries λ times its loads at F, the factor is at least F·min(λ, 1); if a
mechanism gives way at λ, it is at most F·max(λ, 1). Newton's steps on F bring λ to 1 as the mesh is refined.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf

import numpy as np

from kokoh.calc.fem.body import Body, span_of
from kokoh.calc.fem.bounds import MOST, Solved, lower_bound, upper_bound
from kokoh.calc.fem.mesh import Mesh, graded, meshed
from kokoh.calc.slope.slope import Slope
from kokoh.schemas.lines import Array

GAP = 0.04
_MOST_ROUNDS, _MOST_STEPS, _MOST_TRIANGLES, _AIMED = 16, 8, 4000, 0.95
_ACROSS, _GROWTH = 7, 0.7
_REFINED = 0.6
"""The share of the gap whose triangles are refined."""


@dataclass(frozen=True)
class Bracket:
    lower: float
    upper: float
    field: tuple[Body, Solved]
    """That proves the lower bound."""
    mechanism: tuple[Body, Solved]
    rounds: list[tuple[int, float, float]]
    """The triangles, and the best bounds so far."""


class _Side:
    """One of the two bounds. `pick` chooses the safer of two multipliers."""

    proof: tuple[Body, Solved]

    def __init__(
        self, solve: Callable[[Body, float], Solved], pick: Callable[[float, float], float], guess: float
    ) -> None:
        self.solve, self.pick, self.estimate = solve, pick, guess
        self.proved = 0.0 if pick is min else inf

    def _tried(self, body: Body, factor: float) -> Solved:
        solved = self.solve(body, factor)
        multiplier, is_capped = max(solved.multiplier, 1e-9), solved.multiplier > 0.99 * MOST
        proved = factor * (self.pick(multiplier, 1.0) if body.strengths[1].any() else multiplier)
        proved = inf if is_capped and self.pick is max else proved
        if self.pick(proved, self.proved) == self.proved:
            self.proved, self.proof = proved, (body, solved)
        # 1/λ is nearly linear in F, whether cohesion governs or friction.
        step = (multiplier - 1) * multiplier / max(-solved.slope, multiplier / factor)
        step = 0.2 * factor if is_capped else -0.2 * factor if multiplier < 0.3 else step
        self.estimate = factor + min(max(step, -0.3 * factor), 0.4 * factor)
        return solved

    def near_one(self, body: Body) -> Solved:
        for _ in range(_MOST_STEPS):
            solved = self._tried(body, self.estimate)
            if abs(self.estimate / solved.factor - 1) < 0.08:
                break
        return solved

    def close_in(self, body: Body, both: tuple["_Side", "_Side"]) -> None:
        """Until it has proved what it estimates, or the gap is small enough."""
        for _ in range(_MOST_STEPS):
            other = next(one.estimate if self is both[0] else one.proved for one in both if one is not self)
            if abs(self.proved / self.estimate - 1) < 0.003 or max(other, self.proved) / min(
                other, self.proved or 1e-9
            ) < 0.997 * (1 + GAP):
                return
            self._tried(body, self.estimate * self.pick(0.999, 1.001))


def _fanned(mesh: Mesh, hinges: Array) -> Mesh:
    """Stress turns through a fan at a toe or at the edge of a load, which needs many triangles at one point."""
    is_hinge = np.abs(mesh.points[:, None] - hinges).max(axis=2).min(axis=1) < 0.02
    arms = np.roll(mesh.corners, 1, 1) - mesh.corners, np.roll(mesh.corners, -1, 1) - mesh.corners
    cosines = (arms[0] * arms[1]).sum(axis=2) / np.prod(np.linalg.norm(arms, axis=3), axis=0)
    chosen = np.zeros(len(mesh.edges), dtype=bool)
    chosen[mesh.fem.t2f.T[:, [1, 2, 0]][is_hinge[mesh.triangles] & (cosines < 0.93)]] = True
    return mesh.bisected(chosen)


def _refined(body: Body, field: Solved, mechanism: Solved) -> Mesh:
    """The gap is the work that the mechanism does on the difference of the two stress fields, triangle by triangle."""
    mesh, strains = body.mesh, mechanism.strains
    assert strains is not None
    difference = mechanism.stresses / max(mechanism.multiplier, 0.02) - field.stresses / max(field.multiplier, 0.02)
    gaps = np.abs((difference * strains).sum(axis=(0, 2))) * mesh.areas
    # What holds the lower bound back may lie where the mechanism does not strain.
    gaps = gaps / gaps.sum() + 0.3 * field.straining / field.straining.sum()
    order = np.argsort(-np.round(gaps / gaps.max(), 6), kind="stable")
    count = 2 * np.clip(np.searchsorted(gaps[order].cumsum(), _REFINED * gaps.sum()), len(gaps) // 16, len(gaps) // 5)
    sides = mesh.fem.t2f
    longest = sides[np.linalg.norm(mesh.normals, axis=1)[sides].round(6).argmax(axis=0), np.arange(len(gaps))]
    chosen, wanted = np.zeros(len(mesh.edges), dtype=bool), longest[order[:count]]
    # By Rivara's rule: a triangle that is cut at all is cut on its longest side, so slivers fill out.
    while not chosen[wanted].all():
        chosen[wanted] = True
        wanted = longest[chosen[sides].any(axis=0)]
    return mesh.bisected(chosen)


def bracket(
    slope: Slope, middle: float | None, slip: Array, guess: float, on_round: Callable[[int], object] = int
) -> Bracket:
    """`slip` are points where it is likely to slide, and `guess` about its factor. They only save time."""
    smallest = float(np.ptp(slip, axis=0).max()) / _ACROSS
    size = graded(slip, smallest, _GROWTH)
    mesh = meshed(slope.regions, slope.water, span_of(slope, middle), slope.relief, size)
    hinges = np.c_[slope.relief, slope.top(slope.relief)]
    hinges = hinges[np.argsort(size(*hinges.T))[:4]]
    sides, rounds = (_Side(lower_bound, min, 0.97 * guess), _Side(upper_bound, max, 1.08 * guess)), []
    while True:
        body = Body(slope, _fanned(mesh, hinges))
        solved = [side.near_one(body) for side in sides]
        low, high = (side.estimate for side in sides)
        rounds.append((len(body.mesh.triangles), low, high))
        on_round(len(rounds))
        if high < (1 + _AIMED * GAP) * low or len(body.mesh.triangles) > _MOST_TRIANGLES or len(rounds) == _MOST_ROUNDS:
            break
        mesh = _refined(body, *solved)
        # Refining closes a part of the gap from each side.
        sides[0].estimate, sides[1].estimate = low + 0.1 * (high - low), high - 0.1 * (high - low)
    for side in sides:
        side.close_in(body, sides)
    return Bracket(sides[0].proved, sides[1].proved, sides[0].proof, sides[1].proof, rounds)
