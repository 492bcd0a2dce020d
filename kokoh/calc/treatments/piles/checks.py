"""The shear that a pile gives, the load that a capped pile carries, and what the soil can resist of it."""

from math import pi
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import PILES
from kokoh.calc.design import parameter
from kokoh.calc.mechanics import piles as mechanics
from kokoh.calc.platform import platform_load
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.site.averages import blows_from_cone
from kokoh.calc.site.nearby import readings
from kokoh.calc.sources import STATICS
from kokoh.calc.stability.slopes import bare_slope
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, is_absent
from kokoh.calc.tracing.expression import Expr, MissingError, largest, smallest
from kokoh.calc.tracing.values import ABSENT, Number, ValueGroup
from kokoh.calc.treatments.piles.groups import (
    Group,
    axial_capacity,
    capped_groups,
    count,
    group_here,
    pile_joint_spacing,
    spacing_across,
    spacing_along,
)
from kokoh.calc.treatments.piles.lateral import STEPS, piles_in_each_metre
from kokoh.schemas.rows import LayerNumber, column
from kokoh.schemas.text import Text

MEYERHOF = "Meyerhof (1976), API RP 2A"
_ROWS_SHOWN = 12
_SHEAR = Text(
    "The greatest shear V that the limiting pressures p can hold at a depth z with |M| ≤ M_u, on the strongest row and "
    "before any gain of strength. A long pile in even soil has V = √(2·M_u·p)",
    "Geser terbesar V yang dapat ditahan tekanan batas p pada kedalaman z dengan |M| ≤ M_u, pada baris terkuat dan "
    "sebelum ada kenaikan kuat geser. Tiang panjang dalam tanah seragam mempunyai V = √(2·M_u·p)",
)
_RESISTANCE = Text(
    "Q = f·π·d·h on the shaft, and f·π·d²/4 under the base, which is the last row. Clay has f = α·s_u and 9·s_u. Sand "
    "has 2·N, and 40·N·L_b/d up to 400·N. Clay that is still consolidating holds nothing. At x = {x} m",
    "Q = f·π·d·h pada selimut, dan f·π·d²/4 pada ujung, yaitu baris terakhir. Lempung memakai f = α·s_u dan 9·s_u. "
    "Pasir "
    "memakai 2·N, dan 40·N·L_b/d sampai 400·N. Lempung yang masih berkonsolidasi tidak menahan. Pada x = {x} m",
)
_DOWNDRAG = Text(
    "α·s_u·π·d·h down to the base of the lowest layer with an OCR under 1",
    "α·s_u·π·d·h sampai dasar lapisan terbawah yang ber-OCR di bawah 1",
)
_WEAK_BELOW = 4
"""The base bears no more than the weakest layer within this many diameters under it."""


@ValueGroup("capped piles").flag("There are piles with caps", "Ada tiang berpelat kepala")
def has_caps(calc: Calculation) -> bool:
    return calc[given.has("piles")] and bool(capped_groups(calc))


shears = ValueGroup("pile shear", given.has("piles"), (PILES,), shown_for=("stability",))
capped = ValueGroup("capped piles", has_caps, (PILES,))


class _ShearRow(NamedTuple):
    depth: Annotated[float, column("z", "m")]
    pressure: Annotated[float, column("p", "kN/m")]
    shear: Annotated[float, column("V", "kN")]


@shears.number("V_p", "kN", "Greatest shear of a pile", "Geser terbesar satu tiang", STATICS)
def pile_shear(calc: Calculation) -> Derivation | None:
    group = group_here(calc)
    rows = [row for row in bare_slope(calc, None).piles if row.group == group.number]
    if not rows:
        return None
    strongest = max(rows, key=lambda row: row.shears.max())
    piles = piles_in_each_metre(group)
    depths = np.linspace(0, strongest.head - strongest.tip, STEPS + 1)
    table = np.c_[depths, strongest.pressures / piles, strongest.shears / piles].round(3)
    shown = sorted({*range(0, STEPS + 1, STEPS // _ROWS_SHOWN), int(strongest.shears.argmax())})
    return Derivation(float(table[:, 2].max()), _SHEAR, Rows.of(_ShearRow, map(_ShearRow._make, table[shown].tolist())))


def _capped_here(calc: Calculation) -> Group:
    group = group_here(calc)
    if group not in capped_groups(calc):
        raise MissingError(ABSENT)
    return group


def _verticals(group: Group) -> list[float]:
    return list(dict.fromkeys(group.xs[[len(group.xs) // 2, 0, -1]].tolist()))


def _along_shaft(calc: Calculation, group: Group, x: float) -> tuple[list[Sublayer], list[Sublayer]]:
    """Return the sublayers that drag a pile down, and those that hold it up."""
    sublayers = calc[cross_section].profile(x).between(0, group.reach.depth_at(x))
    sinking = [index for index, layer in enumerate(sublayers, 1) if (layer.properties.ocr or 1.0) < 1]
    last = max(sinking, default=0)
    return sublayers[:last], sublayers[last:]


def _blows(calc: Calculation, layer: Sublayer) -> float:
    """Return the lowest N that the layer or a log gives, or that a cone suggests."""
    counts = []
    for reading in readings(calc, layer):
        if reading.test == "spt_n":
            counts.append(reading.value)
        else:
            counts.append(blows_from_cone(parameter(calc, "site_classes"), reading.value))
    if not counts:
        raise MissingError(layer.missing("undrained_strength" if layer.is_fine else "spt_n"))
    return float(min(*counts, parameter(calc, "most_blows_on_a_pile")))


def _shaft_friction(calc: Calculation, layer: Sublayer) -> float:
    if layer.is_undrained:
        return mechanics.adhesion(layer.cohesion(layer.middle))
    return mechanics.shaft_friction_in_sand(_blows(calc, layer))


def _base_pressure(calc: Calculation, group: Group, x: float) -> tuple[int, float]:
    """Return the layer that limits the pressure under the base, and that pressure."""
    profile, tip = calc[cross_section].profile(x), group.reach.depth_at(x)
    pressures = []
    for layer in profile.between(tip, tip + _WEAK_BELOW * group.width):
        if layer.is_undrained:
            pressure = mechanics.base_resistance_in_clay(layer.cohesion(layer.top))
        else:
            coarse_from = max((above.bottom for above in profile.between(0, tip) if above.is_undrained), default=0.0)
            pressure = mechanics.base_resistance_in_sand(_blows(calc, layer), tip - coarse_from, group.width)
        pressures.append((layer.number, pressure))
    return min(pressures, key=lambda pair: pair[1])


class _ResistanceRow(NamedTuple):
    layer: LayerNumber
    thickness: Annotated[float | None, column("h", "m")]
    stress: Annotated[float, column("f", "kPa")]
    force: Annotated[float, column("Q", "kN")]


def _shaft_rows(calc: Calculation, group: Group, layers: list[Sublayer]) -> list[_ResistanceRow]:
    rows = []
    for layer in layers:
        friction = _shaft_friction(calc, layer)
        rows.append(
            _ResistanceRow(layer.number, layer.thickness, friction, friction * pi * group.width * layer.thickness)
        )
    return rows


@capped.number("R_s", "kN", "Resistance of the soil to one pile", "Tahanan tanah terhadap satu tiang", MEYERHOF)
def pile_resistance(calc: Calculation) -> Derivation:
    group = _capped_here(calc)
    tables = {}
    for x in _verticals(group):
        number, pressure = _base_pressure(calc, group, x)
        base = _ResistanceRow(number, None, pressure, pressure * pi * group.width**2 / 4)
        tables[x] = [*_shaft_rows(calc, group, _along_shaft(calc, group, x)[1]), base]
    x = min(tables, key=lambda x: round(sum(row.force for row in tables[x]), 6))
    total = sum(row.force for row in tables[x])
    return Derivation(total, _RESISTANCE.format(x=round(x, 2)), Rows.of(_ResistanceRow, tables[x]))


@capped.number("Q_n", "kN", "Downdrag on one pile", "Gesekan selimut negatif pada satu tiang", "SNI 8460:2017, 9.7.2.1")
def pile_downdrag(calc: Calculation) -> Derivation | None:
    """Soil that settles under the fill alone drags down no more than the cell's load, which already counts."""
    group = _capped_here(calc)
    tables = [_shaft_rows(calc, group, _along_shaft(calc, group, x)[0]) for x in _verticals(group)]
    rows = max(tables, key=lambda rows: sum(row.force for row in rows))
    if not rows:
        return None
    return Derivation(sum(row.force for row in rows), _DOWNDRAG, Rows.of(_ResistanceRow, rows))


@capped.number("Q_p", "kN", "Load on one pile", "Beban pada satu tiang", STATICS)
def pile_load(calc: Calculation) -> Expr:
    across = calc[spacing_across]
    if _capped_here(calc).joint:
        across = largest(across, (across + calc[pile_joint_spacing]) / 2)
    on_its_cell = calc[platform_load] * across * calc[spacing_along]
    if is_absent(calc, pile_downdrag):
        return on_its_cell
    return on_its_cell + calc[pile_downdrag]


def _lowest(calc: Calculation, value: Number) -> Expr:
    return smallest(*(calc[value, group.number] for group in capped_groups(calc)))


@capped.number("FS_p", "", "Capacity of a pile over its load", "Daya dukung tiang dibagi bebannya", STATICS, bare=True)
def fs_pile(calc: Calculation) -> Expr:
    if not calc.number(PILES):
        return _lowest(calc, fs_pile)
    _capped_here(calc)
    return calc[count] * calc[axial_capacity] / calc[pile_load]


@capped.number(
    "FS_p,s", "", "Resistance of the soil over a pile's load", "Tahanan tanah dibagi beban tiang", STATICS, bare=True
)
def fs_pile_by_soil(calc: Calculation) -> Expr:
    if not calc.number(PILES):
        return _lowest(calc, fs_pile_by_soil)
    return calc[pile_resistance] / calc[pile_load]
