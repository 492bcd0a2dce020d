"""Starts that no chance can miss: the best of all paths through a lattice, by dynamic programming.

At a fixed F and θ, the force that a mass lacks is a sum over the pieces of its base. So the path that lacks most can be
found among all paths, however long and whichever seams they follow. Moments are ignored, so it is only a start.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from kokoh.calc.slope.curve import Curve
from kokoh.calc.slope.slope import Slope
from kokoh.calc.slope.trials import Trials, most_lacking
from kokoh.calc.slope.vertices import Point
from kokoh.schemas.lines import Array, Polyline, distinct

_UPRIGHTS, _LEVELS = 40, 16
"""Each upright has that many nodes besides the floors'."""
_ENDS = 5
_GUESSES = ((1.02, 0.02), (1.1, 0.16))
"""F, over the lowest so far, and tan θ."""


def paths(
    trials: Trials, slope: Slope, floors: Sequence[Polyline], curves: list[Curve], factor: float
) -> Iterator[tuple[list[Point], int]]:
    """Each with the floor that it rests on. An earthquake may drag the ground far, before the slope or behind it."""
    height, (first, last) = slope.top.ys.max() - floors[-1].ys.min(), slope.relief[[0, -1]]
    xs = np.linspace(first - 1.8 * height, last + 1.5 * height, _UPRIGHTS)
    sides = [x for region in slope.regions for x in (region.start, region.end) if abs(x) < np.inf]
    for x in (*slope.top.xs[np.argsort(np.abs(slope.top.bends), kind="stable")[-8:]], *sides):
        xs[np.abs(xs - x).argmin()] = x
    far = slope.reach - height * np.linspace(0, 1.5, 6)
    for more in (first - far, last + far) if slope.kh else (xs,):
        yield from _through(trials, slope, floors, curves, distinct(xs, more), factor)


def _through(
    trials: Trials, slope: Slope, floors: Sequence[Polyline], curves: list[Curve], xs: Array, factor: float
) -> Iterator[tuple[list[Point], int]]:
    tops, beds = slope.top(xs)[:, None], np.array([floor(xs) for floor in floors]).T
    even = np.linspace(beds.min(), tops.max(), _LEVELS + 2)[1:-1] + 0 * tops
    inner = np.hstack([beds, np.where(even > beds[:, -1:], even, np.nan)])
    levels = np.hstack([np.where(inner < tops - 0.01, inner, np.nan), tops - slope.crack, tops]).copy()
    pushes = np.full((len(xs) - 1, levels.shape[1], levels.shape[1], len(_GUESSES)), -np.inf)
    trials.push_all(
        xs, levels, curves, np.array([(share * factor, inclination) for share, inclination in _GUESSES]), pushes
    )
    # The last two nodes are where a surface enters and leaves, and no path goes on from them.
    pushes[:, -2], pushes[:, :, -1] = -np.inf, -np.inf
    before, came = most_lacking(pushes, levels.shape[1] - 1)
    after, goes = (one[::-1] for one in most_lacking(pushes[::-1].swapaxes(1, 2), levels.shape[1] - 2))
    through, seen = (before + after).round(6), set[tuple[int, tuple[int, ...]]]()
    nodes_at = [[(x, y) for y in row] for x, row in zip(xs.tolist(), levels.tolist(), strict=True)]
    clear = (levels[:, :, None] - beds[:, None]).tolist()
    for guess in range(len(_GUESSES)):
        back, on = came[..., guess].tolist(), goes[..., guess].tolist()
        for at, node in _leading(through[..., guess], len(floors)):
            left, right = _walk(back, at, node, -1), _walk(on, at, node, 1)
            first, nodes = at - len(left), (*left[::-1], node, *right)
            if len(nodes) > 2 and through[at, node, guess] > -1e20 and (first, nodes) not in seen:
                seen.add((first, nodes))
                path = list(enumerate(nodes, first))
                gaps = map(min, zip(*(clear[upright][one] for upright, one in path[1:-1]), strict=True))
                resting = next((floor for floor, gap in enumerate(gaps) if abs(gap) < 1e-6), -1)
                yield [nodes_at[upright][one] for upright, one in path], resting


def _leading(through: Array, floors: int) -> Iterator[tuple[int, int]]:
    """Upright and node: the best here and there on each floor and off them, and the best few entries and exits."""
    rows = np.vstack([through[:, :floors].T, through[:, floors:-2].max(axis=1)])
    sides = np.pad(rows, ((0, 0), (1, 1)), constant_values=-np.inf)
    for row, at in np.argwhere((rows > sides[:, :-2]) & (rows >= sides[:, 2:])).tolist():
        yield at, row if row < floors else floors + int(through[at, floors:-2].argmax())
    for node in (through.shape[1] - 2, through.shape[1] - 1):
        yield from ((at, node) for at in np.argsort(-through[:, node], kind="stable")[:_ENDS].tolist())


def _walk(links: list[list[int]], at: int, node: int, way: int) -> list[int]:
    nodes = []
    while (node := links[at][node]) >= 0:
        nodes.append(node)
        at += way
    return nodes
