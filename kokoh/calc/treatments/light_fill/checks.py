"""The materials of a light fill must be plausible, and must carry what stands on them. `uplift` checks floating."""

from math import radians, tan
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import ZONE
from kokoh.calc.design import cite, design, parameter
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.model import CrossSection
from kokoh.calc.section.regions import Region, owners, weight_above
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate
from kokoh.calc.tracing.expression import Expr, largest, smallest
from kokoh.calc.tracing.values import Number, ValueGroup
from kokoh.calc.treatments.reinforcement.faces import Face, faces_of
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array
from kokoh.schemas.rows import column
from kokoh.schemas.shape import CLOSING, Span, overlap
from kokoh.schemas.text import Text

unit_weight = given.number("zone_unit_weight")
compressive_strength = given.number("zone_strength")

_POINTS_ACROSS = 401
"""The stress in a zone, and its cover, are looked at on this many verticals."""
_STRESS = Text(
    "σ is the most at the zone's base: the fill over it with the traffic, or the highest stage, and any other load",
    "σ adalah yang terbesar pada dasar zona: timbunan di atasnya beserta lalu lintas, atau tahap tertinggi, "
    "ditambah beban lain",
)

mortar = ValueGroup("foam mortar", given.has_zones)


@ValueGroup("lightest soil", given.has_embankment).number(
    "γ_min", "kN/m³", "Lightest soil in the fill", "Tanah timbunan yang paling ringan", RULING
)
def lightest_fill(calc: Calculation) -> Expr:
    """It is the lightest of the fill, its zones of soil, and the new fill of a replacement."""
    submitted = design(calc).section
    others = []
    if submitted.embankment:
        zones = enumerate(submitted.embankment.zones, 1)
        others = [calc[unit_weight, number] for number, zone in zones if zone.kind == "soil"]
    if submitted.replacement:
        others.append(calc[given.number("new_fill_unit_weight")])
    return smallest(calc[given.fill_unit_weight], *others)


@intermediate()
def _mortar_courses(calc: Calculation) -> dict[int, str]:
    """Return the course of each zone of foam mortar, by its number: `upper` directly under the pavement, or `lower`."""
    model = calc[cross_section]
    road_level = model.shape.lowest_ground + model.shape.finished_height
    zones = enumerate(model.embankment.zones, 1)
    tops = {number: zone.top for number, zone in zones if zone.kind == "foam_mortar"}
    courses = dict.fromkeys(tops, "lower")
    for number, top in tops.items():
        is_highest = top == max(tops.values())
        if is_highest and top >= road_level - parameter(calc, "under_pavement"):
            courses[number] = "upper"
    return courses


@mortar.flag("There is foam mortar", "Ada mortar busa")
def has_foam_mortar(calc: Calculation) -> bool:
    return bool(calc[_mortar_courses])


def _over_usual(calc: Calculation, value: Number, limit_name: str) -> list[Expr]:
    """Return a property of each zone of foam mortar over the usual limit for its course."""
    limits = parameter(calc, "foam_mortar")
    courses = calc[_mortar_courses]
    return [calc.at(ZONE, number)[value] / limits[course][limit_name] for number, course in courses.items()]


@mortar.number(
    "(γ/γ_max)", "", "Weight of the foam mortar over its usual most", "Berat mortar busa dibagi batas lazimnya"
)
def foam_weight_ratio(calc: Calculation) -> Derivation | None:
    ratios = _over_usual(calc, unit_weight, "unit_weight")
    if not ratios:
        return None
    return Derivation(largest(*ratios), source=cite(calc, "foam_mortar"))


@mortar.number("(q/q_min)", "", "Its strength over its usual least", "Kuat tekannya dibagi batas lazimnya")
def foam_strength_ratio(calc: Calculation) -> Derivation | None:
    ratios = _over_usual(calc, compressive_strength, "strength")
    if not ratios:
        return None
    return Derivation(smallest(*ratios), source=cite(calc, "foam_mortar"))


@intermediate()
def _blocks(calc: Calculation) -> dict[int, Region]:
    """Return the zones of foam mortar and EPS, by their numbers."""
    model = calc[cross_section]
    zones = enumerate(model.embankment.zones, 1)
    return {number: model.zones[number - 1] for number, zone in zones if zone.kind != "soil"}


@mortar.flag("There is foam mortar or EPS", "Ada mortar busa atau EPS")
def has_blocks(calc: Calculation) -> bool:
    return bool(calc[_blocks])


def _xs_across(zone: Region, span: Span) -> Array:
    """Return the x, within a span, at which the zone has some thickness."""
    start = max(zone.start, span[0])
    # The zone's very end already belongs to the soil beside it.
    end = min(zone.end - LENGTH_TOLERANCE, span[1])
    if end <= start:
        return np.empty(0)
    xs = np.linspace(start, end, _POINTS_ACROSS)
    return np.extract((zone.top - zone.bottom)(xs) > LENGTH_TOLERANCE, xs)


def _stress_at_base(model: CrossSection, zone: Region, height: float | None) -> float:
    """Return the greatest stress at the base of a zone, under the fill at that height, without traffic."""
    xs = _xs_across(zone, model.shape.extent(None, None))
    stresses = weight_above(list(model.fill_region(height)), xs, zone.bottom(xs)) + model.load_at(xs)
    return float(np.max(stresses, initial=0.0))


class _StressRow(NamedTuple):
    zone: Annotated[int, column(Text("Zone", "Zona"))]
    stress: Annotated[float, column("σ", "kPa")]
    strength: Annotated[float, column("q_u", "kPa")]
    ratio: Annotated[float, column("σ/q_u")]


blocks = ValueGroup("blocks", has_blocks)


def _stress_row(calc: Calculation, number: int) -> _StressRow:
    model, zone = calc[cross_section], calc[_blocks][number]
    in_service = _stress_at_base(model, zone, height=None) + calc[given.surcharge].value
    during_filling = _stress_at_base(model, zone, height=model.highest_stage.height)
    stress = max(in_service, during_filling)
    strength = calc[compressive_strength, number].value
    return _StressRow(zone=number, stress=stress, strength=strength, ratio=stress / strength)


@blocks.number(
    "(σ/q_u)", "", "Stress in the light fill over its strength", "Tegangan timbunan ringan dibagi kuat tekannya", RULING
)
def zone_stress_ratio(calc: Calculation) -> Derivation:
    rows = [_stress_row(calc, number) for number in calc[_blocks]]
    return Derivation(max(row.ratio for row in rows), _STRESS, Rows.of(_StressRow, rows))


@blocks.number("(σ/q_u)_E", "", "Stress in the EPS over its strength", "Tegangan EPS dibagi kuat tekannya", RULING)
def eps_stress_ratio(calc: Calculation) -> float:
    zones = calc[cross_section].embankment.zones
    rows = [_stress_row(calc, number) for number in calc[_blocks] if zones[number - 1].kind == "eps"]
    return max((row.ratio for row in rows), default=0.0)


def _facing_width(calc: Calculation, face: Face) -> float | None:
    """Return how far blocks reach behind a face, halfway up it, if they stand at the face and have soil behind them."""
    model, level = calc[cross_section], face.foot_level + face.height / 2
    distances = np.linspace(CLOSING, face.height, _POINTS_ACROSS)
    xs = face.x_at(level) + face.inward * distances
    # The fill is the first region, so a zone's place among them is its number.
    numbers = owners(list(model.fill_region(None)), xs, np.full_like(xs, level))
    is_soil = ~np.isin(numbers, list(calc[_blocks])) & (model.shape.top(xs) > level)
    if is_soil[0] or not is_soil.any():
        return None
    return round(float(distances[is_soil.argmax()]), 2)


@blocks.number("b_f", "m", "Width of blocks that hold up soil", "Lebar blok yang menahan tanah", RULING)
def facing_width(calc: Calculation) -> float | None:
    """It is given where a steep face with no wall is of blocks that are narrower than it is high."""
    model, limits = calc[cross_section], parameter(calc, "reinforced_wall")
    widths = []
    for face in faces_of(model.shape, tan(radians(limits["steepest_slope"]))):
        around = (face.foot_x - CLOSING, face.foot_x + CLOSING)
        is_walled = any(overlap(around, structure.body.span) > 0 for structure in model.structures)
        if face.height >= limits["least_height"] and not is_walled:
            widths.append(_facing_width(calc, face))
    return min(filter(None, widths), default=None)


@blocks.flag("Blocks at a steep face hold up soil", "Blok pada muka yang curam menahan tanah")
def has_block_facing(calc: Calculation) -> bool:
    return calc.has(facing_width)


@blocks.number("t_c", "m", "Least cover over EPS under the road", "Penutup tertipis di atas EPS di bawah jalan", RULING)
def eps_cover(calc: Calculation) -> float:
    """Where no EPS lies under the road, the whole height of the fill counts as cover."""
    model = calc[cross_section]
    covers: list[float] = []
    for number, zone in calc[_blocks].items():
        if model.embankment.zones[number - 1].kind != "eps":
            continue
        cover = model.shape.top - zone.top
        for road in model.road:
            covers.extend(cover(_xs_across(zone, road)))
    return round(float(min(covers, default=model.shape.finished_height)), 6)


@blocks.number("t_b", "m", "Greatest cover over the blocks", "Penutup tertebal di atas blok", RULING)
def block_cover(calc: Calculation) -> float | None:
    """It is given only for blocks that a deep surface is taken to crack. The crack runs through their cover too."""
    model = calc[cross_section]
    cracking = [zone for zone in model.zones if zone.cracks]
    if not cracking:
        return None
    xs = np.concatenate([_xs_across(zone, model.shape.extent(None, None)) for zone in cracking])
    tops = [np.where((xs >= zone.start) & (xs <= zone.end), zone.top(xs), -np.inf) for zone in cracking]
    return round(float(np.max(model.shape.top(xs) - np.max(tops, axis=0), initial=0.0)), 6)
