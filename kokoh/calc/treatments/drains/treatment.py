"""Vertical drains let the water out of fine soil sideways."""

from collections.abc import Iterator
from math import radians, sin

from kokoh.calc.effects import Drainage
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.tracing.calculation import Calculation, intermediate
from kokoh.calc.treatments.drains.factors import daily_rate, drains_of, factor_in, influence_diameter, reach
from kokoh.calc.treatments.protocol import LENGTH, PLACING, Treatment
from kokoh.schemas.result import Zone
from kokoh.schemas.text import Text


@intermediate()
def radial_drainage(calc: Calculation) -> Drainage:
    """Return the drainage that the drains give, at the rate of Barron's equal strain."""

    def rate(sublayer: Sublayer) -> float:
        return daily_rate(sublayer, calc[influence_diameter].value, factor_in(calc, sublayer))

    return Drainage(calc[reach], rate, diameter=lambda: calc[influence_diameter].value)


class VerticalDrains(Treatment):
    """Prefabricated drains or sand drains stand on a square or a triangular grid."""

    field = ("drains",)
    item = Text("Drains", "PVD")
    unit = "m/m"
    levers = {("spacing",): (-LENGTH,), ("depth",): (LENGTH,), ("tip_level",): (-LENGTH,), **PLACING}

    def drainage(self, calc: Calculation) -> Iterator[Drainage]:
        """Drain the fine soil above the tips."""
        yield calc[radial_drainage]

    def drawing(self, calc: Calculation) -> Iterator[Zone]:
        """Draw a row of drains."""
        yield calc[reach].zone("drain", calc[reach].span, spacing=drains_of(calc).spacing)

    def quantity(self, calc: Calculation) -> float:
        """Return the metres of drain."""
        drains = drains_of(calc)
        cell_area = drains.spacing**2
        if drains.pattern == "triangular":
            cell_area *= sin(radians(60))
        return calc[reach].length.area(*calc[reach].span) / cell_area
