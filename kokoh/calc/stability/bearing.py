"""Bearing of the soft soil under the whole base (5.1 c 7)."""

from dataclasses import dataclass

import numpy as np

from kokoh.calc.design import note, parameter
from kokoh.calc.section.dimensions import base_width
from kokoh.calc.section.model import cross_section, has_fill
from kokoh.calc.section.regions import strengths
from kokoh.calc.sources import GEOMETRY, RULING
from kokoh.calc.stability.slopes import in_service
from kokoh.calc.tracing.expression import Expr, GapError, largest
from kokoh.calc.tracing.sheet import Rows, Sheet, Worked, step
from kokoh.calc.tracing.values import ABSENT, Chapter
from kokoh.calc.treatments.protocol import treatments
from kokoh.schemas.lines import Array
from kokoh.schemas.text import Text

_ACROSS, _DOWN = 24, 12
_THICKEST = Text("Of the soil under 50 kPa, where it is thickest", "Tanah di bawah 50 kPa, di tempat yang paling tebal")
_MEAN = Text(
    "The mean over the soft soil under the base, with what it has gained by opening day",
    "Rata-rata pada tanah lunak di bawah dasar timbunan, termasuk kenaikannya sampai jalan dibuka",
)
_WHOLE = Text("The fill, the traffic and the other loads on it", "Timbunan, lalu lintas, dan beban lain di atasnya")

bearing = Chapter("bearing", has_fill)


@dataclass(frozen=True)
class _Soft:
    """The soft part of one layer, on verticals across the base."""

    number: int
    x: Array
    top: Array
    thickness: Array


@step()
def _soft(sheet: Sheet) -> list[_Soft]:
    model, firm, found = sheet[cross_section], parameter(sheet, "firm_strength"), []
    start, end = model.shape.extent(None, None)
    x = start + (end - start) * (np.arange(_ACROSS) + 0.5) / _ACROSS
    for bed in (bed for bed in model.beds if (bed.layer.undrained_strength or firm) < firm):
        turns_firm = bed.datum(x) - (firm - bed.material.cohesion) / (bed.material.gradient or 1e-9)
        thickness = np.maximum(bed.top(x) - np.maximum(bed.base(x), turns_firm), 0.0)
        found += [_Soft(bed.number, x, bed.top(x), thickness)] if thickness.max() > 0.01 else []
    if not found or any(one.support for one in sheet[treatments]):
        raise GapError(ABSENT)
    return found


@bearing.flag("The fill stands on soft soil with no columns", "Timbunan berdiri di atas tanah lunak tanpa kolom")
def bears_on_soft_soil(sheet: Sheet) -> bool:
    return sheet.at_all(_soft)


@bearing.number("D_s", "m", "Soft soil under the base", "Tebal tanah lunak di bawah dasar", GEOMETRY)
def bearing_depth(sheet: Sheet) -> Worked:
    return Worked(round(float(np.sum([one.thickness for one in sheet[_soft]], axis=0).max()), 6), _THICKEST)


@bearing.number("s_u,b", "kPa", "Mean strength under the base", "Kuat geser rata-rata di bawah dasar", RULING)
def bearing_strength(sheet: Sheet) -> Worked:
    parts, slope, rows = sheet[_soft], sheet[in_service], []
    for one in parts:
        y = one.top - one.thickness * (np.arange(_DOWN)[:, None] + 0.5) / _DOWN
        cohesion, _ = strengths(slope.regions, slope.gain_span, one.x + 0 * y, y)
        rows.append((one.number, one.thickness.mean(), np.average(cohesion.mean(axis=0), weights=one.thickness)))
    mean = np.average([row[2] for row in rows], weights=[row[1] for row in rows])
    return Worked(float(mean), _MEAN, Rows([(Text("Layer", "Lapisan"), ""), ("h", "m"), ("s_u", "kPa")], rows))


@bearing.number("Q", "kN/m", "Load on the base", "Beban pada dasar timbunan", GEOMETRY)
def base_load(sheet: Sheet) -> Worked:
    sheet.uses(_soft)
    model = sheet[cross_section]
    start, end = model.shape.extent(None, None)
    loads = sum(
        one.pressure * max(min(one.end, end) - max(one.start, start), 0) for one in (*model.traffic, *model.loads)
    )
    return Worked(model.weight_at(None).area(start, end) + max(model.pit_weight.area(start, end), 0.0) + loads, _WHOLE)


@bearing.number("N_c", "", "Bearing factor of a thin layer", "Faktor daya dukung lapisan tipis", RULING)
def base_bearing_factor(sheet: Sheet) -> Expr:
    return largest(5.14, 4.14 + 0.5 * sheet[base_width] / sheet[bearing_depth])


@bearing.number("FS_b", "", "Factor of safety in bearing", "Faktor keamanan daya dukung", RULING)
def fs_bearing(sheet: Sheet) -> Expr:
    note(sheet, "bearing")
    return sheet[base_bearing_factor] * sheet[bearing_strength] / (sheet[base_load] / sheet[base_width])
