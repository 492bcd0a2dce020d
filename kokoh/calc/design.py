"""What is being calculated. Whatever is read from it goes on the sheet, so no input can be left out of a trace."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, cast

from pydantic import BaseModel

from kokoh.calc.axes import LAYER, LOAD, PLATE, REINFORCEMENT, STAGE, ZONE
from kokoh.calc.slope.searches import Searches
from kokoh.calc.tracing.calculation import Axis, Calculation, Derivation, Entry, intermediate
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.calc.tracing.values import DECLARED, About, Flag, Formula, Number, Value, ValueGroup, Word
from kokoh.schemas.catalogue import read_catalogue
from kokoh.schemas.facts import Criteria
from kokoh.schemas.fields import Choice, Line, Several, Words, YesNo
from kokoh.schemas.measurements import Measured
from kokoh.schemas.problems import Location, path_of
from kokoh.schemas.result import Note
from kokoh.schemas.site import SitePoint
from kokoh.schemas.submission import Project, Section, Topic
from kokoh.schemas.text import Text
from kokoh.schemas.walk import Slot, slots

if TYPE_CHECKING:
    from kokoh.calc.treatments.protocol import Treatment

NOTES = {
    key: Note(kind=kind, clause=clause, text=Text(english, indonesian))
    for key, (kind, clause, english, indonesian) in read_catalogue(__file__, "notes.yaml").items()
}
_LISTS = {"layers": LAYER, "stages": STAGE, "loads": LOAD, "reinforcement": REINFORCEMENT, "zones": ZONE}
_STATED = Text("As stated there", "Sesuai ketentuan")


@dataclass(frozen=True)
class Setting:
    """What all the sections of a submission share."""

    project: Project
    criteria: Criteria
    topics: tuple[Topic, ...]
    points: Sequence[SitePoint] = ()
    stations: Sequence[float | None] = ()
    """Of all its sections."""
    measured: Measured = field(default_factory=Measured)
    """Of the one that is calculated."""


@dataclass(frozen=True)
class Design:
    setting: Setting
    sections: Sequence[Section]
    """One, unless it is the project as a whole that is calculated."""
    index: int
    searches: Searches
    treatments: Sequence["Treatment"]
    """All that exist, whether or not this section uses them."""

    @property
    def path(self) -> str:
        return f"sections[{self.index}]"


def design(calc: Calculation) -> Design:
    subject: Design = calc.ledger.subject
    return subject


def counts(calc: Calculation) -> dict[Axis, int]:
    """Of the items in each of the section's lists."""
    own = design(calc).sections[0]
    holders = own, own.ground, own.embankment
    sizes = {axis: sum(len(getattr(one, key, ())) for one in holders) for key, axis in _LISTS.items()}
    return sizes | {PLATE: len(design(calc).setting.measured.records)}


def parameter(calc: Calculation, name: str) -> Any:
    return design(calc).setting.criteria.parameters[name].value


def cite(calc: Calculation, name: str) -> str:
    return design(calc).setting.criteria.parameters[name].clause


def constant(calc: Calculation, name: str) -> Derivation:
    """A number from the rule sets, with its clause."""
    return Derivation(parameter(calc, name), _STATED, source=cite(calc, name))


def note(calc: Calculation, *note_ids: str) -> None:
    """Misprints and rulings that touched these figures."""
    calc.note(*(key for key in note_ids if NOTES[key]))


class _Watched:
    """Stands in for a part of the submission, and notes each field that is read."""

    def __init__(self, calc: Calculation, model: BaseModel) -> None:
        self._sheet, self._model, self._fields = calc, model, dict[str, tuple[Any, Entry | None]]()

    def __getattr__(self, attribute: str) -> Any:
        if attribute not in self._fields:
            self._fields[attribute] = self._first_read(attribute)
        value, entry = self._fields[attribute]
        if entry:
            self._sheet.ledger.open[-1].reads[entry] = None
        return value

    def _first_read(self, attribute: str) -> tuple[Any, Entry | None]:
        value, slot = getattr(self._model, attribute), slots(type(self._model))[attribute.removesuffix("_")]
        if value is not None and slot.key in _LISTS:
            places = (self._sheet.at(_LISTS[slot.key], number) for number in range(1, len(value) + 1))
            return tuple(map(_Watched, places, value)), None
        if isinstance(value, BaseModel):
            return _Watched(self._sheet, value), None
        declared = DECLARED.get(slot.label.value_id or "")
        if value is None and declared and isinstance(declared.compute, Input) and declared.compute.is_derived:
            entry = self._sheet.entry(declared)
            return (entry.outcome, entry) if entry.is_known else (None, None)
        return value, self._sheet.entry(declared) if declared and value is not None else None


@intermediate()
def section(calc: Calculation) -> Section:
    return cast(Section, _Watched(calc, design(calc).sections[0]))


@intermediate()
def project(calc: Calculation) -> Project:
    return cast(Project, _Watched(calc, design(calc).setting.project))


class Input:
    """Reads one field of the submission. A field that is left out is a gap that names it, unless it has a default."""

    def __init__(self, location: Location) -> None:
        self.location = location
        self.default: Formula | None = None
        self.is_derived = False

    def location_at(self, calc: Calculation) -> Location:
        steps = ((key, calc.number(_LISTS[str(key)]) - 1) if key in _LISTS else (key,) for key in self.location)
        location = tuple(one for pair in steps for one in pair)
        return location if location[0] == "project" else ("sections", design(calc).index, *location)

    def given(self, calc: Calculation) -> Any:
        in_project = self.location[0] == "project"
        value: Any = design(calc).setting.project if in_project else design(calc).sections[0]
        for key in self.location_at(calc)[1 if in_project else 2 :]:
            if value is None or (isinstance(key, int) and key >= len(value)):
                return None
            value = value[key] if isinstance(key, int) else _field(value, key)
        return value

    def __call__(self, calc: Calculation) -> Any:
        location, value = self.location_at(calc), self.given(calc)
        if value is not None:
            return Derivation(_as_text(value) if isinstance(value, tuple) else value, path=path_of(location))
        if self.default and (found := self.default(calc)) is not None:
            return found
        raise MissingError(Missing((path_of(location),)))


def _field(model: BaseModel, key: str) -> Any:
    return getattr(model, slots(type(model))[key].attribute)


def _as_text(figures: tuple[Any, ...]) -> str:
    return "; ".join(f"{one[0]:.10g} {one[1]:.10g}" if isinstance(one, tuple) else f"{one:.10g}" for one in figures)


def default_of(value: Value[Any], source: str, is_derived: bool = False) -> Callable[[Formula], Formula]:
    """Declares what an input is where it is left out. One that `is_derived` from others then reads as if given."""

    def declare(formula: Formula) -> Formula:
        assert isinstance(value.compute, Input)
        value.compute.is_derived = is_derived
        value.compute.default, value.about = formula, replace(value.about, source=source)
        return formula

    return declare


def declare_inputs(
    model: type[BaseModel], at: Location, groups: dict[str, ValueGroup], per: tuple[Axis, ...] = ()
) -> None:
    """Each field that has an id in `schemas/labels.yaml`, in the chapter of the innermost part that has one."""
    for key, slot in slots(model).items():
        if slot.model and (key in _LISTS or not slot.repeated):
            declare_inputs(slot.model, (*at, key), groups, (_LISTS[key],) if key in _LISTS else per)
        elif slot.label.value_id:
            group = next(groups[str(part)] for part in (*reversed(at), "") if part in groups)
            choices = slot.kind.choices if isinstance(slot.kind, Choice) else ()
            about = About(slot.label.name, slot.label.symbol, slot.unit, "input", not per, choices)
            _kind_of(slot)(slot.label.value_id, Input((*at, key)), per, group, about)


def _kind_of(slot: Slot) -> type[Value[Any]]:
    if isinstance(slot.kind, YesNo):
        return Flag
    is_text = isinstance(slot.kind, Choice | Words | Several) or (isinstance(slot.kind, Line) and not slot.quantity)
    return Word if is_text else Number
