"""A surface that someone else drew, fitted to the slope."""

import numpy as np

from kokoh.calc.slope.slope import Slope
from kokoh.schemas.lines import Array, Polyline

_ARC_CHORDS = 60
_NEAR = 0.1
"""Metres by which a drawn line may miss the ground or the base."""


def arc(top: Polyline, centre: tuple[float, float], radius: float) -> tuple[Array, Array] | None:
    """Chords along the longest part of a circle's lower half that lies in the soil. None if that has no two ends."""
    turns = np.linspace(-np.pi / 2, np.pi / 2, 20001)
    x, y = centre[0] + radius * np.sin(turns), centre[1] - radius * np.cos(turns)
    inside = y < top(x)
    changes = np.flatnonzero(np.diff(inside))
    if inside[0] or inside[-1] or len(changes) < 2:
        return None
    first, last = max(zip(changes[::2], changes[1::2], strict=True), key=lambda ends: ends[1] - ends[0])
    along = np.linspace(turns[first], turns[last + 1], _ARC_CHORDS + 1)
    return centre[0] + radius * np.sin(along), centre[1] - radius * np.cos(along)


def fitted(slope: Slope, xs: Array, ys: Array) -> tuple[Array, Array] | None:
    """Trimmed to the soil and to the foot of the tension crack. None where it misses the top or leaves the layers."""
    line = Polyline(xs, ys)
    cover = (slope.top - line).between(xs[0], xs[-1])
    x, depth = cover.xs, cover.ys
    under, cracked = np.flatnonzero(depth > 1e-9), np.flatnonzero(depth > slope.crack + 1e-9)
    if not len(cracked):
        return xs, ys

    def crossing(inner: int, outer: int, at: float) -> float:
        if not 0 <= outer < len(x):
            return float(x[inner])
        return float(x[inner] + (x[outer] - x[inner]) * (depth[inner] - at) / (depth[inner] - depth[outer]))

    kept = line.between(crossing(under[0], under[0] - 1, 0.0), crossing(cracked[-1], cracked[-1] + 1, slope.crack))
    ends = slope.top(kept.xs[[0, -1]]) - [0.0, slope.crack]
    if (
        np.abs(kept.ys[[0, -1]] - ends).max() > _NEAR
        or (kept - slope.bottom).between(*kept.xs[[0, -1]]).ys.min() < -_NEAR
    ):
        return None
    inside = Polyline(kept.xs, np.concatenate([ends[:1], kept.ys[1:-1], ends[1:]])).upper(slope.bottom)
    inside = inside.between(*kept.xs[[0, -1]])
    return inside.xs, inside.ys
