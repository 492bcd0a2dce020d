"""Each reinforcement layer has a design strength, and lies level between the faces of the fill."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kokoh.calc import given
from kokoh.calc.axes import REINFORCEMENT
from kokoh.calc.design import constant, parameter
from kokoh.calc.inputs import default_of, section
from kokoh.calc.section.built import assumptions, cross_section, earthwork
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.expression import Expr, smallest
from kokoh.calc.tracing.values import ValueGroup, assumption
from kokoh.schemas.lines import Array
from kokoh.schemas.text import Text

interaction = given.number("interaction")
design_strength = given.number("design_strength")
ultimate_strength = given.number("ultimate_strength")
rf_installation = given.number("rf_installation")
rf_creep = given.number("rf_creep")
rf_durability = given.number("rf_durability")

_AT_FACE = 0.01
"""A level with no more than this many metres of fill over it has reached the face."""
_ANCHORED = Text(
    "The reinforcement layers that are declared anchored are wrapped back at the faces.",
    "Lapis geotekstil yang dinyatakan terjangkar harus dilipat kembali pada muka lereng.",
)

reinforcement = ValueGroup("reinforcement", given.has("reinforcement"), (REINFORCEMENT,))


@default_of(interaction, RULING)
def _usual_interaction(calc: Calculation) -> Derivation:
    return constant(calc, "interaction")


@reinforcement.number("RF", "", "Product of the reduction factors", "Hasil kali faktor reduksi", RULING, bare=True)
def reduction_product(calc: Calculation) -> Expr:
    """A layer that is given by its design strength shows no reduction. With no layer named, it is the least."""
    if not calc.number(REINFORCEMENT):
        return smallest(*(calc[reduction_product, layer.number] for layer in calc[laid_layers]))
    if not calc.has(ultimate_strength):
        return Expr(1.0)
    return calc[rf_installation] * calc[rf_creep] * calc[rf_durability]


@assumption
@assumptions.number("RF_min", "", "Least reduction that is tried", "Reduksi terkecil yang dicoba", RULING)
def least_reduction(calc: Calculation) -> float:
    return 1.0


@reinforcement.number(
    "T_d", "kN/m", "Design strength of the reinforcement", "Kuat tarik rencana lapis geotekstil", RULING
)
def t_design(calc: Calculation) -> Expr:
    strength = calc[design_strength] if calc.has(design_strength) else calc[ultimate_strength]
    if calc.peek(least_reduction).value > calc.peek(reduction_product).value:
        return strength / calc[least_reduction].value
    if calc.has(design_strength):
        return strength
    return strength / calc[reduction_product]


@dataclass(frozen=True, kw_only=True)
class LaidLayer:
    """A reinforcement layer is laid at one level, between two x."""

    number: int
    level: float
    start: float
    end: float
    is_anchored_at_start: bool
    is_anchored_at_end: bool

    @property
    def length(self) -> float:
        """Its length is measured across the road."""
        return self.end - self.start


@intermediate()
def laid_layers(calc: Calculation) -> list[LaidLayer]:
    """Return the layers as they can be laid. An end is anchored only near a face, where it can be wrapped back."""
    shape = calc[earthwork]
    to_face = parameter(calc, "reinforcement")["to_face"]
    layers = []
    for number, geosynthetic in enumerate(calc[section].reinforcement, 1):
        level = geosynthetic.level
        start, end = shape.faces(level, geosynthetic.from_, geosynthetic.to) or shape.crest
        starts_at_face = shape.top(start - to_face) <= level + _AT_FACE
        ends_at_face = shape.top(end + to_face) <= level + _AT_FACE
        layer = LaidLayer(
            number=number,
            level=level,
            start=start,
            end=end,
            is_anchored_at_start=geosynthetic.anchored and starts_at_face,
            is_anchored_at_end=geosynthetic.anchored and ends_at_face,
        )
        if layer.is_anchored_at_start or layer.is_anchored_at_end:
            calc.note(_ANCHORED)
        layers.append(layer)
    return layers


def is_buried(calc: Calculation, layer: LaidLayer, x: Array) -> NDArray[np.bool_]:
    """Return whether the layer lies, at each x, in ground that is never dug. It cannot be laid there."""
    model = calc[cross_section]
    floor = model.shape.ground
    if model.excavation:
        floor = model.excavation.floor
    return floor(x) > layer.level + float(parameter(calc, "reinforcement")["stripped"])
