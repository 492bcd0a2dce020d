"""Finds what a pass rests on: the few soil inputs that have the least room before a governing check fails.

Each is found by secants on a sketch, so it is an estimate. `--margins` proves them all by full checks.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from math import inf
from typing import NamedTuple

from kokoh.calc.design import parameter
from kokoh.calc.inputs import slot_of
from kokoh.calc.scenarios import entries_of, location_of_input
from kokoh.calc.site.nearby import tests_of_layer
from kokoh.calc.stability.gain import CONSOLIDATION
from kokoh.calc.tracing.calculation import Entry
from kokoh.calc.tracing.trail import ancestry, in_order, tidy
from kokoh.calc.tracing.values import Value
from kokoh.evaluation import Evaluation
from kokoh.review.changes import needs_search
from kokoh.schemas.problems import Location
from kokoh.schemas.result import Check, Sensitivity
from kokoh.schemas.text import Text, joined

FEW = 4
_FIRST_SHARE = 0.2
"""Each input is first made worse by this share of its value."""
_FARTHEST_SHARE = 0.9
"""An input that has more room than this share is not listed."""
_FARTHEST_REFINED = 2
"""A first estimate beyond this share is not worth a second try."""
_CLOSE, _NEAR = 0.003, 0.005
"""A utilisation this close to 1 needs no second try, and one this near to it has arrived even if it no longer moves."""
_LEAST_GRADIENT = 0.01
_FAILED_UTILISATION = 2.0
"""A check that fails with no utilisation counts as this."""
_STRENGTHS = ("undrained_strength", "strength_gradient", "friction_angle", "cohesion")
_SLOPE_INPUTS = (*_STRENGTHS, "strength_gain_ratio")
_OTHER_INPUTS = (
    "undrained_strength",
    "constrained_modulus",
    "compression_index",
    "ocr",
    "preconsolidation_pressure",
    "cv",
    "ch",
    "secondary_compression_index",
)


class _Point(NamedTuple):
    """The utilisation of a check when an input is worse by some share of its value."""

    share: float
    utilisation: float


@dataclass(frozen=True)
class _Trial:
    """One input of one check, with the last two points that were tried."""

    check: Check
    scale: float
    """This leads from the utilisation as designed, which is cheaper to find, to that under the placed fill."""
    entry: Entry
    location: Location
    harmful_direction: int
    previous: _Point
    latest: _Point

    def value_at(self, share: float) -> float:
        return float(self.entry.outcome * (1 + self.harmful_direction * share))

    @property
    def room(self) -> float:
        """By the secant, the utilisation would reach 1 at this share."""
        previous, latest = self.previous, self.latest
        if latest.share != previous.share:
            gradient = (latest.utilisation - previous.utilisation) / (latest.share - previous.share)
            if gradient > _LEAST_GRADIENT:
                return latest.share + (1 - latest.utilisation) / gradient
        if abs(latest.utilisation - 1) < _NEAR:
            return latest.share
        return inf


def rests_on(evaluation: Evaluation, checks: Iterable[Check]) -> tuple[Sensitivity, ...]:
    """Return the few inputs that have the least room, with the tightest first."""
    trials = []
    for check in _governing(evaluation, checks):
        trials += [_tried(evaluation, trial, _FIRST_SHARE) for trial in _trials(evaluation, check)]
    tightest: dict[Location, _Trial] = {}
    for trial in _by_room(trials)[:FEW]:
        if trial.room < _FARTHEST_REFINED and abs(trial.latest.utilisation - 1) > _CLOSE:
            trial = _tried(evaluation, trial, min(max(trial.room, 0.0), _FARTHEST_SHARE))
        if trial.room <= _FARTHEST_SHARE:
            tightest.setdefault(trial.location, trial)
    return tuple(_sensitivity(evaluation, trial) for trial in _by_room(tightest.values()))


def _by_room(trials: Iterable[_Trial]) -> list[_Trial]:
    return sorted(trials, key=lambda trial: trial.room)


def _governing(evaluation: Evaluation, checks: Iterable[Check]) -> list[Check]:
    """Return the tightest slope check and the tightest of the others, unless one of the two has far more room."""
    parts = [part for check in checks for part in check.parts or [check]]
    met = sorted((part for part in parts if 0 < part.weight <= 1), key=lambda part: part.weight)
    if not met:
        return []
    tightest_by_kind = {needs_search(check): check for check in met}
    least_weight = met[-1].weight - parameter(evaluation.calc, "nearly_governing")
    return [check for check in tightest_by_kind.values() if check.weight > least_weight]


def _trials(evaluation: Evaluation, check: Check) -> Iterator[_Trial]:
    """Yield a trial for each soil input in the check's trace."""
    calc = evaluation.calc
    as_designed = evaluation.check(check.id)
    if not as_designed.weight:
        return
    fields = _SLOPE_INPUTS if needs_search(check) else _OTHER_INPUTS
    start = _Point(share=0.0, utilisation=check.weight)
    for entry in in_order(calc, ancestry(entries_of(calc, as_designed.values))):
        location = location_of_input(calc, entry.id)
        if location and location[-1] in fields and entry.outcome:
            scale = check.weight / as_designed.weight
            yield _Trial(check, scale, entry, location, _harmful_direction(location), previous=start, latest=start)


def _harmful_direction(location: Location) -> int:
    slot = slot_of(location)
    if slot and slot.quantity and slot.quantity.favourable == "lower":
        return 1
    return -1


def _tried(evaluation: Evaluation, trial: _Trial, share: float) -> _Trial:
    """Return the trial with one more point, at which the input is worse by that share."""
    case = evaluation.case.sketch().with_inputs({trial.location: trial.value_at(share)})
    varied = case.evaluation(cautious=False)
    if needs_search(trial.check):
        varied.calc.ledger.take_over(evaluation.calc.ledger, CONSOLIDATION)
    check = varied.check(trial.check.id)
    if check.weight:
        utilisation = trial.scale * check.weight
    elif check.status == "fail":
        utilisation = _FAILED_UTILISATION
    else:
        utilisation = trial.latest.utilisation
    return replace(trial, previous=trial.latest, latest=_Point(share, utilisation))


def _evidence(evaluation: Evaluation, location: Location) -> Text | None:
    """Return what the designer cites for an input and, for a layer's strength, the tests that lie in that layer."""
    case = evaluation.case
    evidence = [Text(text, text) for text in case.section.evidence_for(case.design.path_to(location))]
    if "layers" in location and location[-1] in _STRENGTHS:
        layer_index = location[-2]
        evidence += tests_of_layer(evaluation.calc, int(layer_index) + 1)
    if not evidence:
        return None
    return joined(evidence, "; ")


def _sensitivity(evaluation: Evaluation, trial: _Trial) -> Sensitivity:
    value = trial.entry.node
    assert isinstance(value, Value)
    name, symbol = value.named_at(trial.entry.index)
    limit = tidy(trial.value_at(max(trial.room, 0.0)), 3)
    return Sensitivity(
        path=evaluation.case.design.path_to(trial.location),
        name=name,
        symbol=symbol,
        unit=value.about.unit,
        given=tidy(trial.entry.outcome),
        limit=limit,
        searched_to=limit,
        check=trial.check.id,
        evidence=_evidence(evaluation, trial.location),
    )
