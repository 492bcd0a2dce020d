"""The searches made for one section, remembered so that a changed design need not start from nothing."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from kokoh.calc.slope.model import SlopeModel
from kokoh.calc.slope.plans import CAREFUL_NUDGE, FOLLOW_UP, NUDGE, STANDARD, Plan, Round
from kokoh.calc.slope.search import Found, revisit, search
from kokoh.calc.slope.surface import Surface

_REMEMBERED = 8
_SET_UP = 500
"""What starting a search costs, in surfaces."""


@dataclass
class Work:
    """Counted in surfaces and not in seconds, so that what fits in a budget is the same on every run."""

    surfaces: int = 0


@dataclass(frozen=True)
class Searches:
    sketching: Round | None = None
    """Look only this hard, near the surfaces already known."""
    known: dict[tuple[str, bool], list[Surface]] = field(default_factory=dict)
    finished: dict[tuple[SlopeModel, bool, Plan], Found] = field(default_factory=dict)
    work: Work = field(default_factory=Work)

    def sketch(self, careful: bool = False) -> "Searches":
        return replace(self, sketching=CAREFUL_NUDGE if careful else NUDGE)

    def lowest(
        self, label: str, model: SlopeModel, deep: bool, plan: Plan = STANDARD, hints: Sequence[Surface] = ()
    ) -> Found:
        if (model, deep, plan) in self.finished:
            return self.finished[model, deep, plan]
        known = self.known.setdefault((label, deep), [])
        if self.sketching:
            found = (
                revisit(model, deep, [*known, *hints], self.sketching) if known or hints else Found(None, None, 0, ())
            )
            found = found if found.critical else search(model, deep, FOLLOW_UP)
        else:
            found = self.finished[model, deep, plan] = search(model, deep, plan, hints)
        if self.sketching is not NUDGE:
            known[:] = [*filter(None, [found.critical]), *known][:_REMEMBERED]
        self.work.surfaces += found.tried + _SET_UP
        return found
