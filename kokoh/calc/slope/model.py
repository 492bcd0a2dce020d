"""A cross-section as the slope search sees it: an outline, level bands of soil, water and loads.

The toe is (0, 0), x runs towards the centreline and y is up. The mass slides towards negative x.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from math import isclose

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Index = NDArray[np.intp]

NATURAL, WALL, CENTRE = range(3)
QUAKE_REACH = 5.0


@dataclass(frozen=True)
class Strength:
    """Cohesion at the top of a band (kPa), its growth with depth (kPa/m), and tan φ."""

    cohesion: float
    gradient: float = 0.0
    friction: float = 0.0

    def is_continued_by(self, below: "Strength", thickness: float) -> bool:
        return (
            isclose(self.cohesion + self.gradient * thickness, below.cohesion, abs_tol=1e-9)
            and isclose(self.gradient, below.gradient, abs_tol=1e-9)
            and self.friction == below.friction
        )


@dataclass(frozen=True)
class Band:
    """Ground between two depths, with its strength beyond the toes, in the wall zones and between them."""

    top: float
    bottom: float
    unit_weight: float
    strengths: tuple[Strength, Strength, Strength]


@dataclass(frozen=True)
class Strip:
    """A uniform vertical pressure on the surface."""

    start: float
    end: float
    pressure: float


def merged(bands: Iterable[Band]) -> tuple[Band, ...]:
    """Join bands of the same soil, so that cutting a layer in two changes nothing in the search."""
    kept: list[Band] = []
    for band in bands:
        if kept and _is_same_soil(kept[-1], band):
            kept[-1] = replace(kept[-1], bottom=band.bottom)
        else:
            kept.append(band)
    return tuple(kept)


def _is_same_soil(upper: Band, lower: Band) -> bool:
    pairs = zip(upper.strengths, lower.strengths, strict=True)
    thickness = upper.bottom - upper.top
    return upper.unit_weight == lower.unit_weight and all(a.is_continued_by(b, thickness) for a, b in pairs)


@dataclass(frozen=True)
class SlopeModel:
    outline: tuple[tuple[float, float], ...]
    """The corners of the embankment, from toe to toe."""
    fill_weight: float
    fill: Strength
    bands: tuple[Band, ...]
    water_level: float
    water_weight: float
    wall_width: float = 0.0
    strips: tuple[Strip, ...] = ()
    kh: float = 0.0
    crack: float = 0.0
    strength_gain: Callable[[Array, Array], Array] | None = None
    """Cohesion to add at points (x, y) of the ground."""

    @property
    def base_width(self) -> float:
        return self.outline[-1][0]

    @property
    def crest_edge(self) -> float:
        return self.outline[len(self.outline) // 2 - 1][0]

    @cached_property
    def farthest_exit(self) -> float:
        """An earthquake can slide level ground of any length, so only then does the search need a limit."""
        return -QUAKE_REACH * (self.height + self.depth) if self.kh else -np.inf

    @property
    def depth(self) -> float:
        return self.bands[-1].bottom

    @cached_property
    def corners(self) -> Array:
        """The outline as two rows, x and y."""
        return np.ascontiguousarray(np.array(self.outline).T)

    @cached_property
    def height(self) -> float:
        return float(self.corners[1].max())

    def ground_level(self, x: Array) -> Array:
        return np.asarray(np.interp(x, self.corners[0], self.corners[1]))

    @cached_property
    def zone_edges(self) -> Array:
        return np.array([0.0, self.wall_width, self.base_width - self.wall_width, self.base_width])

    @cached_property
    def verticals(self) -> Array:
        """Every x at which the outline, the material or the load changes."""
        edges = [*self.corners[0], *self.zone_edges, *(x for strip in self.strips for x in (strip.start, strip.end))]
        if 0 < self.water_level < self.height:
            rising = self.corners[:, : len(self.outline) // 2]
            shore = float(np.interp(self.water_level, rising[1], rising[0]))
            edges += [shore, self.base_width - shore]
        return np.unique(np.round(edges, 9))

    @cached_property
    def levels(self) -> Array:
        """Every y at which the material changes, or pore pressure starts to matter."""
        levels = [-band.top for band in self.bands]
        water_depth = -self.water_level
        frictional = [(-self.height, 0.0)] + [
            (band.top, band.bottom) for band in self.bands if any(zone.friction for zone in band.strengths)
        ]
        if any(top < water_depth < bottom for top, bottom in frictional):
            levels.append(self.water_level)
        return np.unique(levels)

    @cached_property
    def tables(self) -> "MaterialTables":
        return MaterialTables(self)


class MaterialTables:
    """The bands as arrays to index: row 0 is the fill, measured from ground level.

    Strengths repeat for the five zones from left to right.
    """

    def __init__(self, model: SlopeModel) -> None:
        bands = model.bands
        self.rows = len(bands) + 1
        self.tops = np.array([0.0, *(band.top for band in bands)])
        self.boundaries = self.tops[1:] + 1e-7
        """A base that runs along a boundary is first given to the band above it."""
        self.bottoms = np.append(self.tops[1:], np.inf)
        """Where there is another row below."""
        self.unit_weight = np.array([model.fill_weight, *(band.unit_weight for band in bands)])
        thickness = np.diff(self.tops)
        stress_step = self.unit_weight[:-1] * thickness
        self.stress = np.concatenate([[0.0], np.cumsum(stress_step)])
        """Weight of natural ground above each row's top."""
        self.stress_integral = np.concatenate([[0.0], np.cumsum((self.stress[:-1] + stress_step / 2) * thickness)])

        zones = (NATURAL, WALL, CENTRE, WALL, NATURAL)
        cells = [cell for zone in zones for cell in (model.fill, *(band.strengths[zone] for band in bands))]
        self.cohesion = np.array([cell.cohesion for cell in cells])
        self.gradient = np.array([cell.gradient for cell in cells])
        self.friction = np.array([cell.friction for cell in cells])
        self.has_gradient = bool(self.gradient.any())
