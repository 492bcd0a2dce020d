"""Sizes the measures that might mend a check, on sketches, which look only near the slip surfaces already found."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property, partial
from math import inf
from typing import NamedTuple

from kokoh.evaluation import Case, Evaluation
from kokoh.review.changes import fails_in_a_search, needs_search, parameter_of, unusual_inputs_of
from kokoh.review.levers import extra_cost
from kokoh.review.measures import Measure, OneInput, Together, measures_of
from kokoh.review.stepping import Probe, fewest_steps
from kokoh.schemas.result import SEVERITY, Check
from kokoh.schemas.text import Text

MOST_REMEDIES = 3
_SKETCH_ERROR = 0.002
"""A full search tends to beat a sketch by this much utilisation. Allowing for it lets the first proof succeed."""
_LEAST_GAIN = 0.01
"""A change that lowers the utilisation by less than this does not move the check."""
_FAR_OUT = 3
"""Once one measure serves, another is dropped if it seems to need this many times the steps that it may take."""
_TINY = 1e-9


class Change(NamedTuple):
    """So many steps of one measure."""

    measure: Measure
    steps: int

    @property
    def described(self) -> Text:
        """The change in a designer's words."""
        return self.measure.described(self.steps)


@dataclass(frozen=True)
class Candidate:
    """A change that seems to mend a check, and that waits for its proof."""

    change: Change
    cost: float

    @property
    def is_one_input(self) -> bool:
        """Whether it changes no more than one input."""
        return isinstance(self.change.measure, OneInput)


class Sizer:
    """Sizes the measures of one section, within a budget. Its checks share every case and sketch."""

    def __init__(self, case: Case, checks: dict[str, Check], budget: int) -> None:
        self._case = case
        self._checks = checks
        self._clearance = parameter_of(case, "clearance")
        self._unusual_inputs = unusual_inputs_of(case)
        self._cases: dict[Change, Case | None] = {}
        self._sketches: dict[Change, Evaluation] = {}
        self._step_costs: dict[Measure, float] = {}
        self.gains: dict[str, dict[Change, float]] = {}
        """These are the tries that lowered each check's utilisation, with how much."""
        self.failed_parts = {part.id for check in checks.values() for part in check.parts if part.status == "fail"}
        """A check that repeats others is mended once these are. The rest need only get no worse."""
        self.allow(budget)

    @cached_property
    def cheapest_measures(self) -> list[Measure]:
        """All that could be done to the design, by the cost of one step."""
        return sorted(measures_of(self._case), key=self._step_cost)

    @property
    def is_spent(self) -> bool:
        """Whether the work that the search is allowed has been done."""
        return self._case.searches.work.surfaces > self._deadline

    def allow(self, surfaces: int) -> None:
        """Give the search this much work from now on, in slip surfaces."""
        self._deadline = self._case.searches.work.surfaces + surfaces

    def candidates(self, check: Check) -> list[Candidate]:
        """Size each measure for a check, and return those that serve, the cheapest first."""
        shortfall = self._shortfall(check)
        likely_steps = {measure: self._likely_steps(check, measure) for measure in self.cheapest_measures}
        likely_costs = {
            measure: steps * max(self._step_cost(measure), _TINY) for measure, steps in likely_steps.items()
        }
        candidates: list[Candidate] = []
        for measure in sorted(likely_costs, key=likely_costs.__getitem__):
            # Once there are enough, a further measure is followed only as far as it could be cheaper than they are.
            reach = float(measure.most_steps)
            is_wanted = isinstance(measure, OneInput) and not any(other.is_one_input for other in candidates)
            if len(candidates) >= MOST_REMEDIES and self._step_cost(measure) > 0 and not is_wanted:
                reach = min(reach, candidates[MOST_REMEDIES - 1].cost / self._step_cost(measure))
            if candidates and likely_steps[measure] > _FAR_OUT * reach and not measure.stops:
                continue
            # A sketch may find a lower surface than the check did, so only sketches are compared with each other.
            known = None if fails_in_a_search(check) else shortfall
            if candidate := self.sized(check, measure, start=0, shortfall=known, reach=reach):
                candidates.append(candidate)
                candidates.sort(key=lambda candidate: candidate.cost)
        return candidates

    def _likely_steps(self, check: Check, measure: Measure) -> float:
        """Return the steps that would mend a check, if each did as much as those of the first try."""
        steps = min(measure.first_steps, measure.most_steps)
        before, tried = self._probe_of(check).shortfall, self._probe(check.id, measure, steps)
        if tried is None or tried.holds or before is None or tried.shortfall is None:
            return steps
        # A measure that harms at first, such as a narrow berm, may help further on.
        return steps * before / max(abs(before - tried.shortfall), _TINY)

    def sized(
        self, check: Check, measure: Measure, start: int, shortfall: float | None = None, reach: float = inf
    ) -> Candidate | None:
        """Return the fewest steps of a measure that mend a check on a sketch: more than `start`, and up to `reach`."""
        first = start + 1
        if not start:
            first = measure.first_steps
        steps = fewest_steps(
            partial(self._probe, check.id, measure),
            start=(start, shortfall),
            first=first,
            most=int(min(measure.most_steps, reach)),
            stops=measure.stops,
        )
        if not steps or self.is_spent:
            return None
        if not fails_in_a_search(check):
            steps = self._clear_of_review(check, Change(measure, steps))
        change = Change(measure, steps)
        case = self.usual_case_with(change)
        if case is None:
            return None
        return Candidate(change, extra_cost(self._case, case))

    def _clear_of_review(self, check: Check, change: Change) -> int:
        """Return the steps at which a check that is met also survives its scenarios, if up to twice as many do."""

        def passes(steps: int) -> bool:
            case = self.case_with(Change(change.measure, steps))
            if case is None or self.is_spent:
                return False
            return (
                SEVERITY[case.sketch().evaluation(only_parts=self.failed_parts).check(check.id).status]
                < SEVERITY["review"]
            )

        more = range(change.steps, min(2 * change.steps + 1, change.measure.most_steps) + 1)
        if not more or passes(more[0]) or not passes(more[-1]):
            return change.steps
        return more[bisect_left(more[:-1], True, key=passes)]

    def is_met(self, check: Check) -> bool:
        """It passes, or it is clear of its limit and held back only by a warning that no layout can remove."""
        if SEVERITY[check.status] < SEVERITY["review"]:
            return True
        return check.status != "fail" and (check.utilisation or 1.0) < self._clearance["remedy"]

    def _shortfall(self, check: Check) -> float | None:
        if check.utilisation is None:
            return None
        if needs_search(check):
            return float(check.utilisation - self._clearance["remedy"])
        return check.utilisation - 1.0

    def _probe_of(self, sketched: Check) -> Probe:
        shortfall = self._shortfall(sketched)
        if shortfall is None or not needs_search(sketched):
            return Probe(self.is_met(sketched), shortfall)
        shortfall += _SKETCH_ERROR
        return Probe(self.is_met(sketched) and shortfall <= 0, shortfall)

    def _probe(self, rule_id: str, measure: Measure, steps: int) -> Probe | None:
        if self.is_spent:
            return None
        change = Change(measure, steps)
        if self.case_with(change) is None:
            return None
        sketched = self._sketch(change).check(rule_id)
        self._keep_gain(change, sketched)
        return self._probe_of(sketched)

    def _sketch(self, change: Change) -> Evaluation:
        if change not in self._sketches:
            case = self.case_with(change)
            assert case is not None
            self._sketches[change] = case.sketch(careful=True).evaluation(cautious=False, only_parts=self.failed_parts)
        return self._sketches[change]

    def _keep_gain(self, change: Change, sketched: Check) -> None:
        as_submitted = self._checks[sketched.id].utilisation
        if sketched.utilisation is None or as_submitted is None or isinstance(change.measure, Together):
            return
        if sketched.utilisation < as_submitted - _LEAST_GAIN:
            self.gains.setdefault(sketched.id, {})[change] = as_submitted - sketched.utilisation

    def _step_cost(self, measure: Measure) -> float:
        if measure not in self._step_costs:
            case = self.case_with(Change(measure, 1))
            self._step_costs[measure] = extra_cost(self._case, case) if case else 0.0
        return self._step_costs[measure]

    def case_with(self, change: Change) -> Case | None:
        """Return the design with a change, or None if a designer could not submit that."""
        if change not in self._cases:
            self._cases[change] = self._case.proposal(change.measure.changes(change.steps))
        return self._cases[change]

    def usual_case_with(self, change: Change) -> Case | None:
        """Return the same, or None if the change takes a further input out of its usual range."""
        case = self.case_with(change)
        if case is None or not unusual_inputs_of(case) <= self._unusual_inputs:
            return None
        return case

    def holds_on_a_sketch(self, check: Check, change: Change) -> bool:
        """Return whether a change seems to mend a check."""
        return self._probe_of(self._sketch(change).check(check.id)).holds

    def forget_sketches(self) -> None:
        """Have each change sketched anew, from the surfaces that have been found since."""
        self._sketches.clear()
