"""Finds the blocks that hold the soil: each wall with the soil over its heel, and each reinforced-soil wall."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import radians, tan

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import WALL
from kokoh.calc.design import parameter
from kokoh.calc.section.built import earthwork
from kokoh.calc.tracing.calculation import Calculation, intermediate
from kokoh.calc.tracing.expression import MissingError
from kokoh.calc.tracing.values import ABSENT, ValueGroup
from kokoh.calc.treatments.reinforcement.faces import Face, faces_of, layers_at
from kokoh.calc.treatments.reinforcement.layers import LaidLayer
from kokoh.calc.treatments.retaining_walls.treatment import built_walls
from kokoh.schemas.lines import Polyline
from kokoh.schemas.shape import CLOSING, overlap
from kokoh.schemas.treatments.retaining_walls import Footing

REINFORCED = "reinforced"


@dataclass(frozen=True, eq=False)
class Block:
    """All that lies over the underside between the toe and the heel moves as one."""

    kind: str
    footing: Footing
    underside: Polyline
    face: Face | None = None
    layers: tuple[LaidLayer, ...] = ()
    """Only a reinforced-soil wall has a face and layers. They are listed from the lowest up."""

    @property
    def span(self) -> tuple[float, float]:
        """It lies between these two x."""
        return min(self.footing.toe, self.footing.heel), max(self.footing.toe, self.footing.heel)

    def x_at(self, distance: float) -> float:
        """Return the x at a distance behind the toe."""
        return self.footing.toe + self.footing.inward * distance

    def behind_heel(self, distance: float) -> float:
        """Return the x at a distance behind the heel."""
        return self.footing.heel + self.footing.inward * distance

    def arm_of(self, x: float) -> float:
        """Return the distance of an x behind the toe."""
        return self.footing.inward * (x - self.footing.toe)


def _reinforced_blocks(calc: Calculation) -> Iterator[Block]:
    """A steep face is a wall if reinforcement above its base reaches it, and no other wall stands there."""
    limits = parameter(calc, "reinforced_wall")
    at_base = parameter(calc, "reinforcement")["at_base"]
    for face in faces_of(calc[earthwork], tan(radians(limits["steepest_slope"]))):
        around = (min(face.foot_x, face.top_x) - CLOSING, max(face.foot_x, face.top_x) + CLOSING)
        is_walled = any(overlap(around, wall.body.span) > 0 for wall in calc[built_walls])
        layers = layers_at(calc, face)
        is_held = any(layer.level >= face.foot_level + at_base for layer in layers)
        if is_held and not is_walled and face.height >= limits["least_height"]:
            yield _block_behind(calc, face, layers)


def _block_behind(calc: Calculation, face: Face, layers: list[LaidLayer]) -> Block:
    """It is as wide as its lowest layer, or as their mean if that is less. It ends under the crest."""
    lengths = [face.inward * (face.rear_end(layer) - face.foot_x) for layer in layers]
    far_edge = calc[earthwork].crest[:: face.inward][1]
    to_far_edge = face.inward * (far_edge - face.foot_x) - CLOSING
    widest = parameter(calc, "reinforced_wall")["widest"] * face.height
    width = round(max(min(lengths[0], float(np.mean(lengths)), to_far_edge, widest), CLOSING), 3)
    footing = Footing(
        inward=face.inward,
        toe=face.foot_x,
        heel=face.foot_x + face.inward * width,
        crest=face.foot_x,
        width=width,
        level=face.foot_level,
    )
    return Block(REINFORCED, footing, Polyline.level(face.foot_level), face, tuple(layers))


@intermediate()
def blocks(calc: Calculation) -> list[Block]:
    """The walls that are given come first, and then the reinforced-soil walls from the left."""
    walls = [Block(wall.kind, wall.footing, wall.body.underside) for wall in calc[built_walls]]
    if calc.peek(given.has("reinforcement")):
        walls += _reinforced_blocks(calc)
    return walls


@intermediate(WALL)
def block(calc: Calculation) -> Block:
    """The block of the wall that the calculation is at."""
    if not 1 <= calc.number(WALL) <= len(calc[blocks]):
        raise MissingError(ABSENT)
    return calc[blocks][calc.number(WALL) - 1]


features = ValueGroup("retaining features")


@features.flag("A wall or a reinforced-soil wall holds the soil", "Ada dinding penahan atau dinding tanah bertulang")
def retains_soil(calc: Calculation) -> bool:
    return bool(calc.peek(blocks))


@features.flag("There is a reinforced-soil wall", "Ada dinding tanah bertulang")
def has_reinforced_wall(calc: Calculation) -> bool:
    return any(wall.kind == REINFORCED for wall in calc.peek(blocks))


@features.flag(
    "A reinforced-soil wall has a loose layer", "Ada lapis geotekstil dinding tanah bertulang yang tidak terjangkar"
)
def has_unfaced_wall(calc: Calculation) -> bool:
    return any(not wall.face.is_wrapped_by(layer) for wall in calc.peek(blocks) if wall.face for layer in wall.layers)


@features.flag("There is a gravity wall or a gabion wall", "Ada dinding gravitasi atau bronjong")
def has_jointed_wall(calc: Calculation) -> bool:
    return any(wall.kind in ("gravity", "gabion") for wall in calc.peek(blocks))


retaining = ValueGroup("retaining", retains_soil, (WALL,))
