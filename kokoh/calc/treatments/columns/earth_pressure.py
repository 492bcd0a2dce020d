"""Lateral pressures on the wall block, with mobilised strengths (5.6 b)."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import PEAK, SIDE
from kokoh.calc.section.model import cross_section
from kokoh.calc.section.profile import Stratum
from kokoh.calc.section.regions import WATER
from kokoh.calc.sources import clause, equation
from kokoh.calc.tracing.expression import Expr, Operand, atan, degrees, radians, tan
from kokoh.calc.tracing.sheet import Node, Rows, Sheet, Worked, step
from kokoh.calc.treatments.columns.material import fs_block
from kokoh.calc.treatments.columns.strength import ISOLATED_COLUMN, centre_cohesion
from kokoh.calc.treatments.columns.wall import AHEAD, Wall, block, in_front, load_of, wall, wall_fall, zoned_weight
from kokoh.schemas.lines import HAIR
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


def mobilised_angle(sheet: Sheet, friction_angle: Operand) -> Expr:
    return degrees(atan(tan(radians(friction_angle)) / sheet[fs_block]))


def _rankine(angle: Expr, side: int) -> Expr:
    return tan(radians(45 - angle / 2 if side == ACTIVE else 45 + angle / 2)) ** 2


@block.number("φ′_m,f", "°", "Mobilised friction angle of the fill", "Sudut geser termobilisasi timbunan", equation(20))
def phi_m_fill(sheet: Sheet) -> Expr:
    return mobilised_angle(sheet, sheet[given.fill_friction_angle])


@block.number("K_a", "", "Active coefficient of the fill", "Koefisien tekanan aktif timbunan", clause("annex 3.5.2"))
def k_a_fill(sheet: Sheet) -> Expr:
    return _rankine(sheet[phi_m_fill], ACTIVE)


@step(SIDE, PEAK)
def _active_rows(sheet: Sheet) -> list[list[float]]:
    own, fill, q = sheet[wall], sheet[cross_section].embankment.fill, load_of(sheet).value
    cohesion, k_a = (fill.cohesion or 0.0) / sheet[fs_block].value, sheet[k_a_fill].value
    weight = zoned_weight(sheet) / max(own.height, 0.01) if sheet[cross_section].zones else fill.unit_weight
    levels = sorted({-own.height, -min(own.profile.standing_water, own.height), 0.0})
    bands = [
        _Band((top, bottom), (q + weight * top, q + weight * bottom), (cohesion, cohesion), k_a)
        for top, bottom in pairwise(levels)
    ]
    strata = _treated(own, 0.0)
    bands += [_soil_band(sheet, own, one, q, ACTIVE, partial(centre_cohesion, sheet, one)) for one in strata]
    return [row for band in bands for row in _rows(own, band, ACTIVE)]


@step(SIDE, PEAK)
def weaker_in_front(sheet: Sheet) -> Wall | None:
    """The vertical in front with the least passive moment, where that is less than under the middle of the wall."""

    def moment(own: Wall) -> float:
        return sum(row[-2] * row[-1] for row in _resisting(sheet, own))

    weakest = min(sheet[in_front], key=moment, default=None)
    return weakest if weakest and moment(weakest) < moment(sheet[wall]) * (1 - HAIR) else None


def passive_side(sheet: Sheet) -> Wall:
    return (sheet[weaker_in_front] if sheet.where(AHEAD) else None) or sheet[wall]


@step(SIDE, PEAK, AHEAD)
def _passive_rows(sheet: Sheet) -> list[list[float]]:
    return _resisting(sheet, passive_side(sheet))


def _resisting(sheet: Sheet, own: Wall) -> list[list[float]]:
    top = min(sheet[wall_fall].value if own.fall else 0.0, own.tips)
    water = max(top - own.profile.water_table, 0.0)
    bands = [_Band((top - water, top), (0.0, WATER * water), (0.0, 0.0), 1.0)] if water else []
    load = WATER * water - own.profile.soil_weight(top)
    bands += [_soil_band(sheet, own, one, load, PASSIVE, one.cohesion) for one in _treated(own, top)]
    return [row for band in bands for row in _rows(own, band, PASSIVE)]


def _treated(own: Wall, top: float) -> list[Stratum]:
    """Cut at the water table, and where Eq. 16 changes branch."""
    kinks = [stratum.depth_of_strength(ISOLATED_COLUMN) for stratum in own.treated if stratum.gradient]
    return own.profile.between(top, own.tips, [own.profile.water_table, *kinks])


def _soil_band(
    sheet: Sheet, own: Wall, stratum: Stratum, load: float, side: int, cohesion: Callable[[float], float]
) -> _Band:
    top, bottom, factor, profile = stratum.top, stratum.bottom, sheet[fs_block].value, own.profile
    return _Band(
        (top, bottom),
        (load + profile.soil_weight(top), load + profile.soil_weight(bottom)),
        (cohesion(top) / factor, cohesion(bottom) / factor),
        _rankine(mobilised_angle(sheet, stratum.friction_angle), side).value,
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


def _force(rows: list[list[float]], sign: str) -> Worked:
    return Worked(sum(row[-2] for row in rows), _FORCE.format(sign=sign), Rows(_COLUMNS, rows))


def _moment(sheet: Sheet, force: Node[Expr], rows: Node[list[list[float]]]) -> Worked:
    sheet.uses(force)
    return Worked(sum(row[-2] * row[-1] for row in sheet.peek(rows)), _MOMENT)


@block.number("P_a", "kN/m", "Active force", "Gaya aktif", clause("5.6 b"))
def p_a(sheet: Sheet) -> Worked:
    return _force(sheet[_active_rows], "−")


@block.number(
    "M_a",
    "kN·m/m",
    "Moment of the active force about the tips",
    "Momen gaya aktif terhadap ujung kolom",
    clause("5.6 b"),
)
def m_a(sheet: Sheet) -> Worked:
    return _moment(sheet, p_a, _active_rows)


@block.number("h_a", "m", "Height of the active force", "Lengan gaya aktif", clause("5.6 b"))
def h_a(sheet: Sheet) -> Expr:
    return sheet[m_a] / sheet[p_a] if sheet[p_a].value else Expr(0.0)


@block.number("P_p", "kN/m", "Passive force", "Gaya pasif", clause("5.6 b"))
def p_p(sheet: Sheet) -> Worked:
    return _force(sheet[_passive_rows], "+")


@block.number(
    "M_p",
    "kN·m/m",
    "Moment of the passive force about the tips",
    "Momen gaya pasif terhadap ujung kolom",
    clause("5.6 b"),
)
def m_p(sheet: Sheet) -> Worked:
    return _moment(sheet, p_p, _passive_rows)


@block.number("h_p", "m", "Height of the passive force", "Lengan gaya pasif", clause("5.6 b"))
def h_p(sheet: Sheet) -> Expr:
    return sheet[m_p] / sheet[p_p] if sheet[p_p].value else Expr(0.0)
