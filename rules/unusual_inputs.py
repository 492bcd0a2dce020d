"""Finds the inputs of a section that are unusual, and varies the section with cautious values in their place.

An unusual input may be true, so what matters is whether a pass needs it. Each is one scenario of a rule set.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from kokoh.rules.compiler import decider
from kokoh.rules.figures import PLACEHOLDER, Figures
from kokoh.schemas.conditions import Known
from kokoh.schemas.facts import Changes, Facts
from kokoh.schemas.rule import Scenario
from kokoh.schemas.text import Text, joined

_LIKEWISE = Text("(likewise {numbers})", "(begitu pula {numbers})")


@dataclass(frozen=True)
class Occurrence:
    """One layer, or the section itself, in which a scenario's conditions hold."""

    scenario: Scenario
    changes: Changes
    number: int
    reason: Text
    quoted: tuple[str, ...]
    """These are the ids of the values that its reason quotes."""


@dataclass(frozen=True)
class CautiousSection:
    """The section with a cautious value at each of some occurrences."""

    facts: Facts
    occurrences: tuple[Occurrence, ...] = ()


def conditions_hold(scenario: Scenario, known: Known) -> bool:
    """Return whether a scenario applies. A condition that is unknown does not hold."""
    return all(decider(condition).holds(known) for condition in scenario.when)


def occurrences_of(scenario: Scenario, facts: Facts) -> Iterator[Occurrence]:
    """Yield each item of the section in which a scenario applies."""
    assert scenario.reason is not None
    items = facts.each(scenario.each) if scenario.each else [facts]
    for number, item in enumerate(items, 1):
        known = Figures(item, {"n": float(number)})
        if not conditions_hold(scenario, known):
            continue
        changes = item.changes(scenario)
        first_figure = next((figure for figure in changes.values() if isinstance(figure, float)), None)
        reason = known.but({"cautious": first_figure}).filled(scenario.reason)
        quoted = tuple(item.fact(name).id for name in PLACEHOLDER.findall(scenario.reason.en))
        yield Occurrence(scenario, changes, number, reason, quoted)


def made_cautious(start: CautiousSection, scenarios: Iterable[Scenario]) -> CautiousSection:
    """Apply scenarios in order. Each sees the cautious values before it, since c_h is usual only beside its c_v."""
    facts, applied = start.facts, start.occurrences
    for scenario in scenarios:
        occurrences = tuple(occurrences_of(scenario, facts))
        if occurrences:
            facts = facts.varied({key: figure for item in occurrences for key, figure in item.changes.items()})
            applied += occurrences
    return CautiousSection(facts, applied)


def reasons(occurrences: Iterable[Occurrence]) -> Text:
    """Join the reasons. Of one scenario in many layers, only the first is given in full."""
    clauses = []
    for _, group in groupby(occurrences, lambda occurrence: occurrence.scenario.id):
        first, *others = group
        clause = first.reason
        if others:
            clause += _LIKEWISE.format(numbers=", ".join(str(other.number) for other in others))
        clauses.append(clause)
    return joined(clauses, "; ")


class UnusualInputs:
    """The cautious variants of one section. None is made until a rule that is met asks for it."""

    def __init__(self, facts: Facts, scenarios_by_set: Sequence[Sequence[Scenario]]) -> None:
        self._as_submitted = CautiousSection(facts)
        self._scenarios_by_set = scenarios_by_set

    @cached_property
    def together(self) -> list[CautiousSection]:
        """The section with all of them cautious. Each added rule set gives one more, so that it can mask nothing."""
        variants = [self._as_submitted]
        for scenarios in self._scenarios_by_set:
            variant = made_cautious(variants[-1], scenarios)
            if len(variant.occurrences) > len(variants[-1].occurrences):
                variants.append(variant)
        return variants[1:]

    @cached_property
    def scenarios(self) -> list[Scenario]:
        """The scenarios that apply to this section."""
        if not self.together:
            return []
        applied = (occurrence.scenario for occurrence in self.together[-1].occurrences)
        return list({id(scenario): scenario for scenario in applied}.values())

    @cached_property
    def alone(self) -> list[CautiousSection]:
        """The section under each scenario by itself, since a value that is cautious for one check can help another."""
        if len(self.scenarios) < 2:
            return []
        variants = (made_cautious(self._as_submitted, [scenario]) for scenario in self.scenarios)
        return [variant for variant in variants if variant.occurrences]
