"""A vacuum in the drains: a surcharge for consolidation and for the gain of strength, which loads no slip surface."""

from collections.abc import Iterator

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import note, project, section
from kokoh.calc.section.model import cross_section
from kokoh.calc.section.profile import FREE_DRAINING
from kokoh.calc.sources import GEOMETRY
from kokoh.calc.tracing.sheet import Sheet, Worked
from kokoh.calc.tracing.values import Chapter
from kokoh.calc.treatments.drains import reach
from kokoh.calc.treatments.protocol import WEEK, Reach, Suction, Treatment
from kokoh.schemas.result import Zone
from kokoh.schemas.text import Text

pressure, start, end = map(given.number, ("vacuum_pressure", "vacuum_start", "vacuum_end"))
_BELOW = Text("Below the ground, within the drains' reach", "Di bawah muka tanah, dalam jangkauan drainase")
_SEAL = 0.5
"""Metres of fine soil that must lie under the tips."""
_TRENCH = 1.5
"""Metres of sand at the surface that the membrane's edge can seal off."""


@Chapter("unusual", given.has("vacuum")).flag("The vacuum can leak", "Vakum dapat bocor")
def vacuum_leaks(sheet: Sheet) -> bool:
    model, zone = sheet[cross_section].natural, sheet[reach]
    sealed = zone.tips - _SEAL
    # A base that is left out is on the safe side for consolidation, but it is no seal.
    if sheet[section].ground.base != "undrained" and (model.bottom - sealed).between(*zone.span).ys.max() > 1e-6:
        return True
    return any(
        bed.lies_between(zone.ground - _TRENCH if bed is model.beds[0] else zone.ground, sealed, zone.span)
        for bed in model.beds
        if bed.layer.soil in FREE_DRAINING
    )


@Chapter("unusual", given.has("vacuum")).number(
    "z_w,v", "m", "Deepest water under the vacuum", "Muka air terdalam di bawah vakum", GEOMETRY
)
def vacuum_water_depth(sheet: Sheet) -> Worked:
    zone = sheet[reach]
    return Worked(max(float((zone.ground - sheet[cross_section].water).between(*zone.span).ys.max()), 0.0), _BELOW)


class Vacuum(Treatment):
    place, unit = ("vacuum",), "m²/m"
    levers = {("end",): (WEEK,), ("pressure",): (5.0,)}

    def reach(self, sheet: Sheet) -> Reach:
        return sheet[reach]

    def suction(self, sheet: Sheet) -> Suction:
        note(sheet, "vacuum")
        last = min(sheet[end].value, sheet[project].construction_period or np.inf)
        return Suction(sheet[start].value, last, sheet[pressure].value)

    def zones(self, sheet: Sheet) -> Iterator[Zone]:
        line = sheet[reach].ground.between(*sheet[reach].span).rounded().points
        yield Zone(kind="vacuum", top=line, bottom=line)

    def quantity(self, sheet: Sheet) -> float:
        """Sealed area."""
        return sheet[reach].span[1] - sheet[reach].span[0]

    def efforts(self, sheet: Sheet) -> list[float]:
        return [sheet[pressure].value * (sheet[end] - sheet[start]).value]
