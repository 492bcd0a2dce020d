"""Checks stability while the fill goes up."""

from functools import partial
from math import floor

from kokoh.calc import given
from kokoh.calc.axes import PART, STAGE
from kokoh.calc.design import note, parameter
from kokoh.calc.section.built import cross_section, has_fill
from kokoh.calc.section.treated import drainages
from kokoh.calc.settlement.schedule import built_stages
from kokoh.calc.settlement.sinking import extra_fill_load
from kokoh.calc.slope.plans import FOLLOW_UP
from kokoh.calc.sources import RULING, SPENCER
from kokoh.calc.stability.factors import critical_surfaces, depths_for
from kokoh.calc.stability.governing import stages_that_can_govern
from kokoh.calc.stability.judged import factor_of_safety, lowest_among
from kokoh.calc.stability.sides import Stability, analysed, gap_asked_for, required_factor
from kokoh.calc.stability.slopes import at_stage, bare_slope
from kokoh.calc.stability.static import deep_stability
from kokoh.calc.stability.threshold import threshold
from kokoh.calc.tracing.calculation import Calculation, Derivation, as_designed, intermediate
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.text import Text

_LEAST_HEIGHT_TRIED = 0.5
_TIMES_HIGHEST_STAGE = 3
"""The height that can be placed in one go is sought up to this many times the highest stage."""
_BELOW_APEX = 0.01
"""It stays this many metres under the level at which the two slopes meet."""
_ONE_GO = Text(
    "An estimate: the height at which {ratio} times Spencer's factor, as for the finished road, is that required of a "
    "stage, with no gain of strength and no traffic; tried up to {top} m",
    "Taksiran: tinggi saat {ratio} kali faktor Spencer, seperti pada jalan yang selesai, sama dengan syarat suatu "
    "tahap, "
    "tanpa kenaikan kuat geser dan tanpa lalu lintas; dicoba sampai {top} m",
)


@intermediate(STAGE)
def stage_stability(calc: Calculation) -> Stability:
    """The critical surfaces at the end of one stage, and their bounds."""
    limit, gap = required_factor(calc, given.fs_stage_required), gap_asked_for(calc)
    return analysed(calc, stage_stability, at_stage, depths_for(calc), limit, always=gap is not None, gap=gap)


@intermediate()
def _searched_stages(calc: Calculation) -> list[int]:
    with calc.choosing():
        return stages_that_can_govern(calc, lambda number: calc.at(STAGE, number)[stage_stability])


def _stages_to_check(calc: Calculation) -> list[int]:
    """Return the numbers of the stages to search. Under the sunk fill, only the high ones and the last count."""
    model = calc[cross_section]
    heights = {number: model.height_of(stage) for number, stage in enumerate(calc[built_stages], 1)}
    if not calc.peek(extra_fill_load).outcome:
        return calc[_searched_stages]
    highest = max(heights, key=lambda number: (heights[number], number))
    least_height = heights[highest] - parameter(calc, "nearly_highest")
    high = {number for number, height in heights.items() if height > least_height}
    return sorted(high.intersection(as_designed(calc, _searched_stages)) | {highest, len(heights)})


@ValueGroup("stages", given.has_stages).number(
    "FS_t",
    "",
    "Factor of safety during filling",
    "Faktor keamanan selama penimbunan",
    SPENCER,
    per=(STAGE, PART),
    bare=True,
)
def fs_stage(calc: Calculation) -> Derivation | None:
    """With no stage's number, it is that of the stage where it is lowest."""
    numbers = _stages_to_check(calc)
    if calc.number(STAGE) in numbers:
        return factor_of_safety(calc, fs_stage, calc[stage_stability])
    if calc.number(STAGE):
        return None
    note(calc, "stages")
    return lowest_among(calc, fs_stage, [calc.at(STAGE, number) for number in numbers])


@ValueGroup("height in one go", has_fill, shown_for=("stability",)).number(
    "H_max",
    "m",
    "Greatest height that can be placed in one go",
    "Tinggi terbesar yang dapat ditimbun sekaligus",
    RULING,
)
def height_one_go(calc: Calculation) -> Derivation | None:
    """It is given only where the fill is staged or the ground is drained."""
    model = calc[cross_section]
    depths = depths_for(calc)
    if not calc[given.has_stages] and not calc.peek(drainages):
        return None
    required = calc[given.fs_stage_required].value
    highest = model.height_of(model.highest_stage)
    room = max(model.shape.apex - _BELOW_APEX, highest)
    top = round(min(_TIMES_HIGHEST_STAGE * highest, room), 2)
    ratio = calc.peek(deep_stability).ratio if calc.has(deep_stability) else 1.0
    critical = critical_surfaces(calc, "threshold", bare_slope(calc, highest), depths, FOLLOW_UP)
    height = threshold(
        calc,
        slope_at=partial(bare_slope, calc),
        depths=depths,
        target=required / ratio,
        start=(highest, critical),
        guess=highest * critical.factor * ratio / required,
        limits=(min(_LEAST_HEIGHT_TRIED, top), top),
    )
    whole_centimetres = floor(100 * height + 1e-6)
    return Derivation(whole_centimetres / 100, _ONE_GO.format(top=top, ratio=round(ratio, 2)))
