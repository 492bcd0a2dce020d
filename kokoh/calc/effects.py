"""What a treatment can do to a section. The analyses know these effects, and never which treatment has them.

Each effect is independent of the others. Ground that is stiffened goes on creeping unless a `CreepReduction` says
otherwise, and its base is checked in bearing unless a `LoadTransfer` takes the fill past it.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from kokoh.calc.section.profile import Sublayer
from kokoh.calc.section.regions import CarriedFill, Material, PileRow, Region, Reinforcement
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.tracing.expression import Expr
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array, Polyline
from kokoh.schemas.result import Zone
from kokoh.schemas.shape import Shape, Span

Stress = Callable[[Array], Array]
"""This gives the added vertical stress at each depth on one vertical."""


class Placing(Protocol):
    """The fields by which a submission says how far a treatment extends."""

    @property
    def from_(self) -> float | None: ...
    @property
    def to(self) -> float | None: ...
    @property
    def depth(self) -> float | None: ...
    @property
    def tip_level(self) -> float | None: ...


@dataclass(frozen=True, eq=False)
class Reach:
    """The ground that an effect acts on: between two x, from the ground down to a line."""

    span: Span
    ground: Polyline
    tips: Polyline

    @classmethod
    def of(cls, shape: Shape, placing: Placing) -> "Reach":
        """Return the reach of a treatment as it is given. With no ends, it runs from toe to toe."""
        return cls(shape.extent(placing.from_, placing.to), shape.ground, shape.tips(placing.depth, placing.tip_level))

    @property
    def length(self) -> Polyline:
        """The distance from the ground down to the tips, at each x."""
        return (self.ground - self.tips).between(*self.span)

    def depth_at(self, x: float) -> float:
        """Return the depth that it reaches at one x, which is 0 outside its span."""
        if not self.span[0] - LENGTH_TOLERANCE <= x <= self.span[1] + LENGTH_TOLERANCE:
            return 0.0
        return round(self.ground(x) - self.tips(x), 9)

    def includes(self, x: float, sublayer: Sublayer) -> bool:
        """Return whether it reaches the whole of a sublayer on the vertical at x."""
        return sublayer.bottom <= self.depth_at(x) + LENGTH_TOLERANCE

    def zone(self, kind: str, span: Span, spacing: float | None = None, width: float | None = None) -> Zone:
        """Return a part of it as the report draws it."""
        top, bottom = (line.between(*span).rounded().points for line in (self.ground, self.tips))
        return Zone(kind=kind, top=top, bottom=bottom, spacing=spacing, width=width)


@dataclass(frozen=True, eq=False)
class Drainage:
    """Water leaves the fine soil sideways."""

    reach: Reach
    rate: Callable[[Sublayer], float]
    """This gives the share of its excess pore pressure that a sublayer loses each day."""
    diameter: Callable[[], float] | None = None
    """This gives the diameter of the ground that each drain serves, for the time factor of the hand table."""


@dataclass(frozen=True, eq=False)
class Suction:
    """The pore pressure is lowered between two days. That consolidates the soil, and loads no slip surface."""

    reach: Reach
    """This is the reach of the drainage through which it acts."""
    start: float
    end: float
    pressure: float
    ramp: float = 0.0
    """It rises to its full pressure over this many days."""


@dataclass(frozen=True, eq=False)
class Stiffening:
    """The ground compresses less. Where two overlap, the second stiffens what the first has made."""

    reach: Reach
    modulus: Callable[[Any], Any]
    """This gives the constrained modulus of the treated ground from that of its soil, for a number or an array."""
    force: Callable[[float], float] | None = None
    """This gives the axial force in one inclusion at a vertical strain, if the treatment has inclusions."""
    soil_share: float = 1.0
    """The soil carries this share of the mean stress, and gains strength only from that."""


@dataclass(frozen=True, eq=False)
class Composite:
    """Another material takes a share of the ground's area. The soil keeps its own strength, gained or drained."""

    reach: Reach
    share: float
    material: Material
    bearing_factor: float
    """Under the base, that material bears this many times the undrained strength of the soil around it."""

    def holds(self, x: Array, y: Array) -> NDArray[np.bool_]:
        """Return which of those points lie in it."""
        start, end = self.reach.span
        return (x >= start) & (x < end) & (y >= self.reach.tips(x))

    def mixed(self, regions: Iterable[Region]) -> Iterator[Region]:
        """Yield the part of each region of soil that it reaches, with the weight and the strength of the mix."""
        left = 1 - self.share
        for region in regions:
            start, end = max(region.start, self.reach.span[0]), min(region.end, self.reach.span[1])
            bottom = region.bottom.upper(self.reach.tips)
            if end <= start or (region.top - bottom).between(start, end).ys.max() < 10 * LENGTH_TOLERANCE:
                continue
            soil = region.material
            mix = replace(
                soil,
                unit_weight=left * soil.unit_weight + self.share * self.material.unit_weight,
                cohesion=left * soil.cohesion + self.share * self.material.cohesion,
                friction=left * soil.friction + self.share * self.material.friction,
                gradient=left * soil.gradient,
            )
            gained = None if region.gained is None else left * region.gained
            yield replace(region, bottom=bottom, material=mix, start=start, end=end, gained=gained, is_composite=True)


@dataclass(frozen=True, eq=False)
class CreepReduction:
    """The soil creeps less, since it carries less."""

    reach: Reach
    share_left: float


@dataclass(frozen=True, eq=False)
class LoadTransfer:
    """Inclusions carry the fill down to their tips, so that the soft soil under the base does not bear it."""

    reach: Reach
    stress: Callable[[Calculation, float, float | None, float], Stress]
    """This takes the place of the elastic stress, given x, the height of the fill and the weight of sunk fill."""
    settlement: Callable[[Calculation], Expr] | None = None
    """This is its own formula, if it has one, for the primary settlement of a vertical that nothing else stiffens."""


@dataclass(frozen=True, eq=False)
class Supports:
    """The fill must arch between supports on a grid, with the help of a platform of reinforcement."""

    reach: Reach
    spacing: Expr
    """This is the wider of the grid's two spacings."""
    diameter: Expr


@dataclass(frozen=True, eq=False)
class Dowels:
    """Piles hold back the soil that slides across them, and may carry the fill past it."""

    rows: tuple[PileRow, ...]
    carried: CarriedFill | None = None


@dataclass(frozen=True, eq=False)
class Restraint:
    """A force across any slip surface that cuts it."""

    reinforcement: Reinforcement
    interfaces: tuple[Region, ...] = ()
    """These are the thin zones of weaker soil along it, in which a surface may slide past it."""


@dataclass(frozen=True, eq=False)
class HeldSkin:
    """The soil at a face cannot slide out by itself, so a slip surface there counts only if it passes a line."""

    span: Span
    inner: Polyline
