"""`Works` is the base of every treatment's model, and `treatments_in` finds the treatments of a section."""

from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import BaseModel

from kokoh.schemas.base import Model
from kokoh.schemas.checks import Data, Findings, items_of, part_of
from kokoh.schemas.lines import Polyline
from kokoh.schemas.shape import Shape
from kokoh.schemas.walk import slots


@dataclass(frozen=True)
class Entry:
    """An entry is one treatment as a section gives it, in the plain data that `checks.py` describes."""

    path: str
    """The path starts at the section, as `reinforcement[1]` does."""
    fields: Data
    earlier: tuple[Data, ...] = ()
    """In a list, these are the items that stand before this one."""


class Works(Model):
    """This is the base of every treatment. A section that has one as its field `x` has the flag `has_x`.

    The checks are class methods on plain data, because they also run when the model cannot be built.
    """

    @classmethod
    def conflicts(cls, entry: Entry, section: Data) -> Findings:
        """Yield what conflicts among the treatment's fields, or with the other fields of the section."""
        yield from ()

    @classmethod
    def geometry_problems(cls, entry: Entry, shape: Shape, bottom: Polyline | None, section: Data) -> Findings:
        """Yield what does not fit the section's shape, or `bottom`, the base of the lowest layer if that is known."""
        yield from ()

    @classmethod
    def level_ground_problems(cls, entry: Entry, ground_depth: float) -> Findings:
        """Yield what does not fit level layers of that depth. It is asked only when the fill's shape is unknown."""
        yield from ()


def treatments_in(model: type[BaseModel], data: Data, prefix: str = "") -> Iterator[tuple[type[Works], Entry]]:
    """Yield each treatment that the data gives, with its model: first the model's own, then those of its parts."""
    parts = {}
    for key, slot in slots(model).items():
        if slot.model is None or not data.get(key):
            continue
        if issubclass(slot.model, Works):
            for entry in _entries(data, key, path=prefix + key, is_list=slot.repeated):
                yield slot.model, entry
        elif not slot.repeated:
            parts[key] = slot.model
    for key, part_model in parts.items():
        yield from treatments_in(part_model, part_of(data, key), prefix=f"{prefix}{key}.")


def _entries(data: Data, key: str, path: str, is_list: bool) -> Iterator[Entry]:
    if not is_list:
        yield Entry(path, data[key])
        return
    items = items_of(data, key)
    for index, item in enumerate(items):
        if item:
            yield Entry(f"{path}[{index}]", item, earlier=tuple(items[:index]))
