"""The bounds as a second opinion: those of the whole body, closed up, where a section asks for finite elements."""

from typing import Any

from kokoh.calc import given
from kokoh.calc.axes import PART, STAGE
from kokoh.calc.fem.question import Bounded
from kokoh.calc.inputs import counts
from kokoh.calc.sources import SPENCER
from kokoh.calc.stability.factors import depths_for
from kokoh.calc.stability.judged import BOUNDS, lower_bound_of, upper_bound_of
from kokoh.calc.stability.staged import stage_stability
from kokoh.calc.stability.static import deep_stability, fs_face, fs_slope
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, smallest
from kokoh.calc.tracing.values import ABSENT, Number, ValueGroup

proving = ValueGroup("bounds", given.has_finite_elements)


@intermediate(STAGE)
def _bounds(calc: Calculation) -> Bounded:
    """The bounds of one stage or, with no stage named, of the finished road."""
    if calc.number(STAGE) > counts(calc)[STAGE]:
        raise MissingError(ABSENT)
    bounded = calc[stage_stability if calc.number(STAGE) else deep_stability].sides[0].bounded
    if bounded is None:
        raise MissingError(ABSENT)
    if bounded.trouble:
        raise MissingError(Missing(reason=bounded.trouble))
    return bounded


@proving.number("FS_lb", "", "Lower bound on the factor", "Batas bawah faktor keamanan", BOUNDS, (STAGE,), bare=True)
def fs_lower(calc: Calculation) -> Derivation:
    return lower_bound_of(calc[_bounds], calc[_bounds].lower)


@proving.number("FS_ub", "", "Upper bound on the factor", "Batas atas faktor keamanan", BOUNDS, (STAGE,), bare=True)
def fs_upper(calc: Calculation) -> Derivation:
    return upper_bound_of(calc[_bounds].upper)


@proving.number("FS_min", "", "Lowest factor of the search", "Faktor keamanan terendah hasil pencarian", SPENCER)
def fs_searched(calc: Calculation) -> Expr:
    deep = calc.at(PART, "spencer")[fs_slope]
    if False in depths_for(calc):
        return smallest(deep, calc[fs_face])
    return deep


def _lowest_of_the_stages(calc: Calculation, bound: Number) -> Expr | None:
    stages = [calc[bound, number] for number in range(1, counts(calc)[STAGE] + 1)]
    if not stages:
        return None
    return smallest(*stages)


@proving.number("FS_lb,t", "", "Lowest lower bound of the stages", "Batas bawah terendah semua tahap", BOUNDS)
def fe_stage_lower(calc: Calculation) -> Expr | None:
    return _lowest_of_the_stages(calc, fs_lower)


@proving.number("FS_ub,t", "", "Lowest upper bound of the stages", "Batas atas terendah semua tahap", BOUNDS)
def fe_stage_upper(calc: Calculation) -> Expr | None:
    return _lowest_of_the_stages(calc, fs_upper)


@intermediate()
def mechanism_picture(calc: Calculation) -> dict[str, Any]:
    """The shear in the finished road's mechanism, with Spencer's lowest surface beside it."""
    from kokoh.calc.fem.pictures import shear_bands

    bounded = calc[_bounds]
    assert bounded.bracket is not None
    surface = bounded.question.surface
    return {"mechanism": shear_bands(*bounded.bracket.mechanism, surface.slide.frame), "slip": surface.drawn()}
