"""Soft soil must not extrude between the walls, which limits their clear spacing (5.6 e)."""

from itertools import groupby
from typing import NamedTuple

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
    warn_about_ground,
    water_of,
    with_ground_in_front,
)
from kokoh.schemas.lines import LENGTH_TOLERANCE
from kokoh.schemas.text import Text

_DEPTH_STEP = 0.1
"""Where strength grows with depth, the worst interval is sought in steps of this many metres."""
_NO_DENOMINATOR = 1e-9
"""A denominator of Eq. 35 up to this is zero but for rounding."""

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
    side = calc[wall]
    load = load_of(calc)
    if side.fall:
        return load + calc[overburden] - calc[sigma_v]
    if side.profile.standing_water:
        # The depth of the water table is negative here, so this takes off the weight of the water in front.
        return load + GAMMA_W * water_of(calc)
    return load


class _Interval(NamedTuple):
    """A depth interval of undrained soil may extrude. Of two, the greater is the worse."""

    denominator: float
    """This is the denominator of Eq. 35, whose inverse is the largest clear spacing."""
    top: float
    bottom: float
    mean_strength: float


@intermediate(SIDE)
def _worst_interval(calc: Calculation) -> _Interval:
    note(calc, "eq35", "extrusion")
    if calc[with_ground_in_front]:
        walls = calc[in_front]
    else:
        walls = [calc[wall]]
    intervals = _intervals(calc, walls)
    if not intervals:
        raise MissingError(ABSENT)
    return max(intervals)


@intermediate(SIDE)
def extrudes_more_in_front(calc: Calculation) -> bool:
    """Return whether the soil in front of the wall sets a smaller limit than that under its middle."""
    walls_in_front = calc[in_front]
    side = calc[wall]
    return _largest_denominator(calc, walls_in_front) > _largest_denominator(calc, [side]) + LENGTH_TOLERANCE


def _largest_denominator(calc: Calculation, walls: list[Wall]) -> float:
    return max([0.0, *(interval.denominator for interval in _intervals(calc, walls))])


def _intervals(calc: Calculation, walls: list[Wall]) -> list[_Interval]:
    """Return the worst interval of each unbroken run of undrained soil."""
    intervals = []
    for side in walls:
        for is_undrained, run in groupby(side.treated, lambda sublayer: sublayer.is_undrained):
            if is_undrained:
                intervals.append(_worst_within(calc, side, list(run)))
    return intervals


def _worst_within(calc: Calculation, side: Wall, run: list[Sublayer]) -> _Interval:
    """Try Eq. 35 on every interval between two depths of the run, and return the worst."""
    grid = []
    if any(sublayer.gradient for sublayer in run):
        # The grid starts at the ground, so that the answer does not depend on how the soil is cut into layers.
        grid = np.arange(0, side.tips, _DEPTH_STEP).tolist()
    sublayers = side.profile.between(run[0].top, run[-1].bottom, grid)
    depths = np.array([sublayers[0].top, *(sublayer.bottom for sublayer in sublayers)])
    resistances = [sublayer.cohesion(sublayer.middle) * sublayer.thickness for sublayer in sublayers]
    resistance_above = np.cumsum([0.0, *resistances])

    upper, lower = np.triu_indices(len(depths), 1)
    thickness = depths[lower] - depths[upper]
    mean_strength = (resistance_above[lower] - resistance_above[upper]) / thickness
    factored_stress = calc[fs_block].value * calc[sigma_difference].value
    denominator = (factored_stress / (2 * mean_strength) - 2) / calc[given.wall_width].value - 1 / thickness
    worst = int(denominator.argmax())
    return _Interval(
        denominator=float(denominator[worst]),
        top=float(depths[upper[worst]]),
        bottom=float(depths[lower[worst]]),
        mean_strength=float(mean_strength[worst]),
    )


@block.number(
    "H_e", "m", "Thickness of the soil that extrudes", "Tebal lapisan yang ditinjau terhadap ekstrusi", equation(35)
)
def h_e(calc: Calculation) -> Derivation:
    interval = calc[_worst_interval]
    return Derivation(interval.bottom - interval.top, _INTERVAL.format(top=interval.top, bottom=interval.bottom))


@block.number(
    "c_e",
    "kPa",
    "Strength of the soil that extrudes",
    "Kuat geser lapisan yang ditinjau terhadap ekstrusi",
    equation(35),
)
def c_e(calc: Calculation) -> Derivation:
    return Derivation(calc[_worst_interval].mean_strength, _MEAN)


@block.number("λ", "1/m", "Denominator of Eq. 35", "Penyebut Pers. 35", equation(35))
def extrusion_denominator(calc: Calculation) -> Expr:
    factored_stress = calc[fs_block] * calc[sigma_difference]
    return (factored_stress / (2 * calc[c_e]) - 2) / calc[given.wall_width] - 1 / calc[h_e]


@block.flag("Extrusion sets no limit", "Ekstrusi tidak membatasi jarak")
def extrusion_unlimited(calc: Calculation) -> bool:
    warn_about_ground(calc)
    denominator = calc[extrusion_denominator]
    return denominator.outcome == ABSENT or (denominator.is_known and denominator.value <= _NO_DENOMINATOR)


@block.number(
    "s_cl,max", "m", "Largest clear spacing against extrusion", "Jarak bersih maksimum terhadap ekstrusi", equation(35)
)
def wall_clear_max(calc: Calculation) -> Expr | None:
    if calc[extrusion_unlimited]:
        return None
    return 1 / calc[extrusion_denominator]
