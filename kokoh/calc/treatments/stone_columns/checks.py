"""A stone column stands only as long as the soil around it confines it."""

from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import parameter
from kokoh.calc.mechanics.granular_columns import BULGING_FACTOR
from kokoh.calc.section.built import cross_section, has_preload
from kokoh.calc.section.dimensions import load_on_fill, q, q_highest_stage
from kokoh.calc.section.model import SectionLayer
from kokoh.calc.section.regions import Region, strengths
from kokoh.calc.settlement.schedule import built_stages
from kokoh.calc.sources import RULING, STATICS
from kokoh.calc.stability.gain import gain_span, gaining_regions
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate, rests_on
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, largest
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.stone_columns.cell import fine_layers, reach, stone, stone_equilibrium, stress_ratio
from kokoh.schemas.rows import column
from kokoh.schemas.text import Text

_VERTICALS, _DEPTHS = 3, 9
"""A layer's strength is looked at on this many verticals under the road, at this many depths on each."""
_JUST_INSIDE = 0.01
_WEAKEST = Text(
    "At the top of layer {n}, before any gain of strength", "Pada puncak lapisan {n}, sebelum kuat gesernya naik"
)
_BY_STAGE = Text(
    "The least of {factor}·s_u/σ_c, with σ_c = n·q/n_e. Each stage has the least s_u under the road on the day t on "
    "which it starts. The last row is the opened road",
    "Nilai terkecil dari {factor}·s_u/σ_c, dengan σ_c = n·q/n_e. Tiap tahap memakai s_u terkecil di bawah jalan pada "
    "hari t saat tahap itu dimulai. Baris terakhir adalah jalan yang sudah dibuka",
)

confinement = ValueGroup("stone confinement", stone.exists)


@confinement.flag("The stone columns pass through fine soil", "Kolom batu menembus tanah berbutir halus")
def stone_in_fine_soil(calc: Calculation) -> bool:
    return bool(calc[fine_layers])


@confinement.flag("The stone columns pass through peat", "Kolom batu menembus gambut")
def stone_in_peat(calc: Calculation) -> bool:
    """Organic soil that is more porous than any clay counts as peat, whatever it is called."""
    most_porous = parameter(calc, "most_of_a_soil")["clay"]["void_ratio"]
    soils = [layer.properties for layer in calc[fine_layers]]
    return any(soil.soil == "peat" or (soil.void_ratio or 0.0) > most_porous for soil in soils)


@confinement.number("s_u,c", "kPa", "Least strength around the columns", "Kuat geser terkecil di sekitar kolom", RULING)
def stone_soil_strength(calc: Calculation) -> Derivation | None:
    layers = calc[fine_layers]
    lacking = tuple(f"{layer.path}.undrained_strength" for layer in layers if not layer.is_undrained)
    if lacking:
        raise MissingError(Missing(lacking))
    if not layers:
        return None
    weakest = min(layers, key=lambda layer: layer.material.cohesion)
    return Derivation(weakest.material.cohesion, _WEAKEST.format(n=weakest.number))


@confinement.number("σ_c", "kPa", "Stress in a stone column", "Tegangan pada kolom batu", STATICS)
def stone_stress(calc: Calculation) -> Expr:
    load = calc[q]
    if calc[has_preload]:
        load = largest(load, calc[q_highest_stage])
    return calc[stress_ratio] * load / calc[stone_equilibrium]


class _StageRow(NamedTuple):
    day: Annotated[float, column("t", "days")]
    load: Annotated[float, column("q", "kPa")]
    stress: Annotated[float, column("σ_c", "kPa")]
    strength: Annotated[float, column("s_u", "kPa")]
    factor: Annotated[float, column("FS_bu")]


def _least_strength(calc: Calculation, layer: SectionLayer, gaining: list[Region]) -> float:
    """Return a layer's least strength around the columns under the road. One that lies elsewhere gains nothing."""
    road, columns = calc[cross_section].road, calc[reach]
    xs = np.linspace(road[0][0], road[-1][1], _VERTICALS).clip(*columns.span)
    top, bottom = layer.top(xs) - _JUST_INSIDE, np.maximum(layer.base(xs), columns.tips(xs)) + _JUST_INSIDE
    if not (top > bottom).all():
        return layer.material.cohesion
    ys = np.linspace(top, bottom, _DEPTHS)
    regions = [Region(layer.top, layer.base, layer.material), *gaining]
    cohesions, _ = strengths(regions, calc[gain_span], xs + 0 * ys, ys)
    return float(cohesions.min())


def _stage_row(calc: Calculation, day: float, load: float) -> _StageRow:
    gaining = gaining_regions(calc, day)
    strength = calc[stone_soil_strength].value
    if gaining:
        strength = min(_least_strength(calc, layer, gaining) for layer in calc[fine_layers])
    stress = calc[stress_ratio].value * load / calc[stone_equilibrium].value
    return _StageRow(day, load, stress, strength, BULGING_FACTOR * strength / stress)


@intermediate()
def _stage_rows(calc: Calculation) -> list[_StageRow]:
    model, stages = calc[cross_section], calc[built_stages]
    on_fill = calc[load_on_fill].value if calc.has(load_on_fill) else 0.0
    rows = [
        _stage_row(calc, stage.start, float(model.weight_at(stage.height).ys.max()) + stage.sunk_load + on_fill)
        for stage in stages
    ]
    return [*rows, _stage_row(calc, calc[given.construction_period].value, calc[q].value + stages[-1].sunk_load)]


@confinement.number("FS_bu", "", "Factor against bulging", "Faktor keamanan terhadap penggembungan", RULING)
def fs_bulging(calc: Calculation) -> Expr | Derivation:
    """The clay gains strength between stages. Where that cannot be computed, it is taken to gain none."""
    if not (calc[given.has_stages] and calc.has(stone_soil_strength) and calc.has(_stage_rows)):
        return BULGING_FACTOR * calc[stone_soil_strength] / calc[stone_stress]
    rests_on(calc, stone_soil_strength, stress_ratio, stone_equilibrium)
    rows = calc[_stage_rows]
    method = _BY_STAGE.format(factor=BULGING_FACTOR)
    return Derivation(min(row.factor for row in rows), method, Rows.of(_StageRow, rows))
