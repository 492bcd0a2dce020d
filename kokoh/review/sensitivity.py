"""What a pass rests on: the few soil inputs that have the least room before a governing check fails.

Each is found by secants on a sketch, so it is an estimate. `--margins` proves them all by full checks.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from kokoh.calc.inputs import slot_of
from kokoh.calc.scenarios import entries_of, location_of_input
from kokoh.calc.site.nearby import tests_of_layer
from kokoh.calc.tracing.calculation import Entry
from kokoh.calc.tracing.trail import ancestry, in_order, tidy
from kokoh.calc.tracing.values import Value
from kokoh.evaluation import Evaluation
from kokoh.schemas.problems import Location
from kokoh.schemas.result import Check, Sensitivity
from kokoh.schemas.text import Text, joined

FEW = 4
_FIRST_STEP, _FARTHEST, _REFINEMENTS = 0.2, 0.9, 1
"""As shares of the value given."""
_AS_NEAR = 0.15
"""In utilisation, for a second check to count."""
_STRENGTHS = ("undrained_strength", "strength_gradient", "friction_angle", "cohesion")
_MOVING = {
    True: (*_STRENGTHS, "strength_gain_ratio"),
    False: (
        *_STRENGTHS[:1],
        "constrained_modulus",
        "compression_index",
        "ocr",
        "preconsolidation_pressure",
        "cv",
        "ch",
        "secondary_compression_index",
    ),
}
"""What is tried for a slope check, and for another."""


@dataclass(frozen=True)
class _Trial:
    check: Check
    scale: float
    """From its utilisation as designed, which is cheaper to find, to that under the placed fill."""
    entry: Entry
    location: Location
    direction: int
    shares: tuple[float, float] = (0.0, 0.0)
    used: tuple[float, float] = (0.0, 0.0)

    def value_at(self, share: float) -> float:
        return float(self.entry.outcome * (1 + self.direction * share))

    @property
    def estimate(self) -> float:
        """The share at which the utilisation would reach 1."""
        (near, far), (before, after) = self.shares, self.used
        slope = (after - before) / (far - near) if far != near else 0.0
        return far + (1 - after) / slope if slope > 0.01 else far if abs(after - 1) < 0.005 else 9.0


def rests_on(evaluation: Evaluation, checks: Iterable[Check]) -> tuple[Sensitivity, ...]:
    trials = [
        _tried(evaluation, one, _FIRST_STEP) for check in _governing(checks) for one in _trials(evaluation, check)
    ]
    found: dict[Location, _Trial] = {}
    for trial in sorted(trials, key=lambda one: one.estimate)[:FEW]:
        for _ in range(_REFINEMENTS):
            if trial.estimate < 2 and abs(trial.used[1] - 1) > 0.003:
                trial = _tried(evaluation, trial, min(max(trial.estimate, 0.0), _FARTHEST))
        if trial.estimate <= _FARTHEST:
            found.setdefault(trial.location, trial)
    return tuple(_sensitivity(evaluation, one) for one in sorted(found.values(), key=lambda one: one.estimate)[:FEW])


def _is_searched(check: Check) -> bool:
    return check.topic in ("stability", "seismic")


def _governing(checks: Iterable[Check]) -> list[Check]:
    """Of the slope checks and of the others."""
    met = [one for check in checks for one in check.parts or [check] if 0 < one.weight <= 1]
    by_kind = {_is_searched(one): one for one in sorted(met, key=lambda one: one.weight)}
    return [one for one in by_kind.values() if one.weight > max(other.weight for other in met) - _AS_NEAR]


def _trials(evaluation: Evaluation, check: Check) -> Iterator[_Trial]:
    calc, plain = evaluation.calc, evaluation.check(check.id)
    used = ancestry(entries_of(calc, plain.values)) if plain.weight else {}
    for entry in in_order(calc, used):
        location = location_of_input(calc, entry.id)
        if location and location[-1] in _MOVING[_is_searched(check)] and entry.outcome:
            slot = slot_of(location)
            way = 1 if slot and slot.quantity and slot.quantity.favourable == "lower" else -1
            yield _Trial(check, check.weight / plain.weight, entry, location, way, used=(0.0, check.weight))


def _tried(evaluation: Evaluation, trial: _Trial, share: float) -> _Trial:
    case = evaluation.case
    other = case.sketch().with_inputs({trial.location: trial.value_at(share)})
    check = other.evaluation(cautious=False).check(trial.check.id)
    used = trial.scale * check.weight if check.weight else 2.0 if check.status == "fail" else trial.used[1]
    return replace(trial, shares=(trial.shares[1], share), used=(trial.used[1], used))


def _sensitivity(evaluation: Evaluation, trial: _Trial) -> Sensitivity:
    assert isinstance(trial.entry.node, Value)
    (name, symbol), path = trial.entry.node.named_at(trial.entry.index), evaluation.case.design.path_to(trial.location)
    evidence = [Text(text, text) for text in evaluation.case.section.evidence_for(path)]
    if "layers" in trial.location and trial.location[-1] in _STRENGTHS:
        evidence += tests_of_layer(evaluation.calc, int(trial.location[-2]) + 1)
    limit = tidy(trial.value_at(max(trial.estimate, 0.0)), 3)
    return Sensitivity(
        path=path,
        name=name,
        symbol=symbol,
        unit=trial.entry.node.about.unit,
        given=tidy(trial.entry.outcome),
        limit=limit,
        searched_to=limit,
        check=trial.check.id,
        evidence=joined(evidence, "; ") if evidence else None,
    )
