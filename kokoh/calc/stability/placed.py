"""The checks again, with the net weight of the fill that has sunk standing on the crest (4.9.3)."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from kokoh.calc.job import Job, once
from kokoh.calc.names import PLACED
from kokoh.calc.settlement.final import gathered
from kokoh.calc.settlement.opening import opening_under_placed_fill
from kokoh.calc.settlement.sinking import sinking
from kokoh.calc.slope.plans import FOLLOW_UP, STANDARD
from kokoh.calc.slope.surface import solved
from kokoh.calc.slope.trials import LEAST_TILT
from kokoh.calc.stability.factors import Lowest, depths_for, enter_judged, lowest
from kokoh.calc.stability.models import loaded
from kokoh.calc.stability.seismic import seismic, shaken
from kokoh.calc.stability.staged import each_stage, stages
from kokoh.calc.stability.static import deep_slope, static, without_crack

_SLIGHT = 0.02
"""Under this share of q, the critical surface hardly moves and the search starts from it."""


@once
def placed(job: Job) -> None:
    sinking(job)
    static(job)
    _again(job, "fs_slope", lambda: [deep_slope(job)], [True])
    if job.section.embankment.stages:
        stages(job)
        _again(job, "fs_stage", lambda: _last_stages(job), depths_for(job))
    if "seismic" in job.setting.topics:
        seismic(job)
        _again(job, "fs_seismic", lambda: [shaken(job)], depths_for(job))
    if "settlement" in job.setting.topics:
        opening_under_placed_fill(job)


def _last_stages(job: Job) -> list[Lowest]:
    """The last and, where that only removes a surcharge, the highest."""
    given = job.section.embankment.stages
    highest = max(range(len(given)), key=lambda index: (given[index].height, index))
    return [each_stage(job)[index] for index in sorted({highest, len(given) - 1})]


def _again(job: Job, value_id: str, before: Callable[[], list[Lowest]], depths: Sequence[bool]) -> None:
    sheet = job.sheet
    with sheet.attempt(value_id + PLACED):
        gathered(lambda: sheet["sunk_load"].value, before)
        extra = sheet["sunk_load"].value
        plan = FOLLOW_UP if extra < _SLIGHT * sheet["q"].value else STANDARD
        found = []
        for one in before():
            models = dict.fromkeys(loaded(model, extra) for model, _ in one.searches)
            found.append(
                _or_as_before(lowest(job, value_id + PLACED, models, depths, plan, one), one, extra) if extra else one
            )
        enter_judged(job, value_id + PLACED, min(found, key=lambda one: one.factor), ["sunk_load", value_id])
        without_crack(job, value_id, found, depths, PLACED)


def _or_as_before(found: Lowest, before: Lowest, extra: float) -> Lowest:
    """The short search draws fewer vertices, so the earlier surface, under the extra load, can still be the lower."""
    model, earlier = loaded(before.model, extra), before.surface
    again = solved(model, earlier.xs, earlier.ys, (earlier.factor, earlier.tilt))
    if again is None or again.factor >= found.factor or (again.tilt < LEAST_TILT and not earlier.circle):
        return found
    return replace(found, model=model, surface=replace(again, circle=earlier.circle))
