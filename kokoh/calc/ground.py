"""The layers, and the stresses in them before the embankment is built."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import overload

import numpy as np
from numpy.typing import NDArray

from kokoh.calc.expression import Gap, GapError
from kokoh.schemas.submission import Ground, Layer

Array = NDArray[np.float64]

WATER = 9.81
"""kN/m³."""
FINE_SOILS = ("clay", "silt", "peat", "organic")
ORGANIC_SOILS = ("peat", "organic")
FREE_DRAINING = ("sand", "gravel")
HAIR = 1e-6
"""Metres. Depths closer than this are the same."""


@dataclass(frozen=True)
class Stratum:
    """A layer, or the part of one between two depths."""

    layer: Layer
    number: int
    """From 1, as in the ids of values."""
    path: str
    layer_top: float
    top: float
    bottom: float

    @property
    def thickness(self) -> float:
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def is_fine(self) -> bool:
        return self.layer.soil in FINE_SOILS

    @property
    def is_undrained(self) -> bool:
        return self.layer.undrained_strength is not None

    @property
    def gradient(self) -> float:
        return self.layer.strength_gradient or 0.0

    @property
    def friction_angle(self) -> float:
        return 0.0 if self.is_undrained else self.layer.friction_angle or 0.0

    def cohesion(self, depth: float) -> float:
        """The undrained strength where there is one, else the effective cohesion."""
        if self.layer.undrained_strength is None:
            return self.layer.cohesion or 0.0
        return self.layer.undrained_strength + self.gradient * (depth - self.layer_top)

    def depth_of_strength(self, strength: float) -> float:
        """Where the undrained strength reaches that figure, within this stratum."""
        if self.cohesion(self.top) >= strength:
            return self.top
        return min(self.bottom, self.top + (strength - self.cohesion(self.top)) / (self.gradient or 1e-12))

    def reaches(self, strength: float, depth: float) -> bool:
        """Sand, gravel and rock, or a fine soil that is known to be that strong."""
        return not self.is_fine or (self.is_undrained and self.cohesion(depth) >= strength)

    def ids(self, *fields: str) -> list[str]:
        return [f"{field}.{self.number}" for field in fields]

    def missing(self, *fields: str) -> Gap:
        return Gap(tuple(f"{self.path}.{field}" for field in fields))


class Profile:
    def __init__(self, ground: Ground, path: str) -> None:
        self.water_table, self.base = ground.water_table, ground.base
        self._depths = [
            round(depth, 9) for depth in accumulate((layer.thickness for layer in ground.layers), initial=0.0)
        ]
        self.strata = tuple(
            Stratum(layer, index + 1, f"{path}.layers[{index}]", top, top, bottom)
            for index, (layer, (top, bottom)) in enumerate(zip(ground.layers, pairwise(self._depths), strict=True))
        )
        self._weights = list(accumulate((layer.thickness * layer.unit_weight for layer in ground.layers), initial=0.0))
        self.depth = self._depths[-1]
        self.standing_water = max(0.0, -ground.water_table)

    def between(self, top: float, bottom: float, cuts: Iterable[float] = ()) -> list[Stratum]:
        return list(self._pieces(top, bottom, sorted({round(cut, 6) for cut in cuts})))

    def _pieces(self, top: float, bottom: float, cuts: list[float]) -> Iterator[Stratum]:
        for stratum in self.strata:
            upper, lower = max(top, stratum.top), min(bottom, stratum.bottom)
            if lower - upper > HAIR:
                for start, end in pairwise([upper, *(cut for cut in cuts if upper + HAIR < cut < lower - HAIR), lower]):
                    yield replace(stratum, top=start, bottom=end)

    def under(self, depth: float) -> Stratum:
        return next((stratum for stratum in self.strata if stratum.bottom > depth + HAIR / 2), self.strata[-1])

    @overload
    def soil_weight(self, depth: float) -> float: ...
    @overload
    def soil_weight(self, depth: Array) -> Array: ...
    def soil_weight(self, depth: float | Array) -> float | Array:
        return np.interp(depth, self._depths, self._weights)

    def total_stress(self, depth: float) -> float:
        return float(self.soil_weight(depth)) + WATER * self.standing_water

    def pore_pressure(self, depth: float) -> float:
        return WATER * max(0.0, depth - self.water_table)

    def effective_stress(self, depths: Array) -> Array:
        return self.soil_weight(depths) - WATER * np.maximum(0.0, depths - max(0.0, self.water_table))

    def preconsolidation(self, layer: Layer, depths: Array) -> Array:
        """Never below the stress that the soil carries now."""
        present = self.effective_stress(depths)
        return np.maximum(present, layer.preconsolidation_pressure or present * (layer.ocr or 1.0))

    def lacking_undrained_strength(self) -> list[str]:
        saturated = self.between(max(0.0, self.water_table), self.depth)
        return [
            f"{stratum.path}.undrained_strength"
            for stratum in saturated
            if stratum.is_fine and not stratum.is_undrained
        ]


def require_strength(strata: Iterable[Stratum]) -> None:
    gaps = [
        stratum.missing("undrained_strength" if stratum.is_fine else "friction_angle")
        for stratum in strata
        if not stratum.is_undrained and not stratum.layer.friction_angle and not stratum.layer.cohesion
    ]
    if gaps:
        raise GapError(*gaps)
