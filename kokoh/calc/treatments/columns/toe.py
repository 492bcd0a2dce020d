"""Pressure under the toe of the walls, against bearing and crushing (5.6 b and c)."""

from kokoh.calc import given
from kokoh.calc.axes import PEAK, SIDE
from kokoh.calc.design import constant, note
from kokoh.calc.section.profile import Stratum, require_strength
from kokoh.calc.section.regions import WATER
from kokoh.calc.sources import RULING, STATICS, equation
from kokoh.calc.tracing.expression import PI, Expr, GapError, exp, radians, sin, tan
from kokoh.calc.tracing.sheet import Sheet, Worked, step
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
from kokoh.calc.treatments.columns.wall import block, depth_of, doubted, wall, wall_fall, water_of
from kokoh.schemas.text import Text

_IN_FRONT = Text(
    "The weight of soil and water above the tips, where the ground has fallen",
    "Berat tanah dan air di atas ujung kolom, di tempat muka tanah telah turun",
)


@block.flag("The resultant falls outside the block", "Resultan jatuh di luar blok")
def block_overturns(sheet: Sheet) -> bool:
    figures = [sheet[key] for key in (x_n, n, n_eff, x_n_eff)]
    return any(figure.is_known and figure.value <= 0 for figure in figures)


@step(SIDE, PEAK)
def _under(sheet: Sheet) -> Stratum:
    """The soil that bears the toe. A block that overturns has no pressure there."""
    own = sheet[wall]
    stratum = own.profile.under(own.tips)
    require_strength([*own.treated, stratum])
    if sheet.peek(block_overturns):
        raise GapError(ABSENT)
    return stratum


def _toe_pressure(sheet: Sheet, force: Expr, distance: Expr, source: str) -> Worked:
    b, a_wall, position = sheet[given.wall_width], sheet[given.a_wall], position_of(sheet, distance)
    pressures = {
        FRONT: force / b * (2 * b / (3 * distance * a_wall) - 1 / a_wall + 1),
        MIDDLE: force / b * (3 / a_wall - 6 * distance / (b * a_wall) + 1),
        BEHIND: force / b,
    }
    return Worked(pressures[position], position, source=source)


@block.number("q_toe", "kPa", "Pressure under the toe of the walls", "Tekanan pada kaki dinding geser")
def q_toe(sheet: Sheet) -> Worked:
    is_undrained = sheet[_under].is_undrained
    note(sheet, "eq25")
    doubted(sheet)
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


def _mobilised_strength(sheet: Sheet, stratum: Stratum) -> Expr:
    strength = sheet[given.undrained_strength, stratum.number]
    if stratum.gradient and sheet[wall].tips > stratum.layer_top:
        strength += sheet[given.strength_gradient, stratum.number] * (depth_of(sheet) - stratum.layer_top)
    return strength / sheet[fs_block]


@block.number(
    "c_m", "kPa", "Mobilised cohesion under the tips", "Kohesi termobilisasi di bawah ujung kolom", equation(17)
)
def c_m_tip(sheet: Sheet) -> Expr | Worked | None:
    under = sheet[_under]
    if under.is_undrained:
        return _mobilised_strength(sheet, under)
    return (
        Worked(sheet[given.cohesion, under.number] / sheet[fs_block], source=equation(19))
        if under.layer.cohesion
        else None
    )


@block.number("N_q", "", "Bearing factor for overburden", "Faktor daya dukung beban tanah", equation(29))
def n_q(sheet: Sheet) -> Expr | None:
    phi = sheet[phi_m_tip]
    return None if sheet[_under].is_undrained else exp(PI * tan(radians(phi))) * tan(radians(45 + phi / 2)) ** 2


@block.number("N_γ", "", "Bearing factor for weight", "Faktor daya dukung berat tanah", equation(29))
def n_gamma(sheet: Sheet) -> Expr:
    return 2 * (sheet[n_q] + 1) * tan(radians(sheet[phi_m_tip]))


@block.number("N_c", "", "Bearing factor for cohesion", "Faktor daya dukung kohesi", equation(29))
def n_c(sheet: Sheet) -> Expr | None:
    under, phi = sheet[_under], sheet[phi_m_tip]
    if under.is_undrained or not under.layer.cohesion:
        return None
    return (sheet[n_q] - 1) / tan(radians(phi)) if phi.value > 0.01 else PI + 2


@block.number(
    "γ′", "kN/m³", "Effective unit weight under the tips", "Berat isi efektif di bawah ujung kolom", equation(29)
)
def gamma_below(sheet: Sheet) -> Expr | None:
    own, weight = sheet[wall], sheet[given.unit_weight, sheet[_under].number]
    is_submerged = own.profile.water_table < own.tips + sheet[b_min].value
    return None if sheet[_under].is_undrained else weight - WATER if is_submerged else weight


def _undrained_bearing(sheet: Sheet, strength: Expr) -> Worked:
    note(sheet, "eq28")
    return Worked(strength * 7.5 * (1 + 0.1 * sheet[b_min] / sheet[x_n]) + sheet[sigma_v], source=equation(28))


@block.number("q_a,b", "kPa", "Allowable bearing pressure", "Daya dukung izin", equation(29))
def q_bearing(sheet: Sheet) -> Expr | Worked:
    under = sheet[_under]
    if sheet.peek(_weaker_below):
        note(sheet, "lens")
        sheet.doubt("weak_layer_below", instead={q_toe: (sheet, q_toe_weak), q_bearing: (sheet, q_bearing_weak)})
    if under.is_undrained:
        return _undrained_bearing(sheet, sheet[c_m_tip])
    note(sheet, "bearing_factors")
    bearing = sheet[gamma_below] * sheet[b_min] * sheet[n_gamma] / 2 + sheet[sigma_v_eff] * sheet[n_q]
    return sheet[c_m_tip] * sheet[n_c] + bearing if under.layer.cohesion else bearing


@step(SIDE, PEAK)
def _weaker_below(sheet: Sheet) -> Stratum | None:
    """A thin firm layer under the tips must not buy a pass."""
    own, under = sheet[wall], sheet[_under]
    within = own.profile.between(under.bottom, own.tips + sheet[given.wall_width].value)
    ceiling = under.cohesion(own.tips) if under.is_undrained else float("inf")
    weaker = [stratum for stratum in within if stratum.is_undrained and stratum.cohesion(stratum.top) < ceiling]
    return min(weaker, key=lambda stratum: stratum.cohesion(stratum.top), default=None)


@block.number(
    "c_m,2",
    "kPa",
    "Mobilised cohesion of the weaker layer below",
    "Kohesi termobilisasi lapisan lemah di bawahnya",
    equation(17),
)
def c_m_tip_weak(sheet: Sheet) -> Expr | None:
    return _mobilised_strength(sheet, weaker) if (weaker := sheet[_weaker_below]) else None


@block.number("q_a,2", "kPa", "Allowable bearing of the weaker layer", "Daya dukung izin lapisan lemah")
def q_bearing_weak(sheet: Sheet) -> Worked | None:
    return _undrained_bearing(sheet, sheet[c_m_tip_weak]) if sheet[_weaker_below] else None


@block.number("q_toe,2", "kPa", "Toe pressure on the weaker layer", "Tekanan kaki pada lapisan lemah")
def q_toe_weak(sheet: Sheet) -> Worked | None:
    return _toe_pressure(sheet, sheet[n], sheet[x_n], equation(25)) if sheet[_weaker_below] else None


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
