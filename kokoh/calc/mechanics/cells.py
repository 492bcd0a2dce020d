"""The ground on one vertical, cut into thin cells that each have a state of their own."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import ceil, sqrt
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from kokoh.schemas.lines import Array

_CELLS_IN_ALL = 60
"""Fine soil that is all one layer has this many cells. A layer has fewer, by the root of its share of the fine soil."""
_FEWEST_CELLS = 4
_LARGEST_EXPONENT = 1e4
"""Beyond this m, creep is under a ten-thousandth of compression in each log cycle, and is left out."""


class Soil(NamedTuple):
    """A layer as the law sees it. It is logarithmic if it has a compression ratio, and otherwise linear."""

    thickness: float
    cv: float = 0.0
    """This is in m² a day. Fine soil with none neither drains nor passes water on."""
    compressibility: float = 0.0
    """This is the layer's one m_v, in 1/kPa. A logarithmic layer needs it only for the linear equation."""
    compression_ratio: float = 0.0
    recompression_ratio: float = 0.0
    creep_ratio: float = 0.0
    greatest_strain: float = 1.0
    drain_rate: float = 0.0
    """Drains take this share of the excess pressure each day."""
    has_fixed_permeability: bool = False
    """A logarithmic layer then takes k from its one m_v, as a linear layer does."""
    is_fine: bool = True
    """Soil that is not fine holds no excess pressure."""
    is_draining: bool = False
    """Sand and gravel drain the fine soil beside them. Rock does not."""


@dataclass(frozen=True)
class Cells:
    """Each array has a figure for each cell, from the top down. Most are those of the cell's `Soil`."""

    layer: NDArray[np.intp]
    edges: Array
    is_base_drained: bool
    cv: Array
    compressibility: Array
    compression_ratio: Array
    recompression_ratio: Array
    creep_ratio: Array
    greatest_strain: Array
    drain_rate: Array
    has_fixed_permeability: NDArray[np.bool_]
    is_fine: NDArray[np.bool_]
    is_draining: NDArray[np.bool_]
    initial: Array
    """This is σ′_0, the effective stress before the work."""
    preconsolidation: Array
    initial_excess: Array
    """Soil that still consolidates under its own weight starts with this excess pressure."""
    reference_time: Array
    """This is τ, in days."""
    is_still_at_rest: bool = True
    """Whether creep leaves out what the soil would do with no added stress."""

    @classmethod
    def of(cls, soils: Sequence[Soil], is_base_drained: bool, fineness: float = 1.0) -> "Cells":
        """Return the layers cut up, under a unit stress and with τ at one day. `fineness` multiplies the cells."""
        fine_soil = sum(soil.thickness for soil in soils if soil.is_fine)
        counts = [_count_of(soil, fine_soil, fineness) for soil in soils]
        tops = np.cumsum([0.0, *(soil.thickness for soil in soils)])
        layer = np.repeat(np.arange(len(soils)), counts)
        place = (np.arange(len(layer)) - (np.cumsum(counts) - counts)[layer]) / np.array(counts)[layer]
        # Cells are thinner towards a layer's faces, where the pressure changes fastest.
        edges = np.append(tops[layer] + np.diff(tops)[layer] * (1 - np.cos(np.pi * place)) / 2, tops[-1])
        figures = {
            name: np.array(column)[layer] for name, column in zip(Soil._fields, zip(*soils, strict=True), strict=True)
        }
        del figures["thickness"]
        columns: dict[str, Any] = {
            name: row if row.dtype == bool else row.astype(float) for name, row in figures.items()
        }
        ones = np.ones(len(layer))
        return cls(
            layer,
            edges,
            is_base_drained,
            initial=ones,
            preconsolidation=ones,
            initial_excess=0 * ones,
            reference_time=ones,
            **columns,
        )

    def as_linear(self) -> "Cells":
        """Return the same cells for the linear equation, in which each layer has its one m_v and does not creep."""
        nothing = np.zeros(len(self.layer))
        return replace(
            self,
            compression_ratio=nothing,
            creep_ratio=nothing,
            initial=nothing,
            preconsolidation=nothing,
            initial_excess=nothing,
        )

    @cached_property
    def thickness(self) -> Array:
        """The thickness of each cell."""
        return np.diff(self.edges)

    @cached_property
    def depth(self) -> Array:
        """The depth of each cell's middle."""
        return (self.edges[1:] + self.edges[:-1]) / 2

    @cached_property
    def is_logarithmic(self) -> NDArray[np.bool_]:
        """Whether each cell follows C_r and C_c."""
        return self.compression_ratio > 0

    @cached_property
    def exponent(self) -> Array:
        """The exponent m = (CR − RR)/C_αε, or 0 in a cell that does not follow the isotaches.

        It is at least 1, since soil that is given C_r = C_c would otherwise never creep.
        """
        inelastic_ratio = self.compression_ratio - self.recompression_ratio
        creeps = self.is_logarithmic & (self.creep_ratio * _LARGEST_EXPONENT > inelastic_ratio)
        return np.where(creeps, np.maximum(inelastic_ratio / np.where(creeps, self.creep_ratio, 1.0), 1.0), 0.0)

    @cached_property
    def resting_power(self) -> Array:
        """The logarithm of what is taken off the integrand of creep."""
        power = np.full(len(self.layer), -np.inf)
        creeps = self.exponent > 0
        if self.is_still_at_rest:
            power[creeps] = self.exponent[creeps] * np.log(self.initial[creeps] / self.preconsolidation[creeps])
        return power

    @cached_property
    def fixed_compressibility(self) -> Array:
        """The m_v from which each cell's permeability follows, or 0 where that follows the virgin line."""
        return np.where(self.is_logarithmic & ~self.has_fixed_permeability, 0.0, self.compressibility)

    def by_layer(self, figures: Array) -> Array:
        """Return the sum of a figure over each layer's cells."""
        return np.bincount(self.layer, figures).astype(float)


def _count_of(soil: Soil, fine_soil: float, fineness: float) -> int:
    if soil.is_fine:
        return ceil(fineness * max(_FEWEST_CELLS, _CELLS_IN_ALL * sqrt(soil.thickness / fine_soil)))
    if soil.compression_ratio or soil.compressibility:
        return ceil(fineness * 2 * _FEWEST_CELLS)
    return 1


def geometric_mean(top: Array, bottom: Array) -> Array:
    """Return the stress whose logarithm is the mean of ln σ′ over a cell, where σ′ is linear from top to bottom.

    The stress at the middle would understate the strain near the surface, where σ′ tends to 0.
    """
    low = np.maximum(np.minimum(top, bottom), 1e-12)
    high = np.maximum(np.maximum(top, bottom), low * (1 + 1e-6))
    return np.asarray(high * np.exp(low * np.log(high / low) / (high - low) - 1))
