"""The guideline's Eq. 28 and 29 give the allowable bearing under the toe of the walls, here for any layer."""

from kokoh.calc import given
from kokoh.calc.mechanics.bearing import cohesion_factor, overburden_factor, weight_factor
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.tracing.expression import PI, Expr, Operand, traced
from kokoh.calc.treatments.columns.earth_pressure import mobilised_angle
from kokoh.calc.treatments.columns.material import fs_block
from kokoh.calc.treatments.columns.resultant import (
    u_tip,
    x_n,
)
from kokoh.calc.treatments.columns.toe import b_min, sigma_v, sigma_v_eff, soil_under_tips
from kokoh.calc.treatments.columns.wall import (
    wall,
)

_LEAST_FRICTION_ANGLE = 0.01
"""Below this many degrees Prandtl's N_c tends to 0/0, so its limit is used."""


def undrained_bearing(calc: Calculation, strength: Expr) -> Expr:
    """Return the allowable total stress on soil with that mobilised undrained strength (Eq. 28)."""
    return strength * 7.5 * (1 + 0.1 * calc[b_min] / calc[x_n]) + calc[sigma_v]


def drained_bearing(calc: Calculation, sublayer: Sublayer) -> Expr:
    """Return the allowable stress on a drained sublayer (Eq. 29).

    Where the tips stand in undrained soil it is a total stress, as q_toe then is.
    """
    friction_angle: Operand = 0.0
    if sublayer.friction_angle:
        friction_angle = calc[given.friction_angle, sublayer.number]
    phi_m = mobilised_angle(calc, friction_angle)
    n_q = traced(overburden_factor, phi_m)
    n_gamma = traced(weight_factor, n_q, phi_m)
    bearing = effective_unit_weight(calc, sublayer) * calc[b_min] * n_gamma / 2 + calc[sigma_v_eff] * n_q
    if sublayer.properties.cohesion:
        bearing += calc[given.cohesion, sublayer.number] / calc[fs_block] * n_c_at(n_q, phi_m)
    if calc[soil_under_tips].is_undrained:
        bearing += calc[u_tip]
    return bearing


def n_c_at(n_q: Expr, friction_angle: Expr) -> Expr:
    """Return Prandtl's N_c for any friction angle, including zero."""
    if friction_angle.value > _LEAST_FRICTION_ANGLE:
        return traced(cohesion_factor, n_q, friction_angle)
    return PI + 2


def effective_unit_weight(calc: Calculation, sublayer: Sublayer) -> Expr:
    """Return a sublayer's unit weight, which is buoyant unless the water lies a wall's thickness below the tips."""
    side = calc[wall]
    unit_weight = calc[given.unit_weight, sublayer.number]
    if side.profile.water_table < side.tips + calc[b_min].value:
        return unit_weight - GAMMA_W
    return unit_weight
