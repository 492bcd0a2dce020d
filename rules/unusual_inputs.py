"""Finds the inputs of a section that are unusual, and varies the section with cautious values in their place.

An unusual input may be true, so what matters is whether a pass needs it. A band or a scenario finds each.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from kokoh.rules.occurrences import Guard, Occurrence, occurrences_of
from kokoh.schemas.facts import Facts
from kokoh.schemas.text import Text, joined

_LIKEWISE = Text("(likewise {numbers})", "(begitu pula {numbers})")


@dataclass(frozen=True)
class CautiousSection:
    """The section with a cautious value at each of some occurrences."""

    facts: Facts
    occurrences: tuple[Occurrence, ...] = ()


def made_cautious(start: CautiousSection, guards: Iterable[Guard]) -> CautiousSection:
    """Apply the guards in order. Each sees the cautious values before it, since c_h is usual only beside its c_v."""
    facts, applied = start.facts, start.occurrences
    for guard in guards:
        occurrences = tuple(occurrences_of(guard, facts))
        if occurrences:
            facts = facts.varied({key: figure for item in occurrences for key, figure in item.changes.items()})
            applied += occurrences
    return CautiousSection(facts, applied)


def reasons(occurrences: Iterable[Occurrence]) -> Text:
    """Join the reasons. Of one guard in many layers, only the first is given in full."""
    clauses = []
    for _, group in groupby(occurrences, lambda occurrence: (occurrence.guard.id, occurrence.number > 0)):
        first, *others = group
        if not first.number:
            clauses += [occurrence.reason for occurrence in (first, *others)]
            continue
        clause = first.reason
        if others:
            clause += _LIKEWISE.format(numbers=", ".join(str(other.number) for other in others))
        clauses.append(clause)
    return joined(clauses, "; ")


class UnusualInputs:
    """The cautious variants of one section. None is made until a rule that is met asks for it."""

    def __init__(self, facts: Facts, guards_by_set: Sequence[Sequence[Guard]]) -> None:
        self._as_submitted = CautiousSection(facts)
        self._guards_by_set = guards_by_set

    @cached_property
    def together(self) -> list[CautiousSection]:
        """The section with all of them cautious. Each added rule set gives one more, so that it can mask nothing."""
        variants = [self._as_submitted]
        for guards in self._guards_by_set:
            variant = made_cautious(variants[-1], guards)
            if len(variant.occurrences) > len(variants[-1].occurrences):
                variants.append(variant)
        return variants[1:]

    @cached_property
    def guards(self) -> list[Guard]:
        """The scenarios and bands that apply to this section."""
        if not self.together:
            return []
        applied = (occurrence.guard for occurrence in self.together[-1].occurrences)
        return list({id(guard): guard for guard in applied}.values())

    @cached_property
    def alone(self) -> list[CautiousSection]:
        """The section under each guard by itself, since a value that is cautious for one check can help another."""
        if len(self.guards) < 2:
            return []
        variants = (made_cautious(self._as_submitted, [guard]) for guard in self.guards)
        return [variant for variant in variants if variant.occurrences]
