"""The soil's chemistry must let cement harden, so the worst among the treated layers is checked (4.7)."""

from collections.abc import Callable

from kokoh.calc import given
from kokoh.calc.design import parameter
from kokoh.calc.section.model import SectionLayer
from kokoh.calc.section.profile import FINE_SOILS
from kokoh.calc.sources import clause
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.tracing.expression import Expr, largest, smallest
from kokoh.calc.tracing.values import Number, ValueGroup
from kokoh.calc.treatments.columns.treated import reach, treated_layers
from kokoh.schemas.lines import LENGTH_TOLERANCE

chemistry = ValueGroup("chemistry", given.has("columns"))


def _is_only_keyed_into(calc: Calculation, layer: SectionLayer) -> bool:
    """Return whether a layer is firm ground that the tips just enter. The columns' strength does not rest on it."""
    treated, soil = calc[reach], layer.properties
    is_firm = soil.soil not in FINE_SOILS or (soil.undrained_strength or 0.0) >= parameter(calc, "firm_strength")
    entered = (layer.top - treated.tips).between(*treated.span).ys.max()
    return bool(is_firm and entered <= parameter(calc, "column_key") + LENGTH_TOLERANCE)


def _worst(calc: Calculation, test: Number, worst_of: Callable[..., Expr]) -> Expr:
    """Return the worst reading of a test. The tested layers can fail the check though others are untested."""
    readings = []
    for layer in calc[treated_layers]:
        if layer.is_placed:
            continue
        reading = calc[test, layer.number]
        if reading.is_known or not _is_only_keyed_into(calc, layer):
            readings.append(reading)
    if not readings:
        readings = [calc[test, 1]]
    untested_paths = [path for reading in readings for path in reading.missing_paths]
    if untested_paths:
        calc.warn("untested_layer", untested_paths)
    known = [reading for reading in readings if reading.is_known]
    return worst_of(*(known or readings))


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
