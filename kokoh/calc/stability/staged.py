"""Stability while the fill goes up."""

from math import floor

from kokoh.calc import given
from kokoh.calc.axes import STAGE
from kokoh.calc.design import note
from kokoh.calc.section.built import cross_section, has_fill
from kokoh.calc.section.treated import drainages
from kokoh.calc.settlement.sinking import extra_fill_load
from kokoh.calc.slope.search import FOLLOW_UP
from kokoh.calc.slope.slope import Slope
from kokoh.calc.sources import RULING, SPENCER
from kokoh.calc.stability.factors import (
    CriticalSurfaces,
    critical_surfaces,
    critical_surfaces_of,
    depths_for,
    factor_of,
    factor_of_safety,
)
from kokoh.calc.stability.slopes import at_stage, bare_slope
from kokoh.calc.stability.threshold import threshold
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.text import Text

_LOWEST_LIFT = 0.5
_TRIED_UP_TO = 3
"""Times the highest stage."""
_ONE_GO = Text(
    "The height at which the search gives the factor required of a stage, with no gain of strength and no traffic; "
    "tried up to {top} m",
    "Tinggi saat pencarian menghasilkan faktor keamanan yang disyaratkan untuk suatu tahap, tanpa kenaikan kuat geser "
    "dan tanpa lalu lintas; dicoba sampai {top} m",
)


@intermediate(STAGE)
def stage_slides(calc: Calculation) -> CriticalSurfaces:
    return critical_surfaces_of(calc, stage_slides, at_stage, depths_for(calc))


def _stages_to_check(calc: Calculation) -> list[int]:
    """Under the placed fill: the last and, where that only removes a surcharge, the highest."""
    model = calc[cross_section]
    heights = {number: model.height_of(lift) for number, lift in enumerate(model.stages, 1)}
    return sorted(
        {max(heights, key=lambda number: (heights[number], number)), len(heights)}
        if calc.peek(extra_fill_load).outcome
        else heights
    )


@ValueGroup("stages", given.has_stages).number(
    "FS_t",
    "",
    "Factor of safety during filling",
    "Faktor keamanan selama penimbunan",
    SPENCER,
    (STAGE,),
    bare=True,
)
def fs_stage(calc: Calculation) -> Derivation | None:
    numbers = _stages_to_check(calc)
    if calc.number(STAGE):
        return factor_of(calc[stage_slides].surface) if calc.number(STAGE) in numbers else None
    note(calc, "stages")
    factors = {number: calc[fs_stage, number].value for number in numbers}
    worst = min(factors, key=factors.__getitem__)
    return factor_of_safety(calc, calc.at(STAGE, worst).peek(stage_slides), factors[worst])


@ValueGroup("height in one go", has_fill, shown_for=("stability",)).number(
    "H_max",
    "m",
    "Greatest height that can be placed in one go",
    "Tinggi terbesar yang dapat ditimbun sekaligus",
    RULING,
)
def height_one_go(calc: Calculation) -> Derivation | None:
    model, depths = calc[cross_section], depths_for(calc)
    if not calc[given.has_stages] and not calc.peek(drainages):
        return None

    def slope_at(height: float) -> Slope:
        return bare_slope(calc, height)

    target, highest = calc[given.fs_stage_required].value, max(map(model.height_of, model.stages))
    top = round(min(_TRIED_UP_TO * highest, max(model.shape.apex - 0.01, highest)), 2)
    best, limits = (
        critical_surfaces(calc, "threshold", slope_at(highest), depths, FOLLOW_UP),
        (min(_LOWEST_LIFT, top), top),
    )
    second = min(max(highest * best.factor / target, limits[0]), top)
    height = threshold(calc, slope_at, depths, target, (highest, best), second, limits)
    return Derivation(floor(100 * height + 1e-6) / 100, _ONE_GO.format(top=top))
