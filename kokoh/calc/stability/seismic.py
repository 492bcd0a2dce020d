"""Earthquake, as a horizontal force on the soil's weight."""

from dataclasses import replace
from math import radians, tan

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import cite, note, parameter
from kokoh.calc.section.built import cross_section
from kokoh.calc.slope.search import FOLLOW_UP
from kokoh.calc.slope.slope import Slope
from kokoh.calc.sources import RULING, SPENCER, STATICS
from kokoh.calc.stability.factors import (
    CriticalSurfaces,
    critical_surfaces,
    critical_surfaces_of,
    depths_for,
    factor_of,
    factor_of_safety,
)
from kokoh.calc.stability.liquefaction import fs_liquefaction
from kokoh.calc.stability.seismic_action import (
    INTERPOLATED,
    a_max,
    class_in_use,
    f_pga,
    kh,
    kh_derived,
    kh_layers,
    kh_share,
)
from kokoh.calc.stability.slopes import in_service
from kokoh.calc.stability.threshold import threshold
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate, rests_on
from kokoh.calc.tracing.expression import Expr, exp, ln
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.text import Text

JIBSON = "Jibson (2007)"
_KH_RANGE = (0.0, 1.5)
_CRITICAL = Text("The search, repeated until the factor is 1", "Pencarian diulang sampai faktor keamanannya 1")
_LEVEL = Text(
    "Strength over k_h·σ_v on a level plane {depth} m down, the lowest of any depth",
    "Kuat geser dibagi k_h·σ_v pada bidang datar sedalam {depth} m, yang terendah dari semua kedalaman",
)

shaking = ValueGroup("seismic")


@intermediate()
def shaken_slope(calc: Calculation) -> Slope:
    rests_on(calc, kh, in_service)
    return replace(calc[in_service], kh=calc[kh].value)


@intermediate()
def _shaken_slides(calc: Calculation) -> CriticalSurfaces:
    return critical_surfaces_of(calc, _shaken_slides, shaken_slope, depths_for(calc))


@shaking.number("FS_e", "", "Factor of safety in an earthquake", "Faktor keamanan saat gempa", SPENCER)
def fs_seismic(calc: Calculation) -> Derivation:
    found = factor_of_safety(calc, calc[_shaken_slides])
    if calc.has(fs_level_ground):
        note(calc, "level_ground")
    if calc.has(fs_liquefaction) and calc.peek(fs_liquefaction).value < parameter(calc, "liquefaction_factor"):
        calc.warn("liquefies")
    called_for = calc.peek(kh_derived if calc.has(kh_derived) else kh_layers)
    if not called_for.is_known or calc[kh].value < called_for.value * (1 - 1e-9):
        calc.warn("kh_unsupported")
    return found


@shaking.number(
    "FS_e,∞", "", "Factor of level ground in an earthquake", "Faktor keamanan tanah datar saat gempa", STATICS
)
def fs_level_ground(calc: Calculation) -> Derivation | None:
    """The limit of ever longer surfaces, which no search can reach. Far enough out, all ground is level."""
    if not calc[kh].value:
        return None
    planes = []
    for profile in map(calc[cross_section].profile, (-1e7, 1e7)):
        for piece in profile.between(0, profile.depth, [profile.water_table]):
            # Where strength grows faster than weight, a layer is weakest at its top.
            for depth in filter(None, (piece.top, piece.bottom)):
                normal = max(float(profile.effective_stress(np.array([depth]))[0]), 0.0)
                strength = piece.cohesion(depth) + normal * tan(radians(piece.friction_angle))
                planes.append((float(strength / (calc[kh].value * profile.soil_weight(depth))), depth))
    factor, depth = min(planes)
    return Derivation(factor, _LEVEL.format(depth=depth)) if factor < calc.peek(_shaken_slides).factor else None


other_table = ValueGroup("other amplification")


@other_table.number("F_PGA,1726", "", "Amplification by SNI 1726:2019", "Faktor amplifikasi menurut SNI 1726:2019")
def f_pga_1726(calc: Calculation) -> Derivation | None:
    """Only where it is the higher, and k_h follows from it."""
    table, name = parameter(calc, "f_pga_1726"), class_in_use(calc) if calc.has(f_pga) else None
    if name not in table["classes"] or calc.has(given.kh_given):
        return None
    factor = float(np.interp(calc[given.pga].value, table["pga"], table["classes"][name]))
    found = Derivation(factor, INTERPOLATED.format(name=name), source=cite(calc, "f_pga_1726"))
    return found if factor > calc.peek(f_pga).value else None


@other_table.number(
    "FS_e,1726", "", "Factor with that amplification", "Faktor keamanan dengan amplifikasi tersebut", SPENCER
)
def fs_seismic_1726(calc: Calculation) -> Derivation:
    slope = replace(calc[in_service], kh=(calc[kh_share] * calc[f_pga_1726] * calc[given.pga]).value)
    return factor_of(
        critical_surfaces(calc, "1726", slope, depths_for(calc), FOLLOW_UP, calc.peek(_shaken_slides)).surface
    )


yielding = ValueGroup("critical coefficient", shown_for=("seismic",))


@yielding.number(
    "k_y", "", "Seismic coefficient at which the factor is 1", "Koefisien gempa saat faktor keamanan 1", RULING
)
def kh_critical(calc: Calculation) -> Derivation | None:
    rests_on(calc, fs_seismic)
    best, slope = calc.peek(_shaken_slides), calc.peek(shaken_slope)
    second = min(max(slope.kh + (best.factor - 1) * (slope.kh + 0.12), 0.0), _KH_RANGE[1])
    found = threshold(calc, lambda k: replace(slope, kh=k), depths_for(calc), 1.0, (slope.kh, best), second, _KH_RANGE)
    return Derivation(round(found, 3), _CRITICAL) if found < _KH_RANGE[1] else None


@yielding.number("k_y", "", "Yield coefficient", "Koefisien leleh", RULING)
def kh_yield(calc: Calculation) -> Expr:
    return calc[kh_critical]


@yielding.number("D_n", "m", "Median displacement as a sliding block", "Perpindahan median sebagai blok luncur", JIBSON)
def seismic_displacement(calc: Calculation) -> Expr | None:
    """A slope that slides with no earthquake has none."""
    if not calc[kh_yield].value or not calc[a_max].value:
        return None
    note(calc, "displacement")
    if (ratio := calc[kh_yield] / calc[a_max]).value >= 1:
        return 0 * ratio
    return exp(ln(10) * (0.424 * calc[given.magnitude] - 2.71)) * (1 - ratio) ** 2.335 / ratio**1.478 / 100
