"""A zone is a part of the embankment that is built of another material, such as foam mortar or EPS."""

from typing import Annotated, Literal

from pydantic import Field

from kokoh.schemas.checks import Data, Findings, are_known
from kokoh.schemas.field_types import Cohesion, Coordinate, FrictionAngle, Name
from kokoh.schemas.fields import Choice, Quantity
from kokoh.schemas.lines import LENGTH_TOLERANCE, Polyline
from kokoh.schemas.shape import Shape, overlap
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.placement import PlacedWorks, extent_of, is_readable, is_under_fill, outside_the_fill
from kokoh.schemas.treatments.works import Entry

ZoneKind = Literal["soil", "foam_mortar", "eps"]

_SMALLEST_AREA = 0.01
"""A zone that holds fewer square metres of the fill than this lies outside it."""

_UPSIDE_DOWN = Text("The top must be above the base. Raise it.", "Puncak harus di atas dasarnya. Naikkan.")
_OVERLAP = Text("It overlaps zone {n}. Part them.", "Bagian ini tumpang tindih dengan zona {n}. Pisahkan.")


class FillZone(PlacedWorks):
    """A zone replaces the embankment's fill between two levels."""

    name: Name | None = None
    kind: Annotated[ZoneKind, Choice.of(ZoneKind)]
    base: Coordinate
    top: Coordinate
    from_: Coordinate | None = Field(None, alias="from")
    to: Coordinate | None = None
    unit_weight: Annotated[float, Quantity("kN/m³", 0.1, 26, favourable="either")]
    friction_angle: FrictionAngle | None = None
    cohesion: Cohesion | None = None
    compressive_strength: Annotated[float, Quantity("kPa", 10, 50_000, thousands=True, favourable="higher")] | None = (
        None
    )

    @classmethod
    def conflicts(cls, entry: Entry, section: Data) -> Findings:
        """Require the top to be above the base."""
        if are_known(entry.fields, "base", "top") and not _has_height(entry.fields):
            yield f"{entry.path}.top", _UPSIDE_DOWN

    @classmethod
    def vertical_problems(cls, entry: Entry, shape: Shape, bottom: Polyline | None, section: Data) -> Findings:
        """Refuse a zone that holds none of the fill, or that overlaps an earlier zone."""
        zone = entry.fields
        if not _has_height(zone):
            return
        top, base = shape.zone(zone["base"], zone["top"])
        if (top - base).area(*extent_of(zone, shape)) < _SMALLEST_AREA:
            yield f"{entry.path}.base", outside_the_fill(shape)
        earlier_zones = [earlier for earlier in entry.earlier if _has_a_place(earlier, shape)]
        for number, earlier in enumerate(earlier_zones, 1):
            if _zones_overlap(zone, earlier, shape):
                yield f"{entry.path}.base", _OVERLAP.format(n=number)


def _has_height(zone: Data) -> bool:
    return are_known(zone, "base", "top") and zone["top"] > zone["base"]


def _has_a_place(zone: Data, shape: Shape) -> bool:
    return is_readable(zone) and _has_height(zone) and is_under_fill(zone, shape)


def _zones_overlap(first: Data, second: Data, shape: Shape) -> bool:
    width = overlap(extent_of(first, shape), extent_of(second, shape))
    height = overlap((first["base"], first["top"]), (second["base"], second["top"]))
    return width > LENGTH_TOLERANCE and height > LENGTH_TOLERANCE
