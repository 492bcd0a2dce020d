"""This module turns the polygons of a designer's model into layers, each of which lies on the next.

Vertical cuts through every corner divide the model into strips, and each strip is a stack of trapezoids. The stacks
are merged into one list of layers, in which a layer has no thickness wherever a strip lacks it. So a lens, a trench or
a column is a layer too, and a material comes more than once where another divides it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from kokoh.intake.models.analysis import Material, Point, Region, require_few
from kokoh.schemas import limits
from kokoh.schemas.lines import Points, thinned
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_THINNEST = 1e-4
"""A trapezoid that is thinner than this many metres is only the rounding of two lines that should meet."""
_NARROWEST_STRIP = 1e-5
_ON_THE_LINE = 3e-6
"""A point within this many metres of the line between its neighbours is left out."""

_EMPTY = Text(
    "The model's regions enclose no soil. Open it in its own program and save it again.",
    "Wilayah dalam model tidak melingkupi tanah. Buka dengan program asalnya, lalu simpan ulang.",
)
_VOID = Text("a void, an overhang or a break in the ground", "rongga, bagian menggantung, atau tanah yang terputus")
_CROSSING = Text("regions that overlap", "wilayah yang tumpang tindih")


class Levels(NamedTuple):
    """A straight line across a strip has a level on each of its sides."""

    left: float
    right: float

    @property
    def middle(self) -> float:
        """Return the level halfway across."""
        return (self.left + self.right) / 2


class Trapezoid(NamedTuple):
    """A trapezoid is the part of a strip that one material fills."""

    material: Material
    top: Levels
    bottom: Levels


class Strip(NamedTuple):
    """A strip lies between two x, and lists its trapezoids from the top down."""

    start: float
    end: float
    trapezoids: tuple[Trapezoid, ...]

    def area_of(self, trapezoid: Trapezoid) -> float:
        """Return the area of one of its trapezoids."""
        return (self.end - self.start) * (trapezoid.top.middle - trapezoid.bottom.middle)

    def mirrored(self, about: float) -> "Strip":
        """Return the mirror image about a vertical."""
        trapezoids = tuple(
            Trapezoid(material, Levels(top.right, top.left), Levels(bottom.right, bottom.left))
            for material, top, bottom in self.trapezoids
        )
        return Strip(2 * about - self.end, 2 * about - self.start, trapezoids)


class StackedLayer(NamedTuple):
    """A layer has one material, and a base that runs across the whole model."""

    material: Material
    base: Points


class _Crossing(NamedTuple):
    levels: Levels
    region: int


def strips_of(regions: Sequence[Region], not_represented: list[Text]) -> list[Strip]:
    """Return the strips from left to right. Whatever cannot be stacked is added to `not_represented`."""
    edges = [(min(edge), max(edge), index) for index, region in enumerate(regions) for edge in region.edges]
    require_few(len(edges), limits.MODEL_EDGES, Text("edges of regions", "sisi wilayah"))
    extents = [_extent(region) for region in regions]
    strips = []
    for start, end in pairwise(sorted({x for region in regions for edge in region.edges for x, _ in edge})):
        if end - start < _NARROWEST_STRIP:
            continue
        crossings = [
            _Crossing(Levels(_level(left, right, start), _level(left, right, end)), index)
            for left, right, index in edges
            if left[0] <= start and right[0] >= end
        ]
        crossings.sort(key=lambda crossing: -crossing.levels.middle)
        trapezoids = _trapezoids(crossings, regions, extents, not_represented)
        require_few(len(trapezoids), limits.LAYERS, Text("layers", "lapisan"))
        if trapezoids:
            strips.append(Strip(start, end, trapezoids))
    if not strips:
        raise InputError.of(_EMPTY)
    if any(right.start - left.end > _THINNEST for left, right in pairwise(strips)):
        not_represented.append(_VOID)
    return strips


def _extent(region: Region) -> float:
    """Return the area of the box round a region."""
    if not region.edges:
        return 0.0
    return float(np.ptp(np.array(region.edges).reshape(-1, 2), axis=0).prod())


def _level(left: Point, right: Point, x: float) -> float:
    return left[1] + (right[1] - left[1]) * (x - left[0]) / (right[0] - left[0])


def _trapezoids(
    crossings: list[_Crossing], regions: Sequence[Region], extents: list[float], not_represented: list[Text]
) -> tuple[Trapezoid, ...]:
    """Walk down a strip. Each edge leads into its region or out of it, and a region inside another replaces it."""
    trapezoids: list[Trapezoid] = []
    inside: set[int] = set()
    for upper, lower in pairwise(crossings):
        inside ^= {upper.region}
        top, bottom = upper.levels, lower.levels
        is_crossed = min(top.left - bottom.left, top.right - bottom.right) < -10 * _THINNEST
        if is_crossed and _CROSSING not in not_represented:
            not_represented.append(_CROSSING)
        if top.middle - bottom.middle < _THINNEST:
            continue
        if inside:
            material = regions[min(inside, key=lambda index: extents[index])].material
        elif trapezoids:
            material = trapezoids[-1].material
            if _VOID not in not_represented:
                not_represented.append(_VOID)
        else:
            continue
        if trapezoids and trapezoids[-1].material == material:
            top = trapezoids.pop().top
        trapezoids.append(Trapezoid(material, top, bottom))
    return tuple(trapezoids)


def line_across(strips: Sequence[Strip], levels: Sequence[Levels]) -> Points:
    """Return the line that has those levels in the strips, with a vertical step wherever two of them differ."""
    points: list[Point] = []
    for strip, (left, right) in zip(strips, levels, strict=True):
        if not points:
            points.append((strip.start, left))
        elif abs(points[-1][1] - left) > _THINNEST:
            points.append((points[-1][0], left))
        points.append((strip.end, right))
    return tuple((round(x, 6) + 0.0, round(y, 6) + 0.0) for x, y in thinned(np.array(points), _ON_THE_LINE).tolist())


@dataclass(eq=False)
class _GrowingLayer:
    material: Material
    trapezoids: dict[int, Trapezoid] = field(default_factory=dict)
    """These are its trapezoids by the index of their strip."""

    def fit(self, trapezoid: Trapezoid, strip_index: int) -> int:
        """Return 0 for a trapezoid of another material, 1 for one of its own, and 3 if that also continues it."""
        if trapezoid.material != self.material:
            return 0
        before = self.trapezoids.get(strip_index - 1)
        if before and min(before.top.right, trapezoid.top.left) >= max(before.bottom.right, trapezoid.bottom.left):
            return 3
        return 1


def layers_of(strips: Sequence[Strip], surface: Sequence[Levels]) -> list[StackedLayer]:
    """Return the layers from the top down. `surface` gives the ground's levels in each strip, which may be empty."""
    growing: list[_GrowingLayer] = []
    for strip_index, strip in enumerate(strips):
        growing = _merged(growing, strip.trapezoids, strip_index)
        require_few(len(growing), limits.LAYERS, Text("layers", "lapisan"))
    layers = []
    levels = list(surface)
    for layer in growing:
        for strip_index, trapezoid in layer.trapezoids.items():
            levels[strip_index] = trapezoid.bottom
        layers.append(StackedLayer(layer.material, line_across(strips, levels)))
    return layers


def _merged(layers: list[_GrowingLayer], trapezoids: Sequence[Trapezoid], strip_index: int) -> list[_GrowingLayer]:
    """Give each trapezoid to a layer, in order, so that they fit best. One that none can take starts a new layer."""
    # This is the usual table for the longest common subsequence: the best fit of what follows each pair of places.
    best = [[0] * (len(trapezoids) + 1) for _ in range(len(layers) + 1)]
    for i in reversed(range(len(layers))):
        for j in reversed(range(len(trapezoids))):
            paired = best[i + 1][j + 1] + layers[i].fit(trapezoids[j], strip_index)
            best[i][j] = max(paired, best[i + 1][j], best[i][j + 1])
    merged = []
    i = 0
    for j, trapezoid in enumerate(trapezoids):
        layer = _GrowingLayer(trapezoid.material)
        while i < len(layers):
            fit = layers[i].fit(trapezoid, strip_index)
            if fit and best[i][j] == best[i + 1][j + 1] + fit:
                layer = layers[i]
                i += 1
                break
            if best[i][j] == best[i][j + 1]:
                break
            merged.append(layers[i])
            i += 1
        layer.trapezoids[strip_index] = trapezoid
        merged.append(layer)
    return merged + layers[i:]
