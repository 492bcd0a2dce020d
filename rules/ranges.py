"""Finds the inputs that lie outside their usual ranges, and makes the cautious twins of a section."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from kokoh.rules.compiler import decider
from kokoh.rules.conditions import number_of, parse_term
from kokoh.rules.known import PLACEHOLDER, Figures
from kokoh.schemas.facts import Changes, Facts
from kokoh.schemas.rule import Range
from kokoh.schemas.text import Text, joined

_LIKEWISE = Text("(likewise {numbers})", "(begitu pula {numbers})")


@dataclass(frozen=True)
class Suspect:
    """One place at which an input is outside its range."""

    range: Range
    changes: Changes
    number: int
    reason: Text
    named: tuple[str, ...]
    """The values that its reason quotes."""


@dataclass(frozen=True)
class Twin:
    facts: Facts
    suspects: tuple[Suspect, ...]


def suspects_in(facts: Facts, usual: Range) -> Iterator[Suspect]:
    for number, here in enumerate(facts.each(usual.each) if usual.each else [facts], 1):
        known = Figures(here, {"n": float(number)})
        if all(decider(part).holds(known) for part in usual.when):
            changes = {
                here.fact(name).id: value
                for name, term in usual.cautious.items()
                if (value := number_of(parse_term(term), known) if isinstance(term, str) else term) is not None
                or term is None
            }
            first = next((one for one in changes.values() if isinstance(one, float)), None)
            named = tuple(here.fact(name).id for name in PLACEHOLDER.findall(usual.reason.en))
            yield Suspect(usual, changes, number, known.but({"cautious": first}).filled(usual.reason), named)


def twin_of(facts: Facts, ranges: Iterable[Range]) -> Twin:
    """Each range sees the cautious values of those before it, since c_h is usual only beside its c_v."""
    suspects: list[Suspect] = []
    for usual in ranges:
        if found := list(suspects_in(facts, usual)):
            facts = facts.but({key: value for one in found for key, value in one.changes.items()})
            suspects += found
    return Twin(facts, tuple(suspects))


def reasons(suspects: Iterable[Suspect]) -> Text:
    """Of one range in many layers, the first in full."""
    said = []
    for _, group in groupby(suspects, lambda one: one.range.id):
        first, *others = group
        numbers = ", ".join(str(one.number) for one in others)
        said.append(first.reason + _LIKEWISE.format(numbers=numbers) if others else first.reason)
    return joined(said, "; ")


class Twins:
    """Of one section. Nothing is made until a rule that is met asks."""

    def __init__(self, facts: Facts, sets: Sequence[Sequence[Range]]) -> None:
        self._facts, self._sets = facts, sets

    @cached_property
    def together(self) -> list[Twin]:
        """One more for each added rule set, so that its values cannot mask a doubt of an earlier set."""
        twins = [Twin(self._facts, ())]
        for ranges in self._sets:
            if (more := twin_of(twins[-1].facts, ranges)).suspects:
                twins.append(Twin(more.facts, twins[-1].suspects + more.suspects))
        return twins[1:]

    @cached_property
    def doubted(self) -> list[Range]:
        suspects = (one for twin in self.together[-1:] for one in twin.suspects)
        return list({id(one.range): one.range for one in suspects}.values())

    @cached_property
    def alone(self) -> list[Twin]:
        """A cautious value for one check can help another, and so hide a second doubt."""
        twins = (twin_of(self._facts, [usual]) for usual in self.doubted) if len(self.doubted) > 1 else ()
        return [twin for twin in twins if twin.suspects]
