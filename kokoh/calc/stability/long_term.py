"""The finished section once its excess pressure is gone, and after a flood."""

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import note
from kokoh.calc.section.model import CrossSection, cross_section
from kokoh.calc.section.regions import WATER
from kokoh.calc.slope.limits import LEAST_THICKNESS
from kokoh.calc.sources import SPENCER, STATICS
from kokoh.calc.stability.factors import depths_for, factor_of, lowest
from kokoh.calc.stability.slopes import bare_slope, opening_day, with_traffic
from kokoh.calc.tracing.expression import Gap, GapError
from kokoh.calc.tracing.sheet import Sheet, Worked
from kokoh.calc.tracing.values import Chapter
from kokoh.schemas.lines import HAIR, Polyline
from kokoh.schemas.text import Text

_LIFTED = Text(
    "The water left in the fill lifts zone {n} at the face, and the zone has no cohesion to hold it",
    "Air yang tertinggal di dalam timbunan mengangkat zona {n} di muka lereng, dan zona itu tidak mempunyai kohesi",
)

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


def _lifted_zones(model: CrossSection, water: Polyline) -> list[int]:
    """Bare at a face, with no cohesion and no effective stress. Spencer's equations have no root there."""
    (left, right), found = model.shape.crest, []
    for number, zone in enumerate(model.zones, 1):
        x = np.linspace(zone.start, zone.end, 401)
        top, bottom = zone.top(x), zone.bottom(x)
        is_bare = (top > model.shape.top(x) - HAIR) & (top - bottom >= LEAST_THICKNESS) & ((x < left) | (x > right))
        floats = WATER * (np.minimum(water(x), top) - bottom) > zone.material.unit_weight * (top - bottom)
        if not zone.material.cohesion and np.any(is_bare & floats):
            found.append(number)
    return found


@Chapter("drawdown", given.has_flood).number(
    "FS_dd", "", "Factor of safety after a flood", "Faktor keamanan saat banjir surut", SPENCER
)
def fs_drawdown(sheet: Sheet) -> Worked:
    model = sheet[cross_section]
    held = Polyline.level(sheet[given.flood_level].value).lower(model.shape.top)
    note(sheet, "drawdown")
    slope = with_traffic(sheet, bare_slope(sheet, None, opening_day(sheet), water=model.water.upper(held)))
    depths = depths_for(sheet)
    if False in depths and not slope.ties and (lifted := _lifted_zones(model, slope.water)):
        return Worked(0.0, _LIFTED.format(n=lifted[0]), source=STATICS)
    return factor_of(lowest(sheet, "fs_drawdown", slope, depths).surface)
