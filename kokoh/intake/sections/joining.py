"""Makes whole lines of the loose pieces of a drawing."""

from collections.abc import Sequence
from itertools import pairwise, product

import numpy as np

from kokoh.schemas.lines import Array

_NEAR = 0.03
"""As a share of a line's width: a gap that is narrower is a slip of the hand, and not a space between sections."""


def gathered(pieces: Sequence[Array]) -> list[list[Array]]:
    """Those that make one line each: first by their ends, and then across small gaps and overlaps."""
    if not pieces:
        return []
    pitch = 0.02 * float(np.median([np.ptp(one, axis=0).max() for one in pieces]))
    owners = list(range(len(pieces)))

    def owner(index: int) -> int:
        while owners[index] != index:
            owners[index] = index = owners[owners[index]]
        return index

    def groups() -> dict[int, list[Array]]:
        found: dict[int, list[Array]] = {}
        for index, piece in enumerate(pieces):
            found.setdefault(owner(index), []).append(piece)
        return found

    cells: dict[tuple[int, int], int] = {}
    for index, piece in enumerate(pieces):
        for column, row in np.floor(piece[[0, -1]] / pitch).astype(np.int64).tolist():
            for near in product(range(column - 1, column + 2), range(row - 1, row + 2)):
                owners[owner(cells.get(near, index))] = owner(index)
            cells[column, row] = index
    chains = {index: np.concatenate(own) for index, own in groups().items()}
    names, boxes = list(chains), np.array([[*one.min(axis=0), *one.max(axis=0)] for one in chains.values()])
    slack = _NEAR * float((boxes[:, 2] - boxes[:, 0]).max())
    order = np.argsort(boxes[:, 1])
    bottoms = boxes[order, 1]
    for rank, at in enumerate(order):
        others = order[rank + 1 : np.searchsorted(bottoms, boxes[at, 3] + slack)]
        for other in others[(boxes[others, 0] < boxes[at, 2] + slack) & (boxes[others, 2] > boxes[at, 0] - slack)]:
            owners[owner(names[other])] = owner(names[at])
    return list(groups().values())


def outline_of(pieces: Sequence[Array]) -> tuple[Array, float, float]:
    """Their upper edge from left to right, the widest gap in it, and how far the lowest piece lies under it."""
    xs = np.unique(np.concatenate(pieces)[:, 0].round(3))
    # A row for the level just left of each x, and one for just right of it.
    top, bottom = np.full((2, len(xs)), -np.inf), np.full((2, len(xs)), np.inf)
    for piece in pieces:
        for (x_1, y_1), (x_2, y_2) in map(sorted, pairwise(piece.round(3).tolist())):
            first, last = np.searchsorted(xs, (x_1, x_2))
            levels = np.interp(xs[first : last + 1], (x_1, x_2), (y_1, y_2))
            for edge, pick in ((top, np.maximum), (bottom, np.minimum)):
                pick(edge[0, first + 1 : last + 1], levels[1:], out=edge[0, first + 1 : last + 1])
                pick(edge[1, first:last], levels[:-1], out=edge[1, first:last])
    points = np.stack([np.repeat(xs, 2), top.T.ravel()], axis=1)
    points = points[np.isfinite(points[:, 1])]
    # Ends that miss each other by a hair are one point, and no step.
    points = points[np.append(True, np.abs(np.diff(points, axis=0)).max(axis=1) > 0.02)[: len(points)]]
    gap = np.diff(xs)[np.isinf(top[1, :-1])].max(initial=0.0)
    return points, float(gap), float(np.where(np.isfinite(top), top - bottom, 0.0).max(initial=0.0))
