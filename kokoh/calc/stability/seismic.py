"""Checks the section in an earthquake, taken as a horizontal force on the soil's weight."""

from collections.abc import Iterator
from dataclasses import replace
from math import radians, tan
from typing import NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import note, parameter
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.profile import Profile
from kokoh.calc.slope.plans import FOLLOW_UP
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
    a_max,
    amplification,
    class_in_use,
    f_pga,
    interpolated_amplification,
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
_GREATEST_KH = 1.5
"""The search for the yield coefficient stops here."""
_STATIC_DRIVE = 0.12
"""The first guess of that search takes the factor to be inversely proportional to k_h plus this."""
_FAR_AWAY = 1e7
"""This many metres out, every line of the section is level."""
_CRITICAL = Text("The search, repeated until the factor is 1", "Pencarian diulang sampai faktor keamanannya 1")
_LEVEL = Text(
    "Strength over k_h·σ_v on a level plane {depth} m down, the lowest of any depth",
    "Kuat geser dibagi k_h·σ_v pada bidang datar sedalam {depth} m, yang terendah dari semua kedalaman",
)

seismic_stability = ValueGroup("seismic")


@intermediate()
def shaken_slope(calc: Calculation) -> Slope:
    """This is the slope in service, under the seismic coefficient."""
    rests_on(calc, kh, in_service)
    return replace(calc[in_service], kh=calc[kh].value)


@intermediate()
def _shaken_slides(calc: Calculation) -> CriticalSurfaces:
    return critical_surfaces_of(calc, _shaken_slides, shaken_slope, depths_for(calc))


@seismic_stability.number("FS_e", "", "Factor of safety in an earthquake", "Faktor keamanan saat gempa", SPENCER)
def fs_seismic(calc: Calculation) -> Derivation:
    derivation = factor_of_safety(calc, calc[_shaken_slides])
    if calc.has(fs_level_ground):
        note(calc, "level_ground")
    if calc.has(fs_liquefaction) and calc.peek(fs_liquefaction).value < parameter(calc, "liquefaction_factor"):
        calc.warn("liquefies")
    if not _is_kh_supported(calc):
        calc.warn("kh_unsupported")
    return derivation


def _is_kh_supported(calc: Calculation) -> bool:
    """The k_h in use must be at least what follows from the PGA."""
    if calc.has(kh_derived):
        called_for = calc.peek(kh_derived)
    else:
        called_for = calc.peek(kh_layers)
    return called_for.is_known and calc[kh].value >= called_for.value * (1 - 1e-9)


class _LevelPlane(NamedTuple):
    factor: float
    depth: float


def _level_planes(profile: Profile, coefficient: float) -> Iterator[_LevelPlane]:
    """Yield the top and the bottom of each layer. Where strength grows faster than weight, the top is the weaker."""
    for sublayer in profile.between(0, profile.depth, cuts=[profile.water_table]):
        for depth in (sublayer.top, sublayer.bottom):
            if not depth:
                continue
            normal_stress = max(float(profile.effective_stress(np.array([depth]))[0]), 0.0)
            strength = sublayer.cohesion(depth) + normal_stress * tan(radians(sublayer.friction_angle))
            yield _LevelPlane(float(strength / (coefficient * profile.soil_weight(depth))), depth)


@seismic_stability.number(
    "FS_e,∞", "", "Factor of level ground in an earthquake", "Faktor keamanan tanah datar saat gempa", STATICS
)
def fs_level_ground(calc: Calculation) -> Derivation | None:
    """This is the limit of ever longer surfaces, which no search can reach. It is given only where it is the lower."""
    coefficient = calc[kh].value
    if not coefficient:
        return None
    profiles = [calc[cross_section].profile(x) for x in (-_FAR_AWAY, _FAR_AWAY)]
    weakest = min(plane for profile in profiles for plane in _level_planes(profile, coefficient))
    if weakest.factor >= calc.peek(_shaken_slides).factor:
        return None
    return Derivation(weakest.factor, _LEVEL.format(depth=weakest.depth))


other_table = ValueGroup("other amplification")


@other_table.number("F_PGA,1726", "", "Amplification by SNI 1726:2019", "Faktor amplifikasi menurut SNI 1726:2019")
def f_pga_1726(calc: Calculation) -> Derivation | None:
    """It is given only where it is the higher amplification, and where k_h is derived from the PGA."""
    if not calc.has(f_pga):
        return None
    site_class = class_in_use(calc)
    if site_class not in parameter(calc, "f_pga_1726")["classes"] or calc.has(given.kh_given):
        return None
    if interpolated_amplification(calc, site_class, "f_pga_1726") <= calc.peek(f_pga).value:
        return None
    return amplification(calc, site_class, "f_pga_1726")


@other_table.number(
    "FS_e,1726", "", "Factor with that amplification", "Faktor keamanan dengan amplifikasi tersebut", SPENCER
)
def fs_seismic_1726(calc: Calculation) -> Derivation:
    slope = replace(calc[in_service], kh=(calc[kh_share] * calc[f_pga_1726] * calc[given.pga]).value)
    critical = critical_surfaces(calc, "1726", slope, depths_for(calc), FOLLOW_UP, after=calc.peek(_shaken_slides))
    return factor_of(critical.surface)


yielding = ValueGroup("critical coefficient", shown_for=("seismic",))


@yielding.number(
    "k_y", "", "Seismic coefficient at which the factor is 1", "Koefisien gempa saat faktor keamanan 1", RULING
)
def kh_critical(calc: Calculation) -> Derivation | None:
    rests_on(calc, fs_seismic)
    critical = calc.peek(_shaken_slides)
    slope = calc.peek(shaken_slope)
    guess = slope.kh + (critical.factor - 1) * (slope.kh + _STATIC_DRIVE)
    coefficient = threshold(
        calc,
        slope_at=lambda trial_kh: replace(slope, kh=trial_kh),
        depths=depths_for(calc),
        target=1.0,
        start=(slope.kh, critical),
        guess=guess,
        limits=(0.0, _GREATEST_KH),
    )
    if coefficient >= _GREATEST_KH:
        return None
    return Derivation(round(coefficient, 3), _CRITICAL)


@yielding.number("k_y", "", "Yield coefficient", "Koefisien leleh", RULING)
def kh_yield(calc: Calculation) -> Expr:
    return calc[kh_critical]


@yielding.number("D_n", "m", "Median displacement as a sliding block", "Perpindahan median sebagai blok luncur", JIBSON)
def seismic_displacement(calc: Calculation) -> Expr | None:
    """Jibson's regression gives centimetres. A slope that slides with no earthquake has no such displacement."""
    if not calc[kh_yield].value or not calc[a_max].value:
        return None
    note(calc, "displacement")
    ratio = calc[kh_yield] / calc[a_max]
    if ratio.value >= 1:
        return 0 * ratio
    return exp(ln(10) * (0.424 * calc[given.magnitude] - 2.71)) * (1 - ratio) ** 2.335 / ratio**1.478 / 100
