"""Vertical drains: Barron's equal strain, with Hansbo's smear and well resistance."""

from collections.abc import Iterator
from math import radians, sin

from kokoh.calc import given
from kokoh.calc.axes import LAYER
from kokoh.calc.design import default_of, note, section
from kokoh.calc.section.model import cross_section
from kokoh.calc.section.profile import FINE_SOILS, Stratum
from kokoh.calc.section.regions import WATER
from kokoh.calc.settlement.comparison import t90, time_to_90
from kokoh.calc.settlement.consolidation import consolidation_with
from kokoh.calc.soil_ratios import compressibility
from kokoh.calc.sources import GEOMETRY, TERZAGHI
from kokoh.calc.tracing.expression import PI, Expr, Operand, ln
from kokoh.calc.tracing.sheet import Rows, Sheet, Worked, step
from kokoh.calc.tracing.values import Chapter
from kokoh.calc.treatments.protocol import LENGTH, LONGEST, PLACING, Reach, Treatment
from kokoh.schemas.result import Zone
from kokoh.schemas.submission import Drains
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR
from kokoh.schemas.words import word_for

SOURCE = "Barron; Hansbo"
_INFLUENCE = {"triangular": 1.050, "square": 1.128}
_SECONDS_A_YEAR = DAYS_A_YEAR * 86_400
_SPACINGS = (0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.5, 3.0)
_BY_SPACING = Text(
    "The same calculation for other spacings, below", "Perhitungan yang sama untuk spasi lain, di bawah ini"
)

drainage = Chapter("drains", given.has("drains"))


def _drains(sheet: Sheet) -> Drains:
    drains = sheet[section].drains
    assert drains is not None
    return drains


@step()
def reach(sheet: Sheet) -> Reach:
    return Reach.of(sheet[cross_section], _drains(sheet))


@default_of(given.drain_depth, GEOMETRY)
def _depth_to_a_level(sheet: Sheet) -> Worked:
    return Worked(round(sheet[reach].length.ys.max(), 9), LONGEST)


@default_of(given.drain_diameter, SOURCE)
def _diameter_of_a_band(sheet: Sheet) -> Expr:
    return 2 * (sheet[given.drain_width] + sheet[given.drain_thickness]) / PI


@drainage.number("D_e", "m", "Diameter of influence", "Diameter pengaruh", SOURCE)
def influence_diameter(sheet: Sheet) -> Expr:
    note(sheet, "drains")
    return _INFLUENCE[_drains(sheet).pattern] * sheet[given.drain_spacing]


@drainage.number("n", "", "Spacing ratio", "Rasio spasi", SOURCE)
def drain_spacing_ratio(sheet: Sheet) -> Expr:
    return sheet[influence_diameter] / sheet[given.drain_diameter]


def _soil_factor(sheet: Sheet, n: Expr) -> Expr:
    ideal = n**2 / (n**2 - 1) * ln(n) - (3 * n**2 - 1) / (4 * n**2)
    return (
        ideal + (sheet[given.permeability_ratio] - 1) * ln(sheet[given.smear_ratio])
        if sheet.has(given.smear_ratio)
        else ideal
    )


@drainage.number(
    "F_n", "", "Drain factor for spacing and smear", "Faktor hambatan akibat spasi dan zona terganggu", SOURCE
)
def drain_factor_soil(sheet: Sheet) -> Expr:
    return _soil_factor(sheet, sheet[drain_spacing_ratio])


@step()
def _drained_layers(sheet: Sheet) -> list[int]:
    zone, beds = sheet[reach], sheet[cross_section].beds
    return [
        bed.number
        for bed in beds
        if bed.layer.soil in FINE_SOILS and bed.lies_between(zone.ground, zone.tips, zone.span)
    ]


@Chapter("well resistance", given.has("drains"), (LAYER,)).number(
    "k_c", "m/s", "Permeability that c_h implies", "Permeabilitas menurut c_h", TERZAGHI
)
def permeability_implied(sheet: Sheet) -> Expr | None:
    if sheet.number(LAYER) not in sheet.peek(_drained_layers) or not sheet.at_all(given.discharge_capacity):
        return None
    return sheet[given.ch if sheet.has(given.ch) else given.cv] * sheet[compressibility] * WATER / _SECONDS_A_YEAR


@default_of(given.permeability, TERZAGHI)
def _permeability_from_ch(sheet: Sheet) -> Expr:
    return sheet[permeability_implied]


@drainage.number("F", "", "Drain factor", "Faktor hambatan drainase", SOURCE, (LAYER,), bare=True)
def drain_factor(sheet: Sheet) -> Expr | None:
    """A layer has its own where there is well resistance. The plain one is the largest."""
    if not sheet.number(LAYER):
        factors = (sheet.at(LAYER, number).either(drain_factor, drain_factor_soil) for number in sheet[_drained_layers])
        return max(factors, key=lambda factor: factor.value, default=sheet[drain_factor_soil])
    if sheet.number(LAYER) not in sheet[_drained_layers] or not sheet.has(given.discharge_capacity):
        return None
    flow = 2 * PI * sheet[given.drain_depth] ** 2 * sheet[given.permeability] * _SECONDS_A_YEAR
    return sheet[drain_factor_soil] + flow / (3 * sheet[given.discharge_capacity])


def _rate(piece: Stratum, diameter: float, factor: Operand) -> float:
    """8·c_h/(D_e²·F), a day."""
    return 8 * (piece.layer.ch or piece.layer.cv or 0.0) / DAYS_A_YEAR / (Expr(diameter) ** 2 * factor).value


def _factor_of(sheet: Sheet, piece: Stratum) -> Expr:
    # A designer's claim on the plain factor stands in for all.
    if drain_factor.name in sheet.ledger.overrides:
        return sheet[drain_factor]
    return sheet.at(LAYER, piece.number).either(drain_factor, drain_factor_soil)


@Chapter("comparison", given.has("drains"), shown_for=("settlement",)).number(
    "t_90", "days", "Time to 90 % against the drains' spacing", "Waktu mencapai 90 % menurut spasi drainase", TERZAGHI
)
def t90_by_spacing(sheet: Sheet) -> Worked:
    def days(pattern: str, spacing: float) -> float:
        diameter = _INFLUENCE[pattern] * spacing
        more = _soil_factor(sheet, diameter / sheet[given.drain_diameter]) - sheet[drain_factor_soil]
        flow = consolidation_with(sheet, lambda _, piece: _rate(piece, diameter, _factor_of(sheet, piece) + more))
        return time_to_90(sheet, flow)

    def table() -> Rows:
        spacings = (
            one for one in sorted({*_SPACINGS, _drains(sheet).spacing}) if one >= sheet[given.drain_diameter].value
        )
        rows = [(spacing, *(days(pattern, spacing) for pattern in _INFLUENCE)) for spacing in spacings]
        return Rows([("s_d", "m"), *((word_for(pattern), "days") for pattern in _INFLUENCE)], rows)

    return Worked(sheet[t90].value, _BY_SPACING, table)


class VerticalDrains(Treatment):
    place, unit, drains, rank = ("drains",), "m/m", True, -1
    levers = {("spacing",): (-LENGTH,), ("depth",): (LENGTH,), ("tip_level",): (-LENGTH,), **PLACING}

    def reach(self, sheet: Sheet) -> Reach:
        return sheet[reach]

    def sink(self, sheet: Sheet, piece: Stratum) -> float:
        return _rate(piece, sheet[influence_diameter].value, _factor_of(sheet, piece))

    def zones(self, sheet: Sheet) -> Iterator[Zone]:
        yield sheet[reach].zone("drain", sheet[reach].span, _drains(sheet).spacing)

    def quantity(self, sheet: Sheet) -> float:
        """Metres of drain."""
        drains, zone = _drains(sheet), sheet[reach]
        return zone.length.area(*zone.span) / (
            drains.spacing**2 * (1.0 if drains.pattern == "square" else sin(radians(60)))
        )
