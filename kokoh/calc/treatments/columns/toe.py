"""The resultant presses the toe of the walls on the soil under their tips. This module finds both (5.6 b)."""

from kokoh.calc import given
from kokoh.calc.axes import SIDE
from kokoh.calc.design import constant, note
from kokoh.calc.section.profile import Sublayer, require_strength
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.sources import STATICS, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.expression import Expr, MissingError
from kokoh.calc.tracing.values import ABSENT
from kokoh.calc.treatments.columns.earth_pressure import depth_of_ground_in_front, mobilised_angle
from kokoh.calc.treatments.columns.material import fs_block
from kokoh.calc.treatments.columns.resultant import (
    NEAR_MIDDLE,
    NEAR_TOE,
    both_walls,
    n,
    n_eff,
    overburden,
    position_of,
    u_tip,
    x_n,
    x_n_eff,
)
from kokoh.calc.treatments.columns.wall import (
    block,
    depth_of,
    wall,
    warn_about_ground,
    water_of,
)
from kokoh.schemas.text import Text

_IN_FRONT = Text(
    "The weight of soil and water above the tips, where the ground has fallen",
    "Berat tanah dan air di atas ujung kolom, di tempat muka tanah telah turun",
)


@block.flag("The resultant falls outside the block", "Resultan jatuh di luar blok")
def block_overturns(calc: Calculation) -> bool:
    figures = [calc[value] for value in (x_n, n, n_eff, x_n_eff)]
    return any(figure.is_known and figure.value <= 0 for figure in figures)


@intermediate(SIDE)
def soil_under_tips(calc: Calculation) -> Sublayer:
    """Return the soil that bears the toe. A block that overturns has no pressure there, and so no such soil."""
    side = calc[wall]
    sublayer = side.profile.under(side.tips)
    require_strength([*side.treated, sublayer])
    if calc.peek(block_overturns):
        raise MissingError(ABSENT)
    return sublayer


def _toe_pressure(calc: Calculation, force: Expr, distance: Expr) -> Expr:
    """Return the pressure that a resultant at that distance from the toe puts under it, by Eq. 25 or 26."""
    width = calc[given.wall_width]
    a_wall = calc[given.a_wall]
    position = position_of(calc, distance)
    pressure = force / width
    if position is NEAR_TOE:
        pressure *= 2 * width / (3 * distance * a_wall) - 1 / a_wall + 1
    elif position is NEAR_MIDDLE:
        pressure *= 3 / a_wall - 6 * distance / (width * a_wall) + 1
    return pressure


def total_toe_pressure(calc: Calculation) -> Expr:
    """Return the pressure under the toe in total stress (Eq. 25)."""
    return _toe_pressure(calc, calc[n], calc[x_n])


def derivation_of_total_pressure(calc: Calculation) -> Derivation:
    """Return the total pressure under the toe, with the branch of Eq. 25 that applies."""
    return Derivation(total_toe_pressure(calc), position_of(calc, calc[x_n]), source=equation(25))


@block.number("q_toe", "kPa", "Pressure under the toe of the walls", "Tekanan pada kaki dinding geser")
def q_toe(calc: Calculation) -> Derivation:
    is_undrained = calc[soil_under_tips].is_undrained
    note(calc, "eq25")
    warn_about_ground(calc)
    if is_undrained:
        return derivation_of_total_pressure(calc)
    pressure = _toe_pressure(calc, calc[n_eff], calc[x_n_eff])
    return Derivation(pressure, position_of(calc, calc[x_n_eff]), source=equation(26))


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
    """This is the stress in front of the wall."""
    side = calc[wall]
    if side.fall:
        top = depth_of_ground_in_front(calc, side)
        stress = calc[overburden].value - side.profile.soil_weight(top) + side.profile.pore_pressure(top)
        return Derivation(stress, _IN_FRONT)
    if side.profile.standing_water:
        # The depth of the water table is negative here, so this adds the water's weight.
        return calc[overburden] - GAMMA_W * water_of(calc)
    return calc[overburden]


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
    soil = calc[soil_under_tips]
    if soil.properties.friction_angle:
        return mobilised_angle(calc, calc[given.friction_angle, soil.number])
    if soil.is_undrained:
        return None
    return Expr(0.0)


def mobilised_strength(calc: Calculation, sublayer: Sublayer, depth: Expr) -> Expr:
    """Return a sublayer's undrained strength at a depth, as Eq. 17 mobilises it."""
    strength = calc[given.undrained_strength, sublayer.number]
    if sublayer.gradient and depth.value > sublayer.layer_top:
        strength += calc[given.strength_gradient, sublayer.number] * (depth - sublayer.layer_top)
    return strength / calc[fs_block]


@block.number(
    "c_m", "kPa", "Mobilised cohesion under the tips", "Kohesi termobilisasi di bawah ujung kolom", equation(17)
)
def c_m_tip(calc: Calculation) -> Expr | Derivation | None:
    soil = calc[soil_under_tips]
    if soil.is_undrained:
        return mobilised_strength(calc, soil, depth_of(calc))
    if not soil.properties.cohesion:
        return None
    return Derivation(calc[given.cohesion, soil.number] / calc[fs_block], source=equation(19))
