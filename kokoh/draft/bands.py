"""Ranks bands of soil from the worst, and takes the worse of several logs at each depth."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from math import inf
from typing import NamedTuple

from kokoh.calc.site.logs import Parameters
from kokoh.schemas.limits import LAYERS
from kokoh.schemas.site import SitePoint

SOFT_SOIL_BLOWS = -1.0
"""Soft fine soil is ranked by these blows, which put it below every coarse soil."""
_GROUP_RANKS = {None: -1, "peat": 0, "organic": 1}
_MINERAL_RANK = 2


class Firmness(NamedTuple):
    """Firmness orders bands from the worst: untested ground, peat, organic soil, and then mineral soil by strength."""

    group_rank: int
    blows: float
    undrained_strength: float


@dataclass(frozen=True)
class Band:
    """A band is a range of depth over which one log finds one soil. Its soil is None if the ground is untested."""

    top: float
    bottom: float
    log: SitePoint
    soil: str | None
    values: dict[str, float]
    """These are the fields of a layer that the log itself gives or suggests."""
    blows: float = SOFT_SOIL_BLOWS
    """This equivalent blow count ranks stiff fine soil among the coarse soils."""
    is_soil_inferred: bool = False
    """The log names no soil here, so the soil was inferred from the readings."""

    @property
    def undrained_strength(self) -> float:
        """Return the strength, which is infinite for a band that has none so that it is never the weakest."""
        return self.values.get("undrained_strength", inf)

    @property
    def firmness(self) -> Firmness:
        """Return the key by which the worst of several bands sorts first."""
        if self.soil in _GROUP_RANKS:
            return Firmness(_GROUP_RANKS[self.soil], 0.0, self.undrained_strength)
        return Firmness(_MINERAL_RANK, self.blows, self.undrained_strength)


def worse_of(logs: Sequence[Sequence[Band]], parameters: Parameters) -> list[Band]:
    """Return, at each depth, the band of whichever log is worse there. A sliver goes to its worse neighbour."""
    bands = _worst_at_each_depth([band for log in logs for band in log])
    _absorb_slivers(bands, thinnest=parameters["drafting"].value["thinnest_layer"])
    while len(bands) > LAYERS:
        thinnest_pair = min(range(len(bands) - 1), key=lambda upper: bands[upper + 1].bottom - bands[upper].top)
        _merge_with_next(bands, thinnest_pair)
    return bands


def _worst_at_each_depth(overlapping: Sequence[Band]) -> list[Band]:
    edges = sorted({round(edge, 2) for band in overlapping for edge in (band.top, band.bottom)})
    bands: list[Band] = []
    for top, bottom in pairwise(edges):
        middle = (top + bottom) / 2
        candidates = [band for band in overlapping if band.top <= middle < band.bottom]
        if not candidates:  # Rounding took the last edge past every log.
            continue
        tested = [band for band in candidates if band.soil]
        worst = _worst(tested or candidates)
        if bands and _is_same_ground(bands[-1], worst):
            bands[-1] = replace(bands[-1], bottom=bottom)
        else:
            bands.append(replace(worst, top=top, bottom=bottom))
    return bands


def _is_same_ground(upper: Band, lower: Band) -> bool:
    is_same_soil = upper.soil == lower.soil and upper.is_soil_inferred == lower.is_soil_inferred
    return upper.log is lower.log and is_same_soil and upper.values == lower.values


def _worst(bands: Sequence[Band]) -> Band:
    """Return the worst kind of soil among the bands. If it is fine, it is no stronger than any fine soil among them.

    A seam that was not tested takes no strength from the others, which may be far firmer.
    """
    worst = min(bands, key=lambda band: band.firmness)
    weakest = min(bands, key=lambda band: band.undrained_strength)
    if "undrained_strength" not in worst.values or worst.undrained_strength <= weakest.undrained_strength:
        return worst
    return replace(worst, values=weakest.values | {"unit_weight": worst.values["unit_weight"]})


def _absorb_slivers(bands: list[Band], thinnest: float) -> None:
    """Merge each thin band into its worst neighbour, from the bottom up. One that is worse than both stays."""
    for index in reversed(range(len(bands))):
        band = bands[index]
        if band.bottom - band.top >= thinnest:
            continue
        neighbours = [other for other in (index - 1, index + 1) if 0 <= other < len(bands)]
        worse_neighbours = [other for other in neighbours if _worst([bands[other], band]) is bands[other]]
        if worse_neighbours:
            worst_neighbour = min(worse_neighbours, key=lambda other: bands[other].firmness)
            _merge_with_next(bands, min(index, worst_neighbour))


def _merge_with_next(bands: list[Band], index: int) -> None:
    upper = bands[index]
    lower = bands.pop(index + 1)
    bands[index] = replace(_worst([upper, lower]), top=upper.top, bottom=lower.bottom)
