"""The finished section once its excess pressure is gone, and after a flood."""

from kokoh.calc import given
from kokoh.calc.design import note
from kokoh.calc.section.model import cross_section
from kokoh.calc.sources import SPENCER
from kokoh.calc.stability.factors import depths_for, factor_of, lowest
from kokoh.calc.stability.slopes import bare_slope, opening_day, with_traffic
from kokoh.calc.tracing.expression import Gap, GapError
from kokoh.calc.tracing.sheet import Sheet, Worked
from kokoh.calc.tracing.values import Chapter
from kokoh.schemas.lines import Polyline

long_term = Chapter("long term")


@long_term.flag("A layer has an undrained strength", "Ada lapisan dengan kuat geser tak terdrainase")
def has_undrained_layer(sheet: Sheet) -> bool:
    return any(bed.layer.undrained_strength is not None for bed in sheet[cross_section].beds)


@long_term.number("FS_lt", "", "Factor of safety in the long term", "Faktor keamanan jangka panjang", SPENCER)
def fs_drained(sheet: Sheet) -> Worked:
    beds = [bed for bed in sheet[cross_section].beds if bed.layer.undrained_strength is not None]
    if paths := [f"{bed.path}.friction_angle" for bed in beds if not bed.layer.friction_angle]:
        raise GapError(Gap(tuple(paths)))
    note(sheet, "drained")
    slope = with_traffic(sheet, bare_slope(sheet, None, is_drained=True))
    return factor_of(lowest(sheet, "fs_drained", slope, [True]).surface)


@Chapter("drawdown", given.has_flood).number(
    "FS_dd", "", "Factor of safety after a flood", "Faktor keamanan saat banjir surut", SPENCER
)
def fs_drawdown(sheet: Sheet) -> Worked:
    model = sheet[cross_section]
    held = Polyline.level(sheet[given.flood_level].value).lower(model.shape.top)
    note(sheet, "drawdown")
    slope = with_traffic(sheet, bare_slope(sheet, None, opening_day(sheet), water=model.water.upper(held)))
    return factor_of(lowest(sheet, "fs_drawdown", slope, depths_for(sheet)).surface)
