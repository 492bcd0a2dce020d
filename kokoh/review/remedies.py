"""Finds, for each failed check, measures that mend it and break nothing: one if it serves, or else two.

Changes are sized on a sketch, and then proved by checking the changed design. The worst failure comes first. The
designer must mend that one anyway, so a remedy for it that mends another check too is offered for both.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations

from kokoh.evaluation import Case, Evaluation
from kokoh.review.changes import fails_in_a_search, needs_search, parameter_of
from kokoh.review.measures import Measure, Together
from kokoh.review.offers import remedy_of
from kokoh.review.sizing import MOST_REMEDIES, Candidate, Change, Sizer
from kokoh.schemas.result import SEVERITY, Check, CombinedRemedy, Remedy
from kokoh.schemas.text import Text, joined

_BUDGET = 4.0
"""The search may take this many times the work of the check itself, and then finishes the step under way."""
_LEAST_BUDGET = 2_000_000
"""It always has the work of this many slip surfaces, since a check with no slope search is over in milliseconds."""
_BUDGET_FOR_PAIRS = 0.5
"""Where a check is left with no remedy, pairs of measures may take this share of the budget again."""
_MOST_PAIRED = 3
"""Only this many measures are paired: those that did most for the check by themselves."""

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


def with_remedies(case: Case, checks: dict[str, Check], cost_of_check: int) -> dict[str, Check]:
    """Return the checks, with remedies on those that fail. `cost_of_check` is their work, in slip surfaces."""
    # A design is not changed to suit an investigation that falls short.
    failed = [check for check in checks.values() if check.status == "fail" and check.topic != "investigation"]
    if not failed:
        return checks
    budget = max(int(_BUDGET * cost_of_check), _LEAST_BUDGET)
    sizer = Sizer(case, checks, budget)
    prover = _Prover(case, checks, sizer)
    # A closed form is so much cheaper to mend that it goes before any slope, which could use up the budget.
    worst_first = sorted(failed, key=lambda check: (fails_in_a_search(check), -check.weight))
    # Every check gets its first remedy before any gets a second.
    for _ in range(MOST_REMEDIES):
        for check in worst_first:
            prover.add_a_remedy(check)
    unmended = [check for check in worst_first if not prover.remedies[check.id]]
    obstacles = {check.id: prover.obstacle(check) for check in unmended}
    sizer.allow(int(_BUDGET_FOR_PAIRS * budget))
    for check in unmended:
        prover.add_a_pair(check)
    return checks | {
        check.id: _remedied(case, check, prover.remedies[check.id], obstacles.get(check.id)) for check in failed
    }


def _remedied(case: Case, check: Check, proved: list[Candidate], obstacle: Text | None) -> Check:
    if not proved:
        return check.model_copy(update={"remedy_note": obstacle})
    remedies = [remedy_of(case, *candidate.change, candidate.cost) for candidate in proved]
    remedies.sort(key=lambda remedy: remedy.material)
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


class _Prover:
    """Proves the remedies of one section. Its checks share every proof."""

    def __init__(self, case: Case, checks: dict[str, Check], sizer: Sizer) -> None:
        self._case = case
        self._checks = checks
        self._sizer = sizer
        self.remedies: defaultdict[str, list[Candidate]] = defaultdict(list)
        """These are the candidates that have been proved to mend each check."""
        self._waiting: dict[str, list[Candidate]] = {}
        self._proofs: dict[Change, Evaluation] = {}
        self._blocked: dict[str, tuple[Change, Check]] = {}
        at_risk = [check for check in checks.values() if self._can_get_worse(check)]
        self._searched_rules = [check.id for check in at_risk if needs_search(check)]
        self._closed_form_rules = [check.id for check in at_risk if not needs_search(check)]

    def add_a_remedy(self, check: Check) -> None:
        """Give a check one more remedy, by a measure that it does not yet have, if one can be proved."""
        remedies = self.remedies[check.id]
        taken = {remedy.change.measure for remedy in remedies}
        of_others = [
            other for proved in self.remedies.values() for other in proved if other.change.measure not in taken
        ]
        remedy = next((other for other in of_others if self._serves_too(check, other.change)), None)
        if remedy is None:
            if check.id not in self._waiting:
                self._waiting[check.id] = self._sizer.candidates(check)
            waiting = self._waiting[check.id]
            waiting[:] = [candidate for candidate in waiting if candidate.change.measure not in taken]
            if len(remedies) == MOST_REMEDIES - 1 and not any(other.is_one_input for other in remedies):
                # Programs read only the remedies that change one input, so the last place goes to such a one.
                waiting.sort(key=lambda candidate: not candidate.is_one_input)
            remedy = self._next_proved(check, waiting)
        if remedy:
            remedies.append(remedy)

    def add_a_pair(self, check: Check) -> None:
        """Give a check the first pair of measures that is proved to mend it."""
        for target, pair in self._pairs(check):
            if self._sizer.is_spent:
                return
            candidate = self._sizer.sized(target, pair, start=0) if pair.is_possible else None
            if candidate and (remedy := self._next_proved(check, [candidate])):
                self.remedies[check.id].append(remedy)
                return

    def _next_proved(self, check: Check, waiting: list[Candidate]) -> Candidate | None:
        """Take candidates from `waiting` until one is proved. One that falls short is sized again and put back."""
        while waiting and (not self._sizer.is_spent or waiting[0].change in self._proofs):
            candidate = waiting.pop(0)
            change = candidate.change
            if self._breaks(check, change, self._closed_form_rules):
                continue
            if not self._mends(check, change):
                self._sizer.forget_sketches()
                if resized := self._sizer.sized(check, change.measure, start=change.steps):
                    waiting.append(resized)
                waiting.sort(key=lambda other: other.cost)
            elif not self._breaks(check, change, [check.id, *self._searched_rules]):
                return candidate
        return None

    def _pairs(self, check: Check) -> Iterator[tuple[Check, Together]]:
        """Yield pairs, each after the check on which its second measure is sized.

        Each of the measures that did most goes part of the way. Or, if one mends the check but breaks another, the
        second is to mend that other.
        """
        gains = self._sizer.gains.get(check.id) or self._sizer.gains.get(check.parts[0].id if check.parts else "", {})
        best: dict[Measure, Change] = {}
        for change in sorted(gains, key=lambda tried: -gains[tried]):
            best.setdefault(change.measure, change)
        for first, other in combinations(list(best.values())[:_MOST_PAIRED], 2):
            farthest = self._farthest_allowed(first)
            # Half as far is tried first, so that neither measure is taken to an extreme.
            for steps in filter(None, (farthest // 2, farthest)):
                yield check, Together(first.measure, steps, other.measure)
        if check.id in self._blocked:
            change, broken = self._blocked[check.id]
            for second in self._sizer.cheapest_measures:
                yield broken, Together(change.measure, change.steps, second)

    def _farthest_allowed(self, change: Change) -> int:
        """Return the most steps, up to those of a change, that leave no usual range and break no closed form."""

        def is_too_far(steps: int) -> bool:
            case = self._sizer.usual_case_with(Change(change.measure, steps))
            if case is None:
                return True
            evaluation = case.evaluation()
            return any(_made_worse(self._checks[rule], evaluation.check(rule)) for rule in self._closed_form_rules)

        return bisect_left(range(1, change.steps + 1), True, key=is_too_far)

    def obstacle(self, check: Check) -> Text:
        """Say what stands in the way of a remedy for a check that has none."""
        if check.id in self._blocked:
            change, broken = self._blocked[check.id]
            return _BREAKS_ANOTHER.format(change=change.described, title=broken.title)
        if self._sizer.is_spent:
            return _OUT_OF_TIME
        gains = self._sizer.gains.get(check.id)
        if not gains:
            return joined([_NONE_SERVES, _NO_INPUT_HELPS], " ")
        change = max(gains, key=lambda tried: gains[tried])
        utilisation = (check.utilisation or 0.0) - gains[change]
        nearest = _NEAREST.format(change=change.described, utilisation=round(utilisation, 2))
        return joined([_NONE_SERVES, nearest], " ")

    def _serves_too(self, check: Check, change: Change) -> bool:
        return self._mends(check, change) and not self._breaks(check, change, [check.id])

    def _proof(self, change: Change) -> Evaluation:
        if change not in self._proofs:
            case = self._sizer.case_with(change)
            assert case is not None
            self._proofs[change] = case.with_searches(case.searches.for_verdict()).evaluation()
        return self._proofs[change]

    def _mends(self, check: Check, change: Change) -> bool:
        """A sketch goes first, since it is far cheaper than a proof that fails."""
        if not self._sizer.holds_on_a_sketch(check, change):
            return False
        after = self._proof(change).check(check.id)
        failed_parts = [part for part in after.parts if part.id in self._sizer.failed_parts]
        return all(map(self._sizer.is_met, failed_parts or [after]))

    def _breaks(self, mended: Check, change: Change, rule_ids: list[str]) -> bool:
        """Return whether a change makes one of those checks worse, and keep the first such as the obstacle."""
        for rule_id in rule_ids:
            if broken := _made_worse(self._checks[rule_id], self._proof(change).check(rule_id)):
                self._blocked.setdefault(mended.id, (change, broken))
                return True
        return False

    def _can_get_worse(self, check: Check) -> bool:
        """A check cannot get worse if it has failed, or if it is for review however far it is past its limit."""
        is_review_past_limit = check.status == "review" and check.weight > parameter_of(self._case, "clearance")["past"]
        return check.status != "fail" and not is_review_past_limit
