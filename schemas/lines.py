"""A line across the section: a level for every x. Past its ends it runs level."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
Points = tuple[tuple[float, float], ...]

LENGTH_TOLERANCE = 1e-6
"""Metres. Lengths closer than this are the same."""
_HALF_STEP = 2e-4
"""A vertical step leans this far each way, so that every x has one level."""
_STRAIGHT = 1e-8


@dataclass(frozen=True, eq=False)
class Polyline:
    xs: Array
    ys: Array

    @classmethod
    def level(cls, y: float) -> "Polyline":
        return cls(np.zeros(1), np.array([float(y)]))

    @classmethod
    def through(cls, points: Iterable[tuple[float, float]]) -> "Polyline":
        """The points may run either way."""
        xs, ys = np.array(list(points), dtype=float).T
        xs, ys = (xs, ys) if xs[0] <= xs[-1] else (xs[::-1], ys[::-1])
        first = np.flatnonzero(np.diff(xs, prepend=-np.inf) > LENGTH_TOLERANCE)
        last = np.append(first[1:], len(xs)) - 1
        room = np.diff(xs[first], prepend=-np.inf, append=np.inf) / 3
        lean = np.minimum(np.minimum(room[:-1], room[1:]), _HALF_STEP) * (ys[first] != ys[last])
        stepped = np.stack([xs[first] - lean, xs[first] + lean], axis=1).ravel()
        return _straightened(stepped, np.stack([ys[first], ys[last]], axis=1).ravel())

    @overload
    def __call__(self, x: float) -> float: ...
    @overload
    def __call__(self, x: Array) -> Array: ...
    def __call__(self, x: float | Array) -> float | Array:
        levels = np.interp(x, self.xs, self.ys)
        return levels if isinstance(x, np.ndarray) else float(levels)

    def __add__(self, rise: float) -> "Polyline":
        return Polyline(self.xs, self.ys + rise)

    def __sub__(self, other: "Polyline | float") -> "Polyline":
        if not isinstance(other, Polyline):
            return self + -other
        if len(other.xs) == 1:
            return _straightened(self.xs, self.ys - other.ys)
        xs = distinct(self.xs, other.xs) if len(self.xs) > 1 else other.xs
        return _straightened(xs, self(xs) - other(xs))

    def __mul__(self, factor: float) -> "Polyline":
        return Polyline(self.xs, self.ys * factor)

    def only(self, start: float, end: float) -> "Polyline":
        """Zero outside two x."""
        part = self.between(start, end)
        return Polyline.through([(start, 0.0), *part.points, (end, 0.0)])

    @property
    def corners(self) -> Array:
        """Where it bends."""
        return self.xs if len(self.xs) > 1 else self.xs[:0]

    @property
    def bends(self) -> Array:
        """How much the slope grows at each point."""
        return _bends(self.xs, self.ys)

    @property
    def points(self) -> Points:
        return tuple(zip(self.xs.tolist(), self.ys.tolist(), strict=True))

    def upper(self, other: "Polyline") -> "Polyline":
        return self._envelope(other, np.maximum)

    def lower(self, other: "Polyline") -> "Polyline":
        return self._envelope(other, np.minimum)

    def between(self, start: float, end: float) -> "Polyline":
        """That part, with a point at each of its ends."""
        xs = np.concatenate(
            [
                [start],
                self.corners[(self.corners > start + LENGTH_TOLERANCE) & (self.corners < end - LENGTH_TOLERANCE)],
                [end],
            ]
        )
        return Polyline(xs, self(xs))

    def spliced(self, part: "Polyline", start: float, end: float) -> "Polyline":
        """With another line in place of the stretch between two x."""
        inner = part.between(start, end)
        before, after = (
            self.corners[self.corners < start - LENGTH_TOLERANCE],
            self.corners[self.corners > end + LENGTH_TOLERANCE],
        )
        return _straightened(
            np.concatenate([before, inner.xs, after]), np.concatenate([self(before), inner.ys, self(after)])
        )

    def mirrored(self, about: float = 0.0) -> "Polyline":
        return Polyline(2 * about - self.xs[::-1], self.ys[::-1])

    def rounded(self) -> "Polyline":
        """To a tenth of a millimetre, for a drawing."""
        return Polyline(self.xs.round(4) + 0.0, self.ys.round(4) + 0.0)

    def area(self, start: float, end: float) -> float:
        part = self.between(start, end)
        return float(np.trapezoid(part.ys, part.xs))

    def runs(self, holds: NDArray[np.bool_]) -> list[tuple[float, float]]:
        """From x to x, each run of the segments for which it holds."""
        ends = self.xs[np.flatnonzero(np.diff(holds, prepend=False, append=False))].tolist()
        return list(zip(ends[::2], ends[1::2], strict=True))

    def is_near(self, other: "Polyline") -> bool:
        return bool(np.abs((self - other).ys).max() < 10 * LENGTH_TOLERANCE)

    def _envelope(self, other: "Polyline", pick: np.ufunc) -> "Polyline":
        gap = self - other
        least, most = min(heights := gap.ys.tolist()), max(heights)
        if least >= 0 or most <= 0:
            return self if pick(0.0, least + most) == least + most else other
        xs = distinct(self.corners, other.corners, zeros_of(gap.xs, gap.ys))
        return _straightened(xs, pick(self(xs), other(xs)))


def distinct(*groups: ArrayLike) -> Array:
    """In rising order. On short rows it is several times as quick as `np.unique`."""
    xs = np.sort(np.concatenate(groups))
    return np.concatenate([xs[:1], xs[1:][xs[1:] != xs[:-1]]])


def zeros_of(xs: Array, ys: Array) -> Array:
    """Where straight lines through those points change sign. `ys` may hold a row for each of several lines."""
    *line, at = np.nonzero(ys[..., :-1] * ys[..., 1:] < 0)
    before, after = ys[(*line, at)], ys[(*line, at + 1)]
    return np.asarray(xs[at] + (xs[at + 1] - xs[at]) * before / (before - after))


def _bends(xs: Array, ys: Array) -> Array:
    slopes = np.zeros(len(xs) + 1)
    slopes[1:-1] = (ys[1:] - ys[:-1]) / (xs[1:] - xs[:-1])
    return slopes[1:] - slopes[:-1]


def _straightened(xs: Array, ys: Array) -> Polyline:
    """Without the points that change nothing, so that it does not matter how many were drawn."""
    if len(xs) == 1:
        return Polyline(xs, ys)
    apart = np.concatenate([[True], xs[1:] - xs[:-1] > LENGTH_TOLERANCE / 100])
    xs, ys = xs[apart], ys[apart]
    bent = np.abs(_bends(xs, ys)) > _STRAIGHT
    return Polyline(xs[bent], ys[bent]) if bent.any() else Polyline.level(ys[0])


def thinned(points: Array, within: float) -> Array:
    """By Douglas and Peucker."""
    kept, waiting = {0, len(points) - 1}, [(0, len(points) - 1)]
    while waiting:
        first, last = waiting.pop()
        (run, rise), offsets = points[last] - points[first], points[first + 1 : last] - points[first]
        distances = np.abs(offsets[:, 0] * rise - offsets[:, 1] * run) / (np.hypot(run, rise) or 1.0)
        if len(distances) and distances.max() > within:
            kept.add(far := first + 1 + int(distances.argmax()))
            waiting += [(first, far), (far, last)]
    return points[sorted(kept)]


HAIR = LENGTH_TOLERANCE
"""The name that release 0.2 gave the tolerance."""
