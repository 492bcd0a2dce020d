"""Turns a calculation into the values of a result."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import reduce
from typing import Any, NamedTuple

from kokoh.calc.axes import SIDE, SIDES
from kokoh.calc.design import design
from kokoh.calc.facts import differs_by_side
from kokoh.calc.inputs import counts, input_of
from kokoh.calc.scenarios import entries_of, under
from kokoh.calc.tracing.calculation import Calculation, Entry
from kokoh.calc.tracing.trail import ancestry, in_order, written
from kokoh.calc.tracing.values import DECLARED, Value
from kokoh.schemas import result
from kokoh.schemas.rule import Scenario

_ALWAYS_SHOWN = ("dimensions", "requirements", "schedule")
_ONLY_AS_NEEDED = ("inputs", "project inputs", "given")

ScenariosOn = Callable[[Calculation, str], Iterable[Scenario]]
"""This gives the scenarios that a pass on one value of a calculation would have to survive."""


class Exported(NamedTuple):
    """The values of a result, and the slip surfaces that belong to some of them."""

    values: dict[str, result.Value]
    surfaces: dict[str, result.Line]


def exported(calc: Calculation, entries: Iterable[Entry]) -> Exported:
    """Return those values with all that they rest on."""
    sources = ancestry(entries)
    values, surfaces = {}, {}
    for entry in in_order(calc, sources):
        values[entry.id] = written(entry, sources[entry])
        if entry.derivation and entry.derivation.line:
            surfaces[entry.id] = entry.derivation.line()
    return Exported(values, surfaces)


def with_their_groups(calc: Calculation, entries: Sequence[Entry], scenarios_on: ScenariosOn) -> list[Entry]:
    """Add to those values what a reader wants beside them: the rest of their groups, and every input that is given."""
    shown = _groups_to_show(calc, ancestry(entries))
    added = list(entries)
    for value in DECLARED.values():
        for here in _calculations_of(calc, value, shown.get(value.group.name, [])):
            added += [numbered.entry(value) for numbered in _at_each_number(here, value)]
            if value.about.bare:
                for scenario in scenarios_on(here, value.name):
                    added += entries_of(under(here, scenario), [value.name, *scenario.set])
        reader = input_of(value)
        if reader:
            added += [here.entry(value) for here in _at_each_number(calc, value) if reader.submitted(here) is not None]
    return added


def _groups_to_show(calc: Calculation, touched: Iterable[Entry]) -> dict[str, list[tuple[Scenario, ...]]]:
    """Return each group that is shown, with the sets of scenarios under which it is."""
    topics = design(calc).setting.topics
    shown: dict[str, list[tuple[Scenario, ...]]] = {name: [()] for name in _ALWAYS_SHOWN}
    for value in DECLARED.values():
        if not set(value.group.shown_for).isdisjoint(topics):
            shown[value.group.name] = [()]
    for entry in touched:
        if isinstance(entry.node, Value) and entry.node.group.name not in _ONLY_AS_NEEDED:
            scenario_sets = shown.setdefault(entry.node.group.name, [()])
            if entry.suffixes not in scenario_sets:
                scenario_sets.append(entry.suffixes)
    return shown


def _calculations_of(
    calc: Calculation, value: Value[Any], scenario_sets: Sequence[tuple[Scenario, ...]]
) -> Iterator[Calculation]:
    """Yield the calculation under each set of scenarios, as far as they report this value, and on each side."""
    for scenarios in scenario_sets:
        reporting = [scenario for scenario in reversed(scenarios) if value.is_among(scenario.reports)]
        yield reduce(under, reporting, calc)
    if scenario_sets and differs_by_side(calc, value):
        yield from (calc.at(SIDE, side) for side in SIDES)


def _at_each_number(calc: Calculation, value: Value[Any]) -> list[Calculation]:
    sizes = counts(calc)
    places = [calc.at(axis, number) for axis in value.per for number in range(1, sizes.get(axis, 0) + 1)]
    if value.about.bare:
        places.append(calc)
    return places
