"""These are the small checks across fields from which the section's and the treatments' checks are built.

They work on plain data, so that they also run when other fields are wrong. In that data, a field that was given but
could not be read is None, and a field that was left out is absent.
"""

from collections.abc import Iterator
from typing import Any

from kokoh.schemas.text import Text

Data = dict[str, Any]
Findings = Iterator[tuple[str, Text]]
"""A check yields the path of each field that is wrong, with a message that gives the cause and the cure."""

ROUNDING = 1e-9
"""A figure may pass its limit by this much, so that rounding alone refuses nothing."""

_NOT_BOTH = Text("Give `{a}` or `{b}`, not both.", "Isikan `{a}` atau `{b}`, jangan keduanya.")
_EITHER = Text("Give `{a}` or `{b}`.", "Isikan `{a}` atau `{b}`.")
_NEEDS = Text("`{a}` needs `{b}` beside it. Add it.", "`{a}` harus disertai `{b}`. Lengkapilah.")
_MORE_THAN = Text("{value} is more than {what}, {limit}. Reduce it.", "{value} melebihi {what}, {limit}. Kurangi.")


def part_of(data: Data, *keys: str) -> Data:
    """Return the mapping under those keys, or an empty one where it is absent or unreadable."""
    for key in keys:
        data = data.get(key) or {}
    return data


def items_of(data: Data, key: str) -> list[Data]:
    """Return the list under that key, with an empty mapping in place of each unreadable item."""
    return [item or {} for item in data.get(key) or []]


def are_known(data: Data, *keys: str) -> bool:
    """Return whether each of those fields was given and could be read."""
    return all(data.get(key) is not None for key in keys)


def is_unreadable(data: Data, key: str) -> bool:
    """Return whether that field was given but could not be read."""
    return key in data and data[key] is None


def not_both(path: str, data: Data, first: str, second: str) -> Findings:
    """Refuse two fields that exclude each other."""
    if first in data and second in data:
        yield f"{path}.{second}", _NOT_BOTH.format(a=first, b=second)


def exactly_one(path: str, data: Data, first: str, second: str) -> Findings:
    """Require one of two fields, and refuse both. A part that is empty requires nothing."""
    yield from not_both(path, data, first, second)
    if data and first not in data and second not in data:
        yield f"{path}.{first}", _EITHER.format(a=first, b=second)


def needs(path: str, data: Data, key: str, companion: str) -> Findings:
    """Require a field's companion wherever the field is given."""
    if key in data and companion not in data:
        yield f"{path}.{companion}", _NEEDS.format(a=key, b=companion)


def both_or_neither(path: str, data: Data, first: str, second: str) -> Findings:
    """Require each of two fields wherever the other is given."""
    yield from needs(path, data, first, second)
    yield from needs(path, data, second, first)


def at_most(path: str, value: float | None, limit: float | None, what: Text) -> Findings:
    """Refuse a value above its limit, where both are known. `what` names the limit."""
    if value is not None and limit is not None and value > limit + ROUNDING:
        yield path, _MORE_THAN.format(value=value, what=what, limit=float(limit))
