"""Brackets the factor of safety from both sides, refining the mesh where the two bounds disagree.

Any solve proves something. If the soil carries λ times its loads at F, the factor is at least F·min(λ, 1). If a
mechanism gives way at λ, the factor is at most F·max(λ, 1). With no friction anywhere, the bound is F·λ in both cases.

1. A coarse mesh is made, finest along the likely slip, with fans of triangles at the corners of the top.
2. For each bound, Newton's steps on F bring λ near 1, which gives an estimate of what that bound can prove.
3. Until the estimates tell enough, the triangles that cause most of the gap are bisected, and step 2 repeats.
4. If what is proved falls short of the estimates, the bounds are solved again on that mesh.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

import numpy as np

from kokoh.calc.fem.body import Body, span_of
from kokoh.calc.fem.cone_program import MOST_MULTIPLIER, Solved
from kokoh.calc.fem.lower_bound import lower_bound
from kokoh.calc.fem.mesh import Mesh, graded, meshed
from kokoh.calc.fem.piles import pile_lines, pile_verticals
from kokoh.calc.fem.upper_bound import upper_bound
from kokoh.calc.slope.slope import Slope
from kokoh.schemas.lines import Array, Polyline

_MOST_ROUNDS = 16
MOST_TRIANGLES = 4000
"""Refining stops at a mesh with more triangles than this."""
_MOST_STEPS = 8
"""A bound takes at most this many of Newton's steps at a time."""
_NEAR_ENOUGH, _PROVED_ENOUGH = 0.25, 0.003
"""An estimate serves once F changes by under the first share. It counts as proved within the second."""
_TRIANGLES_ACROSS = 7
"""The first mesh has about this many triangles across the likely slip."""
_GROWTH = 0.7
"""Its triangles grow by this many metres for each metre from that slip."""
_FANS = 4
"""This many points of the relief, the nearest to the slip, get a fan."""
_FAN_COSINE = 0.93
"""In each round, an angle of a fan is split if its cosine is under this, which is about 22°."""
_CLOSING = 0.2
"""Each round is expected to close this share of the gap from each side."""
_REFINED = 0.6
"""The triangles that make up this share of the gap set how many are refined."""


class Proof(NamedTuple):
    """A solution that proves a bound, with the body on which it was found."""

    body: Body
    solved: Solved


class Bounds(NamedTuple):
    """The two bounds, as they are proved or as they are estimated, on a mesh of that many triangles."""

    triangles: int
    lower: float
    upper: float
    added: float
    """The cohesion that holds the surface together has raised the factor of the mechanism by this much."""

    @property
    def gap(self) -> float:
        """The share by which the upper bound is above the lower."""
        return self.upper / max(self.lower, 1e-9) - 1


Goal = Callable[[Bounds, Proof], bool]
"""This says whether the bounds, with that mechanism, tell enough."""


def within(gap: float) -> Goal:
    """Return the goal of two bounds that are within that share of each other."""
    return lambda bounds, _: bounds.gap <= gap


@dataclass(frozen=True)
class Bracket:
    """The two bounds on a factor of safety, with their proofs."""

    proved: Bounds
    field: Proof
    """The stress field that proves the lower bound."""
    mechanism: Proof
    """The mechanism that proves the upper bound."""
    rounds: list[Bounds]
    """The estimates on each mesh."""
    work: int
    """The triangles of all the programs that were solved."""


class _Bound:
    """One of the two bounds, with the best that it has `proved` and its `estimate` of the F at which λ is 1."""

    proof: Proof

    def __init__(self, is_lower: bool, estimate: float) -> None:
        self.is_lower = is_lower
        self.estimate = estimate
        self.work = 0
        self.solve = upper_bound
        self.proved = inf
        if is_lower:
            self.solve = lower_bound
            self.proved = 0.0

    def estimate_on(self, body: Body) -> Solved:
        """Take Newton's steps until λ is near 1, and return the last solution."""
        for _ in range(_MOST_STEPS):
            solved = self.solve_at(body, self.estimate)
            if abs(self.estimate / solved.factor - 1) < _NEAR_ENOUGH:
                break
        return solved

    def close_in(self, body: Body) -> None:
        """Solve until the estimate is proved."""
        for _ in range(_MOST_STEPS):
            if (
                self._safer(self.proved, self.estimate * self._safer(1 - _PROVED_ENOUGH, 1 + _PROVED_ENOUGH))
                != self.proved
            ):
                return
            # Just on the safe side of the estimate, the whole of F is proved.
            self.solve_at(body, self.estimate * self._safer(0.999, 1.001))

    def _safer(self, first: float, second: float) -> float:
        """Return the one of two figures that claims less for this bound."""
        if self.is_lower:
            return min(first, second)
        return max(first, second)

    def solve_at(self, body: Body, factor: float) -> Solved:
        """Solve once, keep what that proves if it is the best so far, and renew the estimate."""
        solved = self.solve(body, factor)
        self.work += len(body.mesh.triangles)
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


def proved_lower(body: Body, factor: float) -> float:
    """Return the lower bound that one solve at that factor proves."""
    bound = _Bound(is_lower=True, estimate=factor)
    bound.solve_at(body, factor)
    return bound.proved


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


def hinges_near(slope: Slope, slip: Array) -> Array:
    """Return the corners of the top that lie nearest to the points of `slip`."""
    hinges = np.c_[slope.relief, slope.top(slope.relief)]
    distances = np.linalg.norm(hinges[:, None] - slip, axis=2).min(axis=1)
    return np.asarray(hinges[np.argsort(distances, kind="stable")[:_FANS]])


def fanned(mesh: Mesh, hinges: Array) -> Mesh:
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


def _factor_owed_to_added_cohesion(solved: Solved) -> float:
    sensitivity = max(-solved.multiplier_by_factor, solved.multiplier / solved.factor, 1e-9)
    return solved.owed_to_added_cohesion / sensitivity


def first_mesh(slope: Slope, middle: float | None, slip: Array) -> Mesh:
    """Return a coarse mesh that is finest near the points of `slip`. A symmetric slope is meshed up to its `middle`."""
    size = graded(slip, smallest=float(np.ptp(slip, axis=0).max()) / _TRIANGLES_ACROSS, growth=_GROWTH)
    levels = [Polyline.level(layer.level) for layer in slope.reinforcements]
    ends = [x for layer in slope.reinforcements for x in (layer.start, layer.end)]
    lines = [slope.water, *levels, *pile_lines(slope)]
    return meshed(slope.regions, lines, span_of(slope, middle), [*slope.relief, *ends, *pile_verticals(slope)], size)


def bracket(
    slope: Slope,
    mesh: Mesh,
    slip: Array,
    guesses: tuple[float, float],
    goal: Goal,
    most_triangles: int = MOST_TRIANGLES,
    on_round: Callable[[int], object] = int,
) -> Bracket:
    """Return the bounds on the slope's factor of safety, refining that mesh until they meet the goal.

    `slip` holds points where it is likely to slide, and `guesses` are about its two bounds. They only save time.
    `on_round` is called with the number of each mesh once it is solved.
    """
    hinges = hinges_near(slope, slip)
    lower = _Bound(is_lower=True, estimate=guesses[0])
    upper = _Bound(is_lower=False, estimate=guesses[1])

    def proved() -> Bounds:
        return Bounds(
            len(mesh.triangles), lower.proved, upper.proved, _factor_owed_to_added_cohesion(upper.proof.solved)
        )

    rounds: list[Bounds] = []
    while True:
        mesh = fanned(mesh, hinges)
        body = Body(slope, mesh)
        field = lower.estimate_on(body)
        mechanism = upper.estimate_on(body)
        rounds.append(
            Bounds(len(mesh.triangles), lower.estimate, upper.estimate, _factor_owed_to_added_cohesion(mechanism))
        )
        on_round(len(rounds))
        is_last = len(mesh.triangles) > most_triangles or len(rounds) == _MOST_ROUNDS
        if is_last or goal(rounds[-1], Proof(body, mechanism)):
            for bound in (lower, upper):
                if not goal(proved(), upper.proof):
                    bound.close_in(body)
            if is_last or goal(proved(), upper.proof):
                return Bracket(proved(), lower.proof, upper.proof, rounds, lower.work + upper.work)
        mesh = _refined(mesh, _gaps(mesh, field, mechanism))
        # Refining closes a part of the gap from each side.
        closing = _CLOSING * (upper.estimate - lower.estimate)
        lower.estimate += closing
        upper.estimate -= closing
