"""Finds the passing layout of a treatment with the least material, by a pattern search over buildable steps.

It finds a local optimum: no change of one input, or of two together, saves another thousandth.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, product
from math import inf
from typing import NamedTuple

from kokoh.calc.section.built import treatments
from kokoh.calc.treatments.protocol import WEEK
from kokoh.evaluation import Case, Evaluation
from kokoh.review.changes import Changes, move_to_front, needs_search, parameter_of, unusual_inputs_of
from kokoh.review.levers import levers_of
from kokoh.schemas.result import Check

Layout = tuple[int, ...]
"""A layout is the number of steps by which each lever has moved from the design as submitted."""

_STRIDES = (0.24, 0.12, 0.06, 0.03, 0.0)
"""The moves shrink through these shares of each input. The last is a single step."""
_WORTH_IT = 0.999
"""A smaller saving is not worth a trial, nor the cement that it may cost."""
_MOST_PROOFS = 8
_MOST_TRIALS = 6000
_UNMEASURED_UTILISATION = 2.0
"""A check that is in the way with no utilisation counts as this far from passing."""
_LEAST_VIOLATION = 0.001


class _Amounts(NamedTuple):
    material: float
    effort: float
    """The effort, such as cement, decides between layouts with the same material."""


class _Score(NamedTuple):
    violation: float
    """This says how far the layout is from passing."""
    material: float
    effort: float

    def beats(self, other: "_Score") -> bool:
        if self.violation != other.violation:
            return self.violation < other.violation
        if self.material < _WORTH_IT * other.material:
            return True
        return self.material <= other.material and self.effort < _WORTH_IT * other.effort


_HOPELESS = _Score(violation=inf, material=0.0, effort=0.0)


@dataclass(frozen=True)
class Optimum:
    """The best layout that was found, with the material before and after, for each metre of road."""

    changes: Changes | None
    """This is None where no passing layout was found, and `blocking` then says why."""
    before: float
    after: float
    unit: str
    blocking: tuple[Check, ...] = ()


def material(case: Case) -> float:
    """Return the quantity of a section's first treatment, for each metre of road."""
    calc = case.evaluation().calc
    return calc[treatments][0].quantity(calc)


def optimise(case: Case) -> Optimum:
    """Return the best layout of a section's first treatment.

    The search runs on sketches. Where a full check turns its answer down, it goes on with what that check has found.
    """
    search = _Search(case)
    layout: Layout = (0,) * len(search.levers)
    proved = None
    if not search.blocking(case.evaluation()):
        proved = layout
    blocking: tuple[Check, ...] = ()
    for _ in range(_MOST_PROOFS):
        layout = search.descended(layout)
        proposal = case.proposal(search.changes(layout)) or case
        blocking = search.blocking(proposal.evaluation())
        if not blocking and (proved is None or search.material(layout) <= search.material(proved)):
            proved = layout
        if not blocking or search.score(layout).violation > 0:
            break
    before = material(case)
    if proved is None:
        return Optimum(changes=None, before=before, after=before, unit=search.treatment.unit, blocking=blocking)
    return Optimum(search.changes(proved), before, after=search.material(proved), unit=search.treatment.unit)


class _Search:
    def __init__(self, case: Case) -> None:
        self._case = case
        self._checks_before = case.evaluation().checks()
        self._clearance = parameter_of(case, "clearance")
        self.treatment = case.evaluation().calc[treatments][0]
        # An input keeps only its first lever, since the search moves it in both directions.
        levers = {lever.location: lever for lever in reversed(list(levers_of(case)))}
        self.levers = [
            lever for lever in levers.values() if lever.location[:1] == self.treatment.field and lever.step != WEEK
        ]
        self._unusual_inputs = unusual_inputs_of(case)
        self._trials = 0
        self._scores: dict[Layout, _Score] = {}
        self._least_violations: dict[Layout, float] = {}
        """Each layout is at least this far from passing. A longer search can only find it farther."""
        self._known_amounts: dict[Layout, _Amounts | None] = {}
        self._case_at = lru_cache(maxsize=1)(lambda layout: case.proposal(self.changes(layout)))
        applying = [check for check in self._checks_before.values() if check.status != "not_applicable"]
        # The checks that need no slope search come first, since they turn most layouts down.
        self._batches = [
            [check.id for check in applying if not needs_search(check)],
            [check.id for check in applying if needs_search(check)],
        ]

    def changes(self, layout: Layout) -> Changes:
        return {lever.location: lever.after(steps) for lever, steps in zip(self.levers, layout, strict=True) if steps}

    def material(self, layout: Layout) -> float:
        amounts = self._amounts(layout)
        if amounts is None:
            return inf
        return amounts.material

    def blocking(self, evaluation: Evaluation) -> tuple[Check, ...]:
        return tuple(check for check in evaluation.checks().values() if not self._is_tolerated(check))

    def descended(self, layout: Layout) -> Layout:
        """Take the first move that is better, for as long as there is one, and then shorten the stride."""
        self._scores.clear()
        best = self.score(layout)
        for stride in _STRIDES:
            while self._trials < _MOST_TRIALS:
                better = next(
                    (move for move in self._moves(layout, stride) if self.score(move, best).beats(best)), None
                )
                if better is None:
                    break
                layout = better
                best = self._scores[better]
        return layout

    def score(self, layout: Layout, to_beat: _Score = _HOPELESS) -> _Score:
        """Return a layout's score. It is hopeless as soon as it is known to be no better than `to_beat`."""
        if layout in self._scores:
            return self._scores[layout]
        amounts = self._amounts(layout)
        if amounts is None or not self._may_beat(layout, 0.0, amounts, to_beat):
            return _HOPELESS
        case = self._case_at(layout)
        if case is None:
            return _HOPELESS
        self._trials += 1
        violation = 0.0
        for evaluation in self._sketches(case):
            violation = 0.0
            for excess in self._violations(evaluation):
                violation += excess
                if not self._may_beat(layout, violation, amounts, to_beat):
                    return _HOPELESS
        # A layout may not take a further input out of its usual range.
        self._scores[layout] = _HOPELESS
        if unusual_inputs_of(case) <= self._unusual_inputs:
            self._scores[layout] = _Score(round(violation, 3), *amounts)
        return self._scores[layout]

    def _may_beat(self, layout: Layout, violation: float, amounts: _Amounts, to_beat: _Score) -> bool:
        least_violation = max(violation, self._least_violations.get(layout, 0.0))
        self._least_violations[layout] = least_violation
        return _Score(round(least_violation, 3), *amounts).beats(to_beat)

    def _sketches(self, case: Case) -> Iterator[Evaluation]:
        """Yield the sketch with every input taken as true, which is cheaper, and then with caution if that matters."""
        sketch = case.sketch()
        calc = sketch.evaluation().calc
        yield Evaluation(sketch, calc, cautious=False)
        if self._unusual_inputs:
            yield Evaluation(sketch, calc, cautious=True)

    def _violations(self, evaluation: Evaluation) -> Iterator[float]:
        """Yield how far each check that is in the way is from passing."""
        for batch in self._batches:
            for rule_id in list(batch):
                check = evaluation.check(rule_id)
                if not self._is_tolerated(check):
                    move_to_front(batch, rule_id)
                    utilisation = check.utilisation or _UNMEASURED_UTILISATION
                    yield max(utilisation - self._clearance["layout"], _LEAST_VIOLATION)

    def _is_tolerated(self, check: Check) -> bool:
        """A pass is tolerated. So is a finding that stood before, unless the layout has made it worse."""
        before = self._checks_before[check.id]
        if check.status in ("pass", "not_applicable"):
            return True
        if check.status == "fail" or check.status != before.status:
            return False
        utilisation = check.utilisation or 0.0
        utilisation_before = before.utilisation or 0.0
        if check.status == "advisory":
            return utilisation <= utilisation_before + 1e-9
        if not check.structural:
            return True
        is_borderline = self._clearance["layout"] <= utilisation <= self._clearance["layout_past"]
        is_newly_over = utilisation > 1 >= utilisation_before
        return not (check.status == "incomplete" or is_borderline or is_newly_over)

    def _amounts(self, layout: Layout) -> _Amounts | None:
        """Return what a layout takes, or None where it is not a valid design."""
        if layout not in self._known_amounts:
            self._known_amounts[layout] = None
            if case := self._case_at(layout):
                calc = case.evaluation().calc
                self._known_amounts[layout] = _Amounts(
                    material=round(self.treatment.quantity(calc), 6), effort=round(self.treatment.efforts(calc)[0], 3)
                )
        return self._known_amounts[layout]

    def _moves(self, layout: Layout, stride: float) -> Iterator[Layout]:
        """Yield the layouts one stride away in one lever, then in two, and then those with a lever at a stop."""
        strides = [max(1, round(stride * lever.size / abs(lever.step))) for lever in self.levers]
        for count in (1, 2):
            for indices, signs in product(combinations(range(len(layout)), count), product((-1, 1), repeat=count)):
                moved = list(layout)
                for index, sign in zip(indices, signs, strict=True):
                    moved[index] += sign * strides[index]
                yield tuple(moved)
        for index, lever in enumerate(self.levers):
            for stop in lever.stops:
                yield (*layout[:index], lever.steps_to(stop), *layout[index + 1 :])
