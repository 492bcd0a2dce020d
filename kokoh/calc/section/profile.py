"""Models the ground on one vertical: its layers, and the stresses in them before the embankment is built."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import Protocol, overload

import numpy as np

from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array
from kokoh.schemas.submission import Layer
from kokoh.schemas.text import Text

FINE_SOILS = ("clay", "silt", "peat", "organic")
ORGANIC_SOILS = ("peat", "organic")
FREE_DRAINING = ("sand", "gravel")
_NO_FRICTION = Text(
    "A sand, gravel or rock is given a friction angle of 0 and no cohesion, which leaves it with no strength.",
    "Ada pasir, kerikil, atau batuan yang diberi sudut geser 0 tanpa kohesi, sehingga tidak mempunyai kuat geser.",
)


@dataclass(frozen=True)
class Sublayer:
    """A layer, or the part of one between two depths."""

    properties: Layer
    number: int
    """The layer's number counts from 1, as in the ids of values."""
    path: str
    layer_top: float
    """This is the depth of the layer's top before any cut. Its strength grows from there."""
    top: float
    bottom: float

    @property
    def thickness(self) -> float:
        """Its thickness is in metres."""
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        """This is the depth halfway down it."""
        return (self.top + self.bottom) / 2

    @property
    def is_fine(self) -> bool:
        """Whether it is clay, silt, peat or organic soil."""
        return self.properties.soil in FINE_SOILS

    @property
    def is_undrained(self) -> bool:
        """Whether it has an undrained strength."""
        return self.properties.undrained_strength is not None

    @property
    def gradient(self) -> float:
        """Its undrained strength grows by this many kPa for each metre of depth."""
        return self.properties.strength_gradient or 0.0

    @property
    def friction_angle(self) -> float:
        """Its friction angle in the short term is 0 if it is undrained."""
        if self.is_undrained:
            return 0.0
        return self.properties.friction_angle or 0.0

    def cohesion(self, depth: float) -> float:
        """Return the undrained strength at that depth where there is one, and otherwise the effective cohesion."""
        if self.properties.undrained_strength is None:
            return self.properties.cohesion or 0.0
        return self.properties.undrained_strength + self.gradient * (depth - self.layer_top)

    def depth_of_strength(self, strength: float) -> float:
        """Return the depth at which the undrained strength reaches that figure, or the bottom if it never does."""
        if self.cohesion(self.top) >= strength:
            return self.top
        return min(self.bottom, self.top + (strength - self.cohesion(self.top)) / (self.gradient or 1e-12))

    def reaches(self, strength: float, depth: float) -> bool:
        """Return whether it is that strong at that depth. Sand, gravel and rock always are."""
        return not self.is_fine or (self.is_undrained and self.cohesion(depth) >= strength)

    def missing(self, *fields: str) -> Missing:
        """Return the missing value that asks for those fields of its layer."""
        return Missing(tuple(f"{self.path}.{field}" for field in fields))


class Profile:
    """Depths are from the ground, after any cut. Where it was cut, the soil that is gone has overconsolidated it."""

    def __init__(
        self, sublayers: Sequence[Sublayer], water_table: float, removed: float = 0.0, before: "Profile | None" = None
    ) -> None:
        """`removed` is the effective stress that a cut took away. `before` is the ground before some was replaced."""
        self.sublayers = tuple(sublayers)
        self.water_table = water_table
        self.standing_water = max(0.0, -water_table)
        self._removed = removed
        self._before = before or self
        self._depths = [0.0, *(sublayer.bottom for sublayer in sublayers)]
        weights = (sublayer.thickness * sublayer.properties.unit_weight for sublayer in sublayers)
        self._weights = list(accumulate(weights, initial=0.0))
        self.depth = self._depths[-1]

    def between(self, top: float, bottom: float, cuts: Iterable[float] = ()) -> list[Sublayer]:
        """Return the sublayers between two depths, divided also at the depths of `cuts`."""
        cut_depths = sorted({round(cut, 6) for cut in cuts})
        parts = []
        for sublayer in self.sublayers:
            upper, lower = max(top, sublayer.top), min(bottom, sublayer.bottom)
            if lower - upper <= LENGTH_TOLERANCE:
                continue
            inner_cuts = [cut for cut in cut_depths if upper + LENGTH_TOLERANCE < cut < lower - LENGTH_TOLERANCE]
            for start, end in pairwise([upper, *inner_cuts, lower]):
                parts.append(replace(sublayer, top=start, bottom=end))
        return parts

    def under(self, depth: float) -> Sublayer:
        """Return the sublayer just below that depth. Below the profile, that is the last."""
        for sublayer in self.sublayers:
            if sublayer.bottom > depth + LENGTH_TOLERANCE / 2:
                return sublayer
        return self.sublayers[-1]

    @overload
    def soil_weight(self, depth: float) -> float: ...
    @overload
    def soil_weight(self, depth: Array) -> Array: ...
    def soil_weight(self, depth: float | Array) -> float | Array:
        """Return the total stress from the soil above that depth, without any standing water."""
        return np.interp(depth, self._depths, self._weights)

    def pore_pressure(self, depth: float) -> float:
        """Return the hydrostatic pore pressure at that depth."""
        return GAMMA_W * max(0.0, depth - self.water_table)

    def effective_stress(self, depths: Array) -> Array:
        """Return the vertical effective stress at those depths, before any ground is replaced."""
        return self._before.soil_weight(depths) - GAMMA_W * np.maximum(0.0, depths - max(0.0, self.water_table))

    def preconsolidation(self, layer: Layer, depths: Array) -> Array:
        """Return σ′_p at those depths. It is never less than the stress that the soil carried before any cut."""
        before_cut = self.effective_stress(depths) + self._removed
        return np.maximum(before_cut, layer.preconsolidation_pressure or before_cut * (layer.ocr or 1.0))


class _Soil(Protocol):
    @property
    def properties(self) -> Layer: ...
    @property
    def path(self) -> str: ...


def require_strength(soils: Iterable[_Soil]) -> None:
    """Raise `MissingError` for the layers that have no strength at all, naming the field that suits each soil."""
    missing = []
    for soil in soils:
        layer = soil.properties
        if layer.undrained_strength is not None or layer.friction_angle or layer.cohesion:
            continue
        if layer.soil in FINE_SOILS:
            missing.append(Missing((f"{soil.path}.undrained_strength",)))
        elif layer.friction_angle == 0:
            missing.append(Missing((f"{soil.path}.friction_angle",), _NO_FRICTION))
        else:
            missing.append(Missing((f"{soil.path}.friction_angle",)))
    if missing:
        raise MissingError(*missing)
