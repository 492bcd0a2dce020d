"""A vacuum in the drains. It consolidates and strengthens the soil as a surcharge does, but loads no slip surface."""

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

pressure = given.number("vacuum_pressure")
start = given.number("vacuum_start")
end = given.number("vacuum_end")


class Vacuum(Treatment):
    """A sealed area over the drains, from which pumps draw air and water."""

    field = ("vacuum",)
    unit = "m²/m"
    levers = {("end",): (WEEK,), ("pressure",): (5.0,)}

    def suction(self, calc: Calculation) -> Iterator[Suction]:
        """Lower the pore pressure within the drains' reach, at the latest until the road opens."""
        note(calc, "vacuum")
        last_day = min(calc[end].value, calc[project].construction_period or inf)
        yield Suction(calc.peek(reach), calc[start].value, last_day, calc[pressure].value)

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
