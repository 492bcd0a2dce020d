"""Brackets the factor of safety from both sides, refining the mesh where the two bounds disagree.

Any solve proves something. If the soil carries λ times its loads at F, the factor is at least F·min(λ, 1). If a
mechanism gives way at λ, the factor is at most F·max(λ, 1). With no friction anywhere, the bound is F·λ in both cases.

1. A coarse mesh is made, finest along the likely slip, with fans of triangles at the corners of the top.
2. For each bound, Newton's steps on F bring λ near 1, which gives an estimate of what that bound can prove.
3. While the two estimates are too far apart, the triangles that cause most of the gap are bisected, and step 2 repeats.
4. On the last mesh, each bound is solved again until it has proved what it estimates.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

import numpy as np

from kokoh.calc.fem.body import Body, span_of
from kokoh.calc.fem.bounds import lower_bound, upper_bound
from kokoh.calc.fem.cone_program import MOST_MULTIPLIER, Solved
from kokoh.calc.fem.mesh import Mesh, graded, meshed
from kokoh.calc.slope.slope import Slope
from kokoh.schemas.lines import Array

GAP = 0.04
"""The upper bound is to be within this share of the lower."""
_AIMED = 0.95
"""The estimates must close to this share of that gap, since what is proved lies a little outside them."""
_MOST_ROUNDS, _MOST_TRIANGLES = 16, 4000
"""Refining stops after this many meshes, or at one with more than this many triangles."""
_MOST_STEPS = 8
"""A bound takes at most this many of Newton's steps at a time."""
_NEAR_ENOUGH, _PROVED_ENOUGH = 0.08, 0.003
"""An estimate serves once F changes by under the first share. It counts as proved within the second."""
_TRIANGLES_ACROSS = 7
"""The first mesh has about this many triangles across the likely slip."""
_GROWTH = 0.7
"""Its triangles grow by this many metres for each metre from that slip."""
_FANS = 4
"""This many points of the relief, the nearest to the slip, get a fan."""
_FAN_COSINE = 0.93
"""In each round, an angle of a fan is split if its cosine is under this, which is about 22°."""
_REFINED = 0.6
"""The triangles that make up this share of the gap set how many are refined."""


class Proof(NamedTuple):
    """A solution that proves a bound, with the body on which it was found."""

    body: Body
    solved: Solved


class Estimates(NamedTuple):
    """The estimates of the two bounds on one mesh."""

    triangles: int
    lower: float
    upper: float


@dataclass(frozen=True)
class Bracket:
    """The two bounds on a factor of safety, with their proofs."""

    lower: float
    upper: float
    field: Proof
    """The stress field that proves the lower bound."""
    mechanism: Proof
    """The mechanism that proves the upper bound."""
    rounds: list[Estimates]


class _Bound:
    """One of the two bounds, with the best that it has `proved` and its `estimate` of the F at which λ is 1."""

    proof: Proof

    def __init__(self, is_lower: bool, estimate: float) -> None:
        self.is_lower = is_lower
        self.estimate = estimate
        self.solve = upper_bound
        self.proved = inf
        if is_lower:
            self.solve = lower_bound
            self.proved = 0.0

    def estimate_on(self, body: Body) -> Solved:
        """Take Newton's steps until λ is near 1, and return the last solution."""
        for _ in range(_MOST_STEPS):
            solved = self._try(body, self.estimate)
            if abs(self.estimate / solved.factor - 1) < _NEAR_ENOUGH:
                break
        return solved

    def close_in(self, body: Body, other_bound: float) -> None:
        """Solve until the estimate is proved, or the gap to the other bound is small enough."""
        for _ in range(_MOST_STEPS):
            is_proved = abs(self.proved / self.estimate - 1) < _PROVED_ENOUGH
            ratio = max(other_bound, self.proved) / min(other_bound, self.proved or 1e-9)
            if is_proved or ratio < 0.997 * (1 + GAP):
                return
            # Just on the safe side of the estimate, the whole of F is proved.
            self._try(body, self.estimate * self._safer(0.999, 1.001))

    def _safer(self, first: float, second: float) -> float:
        """Return the one of two figures that claims less for this bound."""
        if self.is_lower:
            return min(first, second)
        return max(first, second)

    def _try(self, body: Body, factor: float) -> Solved:
        solved = self.solve(body, factor)
        proved = self._proved_by(body, solved)
        if self._safer(proved, self.proved) == self.proved:
            self.proved = proved
            self.proof = Proof(body, solved)
        self.estimate = _next_factor(solved)
        return solved

    def _proved_by(self, body: Body, solved: Solved) -> float:
        if _is_capped(solved) and not self.is_lower:
            return inf
        multiplier = max(solved.multiplier, 1e-9)
        _, friction = body.strengths
        if friction.any():
            return solved.factor * self._safer(multiplier, 1.0)
        return solved.factor * multiplier


def _is_capped(solved: Solved) -> bool:
    """Return whether λ stopped at its cap, so that no mechanism was found."""
    return solved.multiplier > 0.99 * MOST_MULTIPLIER


def _next_factor(solved: Solved) -> float:
    """Return F after one of Newton's steps on 1/λ, which is nearly linear in F whether cohesion or friction governs."""
    factor, multiplier = solved.factor, solved.multiplier
    # Where λ is far from 1, its derivative is no guide.
    if _is_capped(solved):
        return factor + 0.2 * factor
    if multiplier < 0.3:
        return factor - 0.2 * factor
    step = (multiplier - 1) * multiplier / max(-solved.multiplier_by_factor, multiplier / factor)
    return factor + min(max(step, -0.3 * factor), 0.4 * factor)


def _fanned(mesh: Mesh, hinges: Array) -> Mesh:
    """Split the wide angles at the hinges, since stress turns through a fan at a toe or at the edge of a load."""
    is_hinge = np.abs(mesh.points[:, None] - hinges).max(axis=2).min(axis=1) < 0.02
    to_previous = np.roll(mesh.corners, 1, 1) - mesh.corners
    to_next = np.roll(mesh.corners, -1, 1) - mesh.corners
    lengths = np.linalg.norm(to_previous, axis=2) * np.linalg.norm(to_next, axis=2)
    cosines = (to_previous * to_next).sum(axis=2) / lengths
    chosen = np.zeros(len(mesh.edges), dtype=bool)
    chosen[mesh.facing_edges[is_hinge[mesh.triangles] & (cosines < _FAN_COSINE)]] = True
    return mesh.bisected(chosen)


def _gaps(mesh: Mesh, field: Solved, mechanism: Solved) -> Array:
    """Return each triangle's part in the gap: the work of the mechanism on the difference of the two stress fields."""
    assert mechanism.strains is not None
    difference = mechanism.stresses / max(mechanism.multiplier, 0.02) - field.stresses / max(field.multiplier, 0.02)
    work = np.abs((difference * mechanism.strains).sum(axis=(0, 2))) * mesh.areas
    # What holds the lower bound back may lie where the mechanism does not strain.
    return np.asarray(work / work.sum() + 0.3 * field.straining / field.straining.sum())


def _refined(mesh: Mesh, gaps: Array) -> Mesh:
    """Bisect the triangles with the largest gaps, which are between an eighth and two fifths of all."""
    order = np.argsort(-np.round(gaps / gaps.max(), 6), kind="stable")
    making_up_the_share = np.searchsorted(gaps[order].cumsum(), _REFINED * gaps.sum())
    count = 2 * np.clip(making_up_the_share, len(gaps) // 16, len(gaps) // 5)

    sides = mesh.fem.t2f
    lengths = np.linalg.norm(mesh.normals, axis=1)[sides].round(6)
    longest = sides[lengths.argmax(axis=0), np.arange(len(gaps))]
    chosen = np.zeros(len(mesh.edges), dtype=bool)
    wanted = longest[order[:count]]
    # By Rivara's rule, a triangle that is cut at all is cut on its longest side, so slivers fill out.
    while not chosen[wanted].all():
        chosen[wanted] = True
        wanted = longest[chosen[sides].any(axis=0)]
    return mesh.bisected(chosen)


def bracket(
    slope: Slope, middle: float | None, slip: Array, guess: float, on_round: Callable[[int], object] = int
) -> Bracket:
    """Return the bounds on the slope's factor of safety. A symmetric slope is analysed only up to its `middle`.

    `slip` holds points where it is likely to slide, and `guess` is about its factor. They only save time. `on_round` is
    called with the number of each mesh once it is solved.
    """
    size = graded(slip, smallest=float(np.ptp(slip, axis=0).max()) / _TRIANGLES_ACROSS, growth=_GROWTH)
    mesh = meshed(slope.regions, slope.water, span_of(slope, middle), slope.relief, size)
    hinges = np.c_[slope.relief, slope.top(slope.relief)]
    hinges = hinges[np.argsort(size(*hinges.T))[:_FANS]]
    lower = _Bound(is_lower=True, estimate=0.97 * guess)
    upper = _Bound(is_lower=False, estimate=1.08 * guess)
    rounds: list[Estimates] = []
    while True:
        mesh = _fanned(mesh, hinges)
        body = Body(slope, mesh)
        field = lower.estimate_on(body)
        mechanism = upper.estimate_on(body)
        rounds.append(Estimates(len(mesh.triangles), lower.estimate, upper.estimate))
        on_round(len(rounds))
        is_close = upper.estimate < (1 + _AIMED * GAP) * lower.estimate
        if is_close or len(mesh.triangles) > _MOST_TRIANGLES or len(rounds) == _MOST_ROUNDS:
            break
        mesh = _refined(mesh, _gaps(mesh, field, mechanism))
        # Refining closes a part of the gap from each side.
        closing = 0.1 * (upper.estimate - lower.estimate)
        lower.estimate += closing
        upper.estimate -= closing
    lower.close_in(body, other_bound=upper.estimate)
    upper.close_in(body, other_bound=lower.proved)
    return Bracket(lower.proved, upper.proved, field=lower.proof, mechanism=upper.proof, rounds=rounds)
