"""What a treatment changes. The analyses ask this, and never which treatment it is."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import reduce
from typing import ClassVar, cast

from kokoh.calc.axes import UNTREATED
from kokoh.calc.design import design
from kokoh.calc.section.model import CrossSection, Lift, Pit, cross_section
from kokoh.calc.section.profile import Stratum
from kokoh.calc.section.regions import Region
from kokoh.calc.slope.slope import Slope
from kokoh.calc.tracing.expression import Expr, Operand
from kokoh.calc.tracing.sheet import Sheet, step
from kokoh.schemas.lines import HAIR, Array, Polyline
from kokoh.schemas.problems import Location
from kokoh.schemas.result import Zone
from kokoh.schemas.shape import Span
from kokoh.schemas.submission import Columns, Drains, Section
from kokoh.schemas.text import Text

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
        return round(self.ground(x) - self.tips(x), 9) if self.span[0] - HAIR <= x <= self.span[1] + HAIR else 0.0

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

    def stress(self, sheet: Sheet, height: float | None, extra: float) -> Stress:
        """Under a stage of the fill, and `extra` kPa of sunk fill."""
        raise NotImplementedError

    def modulus(self, sheet: Sheet, soil: Operand) -> Expr:
        """Of the treated ground, from that of its soil."""
        raise NotImplementedError

    def force(self, sheet: Sheet, strain: float) -> float:
        """In one inclusion, at that vertical strain."""
        raise NotImplementedError

    def settlement(self, sheet: Sheet) -> Expr:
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

    def earthworks(self, sheet: Sheet, natural: CrossSection) -> Iterable[Region | Pit]:
        """Zones of the fill, and ground that is dug out. The section's model takes them in."""
        return ()

    def reach(self, sheet: Sheet) -> Reach | None:
        return None

    def suction(self, sheet: Sheet) -> Suction | None:
        """Within its reach."""
        return None

    def strengthened(self, sheet: Sheet, slope: Slope) -> Slope:
        """With whatever depends on the soil around it at that stage."""
        return slope

    def regions(self, sheet: Sheet) -> Iterable[Region]:
        """They replace the ground where they lie."""
        return ()

    def sink(self, sheet: Sheet, piece: Stratum) -> float:
        """The share of its excess pressure that a piece of ground within reach loses sideways each day."""
        return 0.0

    def zones(self, sheet: Sheet) -> Iterable[Zone]:
        """For the drawing."""
        raise NotImplementedError

    def quantity(self, sheet: Sheet) -> float:
        """For each metre of road."""
        raise NotImplementedError

    def efforts(self, sheet: Sheet) -> list[float]:
        """What a change to it costs more of. No prices."""
        return [self.quantity(sheet)]


@step(UNTREATED)
def treatments(sheet: Sheet) -> list[Treatment]:
    """Those of this section."""
    own = design(sheet)
    return [] if sheet.where(UNTREATED) else [one for one in own.treatments if one.is_in(own.sections[0])]


@step(UNTREATED)
def reaches(sheet: Sheet) -> dict[Treatment, Reach]:
    return {one: reach for one in sheet[treatments] if (reach := one.reach(sheet))}


@step(UNTREATED)
def suctions(sheet: Sheet) -> dict[Treatment, Suction]:
    return {one: found for one in sheet[treatments] if (found := one.suction(sheet)) and found.end > found.start}


def with_suctions(sheet: Sheet, lifts: Iterable[Lift]) -> list[Lift]:
    """Every change of load, in order. Each holds the height and the suction that it leads to."""
    changes = [(lift.start, 0.0, lift) for lift in lifts]
    for one in sheet[suctions].values():
        changes += [(one.start, one.pressure, Lift(one.start, one.start, 0.0, name="V+"))]
        changes += [(one.end, -one.pressure, Lift(one.end, one.end, 0.0, name="V−"))]
    found = [Lift(0.0, 0.0, 0.0)]
    for _, pressure, lift in sorted(changes, key=lambda change: change[0]):
        height = found[-1].height if lift.name.startswith("V") else lift.height
        found.append(replace(lift, height=height, suction=found[-1].suction + pressure))
    return found[1:]


@step(UNTREATED)
def loadings(sheet: Sheet) -> list[Lift]:
    return with_suctions(sheet, sheet[cross_section].lifts)
