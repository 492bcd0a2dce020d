"""A submission as the editor shows it: one section at a time, and one part of that on each tab."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup
from pydantic import BaseModel

from kokoh.calc.drawing import drawing_of
from kokoh.checker import prepare
from kokoh.reports.figures import cross_section
from kokoh.reports.wording import Wording
from kokoh.schemas.fields import Choice, Line, Words
from kokoh.schemas.problems import InputError, Location, location_of, path_of
from kokoh.schemas.submission import Project, Section, Submission
from kokoh.schemas.text import Language, Text
from kokoh.schemas.walk import Slot, put, slots, value_at
from kokoh.schemas.words import ITEMS

_ORIGINS = ("tested", "correlated")
_LEFT_AS_IT_IS = ("files", "slip_surface", "monitoring", "tests", *_ORIGINS)
_USUAL_FOR_A_LAYER = "name soil thickness base unit_weight undrained_strength friction_angle constrained_modulus cv"
_MOST_ITEMS = 60
_SLOW = ("finite_elements", "claims")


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
        return ".layers[" not in self.path or self.slot.key in _USUAL_FOR_A_LAYER.split()


@dataclass(frozen=True)
class Tab:
    at: Location
    title: Text
    model: type[BaseModel] | None
    """None for a list, whose items follow it."""
    is_optional: bool

    @property
    def path(self) -> str:
        return path_of(self.at)

    @property
    def top(self) -> Location:
        return self.at[:1] if self.at[0] == "project" else self.at[:3]


class DesignForm:
    """`data` is changed in place. What has no box, such as claims and readings, stays as it is."""

    def __init__(self, data: dict[str, Any], index: int, language: Language) -> None:
        self.data, self.at, self.wording = data, ("sections", index), Wording(language)

    def tabs(self) -> list[Tab]:
        project = self._tabs(Project, ("project",), slots(Submission)["project"].label.name, False)
        return [*project, *self._tabs(Section, self.at, slots(Section)["id"].label.name, False)]

    def _tabs(self, model: type[BaseModel], at: Location, title: Text, is_optional: bool) -> Iterator[Tab]:
        yield Tab(at, title, model, is_optional)
        for key, slot in slots(model).items():
            if slot.model is None or key in _LEFT_AS_IT_IS:
                continue
            if not slot.repeated:
                yield from self._tabs(slot.model, (*at, key), slot.label.name, not slot.required)
                continue
            yield Tab((*at, key), slot.label.name, None, False)
            for index in range(len(value_at(self.data, (*at, key)) or ())):
                name = Text(*(f"{ITEMS[key][one].capitalize()} {index + 1}" for one in ("en", "id")))
                yield from self._tabs(slot.model, (*at, key, index), name, True)

    def tab_of(self, path: str) -> Tab:
        """The one that holds a field. An unknown path gives the fill, which is changed most."""
        tabs, at = self.tabs(), location_of(path)
        holding = [tab for tab in tabs if tab.at == at[: len(tab.at)]]
        tab = holding[-1] if holding else next(one for one in tabs if one.at[-1] == "embankment")
        return next((one for one in tabs if one.at == (*tab.at, 0)), tab)

    def has(self, tab: Tab) -> bool:
        return value_at(self.data, tab.at) not in (None, [])

    def inputs(self, tab: Tab) -> list[Input]:
        own = slots(tab.model).items() if tab.model else ()
        return [
            Input(path_of((*tab.at, key)), slot, self._shown(slot, value_at(self.data, (*tab.at, key))))
            for key, slot in own
            if not (slot.model or slot.repeated or key in _LEFT_AS_IT_IS)
        ]

    def _shown(self, slot: Slot, value: Any) -> str:
        if isinstance(slot.kind, Line) and isinstance(value, list):
            return "; ".join(point if isinstance(point, str) else f"{point[0]} {point[1]}" for point in value)
        if value is None or isinstance(value, str | bool):
            return str(value).lower() if isinstance(value, bool) else value or ""
        return self.wording.value(value, digits=12).replace("−", "-")

    def take(self, typed: Mapping[str, str]) -> None:
        """A box left empty is a key left out."""
        holders = {path.rpartition(".")[0] for path in typed}
        for field in (one for tab in self.tabs() if tab.path in holders for one in self.inputs(tab)):
            if (text := typed.get(field.path, field.value).strip()) != field.value:
                _set(self.data, location_of(field.path), text or None)

    def act(self, action: str) -> str | None:
        """`add LIST`, `remove PART` or `set FIELD VALUE`. Gives the path to show next."""
        verb, path, value = [*action.split(" ", 2), "", ""][:3]
        tab = next((one for one in self.tabs() if one.path == path), None)
        if verb == "add" and tab and not tab.model and len(items := value_at(self.data, tab.at) or []) < _MOST_ITEMS:
            put(self.data, tab.at, [*items, {}])
            return f"{path}[{len(items)}]"
        if verb == "remove" and tab and tab.is_optional and self.has(tab):
            del value_at(self.data, tab.at[:-1])[tab.at[-1]]
            return path_of(tab.at[:-1]) if isinstance(tab.at[-1], int) else path
        if verb == "set":
            self.take({path: value})
            return path
        return None

    def changes(self, before: dict[str, Any]) -> list[tuple[Location, Any, Any]]:
        """In this section, by their place in it. Its name and its station are its own."""
        old, new = (dict(_flat(value_at(one, self.at))) for one in (before, self.data))
        places = (at for at in old | new if at[0] not in ("id", "station") and at[-1] not in _ORIGINS)
        return [(at, old.get(at), new.get(at)) for at in places if old.get(at) != new.get(at)]

    def alike(self, before: dict[str, Any]) -> dict[int, list[tuple[Location, Any]]]:
        """The other sections that still have a value which was changed here, each with those changes."""
        changes, found = self.changes(before), dict[int, list[tuple[Location, Any]]]()
        for index, section in enumerate(self.data["sections"]):
            same = [
                (at, new) for at, old, new in changes if value_at(section, at[:-1]) and value_at(section, at) == old
            ]
            found |= {index: same} if same else {}
        return found

    def changed_sections(self, before: dict[str, Any]) -> int:
        return sum(old != new for old, new in zip(before["sections"], self.data["sections"], strict=True))

    def spread(self, before: dict[str, Any]) -> None:
        for index, changes in self.alike(before).items():
            for at, value in changes:
                _set(self.data, ("sections", index, *at), value)

    def alone(self) -> dict[str, Any]:
        """The project with this section only, and nothing slow."""
        section = {key: one for key, one in value_at(self.data, self.at).items() if key not in _SLOW}
        return completed(self.data | {"sections": [section]})


def _flat(data: Any, at: Location = ()) -> Iterator[tuple[Location, Any]]:
    if isinstance(data, dict) or (isinstance(data, list) and data and isinstance(data[0], dict)):
        for step, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _flat(item, (*at, step))
    else:
        yield at, data


def _set(data: dict[str, Any], at: Location, value: object) -> None:
    put(data, at, value)
    holder = value_at(data, at[:-1])
    for origin in set(_ORIGINS) & holder.keys():
        holder[origin] = [key for key in holder[origin] if key != at[-1]]
    while isinstance(at[-1], str) and len(at) > 1 and value_at(data, at) in (None, {}):
        del value_at(data, at[:-1])[at[-1]]
        at = at[:-1]


def completed(data: dict[str, Any]) -> dict[str, Any]:
    """With each required part there, though empty, so that an error names the box to fill."""

    def complete(model: type[BaseModel], part: Any) -> None:
        for key, slot in slots(model).items():
            if slot.model and isinstance(part, dict) and (key in part or (slot.required and not slot.repeated)):
                for item in part[key] if slot.repeated else [part.setdefault(key, {})]:
                    complete(slot.model, item)

    complete(Submission, data := deepcopy(data))
    return data


def drawing_alone(section: dict[str, Any], language: Language) -> Markup | None:
    """None while the section's own figures cannot be read."""
    plain = {key: part for key, part in section.items() if key != "monitoring"}
    plain |= {"columns": section["columns"] | {"tests": []}} if section.get("columns") else {}
    with suppress(InputError):
        case = prepare({"format": 1, "project": {"name": "-", "scope": ["loads"]}, "sections": [plain]}).case(0)
        return cross_section.drawn(case.section, drawing_of(case.evaluation().calc), Wording(language))
    return None
