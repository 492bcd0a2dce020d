"""One section being calculated: its inputs, its sheet, and the parts that are done."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, TypeVar

from pydantic import BaseModel

from kokoh.calc.embankment import Body
from kokoh.calc.expression import Expr, Gap, GapError
from kokoh.calc.ground import Profile
from kokoh.calc.sheet import Sheet
from kokoh.calc.slope.searches import Searches
from kokoh.schemas.facts import Criteria
from kokoh.schemas.problems import path_of
from kokoh.schemas.result import Line, Trial
from kokoh.schemas.site import SitePoint
from kokoh.schemas.submission import Project, Section, Topic
from kokoh.schemas.text import Text
from kokoh.schemas.walk import plain_leaves

T = TypeVar("T")
_STATED = Text("As stated there", "Sesuai ketentuan")


@dataclass(frozen=True)
class Setting:
    """What all the sections of a submission share."""

    project: Project
    criteria: Criteria
    topics: tuple[Topic, ...]
    points: Sequence[SitePoint] = ()


@dataclass
class Job:
    setting: Setting
    section: Section
    path: str
    searches: Searches
    informative: bool = True
    """Whether to compute the figures that no check rests on."""
    sheet: Sheet = field(default_factory=Sheet)
    surfaces: dict[str, Line] = field(default_factory=dict)
    curves: dict[str, Line] = field(default_factory=dict)
    trials: tuple[Trial, ...] = ()
    done: dict[object, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.ground = Profile(self.section.ground, f"{self.path}.ground")
        self.body = Body(self.section.embankment)
        self.tips = self.section.columns.depth if self.section.columns else 0.0

    def parameter(self, name: str) -> Any:
        return self.setting.criteria.parameters[name].value

    def cite(self, name: str) -> str:
        return self.setting.criteria.parameters[name].clause

    def constant(self, name: str, value_id: str | None = None) -> Expr:
        """A number from the rule sets, entered on the sheet with its clause."""
        return self.sheet.record(value_id or name, self.parameter(name), self.cite(name), _STATED)


def once(part: Callable[[Job], T]) -> Callable[[Job], T]:
    """A part of the calculation that others may ask for in any order. It runs the first time."""

    @wraps(part)
    def remembered(job: Job) -> T:
        if part not in job.done:
            try:
                job.done[part] = part(job)
            except GapError as error:
                job.done[part] = error.gap
        outcome: T | Gap = job.done[part]
        if isinstance(outcome, Gap):
            raise GapError(outcome)
        return outcome

    return remembered


def enter_inputs(sheet: Sheet, model: BaseModel, path: str, suffix: str = "") -> None:
    """Each input that has an id. One that is left out becomes a gap that names it."""
    for location, slot in plain_leaves(type(model)):
        if slot.label.value_id:
            value: Any = model
            for step in location:
                value = getattr(value, str(step), None)
            sheet.given(slot.label.value_id + suffix, value, f"{path}.{path_of(location)}")
