"""Pressure under the toe of the walls, against bearing and crushing (5.6 b and c)."""

from kokoh.calc import given
from kokoh.calc.axes import SIDE
from kokoh.calc.design import constant, note, parameter
from kokoh.calc.inputs import section
from kokoh.calc.mechanics.bearing import cohesion_factor, overburden_factor, weight_factor
from kokoh.calc.mechanics.earth_pressure import at_rest_coefficient
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.profile import Profile, Sublayer, require_strength
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.sources import RULING, STATICS, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.expression import PI, Expr, MissingError, traced
from kokoh.calc.tracing.values import ABSENT
from kokoh.calc.treatments.columns.earth_pressure import mobilised_angle
from kokoh.calc.treatments.columns.material import f_v, fs_block, s_dm
from kokoh.calc.treatments.columns.resultant import (
    BEHIND,
    FRONT,
    MIDDLE,
    both_walls,
    n,
    n_eff,
    overburden,
    position_of,
    u_tip,
    x_n,
    x_n_eff,
)
from kokoh.calc.treatments.columns.treated import reach
from kokoh.calc.treatments.columns.wall import (
    block,
    depth_of,
    has_two_sides,
    wall,
    wall_fall,
    warn_of_the_ground,
    water_of,
)
from kokoh.schemas.lines import LENGTH_TOLERANCE
from kokoh.schemas.text import Text

_IN_FRONT = Text(
    "The weight of soil and water above the tips, where the ground has fallen",
    "Berat tanah dan air di atas ujung kolom, di tempat muka tanah telah turun",
)


@block.flag("The resultant falls outside the block", "Resultan jatuh di luar blok")
def block_overturns(calc: Calculation) -> bool:
    figures = [calc[key] for key in (x_n, n, n_eff, x_n_eff)]
    return any(figure.is_known and figure.value <= 0 for figure in figures)


@intermediate(SIDE)
def _under(calc: Calculation) -> Sublayer:
    """The soil that bears the toe. A block that overturns has no pressure there."""
    own = calc[wall]
    stratum = own.profile.under(own.tips)
    require_strength([*own.treated, stratum])
    if calc.peek(block_overturns):
        raise MissingError(ABSENT)
    return stratum


def _linear_pressure(calc: Calculation, force: Expr, distance: Expr) -> Expr:
    b, a_wall = calc[given.wall_width], calc[given.a_wall]
    pressures = {
        FRONT: force / b * (2 * b / (3 * distance * a_wall) - 1 / a_wall + 1),
        MIDDLE: force / b * (3 / a_wall - 6 * distance / (b * a_wall) + 1),
        BEHIND: force / b,
    }
    return pressures[position_of(calc, distance)]


def _toe_pressure(calc: Calculation, force: Expr, distance: Expr, source: str) -> Derivation:
    return Derivation(_linear_pressure(calc, force, distance), position_of(calc, distance), source=source)


@block.number("q_toe", "kPa", "Pressure under the toe of the walls", "Tekanan pada kaki dinding geser")
def q_toe(calc: Calculation) -> Derivation:
    is_undrained = calc[_under].is_undrained
    note(calc, "eq25")
    warn_of_the_ground(calc)
    if is_undrained:
        return _toe_pressure(calc, calc[n], calc[x_n], equation(25))
    return _toe_pressure(calc, calc[n_eff], calc[x_n_eff], equation(26))


@both_walls.number(
    "k_b", "", "Effective thickness of a wall over the diameter", "Tebal efektif dinding dibagi diameter"
)
def wall_thickness_share(calc: Calculation) -> Derivation:
    return constant(calc, "wall_thickness_share")


@both_walls.number("b_min", "m", "Effective thickness of a wall", "Lebar minimum efektif dinding geser", equation(27))
def b_min(calc: Calculation) -> Expr:
    return calc[wall_thickness_share] * calc[given.column_diameter]


@block.number("σ_v", "kPa", "Total vertical stress at the tips", "Tegangan vertikal total di ujung kolom", STATICS)
def sigma_v(calc: Calculation) -> Expr | Derivation:
    own = calc[wall]
    if own.fall:
        top, ground = min(calc[wall_fall].value, own.tips), own.profile
        return Derivation(calc[overburden].value - ground.soil_weight(top) + ground.pore_pressure(top), _IN_FRONT)
    return calc[overburden] - GAMMA_W * water_of(calc) if own.profile.standing_water else calc[overburden]


@block.number(
    "σ′_v", "kPa", "Effective vertical stress at the tips", "Tegangan vertikal efektif di ujung kolom", STATICS
)
def sigma_v_eff(calc: Calculation) -> Expr:
    return calc[sigma_v] - calc[u_tip]


@block.number(
    "φ′_m",
    "°",
    "Mobilised friction angle under the tips",
    "Sudut geser termobilisasi di bawah ujung kolom",
    equation(20),
)
def phi_m_tip(calc: Calculation) -> Expr | None:
    under = calc[_under]
    if under.properties.friction_angle:
        return mobilised_angle(calc, calc[given.friction_angle, under.number])
    return None if under.is_undrained else Expr(0.0)


def _mobilised_strength(calc: Calculation, stratum: Sublayer, depth: Expr) -> Expr:
    strength = calc[given.undrained_strength, stratum.number]
    if stratum.gradient and depth.value > stratum.layer_top:
        strength += calc[given.strength_gradient, stratum.number] * (depth - stratum.layer_top)
    return strength / calc[fs_block]


@block.number(
    "c_m", "kPa", "Mobilised cohesion under the tips", "Kohesi termobilisasi di bawah ujung kolom", equation(17)
)
def c_m_tip(calc: Calculation) -> Expr | Derivation | None:
    under = calc[_under]
    if under.is_undrained:
        return _mobilised_strength(calc, under, depth_of(calc))
    return (
        Derivation(calc[given.cohesion, under.number] / calc[fs_block], source=equation(19))
        if under.properties.cohesion
        else None
    )


def _n_c(n_q: Expr, phi: Expr) -> Expr:
    return traced(cohesion_factor, n_q, phi) if phi.value > 0.01 else PI + 2


def _effective_weight(calc: Calculation, stratum: Sublayer) -> Expr:
    own, weight = calc[wall], calc[given.unit_weight, stratum.number]
    return weight - GAMMA_W if own.profile.water_table < own.tips + calc[b_min].value else weight


@block.number("N_q", "", "Bearing factor for overburden", "Faktor daya dukung beban tanah", equation(29))
def n_q(calc: Calculation) -> Expr | None:
    phi = calc[phi_m_tip]
    return None if calc[_under].is_undrained else traced(overburden_factor, phi)


@block.number("N_γ", "", "Bearing factor for weight", "Faktor daya dukung berat tanah", equation(29))
def n_gamma(calc: Calculation) -> Expr:
    return traced(weight_factor, calc[n_q], calc[phi_m_tip])


@block.number("N_c", "", "Bearing factor for cohesion", "Faktor daya dukung kohesi", equation(29))
def n_c(calc: Calculation) -> Expr | None:
    under, phi = calc[_under], calc[phi_m_tip]
    if under.is_undrained or not under.properties.cohesion:
        return None
    return _n_c(calc[n_q], phi)


@block.number(
    "γ′", "kN/m³", "Effective unit weight under the tips", "Berat isi efektif di bawah ujung kolom", equation(29)
)
def gamma_below(calc: Calculation) -> Expr | None:
    return None if calc[_under].is_undrained else _effective_weight(calc, calc[_under])


def _eq_28(calc: Calculation, strength: Expr) -> Expr:
    return strength * 7.5 * (1 + 0.1 * calc[b_min] / calc[x_n]) + calc[sigma_v]


def _undrained_bearing(calc: Calculation, strength: Expr) -> Derivation:
    note(calc, "eq28")
    return Derivation(_eq_28(calc, strength), source=equation(28))


@block.number("q_a,b", "kPa", "Allowable bearing pressure", "Daya dukung izin", equation(29))
def q_bearing(calc: Calculation) -> Expr | Derivation:
    under = calc[_under]
    if calc.peek(_weaker_below):
        note(calc, "lens")
    if calc.peek(_ends_in_soft_soil):
        calc.warn("tips_near_base")
    if under.is_undrained:
        return _undrained_bearing(calc, calc[c_m_tip])
    note(calc, "bearing_factors")
    bearing = calc[gamma_below] * calc[b_min] * calc[n_gamma] / 2 + calc[sigma_v_eff] * calc[n_q]
    return calc[c_m_tip] * calc[n_c] + bearing if under.properties.cohesion else bearing


def _drained_bearing(calc: Calculation, stratum: Sublayer) -> Expr:
    """Eq. 29 on any layer. Under tips in undrained soil it is a total stress, as q_toe then is."""
    phi = mobilised_angle(calc, calc[given.friction_angle, stratum.number] if stratum.friction_angle else 0.0)
    factor = traced(overburden_factor, phi)
    bearing = (
        _effective_weight(calc, stratum) * calc[b_min] * traced(weight_factor, factor, phi) / 2
        + calc[sigma_v_eff] * factor
    )
    if stratum.properties.cohesion:
        bearing += calc[given.cohesion, stratum.number] / calc[fs_block] * _n_c(factor, phi)
    return bearing + calc[u_tip] if calc[_under].is_undrained else bearing


def _verticals(calc: Calculation) -> list[tuple[Profile, float]]:
    """From the toe to the middle of the wall, each with the depth of its tips."""
    own, model, zone = calc[wall], calc[cross_section], calc[reach]
    span = sorted((own.toe, own.middle))
    xs = {x for bed in model.layers for x in bed.base.between(*span).xs.tolist()}
    others = [(model.profile(x), zone.depth_at(x)) for x in sorted(xs) if calc[has_two_sides]]
    return [(own.profile, own.tips), *others]


@intermediate(SIDE)
def _ends_in_soft_soil(calc: Calculation) -> bool:
    """Within the depth to which weaker layers are sought. Leaving one out must not buy a pass."""
    width, firm = calc[given.wall_width].value, parameter(calc, "firm_strength")
    lasts = (
        (profile.sublayers[-1], tips)
        for profile, tips in _verticals(calc)
        if profile.depth < tips + width - LENGTH_TOLERANCE
    )
    return calc[section].ground.base is None and any(not one.reaches(firm, max(one.top, tips)) for one, tips in lasts)


def _within(calc: Calculation, depth: float) -> list[Sublayer]:
    """The other layers that near below the tips."""
    strata = (one for profile, tips in _verticals(calc) for one in profile.between(tips, tips + depth))
    return [one for one in strata if one.number != calc[_under].number]


def _utilisation(calc: Calculation, stratum: Sublayer, depth: float) -> float:
    if not stratum.is_undrained:
        return (calc[q_toe] / _drained_bearing(calc, stratum)).value
    bearing = _eq_28(calc, _mobilised_strength(calc, stratum, Expr(depth)))
    return (_linear_pressure(calc, calc[n], calc[x_n]) / bearing).value


@intermediate(SIDE)
def _weaker_below(calc: Calculation) -> Sublayer | None:
    """A thin firm layer under the tips must not buy a pass."""
    own, under = calc[wall], calc[_under]
    ceiling = under.cohesion(own.tips) if under.is_undrained else float("inf")
    within = _within(calc, calc[given.wall_width].value)
    weaker = [one for one in within if one.is_undrained and one.cohesion(one.top) < ceiling]
    with calc.choosing():
        drained = [
            one for one in _within(calc, parameter(calc, "punching_depth") * calc[b_min].value) if not one.is_undrained
        ]
        require_strength(drained)
        weaker += [one for one in drained if _utilisation(calc, one, one.top) > _utilisation(calc, under, own.tips)]
        return max(weaker, key=lambda one: _utilisation(calc, one, one.top), default=None)


@block.number(
    "c_m,2",
    "kPa",
    "Mobilised cohesion of the weaker layer below",
    "Kohesi termobilisasi lapisan lemah di bawahnya",
    equation(17),
)
def c_m_tip_weak(calc: Calculation) -> Expr | None:
    weaker = calc[_weaker_below]
    return _mobilised_strength(calc, weaker, Expr(weaker.top)) if weaker and weaker.is_undrained else None


@block.number("q_a,2", "kPa", "Allowable bearing of the weaker layer", "Daya dukung izin lapisan lemah")
def q_bearing_weak(calc: Calculation) -> Derivation | None:
    if (weaker := calc[_weaker_below]) and not weaker.is_undrained:
        return Derivation(_drained_bearing(calc, weaker), source=equation(29))
    return _undrained_bearing(calc, calc[c_m_tip_weak]) if weaker else None


@block.number("q_toe,2", "kPa", "Toe pressure on the weaker layer", "Tekanan kaki pada lapisan lemah")
def q_toe_weak(calc: Calculation) -> Derivation | None:
    if (weaker := calc[_weaker_below]) and not weaker.is_undrained:
        return Derivation(calc[q_toe], source=equation("25, 26"))
    return _toe_pressure(calc, calc[n], calc[x_n], equation(25)) if weaker else None


@block.number("K_0", "", "Coefficient at rest", "Koefisien tekanan tanah diam", equation(31))
def k_0(calc: Calculation) -> Expr | Derivation:
    has_friction = calc[_under].properties.friction_angle
    note(calc, "at_rest")
    return (
        traced(at_rest_coefficient, calc[phi_m_tip])
        if has_friction
        else Derivation(Expr(parameter(calc, "at_rest_without_friction")), source=RULING)
    )


@block.number("σ_h", "kPa", "Confining pressure at the toe", "Tekanan tanah lateral pada kaki", equation(32))
def sigma_h(calc: Calculation) -> Expr | Derivation:
    effective = calc[k_0] * calc[sigma_v_eff]
    return Derivation(effective + calc[u_tip], source=equation(31)) if calc[_under].is_undrained else effective


@block.number(
    "q_a,c", "kPa", "Allowable pressure against crushing", "Tekanan izin terhadap hancurnya dinding", equation(30)
)
def q_crushing(calc: Calculation) -> Expr:
    return 2 * calc[s_dm] * calc[f_v] / calc[fs_block] + calc[sigma_h]
