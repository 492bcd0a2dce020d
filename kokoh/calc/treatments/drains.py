"""Vertical drains: Barron's equal strain, with Hansbo's smear and well resistance."""

from collections.abc import Iterator
from math import radians, sin

from kokoh.calc import given
from kokoh.calc.axes import LAYER
from kokoh.calc.design import default_of, note, section
from kokoh.calc.section.model import cross_section
from kokoh.calc.section.profile import FINE_SOILS, Sublayer
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.settlement.comparison import t90, time_to_90
from kokoh.calc.settlement.consolidation import consolidation_with
from kokoh.calc.soil_ratios import compressibility
from kokoh.calc.sources import GEOMETRY, TERZAGHI
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate
from kokoh.calc.tracing.expression import PI, Expr, Operand, ln
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.protocol import LENGTH, LONGEST, PLACING, Reach, Treatment
from kokoh.schemas.result import Zone
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.drains import Drains
from kokoh.schemas.units import DAYS_A_YEAR
from kokoh.schemas.words import word_for

SOURCE = "Barron; Hansbo"
_INFLUENCE = {"triangular": 1.050, "square": 1.128}
_SECONDS_A_YEAR = DAYS_A_YEAR * 86_400
_SPACINGS = (0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.5, 3.0)
_BY_SPACING = Text(
    "The same calculation for other spacings, below", "Perhitungan yang sama untuk spasi lain, di bawah ini"
)

drainage = ValueGroup("drains", given.has("drains"))


def _drains(calc: Calculation) -> Drains:
    drains = calc[section].drains
    assert drains is not None
    return drains


@intermediate()
def reach(calc: Calculation) -> Reach:
    return Reach.of(calc[cross_section], _drains(calc))


@default_of(given.drain_depth, GEOMETRY)
def _depth_to_a_level(calc: Calculation) -> Derivation:
    return Derivation(round(calc[reach].length.ys.max(), 9), LONGEST)


@default_of(given.drain_diameter, SOURCE)
def _diameter_of_a_band(calc: Calculation) -> Expr:
    return 2 * (calc[given.drain_width] + calc[given.drain_thickness]) / PI


@drainage.number("D_e", "m", "Diameter of influence", "Diameter pengaruh", SOURCE)
def influence_diameter(calc: Calculation) -> Expr:
    note(calc, "drains")
    return _INFLUENCE[_drains(calc).pattern] * calc[given.drain_spacing]


@drainage.number("n", "", "Spacing ratio", "Rasio spasi", SOURCE)
def drain_spacing_ratio(calc: Calculation) -> Expr:
    return calc[influence_diameter] / calc[given.drain_diameter]


def _soil_factor(calc: Calculation, n: Expr) -> Expr:
    ideal = n**2 / (n**2 - 1) * ln(n) - (3 * n**2 - 1) / (4 * n**2)
    return (
        ideal + (calc[given.permeability_ratio] - 1) * ln(calc[given.smear_ratio])
        if calc.has(given.smear_ratio)
        else ideal
    )


@drainage.number(
    "F_n", "", "Drain factor for spacing and smear", "Faktor hambatan akibat spasi dan zona terganggu", SOURCE
)
def drain_factor_soil(calc: Calculation) -> Expr:
    return _soil_factor(calc, calc[drain_spacing_ratio])


@intermediate()
def _drained_layers(calc: Calculation) -> list[int]:
    zone, beds = calc[reach], calc[cross_section].layers
    return [
        bed.number
        for bed in beds
        if bed.properties.soil in FINE_SOILS and bed.lies_between(zone.ground, zone.tips, zone.span)
    ]


@ValueGroup("well resistance", given.has("drains"), (LAYER,)).number(
    "k_c", "m/s", "Permeability that c_h implies", "Permeabilitas menurut c_h", TERZAGHI
)
def permeability_implied(calc: Calculation) -> Expr | None:
    if calc.number(LAYER) not in calc.peek(_drained_layers) or not calc.at_all(given.discharge_capacity):
        return None
    return calc[given.ch if calc.has(given.ch) else given.cv] * calc[compressibility] * GAMMA_W / _SECONDS_A_YEAR


@default_of(given.permeability, TERZAGHI)
def _permeability_from_ch(calc: Calculation) -> Expr:
    return calc[permeability_implied]


@drainage.number("F", "", "Drain factor", "Faktor hambatan drainase", SOURCE, (LAYER,), bare=True)
def drain_factor(calc: Calculation) -> Expr | None:
    """A layer has its own where there is well resistance. The plain one is the largest."""
    if not calc.number(LAYER):
        factors = (calc.at(LAYER, number).either(drain_factor, drain_factor_soil) for number in calc[_drained_layers])
        return max(factors, key=lambda factor: factor.value, default=calc[drain_factor_soil])
    if calc.number(LAYER) not in calc[_drained_layers] or not calc.has(given.discharge_capacity):
        return None
    flow = 2 * PI * calc[given.drain_depth] ** 2 * calc[given.permeability] * _SECONDS_A_YEAR
    return calc[drain_factor_soil] + flow / (3 * calc[given.discharge_capacity])


def _rate(piece: Sublayer, diameter: float, factor: Operand) -> float:
    """8·c_h/(D_e²·F), a day."""
    return 8 * (piece.properties.ch or piece.properties.cv or 0.0) / DAYS_A_YEAR / (Expr(diameter) ** 2 * factor).value


def _factor_of(calc: Calculation, piece: Sublayer) -> Expr:
    # A designer's claim on the plain factor stands in for all.
    if drain_factor.name in calc.ledger.overrides:
        return calc[drain_factor]
    return calc.at(LAYER, piece.number).either(drain_factor, drain_factor_soil)


@ValueGroup("comparison", given.has("drains"), shown_for=("settlement",)).number(
    "t_90", "days", "Time to 90 % against the drains' spacing", "Waktu mencapai 90 % menurut spasi drainase", TERZAGHI
)
def t90_by_spacing(calc: Calculation) -> Derivation:
    def days(pattern: str, spacing: float) -> float:
        diameter = _INFLUENCE[pattern] * spacing
        more = _soil_factor(calc, diameter / calc[given.drain_diameter]) - calc[drain_factor_soil]
        flow = consolidation_with(calc, lambda _, piece: _rate(piece, diameter, _factor_of(calc, piece) + more))
        return time_to_90(calc, flow)

    def table() -> Rows:
        spacings = (
            one for one in sorted({*_SPACINGS, _drains(calc).spacing}) if one >= calc[given.drain_diameter].value
        )
        rows = [(spacing, *(days(pattern, spacing) for pattern in _INFLUENCE)) for spacing in spacings]
        return Rows([("s_d", "m"), *((word_for(pattern), "days") for pattern in _INFLUENCE)], rows)

    return Derivation(calc[t90].value, _BY_SPACING, table)


class VerticalDrains(Treatment):
    place, unit, drains, rank = ("drains",), "m/m", True, -1
    levers = {("spacing",): (-LENGTH,), ("depth",): (LENGTH,), ("tip_level",): (-LENGTH,), **PLACING}

    def reach(self, calc: Calculation) -> Reach:
        return calc[reach]

    def sink(self, calc: Calculation, piece: Sublayer) -> float:
        return _rate(piece, calc[influence_diameter].value, _factor_of(calc, piece))

    def zones(self, calc: Calculation) -> Iterator[Zone]:
        yield calc[reach].zone("drain", calc[reach].span, _drains(calc).spacing)

    def quantity(self, calc: Calculation) -> float:
        """Metres of drain."""
        drains, zone = _drains(calc), calc[reach]
        return zone.length.area(*zone.span) / (
            drains.spacing**2 * (1.0 if drains.pattern == "square" else sin(radians(60)))
        )
