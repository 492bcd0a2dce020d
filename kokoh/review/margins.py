"""How far each soil input can move before a governing check fails."""

from collections.abc import Iterator

from kokoh.calc.export import tidy
from kokoh.calc.names import NAMES, name_of
from kokoh.calc.sheet import Sheet
from kokoh.evaluation import Case
from kokoh.review.changes import changed
from kokoh.review.stepping import Probe, fewest_steps
from kokoh.schemas.problems import Location, location_of
from kokoh.schemas.result import Check, Margin
from kokoh.schemas.submission import Section
from kokoh.schemas.walk import slot_at

GOVERNING = 3
_STEP = 0.0025
"""As a share of the value given."""
_MOST_STEPS = {"higher": 360, "lower": 1600}
"""Down to a tenth, or up to five times."""


def with_margins(case: Case, checks: dict[str, Check], sheet: Sheet) -> dict[str, Check]:
    met = [check for check in checks.values() if 0 < check.weight <= 1 and check.status != "fail" and not check.parts]
    found = ((check, tuple(_margins(case, check, sheet))) for check in sorted(met, key=lambda check: -check.weight))
    with_soil = (pair for pair in found if pair[1])
    for _, (check, margins) in zip(range(GOVERNING), with_soil, strict=False):
        nearest_first = sorted(margins, key=lambda margin: abs((margin.limit or 1e9) / margin.given - 1))
        checks = checks | {check.id: check.model_copy(update={"margins": tuple(nearest_first)})}
    return checks


def _margins(case: Case, check: Check, sheet: Sheet) -> Iterator[Margin]:
    used = sheet.ancestors(check.values)
    for key, entry in sheet.entries.items():
        location = location_of(entry.path or "")[2:]
        is_soil = location[:2] in (("ground", "layers"), ("embankment", "fill"))
        slot = slot_at(Section, location) if key in used and is_soil and entry.value else None
        if slot and slot.quantity and slot.quantity.favourable in _MOST_STEPS:
            name, given = name_of(key) or NAMES[key], float(entry.value)
            step = given * (-_STEP if slot.quantity.favourable == "higher" else _STEP)
            end = slot.quantity.low if step < 0 else slot.quantity.high
            most = min(_MOST_STEPS[slot.quantity.favourable], int((end - given) / step))
            fails_at, reached = _first_failure(case, check, location, given, step, most)
            limit = None if fails_at is None else tidy(given + (fails_at - 1) * step, 4)
            yield Margin(
                path=entry.path or "",
                name=name.name,
                symbol=name.symbol,
                unit=name.unit,
                given=given,
                limit=limit,
                searched_to=tidy(given + reached * step, 4),
            )


def _first_failure(
    case: Case, check: Check, location: Location, given: float, step: float, most: int
) -> tuple[int | None, int]:
    """And the farthest step that was tried. Each answer of the sketch is confirmed by a full check."""

    def probe(steps: int, full: bool = False) -> Probe | None:
        other = changed(case, {location: given + steps * step})
        if other is None:
            return None
        judged = (other if full else other.sketch()).evaluation().check(check.id)
        return Probe(
            judged.status == "fail" or judged.weight > 1, None if judged.utilisation is None else 1 - judged.utilisation
        )

    while most > 0 and changed(case, {location: given + most * step}) is None:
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
