"""A vacuum in the drains: a surcharge for consolidation and for the gain of strength, which loads no slip surface."""

from collections.abc import Iterator

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import note, project, section
from kokoh.calc.section.model import cross_section
from kokoh.calc.section.profile import FREE_DRAINING
from kokoh.calc.sources import GEOMETRY
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.values import ValueGroup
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


@ValueGroup("unusual", given.has("vacuum")).flag("The vacuum can leak", "Vakum dapat bocor")
def vacuum_leaks(calc: Calculation) -> bool:
    model, zone = calc[cross_section].natural, calc[reach]
    sealed = zone.tips - _SEAL
    # A base that is left out is on the safe side for consolidation, but it is no seal.
    if calc[section].ground.base != "undrained" and (model.bottom - sealed).between(*zone.span).ys.max() > 1e-6:
        return True
    return any(
        bed.lies_between(zone.ground - _TRENCH if bed is model.layers[0] else zone.ground, sealed, zone.span)
        for bed in model.layers
        if bed.properties.soil in FREE_DRAINING
    )


@ValueGroup("unusual", given.has("vacuum")).number(
    "z_w,v", "m", "Deepest water under the vacuum", "Muka air terdalam di bawah vakum", GEOMETRY
)
def vacuum_water_depth(calc: Calculation) -> Derivation:
    zone = calc[reach]
    return Derivation(max(float((zone.ground - calc[cross_section].water).between(*zone.span).ys.max()), 0.0), _BELOW)


class Vacuum(Treatment):
    place, unit = ("vacuum",), "m²/m"
    levers = {("end",): (WEEK,), ("pressure",): (5.0,)}

    def reach(self, calc: Calculation) -> Reach:
        return calc[reach]

    def suction(self, calc: Calculation) -> Suction:
        note(calc, "vacuum")
        last = min(calc[end].value, calc[project].construction_period or np.inf)
        return Suction(calc[start].value, last, calc[pressure].value)

    def zones(self, calc: Calculation) -> Iterator[Zone]:
        line = calc[reach].ground.between(*calc[reach].span).rounded().points
        yield Zone(kind="vacuum", top=line, bottom=line)

    def quantity(self, calc: Calculation) -> float:
        """Sealed area."""
        return calc[reach].span[1] - calc[reach].span[0]

    def efforts(self, calc: Calculation) -> list[float]:
        return [calc[pressure].value * (calc[end] - calc[start]).value]
