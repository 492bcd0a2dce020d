"""A workbook offers lists of names for claims and evidence, where a submission has ids and paths.

An id or a path may still be typed, and is read as it stands.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from pydantic import BaseModel

from kokoh.schemas.catalogue import read_catalogue
from kokoh.schemas.problems import Location, location_of, path_of
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Text
from kokoh.schemas.walk import Slot, slots, value_at
from kokoh.schemas.words import ITEMS, folded

_CLAIM_NAMES: dict[str, list[str]] = read_catalogue(__file__, "claim_names.yaml")
_UNIT = re.compile(r" \([^()]*\)$")
_ITEM_NUMBER = re.compile(r" (\d{1,3})(?=:)")
_FEWEST_LAYERS_LISTED = 5
_FIRST = 0


class _EvidenceField(NamedTuple):
    """Evidence may support this field. Its location is that in the first item of any list on the way."""

    location: Location
    holder: Text
    slot: Slot

    def name(self, index: int | None) -> Text:
        """Return its name in the item of that index, such as `Layer 2: Undrained strength`."""
        if index is None:
            return Text("{holder}: {name}", "{holder}: {name}").format(holder=self.holder, name=self.slot.label.name)
        return Text("{holder} {n}: {name}", "{holder} {n}: {name}").format(
            holder=self.holder, n=index + 1, name=self.slot.label.name
        )

    def path(self, index: int | None) -> str:
        """Return its path in the item of that index."""
        return path_of(tuple(index if step == _FIRST and index else step for step in self.location))


def claim_names() -> list[Text]:
    """Return the names of the figures that designers usually state."""
    return [Text(english, indonesian) for english, indonesian, *_ in _CLAIM_NAMES.values()]


def claim_name(value_id: str) -> Text | str:
    """Return the name of a claim, or its id if the list does not have it."""
    if value_id not in _CLAIM_NAMES:
        return value_id
    return Text(*_CLAIM_NAMES[value_id][:2])


@cache
def _claim_ids() -> dict[str, str]:
    return {
        folded(spelling): value_id
        for value_id, names in _CLAIM_NAMES.items()
        for name in names
        for spelling in (name, _UNIT.sub("", name))
    }


def claim_id(typed: str) -> str:
    """Return the id that a name in either language stands for. Anything else is returned as it is."""
    if " " not in typed:
        return typed
    return _claim_ids().get(folded(typed), typed)


def _evidence_fields(model: type[BaseModel], at: Location, holder: Text) -> Iterator[_EvidenceField]:
    """Yield the soil parameters, strengths and loads, which are the fields that a test can support."""
    for key, slot in slots(model).items():
        if slot.model and not slot.repeated:
            inner_holder = holder if _FIRST in at else slot.label.name
            yield from _evidence_fields(slot.model, (*at, key), inner_holder)
        elif slot.model and key in ITEMS and _FIRST not in at:
            item = Text(ITEMS[key].en.capitalize(), ITEMS[key].id.capitalize())
            yield from _evidence_fields(slot.model, (*at, key, _FIRST), item)
        elif slot.quantity and (slot.quantity.favourable or slot.unit == "kPa"):
            yield _EvidenceField((*at, key), holder, slot)


@cache
def _evidence_by_name() -> dict[str, _EvidenceField]:
    """Return the fields by their folded names without a number. Of two that share a name, only the first has it."""
    fields: dict[str, _EvidenceField] = {}
    for field in _evidence_fields(Section, (), slots(Section)["id"].label.name):
        name = field.name(None)
        spellings = {folded(name.en), folded(name.id)}
        if spellings.isdisjoint(fields):
            fields |= dict.fromkeys(spellings, field)
    return fields


def evidence_names(sections: list[dict[str, Any]], left_out: set[str]) -> list[Text]:
    """Return the names of the fields that these sections may cite evidence for, without those of some treatments."""
    names = []
    fields = {field.location: field for field in _evidence_by_name().values()}.values()
    for field in (field for field in fields if left_out.isdisjoint(map(str, field.location))):
        if _FIRST not in field.location:
            names.append((field.location[:1], _FIRST, field.name(None)))
            continue
        list_location = field.location[: field.location.index(_FIRST)]
        fewest = _FEWEST_LAYERS_LISTED if list_location[-1] == "layers" else 1
        count = max(fewest, *(len(value_at(section, list_location) or ()) for section in sections))
        names += [(list_location, index, field.name(index)) for index in range(count)]
    parts = list(dict.fromkeys(part for part, _, _ in names))
    return [name for _, _, name in sorted(names, key=lambda listed: (parts.index(listed[0]), listed[1]))]


def evidence_name(path: str) -> Text | str:
    """Return the name of the field at a path, or the path if the list does not have it."""
    index = next((step for step in location_of(path) if isinstance(step, int)), None)
    for field in _evidence_by_name().values():
        if field.path(index) == path:
            return field.name(index)
    return path


def evidence_path(typed: str) -> str:
    """Return the path that a name in either language stands for. Anything else is returned as it is."""
    number = _ITEM_NUMBER.search(typed)
    field = _evidence_by_name().get(folded(_ITEM_NUMBER.sub("", typed)))
    if ":" not in typed or field is None or (_FIRST in field.location) != bool(number):
        return typed
    if number is None:
        return field.path(None)
    if int(number[1]) == 0:
        return typed
    return field.path(int(number[1]) - 1)


def key_named(mapping_name: str, typed: str) -> str:
    """Return the key of a section's `claims` or `evidence` that a cell names."""
    if mapping_name == "claims":
        return claim_id(typed)
    return evidence_path(typed)


def name_of_key(mapping_name: str, key: str) -> Text | str:
    """Return what a cell shows for a key of a section's `claims` or `evidence`."""
    if mapping_name == "claims":
        return claim_name(key)
    return evidence_name(key)
