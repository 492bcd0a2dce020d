"""How far each input can move before a governing check fails."""

from collections.abc import Iterator

from kokoh.calc.design import design
from kokoh.calc.scenarios import entries_of, location_of_input
from kokoh.calc.tracing.calculation import Calculation, Entry
from kokoh.calc.tracing.trail import ancestry, in_order, tidy
from kokoh.calc.tracing.values import Value
from kokoh.evaluation import Case, Evaluation
from kokoh.review.stepping import Probe, fewest_steps
from kokoh.schemas.problems import Location, location_of, path_of
from kokoh.schemas.result import Check, Margin
from kokoh.schemas.submission import Submission
from kokoh.schemas.walk import slot_at

GOVERNING = 3
_STEP = 0.0025
"""As a share of the value given or, for a position, of 10 m."""
_POSITION = 10.0
_MOST_STEPS = {-1: 360, 1: 1600}
"""Down to a tenth, or up to five times."""
_TRIAL_STEPS = 20
_HARMS = {"higher": -1, "lower": 1}


def with_margins(evaluation: Evaluation, checks: dict[str, Check]) -> dict[str, Check]:
    met = [check for check in checks.values() if 0 < check.weight <= 1 and check.status != "fail" and not check.parts]
    for check in sorted(met, key=lambda check: -check.weight)[:GOVERNING]:
        checks = checks | {check.id: check.model_copy(update={"margins": margins_of(evaluation, check)})}
    return checks


def margins_of(evaluation: Evaluation, check: Check) -> tuple[Margin, ...]:
    """Of every figure in its trace, the nearest first."""
    used = ancestry(entries_of(evaluation.calc, check.values))
    entries = in_order(evaluation.calc, used)
    found = [one for entry in entries for one in _margin(evaluation, check, entry)]
    return tuple(margin for _, margin in sorted(found, key=lambda pair: pair[0]))


def _location(calc: Calculation, entry: Entry) -> Location | None:
    """Of an input, also where its default stands in for it."""
    if entry.derivation and entry.derivation.path:
        return location_of(entry.derivation.path)
    location = location_of_input(calc, entry.id)
    return location and location_of(design(calc).path_to(location))


def _margin(evaluation: Evaluation, check: Check, entry: Entry) -> Iterator[tuple[int, Margin]]:
    whole, given = _location(evaluation.calc, entry), entry.outcome
    slot = whole and slot_at(Submission, whole)
    if not (whole and slot and slot.quantity and isinstance(given, float) and isinstance(entry.node, Value)):
        return
    case, location, quantity = evaluation.case, whole[2:] if whole[0] == "sections" else whole, slot.quantity
    size = _STEP * (_POSITION if quantity.low < 0 and quantity.unit == "m" else given)
    way = _HARMS.get(quantity.favourable or "") or _harmful_way(case, check, location, given, size)
    if not (size and way and case.proposal({location: given})):
        return
    most = min(_MOST_STEPS[way], int(((quantity.low if way < 0 else quantity.high) - given) / (way * size)))
    fails_at, reached = _first_failure(case, check, location, given, way * size, most)
    name, symbol = entry.node.named_at(entry.index)
    limit = None if fails_at is None else tidy(given + (fails_at - 1) * way * size, 4)
    searched_to = tidy(given + reached * way * size, 4)
    margin = Margin(
        path=path_of(whole), name=name, symbol=symbol, unit=slot.unit, given=given, limit=limit, searched_to=searched_to
    )
    yield fails_at or 10_000, margin


def _harmful_way(case: Case, check: Check, location: Location, given: float, size: float) -> int:
    """1 or −1; 0 where it cannot be changed alone."""
    others = {way: case.proposal({location: given + way * _TRIAL_STEPS * size}) for way in (-1, 1)}
    checks = {way: other.sketch().evaluation(cautious=False).check(check.id) for way, other in others.items() if other}
    if len(checks) == 1 and (only := next(iter(checks))) and checks[only].weight < check.weight:
        return -only
    return max(checks, key=lambda way: (checks[way].status == "fail", checks[way].weight), default=0)


def _first_failure(
    case: Case, check: Check, location: Location, given: float, step: float, most: int
) -> tuple[int | None, int]:
    """And the farthest step that was tried. Each answer of the sketch is confirmed by a full check."""

    def probe(steps: int, full: bool = False) -> Probe | None:
        other = case.proposal({location: given + steps * step})
        if other is None:
            return None
        judged = (other if full else other.sketch()).evaluation(cautious=False).check(check.id)
        return Probe(
            judged.status == "fail" or judged.weight > 1, None if judged.utilisation is None else 1 - judged.utilisation
        )

    while most > 0 and case.proposal({location: given + most * step}) is None:
        most = most * 9 // 10
    fails_at = None
    for _ in range(6):
        reach = fails_at or most
        fails_at = fewest_steps(probe, (0, 1 - check.weight), reach // 4, reach, [reach]) or fails_at
        last_good = probe(most if fails_at is None else fails_at - 1, full=True)
        if last_good is None or not last_good.holds:
            break
        fails_at = most if fails_at is None else max(fails_at - 1, 1)
    return fails_at, most
