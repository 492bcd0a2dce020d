"""Level layers of geosynthetic hold back the soil that slides across them."""

from collections.abc import Iterator

from kokoh.calc.design import note, parameter
from kokoh.calc.effects import HeldSkin, Restraint
from kokoh.calc.slope.slope import Slope
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.treatments.protocol import LENGTH, PLACING, Treatment
from kokoh.calc.treatments.reinforcement.faces import held_skins
from kokoh.calc.treatments.reinforcement.grip import interfaces, with_pullout
from kokoh.calc.treatments.reinforcement.layers import interaction, laid_layers, t_design
from kokoh.schemas.result import Zone
from kokoh.schemas.text import Text

_ULTIMATE_STEP = 10.0
"""A remedy raises an ultimate strength in steps of this many kN/m."""
_DESIGN_STEP = 5.0
"""A remedy raises a design strength in steps of this many kN/m."""


class Geosynthetics(Treatment):
    """Each layer gives the lesser of its design strength and its resistance to pull-out."""

    field = ("reinforcement",)
    item = Text("Geosynthetic", "Geosintetik")
    unit = "m²/m"
    levers = {
        ("ultimate_strength",): (_ULTIMATE_STEP,),
        ("design_strength",): (_DESIGN_STEP,),
        **PLACING,
        ("level",): (-LENGTH,),
    }

    def restraints(self, calc: Calculation, slope: Slope) -> Iterator[Restraint]:
        """Hold back any mass that slides across a layer which the fill has covered by this stage."""
        note(calc, "reinforcement")
        cover = parameter(calc, "reinforcement")["cover"]
        for layer in calc[laid_layers]:
            if slope.top.between(layer.start, layer.end).ys.max() > layer.level + cover:
                weaker_soil = tuple(interfaces(slope, layer, calc[interaction, layer.number].value))
                yield Restraint(with_pullout(calc, slope, layer), interfaces=weaker_soil)

    def held_skins(self, calc: Calculation) -> Iterator[HeldSkin]:
        """Hold the face where the layers reach it closely enough."""
        return held_skins(calc)

    def drawing(self, calc: Calculation) -> Iterator[Zone]:
        """Draw each layer as a line."""
        for layer in calc[laid_layers]:
            line = ((round(layer.start, 4), layer.level), (round(layer.end, 4), layer.level))
            yield Zone(kind="sheet", top=line, bottom=line)

    def quantity(self, calc: Calculation) -> float:
        """Return the area of geosynthetic."""
        return sum(layer.length for layer in calc[laid_layers])

    def efforts(self, calc: Calculation) -> list[float]:
        """Return the polymer, as area times design strength."""
        return [sum(layer.length * calc[t_design, layer.number].value for layer in calc[laid_layers])]
