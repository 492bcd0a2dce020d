"""Soil-cement columns, with shear walls under the slopes."""

from collections.abc import Iterable, Iterator

from kokoh.calc import given
from kokoh.calc.section.regions import Region
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.treatments.columns import chemistry, plate, sides  # noqa: F401 (they declare their values)
from kokoh.calc.treatments.columns.layout import spacing_1
from kokoh.calc.treatments.columns.settlement import SUPPORT
from kokoh.calc.treatments.columns.strength import treated_regions, wall_spans
from kokoh.calc.treatments.columns.treated import reach
from kokoh.calc.treatments.protocol import LENGTH, PLACING, WEEK, Reach, Treatment
from kokoh.schemas.result import Zone

_RATIO = 0.01


class SoilCementColumns(Treatment):
    place, unit, support, rank = ("columns",), "m³/m", SUPPORT, -2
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

    def reach(self, calc: Calculation) -> Reach:
        return calc[reach]

    def regions(self, calc: Calculation) -> Iterable[Region]:
        return treated_regions(calc)

    def zones(self, calc: Calculation) -> Iterator[Zone]:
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
