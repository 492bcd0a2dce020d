"""Fits a slip surface that someone else drew to the slope."""

import numpy as np

from kokoh.calc.slope.slope import Slope
from kokoh.schemas.lines import Array, Polyline

_ARC_CHORDS = 60
_ARC_SAMPLES = 20001
"""A circle's lower half is sampled at this many points, to find where it lies in the soil."""
_NEAR = 0.1
"""A drawn line may miss the top, or pass under the bottom, by this many metres."""
_PAST_A_WALL = 1e-3
"""A vertical step of the top leans by less than this many metres."""


def arc(top: Polyline, centre: tuple[float, float], radius: float) -> tuple[Array, Array] | None:
    """Return chords along the longest part of a circle's lower half that lies in the soil.

    Return None if the lower half does not both enter and leave the soil.
    """

    def points_at(angles: Array) -> tuple[Array, Array]:
        return centre[0] + radius * np.sin(angles), centre[1] - radius * np.cos(angles)

    angles = np.linspace(-np.pi / 2, np.pi / 2, _ARC_SAMPLES)
    x, y = points_at(angles)
    is_in_soil = y < top(x)
    crossings = np.flatnonzero(np.diff(is_in_soil))
    if is_in_soil[0] or is_in_soil[-1] or len(crossings) < 2:
        return None
    parts = zip(crossings[::2], crossings[1::2], strict=True)
    first, last = max(parts, key=lambda ends: ends[1] - ends[0])
    return points_at(np.linspace(angles[first], angles[last + 1], _ARC_CHORDS + 1))


def clear_of_walls(top: Polyline, xs: Array, ys: Array) -> tuple[Array, Array]:
    """Return a line with each end that lies on a vertical step of the top moved just past that step."""
    xs = xs.astype(float)
    for end, outward in ((0, -_PAST_A_WALL), (-1, _PAST_A_WALL)):
        if abs(top(xs[end] + outward) - top(xs[end] - outward)) > _NEAR:
            xs[end] += outward
    return xs, ys


def fitted(slope: Slope, xs: Array, ys: Array) -> tuple[Array, Array] | None:
    """Return the line, trimmed to the top at its exit and to the foot of the tension crack at its entry.

    Return None if it misses the top or leaves the layers. A line that nowhere passes the crack's depth is left as is.
    """
    line = Polyline(xs, ys)
    cover = (slope.top - line).between(xs[0], xs[-1])
    under_top = np.flatnonzero(cover.ys > 1e-9)
    under_crack = np.flatnonzero(cover.ys > slope.crack + 1e-9)
    if not len(under_crack):
        return xs, ys

    exit_x = _crossing(cover, inner=under_top[0], outer=under_top[0] - 1, depth=0.0)
    entry_x = _crossing(cover, inner=under_crack[-1], outer=under_crack[-1] + 1, depth=slope.crack)
    trimmed = line.between(exit_x, entry_x)
    end_xs = trimmed.xs[[0, -1]]
    end_ys = slope.top(end_xs) - [0.0, slope.crack]
    misses_top = np.abs(trimmed.ys[[0, -1]] - end_ys).max() > _NEAR
    leaves_layers = (trimmed - slope.bottom).between(*end_xs).ys.min() < -_NEAR
    if misses_top or leaves_layers:
        return None

    joined = Polyline(trimmed.xs, np.concatenate([end_ys[:1], trimmed.ys[1:-1], end_ys[1:]]))
    inside = joined.upper(slope.bottom).between(*end_xs)
    return inside.xs, inside.ys


def _crossing(cover: Polyline, inner: int, outer: int, depth: float) -> float:
    """Return the x between two neighbouring points at which the cover has that depth, or else the line's end."""
    xs, depths = cover.xs, cover.ys
    if not 0 <= outer < len(xs):
        return float(xs[inner])
    return float(xs[inner] + (xs[outer] - xs[inner]) * (depths[inner] - depth) / (depths[inner] - depths[outer]))
