"""Divides a section into triangles, with no need of a mesher.

1. Vertical strips through every vertex cut the regions into trapezoids.
2. Each strip is split into narrower ones, as the wanted size asks.
3. Each vertical gets a point at every boundary that meets it, and more between them.
4. Each trapezoid is filled with triangles that join the points on its two sides.

A quadratic triangle also has a node in the middle of each edge. Those nodes are numbered after the points, in the order
of the edges.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import ceil
from typing import Any, NamedTuple

import numpy as np
import skfem
from numpy.typing import NDArray
from scipy import sparse

from kokoh.calc.section.regions import Region, Trapezoids, trapezoids
from kokoh.schemas.lines import Array, Polyline

Indices = NDArray[np.intp]
Size = Callable[[Array, Array], Array]
"""A function that gives the length of side that is wanted at each x and y."""
SNAP = 0.006
"""Two verticals, or two levels on one vertical, that lie within this many metres are the same."""


@dataclass(frozen=True, eq=False)
class Mesh:
    """Triangles, each of which lies in one region."""

    points: Array
    triangles: Indices
    """The indices of each triangle's corners, in rising order, as scikit-fem keeps them."""
    region: Indices
    """The index of each triangle's region."""

    @cached_property
    def fem(self) -> Any:
        """This is scikit-fem's mesh. `t2f` has each triangle's edges, and `f2t` each edge's two triangles or −1."""
        return skfem.MeshTri(np.ascontiguousarray(self.points.T), np.ascontiguousarray(self.triangles.T))

    @cached_property
    def corners(self) -> Array:
        """These are the x and y of each corner of each triangle."""
        return self.points[self.triangles]

    @cached_property
    def areas(self) -> Array:
        """These are the areas of the triangles."""
        return np.asarray(np.abs(np.linalg.det(self.corners[:, 1:] - self.corners[:, :1])) / 2)

    @cached_property
    def edges(self) -> Indices:
        """These are the indices of the two ends of each edge."""
        return np.asarray(self.fem.facets.T, dtype=np.intp)

    @property
    def facing_edges(self) -> Indices:
        """These are the indices of the edges that face each corner of each triangle."""
        return np.asarray(self.fem.t2f.T[:, [1, 2, 0]])

    @property
    def node_count(self) -> int:
        """The nodes of quadratic triangles are the points and the middles of the edges."""
        return len(self.points) + len(self.edges)

    @cached_property
    def normals(self) -> Array:
        """The normal of each edge is as long as the edge, and points out of its first triangle."""
        first, second = self.points[self.edges.T]
        normals = (second - first)[:, ::-1] * (1, -1)
        inwards = self.corners[self.fem.f2t[0]].mean(axis=1) - first
        return np.asarray(normals * -np.sign((normals * inwards).sum(axis=1))[:, None])

    def sampled(self, degree: int, at: Array, nodes: Indices | None = None) -> tuple[Any, Any, Any]:
        """Return the matrices from nodal values to a field, to its derivative in x and to its derivative in y.

        They have a row for each of the local points `at` in each triangle. `nodes` numbers the nodes of each triangle,
        where neighbours do not share them all.
        """
        element = {1: skfem.ElementTriP1, 2: skfem.ElementTriP2}[degree]()
        basis = skfem.Basis(self.fem, element, quadrature=(at.T, np.ones(len(at))))
        if nodes is None:
            nodes = basis.element_dofs.T
        row_count = len(self.triangles) * len(at)
        rows = np.tile(np.arange(row_count), basis.Nbfun)
        columns = np.repeat(nodes.T.ravel(), len(at))
        shape = (row_count, nodes.max() + 1)
        weights = np.array([(np.asarray(function[0]), *function[0].grad) for function in basis.basis]).swapaxes(0, 1)
        value, by_x, by_y = (sparse.csr_array((weight.ravel(), (rows, columns)), shape) for weight in weights)
        return value, by_x, by_y

    def along(self, level: float, start: float, end: float) -> Indices:
        """Return the inner edges that lie on a level line between two x."""
        x, y = self.points[self.edges].transpose(2, 0, 1)
        is_inner = self.fem.f2t[1] >= 0
        is_on_level = (np.abs(y - level) < 1.5 * SNAP).all(axis=1) & (np.ptp(x, axis=1) > 0)
        is_between = (x.min(axis=1) > start - 2 * SNAP) & (x.max(axis=1) < end + 2 * SNAP)
        # Another line may run a few millimetres away. Taking its edges too would double a reinforcement layer.
        is_above = self.corners[..., 1].mean(axis=1) > level
        first, second = is_above[self.fem.f2t]
        return np.flatnonzero(is_inner & is_on_level & is_between & (first != second))

    def stretching(self, edges: Indices, at: float) -> Any:
        """Return the matrix from the nodes' movements in x to the strain of level edges, at a share of their length."""
        first, last = self.edges[edges].T
        middle = len(self.points) + edges
        run = self.points[last, 0] - self.points[first, 0]
        derivatives = np.outer([4 * at - 3, 4 - 8 * at, 4 * at - 1], 1 / run).ravel()
        rows = np.tile(np.arange(len(edges)), 3)
        columns = np.concatenate([first, middle, last])
        return sparse.csr_array((derivatives, (rows, columns)), (len(edges), self.node_count))

    def bisected(self, chosen: NDArray[np.bool_]) -> "Mesh":
        """Return the mesh with a new point in the middle of each chosen edge. A triangle's longest is cut first."""
        points = np.concatenate([self.points, self.points[self.edges[chosen]].mean(axis=1)])
        new_point_of_edge = np.where(chosen, len(self.points) + chosen.cumsum() - 1, -1)
        triangles, region = self.triangles, self.region
        # This is the new point on the side that faces each corner, or −1.
        middles = new_point_of_edge[self.facing_edges]
        while (middles >= 0).any():
            is_cut = (middles >= 0).any(axis=1)
            sides = points[np.roll(triangles, 1, 1)] - points[np.roll(triangles, -1, 1)]
            lengths = np.linalg.norm(sides, axis=2).round(6)
            # Each triangle is turned so that its corner a faces the side to be cut, and becomes two.
            longest = (lengths * (middles >= 0))[is_cut].argmax(axis=1)
            order = (longest[:, None] + np.arange(3)) % 3
            a, b, c = np.take_along_axis(triangles[is_cut], order, 1).T
            new, facing_b, facing_c = np.take_along_axis(middles[is_cut], order, 1).T
            none = np.full(len(a), -1)
            triangles = np.concatenate([triangles[~is_cut], np.c_[a, b, new], np.c_[a, new, c]])
            middles = np.concatenate([middles[~is_cut], np.c_[none, none, facing_c], np.c_[none, facing_b, none]])
            region = np.concatenate([region[~is_cut], region[is_cut], region[is_cut]])
        return Mesh(points, np.sort(triangles, axis=1), region)


class _Cell(NamedTuple):
    """A trapezoid one triangle wide. Its bottom and its top each have a level on the left and one on the right."""

    left: float
    right: float
    bottom: Array
    top: Array
    region: int


def meshed(
    regions: Sequence[Region],
    lines: Sequence[Polyline],
    span: tuple[float, float],
    verticals: Iterable[float],
    size: Size,
) -> Mesh:
    """Return a mesh of the regions within `span`, with edges along each of those lines and verticals."""
    parts = trapezoids(regions, *span, verticals, *lines)
    # A side of a strip that is too near the one before moves onto it.
    is_apart = np.diff(parts.edges, prepend=-np.inf) > SNAP
    sides = parts.edges[np.maximum.accumulate(np.arange(len(parts.edges)) * is_apart)]
    cells = []
    for strip in np.flatnonzero(np.diff(sides) > 0).tolist():
        cells += _cells_of_strip(parts, strip, sides[strip], sides[strip + 1], size)
    return _triangulated(cells, _levels_on_verticals(cells, size))


def graded(targets: Array, smallest: float, growth: float) -> Size:
    """Return a size that is `smallest` at the target points, and grows by `growth` for each metre from the nearest."""

    def size(x: Array, y: Array) -> Array:
        distances = np.hypot(x[..., None] - targets[:, 0], y[..., None] - targets[:, 1])
        return np.asarray(smallest + growth * distances.min(axis=-1))

    return size


def _steps(start: float, end: float, size: Callable[[Array], Array]) -> Array:
    """Return places from `start` up to but without `end`, about as far apart as `size` asks."""
    samples = np.linspace(start, end, 41)
    sizes = size((samples[1:] + samples[:-1]) / 2)
    steps_so_far = np.append(0.0, (np.diff(samples) / sizes).cumsum())
    # A remainder of under 0.3 of a step is shared among the others.
    count = max(ceil(steps_so_far[-1] - 0.3), 1)
    return np.interp(np.linspace(0, steps_so_far[-1], count, endpoint=False), steps_so_far, samples)


def _cells_of_strip(parts: Trapezoids, strip: int, left: float, right: float, size: Size) -> list[_Cell]:
    """Split a strip's trapezoids into cells, as narrow as the smallest size at any of its levels."""
    stack = np.flatnonzero(parts.strip == strip)
    if not len(stack):
        return []
    levels = np.linspace(parts.bottom[stack].min(), parts.top[stack].max(), 30)[:, None]

    def smallest_size(x: Array) -> Array:
        return np.asarray(size(*np.broadcast_arrays(x, levels)).min(axis=0))

    xs = np.append(_steps(left, right, smallest_size), right)
    cells = []
    for sides in pairwise(xs.tolist()):
        shares = (np.array(sides) - left) / (right - left)
        for index in stack:
            bottom = np.interp(shares, (0, 1), parts.bottom[index])
            top = np.interp(shares, (0, 1), parts.top[index])
            cells.append(_Cell(*sides, bottom, top, int(parts.region[index])))
    return cells


def _levels_on_verticals(cells: list[_Cell], size: Size) -> dict[float, Array]:
    """Return the levels of the points on each vertical, by its x, from left to right."""
    boundaries: dict[float, list[float]] = defaultdict(list)
    for cell in cells:
        boundaries[cell.left] += [cell.bottom[0], cell.top[0]]
        boundaries[cell.right] += [cell.bottom[1], cell.top[1]]
    return {x: _levels_on_vertical(x, boundaries[x], size) for x in sorted(boundaries)}


def _levels_on_vertical(x: float, boundaries: list[float], size: Size) -> Array:
    fixed = np.sort(boundaries)
    fixed = fixed[np.diff(fixed, prepend=-np.inf) > SNAP]
    between = [_steps(low, high, lambda y: size(x + 0 * y, y)) for low, high in pairwise(fixed)]
    return np.concatenate([*between, fixed[-1:]])


def _triangulated(cells: list[_Cell], levels: dict[float, Array]) -> Mesh:
    """Fill each cell with triangles from the bottom up, always across the shorter diagonal."""
    points = np.array([(x, y) for x, ys in levels.items() for y in ys])
    heights = points[:, 1].tolist()
    first_points = dict(zip(levels, np.cumsum([0, *map(len, levels.values())]).tolist(), strict=False))

    def nearest_point(x: float, y: float) -> int:
        return int(first_points[x] + np.abs(levels[x] - y).argmin())

    triangles, regions = [], []
    for cell in cells:
        left, right = nearest_point(cell.left, cell.bottom[0]), nearest_point(cell.right, cell.bottom[1])
        top_left, top_right = nearest_point(cell.left, cell.top[0]), nearest_point(cell.right, cell.top[1])
        while left < top_left or right < top_right:
            if right == top_right or (left < top_left and _is_shorter_up_the_left(heights, left, right)):
                triangles.append((left, right, left + 1))
                left += 1
            else:
                triangles.append((left, right, right + 1))
                right += 1
            regions.append(cell.region)
    used, renumbered = np.unique(triangles, return_inverse=True)
    return Mesh(points[used], np.sort(renumbered.reshape(-1, 3), axis=1), np.array(regions))


def _is_shorter_up_the_left(heights: list[float], left: int, right: int) -> bool:
    """Return whether the diagonal to the next point on the left is the shorter. Ties alternate."""
    tie_break: float = 1e-7 * (-1) ** (left + right)
    return heights[left + 1] - heights[right] < heights[right + 1] - heights[left] + tie_break
