"""The treated ground has one composite shear strength in the walls, and another between them (5.6 a)."""

from collections.abc import Iterator
from dataclasses import replace

from kokoh.calc import given
from kokoh.calc.axes import LAYER
from kokoh.calc.design import note
from kokoh.calc.section.model import SectionLayer
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.section.regions import Material, Region
from kokoh.calc.sources import equation
from kokoh.calc.tracing.calculation import Calculation, is_absent
from kokoh.calc.tracing.expression import Expr, Operand, largest
from kokoh.calc.treatments.columns.material import f_v_slope, s_dm
from kokoh.calc.treatments.columns.treated import composite, reach, treated_layers, wall_layout, wall_spans
from kokoh.schemas.lines import Polyline

ISOLATED_COLUMN = 71.8
"""Eq. 16 credits a column that can bend with only this shear strength, in kPa."""


def _between_walls(a_centre: Expr, soil_strength: Operand) -> Expr:
    """Return the strength of the centre zone by Eq. 16, which is never less than that of the soil."""
    return largest(a_centre * ISOLATED_COLUMN + (1 - a_centre) * soil_strength, soil_strength)


@wall_layout.number(
    "s_dm,w", "kPa", "Strength of the wall zone", "Kuat geser komposit zona dinding geser", equation(15)
)
def s_wall(calc: Calculation) -> Expr:
    return calc[f_v_slope] * calc[given.a_wall] * calc[s_dm]


@composite.number(
    "s_c", "kPa", "Strength of the centre zone", "Kuat geser komposit zona tengah", equation(16), (LAYER,)
)
def s_centre(calc: Calculation) -> Expr | None:
    if all(layer.number != calc.number(LAYER) for layer in calc.peek(treated_layers)):
        return None
    if not calc.has(given.undrained_strength):
        note(calc, "drained_centre")
        return None
    return _between_walls(calc[given.a_centre], calc[given.undrained_strength])


def centre_cohesion(calc: Calculation, sublayer: Sublayer, depth: float) -> float:
    """Return the cohesion of the ground between the walls at one depth. A drained layer keeps its own."""
    cohesion = sublayer.cohesion(depth)
    if is_absent(calc.at(LAYER, sublayer.number), s_centre):
        return cohesion
    return _between_walls(calc[given.a_centre], cohesion).value


def column_regions(calc: Calculation) -> Iterator[Region]:
    """Yield the treated ground of each layer: its soil, the centre zone over that, and the walls over both."""
    treated = calc[reach]
    area_ratio = calc[given.a_centre].value
    for layer in calc[treated_layers]:
        soil = layer.material
        bottom = layer.base.upper(treated.tips)
        # Treated ground gains no strength by consolidation, so its soil is laid again as it was.
        yield Region(layer.top, bottom, soil, *treated.span)
        if not is_absent(calc.at(LAYER, layer.number), s_centre) and soil.cohesion < ISOLATED_COLUMN:
            strength = calc[s_centre, layer.number].value
            mixed = replace(soil, cohesion=strength, gradient=(1 - area_ratio) * soil.gradient)
            yield Region(layer.top, _bottom_of_weaker_soil(layer, bottom), mixed, *treated.span)
        for span in wall_spans(calc):
            yield Region(layer.top, bottom, Material(soil.unit_weight, cohesion=calc[s_wall].value), *span)


def _bottom_of_weaker_soil(layer: SectionLayer, bottom: Polyline) -> Polyline:
    """Return the line down to which the soil is weaker than an isolated column, and so is strengthened by it."""
    soil = layer.material
    as_strong = bottom
    if soil.gradient:
        as_strong = layer.datum - (ISOLATED_COLUMN - soil.cohesion) / soil.gradient
    return bottom.upper(as_strong)
