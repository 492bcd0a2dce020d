"""Reads the submission into a calculation. Each field that is read enters the trace, so no input can be left out."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, cast

from pydantic import BaseModel

from kokoh.calc.axes import LAYER, LOAD, PILES, PLATE, REINFORCEMENT, STAGE, WALL, ZONE
from kokoh.calc.design import design
from kokoh.calc.tracing.calculation import Axis, Calculation, Derivation, Entry, Node, intermediate
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.calc.tracing.values import DECLARED, About, Flag, Formula, Number, Value, ValueGroup, Word
from kokoh.schemas.fields import Choice, Line, Several, Words, YesNo
from kokoh.schemas.filling import is_finished_apart, stages_of
from kokoh.schemas.problems import Location
from kokoh.schemas.submission import Project, Section
from kokoh.schemas.walk import Slot, slot_at, slots

_LISTS = {
    "layers": LAYER,
    "stages": STAGE,
    "loads": LOAD,
    "reinforcement": REINFORCEMENT,
    "zones": ZONE,
    "piles": PILES,
    "retaining_walls": WALL,
}
"""Each list of a section numbers its values along an axis."""


def counts(calc: Calculation) -> dict[Axis, int]:
    """Return the number of items in each of the section's lists."""
    submitted = design(calc).section
    holders = (submitted, submitted.ground, submitted.embankment)
    sizes = {axis: sum(len(getattr(holder, key, ())) for holder in holders) for key, axis in _LISTS.items()}
    sizes[STAGE] = len(stages_of(submitted.embankment)) + is_finished_apart(submitted.embankment)
    return sizes | {PLATE: len(design(calc).setting.measured.records)}


class Input:
    """The formula of an input. A field that is left out is a missing value that names it, unless it has a default."""

    def __init__(self, location: Location) -> None:
        self.location = location
        self.default: Formula | None = None
        self.is_derived = False

    def location_at(self, calc: Calculation) -> Location:
        """Return the field's location in its section or project, for the layer or stage that the calculation is at."""
        steps: list[str | int] = []
        for key in self.location:
            steps.append(key)
            if key in _LISTS:
                steps.append(calc.number(_LISTS[str(key)]) - 1)
        return tuple(steps)

    def submitted(self, calc: Calculation) -> Any:
        """Return what the field holds, or None if it was left out."""
        holder: Any = design(calc).section
        location = self.location_at(calc)
        if location[0] == "project":
            holder, location = design(calc).setting.project, location[1:]
        for key in location:
            if holder is None or (isinstance(key, int) and key >= len(holder)):
                return None
            holder = holder[key] if isinstance(key, int) else _field(holder, key)
        return holder

    def __call__(self, calc: Calculation) -> Any:
        value = self.submitted(calc)
        path = design(calc).path_to(self.location_at(calc))
        if isinstance(value, tuple):
            value = "; ".join(map(_as_text, value))
        if value is not None:
            return Derivation(value, path=path)
        default = self.default and self.default(calc)
        if default is None:
            raise MissingError(Missing((path,)))
        return default


def _field(model: BaseModel, key: str) -> Any:
    return getattr(model, slots(type(model))[key].attribute)


def _as_text(item: Any) -> str:
    if isinstance(item, tuple):
        return " ".join(map(_as_text, item))
    return f"{item:.10g}"


def input_of(node: Node[Any] | None) -> Input | None:
    """Return the reader of a value's field, or None if the value is not an input."""
    if node is not None and isinstance(node.compute, Input):
        return node.compute
    return None


def slot_of(location: Location) -> Slot | None:
    """Return the schema's field at a location in the section or the project."""
    if location[0] == "project":
        return slot_at(Project, location[1:])
    return slot_at(Section, location)


def default_of(value: Value[Any], source: str, is_derived: bool = False) -> Callable[[Formula], Formula]:
    """Declare what an input is where it is left out. One that `is_derived` from others then reads as if given."""

    def declare(formula: Formula) -> Formula:
        reader = input_of(value)
        assert reader is not None
        reader.default = formula
        reader.is_derived = is_derived
        value.about = replace(value.about, source=source)
        return formula

    return declare


def declare_inputs(
    model: type[BaseModel], at: Location, groups: dict[str, ValueGroup], per: tuple[Axis, ...] = ()
) -> None:
    """Declare a value for each field that `schemas/labels.yaml` gives an id.

    It joins the group of the innermost part that has one in `groups`, or else the group under the empty key.
    """
    for key, slot in slots(model).items():
        if slot.model and key in _LISTS:
            declare_inputs(slot.model, (*at, key), groups, (_LISTS[key],))
        elif slot.model and not slot.repeated:
            declare_inputs(slot.model, (*at, key), groups, per)
        elif slot.label.value_id:
            group = next(groups[str(part)] for part in (*reversed(at), "") if part in groups)
            choices = slot.kind.choices if isinstance(slot.kind, Choice) else ()
            about = About(slot.label.name, slot.label.symbol, slot.unit, "input", bare=not per, choices=choices)
            _kind_of(slot)(slot.label.value_id, Input((*at, key)), per, group, about)


def _kind_of(slot: Slot) -> type[Value[Any]]:
    if isinstance(slot.kind, YesNo):
        return Flag
    if isinstance(slot.kind, Choice | Words | Several) or (isinstance(slot.kind, Line) and not slot.quantity):
        return Word
    return Number


class _Watched:
    """Stands in for a part of the submission, and traces each field that is read."""

    def __init__(self, calc: Calculation, model: BaseModel) -> None:
        self._calc = calc
        self._model = model
        self._fields: dict[str, tuple[Any, Entry | None]] = {}

    def __getattr__(self, attribute: str) -> Any:
        if attribute not in self._fields:
            self._fields[attribute] = self._first_read(attribute)
        value, entry = self._fields[attribute]
        if entry:
            self._calc.trace(entry)
        return value

    def _first_read(self, attribute: str) -> tuple[Any, Entry | None]:
        """Return the field's value, and the entry that stands for it in a trace."""
        value = getattr(self._model, attribute)
        slot = slots(type(self._model))[attribute.removesuffix("_")]
        if value is not None and slot.key in _LISTS:
            axis = _LISTS[slot.key]
            return tuple(_Watched(self._calc.at(axis, number), item) for number, item in enumerate(value, 1)), None
        if isinstance(value, BaseModel):
            return _Watched(self._calc, value), None
        declared = DECLARED.get(slot.label.value_id or "")
        reader = input_of(declared)
        if declared is None or reader is None:
            return value, None
        if value is not None:
            return value, self._calc.entry(declared)
        if not reader.is_derived:
            return None, None
        derived = self._calc.entry(declared)
        if derived.is_known:
            return derived.outcome, derived
        self._calc.trace(derived)
        return None, None


@intermediate()
def section(calc: Calculation) -> Section:
    """The section, whose fields are traced as they are read."""
    return cast(Section, _Watched(calc, design(calc).section))


@intermediate()
def project(calc: Calculation) -> Project:
    """The project, whose fields are traced as they are read."""
    return cast(Project, _Watched(calc, design(calc).setting.project))
