"""The lower bound of limit analysis, on one mesh.

It finds the largest multiplier λ on all weights, loads and water for which there are stresses that are in equilibrium
at every point and nowhere beyond yield, with the strength divided by F. The soil can then carry at least λ. The
stresses are linear in each triangle, and tension is positive (Makrodimopoulos and Martin, 2006).
"""

from typing import Any

import numpy as np
from scipy import sparse

from kokoh.calc.fem.body import Body
from kokoh.calc.fem.cone_program import NO_PLANES, Limits, Planes, Solved, Strengths, maximised
from kokoh.calc.fem.edges import FIRST, SECOND, corner_strengths, end_corners, reinforced_edges
from kokoh.calc.fem.mesh import Mesh
from kokoh.calc.fem.piles import Beams, beams_of, carried_loads
from kokoh.schemas.lines import Array


def lower_bound(body: Body, factor: float) -> Solved:
    """Return the largest multiplier that stresses in strict equilibrium can carry, with those stresses."""
    mesh = body.mesh
    divergence = _divergence(mesh)
    tension_gradients, tension_limits = _tension_gradients(body)
    beams = beams_of(body, is_fine=False)
    from_members = sparse.hstack([tension_gradients, _pile_tractions(mesh, beams)])
    equilibrium = sparse.block_array([[divergence, None], [_traction_jumps(mesh), -from_members]], format="csr")

    # The rows across edges are by x or y, edge and end.
    tractions = np.zeros((2, len(mesh.edges), 2))
    tractions[:, body.top] = body.tractions(body.top).transpose(2, 0, 1)
    carried = carried_loads(body)
    tractions[1, carried.edges] += carried.upward
    loads = np.concatenate([body.slope.kh * body.unit_weights, body.unit_weights, tractions.ravel()])

    # The base takes any traction, and a roller takes any in x.
    is_balanced = np.ones(tractions.shape, dtype=bool)
    is_balanced[:, body.base] = False
    is_balanced[0, body.sides] = False
    rows = np.concatenate([np.ones(divergence.shape[0], dtype=bool), is_balanced.ravel()])
    least_excess, _ = body.cohesion_excess
    soil = corner_strengths(body, least_excess)
    members = Limits.of_members(tension_limits, beams.limits)
    solved, _ = maximised(body, factor, equilibrium[rows], loads[rows], members, soil, _grips(body, soil))
    return solved


def _grips(body: Body, soil: Strengths) -> Planes:
    """Return the limits on the shear in the soil along both faces of each reinforcement layer."""
    corner_count = len(soil.cohesion)
    faces = [NO_PLANES]
    for layer, edges in reinforced_edges(body):
        corners = np.concatenate([end_corners(body.mesh, side, edges).ravel() for side in (FIRST, SECOND)])
        share = layer.interaction
        grip = Strengths(share * soil.cohesion[corners], share * soil.friction[corners], soil.pore_pressure[corners])
        # On a level plane the tractions are σ_y and τ.
        faces.append(Planes(corner_count + corners, 2 * corner_count + corners, grip, np.zeros((2, len(corners)))))
    return Planes.joined(faces)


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
        corners = end_corners(mesh, side, np.arange(len(mesh.edges))).ravel()
        has_triangle = np.repeat(mesh.fem.f2t[side] >= 0, 2)
        places = np.flatnonzero(has_triangle), corners[has_triangle]
        return sparse.csr_array((np.repeat(scales, 2)[has_triangle], places), (len(corners), mesh.triangles.size))

    n_x, n_y = (at_ends(FIRST, normal) - at_ends(SECOND, normal) for normal in mesh.normals.T)
    return sparse.block_array([[n_x, None, n_y], [None, n_y, n_x]])


def _pile_tractions(mesh: Mesh, beams: Beams) -> Any:
    """Return the matrix from the piles' unknowns to their part in `_traction_jumps`, which is in x alone."""
    starts_at_top = np.diff(mesh.points[mesh.edges[beams.edges], 1]) < 0
    rows = 2 * beams.edges[:, None] + ((np.arange(2) + starts_at_top) % 2)
    lengths = np.repeat(np.diff(beams.levels), 2)
    placing = sparse.csr_array((lengths, (rows.ravel(), np.arange(rows.size))), (4 * len(mesh.edges), rows.size))
    return placing @ beams.pressures


def _tension_gradients(body: Body) -> tuple[Any, Array]:
    """Return the matrix from the reinforcement's tensions to their part in `_traction_jumps`, and their limits.

    The tension is a parabola on each edge, and the unknowns are its three control values, between which it stays. Its
    gradient is the shear that the layer takes from the soil.
    """
    mesh = body.mesh
    row_count = 4 * len(mesh.edges)
    matrices = [sparse.csr_array((row_count, 0))]
    limits = [np.zeros(0)]
    for layer, edges in reinforced_edges(body):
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
        xs = np.concatenate([mesh.points[held_ends, 0], mesh.points[mesh.edges[edges], 0].mean(axis=1)])
        limits.append(layer.capacity_at(xs))
    return sparse.hstack(matrices), np.concatenate(limits)
