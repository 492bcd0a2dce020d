"""The passing layout of a treatment with the least material, by a pattern search over buildable steps.

It finds a local optimum: no change of one input, or of two together, saves another thousandth.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, product

from kokoh.calc.section.built import treatments
from kokoh.calc.treatments.protocol import WEEK
from kokoh.evaluation import Case, Evaluation
from kokoh.review.changes import Changes, unusual_inputs_of
from kokoh.review.levers import Lever, levers_of
from kokoh.schemas.result import Check

Position = tuple[int, ...]
Score = tuple[float, float, float]
"""How far it is from passing, its material, and what that costs."""

_STRIDES = (0.24, 0.12, 0.06, 0.03, 0.0)
"""As shares of each input; the last is a single step."""
_WORTH_IT = 0.999
"""A smaller saving is not worth a trial, nor the cement that it may cost."""
_MOST_PROOFS = 8
_MOST_TRIALS = 6000
_BAND = (0.989, 1.012)
_HOPELESS: Score = (float("inf"), 0.0, 0.0)


@dataclass(frozen=True)
class Optimum:
    changes: Changes | None
    """None where no passing layout was found."""
    before: float
    after: float
    unit: str
    blocking: tuple[Check, ...] = ()


def material(case: Case) -> float:
    calc = case.evaluation().calc
    return calc[treatments][0].quantity(calc)


def optimise(case: Case) -> Optimum:
    """Of its first treatment."""
    search = _Search(case)
    unit = search.treatment.unit
    position: Position = (0,) * len(search.levers)
    proved = None if any(search.violations(case.evaluation(), case.rule_ids)) else position
    blocking: tuple[Check, ...] = ()
    for _ in range(_MOST_PROOFS):
        search.scores.clear()
        position = search.descended(position)
        proof = (case.proposal(search.changes(position)) or case).evaluation()
        blocking = tuple(proof.check(key) for key in case.rule_ids if any(search.violations(proof, [key])))
        if not blocking:
            proved = position if proved is None or search.material(position) <= search.material(proved) else proved
        if not blocking or search.score(position)[0] > 0:
            break
    if proved is None:
        return Optimum(None, material(case), material(case), unit, blocking)
    return Optimum(search.changes(proved), material(case), search.material(proved), unit)


class _Search:
    def __init__(self, case: Case) -> None:
        self.case, self.before = case, case.evaluation().checks()
        self.treatment = case.evaluation().calc[treatments][0]
        levers = {lever.location: lever for lever in reversed(list(levers_of(case)))}
        self.levers: list[Lever] = [
            one for at, one in levers.items() if at[:1] == self.treatment.field and one.step != WEEK
        ]
        self.scores: dict[Position, Score] = {}
        self.least: dict[Position, float] = {}
        """How far each is from passing, at least. A longer search can only find it farther."""
        self._amounts: dict[Position, tuple[float, float] | None] = {}
        self._case_at = lru_cache(maxsize=1)(lambda position: case.proposal(self.changes(position)))
        self.trials, self.doubts = 0, unusual_inputs_of(case)
        applying = [key for key, check in self.before.items() if check.status != "not_applicable"]
        searched = [key for key in applying if self.before[key].topic in ("stability", "seismic")]
        # The checks that need no slope search come first, since they turn most layouts down.
        self.batches = [[key for key in applying if key not in searched], searched]

    def changes(self, position: Position) -> Changes:
        return {lever.location: lever.after(steps) for lever, steps in zip(self.levers, position, strict=True) if steps}

    def material(self, position: Position) -> float:
        return (self.amounts(position) or (float("inf"),))[0]

    def violations(self, evaluation: Evaluation, rule_ids: list[str]) -> Iterator[float]:
        for key, check in evaluation.checks(rule_ids).items():
            if not _is_tolerated(self.before[key], check):
                yield max((check.utilisation or 2.0) - _BAND[0], 0.001)

    def amounts(self, position: Position) -> tuple[float, float] | None:
        """Its material, and what that costs. None where it is not a valid design."""
        if position not in self._amounts:
            self._amounts[position] = None
            if case := self._case_at(position):
                calc, treatment = case.evaluation().calc, self.treatment
                self._amounts[position] = round(treatment.quantity(calc), 6), round(treatment.efforts(calc)[0], 3)
        return self._amounts[position]

    def score(self, position: Position, to_beat: Score = _HOPELESS) -> Score:
        """Hopeless as soon as it is known to be no better."""
        if position in self.scores:
            return self.scores[position]
        if (amounts := self.amounts(position)) is None:
            return _HOPELESS

        def is_out(violation: float) -> bool:
            self.least[position] = max(violation, self.least.get(position, 0.0))
            return not _is_better((round(self.least[position], 3), *amounts), to_beat)

        if is_out(0.0) or (case := self._case_at(position)) is None:
            return _HOPELESS
        self.trials += 1
        calc = (sketch := case.sketch()).evaluation().calc
        for twins in (False, True) if self.doubts else (False,):
            evaluation, violation = Evaluation(sketch, calc, twins), 0.0
            for batch in self.batches:
                for key in list(batch):
                    if found := sum(self.violations(evaluation, [key])):
                        # What turned this layout down is likely to turn the next one down.
                        batch.insert(0, batch.pop(batch.index(key)))
                        if is_out(violation := violation + found):
                            return _HOPELESS
        self.scores[position] = (round(violation, 3), *amounts) if unusual_inputs_of(case) <= self.doubts else _HOPELESS
        return self.scores[position]

    def descended(self, position: Position) -> Position:
        best = self.score(position)
        for stride in _STRIDES:
            while self.trials < _MOST_TRIALS:
                moves = self._moves(position, stride)
                better = next((move for move in moves if _is_better(self.score(move, best), best)), None)
                if better is None:
                    break
                position, best = better, self.scores[better]
        return position

    def _moves(self, position: Position, stride: float) -> Iterator[Position]:
        sizes = [max(1, round(stride * lever.size / abs(lever.step))) for lever in self.levers]
        for count in (1, 2):
            for chosen in combinations(range(len(sizes)), count):
                for signs in product((-1, 1), repeat=count):
                    shift = dict(zip(chosen, signs, strict=True))
                    yield tuple(steps + shift.get(index, 0) * sizes[index] for index, steps in enumerate(position))
        for index, lever in enumerate(self.levers):
            yield from ((*position[:index], lever.steps_to(stop), *position[index + 1 :]) for stop in lever.stops)


def _is_better(one: Score, best: Score) -> bool:
    if one[0] != best[0]:
        return one[0] < best[0]
    return one[1] < _WORTH_IT * best[1] or (one[1] <= best[1] and one[2] < _WORTH_IT * best[2])


def _is_tolerated(before: Check, after: Check) -> bool:
    """A pass, or something that stood before and that is not the layout's doing. It keeps to the usual ranges."""
    if after.status in ("pass", "not_applicable"):
        return True
    if after.status == "fail" or after.status != before.status or (after.status == "incomplete" and after.structural):
        return False
    used, used_before = after.utilisation or 0.0, before.utilisation or 0.0
    if after.status == "advisory":
        return used <= used_before + 1e-9
    return not (after.structural and (_BAND[0] <= used <= _BAND[1] or used > 1 >= used_before))
