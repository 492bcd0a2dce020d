"""The lateral pressures on the wall block are Rankine's, with mobilised strengths (5.6 b)."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise

from kokoh.calc import given
from kokoh.calc.axes import SIDE
from kokoh.calc.mechanics.earth_pressure import (
    Interval,
    State,
    active_coefficient,
    mobilised_friction_angle,
    passive_coefficient,
    pressures,
)
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.sources import clause, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation, Node, Rows, intermediate, rests_on
from kokoh.calc.tracing.expression import Expr, Operand, traced
from kokoh.calc.treatments.columns.material import fs_block
from kokoh.calc.treatments.columns.strength import ISOLATED_COLUMN, centre_cohesion
from kokoh.calc.treatments.columns.wall import (
    Wall,
    block,
    in_front,
    load_of,
    wall,
    wall_fall,
    with_ground_in_front,
    zoned_weight,
)
from kokoh.schemas.lines import LENGTH_TOLERANCE
from kokoh.schemas.rows import PressureRow
from kokoh.schemas.text import Text

_LEAST_HEIGHT = 0.01
"""A mean unit weight is taken over at least this many metres, so that a wall with no fill behind it has one."""

_FORCE = Text(
    "Rankine: p = K·(σ_v − u) {sign} 2·c_m·√K + u, and at least u, with c_m = c/F and K = 1 in undrained soil. "
    "The sum of P = (p_1 + p_2)·(z_2 − z_1)/2; z is negative above the ground",
    "Rankine: p = K·(σ_v − u) {sign} 2·c_m·√K + u, paling kecil u, dengan c_m = c/F dan K = 1 pada tanah tak "
    "terdrainase. Jumlah dari P = (p_1 + p_2)·(z_2 − z_1)/2; z negatif di atas muka tanah",
)
_MOMENT = Text("The sum of P·h in the table above", "Jumlah P·h dalam tabel di atas")


def mobilised_angle(calc: Calculation, friction_angle: Operand) -> Expr:
    """Return a friction angle as Eq. 20 mobilises it."""
    return traced(mobilised_friction_angle, friction_angle, calc[fs_block])


@block.number("φ′_m,f", "°", "Mobilised friction angle of the fill", "Sudut geser termobilisasi timbunan", equation(20))
def phi_m_fill(calc: Calculation) -> Expr:
    return mobilised_angle(calc, calc[given.fill_friction_angle])


@block.number("K_a", "", "Active coefficient of the fill", "Koefisien tekanan aktif timbunan", clause("annex 3.5.2"))
def k_a_fill(calc: Calculation) -> Expr:
    return traced(active_coefficient, calc[phi_m_fill])


@intermediate(SIDE)
def _active_rows(calc: Calculation) -> list[PressureRow]:
    """Return the pressures behind the wall: in the fill, and then in the ground between the centre columns."""
    side = calc[wall]
    load = load_of(calc).value
    intervals = _in_fill(calc, side, load)
    for sublayer in _linear_sublayers(side, top=0.0):
        cohesion = partial(centre_cohesion, calc, sublayer)
        intervals.append(_in_soil(calc, side, sublayer, load=load, state=State.ACTIVE, cohesion=cohesion))
    return _rows(intervals, State.ACTIVE, side)


def _in_fill(calc: Calculation, side: Wall, load: float) -> list[Interval]:
    """Return the fill behind the wall, cut at the level of any standing water. Its depths are negative."""
    model = calc[cross_section]
    fill = model.embankment.fill
    cohesion = (fill.cohesion or 0.0) / calc[fs_block].value
    coefficient = calc[k_a_fill].value
    if model.zones:
        unit_weight = zoned_weight(calc) / max(side.height, _LEAST_HEIGHT)
    else:
        unit_weight = fill.unit_weight
    depths = sorted({-side.height, -min(side.profile.standing_water, side.height), 0.0})
    return [
        Interval(
            depths=(top, bottom),
            vertical_stresses=(load + unit_weight * top, load + unit_weight * bottom),
            pore_pressures=_pore_pressures(side, top, bottom),
            cohesions=(cohesion, cohesion),
            coefficient=coefficient,
        )
        for top, bottom in pairwise(depths)
    ]


@intermediate(SIDE)
def weaker_in_front(calc: Calculation) -> Wall | None:
    """Return the vertical in front with the least passive moment, if that is less than under the middle of the wall."""

    def passive_moment(side: Wall) -> float:
        return _moment_of(_passive_pressures(calc, side))

    weakest = min(calc[in_front], key=passive_moment, default=None)
    if weakest and passive_moment(weakest) < passive_moment(calc[wall]) * (1 - LENGTH_TOLERANCE):
        return weakest
    return None


def passive_side(calc: Calculation) -> Wall:
    """Return the wall with the layers that give its passive resistance."""
    if calc[with_ground_in_front]:
        return calc[weaker_in_front] or calc[wall]
    return calc[wall]


def depth_of_ground_in_front(calc: Calculation, side: Wall) -> float:
    """Return the depth at which the passive side starts, which is 0 unless the ground falls in front."""
    if not side.fall:
        return 0.0
    return min(calc[wall_fall].value, side.tips)


@intermediate(SIDE)
def _passive_rows(calc: Calculation) -> list[PressureRow]:
    return _passive_pressures(calc, passive_side(calc))


def _passive_pressures(calc: Calculation, side: Wall) -> list[PressureRow]:
    """Return the pressures in front of the wall: in any standing water, and then in the natural soil."""
    top = depth_of_ground_in_front(calc, side)
    water_depth = max(top - side.profile.water_table, 0.0)
    intervals = []
    if water_depth:
        water_surface = top - water_depth
        intervals.append(
            Interval(
                depths=(water_surface, top),
                vertical_stresses=(0.0, GAMMA_W * water_depth),
                pore_pressures=_pore_pressures(side, water_surface, top),
                cohesions=(0.0, 0.0),
                coefficient=1.0,
            )
        )
    # Where the ground has fallen, the soil above it is gone, and so counts as a negative load.
    load = GAMMA_W * water_depth - side.profile.soil_weight(top)
    for sublayer in _linear_sublayers(side, top):
        intervals.append(_in_soil(calc, side, sublayer, load=load, state=State.PASSIVE, cohesion=sublayer.cohesion))
    return _rows(intervals, State.PASSIVE, side)


def _rows(intervals: list[Interval], state: State, side: Wall) -> list[PressureRow]:
    return [row for interval in intervals for row in pressures(interval, state, side.tips)]


def _linear_sublayers(side: Wall, top: float) -> list[Sublayer]:
    """Return the treated ground below a depth, cut at the water table and wherever Eq. 16 changes branch."""
    kinks = [sublayer.depth_of_strength(ISOLATED_COLUMN) for sublayer in side.treated if sublayer.gradient]
    return side.profile.between(top, side.tips, [side.profile.water_table, *kinks])


def _pore_pressures(side: Wall, top: float, bottom: float) -> tuple[float, float]:
    return side.profile.pore_pressure(top), side.profile.pore_pressure(bottom)


def _in_soil(
    calc: Calculation, side: Wall, sublayer: Sublayer, load: float, state: State, cohesion: Callable[[float], float]
) -> Interval:
    """Return a sublayer as an interval with its strength mobilised."""
    top, bottom = sublayer.top, sublayer.bottom
    safety_factor = calc[fs_block].value
    coefficient = {State.ACTIVE: active_coefficient, State.PASSIVE: passive_coefficient}[state]
    return Interval(
        depths=(top, bottom),
        vertical_stresses=(load + side.profile.soil_weight(top), load + side.profile.soil_weight(bottom)),
        pore_pressures=_pore_pressures(side, top, bottom),
        cohesions=(cohesion(top) / safety_factor, cohesion(bottom) / safety_factor),
        coefficient=traced(coefficient, mobilised_angle(calc, sublayer.friction_angle)).value,
    )


def _force(rows: list[PressureRow], sign: str) -> Derivation:
    return Derivation(sum(row.force for row in rows), _FORCE.format(sign=sign), Rows.of(PressureRow, rows))


def _moment_of(rows: list[PressureRow]) -> float:
    return sum(row.force * row.arm for row in rows)


def _moment(calc: Calculation, force: Node[Expr], rows: Node[list[PressureRow]]) -> Derivation:
    rests_on(calc, force)
    return Derivation(_moment_of(calc.peek(rows)), _MOMENT)


def _arm(calc: Calculation, force: Node[Expr], moment: Node[Expr]) -> Expr:
    if not calc[force].value:
        return Expr(0.0)
    return calc[moment] / calc[force]


@block.number("P_a", "kN/m", "Active force", "Gaya aktif", clause("5.6 b"))
def p_a(calc: Calculation) -> Derivation:
    return _force(calc[_active_rows], "−")


@block.number(
    "M_a",
    "kN·m/m",
    "Moment of the active force about the tips",
    "Momen gaya aktif terhadap ujung kolom",
    clause("5.6 b"),
)
def m_a(calc: Calculation) -> Derivation:
    return _moment(calc, p_a, _active_rows)


@block.number("h_a", "m", "Height of the active force", "Lengan gaya aktif", clause("5.6 b"))
def h_a(calc: Calculation) -> Expr:
    return _arm(calc, p_a, m_a)


@block.number("P_p", "kN/m", "Passive force", "Gaya pasif", clause("5.6 b"))
def p_p(calc: Calculation) -> Derivation:
    return _force(calc[_passive_rows], "+")


@block.number(
    "M_p",
    "kN·m/m",
    "Moment of the passive force about the tips",
    "Momen gaya pasif terhadap ujung kolom",
    clause("5.6 b"),
)
def m_p(calc: Calculation) -> Derivation:
    return _moment(calc, p_p, _passive_rows)


@block.number("h_p", "m", "Height of the passive force", "Lengan gaya pasif", clause("5.6 b"))
def h_p(calc: Calculation) -> Expr:
    return _arm(calc, p_p, m_p)
