"""Retaining walls of concrete, masonry or gabions stand in the section, and slip surfaces pass under them."""

from collections.abc import Iterator
from typing import NamedTuple

from kokoh.calc.inputs import section
from kokoh.calc.section.built import earthwork
from kokoh.calc.section.model import CrossSection
from kokoh.calc.section.structures import Structure
from kokoh.calc.tracing.calculation import Calculation, intermediate
from kokoh.calc.treatments.protocol import LENGTH, Treatment
from kokoh.schemas.bodies import Body
from kokoh.schemas.result import Zone
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.retaining_walls import Footing, RetainingWall, footing_of, polygon_of

_SHAPE_FIELDS = (
    *("kind", "outline", "side", "x", "height", "embedment"),
    *("base_width", "top_width", "toe_length", "base_thickness"),
)


class BuiltWall(NamedTuple):
    """A wall as it stands in the section."""

    kind: str
    body: Body
    footing: Footing


def _shape_fields(wall: RetainingWall) -> dict[str, object]:
    """Return the fields that give a wall's shape. Each is read by name, so that it enters the trace."""
    fields = {key: getattr(wall, key) for key in _SHAPE_FIELDS}
    return {key: value for key, value in fields.items() if value is not None}


@intermediate()
def built_walls(calc: Calculation) -> list[BuiltWall]:
    """The walls that the section gives, in their order."""
    shape = calc[earthwork]
    walls = []
    for wall in calc[section].retaining_walls:
        polygon = polygon_of(_shape_fields(wall), shape)
        walls.append(BuiltWall(wall.kind, Body.of(polygon), footing_of(polygon, shape.top)))
    return walls


class RetainingWalls(Treatment):
    """Each wall is rigid, and weighs on the ground in place of the soil that it replaces."""

    field = ("retaining_walls",)
    item = Text("Retaining walls", "Dinding penahan")
    unit = "m³/m"
    is_structure = True
    levers = {("base_width",): (LENGTH,), ("toe_length",): (LENGTH,), ("embedment",): (LENGTH,)}

    def earthworks(self, calc: Calculation, natural: CrossSection) -> Iterator[Structure]:
        """Yield each wall as a rigid body."""
        for wall, submitted in zip(calc[built_walls], calc[section].retaining_walls, strict=True):
            yield Structure(wall.body, submitted.unit_weight)

    def drawing(self, calc: Calculation) -> Iterator[Zone]:
        """Draw each wall's outline."""
        for wall in calc[built_walls]:
            kind = "gabion" if wall.kind == "gabion" else "retaining_wall"
            top, bottom = (line.between(*wall.body.outer_span) for line in (wall.body.top, wall.body.underside))
            yield Zone(kind=kind, top=top.rounded().points, bottom=bottom.rounded().points)

    def quantity(self, calc: Calculation) -> float:
        """Return the volume of the walls."""
        return sum(wall.body.area for wall in calc[built_walls])
