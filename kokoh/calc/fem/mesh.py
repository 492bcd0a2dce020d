"""Triangles for a section. Vertical strips through every vertex cut it into trapezoids, so it needs no mesher."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import ceil
from typing import Any

import numpy as np
import skfem
from numpy.typing import NDArray
from scipy import sparse

from kokoh.calc.section.regions import Region, trapezoids
from kokoh.schemas.lines import Array, Polyline

Indices = NDArray[np.intp]
Size = Callable[[Array, Array], Array]
"""The length of side that is wanted at each x and y."""
SNAP = 0.006
"""Metres within which two verticals, or two levels on one, are the same."""


@dataclass(frozen=True, eq=False)
class Mesh:
    points: Array
    triangles: Indices
    """Each with its corners in rising order, as scikit-fem keeps them."""
    region: Indices

    @cached_property
    def fem(self) -> Any:
        return skfem.MeshTri(np.ascontiguousarray(self.points.T), np.ascontiguousarray(self.triangles.T))

    @cached_property
    def corners(self) -> Array:
        return self.points[self.triangles]

    @cached_property
    def areas(self) -> Array:
        return np.asarray(np.abs(np.linalg.det(self.corners[:, 1:] - self.corners[:, :1])) / 2)

    @cached_property
    def edges(self) -> Indices:
        return np.asarray(self.fem.facets.T, dtype=np.intp)

    @cached_property
    def normals(self) -> Array:
        """Of each edge and as long as it, pointing out of its first triangle."""
        first, second = self.points[self.edges.T]
        normals = (second - first)[:, ::-1] * (1, -1)
        inside = self.corners[self.fem.f2t[0]].mean(axis=1) - first
        return np.asarray(normals * -np.sign((normals * inside).sum(axis=1))[:, None])

    def sampled(self, degree: int, at: Array, nodes: Indices | None = None) -> tuple[Any, Any, Any]:
        """Matrices from nodal values to a field, its x slope and its y slope, at those local points of each triangle.

        `nodes` numbers those of each triangle, where they are not all shared.
        """
        element = {1: skfem.ElementTriP1, 2: skfem.ElementTriP2}[degree]()
        basis = skfem.Basis(self.fem, element, quadrature=(at.T, np.ones(len(at))))
        size = len(self.triangles) * len(at)
        own = basis.element_dofs if nodes is None else nodes.T
        rows, columns = np.tile(np.arange(size), basis.Nbfun), np.repeat(own.ravel(), len(at))
        fields = np.array([(np.asarray(one[0]), *one[0].grad) for one in basis.basis]).swapaxes(0, 1)
        value, by_x, by_y = (sparse.csr_array((one.ravel(), (rows, columns)), (size, own.max() + 1)) for one in fields)
        return value, by_x, by_y

    def along(self, level: float, start: float, end: float) -> Indices:
        """The inner edges on a level line."""
        x, y = self.points[self.edges].transpose(2, 0, 1)
        is_on = (np.abs(y - level) < 1.5 * SNAP).all(axis=1) & (np.ptp(x, axis=1) > 0) & (self.fem.f2t[1] >= 0)
        return np.flatnonzero(is_on & (x.min(axis=1) > start - 2 * SNAP) & (x.max(axis=1) < end + 2 * SNAP))

    def stretching(self, edges: Indices, at: float) -> Any:
        """From quadratic nodal movements in x to the strain of level edges, at a share `at` of their length."""
        first, last = self.edges[edges].T
        run, middle = self.points[last, 0] - self.points[first, 0], len(self.points) + edges
        slopes = np.outer([4 * at - 3, 4 - 8 * at, 4 * at - 1], 1 / run).ravel()
        places = np.tile(np.arange(len(edges)), 3), np.concatenate([first, middle, last])
        return sparse.csr_array((slopes, places), (len(edges), len(self.points) + len(self.edges)))

    def bisected(self, chosen: NDArray[np.bool_]) -> "Mesh":
        """With a new point in the middle of each chosen edge. A triangle's longest is cut first."""
        added = np.where(chosen, len(self.points) + chosen.cumsum() - 1, -1)
        points = np.concatenate([self.points, self.points[self.edges[chosen]].mean(axis=1)])
        # The middle of the side that faces each corner.
        corners, middles, region = self.triangles, added[self.fem.t2f.T[:, [1, 2, 0]]], self.region
        while (is_cut := (middles >= 0).any(axis=1)).any():
            sides = np.linalg.norm(points[np.roll(corners, 1, 1)] - points[np.roll(corners, -1, 1)], axis=2).round(6)
            order = ((sides * (middles >= 0))[is_cut].argmax(axis=1)[:, None] + np.arange(3)) % 3
            (a, b, c), (new, facing_b, facing_c) = (
                np.take_along_axis(one[is_cut], order, 1).T for one in (corners, middles)
            )
            none = np.full(len(a), -1)
            corners = np.concatenate([corners[~is_cut], np.c_[a, b, new], np.c_[a, new, c]])
            middles = np.concatenate([middles[~is_cut], np.c_[none, none, facing_c], np.c_[none, facing_b, none]])
            region = np.concatenate([region[~is_cut], region[is_cut], region[is_cut]])
        return Mesh(points, np.sort(corners, axis=1), region)


def _steps(start: float, end: float, size: Callable[[Array], Array]) -> Array:
    """From `start` up to but without `end`, about as far apart as `size` asks."""
    fine = np.linspace(start, end, 41)
    counted = np.append(0.0, (np.diff(fine) / size((fine[1:] + fine[:-1]) / 2)).cumsum())
    return np.interp(np.linspace(0, counted[-1], max(ceil(counted[-1] - 0.3), 1), endpoint=False), counted, fine)


def meshed(
    regions: Sequence[Region], water: Polyline, span: tuple[float, float], verticals: Iterable[float], size: Size
) -> Mesh:
    parts = trapezoids(regions, *span, verticals, water)
    places = parts.edges[
        np.maximum.accumulate(np.arange(len(parts.edges)) * (np.diff(parts.edges, prepend=-np.inf) > SNAP))
    ]
    cells: list[tuple[float, float, Array, Array, int]] = []
    for strip in np.flatnonzero(np.diff(places) > 0).tolist():
        own, (left, right) = np.flatnonzero(parts.strip == strip), places[strip : strip + 2]
        levels = (
            np.linspace(parts.bottom[own].min(), parts.top[own].max(), 30)[:, None] if len(own) else np.zeros((1, 1))
        )
        xs = np.append(_steps(left, right, lambda x, y=levels: size(x + 0 * y, y + 0 * x).min(axis=0)), right)  # type: ignore[misc]
        for ends in pairwise(xs.tolist()):
            share = (np.array(ends) - left) / (right - left)
            lines = (np.interp(share, (0, 1), line[at]) for at in own for line in (parts.bottom, parts.top))
            cells += [(*ends, next(lines), next(lines), int(parts.region[at])) for at in own]
    return _zipped(cells, _columns(cells, size))


def _columns(cells: list[tuple[float, float, Array, Array, int]], size: Size) -> dict[float, Array]:
    """The levels of the points on each vertical."""
    levels: dict[float, list[float]] = {}
    for left, right, bottom, top, _ in cells:
        levels.setdefault(left, []).extend((bottom[0], top[0]))
        levels.setdefault(right, []).extend((bottom[1], top[1]))
    columns = {}
    for x, found in sorted(levels.items()):
        fixed = np.sort(found)
        fixed = fixed[np.diff(fixed, prepend=-np.inf) > SNAP]
        steps = (_steps(low, high, lambda y, x=x: size(x + 0 * y, y)) for low, high in pairwise(fixed))  # type: ignore[misc]
        columns[x] = np.concatenate([*steps, fixed[-1:]])
    return columns


def _zipped(cells: list[tuple[float, float, Array, Array, int]], columns: dict[float, Array]) -> Mesh:
    """Each trapezoid is closed from the bottom up, always by the shorter diagonal."""
    firsts = dict(zip(columns, np.cumsum([0, *map(len, columns.values())]).tolist(), strict=False))
    points = np.array([(x, y) for x, levels in columns.items() for y in levels])
    heights, found = points[:, 1].tolist(), []
    for *sides, bottom, top, region in cells:
        (i, j), (last_i, last_j) = (
            [firsts[x] + int(np.abs(columns[x] - y).argmin()) for x, y in zip(sides, line, strict=True)]
            for line in (bottom, top)
        )
        while i < last_i or j < last_j:
            is_left = j == last_j or (
                i < last_i and heights[i + 1] - heights[j] < heights[j + 1] - heights[i] + 1e-7 * (-1) ** (i + j)
            )
            found.append((i, j, i + 1 if is_left else j + 1, region))
            i, j = i + is_left, j + (not is_left)
    used, triangles = np.unique(np.array(found)[:, :3], return_inverse=True)
    return Mesh(points[used], np.sort(triangles.reshape(-1, 3), axis=1), np.array(found)[:, 3])


def graded(targets: Array, smallest: float, growth: float) -> Size:
    """Growing with the distance from the nearest of those points."""

    def size(x: Array, y: Array) -> Array:
        distances = np.hypot(x[..., None] - targets[:, 0], y[..., None] - targets[:, 1])
        return np.asarray(smallest + growth * distances.min(axis=-1))

    return size
