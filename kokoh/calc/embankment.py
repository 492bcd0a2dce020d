"""The embankment's outline at any stage, and the stress that it puts into the ground."""

from dataclasses import dataclass

import numpy as np

from kokoh.calc.ground import Array
from kokoh.schemas.submission import Embankment

Outline = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Body:
    embankment: Embankment

    @property
    def slope_width(self) -> float:
        """From the toe to under the edge of the crest."""
        return self._rising(self.embankment.height)[-1][0]

    @property
    def base_width(self) -> float:
        return 2 * self.slope_width + self.embankment.crest_width

    def outline(self, height: float | None = None) -> Outline:
        """From toe to toe. The toes stay where they are, so a lower stage has a wider top."""
        rising = self._rising(self.embankment.height if height is None else height)
        return (*rising, *((self.base_width - x, y) for x, y in reversed(rising)))

    def _rising(self, height: float) -> Outline:
        slope, berm = self.embankment.side_slope, self.embankment.berm
        if berm is None or height <= berm.height:
            return (0.0, 0.0), (slope * height, height)
        edge = slope * berm.height
        return (0.0, 0.0), (edge, berm.height), (edge + berm.width, berm.height), (slope * height + berm.width, height)

    def mean_width(self, height: float) -> float:
        x, y = np.array(self.outline(height)).T
        return float(np.trapezoid(y, x)) / height

    def influence(self, height: float, x: Array | float, depth: Array) -> Array:
        """Vertical stress in an elastic half-space as a share of γ·height. Under the centreline it is Osterberg's."""
        corners, levels = np.array(self.outline(height)).T
        bends = np.diff(np.diff(levels) / np.diff(corners), prepend=0.0, append=0.0)
        offsets = np.asarray(x)[..., None] - corners
        return np.asarray((bends * offsets * np.arctan2(offsets, depth[..., None])).sum(axis=-1) / (np.pi * height))
