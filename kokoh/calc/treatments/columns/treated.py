"""The columns treat the ground between two x, down to their tips. This module finds that ground."""

from kokoh.calc import given
from kokoh.calc.effects import Reach
from kokoh.calc.inputs import default_of, section
from kokoh.calc.section.built import cross_section, earthwork
from kokoh.calc.section.model import SectionLayer
from kokoh.calc.sources import GEOMETRY
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.protocol import LONGEST
from kokoh.schemas.shape import Span
from kokoh.schemas.treatments.columns import Columns

composite = ValueGroup("composite", given.has("columns"))
wall_layout = ValueGroup("composite", given.has_walls)


def columns_of(calc: Calculation) -> Columns:
    """Return the columns as they were submitted. Ask only where there are some."""
    columns = calc[section].columns
    assert columns is not None
    return columns


@intermediate()
def reach(calc: Calculation) -> Reach:
    """Return the ground that the columns and the walls stand in."""
    return Reach.of(calc[earthwork], columns_of(calc))


@intermediate()
def treated_layers(calc: Calculation) -> list[SectionLayer]:
    """Return the layers of which any part is treated."""
    treated = calc[reach]
    layers = calc[cross_section].layers
    return [layer for layer in layers if layer.lies_between(treated.ground, treated.tips, treated.span)]


def wall_spans(calc: Calculation) -> list[Span]:
    """Return the spans of the left and the right shear wall, or none if there are no walls."""
    if not calc[given.has_walls]:
        return []
    start, end = calc[reach].span
    width = calc[given.wall_width].value
    return [(start, start + width), (end - width, end)]


@default_of(given.column_depth, GEOMETRY)
def _depth_to_a_level(calc: Calculation) -> Derivation:
    return Derivation(round(calc[reach].length.ys.max(), 9), LONGEST)
