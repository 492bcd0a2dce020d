"""What passes between the calculation and the rules, neither of which imports the other."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from kokoh.schemas.rule import Parameter
from kokoh.schemas.text import Text


@dataclass(frozen=True)
class Flag:
    holds: bool
    because: tuple[str, ...] = ()
    """The values that show why."""
    detail: Text | None = None


@dataclass(frozen=True)
class Doubt:
    """A reason why some values may be too good. A rule set's caveat of the same kind says what follows."""

    kind: str
    on: tuple[str, ...]
    instead: Mapping[str, str]
    paths: tuple[str, ...]


@dataclass(frozen=True)
class Facts:
    values: Mapping[str, float | str | bool]
    gaps: Mapping[str, tuple[tuple[str, ...], Text | None]] = field(default_factory=dict)
    """For each value that could not be had: the missing inputs, and any other reason."""
    flags: Mapping[str, Flag] = field(default_factory=dict)
    doubts: tuple[Doubt, ...] = ()


@dataclass(frozen=True)
class Required:
    """A requirement as it follows from the project. `value` is None while one of `inputs` is missing."""

    value: float | None
    clause: str
    inputs: tuple[str, ...]


@dataclass(frozen=True)
class Criteria:
    """What the calculation takes from the rule sets."""

    parameters: Mapping[str, Parameter]
    requirements: Mapping[str, Required]
