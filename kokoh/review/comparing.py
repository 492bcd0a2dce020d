"""Sizes an alternative until it passes: by rough searches first, and then proved by a full check."""

from dataclasses import dataclass
from functools import partial
from itertools import product
from math import ceil
from typing import NamedTuple

from pydantic import ValidationError

from kokoh.calc.section.built import cross_section, treatments
from kokoh.calc.treatments.registry import TREATMENTS
from kokoh.evaluation import Case, Evaluation
from kokoh.review.alternatives import Alternative, Data, Programme, Site
from kokoh.review.changes import move_to_front, needs_search, parameter_of
from kokoh.review.stepping import Probe, fewest_steps
from kokoh.schemas.result import Check
from kokoh.schemas.submission import Submission
from kokoh.schemas.text import Text

Sizes = tuple[int, ...]
_MONTH = 30
_FEWEST_MONTHS, _MOST_MONTHS = 2, 60
_USUAL_MONTHS = 18
"""This is the time allowed where the project gives no construction period."""
_MOST_PROOFS = 4
_HURRIED_PROOFS = 2
"""The first proofs also try to open sooner than planned, and the later ones keep to the plan."""
_LEAST_AMOUNT = 0.005
_OF_THE_GROUND = ("project.liquefaction", "sni.site_class", "sni.traffic_load", "project.light_soil", "project.layers")
"""No treatment here moves these checks."""
_OF_THE_METHOD = ("sni.excavation_floor",)
"""The way of building settles these, at any size."""
_MENDED_BY_SIZE = ("project.platform",)
"""These are for review only where a second method asks for more, which a larger size can give."""


PRICED_ITEMS = {
    "fill": Text("Fill", "Timbunan"),
    "surcharge": Text("Surcharge", "Beban sementara"),
    **{str(treatment.field[-1]): treatment.item for treatment in TREATMENTS},
}
"""These are the names of all that an alternative can take, by the key under which each is priced."""


class Quantity(NamedTuple):
    """The amount of one item in each metre of road."""

    amount: float
    unit: str


@dataclass(frozen=True)
class Sized:
    """An alternative at the size that passes, or else the checks that keep every size from passing."""

    alternative: Alternative
    data: Data | None
    """This is the submission, or None where no size passes."""
    quantities: dict[str, Quantity]
    days: int
    blocking: tuple[Check, ...] = ()


class _Plan(NamedTuple):
    programme: Programme
    months: int


def sized(case: Case, alternative: Alternative) -> Sized:
    """Return the alternative at about the smallest size, and the shortest time, at which it passes."""
    return _Sizer(case, alternative).sized()


def _with_size(sizes: Sizes, index: int, size: int) -> Sizes:
    return (*sizes[:index], size, *sizes[index + 1 :])


class _Sizer:
    def __init__(self, case: Case, alternative: Alternative) -> None:
        self._case = case
        self._alternative = alternative
        self._site = Site(case)
        self._months_allowed = ceil((case.setting.project.construction_period or _USUAL_MONTHS * _MONTH) / _MONTH)
        rules = [case.registry.rule(rule_id) for rule_id in case.rule_ids]
        self._settlement_rules = [rule.id for rule in rules if rule.topic == "settlement"]
        # The cheapest to judge come first.
        rules.sort(key=lambda rule: (needs_search(rule), "placed" in rule.id, rule.id))
        self._other_rules = [rule.id for rule in rules if rule.topic != "settlement"]
        self._plans: dict[Sizes, _Plan | None] = {}
        self._blocking: tuple[Check, ...] = ()

    def sized(self) -> Sized:
        """Prove the smallest size by a full check. Where that fails, try one step larger."""
        sizes = self._smallest_sizes()
        for attempt in range(_MOST_PROOFS):
            plan = self._plan(sizes) if sizes else None
            if sizes is None or plan is None:
                break
            if attempt < _HURRIED_PROOFS:
                plan = _Plan(plan.programme, min(self._fewest_months(sizes, plan) + attempt, plan.months))
            proof = self._trial(sizes, plan, is_full=True)
            if proof and self._passes_all(proof).holds:
                return Sized(self._alternative, self._data(sizes, plan), _quantities(proof), _MONTH * plan.months)
            largest_sizes = self._alternative.largest_sizes
            sizes = tuple(min(size + 1, largest) for size, largest in zip(sizes, largest_sizes, strict=True))
        return Sized(self._alternative, data=None, quantities={}, days=0, blocking=self._blocking)

    def _smallest_sizes(self) -> Sizes | None:
        """Grow all the sizes together until the design holds, and then shrink each by itself."""
        last = max(self._alternative.largest_sizes) + 1
        step = fewest_steps(
            lambda step: self._holds(self._in_proportion(step)), start=(0, None), first=1, most=last, stops=[last]
        )
        if step is None:
            return None
        sizes = self._in_proportion(step)
        if len(sizes) > 1:
            for index in range(len(sizes)):
                sizes = self._shrunk(sizes, index)
        return sizes

    def _in_proportion(self, step: int) -> Sizes:
        """Return sizes that are all 0 at step 1, and that all reach their largest at the same step."""
        largest_sizes = self._alternative.largest_sizes
        return tuple(ceil((step - 1) * largest / max(largest_sizes)) for largest in largest_sizes)

    def _shrunk(self, sizes: Sizes, index: int) -> Sizes:
        def holds_at(step: int) -> Probe:
            return self._holds(_with_size(sizes, index, step - 1))

        present = sizes[index] + 1
        step = fewest_steps(holds_at, start=(0, None), first=present, most=present) or present
        return _with_size(sizes, index, step - 1)

    def _fewest_months(self, sizes: Sizes, plan: _Plan) -> int:
        def opens_after(months: int) -> Probe:
            return self._passes_all(self._trial(sizes, _Plan(plan.programme, months)))

        months = fewest_steps(opens_after, start=(_FEWEST_MONTHS - 1, None), first=plan.months, most=plan.months)
        return months or plan.months

    def _holds(self, sizes: Sizes) -> Probe:
        plan = self._plan(sizes)
        if plan is None:
            return Probe(holds=False)
        return self._passes(self._trial(sizes, plan), self._other_rules)

    def _plan(self, sizes: Sizes) -> _Plan | None:
        if sizes not in self._plans:
            self._plans[sizes] = self._least_work(sizes)
        return self._plans[sizes]

    def _least_work(self, sizes: Sizes) -> _Plan | None:
        """Return the least work that settles it in the project's own time or, failing that, within five years."""
        periods = sorted({min(self._months_allowed, _MOST_MONTHS), _MOST_MONTHS})
        for months, programme in product(periods, self._alternative.programmes):
            settles = partial(self._settles, sizes, programme)
            if not settles(months).holds:
                continue
            if months <= self._months_allowed:
                return _Plan(programme, months)
            fewest = fewest_steps(settles, start=(self._months_allowed, None), first=months, most=months)
            return _Plan(programme, fewest or months)
        return None

    def _settles(self, sizes: Sizes, programme: Programme, months: int) -> Probe:
        return self._passes(self._trial(sizes, _Plan(programme, months)), self._settlement_rules)

    def _data(self, sizes: Sizes, plan: _Plan) -> Data:
        return self._alternative.laid_out(self._site, sizes, plan.programme, _MONTH * plan.months)

    def _trial(self, sizes: Sizes, plan: _Plan, is_full: bool = False) -> Evaluation | None:
        """Return the evaluation of one layout, or None if it is not a valid design."""
        try:
            submission = Submission.model_validate(self._data(sizes, plan))
        except ValidationError:
            return None
        case = self._case.with_inputs({("project",): submission.project, (): submission.sections[0]})
        if not is_full:
            case = case.with_searches(case.searches.rough())
        return case.evaluation()

    def _passes_all(self, trial: Evaluation | None) -> Probe:
        return self._passes(trial, [*self._settlement_rules, *self._other_rules])

    def _passes(self, trial: Evaluation | None, rule_ids: list[str]) -> Probe:
        if trial is None:
            return Probe(holds=False)
        for rule_id in rule_ids:
            check = trial.check(rule_id)
            if self._is_in_the_way(check):
                self._blocking = (check,)
                move_to_front(rule_ids, rule_id)
                return Probe(holds=False)
        return Probe(holds=True)

    def _is_in_the_way(self, check: Check) -> bool:
        """What lacks an input, is about the ground itself, or is for review though clear, is left for the designer."""
        if check.topic in ("investigation", "materials") or check.id in (*_OF_THE_GROUND, *_OF_THE_METHOD):
            return False
        if check.status != "review":
            return check.status == "fail"
        is_clear = bool(check.weight) and check.weight < parameter_of(self._case, "clearance")["alternative"]
        return not is_clear or bool(check.doubts) or check.id in _MENDED_BY_SIZE


def _quantities(evaluation: Evaluation) -> dict[str, Quantity]:
    calc = evaluation.calc
    model = calc[cross_section]
    toes = model.shape.toes or (0, 0)
    finished_fill = model.fill_at(None).area(*toes)
    highest_fill = model.fill_at(model.highest_stage.height).area(*toes)
    of_treatments = {
        str(treatment.field[-1]): Quantity(treatment.quantity(calc), treatment.unit) for treatment in calc[treatments]
    }
    ordinary_fill = finished_fill
    if "zones" in of_treatments:
        ordinary_fill -= of_treatments["zones"].amount
    quantities = {
        "fill": Quantity(ordinary_fill, "m³/m"),
        "surcharge": Quantity(highest_fill - finished_fill, "m³/m"),
        **of_treatments,
    }
    return {
        item: Quantity(round(amount, 2), unit) for item, (amount, unit) in quantities.items() if amount > _LEAST_AMOUNT
    }
