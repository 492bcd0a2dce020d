"""Turns a sheet into the values of a result."""

from collections.abc import Iterable, Iterator
from typing import Any

from kokoh.calc.axes import SIDE
from kokoh.calc.design import Input, counts, design
from kokoh.calc.facts import CalculatedFacts
from kokoh.calc.tracing.calculation import Axis, Calculation, Entry, Index
from kokoh.calc.tracing.trail import ancestry, written
from kokoh.calc.tracing.values import DECLARED, Value
from kokoh.schemas import result

_ONLY_AS_NEEDED = ("inputs", "project inputs", "given")


def exported(
    calc: Calculation, value_ids: Iterable[str], whole: bool = True
) -> tuple[dict[str, result.Value], dict[str, result.Line]]:
    """Those values with all that they rest on, and their slip surfaces. `whole` adds the rest of their chapters."""
    wanted = [*filter(None, map(CalculatedFacts(calc).entry, value_ids))]
    found = ancestry(wanted)
    if whole:
        found = ancestry([*wanted, *_rest_of_the_chapters(calc, found)])
    entries = [entry for entry in list(calc.ledger.entries.values()) if entry in found]
    lines = {entry.id: entry.derivation.line() for entry in entries if entry.derivation and entry.derivation.line}
    return {entry.id: written(entry, found[entry]) for entry in entries}, lines


def _rest_of_the_chapters(calc: Calculation, touched: Iterable[Entry]) -> Iterator[Entry]:
    own = design(calc)
    places: dict[str, list[Index]] = {"dimensions": [{}], "requirements": [{}], "schedule": [{}]}
    for value in DECLARED.values():
        if not set(value.group.shown_for).isdisjoint(own.setting.topics):
            places[value.group.name] = [{}]
    for entry in touched:
        if isinstance(entry.node, Value) and entry.node.group.name not in _ONLY_AS_NEEDED:
            place: Index = {axis: at for axis, at in entry.place.items() if not axis.pattern}
            known = places.setdefault(entry.node.group.name, [{}])
            known += [place] * (place not in known)
    if "block" in places and calc.at_all(DECLARED["wall_side"]):
        places["block"] += [{SIDE: "left"}, {SIDE: "right"}]

    sizes = counts(calc)
    for value in DECLARED.values():
        for place in places.get(value.group.name, ()):
            yield from _at_each_number(Calculation(calc.ledger, place), value, sizes)
        if isinstance(value.compute, Input):
            yield from (one.entry(value) for one in _places(calc, value, sizes) if value.compute.given(one) is not None)


def _places(calc: Calculation, value: Value[Any], sizes: dict[Axis, int]) -> list[Calculation]:
    numbered = [calc.at(axis, n + 1) for axis in value.per for n in range(sizes.get(axis, 0))]
    return [*numbered, calc] if value.about.bare else numbered


def _at_each_number(calc: Calculation, value: Value[Any], sizes: dict[Axis, int]) -> Iterator[Entry]:
    for one in _places(calc, value, sizes):
        entry = one.entry(value, is_read=False)
        yield entry
        yield from (
            other.entry(node, is_read=False) for doubt in entry.doubts for other, node in doubt.instead.values()
        )
