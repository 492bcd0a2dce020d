"""Stone columns stiffen, strengthen and drain the soft ground."""

from typing import Annotated, ClassVar

from pydantic import Field

from kokoh.schemas.checks import Data, Findings, are_known, at_most, both_or_neither
from kokoh.schemas.field_types import Coordinate, Grid, Permeability, TreatedDepth
from kokoh.schemas.fields import Quantity
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.placement import DeepWorks, spacing_problems
from kokoh.schemas.treatments.works import Entry

_WHOLE_CELL = Text("the spacing over the diameter", "spasi dibagi diameter")


class StoneColumns(DeepWorks):
    """Columns of compacted crushed stone stand in a grid."""

    may_end_on_the_base: ClassVar[bool] = True

    pattern: Grid
    spacing: Annotated[float, Quantity("m", 0.5, 10)]
    diameter: Annotated[float, Quantity("m", 0.3, 2)]
    depth: TreatedDepth | None = None
    tip_level: Coordinate | None = None
    from_: Coordinate | None = Field(None, alias="from")
    to: Coordinate | None = None
    friction_angle: Annotated[float, Quantity("°", 25, 55, favourable="higher")]
    unit_weight: Annotated[float, Quantity("kN/m³", 12, 26, favourable="either")] | None = None
    stress_ratio: Annotated[float, Quantity("", 1, 5, favourable="either")] | None = None
    smear_ratio: Annotated[float, Quantity("", 1, 10, favourable="lower")] | None = None
    permeability_ratio: Annotated[float, Quantity("", 1, 20, favourable="lower")] | None = None
    permeability: Permeability | None = None

    @classmethod
    def conflicts(cls, entry: Entry, section: Data) -> Findings:
        """Yield the conflicts in the depth, the spacing and the smear zone."""
        columns = entry.fields
        yield from super().conflicts(entry, section)
        yield from both_or_neither(entry.path, columns, "smear_ratio", "permeability_ratio")
        if are_known(columns, "spacing", "diameter"):
            yield from spacing_problems(f"{entry.path}.spacing", columns["spacing"], columns["diameter"])
            widest_smear = round(max(columns["spacing"] / columns["diameter"], 1.0), 3)
            yield from at_most(f"{entry.path}.smear_ratio", columns.get("smear_ratio"), widest_smear, _WHOLE_CELL)
