"""Whether light fill floats in a flood, and whether it carries what stands on it."""

from dataclasses import dataclass

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import ZONE
from kokoh.calc.design import cite, design, note, parameter
from kokoh.calc.section.built import cross_section, has_fill
from kokoh.calc.section.model import CrossSection
from kokoh.calc.section.regions import GAMMA_W, Region, weight_above
from kokoh.calc.settlement.opening import settlement_total
from kokoh.calc.sources import RULING, STATICS
from kokoh.calc.tracing.calculation import Calculation, Derivation, Heading, Rows, intermediate, is_absent
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, largest, smallest
from kokoh.calc.tracing.values import Number, ValueGroup
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array, Polyline
from kokoh.schemas.text import Text

unit_weight, compressive_strength = map(given.number, ("zone_unit_weight", "zone_strength"))
_UPLIFT = Text(
    "W/U for each light part: W is all the fill above its base y, from x_1 to x_2, and U = γ_w·A is the buoyancy of "
    "the area A of that fill which lies under the water once it has settled",
    "W/U untuk tiap bagian ringan: W adalah berat semua timbunan di atas dasarnya, y, dari x_1 sampai x_2, dan "
    "U = γ_w·A adalah gaya angkat pada luas A timbunan itu yang terendam setelah penurunan",
)
_STRESS = Text(
    "σ is the most at the zone's base: the fill over it with the traffic, or the highest stage, and any other load",
    "σ adalah yang terbesar pada dasar zona: timbunan di atasnya beserta lalu lintas, atau tahap tertinggi, "
    "ditambah beban lain",
)
_COLUMNS = (("y", "m"), ("x_1", "m"), ("x_2", "m"), ("W", "kN/m"), ("A", "m²"), ("U", "kN/m"), ("W/U", ""))

floating = ValueGroup("uplift", has_fill)
mortar = ValueGroup("foam mortar", given.has_zones)


@dataclass(frozen=True)
class _Light:
    base: Polyline
    start: float
    end: float
    unit_weight: float


@intermediate()
def _light_parts(calc: Calculation) -> list[_Light]:
    model, lightest = calc[cross_section], parameter(calc, "lightest_soil")
    found = []
    for one in (one for one in model.fill_region(None) if one.material.unit_weight < lightest):
        thickness = (one.top - one.bottom).between(*np.clip((one.start, one.end), *model.shape.extent(None, None)))
        # Soil holds down only what lies under it, so each piece is weighed alone.
        pieces = thickness.runs(thickness.ys[1:] + thickness.ys[:-1] > LENGTH_TOLERANCE)
        found += [_Light(one.bottom, start, end, one.material.unit_weight) for start, end in pieces]
    return found


@floating.flag("Some of the fill is light", "Sebagian timbunan berupa bahan ringan")
def has_light_fill(calc: Calculation) -> bool:
    return bool(calc[_light_parts])


def _uplift_row(model: CrossSection, part: _Light, water: Polyline) -> list[float]:
    top, weight = model.shape.top.upper(part.base), 0.0
    for region in model.fill_region(None):
        is_zone, start, end = np.isfinite(region.start), max(part.start, region.start), min(part.end, region.end)
        bottom = region.bottom.upper(part.base)
        area = (region.top.upper(bottom) - bottom).area(start, end) if end > start else 0.0
        weight += area * (region.material.unit_weight - is_zone * model.embankment.fill.unit_weight)
    wet = (water.upper(part.base).lower(top) - part.base).area(part.start, part.end)
    level = float(part.base.between(part.start, part.end).ys.min())
    return [
        level,
        part.start,
        part.end,
        weight,
        wet,
        GAMMA_W * wet,
        weight / (GAMMA_W * wet) if wet > LENGTH_TOLERANCE else np.inf,
    ]


@floating.number("FS_u", "", "Factor of safety against uplift", "Faktor keamanan terhadap gaya angkat", STATICS)
def fs_uplift(calc: Calculation) -> Derivation | None:
    if not (parts := calc[_light_parts]):
        return None
    model, has_flood = calc[cross_section], calc.has(given.flood_level)
    water = model.water.upper(Polyline.level(calc[given.flood_level].value)) if has_flood else model.water
    rows = [_uplift_row(model, one, water + calc[settlement_total].value) for one in parts]
    rows = [row for row in rows if np.isfinite(row[-1])]
    unknown = (f"{design(calc).path}.ground.flood_level",)
    needs_flood = not has_flood and any(one.unit_weight < GAMMA_W for one in parts)
    if needs_flood and min((row[-1] for row in rows), default=np.inf) >= 1:
        raise MissingError(Missing(unknown))
    note(calc, "uplift")
    return Derivation(min(row[-1] for row in rows), _UPLIFT, Rows(_COLUMNS, rows)) if rows else None


@floating.flag("The light fill stays above the water", "Timbunan ringan tetap berada di atas air")
def stays_dry(calc: Calculation) -> bool:
    return is_absent(calc, fs_uplift)


@ValueGroup("lightest soil", given.has_embankment).number(
    "γ_min", "kN/m³", "Lightest soil in the fill", "Tanah timbunan yang paling ringan", RULING
)
def lightest_fill(calc: Calculation) -> Expr:
    own = design(calc).section
    zones = enumerate(own.embankment.zones if own.embankment else (), 1)
    soils = [calc[unit_weight, number] for number, one in zones if one.kind == "soil"]
    placed = [calc[given.number("new_fill_unit_weight")]] if own.replacement else []
    return smallest(calc[given.fill_unit_weight], *soils, *placed)


@intermediate()
def _mortars(calc: Calculation) -> dict[int, str]:
    """Each zone of foam mortar by its number: whether it lies directly under the pavement, or lower."""
    model = calc[cross_section]
    road = model.shape.lowest_ground + model.shape.finished_height
    zones = {number: one.top for number, one in enumerate(model.embankment.zones, 1) if one.kind == "foam_mortar"}
    return {
        n: "upper" if top == max(zones.values()) >= road - parameter(calc, "under_pavement") else "lower"
        for n, top in zones.items()
    }


@mortar.flag("There is foam mortar", "Ada mortar busa")
def has_foam_mortar(calc: Calculation) -> bool:
    return bool(calc[_mortars])


def _over_usual(calc: Calculation, value: Number, key: str) -> list[Expr]:
    usual = parameter(calc, "foam_mortar")
    return [calc.at(ZONE, number)[value] / usual[place][key] for number, place in calc[_mortars].items()]


@mortar.number(
    "(γ/γ_max)", "", "Weight of the foam mortar over its usual most", "Berat mortar busa dibagi batas lazimnya"
)
def foam_weight_ratio(calc: Calculation) -> Derivation | None:
    ratios = _over_usual(calc, unit_weight, "unit_weight")
    return Derivation(largest(*ratios), source=cite(calc, "foam_mortar")) if ratios else None


@mortar.number("(q/q_min)", "", "Its strength over its usual least", "Kuat tekannya dibagi batas lazimnya")
def foam_strength_ratio(calc: Calculation) -> Derivation | None:
    ratios = _over_usual(calc, compressive_strength, "strength")
    return Derivation(smallest(*ratios), source=cite(calc, "foam_mortar")) if ratios else None


@intermediate()
def _blocks(calc: Calculation) -> dict[int, Region]:
    """The zones of foam mortar and EPS, by their numbers."""
    model = calc[cross_section]
    return {n + 1: model.zones[n] for n, one in enumerate(model.embankment.zones) if one.kind != "soil"}


@mortar.flag("There is foam mortar or EPS", "Ada mortar busa atau EPS")
def has_blocks(calc: Calculation) -> bool:
    return bool(calc[_blocks])


def _across(zone: Region, span: tuple[float, float]) -> Array:
    """Its very end already belongs to the soil beside it."""
    xs = np.linspace(max(zone.start, span[0]), min(zone.end - LENGTH_TOLERANCE, span[1]), 401)
    return np.extract(((zone.top - zone.bottom)(xs) > LENGTH_TOLERANCE) & (xs[-1] > xs[0]), xs)


blocks = ValueGroup("blocks", has_blocks)


@blocks.number(
    "(σ/q_u)", "", "Stress in the light fill over its strength", "Tegangan timbunan ringan dibagi kuat tekannya", RULING
)
def zone_stress_ratio(calc: Calculation) -> Derivation:
    model, rows = calc[cross_section], []
    for number, zone in calc[_blocks].items():
        xs = _across(zone, model.shape.extent(None, None))
        above = (
            np.max(weight_above(list(model.fill_region(height)), xs, zone.bottom(xs)) + model.load_at(xs), initial=0.0)
            + traffic
            for height, traffic in ((None, calc[given.surcharge].value), (model.highest_stage.height, 0.0))
        )
        rows.append(
            [
                number,
                stress := float(max(above)),
                strength := calc[compressive_strength, number].value,
                stress / strength,
            ]
        )
    columns: list[Heading] = [(Text("Zone", "Zona"), ""), ("σ", "kPa"), ("q_u", "kPa"), ("σ/q_u", "")]
    return Derivation(max(row[-1] for row in rows), _STRESS, Rows(columns, rows))


@blocks.number("t_c", "m", "Least cover over EPS under the road", "Penutup tertipis di atas EPS di bawah jalan", RULING)
def eps_cover(calc: Calculation) -> float:
    """With no EPS there, all of the fill."""
    model = calc[cross_section]
    zones = (zone for number, zone in calc[_blocks].items() if model.embankment.zones[number - 1].kind == "eps")
    covers = (
        cover for zone in zones for road in model.road for cover in (model.shape.top - zone.top)(_across(zone, road))
    )
    return round(float(min(covers, default=model.shape.finished_height)), 6)
