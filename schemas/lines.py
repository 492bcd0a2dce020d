"""A line across the section has a level for every x. Past its ends it runs level."""

from collections.abc import Iterable
from dataclasses import dataclass
from hashlib import sha256
from itertools import pairwise
from math import copysign
from typing import overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
Points = tuple[tuple[float, float], ...]

LENGTH_TOLERANCE = 1e-6
"""Two lengths that differ by fewer metres than this are the same."""
_HALF_STEP = 2e-4
"""A vertical step leans this many metres each way, so that every x has one level."""
_STRAIGHT = 1e-8
"""A line is straight where its slope changes by less than this."""


@dataclass(frozen=True, eq=False)
class Polyline:
    """A polyline joins points in rising order of x. Calling it gives its level at an x."""

    xs: Array
    ys: Array

    @classmethod
    def level(cls, y: float) -> "Polyline":
        """Return the level line at that y."""
        return cls(np.zeros(1), np.array([float(y)]))

    @classmethod
    def through(cls, points: Iterable[tuple[float, float]]) -> "Polyline":
        """Return the line through those points, which may run either way and may hold vertical steps."""
        xs, ys = np.array(list(points), dtype=float).T
        if xs[0] > xs[-1]:
            xs, ys = xs[::-1], ys[::-1]
        # Points that share an x make a step from the first of them to the last.
        first = np.flatnonzero(np.diff(xs, prepend=-np.inf) > LENGTH_TOLERANCE)
        last = np.append(first[1:], len(xs)) - 1
        is_step = ys[first] != ys[last]
        # A step leans at most a third of the way to its neighbours, so that two steps never cross.
        room = np.diff(xs[first], prepend=-np.inf, append=np.inf) / 3
        lean = np.minimum(np.minimum(room[:-1], room[1:]), _HALF_STEP) * is_step
        stepped_xs = np.stack([xs[first] - lean, xs[first] + lean], axis=1).ravel()
        stepped_ys = np.stack([ys[first], ys[last]], axis=1).ravel()
        return _straightened(stepped_xs, stepped_ys)

    @overload
    def __call__(self, x: float) -> float: ...
    @overload
    def __call__(self, x: Array) -> Array: ...
    def __call__(self, x: float | Array) -> float | Array:
        if isinstance(x, np.ndarray):
            return np.interp(x, self.xs, self.ys)
        if len(self.xs) == 1:
            return float(self.ys[0])
        return float(np.interp(x, self.xs, self.ys))

    def __add__(self, rise: float) -> "Polyline":
        return Polyline(self.xs, self.ys + rise)

    def __sub__(self, other: "Polyline | float") -> "Polyline":
        if not isinstance(other, Polyline):
            return self + -other
        if len(other.xs) == 1:
            return _straightened(self.xs, self.ys - other.ys)
        xs = other.xs
        if len(self.xs) > 1:
            xs = distinct(self.xs, other.xs)
        return _straightened(xs, self(xs) - other(xs))

    def __mul__(self, factor: float) -> "Polyline":
        return Polyline(self.xs, self.ys * factor)

    def only(self, start: float, end: float) -> "Polyline":
        """Return the line that is this one between two x, and zero outside them."""
        part = self.between(start, end)
        return Polyline.through([(start, 0.0), *part.points, (end, 0.0)])

    @property
    def corners(self) -> Array:
        """Return each x at which the line bends. A level line has none."""
        if len(self.xs) > 1:
            return self.xs
        return self.xs[:0]

    @property
    def bends(self) -> Array:
        """Return how much the slope grows at each point."""
        return _bends(self.xs, self.ys)

    @property
    def points(self) -> Points:
        """Return the points as pairs of x and y."""
        return tuple(zip(self.xs.tolist(), self.ys.tolist(), strict=True))

    @property
    def lowest_point(self) -> tuple[float, float]:
        """Return the x and y of the lowest point, or of the leftmost of equals."""
        index = self.ys.argmin()
        return float(self.xs[index]), float(self.ys[index])

    @property
    def highest_point(self) -> tuple[float, float]:
        """Return the x and y of the highest point, or of the leftmost of equals."""
        index = self.ys.argmax()
        return float(self.xs[index]), float(self.ys[index])

    def upper(self, other: "Polyline") -> "Polyline":
        """Return the higher of the two lines at every x."""
        return self._envelope(other, np.maximum)

    def lower(self, other: "Polyline") -> "Polyline":
        """Return the lower of the two lines at every x."""
        return self._envelope(other, np.minimum)

    def between(self, start: float, end: float) -> "Polyline":
        """Return the part between two x, with a point at each of its ends."""
        corners = self.corners
        is_inside = (corners > start + LENGTH_TOLERANCE) & (corners < end - LENGTH_TOLERANCE)
        xs = np.concatenate([[start], corners[is_inside], [end]])
        return Polyline(xs, self(xs))

    def spliced(self, part: "Polyline", start: float, end: float) -> "Polyline":
        """Return this line with another in place of the stretch between two x."""
        inner = part.between(start, end)
        before = self.corners[self.corners < start - LENGTH_TOLERANCE]
        after = self.corners[self.corners > end + LENGTH_TOLERANCE]
        xs = np.concatenate([before, inner.xs, after])
        ys = np.concatenate([self(before), inner.ys, self(after)])
        return _straightened(xs, ys)

    def mirrored(self, about: float = 0.0) -> "Polyline":
        """Return the mirror image about a vertical."""
        return Polyline(2 * about - self.xs[::-1], self.ys[::-1])

    def rounded(self) -> "Polyline":
        """Return the line rounded to a tenth of a millimetre, for a drawing."""
        # Adding zero turns -0.0 into 0.0.
        return Polyline(self.xs.round(4) + 0.0, self.ys.round(4) + 0.0)

    def area(self, start: float, end: float) -> float:
        """Return the area under the line between two x."""
        part = self.between(start, end)
        return float(np.trapezoid(part.ys, part.xs))

    def runs(self, holds: NDArray[np.bool_]) -> list[tuple[float, float]]:
        """Return the first and last x of each run of segments for which `holds` is true."""
        changes = np.flatnonzero(np.diff(holds, prepend=False, append=False))
        ends = self.xs[changes].tolist()
        return list(zip(ends[::2], ends[1::2], strict=True))

    def is_near(self, other: "Polyline") -> bool:
        """Return whether the two lines are the same but for rounding."""
        return bool(np.abs((self - other).ys).max() < 10 * LENGTH_TOLERANCE)

    def _envelope(self, other: "Polyline", pick: np.ufunc) -> "Polyline":
        gap = self - other
        gaps = gap.ys.tolist()
        least, most = min(gaps), max(gaps)
        if least >= 0 or most <= 0:
            # The lines do not cross, so one of them is the whole envelope.
            lead = least + most
            if pick(0.0, lead) == lead:
                return self
            return other
        xs = distinct(self.corners, other.corners, zeros_of(gap.xs, gap.ys))
        return _straightened(xs, pick(self(xs), other(xs)))


def distinct(*groups: ArrayLike) -> Array:
    """Return the distinct values in rising order. On short rows this is several times as quick as `np.unique`."""
    xs = np.sort(np.concatenate(groups))
    is_new = xs[1:] != xs[:-1]
    return np.concatenate([xs[:1], xs[1:][is_new]])


def zeros_of(xs: Array, ys: Array) -> Array:
    """Return each x at which the line through those points changes sign. `ys` may hold a row for each of several."""
    *row, segment = np.nonzero(ys[..., :-1] * ys[..., 1:] < 0)
    before = ys[(*row, segment)]
    after = ys[(*row, segment + 1)]
    return np.asarray(xs[segment] + (xs[segment + 1] - xs[segment]) * before / (before - after))


def thinned(points: Array, within: float) -> Array:
    """Return the points that keep a line within that distance of itself, by the method of Douglas and Peucker."""
    kept = {0, len(points) - 1}
    stretches = [(0, len(points) - 1)]
    while stretches:
        first, last = stretches.pop()
        run, rise = points[last] - points[first]
        offsets = points[first + 1 : last] - points[first]
        chord = np.hypot(run, rise) or 1.0
        distances = np.abs(offsets[:, 0] * rise - offsets[:, 1] * run) / chord
        if len(distances) and distances.max() > within:
            farthest = first + 1 + int(distances.argmax())
            kept.add(farthest)
            stretches += [(first, farthest), (farthest, last)]
    return points[sorted(kept)]


def first_turn_back(points: Points) -> int | None:
    """Return the index of the first point at which a line doubles back, across or on a vertical step, or None."""
    moves = [(next_x - x, next_y - y) for (x, y), (next_x, next_y) in pairwise(points)]
    direction = _direction([run for run, _ in moves])
    step_rise = 0.0
    for index, (run, rise) in enumerate(moves, 1):
        reverses_step = run == 0 and rise * step_rise < 0
        if direction == 0 or run * direction < 0 or reverses_step:
            return index
        if run:
            step_rise = 0.0
        elif rise:
            step_rise = rise
    return None


def _direction(runs: list[float]) -> float:
    """Return a number with the sign of most runs or, in a tie, of the first. It is zero for a vertical line."""
    signs = [copysign(1, run) for run in runs if run]
    if not signs:
        return 0
    return sum(signs) or signs[0]


def _bends(xs: Array, ys: Array) -> Array:
    slopes = np.zeros(len(xs) + 1)
    slopes[1:-1] = (ys[1:] - ys[:-1]) / (xs[1:] - xs[:-1])
    return slopes[1:] - slopes[:-1]


def _straightened(xs: Array, ys: Array) -> Polyline:
    """Return the line without the points that change nothing, so that it does not matter how many were drawn."""
    if len(xs) == 1:
        return Polyline(xs, ys)
    is_apart = np.concatenate([[True], xs[1:] - xs[:-1] > LENGTH_TOLERANCE / 100])
    xs, ys = xs[is_apart], ys[is_apart]
    is_bent = np.abs(_bends(xs, ys)) > _STRAIGHT
    if is_bent.any():
        return Polyline(xs[is_bent], ys[is_bent])
    return Polyline.level(ys[0])


# Release 0.2.3 had these names here, and programs may still import them.
HAIR = LENGTH_TOLERANCE


def digest_of(*parts: object) -> bytes:
    """Return the hash of some lines, arrays and numbers."""
    encoded = []
    for part in parts:
        if isinstance(part, Polyline):
            part = (part.xs, part.ys)
        encoded.append(np.array(part, dtype=float).tobytes())
    return sha256(b"|".join(encoded)).digest()
