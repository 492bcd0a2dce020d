"""A replacement digs out the top of the soft ground and puts fill in its place."""

from typing import Annotated

from pydantic import Field

from kokoh.schemas.checks import Data, Findings
from kokoh.schemas.field_types import Coordinate
from kokoh.schemas.fields import Quantity, Slope
from kokoh.schemas.fill import Fill
from kokoh.schemas.lines import Polyline
from kokoh.schemas.shape import Shape
from kokoh.schemas.treatments.placement import PAST_THE_LAYERS, PlacedWorks, extent_of
from kokoh.schemas.treatments.works import Entry


class NewFill(Fill):
    """This fill takes the place of the ground that is dug out."""


class Replacement(PlacedWorks):
    """The ground under the embankment is dug out to a depth, and the excavation is filled."""

    depth: Annotated[float, Quantity("m", 0.1, 30)]
    from_: Coordinate | None = Field(None, alias="from")
    to: Coordinate | None = None
    side_slope: Annotated[float, Slope("", 0, 20)] | None = None
    fill: NewFill

    @classmethod
    def vertical_problems(cls, entry: Entry, shape: Shape, bottom: Polyline | None, section: Data) -> Findings:
        """Refuse an excavation that reaches the base of the lowest layer."""
        depth = entry.fields.get("depth")
        if depth is None or bottom is None:
            return
        x, ground_depth = (shape.ground - bottom).between(*extent_of(entry.fields, shape)).lowest_point
        if depth >= ground_depth:
            yield f"{entry.path}.depth", PAST_THE_LAYERS.format(x=x, end=ground_depth)
