"""The figures of the fill that formulas and rules name, however the section was given."""

import numpy as np

from kokoh.calc import given
from kokoh.calc.inputs import default_of, section
from kokoh.calc.section.built import cross_section, earthwork, filling, has_fill, has_preload
from kokoh.calc.sources import GEOMETRY, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, either
from kokoh.calc.tracing.expression import Expr
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import LENGTH_TOLERANCE
from kokoh.schemas.text import Text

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


def _thickest(calc: Calculation) -> Derivation:
    fill = calc[earthwork].fill
    return Derivation(round(fill.ys.max(), 9), _THICKEST.format(x=round(float(fill.xs[fill.ys.round(6).argmax()]), 3)))


@default_of(given.height, GEOMETRY)
def _height_of_an_outline(calc: Calculation) -> Derivation:
    return _thickest(calc)


@dimensions.number("H_max", "m", "Greatest height of fill", "Tinggi timbunan terbesar", GEOMETRY)
def greatest_height(calc: Calculation) -> Derivation | None:
    return _thickest(calc) if calc[earthwork].fill.ys.max() > calc[given.height].value + LENGTH_TOLERANCE else None


def fill_height(calc: Calculation) -> Expr:
    """The greatest. On sloping ground that is more than the height at the centreline."""
    return either(calc, greatest_height, given.height)


@dimensions.number("p_f", "kPa", "Other loads on the fill", "Beban lain pada timbunan", equation(5))
def load_on_fill(calc: Calculation) -> Derivation | None:
    if not calc[section].loads:
        return None
    model = calc[cross_section]
    fill, loads, (start, end) = model.weight_at(None), model.loads, model.shape.toes or (0.0, 0.0)
    edges = [x + way for load in loads for x, way in ((load.start, 1e-3), (load.end, -1e-3))]
    xs = np.array([x for x in (*fill.xs, *edges) if start <= x <= end])
    weight = fill(xs)
    added = (weight + model.load_at(xs)).max() - weight.max()
    return Derivation(round(added, 3), _RAISES) if added > 1e-3 else None


def _heaviest(calc: Calculation, height: float | None) -> Derivation:
    model = calc[cross_section]
    weight = model.weight_at(height)
    x = float(np.median(weight.xs[weight.ys > weight.ys.max() - LENGTH_TOLERANCE][:2]))
    fill, *zones = model.fill_region(height)
    parts = [(one.material.unit_weight, (one.top - one.bottom)(x) * (one.start <= x <= one.end)) for one in zones]
    parts.append((fill.material.unit_weight, model.fill_at(height)(x) - sum(thickness for _, thickness in parts)))
    table = Rows([("γ", "kN/m³"), ("h", "m")], [part for part in parts if part[1] > LENGTH_TOLERANCE])
    return Derivation(round(weight.ys.max(), 9), _HEAVIEST.format(x=x), table)


@dimensions.number("Σγh", "kPa", "Greatest pressure of the fill", "Tekanan timbunan terbesar", GEOMETRY)
def fill_pressure(calc: Calculation) -> Derivation | None:
    return _heaviest(calc, None) if calc[cross_section].zones else None


@dimensions.number("q", "kPa", "Load of fill and traffic", "Beban timbunan dan lalu lintas", equation(5))
def q(calc: Calculation) -> Expr:
    weight = calc[fill_pressure] if calc.has(fill_pressure) else calc[given.fill_unit_weight] * fill_height(calc)
    load = weight + calc[given.surcharge]
    return load + calc[load_on_fill] if calc.has(load_on_fill) else load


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
    weight = float(model.weight_at(model.highest_stage.height).ys.max())
    load = Expr(round(weight, 6)) if model.zones else calc[given.fill_unit_weight] * calc[highest_stage]
    return load + calc[load_on_fill] if calc.has(load_on_fill) else load


@dimensions.number("W_s", "m", "Width of one slope", "Lebar satu lereng", GEOMETRY)
def slope_width(calc: Calculation) -> Derivation:
    shape = calc[earthwork]
    (left, right), (start, end) = shape.toes or shape.crest, shape.crest
    return Derivation(round(max(start - left, right - end, 0.0), 9), _WIDER_SLOPE)


@dimensions.number("W_t", "m", "Width from toe to toe", "Lebar dasar timbunan", GEOMETRY)
def base_width(calc: Calculation) -> Derivation:
    start, end = calc[earthwork].toes or (0.0, 0.0)
    return Derivation(round(end - start, 9), _TOE_TO_TOE.format(start=round(start, 3), end=round(end, 3)))


@filling.flag("A layer's base is nowhere below its top", "Ada lapisan yang dasarnya tidak pernah di bawah puncaknya")
def has_absent_layer(calc: Calculation) -> Derivation:
    model = calc[cross_section].natural
    absent = [
        bed
        for bed, base in zip(model.layers, model.bases, strict=True)
        if (bed.datum - base).ys.max() < LENGTH_TOLERANCE
    ]
    numbers = ", ".join(str(bed.number) for bed in absent)
    return Derivation(bool(absent), Text(numbers, numbers))


@unusual.number("h_w", "m", "Depth of standing water", "Kedalaman genangan", GEOMETRY)
def standing_water(calc: Calculation) -> float:
    model = calc[cross_section]
    return max(round(float((model.water - model.shape.top).ys.max()), 6), 0.0)


@unusual.number(
    "Δy_w", "m", "Rise of the water table, read as a level", "Naiknya muka air bila dibaca sebagai elevasi", GEOMETRY
)
def water_level_rise(calc: Calculation) -> float | None:
    model, ground = calc[cross_section], calc[section].ground
    if not ground.surface or isinstance(ground.water_table, tuple):
        return None
    return max(round(ground.water_table - float(model.water.ys.min()), 6), 0.0)


@ValueGroup("unusual", given.has_embankment).number(
    "W_0", "m", "Flat top that the road leaves free", "Lebar puncak datar di luar jalan", GEOMETRY
)
def road_shortfall(calc: Calculation) -> float:
    model = calc[cross_section]
    pairs = ((crest, road) for crest in model.shape.crests for road in model.road)
    covered = sum(max(min(crest[1], road[1]) - max(crest[0], road[0]), 0.0) for crest, road in pairs)
    return round(sum(end - start for start, end in model.shape.crests) - covered, 6)


@unusual.number("p_0", "kPa", "Greatest load away from the crest", "Beban terbesar di luar puncak", GEOMETRY)
def load_off_crest(calc: Calculation) -> float:
    model = calc[cross_section]
    start, end = model.shape.crest if model.shape.toes else (0.0, 0.0)
    return max(
        (
            one.pressure
            for one in model.loads
            if one.start < start - LENGTH_TOLERANCE or one.end > end + LENGTH_TOLERANCE
        ),
        default=0.0,
    )


@ValueGroup("unusual", given.has_flood).number("h_f", "m", "Height of the flood", "Tinggi banjir", GEOMETRY)
def flood_height(calc: Calculation) -> Expr:
    """Above the lowest ground."""
    return calc[given.flood_level] - round(float(calc[earthwork].ground.ys.min()), 6)
