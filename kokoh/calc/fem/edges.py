"""What both bounds need to know of a body's edges and corners."""

from typing import NamedTuple

import numpy as np

from kokoh.calc.fem.body import Body
from kokoh.calc.fem.cone_program import Strengths
from kokoh.calc.fem.mesh import Indices, Mesh
from kokoh.calc.section.regions import Reinforcement
from kokoh.schemas.lines import Array

FIRST, SECOND = 0, 1
"""An inner edge has a triangle on each of these sides, and an outer edge only on the first."""


class ReinforcedEdges(NamedTuple):
    """A reinforcement layer, and the edges of the mesh that lie along it."""

    layer: Reinforcement
    edges: Indices


def reinforced_edges(body: Body) -> list[ReinforcedEdges]:
    """Return the edges along each reinforcement layer that has any."""
    layers = (
        ReinforcedEdges(layer, body.mesh.along(layer.level, layer.start, layer.end))
        for layer in body.slope.reinforcements
    )
    return [layer for layer in layers if len(layer.edges)]


def corner_strengths(body: Body, more_cohesion: Array) -> Strengths:
    """Return the strength at each corner of each triangle, with that much more cohesion in each triangle."""
    cohesion, friction = body.strengths
    cohesion = np.maximum(cohesion + more_cohesion[:, None], 0.0)
    return Strengths(cohesion.ravel(), friction.ravel(), body.pore_pressures[body.mesh.triangles].ravel())


def end_corners(mesh: Mesh, side: int, edges: Indices) -> Indices:
    """Return the index among all corners of both ends of those edges, in the triangle on that side."""
    triangles = mesh.fem.f2t[side, edges]
    is_that_end = mesh.triangles[triangles][:, None, :] == mesh.edges[edges, :, None]
    return np.asarray(is_that_end.argmax(axis=2) + 3 * triangles[:, None])
