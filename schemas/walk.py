"""These functions walk the fields of a model, for all that treats them alike: forms, workbooks, reports and diffs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from keyword import iskeyword
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from kokoh.schemas.fields import Kind, Line, Quantity, Several
from kokoh.schemas.problems import Location, UnreadableError
from kokoh.schemas.words import LABELS, Label


@dataclass(frozen=True)
class Slot:
    """A slot describes one field of a model."""

    key: str
    label: Label
    required: bool
    kind: Kind | None
    model: type[BaseModel] | None
    repeated: bool
    """The field is a list of `model` or of `kind`, or a mapping to `kind`."""

    @property
    def attribute(self) -> str:
        """Return the field's name in Python, which is `from_` for the key `from`."""
        if iskeyword(self.key):
            return f"{self.key}_"
        return self.key

    @property
    def quantity(self) -> Quantity | None:
        """Return the quantity of the field, of its items or of its single level, if it has one."""
        kind = self.kind
        if isinstance(kind, Several):
            kind = kind.item
        if isinstance(kind, Line):
            kind = kind.level
        if isinstance(kind, Quantity):
            return kind
        return None

    @property
    def unit(self) -> str:
        """Return the field's unit, which is empty where it has none."""
        if self.quantity:
            return self.quantity.unit
        if isinstance(self.kind, Line):
            return "m"
        return ""


def _parts(annotation: Any) -> Iterator[Any]:
    """Yield an annotation and everything that is nested in it."""
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)


def _is_model(part: Any) -> bool:
    return isinstance(part, type) and issubclass(part, BaseModel)


def _is_collection(part: Any) -> bool:
    origin = get_origin(part)
    return origin is dict or (origin is tuple and ... in get_args(part))


def _reads_whole_list(kind: Kind | None) -> bool:
    """Return whether a kind reads a list of any length as one value, which one cell can hold."""
    return isinstance(kind, Line) or (isinstance(kind, Several) and kind.fewest != kind.most)


@cache
def slots(model: type[BaseModel]) -> dict[str, Slot]:
    """Return the slot of each field of a model, by the field's key in a submission."""
    slots_by_key = {}
    for name, field in model.model_fields.items():
        key = field.alias or name
        parts = [*field.metadata, *_parts(field.annotation)]
        kind = next((part for part in parts if isinstance(part, Kind)), None)
        slots_by_key[key] = Slot(
            key=key,
            label=LABELS[f"{model.__name__}.{key}"],
            required=field.is_required(),
            kind=kind,
            model=next(filter(_is_model, parts), None),
            repeated=any(map(_is_collection, parts)) and not _reads_whole_list(kind),
        )
    return slots_by_key


def slot_at(model: type[BaseModel], location: Location) -> Slot | None:
    """Return the slot that a location leads to or into, or None where it names no field."""
    slot = None
    for step in location:
        if not isinstance(step, str):
            continue
        slot = slots(model).get(step)
        if slot is None or slot.model is None:
            break
        model = slot.model
    return slot


def leaves(model: BaseModel, at: Location = ()) -> Iterator[tuple[Location, Slot, Any]]:
    """Yield the location, slot and value of every field that can hold a value. One that was left out has None."""
    for key, slot in slots(type(model)).items():
        value = getattr(model, slot.attribute)
        if slot.model is None:
            yield (*at, key), slot, value
        elif slot.repeated:
            for index, item in enumerate(value):
                yield from leaves(item, (*at, key, index))
        elif value is not None:
            yield from leaves(value, (*at, key))


def plain_leaves(model: type[BaseModel], at: Location = ()) -> Iterator[tuple[Location, Slot]]:
    """Yield the location and slot of each field of a model and of the models inside it, but not of its lists."""
    for key, slot in slots(model).items():
        if slot.model and not slot.repeated:
            yield from plain_leaves(slot.model, (*at, key))
        elif not slot.repeated:
            yield (*at, key), slot


def readable_part(model: type[BaseModel], data: object) -> dict[str, Any] | None:
    """Return `data` as far as it can be understood, with None for each value that cannot be."""
    if not isinstance(data, Mapping):
        return None
    return {key: _readable_field(slot, data[key]) for key, slot in slots(model).items() if data.get(key) is not None}


def _readable_field(slot: Slot, value: object) -> Any:
    if not slot.repeated:
        return _readable_value(slot, value)
    if isinstance(value, list | tuple):
        return [_readable_value(slot, item) for item in value]
    return None


def _readable_value(slot: Slot, value: object) -> Any:
    if slot.model:
        return readable_part(slot.model, value)
    if slot.kind is None:
        return None
    try:
        return slot.kind.read(value)
    except UnreadableError:
        return None


def value_at(data: Any, location: Location) -> Any:
    """Return the value at a location in plain data, or None where there is none."""
    for step in location:
        if isinstance(data, Mapping):
            data = data.get(step)
        elif isinstance(data, list | tuple) and isinstance(step, int) and step < len(data):
            data = data[step]
        else:
            return None
    return data


def put(data: Any, location: Location, value: object) -> None:
    """Set the value at a location in plain data, making the mappings on the way."""
    for step in location[:-1]:
        if isinstance(step, str):
            data.setdefault(step, {})
        data = data[step]
    data[location[-1]] = value


def with_value(holder: Any, location: Location, value: object) -> Any:
    """Return a copy of a model with one field changed. It is not validated again."""
    if not location:
        return value
    step = location[0]
    rest = location[1:]
    if isinstance(step, int):
        return (*holder[:step], with_value(holder[step], rest, value), *holder[step + 1 :])
    if holder is None:
        return None
    model: type[BaseModel] = type(holder)
    attribute = slots(model)[step].attribute
    return holder.model_copy(update={attribute: with_value(getattr(holder, attribute), rest, value)})
