"""Shear strength of the treated ground (5.6 a)."""

from collections.abc import Iterator
from dataclasses import replace

from kokoh.calc import given
from kokoh.calc.axes import LAYER
from kokoh.calc.design import note
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.section.regions import Material, Region
from kokoh.calc.sources import equation
from kokoh.calc.tracing.calculation import Calculation, is_absent
from kokoh.calc.tracing.expression import Expr, Operand, largest
from kokoh.calc.treatments.columns.material import f_v_slope, s_dm
from kokoh.calc.treatments.columns.treated import composite, reach, treated_beds, wall_layout
from kokoh.schemas.shape import Span

ISOLATED_COLUMN = 71.8
"""kPa: all that Eq. 16 credits to a column that can bend."""


def _between_walls(a_centre: Expr, soil: Operand) -> Expr:
    return largest(a_centre * ISOLATED_COLUMN + (1 - a_centre) * soil, soil)


@wall_layout.number(
    "s_dm,w", "kPa", "Strength of the wall zone", "Kuat geser komposit zona dinding geser", equation(15)
)
def s_wall(calc: Calculation) -> Expr:
    return calc[f_v_slope] * calc[given.a_wall] * calc[s_dm]


@composite.number(
    "s_c", "kPa", "Strength of the centre zone", "Kuat geser komposit zona tengah", equation(16), (LAYER,)
)
def s_centre(calc: Calculation) -> Expr | None:
    if all(bed.number != calc.number(LAYER) for bed in calc.peek(treated_beds)):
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


def wall_spans(calc: Calculation) -> list[Span]:
    if not calc[given.has_walls]:
        return []
    (start, end), width = calc[reach].span, calc[given.wall_width].value
    return [(start, start + width), (end - width, end)]


def column_regions(calc: Calculation) -> Iterator[Region]:
    """Treated ground gains no strength by consolidation."""
    zone, share = calc[reach], calc[given.a_centre].value
    for bed in calc[treated_beds]:
        soil, bottom = bed.material, bed.base.upper(zone.tips)
        yield Region(bed.top, bottom, soil, *zone.span)
        if not is_absent(calc.at(LAYER, bed.number), s_centre) and soil.cohesion < ISOLATED_COLUMN:
            mixed = replace(soil, cohesion=calc[s_centre, bed.number].value, gradient=(1 - share) * soil.gradient)
            weaker = bed.datum - (ISOLATED_COLUMN - soil.cohesion) / soil.gradient if soil.gradient else bottom
            yield Region(bed.top, bottom.upper(weaker), mixed, *zone.span)
        for span in wall_spans(calc):
            yield Region(bed.top, bottom, Material(soil.unit_weight, calc[s_wall].value), *span)
