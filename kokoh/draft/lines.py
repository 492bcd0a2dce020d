"""Prepares the lines of a surveyed section for a submission."""

from typing import NamedTuple

import numpy as np

from kokoh.schemas.lines import Points, Polyline, thinned, zeros_of
from kokoh.schemas.shape import CLOSING

_THINNING_TOLERANCE = 0.002  # m
_MAX_POINTS = 200
_ON_THE_GROUND_TOLERANCE = 0.02  # m
_REACH_PER_METRE_OF_GAP = 5
"""The ground is looked for as far out as a slope of 1 in 5 needs to close the widest gap."""


class Outline(NamedTuple):
    """An outline is a design line from toe to toe."""

    points: Points
    is_toe_moved: bool


def tidy(points: Points) -> Points:
    """Return the line to the millimetre, without needless points, and thinned further if it has too many."""
    tolerance = _THINNING_TOLERANCE
    kept = thinned(np.array(points), tolerance)
    while len(kept) > _MAX_POINTS:
        tolerance *= 2
        kept = thinned(np.array(points), tolerance)
    # Adding zero turns −0.0 into 0.0.
    return tuple((x + 0.0, y + 0.0) for x, y in kept.round(3).tolist())


def toe_to_toe(design: Points, ground: Polyline, widest_gap: float) -> Outline:
    """Return the design line without what runs along the ground at either end.

    An end that lies within `widest_gap` above or below the ground is moved along its slope to meet the ground.
    """
    points = list(design)
    is_toe_moved = False
    for _end in ("left", "right"):
        gaps = [abs(y - ground(x)) for x, y in points]
        while len(points) > 2 and max(gaps[0], gaps[1]) <= _ON_THE_GROUND_TOLERANCE:
            del points[0], gaps[0]
        if len(points) > 1 and CLOSING < gaps[0] <= widest_gap:
            toe = _toe_of(points, ground, reach=_REACH_PER_METRE_OF_GAP * widest_gap)
            if toe:
                points[0] = toe
                is_toe_moved = True
        points.reverse()
    return Outline(tuple(points), is_toe_moved)


def _toe_of(points: list[tuple[float, float]], ground: Polyline, reach: float) -> tuple[float, float] | None:
    """Return where the first segment, carried on by up to `reach` across, meets the ground nearest to its end."""
    (end_x, end_y), (inner_x, inner_y) = points[:2]
    if end_x == inner_x:
        return end_x, round(ground(end_x), 3)
    outwards = (end_x - inner_x) / abs(end_x - inner_x)
    far_x = end_x + outwards * reach
    far_y = inner_y + (end_y - inner_y) * (far_x - inner_x) / (end_x - inner_x)
    slope = Polyline.through([(inner_x, inner_y), (far_x, far_y)])
    gap = (slope - ground).between(min(inner_x, far_x), max(inner_x, far_x))
    crossings = zeros_of(gap.xs, gap.ys)
    if len(crossings) == 0:
        return None
    toe_x = round(float(crossings[np.abs(crossings - end_x).argmin()]), 3)
    return toe_x, round(ground(toe_x), 3)
