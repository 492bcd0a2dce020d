"""Bearing of the soft soil under the whole base (5.1 c 7)."""

from dataclasses import dataclass

import numpy as np

from kokoh.calc.design import note, parameter
from kokoh.calc.mechanics.bearing import thin_layer_factor
from kokoh.calc.section.built import cross_section, has_fill
from kokoh.calc.section.dimensions import base_width
from kokoh.calc.section.regions import strengths
from kokoh.calc.section.treated import load_transfers
from kokoh.calc.sources import GEOMETRY, RULING
from kokoh.calc.stability.slopes import in_service
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate, rests_on
from kokoh.calc.tracing.expression import Expr, MissingError, traced
from kokoh.calc.tracing.values import ABSENT, ValueGroup
from kokoh.schemas.lines import Array
from kokoh.schemas.text import Text

_ACROSS, _DOWN = 24, 12
_THICKEST = Text("Of the soil under 50 kPa, where it is thickest", "Tanah di bawah 50 kPa, di tempat yang paling tebal")
_MEAN = Text(
    "The mean over the soft soil under the base, with what it has gained by opening day",
    "Rata-rata pada tanah lunak di bawah dasar timbunan, termasuk kenaikannya sampai jalan dibuka",
)
_WHOLE = Text("The fill, the traffic and the other loads on it", "Timbunan, lalu lintas, dan beban lain di atasnya")

bearing = ValueGroup("bearing", has_fill)


@dataclass(frozen=True)
class _Soft:
    """The soft part of one layer, on verticals across the base."""

    number: int
    x: Array
    top: Array
    thickness: Array


@intermediate()
def _soft(calc: Calculation) -> list[_Soft]:
    model, firm, found = calc[cross_section], parameter(calc, "firm_strength"), []
    start, end = model.shape.extent(None, None)
    x = start + (end - start) * (np.arange(_ACROSS) + 0.5) / _ACROSS
    for bed in (bed for bed in model.layers if (bed.properties.undrained_strength or firm) < firm):
        turns_firm = bed.datum(x) - (firm - bed.material.cohesion) / (bed.material.gradient or 1e-9)
        thickness = np.maximum(bed.top(x) - np.maximum(bed.base(x), turns_firm), 0.0)
        found += [_Soft(bed.number, x, bed.top(x), thickness)] if thickness.max() > 0.01 else []
    if not found or calc.peek(load_transfers):
        raise MissingError(ABSENT)
    return found


@bearing.flag("The fill stands on soft soil with no columns", "Timbunan berdiri di atas tanah lunak tanpa kolom")
def bears_on_soft_soil(calc: Calculation) -> bool:
    return calc.has(_soft)


@bearing.number("D_s", "m", "Soft soil under the base", "Tebal tanah lunak di bawah dasar", GEOMETRY)
def bearing_depth(calc: Calculation) -> Derivation:
    return Derivation(round(float(np.sum([one.thickness for one in calc[_soft]], axis=0).max()), 6), _THICKEST)


@bearing.number("s_u,b", "kPa", "Mean strength under the base", "Kuat geser rata-rata di bawah dasar", RULING)
def bearing_strength(calc: Calculation) -> Derivation:
    parts, slope, rows = calc[_soft], calc[in_service], []
    for one in parts:
        y = one.top - one.thickness * (np.arange(_DOWN)[:, None] + 0.5) / _DOWN
        cohesion, _ = strengths(slope.regions, slope.gain_span, one.x + 0 * y, y)
        rows.append((one.number, one.thickness.mean(), np.average(cohesion.mean(axis=0), weights=one.thickness)))
    mean = np.average([row[2] for row in rows], weights=[row[1] for row in rows])
    return Derivation(float(mean), _MEAN, Rows([(Text("Layer", "Lapisan"), ""), ("h", "m"), ("s_u", "kPa")], rows))


@bearing.number("Q", "kN/m", "Load on the base", "Beban pada dasar timbunan", GEOMETRY)
def base_load(calc: Calculation) -> Derivation:
    rests_on(calc, _soft)
    model = calc[cross_section]
    start, end = model.shape.extent(None, None)
    loads = sum(
        one.pressure * max(min(one.end, end) - max(one.start, start), 0) for one in (*model.traffic, *model.loads)
    )
    return Derivation(
        model.weight_at(None).area(start, end) + max(model.excavation_weight.area(start, end), 0.0) + loads, _WHOLE
    )


@bearing.number("N_c", "", "Bearing factor of a thin layer", "Faktor daya dukung lapisan tipis", RULING)
def base_bearing_factor(calc: Calculation) -> Expr:
    return traced(thin_layer_factor, calc[base_width], calc[bearing_depth])


@bearing.number("FS_b", "", "Factor of safety in bearing", "Faktor keamanan daya dukung", RULING)
def fs_bearing(calc: Calculation) -> Expr:
    note(calc, "bearing")
    return calc[base_bearing_factor] * calc[bearing_strength] / (calc[base_load] / calc[base_width])
