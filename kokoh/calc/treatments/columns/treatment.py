"""Soil-cement columns, with shear walls under the slopes."""

from collections.abc import Iterable, Iterator
from math import pi

from kokoh.calc import given
from kokoh.calc.effects import CreepReduction, LoadTransfer, Stiffening
from kokoh.calc.section.regions import Region
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.treatments.columns.layout import spacing_1
from kokoh.calc.treatments.columns.material import e_dm
from kokoh.calc.treatments.columns.settlement import column_load_transfer, composite_modulus
from kokoh.calc.treatments.columns.strength import column_regions, wall_spans
from kokoh.calc.treatments.columns.treated import reach
from kokoh.calc.treatments.protocol import LENGTH, PLACING, WEEK, Treatment
from kokoh.schemas.result import Zone

_RATIO = 0.01


class SoilCementColumns(Treatment):
    field = ("columns",)
    unit = "m³/m"
    levers = {
        ("centre", "spacing"): (-LENGTH,),
        ("centre", "area_ratio"): (_RATIO,),
        ("diameter",): (LENGTH, -LENGTH),
        ("strength",): (25.0,),
        ("depth",): (LENGTH, -LENGTH),
        ("tip_level",): (-LENGTH, LENGTH),
        ("curing_time",): (WEEK,),
        ("walls", "width"): (LENGTH,),
        ("walls", "spacing"): (-LENGTH,),
        ("walls", "area_ratio"): (_RATIO,),
        ("walls", "overlap_ratio"): (_RATIO,),
        **PLACING,
    }

    def load_transfer(self, calc: Calculation) -> Iterator[LoadTransfer]:
        """Carry the fill down to the tips."""
        yield calc[column_load_transfer]

    def stiffening(self, calc: Calculation) -> Iterator[Stiffening]:
        """Give the treated ground the composite modulus of Eq. 13."""

        def modulus(soil_modulus: float) -> float:
            return composite_modulus(calc[given.a_centre].value, calc[e_dm].value, soil_modulus)

        def force(strain: float) -> float:
            return strain * calc[e_dm].value * pi * calc[given.column_diameter].value ** 2 / 4

        yield Stiffening(calc[reach], modulus, force)

    def creep_reduction(self, calc: Calculation) -> Iterator[CreepReduction]:
        """The soil between the columns carries too little to creep."""
        yield CreepReduction(calc[reach], share_left=0.0)

    def strength(self, calc: Calculation) -> Iterable[Region]:
        return column_regions(calc)

    def drawing(self, calc: Calculation) -> Iterator[Zone]:
        zone, walls = calc[reach], wall_spans(calc)
        yield from (zone.zone("wall", span) for span in walls)
        centre = (walls[0][1], walls[1][0]) if walls else zone.span
        yield zone.zone("column", centre, round(calc[spacing_1].value, 6), calc[given.column_diameter].value)

    def quantity(self, calc: Calculation) -> float:
        """Soil-cement."""
        length = calc[reach].length
        walls = sum(length.area(*span) for span in wall_spans(calc))
        centre = calc[given.a_centre].value * (length.area(*calc[reach].span) - walls)
        return centre + (walls and walls * calc[given.a_wall].value)

    def efforts(self, calc: Calculation) -> list[float]:
        return [self.quantity(calc) * calc[given.q_dm].value, calc[given.curing_time].value]
