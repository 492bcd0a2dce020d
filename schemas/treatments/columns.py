"""Soil-cement columns stand in a grid under the crest, and may overlap as shear walls under the slopes."""

from collections.abc import Mapping
from math import cos, pi, radians, sqrt
from typing import Annotated, ClassVar, Literal

from pydantic import BeforeValidator, Field

from kokoh.schemas import limits
from kokoh.schemas.base import Model
from kokoh.schemas.checks import (
    Data,
    Findings,
    at_most,
    exactly_one,
    items_of,
    part_of,
)
from kokoh.schemas.field_types import Coordinate, Grid, TreatedDepth
from kokoh.schemas.fields import Choice, Quantity, Several
from kokoh.schemas.measurements import CoreTest
from kokoh.schemas.shape import Span
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.placement import (
    DeepWorks,
    spacing_problems,
)
from kokoh.schemas.treatments.works import Entry

Mixing = Literal["wet", "dry"]

_ONE_OR_TWO_SPACINGS = Several(Quantity("m", 0.2, 20), fewest=1, most=2, lone_stays_bare=True)
_SQUARE_ANGLE = 90
_EQUILATERAL_ANGLE = 60
_TOUCHING_AREA_RATIO = pi / 4
"""Columns that touch in a square grid cover this share of the ground."""

_SQUARE_HAS_NO_ANGLE = Text("A square grid has no angle. Remove it.", "Pola segi empat tanpa sudut. Hapuslah.")
_TOUCHING = Text("that of touching columns", "rasio kolom yang bersinggungan")
_HALF_THE_WIDTH = Text("half the width of the treated ground", "setengah lebar zona yang diperbaiki")


class Centre(Model):
    """The columns under the centre of the embankment stand apart, at a spacing or at an area ratio."""

    pattern: Grid
    spacing: Annotated[float | tuple[float, float], _ONE_OR_TWO_SPACINGS] | None = None
    angle: Annotated[float, Quantity("°", 30, 90)] | None = None
    area_ratio: Annotated[float, Quantity("", 0.005, 0.906)] | None = None


class Walls(Model):
    """The shear walls under each slope are rows of overlapping columns."""

    width: Annotated[float, Quantity("m", 0.5, 200)]
    overlap_ratio: Annotated[float, Quantity("", 0, 0.6)]
    spacing: Annotated[float, Quantity("m", 0.2, 30)] | None = None
    area_ratio: Annotated[float, Quantity("", 0.02, 0.785)] | None = None


def _as_list(tests: object) -> object:
    if isinstance(tests, Mapping):
        return [tests]
    return tests


_ONE_OR_SEVERAL = BeforeValidator(_as_list, json_schema_input_type=tuple[CoreTest, ...] | CoreTest)


class Columns(DeepWorks):
    """Soil-cement columns are mixed in place, and carry the fill through the soft ground."""

    may_end_on_the_base: ClassVar[bool] = False

    mixing: Annotated[Mixing, Choice.of(Mixing)]
    strength: Annotated[float, Quantity("kPa", 50, 20_000, thousands=True)]
    curing_time: Annotated[float, Quantity("days", 1, 3650, favourable="higher")]
    mixing_end: Annotated[float, Quantity("days", -3650, 20_000, favourable="lower")] | None = None
    strength_cov: Annotated[float, Quantity("", 0.4, 0.6, favourable="lower")]
    exceedance_probability: Annotated[float, Quantity("", 0.7, 0.9, favourable="higher")]
    depth: TreatedDepth | None = None
    tip_level: Coordinate | None = None
    from_: Coordinate | None = Field(None, alias="from")
    to: Coordinate | None = None
    diameter: Annotated[float, Quantity("m", 0.2, 4)]
    centre: Centre
    walls: Walls | None = None
    tests: Annotated[tuple[CoreTest, ...], _ONE_OR_SEVERAL] = Field((), max_length=limits.CORES)

    @classmethod
    def conflicts(cls, entry: Entry, section: Data) -> Findings:
        """Yield the conflicts in the depth, the grid, the walls and the core tests."""
        columns = entry.fields
        diameter = columns.get("diameter")
        yield from super().conflicts(entry, section)
        yield from _centre_conflicts(f"{entry.path}.centre", part_of(columns, "centre"), diameter)
        yield from _wall_conflicts(f"{entry.path}.walls", part_of(columns, "walls"), diameter)
        for index, test in enumerate(items_of(columns, "tests")):
            # `exactly_one` passes over an empty part, but an empty test must still be refused.
            yield from exactly_one(f"{entry.path}.tests[{index}]", test or {"id": None}, "strength", "file")

    @classmethod
    def width_problems(cls, entry: Entry, extent: Span) -> Findings:
        """Require the walls of both sides to fit into the treated ground."""
        start, end = extent
        wall_width = part_of(entry.fields, "walls").get("width")
        yield from at_most(f"{entry.path}.walls.width", wall_width, (end - start) / 2, _HALF_THE_WIDTH)


def _centre_conflicts(path: str, centre: Data, diameter: float | None) -> Findings:
    yield from exactly_one(path, centre, "spacing", "area_ratio")
    is_square = centre.get("pattern") == "square"
    angle = centre.get("angle") or _EQUILATERAL_ANGLE
    if is_square:
        angle = _SQUARE_ANGLE
        if centre.get("angle") not in (None, _SQUARE_ANGLE):
            yield f"{path}.angle", _SQUARE_HAS_NO_ANGLE
    if centre.get("spacing"):
        yield from spacing_problems(f"{path}.spacing", _closest_centres(centre["spacing"], angle), diameter)
    if is_square:
        yield from at_most(f"{path}.area_ratio", centre.get("area_ratio"), _TOUCHING_AREA_RATIO, _TOUCHING)


def _closest_centres(spacing: float | tuple[float, float], angle: float) -> float:
    """Return the shortest side of the grid's triangle, whose third side follows from the law of cosines."""
    if isinstance(spacing, tuple):
        first, second = spacing
    else:
        first = second = spacing
    third = sqrt(first**2 + second**2 - 2 * first * second * cos(radians(angle)))
    return min(first, second, third)


def _wall_conflicts(path: str, walls: Data, diameter: float | None) -> Findings:
    yield from exactly_one(path, walls, "spacing", "area_ratio")
    if walls.get("spacing"):
        yield from spacing_problems(f"{path}.spacing", walls["spacing"], diameter)
