"""Stone columns take some of the load from the soil, drain it, and add their friction to it."""

from collections.abc import Iterator
from math import radians, tan

from kokoh.calc.axes import LAYER
from kokoh.calc.effects import Composite, Drainage, Stiffening
from kokoh.calc.mechanics.granular_columns import BULGING_FACTOR
from kokoh.calc.mechanics.radial_flow import dissipation_rate
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.section.regions import Material
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.treatments.protocol import LENGTH, PLACING, Treatment
from kokoh.calc.treatments.stone_columns import cell
from kokoh.schemas.result import Zone
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR


class StoneColumnGrid(Treatment):
    """The soil between the columns still carries load, so it goes on creeping, and the base is checked in bearing."""

    field = ("stone_columns",)
    item = Text("Stone columns", "Kolom batu")
    unit = "m³/m"
    levers = {
        ("spacing",): (-LENGTH,),
        ("diameter",): (LENGTH,),
        ("depth",): (LENGTH,),
        ("tip_level",): (-LENGTH,),
        **PLACING,
    }

    def stiffening(self, calc: Calculation) -> Iterator[Stiffening]:
        """Divide the primary settlement of the treated ground by the improvement factor."""
        improvement = calc[cell.stone_improvement].value
        soil_share = 1 / calc[cell.stone_equilibrium].value
        yield Stiffening(calc[cell.reach], lambda modulus: modulus * improvement, soil_share=soil_share)

    def drainage(self, calc: Calculation) -> Iterator[Drainage]:
        """Drain the fine soil above the tips, at the rate of Han and Ye."""

        def rate(sublayer: Sublayer) -> float:
            layer = calc.at(LAYER, sublayer.number)
            coefficient = cell.radial_coefficient(layer) * calc[cell.stone_consolidation_gain] / DAYS_A_YEAR
            cell_diameter = calc[cell.stone_diameter_ratio] * calc[cell.diameter]
            return dissipation_rate(coefficient.value, cell_diameter.value, layer[cell.stone_drain_factor].value)

        yield Drainage(calc[cell.reach], rate)

    def composites(self, calc: Calculation) -> Iterator[Composite]:
        """Mix the stone with the soil by area, with no concentration of stress."""
        friction = tan(radians(calc[cell.friction_angle].value))
        stone = Material(calc[cell.unit_weight].value, cohesion=0.0, friction=friction)
        yield Composite(calc[cell.reach], calc[cell.stone_area_ratio].value, stone, bearing_factor=BULGING_FACTOR)

    def drawing(self, calc: Calculation) -> Iterator[Zone]:
        """Draw a row of columns."""
        treated, columns = calc[cell.reach], cell.columns_of(calc)
        yield treated.zone("stone_column", treated.span, spacing=columns.spacing, width=columns.diameter)

    def quantity(self, calc: Calculation) -> float:
        """Return the volume of stone."""
        treated = calc[cell.reach]
        return calc[cell.stone_area_ratio].value * treated.length.area(*treated.span)
