"""Shear strength of the treated ground (5.6 a)."""

from collections.abc import Iterator
from dataclasses import replace

from kokoh.calc import given
from kokoh.calc.axes import LAYER
from kokoh.calc.design import note
from kokoh.calc.section.profile import Stratum
from kokoh.calc.section.regions import Material, Region
from kokoh.calc.sources import equation
from kokoh.calc.tracing.expression import Expr, Operand, largest
from kokoh.calc.tracing.sheet import Sheet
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
def s_wall(sheet: Sheet) -> Expr:
    return sheet[f_v_slope] * sheet[given.a_wall] * sheet[s_dm]


@composite.number(
    "s_c", "kPa", "Strength of the centre zone", "Kuat geser komposit zona tengah", equation(16), (LAYER,)
)
def s_centre(sheet: Sheet) -> Expr | None:
    if all(bed.number != sheet.number(LAYER) for bed in sheet.peek(treated_beds)):
        return None
    if not sheet.has(given.undrained_strength):
        note(sheet, "drained_centre")
        return None
    return _between_walls(sheet[given.a_centre], sheet[given.undrained_strength])


def centre_cohesion(sheet: Sheet, stratum: Stratum, depth: float) -> float:
    """A drained layer keeps its own strength."""
    own = stratum.cohesion(depth)
    return _between_walls(sheet[given.a_centre], own).value if sheet.at(LAYER, stratum.number).has(s_centre) else own


def wall_spans(sheet: Sheet) -> list[Span]:
    if not sheet[given.has_walls]:
        return []
    (start, end), width = sheet[reach].span, sheet[given.wall_width].value
    return [(start, start + width), (end - width, end)]


def treated_regions(sheet: Sheet) -> Iterator[Region]:
    """Treated ground gains no strength by consolidation."""
    zone, share = sheet[reach], sheet[given.a_centre].value
    for bed in sheet[treated_beds]:
        soil, bottom = bed.material, bed.base.upper(zone.tips)
        yield Region(bed.top, bottom, soil, *zone.span)
        if sheet.at(LAYER, bed.number).has(s_centre) and soil.cohesion < ISOLATED_COLUMN:
            mixed = replace(soil, cohesion=sheet[s_centre, bed.number].value, gradient=(1 - share) * soil.gradient)
            weaker = bed.datum - (ISOLATED_COLUMN - soil.cohesion) / soil.gradient if soil.gradient else bottom
            yield Region(bed.top, bottom.upper(weaker), mixed, *zone.span)
        for span in wall_spans(sheet):
            yield Region(bed.top, bottom, Material(soil.unit_weight, sheet[s_wall].value), *span)
