"""The worst chemistry among the treated layers (4.7)."""

from collections.abc import Callable

from kokoh.calc import given
from kokoh.calc.sources import clause
from kokoh.calc.tracing.expression import Expr, Gap, largest, smallest
from kokoh.calc.tracing.sheet import Sheet
from kokoh.calc.tracing.values import Chapter, Number
from kokoh.calc.treatments.columns.treated import treated_beds

chemistry = Chapter("chemistry", given.has("columns"))


def _worst(sheet: Sheet, test: Number, worst: Callable[..., Expr]) -> Expr:
    """The tested layers can fail the check though others are untested."""
    readings = [sheet[test, bed.number] for bed in sheet[treated_beds] if not bed.is_placed]
    readings = readings or [sheet[test, 1]]
    if untested := [path for one in readings if isinstance(one.outcome, Gap) for path in one.outcome.paths]:
        sheet.doubt("untested_layer", untested)
    return worst(*[reading for reading in readings if reading.is_known] or readings)


@chemistry.number(
    "T_min", "°C", "Lowest temperature of the treated soil", "Temperatur terendah tanah yang diperbaiki", clause("4.7")
)
def treated_temperature(sheet: Sheet) -> Expr:
    return _worst(sheet, given.temperature, smallest)


@chemistry.number("pH_min", "", "Lowest pH of the treated soil", "pH terendah tanah yang diperbaiki", clause("4.7"))
def treated_ph(sheet: Sheet) -> Expr:
    return _worst(sheet, given.ph, smallest)


@chemistry.number(
    "SO_4,max", "ppm", "Highest sulfate in the treated soil", "Sulfat tertinggi tanah yang diperbaiki", clause("4.7")
)
def treated_sulfate(sheet: Sheet) -> Expr:
    return _worst(sheet, given.sulfate, largest)
