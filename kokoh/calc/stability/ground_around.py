"""Finds what slides in an earthquake without taking the road: the level field, or a bank of its own."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import note
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.profile import Profile
from kokoh.calc.slope.plans import AGAIN
from kokoh.calc.slope.slope import Slope
from kokoh.calc.sources import RULING, SPENCER, STATICS
from kokoh.calc.stability.displacement import JIBSON, median_displacement, yield_coefficient
from kokoh.calc.stability.factors import CriticalSurfaces, critical_surfaces, factor_of
from kokoh.calc.stability.seismic import fs_seismic, shaken_slope, shaken_stability
from kokoh.calc.stability.seismic_action import kh
from kokoh.calc.stability.window import bank_windows
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate, rests_on
from kokoh.calc.tracing.expression import Expr, MissingError, radians, tan
from kokoh.calc.tracing.values import ABSENT, ValueGroup
from kokoh.schemas.text import Text

_FAR_AWAY = 1e7
"""This many metres out, every line of the section is level."""
_LEVEL = Text(
    "Strength over k_h·σ_v on a level plane {depth} m down, the lowest of any depth",
    "Kuat geser dibagi k_h·σ_v pada bidang datar sedalam {depth} m, yang terendah dari semua kedalaman",
)
_BANK_YIELDS = Text(
    "The search of that bank, repeated until Spencer's factor is 1",
    "Pencarian pada lereng itu, diulang sampai faktor Spencer sama dengan 1",
)
_THE_FIELD = Text("It is the level ground.", "Yang menggelincir adalah tanah datar.")
_A_BANK = Text("It is a slope beside the embankment.", "Yang menggelincir adalah lereng di samping timbunan.")

around = ValueGroup("seismic")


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


@around.number(
    "FS_e,∞", "", "Factor of level ground in an earthquake", "Faktor keamanan tanah datar saat gempa", STATICS
)
def fs_level_ground(calc: Calculation) -> Derivation | None:
    """This is the limit of ever longer surfaces, which no search can reach. It is given only where it is the lower."""
    coefficient = calc[kh].value
    if not coefficient:
        return None
    profiles = [calc[cross_section].profile(x) for x in (-_FAR_AWAY, _FAR_AWAY)]
    weakest = min(plane for profile in profiles for plane in _level_planes(profile, coefficient))
    if weakest.factor >= calc.peek(shaken_stability).factor:
        return None
    note(calc, "level_ground")
    return Derivation(weakest.factor, _LEVEL.format(depth=weakest.depth))


class _Bank(NamedTuple):
    slope: Slope
    critical: CriticalSurfaces


@intermediate()
def _weakest_bank(calc: Calculation) -> _Bank:
    """This is the ground on that side of the embankment where a slope of its own has the lower factor."""
    banks = []
    for number, window in enumerate(bank_windows(calc)):
        slope = replace(calc[shaken_slope], window=window)
        banks.append(_Bank(slope, critical_surfaces(calc, f"bank {number}", slope, [True], AGAIN)))
    if not banks:
        raise MissingError(ABSENT)
    return min(banks, key=lambda bank: bank.critical.factor)


def _is_bank_the_weaker(calc: Calculation) -> bool:
    if not calc.has(_weakest_bank):
        return False
    return not calc.has(fs_level_ground) or calc.peek(_weakest_bank).critical.factor < calc.peek(fs_level_ground).value


@around.number(
    "FS_e,g", "", "Factor of the ground around in an earthquake", "Faktor keamanan tanah sekitar saat gempa", SPENCER
)
def fs_ground_around(calc: Calculation) -> Derivation | None:
    """It is given only where there is an embankment, since otherwise `fs_seismic` counts every mass."""
    if not calc[given.has_embankment] or not calc.has(fs_seismic):
        return None
    if _is_bank_the_weaker(calc):
        return replace(factor_of(calc[_weakest_bank].critical.surface), where=_A_BANK)
    return Derivation(calc[fs_level_ground], source=STATICS, where=_THE_FIELD)


@around.number("k_y,g", "", "Yield coefficient of the ground around", "Koefisien leleh tanah sekitar", STATICS)
def kh_yield_around(calc: Calculation) -> Derivation:
    rests_on(calc, fs_ground_around)
    if not _is_bank_the_weaker(calc):
        return Derivation(calc[kh] * calc[fs_ground_around])
    bank = calc.peek(_weakest_bank)
    return Derivation(round(yield_coefficient(calc, bank.slope, bank.critical, [True]), 3), _BANK_YIELDS, source=RULING)


@around.number("D_n,g", "m", "Median displacement of the ground around", "Perpindahan median tanah sekitar", JIBSON)
def ground_displacement(calc: Calculation) -> Expr | None:
    return median_displacement(calc, calc[kh_yield_around])
