"""Gives a polyline other vertices. The evolution moves those that it has, but carries none to where it is needed.

The faintest corners are dropped. New vertices go first where cutting off a corner lowers the factor, then where the
surface passes into another material, and last on the longest segments.
"""

from bisect import insort
from itertools import pairwise
from math import hypot
from typing import Any

import numpy as np

from kokoh.calc.slope.curve import Curve
from kokoh.calc.slope.trials import Candidate, Trials

Point = tuple[float, float]

_MOST_VERTICES = 32
"""The genes of a candidate have room for this many."""
_FAINT = 2e-5
"""A vertex is no corner where twice the area that it adds is under this share of the span squared."""
_CHAMFERED_FROM = 10
"""Cutting off corners is tried only for a surface that is to have at least this many vertices."""
_CHAMFER_SHARES = (0.12, 0.35)
"""A corner is cut off by each of these shares of its shorter side."""


def _corner_area(points: list[Point], index: int) -> float:
    """Return twice the area that a vertex adds to the mass. It is below 0 where the surface is not convex."""
    (x_0, y_0), (x_1, y_1), (x_2, y_2) = points[index - 1 : index + 2]
    return (x_1 - x_0) * (y_2 - y_1) - (x_2 - x_1) * (y_1 - y_0)


def _length(segment: tuple[Point, Point]) -> float:
    (x_1, y_1), (x_2, y_2) = segment
    return hypot(x_2 - x_1, y_2 - y_1)


def _between(first: Point, second: Point, share: float) -> Point:
    return first[0] + share * (second[0] - first[0]), first[1] + share * (second[1] - first[1])


def _span(points: list[Point]) -> float:
    return points[-1][0] - points[0][0]


def with_fewer_vertices(points: list[Point], count: int) -> list[Point]:
    """Return at most `count` of the points. The faintest corners go, and so does any vertex that is no corner."""
    kept = list(points)
    faint = _FAINT * _span(points) ** 2
    # The ends have no area, so areas[i] belongs to kept[i + 1].
    areas = [_corner_area(kept, index) for index in range(1, len(kept) - 1)]
    while len(kept) > 3 and (len(kept) > count or min(areas) < faint):
        faintest = areas.index(min(areas))
        del kept[faintest + 1], areas[faintest]
        for neighbour in range(max(faintest - 1, 0), min(faintest + 1, len(areas))):
            areas[neighbour] = _corner_area(kept, neighbour + 1)
    return kept


def with_more_vertices(points: list[Point], count: int, preferred_xs: list[float]) -> list[Point]:
    """Return the same line with `count` points. New ones go at `preferred_xs`, and then on the longest segments."""
    xs, ys = np.array(points).T
    too_near = 0.01 * _span(points)
    points = list(points)
    for x in preferred_xs:
        if len(points) < count and min(abs(x - other_x) for other_x, _ in points) > too_near:
            insort(points, (x, float(np.interp(x, xs, ys))))
    while len(points) < count:
        start, end = max(pairwise(points), key=_length)
        insort(points, _between(start, end, 0.5))
    return points


def _chamfered(points: list[Point], shares: dict[int, float]) -> list[Point]:
    """Cut off the corner at each index, by that share of its shorter side."""
    chamfered = list(points)
    for index in sorted(shares, reverse=True):
        before, corner, after = points[index - 1 : index + 2]
        length_before, length_after = _length((corner, before)), _length((corner, after))
        cut = shares[index] * min(length_before, length_after)
        chamfered[index : index + 1] = [
            _between(corner, before, cut / length_before),
            _between(corner, after, cut / length_after),
        ]
    return chamfered


class Reshaper:
    """The maker of candidates with other vertices, for one search."""

    def __init__(self, trials: Trials) -> None:
        self.trials = trials

    def through(self, points: list[Point], neighbour: Any, floor: Curve, variable_loads_from: float) -> Candidate:
        """Return the candidate through those points, solved from the factor and inclination of `neighbour`."""
        if len(points) > _MOST_VERTICES:
            points = with_fewer_vertices(points, _MOST_VERTICES)
        xs, ys = [x for x, _ in points], [y for _, y in points]
        return self.trials.polyline(xs, ys, floor, variable_loads_from, neighbour)

    def reshaped(self, candidate: Candidate, vertices: int, spare: int = 0) -> Candidate:
        """Return the candidate with that many vertices. It first gives up `spare` more corners than it must."""
        if candidate.vertices == vertices and not spare:
            return candidate
        points = self._corners(candidate, vertices - spare)
        if vertices >= _CHAMFERED_FROM and len(points) < vertices:
            points = _chamfered(points, self._best_chamfers(candidate, points, most=vertices - len(points)))
        points = with_more_vertices(points, vertices, self.trials.region_changes(candidate))
        return self._in_place_of(candidate, points)

    def _in_place_of(self, candidate: Candidate, points: list[Point]) -> Candidate:
        return self.through(points, candidate, candidate.floor, candidate.variable_loads_from)

    def _corners(self, candidate: Candidate, count: int) -> list[Point]:
        xs, ys = self.trials.points(candidate)
        return with_fewer_vertices(list(zip(xs, ys, strict=True)), count)

    def _best_chamfers(self, candidate: Candidate, points: list[Point], most: int) -> dict[int, float]:
        """Try each chamfer alone, and return the shares of the corners whose chamfers lower the factor most."""
        plain_factor = self._in_place_of(candidate, points).factor
        factors = {}
        for index in range(1, len(points) - 1):
            for share in _CHAMFER_SHARES:
                factors[index, share] = self._in_place_of(candidate, _chamfered(points, {index: share})).factor
        shares: dict[int, float] = {}
        for index, share in sorted(factors, key=factors.__getitem__):
            if factors[index, share] < 0.9999 * plain_factor and len(shares) < most:
                shares.setdefault(index, share)
        return shares
