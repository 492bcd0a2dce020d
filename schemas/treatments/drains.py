"""Vertical drains shorten the path by which water leaves the soft ground."""

from math import pi
from typing import Annotated, ClassVar

from pydantic import Field

from kokoh.schemas.checks import Data, Findings, both_or_neither, exactly_one
from kokoh.schemas.field_types import Coordinate, Grid, TreatedDepth
from kokoh.schemas.fields import Quantity
from kokoh.schemas.treatments.placement import DeepWorks, spacing_problems
from kokoh.schemas.treatments.works import Entry


class Drains(DeepWorks):
    """Vertical drains stand in a grid. A band drain has a width and a thickness, and a round one has a diameter."""

    may_end_on_the_base: ClassVar[bool] = True

    pattern: Grid
    spacing: Annotated[float, Quantity("m", 0.3, 10)]
    depth: TreatedDepth | None = None
    tip_level: Coordinate | None = None
    from_: Coordinate | None = Field(None, alias="from")
    to: Coordinate | None = None
    width: Annotated[float, Quantity("m", 0.02, 0.5)] | None = None
    thickness: Annotated[float, Quantity("m", 0.001, 0.03)] | None = None
    diameter: Annotated[float, Quantity("m", 0.02, 1.5)] | None = None
    smear_ratio: Annotated[float, Quantity("", 1, 10, favourable="lower")] | None = None
    permeability_ratio: Annotated[float, Quantity("", 1, 20, favourable="lower")] | None = None
    discharge_capacity: (
        Annotated[float, Quantity("m³/year", 5, 100_000, thousands=True, favourable="higher")] | None
    ) = None

    @classmethod
    def conflicts(cls, entry: Entry, section: Data) -> Findings:
        """Yield the conflicts in the depth, the size, the smear zone and the spacing."""
        drains = entry.fields
        yield from super().conflicts(entry, section)
        yield from exactly_one(entry.path, drains, "width", "diameter")
        yield from both_or_neither(entry.path, drains, "width", "thickness")
        yield from both_or_neither(entry.path, drains, "smear_ratio", "permeability_ratio")
        if drains.get("spacing"):
            diameter = drains.get("diameter") or _band_diameter(drains)
            yield from spacing_problems(f"{entry.path}.spacing", drains["spacing"], diameter)


def _band_diameter(drains: Data) -> float:
    """Return the diameter of the circle that has the band's perimeter."""
    width = drains.get("width") or 0
    thickness = drains.get("thickness") or 0
    return 2 * (width + thickness) / pi
