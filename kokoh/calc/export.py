"""Turns a sheet into the values of a result."""

from collections.abc import Iterable, Iterator
from typing import Any

from kokoh.calc.axes import SIDE
from kokoh.calc.design import Input, counts, design
from kokoh.calc.facts import SheetFacts
from kokoh.calc.tracing.sheet import Axis, Entry, Place, Sheet
from kokoh.calc.tracing.trail import ancestry, written
from kokoh.calc.tracing.values import DECLARED, Value
from kokoh.schemas import result

_ONLY_AS_NEEDED = ("inputs", "project inputs", "given")


def exported(
    sheet: Sheet, value_ids: Iterable[str], whole: bool = True
) -> tuple[dict[str, result.Value], dict[str, result.Line]]:
    """Those values with all that they rest on, and their slip surfaces. `whole` adds the rest of their chapters."""
    wanted = [*filter(None, map(SheetFacts(sheet).entry, value_ids))]
    found = ancestry(wanted)
    if whole:
        found = ancestry([*wanted, *_rest_of_the_chapters(sheet, found)])
    entries = [entry for entry in list(sheet.ledger.entries.values()) if entry in found]
    lines = {entry.id: entry.worked.line() for entry in entries if entry.worked and entry.worked.line}
    return {entry.id: written(entry, found[entry]) for entry in entries}, lines


def _rest_of_the_chapters(sheet: Sheet, touched: Iterable[Entry]) -> Iterator[Entry]:
    own = design(sheet)
    places: dict[str, list[Place]] = {"dimensions": [{}], "requirements": [{}], "schedule": [{}]}
    for value in DECLARED.values():
        if not set(value.chapter.shown_for).isdisjoint(own.setting.topics):
            places[value.chapter.name] = [{}]
    for entry in touched:
        if isinstance(entry.node, Value) and entry.node.chapter.name not in _ONLY_AS_NEEDED:
            place: Place = {axis: at for axis, at in entry.place.items() if not axis.pattern}
            known = places.setdefault(entry.node.chapter.name, [{}])
            known += [place] * (place not in known)
    if "block" in places and sheet.at_all(DECLARED["wall_side"]):
        places["block"] += [{SIDE: "left"}, {SIDE: "right"}]

    sizes = counts(sheet)
    for value in DECLARED.values():
        for place in places.get(value.chapter.name, ()):
            yield from _at_each_number(Sheet(sheet.ledger, place), value, sizes)
        if isinstance(value.compute, Input):
            yield from (
                one.entry(value) for one in _places(sheet, value, sizes) if value.compute.given(one) is not None
            )


def _places(sheet: Sheet, value: Value[Any], sizes: dict[Axis, int]) -> list[Sheet]:
    numbered = [sheet.at(axis, n + 1) for axis in value.per for n in range(sizes.get(axis, 0))]
    return [*numbered, sheet] if value.about.bare else numbered


def _at_each_number(sheet: Sheet, value: Value[Any], sizes: dict[Axis, int]) -> Iterator[Entry]:
    for one in _places(sheet, value, sizes):
        entry = one.entry(value, is_read=False)
        yield entry
        yield from (
            other.entry(node, is_read=False) for doubt in entry.doubts for other, node in doubt.instead.values()
        )
