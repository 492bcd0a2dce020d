"""Triggering of liquefaction in the free field, by Boulanger and Idriss (2014)."""

from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import LAYER
from kokoh.calc.design import note, parameter
from kokoh.calc.mechanics import liquefaction
from kokoh.calc.mechanics.liquefaction import Sounding
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.profile import FREE_DRAINING, Profile, Sublayer
from kokoh.calc.stability.seismic_action import a_max, seismic_waived
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate, rests_on
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, smallest, traced
from kokoh.calc.tracing.values import ABSENT, ValueGroup
from kokoh.schemas.lines import LENGTH_TOLERANCE
from kokoh.schemas.text import Text

SOURCE = "Boulanger & Idriss (2014)"
_DEPTHS = 9
_LOWEST = Text("Where the factor is lowest, at x = {x} m", "Di tempat faktor keamanan terendah, pada x = {x} m")
_MAGNITUDE = Text("Liquefaction is checked for a magnitude of {m}.", "Likuefaksi diperiksa untuk magnitudo {m}.")
_FREE_FIELD = Text("With no embankment", "Tanpa timbunan")
_CORRECTED = {
    Sounding.SPT: Text(
        "(N_1)60cs = C_N·N + exp(1.63 + 9.7/(FC + 0.01) − (15.7/(FC + 0.01))²), at most 37.5, where "
        "C_N = (P_a/σ′_v)^m is at most 1.7 and m = 0.784 − 0.0768·√(N_1)60cs",
        "(N_1)60cs = C_N·N + exp(1,63 + 9,7/(FC + 0,01) − (15,7/(FC + 0,01))²), paling besar 37,5, dengan "
        "C_N = (P_a/σ′_v)^m paling besar 1,7 dan m = 0,784 − 0,0768·√(N_1)60cs",
    ),
    Sounding.CONE: Text(
        "q_c1Ncs = q + (11.9 + q/14.6)·exp(1.63 − 9.7/(FC + 2) − (15.7/(FC + 2))²), at most 211, where "
        "q = C_N·q_c/P_a, C_N = (P_a/σ′_v)^m is at most 1.7 and m = 1.338 − 0.249·q_c1Ncs^0.264",
        "q_c1Ncs = q + (11,9 + q/14,6)·exp(1,63 − 9,7/(FC + 2) − (15,7/(FC + 2))²), paling besar 211, dengan "
        "q = C_N·q_c/P_a, C_N = (P_a/σ′_v)^m paling besar 1,7, dan m = 1,338 − 0,249·q_c1Ncs^0,264",
    ),
}

liquefying = ValueGroup("liquefaction", per=(LAYER,))


@dataclass(frozen=True)
class _Point:
    sounding: Sounding
    depth: float
    total: float
    effective: float
    clean_sand: float


@lru_cache(maxsize=4096)
def _safety(point: _Point, magnitude: float) -> float:
    """Return the factor of safety, but for the terms that are the same at every point."""
    strength = (
        liquefaction.cyclic_resistance_ratio(point.sounding, point.clean_sand)
        * liquefaction.magnitude_scaling_factor(point.sounding, point.clean_sand, magnitude)
        * liquefaction.overburden_factor(point.sounding, point.clean_sand, point.effective)
    )
    return strength / liquefaction.stress_reduction(point.depth, magnitude) * point.effective / point.total


def _can_liquefy(calc: Calculation, stratum: Sublayer) -> bool:
    layer = stratum.properties
    if layer.soil != "silt":
        return layer.soil in FREE_DRAINING
    index = layer.plasticity_index
    return not stratum.is_undrained if index is None else index < parameter(calc, "liquefiable")["plasticity_index"]


@intermediate()
def _liquefiable(calc: Calculation) -> list[tuple[float, Profile, Sublayer]]:
    """On verticals from toe to toe, and through the thickest part of a lens that lies between them."""
    model, deepest = calc[cross_section].natural, parameter(calc, "liquefiable")["depth"]
    start, end = model.shape.toes or (model.shape.top.xs[0], model.shape.top.xs[-1])
    xs = np.linspace(start, end, 1 if model.is_level else 5).round(3)
    wet = (bed.top.lower(model.water) - bed.base.upper(model.shape.ground - deepest) for bed in model.layers)
    lenses = [one.between(start, end) for one in wet if one(xs).max() < LENGTH_TOLERANCE]
    xs = np.append(xs, [one.xs[one.ys.argmax()] for one in lenses if one.ys.max() > LENGTH_TOLERANCE])
    profiles = {x: model.profile(x) for x in xs.round(3).tolist()}
    return [
        (x, profile, part)
        for x, profile in profiles.items()
        for part in profile.between(max(profile.water_table, 0.0), deepest)
        if _can_liquefy(calc, part)
    ]


@ValueGroup("liquefiable").flag("Some soil could liquefy", "Ada tanah yang dapat terlikuefaksi")
def has_liquefiable_soil(calc: Calculation) -> bool:
    return not calc[seismic_waived] and bool(calc[_liquefiable])


@intermediate(LAYER)
def _weakest(calc: Calculation) -> tuple[float, _Point]:
    parts = [one for one in calc[_liquefiable] if one[2].number == calc.number(LAYER)]
    if not parts:
        raise MissingError(ABSENT)
    layer, points = parts[0][2].properties, []
    if not (
        tests := [
            one for one in ((Sounding.SPT, layer.spt_n), (Sounding.CONE, layer.cone_resistance)) if one[1] is not None
        ]
    ):
        raise MissingError(parts[0][2].missing("spt_n", "cone_resistance"))
    for x, profile, part in parts:
        depths = np.linspace(max(part.top, min(0.1, part.middle)), part.bottom, _DEPTHS)
        for z, total, effective in np.array([depths, profile.soil_weight(depths), profile.effective_stress(depths)]).T:
            effective = max(effective, 0.01)
            points += [
                (
                    x,
                    _Point(
                        spt,
                        z,
                        total,
                        effective,
                        liquefaction.clean_sand_resistance(spt, reading or 0, layer.fines or 0, effective),
                    ),
                )
                for spt, reading in tests
            ]
    magnitude = calc[given.magnitude].value
    return min(points, key=lambda one: _safety(one[1], magnitude))


@liquefying.number("z", "m", "Depth", "Kedalaman", SOURCE)
def liquefaction_depth(calc: Calculation) -> Derivation:
    return Derivation(calc[_weakest][1].depth, _LOWEST.format(x=calc[_weakest][0]))


@liquefying.number("σ_v", "kPa", "Total stress", "Tegangan total", SOURCE)
def free_field_stress(calc: Calculation) -> Derivation:
    return Derivation(calc[_weakest][1].total, _FREE_FIELD)


@liquefying.number("σ′_v", "kPa", "Effective stress", "Tegangan efektif", SOURCE)
def free_field_effective_stress(calc: Calculation) -> Derivation:
    return Derivation(calc[_weakest][1].effective, _FREE_FIELD)


@liquefying.number("R_cs", "", "Penetration resistance as clean sand", "Tahanan penetrasi setara pasir bersih", SOURCE)
def clean_sand_resistance(calc: Calculation) -> Derivation:
    rests_on(calc, free_field_effective_stress)
    return Derivation(calc[_weakest][1].clean_sand, _CORRECTED[calc[_weakest][1].sounding])


@liquefying.number("r_d", "", "Stress reduction with depth", "Reduksi tegangan terhadap kedalaman", SOURCE)
def stress_reduction(calc: Calculation) -> Expr:
    rests_on(calc, _weakest)
    return traced(liquefaction.stress_reduction, calc[liquefaction_depth], calc[given.magnitude])


@liquefying.number("CSR", "", "Cyclic stress ratio", "Rasio tegangan siklik", SOURCE)
def csr(calc: Calculation) -> Expr:
    return 0.65 * calc[a_max] * calc[stress_reduction] * calc[free_field_stress] / calc[free_field_effective_stress]


@liquefying.number("CRR", "", "Cyclic resistance ratio", "Rasio tahanan siklik", SOURCE)
def crr(calc: Calculation) -> Expr:
    return traced(
        partial(liquefaction.cyclic_resistance_ratio, calc.peek(_weakest)[1].sounding), calc[clean_sand_resistance]
    )


@liquefying.number("MSF", "", "Magnitude scaling factor", "Faktor skala magnitudo", SOURCE)
def msf(calc: Calculation) -> Expr:
    return traced(
        partial(liquefaction.magnitude_scaling_factor, calc.peek(_weakest)[1].sounding),
        calc[clean_sand_resistance],
        calc[given.magnitude],
    )


@liquefying.number("K_σ", "", "Overburden factor", "Faktor tegangan vertikal", SOURCE)
def k_sigma(calc: Calculation) -> Expr:
    return traced(
        partial(liquefaction.overburden_factor, calc.peek(_weakest)[1].sounding),
        calc[clean_sand_resistance],
        calc[free_field_effective_stress],
    )


@liquefying.number("FS_l", "", "Factor against liquefaction", "Faktor keamanan likuefaksi", SOURCE, bare=True)
def fs_liquefaction(calc: Calculation) -> Expr | None:
    """The tested layers can bring it to review though others are untested."""
    if calc.number(LAYER):
        return calc[crr] * calc[msf] * calc[k_sigma] / calc[csr]
    numbers = sorted({part.number for *_, part in calc[_liquefiable]})
    if not numbers:
        return None
    note(calc, "liquefaction")
    calc.note(_MAGNITUDE.format(m=calc.peek(given.magnitude).value))
    factors = [calc[fs_liquefaction, number] for number in numbers]
    if untested := [path for one in factors if isinstance(one.outcome, Missing) for path in one.outcome.paths]:
        calc.warn("untested_sand", untested)
    return smallest(*[one for one in factors if one.is_known] or factors)
