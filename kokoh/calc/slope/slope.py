"""The slope that the search is given, and the frame that turns it so that every mass slides towards smaller x."""

from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256
from typing import NamedTuple

import numpy as np

from kokoh.calc.section.regions import GAMMA_W, CarriedFill, PileRow, Pressure, Region, Reinforcement, weight_above
from kokoh.schemas.lines import Array, Polyline, digest_of, distinct

DEEP = 0.5
"""A surface that reaches this many metres below the ground is deep. A shallower one belongs to the face."""
REACH = 5.0
"""A surface ends within this many heights of the relief."""
_LEAST_STRENGTH = 1e-9


class Window(NamedTuple):
    """The masses that count: those that lie between two x, and that take some of the stretch between two others."""

    start: float
    end: float
    taken_start: float = -np.inf
    taken_end: float = np.inf


@dataclass(frozen=True, eq=False)
class Slope:
    """A cross-section as a stability analysis needs it: its soils, its water and its loads."""

    regions: tuple[Region, ...]
    top: Polyline
    """The upper outline of the fill and the ground."""
    ground: Polyline
    """The ground, which runs on under the fill."""
    bottom: Polyline
    """The base of the lowest layer, which no surface crosses."""
    water: Polyline
    loads: tuple[Pressure, ...] = ()
    variable_loads: tuple[Pressure, ...] = ()
    """These loads act only where they lower the factor."""
    kh: float = 0.0
    """The horizontal seismic coefficient."""
    crack: float = 0.0
    """The depth of the tension crack, at whose foot a surface ends."""
    block_crack: float = 0.0
    """Deep surfaces are tried with a crack this deep too, which parts the blocks of foam mortar or EPS."""
    gain_span: tuple[float, float] | None = None
    """The x of the first and last rows of the regions' gained strength."""
    reinforcements: tuple[Reinforcement, ...] = ()
    piles: tuple[PileRow, ...] = ()
    """They are in the order of their x."""
    carried: tuple[CarriedFill, ...] = ()
    window: Window | None = None
    """An earthquake can slide level ground of any length, so its masses are limited to a window."""
    held_skin: Polyline | None = None
    """The soil above this line cannot slide out by itself, so a surface in the face counts only if it passes it."""

    @cached_property
    def relief(self) -> Array:
        """The relief is every x at which the top bends or a load ends. Bare level ground has only x = 0."""
        load_ends = [x for load in (*self.loads, *self.variable_loads) for x in (load.start, load.end)]
        xs = distinct(self.top.corners, load_ends)
        if not len(xs):
            return np.zeros(1)
        return xs

    @property
    def soils(self) -> tuple[Region, ...]:
        """These are the regions as if no structure replaced them, for what asks the strength of the soil."""
        return tuple(region for region in self.regions if not region.is_structure)

    @property
    def region_sides(self) -> list[float]:
        """These are the x of the vertical sides of regions, such as those of treated ground."""
        return [x for region in self.regions for x in (region.start, region.end) if abs(x) < np.inf]

    @cached_property
    def reach(self) -> float:
        """A surface ends within this many metres of the relief."""
        return REACH * float(self.top.ys.max() - self.bottom.ys.min())

    @cached_property
    def extent(self) -> tuple[float, float]:
        """Every surface lies between these two x."""
        start, end = float(self.relief[0] - self.reach), float(self.relief[-1] + self.reach)
        if self.window is None:
            return start, end
        return max(start, self.window.start), min(end, self.window.end)

    def weight_on_ground(self, x: Array) -> Array:
        """Return the effective pressure of the fill and its loads on the ground, at each x."""
        ground = self.ground(x)
        buoyancy = GAMMA_W * np.maximum(np.minimum(self.water(x), self.top(x)) - ground, 0.0)
        loads = sum(load.pressure * ((x > load.start) & (x < load.end)) for load in self.loads)
        return np.asarray(np.maximum(weight_above(self.regions, x, ground) - buoyancy, 0.0) + loads)

    @cached_property
    def digest(self) -> bytes:
        """The digest is equal for two slopes that are the same, such as the two turned sides of a symmetric one."""
        regions = [
            digest_of(
                region.top, region.bottom, region.start, region.end, region.gained, *vars(region.material).values()
            )
            for region in self.regions
        ]
        reinforcements = [digest_of(*vars(layer).values()) for layer in self.reinforcements]
        piles = [digest_of(*vars(row).values()) for row in self.piles]
        piles += [digest_of(*vars(stretch).values()) for stretch in self.carried]
        lines = self.top, self.ground, self.bottom, self.water
        loads = _sorted_loads(self.loads), _sorted_loads(self.variable_loads)
        cracks = self.crack, self.block_crack
        rest = digest_of(*lines, *loads, self.kh, *cracks, self.gain_span, self.held_skin, self.window)
        return sha256(b"".join([rest, *sorted(regions), *sorted(reinforcements), *sorted(piles)])).digest()

    @cached_property
    def layout(self) -> bytes:
        """The layout is equal for two slopes that have the same lines, whatever their strengths and their loads."""
        regions = [part for region in self.regions for part in (region.top, region.bottom, region.start, region.end)]
        layers = [(layer.level, layer.start, layer.end) for layer in self.reinforcements]
        rows = [(row.x, row.head, row.tip) for row in self.piles]
        return digest_of(*regions, layers, rows, self.top, self.bottom, self.water, self.relief, self.extent)

    @cached_property
    def digest_without_gain(self) -> bytes:
        """This is equal for two slopes that differ only in the strength that consolidation has added."""
        return replace(self, regions=tuple(replace(region, gained=None) for region in self.regions)).digest

    @cached_property
    def materials(self) -> bytes:
        """This is equal for two slopes whose regions, in order, are of the same materials."""
        return digest_of(*(figure for region in self.regions for figure in vars(region.material).values()))

    def share_of_strength(self, other: "Slope") -> float:
        """Return the share of another slope's strength, up to 1, that this one has at every point.

        It is 0 unless the two differ only in the strength that they have gained.
        """
        if (self.layout, self.materials) != (other.layout, other.materials):
            return 0.0
        if self.digest_without_gain != other.digest_without_gain:
            return 0.0
        share = 1.0
        for ours, theirs in zip(self.regions, other.regions, strict=True):
            if theirs.gained is not None:
                # Strength that grows with depth only brings the two nearer to each other, so it is left out.
                lost = theirs.gained - (0.0 if ours.gained is None else ours.gained)
                strength = np.maximum(theirs.material.cohesion + theirs.gained, _LEAST_STRENGTH)
                share = min(share, 1 - float((lost / strength).max()))
        return share


def _sorted_loads(loads: tuple[Pressure, ...]) -> list[tuple[float, ...]]:
    return sorted(tuple(vars(load).values()) for load in loads)


@dataclass(frozen=True)
class Frame:
    """Coordinates that depend only on a slope's shape, so that a shifted or mirrored one is searched on the same path.

    Their origin is the first point of the relief in front of the slide, and x grows against the slide.
    """

    direction: int
    """It is 1 where the mass slides towards the section's smaller x, and −1 where it slides towards larger x."""
    x: float
    y: float

    @classmethod
    def of(cls, slope: Slope, direction: int) -> "Frame":
        """Return the frame for masses that slide in that direction."""
        first = float(slope.relief[::direction][0])
        return cls(direction, first, slope.top(first))

    def inward(self, xs: Array, ys: Array) -> tuple[Array, Array]:
        """Return a line of the section in the frame's coordinates, with x still rising."""
        return _rounded(self.direction * (xs[:: self.direction] - self.x)), _rounded(ys[:: self.direction] - self.y)

    def outward(self, xs: Array, ys: Array) -> tuple[Array, Array]:
        """Return points in the section's coordinates. They keep their order, so a surface still starts at its exit."""
        return self.x + self.direction * xs, self.y + ys

    def turned(self, slope: Slope) -> Slope:
        """Return the whole slope in the frame's coordinates, with every figure rounded."""
        return _Turner(self).slope(slope)


class _Turner:
    """It carries the parts of a slope into a frame. A line that several parts share stays one object."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.lines: dict[int, Polyline] = {}

    def slope(self, slope: Slope) -> Slope:
        gain_span = None
        if slope.gain_span:
            gain_span = self.span(*slope.gain_span)
        window = None
        if slope.window:
            window = Window(*self.span(*slope.window[:2]), *self.span(*slope.window[2:]))
        return Slope(
            regions=tuple(map(self.region, slope.regions)),
            top=self.line(slope.top),
            ground=self.line(slope.ground),
            bottom=self.line(slope.bottom),
            water=self.line(slope.water),
            loads=tuple(map(self.load, slope.loads)),
            variable_loads=tuple(map(self.load, slope.variable_loads)),
            kh=round(slope.kh, 9),
            crack=round(slope.crack, 6),
            block_crack=round(slope.block_crack, 6),
            gain_span=gain_span,
            reinforcements=tuple(map(self.reinforcement, slope.reinforcements)),
            piles=tuple(map(self.pile_row, slope.piles[:: self.frame.direction])),
            carried=tuple(map(self.carried, slope.carried)),
            window=window,
            held_skin=slope.held_skin and self.line(slope.held_skin),
        )

    def line(self, line: Polyline) -> Polyline:
        if id(line) not in self.lines:
            xs, ys = self.frame.inward(line.xs, line.ys)
            if len(xs) > 1:
                # Rounding may have merged two points.
                is_apart = np.concatenate([[True], xs[1:] > xs[:-1]])
                self.lines[id(line)] = Polyline(xs[is_apart], ys[is_apart])
            else:
                self.lines[id(line)] = Polyline.level(ys[0])
        return self.lines[id(line)]

    def span(self, start: float, end: float) -> tuple[float, float]:
        if (start, end) == (-np.inf, np.inf):
            return start, end
        xs, _ = self.frame.inward(np.array([start, end]), np.zeros(2))
        return float(xs[0]), float(xs[1])

    def table(self, rows: Array) -> Array:
        """Turn a table that has a row for each of some even steps of x."""
        return rows[:: self.frame.direction].round(3)

    def region(self, region: Region) -> Region:
        datum = gained = None
        if region.material.datum and region.material.gradient:
            datum = self.line(region.material.datum)
        if region.gained is not None:
            gained = self.table(region.gained)
        start, end = self.span(region.start, region.end)
        material = replace(region.material, datum=datum)
        top, bottom = self.line(region.top), self.line(region.bottom)
        return replace(region, top=top, bottom=bottom, material=material, start=start, end=end, gained=gained)

    def load(self, load: Pressure) -> Pressure:
        return Pressure(*self.span(load.start, load.end), round(load.pressure, 6), load.is_sunk_fill)

    def pile_row(self, row: PileRow) -> PileRow:
        xs, ys = self.frame.inward(np.full(2, row.x), np.array([row.tip, row.head]))
        return replace(row, x=float(xs[0]), tip=float(ys.min()), head=float(ys.max()))

    def carried(self, stretch: CarriedFill) -> CarriedFill:
        return CarriedFill(*self.span(stretch.start, stretch.end), self.line(stretch.raft))

    def reinforcement(self, layer: Reinforcement) -> Reinforcement:
        start, end = self.span(layer.start, layer.end)
        from_start, from_end = self.table(layer.from_start), self.table(layer.from_end)
        if self.frame.direction < 0:
            from_start, from_end = from_end, from_start
        level = round(layer.level - self.frame.y, 6)
        return replace(layer, level=level, start=start, end=end, from_start=from_start, from_end=from_end)


def _rounded(metres: Array) -> Array:
    """Round to a micrometre, since the search would blow a difference in the last bit up into another surface."""
    # Adding 0 turns −0 into 0.
    return metres.round(6) + 0.0
