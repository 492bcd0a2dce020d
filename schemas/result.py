"""The result of a check. It is frozen, holds both languages, and is all that a report reads."""

from collections.abc import Iterable
from math import inf
from typing import Literal

from pydantic import Field

from kokoh.schemas.base import Model
from kokoh.schemas.site import SitePoint
from kokoh.schemas.submission import Submission, Topic
from kokoh.schemas.text import Text

Verdict = Literal["pass", "review", "incomplete", "fail"]
Status = Literal["not_applicable", "pass", "advisory", "review", "incomplete", "fail"]
Basis = Literal["text", "quoted", "secondary", "ruling"]
Line = tuple[tuple[float, float], ...]

SEVERITY: dict[Status, int] = {"not_applicable": 0, "pass": 1, "advisory": 2, "review": 3, "incomplete": 4, "fail": 5}


def verdict_of(statuses: Iterable[Status]) -> Verdict:
    present = set(statuses)
    worst_first: tuple[Verdict, ...] = ("fail", "incomplete", "review")
    return next((verdict for verdict in worst_first if verdict in present), "pass")


class Column(Model):
    symbol: str | Text
    unit: str = ""


class Table(Model):
    """The rows behind a value: slices, sublayers, pressures."""

    columns: tuple[Column, ...]
    rows: tuple[tuple[float | str | None, ...], ...]


class Value(Model):
    value: float | str | bool
    unit: str
    name: Text
    symbol: str
    source: str
    formula: str | None = None
    """In value ids, with `m_comp[1]` for `m_comp.1`; or the name of the method."""
    substitution: str | None = None
    inputs: tuple[str, ...] = ()
    path: str | None = None
    """Of an input, in the submission."""
    method: Text | None = None
    table: Table | None = None


class Remedy(Model):
    model_config = Model.model_config | {"populate_by_name": True}

    path: str
    from_: float | tuple[float, float] = Field(alias="from")
    to: float | tuple[float, float]
    name: Text
    unit: str
    material: float
    """Change in the layout's material, as a share of what it was. It orders the remedies."""


class Margin(Model):
    """How far one input can move before the check stops passing."""

    path: str
    name: Text
    symbol: str
    unit: str
    given: float
    limit: float | None
    """None where the check still passes at `searched_to`."""
    searched_to: float


class Support(Margin):
    """One of the few inputs on which a pass rests most. Its limit is an estimate."""

    check: str
    evidence: Text | None = None


class Doubt(Model):
    """An input outside its usual range, on which a pass depends."""

    id: str
    reason: Text
    paths: tuple[str, ...] = ()
    evidence: tuple[str, ...] = ()
    """What the designer cites for it."""


class Comparison(Model):
    """One inequality of a requirement."""

    expression: str
    provided: float | str | None
    comparison: str
    required: float | str | None
    unit: str
    utilisation: float | None
    alternative: bool = False
    """It may hold in place of those before it."""


class Check(Model):
    id: str
    status: Status
    title: Text
    topic: Topic | Literal["always"]
    clause: str
    basis: Basis
    rule_set: str
    provided: float | str | None = None
    required: float | str | None = None
    comparison: str | None = None
    unit: str = ""
    utilisation: float | None = None
    message: Text | None = None
    missing: tuple[str, ...] = ()
    values: tuple[str, ...] = ()
    """The ids of the values that it rests on."""
    comparisons: tuple[Comparison, ...] = ()
    parts: tuple["Check", ...] = ()
    """The checks that it repeats."""
    doubts: tuple[Doubt, ...] = ()
    cautious: tuple[Value, ...] = ()
    """Its values in the cautious twin, where that does not pass."""
    remedies: tuple[Remedy, ...] = ()
    remedy_note: Text | None = None
    margins: tuple[Margin, ...] = ()
    structural: bool = False
    """It weighs a demand against a capacity, so its utilisation tells how near the design is to failing."""

    @property
    def weight(self) -> float:
        return (self.utilisation or 0.0) if self.structural or self.status == "fail" else 0.0

    @property
    def is_collapse(self) -> bool:
        """It fails with no capacity left to divide by, as a block that overturns does."""
        is_weighed = self.structural or any(part.is_collapse for part in self.parts)
        return self.status == "fail" and self.utilisation is None and is_weighed

    @property
    def rank(self) -> tuple[int, float]:
        """Higher is worse: by status, then by utilisation, with a collapse above every figure."""
        return SEVERITY[self.status], inf if self.is_collapse else self.weight


class Claim(Model):
    id: str
    claimed: float | str
    computed: float | str | None
    agrees: bool
    changes_outcome: bool
    typed: str
    name: Text
    unit: str
    unsafe: bool | None = None
    """Whether it makes a check look better than it is. None where no check rests on it."""
    trail: tuple[str, ...] = ()
    """The ids from this claim back to the first claimed figure that differs."""


class Trial(Model):
    factor: float
    points: Line


class Zone(Model):
    """Treated ground. With a `spacing` it is a row of things that far apart, each `width` wide."""

    kind: str
    top: Line
    bottom: Line
    spacing: float | None = None
    width: float | None = None


class DrawnLoad(Model):
    start: float
    end: float
    pressure: float


class ParameterPlot(Model):
    """Points are a value and a depth."""

    field: str
    design: tuple[Line, ...]
    tests: Line


class Contour(Model):
    level: float
    lines: tuple[Line, ...]


class Elements(Model):
    """The pictures of the finite elements. Of a symmetric section, they show the left half."""

    deformed: tuple[Line, ...] = ()
    magnification: float = 1.0
    pressures: tuple[Contour, ...] = ()
    pressures_day: float = 0.0
    mechanism: tuple[Contour, ...] = ()
    """Triangles, by their share of the greatest shear strain."""
    slip: Line = ()


class PlatePlot(Model):
    """Against the day, but for Asaoka's pairs."""

    id: str
    readings: Line
    fill: Line = ()
    fit: Line = ()
    asaoka: Line = ()


class Drawing(Model):
    """The section as it was computed, and what else the figures need. Past its ends a line runs level."""

    outline: Line = ()
    surface: Line = ()
    """The ground before the work. A result of release 0.1 has only the outline."""
    bases: tuple[Line, ...] = ()
    water: Line = ()
    flood: float | None = None
    loads: tuple[DrawnLoad, ...] = ()
    zones: tuple[Zone, ...] = ()
    crack: float = 0.0
    trials: tuple[Trial, ...] = ()
    curves: dict[str, Line] = {}
    parameters: tuple[ParameterPlot, ...] = ()
    elements: Elements | None = None
    plates: tuple[PlatePlot, ...] = ()
    cores: Line = ()
    """Strength at 28 days, and depth."""


class Paving(Model):
    """Whether the measurements let the section be paved."""

    status: Status
    sentence: Text
    day: int | None = None
    """Where only waiting is needed."""


class SectionResult(Model):
    id: str
    verdict: Verdict
    station: float | None = None
    values: dict[str, Value]
    checks: tuple[Check, ...]
    surfaces: dict[str, Line]
    claims: tuple[Claim, ...] = ()
    conditions: tuple[Text, ...] = ()
    """What the verdict takes for granted."""
    rests_on: tuple[Support, ...] = ()
    notes: tuple[str, ...] = ()
    drawing: Drawing = Drawing()
    paving: Paving | None = None

    @property
    def governing(self) -> Check | None:
        """The worst check and, of equals, the one closest to its limit. Typical ranges do not govern."""
        deciding = [check for check in self.checks if check.status not in ("not_applicable", "advisory")]
        return max(deciding, key=lambda check: check.rank, default=None)


class Note(Model):
    kind: Literal["misprint", "ruling"]
    clause: str
    text: Text


class Scope(Model):
    partial: bool
    topics: tuple[Topic, ...]
    left_out: tuple[Topic, ...]


class Tool(Model):
    name: str
    version: str


class RuleSetVersion(Model):
    id: str
    title: Text
    edition: str
    sha256: str
    file: str | None = None
    """Of a rule set that was added to the built-in ones."""


class Unchecked(Model):
    clause: str
    subject: Text
    reason: Text


class Result(Model):
    format: Literal[1] = 1
    verdict: Verdict
    scope: Scope
    tool: Tool
    rule_sets: tuple[RuleSetVersion, ...]
    submission_sha256: str
    """Of the submission as understood, so the same in every file format."""
    values: dict[str, Value] = {}
    checks: tuple[Check, ...]
    sections: tuple[SectionResult, ...]
    notes: dict[str, Note] = {}
    unchecked: tuple[Unchecked, ...] = ()
    submission: Submission
    typed: dict[str, str] = {}
    """By path, each input that was converted, as it was typed."""
    logs: tuple[SitePoint, ...] = ()
    files: dict[str, str] = {}
    """The SHA-256 of each investigation file."""
    warnings: tuple[Text, ...] = ()

    def to_json(self) -> str:
        return self.model_dump_json() + "\n"
