"""This module makes whole lines of the loose pieces of a drawing. A piece is an array of points, each an x and a y."""

from collections.abc import Sequence
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from kokoh.schemas.lines import Array

_END_TOLERANCE = 0.02
"""Two ends meet if they are within about this share of the size of a typical piece."""
_GAP_TOLERANCE = 0.03
"""A gap under this share of the widest line is a slip of the hand, and not a space between sections."""
_DECIMALS = 3
"""An outline is worked out to the millimetre."""
_LEAST_STEP = 0.02
"""Points of an outline that are within this many metres of each other are one point, and no step."""


class Box(NamedTuple):
    """A box is the upright rectangle round some points."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, pieces: Sequence[Array]) -> "Box":
        """Return the smallest box that holds the pieces."""
        points = np.concatenate(pieces)
        left, bottom = points.min(axis=0)
        right, top = points.max(axis=0)
        return cls(left, bottom, right, top)

    @property
    def width(self) -> float:
        """Return the distance from left to right."""
        return self.right - self.left


class Outline(NamedTuple):
    """An outline is the upper edge of some pieces, from left to right."""

    points: Array
    widest_gap: float
    """This is the longest stretch of x that no piece covers."""
    spread: float
    """The lowest piece lies at most this far under the edge."""


class _Groups:
    """This is a union-find structure over the indices of the pieces. Each group is known by one index, its root."""

    def __init__(self, pieces: Sequence[Array]) -> None:
        self.pieces = pieces
        self.parents = list(range(len(pieces)))

    def _root(self, index: int) -> int:
        while self.parents[index] != index:
            # Pointing each index at its grandparent keeps later searches short.
            self.parents[index] = self.parents[self.parents[index]]
            index = self.parents[index]
        return index

    def join(self, first: int, second: int) -> None:
        """Make one group of the groups of these two pieces."""
        self.parents[self._root(first)] = self._root(second)

    def by_root(self) -> dict[int, list[Array]]:
        """Return the pieces of each group."""
        groups: dict[int, list[Array]] = {}
        for index, piece in enumerate(self.pieces):
            groups.setdefault(self._root(index), []).append(piece)
        return groups


def grouped_into_lines(pieces: Sequence[Array]) -> list[list[Array]]:
    """Return the pieces in groups that make one line each."""
    if not pieces:
        return []
    groups = _Groups(pieces)
    _join_at_ends(groups)
    _join_across_gaps(groups)
    return list(groups.by_root().values())


def joined_at_ends(pieces: Sequence[Array]) -> list[list[Array]]:
    """Return the pieces in groups whose ends meet in plan. Their points may have a z too."""
    groups = _Groups(pieces)
    _join_at_ends(groups)
    return list(groups.by_root().values())


def _join_at_ends(groups: _Groups) -> None:
    """Join the pieces whose ends fall in the same or neighbouring squares of a fine mesh."""
    sizes = [np.ptp(piece, axis=0).max() for piece in groups.pieces]
    square_size = _END_TOLERANCE * float(np.median(sizes))
    piece_by_square: dict[tuple[int, int], int] = {}
    for index, piece in enumerate(groups.pieces):
        ends = piece[[0, -1], :2]
        for column, row in np.floor(ends / square_size).astype(np.int64).tolist():
            for square in product((column - 1, column, column + 1), (row - 1, row, row + 1)):
                if square in piece_by_square:
                    groups.join(piece_by_square[square], index)
            piece_by_square[column, row] = index


def _join_across_gaps(groups: _Groups) -> None:
    """Join the groups whose boxes overlap, or nearly touch."""
    pieces_by_root = groups.by_root()
    roots = list(pieces_by_root)
    lefts, bottoms, rights, tops = np.array([Box.around(pieces) for pieces in pieces_by_root.values()]).T
    slack = _GAP_TOLERANCE * float((rights - lefts).max())
    # The boxes are swept from the bottom up, so that each is compared only with those at its height.
    order = np.argsort(bottoms)
    sorted_bottoms = bottoms[order]
    for rank, index in enumerate(order):
        first_above = np.searchsorted(sorted_bottoms, tops[index] + slack)
        candidates = order[rank + 1 : first_above]
        is_touching = (lefts[candidates] < rights[index] + slack) & (rights[candidates] > lefts[index] - slack)
        for other in candidates[is_touching]:
            groups.join(roots[other], roots[index])


def outline_of(pieces: Sequence[Array]) -> Outline:
    """Return the upper edge of pieces that are given in metres."""
    xs = np.unique(np.concatenate(pieces)[:, 0].round(_DECIMALS))
    highest, lowest = _extreme_levels(pieces, xs)
    points = np.stack([np.repeat(xs, 2), highest.T.ravel()], axis=1)
    points = points[np.isfinite(points[:, 1])]
    is_distinct = np.ones(len(points), dtype=bool)
    is_distinct[1:] = np.abs(np.diff(points, axis=0)).max(axis=1) > _LEAST_STEP
    _, highest_on_right = highest
    gaps = np.diff(xs)[np.isinf(highest_on_right[:-1])]
    spreads = np.where(np.isfinite(highest), highest - lowest, 0.0)
    return Outline(points[is_distinct], widest_gap=float(gaps.max(initial=0.0)), spread=float(spreads.max(initial=0.0)))


def _extreme_levels(pieces: Sequence[Array], xs: Array) -> tuple[Array, Array]:
    """Return the highest and the lowest level of the pieces at each x, or an infinity where there is no piece.

    A line may have a step, so each array has two rows: the level just left of each x, and that just right of it.
    """
    highest = np.full((2, len(xs)), -np.inf)
    lowest = np.full((2, len(xs)), np.inf)
    for piece in pieces:
        for segment in pairwise(piece.round(_DECIMALS).tolist()):
            (x_1, y_1), (x_2, y_2) = sorted(segment)
            first, last = np.searchsorted(xs, (x_1, x_2))
            levels = np.interp(xs[first : last + 1], (x_1, x_2), (y_1, y_2))
            for (on_left, on_right), extreme in ((highest, np.maximum), (lowest, np.minimum)):
                on_left[first + 1 : last + 1] = extreme(on_left[first + 1 : last + 1], levels[1:])
                on_right[first:last] = extreme(on_right[first:last], levels[:-1])
    return highest, lowest
