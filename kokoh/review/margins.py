"""Finds how far each input can move before a governing check fails."""

from dataclasses import dataclass, replace
from math import inf
from typing import NamedTuple

from kokoh.calc.design import design
from kokoh.calc.scenarios import entries_of, location_of_input
from kokoh.calc.tracing.calculation import Calculation, Entry
from kokoh.calc.tracing.trail import ancestry, in_order, tidy
from kokoh.calc.tracing.values import Value
from kokoh.evaluation import Case, Evaluation
from kokoh.review.changes import POSITION_SIZE
from kokoh.review.stepping import Probe, fewest_steps
from kokoh.schemas.problems import Location, location_of, path_of
from kokoh.schemas.result import Check, Margin
from kokoh.schemas.submission import Submission
from kokoh.schemas.walk import slot_at

GOVERNING = 3
"""Margins are given for this many of the checks that are nearest to their limits."""
_STEP = 0.0025
"""A step is this share of the input's size."""
_DOWN, _UP = -1, 1
_MOST_STEPS = {_DOWN: 360, _UP: 1600}
"""These steps take an input down to a tenth, or up to five times what it was."""
_TRIAL_STEPS = 20
"""An input that may be favourable either way is moved by this many steps, to see which way harms."""
_MOST_CONFIRMATIONS = 6
_HARMFUL_DIRECTION = {"higher": _DOWN, "lower": _UP}
"""The key says which way the input is favourable."""


class _Ranked(NamedTuple):
    steps_to_failure: float
    margin: Margin


def with_margins(evaluation: Evaluation, checks: dict[str, Check]) -> dict[str, Check]:
    """Return the checks, with margins on the few that govern."""
    met = [check for check in checks.values() if 0 < check.weight <= 1 and check.status != "fail" and not check.parts]
    governing = sorted(met, key=lambda check: -check.weight)[:GOVERNING]
    return checks | {
        check.id: check.model_copy(update={"margins": margins_of(evaluation, check)}) for check in governing
    }


def margins_of(evaluation: Evaluation, check: Check) -> tuple[Margin, ...]:
    """Return the margin of every input in a check's trace, with the narrowest first."""
    entries = in_order(evaluation.calc, ancestry(entries_of(evaluation.calc, check.values)))
    margins = filter(None, (_margin(evaluation, check, entry) for entry in entries))
    return tuple(ranked.margin for ranked in sorted(margins, key=lambda ranked: ranked.steps_to_failure))


def _location_in_submission(calc: Calculation, entry: Entry) -> Location | None:
    """An input has a location even where its default stands in for it."""
    if entry.derivation and entry.derivation.path:
        return location_of(entry.derivation.path)
    location = location_of_input(calc, entry.id)
    return location and location_of(design(calc).path_to(location))


def _margin(evaluation: Evaluation, check: Check, entry: Entry) -> _Ranked | None:
    """Return the margin of one entry, or None unless it is a number that can be changed alone."""
    full_location = _location_in_submission(evaluation.calc, entry)
    value = entry.outcome
    if not full_location or not isinstance(value, float) or not isinstance(entry.node, Value):
        return None
    slot = slot_at(Submission, full_location)
    if slot is None or slot.quantity is None:
        return None
    quantity = slot.quantity
    location = full_location
    if full_location[0] == "sections":
        location = full_location[2:]
    is_position = quantity.low < 0 and quantity.unit == "m"
    step = _STEP * (POSITION_SIZE if is_position else value)
    varied = _VariedInput(evaluation.case, check, location, value, step)
    direction = _HARMFUL_DIRECTION.get(quantity.favourable or "") or varied.harmful_direction()
    if not step or not direction or varied.case_after(0) is None:
        return None
    varied = replace(varied, step=direction * step)
    bound = {_DOWN: quantity.low, _UP: quantity.high}[direction]
    most = varied.valid_steps(min(_MOST_STEPS[direction], int((bound - value) / varied.step)))
    fails_at = varied.first_failure(most)
    limit = None
    if fails_at is not None:
        limit = tidy(varied.value_after(fails_at - 1), 4)
    name, symbol = entry.node.named_at(entry.index)
    margin = Margin(
        path=path_of(full_location),
        name=name,
        symbol=symbol,
        unit=slot.unit,
        given=value,
        limit=limit,
        searched_to=tidy(varied.value_after(most), 4),
    )
    return _Ranked(fails_at or inf, margin)


@dataclass(frozen=True)
class _VariedInput:
    """One input that is moved in whole steps, with the check that is watched."""

    case: Case
    check: Check
    location: Location
    value: float
    step: float

    def value_after(self, steps: int) -> float:
        return self.value + steps * self.step

    def case_after(self, steps: int) -> Case | None:
        return self.case.proposal({self.location: self.value_after(steps)})

    def _check_after(self, steps: int, is_full: bool = False) -> Check | None:
        case = self.case_after(steps)
        if case is None:
            return None
        if not is_full:
            case = case.sketch()
        return case.evaluation(cautious=False).check(self.check.id)

    def _fails_after(self, steps: int, is_full: bool = False) -> Probe | None:
        check = self._check_after(steps, is_full)
        if check is None:
            return None
        fails = check.status == "fail" or check.weight > 1
        if check.utilisation is None:
            return Probe(fails)
        return Probe(fails, shortfall=1 - check.utilisation)

    def harmful_direction(self) -> int:
        """Return 1 or −1, or 0 where the input cannot be changed alone."""
        checks = {}
        for direction in (_DOWN, _UP):
            if check := self._check_after(direction * _TRIAL_STEPS):
                checks[direction] = check
        if len(checks) == 1:
            [(direction, check)] = checks.items()
            if check.weight < self.check.weight:
                return -direction
        return max(checks, key=lambda moved: (checks[moved].status == "fail", checks[moved].weight), default=0)

    def valid_steps(self, most: int) -> int:
        """Return a number of steps, up to `most`, after which the design is still valid."""
        while most > 0 and self.case_after(most) is None:
            most = most * 9 // 10
        return most

    def first_failure(self, most: int) -> int | None:
        """Return the first step at which the check fails. A full check confirms that it holds one step before."""
        fails_at = None
        for _ in range(_MOST_CONFIRMATIONS):
            reach = fails_at or most
            start = (0, 1 - self.check.weight)
            fails_at = fewest_steps(self._fails_after, start, first=reach // 4, most=reach, stops=[reach]) or fails_at
            last_passing = most if fails_at is None else fails_at - 1
            confirmation = self._fails_after(last_passing, is_full=True)
            if confirmation is None or not confirmation.holds:
                break
            # The full check fails there after all, so the search goes on below that step.
            if fails_at is None:
                fails_at = most
            else:
                fails_at = max(last_passing, 1)
        return fails_at
