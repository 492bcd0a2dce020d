"""Extrusion of soft soil between the walls (5.6 e)."""

from itertools import groupby

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import SIDE
from kokoh.calc.design import note
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.sources import STATICS, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.expression import Expr, MissingError
from kokoh.calc.tracing.values import ABSENT
from kokoh.calc.treatments.columns.material import fs_block
from kokoh.calc.treatments.columns.resultant import overburden
from kokoh.calc.treatments.columns.toe import sigma_v
from kokoh.calc.treatments.columns.wall import (
    Wall,
    block,
    in_front,
    load_of,
    wall,
    warn_of_the_ground,
    water_of,
    with_ground_in_front,
)
from kokoh.schemas.lines import LENGTH_TOLERANCE
from kokoh.schemas.text import Text

_STEP = 0.1
_INTERVAL = Text(
    "Of all depth intervals of undrained treated soil, {top} to {bottom} m gives the smallest limit",
    "Dari semua selang kedalaman tanah tak terdrainase yang diperbaiki, {top} sampai {bottom} m memberi batas terkecil",
)
_MEAN = Text("The mean undrained strength over that interval", "Rata-rata kuat geser tak terdrainase pada selang itu")


@block.number(
    "Δσ_v",
    "kPa",
    "Vertical stress behind the walls less that in front",
    "Selisih tegangan vertikal sisi aktif dan pasif",
    STATICS,
)
def sigma_difference(calc: Calculation) -> Expr:
    own, load = calc[wall], load_of(calc)
    if own.fall:
        return load + calc[overburden] - calc[sigma_v]
    return load + GAMMA_W * water_of(calc) if own.profile.standing_water else load


@intermediate(SIDE)
def _worst_interval(calc: Calculation) -> tuple[float, float, float]:
    """Its top, its bottom and its mean strength."""
    note(calc, "eq35", "extrusion")
    found = _intervals(calc, calc[in_front] if calc[with_ground_in_front] else [calc[wall]])
    if not found:
        raise MissingError(ABSENT)
    return max(found)[1:]


def _intervals(calc: Calculation, walls: list[Wall]) -> list[tuple[float, float, float, float]]:
    """The worst of each run of undrained soil."""
    return [
        _worst_within(calc, own, list(run))
        for own in walls
        for is_undrained, run in groupby(own.treated, lambda one: one.is_undrained)
        if is_undrained
    ]


@intermediate(SIDE)
def extrudes_more_in_front(calc: Calculation) -> bool:
    front, middle = (
        max([0.0, *(one[0] for one in _intervals(calc, walls))]) for walls in (calc[in_front], [calc[wall]])
    )
    return front > middle + LENGTH_TOLERANCE


def _worst_within(calc: Calculation, own: Wall, run: list[Sublayer]) -> tuple[float, float, float, float]:
    """With how strongly it extrudes first. The grid ignores how layers are cut."""
    grid = np.arange(0, own.tips, _STEP).tolist() if any(one.gradient for one in run) else ()
    pieces = own.profile.between(run[0].top, run[-1].bottom, grid)
    depths = np.array([pieces[0].top, *(piece.bottom for piece in pieces)])
    summed = np.cumsum([0.0, *(piece.cohesion(piece.middle) * piece.thickness for piece in pieces)])
    upper, lower = np.triu_indices(len(depths), 1)
    thickness = depths[lower] - depths[upper]
    mean = (summed[lower] - summed[upper]) / thickness
    push = calc[fs_block].value * calc[sigma_difference].value
    drive = (push / (2 * mean) - 2) / calc[given.wall_width].value - 1 / thickness
    worst = int(drive.argmax())
    return float(drive[worst]), float(depths[upper[worst]]), float(depths[lower[worst]]), float(mean[worst])


@block.number(
    "H_e", "m", "Thickness of the soil that extrudes", "Tebal lapisan yang ditinjau terhadap ekstrusi", equation(35)
)
def h_e(calc: Calculation) -> Derivation:
    top, bottom, _ = calc[_worst_interval]
    return Derivation(bottom - top, _INTERVAL.format(top=top, bottom=bottom))


@block.number(
    "c_e",
    "kPa",
    "Strength of the soil that extrudes",
    "Kuat geser lapisan yang ditinjau terhadap ekstrusi",
    equation(35),
)
def c_e(calc: Calculation) -> Derivation:
    return Derivation(calc[_worst_interval][2], _MEAN)


@block.number("λ", "1/m", "Denominator of Eq. 35", "Penyebut Pers. 35", equation(35))
def extrusion_denominator(calc: Calculation) -> Expr:
    push = calc[fs_block] * calc[sigma_difference]
    return (push / (2 * calc[c_e]) - 2) / calc[given.wall_width] - 1 / calc[h_e]


@block.flag("Extrusion sets no limit", "Ekstrusi tidak membatasi jarak")
def extrusion_unlimited(calc: Calculation) -> bool:
    warn_of_the_ground(calc)
    denominator = calc[extrusion_denominator]
    return denominator.outcome == ABSENT or (denominator.is_known and denominator.value <= 1e-9)


@block.number(
    "s_cl,max", "m", "Largest clear spacing against extrusion", "Jarak bersih maksimum terhadap ekstrusi", equation(35)
)
def wall_clear_max(calc: Calculation) -> Expr | None:
    return None if calc[extrusion_unlimited] else 1 / calc[extrusion_denominator]
