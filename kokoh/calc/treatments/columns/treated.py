"""The ground that the columns treat."""

from kokoh.calc import given
from kokoh.calc.effects import Reach
from kokoh.calc.inputs import default_of, section
from kokoh.calc.section.built import cross_section, earthwork
from kokoh.calc.section.model import SectionLayer
from kokoh.calc.sources import GEOMETRY
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.protocol import LONGEST
from kokoh.schemas.treatments.columns import Columns

composite = ValueGroup("composite", given.has("columns"))
wall_layout = ValueGroup("composite", given.has_walls)


def columns_of(calc: Calculation) -> Columns:
    columns = calc[section].columns
    assert columns is not None
    return columns


@intermediate()
def reach(calc: Calculation) -> Reach:
    return Reach.of(calc[earthwork], columns_of(calc))


@intermediate()
def treated_beds(calc: Calculation) -> list[SectionLayer]:
    zone = calc[reach]
    return [bed for bed in calc[cross_section].layers if bed.lies_between(zone.ground, zone.tips, zone.span)]


@default_of(given.column_depth, GEOMETRY)
def _depth_to_a_level(calc: Calculation) -> Derivation:
    return Derivation(round(calc[reach].length.ys.max(), 9), LONGEST)
