"""Each wall must not overturn or slide, and its resultant must stay in the middle of its base."""

from collections.abc import Callable
from functools import wraps
from math import atan, degrees

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import WALL
from kokoh.calc.design import design, parameter
from kokoh.calc.sources import RULING, STATICS
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate, is_absent, share_warnings
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, largest, radians, smallest, tan, total
from kokoh.calc.tracing.values import DECLARED, Formula
from kokoh.calc.treatments.reinforcement.layers import interaction
from kokoh.calc.treatments.retaining_walls.blocks import block, blocks, retaining
from kokoh.calc.treatments.retaining_walls.forces import (
    LEAST_FORCE,
    present,
    retaining_eccentricity,
    retaining_holding_moment,
    retaining_normal,
    retaining_overturning_moment,
    retaining_passive,
    retaining_shear,
    retaining_width,
    warn_of_the_thrust,
)
from kokoh.calc.treatments.retaining_walls.surroundings import Soil, surroundings
from kokoh.schemas.shape import CLOSING
from kokoh.schemas.text import Text

base_friction_angle = given.number("retaining_base_friction")

_UNDER_THE_BASE = (0.1, 0.5, 0.9)
"""The soil under a base is looked at on these shares of its width."""
_JUST_UNDER = 0.03
_GOVERNS = Text("Wall {n}, with its toe at x = {x} m, governs.", "Dinding {n}, yang berkaki di x = {x} m, menentukan.")
_WEAKEST = Text("Of the weakest soil under the base", "Dari tanah terlemah di bawah dasar")


def of_the_worst_wall(pick: Callable[..., Expr]) -> Callable[[Formula], Formula]:
    """Extend the formula of one wall: with no wall named, the value is that which `pick` chooses among them all."""

    def extend(formula: Formula) -> Formula:
        @wraps(formula)
        def extended(calc: Calculation) -> Expr | float | str | bool | Derivation | None:
            if calc.number(WALL):
                return formula(calc)
            value = DECLARED[formula.__name__]
            walls = [calc.at(WALL, number) for number in range(1, len(calc.peek(blocks)) + 1)]
            walls = [wall for wall in walls if not is_absent(wall, value)]
            if not walls:
                return None
            worst = pick(*(wall[value] for wall in walls))
            share_warnings(calc, value, walls)
            if len(walls) == 1 or not worst.is_known:
                return worst
            governing = next(wall for wall in walls if wall[value].value == worst.value)
            return Derivation(
                worst, where=_GOVERNS.format(n=governing.number(WALL), x=governing.peek(block).footing.toe)
            )

        return extended

    return extend


@retaining.number("FS_o", "", "Factor against overturning", "Faktor keamanan terhadap guling", STATICS, bare=True)
@of_the_worst_wall(smallest)
def fs_overturning(calc: Calculation) -> Expr:
    warn_of_the_thrust(calc)
    return calc[retaining_holding_moment] / _at_least_something(calc[retaining_overturning_moment])


def _at_least_something(load: Expr) -> Expr:
    if load.value < LEAST_FORCE:
        return largest(load, LEAST_FORCE)
    return load


@retaining.number(
    "(e/B)", "", "Eccentricity over the base's width", "Eksentrisitas dibagi lebar dasar", STATICS, bare=True
)
@of_the_worst_wall(largest)
def retaining_eccentricity_ratio(calc: Calculation) -> Expr:
    """A resultant behind the middle only leans the wall on its fill."""
    warn_of_the_thrust(calc)
    return largest(calc[retaining_eccentricity], 0) / calc[retaining_width]


@intermediate(WALL)
def _soils_under_base(calc: Calculation) -> list[Soil]:
    wall, around = calc[block], calc[surroundings]
    soils: list[Soil] = []
    for share in _UNDER_THE_BASE:
        x = wall.x_at(share * wall.footing.width)
        level = min(wall.underside(x), wall.footing.level) - _JUST_UNDER
        # A base that is drawn a little above the ground rests on it.
        soils += filter(None, [around.soil_at(x, level) or around.soil_at(x, level - CLOSING)])
    if not soils:
        raise MissingError(Missing((f"{design(calc).path}.ground.layers",)))
    return soils


@retaining.number("φ′_b", "°", "Friction angle under the base", "Sudut geser tanah di bawah dasar", RULING)
def retaining_soil_friction(calc: Calculation) -> Derivation | None:
    angles = [soil.long_term.friction_angle for soil in calc[_soils_under_base] if soil.long_term]
    if not any(angles):
        return None
    return Derivation(round(min(filter(None, angles)), 6), _WEAKEST)


@retaining.number("tan δ", "", "Friction on the base", "Koefisien gesek pada dasar", RULING)
def retaining_friction(calc: Calculation) -> Expr | None:
    """It is never more than the soil's own. Reinforced soil may also slide along its lowest layer."""
    wall = calc[block]
    angles = present(calc, retaining_soil_friction)
    if wall.layers:
        return smallest(*(tan(radians(angle)) for angle in angles), _friction_on_lowest_layer(calc))
    if calc.has(base_friction_angle):
        return tan(radians(smallest(calc[base_friction_angle], *angles)))
    if not angles:
        return None
    return tan(radians(angles[0] * parameter(calc, "retaining_wall")["base_friction"]))


def _friction_on_lowest_layer(calc: Calculation) -> Expr:
    wall = calc[block]
    lowest = wall.layers[0]
    level = max(lowest.level, wall.footing.level) + _JUST_UNDER
    soil = calc[surroundings].soil_at(wall.x_at(wall.footing.width / 2), level)
    angle = round(degrees(atan(soil.short_term.friction)), 6) if soil else 0.0
    return calc[interaction, lowest.number] * tan(radians(angle))


@retaining.number("s_u,b", "kPa", "Undrained strength under the base", "Kuat geser tak terdrainase di dasar", RULING)
def retaining_adhesion(calc: Calculation) -> Derivation | None:
    """A reinforcement layer that lies on the clay grips it with only a share of that."""
    wall = calc[block]
    cohesions = [soil.short_term.cohesion for soil in calc[_soils_under_base] if soil.is_undrained]
    if not cohesions:
        return None
    share = 1.0
    if wall.layers and wall.layers[0].level < wall.footing.level + CLOSING:
        share = calc[interaction, wall.layers[0].number].value
    return Derivation(share * min(cohesions), _WEAKEST)


def _undrained_resistance(calc: Calculation) -> Expr:
    """Clay holds only where the base presses on it. Stone in it adds its friction."""
    width = calc[retaining_width]
    contact = largest(smallest(width, 3 * (width / 2 - calc[retaining_eccentricity])), 0)
    friction = float(np.min([soil.short_term.friction for soil in calc[_soils_under_base]]))
    if not friction:
        return calc[retaining_adhesion] * contact
    return calc[retaining_adhesion] * contact + calc[retaining_normal] * round(friction, 6)


@retaining.number("R", "kN/m", "Resistance of the base to sliding", "Tahanan geser pada dasar", STATICS)
def retaining_base_resistance(calc: Calculation) -> Expr:
    resistances = [calc[retaining_normal] * friction for friction in present(calc, retaining_friction)]
    if not is_absent(calc, retaining_adhesion):
        resistances.append(_undrained_resistance(calc))
    return smallest(*resistances)


@retaining.number("FS_s", "", "Factor against sliding", "Faktor keamanan terhadap geser", STATICS, bare=True)
@of_the_worst_wall(smallest)
def fs_sliding(calc: Calculation) -> Expr:
    warn_of_the_thrust(calc)
    lacking = [soil.lacking for soil in calc[_soils_under_base] if soil.lacking]
    if lacking and (calc[block].layers or not calc.has(base_friction_angle)):
        calc.warn("no_long_term_strength", list(dict.fromkeys(lacking)))
    resistance = total(present(calc, retaining_base_resistance, retaining_passive))
    return resistance / _at_least_something(calc[retaining_shear])
