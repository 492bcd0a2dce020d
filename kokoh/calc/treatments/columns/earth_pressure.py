"""Lateral pressures on the wall block, with mobilised strengths (5.6 b)."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import PEAK, SIDE
from kokoh.calc.section.model import cross_section
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.sources import clause, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation, Node, Rows, intermediate
from kokoh.calc.tracing.expression import Expr, Operand, atan, degrees, radians, tan
from kokoh.calc.treatments.columns.material import fs_block
from kokoh.calc.treatments.columns.strength import ISOLATED_COLUMN, centre_cohesion
from kokoh.calc.treatments.columns.wall import AHEAD, Wall, block, in_front, load_of, wall, wall_fall, zoned_weight
from kokoh.schemas.lines import LENGTH_TOLERANCE
from kokoh.schemas.text import Text

ACTIVE, PASSIVE = -1, 1
_COLUMNS = (
    *(("z_1", "m"), ("z_2", "m"), ("K", ""), ("c_m1", "kPa"), ("c_m2", "kPa"), ("σ_v1", "kPa"), ("σ_v2", "kPa")),
    *(("u_1", "kPa"), ("u_2", "kPa"), ("p_1", "kPa"), ("p_2", "kPa"), ("P", "kN/m"), ("h", "m")),
)
_FORCE = Text(
    "Rankine: p = K·(σ_v − u) {sign} 2·c_m·√K + u, and at least u, with c_m = c/F and K = 1 in undrained soil. "
    "The sum of P = (p_1 + p_2)·(z_2 − z_1)/2; z is negative above the ground",
    "Rankine: p = K·(σ_v − u) {sign} 2·c_m·√K + u, paling kecil u, dengan c_m = c/F dan K = 1 pada tanah tak "
    "terdrainase. Jumlah dari P = (p_1 + p_2)·(z_2 − z_1)/2; z negatif di atas muka tanah",
)
_MOMENT = Text("The sum of P·h in the table above", "Jumlah P·h dalam tabel di atas")


@dataclass(frozen=True)
class _Band:
    """A depth interval over which stress and strength are linear. Pairs are (top, bottom)."""

    depths: tuple[float, float]
    stresses: tuple[float, float]
    cohesions: tuple[float, float]
    coefficient: float


def mobilised_angle(calc: Calculation, friction_angle: Operand) -> Expr:
    return degrees(atan(tan(radians(friction_angle)) / calc[fs_block]))


def _rankine(angle: Expr, side: int) -> Expr:
    return tan(radians(45 - angle / 2 if side == ACTIVE else 45 + angle / 2)) ** 2


@block.number("φ′_m,f", "°", "Mobilised friction angle of the fill", "Sudut geser termobilisasi timbunan", equation(20))
def phi_m_fill(calc: Calculation) -> Expr:
    return mobilised_angle(calc, calc[given.fill_friction_angle])


@block.number("K_a", "", "Active coefficient of the fill", "Koefisien tekanan aktif timbunan", clause("annex 3.5.2"))
def k_a_fill(calc: Calculation) -> Expr:
    return _rankine(calc[phi_m_fill], ACTIVE)


@intermediate(SIDE, PEAK)
def _active_rows(calc: Calculation) -> list[list[float]]:
    own, fill, q = calc[wall], calc[cross_section].embankment.fill, load_of(calc).value
    cohesion, k_a = (fill.cohesion or 0.0) / calc[fs_block].value, calc[k_a_fill].value
    weight = zoned_weight(calc) / max(own.height, 0.01) if calc[cross_section].zones else fill.unit_weight
    levels = sorted({-own.height, -min(own.profile.standing_water, own.height), 0.0})
    bands = [
        _Band((top, bottom), (q + weight * top, q + weight * bottom), (cohesion, cohesion), k_a)
        for top, bottom in pairwise(levels)
    ]
    strata = _treated(own, 0.0)
    bands += [_soil_band(calc, own, one, q, ACTIVE, partial(centre_cohesion, calc, one)) for one in strata]
    return [row for band in bands for row in _rows(own, band, ACTIVE)]


@intermediate(SIDE, PEAK)
def weaker_in_front(calc: Calculation) -> Wall | None:
    """The vertical in front with the least passive moment, where that is less than under the middle of the wall."""

    def moment(own: Wall) -> float:
        return sum(row[-2] * row[-1] for row in _resisting(calc, own))

    weakest = min(calc[in_front], key=moment, default=None)
    return weakest if weakest and moment(weakest) < moment(calc[wall]) * (1 - LENGTH_TOLERANCE) else None


def passive_side(calc: Calculation) -> Wall:
    return (calc[weaker_in_front] if calc.where(AHEAD) else None) or calc[wall]


@intermediate(SIDE, PEAK, AHEAD)
def _passive_rows(calc: Calculation) -> list[list[float]]:
    return _resisting(calc, passive_side(calc))


def _resisting(calc: Calculation, own: Wall) -> list[list[float]]:
    top = min(calc[wall_fall].value if own.fall else 0.0, own.tips)
    water = max(top - own.profile.water_table, 0.0)
    bands = [_Band((top - water, top), (0.0, GAMMA_W * water), (0.0, 0.0), 1.0)] if water else []
    load = GAMMA_W * water - own.profile.soil_weight(top)
    bands += [_soil_band(calc, own, one, load, PASSIVE, one.cohesion) for one in _treated(own, top)]
    return [row for band in bands for row in _rows(own, band, PASSIVE)]


def _treated(own: Wall, top: float) -> list[Sublayer]:
    """Cut at the water table, and where Eq. 16 changes branch."""
    kinks = [stratum.depth_of_strength(ISOLATED_COLUMN) for stratum in own.treated if stratum.gradient]
    return own.profile.between(top, own.tips, [own.profile.water_table, *kinks])


def _soil_band(
    calc: Calculation, own: Wall, stratum: Sublayer, load: float, side: int, cohesion: Callable[[float], float]
) -> _Band:
    top, bottom, factor, profile = stratum.top, stratum.bottom, calc[fs_block].value, own.profile
    return _Band(
        (top, bottom),
        (load + profile.soil_weight(top), load + profile.soil_weight(bottom)),
        (cohesion(top) / factor, cohesion(bottom) / factor),
        _rankine(mobilised_angle(calc, stratum.friction_angle), side).value,
    )


def _rows(own: Wall, band: _Band, side: int) -> Iterator[list[float]]:
    """One row, or two where the pressure meets the pore pressure inside the band."""
    depth, stress, cohesion = map(np.array, (band.depths, band.stresses, band.cohesions))
    pore = np.array([own.profile.pore_pressure(z) for z in band.depths])
    effective = band.coefficient * (stress - pore) + side * 2 * cohesion * np.sqrt(band.coefficient)
    zero = [effective[0] / (effective[0] - effective[1])] if effective[0] * effective[1] < -1e-9 else []
    for shares in zip([0.0, *zero], [*zero, 1.0], strict=True):
        z, c, sigma, u, net = (np.interp(shares, (0, 1), ends) for ends in (depth, cohesion, stress, pore, effective))
        p, height = np.maximum(net, 0.0) + u, z[1] - z[0]
        centroid = (2 * p[0] + p[1]) / (3 * p.sum()) if p.sum() > 0 else 0.5
        yield [*z, band.coefficient, *c, *sigma, *u, *p, p.mean() * height, own.tips - z[1] + centroid * height]


def _force(rows: list[list[float]], sign: str) -> Derivation:
    return Derivation(sum(row[-2] for row in rows), _FORCE.format(sign=sign), Rows(_COLUMNS, rows))


def _moment(calc: Calculation, force: Node[Expr], rows: Node[list[list[float]]]) -> Derivation:
    calc.uses(force)
    return Derivation(sum(row[-2] * row[-1] for row in calc.peek(rows)), _MOMENT)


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
