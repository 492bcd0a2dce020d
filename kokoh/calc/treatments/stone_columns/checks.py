"""A stone column stands only as long as the soil around it confines it."""

from kokoh.calc.mechanics.granular_columns import BULGING_FACTOR
from kokoh.calc.section.built import has_preload
from kokoh.calc.section.dimensions import q, q_highest_stage
from kokoh.calc.sources import RULING, STATICS
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, largest
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.stone_columns.cell import fine_layers, stone, stone_equilibrium, stress_ratio
from kokoh.schemas.text import Text

_WEAKEST = Text(
    "At the top of layer {n}, before any gain of strength", "Pada puncak lapisan {n}, sebelum kuat gesernya naik"
)

confinement = ValueGroup("stone confinement", stone.exists)


@confinement.flag("The stone columns pass through fine soil", "Kolom batu menembus tanah berbutir halus")
def stone_in_fine_soil(calc: Calculation) -> bool:
    return bool(calc[fine_layers])


@confinement.flag("The stone columns pass through peat", "Kolom batu menembus gambut")
def stone_in_peat(calc: Calculation) -> bool:
    return any(layer.properties.soil == "peat" for layer in calc[fine_layers])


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


@confinement.number("FS_bu", "", "Factor against bulging", "Faktor keamanan terhadap penggembungan", RULING)
def fs_bulging(calc: Calculation) -> Expr:
    return BULGING_FACTOR * calc[stone_soil_strength] / calc[stone_stress]
