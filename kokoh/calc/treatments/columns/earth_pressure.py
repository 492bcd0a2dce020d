"""Lateral pressures on the wall block, with mobilised strengths (5.6 b)."""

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
    side, fill, load = calc[wall], calc[cross_section].embankment.fill, load_of(calc).value
    cohesion = (fill.cohesion or 0.0) / calc[fs_block].value
    coefficient = calc[k_a_fill].value
    unit_weight = zoned_weight(calc) / max(side.height, 0.01) if calc[cross_section].zones else fill.unit_weight
    levels = sorted({-side.height, -min(side.profile.standing_water, side.height), 0.0})
    intervals = [
        Interval(
            depths=(top, bottom),
            vertical_stresses=(load + unit_weight * top, load + unit_weight * bottom),
            pore_pressures=_pore_pressures(side, top, bottom),
            cohesions=(cohesion, cohesion),
            coefficient=coefficient,
        )
        for top, bottom in pairwise(levels)
    ]
    for sublayer in _treated(side, 0.0):
        intervals.append(_in_soil(calc, side, sublayer, load, State.ACTIVE, partial(centre_cohesion, calc, sublayer)))
    return [row for interval in intervals for row in pressures(interval, State.ACTIVE, side.tips)]


@intermediate(SIDE)
def weaker_in_front(calc: Calculation) -> Wall | None:
    """The vertical in front with the least passive moment, where that is less than under the middle of the wall."""

    def moment(own: Wall) -> float:
        return sum(row.force * row.arm for row in _resisting(calc, own))

    weakest = min(calc[in_front], key=moment, default=None)
    return weakest if weakest and moment(weakest) < moment(calc[wall]) * (1 - LENGTH_TOLERANCE) else None


def passive_side(calc: Calculation) -> Wall:
    return (calc[weaker_in_front] if calc[with_ground_in_front] else None) or calc[wall]


@intermediate(SIDE)
def _passive_rows(calc: Calculation) -> list[PressureRow]:
    return _resisting(calc, passive_side(calc))


def _resisting(calc: Calculation, side: Wall) -> list[PressureRow]:
    top = min(calc[wall_fall].value if side.fall else 0.0, side.tips)
    water_depth = max(top - side.profile.water_table, 0.0)
    intervals = []
    if water_depth:
        depths = (top - water_depth, top)
        stresses = (0.0, GAMMA_W * water_depth)
        intervals.append(
            Interval(depths, stresses, _pore_pressures(side, *depths), cohesions=(0.0, 0.0), coefficient=1.0)
        )
    load = GAMMA_W * water_depth - side.profile.soil_weight(top)
    for sublayer in _treated(side, top):
        intervals.append(_in_soil(calc, side, sublayer, load, State.PASSIVE, sublayer.cohesion))
    return [row for interval in intervals for row in pressures(interval, State.PASSIVE, side.tips)]


def _treated(own: Wall, top: float) -> list[Sublayer]:
    """Cut at the water table, and where Eq. 16 changes branch."""
    kinks = [stratum.depth_of_strength(ISOLATED_COLUMN) for stratum in own.treated if stratum.gradient]
    return own.profile.between(top, own.tips, [own.profile.water_table, *kinks])


def _pore_pressures(side: Wall, top: float, bottom: float) -> tuple[float, float]:
    return side.profile.pore_pressure(top), side.profile.pore_pressure(bottom)


def _in_soil(
    calc: Calculation, side: Wall, sublayer: Sublayer, load: float, state: State, cohesion: Callable[[float], float]
) -> Interval:
    """Return a sublayer as an interval with its strength mobilised."""
    top, bottom, safety_factor = sublayer.top, sublayer.bottom, calc[fs_block].value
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


def _moment(calc: Calculation, force: Node[Expr], rows: Node[list[PressureRow]]) -> Derivation:
    rests_on(calc, force)
    return Derivation(sum(row.force * row.arm for row in calc.peek(rows)), _MOMENT)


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
    return calc[m_a] / calc[p_a] if calc[p_a].value else Expr(0.0)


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
    return calc[m_p] / calc[p_p] if calc[p_p].value else Expr(0.0)
