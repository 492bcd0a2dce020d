"""A road on columns settles as the treated zone compresses, and the ground below the tips with it (5.5)."""

from functools import partial

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import LAYER, VERTICAL
from kokoh.calc.design import note
from kokoh.calc.effects import LoadTransfer
from kokoh.calc.section.built import cross_section, earthwork
from kokoh.calc.section.dimensions import q
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.settlement.compression import by_layer
from kokoh.calc.settlement.loading import natural_parts, stress_under, treated_parts, vertical
from kokoh.calc.sources import GEOMETRY, RULING, TERZAGHI, clause, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation, either, intermediate, rests_on
from kokoh.calc.tracing.expression import Expr, MissingError, total, traced
from kokoh.calc.tracing.values import ABSENT, ValueGroup
from kokoh.calc.treatments.carrying import carried_stress
from kokoh.calc.treatments.columns.material import e_dm
from kokoh.calc.treatments.columns.treated import reach
from kokoh.schemas.lines import LENGTH_TOLERANCE
from kokoh.schemas.text import Text

_SPREAD = Text("Δσ = q·W/(W + z − D)", "Δσ = q·W/(W + z − D)")
_UNDER_Q = Text("Δσ = q", "Δσ = q")
_TREATED_PART = Text("The part of the layer above the tips", "Bagian lapisan di atas ujung kolom")
_MEAN_WIDTH = Text("The weight of the fill over its greatest pressure", "Berat timbunan dibagi tekanan terbesarnya")
_HERE = Text(
    "Fill {h} m thick, with traffic and other loads", "Timbunan setebal {h} m, dengan lalu lintas dan beban lain"
)

carried = ValueGroup("settlement", given.has("columns"), (VERTICAL,))


def composite_modulus(area_ratio: float, column_modulus: float, soil_modulus: float) -> float:
    """Return the modulus of columns and soil that strain alike (Eq. 13)."""
    return area_ratio * column_modulus + (1 - area_ratio) * soil_modulus


@intermediate()
def column_load_transfer(calc: Calculation) -> LoadTransfer:
    """The columns carry the fill down to their tips, and the road settles by Eq. 14 and by the ground below them."""
    return LoadTransfer(reach=calc[reach], stress=partial(carried_stress, calc[reach]), settlement=_primary_settlement)


def _primary_settlement(calc: Calculation) -> Expr:
    return calc[settlement_treated] + calc[settlement_below]


def _treated_sublayers(calc: Calculation) -> list[Sublayer]:
    """Return the sublayers above the tips. A vertical that these columns do not carry has none of these values."""
    here = calc[vertical]
    if here.load_transfer is not calc.peek(column_load_transfer):
        raise MissingError(ABSENT)
    return here.profile.between(0, here.tips)


def _treated_sublayer(calc: Calculation) -> Sublayer:
    """Return the treated part of the layer that is being calculated."""
    for sublayer in _treated_sublayers(calc):
        if sublayer.number == calc.number(LAYER):
            return sublayer
    raise MissingError(ABSENT)


@carried.number("q_x", "kPa", "Load on this vertical", "Beban pada vertikal ini", equation(14))
def q_vertical(calc: Calculation) -> Derivation | None:
    """A vertical has a load of its own only where that differs from the section's q."""
    load = float(stress_under(calc, None)(np.zeros(1))[0])
    if not _treated_sublayers(calc) or abs(load - calc.peek(q).value) < LENGTH_TOLERANCE:
        return None
    return Derivation(load, _HERE.format(h=calc[earthwork].fill(calc[vertical].x)))


@carried.number("h_dm", "m", "Treated thickness", "Tebal yang diperbaiki", GEOMETRY, (LAYER,))
def h_dm(calc: Calculation) -> Derivation | None:
    """A layer has one only where it differs from the thickness that is given."""
    sublayer = _treated_sublayer(calc)
    if abs(sublayer.thickness - (sublayer.properties.thickness or 0)) <= LENGTH_TOLERANCE:
        return None
    return Derivation(sublayer.thickness, _TREATED_PART)


@carried.number(
    "S_q", "m", "Compression of the soil alone under q", "Pemampatan tanah asli akibat q", TERZAGHI, (LAYER,)
)
def compression_soil(calc: Calculation) -> Derivation | None:
    if not _treated_sublayer(calc).properties.compression_index:
        return None
    load = either(calc, q_vertical, q).value
    return by_layer(calc[treated_parts], calc.number(LAYER), lambda depth: np.full_like(depth, load), _UNDER_Q)


@carried.number("M_s", "kPa", "Modulus of the soil", "Modulus tanah", equation(13), (LAYER,))
def m_soil(calc: Calculation) -> Expr | Derivation:
    """A compression index gives the secant modulus under this load. Soil with no stiffness given adds none."""
    soil = _treated_sublayer(calc).properties
    rests_on(calc, treated_parts)
    note(calc, "soil_modulus")
    if soil.compression_index:
        compression = calc[compression_soil]
        if not compression.value:
            return Expr(0.0)
        secant = either(calc, q_vertical, q) * either(calc, h_dm, given.thickness) / compression
        return Derivation(secant, source=RULING)
    if soil.constrained_modulus:
        return calc[given.constrained_modulus]
    return Expr(0.0)


@carried.number("M_c", "kPa", "Composite modulus", "Modulus komposit", equation(13), (LAYER,))
def m_comp(calc: Calculation) -> Expr:
    return traced(composite_modulus, calc[given.a_centre], calc[e_dm], calc[m_soil])


@carried.number(
    "ΔH_dm", "m", "Compression of the treated zone", "Kompresi zona yang diperbaiki", equation(14), (LAYER,), bare=True
)
def settlement_treated(calc: Calculation) -> Expr:
    if calc.number(LAYER):
        return either(calc, h_dm, given.thickness) * either(calc, q_vertical, q) / calc[m_comp]
    return total(calc[settlement_treated, sublayer.number] for sublayer in _treated_sublayers(calc))


@carried.number("W", "m", "Mean width of the embankment", "Lebar rata-rata timbunan", GEOMETRY)
def mean_width(calc: Calculation) -> Derivation | None:
    fill = calc[cross_section].weight_at(None)
    if not _treated_sublayers(calc) or not any(part.is_compressible for part in calc.peek(natural_parts)):
        return None
    note(calc, "floating")
    return Derivation(fill.area(fill.xs[0], fill.xs[-1]) / fill.ys.max(), _MEAN_WIDTH)


@carried.number(
    "S_b", "m", "Settlement below the tips", "Penurunan di bawah ujung kolom", clause("5.5"), (LAYER,), bare=True
)
def settlement_below(calc: Calculation) -> Expr | Derivation | None:
    if not _treated_sublayers(calc):
        return None
    parts = calc[natural_parts]
    if not calc.number(LAYER):
        numbers = dict.fromkeys(part.sublayer.number for part in parts if part.is_compressible)
        return total(calc[settlement_below, number] for number in numbers)
    rests_on(calc, q, mean_width)
    return by_layer(parts, calc.number(LAYER), stress_under(calc, None), _SPREAD)
