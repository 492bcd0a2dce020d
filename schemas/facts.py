"""What passes between the calculation and the rules, neither of which imports the other."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from kokoh.schemas.result import Value
from kokoh.schemas.rule import Parameter, Scenario
from kokoh.schemas.text import Text

Changes = Mapping[str, float | str | bool | None]
"""Each value's id is given a figure to take. None leaves an input out."""


@dataclass(frozen=True)
class ValueWarning:
    """A reason why a value may be too good. The rule set's caveat of the same kind says what follows."""

    kind: str
    paths: tuple[str, ...]
    """These are the inputs that would remove the warning."""


@dataclass(frozen=True)
class Doubt(ValueWarning):
    """A warning as release 0.2 gave it. A scenario now does what `instead` did, so Kokoh makes none of these."""

    instead: Mapping[str, object]


class Lack(NamedTuple):
    """Why a value that should exist could not be computed."""

    paths: tuple[str, ...]
    reason: Text | None


@dataclass(frozen=True)
class Fact:
    """One value, as a rule sees it."""

    id: str
    value: float | str | bool | None
    shown_by: tuple[str, ...] = ()
    """These values of a result show it. A flag is shown by the values that it was decided on."""
    warnings: tuple[ValueWarning, ...] = ()
    where: Text | None = None
    """This names the part of the section that governs."""
    detail: Text | None = None
    """A flag may give a detail for a rule's message."""
    lack: Lack | None = None
    band: tuple[float, float] | None = None
    """The true figure may lie anywhere in this range. It takes the place of the rule set's tolerance."""
    known_as: tuple[str, ...] = ()
    """A scenario may name the value by either of these: the id that declares it, or its group."""
    unit: str = ""

    @property
    def doubts(self) -> tuple[ValueWarning, ...]:
        """The name that release 0.2 gave the warnings."""
        return self.warnings

    @property
    def gap(self) -> Lack | None:
        """The name that release 0.2 gave the lack."""
        return self.lack


class Facts(Protocol):
    """The values of one section, or of the project. Each is computed when a rule first asks for it."""

    def fact(self, name: str) -> Fact:
        """Return the value with this id."""

    def each(self, item: str) -> Sequence["Facts"]:
        """Return the same facts as seen from each layer, reinforcement layer or zone."""

    def sides(self, names: Iterable[str]) -> Sequence["Facts"]:
        """Return the facts of each side of the road, if any of these values differs between the sides."""

    def under(self, scenario: Scenario) -> "Facts":
        """Return the same facts under a scenario, whether or not its conditions hold."""

    def changes(self, scenario: Scenario) -> Changes:
        """Return the figures that a scenario sets here."""

    def varied(self, changes: Changes) -> "Facts":
        """Return the facts of the section with those figures."""

    def seen_as(self, other: "Facts") -> "Facts":
        """Return these facts on the same side, and under the same scenarios, as the other."""

    def read_by(self, names: Iterable[str]) -> set[str]:
        """Return the ids of all that those values rest on."""

    def written(self, names: Iterable[str]) -> tuple[Value, ...]:
        """Return those values as a result holds them."""

    def input_paths(self, names: Iterable[str]) -> tuple[str, ...]:
        """Return the path in the submission of each input among those values."""

    def evidence_for(self, paths: Iterable[str]) -> tuple[str, ...]:
        """Return what the designer cites for those inputs."""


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
    scenarios: Mapping[str, Scenario] = field(default_factory=dict)
    """These are the scenarios whose ids are suffixes, in the order in which the suffixes are written."""
