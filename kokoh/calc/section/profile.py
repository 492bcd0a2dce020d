"""The ground on one vertical: its layers, and the stresses in them before the embankment is built."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import Protocol, overload

import numpy as np

from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array
from kokoh.schemas.submission import Layer

FINE_SOILS = ("clay", "silt", "peat", "organic")
ORGANIC_SOILS = ("peat", "organic")
FREE_DRAINING = ("sand", "gravel")


@dataclass(frozen=True)
class Sublayer:
    """A layer, or the part of one between two depths."""

    properties: Layer
    number: int
    """From 1, as in the ids of values."""
    path: str
    layer_top: float
    """Before any cut."""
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
        return self.properties.soil in FINE_SOILS

    @property
    def is_undrained(self) -> bool:
        return self.properties.undrained_strength is not None

    @property
    def gradient(self) -> float:
        return self.properties.strength_gradient or 0.0

    @property
    def friction_angle(self) -> float:
        return 0.0 if self.is_undrained else self.properties.friction_angle or 0.0

    def cohesion(self, depth: float) -> float:
        """The undrained strength where there is one, else the effective cohesion."""
        if self.properties.undrained_strength is None:
            return self.properties.cohesion or 0.0
        return self.properties.undrained_strength + self.gradient * (depth - self.layer_top)

    def depth_of_strength(self, strength: float) -> float:
        """Where the undrained strength reaches that figure, within this stratum."""
        if self.cohesion(self.top) >= strength:
            return self.top
        return min(self.bottom, self.top + (strength - self.cohesion(self.top)) / (self.gradient or 1e-12))

    def reaches(self, strength: float, depth: float) -> bool:
        """Sand, gravel and rock, or a fine soil that is known to be that strong."""
        return not self.is_fine or (self.is_undrained and self.cohesion(depth) >= strength)

    def missing(self, *fields: str) -> Missing:
        return Missing(tuple(f"{self.path}.{field}" for field in fields))


class Profile:
    """Depths are from the ground, after any cut. Where it was cut, the soil that is gone has overconsolidated it."""

    def __init__(
        self, strata: Sequence[Sublayer], water_table: float, removed: float = 0.0, before: "Profile | None" = None
    ) -> None:
        """`before` is the ground as it was, where some has been replaced."""
        self._before = before or self
        self.sublayers, self.water_table, self._removed = tuple(strata), water_table, removed
        self._depths = [0.0, *(stratum.bottom for stratum in strata)]
        self._weights = list(accumulate((one.thickness * one.properties.unit_weight for one in strata), initial=0.0))
        self.depth, self.standing_water = self._depths[-1], max(0.0, -water_table)

    def between(self, top: float, bottom: float, cuts: Iterable[float] = ()) -> list[Sublayer]:
        return list(self._pieces(top, bottom, sorted({round(cut, 6) for cut in cuts})))

    def _pieces(self, top: float, bottom: float, cuts: list[float]) -> Iterator[Sublayer]:
        for stratum in self.sublayers:
            upper, lower = max(top, stratum.top), min(bottom, stratum.bottom)
            if lower - upper > LENGTH_TOLERANCE:
                for start, end in pairwise(
                    [upper, *(cut for cut in cuts if upper + LENGTH_TOLERANCE < cut < lower - LENGTH_TOLERANCE), lower]
                ):
                    yield replace(stratum, top=start, bottom=end)

    def under(self, depth: float) -> Sublayer:
        return next(
            (stratum for stratum in self.sublayers if stratum.bottom > depth + LENGTH_TOLERANCE / 2), self.sublayers[-1]
        )

    @overload
    def soil_weight(self, depth: float) -> float: ...
    @overload
    def soil_weight(self, depth: Array) -> Array: ...
    def soil_weight(self, depth: float | Array) -> float | Array:
        return np.interp(depth, self._depths, self._weights)

    def pore_pressure(self, depth: float) -> float:
        return GAMMA_W * max(0.0, depth - self.water_table)

    def effective_stress(self, depths: Array) -> Array:
        return self._before.soil_weight(depths) - GAMMA_W * np.maximum(0.0, depths - max(0.0, self.water_table))

    def preconsolidation(self, layer: Layer, depths: Array) -> Array:
        """Never below the stress that the soil carries now."""
        present = self.effective_stress(depths)
        before = present + self._removed
        return np.maximum(before, layer.preconsolidation_pressure or before * (layer.ocr or 1.0))


class _Soil(Protocol):
    @property
    def properties(self) -> Layer: ...
    @property
    def path(self) -> str: ...


def require_strength(soils: Iterable[_Soil]) -> None:
    gaps = [
        Missing((f"{one.path}.{'undrained_strength' if one.properties.soil in FINE_SOILS else 'friction_angle'}",))
        for one in soils
        if one.properties.undrained_strength is None
        and not one.properties.friction_angle
        and not one.properties.cohesion
    ]
    if gaps:
        raise MissingError(*gaps)
