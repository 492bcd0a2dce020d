"""For each failed check, the smallest changes to one design input that mend it and break nothing.

Changes are sized on a sketch, which looks only near the slip surfaces already found, and then proved by a full check.
"""

from dataclasses import dataclass, replace
from functools import partial
from math import inf

from kokoh.calc.tracing.trail import tidy
from kokoh.evaluation import Case, Evaluation
from kokoh.review.changes import unusual_inputs_of
from kokoh.review.levers import Lever, extra_cost, levers_of
from kokoh.review.stepping import Probe, fewest_steps
from kokoh.schemas.result import SEVERITY, Check, Remedy
from kokoh.schemas.text import Text
from kokoh.schemas.words import name_at

MOST_REMEDIES = 3
_BUDGET = 4.0
"""Times the work of the check itself. The step under way when it runs out is finished, which keeps the whole under
five.
"""
_LEAST_BUDGET = 1_000_000
"""In slip surfaces: about three times what starting the program costs. A check with no slope search is over in
milliseconds.
"""
_CLEAR = 0.99
_SKETCH_ERROR = 0.002
"""By which a full search tends to beat a sketch. Allowing for it lets the first proof succeed."""
_SEARCHED = ("stability", "seismic")

_NONE_SERVES = Text(
    "No change to a single design input mends this without failing something else.",
    "Tidak ada perubahan pada satu masukan rancangan yang memperbaikinya tanpa menggagalkan pemeriksaan lain.",
)
_OUT_OF_TIME = Text(
    "No remedy was proved within the time allowed for the search.",
    "Belum ada usulan perbaikan yang terbukti dalam batas waktu pencarian.",
)


def is_met(check: Check) -> bool:
    """It passes, or is clear of its limit and held back only by a doubt that no layout can remove."""
    return SEVERITY[check.status] < SEVERITY["review"] or (
        check.status != "fail" and (check.utilisation or 1.0) < _CLEAR
    )


def is_worse(before: Check, after: Check) -> bool:
    return SEVERITY[after.status] > max(SEVERITY[before.status], SEVERITY["advisory"])


def shortfall(check: Check) -> float | None:
    return None if check.utilisation is None else check.utilisation - (_CLEAR if check.topic in _SEARCHED else 1.0)


def _judged(sketched: Check) -> Probe:
    short = shortfall(sketched)
    if short is None or sketched.topic not in _SEARCHED:
        return Probe(is_met(sketched), short)
    return Probe(is_met(sketched) and short + _SKETCH_ERROR <= 0, short + _SKETCH_ERROR)


@dataclass(frozen=True)
class _Candidate:
    lever: Lever
    steps: int
    cost: float
    is_sized: bool = True


def with_remedies(case: Case, checks: dict[str, Check], cost_of_check: int) -> dict[str, Check]:
    failed = [check for check in checks.values() if check.status == "fail"]
    if not failed:
        return checks
    finder = _Finder(case, checks, case.searches.work.surfaces + max(int(_BUDGET * cost_of_check), _LEAST_BUDGET))
    found: dict[str, list[Remedy]] = {check.id: [] for check in failed}
    waiting: dict[str, list[_Candidate]] = {}
    # Every check gets its first remedy before any gets a second.
    for _ in range(MOST_REMEDIES):
        for check in sorted(failed, key=lambda check: (check.topic in _SEARCHED, bool(check.parts))):
            if check.id not in waiting:
                waiting[check.id] = finder.candidates(check)
            found[check.id] += finder.next_proved(check, waiting[check.id])
    note = _OUT_OF_TIME if finder.is_spent else _NONE_SERVES
    for key, remedies in found.items():
        ordered = tuple(sorted(remedies, key=lambda remedy: remedy.material))
        checks = checks | {
            key: checks[key].model_copy(update={"remedies": ordered, "remedy_note": None if ordered else note})
        }
    return checks


class _Finder:
    def __init__(self, case: Case, checks: dict[str, Check], deadline: int) -> None:
        self.case, self.checks, self.deadline = case, checks, deadline
        self.levers, self.doubts = list(levers_of(case)), unusual_inputs_of(case)
        self.cases: dict[tuple[Lever, int], Case | None] = {}
        self.sketches: dict[tuple[Lever, int], Evaluation] = {}
        self.step_costs: dict[Lever, float] = {}
        self.proofs: dict[tuple[Lever, int], Evaluation] = {}
        self.sized: dict[str, list[_Candidate]] = {}
        # A check that has failed, or is for review however far it is past its limit, cannot get worse.
        at_risk = [c for c in checks.values() if c.status != "fail" and not (c.status == "review" and c.weight > 1.02)]
        self.searched = [check.id for check in at_risk if check.topic in _SEARCHED]
        self.closed_form = [check.id for check in at_risk if check.topic not in _SEARCHED]

    @property
    def is_spent(self) -> bool:
        return self.case.searches.work.surfaces > self.deadline

    def candidates(self, check: Check) -> list[_Candidate]:
        """Once there are enough, a further lever is followed only as far as it could be cheaper than they are."""
        if repeated := [self.sized[part.id] for part in check.parts if part.id in self.sized]:
            # A check that repeats others needs at least what they needed, and is sized from there when its turn comes.
            return [replace(candidate, is_sized=False) for candidate in repeated[0]]
        found: list[_Candidate] = []
        for lever in sorted(self.levers, key=self._cost_of_a_step):
            dearest = found[MOST_REMEDIES - 1].cost if len(found) >= MOST_REMEDIES else inf
            reach = dearest / self._cost_of_a_step(lever) if self._cost_of_a_step(lever) > 0 else inf
            found += filter(None, [self._sized(check, lever, 0, shortfall(check), reach)])
            found.sort(key=lambda candidate: candidate.cost)
        self.sized[check.id] = list(found)
        return found

    def _cost_of_a_step(self, lever: Lever) -> float:
        if lever not in self.step_costs:
            case = self._case(lever, 1)
            self.step_costs[lever] = extra_cost(self.case, case) if case else 0.0
        return self.step_costs[lever]

    def next_proved(self, check: Check, waiting: list[_Candidate]) -> list[Remedy]:
        while waiting and (not self.is_spent or (waiting[0].lever, waiting[0].steps) in self.proofs):
            candidate = waiting.pop(0)
            if not candidate.is_sized:
                waiting[:0] = filter(None, [self._sized(check, candidate.lever, candidate.steps - 1, None)])
                continue
            key = lever, steps = candidate.lever, candidate.steps
            case = self._case(lever, steps)
            assert case is not None
            proof = self.proofs.get(key) or case.evaluation()
            if self._breaks(proof, self.closed_form):
                continue
            # A careful sketch is far cheaper than a proof that fails, and teaches the next sketch its surface.
            is_likely = (
                key in self.proofs
                or _judged(case.sketch(careful=True).evaluation(cautious=False).check(check.id)).holds
            )
            if is_likely and is_met(self.proofs.setdefault(key, proof).check(check.id)):
                if not self._breaks(proof, self.searched):
                    return [self._remedy(candidate)]
            else:
                self.sketches.clear()
                waiting += filter(None, [self._sized(check, lever, steps, None)])
                waiting.sort(key=lambda other: other.cost)
        return []

    def _breaks(self, evaluation: Evaluation, rule_ids: list[str]) -> bool:
        return any(is_worse(self.checks[key], check) for key, check in evaluation.checks(rule_ids).items())

    def _sized(
        self, check: Check, lever: Lever, start: int, short: float | None, reach: float = inf
    ) -> _Candidate | None:
        first = start + 1 if start else max(1, round(0.12 * lever.size / abs(lever.step)))
        most, stops = int(min(lever.most_steps, reach)), map(lever.steps_to, lever.stops)
        steps = fewest_steps(partial(self._probe, check.id, lever), (start, short), first, most, stops)
        case = self._case(lever, steps) if steps and not self.is_spent else None
        # A remedy may not take a further input out of its usual range.
        if steps is None or case is None or not unusual_inputs_of(case) <= self.doubts:
            return None
        return _Candidate(lever, steps, extra_cost(self.case, case))

    def _case(self, lever: Lever, steps: int) -> Case | None:
        if (lever, steps) not in self.cases:
            self.cases[lever, steps] = self.case.proposal({lever.location: lever.after(steps)})
        return self.cases[lever, steps]

    def _probe(self, rule_id: str, lever: Lever, steps: int) -> Probe | None:
        case = None if self.is_spent else self._case(lever, steps)
        if case is None:
            return None
        if (lever, steps) not in self.sketches:
            self.sketches[lever, steps] = case.sketch().evaluation(cautious=False)
        return _judged(self.sketches[lever, steps].check(rule_id))

    def _remedy(self, candidate: _Candidate) -> Remedy:
        lever = candidate.lever
        change = {
            "path": self.case.design.path_to(lever.location),
            "from": lever.start,
            "to": lever.after(candidate.steps),
        }
        return Remedy.model_validate(
            change
            | {
                "name": name_at(lever.slot.label.name, lever.location),
                "unit": lever.slot.unit,
                "material": tidy(candidate.cost, 4),
            }
        )
