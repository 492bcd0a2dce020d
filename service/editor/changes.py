"""This module finds what has changed in a design, row by row, and says it in words."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from kokoh.reports.wording import Wording
from kokoh.schemas.fields import Line, Station
from kokoh.schemas.problems import Location, UnreadableError
from kokoh.schemas.submission import Project, Section
from kokoh.schemas.text import Text
from kokoh.schemas.walk import Slot, plain_leaves, slots, value_at
from kokoh.schemas.words import ITEMS, name_at
from kokoh.service.editor.design import KEY, NOT_EDITED, Data, Design, keys_of

_EXACT_DIGITS = 12
_LONGEST_VALUE = 60
_MOST_FIELDS_SUMMED_UP = 5
_ROW = Text("row", "baris")


@dataclass(frozen=True)
class Change:
    """One field has another value, one part has come or gone, or one list has other rows or another order."""

    location: Location
    slot: Slot
    old: Any
    new: Any


def understood(slot: Slot, value: Any) -> Any:
    """Return a field, a part or a list as Kokoh reads it, so that `4,6` and `460 cm` are the same."""
    if slot.model and slot.repeated:
        return [understood_part(slot.model, row) for row in value or ()]
    if slot.model:
        return understood_part(slot.model, value or {})
    if slot.kind and value is not None and not slot.repeated:
        with suppress(UnreadableError):
            return slot.kind.read(value)
    return value


def understood_part(model: type[BaseModel], part: Data) -> Data:
    """Return the fields that a part holds and that can be edited, as Kokoh reads them."""
    edited = {name: slot for name, slot in slots(model).items() if name not in NOT_EDITED}
    return {name: understood(slot, part[name]) for name, slot in edited.items() if part.get(name) is not None}


def changes_in(model: type[BaseModel], old: Data, new: Data, at: Location = ()) -> Iterator[Change]:
    """Yield the changes between two states of one part."""
    for name, slot in slots(model).items():
        before = old.get(name)
        after = new.get(name)
        if name in NOT_EDITED or before == after:
            continue
        location = (*at, name)
        if slot.model is None:
            if understood(slot, before) != understood(slot, after):
                yield Change(location, slot, before, after)
        elif not (before and after) or (slot.repeated and keys_of(before) != keys_of(after)):
            if before or after:
                yield Change(location, slot, before, after)
        elif slot.repeated:
            for index, (old_row, new_row) in enumerate(zip(before, after, strict=True)):
                yield from changes_in(slot.model, old_row, new_row, (*location, index))
        else:
            yield from changes_in(slot.model, before, after, location)


def as_text(slot: Slot, value: Any, wording: Wording) -> str:
    """Return a value as its box shows it."""
    if value is None:
        return ""
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(slot.kind, Line) and isinstance(value, list):
        return "; ".join(" ".join(as_text(slot, figure, wording) for figure in point) for point in value)
    if isinstance(slot.kind, Station) and value >= 0:
        return wording.station(value)
    return wording.value(value, digits=_EXACT_DIGITS).replace("−", "-")


def row_name(list_name: str, index: int, wording: Wording) -> str:
    """Return what a row is called, such as `Layer 2`."""
    return f"{ITEMS.get(list_name, _ROW)[wording.language].capitalize()} {index + 1}"


def _shown(slot: Slot, value: Any, wording: Wording) -> str:
    read = understood(slot, value)
    if isinstance(read, str):
        return wording.value(read)[:_LONGEST_VALUE]
    return wording.value(read, slot.unit if read is not None else "", digits=6)


def _summary(model: type[BaseModel], part: Data, wording: Wording) -> str:
    """Return the first few fields of a part, by which a reader can tell it from others."""
    fields = []
    for location, slot in plain_leaves(model):
        value = value_at(part, location)
        if value is not None and slot.key not in NOT_EDITED:
            fields.append(f"{slot.label.name[wording.language]} {_shown(slot, value, wording)}")
    if len(fields) > _MOST_FIELDS_SUMMED_UP:
        fields[_MOST_FIELDS_SUMMED_UP:] = ["…"]
    return "; ".join(fields)


def _list_lines(change: Change, model: type[BaseModel], wording: Wording) -> Iterator[str]:
    old_rows = {row[KEY]: row for row in change.old or ()}
    new_rows = {row[KEY]: row for row in change.new or ()}
    for index, (key, row) in enumerate(old_rows.items()):
        if key not in new_rows:
            name = row_name(change.slot.key, index, wording)
            yield f"{name} {wording.pick('removed', 'dihapus')}: {_summary(model, row, wording)}"
    for index, (key, row) in enumerate(new_rows.items()):
        if key in old_rows:
            for inner in changes_in(model, old_rows[key], row, (*change.location, index)):
                yield from in_words(inner, wording)
        else:
            name = row_name(change.slot.key, index, wording)
            yield f"{name} {wording.pick('added', 'ditambahkan')}: {_summary(model, row, wording)}"
    if [key for key in old_rows if key in new_rows] != [key for key in new_rows if key in old_rows]:
        yield f"{name_of(change, wording)}: {wording.pick('in another order', 'urutannya diubah')}"


def name_of(change: Change, wording: Wording) -> str:
    """Return the name of what a change is to."""
    return name_at(change.slot.label.name, change.location)[wording.language]


def in_words(change: Change, wording: Wording) -> list[str]:
    """Return a change as one line, or as a line for each row of a list."""
    slot = change.slot
    name = name_of(change, wording)
    if slot.model is None:
        return [f"{name}: {_shown(slot, change.old, wording)} → {_shown(slot, change.new, wording)}"]
    if slot.repeated:
        return list(_list_lines(change, slot.model, wording))
    if change.new:
        return [f"{name} {wording.pick('added', 'ditambahkan')}: {_summary(slot.model, change.new, wording)}"]
    return [f"{name} {wording.pick('removed', 'dihapus')}"]


def lines_of(model: type[BaseModel], old: Data, new: Data, wording: Wording) -> list[str]:
    """Return in words all the changes between two states of one part."""
    return [line for change in changes_in(model, old, new) for line in in_words(change, wording)]


def all_changes(old: Design, new: Design, wording: Wording) -> dict[str, list[str]]:
    """Return each change in words, with the names of the sections that have it. The project's have none."""
    project_lines = lines_of(Project, old.data.get("project", {}), new.data.get("project", {}), wording)
    changes: dict[str, list[str]] = {line: [] for line in project_lines}
    old_sections = old.sections
    new_sections = new.sections
    for key, section in (old_sections | new_sections).items():
        if key not in new_sections:
            lines = [wording.pick("Section removed", "Penampang dihapus")]
        elif key not in old_sections:
            lines = [wording.pick("Section added", "Penampang ditambahkan")]
        else:
            lines = lines_of(Section, old_sections[key], section, wording)
        for line in lines:
            changes.setdefault(line, []).append(str(section.get("id", "?")))
    return changes
