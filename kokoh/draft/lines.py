"""The lines of a surveyed section, as a submission takes them."""

import numpy as np

from kokoh.schemas.lines import Points, Polyline, thinned, zeros_of
from kokoh.schemas.shape import CLOSING

_TRUE_TO = 0.002
_MOST_POINTS = 200
_FARTHEST_EXTENDED = 1.0
"""Metres of height over which a slope that stops short is carried on to the ground."""


def tidy(points: Points) -> Points:
    within = _TRUE_TO
    while len(kept := thinned(np.array(points), within)) > _MOST_POINTS:
        within *= 2
    return tuple((x + 0.0, y + 0.0) for x, y in kept.round(3).tolist())


def toe_to_toe(design: Points, ground: Polyline) -> tuple[Points, bool]:
    """Without what runs along the ground or past it at either end, and whether an end had to be moved."""
    points, is_moved = list(design), False
    for _ in range(2):
        gaps = [y - ground(x) for x, y in points]
        while len(points) > 2 and max(abs(gaps[0]), abs(gaps[1])) <= 0.02:
            del points[0], gaps[0]
        if len(points) > 1 and CLOSING < abs(gaps[0]) <= _FARTHEST_EXTENDED and (toe := _meeting(points, ground)):
            points[0], is_moved = toe, True
        points.reverse()
    return tuple(points), is_moved


def _meeting(points: list[tuple[float, float]], ground: Polyline) -> tuple[float, float] | None:
    """Where the first segment, or its continuation, meets the ground."""
    (x_0, y_0), (x_1, y_1) = points[:2]
    if x_0 == x_1:
        return x_0, round(ground(x_0), 3)
    far = x_0 + (x_0 - x_1) / abs(x_0 - x_1) * 5 * _FARTHEST_EXTENDED
    slope = Polyline.through([(x_1, y_1), (far, y_1 + (y_0 - y_1) * (far - x_1) / (x_0 - x_1))])
    gap = (slope - ground).between(*sorted((x_1, far)))
    meetings = zeros_of(gap.xs, gap.ys)
    x = round(float(meetings[np.abs(meetings - x_0).argmin()]), 3) if len(meetings) else None
    return None if x is None else (x, round(ground(x), 3))
