"""What passes between the calculation and the rules, neither of which imports the other."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from kokoh.schemas.result import Value
from kokoh.schemas.rule import Parameter
from kokoh.schemas.text import Text

Changes = Mapping[str, float | bool | None]
"""By a value's id. None leaves an input out."""


@dataclass(frozen=True)
class Doubt:
    """A reason why a value may be too good. A rule set's caveat of the same kind says what follows."""

    kind: str
    paths: tuple[str, ...]
    instead: Mapping[str, Callable[[], "Fact"]]
    """Where it has these, it counts only if the check would not also pass on them."""


@dataclass(frozen=True)
class Fact:
    id: str
    value: float | str | bool | None
    shown_by: tuple[str, ...] = ()
    """The values of a result that show it."""
    doubts: tuple[Doubt, ...] = ()
    where: Text | None = None
    """The part of the section that governs."""
    detail: Text | None = None
    """Of a flag, for a rule's message."""
    gap: tuple[tuple[str, ...], Text | None] | None = None
    """Where it should exist but could not be had: the missing inputs, and any other reason."""


class Facts(Protocol):
    def fact(self, name: str) -> Fact: ...

    def repeated(self) -> "Facts":
        """The same under the fill as placed."""

    def reading(self, instead: Mapping[str, str]) -> "Facts":
        """With each value that is named taken from another."""

    def others(self, names: Iterable[str]) -> Sequence["Facts"]:
        """Other parts of the section in which those values differ, and must be judged too."""

    def each(self, item: str) -> Sequence["Facts"]:
        """The same, seen from each layer, sheet or zone."""

    def but(self, changes: Changes) -> "Facts":
        """Of the section with those values."""

    def seen_as(self, other: "Facts") -> "Facts":
        """From the same part of the section as the other."""

    def read_by(self, names: Iterable[str]) -> set[str]:
        """The ids of all that those values rest on."""

    def written(self, names: Iterable[str]) -> tuple[Value, ...]: ...

    def cited(self, names: Iterable[str]) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """The paths of the inputs among them, and the designer's evidence for those."""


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
