"""Pressure under the toe of the walls, against bearing and crushing (5.6 b and c)."""

from kokoh.calc import given
from kokoh.calc.axes import PEAK, SIDE
from kokoh.calc.design import constant, note, parameter, section
from kokoh.calc.section.model import cross_section
from kokoh.calc.section.profile import Profile, Stratum, require_strength
from kokoh.calc.section.regions import WATER
from kokoh.calc.sources import RULING, STATICS, equation
from kokoh.calc.tracing.expression import PI, Expr, GapError, exp, radians, sin, tan
from kokoh.calc.tracing.sheet import Sheet, Worked, step
from kokoh.calc.tracing.values import ABSENT
from kokoh.calc.treatments.columns.earth_pressure import mobilised_angle, weaker_in_front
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
    AHEAD,
    block,
    depth_of,
    doubt_front,
    doubted,
    has_two_sides,
    wall,
    wall_fall,
    water_of,
)
from kokoh.schemas.lines import HAIR
from kokoh.schemas.text import Text

_PUNCHED = 4
"""Wall thicknesses below the tips, within which a drained layer can give way under one wall."""
_IN_FRONT = Text(
    "The weight of soil and water above the tips, where the ground has fallen",
    "Berat tanah dan air di atas ujung kolom, di tempat muka tanah telah turun",
)


@block.flag("The resultant falls outside the block", "Resultan jatuh di luar blok")
def block_overturns(sheet: Sheet) -> bool:
    figures = [sheet[key] for key in (x_n, n, n_eff, x_n_eff)]
    return any(figure.is_known and figure.value <= 0 for figure in figures)


@step(SIDE, PEAK, AHEAD)
def _under(sheet: Sheet) -> Stratum:
    """The soil that bears the toe. A block that overturns has no pressure there."""
    own = sheet[wall]
    stratum = own.profile.under(own.tips)
    require_strength([*own.treated, stratum])
    if sheet.peek(block_overturns):
        raise GapError(ABSENT)
    return stratum


def _linear_pressure(sheet: Sheet, force: Expr, distance: Expr) -> Expr:
    b, a_wall = sheet[given.wall_width], sheet[given.a_wall]
    pressures = {
        FRONT: force / b * (2 * b / (3 * distance * a_wall) - 1 / a_wall + 1),
        MIDDLE: force / b * (3 / a_wall - 6 * distance / (b * a_wall) + 1),
        BEHIND: force / b,
    }
    return pressures[position_of(sheet, distance)]


def _toe_pressure(sheet: Sheet, force: Expr, distance: Expr, source: str) -> Worked:
    return Worked(_linear_pressure(sheet, force, distance), position_of(sheet, distance), source=source)


@block.number("q_toe", "kPa", "Pressure under the toe of the walls", "Tekanan pada kaki dinding geser")
def q_toe(sheet: Sheet) -> Worked:
    is_undrained = sheet[_under].is_undrained
    note(sheet, "eq25")
    doubted(sheet)
    doubt_front(sheet, weaker_in_front, q_toe, q_bearing)
    if is_undrained:
        return _toe_pressure(sheet, sheet[n], sheet[x_n], equation(25))
    return _toe_pressure(sheet, sheet[n_eff], sheet[x_n_eff], equation(26))


@both_walls.number(
    "k_b", "", "Effective thickness of a wall over the diameter", "Tebal efektif dinding dibagi diameter"
)
def wall_thickness_share(sheet: Sheet) -> Worked:
    return constant(sheet, "wall_thickness_share")


@both_walls.number("b_min", "m", "Effective thickness of a wall", "Lebar minimum efektif dinding geser", equation(27))
def b_min(sheet: Sheet) -> Expr:
    return sheet[wall_thickness_share] * sheet[given.column_diameter]


@block.number("σ_v", "kPa", "Total vertical stress at the tips", "Tegangan vertikal total di ujung kolom", STATICS)
def sigma_v(sheet: Sheet) -> Expr | Worked:
    own = sheet[wall]
    if own.fall:
        top, ground = min(sheet[wall_fall].value, own.tips), own.profile
        return Worked(sheet[overburden].value - ground.soil_weight(top) + ground.pore_pressure(top), _IN_FRONT)
    return sheet[overburden] - WATER * water_of(sheet) if own.profile.standing_water else sheet[overburden]


@block.number(
    "σ′_v", "kPa", "Effective vertical stress at the tips", "Tegangan vertikal efektif di ujung kolom", STATICS
)
def sigma_v_eff(sheet: Sheet) -> Expr:
    return sheet[sigma_v] - sheet[u_tip]


@block.number(
    "φ′_m",
    "°",
    "Mobilised friction angle under the tips",
    "Sudut geser termobilisasi di bawah ujung kolom",
    equation(20),
)
def phi_m_tip(sheet: Sheet) -> Expr | None:
    under = sheet[_under]
    if under.layer.friction_angle:
        return mobilised_angle(sheet, sheet[given.friction_angle, under.number])
    return None if under.is_undrained else Expr(0.0)


def _mobilised_strength(sheet: Sheet, stratum: Stratum, depth: Expr) -> Expr:
    strength = sheet[given.undrained_strength, stratum.number]
    if stratum.gradient and depth.value > stratum.layer_top:
        strength += sheet[given.strength_gradient, stratum.number] * (depth - stratum.layer_top)
    return strength / sheet[fs_block]


@block.number(
    "c_m", "kPa", "Mobilised cohesion under the tips", "Kohesi termobilisasi di bawah ujung kolom", equation(17)
)
def c_m_tip(sheet: Sheet) -> Expr | Worked | None:
    under = sheet[_under]
    if under.is_undrained:
        return _mobilised_strength(sheet, under, depth_of(sheet))
    return (
        Worked(sheet[given.cohesion, under.number] / sheet[fs_block], source=equation(19))
        if under.layer.cohesion
        else None
    )


def _n_q(phi: Expr) -> Expr:
    return exp(PI * tan(radians(phi))) * tan(radians(45 + phi / 2)) ** 2


def _n_gamma(n_q: Expr, phi: Expr) -> Expr:
    return 2 * (n_q + 1) * tan(radians(phi))


def _n_c(n_q: Expr, phi: Expr) -> Expr:
    return (n_q - 1) / tan(radians(phi)) if phi.value > 0.01 else PI + 2


def _effective_weight(sheet: Sheet, stratum: Stratum) -> Expr:
    own, weight = sheet[wall], sheet[given.unit_weight, stratum.number]
    return weight - WATER if own.profile.water_table < own.tips + sheet[b_min].value else weight


@block.number("N_q", "", "Bearing factor for overburden", "Faktor daya dukung beban tanah", equation(29))
def n_q(sheet: Sheet) -> Expr | None:
    phi = sheet[phi_m_tip]
    return None if sheet[_under].is_undrained else _n_q(phi)


@block.number("N_γ", "", "Bearing factor for weight", "Faktor daya dukung berat tanah", equation(29))
def n_gamma(sheet: Sheet) -> Expr:
    return _n_gamma(sheet[n_q], sheet[phi_m_tip])


@block.number("N_c", "", "Bearing factor for cohesion", "Faktor daya dukung kohesi", equation(29))
def n_c(sheet: Sheet) -> Expr | None:
    under, phi = sheet[_under], sheet[phi_m_tip]
    if under.is_undrained or not under.layer.cohesion:
        return None
    return _n_c(sheet[n_q], phi)


@block.number(
    "γ′", "kN/m³", "Effective unit weight under the tips", "Berat isi efektif di bawah ujung kolom", equation(29)
)
def gamma_below(sheet: Sheet) -> Expr | None:
    return None if sheet[_under].is_undrained else _effective_weight(sheet, sheet[_under])


def _eq_28(sheet: Sheet, strength: Expr) -> Expr:
    return strength * 7.5 * (1 + 0.1 * sheet[b_min] / sheet[x_n]) + sheet[sigma_v]


def _undrained_bearing(sheet: Sheet, strength: Expr) -> Worked:
    note(sheet, "eq28")
    return Worked(_eq_28(sheet, strength), source=equation(28))


@block.number("q_a,b", "kPa", "Allowable bearing pressure", "Daya dukung izin", equation(29))
def q_bearing(sheet: Sheet) -> Expr | Worked:
    under = sheet[_under]
    if sheet.peek(_weaker_below):
        note(sheet, "lens")
        sheet.doubt("weak_layer_below", instead={q_toe: (sheet, q_toe_weak), q_bearing: (sheet, q_bearing_weak)})
        ahead = sheet.at(AHEAD)
        if not sheet.where(AHEAD) and sheet.at_all(weaker_in_front) and sheet.peek(weaker_in_front):
            sheet.doubt("weaker_in_front", instead={q_toe: (ahead, q_toe_weak), q_bearing: (ahead, q_bearing_weak)})
    if sheet.peek(_ends_in_soft_soil):
        sheet.doubt("tips_near_base")
    if under.is_undrained:
        return _undrained_bearing(sheet, sheet[c_m_tip])
    note(sheet, "bearing_factors")
    bearing = sheet[gamma_below] * sheet[b_min] * sheet[n_gamma] / 2 + sheet[sigma_v_eff] * sheet[n_q]
    return sheet[c_m_tip] * sheet[n_c] + bearing if under.layer.cohesion else bearing


def _drained_bearing(sheet: Sheet, stratum: Stratum) -> Expr:
    """Eq. 29 on any layer. Under tips in undrained soil it is a total stress, as q_toe then is."""
    phi = mobilised_angle(sheet, sheet[given.friction_angle, stratum.number] if stratum.friction_angle else 0.0)
    factor = _n_q(phi)
    bearing = _effective_weight(sheet, stratum) * sheet[b_min] * _n_gamma(factor, phi) / 2 + sheet[sigma_v_eff] * factor
    if stratum.layer.cohesion:
        bearing += sheet[given.cohesion, stratum.number] / sheet[fs_block] * _n_c(factor, phi)
    return bearing + sheet[u_tip] if sheet[_under].is_undrained else bearing


def _verticals(sheet: Sheet) -> list[tuple[Profile, float]]:
    """From the toe to the middle of the wall, each with the depth of its tips."""
    own, model, zone = sheet[wall], sheet[cross_section], sheet[reach]
    span = sorted((own.toe, own.middle))
    xs = {x for bed in model.beds for x in bed.base.between(*span).xs.tolist()}
    others = [(model.profile(x), zone.depth_at(x)) for x in sorted(xs) if sheet[has_two_sides]]
    return [(own.profile, own.tips), *others]


@step(SIDE, PEAK)
def _ends_in_soft_soil(sheet: Sheet) -> bool:
    """Within the depth to which weaker layers are sought. Leaving one out must not buy a pass."""
    width, firm = sheet[given.wall_width].value, parameter(sheet, "firm_strength")
    lasts = ((profile.strata[-1], tips) for profile, tips in _verticals(sheet) if profile.depth < tips + width - HAIR)
    return sheet[section].ground.base is None and any(not one.reaches(firm, max(one.top, tips)) for one, tips in lasts)


def _within(sheet: Sheet, depth: float) -> list[Stratum]:
    """The other layers that near below the tips."""
    strata = (one for profile, tips in _verticals(sheet) for one in profile.between(tips, tips + depth))
    return [one for one in strata if one.number != sheet[_under].number]


def _utilisation(sheet: Sheet, stratum: Stratum, depth: float) -> float:
    if not stratum.is_undrained:
        return (sheet[q_toe] / _drained_bearing(sheet, stratum)).value
    bearing = _eq_28(sheet, _mobilised_strength(sheet, stratum, Expr(depth)))
    return (_linear_pressure(sheet, sheet[n], sheet[x_n]) / bearing).value


@step(SIDE, PEAK, AHEAD)
def _weaker_below(sheet: Sheet) -> Stratum | None:
    """A thin firm layer under the tips must not buy a pass."""
    own, under = sheet[wall], sheet[_under]
    ceiling = under.cohesion(own.tips) if under.is_undrained else float("inf")
    within = _within(sheet, sheet[given.wall_width].value)
    weaker = [one for one in within if one.is_undrained and one.cohesion(one.top) < ceiling]
    with sheet.choosing():
        drained = [one for one in _within(sheet, _PUNCHED * sheet[b_min].value) if not one.is_undrained]
        require_strength(drained)
        weaker += [one for one in drained if _utilisation(sheet, one, one.top) > _utilisation(sheet, under, own.tips)]
        return max(weaker, key=lambda one: _utilisation(sheet, one, one.top), default=None)


@block.number(
    "c_m,2",
    "kPa",
    "Mobilised cohesion of the weaker layer below",
    "Kohesi termobilisasi lapisan lemah di bawahnya",
    equation(17),
)
def c_m_tip_weak(sheet: Sheet) -> Expr | None:
    weaker = sheet[_weaker_below]
    return _mobilised_strength(sheet, weaker, Expr(weaker.top)) if weaker and weaker.is_undrained else None


@block.number("q_a,2", "kPa", "Allowable bearing of the weaker layer", "Daya dukung izin lapisan lemah")
def q_bearing_weak(sheet: Sheet) -> Worked | None:
    if (weaker := sheet[_weaker_below]) and not weaker.is_undrained:
        return Worked(_drained_bearing(sheet, weaker), source=equation(29))
    return _undrained_bearing(sheet, sheet[c_m_tip_weak]) if weaker else None


@block.number("q_toe,2", "kPa", "Toe pressure on the weaker layer", "Tekanan kaki pada lapisan lemah")
def q_toe_weak(sheet: Sheet) -> Worked | None:
    if (weaker := sheet[_weaker_below]) and not weaker.is_undrained:
        return Worked(sheet[q_toe], source=equation("25, 26"))
    return _toe_pressure(sheet, sheet[n], sheet[x_n], equation(25)) if weaker else None


@block.number("K_0", "", "Coefficient at rest", "Koefisien tekanan tanah diam", equation(31))
def k_0(sheet: Sheet) -> Expr | Worked:
    has_friction = sheet[_under].layer.friction_angle
    note(sheet, "at_rest")
    return 1 - sin(radians(sheet[phi_m_tip])) if has_friction else Worked(Expr(0.5), source=RULING)


@block.number("σ_h", "kPa", "Confining pressure at the toe", "Tekanan tanah lateral pada kaki", equation(32))
def sigma_h(sheet: Sheet) -> Expr | Worked:
    effective = sheet[k_0] * sheet[sigma_v_eff]
    return Worked(effective + sheet[u_tip], source=equation(31)) if sheet[_under].is_undrained else effective


@block.number(
    "q_a,c", "kPa", "Allowable pressure against crushing", "Tekanan izin terhadap hancurnya dinding", equation(30)
)
def q_crushing(sheet: Sheet) -> Expr:
    return 2 * sheet[s_dm] * sheet[f_v] / sheet[fs_block] + sheet[sigma_h]
