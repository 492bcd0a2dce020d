"""These annotated types are the fields that several of a submission's models have in common."""

from dataclasses import replace
from typing import Annotated, Literal

from kokoh.schemas.fields import COORDINATE, Choice, Quantity, Several, Station, Words

Pattern = Literal["square", "triangular"]

Name = Annotated[str, Words()]
Chainage = Annotated[float, Station("m", -100_000, 5_000_000)]
Day = Annotated[float, Quantity("days", 0, 20_000)]
Height = Annotated[float, Quantity("m", 0.1, 60)]
TreatedDepth = Annotated[float, Quantity("m", 0.5, 100)]
Crack = Annotated[float, Quantity("m", 0, 30, favourable="either")]
SettlementLimit = Annotated[float, Quantity("m", 0.001, 5, favourable="higher")]
Grid = Annotated[Pattern, Choice.of(Pattern)]

Coordinate = Annotated[float, COORDINATE]
Coordinates = Annotated[tuple[float, float], Several(COORDINATE, fewest=2, most=2)]
ASSUMED_COORDINATE = replace(COORDINATE, favourable="either")
"""The designer assumes this coordinate, so a change either way may help the design to pass."""
Assumed = Annotated[float, ASSUMED_COORDINATE]

FrictionAngle = Annotated[float, Quantity("°", 0, 55, favourable="higher")]
Cohesion = Annotated[float, Quantity("kPa", 0, 2000, favourable="higher")]
Coefficient = Annotated[float, Quantity("m²/year", 0.01, 10_000, favourable="higher")]
Modulus = Annotated[float, Quantity("kPa", 50, 1_000_000, thousands=True, favourable="higher")]
Poisson = Annotated[float, Quantity("", 0, 0.49, favourable="higher")]
Permeability = Annotated[float, Quantity("m/s", 1e-13, 0.1, favourable="higher")]
