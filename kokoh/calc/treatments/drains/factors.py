"""A drain's cell resists the flow, by Barron's equal strain with Hansbo's smear and well resistance."""

from kokoh.calc import given
from kokoh.calc.axes import LAYER
from kokoh.calc.design import note
from kokoh.calc.effects import Reach
from kokoh.calc.inputs import default_of, section
from kokoh.calc.mechanics import radial_flow
from kokoh.calc.section.built import cross_section, earthwork
from kokoh.calc.section.profile import FINE_SOILS, Sublayer
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.soil_ratios import compressibility
from kokoh.calc.sources import GEOMETRY, TERZAGHI
from kokoh.calc.tracing.calculation import Calculation, Derivation, either, intermediate
from kokoh.calc.tracing.expression import PI, Expr, traced
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.protocol import LONGEST
from kokoh.schemas.treatments.drains import Drains
from kokoh.schemas.units import DAYS_A_YEAR

SOURCE = "Barron; Hansbo"
_SECONDS_A_YEAR = DAYS_A_YEAR * 86_400
drainage = ValueGroup("drains", given.has("drains"))


def drains_of(calc: Calculation) -> Drains:
    """Return the drains as they were submitted. Ask only where there are some."""
    drains = calc[section].drains
    assert drains is not None
    return drains


@intermediate()
def reach(calc: Calculation) -> Reach:
    """Return the ground that the drains stand in."""
    return Reach.of(calc[earthwork], drains_of(calc))


@default_of(given.drain_depth, GEOMETRY)
def _depth_to_a_level(calc: Calculation) -> Derivation:
    return Derivation(round(calc[reach].length.ys.max(), 9), LONGEST)


@default_of(given.drain_diameter, SOURCE)
def _diameter_of_a_band(calc: Calculation) -> Expr:
    return traced(radial_flow.band_diameter, calc[given.drain_width], calc[given.drain_thickness])


@drainage.number("D_e", "m", "Diameter of influence", "Diameter pengaruh", SOURCE)
def influence_diameter(calc: Calculation) -> Expr:
    note(calc, "drains")
    return radial_flow.INFLUENCE[drains_of(calc).pattern] * calc[given.drain_spacing]


@drainage.number("n", "", "Spacing ratio", "Rasio spasi", SOURCE)
def drain_spacing_ratio(calc: Calculation) -> Expr:
    return calc[influence_diameter] / calc[given.drain_diameter]


@drainage.number(
    "F_n", "", "Drain factor for spacing and smear", "Faktor hambatan akibat spasi dan zona terganggu", SOURCE
)
def drain_factor_soil(calc: Calculation) -> Expr:
    return soil_factor(calc, calc[drain_spacing_ratio])


@intermediate()
def _drained_layers(calc: Calculation) -> list[int]:
    """Return the numbers of the layers of fine soil that the drains reach."""
    drained = calc[reach]
    return [
        layer.number
        for layer in calc[cross_section].layers
        if layer.properties.soil in FINE_SOILS and layer.lies_between(drained.ground, drained.tips, drained.span)
    ]


@ValueGroup("well resistance", given.has("drains"), (LAYER,)).number(
    "k_c", "m/s", "Permeability that c_h implies", "Permeabilitas menurut c_h", TERZAGHI
)
def permeability_implied(calc: Calculation) -> Expr | None:
    """Only well resistance needs it. Where no c_h is given, c_v stands in."""
    if calc.number(LAYER) not in calc.peek(_drained_layers) or not calc.has(given.discharge_capacity):
        return None
    coefficient = given.cv
    if calc.has(given.ch):
        coefficient = given.ch
    return calc[coefficient] * calc[compressibility] * GAMMA_W / _SECONDS_A_YEAR


@default_of(given.permeability, TERZAGHI)
def _permeability_from_ch(calc: Calculation) -> Expr:
    return calc[permeability_implied]


@drainage.number("F", "", "Drain factor", "Faktor hambatan PVD", SOURCE, (LAYER,), bare=True)
def drain_factor(calc: Calculation) -> Expr | None:
    """A layer has a factor of its own where there is well resistance. With no layer named, it is the largest."""
    if not calc.number(LAYER):
        factors = (_factor_of_layer(calc, number) for number in calc[_drained_layers])
        return max(factors, key=lambda factor: factor.value, default=calc[drain_factor_soil])
    if calc.number(LAYER) not in calc[_drained_layers] or not calc.has(given.discharge_capacity):
        return None
    inflow = 2 * PI * calc[given.drain_depth] ** 2 * calc[given.permeability] * _SECONDS_A_YEAR
    return calc[drain_factor_soil] + inflow / (3 * calc[given.discharge_capacity])


def _factor_of_layer(calc: Calculation, number: int) -> Expr:
    return either(calc.at(LAYER, number), drain_factor, drain_factor_soil)


def soil_factor(calc: Calculation, spacing_ratio: Expr) -> Expr:
    """Return the drain factor for that spacing ratio, with the smear if its ratios are given."""
    factor = traced(radial_flow.spacing_factor, spacing_ratio)
    if calc.has(given.smear_ratio):
        factor += traced(radial_flow.smear_factor, calc[given.smear_ratio], calc[given.permeability_ratio])
    return factor


def factor_in(calc: Calculation, sublayer: Sublayer) -> Expr:
    """Return the drain factor in one sublayer. A designer's claim on the plain factor stands in for every layer's."""
    if drain_factor.name in calc.ledger.overrides:
        return calc[drain_factor]
    return _factor_of_layer(calc, sublayer.number)


def daily_rate(sublayer: Sublayer, diameter: float, factor: Expr) -> float:
    """Return the share of its excess pore pressure that a sublayer loses to the drains each day."""
    ch = sublayer.properties.ch or sublayer.properties.cv or 0.0
    return traced(radial_flow.dissipation_rate, ch / DAYS_A_YEAR, diameter, factor).value
