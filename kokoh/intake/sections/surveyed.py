"""A section as a drawing or a survey gives it: lines in metres, and no soil."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, get_args

from kokoh.schemas.lines import Points

Role = Literal["ground", "design", "water", "centre"]
ROLES: tuple[Role, ...] = get_args(Role)
ROLE_WORDS: dict[Role, str] = {
    "water": r"\b(mat|gwl|muka ?air|water)\b",
    "centre": r"\b(cl|as|as jalan|cent(re|er) ?line)\b",
    "design": r"\b(rencana|design|desain|proposed|fgl|finished)\b",
    "ground": r"\b(tanah ?asli|e[kx]s?isting|ogl|mta|ground|asli|muka tanah)\b",
}
"""The first that fits a name gives its role."""


@dataclass(frozen=True)
class Surveyed:
    file: str
    station: float | None
    lines: Mapping[Role, Points]


@dataclass(frozen=True)
class Told:
    """What the user says of a drawing, where it does not say so itself."""

    layers: Mapping[str, Role] = field(default_factory=dict)
    unit: Literal["m", "cm", "mm"] | None = None
    exaggeration: float | None = None
    datum: float | Literal["drawn"] | None = None
    """The level of the ground at each centreline, or that y is the level."""
