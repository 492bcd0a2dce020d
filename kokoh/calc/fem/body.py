"""A slope as both finite-element analyses take it: how far it reaches, what holds its skin, and its boundaries."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from kokoh.calc.fem.mesh import SNAP, Indices, Mesh
from kokoh.calc.section.regions import GAMMA_W, Region, Reinforcement, cohesion_at, owners
from kokoh.calc.slope.slope import Slope
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array, Polyline, thinned

SKIN = 0.5
"""The skin is the soil within this many metres of the top."""
SKIN_COHESION = 3.0
"""The skin of loose soil is given this many kPa, and a tenth of the greatest load."""
_HEAVY_LOAD = 30.0
"""A load counts for all of the skin only up to this many kPa. A heavier one holds the skin under itself alone."""
FACE_COHESION = 20.0
"""On a face, it is given this many kPa."""
WRAP = 1.0
"""The zone that is held at a wrapped end of a reinforcement layer is measured in this many metres."""
WRAP_COHESION = 50.0
"""That zone is given this many kPa."""
_FACE_GRADIENT = 0.2
"""The top is a face where it is steeper than this."""
_ANCHORED = 1e5
"""An end of a reinforcement layer is anchored where its pull-out resistance is everywhere above this."""
_DEPTHS_BEYOND = 4
"""The mesh reaches this many depths of the ground beyond the relief."""
_INNER_POINTS = np.array([[3, 3, 0], [0, 3, 3], [3, 0, 3], [2, 2, 2]]) / 6
"""These are the middles of a triangle's edges and its centroid, as shares of its corners."""
_THINNEST_SOIL = 1e-4
"""Less than this many metres between two lines is only their rounding."""
_MOST_CORNERS = 60
"""Lines with more corners than this in all are simplified."""


def span_of(slope: Slope, middle: float | None) -> tuple[float, float]:
    """Return the x at which the mesh starts and ends. That of a symmetric slope ends at its `middle`."""
    if slope.kh:
        return slope.extent
    start, end = slope.relief[[0, -1]].tolist()
    depth = float((slope.ground - slope.bottom).between(start, end).ys.max())
    height = float(np.ptp(slope.top.ys))
    beyond = _DEPTHS_BEYOND * max(depth, height / 2)
    if middle is not None:
        return start - beyond, middle
    return start - beyond, end + beyond


class _Zone(NamedTuple):
    """The space between two lines and two x."""

    top: Polyline
    bottom: Polyline
    start: float = -np.inf
    end: float = np.inf


def held(slope: Slope, crest: tuple[float, float] | None) -> Slope:
    """Return the slope with some cohesion in its skin, since loose soil ravels there before anything else moves.

    The fill at the anchored end of a reinforcement layer is held too, as the layer wraps it. With a `crest`, the faces
    on either side of it are reinforced in a way that is not given, and are held likewise.
    """
    loads = (*slope.loads, *slope.variable_loads)
    skin_cohesion = SKIN_COHESION + min(max((load.pressure for load in loads), default=0.0), _HEAVY_LOAD) / 10
    drained = [region for region in slope.regions if region.material.friction or not region.material.cohesion]
    loose = [region for region in drained if region.material.cohesion < skin_cohesion]

    top = slope.top
    added = _strengthened(slope, loose, _Zone(top, top - SKIN), skin_cohesion)
    for load in loads:
        if load.pressure > _HEAVY_LOAD:
            under_it = _Zone(top, top - SKIN, load.start - SKIN, load.end + SKIN)
            added += _strengthened(slope, drained, under_it, SKIN_COHESION + load.pressure / 10)
    is_face = np.abs(np.diff(top.ys)) > _FACE_GRADIENT * np.diff(top.xs)
    for start, end in top.runs(is_face):
        for zone in _skin_of_face(slope, start, end):
            added += _strengthened(slope, loose, zone, FACE_COHESION)
    for zone in _wrapped_zones(slope, crest):
        added += _strengthened(slope, drained, zone, WRAP_COHESION)
    return replace(slope, regions=(*slope.regions, *added))


def _skin_of_face(slope: Slope, start: float, end: float) -> list[_Zone]:
    """The skin is measured downwards, so behind a face that is nearly vertical it would have no width.

    Such a face is held at its head and at its foot, where a thin blanket may lie bare. Soil between them must stand.
    """
    top = slope.top
    behind = max(SKIN - (end - start), 0.0)
    zones = [_Zone(top, top - SKIN, start - behind, end + behind)]
    is_walled = any(region.is_structure and region.start <= end and region.end >= start for region in slope.regions)
    if behind and not is_walled:
        foot = Polyline.level(min(top(start), top(end)))
        zones.append(_Zone(foot + SKIN, foot, start - behind, end + behind))
    return zones


def _wrapped_zones(slope: Slope, crest: tuple[float, float] | None) -> list[_Zone]:
    zones = []
    top, inside = slope.top, 2 * WRAP
    wrapped_left = [layer for layer in slope.reinforcements if layer.from_start.min() > _ANCHORED]
    if wrapped_left:
        starts = [layer.start for layer in wrapped_left]
        behind_face = Polyline(top.xs + inside, top.ys)
        zones.append(_wrapped_band(slope, wrapped_left, behind_face, min(starts) - WRAP, max(starts) + inside))
    wrapped_right = [layer for layer in slope.reinforcements if layer.from_end.min() > _ANCHORED]
    if wrapped_right:
        ends = [layer.end for layer in wrapped_right]
        behind_face = Polyline(top.xs - inside, top.ys)
        zones.append(_wrapped_band(slope, wrapped_right, behind_face, min(ends) - inside, max(ends) + WRAP))
    if crest:
        zones.append(_Zone(slope.top, slope.ground, end=crest[0] + WRAP))
        zones.append(_Zone(slope.top, slope.ground, start=crest[1] - WRAP))
    return zones


def _wrapped_band(slope: Slope, layers: list[Reinforcement], behind_face: Polyline, start: float, end: float) -> _Zone:
    """Return the band along one face that those layers wrap."""
    levels = [layer.level for layer in layers]
    bottom = (behind_face - WRAP / 2).upper(Polyline.level(min(levels) - WRAP / 2)).upper(slope.ground)
    return _Zone(Polyline.level(max(levels) + WRAP / 2), bottom, start, end)


def _strengthened(slope: Slope, weak: list[Region], zone: _Zone, cohesion: float) -> list[Region]:
    """Return the regions to add, so that the `weak` ones have at least that cohesion within the zone.

    A region replaces those listed before it. So the regions that follow a weak one are repeated after it, unchanged.
    """
    added: list[Region] = []
    for region in slope.regions:
        part = _part_within(region, zone)
        if part is None:
            continue
        if region in weak:
            material = replace(region.material, cohesion=max(region.material.cohesion, cohesion))
            rise = material.cohesion - region.material.cohesion
            added.append(replace(part, material=material, added_cohesion=rise))
        elif added and region.gained is None:
            added.append(part)
    return added


def _part_within(region: Region, zone: _Zone) -> Region | None:
    start, end = max(region.start, zone.start), min(region.end, zone.end)
    if end <= start:
        return None
    top, bottom = region.top.lower(zone.top), region.bottom.upper(zone.bottom)
    thickness = (top - bottom).between(max(start, -1e7), min(end, 1e7))
    if thickness.ys.max() <= 10 * LENGTH_TOLERANCE:
        return None
    return replace(region, top=top, bottom=bottom, start=start, end=end)


def simplified(slope: Slope) -> Slope:
    """Return the slope without the faintest corners of its surveyed lines, since each costs a column of triangles."""
    lines = [line for region in slope.regions for line in (region.top, region.bottom, region.material.datum) if line]
    lines += [slope.top, slope.ground, slope.bottom, slope.water]
    lines = list({id(line): line for line in lines}.values())
    xs = np.unique(np.concatenate([line.corners for line in lines]))
    if len(xs) <= _MOST_CORNERS:
        return slope

    # The tolerance grows from 1 cm until few enough corners are left, but stays under 10 cm.
    tolerance = 0.01
    while len(xs) > _MOST_CORNERS and tolerance < 0.1:
        xs = np.unique(np.concatenate([thinned(np.c_[line.xs, line.ys], tolerance)[:, 0] for line in lines]))
        tolerance *= 1.5
    simpler = {id(line): Polyline(xs, line(xs)) for line in lines}

    regions = []
    for region in slope.regions:
        material = replace(region.material, datum=simpler.get(id(region.material.datum)))
        regions.append(
            replace(region, top=simpler[id(region.top)], bottom=simpler[id(region.bottom)], material=material)
        )
    return replace(
        slope,
        regions=tuple(regions),
        top=simpler[id(slope.top)],
        ground=simpler[id(slope.ground)],
        bottom=simpler[id(slope.bottom)],
        water=simpler[id(slope.water)],
    )


class _Boundary(NamedTuple):
    top: Indices
    sides: Indices
    base: Indices


@dataclass(frozen=True, eq=False)
class Body:
    """A slope with its mesh."""

    slope: Slope
    mesh: Mesh

    @cached_property
    def unit_weights(self) -> Array:
        """These are the unit weights of the triangles."""
        return np.array([region.material.unit_weight for region in self.slope.regions])[self.mesh.region]

    @cached_property
    def strengths(self) -> tuple[Array, Array]:
        """These are the cohesion and tan φ at each corner of each triangle."""
        x, y = self.mesh.corners.transpose(2, 0, 1)
        cohesion, friction = np.zeros(x.shape), np.zeros(x.shape)
        for index in np.unique(self.mesh.region):
            region = self.slope.regions[index]
            is_inside = self.mesh.region == index
            cohesion[is_inside] = cohesion_at(region, self.slope.gain_span, x[is_inside], y[is_inside])
            friction[is_inside] = region.material.friction
        return np.maximum(cohesion, 0.0), friction

    @cached_property
    def cohesion_excess(self) -> tuple[Array, Array]:
        """By this much, at the least and at the most, each triangle's real cohesion exceeds that of its corners.

        Strength that is gained by consolidation is not linear across a triangle, as the bounds take it to be.
        """
        cohesion, _ = self.strengths
        excess = np.zeros((len(cohesion), len(_INNER_POINTS)))
        x, y = (_INNER_POINTS @ self.mesh.corners).transpose(2, 0, 1)
        for index in np.unique(self.mesh.region):
            region = self.slope.regions[index]
            if region.gained is not None:
                is_inside = self.mesh.region == index
                real = cohesion_at(region, self.slope.gain_span, x[is_inside], y[is_inside])
                excess[is_inside] = real - cohesion[is_inside] @ _INNER_POINTS.T
        return excess.min(axis=1, initial=0.0), excess.max(axis=1, initial=0.0)

    @cached_property
    def added_cohesions(self) -> Array:
        """This much of each triangle's cohesion is there only to hold the surface together."""
        return np.array([region.added_cohesion for region in self.slope.regions])[self.mesh.region]

    @cached_property
    def pore_pressures(self) -> Array:
        """These are the hydrostatic pressures at the points of the mesh."""
        x, y = self.mesh.points.T
        return np.asarray(GAMMA_W * np.maximum(self.slope.water(x) - y, 0.0))

    @cached_property
    def _boundary(self) -> _Boundary:
        mesh = self.mesh
        middles = mesh.points[mesh.edges].mean(axis=1)
        is_outer = mesh.fem.f2t[1] < 0
        is_side = (middles[:, 0] <= mesh.points[:, 0].min()) | (middles[:, 0] >= mesh.points[:, 0].max())
        # An edge of the base faces down. A vertical one is a step in the base if the base lies just outside it.
        just_outside = middles + 3 * SNAP * mesh.normals / np.linalg.norm(mesh.normals, axis=1)[:, None]
        is_step_in_base = just_outside[:, 1] < self.slope.bottom(just_outside[:, 0])
        is_base = np.where(np.abs(mesh.normals[:, 1]) > LENGTH_TOLERANCE, mesh.normals[:, 1] < 0, is_step_in_base)
        if self.slope.kh:
            # No mass reaches past the earthquake's window, so the ground beyond it is as firm as the base.
            is_base, is_side = is_base | is_side, np.zeros_like(is_side)
        return _Boundary(
            top=np.flatnonzero(is_outer & ~is_side & ~is_base),
            sides=np.flatnonzero(is_outer & is_side),
            base=np.flatnonzero(is_outer & ~is_side & is_base),
        )

    @property
    def top(self) -> Indices:
        """The edges of the top are free, and carry the loads."""
        return self._boundary.top

    @property
    def sides(self) -> Indices:
        """The edges of the two sides are on rollers, except in an earthquake."""
        return self._boundary.sides

    @property
    def base(self) -> Indices:
        """The edges of the base are fixed."""
        return self._boundary.base

    def lacks_a_soil_at(self, xs: Array) -> bool:
        """Return whether two or more of those verticals cross a soil that the mesh has snapped away there."""
        regions, corners = self.slope.regions, self.mesh.corners[..., 0]
        lacking = 0
        for x in xs[(xs > corners.min()) & (xs < corners.max())].tolist():
            levels = np.unique([line(x) for region in regions for line in (region.top, region.bottom)])
            middles = ((levels[1:] + levels[:-1]) / 2)[np.diff(levels) > _THINNEST_SOIL]
            crossed = [regions[index] for index in owners(regions, np.full_like(middles, x), middles) if index >= 0]
            is_on_vertical = (corners.min(axis=1) <= x) & (corners.max(axis=1) >= x)
            meshed = {regions[index].material for index in self.mesh.region[is_on_vertical]}
            lacking += any(region.material not in meshed and not region.added_cohesion for region in crossed)
        return lacking >= 2

    def nodes_on(self, edges: Indices) -> Indices:
        """Return the nodes at the ends and in the middles of those edges."""
        return np.union1d(self.mesh.edges[edges], len(self.mesh.points) + edges)

    @cached_property
    def freedoms(self) -> Any:
        """This is the matrix from the free movements to all of them, which are those of the nodes in x and then y."""
        count = self.mesh.node_count
        on_base = self.nodes_on(self.base)
        fixed = np.concatenate([on_base, count + on_base, self.nodes_on(self.sides)])
        free = np.setdiff1d(np.arange(2 * count), fixed)
        return sparse.eye_array(2 * count, format="csc")[:, free].tocsr()

    def tractions(self, edges: Indices, with_water: bool = True) -> Array:
        """Return the tractions of loads and standing water, times the edge's length, by edge, end, and x or y."""
        ends = self.mesh.edges[edges]
        normals = self.mesh.normals[edges]
        middles = self.mesh.points[ends, 0].mean(axis=1)
        pressure = np.zeros(len(edges))
        for load in self.slope.loads:
            pressure[(middles > load.start) & (middles < load.end)] += load.pressure
        tractions = np.zeros((len(edges), 2, 2))
        if with_water:
            tractions -= self.pore_pressures[ends, None] * normals[:, None]
        tractions[..., 1] -= (pressure * np.abs(normals[:, 1]))[:, None]
        return tractions

    def nodal_forces(self, body_forces: Array, edges: Indices, tractions: Array) -> Array:
        """Return the forces on the nodes, in x and then y, from the triangles' body forces and the edges' tractions."""
        mesh = self.mesh
        first_middle = len(mesh.points)
        forces = np.zeros((mesh.node_count, 2))
        # A quadratic triangle passes a uniform body force to the middles of its edges alone.
        np.add.at(forces, first_middle + mesh.fem.t2f, body_forces * mesh.areas[:, None] / 3)
        np.add.at(forces, mesh.edges[edges], tractions / 6)
        np.add.at(forces, first_middle + edges, tractions.sum(axis=1) / 3)
        return forces.T.ravel()
