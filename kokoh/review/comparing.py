"""Sizes an alternative until it passes: by rough searches first, and then proved by a full check."""

from dataclasses import dataclass
from functools import partial
from math import ceil

from pydantic import ValidationError

from kokoh.calc.section.built import cross_section, treatments
from kokoh.evaluation import Case, Evaluation
from kokoh.review.alternatives import Alternative, Data, Programme, Site
from kokoh.review.stepping import Probe, fewest_steps
from kokoh.schemas.result import Check
from kokoh.schemas.submission import Submission

Sizes = tuple[int, ...]
_MONTH, _FEWEST_MONTHS, _MOST_MONTHS, _USUAL_MONTHS = 30, 2, 60, 18
_MOST_PROOFS = 4
_SEARCHED = ("stability", "seismic")
_OF_THE_GROUND = ("project.liquefaction", "sni.site_class", "sni.traffic_load", "project.light_soil", "project.layers")
"""No treatment here moves these."""


@dataclass(frozen=True)
class Sized:
    alternative: Alternative
    data: Data | None
    """The submission. None where no size passes."""
    quantities: dict[str, tuple[float, str]]
    """For each metre of road, with their units."""
    days: int
    blocking: tuple[Check, ...] = ()


def _is_in_the_way(check: Check) -> bool:
    """What lacks an input, or is about the ground itself, is left for the designer."""
    if check.topic in ("investigation", "materials") or check.id in _OF_THE_GROUND:
        return False
    is_doubt = check.status == "review" and check.structural and (check.utilisation or 2) < 0.98 and not check.doubts
    return check.status in ("fail", "review") and not is_doubt


class _Sizer:
    def __init__(self, case: Case, alternative: Alternative) -> None:
        self.case, self.alternative, self.site = case, alternative, Site(case)
        self.months = ceil((case.setting.project.construction_period or _USUAL_MONTHS * _MONTH) / _MONTH)
        topics = {key: case.registry.rule(key).topic for key in case.rule_ids}
        self.timed = [key for key, topic in topics.items() if topic == "settlement"]
        # Those that need no slope search come first.
        self.others = sorted(
            topics.keys() - self.timed, key=lambda key: (topics[key] in _SEARCHED, "placed" in key, key)
        )
        self.plans: dict[Sizes, tuple[Programme, int] | None] = {}
        self.blocking: tuple[Check, ...] = ()

    def data(self, sizes: Sizes, programme: Programme, months: int) -> Data:
        project, section = self.alternative.laid_out(self.site, sizes, programme, _MONTH * months)
        return {"format": 1, "project": project, "sections": [section]}

    def trial(self, sizes: Sizes, programme: Programme, months: int, is_full: bool = False) -> Evaluation | None:
        try:
            design = Submission.model_validate(self.data(sizes, programme, months))
        except ValidationError:
            return None
        case = self.case.with_inputs({("project",): design.project, (): design.sections[0]})
        return case.evaluation() if is_full else case.with_searches(case.searches.rough()).evaluation()

    def probe(self, trial: Evaluation | None, rule_ids: list[str]) -> Probe:
        for key in list(rule_ids) if trial else ():
            if trial and _is_in_the_way(check := trial.check(key)):
                self.blocking = (check,)
                # What turned this trial down is likely to turn the next one down.
                rule_ids.insert(0, rule_ids.pop(rule_ids.index(key)))
                return Probe(False, None)
        return Probe(trial is not None, None)

    def settles(self, sizes: Sizes, programme: Programme, months: int) -> Probe:
        return self.probe(self.trial(sizes, programme, months), self.timed)

    def plan(self, sizes: Sizes) -> tuple[Programme, int] | None:
        """The least work that settles it in the project's own time or, failing that, within five years."""
        if sizes not in self.plans:
            options = (
                (one, n)
                for n in sorted({min(self.months, _MOST_MONTHS), _MOST_MONTHS})
                for one in self.alternative.programmes
            )
            found = next((one for one in options if self.settles(sizes, *one).holds), None)
            if found and found[1] > self.months:
                found = (
                    found[0],
                    fewest_steps(partial(self.settles, sizes, found[0]), (self.months, None), found[1], found[1])
                    or found[1],
                )
            self.plans[sizes] = found
        return self.plans[sizes]

    def holds(self, sizes: Sizes) -> Probe:
        plan = self.plan(sizes)
        return self.probe(plan and self.trial(sizes, *plan), self.others)

    def together(self, step: int) -> Sizes:
        """From step 1, at which each is smallest."""
        most = self.alternative.most
        return tuple(ceil((step - 1) * own / max(most)) for own in most)

    def smallest(self, start: int) -> Sizes | None:
        last = max(self.alternative.most) + 1
        step = fewest_steps(lambda step: self.holds(self.together(step)), (start, None), start + 1, last, [last])
        sizes = self.together(step or 1)
        for at in range(len(sizes)) if step and len(sizes) > 1 and not start else ():

            def alone(step: int, at: int = at, sizes: Sizes = sizes) -> Probe:
                return self.holds((*sizes[:at], step - 1, *sizes[at + 1 :]))

            own = fewest_steps(alone, (0, None), sizes[at] + 1, sizes[at] + 1) or sizes[at] + 1
            sizes = (*sizes[:at], own - 1, *sizes[at + 1 :])
        return sizes if step else None

    def soonest(self, sizes: Sizes, programme: Programme, months: int) -> int:
        def opens(months: int) -> Probe:
            return self.probe(self.trial(sizes, programme, months), [*self.timed, *self.others])

        return fewest_steps(opens, (_FEWEST_MONTHS - 1, None), months, months) or months

    def sized(self) -> Sized:
        sizes = self.smallest(0)
        for attempt in range(_MOST_PROOFS):
            if sizes is None or (plan := self.plan(sizes)) is None:
                break
            programme, months = plan
            months = months if attempt > 1 else min(self.soonest(sizes, programme, months) + attempt, months)
            proof = self.trial(sizes, programme, months, is_full=True)
            if proof and self.probe(proof, [*self.timed, *self.others]).holds:
                return Sized(self.alternative, self.data(sizes, programme, months), _quantities(proof), _MONTH * months)
            sizes = tuple(min(own + 1, most) for own, most in zip(sizes, self.alternative.most, strict=True))
        return Sized(self.alternative, None, {}, 0, self.blocking)


def _quantities(evaluation: Evaluation) -> dict[str, tuple[float, str]]:
    calc = evaluation.calc
    model = calc[cross_section]
    fill, peak = (
        model.fill_at(height).area(*model.shape.toes or (0, 0)) for height in (None, model.highest_stage.height)
    )
    found = {str(one.field[-1]): (one.quantity(calc), one.unit) for one in calc[treatments]}
    found = {"fill": (fill - found.get("zones", (0.0,))[0], "m³/m"), "surcharge": (peak - fill, "m³/m"), **found}
    return {key: (round(amount, 2), unit) for key, (amount, unit) in found.items() if amount > 0.005}


def sized(case: Case, alternative: Alternative) -> Sized:
    return _Sizer(case, alternative).sized()
