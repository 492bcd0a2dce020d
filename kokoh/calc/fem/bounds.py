"""One bound on one mesh, as a cone program in the stresses at the corners of the triangles.

It finds the largest multiplier λ on all weights, loads and water that the soil can carry with its strength divided
by F. The lower bound's stresses are in equilibrium at every point. The upper bound's are so only against quadratic
velocities, which makes it the dual of Makrodimopoulos and Martin's (2007) mechanism. Tension is positive.
"""

from dataclasses import dataclass
from typing import Any

import clarabel
import numpy as np
from scipy import sparse

from kokoh.calc.fem.body import Body
from kokoh.calc.fem.mesh import Indices, Mesh
from kokoh.schemas.lines import Array

CORNERS = np.array([[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]])
MOST = 2.0
"""Of λ. Soil with friction may carry any weight."""
_UNIT = 50.0
"""kPa, so that the solver's figures are near 1."""
_TOLERANCE = 1e-6


class UnsolvedError(Exception):
    """With the solver's own word for why."""


@dataclass(frozen=True)
class Solved:
    factor: float
    multiplier: float
    slope: float
    """Of the multiplier against the factor."""
    stresses: Array
    """σ_x, σ_y and τ, at each corner of each triangle, under the multiplied loads."""
    tensions: Array
    straining: Array
    """How much the multiplier owes to the strength of each triangle."""
    strains: Array | None = None
    velocities: Array | None = None
    """Of the upper bound's mechanism, at each corner of each triangle."""


@dataclass(frozen=True)
class _Slips:
    """The tractions t_n and t_s on edges that may slip, each with the strength of the soil on one side of it."""

    count: int
    which: Indices
    cohesion: Array
    friction: Array
    pore_pressure: Array


_NO_SLIPS = _Slips(0, np.zeros(0, dtype=int), *np.zeros((3, 0)))
_CONTROLS = np.array([[1.0, 0.0, 0.0], [-0.5, 2.0, -0.5], [0.0, 0.0, 1.0]])
"""A parabola stays between these sums of its values at one end, the middle and the other end."""
_WEIGHTED = np.array([[0.75, 0.25], [0.5, 0.5], [0.25, 0.75]])
"""What each control feels of a strength that is linear along the edge."""


def _corner_of(mesh: Mesh, side: int, edges: Indices) -> Indices:
    """The place among all corners of both ends of those edges, in the triangle on that side."""
    owner = mesh.fem.f2t[side, edges]
    return np.asarray(
        (mesh.triangles[owner][:, None, :] == mesh.edges[edges, :, None]).argmax(axis=2) + 3 * owner[:, None]
    )


def _ties(body: Body) -> list[tuple[Indices, float]]:
    return [
        (edges, tie.strength)
        for tie in body.slope.reinforcements
        if len(edges := body.mesh.along(tie.level, tie.start, tie.end))
    ]


def upper_bound(body: Body, factor: float) -> Solved:
    """Each region has nodes of its own, so that it can slip along its neighbours and along the base."""
    mesh, reinforcements, nodes = body.mesh, _ties(body), len(body.mesh.points) + len(body.mesh.edges)
    own = np.c_[mesh.triangles, len(mesh.points) + mesh.fem.t2f.T] + nodes * mesh.region[:, None]
    keys, own = np.unique(own, return_inverse=True)
    count, own = len(keys), own.reshape(-1, 6)

    def on_edges(side: int, edges: Indices) -> Indices:
        shared = np.c_[mesh.edges[edges, 0], len(mesh.points) + edges, mesh.edges[edges, 1]]
        return np.asarray(np.searchsorted(keys, shared + nodes * mesh.region[mesh.fem.f2t[side, edges], None]))

    def picking(places: Indices) -> Any:
        return sparse.csr_array((np.ones(places.size), (np.arange(places.size), places.ravel())), (places.size, count))

    _, by_x, by_y = mesh.sampled(2, CORNERS, own)
    strain = sparse.block_array([[by_x, None], [None, by_y], [by_y, by_x]], format="csr")
    forces, tractions = np.zeros((count, 2)), body.tractions(body.top)
    np.add.at(forces[:, 1], own[:, 3:], -(body.unit_weights * mesh.areas / 3)[:, None])
    np.add.at(
        forces, on_edges(0, body.top), np.einsum("ke,nec->nkc", [[1 / 6, 0], [1 / 3, 1 / 3], [0, 1 / 6]], tractions)
    )
    pulls = [sparse.csr_array((0, count))]
    for edges, _ in reinforcements:
        under = np.where(mesh.normals[edges, 1:] > 0, on_edges(0, edges), on_edges(1, edges))
        way = np.sign(np.diff(mesh.points[mesh.edges[edges], 0]))
        pulls += [
            sparse.diags_array(way[:, 0]) @ sparse.kron(sparse.eye_array(len(edges)), [at]) @ picking(under)
            for at in ([-1.5, 2, -0.5], [0.5, -2, 1.5])
        ]
    (first, second), bars = mesh.fem.f2t, sparse.vstack(pulls)
    joints = np.flatnonzero((second >= 0) & (mesh.region[first] != mesh.region[second]))
    edges = np.concatenate([joints, body.base])
    beyond = sparse.vstack([picking(on_edges(1, joints)), sparse.csr_array((3 * len(body.base), count))])
    jump = sparse.kron(sparse.eye_array(len(edges)), _CONTROLS) @ (beyond - picking(on_edges(0, edges)))
    n_x, n_y = (sparse.diags_array(np.repeat(normal, 3) / 3) @ jump for normal in mesh.normals[edges].T)
    work = sparse.vstack(
        [
            sparse.diags_array(np.tile(np.repeat(mesh.areas / 3, 3), 3)) @ strain,
            sparse.hstack([n_x, n_y]),
            sparse.hstack([-n_y, n_x]),
            sparse.hstack([bars, 0 * bars]),
        ]
    )
    free = np.setdiff1d(np.arange(2 * count), on_edges(0, body.sides))
    strengths = np.array([strength for edges, strength in reinforcements for _ in range(2 * len(edges))])
    loads = forces.T.ravel()[free]
    solved, duals = _maximised(body, factor, work.T.tocsr()[free], loads, strengths, _slips(body, edges, len(joints)))
    velocities = np.zeros(2 * count)
    velocities[free] = duals * np.sign(duals @ loads)
    return Solved(*solved, (strain @ velocities).reshape(3, -1, 3), velocities.reshape(2, -1).T[own[:, :3]])


def _slips(body: Body, edges: Indices, inner: int) -> _Slips:
    """The first `inner` have soil on both sides."""
    corners = np.concatenate([_corner_of(body.mesh, 0, edges), _corner_of(body.mesh, 1, edges[:inner])])
    figures = (*body.strengths, body.pore_pressures[body.mesh.triangles])
    which = np.concatenate([np.arange(3 * len(edges)), np.arange(3 * inner)])
    return _Slips(3 * len(edges), which, *((one.ravel()[corners] @ _WEIGHTED.T).ravel() for one in figures))


def lower_bound(body: Body, factor: float) -> Solved:
    mesh, count = body.mesh, 3 * len(body.mesh.triangles)
    inverse = np.linalg.inv(np.concatenate([mesh.corners, np.ones((len(mesh.corners), 3, 1))], axis=2))
    places = np.repeat(np.arange(len(inverse)), 3), np.arange(count)
    by_x, by_y = (sparse.csr_array((inverse[:, axis].ravel(), places)) for axis in (0, 1))
    inside = sparse.block_array([[by_x, None, by_y], [None, by_y, by_x]])

    def corners_of(side: int, scale: Array) -> Any:
        """From the corners to both ends of each edge, in the triangle on that side of it."""
        corner, own = _corner_of(mesh, side, np.arange(len(mesh.edges))), np.repeat(mesh.fem.f2t[side] >= 0, 2)
        return sparse.csr_array(
            (np.repeat(scale, 2)[own], (np.flatnonzero(own), corner.ravel()[own])), (len(own), count)
        )

    n_x, n_y = (corners_of(0, normal) - corners_of(1, normal) for normal in mesh.normals.T)
    across = sparse.block_array([[n_x, None, n_y], [None, n_y, n_x]])
    tractions, is_kept = np.zeros((2, len(mesh.edges), 2)), np.ones((2, len(mesh.edges), 2), dtype=bool)
    tractions[:, body.top] = body.tractions(body.top).transpose(2, 0, 1)
    is_kept[:, body.base] = is_kept[0, body.sides] = False
    pulls, strengths = _tension_slopes(body)
    rows = sparse.block_array([[inside, None], [across, -pulls]], format="csr")
    loads = np.concatenate([0 * body.unit_weights, body.unit_weights, tractions.ravel()])
    kept = np.concatenate([np.ones(inside.shape[0], dtype=bool), is_kept.ravel()])
    return Solved(*_maximised(body, factor, rows[kept], loads[kept], strengths, _NO_SLIPS)[0])


def _tension_slopes(body: Body) -> tuple[Any, Array]:
    """A sheet's tension is a parabola on each edge, which stays between its three control values. A free end has none.

    It gives the slope at both ends of each edge, times its length, and the limit of each control value.
    """
    mesh, matrices, limits = body.mesh, [sparse.csr_array((4 * len(body.mesh.edges), 0))], [np.zeros(0)]
    for edges, strength in _ties(body):
        first, last = mesh.edges[edges].T
        way, middle = 2 * np.sign(mesh.points[last, 0] - mesh.points[first, 0]), len(mesh.points) + edges
        places = (
            np.concatenate([2 * edges, 2 * edges, 2 * edges + 1, 2 * edges + 1]),
            np.concatenate([middle, first, last, middle]),
        )
        whole = sparse.csc_array(
            (np.concatenate([way, -way, way, -way]), places), (4 * len(mesh.edges), len(mesh.points) + len(mesh.edges))
        )
        nodes, uses = np.unique(mesh.edges[edges], return_counts=True)
        kept = np.concatenate([nodes[(uses > 1) | np.isin(nodes, mesh.edges[body.sides])], middle])
        matrices.append(whole[:, kept].tocsr())
        limits.append(np.full(len(kept), strength))
    return sparse.hstack(matrices), np.concatenate(limits)


def _strength_rows(body: Body, factor: float, slips: _Slips, size: int) -> tuple[Any, Array, Array]:
    """Of the cones, those of the corners first: their matrix, their constants, and how each row changes with F.

    At a corner √(((σ_x − σ_y)/2)² + τ²) ≤ (c − tan φ·((σ_x + σ_y)/2 + λ·u))/√(F² + tan² φ), and on an edge
    |t_s| ≤ (c − tan φ·(t_n + λ·u))/F.
    """
    cohesion, friction = (one.ravel() for one in body.strengths)
    count, root, water = len(cohesion), np.hypot(factor, friction), body.pore_pressures[body.mesh.triangles].ravel()
    at, sine, last = np.arange(count), friction / root, size - 1
    first, normal, grip = 3 * count + 2 * np.arange(len(slips.which)), 3 * count + slips.which, slips.friction / factor
    entries: list[tuple[Any, Any, Any]] = [
        *((3 * at, at, sine / 2), (3 * at, count + at, sine / 2), (3 * at, last, sine * water / _UNIT)),
        *((3 * at + 1, at, 0.5), (3 * at + 1, count + at, -0.5), (3 * at + 2, 2 * count + at, 1.0)),
        *(
            (first, normal, grip),
            (first, last, grip * slips.pore_pressure / _UNIT),
            (first + 1, normal + slips.count, 1.0),
        ),
    ]
    rows, columns, values = (
        np.concatenate(one) for one in zip(*(np.broadcast_arrays(*one) for one in entries), strict=True)
    )
    constants, changes = np.zeros((2, 3 * count + 2 * len(first)))
    constants[3 * at], constants[first] = cohesion / root / _UNIT, slips.cohesion / factor / _UNIT
    changes[3 * at], changes[first] = -factor / root**2, -1 / factor
    return sparse.csr_array((values, (rows, columns)), (len(constants), size)), constants, changes


def _maximised(
    body: Body, factor: float, rows: Any, loads: Array, strengths: Array, slips: _Slips
) -> tuple[tuple[float, float, float, Array, Array, Array], Array]:
    """The unknowns are the stresses, the slips, the tensions and λ, with rows · unknowns = λ · loads."""
    count, bars, size = 3 * len(body.mesh.triangles), len(strengths), rows.shape[1] + 1
    scale = 1 / sparse.linalg.norm(rows, axis=1).clip(1e-12)
    balance = sparse.hstack([rows, -loads[:, None] / _UNIT]) * scale[:, None]
    last, limits = sparse.eye_array(bars + 1, size, k=size - bars - 1), np.append(strengths / factor / _UNIT, MOST)
    cones, constants, changes = _strength_rows(body, factor, slips, size)
    kinds = [clarabel.ZeroConeT(len(loads)), clarabel.NonnegativeConeT(2 * bars + 2)]
    kinds += [clarabel.SecondOrderConeT(3)] * count + [clarabel.SecondOrderConeT(2)] * len(slips.which)
    matrix = sparse.csc_matrix(sparse.vstack([balance, last, -last, cones]))
    matrix.eliminate_zeros()
    found = _solution(
        np.append(np.zeros(size - 1), -1.0), matrix, np.concatenate([0 * loads, limits, 0 * limits, constants]), kinds
    )
    x, z = np.array(found.x), np.array(found.z)
    owed = (z * found.s)[-len(constants) :]
    slope = owed @ changes - z[len(loads) :][:bars] @ limits[:bars] / factor
    stresses, straining = _UNIT * x[: 3 * count].reshape(3, -1, 3), owed[: 3 * count : 3].reshape(-1, 3).sum(axis=1)
    return (factor, float(x[-1]), float(slope), stresses, _UNIT * x[size - bars - 1 : -1], straining), z[
        : len(loads)
    ] * scale


def _solution(goal: Array, matrix: Any, sizes: Array, kinds: list[Any]) -> Any:
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.max_threads, settings.max_iter = False, 1, 80
    settings.direct_solve_method, settings.static_regularization_constant = "qdldl", 1e-7
    settings.tol_gap_abs = settings.tol_gap_rel = 5e-4
    settings.tol_feas, settings.reduced_tol_feas = _TOLERANCE, 10 * _TOLERANCE
    settings.reduced_tol_gap_abs = settings.reduced_tol_gap_rel = 3e-3
    found = clarabel.DefaultSolver(
        sparse.csc_matrix((len(goal), len(goal))), goal, matrix, sizes, kinds, settings
    ).solve()
    if str(found.status) not in ("Solved", "AlmostSolved"):
        raise UnsolvedError(str(found.status))
    return found
