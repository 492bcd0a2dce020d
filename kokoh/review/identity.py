"""Tells which section, layer or stage of one design is which of another. A position in a list does not say."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, TypeVar

from kokoh.schemas.submission import Section

Item = TypeVar("Item")
Row = Mapping[str, Any]
Pairs = dict[int, int]
"""Each index in the first list leads to the index of the same thing in the second."""

_NAMES = ("id", "name")
_DAYS = ("start", "end")
_EXTENT = ("thickness", "base")
_LEAST_LIKENESS = 0.01
"""Two rows with nothing in common still pair, if no better pair stands in their way."""


def identity_of(row: Row) -> Hashable:
    """Return what a row is known by: its name, a stage's days, or else all that it says apart from its extent."""
    for key in _NAMES:
        if row.get(key):
            return str(row[key]).casefold()
    if all(row.get(key) is not None for key in _DAYS):
        return tuple(row[key] for key in _DAYS)
    return repr(sorted((key, value) for key, value in row.items() if key not in _EXTENT and value is not None))


def _indices_by(items: Sequence[Item], identity: Callable[[Item], Hashable]) -> dict[Hashable, list[int]]:
    indices: dict[Hashable, list[int]] = {}
    for index, item in enumerate(items):
        indices.setdefault(identity(item), []).append(index)
    return indices


def same_rows(first: Sequence[Row], second: Sequence[Row]) -> Pairs:
    """Pair the rows that surely are the same. Namesakes pair in order, but only if both lists have as many."""
    in_second = _indices_by(second, identity_of)
    pairs: Pairs = {}
    for identity, indices in _indices_by(first, identity_of).items():
        if len(indices) == len(in_second.get(identity, ())):
            pairs.update(zip(indices, in_second[identity], strict=True))
    return pairs


def _likeness(old: Row, new: Row) -> float:
    """Return the share of fields that two rows have alike, plus 1 if they are known by the same thing."""
    filled = [key for key in old if old[key] not in (None, ()) or new[key] not in (None, ())]
    share = sum(old[key] == new[key] for key in filled) / max(len(filled), 1)
    return _LEAST_LIKENESS + share + (identity_of(old) == identity_of(new))


def revised_rows(old: Sequence[Row], new: Sequence[Row]) -> Pairs:
    """Pair the rows of a list with those of its revision, so that the pairs are as alike as can be.

    The pairs never cross, so layers that change places always show as a change. This is the alignment of Needleman and
    Wunsch (1970), in which leaving a row out costs nothing.
    """
    if old == new:
        return {index: index for index in range(len(old))}
    # best[i][j] is the greatest total likeness of the rows from old[i] and new[j] on.
    best = [[0.0] * (len(new) + 1) for _ in range(len(old) + 1)]
    for i in reversed(range(len(old))):
        for j in reversed(range(len(new))):
            best[i][j] = max(best[i + 1][j + 1] + _likeness(old[i], new[j]), best[i + 1][j], best[i][j + 1])
    pairs: Pairs = {}
    i = j = 0
    while i < len(old) and j < len(new):
        if best[i][j] == best[i + 1][j + 1] + _likeness(old[i], new[j]):
            pairs[i] = j
            i += 1
            j += 1
        elif best[i][j] == best[i + 1][j]:
            i += 1
        else:
            j += 1
    return pairs


def revised_sections(old: Sequence[Section], new: Sequence[Section]) -> Pairs:
    """Pair the sections of a road with those of its revision: by station, and by name where that does not tell."""
    identities: list[Callable[[Section], Hashable]] = [
        lambda section: (section.station, section.id),
        lambda section: ("name", section.id) if section.station is None else section.station,
        lambda section: section.id,
        # What is left may be one section at a shared station, or one with no station, under a new name.
        lambda section: section.station,
    ]
    pairs: Pairs = {}
    for identity in identities:
        in_new = _indices_by(new, identity)
        taken = set(pairs.values())
        for key, indices in _indices_by(old, identity).items():
            old_left = [index for index in indices if index not in pairs]
            new_left = [index for index in in_new.get(key, ()) if index not in taken]
            if len(old_left) == len(new_left) == 1:
                pairs[old_left[0]] = new_left[0]
    return pairs
