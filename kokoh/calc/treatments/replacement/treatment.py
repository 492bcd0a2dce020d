"""Soft ground is dug out, and replaced by fill that drains."""

from collections.abc import Iterator
from typing import NamedTuple

from kokoh.calc import given
from kokoh.calc.design import design, parameter
from kokoh.calc.inputs import default_of, section
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.model import CrossSection, Excavation
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.treatments.protocol import LENGTH, PLACING, Treatment
from kokoh.schemas.lines import Polyline
from kokoh.schemas.result import Zone
from kokoh.schemas.shape import Span
from kokoh.schemas.submission import Layer
from kokoh.schemas.text import Text
from kokoh.schemas.treatments import replacement as models

side_slope = given.number("replacement_slope")


@default_of(side_slope, RULING)
def _usual_slope(calc: Calculation) -> Derivation:
    return Derivation(parameter(calc, "replacement_slope"), Text("Where none is given", "Bila tidak diisikan"))


def _replacement_of(calc: Calculation) -> models.Replacement:
    replacement = calc[section].replacement
    assert replacement is not None
    return replacement


class Cut(NamedTuple):
    """The excavation is open over a span, down to its floor."""

    span: Span
    floor: Polyline
    """Outside the span, the floor is the ground."""


def cut_in(calc: Calculation, natural: CrossSection) -> Cut:
    """Return the excavation that the replacement makes in the natural ground."""
    replacement = _replacement_of(calc)
    span = natural.shape.extent(replacement.from_, replacement.to)
    return Cut(span, natural.shape.dug(replacement.depth, span, calc[side_slope].value))


def _new_fill(calc: Calculation) -> Layer:
    """Return the new fill as a layer of sand. It is not validated as one, since it has no thickness."""
    fill = _replacement_of(calc).fill
    return Layer.model_construct(
        soil="sand",
        unit_weight=fill.unit_weight,
        friction_angle=fill.friction_angle,
        cohesion=fill.cohesion,
        youngs_modulus=fill.youngs_modulus or parameter(calc, "element_stiffness")["fill"],
        poisson_ratio=fill.poisson_ratio,
    )


class Replacement(Treatment):
    """The top of the ground under the embankment is replaced, in an excavation with sloping sides."""

    field = ("replacement",)
    item = Text("Replacement", "Penggantian")
    unit = "m³/m"
    levers = {("depth",): (LENGTH, -LENGTH), ("side_slope",): (LENGTH,), **PLACING}

    def earthworks(self, calc: Calculation, natural: CrossSection) -> Iterator[Excavation]:
        """Dig the ground out, and fill the excavation."""
        fill = _new_fill(calc)
        yield Excavation(floor=cut_in(calc, natural).floor, fill=fill, path=f"{design(calc).path}.replacement.fill")

    def drawing(self, calc: Calculation) -> Iterator[Zone]:
        """Draw the new fill."""
        natural = calc[cross_section].natural
        cut = cut_in(calc, natural)
        top = natural.shape.ground.between(*cut.span).rounded()
        bottom = cut.floor.between(*cut.span).rounded()
        yield Zone(kind="replacement", top=top.points, bottom=bottom.points)

    def quantity(self, calc: Calculation) -> float:
        """Return the volume that is dug out."""
        natural = calc[cross_section].natural
        cut = cut_in(calc, natural)
        return (natural.shape.ground - cut.floor).area(*cut.span)
