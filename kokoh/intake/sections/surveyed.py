"""A drawing or a survey gives a section as lines in metres, with no soil."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, get_args

from kokoh.schemas.lines import Points

Role = Literal["ground", "design", "water", "centre"]
ROLES: tuple[Role, ...] = get_args(Role)
LINE_ROLES: tuple[Role, ...] = ("ground", "design", "water")
ROLE_WORDS: dict[Role, str] = {
    "water": r"\b(mat|gwl|muka ?air|(ground)?water(table)?)\b",
    "centre": r"\b(cl|as|as jalan|cent(re|er) ?line)\b",
    "design": r"\b(rencana|design|desain|proposed|fgl|finished)\b",
    "ground": r"\b(tanah ?asli|e[kx]s?isting|ogl|ngl|egl|mta|ground|asli|muka tanah)\b",
}
"""The first pattern that fits the name of a drawing layer or a column gives its role."""


def line_role(read_as: str | None) -> Role | None:
    """Return the line that an entry of an account is read as, if it is read as one."""
    return next((role for role in LINE_ROLES if role == read_as), None)


class SurveyPoint(NamedTuple):
    """A point of the line with this role has an offset and a level, in metres."""

    role: Role
    offset: float
    level: float


@dataclass(frozen=True)
class Surveyed:
    """A surveyed section has its lines by role, and remembers the file that it came from."""

    file: str
    station: float | None
    lines: Mapping[Role, Points]


@dataclass(frozen=True)
class Told:
    """The user tells these things of a drawing, where the drawing does not state them."""

    layers: Mapping[str, Role] = field(default_factory=dict)
    """This gives the roles of drawing layers by their names."""
    unit: Literal["m", "cm", "mm"] | None = None
    exaggeration: float | None = None
    """This is the vertical scale over the horizontal scale."""
    datum: float | Literal["drawn"] | None = None
    """This is the level of the ground at each centreline, or "drawn" if y is the level."""
