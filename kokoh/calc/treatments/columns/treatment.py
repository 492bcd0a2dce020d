"""Soil-cement columns carry the fill, and shear walls of overlapping columns hold its slopes."""

from collections.abc import Iterable, Iterator
from math import pi

from kokoh.calc import given
from kokoh.calc.effects import CreepReduction, LoadTransfer, Stiffening, Supports
from kokoh.calc.section.regions import Region
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.treatments.columns.layout import centre_clear_spacing, cover_height, spacing_1, wall_clear_spacing
from kokoh.calc.treatments.columns.material import e_dm
from kokoh.calc.treatments.columns.settlement import column_load_transfer, composite_modulus
from kokoh.calc.treatments.columns.strength import column_regions
from kokoh.calc.treatments.columns.treated import reach, wall_spans
from kokoh.calc.treatments.protocol import LENGTH, PLACING, WEEK, Treatment
from kokoh.schemas.result import Zone
from kokoh.schemas.text import Text

_RATIO = 0.01
"""A remedy changes an area ratio or an overlap in steps of this size."""
_STRENGTH = 25.0
"""A remedy raises the specified strength in steps of this many kPa."""


class SoilCementColumns(Treatment):
    """The columns are mixed in place, and are designed by guideline 02/P/BM/2024."""

    field = ("columns",)
    item = Text("Soil-cement", "Tanah-semen")
    unit = "m³/m"
    levers = {
        ("centre", "spacing"): (-LENGTH,),
        ("centre", "area_ratio"): (_RATIO,),
        ("diameter",): (LENGTH, -LENGTH),
        ("strength",): (_STRENGTH,),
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

    def supports(self, calc: Calculation) -> Iterator[Supports]:
        """Annex 3.4 asks for a platform where the fill is at most twice a clear spacing. A wall is taken as a row."""
        diameter = calc[given.column_diameter]
        clear_spacings = [calc[centre_clear_spacing]]
        if calc[given.has_walls]:
            clear_spacings.append(calc[wall_clear_spacing])
        for clear_spacing in clear_spacings:
            if clear_spacing.is_known and calc[cover_height].value <= 2 * clear_spacing.value:
                yield Supports(calc[reach], clear_spacing + diameter, diameter)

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
        """Give the walls and the centre zone their composite strengths, by Eq. 15 and 16."""
        return column_regions(calc)

    def drawing(self, calc: Calculation) -> Iterator[Zone]:
        """Draw the walls, and the centre columns between them."""
        treated = calc[reach]
        walls = wall_spans(calc)
        for span in walls:
            yield treated.zone("wall", span)
        centre = treated.span
        if walls:
            (_, left_heel), (right_heel, _) = walls
            centre = (left_heel, right_heel)
        spacing = round(calc[spacing_1].value, 6)
        yield treated.zone("column", centre, spacing=spacing, width=calc[given.column_diameter].value)

    def quantity(self, calc: Calculation) -> float:
        """Return the volume of soil-cement."""
        length = calc[reach].length
        wall_area = sum(length.area(*span) for span in wall_spans(calc))
        volume = calc[given.a_centre].value * (length.area(*calc[reach].span) - wall_area)
        if wall_area:
            volume += wall_area * calc[given.a_wall].value
        return volume

    def efforts(self, calc: Calculation) -> list[float]:
        """Return the binder, as volume times strength, and the days of curing."""
        return [self.quantity(calc) * calc[given.q_dm].value, calc[given.curing_time].value]
