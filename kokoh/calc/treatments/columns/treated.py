"""The ground that the columns treat."""

from kokoh.calc import given
from kokoh.calc.design import default_of, section
from kokoh.calc.section.model import Bed, cross_section
from kokoh.calc.sources import GEOMETRY
from kokoh.calc.tracing.sheet import Sheet, Worked, step
from kokoh.calc.tracing.values import Chapter
from kokoh.calc.treatments.protocol import LONGEST, Reach
from kokoh.schemas.submission import Columns

composite = Chapter("composite", given.has("columns"))
wall_layout = Chapter("composite", given.has_walls)


def columns_of(sheet: Sheet) -> Columns:
    columns = sheet[section].columns
    assert columns is not None
    return columns


@step()
def reach(sheet: Sheet) -> Reach:
    return Reach.of(sheet[cross_section], columns_of(sheet))


@step()
def treated_beds(sheet: Sheet) -> list[Bed]:
    zone = sheet[reach]
    return [bed for bed in sheet[cross_section].beds if bed.lies_between(zone.ground, zone.tips, zone.span)]


@default_of(given.column_depth, GEOMETRY)
def _depth_to_a_level(sheet: Sheet) -> Worked:
    return Worked(round(sheet[reach].length.ys.max(), 9), LONGEST)
