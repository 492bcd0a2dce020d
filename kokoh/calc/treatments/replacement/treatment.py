"""Soft ground that is dug out, and replaced by fill that drains."""

from collections.abc import Iterator

from kokoh.calc import given
from kokoh.calc.design import design, parameter
from kokoh.calc.inputs import default_of, section
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.model import CrossSection, Excavation
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.treatments.protocol import LENGTH, PLACING, Treatment
from kokoh.schemas import submission
from kokoh.schemas.lines import Polyline
from kokoh.schemas.result import Zone
from kokoh.schemas.shape import Span
from kokoh.schemas.text import Text

side_slope = given.number("replacement_slope")


@default_of(side_slope, RULING)
def _usual_slope(calc: Calculation) -> Derivation:
    return Derivation(parameter(calc, "replacement_slope"), Text("Where none is given", "Bila tidak diisikan"))


def _given(calc: Calculation) -> submission.Replacement:
    replacement = calc[section].replacement
    assert replacement is not None
    return replacement


def dug(calc: Calculation, natural: CrossSection) -> tuple[Span, Polyline]:
    span = natural.shape.extent(_given(calc).from_, _given(calc).to)
    return span, natural.shape.dug(_given(calc).depth, span, calc[side_slope].value)


class Replacement(Treatment):
    field = ("replacement",)
    unit = "m³/m"
    levers = {("depth",): (LENGTH, -LENGTH), ("side_slope",): (LENGTH,), **PLACING}

    def earthworks(self, calc: Calculation, natural: CrossSection) -> Iterator[Excavation]:
        fill = _given(calc).fill
        layer = submission.Layer.model_construct(
            soil="sand", unit_weight=fill.unit_weight, friction_angle=fill.friction_angle, cohesion=fill.cohesion
        )
        layer = layer.model_copy(
            update={
                "youngs_modulus": fill.youngs_modulus or parameter(calc, "element_stiffness")["fill"],
                "poisson_ratio": fill.poisson_ratio,
            }
        )
        yield Excavation(dug(calc, natural)[1], layer, f"{design(calc).path}.replacement.fill")

    def drawing(self, calc: Calculation) -> Iterator[Zone]:
        natural = calc[cross_section].natural
        span, floor = dug(calc, natural)
        top, bottom = (line.between(*span).rounded().points for line in (natural.shape.ground, floor))
        yield Zone(kind="replacement", top=top, bottom=bottom)

    def quantity(self, calc: Calculation) -> float:
        natural = calc[cross_section].natural
        span, floor = dug(calc, natural)
        return (natural.shape.ground - floor).area(*span)
