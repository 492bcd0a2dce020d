"""The form for one section. Each input is named by its path in a submission."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup
from pydantic import BaseModel

from kokoh.calc.drawing import drawing_of
from kokoh.checker import prepare
from kokoh.intake.writing import starter
from kokoh.reports.figures import cross_section
from kokoh.reports.wording import Wording
from kokoh.schemas import limits
from kokoh.schemas.fields import Choice, Line, Words
from kokoh.schemas.problems import InputError, Location, location_of, path_of
from kokoh.schemas.submission import FillZone, Geosynthetic, Layer, Load, Point, Project, Section, Stage, Submission
from kokoh.schemas.text import Language, Text
from kokoh.schemas.walk import Slot, plain_leaves, put, slots, value_at

SECTION: Location = ("sections", 0)
_NOT_IN_THE_FORM = ("files", "tested", "correlated")
_USUAL_FOR_A_LAYER = (
    "name",
    "soil",
    "thickness",
    "base",
    "unit_weight",
    "undrained_strength",
    "friction_angle",
    "constrained_modulus",
    "cv",
)
LISTS: dict[Location, tuple[type[BaseModel], int]] = {
    (*SECTION, "ground", "layers"): (Layer, limits.LAYERS),
    (*SECTION, "embankment", "stages"): (Stage, limits.STAGES),
    (*SECTION, "embankment", "zones"): (FillZone, limits.ZONES),
    (*SECTION, "reinforcement"): (Geosynthetic, limits.SHEETS),
    (*SECTION, "loads"): (Load, limits.LOADS),
    ("project", "investigation", "points"): (Point, 50),
}


@dataclass(frozen=True)
class Input:
    path: str
    slot: Slot
    value: str

    @property
    def choices(self) -> tuple[str, ...]:
        kind = self.slot.kind
        return kind.choices if isinstance(kind, Choice) else kind.known if isinstance(kind, Words) else ()

    @property
    def is_usual(self) -> bool:
        return ".layers[" not in self.path or self.slot.key in _USUAL_FOR_A_LAYER


class DesignForm:
    def __init__(self, typed: Mapping[str, str]) -> None:
        self.typed = dict(typed)
        self.rows = {at: self._count(at, most) for at, (_, most) in LISTS.items()}

    @classmethod
    def filled(cls, data: dict[str, Any], language: Language) -> "DesignForm":
        form, wording = cls({}), Wording(language)
        form.rows = {at: len(value_at(data, at) or ()) for at in LISTS}
        for field in form.inputs():
            value = value_at(data, location_of(field.path))
            if isinstance(field.slot.kind, Line) and isinstance(value, list):
                form.typed[field.path] = "; ".join(f"{x:.10g} {y:.10g}" for x, y in value)
            elif value is not None:
                is_kept = isinstance(value, str) or field.choices
                form.typed[field.path] = (
                    str(value).replace("True", "true") if is_kept else wording.value(value, digits=12).replace("−", "-")
                )
        return form

    @classmethod
    def example(cls, language: Language) -> "DesignForm":
        return cls.filled(starter(language), language)

    def _count(self, at: Location, most: int) -> int:
        prefix = path_of(at)
        return next(
            (count for count in range(most) if not any(key.startswith(f"{prefix}[{count}]") for key in self.typed)),
            most,
        )

    def act(self, action: str) -> None:
        """`add PATH` gives a list another row; `remove PATH[n]` takes one out."""
        verb, _, path = action.partition(" ")
        at = location_of(path)
        if verb == "add" and at in LISTS:
            self.rows[at] = min(self.rows[at] + 1, LISTS[at][1])
        elif verb == "remove" and at[:-1] in LISTS and isinstance(index := at[-1], int) and index < self.rows[at[:-1]]:
            rows = self.list_rows(at[:-1])
            for upper, lower in zip(rows[index:], rows[index + 1 :], strict=False):
                self.typed |= {to.path: from_.value for to, from_ in zip(upper, lower, strict=True)}
            self.rows[at[:-1]] -= 1

    def _inputs(self, model: type[BaseModel], at: Location) -> list[Input]:
        leaves = (
            (path_of(location), slot) for location, slot in plain_leaves(model, at) if slot.key not in _NOT_IN_THE_FORM
        )
        return [Input(path, slot, self.typed.get(path, "")) for path, slot in leaves]

    def list_rows(self, at: Location) -> list[list[Input]]:
        return [self._inputs(LISTS[at][0], (*at, index)) for index in range(self.rows[at])]

    def groups(self) -> list[tuple[Text, list[Input], list[Location]]]:
        """Each with its title, its inputs and its lists."""
        groups: list[tuple[Text, list[Input], list[Location]]] = []
        for model, at, title in (
            (Project, ("project",), slots(Submission)["project"].label.name),
            (Section, SECTION, slots(Section)["id"].label.name),
        ):
            inputs, parts = (
                self._inputs(model, at),
                {key: slot for key, slot in slots(model).items() if slot.model and key != "slip_surface"},
            )
            groups.append((title, [field for field in inputs if len(location_of(field.path)) == len(at) + 1], []))
            for key, slot in parts.items():
                inside = [field for field in inputs if location_of(field.path)[len(at)] == key]
                groups.append(
                    (slot.label.name, inside, [where for where in LISTS if where[: len(at) + 1] == (*at, key)])
                )
        return groups

    def inputs(self) -> list[Input]:
        return [
            field
            for _, inputs, lists in self.groups()
            for field in (*inputs, *(f for at in lists for row in self.list_rows(at) for f in row))
        ]

    def data(self) -> dict[str, Any]:
        """As a submission. A box left empty is a key left out."""
        data: dict[str, Any] = {"format": 1, "project": {}, "sections": [{"ground": {}}]}
        for at, count in self.rows.items():
            if count:
                put(data, at, [{} for _ in range(count)])
        for field in self.inputs():
            if field.value.strip():
                put(data, location_of(field.path), field.value.strip())
        data["sections"][0].get("embankment", {}).setdefault("fill", {})
        return data

    def drawing(self, language: Language) -> Markup | None:
        return drawing_alone(self.data()["sections"][0], language)


def drawing_alone(section: dict[str, Any], language: Language) -> Markup | None:
    """None while the section's own figures cannot be read."""
    try:
        case = prepare({"format": 1, "project": {"name": "-", "scope": ["loads"]}, "sections": [section]}).case(0)
    except InputError:
        return None
    return cross_section.drawn(case.section, drawing_of(case.evaluation().sheet), Wording(language))
