"""What a treatment changes. The analyses ask this, and never which treatment it is."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import reduce
from typing import ClassVar, cast

from kokoh.calc.axes import UNTREATED
from kokoh.calc.design import design
from kokoh.calc.section.model import CrossSection, Excavation, LoadStage, cross_section
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.section.regions import Region
from kokoh.calc.slope.slope import Slope
from kokoh.calc.tracing.calculation import Calculation, intermediate
from kokoh.calc.tracing.expression import Expr, Operand
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array, Polyline
from kokoh.schemas.problems import Location
from kokoh.schemas.result import Zone
from kokoh.schemas.shape import Span
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.columns import Columns
from kokoh.schemas.treatments.drains import Drains

LENGTH, WEEK = 0.05, 7.0
PLACING: dict[Location, tuple[float, ...]] = {("from",): (-LENGTH,), ("to",): (LENGTH,)}
LONGEST = Text("From the ground to the tips, where they are longest", "Dari muka tanah ke ujungnya, yang terpanjang")

Stress = Callable[[Array], Array]
"""The added vertical stress at each depth."""


@dataclass(frozen=True, eq=False)
class Reach:
    """The ground that a treatment reaches: between two x, and down to a line."""

    span: Span
    ground: Polyline
    tips: Polyline

    @classmethod
    def of(cls, model: CrossSection, given: Columns | Drains) -> "Reach":
        shape = model.shape
        return cls(shape.extent(given.from_, given.to), shape.ground, shape.tips(given.depth, given.tip_level))

    @property
    def length(self) -> Polyline:
        return (self.ground - self.tips).between(*self.span)

    def depth_at(self, x: float) -> float:
        return (
            round(self.ground(x) - self.tips(x), 9)
            if self.span[0] - LENGTH_TOLERANCE <= x <= self.span[1] + LENGTH_TOLERANCE
            else 0.0
        )

    def zone(self, kind: str, span: Span, spacing: float | None = None, width: float | None = None) -> Zone:
        top, bottom = (line.between(*span).rounded().points for line in (self.ground, self.tips))
        return Zone(kind=kind, top=top, bottom=bottom, spacing=spacing, width=width)


@dataclass(frozen=True)
class Suction:
    start: float
    end: float
    pressure: float


class Support:
    """Stiff inclusions that carry the fill down to their tips. `sheet` is at a vertical that they stand on."""

    def stress(self, calc: Calculation, height: float | None, extra: float) -> Stress:
        """Under a stage of the fill, and `extra` kPa of sunk fill."""
        raise NotImplementedError

    def modulus(self, calc: Calculation, soil: Operand) -> Expr:
        """Of the treated ground, from that of its soil."""
        raise NotImplementedError

    def force(self, calc: Calculation, strain: float) -> float:
        """In one inclusion, at that vertical strain."""
        raise NotImplementedError

    def settlement(self, calc: Calculation) -> Expr:
        """Primary, under the finished road."""
        raise NotImplementedError


class Treatment:
    """Each says only what it changes."""

    place: ClassVar[Location]
    """Of its field in a section."""
    levers: ClassVar[Mapping[Location, tuple[float, ...]]]
    """The inputs that a remedy may change, each with the steps in which it can be built. Of a list, for each item."""
    unit: ClassVar[str]
    """Of its quantity."""
    rank: ClassVar[int] = 0
    """Where two change the same ground, the higher holds."""
    support: ClassVar[Support | None] = None
    drains: ClassVar[bool] = False
    """It has a `sink`."""

    def is_in(self, section: Section) -> bool:
        return bool(reduce(lambda part, key: getattr(part, str(key), None), self.place, cast(object, section)))

    def earthworks(self, calc: Calculation, natural: CrossSection) -> Iterable[Region | Excavation]:
        """Zones of the fill, and ground that is dug out. The section's model takes them in."""
        return ()

    def reach(self, calc: Calculation) -> Reach | None:
        return None

    def suction(self, calc: Calculation) -> Suction | None:
        """Within its reach."""
        return None

    def strengthened(self, calc: Calculation, slope: Slope) -> Slope:
        """With whatever depends on the soil around it at that stage."""
        return slope

    def regions(self, calc: Calculation) -> Iterable[Region]:
        """They replace the ground where they lie."""
        return ()

    def sink(self, calc: Calculation, piece: Sublayer) -> float:
        """The share of its excess pressure that a piece of ground within reach loses sideways each day."""
        return 0.0

    def zones(self, calc: Calculation) -> Iterable[Zone]:
        """For the drawing."""
        raise NotImplementedError

    def quantity(self, calc: Calculation) -> float:
        """For each metre of road."""
        raise NotImplementedError

    def efforts(self, calc: Calculation) -> list[float]:
        """What a change to it costs more of. No prices."""
        return [self.quantity(calc)]


@intermediate(UNTREATED)
def treatments(calc: Calculation) -> list[Treatment]:
    """Those of this section."""
    own = design(calc)
    return [] if calc.where(UNTREATED) else [one for one in own.treatments if one.is_in(own.sections[0])]


@intermediate(UNTREATED)
def reaches(calc: Calculation) -> dict[Treatment, Reach]:
    return {one: reach for one in calc[treatments] if (reach := one.reach(calc))}


@intermediate(UNTREATED)
def suctions(calc: Calculation) -> dict[Treatment, Suction]:
    return {one: found for one in calc[treatments] if (found := one.suction(calc)) and found.end > found.start}


def with_suctions(calc: Calculation, lifts: Iterable[LoadStage]) -> list[LoadStage]:
    """Every change of load, in order. Each holds the height and the suction that it leads to."""
    changes = [(lift.start, 0.0, lift) for lift in lifts]
    for one in calc[suctions].values():
        changes += [(one.start, one.pressure, LoadStage(one.start, one.start, 0.0, name="V+"))]
        changes += [(one.end, -one.pressure, LoadStage(one.end, one.end, 0.0, name="V−"))]
    found = [LoadStage(0.0, 0.0, 0.0)]
    for _, pressure, lift in sorted(changes, key=lambda change: change[0]):
        height = found[-1].height if lift.name.startswith("V") else lift.height
        found.append(replace(lift, height=height, suction=found[-1].suction + pressure))
    return found[1:]


@intermediate(UNTREATED)
def loadings(calc: Calculation) -> list[LoadStage]:
    return with_suctions(calc, calc[cross_section].stages)
