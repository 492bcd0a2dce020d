"""Lateral pressures on the wall block, with mobilised strengths (5.6 b)."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from kokoh.calc.columns.composite import centre_cohesion, strength_kinks
from kokoh.calc.expression import Expr, Operand, atan, degrees, radians, tan
from kokoh.calc.ground import WATER, Stratum
from kokoh.calc.job import Job
from kokoh.calc.sheet import Cell, Rows
from kokoh.calc.sources import clause, equation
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


def mobilised_angle(job: Job, friction_angle: Operand) -> Expr:
    return degrees(atan(tan(radians(friction_angle)) / job.sheet["fs_block"]))


def _rankine(angle: Expr, side: int) -> Expr:
    return tan(radians(45 - angle / 2 if side == ACTIVE else 45 + angle / 2)) ** 2


def active_force(job: Job) -> None:
    sheet, embankment = job.sheet, job.section.embankment
    angle = sheet.let("phi_m_fill", mobilised_angle(job, sheet["fill_friction_angle"]), equation(20))
    k_a = sheet.let("k_a_fill", _rankine(angle, ACTIVE), clause("annex 3.5.2")).value
    fill, q = embankment.fill, sheet["q"].value
    cohesion = (fill.cohesion or 0.0) / sheet["fs_block"].value
    levels = sorted({-embankment.height, -job.ground.standing_water, 0.0})
    bands = [
        _Band((top, bottom), (q + fill.unit_weight * top, q + fill.unit_weight * bottom), (cohesion, cohesion), k_a)
        for top, bottom in pairwise(levels)
    ]
    bands += [_soil_band(job, stratum, q, ACTIVE) for stratum in _treated(job)]
    inputs = ["k_a_fill", "fill_cohesion", "q", *(f"s_centre.{stratum.number}" for stratum in _treated(job))]
    _resultant(job, "a", bands, ACTIVE, inputs)


def passive_force(job: Job) -> None:
    water = job.ground.standing_water
    bands = [_Band((-water, 0.0), (0.0, WATER * water), (0.0, 0.0), 1.0)] if water else []
    _resultant(
        job, "p", bands + [_soil_band(job, stratum, WATER * water, PASSIVE) for stratum in _treated(job)], PASSIVE, []
    )


def _treated(job: Job) -> list[Stratum]:
    return job.ground.between(0, job.tips, [job.ground.water_table, *strength_kinks(job)])


def _soil_band(job: Job, stratum: Stratum, load: float, side: int) -> _Band:
    cohesion = partial(centre_cohesion, job, stratum) if side == ACTIVE else stratum.cohesion
    top, bottom, factor = stratum.top, stratum.bottom, job.sheet["fs_block"].value
    return _Band(
        (top, bottom),
        (load + job.ground.soil_weight(top), load + job.ground.soil_weight(bottom)),
        (cohesion(top) / factor, cohesion(bottom) / factor),
        _rankine(mobilised_angle(job, stratum.friction_angle), side).value,
    )


def _resultant(job: Job, letter: str, bands: list[_Band], side: int, inputs: list[str]) -> None:
    sheet, source = job.sheet, clause("5.6 b")
    rows = [row for band in bands for row in _rows(job, band, side)]
    fields = ("unit_weight", "undrained_strength", "friction_angle")
    inputs = [*inputs, "fs_block", "water_table", *(key for stratum in _treated(job) for key in stratum.ids(*fields))]
    method = _FORCE.format(sign="−" if side == ACTIVE else "+")
    table: list[list[Cell]] = [list(row) for row in rows]
    force = sheet.record(f"p_{letter}", sum(row[-2] for row in rows), source, method, inputs, Rows(_COLUMNS, table))
    moment = sheet.record(f"m_{letter}", sum(row[-2] * row[-1] for row in rows), source, _MOMENT, [f"p_{letter}"])
    sheet.let(f"h_{letter}", moment / force if force.value else 0, source)


def _rows(job: Job, band: _Band, side: int) -> Iterator[list[float]]:
    """One row, or two where the pressure meets the pore pressure inside the band."""
    depth, stress, cohesion = map(np.array, (band.depths, band.stresses, band.cohesions))
    pore = np.array([job.ground.pore_pressure(z) for z in band.depths])
    effective = band.coefficient * (stress - pore) + side * 2 * cohesion * np.sqrt(band.coefficient)
    zero = [effective[0] / (effective[0] - effective[1])] if effective[0] * effective[1] < -1e-9 else []
    for shares in zip([0.0, *zero], [*zero, 1.0], strict=True):
        z, c, sigma, u, net = (np.interp(shares, (0, 1), ends) for ends in (depth, cohesion, stress, pore, effective))
        p = np.maximum(net, 0.0) + u
        centroid = (2 * p[0] + p[1]) / (3 * p.sum()) if p.sum() > 0 else 0.5
        yield [
            *z,
            band.coefficient,
            *c,
            *sigma,
            *u,
            *p,
            p.mean() * (z[1] - z[0]),
            job.tips - z[1] + centroid * (z[1] - z[0]),
        ]
