"""The soil-cement at the toe of the walls must not crush, and the soil around it confines it (5.6 c)."""

from kokoh.calc.design import note, parameter
from kokoh.calc.mechanics.earth_pressure import at_rest_coefficient
from kokoh.calc.sources import RULING, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.expression import Expr, traced
from kokoh.calc.treatments.columns.material import f_v, fs_block, s_dm
from kokoh.calc.treatments.columns.resultant import (
    u_tip,
)
from kokoh.calc.treatments.columns.toe import phi_m_tip, sigma_v_eff, soil_under_tips
from kokoh.calc.treatments.columns.wall import (
    block,
)


@block.number("K_0", "", "Coefficient at rest", "Koefisien tekanan tanah diam", equation(31))
def k_0(calc: Calculation) -> Expr | Derivation:
    friction_angle = calc[soil_under_tips].properties.friction_angle
    note(calc, "at_rest")
    if friction_angle:
        return traced(at_rest_coefficient, calc[phi_m_tip])
    return Derivation(Expr(parameter(calc, "at_rest_without_friction")), source=RULING)


@block.number("σ_h", "kPa", "Confining pressure at the toe", "Tekanan tanah lateral pada kaki", equation(32))
def sigma_h(calc: Calculation) -> Expr | Derivation:
    """It is a total stress where the tips stand in undrained soil, as q_toe then is."""
    effective = calc[k_0] * calc[sigma_v_eff]
    if calc[soil_under_tips].is_undrained:
        return Derivation(effective + calc[u_tip], source=equation(31))
    return effective


@block.number(
    "q_a,c", "kPa", "Allowable pressure against crushing", "Tekanan izin terhadap hancurnya dinding", equation(30)
)
def q_crushing(calc: Calculation) -> Expr:
    return 2 * calc[s_dm] * calc[f_v] / calc[fs_block] + calc[sigma_h]
