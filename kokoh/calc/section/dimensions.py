"""Measures the fill for the formulas and the rules, however the section was given."""

from itertools import product
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import parameter
from kokoh.calc.inputs import default_of, section
from kokoh.calc.section.built import cross_section, earthwork, filling, has_fill, has_preload
from kokoh.calc.section.model import CrossSection
from kokoh.calc.sources import GEOMETRY, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, either
from kokoh.calc.tracing.expression import Expr
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import LENGTH_TOLERANCE, Polyline, zeros_of
from kokoh.schemas.rows import column
from kokoh.schemas.shape import Span
from kokoh.schemas.text import Text

_INSIDE_EDGE = 1e-3
"""A load is sampled this many metres inside each of its edges."""
_LEAST_PRESSURE = 1e-3
_THICKEST = Text("Where the fill is thickest, at x = {x} m", "Pada timbunan yang paling tebal, di x = {x} m")
_WIDER_SLOPE = Text(
    "From a toe to the crest, on the wider side", "Dari kaki ke tepi puncak, pada sisi yang lebih lebar"
)
_TOE_TO_TOE = Text("From x = {start} to {end} m", "Dari x = {start} sampai {end} m")
_HEAVIEST = Text("The sum of γ·h at x = {x} m", "Jumlah γ·h pada x = {x} m")
_NO_TRAFFIC = Text("It carries no traffic", "Tanpa beban lalu lintas")
_RAISES = Text(
    "By which the other loads raise the greatest pressure under the fill",
    "Kenaikan tekanan terbesar di bawah timbunan akibat beban lain",
)

unusual = ValueGroup("unusual")
dimensions = ValueGroup("dimensions", has_fill)


class _FillRow(NamedTuple):
    unit_weight: Annotated[float, column("γ", "kN/m³")]
    thickness: Annotated[float, column("h", "m")]


def _thickest(calc: Calculation) -> Derivation:
    fill = calc[earthwork].fill
    x = float(fill.xs[fill.ys.round(6).argmax()])
    return Derivation(round(fill.ys.max(), 9), _THICKEST.format(x=round(x, 3)))


@default_of(given.height, GEOMETRY)
def _height_of_an_outline(calc: Calculation) -> Derivation:
    return _thickest(calc)


@dimensions.number("H_max", "m", "Greatest height of fill", "Tinggi timbunan terbesar", GEOMETRY)
def greatest_height(calc: Calculation) -> Derivation | None:
    if calc[earthwork].fill.ys.max() > calc[given.height].value + LENGTH_TOLERANCE:
        return _thickest(calc)
    return None


def fill_height(calc: Calculation) -> Expr:
    """Return the greatest height of the fill. On sloping ground that is more than the height at the centreline."""
    return either(calc, greatest_height, given.height)


@dimensions.number("p_f", "kPa", "Other loads on the fill", "Beban lain pada timbunan", equation(5))
def load_on_fill(calc: Calculation) -> Derivation | None:
    if not calc[cross_section].loads:
        return None
    model = calc[cross_section]
    weight = model.weight_at(None)
    candidates = list(weight.xs)
    for load in model.loads:
        candidates += [load.start + _INSIDE_EDGE, load.end - _INSIDE_EDGE]
    left_toe, right_toe = model.shape.toes or (0.0, 0.0)
    xs = np.array([x for x in candidates if left_toe <= x <= right_toe])
    added = (weight(xs) + model.load_at(xs)).max() - weight(xs).max()
    if added <= _LEAST_PRESSURE:
        return None
    return Derivation(round(added, 3), _RAISES)


def _with_other_loads(calc: Calculation, load: Expr) -> Expr:
    if calc.has(load_on_fill):
        return load + calc[load_on_fill]
    return load


def _materials_at(model: CrossSection, x: float) -> list[_FillRow]:
    """Return the zones of the finished fill on one vertical, and then the ordinary fill."""
    fill, *zones = model.fill_region(None)
    rows = []
    for zone in zones:
        if zone.start <= x <= zone.end:
            rows.append(_FillRow(zone.material.unit_weight, (zone.top - zone.bottom)(x)))
    rows.append(_FillRow(fill.material.unit_weight, model.fill_at(None)(x) - sum(row.thickness for row in rows)))
    return [row for row in rows if row.thickness > LENGTH_TOLERANCE]


@dimensions.number("Σγh", "kPa", "Greatest pressure of the fill", "Tekanan timbunan terbesar", GEOMETRY)
def fill_pressure(calc: Calculation) -> Derivation | None:
    """It is given only where the fill has zones of other materials."""
    model = calc[cross_section]
    if not model.zones:
        return None
    weight = model.weight_at(None)
    heaviest_xs = weight.xs[weight.ys > weight.ys.max() - LENGTH_TOLERANCE]
    x = float(np.median(heaviest_xs[:2]))
    return Derivation(round(weight.ys.max(), 9), _HEAVIEST.format(x=x), Rows.of(_FillRow, _materials_at(model, x)))


@dimensions.number("q", "kPa", "Load of fill and traffic", "Beban timbunan dan lalu lintas", equation(5))
def q(calc: Calculation) -> Expr:
    if calc.has(fill_pressure):
        weight = calc[fill_pressure]
    else:
        weight = calc[given.fill_unit_weight] * fill_height(calc)
    return _with_other_loads(calc, weight + calc[given.surcharge])


@ValueGroup("dimensions", has_preload).number(
    "H_t", "m", "Greatest thickness of the highest stage", "Tebal terbesar tahap tertinggi", GEOMETRY
)
def highest_stage(calc: Calculation) -> Derivation:
    model = calc[cross_section]
    return Derivation(round(model.fill_at(model.highest_stage.height).ys.max(), 9), _NO_TRAFFIC)


@ValueGroup("dimensions", has_preload).number(
    "q_t", "kPa", "Load of the highest stage", "Beban tahap tertinggi", equation(5)
)
def q_highest_stage(calc: Calculation) -> Expr:
    model = calc[cross_section]
    greatest_pressure = float(model.weight_at(model.highest_stage.height).ys.max())
    if model.zones:
        weight = Expr(round(greatest_pressure, 6))
    else:
        weight = calc[given.fill_unit_weight] * calc[highest_stage]
    return _with_other_loads(calc, weight)


@dimensions.number("W_s", "m", "Width of one slope", "Lebar satu lereng", GEOMETRY)
def slope_width(calc: Calculation) -> Derivation:
    shape = calc[earthwork]
    left_toe, right_toe = shape.toes or shape.crest
    crest_start, crest_end = shape.crest
    return Derivation(round(max(crest_start - left_toe, right_toe - crest_end, 0.0), 9), _WIDER_SLOPE)


@dimensions.number("W_t", "m", "Width from toe to toe", "Lebar dasar timbunan", GEOMETRY)
def base_width(calc: Calculation) -> Derivation:
    start, end = calc[earthwork].toes or (0.0, 0.0)
    return Derivation(round(end - start, 9), _TOE_TO_TOE.format(start=round(start, 3), end=round(end, 3)))


@filling.flag("A layer's base is nowhere below its top", "Ada lapisan yang dasarnya tidak pernah di bawah puncaknya")
def has_absent_layer(calc: Calculation) -> Derivation:
    model = calc[cross_section].natural
    numbers = []
    for layer, base in zip(model.layers, model.bases, strict=True):
        if (layer.datum - base).ys.max() < LENGTH_TOLERANCE:
            numbers.append(str(layer.number))
    listed = ", ".join(numbers)
    return Derivation(bool(numbers), Text(listed, listed))


@unusual.number("h_w", "m", "Depth of standing water", "Kedalaman genangan", GEOMETRY)
def standing_water(calc: Calculation) -> float:
    model = calc[cross_section]
    return max(round(float((model.water - model.shape.top).ys.max()), 6), 0.0)


@unusual.number(
    "Δy_w", "m", "Rise of the water table, read as a level", "Naiknya muka air bila dibaca sebagai elevasi", GEOMETRY
)
def water_level_rise(calc: Calculation) -> float | None:
    """Nobody means a level that would drown the road."""
    model = calc[cross_section]
    ground = calc[section].ground
    if not ground.surface or isinstance(ground.water_table, tuple):
        return None
    if model.road and ground.water_table > max(model.shape.top.between(*span).ys.max() for span in model.road):
        return None
    return max(round(ground.water_table - float(model.water.ys.min()), 6), 0.0)


@ValueGroup("unusual", given.has_embankment).number(
    "W_0", "m", "Flat top that the road leaves free", "Lebar puncak datar di luar jalan", GEOMETRY
)
def road_shortfall(calc: Calculation) -> float:
    model = calc[cross_section]
    covered = sum(
        max(min(crest_end, road_end) - max(crest_start, road_start), 0.0)
        for (crest_start, crest_end), (road_start, road_end) in product(model.shape.crests, model.road)
    )
    return round(sum(end - start for start, end in model.shape.crests) - covered, 6)


@unusual.number("p_0", "kPa", "Greatest load away from the crest", "Beban terbesar di luar puncak", GEOMETRY)
def load_off_crest(calc: Calculation) -> float:
    model = calc[cross_section]
    start, end = model.shape.crest if model.shape.toes else (0.0, 0.0)
    off_crest = [
        load for load in model.loads if load.start < start - LENGTH_TOLERANCE or load.end > end + LENGTH_TOLERANCE
    ]
    return max((load.pressure for load in off_crest), default=0.0)


@ValueGroup("unusual", given.has_flood).number("h_f", "m", "Height of the flood", "Tinggi banjir", GEOMETRY)
def flood_height(calc: Calculation) -> Expr:
    """It is measured from the lowest ground."""
    return calc[given.flood_level] - round(float(calc[earthwork].ground.ys.min()), 6)


def spans_under_road(calc: Calculation, span: Span) -> list[Span]:
    """Return the parts of the road that lie over a span, or the crest where none does.

    A widening's road may run on over the old one, where the new fill thins to nothing. Only where the fill has at least
    a share of its greatest thickness under the road does it count.
    """
    model = calc[cross_section]
    start, end = span
    road = [(max(left, start), min(right, end)) for left, right in model.road if left < end and right > start]
    spans = []
    for part in road or [model.shape.crest]:
        fill = model.shape.fill.between(*part)
        least = parameter(calc, "platform")["wedge"] * float(fill.ys.max())
        spans.append(part if fill.ys.min() >= least else _where_at_least(fill, least))
    return spans


def _where_at_least(line: Polyline, least: float) -> Span:
    xs = np.concatenate([line.xs[line.ys >= least], zeros_of(line.xs, line.ys - least)])
    return float(xs.min()), float(xs.max())


def cover_over(calc: Calculation, span: Span) -> float:
    """Return the least thickness of fill over a span, under the road."""
    fill = calc[cross_section].shape.fill
    return round(min(float(fill.between(*part).ys.min()) for part in spans_under_road(calc, span)), 9)
