"""A vacuum in the drains consolidates and strengthens the soil as a surcharge does, but loads no slip surface."""

from collections.abc import Iterator
from math import inf

from kokoh.calc import given
from kokoh.calc.design import note
from kokoh.calc.effects import Suction
from kokoh.calc.inputs import project
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.treatments.drains.factors import reach
from kokoh.calc.treatments.protocol import WEEK, Treatment
from kokoh.schemas.result import Zone
from kokoh.schemas.text import Text

pressure = given.number("vacuum_pressure")
start = given.number("vacuum_start")
end = given.number("vacuum_end")
ramp = given.number("vacuum_ramp")

_PRESSURE_STEP = 5.0
"""A remedy raises the vacuum in steps of this many kPa."""


class Vacuum(Treatment):
    """Pumps draw air and water from a sealed area over the drains."""

    field = ("vacuum",)
    item = Text("Vacuum", "Vakum")
    unit = "m²/m"
    levers = {("end",): (WEEK,), ("pressure",): (_PRESSURE_STEP,)}

    def suction(self, calc: Calculation) -> Iterator[Suction]:
        """Lower the pore pressure within the drains' reach, at the latest until the road opens."""
        note(calc, "vacuum")
        last_day = min(calc[end].value, calc[project].construction_period or inf)
        days_to_rise = calc[ramp].value if calc.has(ramp) else 0.0
        yield Suction(
            calc.peek(reach), start=calc[start].value, end=last_day, pressure=calc[pressure].value, ramp=days_to_rise
        )

    def drawing(self, calc: Calculation) -> Iterator[Zone]:
        """Draw the membrane."""
        line = calc[reach].ground.between(*calc[reach].span).rounded().points
        yield Zone(kind="vacuum", top=line, bottom=line)

    def quantity(self, calc: Calculation) -> float:
        """Return the sealed area."""
        left, right = calc[reach].span
        return right - left

    def efforts(self, calc: Calculation) -> list[float]:
        """Return the pumping, as pressure times days."""
        return [calc[pressure].value * (calc[end] - calc[start]).value]
