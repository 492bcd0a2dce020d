"""Walks over the fields of a model, for everything that treats them all alike: forms, workbooks, reports, diffs."""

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
    """One field of a model."""

    key: str
    label: Label
    required: bool
    kind: Kind | None
    model: type[BaseModel] | None
    repeated: bool
    """A list of `model` or of `kind`, or a mapping to `kind`."""

    @property
    def attribute(self) -> str:
        return f"{self.key}_" if iskeyword(self.key) else self.key

    @property
    def quantity(self) -> Quantity | None:
        kind = self.kind.item if isinstance(self.kind, Several) else self.kind
        kind = kind.level if isinstance(kind, Line) else kind
        return kind if isinstance(kind, Quantity) else None

    @property
    def unit(self) -> str:
        return self.quantity.unit if self.quantity else "m" if isinstance(self.kind, Line) else ""


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)


@cache
def slots(model: type[BaseModel]) -> dict[str, Slot]:
    found = {}
    for name, field in model.model_fields.items():
        key = field.alias or name
        parts = [*field.metadata, *_parts(field.annotation)]
        kind = next((part for part in parts if isinstance(part, Kind)), None)
        inner = next((part for part in parts if isinstance(part, type) and issubclass(part, BaseModel)), None)
        repeated = any(
            get_origin(part) is dict or (get_origin(part) is tuple and ... in get_args(part)) for part in parts
        )
        repeated = (
            repeated and not isinstance(kind, Line) and (not isinstance(kind, Several) or kind.fewest == kind.most)
        )
        found[key] = Slot(key, LABELS[f"{model.__name__}.{key}"], field.is_required(), kind, inner, repeated)
    return found


def slot_at(model: type[BaseModel], location: Location) -> Slot | None:
    slot = None
    for step in location:
        if isinstance(step, str) and (slot is None or slot.model):
            slot = slots(slot.model if slot and slot.model else model).get(step)
            if slot is None:
                break
    return slot


def leaves(model: BaseModel, at: Location = ()) -> Iterator[tuple[Location, Slot, Any]]:
    """Every field that holds a value, or could: None where it was left out."""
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
    """The fields of a model and of the models inside it, but not of its lists."""
    for key, slot in slots(model).items():
        if slot.model and not slot.repeated:
            yield from plain_leaves(slot.model, (*at, key))
        elif not slot.repeated:
            yield (*at, key), slot


def readable_part(model: type[BaseModel], data: object) -> dict[str, Any] | None:
    """`data` as understood, with None for each value that cannot be."""
    if not isinstance(data, Mapping):
        return None
    given = ((slot, data[key]) for key, slot in slots(model).items() if data.get(key) is not None)
    return {slot.key: _readable(slot, value, slot.repeated) for slot, value in given}


def _readable(slot: Slot, value: object, repeated: bool) -> Any:
    if repeated:
        return [_readable(slot, item, False) for item in value] if isinstance(value, list | tuple) else None
    if slot.model:
        return readable_part(slot.model, value)
    try:
        return slot.kind.read(value) if slot.kind else None
    except UnreadableError:
        return None


def value_at(data: Any, location: Location) -> Any:
    """From plain data; None where there is none."""
    for step in location:
        if isinstance(data, Mapping):
            data = data.get(step)
        elif isinstance(data, list | tuple) and isinstance(step, int) and step < len(data):
            data = data[step]
        else:
            return None
    return data


def put(data: Any, location: Location, value: object) -> None:
    """Into plain data, making the mappings on the way."""
    for step in location[:-1]:
        data = data[step] if isinstance(step, int) else data.setdefault(step, {})
    data[location[-1]] = value


def with_value(holder: Any, location: Location, value: object) -> Any:
    """A copy of a model with one field changed. It is not validated again."""
    if not location:
        return value
    step, rest = location[0], location[1:]
    if isinstance(step, int):
        return (*holder[:step], with_value(holder[step], rest, value), *holder[step + 1 :])
    if holder is None:
        return None
    model: type[BaseModel] = type(holder)
    attribute = slots(model)[step].attribute
    return holder.model_copy(update={attribute: with_value(getattr(holder, attribute), rest, value)})
