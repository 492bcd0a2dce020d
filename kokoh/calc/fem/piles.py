"""Piles in the bounds: each row is a beam on a vertical of the mesh, and capped piles carry the fill down.

A beam's unknowns are its bending moment M and its shear V at the stations between its two free ends. Between two
stations M is a cubic, whose second derivative is the pressure between the beam and the soil. The beam is then in
equilibrium whatever the unknowns are. A cubic stays between its four control values, so limits on those hold
everywhere.
"""

from itertools import pairwise
from math import ceil, sqrt
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from kokoh.calc.fem.body import Body
from kokoh.calc.fem.cone_program import Limits
from kokoh.calc.fem.mesh import SNAP, Indices, Mesh
from kokoh.calc.section.regions import PileRow
from kokoh.calc.slope.slope import Slope
from kokoh.schemas.lines import Array, Polyline

_STATIONS_A_HINGE = 2
"""A fine beam has this many stations within the distance from a slip surface to the hinge that it causes."""
_MOST_STATIONS = 24
"""It has about this many at the most, besides the points of the mesh."""


class Beams(NamedTuple):
    """The pieces of all the beams. Each lies within one edge of the mesh."""

    edges: Indices
    levels: Array
    """These are the levels of each piece's lower and upper end."""
    pressures: Any
    """This matrix gives the pressure on the soil, in x, at the lower and the upper end of each piece."""
    limits: Limits


def pile_lines(slope: Slope) -> list[Polyline]:
    """Return the lines that a mesh must follow: the tips of each group, and the two ends of what is carried."""
    lines = []
    for group in dict.fromkeys(row.group for row in slope.piles):
        rows = [row for row in slope.piles if row.group == group]
        lines.append(Polyline(np.array([row.x for row in rows]), np.array([row.tip for row in rows])))
    for stretch in slope.carried:
        lines += [slope.ground, stretch.raft]
    return lines


def pile_verticals(slope: Slope) -> list[float]:
    """Return the x at which a mesh must have a vertical."""
    return [*(row.x for row in slope.piles), *(x for stretch in slope.carried for x in (stretch.start, stretch.end))]


def beams_of(body: Body, is_fine: bool) -> Beams:
    """Return the beams. The lower bound takes each edge as one piece, and the upper bound needs `is_fine` ones."""
    edges, levels, pressures, matrices, limits = [], [], [], [], []
    for row in body.slope.piles:
        on_edges, stations = _pieces(body.mesh, row, is_fine)
        if len(on_edges) < 2:
            continue
        pressure, limited = _beam(row, stations)
        edges.append(on_edges)
        levels.append(np.c_[stations[:-1], stations[1:]])
        pressures.append(pressure)
        matrices += [limited.matrix]
        limits += [limited.limits]
    if not edges:
        nothing = sparse.csr_array((0, 0))
        return Beams(np.zeros(0, dtype=int), np.zeros((0, 2)), nothing, Limits(nothing, np.zeros(0)))
    joined = Limits(sparse.block_diag(matrices, format="csr"), np.concatenate(limits))
    return Beams(np.concatenate(edges), np.concatenate(levels), sparse.block_diag(pressures, format="csr"), joined)


def _pieces(mesh: Mesh, row: PileRow, is_fine: bool) -> tuple[Indices, Array]:
    """Return the edge of each piece of a row, and the levels of its stations, from its tip up."""
    x, y = mesh.points[mesh.edges].transpose(2, 0, 1)
    is_along = (mesh.fem.f2t[1] >= 0) & (np.ptp(x, axis=1) == 0) & (np.abs(x[:, 0] - row.x) < 2 * SNAP)
    is_along &= (y.min(axis=1) > row.tip - 2 * SNAP) & (y.max(axis=1) < row.head + 2 * SNAP)
    edges = np.flatnonzero(is_along)
    if not len(edges):
        return edges, np.zeros(0)
    distances = np.abs(x[edges, 0] - row.x)
    edges = edges[distances == distances.min()]
    edges = edges[np.argsort(y[edges].min(axis=1))]
    ends = np.append(y[edges].min(axis=1), y[edges].max())
    if not is_fine:
        return edges, ends
    to_hinge = sqrt(2 * row.moment_capacity / max(float(np.median(row.pressures)), 1e-9))
    longest = max(to_hinge / _STATIONS_A_HINGE, (row.head - row.tip) / _MOST_STATIONS)
    cuts = [np.linspace(low, high, ceil((high - low) / longest), endpoint=False) for low, high in pairwise(ends)]
    return np.repeat(edges, [len(cut) for cut in cuts]), np.concatenate([*cuts, ends[-1:]])


def _beam(row: PileRow, stations: Array) -> tuple[Any, Limits]:
    """Return the matrix from one beam's unknowns to the pressures at its pieces' ends, and the limits on them all."""
    lengths = np.diff(stations)[:, None]
    count = len(stations)
    # A free end has no moment and no shear, so its unknowns are dropped.
    is_inner = np.tile((np.arange(count) > 0) & (np.arange(count) < count - 1), 2)
    moment, shear = np.split(np.eye(2 * count)[:, is_inner], 2)
    mean_shear = (moment[1:] - moment[:-1]) / lengths
    at_lower = (6 * mean_shear - 4 * shear[:-1] - 2 * shear[1:]) / lengths
    at_upper = (2 * shear[:-1] + 4 * shear[1:] - 6 * mean_shear) / lengths
    pressure = np.stack([at_lower, at_upper], axis=1).reshape(-1, at_lower.shape[1])

    controls = [moment[1:-1], (moment[:-1] + shear[:-1] * lengths / 3)[1:], (moment[1:] - shear[1:] * lengths / 3)[:-1]]
    limited: list[tuple[Array, Array | float]]
    limited = [(pressure, _pressure_limits(row, stations)), (np.concatenate(controls), row.moment_capacity)]
    if np.isfinite(row.shear_capacity):
        limited.append((np.concatenate([shear[1:-1], 3 * mean_shear - shear[:-1] - shear[1:]]), row.shear_capacity))
    matrix = np.concatenate([rows for rows, _ in limited])
    limits = np.concatenate([np.broadcast_to(limit, len(rows)) for rows, limit in limited])
    return sparse.csr_array(pressure), Limits(sparse.csr_array(np.concatenate([matrix, -matrix])), np.tile(limits, 2))


def _pressure_limits(row: PileRow, stations: Array) -> Array:
    """Return the limit at both ends of each piece. It is read a little inside, away from a layer's base."""
    levels = np.linspace(row.tip, row.head, len(row.pressures))
    inset = np.minimum(np.diff(stations) / 2, levels[1] - levels[0])
    inside = np.c_[stations[:-1] + inset, stations[1:] - inset]
    return np.asarray(np.interp(inside.ravel(), levels, row.pressures[::-1]))


class CarriedLoads(NamedTuple):
    """The loads by which capped piles take the fill off the ground and put it on their raft."""

    edges: Indices
    upward: Array
    """This is the upward load at both ends of each edge, times its length."""


def carried_loads(body: Body) -> CarriedLoads:
    """Return the loads on the edges along the ground and along the rafts."""
    mesh, slope = body.mesh, body.slope
    x, y = mesh.points[mesh.edges].transpose(2, 0, 1)
    middle = x.mean(axis=1)
    is_free = (mesh.fem.f2t[1] >= 0) | np.isin(np.arange(len(middle)), body.top)
    is_open = is_free & (np.ptp(x, axis=1) > 0)
    signs = np.zeros(len(middle))
    for stretch in slope.carried:
        is_within = is_open & (middle > stretch.start) & (middle < stretch.end)
        for line, sign in ((slope.ground, 1), (stretch.raft, -1)):
            first, second = (mesh.corners[..., 1].mean(axis=1) > line(mesh.corners[..., 0].mean(axis=1)))[mesh.fem.f2t]
            is_across = (first != second) | (mesh.fem.f2t[1] < 0)
            signs += sign * (is_within & is_across & (np.abs(y - line(x)) < 1.5 * SNAP).all(axis=1))
        # Where two groups overlap, the first carries the fill.
        is_open &= ~is_within
    edges = np.flatnonzero(signs)
    # A load may end at an edge's end, so the pressure is read at its quarter points and carried on from there.
    quarters = slope.weight_on_ground((x[edges] + middle[edges, None]).ravel() / 2).reshape(-1, 2)
    at_ends = 2 * quarters - quarters.mean(axis=1, keepdims=True)
    return CarriedLoads(edges, at_ends * (signs[edges] * np.ptp(x[edges], axis=1))[:, None])
