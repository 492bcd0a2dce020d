"""Checks that the soft soil bears the whole base of the fill (02/P/BM/2024, 5.1 c 7)."""

from dataclasses import dataclass
from itertools import product
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc.design import note, parameter
from kokoh.calc.mechanics.bearing import thin_layer_factor
from kokoh.calc.section.built import cross_section, has_fill
from kokoh.calc.section.dimensions import base_width
from kokoh.calc.section.regions import strengths
from kokoh.calc.section.treated import composites, load_transfers
from kokoh.calc.sources import GEOMETRY, RULING
from kokoh.calc.stability.slopes import in_service
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate, rests_on
from kokoh.calc.tracing.expression import Expr, MissingError, traced
from kokoh.calc.tracing.values import ABSENT, ValueGroup
from kokoh.schemas.lines import Array
from kokoh.schemas.rows import LayerNumber, column
from kokoh.schemas.text import Text

_VERTICALS = 24
_POINTS_DOWN = 12
"""The strength is averaged over this many points on each vertical."""
_LEAST_THICKNESS = 0.01
"""Soft soil thinner than this many metres is only the rounding of a line."""
_THICKEST = Text(
    "Of the soil under {firm} kPa, where it is thickest", "Tanah di bawah {firm} kPa, di tempat yang paling tebal"
)
_MEAN = Text(
    "The mean over the soft soil under the base, with what it has gained by opening day",
    "Rata-rata pada tanah lunak di bawah dasar timbunan, termasuk kenaikannya sampai jalan dibuka",
)
_INCLUSIONS = Text(
    "The mean of {factor}·s_u·a over the soft soil. The soil's own mean strength counts only on the share 1 − a",
    "Rata-rata {factor}·s_u·a pada tanah lunak. Kuat geser rata-rata tanahnya sendiri hanya dihitung pada bagian 1 − a",
)
_WHOLE_LOAD = Text(
    "The fill, the traffic and the other loads on it", "Timbunan, lalu lintas, dan beban lain di atasnya"
)

bearing = ValueGroup("bearing", has_fill)


@dataclass(frozen=True)
class _SoftLayer:
    """The soft part of one layer, on verticals across the base."""

    number: int
    x: Array
    top: Array
    thickness: Array

    @property
    def points(self) -> tuple[Array, Array]:
        """These are the x and y of a grid in it, with a column for each vertical."""
        y = self.top - self.thickness * (np.arange(_POINTS_DOWN)[:, None] + 0.5) / _POINTS_DOWN
        return self.x + np.zeros_like(y), y


class _StrengthRow(NamedTuple):
    layer: LayerNumber
    mean_thickness: Annotated[float, column("h", "m")]
    mean_strength: Annotated[float, column("s_u", "kPa")]


@intermediate()
def _soft_layers(calc: Calculation) -> list[_SoftLayer]:
    """Each undrained layer counts down to the level at which it turns firm."""
    model = calc[cross_section]
    firm = parameter(calc, "firm_strength")
    start, end = model.shape.extent(None, None)
    x = start + (end - start) * (np.arange(_VERTICALS) + 0.5) / _VERTICALS
    soft_layers = []
    for layer in model.layers:
        strength = layer.properties.undrained_strength
        if not strength or strength >= firm:
            continue
        # A layer with no gradient turns firm only far below its base.
        firm_level = layer.datum(x) - (firm - layer.material.cohesion) / (layer.material.gradient or 1e-9)
        thickness = np.maximum(layer.top(x) - np.maximum(layer.base(x), firm_level), 0.0)
        if thickness.max() > _LEAST_THICKNESS:
            soft_layers.append(_SoftLayer(layer.number, x, layer.top(x), thickness))
    if not soft_layers or calc.peek(load_transfers):
        raise MissingError(ABSENT)
    return soft_layers


@bearing.flag("The fill stands on soft soil with no columns", "Timbunan berdiri di atas tanah lunak tanpa kolom")
def bears_on_soft_soil(calc: Calculation) -> bool:
    return calc.has(_soft_layers)


@bearing.number("D_s", "m", "Soft soil under the base", "Tebal tanah lunak di bawah dasar", GEOMETRY)
def bearing_depth(calc: Calculation) -> Derivation:
    thickness = np.sum([layer.thickness for layer in calc[_soft_layers]], axis=0)
    return Derivation(round(float(thickness.max()), 6), _THICKEST.format(firm=parameter(calc, "firm_strength")))


@bearing.number("s_u,b", "kPa", "Mean strength under the base", "Kuat geser rata-rata di bawah dasar", RULING)
def bearing_strength(calc: Calculation) -> Derivation:
    soft_layers = calc[_soft_layers]
    slope = calc[in_service]
    rows = []
    for layer in soft_layers:
        cohesion, _ = strengths(slope.soils, slope.gain_span, *layer.points)
        strength = np.average(cohesion.mean(axis=0), weights=layer.thickness)
        rows.append(_StrengthRow(layer.number, layer.thickness.mean(), strength))
    mean = np.average([row.mean_strength for row in rows], weights=[row.mean_thickness for row in rows])
    return Derivation(float(mean), _MEAN, Rows.of(_StrengthRow, rows))


@bearing.number("q_i", "kPa", "Bearing that inclusions add", "Tambahan daya dukung dari kolom", RULING)
def bearing_of_inclusions(calc: Calculation) -> Derivation | None:
    soft_layers = calc[_soft_layers]
    if not calc.peek(composites):
        return None
    slope = calc[in_service]
    summed = 0.0
    for layer, composite in product(soft_layers, calc[composites]):
        of_the_mix, _ = strengths(slope.soils, slope.gain_span, *layer.points)
        of_the_soil = composite.holds(*layer.points) * of_the_mix / (1 - composite.share)
        summed += composite.bearing_factor * composite.share * float(of_the_soil.mean(axis=0) @ layer.thickness)
    method = _INCLUSIONS.format(factor=calc[composites][0].bearing_factor)
    return Derivation(summed / sum(float(layer.thickness.sum()) for layer in soft_layers), method)


@bearing.number("Q", "kN/m", "Load on the base", "Beban pada dasar timbunan", GEOMETRY)
def base_load(calc: Calculation) -> Derivation:
    rests_on(calc, _soft_layers)
    model = calc[cross_section]
    start, end = model.shape.extent(None, None)
    surface_loads = sum(
        load.pressure * max(min(load.end, end) - max(load.start, start), 0) for load in (*model.traffic, *model.loads)
    )
    fill = model.weight_at(None).area(start, end)
    replaced_ground = max(model.excavation_weight.area(start, end), 0.0)
    return Derivation(fill + replaced_ground + surface_loads, _WHOLE_LOAD)


@bearing.number("N_c", "", "Bearing factor of a thin layer", "Faktor daya dukung lapisan tipis", RULING)
def base_bearing_factor(calc: Calculation) -> Expr:
    return traced(thin_layer_factor, calc[base_width], calc[bearing_depth])


@bearing.number("q_ult", "kPa", "Ultimate bearing capacity", "Daya dukung ultimit", RULING)
def bearing_ultimate(calc: Calculation) -> Expr:
    capacity = calc[base_bearing_factor] * calc[bearing_strength]
    if calc.has(bearing_of_inclusions):
        capacity += calc[bearing_of_inclusions]
    return capacity


@bearing.number("FS_b", "", "Factor of safety in bearing", "Faktor keamanan daya dukung", RULING)
def fs_bearing(calc: Calculation) -> Expr:
    note(calc, "bearing")
    return calc[bearing_ultimate] / (calc[base_load] / calc[base_width])
