"""A calculation as the rules read it. A value is computed when a rule first asks for it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

from kokoh.calc.axes import REINFORCEMENT, SIDE, SIDES
from kokoh.calc.design import design
from kokoh.calc.inputs import counts
from kokoh.calc.scenarios import changes_of, entries_of, entry_of, location_of_input, reference_to, under, varied
from kokoh.calc.tracing.calculation import Calculation, Entry
from kokoh.calc.tracing.expression import Expr, Missing
from kokoh.calc.tracing.trail import inputs_of, is_input, is_printed, warnings_on, written
from kokoh.calc.tracing.values import Flag, Value
from kokoh.schemas import result
from kokoh.schemas.facts import Changes, Fact, Facts, Lack
from kokoh.schemas.rule import Scenario


@dataclass(frozen=True)
class CalculatedFacts:
    """The calculation's side of the `Facts` protocol, which documents each method."""

    calc: Calculation

    def fact(self, name: str) -> Fact:
        """Return the value with this id."""
        entry = entry_of(self.calc, name)
        if entry is None:
            return Fact(name, None)
        return _fact(entry)

    def each(self, item: str) -> list["CalculatedFacts"]:
        """Return the same facts as seen from each item of a list."""
        name = REINFORCEMENT.name if item == "sheet" else item
        axis, count = next((axis, count) for axis, count in counts(self.calc).items() if axis.name == name)
        return [CalculatedFacts(self.calc.at(axis, number)) for number in range(1, count + 1)]

    def sides(self, names: Iterable[str]) -> list["CalculatedFacts"]:
        """Return the facts of each side, if any of these values differs between the sides."""
        for name in names:
            reference = reference_to(self.calc, name)
            if reference and SIDE not in reference.at and differs_by_side(self.calc, reference.value):
                return [CalculatedFacts(self.calc.at(SIDE, side)) for side in SIDES]
        return []

    def under(self, scenario: Scenario) -> "CalculatedFacts":
        """Return the same facts under a scenario."""
        return CalculatedFacts(under(self.calc, scenario))

    def changes(self, scenario: Scenario) -> Changes:
        """Return the figures that a scenario sets here."""
        return changes_of(self.calc, scenario)

    def varied(self, changes: Changes) -> "CalculatedFacts":
        """Return the facts of the section with those figures."""
        return CalculatedFacts(varied(self.calc, changes))

    def seen_as(self, other: Facts) -> "CalculatedFacts":
        """Return these facts on the same side, and under the same scenarios, as the other."""
        assert isinstance(other, CalculatedFacts)
        return CalculatedFacts(reduce(under, other.calc.ledger.scenarios, replace(self.calc, index=other.calc.index)))

    def read_by(self, names: Iterable[str]) -> set[str]:
        """Return the plain ids of all that those values rest on."""
        seen: set[Entry] = set()
        waiting = entries_of(self.calc, names)
        while waiting:
            entry = waiting.pop()
            if entry not in seen:
                seen.add(entry)
                waiting += entry.reads
        return {entry.node.id_at(entry.index) for entry in seen if entry.node}

    def written(self, names: Iterable[str]) -> tuple[result.Value, ...]:
        """Return the computed values among those, as a result holds them."""
        entries = entries_of(self.calc, names)
        return tuple(written(entry, ()) for entry in entries if is_printed(entry) and not is_input(entry))

    def input_paths(self, names: Iterable[str]) -> tuple[str, ...]:
        """Return the path in the submission of each input among those values."""
        locations = filter(None, (location_of_input(self.calc, name) for name in names))
        return tuple(dict.fromkeys(map(design(self.calc).path_to, locations)))

    def evidence_for(self, paths: Iterable[str]) -> tuple[str, ...]:
        """Return what the designer cites for those inputs."""
        submitted = design(self.calc).section
        return tuple(dict.fromkeys(text for path in paths for text in submitted.evidence_for(path)))


def differs_by_side(calc: Calculation, value: Value[Any]) -> bool:
    """Return whether this section has a figure of that value for each side of the road."""
    group = value.group
    if group.has_two_sides is None or (group.exists and not calc.peek(group.exists)):
        return False
    return calc.peek(group.has_two_sides)


def _fact(entry: Entry) -> Fact:
    assert isinstance(entry.node, Value)
    fact = Fact(entry.id, None, known_as=(entry.node.name, entry.node.group.name), unit=entry.node.about.unit)
    if isinstance(entry.outcome, Missing):
        if entry.outcome.is_absent:
            return fact
        return replace(fact, lack=Lack(entry.outcome.paths, entry.outcome.reason))
    assert entry.derivation is not None
    fact = replace(fact, value=entry.outcome, warnings=tuple(warnings_on(entry)))
    if isinstance(entry.node, Flag) and not is_input(entry):
        decided_on = tuple(source.id for source in inputs_of(entry) if not is_input(source))
        return replace(fact, shown_by=decided_on, detail=entry.derivation.method)
    return replace(fact, shown_by=(entry.id,), where=entry.derivation.where, band=_band(entry))


def _band(entry: Entry) -> tuple[float, float] | None:
    """A figure that a claim or a scenario has put in place of ours has no band of its own."""
    derivation = entry.derivation
    if derivation and isinstance(derivation.figure, Expr) and derivation.figure.outcome == entry.outcome:
        return derivation.band
    return None
