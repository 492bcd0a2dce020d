"""Calculates a design again under a scenario. Which scenarios exist, and what follows from each, is rule-set data.

A scenario may set three kinds of value:

- An input, which gives a design with that field changed.
- An assumption, which no file gives, such as the weight of the fill that has sunk.
- Any computed value. Set to another value's id, it is replaced by that value, trace and all.
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from kokoh.calc.axes import SIDE
from kokoh.calc.design import Design, design
from kokoh.calc.inputs import input_of, slot_of
from kokoh.calc.tracing.calculation import Calculation, Entry, Ledger
from kokoh.calc.tracing.values import DECLARED, Reference, find
from kokoh.schemas.conditions import id_of, names_in, number_of, parse_term
from kokoh.schemas.facts import Changes
from kokoh.schemas.problems import Location
from kokoh.schemas.rule import Scenario


def reference_to(calc: Calculation, value_id: str) -> Reference | None:
    """Return what an id stands for here. Within a layer, `cv` is that layer's."""
    suffixes = tuple(design(calc).setting.criteria.scenarios)
    reference = find(value_id, suffixes)
    for axis, position in calc.index.items():
        if reference is None and axis.is_numbered:
            reference = find(f"{value_id}.{position}", suffixes)
    return reference


def entry_of(calc: Calculation, value_id: str) -> Entry | None:
    """Return the entry that an id stands for, under the scenarios that its suffixes name."""
    reference = reference_to(calc, value_id)
    if reference is None:
        return None
    for suffix in reversed(reference.suffixes):
        calc = under(calc, suffix)
    return Calculation(calc.ledger, {**calc.index, **reference.at}).entry(reference.value)


def entries_of(calc: Calculation, value_ids: Iterable[str]) -> list[Entry]:
    """Return the entries of those ids that stand for one."""
    return list(filter(None, (entry_of(calc, value_id) for value_id in value_ids)))


def figure_of(calc: Calculation, value_id: str) -> Any:
    """Return the figure that an id stands for, or None if there is none."""
    entry = entry_of(calc, value_id)
    if entry is None or not entry.is_known:
        return None
    return entry.outcome


def location_of_input(calc: Calculation, value_id: str) -> Location | None:
    """Return an input's location in the section or the project, or None if the value is not an input."""
    reference = reference_to(calc, value_id)
    reader = input_of(reference.value) if reference else None
    if reference is None or reader is None:
        return None
    return reader.location_at(Calculation(calc.ledger, {**calc.index, **reference.at}))


def changes_of(calc: Calculation, scenario: Scenario) -> Changes:
    """Return the figures that a scenario sets here. Arithmetic on a value that is missing sets nothing."""
    changes: dict[str, float | bool | None] = {}
    for name, setting in scenario.set.items():
        reference = reference_to(calc, name)
        assert reference is not None
        value_id = reference.value.id_at({**calc.index, **reference.at})
        if not isinstance(setting, str):
            changes[value_id] = setting
            continue
        term = parse_term(setting)
        figure = number_of(term, {operand: figure_of(calc, operand) for operand in names_in(term)})
        if figure is not None:
            changes[value_id] = figure
    return changes


def varied(calc: Calculation, changes: Changes) -> Calculation:
    """Return a calculation of its own for the design with those figures. Its values keep their plain ids."""
    subject, overrides = _applied(calc, changes)
    subject = replace(subject, searches=subject.searches.for_verdict())
    return Calculation(Ledger(subject, {**calc.ledger.overrides, **overrides}, is_varied=True))


def under(calc: Calculation, scenario: Scenario | str) -> Calculation:
    """Return the same calculation under a scenario. One that has a suffix may be named by its id."""
    if isinstance(scenario, str):
        scenario = design(calc).setting.criteria.scenarios[scenario]
    ledger = calc.ledger
    if any(earlier.id == scenario.id for earlier in ledger.scenarios):
        return calc
    # A scenario may set a value to another that differs between the sides, so each side has a ledger of its own.
    side = {axis: position for axis, position in calc.index.items() if axis is SIDE and not scenario.label}
    key = ".".join([scenario.id, *map(str, side.values())])
    if key not in ledger.children:
        ledger.children[key] = _child(Calculation(ledger, side), scenario)
    return Calculation(ledger.children[key], calc.index)


def _child(calc: Calculation, scenario: Scenario) -> Ledger:
    parent = calc.ledger
    stand_ins = _stand_ins(calc, scenario)
    subject, figures = _applied(calc, changes_of(calc, scenario))
    overrides = {**figures, **stand_ins}
    names = frozenset(value_id.partition(".")[0] for value_id in overrides)
    sets_only_assumptions = subject is parent.subject and all(DECLARED[name].is_assumption for name in names)
    scenarios = (*parent.scenarios, scenario)
    applied = {earlier.id for earlier in scenarios}
    return replace(
        parent,
        subject=subject,
        overrides={**parent.overrides, **overrides},
        parent=parent,
        scenarios=scenarios,
        suffixes=tuple(named for named in design(calc).setting.criteria.scenarios.values() if named.id in applied),
        assumed=names if sets_only_assumptions else None,
        children={},
        entries={},
    )


def _stand_ins(calc: Calculation, scenario: Scenario) -> dict[str, Entry]:
    """Return the entries of the values that the scenario puts, whole, in place of computed ones."""
    stand_ins = {}
    for name, setting in scenario.set.items():
        other_id = id_of(parse_term(setting)) if isinstance(setting, str) else None
        reference = reference_to(calc, name)
        if other_id and reference and not input_of(reference.value):
            entry = entry_of(calc, other_id)
            assert entry is not None
            stand_ins[reference.value.id_at({**calc.index, **reference.at})] = entry
    return stand_ins


def _applied(calc: Calculation, changes: Changes) -> tuple[Design, dict[str, float | str | bool]]:
    """Return the design with the changed inputs, and the other changes as overrides."""
    inputs: dict[Location, object] = {}
    overrides = {}
    for value_id, figure in changes.items():
        location = location_of_input(calc, value_id)
        if location is not None:
            inputs[location] = _within_range(location, figure)
        elif figure is not None:
            overrides[value_id] = figure
    if not inputs:
        return design(calc), overrides
    return design(calc).with_inputs(inputs), overrides


def _within_range(location: Location, figure: float | str | bool | None) -> object:
    """A scenario's arithmetic may overshoot what is physical, such as a curing time below zero."""
    slot = slot_of(location)
    if slot is None or slot.quantity is None or not isinstance(figure, float):
        return figure
    return min(max(figure, slot.quantity.low), slot.quantity.high)
