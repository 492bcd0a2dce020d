"""Gives a polyline other vertices. The evolution moves those that it has, but carries none to where it is needed."""

from bisect import insort
from itertools import pairwise, product
from math import hypot
from typing import Any

import numpy as np

from kokoh.calc.slope.curve import Curve
from kokoh.calc.slope.trials import Candidate, Trials

Point = tuple[float, float]

_MOST, _ROUNDED_FROM = 32, 10
_CHAMFERS, _STEEP_SHARES, _STEEP = (0.12, 0.35), (0.12, 0.3), 4.7
_FAINT = 2e-5
"""Twice the area that a corner adds, over the span squared."""


def _corner(points: list[Point], index: int) -> float:
    (x_0, y_0), (x_1, y_1), (x_2, y_2) = points[index - 1 : index + 2]
    return (x_1 - x_0) * (y_2 - y_1) - (x_2 - x_1) * (y_1 - y_0)


def _length(segment: tuple[Point, Point]) -> float:
    (x_1, y_1), (x_2, y_2) = segment
    return hypot(x_2 - x_1, y_2 - y_1)


def _between(first: Point, second: Point, share: float) -> Point:
    return first[0] + share * (second[0] - first[0]), first[1] + share * (second[1] - first[1])


def fewer(given: list[Point], count: int) -> list[Point]:
    """The faintest corners go, and so does any that is no corner."""
    points, faint = list(given), _FAINT * (given[-1][0] - given[0][0]) ** 2
    corners = [_corner(points, index) for index in range(1, len(points) - 1)]
    while len(points) > 3 and (len(points) > count or min(corners) < faint):
        at = corners.index(min(corners))
        del points[at + 1], corners[at]
        for index in range(max(at - 1, 0), min(at + 1, len(corners))):
            corners[index] = _corner(points, index + 1)
    return points


def more(given: list[Point], count: int, wanted: list[float]) -> list[Point]:
    """A surface bends where it meets another material, so vertices go there first, and then on its longest segments."""
    points, near = list(given), 0.01 * (given[-1][0] - given[0][0])
    xs, ys = np.array(given).T
    for x in wanted:
        if len(points) < count and min(abs(x - other) for other, _ in points) > near:
            insort(points, (x, float(np.interp(x, xs, ys))))
    while len(points) < count:
        insort(points, _between(*max(pairwise(points), key=_length), 0.5))
    return points


def _chamfered(points: list[Point], shares: dict[int, float]) -> list[Point]:
    """Each of those corners is cut off, by a share of its shorter side."""
    cut = list(points)
    for index in sorted(shares, reverse=True):
        before, point, after = points[index - 1 : index + 2]
        first, second = _length((point, before)), _length((point, after))
        reach = shares[index] * min(first, second)
        cut[index : index + 1] = _between(point, before, reach / first), _between(point, after, reach / second)
    return cut


def _steepened(points: list[Point], share: float) -> list[Point]:
    """It leaves its course at that share of its height below its entry, and rises steeply."""
    top = points[-1][1]
    level = top - share * (top - min(y for _, y in points))
    at = max((index for index, (_, y) in enumerate(points[:-1]) if y <= level), default=0)
    below, above = points[at : at + 2]
    x, _ = _between(below, above, (level - below[1]) / max(above[1] - below[1], 1e-9))
    return [*points[: at + 1], (x + 1e-4, level), (x + 2e-4 + (top - level) / _STEEP, top)]


class Reshaper:
    def __init__(self, trials: Trials) -> None:
        self.trials = trials

    def made(self, points: list[Point], like: Any, floor: Curve, variable_loads_from: float) -> Candidate:
        """`like` has the factor and tilt of a surface near it."""
        points = fewer(points, _MOST) if len(points) > _MOST else points
        return self.trials.polyline([x for x, _ in points], [y for _, y in points], floor, variable_loads_from, like)

    def _instead_of(self, one: Candidate, points: list[Point]) -> Candidate:
        return self.made(points, one, one.floor, one.variable_loads_from)

    def _corners(self, one: Candidate, count: int) -> list[Point]:
        return fewer(list(zip(*self.trials.points(one), strict=True)), count)

    def reshaped(self, one: Candidate, vertices: int, spare: int = 0) -> Candidate:
        """It gives up `spare` corners more than it must. New ones go first where cutting a corner lowers the factor."""
        if one.vertices == vertices and not spare:
            return one
        points, cuts = self._corners(one, vertices - spare), dict[int, float]()
        if len(points) < vertices >= _ROUNDED_FROM:
            plain = self._instead_of(one, points).factor
            choices = product(range(1, len(points) - 1), _CHAMFERS)
            factors = {cut: self._instead_of(one, _chamfered(points, dict([cut]))).factor for cut in choices}
            for at, share in sorted(factors, key=factors.__getitem__):
                if factors[at, share] < 0.9999 * plain and len(points) + len(cuts) < vertices:
                    cuts.setdefault(at, share)
        return self._instead_of(one, more(_chamfered(points, cuts), vertices, self.trials.changes(one)))

    def steepened(self, one: Candidate) -> list[Candidate]:
        """An entry that is nearly plumb flattens the forces between slices, and has a minimum of its own."""
        return [self._instead_of(one, _steepened(self._corners(one, 7), share)) for share in _STEEP_SHARES]
