"""Estimates how far a mass that yields in an earthquake slides, as a rigid block (Jibson, 2007, Eq. 7)."""

from collections.abc import Sequence
from dataclasses import replace

from kokoh.calc import given
from kokoh.calc.design import constant, note
from kokoh.calc.inputs import default_of
from kokoh.calc.slope.slope import Slope
from kokoh.calc.sources import RULING
from kokoh.calc.stability.factors import CriticalSurfaces, depths_for
from kokoh.calc.stability.seismic import fs_seismic, shaken_slope, shaken_stability
from kokoh.calc.stability.seismic_action import a_max
from kokoh.calc.stability.threshold import threshold
from kokoh.calc.tracing.calculation import Calculation, Derivation, rests_on
from kokoh.calc.tracing.expression import Expr, exp, ln
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.text import Text

JIBSON = "Jibson (2007)"
_SCATTER = 0.454
"""This is the standard deviation of that regression, in log₁₀ of the displacement."""
_GREATEST_KH = 1.5
"""The search for the yield coefficient stops here."""
_STATIC_DRIVE = 0.12
"""The first guess of that search takes the factor to be inversely proportional to k_h plus this."""
_CRITICAL = Text(
    "An estimate: the search, repeated until {ratio} times Spencer's factor is 1. The judged factor is that many times "
    "Spencer's under the design's k_h",
    "Taksiran: pencarian diulang sampai {ratio} kali faktor Spencer sama dengan 1. Angka itu adalah nisbah faktor yang "
    "dinilai terhadap faktor Spencer pada k_h rancangan",
)

yielding = ValueGroup("critical coefficient", shown_for=("seismic",))


def yield_coefficient(
    calc: Calculation, slope: Slope, critical: CriticalSurfaces, depths: Sequence[bool], ratio: float = 1.0
) -> float:
    """Return the k_h at which `ratio` times Spencer's factor is 1, for a slope that has those critical surfaces."""
    return threshold(
        calc,
        slope_at=lambda trial_kh: replace(slope, kh=trial_kh),
        depths=depths,
        target=1 / ratio,
        start=(slope.kh, critical),
        guess=slope.kh + (ratio * critical.factor - 1) * (slope.kh + _STATIC_DRIVE),
        limits=(0.0, _GREATEST_KH),
    )


def median_displacement(calc: Calculation, coefficient: Expr) -> Expr | None:
    """Return it in metres, for that yield coefficient. A slope that slides with no earthquake has none."""
    if not coefficient.value or not calc[a_max].value:
        return None
    note(calc, "displacement")
    ratio = coefficient / calc[a_max]
    if ratio.value >= 1:
        return 0 * ratio
    centimetres = exp(ln(10) * (0.424 * calc[given.magnitude] - 2.71)) * (1 - ratio) ** 2.335 / ratio**1.478
    return centimetres / 100


@yielding.number(
    "k_y", "", "Seismic coefficient at which the factor is 1", "Koefisien gempa saat faktor keamanan 1", RULING
)
def kh_critical(calc: Calculation) -> Derivation | None:
    rests_on(calc, fs_seismic)
    shaken = calc.peek(shaken_stability)
    coefficient = yield_coefficient(calc, calc.peek(shaken_slope), shaken.critical, depths_for(calc), shaken.ratio)
    if coefficient >= _GREATEST_KH:
        return None
    return Derivation(round(coefficient, 3), _CRITICAL.format(ratio=round(shaken.ratio, 3)))


@yielding.number("k_y", "", "Yield coefficient", "Koefisien leleh", RULING)
def kh_yield(calc: Calculation) -> Expr:
    return calc[kh_critical]


@yielding.number("D_n", "m", "Median displacement as a sliding block", "Perpindahan median sebagai blok luncur", JIBSON)
def seismic_displacement(calc: Calculation) -> Expr | None:
    return median_displacement(calc, calc[kh_yield])


@yielding.number("D_n,84", "m", "Displacement at the 84th percentile", "Perpindahan pada persentil ke-84", JIBSON)
def seismic_displacement_84(calc: Calculation) -> Expr:
    return calc[seismic_displacement] * exp(ln(10) * _SCATTER)


@default_of(given.max_seismic_displacement, RULING)
def _usual_displacement_limit(calc: Calculation) -> Derivation:
    return constant(calc, "seismic_displacement_limit")
