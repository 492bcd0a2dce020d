"""The embankment and a replacement describe their fill with the same fields."""

from typing import Annotated

from kokoh.schemas.base import Model
from kokoh.schemas.field_types import Cohesion, FrictionAngle, Modulus, Permeability, Poisson
from kokoh.schemas.fields import Quantity


class Fill(Model):
    """The fill is the compacted soil of which the embankment is built."""

    unit_weight: Annotated[float, Quantity("kN/m³", 4, 26, favourable="lower")]
    friction_angle: FrictionAngle
    cohesion: Cohesion | None = None
    youngs_modulus: Modulus | None = None
    poisson_ratio: Poisson | None = None
    kv: Permeability | None = None
