"""Level layers of geosynthetic: their strength, their pull-out, and the sliding along them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from kokoh.calc import given
from kokoh.calc.axes import REINFORCEMENT
from kokoh.calc.design import constant, note, parameter
from kokoh.calc.effects import Restraint
from kokoh.calc.inputs import default_of, section
from kokoh.calc.section.built import cross_section, earthwork
from kokoh.calc.section.regions import GAMMA_W, Region, Reinforcement, gain_at, strengths, weight_above
from kokoh.calc.slope.slope import Slope
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.expression import Expr, smallest
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.protocol import LENGTH, PLACING, Treatment
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array, Polyline
from kokoh.schemas.result import Zone
from kokoh.schemas.shape import Span
from kokoh.schemas.text import Text

interaction, design_strength, ultimate_strength = map(
    given.number, ("interaction", "design_strength", "ultimate_strength")
)
installation, creep, durability = map(given.number, ("rf_installation", "rf_creep", "rf_durability"))
STEPS = 160
NEAR, FAR = 0.002, 0.02
"""Metres from a sheet between which the soil has only the strength with which it grips."""
HELD = 1e6
_ANCHORED = Text(
    "The sheets that are declared anchored are wrapped back at the faces.",
    "Lembar yang dinyatakan terjangkar harus dilipat kembali pada muka lereng.",
)
sheets = ValueGroup("reinforcement", given.has("reinforcement"), (REINFORCEMENT,))


@default_of(interaction, RULING)
def _usual_interaction(calc: Calculation) -> Derivation:
    return constant(calc, "interaction")


@sheets.number("RF", "", "Product of the reduction factors", "Hasil kali faktor reduksi", RULING, bare=True)
def reduction_product(calc: Calculation) -> Expr:
    """A design strength shows none. The plain one is the least."""
    if not calc.number(REINFORCEMENT):
        return smallest(*(calc[reduction_product, one.number] for one in calc[laid_layers]))
    return calc[installation] * calc[creep] * calc[durability] if calc.has(ultimate_strength) else Expr(1.0)


@sheets.number("T_d", "kN/m", "Design strength of the sheet", "Kuat tarik rencana lembar", RULING)
def t_design(calc: Calculation) -> Expr:
    return calc[design_strength] if calc.has(design_strength) else calc[ultimate_strength] / calc[reduction_product]


@dataclass(frozen=True)
class _Laid:
    number: int
    level: float
    span: Span
    anchors: tuple[bool, bool]


@intermediate()
def laid_layers(calc: Calculation) -> list[_Laid]:
    shape, found = calc[earthwork], []
    for number, one in enumerate(calc[section].reinforcement, 1):
        start, end = shape.faces(one.level, one.from_, one.to) or shape.crest
        left, right = (
            shape.top(x) <= one.level + 0.01
            for x in (
                start - parameter(calc, "reinforcement")["to_face"],
                end + parameter(calc, "reinforcement")["to_face"],
            )
        )
        found.append(_Laid(number, one.level, (start, end), (one.anchored and left, one.anchored and right)))
        calc.note(*[_ANCHORED] * any(found[-1].anchors))
    return found


def is_buried(calc: Calculation, laid: _Laid, x: Array) -> NDArray[np.bool_]:
    """In ground that is never dug, where it cannot be laid."""
    model = calc[cross_section]
    floor = model.excavation.floor if model.excavation else model.shape.ground
    return floor(x) > laid.level + float(parameter(calc, "reinforcement")["stripped"])


def _tie(calc: Calculation, slope: Slope, laid: _Laid) -> Reinforcement:
    (start, end), share = laid.span, calc[interaction, laid.number].value
    x = start + (end - start) * (np.arange(STEPS) + 0.5) / STEPS
    y = np.full(STEPS, laid.level)
    buoyancy = GAMMA_W * np.maximum(np.minimum(slope.water(x), slope.top(x)) - y, 0.0)
    stress, grip = np.maximum(weight_above(slope.regions, x, y) - buoyancy, 0.0), 0 * x
    for face in (y + NEAR, y - NEAR):
        cohesion, friction = strengths(slope.regions, slope.gain_span, x, face)
        grip += share * np.where(friction > 0, stress * friction, cohesion)
    grip[is_buried(calc, laid, x)] = 0.0
    # Sheets laid on one another share the soil's two faces.
    stacked = (
        one for one in calc[laid_layers] if abs(one.level - laid.level) < parameter(calc, "reinforcement")["stacked"]
    )
    grip /= sum((x > one.span[0]) & (x < one.span[1]) for one in stacked)
    held = np.append(0.0, grip.cumsum() * (end - start) / STEPS)
    left, right = held + HELD * laid.anchors[0], held[-1] - held + HELD * laid.anchors[1]
    # A hair above its level, so that a surface along a layer's top under it still has to cross it.
    return Reinforcement(laid.level + NEAR / 2, start, end, calc[t_design, laid.number].value, left, right)


def _films(slope: Slope, laid: _Laid, share: float) -> Iterator[Region]:
    """Under a sheet only undrained soil gets one: in any other, sliding over the sheet is the easier."""
    for lower, upper in ((laid.level + NEAR, laid.level + FAR), (laid.level - FAR, laid.level - NEAR)):
        for one in slope.regions:
            start, end, soil = max(one.start, laid.span[0]), min(one.end, laid.span[1]), one.material
            top, bottom = one.top.lower(Polyline.level(upper)), one.bottom.upper(Polyline.level(lower))
            if end <= start or (top - bottom).between(start, end).ys.max() < 10 * LENGTH_TOLERANCE:
                continue
            gained = None
            if one.gained is not None and slope.gain_span:
                x = np.linspace(*slope.gain_span, len(one.gained))
                gained = share * gain_at(one, slope.gain_span, x, 0 * x + laid.level)[:, None] + 0 * one.gained
            if lower > laid.level or not soil.friction:
                weaker = {key: share * getattr(soil, key) for key in ("cohesion", "friction", "gradient")}
                yield Region(top, bottom, replace(soil, **weaker), start, end, gained)


class Geosynthetics(Treatment):
    field = ("reinforcement",)
    unit = "m²/m"
    levers = {("ultimate_strength",): (10.0,), ("design_strength",): (5.0,), **PLACING, ("level",): (-LENGTH,)}

    def restraints(self, calc: Calculation, slope: Slope) -> Iterator[Restraint]:
        """Hold back any mass that slides across a layer which the fill has covered by this stage."""
        note(calc, "reinforcement")
        cover = parameter(calc, "reinforcement")["cover"]
        for layer in calc[laid_layers]:
            if slope.top.between(*layer.span).ys.max() > layer.level + cover:
                interfaces = tuple(_films(slope, layer, calc[interaction, layer.number].value))
                yield Restraint(_tie(calc, slope, layer), interfaces)

    def drawing(self, calc: Calculation) -> Iterator[Zone]:
        for one in calc[laid_layers]:
            line = tuple((round(x, 4), one.level) for x in one.span)
            yield Zone(kind="sheet", top=line, bottom=line)

    def quantity(self, calc: Calculation) -> float:
        return sum(one.span[1] - one.span[0] for one in calc[laid_layers])

    def efforts(self, calc: Calculation) -> list[float]:
        return [sum((one.span[1] - one.span[0]) * calc[t_design, one.number].value for one in calc[laid_layers])]
