"""The lower and the upper bound of limit analysis, each on one mesh.

Each finds the largest multiplier λ on all weights, loads and water that the soil can carry with its strength divided by
F. Both have stresses that are linear in each triangle, and both are solved by `cone_program`. They differ in how
strictly they ask for equilibrium:

- The lower bound's stresses are in equilibrium at every point: inside each triangle, across each edge, and with the
  loads on the top. The soil can therefore carry at least λ.
- The upper bound's stresses are in equilibrium only in the sense of virtual work, against quadratic velocities. That
  makes it the dual of Makrodimopoulos and Martin's (2007) mechanism, so the soil can carry at most λ, and the dual
  values are the mechanism's velocities.

Tension is positive.
"""

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from kokoh.calc.fem.body import Body
from kokoh.calc.fem.cone_program import NO_SLIPS, Slips, Solved, UnsolvedError, maximised
from kokoh.calc.fem.mesh import Indices, Mesh
from kokoh.schemas.lines import Array

__all__ = ["Solved", "UnsolvedError", "lower_bound", "upper_bound"]

_CORNERS = np.array([[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]])
"""These are the corners of a triangle, in its local coordinates."""
_CONTROLS = np.array([[1.0, 0.0, 0.0], [-0.5, 2.0, -0.5], [0.0, 0.0, 1.0]])
"""A parabola stays between its three control values, which are these sums of its values at start, middle and end."""
_STRENGTH_AT_CONTROLS = np.array([[0.75, 0.25], [0.5, 0.5], [0.25, 0.75]])
"""Each control value feels these shares of the strengths at the two ends of its edge."""
_TRACTION_AT_NODES = np.array([[1 / 6, 0], [1 / 3, 1 / 3], [0, 1 / 6]])
"""The start, the middle and the end of an edge take these shares of the tractions at its two ends."""
_HALF_STRETCHES = ([-1.5, 2, -0.5], [0.5, -2, 1.5])
"""These sums of an edge's three velocities are its rate of strain at each end, times half its length."""
_FIRST, _SECOND = 0, 1
"""An inner edge has a triangle on each of these sides, and an outer edge only on the first."""


class _ReinforcedEdges(NamedTuple):
    edges: Indices
    strength: float


def _reinforced_edges(body: Body) -> list[_ReinforcedEdges]:
    """Return the edges along each reinforcement layer that has any."""
    layers = []
    for layer in body.slope.reinforcements:
        edges = body.mesh.along(layer.level, layer.start, layer.end)
        if len(edges):
            layers.append(_ReinforcedEdges(edges, layer.strength))
    return layers


def _end_corners(mesh: Mesh, side: int, edges: Indices) -> Indices:
    """Return the index among all corners of both ends of those edges, in the triangle on that side."""
    triangles = mesh.fem.f2t[side, edges]
    is_that_end = mesh.triangles[triangles][:, None, :] == mesh.edges[edges, :, None]
    return np.asarray(is_that_end.argmax(axis=2) + 3 * triangles[:, None])


def lower_bound(body: Body, factor: float) -> Solved:
    """Return the largest multiplier that stresses in strict equilibrium can carry, with those stresses."""
    mesh = body.mesh
    divergence = _divergence(mesh)
    tension_gradients, tension_limits = _tension_gradients(body)
    equilibrium = sparse.block_array([[divergence, None], [_traction_jumps(mesh), -tension_gradients]], format="csr")

    # The rows across edges are by x or y, edge and end.
    tractions = np.zeros((2, len(mesh.edges), 2))
    tractions[:, body.top] = body.tractions(body.top).transpose(2, 0, 1)
    loads = np.concatenate([0 * body.unit_weights, body.unit_weights, tractions.ravel()])

    # The base takes any traction, and a roller takes any in x.
    is_balanced = np.ones(tractions.shape, dtype=bool)
    is_balanced[:, body.base] = False
    is_balanced[0, body.sides] = False
    rows = np.concatenate([np.ones(divergence.shape[0], dtype=bool), is_balanced.ravel()])
    solved, _ = maximised(body, factor, equilibrium[rows], loads[rows], tension_limits, NO_SLIPS)
    return solved


def _divergence(mesh: Mesh) -> Any:
    """Return the matrix from the corners' stresses to the divergence of stress in each triangle, in x and then y."""
    count = len(mesh.triangles)
    gradients = np.linalg.inv(np.concatenate([mesh.corners, np.ones((count, 3, 1))], axis=2))
    places = np.repeat(np.arange(count), 3), np.arange(3 * count)
    by_x = sparse.csr_array((gradients[:, 0].ravel(), places))
    by_y = sparse.csr_array((gradients[:, 1].ravel(), places))
    return sparse.block_array([[by_x, None, by_y], [None, by_y, by_x]])


def _traction_jumps(mesh: Mesh) -> Any:
    """Return the matrix from the corners' stresses to the jump in traction at each edge's ends, times its length."""

    def at_ends(side: int, scales: Array) -> Any:
        corners = _end_corners(mesh, side, np.arange(len(mesh.edges))).ravel()
        has_triangle = np.repeat(mesh.fem.f2t[side] >= 0, 2)
        places = np.flatnonzero(has_triangle), corners[has_triangle]
        return sparse.csr_array((np.repeat(scales, 2)[has_triangle], places), (len(corners), mesh.triangles.size))

    n_x, n_y = (at_ends(_FIRST, normal) - at_ends(_SECOND, normal) for normal in mesh.normals.T)
    return sparse.block_array([[n_x, None, n_y], [None, n_y, n_x]])


def _tension_gradients(body: Body) -> tuple[Any, Array]:
    """Return the matrix from the reinforcement's tensions to their part in `_traction_jumps`, and their limits.

    The tension is a parabola on each edge, and the unknowns are its three control values, between which it stays. Its
    gradient is the shear that the layer takes from the soil.
    """
    mesh = body.mesh
    row_count = 4 * len(mesh.edges)
    matrices = [sparse.csr_array((row_count, 0))]
    limits = [np.zeros(0)]
    for edges, strength in _reinforced_edges(body):
        first, last = mesh.edges[edges].T
        middle = len(mesh.points) + edges
        weight = 2 * np.sign(mesh.points[last, 0] - mesh.points[first, 0])
        values = np.concatenate([weight, -weight, weight, -weight])
        rows = np.concatenate([2 * edges, 2 * edges, 2 * edges + 1, 2 * edges + 1])
        columns = np.concatenate([middle, first, last, middle])
        from_all_nodes = sparse.csc_array((values, (rows, columns)), (row_count, mesh.node_count))
        # A free end has no tension. An end on a side of the mesh is not free, since the layer runs on beyond it.
        ends, uses = np.unique(mesh.edges[edges], return_counts=True)
        held_ends = ends[(uses > 1) | np.isin(ends, mesh.edges[body.sides])]
        nodes = np.concatenate([held_ends, middle])
        matrices.append(from_all_nodes[:, nodes].tocsr())
        limits.append(np.full(len(nodes), strength))
    return sparse.hstack(matrices), np.concatenate(limits)


class _Nodes:
    """The nodes of the upper bound's velocities. Each region has its own, so that it can slip along its neighbours."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        shared = np.c_[mesh.triangles, len(mesh.points) + mesh.fem.t2f.T]
        self._keys, numbers = np.unique(shared + mesh.node_count * mesh.region[:, None], return_inverse=True)
        self.count = len(self._keys)
        self.of_triangles = numbers.reshape(-1, 6)
        """Each triangle has its three corners, and then the middles of its three edges."""

    def on_edges(self, side: int, edges: Indices) -> Indices:
        """Return the nodes at the start, the middle and the end of those edges, in the region on that side."""
        mesh = self.mesh
        shared = np.c_[mesh.edges[edges, 0], len(mesh.points) + edges, mesh.edges[edges, 1]]
        regions = mesh.region[mesh.fem.f2t[side, edges], None]
        return np.asarray(np.searchsorted(self._keys, shared + mesh.node_count * regions))

    def picking(self, nodes: Indices) -> Any:
        """Return the matrix that picks those nodes' values out of all."""
        places = np.arange(nodes.size), nodes.ravel()
        return sparse.csr_array((np.ones(nodes.size), places), (nodes.size, self.count))


def upper_bound(body: Body, factor: float) -> Solved:
    """Return the least multiplier at which a mechanism gives way, with that mechanism."""
    mesh = body.mesh
    nodes = _Nodes(mesh)
    first, second = mesh.fem.f2t
    joints = np.flatnonzero((second >= 0) & (mesh.region[first] != mesh.region[second]))
    _, by_x, by_y = mesh.sampled(2, _CORNERS, nodes.of_triangles)
    strain = sparse.block_array([[by_x, None], [None, by_y], [by_y, by_x]], format="csr")

    # This has a row for each unknown of the cone program, which gives the work that it does on the velocities.
    stress_work = sparse.diags_array(np.tile(np.repeat(mesh.areas / 3, 3), 3)) @ strain
    tension_work, tension_limits = _tension_work(body, nodes)
    work = sparse.vstack([stress_work, *_slip_work(body, nodes, joints), tension_work])

    # The rollers hold the sides in x. The base holds the soil only by the tractions of its slips.
    free = np.setdiff1d(np.arange(2 * nodes.count), nodes.on_edges(_FIRST, body.sides))
    loads = _nodal_loads(body, nodes)[free]
    solved, duals = maximised(body, factor, work.T.tocsr()[free], loads, tension_limits, _slips(body, joints))

    velocities = np.zeros(2 * nodes.count)
    velocities[free] = duals * np.sign(duals @ loads)
    return replace(
        solved,
        strains=(strain @ velocities).reshape(3, -1, 3),
        velocities=velocities.reshape(2, -1).T[nodes.of_triangles[:, :3]],
    )


def _nodal_loads(body: Body, nodes: _Nodes) -> Array:
    """Return the weights and the tractions on the top as forces on the nodes, in x and then y."""
    forces = np.zeros((nodes.count, 2))
    np.add.at(forces[:, 1], nodes.of_triangles[:, 3:], -(body.unit_weights * body.mesh.areas / 3)[:, None])
    on_top = np.einsum("ke,nec->nkc", _TRACTION_AT_NODES, body.tractions(body.top))
    np.add.at(forces, nodes.on_edges(_FIRST, body.top), on_top)
    return forces.T.ravel()


def _tension_work(body: Body, nodes: _Nodes) -> tuple[Any, Array]:
    """Return the work of a unit tension at each end of each reinforced edge, and the limits of those tensions."""
    mesh = body.mesh
    stretches = [sparse.csr_array((0, nodes.count))]
    limits = []
    for edges, strength in _reinforced_edges(body):
        # A reinforcement layer moves with the soil under it.
        is_first_below = mesh.normals[edges, 1:] > 0
        below = np.where(is_first_below, nodes.on_edges(_FIRST, edges), nodes.on_edges(_SECOND, edges))
        directions = sparse.diags_array(np.sign(np.diff(mesh.points[mesh.edges[edges], 0]))[:, 0])
        for weights in _HALF_STRETCHES:
            stretches.append(directions @ sparse.kron(sparse.eye_array(len(edges)), [weights]) @ nodes.picking(below))
            limits += [strength] * len(edges)
    in_x = sparse.vstack(stretches)
    return sparse.hstack([in_x, 0 * in_x]), np.array(limits)


def _slip_work(body: Body, nodes: _Nodes, joints: Indices) -> tuple[Any, Any]:
    """Return the work of a unit t_n and of a unit t_s at each control of the joints between regions and of the base."""
    edges = np.concatenate([joints, body.base])
    at_rest = sparse.csr_array((3 * len(body.base), nodes.count))
    beyond = sparse.vstack([nodes.picking(nodes.on_edges(_SECOND, joints)), at_rest])
    to_controls = sparse.kron(sparse.eye_array(len(edges)), _CONTROLS)
    jump = to_controls @ (beyond - nodes.picking(nodes.on_edges(_FIRST, edges)))
    n_x, n_y = (sparse.diags_array(np.repeat(normal, 3) / 3) @ jump for normal in body.mesh.normals[edges].T)
    return sparse.hstack([n_x, n_y]), sparse.hstack([-n_y, n_x])


def _slips(body: Body, joints: Indices) -> Slips:
    """Return the limits on the tractions of `_slip_work`. A joint has soil on both sides, and the base on one."""
    edges = np.concatenate([joints, body.base])
    corners = np.concatenate([_end_corners(body.mesh, _FIRST, edges), _end_corners(body.mesh, _SECOND, joints)])

    def at_controls(at_corners: Array) -> Array:
        return np.asarray((at_corners.ravel()[corners] @ _STRENGTH_AT_CONTROLS.T).ravel())

    cohesion, friction = body.strengths
    return Slips(
        count=3 * len(edges),
        traction=np.concatenate([np.arange(3 * len(edges)), np.arange(3 * len(joints))]),
        cohesion=at_controls(cohesion),
        friction=at_controls(friction),
        pore_pressure=at_controls(body.pore_pressures[body.mesh.triangles]),
    )
