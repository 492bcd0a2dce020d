"""A body is a closed polygon that every vertical cuts once, so that it has one top and one underside."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from kokoh.schemas.lines import LENGTH_TOLERANCE, Points, Polyline, distinct
from kokoh.schemas.shape import CLOSING, Span

HAIRLINE = 1e-3
"""What lies beside a vertical side is looked at this many metres away, since a line leans slightly at a step."""


def corners_of(polygon: Points) -> Points:
    """Return a polygon's corners without any that repeats the one before, as a last one that closes it does."""
    following = (*polygon[1:], polygon[0])
    return tuple(point for point, after in zip(polygon, following, strict=True) if point != after)


def _from_the_left(polygon: Points) -> Points:
    """Return the corners anticlockwise, from the lowest of the leftmost."""
    corners = corners_of(polygon)
    xs, ys = (np.array(corners) - corners[0]).T
    if xs @ np.roll(ys, -1) < ys @ np.roll(xs, -1):
        corners = corners[::-1]
    first = corners.index(min(corners))
    return (*corners[first:], *corners[:first])


def _chains(polygon: Points) -> tuple[Points, Points]:
    """Return the underside and the top, both from the left. The top includes the two vertical ends."""
    corners = _from_the_left(polygon)
    right = max(x for x, _ in corners)
    last = corners.index(min(point for point in corners if point[0] == right))
    return corners[: last + 1], (corners[0], *corners[: last - 1 : -1])


def misplaced_corner(polygon: Points) -> tuple[float, float] | None:
    """Return the first corner at which a polygon folds back over itself or crosses itself, or None if it is a body."""
    underside, top = _chains(polygon)
    for chain in (underside, top):
        for before, corner in pairwise(chain):
            if corner[0] < before[0]:
                return corner
    body = Body.of(polygon)
    start, end = body.span
    for corner in corners_of(polygon):
        beside = np.array([corner[0] - HAIRLINE, corner[0] + HAIRLINE])
        inside = beside[(beside > start) & (beside < end)]
        if np.any(body.top(inside) - body.underside(inside) < LENGTH_TOLERANCE):
            return corner
    return None


@dataclass(frozen=True, eq=False)
class Body:
    """It lies between its top and its underside, which meet at both ends of its span."""

    top: Polyline
    underside: Polyline
    span: Span

    @classmethod
    def of(cls, polygon: Points) -> "Body":
        """Return the body of a polygon that has a width. Its corners may run either way round."""
        underside, top = _chains(polygon)
        return cls(Polyline.through(top), Polyline.through(underside), span=(underside[0][0], underside[-1][0]))

    @property
    def outer_span(self) -> Span:
        """The span with the lean of the two ends."""
        start, end = self.span
        return start - HAIRLINE, end + HAIRLINE

    @property
    def area(self) -> float:
        """The area is in square metres."""
        return (self.top - self.underside).area(*self.outer_span)

    def standing_in(self, surface: Polyline, level: float | None = None) -> Polyline:
        """Return a surface with the body on it, built up to `level`. A narrow slot beside it is closed."""
        top = self.top
        if level is not None:
            top = top.lower(Polyline.level(level))
        start, end = self.outer_span
        combined = surface - (surface - surface.upper(top)).only(start, end)
        xs = distinct(combined.between(start - CLOSING, end + CLOSING).xs)
        rims = [
            min(combined.between(x - CLOSING, x).ys.max(), combined.between(x, x + CLOSING).ys.max())
            for x in xs[1:-1].tolist()
        ]
        levels = combined(xs)
        is_slot = np.array(rims) > levels[1:-1] + CLOSING
        levels[1:-1] = np.where(is_slot, rims, levels[1:-1])
        return combined.spliced(Polyline(xs, levels), xs[0], xs[-1])
