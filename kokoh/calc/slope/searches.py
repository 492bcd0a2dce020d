"""Remembers the searches made for one section, so that none is made twice and a changed design need not start anew."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from kokoh.calc.slope.plans import AGAIN, CAREFUL_NUDGE, FOLLOW_UP, NUDGE, STANDARD, Plan
from kokoh.calc.slope.search import Found, search
from kokoh.calc.slope.surface import Slide, Surface

_REMEMBERED = 6
"""This many of the latest critical surfaces are kept for each label, depth and direction, and the first too."""
_SET_UP = 2000
"""Starting a search costs as much as trying this many surfaces."""


@dataclass
class Work:
    """The work done so far. It counts surfaces and not seconds, so that a budget buys the same on every run."""

    surfaces: int = 0


@dataclass(frozen=True)
class Searches:
    """The memory of one section's searches. Its copies share it, and differ in their effort."""

    sketching: Plan | None = None
    """If given, this plan replaces the one asked for, and starts from the surfaces already known."""
    is_for_verdict: bool = False
    """Only statuses will be read, of a variant of a design that has been checked.

    Its searches start from what that check found, and a pass that a lower bound confirms needs no bracket.
    """
    known: dict[tuple[str, bool, int], list[Surface]] = field(default_factory=dict)
    """The latest critical surfaces, by label, depth and direction."""
    finished: dict[tuple[object, ...], Found] = field(default_factory=dict)
    """The outcomes of the searches that were not sketched, by the slope's digest, the depth and the plan."""
    work: Work = field(default_factory=Work)
    ratios: dict[tuple[str, int], float] = field(default_factory=dict)
    """The latest ratio of the judged factor to Spencer's, by label and direction. A sketch takes it to hold still."""
    others: dict[object, Any] = field(default_factory=dict)
    """The results of other costly analyses, by what they were made from."""

    def sketch(self, careful: bool = False) -> "Searches":
        """Return a copy that looks only near the surfaces already known."""
        if careful:
            return replace(self, sketching=CAREFUL_NUDGE)
        return replace(self, sketching=NUDGE)

    def rough(self) -> "Searches":
        """Return a copy that also draws a few seeds, for a design that differs too much to be sketched."""
        return replace(self, sketching=FOLLOW_UP)

    def for_verdict(self) -> "Searches":
        """Return a copy that works a factor out only as far as its status needs."""
        return replace(self, is_for_verdict=True)

    def lowest(
        self, label: str, slide: Slide, deep: bool, plan: Plan = STANDARD, hints: Sequence[Surface] = ()
    ) -> Found:
        """Return the outcome of a search. `label` names what is searched, so that a changed design finds its hints."""
        known = self.known.setdefault((label, deep, slide.frame.direction), [])
        key: tuple[object, ...] = (slide.slope.digest, deep, plan)
        if self.is_for_verdict and known and plan.is_full and key not in self.finished:
            plan, hints = replace(AGAIN, rival=plan.rival), [*hints, known[0]]
            key = (slide.slope.digest, deep, plan, self.is_for_verdict)
        if key in self.finished:
            outcome = self.finished[key].on(slide)
        else:
            if self.sketching:
                outcome = search(slide, deep, self.sketching, [*known, *hints])
                if outcome.critical is None:
                    outcome = search(slide, deep, FOLLOW_UP)
            else:
                outcome = self.finished[key] = search(slide, deep, plan, hints)
            self.work.surfaces += outcome.tried + _SET_UP
        if outcome.critical and self.sketching is not NUDGE:
            known.insert(0, outcome.critical)
            del known[_REMEMBERED:-1]
        return outcome
