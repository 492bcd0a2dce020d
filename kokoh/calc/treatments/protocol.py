"""What every treatment has: its field in a section, its effects, and what it takes to build."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import ClassVar

from kokoh.calc.effects import (
    Composite,
    CreepReduction,
    Dowels,
    Drainage,
    HeldSkin,
    LoadTransfer,
    Restraint,
    Stiffening,
    Suction,
    Supports,
)
from kokoh.calc.section.model import CrossSection, Excavation
from kokoh.calc.section.regions import Region
from kokoh.calc.section.structures import Structure
from kokoh.calc.slope.slope import Slope
from kokoh.calc.tracing.calculation import Calculation
from kokoh.schemas.problems import Location
from kokoh.schemas.result import Zone
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Text

LENGTH = 0.05
"""A remedy changes a length in steps of this many metres."""
WEEK = 7.0
PLACING: dict[Location, tuple[float, ...]] = {("from",): (-LENGTH,), ("to",): (LENGTH,)}
"""These are the levers that widen a treatment."""
LONGEST = Text("From the ground to the tips, where they are longest", "Dari muka tanah ke ujungnya, yang terpanjang")


class Treatment(ABC):
    """A treatment overrides the methods for the effects that it has. `kokoh.calc.effects` describes each.

    An analysis asks only for the effects that it needs, so an input that is missing holds up only those checks.
    """

    field: ClassVar[Location]
    """This is the location of the treatment's field in a section."""
    levers: ClassVar[Mapping[Location, tuple[float, ...]]]
    """A remedy may change each of these inputs, in any of its steps. In a list, they are those of each item."""
    unit: ClassVar[str]
    """This is the unit of its quantity."""
    item: ClassVar[Text]
    """A comparison of treatments lists and prices its quantity under this name."""
    is_structure: ClassVar[bool] = False
    """The fill cannot stand without a structure, so that stays when the ground is shown untreated or treated anew."""

    def is_in(self, section: Section) -> bool:
        """Return whether a section uses this treatment."""
        part: object = section
        for key in self.field:
            part = getattr(part, str(key), None)
        return bool(part)

    def earthworks(self, calc: Calculation, natural: CrossSection) -> Iterable[Region | Excavation | Structure]:
        """Yield its changes of outline: zones of another material, ground that is replaced, and structures."""
        return ()

    def strength(self, calc: Calculation) -> Iterable[Region]:
        """Yield the regions of treated ground, each of which replaces the soil where it lies."""
        return ()

    def composites(self, calc: Calculation) -> Iterable[Composite]:
        """Yield the ground in which it takes a share of the area."""
        return ()

    def restraints(self, calc: Calculation, slope: Slope) -> Iterable[Restraint]:
        """Yield its forces across slip surfaces, given the soil around it at one stage."""
        return ()

    def held_skins(self, calc: Calculation) -> Iterable[HeldSkin]:
        """Yield the stretches of face that it keeps from ravelling."""
        return ()

    def dowels(self, calc: Calculation, slope: Slope) -> Iterable[Dowels]:
        """Yield its piles, given the soil around them at one stage."""
        return ()

    def supports(self, calc: Calculation) -> Iterable[Supports]:
        """Yield the grids between whose supports the fill needs a platform."""
        return ()

    def stiffening(self, calc: Calculation) -> Iterable[Stiffening]:
        """Yield the ground that it makes stiffer."""
        return ()

    def load_transfer(self, calc: Calculation) -> Iterable[LoadTransfer]:
        """Yield the ground past which it carries the fill."""
        return ()

    def creep_reduction(self, calc: Calculation) -> Iterable[CreepReduction]:
        """Yield the ground that creeps less for it."""
        return ()

    def drainage(self, calc: Calculation) -> Iterable[Drainage]:
        """Yield the ground that it drains."""
        return ()

    def suction(self, calc: Calculation) -> Iterable[Suction]:
        """Yield the ground from which it draws water."""
        return ()

    @abstractmethod
    def drawing(self, calc: Calculation) -> Iterable[Zone]:
        """Yield its parts as the section's drawing shows them."""

    @abstractmethod
    def quantity(self, calc: Calculation) -> float:
        """Return how much of it there is in each metre of road."""

    def efforts(self, calc: Calculation) -> list[float]:
        """Return the amounts that its cost grows with. With no prices, remedies are ordered by their rise."""
        return [self.quantity(calc)]
