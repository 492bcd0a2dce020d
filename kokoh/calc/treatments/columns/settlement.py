"""Compression of the treated zone, and of the ground below the tips (5.5)."""

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import LAYER, VERTICAL
from kokoh.calc.design import note
from kokoh.calc.section.dimensions import load_on_fill, q
from kokoh.calc.section.model import cross_section, earthwork
from kokoh.calc.section.profile import Stratum
from kokoh.calc.settlement.compression import by_layer
from kokoh.calc.settlement.loading import natural_parts, stress_under, treated_parts, vertical
from kokoh.calc.sources import GEOMETRY, RULING, TERZAGHI, clause, equation
from kokoh.calc.tracing.expression import Expr, GapError, Operand, total
from kokoh.calc.tracing.sheet import Sheet, Worked
from kokoh.calc.tracing.values import ABSENT, Chapter
from kokoh.calc.treatments.columns.material import e_dm
from kokoh.calc.treatments.protocol import Stress, Support
from kokoh.schemas.lines import HAIR
from kokoh.schemas.text import Text

_SPREAD = Text("Δσ = q·W/(W + z − D)", "Δσ = q·W/(W + z − D)")
_UNDER_Q = Text("Δσ = q", "Δσ = q")
_TREATED_PART = Text("The part of the layer above the tips", "Bagian lapisan di atas ujung kolom")
_MEAN_WIDTH = Text("The weight of the fill over its greatest pressure", "Berat timbunan dibagi tekanan terbesarnya")
_HERE = Text(
    "Fill {h} m thick, with traffic and other loads", "Timbunan setebal {h} m, dengan lalu lintas dan beban lain"
)

carried = Chapter("settlement", given.has("columns"), (VERTICAL,))


class ColumnSupport(Support):
    def stress(self, sheet: Sheet, height: float | None, extra: float) -> Stress:
        """With traffic: the fill over that vertical down to the tips, and the greatest, spreading, below them."""
        model, here = sheet[cross_section], sheet[vertical]
        weight = model.weight_at(height)
        heaviest = max(float(weight.ys.max()), HAIR)
        others = sheet[load_on_fill].value if sheet.has(load_on_fill) else 0.0
        share = min(1.0, float(model.fill_at(height).ys.max() / model.shape.fill.ys.max()))
        live = (model.embankment.surcharge + others + extra) * share + max(model.pit_weight(here.x), 0.0)
        above, below = weight(here.x) + live, heaviest + live
        width = max(weight.area(weight.xs[0], weight.xs[-1]) / heaviest, HAIR)
        return lambda depth: np.where(depth <= here.tips, above, below * width / (width + np.abs(depth - here.tips)))

    def modulus(self, sheet: Sheet, soil: Operand) -> Expr:
        return sheet[given.a_centre] * sheet[e_dm] + (1 - sheet[given.a_centre]) * soil

    def force(self, sheet: Sheet, strain: float) -> float:
        return strain * sheet[e_dm].value * np.pi * sheet[given.column_diameter].value ** 2 / 4

    def settlement(self, sheet: Sheet) -> Expr:
        return sheet[settlement_treated] + sheet[settlement_below]


SUPPORT = ColumnSupport()


def _treated_strata(sheet: Sheet) -> list[Stratum]:
    if (here := sheet[vertical]).support is not SUPPORT:
        raise GapError(ABSENT)
    return here.profile.between(0, here.tips)


def _stratum(sheet: Sheet) -> Stratum:
    for stratum in _treated_strata(sheet):
        if stratum.number == sheet.number(LAYER):
            return stratum
    raise GapError(ABSENT)


@carried.number("q_x", "kPa", "Load on this vertical", "Beban pada vertikal ini", equation(14))
def q_vertical(sheet: Sheet) -> Worked | None:
    load = float(stress_under(sheet, None)(np.zeros(1))[0])
    if not _treated_strata(sheet) or abs(load - sheet.peek(q).value) < HAIR:
        return None
    return Worked(load, _HERE.format(h=sheet[earthwork].fill(sheet[vertical].x)))


@carried.number("h_dm", "m", "Treated thickness", "Tebal yang diperbaiki", GEOMETRY, (LAYER,))
def h_dm(sheet: Sheet) -> Worked | None:
    stratum = _stratum(sheet)
    return (
        Worked(stratum.thickness, _TREATED_PART)
        if abs(stratum.thickness - (stratum.layer.thickness or 0)) > HAIR
        else None
    )


@carried.number(
    "S_q", "m", "Compression of the soil alone under q", "Pemampatan tanah asli akibat q", TERZAGHI, (LAYER,)
)
def compression_soil(sheet: Sheet) -> Worked | None:
    if not _stratum(sheet).layer.compression_index:
        return None
    load = sheet.either(q_vertical, q).value
    return by_layer(sheet[treated_parts], sheet.number(LAYER), lambda depth: np.full_like(depth, load), _UNDER_Q)


@carried.number("M_s", "kPa", "Modulus of the soil", "Modulus tanah", equation(13), (LAYER,))
def m_soil(sheet: Sheet) -> Expr | Worked:
    layer = _stratum(sheet).layer
    sheet.uses(treated_parts)
    note(sheet, "soil_modulus")
    if layer.compression_index:
        alone = sheet[compression_soil]
        return (
            Worked(sheet.either(q_vertical, q) * sheet.either(h_dm, given.thickness) / alone, source=RULING)
            if alone.value
            else Expr(0.0)
        )
    return sheet[given.constrained_modulus] if layer.constrained_modulus else Expr(0.0)


@carried.number("M_c", "kPa", "Composite modulus", "Modulus komposit", equation(13), (LAYER,))
def m_comp(sheet: Sheet) -> Expr:
    return SUPPORT.modulus(sheet, sheet[m_soil])


@carried.number(
    "ΔH_dm", "m", "Compression of the treated zone", "Kompresi zona yang diperbaiki", equation(14), (LAYER,), bare=True
)
def settlement_treated(sheet: Sheet) -> Expr:
    if sheet.number(LAYER):
        return sheet.either(h_dm, given.thickness) * sheet.either(q_vertical, q) / sheet[m_comp]
    return total(sheet[settlement_treated, stratum.number] for stratum in _treated_strata(sheet))


@carried.number("W", "m", "Mean width of the embankment", "Lebar rata-rata timbunan", GEOMETRY)
def mean_width(sheet: Sheet) -> Worked | None:
    fill = sheet[cross_section].weight_at(None)
    if not _treated_strata(sheet) or not any(part.is_compressible for part in sheet.peek(natural_parts)):
        return None
    note(sheet, "floating")
    return Worked(fill.area(fill.xs[0], fill.xs[-1]) / fill.ys.max(), _MEAN_WIDTH)


@carried.number(
    "S_b", "m", "Settlement below the tips", "Penurunan di bawah ujung kolom", clause("5.5"), (LAYER,), bare=True
)
def settlement_below(sheet: Sheet) -> Expr | Worked | None:
    if not _treated_strata(sheet):
        return None
    parts = sheet[natural_parts]
    if not sheet.number(LAYER):
        numbers = dict.fromkeys(part.stratum.number for part in parts if part.is_compressible)
        return total(sheet[settlement_below, number] for number in numbers)
    sheet.uses(q, mean_width)
    return by_layer(parts, sheet.number(LAYER), stress_under(sheet, None), _SPREAD)
