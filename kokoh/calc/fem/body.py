"""A slope as both analyses take it: how far it reaches, what holds its skin, and its edges."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from kokoh.calc.fem.mesh import SNAP, Indices, Mesh
from kokoh.calc.section.regions import GAMMA_W, Region, gain_at
from kokoh.calc.slope.slope import Slope
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array, Polyline, thinned

SKIN, SKIN_COHESION, FACE_COHESION, WRAP, WRAP_COHESION = 0.5, 3.0, 20.0, 1.0, 50.0
_FACE = 0.2
_DEPTHS_BEYOND, _MOST_CORNERS = 4, 60
_ANCHOR = 1e5


def span_of(slope: Slope, middle: float | None) -> tuple[float, float]:
    """A symmetric one ends at its `middle`."""
    start, end = slope.relief[[0, -1]].tolist()
    beyond = _DEPTHS_BEYOND * max(
        float((slope.ground - slope.bottom).between(start, end).ys.max()), float(np.ptp(slope.top.ys)) / 2
    )
    return start - beyond, end + beyond if middle is None else middle


def _stronger(
    slope: Slope,
    weak: list[Region],
    top: Polyline,
    bottom: Polyline,
    cohesion: float,
    span: tuple[float, float] = (-np.inf, np.inf),
) -> Iterator[Region]:
    """The regions within those lines once more, in order, and the `weak` ones with that cohesion."""
    is_begun = False
    for one in slope.regions:
        start, end = max(one.start, span[0]), min(one.end, span[1])
        part = replace(one, top=one.top.lower(top), bottom=one.bottom.upper(bottom), start=start, end=end)
        if (
            end > start
            and (part.top - part.bottom).between(max(start, -1e7), min(end, 1e7)).ys.max() > 10 * LENGTH_TOLERANCE
        ):
            if one in weak:
                is_begun = True
                yield replace(part, material=replace(one.material, cohesion=max(one.material.cohesion, cohesion)))
            elif is_begun and one.gained is None:
                yield part


def held(slope: Slope, crest: tuple[float, float] | None) -> Slope:
    """Soil with no cohesion ravels at its surface before anything else moves, so its skin is given some.

    So is a face that sheets wrap. With a `crest`, the faces are reinforced in a way that is not given.
    """
    least = SKIN_COHESION + max((load.pressure for load in (*slope.loads, *slope.variable_loads)), default=0.0) / 10
    drained = [one for one in slope.regions if one.material.friction or not one.material.cohesion]
    loose = [one for one in drained if one.material.cohesion < least]
    top = slope.top
    is_face = np.abs(np.diff(top.ys)) > _FACE * np.diff(top.xs)
    more = list(_stronger(slope, loose, top, top - SKIN, least))
    for span in top.runs(is_face):
        more += _stronger(slope, loose, top, top - SKIN, FACE_COHESION, span)
    for tie in slope.reinforcements:
        upper, lower = Polyline.level(tie.level + WRAP / 2), Polyline.level(tie.level - WRAP / 2).upper(slope.ground)
        ends = (tie.start - WRAP, tie.start + 2 * WRAP), (tie.end - 2 * WRAP, tie.end + WRAP)
        for span, table in zip(ends, (tie.from_start, tie.from_end), strict=True):
            more += _stronger(slope, drained, upper, lower, WRAP_COHESION, span) if table.min() > _ANCHOR else ()
    for span in ((-np.inf, crest[0] + WRAP), (crest[1] - WRAP, np.inf)) if crest else ():
        more += _stronger(slope, drained, top, slope.ground, WRAP_COHESION, span)
    return replace(slope, regions=(*slope.regions, *more))


def simplified(slope: Slope) -> Slope:
    """Every corner costs a column of triangles, so surveyed lines lose their faintest."""
    lines = {id(line): line for one in slope.regions for line in (one.top, one.bottom, one.material.datum) if line}
    lines |= {id(line): line for line in (slope.top, slope.ground, slope.bottom, slope.water)}
    xs = np.unique(np.concatenate([line.corners for line in lines.values()]))
    if len(xs) <= _MOST_CORNERS:
        return slope
    within, kept = 0.01, xs
    while len(kept) > _MOST_CORNERS and within < 0.1:
        kept = np.unique(np.concatenate([thinned(np.c_[one.xs, one.ys], within)[:, 0] for one in lines.values()]))
        within *= 1.5
    new = {key: Polyline(kept, line(kept)) for key, line in lines.items()}
    regions = (
        replace(
            one,
            top=new[id(one.top)],
            bottom=new[id(one.bottom)],
            material=replace(one.material, datum=new.get(id(one.material.datum))),
        )
        for one in slope.regions
    )
    top, ground, bottom, water = (new[id(line)] for line in (slope.top, slope.ground, slope.bottom, slope.water))
    return replace(slope, regions=tuple(regions), top=top, ground=ground, bottom=bottom, water=water)


@dataclass(frozen=True, eq=False)
class Body:
    slope: Slope
    mesh: Mesh

    @cached_property
    def unit_weights(self) -> Array:
        return np.array([one.material.unit_weight for one in self.slope.regions])[self.mesh.region]

    @cached_property
    def strengths(self) -> tuple[Array, Array]:
        """The cohesion and tan φ at each corner of each triangle."""
        (x, y), found = self.mesh.corners.transpose(2, 0, 1), np.zeros((2, *self.mesh.triangles.shape))
        for index in np.unique(self.mesh.region):
            own, region = self.mesh.region == index, self.slope.regions[index]
            soil = region.material
            depth = soil.datum(x[own]) - y[own] if soil.datum else 0.0
            found[0, own] = (
                soil.cohesion + soil.gradient * depth + gain_at(region, self.slope.gain_span, x[own], y[own])
            )
            found[1, own] = soil.friction
        return np.maximum(found[0], 0.0), found[1]

    @cached_property
    def pore_pressures(self) -> Array:
        """At each point."""
        x, y = self.mesh.points.T
        return np.asarray(GAMMA_W * np.maximum(self.slope.water(x) - y, 0.0))

    @cached_property
    def _outside(self) -> tuple[NDArray[np.bool_], NDArray[np.bool_], NDArray[np.bool_]]:
        mesh = self.mesh
        middles, is_outer = mesh.points[mesh.edges].mean(axis=1), mesh.fem.f2t[1] < 0
        is_side = (middles[:, 0] <= mesh.points[:, 0].min()) | (middles[:, 0] >= mesh.points[:, 0].max())
        beyond = middles + 3 * SNAP * mesh.normals / np.linalg.norm(mesh.normals, axis=1)[:, None]
        is_base = np.where(
            np.abs(mesh.normals[:, 1]) > LENGTH_TOLERANCE,
            mesh.normals[:, 1] < 0,
            beyond[:, 1] < self.slope.bottom(beyond[:, 0]),
        )
        return is_outer & ~is_side & ~is_base, is_outer & is_side, is_outer & ~is_side & is_base

    @property
    def top(self) -> Indices:
        return np.flatnonzero(self._outside[0])

    @property
    def sides(self) -> Indices:
        """They are on rollers."""
        return np.flatnonzero(self._outside[1])

    @property
    def base(self) -> Indices:
        """It is fixed."""
        return np.flatnonzero(self._outside[2])

    def nodes_on(self, edges: Indices) -> Indices:
        """Of the quadratic triangles."""
        return np.union1d(self.mesh.edges[edges], len(self.mesh.points) + edges)

    @cached_property
    def freedoms(self) -> Any:
        """From the movements that are free to all of them: the nodes in x, and then in y."""
        count, fixed = len(self.mesh.points) + len(self.mesh.edges), self.nodes_on(self.base)
        free = np.setdiff1d(np.arange(2 * count), np.concatenate([fixed, count + fixed, self.nodes_on(self.sides)]))
        return sparse.eye_array(2 * count, format="csc")[:, free].tocsr()

    def tractions(self, edges: Indices, with_water: bool = True) -> Array:
        """Of the loads and of standing water, at both ends of those edges, times their length: edge, end, x or y."""
        normals, x = self.mesh.normals[edges], self.mesh.points[self.mesh.edges[edges], 0].mean(axis=1)
        load = sum((one.pressure * ((x > one.start) & (x < one.end)) for one in self.slope.loads), 0 * x)
        found = -with_water * self.pore_pressures[self.mesh.edges[edges], None] * normals[:, None]
        found[..., 1] -= (load * np.abs(normals[:, 1]))[:, None]
        return np.asarray(found)

    def nodal_forces(self, body_forces: Array, edges: Indices, tractions: Array) -> Array:
        """From forces per volume in each triangle, and tractions on edges."""
        mesh, count = self.mesh, len(self.mesh.points)
        forces = np.zeros((count + len(mesh.edges), 2))
        np.add.at(forces, count + mesh.fem.t2f, body_forces * mesh.areas[:, None] / 3)
        np.add.at(forces, mesh.edges[edges], tractions / 6)
        np.add.at(forces, count + edges, tractions.sum(axis=1) / 3)
        return forces.T.ravel()
