"""The upper bound of limit analysis, on one mesh.

It finds the least multiplier λ on all weights, loads and water at which a mechanism gives way, with the strength
divided by F. The soil can then carry at most λ. The velocities are quadratic in each triangle (Makrodimopoulos and
Martin, 2007), and may jump along the base, between two soils, and along each face of a reinforcement layer.

The program is solved in its dual form: stresses that are in equilibrium only in the sense of virtual work, against
those velocities. Its dual values are then the mechanism.
"""

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from kokoh.calc.fem.body import Body
from kokoh.calc.fem.cone_program import Limits, Planes, Solved, Strengths, maximised
from kokoh.calc.fem.edges import FIRST, SECOND, ReinforcedEdges, corner_strengths, end_corners, reinforced_edges
from kokoh.calc.fem.mesh import Indices
from kokoh.calc.fem.piles import Beams, beams_of, carried_loads
from kokoh.schemas.lines import Array

_CORNERS = np.array([[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]])
"""These are the corners of a triangle, in its local coordinates."""
_CONTROLS = np.array([[1.0, 0.0, 0.0], [-0.5, 2.0, -0.5], [0.0, 0.0, 1.0]])
"""A parabola stays between its three control values, which are these sums of its values at start, middle and end."""
_STRENGTH_AT_CORNERS = (1 + np.eye(3)) / 4
"""The strain at each corner acts over its whole triangle, and so feels these shares of the three corners' figures."""
_STRENGTH_AT_CONTROLS = np.array([[0.75, 0.25], [0.5, 0.5], [0.25, 0.75]])
"""Each control value feels these shares of the strengths at the two ends of its edge."""
_TRACTION_AT_NODES = np.array([[1 / 6, 0], [1 / 3, 1 / 3], [0, 1 / 6]])
"""The start, the middle and the end of an edge take these shares of the tractions at its two ends."""
_ENDS_AT_GAUSS_POINTS = 0.5 + np.array([[1.0, -1.0], [-1.0, 1.0]]) / np.sqrt(12)
"""Each of the two Gauss points of a line has these shares of the figures at its two ends."""
_HALF_STRETCHES = ([-1.5, 2, -0.5], [0.5, -2, 1.5])
"""These sums of an edge's three velocities are its rate of strain at each end, times half its length."""


class _Nodes:
    """The nodes of the velocities. Each part of the body has its own, so that it can slip along its neighbours.

    A part is one soil between two reinforcement layers, or a reinforcement layer itself.
    """

    def __init__(self, body: Body, layers: list[ReinforcedEdges]) -> None:
        mesh = self.mesh = body.mesh
        levels = np.sort([layer.level for layer, _ in layers])
        layers_below = np.searchsorted(levels, mesh.corners[..., 1].mean(axis=1))
        self.parts = len(layers) + mesh.region * (len(layers) + 1) + layers_below
        """This is the part of each triangle. The first numbers are those of the reinforcement layers."""
        in_triangles = np.c_[mesh.triangles, len(mesh.points) + mesh.fem.t2f.T] + mesh.node_count * self.parts[:, None]
        in_layers = [self._keys_on(edges, number).ravel() for number, (_, edges) in enumerate(layers)]
        self._keys = np.unique(np.concatenate([in_triangles.ravel(), *in_layers]))
        self.count = len(self._keys)
        self.of_triangles = np.searchsorted(self._keys, in_triangles)
        """Each triangle has its three corners, and then the middles of its three edges."""

    def _keys_on(self, edges: Indices, parts: Indices | int) -> Indices:
        mesh = self.mesh
        shared = np.c_[mesh.edges[edges, 0], len(mesh.points) + edges, mesh.edges[edges, 1]]
        return np.asarray(shared + mesh.node_count * np.reshape(parts, (-1, 1)))

    def on_edges(self, side: int, edges: Indices) -> Indices:
        """Return the nodes at the start, the middle and the end of those edges, in the soil on that side."""
        return np.searchsorted(self._keys, self._keys_on(edges, self.parts[self.mesh.fem.f2t[side, edges]]))

    def on_layer(self, number: int, edges: Indices) -> Indices:
        """Return the same nodes of a reinforcement layer."""
        return np.searchsorted(self._keys, self._keys_on(edges, number))

    def picking(self, nodes: Indices) -> Any:
        """Return the matrix that picks those nodes' values out of all."""
        places = np.arange(nodes.size), nodes.ravel()
        return sparse.csr_array((np.ones(nodes.size), places), (nodes.size, self.count))


class _Slip(NamedTuple):
    """Edges across which the velocity may jump."""

    edges: Indices
    jump: Any
    """This matrix gives the jump at the start, the middle and the end of each, from its first side to its second."""
    soils: tuple[int, ...]
    """The soil on each of these sides limits the shear."""
    share: float = 1.0
    """The shear may reach this share of that soil's strength."""


def upper_bound(body: Body, factor: float) -> Solved:
    """Return the least multiplier at which a mechanism gives way, with that mechanism."""
    mesh, layers = body.mesh, reinforced_edges(body)
    nodes = _Nodes(body, layers)
    _, by_x, by_y = mesh.sampled(2, _CORNERS, nodes.of_triangles)
    for gradient in (by_x, by_y):
        gradient.resize((gradient.shape[0], nodes.count))
    strain = sparse.block_array([[by_x, None], [None, by_y], [by_y, by_x]], format="csr")

    # This has a row for each unknown of the cone program, which gives the work that it does on the velocities.
    stress_work = sparse.diags_array(np.tile(np.repeat(mesh.areas / 3, 3), 3)) @ strain
    slips = _slips(body, nodes, layers)
    tension_work, tension_limits = _tension_work(body, nodes, layers)
    beams = beams_of(body, is_fine=True)
    work = sparse.vstack([stress_work, *_slip_work(body, slips), tension_work, _pile_work(nodes, beams)])

    # The rollers hold the sides in x. The base holds the soil only by the tractions of its slip.
    on_sides = [nodes.on_edges(FIRST, body.sides).ravel()]
    for number, (_, edges) in enumerate(layers):
        ends = nodes.on_layer(number, edges)[:, ::2]
        on_sides.append(ends[np.isin(mesh.edges[edges], mesh.edges[body.sides])])
    free = np.setdiff1d(np.arange(2 * nodes.count), np.concatenate(on_sides))
    carried = _carried_by_side(body)
    loads = _nodal_loads(body, nodes, carried)[free]
    _, most_excess = body.cohesion_excess
    soil = corner_strengths(body, most_excess)
    planes = _slip_limits(body, soil, slips, carried)
    members = Limits.of_members(tension_limits, beams.limits)
    solved, duals = maximised(body, factor, work.T.tocsr()[free], loads, members, _felt(soil), planes)

    velocities = np.zeros(2 * nodes.count)
    # The sign is the solver's. The work of the loads cannot tell it, since pore pressure may be what drives.
    velocities[free] = -duals
    return replace(
        solved,
        strains=(strain @ velocities).reshape(3, -1, 3),
        velocities=velocities.reshape(2, -1).T[nodes.of_triangles[:, :3]],
    )


def _felt(soil: Strengths) -> Strengths:
    """Return the strength and the pore pressure with which the work on each corner's strain is integrated exactly.

    With a corner's own pore pressure, a mechanism could dilate at the deepest corners and gain work that is not there.
    """
    return Strengths(*((values.reshape(-1, 3) @ _STRENGTH_AT_CORNERS).ravel() for values in soil))


def _carried_by_side(body: Body) -> Array:
    """Return the upward loads of capped piles, times the edge's length, by side, edge and end.

    Each acts on the soil above its edge, since the ground may slip under the fill that the caps hold up.
    """
    carried = carried_loads(body)
    first, second = body.mesh.fem.f2t[:, carried.edges]
    levels = body.mesh.corners[..., 1].mean(axis=1)
    sides = np.where((second >= 0) & (levels[second] > levels[first]), SECOND, FIRST)
    upward = np.zeros((2, len(body.mesh.edges), 2))
    upward[sides, carried.edges] = carried.upward
    return upward


def _nodal_loads(body: Body, nodes: _Nodes, carried: Array) -> Array:
    """Return the weights, the earthquake and the tractions on the top as forces on the nodes, in x and then y."""
    forces = np.zeros((nodes.count, 2))
    # A quadratic triangle passes a uniform body force to the middles of its edges alone.
    thirds = body.unit_weights * body.mesh.areas / 3
    np.add.at(forces, nodes.of_triangles[:, 3:], thirds[:, None, None] * np.array([-body.slope.kh, -1.0]))
    on_top = np.einsum("ke,nec->nkc", _TRACTION_AT_NODES, body.tractions(body.top))
    np.add.at(forces, nodes.on_edges(FIRST, body.top), on_top)
    for side in (FIRST, SECOND):
        edges = np.flatnonzero(carried[side].any(axis=1))
        np.add.at(forces[:, 1], nodes.on_edges(side, edges), carried[side, edges] @ _TRACTION_AT_NODES.T)
    return forces.T.ravel()


def _pile_work(nodes: _Nodes, beams: Beams) -> Any:
    """Return the work that a unit of each of the piles' unknowns takes from the velocities along the piles."""
    ends = nodes.mesh.points[nodes.mesh.edges[beams.edges], 1]
    # The axes are the piece, its Gauss point, and then the edge's node or the piece's end.
    levels = beams.levels @ _ENDS_AT_GAUSS_POINTS.T
    along = (levels - ends[:, :1]) / np.diff(ends)
    shapes = np.stack([(1 - along) * (1 - 2 * along), 4 * along * (1 - along), along * (2 * along - 1)], axis=2)
    weights = np.einsum("ge,pgn->pen", _ENDS_AT_GAUSS_POINTS, shapes) * np.diff(beams.levels)[:, :, None] / 2
    rows = np.repeat(np.arange(2 * len(ends)), 3)
    columns = np.repeat(nodes.on_edges(FIRST, beams.edges), 2, axis=0).ravel()
    of_pressures = sparse.csr_array((weights.ravel(), (rows, columns)), (2 * len(ends), 2 * nodes.count))
    return -beams.pressures.T @ of_pressures


def _tension_work(body: Body, nodes: _Nodes, layers: list[ReinforcedEdges]) -> tuple[Any, Array]:
    """Return the work of a unit tension at each end of each reinforced edge, and the limits of those tensions."""
    mesh = body.mesh
    stretches = [sparse.csr_array((0, nodes.count))]
    limits = []
    for number, (layer, edges) in enumerate(layers):
        directions = sparse.diags_array(np.sign(np.diff(mesh.points[mesh.edges[edges], 0]))[:, 0])
        along = nodes.picking(nodes.on_layer(number, edges))
        for weights in _HALF_STRETCHES:
            stretches.append(directions @ sparse.kron(sparse.eye_array(len(edges)), [weights]) @ along)
            limits += [layer.strength] * len(edges)
    in_x = sparse.vstack(stretches)
    return sparse.hstack([in_x, 0 * in_x]), np.array(limits)


def _slips(body: Body, nodes: _Nodes, layers: list[ReinforcedEdges]) -> list[_Slip]:
    """Return the base, the joints between parts, and the two faces of each reinforcement layer.

    A face is limited by the soil that lies against it alone. The layer carries the difference between the two.
    """

    def soil_at(side: int, edges: Indices) -> Any:
        return nodes.picking(nodes.on_edges(side, edges))

    first, second = body.mesh.fem.f2t
    is_joint = (second >= 0) & (nodes.parts[first] != nodes.parts[second])
    slips = [_Slip(body.base, -soil_at(FIRST, body.base), soils=(FIRST,))]
    for number, (layer, edges) in enumerate(layers):
        is_joint[edges] = False
        along = nodes.picking(nodes.on_layer(number, edges))
        slips.append(_Slip(edges, along - soil_at(FIRST, edges), (FIRST,), layer.interaction))
        slips.append(_Slip(edges, soil_at(SECOND, edges) - along, (SECOND,), layer.interaction))
    joints = np.flatnonzero(is_joint)
    return [*slips, _Slip(joints, soil_at(SECOND, joints) - soil_at(FIRST, joints), soils=(FIRST, SECOND))]


def _slip_work(body: Body, slips: list[_Slip]) -> tuple[Any, Any]:
    """Return the work of a unit t_n and of a unit t_s at each control value of each slipping edge."""
    edges = np.concatenate([slip.edges for slip in slips])
    jump = sparse.kron(sparse.eye_array(len(edges)), _CONTROLS) @ sparse.vstack([slip.jump for slip in slips])
    n_x, n_y = (sparse.diags_array(np.repeat(normal, 3) / 3) @ jump for normal in body.mesh.normals[edges].T)
    return sparse.hstack([n_x, n_y]), sparse.hstack([-n_y, n_x])


def _slip_limits(body: Body, soil: Strengths, slips: list[_Slip], carried: Array) -> Planes:
    """Return the limits on the tractions of `_slip_work`, which follow the corners' stresses among the unknowns."""
    traction_count = 3 * sum(len(slip.edges) for slip in slips)
    next_unknown = 3 * len(soil.cohesion)
    limits = []
    for slip in slips:
        normal = next_unknown + np.arange(3 * len(slip.edges))
        next_unknown += len(normal)
        for side in slip.soils:
            corners = end_corners(body.mesh, side, slip.edges)
            cohesion, friction, pore_pressure = ((values[corners] @ _STRENGTH_AT_CONTROLS.T).ravel() for values in soil)
            strengths = Strengths(slip.share * cohesion, slip.share * friction, pore_pressure)
            added = _added_tractions(body, side, slip.edges, carried[side, slip.edges])
            limits.append(Planes(normal, normal + traction_count, strengths, added))
    return Planes.joined(limits)


def _added_tractions(body: Body, side: int, edges: Indices, upward: Array) -> Array:
    """Return by how much t_n and t_s in the soil on one side exceed those of the slip, at each control value.

    Fill that caps hold up still presses on them, and has its friction there, though the ground under it bears nothing.
    """
    normals = body.mesh.normals[edges]
    sign = {FIRST: 1, SECOND: -1}[side]
    load = sign * (upward @ _STRENGTH_AT_CONTROLS.T) / (normals**2).sum(axis=1, keepdims=True)
    return np.array([(load * normals[:, 1:]).ravel(), (load * normals[:, :1]).ravel()])
