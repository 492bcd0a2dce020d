"""A thin firm layer under the tips must not buy a pass, so the ground below it is searched for a weaker one."""

from math import inf
from typing import NamedTuple

from kokoh.calc import given
from kokoh.calc.axes import SIDE
from kokoh.calc.design import parameter
from kokoh.calc.inputs import section
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.profile import Profile, Sublayer, require_strength
from kokoh.calc.tracing.calculation import Calculation, intermediate
from kokoh.calc.tracing.expression import Expr
from kokoh.calc.treatments.columns.bearing_formulas import drained_bearing, undrained_bearing
from kokoh.calc.treatments.columns.toe import b_min, mobilised_strength, q_toe, soil_under_tips, total_toe_pressure
from kokoh.calc.treatments.columns.treated import reach
from kokoh.calc.treatments.columns.wall import (
    has_two_sides,
    wall,
)
from kokoh.schemas.lines import LENGTH_TOLERANCE


class _Vertical(NamedTuple):
    profile: Profile
    tips: float
    """This is the depth of the wall's tips in that profile."""


def _verticals(calc: Calculation) -> list[_Vertical]:
    """Return the vertical under the middle of the wall, and those between it and the toe at which a layer bends."""
    side = calc[wall]
    model = calc[cross_section]
    treated = calc[reach]
    verticals = [_Vertical(side.profile, side.tips)]
    if calc[has_two_sides]:
        span = sorted((side.toe, side.middle))
        xs = {x for layer in model.layers for x in layer.base.between(*span).xs.tolist()}
        verticals += [_Vertical(model.profile(x), treated.depth_at(x)) for x in sorted(xs)]
    return verticals


@intermediate(SIDE)
def profile_ends_in_soft_soil(calc: Calculation) -> bool:
    """Return whether the layers end in soft soil within a wall's width of the tips. A weaker one may be left out."""
    width = calc[given.wall_width].value
    firm_strength = parameter(calc, "firm_strength")
    verticals = _verticals(calc)
    if calc[section].ground.base is not None:
        return False
    for profile, tips in verticals:
        lowest = profile.sublayers[-1]
        ends_near_tips = profile.depth < tips + width - LENGTH_TOLERANCE
        if ends_near_tips and not lowest.reaches(firm_strength, max(lowest.top, tips)):
            return True
    return False


@intermediate(SIDE)
def weaker_below(calc: Calculation) -> Sublayer | None:
    """Return the sublayer that is nearest to its bearing limit, among those weaker than the soil under the tips."""
    weaker = _weaker_undrained(calc)
    with calc.choosing():
        weaker += _weaker_drained(calc)
        return max(weaker, key=lambda sublayer: _utilisation(calc, sublayer, sublayer.top), default=None)


def _weaker_undrained(calc: Calculation) -> list[Sublayer]:
    """Return the undrained sublayers within a wall's width of the tips that are weaker than the soil there."""
    tips = calc[wall].tips
    bearing_soil = calc[soil_under_tips]
    strength_at_tips = inf
    if bearing_soil.is_undrained:
        strength_at_tips = bearing_soil.cohesion(tips)
    return [
        sublayer
        for sublayer in _other_layers_within(calc, calc[given.wall_width].value)
        if sublayer.is_undrained and sublayer.cohesion(sublayer.top) < strength_at_tips
    ]


def _weaker_drained(calc: Calculation) -> list[Sublayer]:
    """Return the drained sublayers within punching depth that are nearer to their limit than the soil at the tips."""
    punching_depth = parameter(calc, "punching_depth") * calc[b_min].value
    drained = [sublayer for sublayer in _other_layers_within(calc, punching_depth) if not sublayer.is_undrained]
    require_strength(drained)
    return [
        sublayer
        for sublayer in drained
        if _utilisation(calc, sublayer, sublayer.top) > _utilisation(calc, calc[soil_under_tips], calc[wall].tips)
    ]


def _other_layers_within(calc: Calculation, distance: float) -> list[Sublayer]:
    """Return the sublayers within that distance below the tips, other than those of the layer that bears them."""
    sublayers = []
    for profile, tips in _verticals(calc):
        sublayers += profile.between(tips, tips + distance)
    return [sublayer for sublayer in sublayers if sublayer.number != calc[soil_under_tips].number]


def _utilisation(calc: Calculation, sublayer: Sublayer, depth: float) -> float:
    """Return the toe pressure over the allowable bearing of a sublayer, with its strength at that depth."""
    if not sublayer.is_undrained:
        return (calc[q_toe] / drained_bearing(calc, sublayer)).value
    bearing = undrained_bearing(calc, mobilised_strength(calc, sublayer, Expr(depth)))
    return (total_toe_pressure(calc) / bearing).value
