"""The searches made for one section, remembered so that none is made twice and a changed design need not start anew."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from kokoh.calc.slope.search import CAREFUL_NUDGE, FOLLOW_UP, NUDGE, STANDARD, Found, Plan, search
from kokoh.calc.slope.surface import Slide, Surface

_REMEMBERED = 6
_SET_UP = 2000
"""What starting a search costs, in surfaces."""


@dataclass
class Work:
    """Counted in surfaces and not in seconds, so that what fits in a budget is the same on every run."""

    surfaces: int = 0


@dataclass(frozen=True)
class Searches:
    sketching: Plan | None = None
    """Look only this hard, near the surfaces already known."""
    known: dict[tuple[str, bool, int], list[Surface]] = field(default_factory=dict)
    finished: dict[tuple[bytes, bool, Plan], Found] = field(default_factory=dict)
    work: Work = field(default_factory=Work)
    others: dict[object, Any] = field(default_factory=dict)
    """Other dear work, by what it was made from."""

    def sketch(self, careful: bool = False) -> "Searches":
        return replace(self, sketching=CAREFUL_NUDGE if careful else NUDGE)

    def rough(self) -> "Searches":
        """For a design that differs too much to be searched only near the surfaces already known."""
        return replace(self, sketching=FOLLOW_UP)

    def lowest(
        self, label: str, slide: Slide, deep: bool, plan: Plan = STANDARD, hints: Sequence[Surface] = ()
    ) -> Found:
        known, key = self.known.setdefault((label, deep, slide.frame.direction), []), (slide.slope.digest, deep, plan)
        if key in self.finished:
            found = self.finished[key].on(slide)
        else:
            if self.sketching:
                found = search(slide, deep, self.sketching, [*known, *hints])
                found = found if found.critical else search(slide, deep, FOLLOW_UP)
            else:
                found = self.finished[key] = search(slide, deep, plan, hints)
            self.work.surfaces += found.tried + _SET_UP
        if self.sketching is not NUDGE:
            known[:] = [*filter(None, [found.critical]), *known][:_REMEMBERED]
        return found
