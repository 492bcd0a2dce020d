"""The worst chemistry among the treated layers (4.7)."""

from collections.abc import Callable

from kokoh.calc import given
from kokoh.calc.sources import clause
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.tracing.expression import Expr, Missing, largest, smallest
from kokoh.calc.tracing.values import Number, ValueGroup
from kokoh.calc.treatments.columns.treated import treated_beds

chemistry = ValueGroup("chemistry", given.has("columns"))


def _worst(calc: Calculation, test: Number, worst: Callable[..., Expr]) -> Expr:
    """The tested layers can fail the check though others are untested."""
    readings = [calc[test, bed.number] for bed in calc[treated_beds] if not bed.is_placed]
    readings = readings or [calc[test, 1]]
    if untested := [path for one in readings if isinstance(one.outcome, Missing) for path in one.outcome.paths]:
        calc.warn("untested_layer", untested)
    return worst(*[reading for reading in readings if reading.is_known] or readings)


@chemistry.number(
    "T_min", "°C", "Lowest temperature of the treated soil", "Temperatur terendah tanah yang diperbaiki", clause("4.7")
)
def treated_temperature(calc: Calculation) -> Expr:
    return _worst(calc, given.temperature, smallest)


@chemistry.number("pH_min", "", "Lowest pH of the treated soil", "pH terendah tanah yang diperbaiki", clause("4.7"))
def treated_ph(calc: Calculation) -> Expr:
    return _worst(calc, given.ph, smallest)


@chemistry.number(
    "SO_4,max", "ppm", "Highest sulfate in the treated soil", "Sulfat tertinggi tanah yang diperbaiki", clause("4.7")
)
def treated_sulfate(calc: Calculation) -> Expr:
    return _worst(calc, given.sulfate, largest)
