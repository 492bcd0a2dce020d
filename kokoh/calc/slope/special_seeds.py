"""Seeds for minima so narrow that scattering seldom lands in them. Each group is a family of its own."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from kokoh.calc.slope.model import Array, SlopeModel
from kokoh.calc.slope.spencer import LEAST_THICKNESS

Corners = list[tuple[float, float]]


def as_row(model: SlopeModel, corners: Corners, vertices: int) -> Array:
    """With further vertices in the middle of its longest segments."""
    xs, ys = (list(values) for values in zip(*corners, strict=True))
    ys[0], ys[-1] = model.ground_level(np.array([xs[0], xs[-1]])) - [0.0, model.crack]
    while len(xs) < vertices:
        at = int(np.argmax(np.diff(xs))) + 1
        xs.insert(at, (xs[at - 1] + xs[at]) / 2)
        ys.insert(at, (ys[at - 1] + ys[at]) / 2)
    return np.array(xs + ys)


def crest_wedges(model: SlopeModel) -> Iterator[list[Corners]]:
    """Traffic can push the very edge of a loose crest off, as the thinnest mass that counts."""
    edge, top = model.crest_edge, model.height
    for lengths in ((1.6, 2.2, 3.0), (4.0, 6.0)):
        yield [
            [(edge - length, 0.0), (edge, top - LEAST_THICKNESS - model.crack), (edge + back, top)]
            for length, back in product(lengths, (0.3, 0.5))
            if length < edge
        ]


def skimmers(model: SlopeModel, dip: float) -> Iterator[list[Corners]]:
    """They dip in front of the toe just enough to count as deep, then slide over strong ground and not through it."""
    edge, top = model.crest_edge, model.height
    # The toe pins the slope of the first stretch, which the search can then hardly change: so many are tried.
    for runs in np.geomspace(0.9, 24, 18).reshape(3, -1).tolist():
        yield [
            _skimmer(dip, run, share * edge, edge + back * top, top)
            for run, share, back in product(runs, (0.35, 0.7, 1.0), (0.15, 0.35, 0.7))
        ]
    inner = min(max(model.wall_width, edge), model.base_width - edge)
    yield [
        [(-0.7, 0.0), (0.0, -dip), (inner, -sink), (inner + run * top, top)]
        for sink, run in product((0.15, dip), (0.6, 1.2))
    ]


def _skimmer(dip: float, run: float, bend: float, end: float, top: float) -> Corners:
    level = min(1.01 * bend * dip / run, 0.8 * top)
    sagging = (0.4 * bend + 0.6 * end, 0.56 * level + 0.44 * top)
    return [(-run - 0.8, 0.0), (-run, -dip), (0.0, 0.0), (bend, level), sagging, (end, top)]


def long_slides(model: SlopeModel, depth: float) -> list[Corners]:
    """An earthquake drags all the level ground that it may."""
    start, edge = model.farthest_exit, model.crest_edge
    return [
        [
            (start, 0.0),
            (start + flat * depth, -depth),
            (back, -depth),
            (back + depth, 0.0),
            (back + depth + 0.7 * model.height, model.height),
        ]
        for flat, back in product((1.1, 2.5), (0.3 * edge, 0.8 * edge))
    ] + [[(start, 0.0), (start + 1.2 * depth, -depth), (-1.2 * depth, -depth), (0.3, 0.0)]]
