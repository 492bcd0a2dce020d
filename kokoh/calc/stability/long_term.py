"""The finished section once its excess pressure is gone, and after a flood."""

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import note
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.model import CrossSection
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.slope.limits import LEAST_THICKNESS
from kokoh.calc.sources import SPENCER, STATICS
from kokoh.calc.stability.factors import critical_surfaces, depths_for, factor_of
from kokoh.calc.stability.slopes import bare_slope, opening_day, with_traffic
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import LENGTH_TOLERANCE, Polyline
from kokoh.schemas.text import Text

_LIFTED = Text(
    "The water left in the fill lifts zone {n} at the face, and the zone has no cohesion to hold it",
    "Air yang tertinggal di dalam timbunan mengangkat zona {n} di muka lereng, dan zona itu tidak mempunyai kohesi",
)

long_term = ValueGroup("long term")


@long_term.flag("A layer has an undrained strength", "Ada lapisan dengan kuat geser tak terdrainase")
def has_undrained_layer(calc: Calculation) -> bool:
    return any(bed.properties.undrained_strength is not None for bed in calc[cross_section].layers)


@long_term.number("FS_lt", "", "Factor of safety in the long term", "Faktor keamanan jangka panjang", SPENCER)
def fs_drained(calc: Calculation) -> Derivation:
    beds = [bed for bed in calc[cross_section].layers if bed.properties.undrained_strength is not None]
    if paths := [f"{bed.path}.friction_angle" for bed in beds if not bed.properties.friction_angle]:
        raise MissingError(Missing(tuple(paths)))
    note(calc, "drained")
    slope = with_traffic(calc, bare_slope(calc, None, is_drained=True))
    return factor_of(critical_surfaces(calc, "fs_drained", slope, [True]).surface)


def _lifted_zones(model: CrossSection, water: Polyline) -> list[int]:
    """Bare at a face, with no cohesion and no effective stress. Spencer's equations have no root there."""
    (left, right), found = model.shape.crest, []
    for number, zone in enumerate(model.zones, 1):
        x = np.linspace(zone.start, zone.end, 401)
        top, bottom = zone.top(x), zone.bottom(x)
        is_bare = (
            (top > model.shape.top(x) - LENGTH_TOLERANCE)
            & (top - bottom >= LEAST_THICKNESS)
            & ((x < left) | (x > right))
        )
        floats = GAMMA_W * (np.minimum(water(x), top) - bottom) > zone.material.unit_weight * (top - bottom)
        if not zone.material.cohesion and np.any(is_bare & floats):
            found.append(number)
    return found


@ValueGroup("drawdown", given.has_flood).number(
    "FS_dd", "", "Factor of safety after a flood", "Faktor keamanan saat banjir surut", SPENCER
)
def fs_drawdown(calc: Calculation) -> Derivation:
    model = calc[cross_section]
    held = Polyline.level(calc[given.flood_level].value).lower(model.shape.top)
    note(calc, "drawdown")
    slope = with_traffic(calc, bare_slope(calc, None, opening_day(calc), water=model.water.upper(held)))
    depths = depths_for(calc)
    if False in depths and not slope.reinforcements and (lifted := _lifted_zones(model, slope.water)):
        return Derivation(0.0, _LIFTED.format(n=lifted[0]), source=STATICS)
    return factor_of(critical_surfaces(calc, "fs_drawdown", slope, depths).surface)
