"""What each piece of ground finally settles under a fill of any height, with or without columns."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from kokoh.calc.columns.layout import layout
from kokoh.calc.expression import Expr, Operand
from kokoh.calc.ground import HAIR, Array, Stratum
from kokoh.calc.job import Job, once
from kokoh.calc.settlement.compression import Load, Sublayers, is_compressible, require_stiffness


def composite_modulus(job: Job, soil: Operand) -> Expr:
    a_centre = job.sheet["a_centre"]
    return a_centre * job.sheet["e_dm"] + (1 - a_centre) * soil


class Loading:
    """The layers are cut at the tips of columns and drains. `extra` is the net weight of fill that has sunk."""

    def __init__(self, job: Job) -> None:
        self.job, self.ground, self.embankment = job, job.ground, job.section.embankment
        drains = job.section.drains
        self.pieces = job.ground.between(0, job.ground.depth, [job.tips, drains.depth if drains else 0.0])
        self.treated = [piece for piece in self.pieces if piece.bottom <= job.tips + HAIR]
        self.natural = self.pieces[len(self.treated) :]

    def under_fill(self, height: float, extra: float = 0.0) -> Load:
        """Under the centreline, from the fill alone."""
        body = self.job.body
        pressure = self.embankment.fill.unit_weight * height + extra * self._share(height)
        return lambda depth: pressure * body.influence(height, body.base_width / 2, depth)

    def through_columns(self, height: float, extra: float = 0.0) -> Load:
        """With traffic: whole down to the tips, and spreading below them."""
        pressure = self.embankment.fill.unit_weight * height + (self.embankment.surcharge + extra) * self._share(height)
        width = self.job.body.mean_width(height)
        return lambda depth: pressure * width / (width + np.maximum(depth - self.job.tips, 0.0))

    def load(self, height: float, extra: float = 0.0) -> Load:
        return self.through_columns(height, extra) if self.treated else self.under_fill(height, extra)

    def _share(self, height: float) -> float:
        return min(1.0, height / self.embankment.height)

    def _cut(self, pieces: list[Stratum], load_under: Callable[[float], Load]) -> list[Sublayers]:
        """Finely enough for the road, and for any higher stage."""
        require_stiffness(self.ground, pieces)
        heights = [self.embankment.height, *(stage.height for stage in self.embankment.stages)]
        loads = [load_under(height) for height in {heights[0], max(heights)}]
        return [Sublayers.converged(self.ground, piece, loads) for piece in pieces]

    @cached_property
    def treated_parts(self) -> list[Sublayers]:
        return self._cut(self.treated, self.load)

    @cached_property
    def natural_parts(self) -> list[Sublayers]:
        return self._cut(self.natural, self.load)

    @cached_property
    def untreated_parts(self) -> list[Sublayers]:
        return self._cut(self.pieces, self.under_fill) if self.treated else self.natural_parts

    def soil_moduli(self, pressure: float) -> dict[int, float]:
        """M_soil of each treated layer, by its number."""
        moduli = {}
        for number in dict.fromkeys(piece.number for piece in self.treated):
            parts = [part for part in self.treated_parts if part.stratum.number == number]
            stratum, thickness = parts[0].stratum, sum(part.stratum.thickness for part in parts)
            settlement = sum(part.settlement(np.full_like(part.depth, pressure)) for part in parts)
            secant = pressure * thickness / settlement if is_compressible(stratum) else 0.0
            moduli[number] = stratum.layer.constrained_modulus or secant
        return moduli

    def finals(self, height: float, extra: float = 0.0) -> Array:
        """Primary settlement of each piece."""
        load = self.load(height, extra)
        pressure = float(load(np.zeros(1))[0])
        moduli = self.soil_moduli(pressure)
        treated = [
            piece.thickness * pressure / composite_modulus(self.job, moduli[piece.number]).value
            for piece in self.treated
        ]
        return np.array([*treated, *settlements(self.natural_parts, load)])


def settlements(parts: list[Sublayers], load: Load) -> Array:
    """The stress is found for all the sublayers at once."""
    added = np.split(
        load(np.concatenate([part.depth for part in parts])), np.cumsum([len(part.depth) for part in parts])
    )
    return np.array([part.settlement(stress) for part, stress in zip(parts, added, strict=False)])


@once
def loading(job: Job) -> Loading:
    layout(job)
    return Loading(job)
