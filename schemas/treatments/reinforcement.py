"""Reinforcement is level layers of geotextile or geogrid, in the fill or at its base."""

from typing import Annotated

from pydantic import Field

from kokoh.schemas.base import Model
from kokoh.schemas.checks import Data, Findings, exactly_one, needs, not_both, part_of
from kokoh.schemas.field_types import Coordinate, Name
from kokoh.schemas.fields import Quantity, YesNo
from kokoh.schemas.lines import Polyline
from kokoh.schemas.shape import Shape
from kokoh.schemas.treatments.placement import PlacedWorks, outside_the_fill
from kokoh.schemas.treatments.works import Entry

Tension = Annotated[float, Quantity("kN/m", 1, 10_000, thousands=True, favourable="higher")]
ReductionFactor = Annotated[float, Quantity("", 1, 10, favourable="lower")]

_DEEPEST_BURIAL = 1.0
"""A reinforcement layer may lie this many metres below the lowest ground, or below the floor of a replacement."""


class Reduction(Model):
    """These factors reduce a geosynthetic's ultimate strength to its design strength."""

    installation: ReductionFactor
    creep: ReductionFactor
    durability: ReductionFactor


class Geosynthetic(PlacedWorks):
    """A reinforcement layer lies at one level, and has a design strength or an ultimate strength with its factors."""

    name: Name | None = None
    level: Coordinate
    from_: Coordinate | None = Field(None, alias="from")
    to: Coordinate | None = None
    interaction: Annotated[float, Quantity("", 0.1, 1, favourable="higher")] | None = None
    anchored: Annotated[bool, YesNo()] = False
    design_strength: Tension | None = None
    ultimate_strength: Tension | None = None
    reduction: Reduction | None = None

    @classmethod
    def conflicts(cls, entry: Entry, section: Data) -> Findings:
        """Require the strength to be given in exactly one way."""
        yield from exactly_one(entry.path, entry.fields, "design_strength", "ultimate_strength")
        yield from needs(entry.path, entry.fields, "ultimate_strength", "reduction")
        yield from not_both(entry.path, entry.fields, "design_strength", "reduction")

    @classmethod
    def vertical_problems(cls, entry: Entry, shape: Shape, bottom: Polyline | None, section: Data) -> Findings:
        """Refuse a reinforcement layer that lies above the fill or deep in the ground."""
        level = entry.fields.get("level")
        if level is None:
            return
        excavation_depth = part_of(section, "replacement").get("depth") or 0.0
        is_too_deep = level < shape.lowest_ground - excavation_depth - _DEEPEST_BURIAL
        if is_too_deep or not shape.faces(level, entry.fields.get("from"), entry.fields.get("to")):
            yield f"{entry.path}.level", outside_the_fill(shape)
