"""The soil under the toe of the walls must bear its pressure, and so must any weaker layer below (5.6 b)."""

from kokoh.calc.design import note
from kokoh.calc.mechanics.bearing import overburden_factor, weight_factor
from kokoh.calc.sources import equation
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.expression import Expr, traced
from kokoh.calc.treatments.columns.bearing_formulas import (
    drained_bearing,
    effective_unit_weight,
    n_c_at,
    undrained_bearing,
)
from kokoh.calc.treatments.columns.below_tips import profile_ends_in_soft_soil, weaker_below
from kokoh.calc.treatments.columns.toe import (
    b_min,
    c_m_tip,
    derivation_of_total_pressure,
    mobilised_strength,
    phi_m_tip,
    q_toe,
    sigma_v_eff,
    soil_under_tips,
)
from kokoh.calc.treatments.columns.wall import (
    block,
)


@block.number("N_q", "", "Bearing factor for overburden", "Faktor daya dukung beban tanah", equation(29))
def n_q(calc: Calculation) -> Expr | None:
    phi_m = calc[phi_m_tip]
    if calc[soil_under_tips].is_undrained:
        return None
    return traced(overburden_factor, phi_m)


@block.number("N_γ", "", "Bearing factor for weight", "Faktor daya dukung berat tanah", equation(29))
def n_gamma(calc: Calculation) -> Expr:
    return traced(weight_factor, calc[n_q], calc[phi_m_tip])


@block.number("N_c", "", "Bearing factor for cohesion", "Faktor daya dukung kohesi", equation(29))
def n_c(calc: Calculation) -> Expr | None:
    soil = calc[soil_under_tips]
    phi_m = calc[phi_m_tip]
    if soil.is_undrained or not soil.properties.cohesion:
        return None
    return n_c_at(calc[n_q], phi_m)


@block.number(
    "γ′", "kN/m³", "Effective unit weight under the tips", "Berat isi efektif di bawah ujung kolom", equation(29)
)
def gamma_below(calc: Calculation) -> Expr | None:
    soil = calc[soil_under_tips]
    if soil.is_undrained:
        return None
    return effective_unit_weight(calc, soil)


def _by_equation_28(calc: Calculation, strength: Expr) -> Derivation:
    note(calc, "eq28")
    return Derivation(undrained_bearing(calc, strength), source=equation(28))


@block.number("q_a,b", "kPa", "Allowable bearing pressure", "Daya dukung izin", equation(29))
def q_bearing(calc: Calculation) -> Expr | Derivation:
    soil = calc[soil_under_tips]
    if calc.peek(weaker_below):
        note(calc, "lens")
    if calc.peek(profile_ends_in_soft_soil):
        calc.warn("tips_near_base")
    if soil.is_undrained:
        return _by_equation_28(calc, calc[c_m_tip])
    note(calc, "bearing_factors")
    from_friction = calc[gamma_below] * calc[b_min] * calc[n_gamma] / 2 + calc[sigma_v_eff] * calc[n_q]
    if not soil.properties.cohesion:
        return from_friction
    return calc[c_m_tip] * calc[n_c] + from_friction


@block.number(
    "c_m,2",
    "kPa",
    "Mobilised cohesion of the weaker layer below",
    "Kohesi termobilisasi lapisan lemah di bawahnya",
    equation(17),
)
def c_m_tip_weak(calc: Calculation) -> Expr | None:
    weaker = calc[weaker_below]
    if weaker is None or not weaker.is_undrained:
        return None
    return mobilised_strength(calc, weaker, Expr(weaker.top))


@block.number("q_a,2", "kPa", "Allowable bearing of the weaker layer", "Daya dukung izin lapisan lemah")
def q_bearing_weak(calc: Calculation) -> Derivation | None:
    weaker = calc[weaker_below]
    if weaker is None:
        return None
    if weaker.is_undrained:
        return _by_equation_28(calc, calc[c_m_tip_weak])
    return Derivation(drained_bearing(calc, weaker), source=equation(29))


@block.number("q_toe,2", "kPa", "Toe pressure on the weaker layer", "Tekanan kaki pada lapisan lemah")
def q_toe_weak(calc: Calculation) -> Derivation | None:
    weaker = calc[weaker_below]
    if weaker is None:
        return None
    if weaker.is_undrained:
        return derivation_of_total_pressure(calc)
    return Derivation(calc[q_toe], source=equation("25, 26"))
