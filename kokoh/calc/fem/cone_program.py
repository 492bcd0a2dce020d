"""The cone program that both bounds solve: the largest multiplier λ on the loads that the soil's strength can carry.

The unknowns, in order, are:

- σ_x, then σ_y, then τ, at each corner of each triangle, with tension positive;
- the normal tractions t_n, then the shear tractions t_s, on the edges that may slip;
- the forces of the members: the tensions of the reinforcement layers, and then the moments and shears of the piles;
- λ.

Each bound supplies its own equations of equilibrium. The strength is divided by F, and its limits are the same in both.
Mohr-Coulomb's criterion at a corner is a cone of three rows, and that on an edge is a cone of two:

    √(((σ_x − σ_y)/2)² + τ²) ≤ (c − tan φ·((σ_x + σ_y)/2 + λ·u))/√(F² + tan² φ)
    |t_s| ≤ (c − tan φ·(t_n + λ·u))/F

Clarabel solves it. The dual values say how λ changes with each limit, and so with F.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import clarabel
import numpy as np
from scipy import sparse

from kokoh.calc.fem.body import Body
from kokoh.calc.fem.mesh import Indices
from kokoh.schemas.lines import Array

MOST_MULTIPLIER = 2.0
"""λ is capped at this, since soil with friction may carry any weight."""
_UNIT = 50.0
"""Stresses are counted in this many kPa, so that the solver's figures are near 1."""
_TOLERANCE = 1e-6
"""The solver meets equilibrium and the limits to this."""


class UnsolvedError(Exception):
    """The solver stopped without a solution. The message is its own word for why."""


@dataclass(frozen=True)
class Solved:
    """The solution of one bound, on one mesh, with the strength divided by `factor`."""

    factor: float
    multiplier: float
    multiplier_by_factor: float
    """The derivative of the multiplier with respect to the factor."""
    owed_to_added_cohesion: float
    """This much of the multiplier comes from the cohesion that was added to hold the surface together."""
    stresses: Array
    """The rows are σ_x, σ_y and τ at each corner of each triangle, under the multiplied loads."""
    straining: Array
    """How much the multiplier owes to the strength of each triangle."""
    strains: Array | None = None
    """The rates of ε_x, ε_y and γ in the upper bound's mechanism, at each corner of each triangle."""
    velocities: Array | None = None
    """The velocities of that mechanism, at each corner of each triangle."""


class Limits(NamedTuple):
    """Linear limits on the forces of some members, which say that matrix · forces ≤ limits/F."""

    matrix: Any
    limits: Array

    @classmethod
    def of_members(cls, tension_limits: Array, piles: "Limits") -> "Limits":
        """Return the limits on tensions, which are never negative, followed by those on the piles."""
        tensions = sparse.eye_array(len(tension_limits))
        matrix = sparse.block_diag([sparse.vstack([tensions, -tensions]), piles.matrix], format="csr")
        return cls(matrix, np.concatenate([tension_limits, 0 * tension_limits, piles.limits]))


class Strengths(NamedTuple):
    """Mohr-Coulomb's strength at some points, with the pore pressure there."""

    cohesion: Array
    friction: Array
    pore_pressure: Array


class Planes(NamedTuple):
    """Limits on the shear along planes that may slip. Each names the unknowns that are its two tractions."""

    normal: Indices
    shear: Indices
    strengths: Strengths
    added_tractions: Array
    """Where a load acts on the plane, the soil feels λ times these more than the normal and the shear unknown."""

    @classmethod
    def joined(cls, parts: Sequence["Planes"]) -> "Planes":
        """Return all of those limits as one set."""
        strengths = Strengths(*map(np.concatenate, zip(*(part.strengths for part in parts), strict=True)))
        return cls(
            np.concatenate([part.normal for part in parts]),
            np.concatenate([part.shear for part in parts]),
            strengths,
            np.concatenate([part.added_tractions for part in parts], axis=1),
        )


NO_PLANES = Planes(np.zeros(0, dtype=int), np.zeros(0, dtype=int), Strengths(*np.zeros((3, 0))), np.zeros((2, 0)))


class _Cones(NamedTuple):
    """The limits of strength, which say that constants − matrix · unknowns lies in the cones."""

    matrix: Any
    constants: Array
    growth_by_factor: Array
    """The share by which each row grows for a unit of F."""


def maximised(
    body: Body, factor: float, equilibrium: Any, loads: Array, members: Limits, soil: Strengths, planes: Planes
) -> tuple[Solved, Array]:
    """Find the largest λ for which equilibrium · unknowns = λ · loads.

    `soil` is the strength at each corner. Return the solution, and the dual value of each equation of equilibrium,
    which is a velocity.
    """
    corner_count = 3 * len(body.mesh.triangles)
    unknown_count = equilibrium.shape[1] + 1

    row_scales = 1 / sparse.linalg.norm(equilibrium, axis=1).clip(1e-12)
    balance = sparse.hstack([equilibrium, -loads[:, None] / _UNIT]) * row_scales[:, None]
    bounded, limits = _linear_limits(members, factor, unknown_count)
    cones = _strength_cones(factor, soil, planes, unknown_count)

    matrix = sparse.csc_matrix(sparse.vstack([balance, bounded, cones.matrix]))
    matrix.eliminate_zeros()
    constants = np.concatenate([0 * loads, limits, cones.constants])
    kinds = [clarabel.ZeroConeT(len(loads)), clarabel.NonnegativeConeT(len(limits))]
    kinds += [clarabel.SecondOrderConeT(3)] * corner_count
    kinds += [clarabel.SecondOrderConeT(2)] * len(planes.normal)
    minus_multiplier = np.append(np.zeros(unknown_count - 1), -1.0)
    solution = _minimised(minus_multiplier, matrix, constants, kinds)

    unknowns, duals = np.array(solution.x), np.array(solution.z)
    owed_to_cones = (duals * solution.s)[-len(cones.constants) :]
    owed_to_members = duals[len(loads) :][: len(members.limits)] @ limits[: len(members.limits)]
    by_cohesion = duals[-len(cones.constants) :][: 3 * corner_count : 3] / np.hypot(factor, soil.friction) / _UNIT
    solved = Solved(
        factor=factor,
        multiplier=float(unknowns[-1]),
        multiplier_by_factor=float(owed_to_cones @ cones.growth_by_factor - owed_to_members / factor),
        owed_to_added_cohesion=float(by_cohesion @ np.repeat(body.added_cohesions, 3)),
        stresses=_UNIT * unknowns[: 3 * corner_count].reshape(3, -1, 3),
        straining=owed_to_cones[: 3 * corner_count : 3].reshape(-1, 3).sum(axis=1),
    )
    return solved, duals[: len(loads)] * row_scales


def _linear_limits(members: Limits, factor: float, unknown_count: int) -> tuple[Any, Array]:
    """Return the members' limits as rows of unit length over all the unknowns, and then those that bound λ."""
    scales = 1 / np.sqrt((members.matrix**2).sum(axis=1)).clip(1e-12)
    on_last = sparse.block_diag([members.matrix * scales[:, None], [[1.0], [-1.0]]], format="csr")
    on_others = sparse.csr_array((on_last.shape[0], unknown_count - on_last.shape[1]))
    limits = np.append(members.limits * scales / factor / _UNIT, [MOST_MULTIPLIER, 0.0])
    return sparse.hstack([on_others, on_last]), limits


def _strength_cones(factor: float, soil: Strengths, planes: Planes, unknown_count: int) -> _Cones:
    """Return the cones of the corners, and then those of the planes. A cone's first row is the strength."""
    cohesion, friction, pore_pressure = soil
    root = np.hypot(factor, friction)
    sine = friction / root
    slip_friction = planes.strengths.friction / factor
    added_normal, added_shear = planes.added_tractions

    corners = np.arange(len(cohesion))
    corner_row = 3 * corners
    slip_row = 3 * len(corners) + 2 * np.arange(len(planes.normal))
    row_count = 3 * len(corners) + 2 * len(planes.normal)

    # These are the columns of the unknowns.
    sigma_x, sigma_y, tau = corners, len(corners) + corners, 2 * len(corners) + corners
    multiplier = unknown_count - 1

    entries: list[tuple[Any, Any, Any]] = [
        (corner_row, sigma_x, sine / 2),
        (corner_row, sigma_y, sine / 2),
        (corner_row, multiplier, sine * pore_pressure / _UNIT),
        (corner_row + 1, sigma_x, 0.5),
        (corner_row + 1, sigma_y, -0.5),
        (corner_row + 2, tau, 1.0),
        (slip_row, planes.normal, slip_friction),
        (slip_row, multiplier, slip_friction * (planes.strengths.pore_pressure + added_normal) / _UNIT),
        (slip_row + 1, planes.shear, 1.0),
        (slip_row + 1, multiplier, added_shear / _UNIT),
    ]
    broadcast = [np.broadcast_arrays(*entry) for entry in entries]
    rows, columns, values = (np.concatenate(parts) for parts in zip(*broadcast, strict=True))

    constants = np.zeros(row_count)
    constants[corner_row] = cohesion / root / _UNIT
    constants[slip_row] = planes.strengths.cohesion / factor / _UNIT
    growth_by_factor = np.zeros(row_count)
    growth_by_factor[corner_row] = -factor / root**2
    growth_by_factor[slip_row] = -1 / factor
    return _Cones(sparse.csr_array((values, (rows, columns)), (row_count, unknown_count)), constants, growth_by_factor)


def _minimised(objective: Array, matrix: Any, constants: Array, kinds: list[Any]) -> Any:
    """Return Clarabel's solution. Refining each step's linear solve takes half as long again, and is seldom needed."""
    no_quadratic_term = sparse.csc_matrix((len(objective), len(objective)))
    for is_refined in (False, True):
        solver = clarabel.DefaultSolver(no_quadratic_term, objective, matrix, constants, kinds, _settings(is_refined))
        solution = solver.solve()
        if str(solution.status) in ("Solved", "AlmostSolved"):
            return solution
    raise UnsolvedError(str(solution.status))


def _settings(is_refined: bool) -> Any:
    """The reduced tolerances are those that Clarabel accepts as almost solved."""
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    settings.max_threads = 1
    settings.max_iter = 80
    settings.direct_solve_method = "qdldl"
    settings.iterative_refinement_enable = is_refined
    settings.static_regularization_constant = 1e-7
    settings.tol_feas = _TOLERANCE
    settings.reduced_tol_feas = 10 * _TOLERANCE
    settings.tol_gap_abs = settings.tol_gap_rel = 5e-4
    settings.reduced_tol_gap_abs = settings.reduced_tol_gap_rel = 3e-3
    return settings
