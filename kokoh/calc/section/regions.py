"""Regions of one material, and the trapezoids into which vertical cuts divide them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import inf

import numpy as np
from numpy.typing import NDArray

from kokoh.schemas.lines import LENGTH_TOLERANCE, Array, Polyline, distinct, zeros_of

GAMMA_W = 9.81
"""kN/m³."""


@dataclass(frozen=True, eq=False)
class Material:
    unit_weight: float
    cohesion: float
    friction: float = 0.0
    """tan φ."""
    gradient: float = 0.0
    """Growth of the cohesion with depth below `datum`, in kPa/m."""
    datum: Polyline | None = None


@dataclass(frozen=True, eq=False)
class Region:
    """It lies wherever `top` is above `bottom`, and replaces the regions listed before it."""

    top: Polyline
    bottom: Polyline
    material: Material
    start: float = -inf
    end: float = inf
    gained: Array | None = None
    """Cohesion gained by consolidation, on an even grid: a row for each x, from `top` down to `bottom`."""


@dataclass(frozen=True)
class Pressure:
    """Uniform and vertical, on whatever is on top there."""

    start: float
    end: float
    pressure: float


@dataclass(frozen=True, eq=False)
class Reinforcement:
    """A level sheet, which holds back a mass that slides across it."""

    level: float
    start: float
    end: float
    strength: float
    from_start: Array
    from_end: Array
    """What it takes to pull out the part up to each end, at even steps of x."""


def owners(regions: Sequence[Region], x: Array, y: Array) -> NDArray[np.intp]:
    """The index of the region at each point; −1 in the air."""
    found = np.full(np.broadcast(x, y).shape, -1)
    for index, one in enumerate(regions):
        found[(y < one.top(x)) & (y >= one.bottom(x)) & (x >= one.start) & (x < one.end)] = index
    return found


def weight_above(regions: Sequence[Region], x: Array, y: Array) -> Array:
    levels = np.sort(np.maximum([y, *(line(x) for one in regions for line in (one.top, one.bottom))], y), axis=0)
    weights = np.array([*(one.material.unit_weight for one in regions), 0.0])
    return np.asarray((weights[owners(regions, x, (levels[1:] + levels[:-1]) / 2)] * np.diff(levels, axis=0)).sum(0))


def gain_at(region: Region, span: tuple[float, float] | None, x: Array, y: Array) -> Array:
    if region.gained is None or span is None:
        return 0 * x
    (rows, columns), top = region.gained.shape, region.top(x)
    across = np.clip((x - span[0]) / (span[1] - span[0]), 0, 1 - 1e-9) * (rows - 1)
    down = np.clip((top - y) / np.maximum(top - region.bottom(x), LENGTH_TOLERANCE), 0, 1 - 1e-9) * (columns - 1)
    i, j, table = across.astype(int), down.astype(int), region.gained
    left, right = (table[k, j] * (j + 1 - down) + table[k, j + 1] * (down - j) for k in (i, i + 1))
    return np.asarray((left + (right - left) * (across - i)) * (x > span[0]) * (x < span[1]))


def strengths(regions: Sequence[Region], span: tuple[float, float] | None, x: Array, y: Array) -> tuple[Array, Array]:
    """The cohesion and tan φ at each point. `span` is that of the gained strength."""
    found, cohesion, friction = owners(regions, x, y), 0.0 * x, 0.0 * x
    for index, one in enumerate(regions):
        own, material = found == index, one.material
        depth = material.datum(x[own]) - y[own] if material.datum else 0.0
        cohesion[own] = material.cohesion + material.gradient * depth + gain_at(one, span, x[own], y[own])
        friction[own] = material.friction
    return cohesion, friction


@dataclass(frozen=True)
class Trapezoids:
    """In order from left to right, and within a strip from the top down. Levels are pairs: left and right."""

    edges: Array
    strip: NDArray[np.intp]
    region: NDArray[np.intp]
    top: Array
    bottom: Array


def trapezoids(
    regions: Sequence[Region], start: float, end: float, verticals: Iterable[float], divider: Polyline
) -> Trapezoids:
    """Each lies in one region, and on one side of the `divider`."""
    lines = list({id(line): line for r in regions for line in (r.top, r.bottom, divider)}.values())
    datums = [region.material.datum.corners for region in regions if region.material.datum]
    sides = [x for region in regions for x in (region.start, region.end)]
    edges = _apart([[*verticals, *sides], *datums, *(line.corners for line in lines)], start, end)
    levels = np.array([line(edges) for line in lines])
    gaps = (levels[:index] - levels[index] for index in range(1, len(lines)))
    edges = _apart([edges, *(zeros_of(edges, gap * (np.abs(gap) > 5 * LENGTH_TOLERANCE)) for gap in gaps)], start, end)

    levels = np.array([line(edges) for line in lines]).T
    ends = np.stack([levels[:-1], levels[1:]], axis=2)
    ends = np.take_along_axis(ends, np.argsort(-ends.sum(axis=2), axis=1, kind="stable")[:, :, None], axis=1)
    strip, rank = np.nonzero((ends[:, :-1] - ends[:, 1:]).max(axis=2) > 10 * LENGTH_TOLERANCE)
    top, bottom = ends[strip, rank], ends[strip, rank + 1]

    middles = (edges[:-1] + edges[1:]) / 2
    x, y, owner = middles[strip], (top + bottom).mean(axis=1) / 2, np.full(len(strip), -1)
    for index, region in enumerate(regions):
        inside = (y < region.top(middles)[strip]) & (y > region.bottom(middles)[strip])
        owner[inside & (x > region.start) & (x < region.end)] = index
    kind = (strip * len(regions) + owner) * 2 + (y < divider(x))
    kept = np.flatnonzero(owner >= 0)
    first = kept[np.diff(kind[kept], prepend=-1) != 0]
    last = kept[np.diff(kind[kept], append=-1) != 0]
    return Trapezoids(edges, strip[first], owner[first], top[first], bottom[last])


def _apart(groups: Iterable[Array | list[float]], start: float, end: float) -> Array:
    xs = distinct(np.clip(np.concatenate([[start, end], *groups]), start, end))
    return np.asarray(xs[np.diff(xs, prepend=-np.inf) > LENGTH_TOLERANCE / 2])
