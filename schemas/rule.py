"""A rule set: limits as data, each beside its clause."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, StrictBool, StringConstraints

from kokoh.schemas.base import Model
from kokoh.schemas.result import Basis, RuleSetVersion, Status, Unchecked
from kokoh.schemas.submission import Topic
from kokoh.schemas.text import Text


def _listed(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _as_text(value: object) -> object:
    return str(value) if isinstance(value, int | float) and not isinstance(value, bool) else value


Phrase = Annotated[
    str, BeforeValidator(_as_text), StringConstraints(strip_whitespace=True, min_length=1, max_length=500)
]
Identifier = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_.-]{0,79}$")]
Outcome = Literal["met", "unmet", "unknown"]
Lookup = float | dict[str, Any]
"""A number, or `{by: road_class, I: 20, II: 25, …}`. A row may be another such table."""


class Override(Model):
    """Another status, for some outcomes of the requirement, where a condition holds."""

    when: Phrase
    instead_of: Annotated[tuple[Outcome, ...], BeforeValidator(_listed)] = ("met",)
    status: Status
    message: Text
    settled_by: Text | None = None


class Guards(Model):
    """Other topics whose figures a rule guards, and that it therefore follows into a narrower scope."""

    topics: tuple[Topic, ...]
    when: Phrase | None = None


class Rule(Model):
    id: Identifier
    clause: Phrase
    basis: Basis
    topic: Topic | Literal["always"]
    title: Text
    level: Literal["section", "project"] = "section"
    when: Phrase | None = None
    require: Phrase | None = None
    limit: Lookup | None = None
    otherwise: Literal["fail", "review", "advisory"] = "fail"
    message: Text | None = None
    """Shown where the requirement is not met."""
    settled_by: Text | None = None
    """The evidence that would answer a `review`."""
    guards: Guards | None = None
    exceptions: tuple[Override, ...] = Field((), max_length=20)
    repeats: tuple[str, ...] = ()
    """Rules to judge again under the placed fill. Beside a requirement, only where that is not met."""
    instead: dict[str, str] = {}
    """Or to judge again with each of these values in place of another."""
    second_opinion: bool = False
    """It judges the design as submitted: no cautious twin repeats it, and no remedy is sized for it."""
    structural: bool = False


class Requirement(Model):
    """A limit that several rules or formulas share, and that an authority may raise."""

    clause: Phrase
    value: Lookup


class Parameter(Model):
    clause: Phrase
    value: Any


class Caveat(Model):
    """What becomes of a pass that rests on a value in doubt."""

    status: Literal["review", "incomplete"]
    message: Text
    settled_by: Text | None = None


class Range(Model):
    """Where an input is unusual, and the value that the section's cautious twin takes in its place."""

    id: Identifier
    each: Literal["layer", "sheet", "zone"] | None = None
    when: Annotated[tuple[Phrase, ...], BeforeValidator(_listed)] = Field(min_length=1, max_length=10)
    """All must hold. The later ones are computed only where the earlier do."""
    cautious: dict[str, StrictBool | Phrase | None] = Field(min_length=1, max_length=10)
    """By a value's id: arithmetic, true or false, or nothing for an input that is left out."""
    reason: Text
    """It follows “passes only because”. `{n}` is the number of the item, and `{cautious}` the first cautious value."""
    settled_by: Text


class Tolerance(Model):
    share: float = Field(gt=0, lt=0.5)
    values: tuple[str, ...]
    message: Text
    settled_by: Text | None = None


class RuleSet(Model):
    id: Phrase
    title: Text
    edition: Phrase
    parameters: dict[str, Parameter] = {}
    requirements: dict[str, Requirement] = {}
    caveats: dict[str, Caveat] = {}
    tolerances: tuple[Tolerance, ...] = ()
    ranges: tuple[Range, ...] = Field((), max_length=100)
    rules: tuple[Rule, ...] = Field((), max_length=300)
    unchecked: tuple[Unchecked, ...] = ()


class RuleListing(Model):
    """The rules in force, for people and programs to read."""

    rule_sets: tuple[RuleSetVersion, ...]
    rules: tuple[Rule, ...]
    requirements: dict[str, Requirement]
    ranges: tuple[Range, ...] = ()
    unchecked: tuple[Unchecked, ...]
