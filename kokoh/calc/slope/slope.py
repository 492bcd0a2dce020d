"""What the search is given, and how it is turned so that every mass slides towards smaller x."""

from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256

import numpy as np

from kokoh.calc.section.regions import Pressure, Region, Reinforcement
from kokoh.schemas.lines import Array, Polyline, distinct

DEEP = 0.5
"""Metres below the ground that part the surfaces of the foundation from those of the face."""
REACH = 5.0
"""An earthquake can slide level ground of any length, so a surface ends within this many heights of the relief."""


@dataclass(frozen=True, eq=False)
class Slope:
    regions: tuple[Region, ...]
    top: Polyline
    ground: Polyline
    """Under the fill."""
    bottom: Polyline
    water: Polyline
    loads: tuple[Pressure, ...] = ()
    variable_loads: tuple[Pressure, ...] = ()
    """Loads that stand only where they lower the factor."""
    kh: float = 0.0
    crack: float = 0.0
    gain_span: tuple[float, float] | None = None
    """The x of the first and last rows of the regions' gained strength."""
    reinforcements: tuple[Reinforcement, ...] = ()

    @cached_property
    def relief(self) -> Array:
        """Every x at which the top bends or a load ends."""
        ends = [x for load in (*self.loads, *self.variable_loads) for x in (load.start, load.end)]
        found = distinct(self.top.corners, ends)
        return found if len(found) else np.zeros(1)

    @cached_property
    def digest(self) -> bytes:
        """The same for two slopes that are the same, such as the two sides of a symmetric one."""

        def summed(*parts: object) -> bytes:
            arrays = ((one.xs, one.ys) if isinstance(one, Polyline) else one for one in parts)
            return sha256(b"|".join(np.array(one, dtype=float).tobytes() for one in arrays)).digest()

        regions = (summed(r.top, r.bottom, r.start, r.end, r.gained, *vars(r.material).values()) for r in self.regions)
        loads = (sorted(tuple(vars(one).values()) for one in group) for group in (self.loads, self.variable_loads))
        whole = summed(self.top, self.ground, self.bottom, self.water, *loads, self.kh, self.crack, self.gain_span)
        reinforcements = (summed(*vars(one).values()) for one in self.reinforcements)
        return sha256(b"".join([whole, *sorted(regions), *sorted(reinforcements)])).digest()

    @cached_property
    def reach(self) -> float:
        return REACH * float(self.top.ys.max() - self.bottom.ys.min())


@dataclass(frozen=True)
class Frame:
    """Coordinates that depend only on a slope's shape, so that one drawn elsewhere is searched on the same path."""

    direction: int
    """1 where the mass slides towards smaller x, −1 towards larger."""
    x: float
    y: float

    @classmethod
    def of(cls, slope: Slope, way: int) -> "Frame":
        first = float(slope.relief[0 if way > 0 else -1])
        return cls(way, first, slope.top(first))

    def inward(self, xs: Array, ys: Array) -> tuple[Array, Array]:
        return _rounded(self.direction * (xs[:: self.direction] - self.x)), _rounded(ys[:: self.direction] - self.y)

    def outward(self, xs: Array, ys: Array) -> tuple[Array, Array]:
        """Still from the exit to the entry."""
        return self.x + self.direction * xs, self.y + ys

    def turned(self, slope: Slope) -> Slope:
        lines: dict[int, Polyline] = {}

        def line(given: Polyline) -> Polyline:
            if id(given) not in lines:
                xs, ys = self.inward(given.xs, given.ys)
                apart = np.concatenate([[True], xs[1:] > xs[:-1]])
                lines[id(given)] = Polyline(xs[apart], ys[apart]) if len(xs) > 1 else Polyline.level(ys[0])
            return lines[id(given)]

        def span(start: float, end: float) -> tuple[float, float]:
            if (start, end) == (-np.inf, np.inf):
                return start, end
            first, second = self.inward(np.array([start, end]), np.zeros(2))[0].tolist()
            return first, second

        def region(given: Region) -> Region:
            material = given.material
            material = replace(material, datum=line(material.datum) if material.datum and material.gradient else None)
            gained = None if given.gained is None else given.gained[:: self.direction].round(3)
            return Region(line(given.top), line(given.bottom), material, *span(given.start, given.end), gained)

        def pressures(given: tuple[Pressure, ...]) -> tuple[Pressure, ...]:
            return tuple(Pressure(*span(one.start, one.end), round(one.pressure, 6)) for one in given)

        def tie(given: Reinforcement) -> Reinforcement:
            first, second = (
                one[:: self.direction].round(3) for one in (given.from_start, given.from_end)[:: self.direction]
            )
            return Reinforcement(
                round(given.level - self.y, 6), *span(given.start, given.end), given.strength, first, second
            )

        return Slope(
            tuple(map(region, slope.regions)),
            line(slope.top),
            line(slope.ground),
            line(slope.bottom),
            line(slope.water),
            pressures(slope.loads),
            pressures(slope.variable_loads),
            round(slope.kh, 9),
            round(slope.crack, 6),
            span(*slope.gain_span) if slope.gain_span else None,
            tuple(map(tie, slope.reinforcements)),
        )


def _rounded(metres: Array) -> Array:
    """The search ranks its trials, so it would blow a difference in the last bit up into another surface."""
    return metres.round(6) + 0.0
