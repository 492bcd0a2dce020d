"""The cell of one stone column: the share of the load that its soil keeps, and how fast that soil drains."""

from kokoh.calc import given
from kokoh.calc.axes import LAYER
from kokoh.calc.design import note, parameter
from kokoh.calc.effects import Reach
from kokoh.calc.inputs import default_of, section
from kokoh.calc.mechanics import granular_columns
from kokoh.calc.mechanics.earth_pressure import active_coefficient
from kokoh.calc.mechanics.radial_flow import spacing_factor
from kokoh.calc.section.built import cross_section, earthwork
from kokoh.calc.section.model import SectionLayer
from kokoh.calc.section.profile import FINE_SOILS
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.soil_ratios import compressibility
from kokoh.calc.sources import GEOMETRY, RULING, STATICS
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.expression import Expr, smallest, sqrt, traced
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.protocol import LONGEST
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.stone_columns import StoneColumns
from kokoh.schemas.units import DAYS_A_YEAR

HAN_YE = "Han & Ye"
_SECONDS_A_YEAR = DAYS_A_YEAR * 86_400
_USUAL = Text("Where none is given", "Bila tidak diisikan")
_AREA_RATIOS = {"square": granular_columns.square_area_ratio, "triangular": granular_columns.triangular_area_ratio}

spacing = given.number("stone_spacing")
diameter = given.number("stone_diameter")
depth = given.number("stone_depth")
friction_angle = given.number("stone_friction_angle")
unit_weight = given.number("stone_unit_weight")
stress_ratio = given.number("stone_stress_ratio")
smear_ratio = given.number("stone_smear_ratio")
permeability_ratio = given.number("stone_permeability_ratio")
permeability = given.number("stone_permeability")

stone = ValueGroup("stone columns", given.has("stone_columns"), shown_for=("settlement",))
stone_drainage = ValueGroup("stone drainage", given.has("stone_columns"))


def columns_of(calc: Calculation) -> StoneColumns:
    """Return the stone columns as they were submitted. Ask only where there are some."""
    columns = calc[section].stone_columns
    assert columns is not None
    return columns


@intermediate()
def reach(calc: Calculation) -> Reach:
    """The ground that the columns stand in."""
    note(calc, "stone_columns")
    return Reach.of(calc[earthwork], columns_of(calc))


@intermediate()
def fine_layers(calc: Calculation) -> list[SectionLayer]:
    """The layers of fine soil that the columns pass through."""
    treated = calc[reach]
    return [
        layer
        for layer in calc[cross_section].layers
        if layer.properties.soil in FINE_SOILS and layer.lies_between(treated.ground, treated.tips, treated.span)
    ]


@default_of(depth, GEOMETRY)
def _depth_to_a_level(calc: Calculation) -> Derivation:
    return Derivation(round(calc[reach].length.ys.max(), 9), LONGEST)


@default_of(stress_ratio, RULING)
def _usual_stress_ratio(calc: Calculation) -> Derivation:
    return Derivation(parameter(calc, "stone_columns")["stress_ratio"], _USUAL)


@default_of(unit_weight, RULING)
def _usual_unit_weight(calc: Calculation) -> Derivation:
    return Derivation(parameter(calc, "stone_columns")["unit_weight"], _USUAL)


@stone.number("a", "", "Area ratio of the stone columns", "Rasio luas kolom batu", GEOMETRY)
def stone_area_ratio(calc: Calculation) -> Expr:
    return traced(_AREA_RATIOS[columns_of(calc).pattern], calc[diameter], calc[spacing])


@stone.number("n_0", "", "Priebe's improvement factor", "Faktor perbaikan Priebe", "Priebe (1995)")
def stone_priebe(calc: Calculation) -> Expr:
    coefficient = traced(active_coefficient, calc[friction_angle])
    return traced(granular_columns.priebe_factor, calc[stone_area_ratio], coefficient)


@stone.number("n_e", "", "Improvement factor by equilibrium", "Faktor perbaikan menurut keseimbangan", STATICS)
def stone_equilibrium(calc: Calculation) -> Expr:
    return traced(granular_columns.equilibrium_factor, calc[stone_area_ratio], calc[stress_ratio])


@stone.number("β", "", "Improvement factor of the stone columns", "Faktor perbaikan kolom batu", RULING)
def stone_improvement(calc: Calculation) -> Expr:
    return smallest(calc[stone_priebe], calc[stone_equilibrium])


@stone_drainage.number("N", "", "Diameter of a cell over the column's", "Diameter sel dibagi diameter kolom", GEOMETRY)
def stone_diameter_ratio(calc: Calculation) -> Expr:
    return 1 / sqrt(calc[stone_area_ratio])


@stone_drainage.number("(c′/c)", "", "Gain in the rate of consolidation", "Kenaikan laju konsolidasi", HAN_YE)
def stone_consolidation_gain(calc: Calculation) -> Expr:
    """It takes the stress ratio that the improvement factor implies, which is less where Priebe's governs."""
    ratio = 1 + (calc[stone_improvement] - 1) / calc[stone_area_ratio]
    return traced(granular_columns.consolidation_gain, calc[stone_diameter_ratio], ratio)


@stone_drainage.number("F_n", "", "Factor of the cell for spacing and smear", "Faktor hambatan sel kolom batu", HAN_YE)
def stone_cell_factor(calc: Calculation) -> Expr:
    ratio = calc[stone_diameter_ratio]
    if not calc.has(smear_ratio):
        return traced(spacing_factor, ratio)
    smear = calc[smear_ratio]
    if smear.value > ratio.value:
        smear = ratio
    return traced(granular_columns.cell_factor, ratio, smear, calc[permeability_ratio])


@stone_drainage.number("F", "", "Drain factor of the stone columns", "Faktor hambatan kolom batu", HAN_YE, (LAYER,))
def stone_drain_factor(calc: Calculation) -> Expr | None:
    """The soil's permeability is the one that its c_h implies."""
    if calc.number(LAYER) not in [layer.number for layer in calc.peek(fine_layers)]:
        return None
    if not calc.has(permeability):
        return calc[stone_cell_factor]
    of_soil = radial_coefficient(calc) * calc[compressibility] * GAMMA_W / _SECONDS_A_YEAR
    well = traced(granular_columns.well_factor, of_soil, calc[permeability], calc[depth], calc[diameter])
    return calc[stone_cell_factor] + well


def radial_coefficient(calc: Calculation) -> Expr:
    """Return c_h of the layer that the calculation is at. Where none is given, c_v stands in."""
    if calc.has(given.ch):
        return calc[given.ch]
    return calc[given.cv]
