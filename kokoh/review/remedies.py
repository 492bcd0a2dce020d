"""Finds, for each failed check, the smallest changes to one design input that mend it and break nothing.

Changes are sized on a sketch, which looks only near the slip surfaces already found, and then proved by a full check.
"""

from dataclasses import dataclass, replace
from functools import partial
from math import inf
from typing import NamedTuple

from kokoh.calc.tracing.trail import tidy
from kokoh.evaluation import Case, Evaluation
from kokoh.review.changes import needs_search, parameter_of, unusual_inputs_of
from kokoh.review.levers import Lever, extra_cost, levers_of
from kokoh.review.stepping import Probe, fewest_steps
from kokoh.schemas.result import SEVERITY, Check, Remedy
from kokoh.schemas.text import Text, joined
from kokoh.schemas.units import unit_text
from kokoh.schemas.words import name_at

MOST_REMEDIES = 3
_BUDGET = 4.0
"""The search may take this many times the work of the check itself, and then finishes the step under way."""
_LEAST_BUDGET = 2_000_000
"""It always has the work of this many slip surfaces, since a check with no slope search is over in milliseconds."""
_FIRST_STRIDE = 0.12
"""The first try changes an input by this share of its size."""
_SKETCH_ERROR = 0.002
"""A full search tends to beat a sketch by this much utilisation. Allowing for it lets the first proof succeed."""
_LEAST_GAIN = 0.01
"""A change that lowers the utilisation by less than this does not move the check."""

_NONE_SERVES = Text(
    "No change to a single design input mends this.",
    "Tidak ada perubahan pada satu masukan rancangan yang memperbaikinya.",
)
_BREAKS_ANOTHER = Text(
    "{change} would mend this, but “{title}” stands in the way.",
    "{change} dapat memperbaikinya, tetapi terhalang oleh “{title}”.",
)
_NEAREST = Text(
    "The nearest is {change}, which leaves a utilisation of about {utilisation}.",
    "Yang paling mendekati adalah {change}, yang menyisakan rasio pemanfaatan sekitar {utilisation}.",
)
_NO_INPUT_HELPS = Text(
    "None of them moves it, so it needs another treatment or another layout.",
    "Tak satu pun memengaruhinya, sehingga diperlukan perbaikan tanah atau tata letak lain.",
)
_CHANGE = Text("“{name}” at {to} {unit}", "“{name}” sebesar {to} {unit}")
_OUT_OF_TIME = Text(
    "No remedy was proved within the time allowed for the search.",
    "Belum ada usulan perbaikan yang terbukti dalam batas waktu pencarian.",
)


class _Change(NamedTuple):
    lever: Lever
    steps: int


@dataclass(frozen=True)
class _Candidate:
    """A change that seems to mend a check, and that waits for its proof."""

    change: _Change
    cost: float
    is_sized: bool = True
    """One that is not yet sized was borrowed from another check, and is only the least that can serve."""


def with_remedies(case: Case, checks: dict[str, Check], cost_of_check: int) -> dict[str, Check]:
    """Return the checks, with remedies on those that fail. `cost_of_check` is their work, in slip surfaces."""
    failed = [check for check in checks.values() if check.status == "fail"]
    if not failed:
        return checks
    budget = max(int(_BUDGET * cost_of_check), _LEAST_BUDGET)
    finder = _Finder(case, checks, deadline=case.searches.work.surfaces + budget)
    remedies: dict[str, list[Remedy]] = {check.id: [] for check in failed}
    waiting: dict[str, list[_Candidate]] = {}
    cheapest_first = sorted(failed, key=lambda check: (needs_search(check), bool(check.parts)))
    # Every check gets its first remedy before any gets a second.
    for _ in range(MOST_REMEDIES):
        for check in cheapest_first:
            if check.id not in waiting:
                waiting[check.id] = finder.candidates(check)
            if remedy := finder.next_proved(check, waiting[check.id]):
                remedies[check.id].append(remedy)
    return checks | {check.id: _remedied(check, remedies[check.id], finder) for check in failed}


def _remedied(check: Check, remedies: list[Remedy], finder: "_Finder") -> Check:
    if remedies:
        return check.model_copy(update={"remedies": tuple(sorted(remedies, key=lambda remedy: remedy.material))})
    return check.model_copy(update={"remedy_note": finder.obstacle(check)})


def _is_worse(before: Check, after: Check) -> bool:
    return SEVERITY[after.status] > max(SEVERITY[before.status], SEVERITY["advisory"])


class _Finder:
    """Sizes and proves the remedies of one section. Its checks share every case, sketch and proof."""

    def __init__(self, case: Case, checks: dict[str, Check], deadline: int) -> None:
        self._case = case
        self._checks = checks
        self._deadline = deadline
        self._clearance = parameter_of(case, "clearance")
        self._levers = list(levers_of(case))
        self._unusual_inputs = unusual_inputs_of(case)
        self._cases: dict[_Change, Case | None] = {}
        self._sketches: dict[_Change, Evaluation] = {}
        self._proofs: dict[_Change, Evaluation] = {}
        self._step_costs: dict[Lever, float] = {}
        self._candidates: dict[str, list[_Candidate]] = {}
        self._blocked: dict[str, tuple[_Change, Check]] = {}
        self._nearest: dict[str, tuple[_Change, float]] = {}
        at_risk = [check for check in checks.values() if self._can_get_worse(check)]
        self._searched_rules = [check.id for check in at_risk if needs_search(check)]
        self._closed_form_rules = [check.id for check in at_risk if not needs_search(check)]

    @property
    def is_spent(self) -> bool:
        return self._case.searches.work.surfaces > self._deadline

    def candidates(self, check: Check) -> list[_Candidate]:
        """Size each lever for a check, and return those that serve, the cheapest first."""
        for part in check.parts:
            if part.id in self._candidates:
                # A check that repeats others needs at least what they needed, and is sized from there in its turn.
                return [replace(candidate, is_sized=False) for candidate in self._candidates[part.id]]
        candidates: list[_Candidate] = []
        for lever in sorted(self._levers, key=self._step_cost):
            # Once there are enough, a further lever is followed only as far as it could be cheaper than they are.
            reach = inf
            if len(candidates) >= MOST_REMEDIES and self._step_cost(lever) > 0:
                reach = candidates[MOST_REMEDIES - 1].cost / self._step_cost(lever)
            if candidate := self._sized(check, lever, start=0, shortfall=self._shortfall(check), reach=reach):
                candidates.append(candidate)
                candidates.sort(key=lambda candidate: candidate.cost)
        self._candidates[check.id] = list(candidates)
        return candidates

    def next_proved(self, check: Check, waiting: list[_Candidate]) -> Remedy | None:
        """Take candidates from `waiting` until one is proved. One that falls short is sized again and put back."""
        while waiting and (not self.is_spent or waiting[0].change in self._proofs):
            candidate = waiting.pop(0)
            change = candidate.change
            if not candidate.is_sized:
                if resized := self._sized(check, change.lever, start=change.steps - 1):
                    waiting.insert(0, resized)
                continue
            case = self._case_with(change)
            assert case is not None
            proof = self._proofs.get(change) or case.evaluation()
            if self._breaks(check, change, proof, self._closed_form_rules):
                continue
            if not self._mends(check, change, proof):
                self._sketches.clear()
                if resized := self._sized(check, change.lever, start=change.steps):
                    waiting.append(resized)
                waiting.sort(key=lambda other: other.cost)
            elif not self._breaks(check, change, proof, self._searched_rules):
                return self._remedy(candidate)
        return None

    def obstacle(self, check: Check) -> Text:
        """Say what stands in the way of a remedy for a check that has none."""
        if check.id in self._blocked:
            change, broken = self._blocked[check.id]
            return _BREAKS_ANOTHER.format(change=self._described(change), title=broken.title)
        if self.is_spent:
            return _OUT_OF_TIME
        if check.id not in self._nearest:
            return joined([_NONE_SERVES, _NO_INPUT_HELPS], " ")
        change, utilisation = self._nearest[check.id]
        nearest = _NEAREST.format(change=self._described(change), utilisation=round(utilisation, 2))
        return joined([_NONE_SERVES, nearest], " ")

    def _described(self, change: _Change) -> Text:
        lever, steps = change
        name = name_at(lever.slot.label.name, lever.location)
        described = _CHANGE.format(name=name, to=lever.after(steps), unit=unit_text(lever.slot.unit))
        return Text(described.en.strip(), described.id.strip())

    def _mends(self, check: Check, change: _Change, proof: Evaluation) -> bool:
        if change not in self._proofs:
            # A careful sketch is far cheaper than a proof that fails, and teaches the next sketch its surface.
            sketch = proof.case.sketch(careful=True).evaluation(cautious=False)
            if not self._probe_of(sketch.check(check.id)).holds:
                return False
            self._proofs[change] = proof
        return self._is_met(proof.check(check.id))

    def _breaks(self, mended: Check, change: _Change, proof: Evaluation, rule_ids: list[str]) -> bool:
        """Return whether a change makes one of those checks worse, and keep the first such as the obstacle."""
        for rule_id in rule_ids:
            after = proof.check(rule_id)
            if _is_worse(self._checks[rule_id], after):
                self._blocked.setdefault(mended.id, (change, after))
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

    def _probe(self, rule_id: str, lever: Lever, steps: int) -> Probe | None:
        if self.is_spent:
            return None
        change = _Change(lever, steps)
        case = self._case_with(change)
        if case is None:
            return None
        if change not in self._sketches:
            self._sketches[change] = case.sketch().evaluation(cautious=False)
        sketched = self._sketches[change].check(rule_id)
        self._keep_if_nearest(change, sketched)
        return self._probe_of(sketched)

    def _keep_if_nearest(self, change: _Change, sketched: Check) -> None:
        as_submitted = self._checks[sketched.id].utilisation
        if sketched.utilisation is None or as_submitted is None:
            return
        _, nearest = self._nearest.get(sketched.id, (change, as_submitted - _LEAST_GAIN))
        if sketched.utilisation < nearest:
            self._nearest[sketched.id] = change, sketched.utilisation

    def _sized(
        self, check: Check, lever: Lever, start: int, shortfall: float | None = None, reach: float = inf
    ) -> _Candidate | None:
        """Return the fewest steps of a lever that mend a check on a sketch: more than `start`, and up to `reach`."""
        first = start + 1
        if not start:
            first = max(1, round(_FIRST_STRIDE * lever.size / abs(lever.step)))
        steps = fewest_steps(
            partial(self._probe, check.id, lever),
            start=(start, shortfall),
            first=first,
            most=int(min(lever.most_steps, reach)),
            stops=map(lever.steps_to, lever.stops),
        )
        if not steps or self.is_spent:
            return None
        change = _Change(lever, steps)
        case = self._case_with(change)
        # A remedy may not take a further input out of its usual range.
        if case is None or not unusual_inputs_of(case) <= self._unusual_inputs:
            return None
        return _Candidate(change, extra_cost(self._case, case))

    def _step_cost(self, lever: Lever) -> float:
        if lever not in self._step_costs:
            case = self._case_with(_Change(lever, 1))
            self._step_costs[lever] = extra_cost(self._case, case) if case else 0.0
        return self._step_costs[lever]

    def _case_with(self, change: _Change) -> Case | None:
        if change not in self._cases:
            self._cases[change] = self._case.proposal({change.lever.location: change.lever.after(change.steps)})
        return self._cases[change]

    def _remedy(self, candidate: _Candidate) -> Remedy:
        lever, steps = candidate.change
        return Remedy.model_validate(
            {
                "path": self._case.design.path_to(lever.location),
                "from": lever.start,
                "to": lever.after(steps),
                "name": name_at(lever.slot.label.name, lever.location),
                "unit": lever.slot.unit,
                "material": tidy(candidate.cost, 4),
            }
        )
