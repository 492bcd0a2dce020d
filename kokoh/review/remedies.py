"""Finds, for each failed check, the smallest measures that mend it and break nothing: one if it serves, or else two.

Changes are sized on a sketch, which looks only near the slip surfaces already found, and then proved by a full check.
"""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations
from math import inf
from typing import NamedTuple

from kokoh.evaluation import Case, Evaluation
from kokoh.review.changes import needs_search, parameter_of, unusual_inputs_of
from kokoh.review.levers import extra_cost
from kokoh.review.measures import Measure, OneInput, Together, measures_of
from kokoh.review.offers import remedy_of
from kokoh.review.stepping import Probe, fewest_steps
from kokoh.schemas.result import SEVERITY, Check, CombinedRemedy, Remedy
from kokoh.schemas.text import Text, joined

MOST_REMEDIES = 3
_BUDGET = 4.0
"""The search may take this many times the work of the check itself, and then finishes the step under way."""
_LEAST_BUDGET = 2_000_000
"""It always has the work of this many slip surfaces, since a check with no slope search is over in milliseconds."""
_BUDGET_FOR_PAIRS = 0.5
"""Where a check is left with no remedy, pairs of measures may take this share of the budget again."""
_MOST_PAIRED = 3
"""Only this many measures are paired: those that did most for the check by themselves."""
_SKETCH_ERROR = 0.002
"""A full search tends to beat a sketch by this much utilisation. Allowing for it lets the first proof succeed."""
_LEAST_GAIN = 0.01
"""A change that lowers the utilisation by less than this does not move the check."""

_NONE_SERVES = Text(
    "No change to the design was found that mends this, alone or with a second.",
    "Tidak ditemukan perubahan rancangan yang memperbaikinya, baik satu maupun dua sekaligus.",
)
_BREAKS_ANOTHER = Text(
    "This would mend it, but “{title}” stands in the way: {change}.",
    "Perubahan ini memperbaikinya, tetapi terhalang oleh “{title}”: {change}.",
)
_NEAREST = Text(
    "The nearest leaves a utilisation of about {utilisation}: {change}.",
    "Yang paling mendekati menyisakan rasio sekitar {utilisation}: {change}.",
)
_NO_INPUT_HELPS = Text(
    "No input moves it, so it needs another treatment or another layout.",
    "Tidak ada masukan yang memengaruhinya, sehingga diperlukan perbaikan tanah atau tata letak lain.",
)
_OUT_OF_TIME = Text(
    "No remedy was proved within the time allowed for the search.",
    "Belum ada usulan perbaikan yang terbukti dalam batas waktu pencarian.",
)


class _Change(NamedTuple):
    measure: Measure
    steps: int

    @property
    def described(self) -> Text:
        return self.measure.described(self.steps)


@dataclass(frozen=True)
class _Candidate:
    """A change that seems to mend a check, and that waits for its proof."""

    change: _Change
    cost: float
    is_sized: bool = True
    """One that is not yet sized was borrowed from another check, and is only the least that can serve."""

    @property
    def is_one_input(self) -> bool:
        return isinstance(self.change.measure, OneInput)


def with_remedies(case: Case, checks: dict[str, Check], cost_of_check: int) -> dict[str, Check]:
    """Return the checks, with remedies on those that fail. `cost_of_check` is their work, in slip surfaces."""
    # A design is not changed to suit an investigation that falls short.
    failed = [check for check in checks.values() if check.status == "fail" and check.topic != "investigation"]
    if not failed:
        return checks
    budget = max(int(_BUDGET * cost_of_check), _LEAST_BUDGET)
    finder = _Finder(case, checks, deadline=case.searches.work.surfaces + budget)
    remedies: dict[str, list[Remedy | CombinedRemedy]] = {check.id: [] for check in failed}
    waiting: dict[str, list[_Candidate]] = {}
    cheapest_first = sorted(failed, key=lambda check: (needs_search(check), bool(check.parts)))
    # Every check gets its first remedy before any gets a second.
    for number in range(1, MOST_REMEDIES + 1):
        for check in cheapest_first:
            if check.id not in waiting:
                waiting[check.id] = finder.candidates(check)
            if number == MOST_REMEDIES and not any(isinstance(remedy, Remedy) for remedy in remedies[check.id]):
                # Programs read only the remedies that change one input, so the last place goes to such a one.
                waiting[check.id].sort(key=lambda candidate: not candidate.is_one_input)
            if remedy := finder.next_proved(check, waiting[check.id]):
                remedies[check.id].append(remedy)
    unmended = [check for check in cheapest_first if not remedies[check.id]]
    obstacles = {check.id: finder.obstacle(check) for check in unmended}
    finder.allow(int(_BUDGET_FOR_PAIRS * budget))
    for check in unmended:
        if remedy := finder.proved_pair(check):
            remedies[check.id].append(remedy)
    return checks | {check.id: _remedied(check, remedies[check.id], obstacles.get(check.id)) for check in failed}


def _remedied(check: Check, remedies: list[Remedy | CombinedRemedy], obstacle: Text | None) -> Check:
    if not remedies:
        return check.model_copy(update={"remedy_note": obstacle})
    remedies = sorted(remedies, key=lambda remedy: remedy.material)
    single = tuple(remedy for remedy in remedies if isinstance(remedy, Remedy))
    combined = tuple(remedy for remedy in remedies if isinstance(remedy, CombinedRemedy))
    return check.model_copy(update={"remedies": single, "combined_remedies": combined})


def _made_worse(before: Check, after: Check) -> Check | None:
    """Return the later check if it has a worse status, or if one of its parts has."""
    earlier = {check.id: check for check in (before, *before.parts)}
    for check in (after, *after.parts):
        if check.id in earlier and SEVERITY[check.status] > max(
            SEVERITY[earlier[check.id].status], SEVERITY["advisory"]
        ):
            return after
    return None


class _Finder:
    """Sizes and proves the remedies of one section. Its checks share every case, sketch and proof."""

    def __init__(self, case: Case, checks: dict[str, Check], deadline: int) -> None:
        self._case = case
        self._checks = checks
        self._deadline = deadline
        self._clearance = parameter_of(case, "clearance")
        self._measures = list(measures_of(case))
        self._unusual_inputs = unusual_inputs_of(case)
        self._cases: dict[_Change, Case | None] = {}
        self._sketches: dict[_Change, Evaluation] = {}
        self._proofs: dict[_Change, Evaluation] = {}
        self._step_costs: dict[Measure, float] = {}
        self._candidates: dict[str, list[_Candidate]] = {}
        self._blocked: dict[str, tuple[_Change, Check]] = {}
        self._gains: dict[str, dict[_Change, float]] = {}
        """These are the tries that lowered each check's utilisation, with how much."""
        self._failed_parts = {part.id for check in checks.values() for part in check.parts if part.status == "fail"}
        """A check that repeats others is mended once these are. The rest need only get no worse."""
        at_risk = [check for check in checks.values() if self._can_get_worse(check)]
        self._searched_rules = [check.id for check in at_risk if needs_search(check)]
        self._closed_form_rules = [check.id for check in at_risk if not needs_search(check)]

    @property
    def is_spent(self) -> bool:
        return self._case.searches.work.surfaces > self._deadline

    def candidates(self, check: Check) -> list[_Candidate]:
        """Size each measure for a check, and return those that serve, the cheapest first."""
        for part in check.parts:
            if part.id in self._candidates:
                # A check that repeats others needs at least what they needed, and is sized from there in its turn.
                return [replace(candidate, is_sized=False) for candidate in self._candidates[part.id]]
        # A sketch may find a lower surface than the check did, so only sketches are compared with each other.
        shortfall = None if needs_search(check) else self._shortfall(check)
        candidates: list[_Candidate] = []
        for measure in sorted(self._measures, key=self._step_cost):
            # Once there are enough, a further measure is followed only as far as it could be cheaper than they are.
            reach = inf
            is_wanted = isinstance(measure, OneInput) and not any(other.is_one_input for other in candidates)
            if len(candidates) >= MOST_REMEDIES and self._step_cost(measure) > 0 and not is_wanted:
                reach = candidates[MOST_REMEDIES - 1].cost / self._step_cost(measure)
            if candidate := self._sized(check, measure, start=0, shortfall=shortfall, reach=reach):
                candidates.append(candidate)
                candidates.sort(key=lambda candidate: candidate.cost)
        self._candidates[check.id] = list(candidates)
        return candidates

    def next_proved(self, check: Check, waiting: list[_Candidate]) -> Remedy | CombinedRemedy | None:
        """Take candidates from `waiting` until one is proved. One that falls short is sized again and put back."""
        while waiting and (not self.is_spent or waiting[0].change in self._proofs):
            candidate = waiting.pop(0)
            change = candidate.change
            if not candidate.is_sized:
                if resized := self._sized(check, change.measure, start=change.steps - 1):
                    waiting.insert(0, resized)
                continue
            case = self._case_with(change)
            assert case is not None
            proof = self._proofs.get(change) or case.with_searches(case.searches.for_verdict()).evaluation()
            if self._breaks(check, change, proof, self._closed_form_rules):
                continue
            if not self._mends(check, change, proof):
                self._sketches.clear()
                if resized := self._sized(check, change.measure, start=change.steps):
                    waiting.append(resized)
                elif change not in self._proofs and not self.is_spent:
                    # The measure can go no further, and a sketch may be too low, so the full check decides.
                    self._proofs[change] = proof
                    waiting.append(candidate)
                waiting.sort(key=lambda other: other.cost)
            elif not self._breaks(check, change, proof, [check.id, *self._searched_rules]):
                return remedy_of(self._case, change.measure, change.steps, candidate.cost)
        return None

    def allow(self, surfaces: int) -> None:
        """Give the search this much work from now on, in slip surfaces."""
        self._deadline = self._case.searches.work.surfaces + surfaces

    def proved_pair(self, check: Check) -> Remedy | CombinedRemedy | None:
        """Return the first pair of measures that is proved to mend a check."""
        for target, pair in self._pairs(check):
            if self.is_spent:
                break
            candidate = self._sized(target, pair, start=0) if pair.is_possible else None
            if candidate and (remedy := self.next_proved(check, [candidate])):
                return remedy
        return None

    def _pairs(self, check: Check) -> Iterator[tuple[Check, Together]]:
        """Yield pairs, each after the check on which its second measure is sized.

        Each of the measures that did most goes part of the way. Or, if one mends the check but breaks another, the
        second is to mend that other.
        """
        gains = self._gains.get(check.id) or self._gains.get(check.parts[0].id if check.parts else "", {})
        best: dict[Measure, _Change] = {}
        for change in sorted(gains, key=lambda tried: -gains[tried]):
            best.setdefault(change.measure, change)
        for first, other in combinations(list(best.values())[:_MOST_PAIRED], 2):
            farthest = self._farthest_allowed(first)
            # Half as far is tried first, so that neither measure is taken to an extreme.
            for steps in filter(None, (farthest // 2, farthest)):
                yield check, Together(first.measure, steps, other.measure)
        if check.id in self._blocked:
            change, broken = self._blocked[check.id]
            for second in sorted(self._measures, key=self._step_cost):
                yield broken, Together(change.measure, change.steps, second)

    def _farthest_allowed(self, change: _Change) -> int:
        """Return the most steps, up to those of a change, that leave no usual range and break no closed form."""

        def is_too_far(steps: int) -> bool:
            case = self._case_with(_Change(change.measure, steps))
            if case is None or not unusual_inputs_of(case) <= self._unusual_inputs:
                return True
            evaluation = case.evaluation()
            return any(_made_worse(self._checks[rule], evaluation.check(rule)) for rule in self._closed_form_rules)

        return bisect_left(range(1, change.steps + 1), True, key=is_too_far)

    def obstacle(self, check: Check) -> Text:
        """Say what stands in the way of a remedy for a check that has none."""
        if check.id in self._blocked:
            change, broken = self._blocked[check.id]
            return _BREAKS_ANOTHER.format(change=change.described, title=broken.title)
        if self.is_spent:
            return _OUT_OF_TIME
        gains = self._gains.get(check.id)
        if not gains:
            return joined([_NONE_SERVES, _NO_INPUT_HELPS], " ")
        change = max(gains, key=lambda tried: gains[tried])
        utilisation = (check.utilisation or 0.0) - gains[change]
        nearest = _NEAREST.format(change=change.described, utilisation=round(utilisation, 2))
        return joined([_NONE_SERVES, nearest], " ")

    def _mends(self, check: Check, change: _Change, proof: Evaluation) -> bool:
        if change not in self._proofs:
            # A careful sketch is far cheaper than a proof that fails, and teaches the next sketch its surface.
            sketch = proof.case.sketch(careful=True).evaluation(cautious=False, only_parts=self._failed_parts)
            if not self._probe_of(sketch.check(check.id)).holds:
                return False
            self._proofs[change] = proof
        after = proof.check(check.id)
        return all(map(self._is_met, [part for part in after.parts if part.id in self._failed_parts] or [after]))

    def _breaks(self, mended: Check, change: _Change, proof: Evaluation, rule_ids: list[str]) -> bool:
        """Return whether a change makes one of those checks worse, and keep the first such as the obstacle."""
        for rule_id in rule_ids:
            if broken := _made_worse(self._checks[rule_id], proof.check(rule_id)):
                self._blocked.setdefault(mended.id, (change, broken))
                return True
        return False

    def _can_get_worse(self, check: Check) -> bool:
        """A check cannot get worse if it has failed, or if it is for review however far it is past its limit."""
        is_review_past_limit = check.status == "review" and check.weight > self._clearance["past"]
        return check.status != "fail" and not is_review_past_limit

    def _is_met(self, check: Check) -> bool:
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
            return Probe(self._is_met(sketched), shortfall)
        shortfall += _SKETCH_ERROR
        return Probe(self._is_met(sketched) and shortfall <= 0, shortfall)

    def _probe(self, rule_id: str, measure: Measure, steps: int) -> Probe | None:
        if self.is_spent:
            return None
        change = _Change(measure, steps)
        case = self._case_with(change)
        if case is None:
            return None
        if change not in self._sketches:
            self._sketches[change] = case.sketch().evaluation(cautious=False, only_parts=self._failed_parts)
        sketched = self._sketches[change].check(rule_id)
        self._keep_gain(change, sketched)
        return self._probe_of(sketched)

    def _keep_gain(self, change: _Change, sketched: Check) -> None:
        as_submitted = self._checks[sketched.id].utilisation
        if sketched.utilisation is None or as_submitted is None or isinstance(change.measure, Together):
            return
        if sketched.utilisation < as_submitted - _LEAST_GAIN:
            self._gains.setdefault(sketched.id, {})[change] = as_submitted - sketched.utilisation

    def _sized(
        self, check: Check, measure: Measure, start: int, shortfall: float | None = None, reach: float = inf
    ) -> _Candidate | None:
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
        if not any(needs_search(part) for part in check.parts or [check] if part.status == "fail"):
            steps = self._clear_of_review(check, _Change(measure, steps))
        change = _Change(measure, steps)
        case = self._case_with(change)
        # A remedy may not take a further input out of its usual range.
        if case is None or not unusual_inputs_of(case) <= self._unusual_inputs:
            return None
        return _Candidate(change, extra_cost(self._case, case))

    def _clear_of_review(self, check: Check, change: _Change) -> int:
        """Return the steps at which a check that is met also survives its scenarios, if up to twice as many do."""

        def passes(steps: int) -> bool:
            case = self._case_with(_Change(change.measure, steps))
            if case is None or self.is_spent:
                return False
            return (
                SEVERITY[case.sketch().evaluation(only_parts=self._failed_parts).check(check.id).status]
                < SEVERITY["review"]
            )

        more = range(change.steps, min(2 * change.steps + 1, change.measure.most_steps) + 1)
        if not more or passes(more[0]) or not passes(more[-1]):
            return change.steps
        return more[bisect_left(more[:-1], True, key=passes)]

    def _step_cost(self, measure: Measure) -> float:
        if measure not in self._step_costs:
            case = self._case_with(_Change(measure, 1))
            self._step_costs[measure] = extra_cost(self._case, case) if case else 0.0
        return self._step_costs[measure]

    def _case_with(self, change: _Change) -> Case | None:
        if change not in self._cases:
            self._cases[change] = self._case.proposal(change.measure.changes(change.steps))
        return self._cases[change]
