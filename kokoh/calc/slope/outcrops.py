"""Makes shallow starts at each place where a boundary comes out on the top, since an outcrop may be the weakest."""

from collections.abc import Sequence

import numpy as np

from kokoh.calc.slope.curve import Curve
from kokoh.calc.slope.selection import by_factor
from kokoh.calc.slope.trials import Candidate
from kokoh.calc.slope.vertices import Reshaper
from kokoh.schemas.lines import Array, Polyline

_SPANS = (0.9, 1.3, 1.8, 2.5, 3.5, 5.0, 7.0)
"""A start spans each of these many metres, on either side of an outcrop."""
_APEXES = (0.25, 0.45, 0.75)
"""A wedge is deepest at each of these shares of its span."""
_LEAST_RISE = 0.1
"""The top must rise by more than this many metres from a start's exit to its entry."""
_CHORDS = 8


def outcrop_ends(top: Polyline, floors: Sequence[Polyline]) -> Array:
    """Return a row for each start, with the x of its exit and of its entry. One of the two is at an outcrop."""
    outcrops: set[float] = set()
    for floor in floors:
        is_on_top = top(floor.xs) - floor.ys < 1e-5
        outcrops.update(floor.xs[1:][is_on_top[1:] & ~is_on_top[:-1]])
        outcrops.update(floor.xs[:-1][is_on_top[:-1] & ~is_on_top[1:]])
    if not outcrops:
        return np.zeros((0, 2))
    ends = np.sort([(x, x + direction * span) for x in sorted(outcrops) for direction in (-1, 1) for span in _SPANS])
    rises = np.diff(top(ends))[:, 0]
    return np.asarray(ends[rises > _LEAST_RISE])


def shallow_starts(
    reshaper: Reshaper, ends: Array, top: Polyline, depth: Polyline, floor: Curve, variable_loads_from: float
) -> list[Candidate]:
    """Return the lowest arc and the lowest wedge of each shape, lowest first. All just reach the line `depth`."""
    if not len(ends):
        return []
    arcs = [reshaper.trials.arc(start, end, floor, variable_loads_from, _CHORDS) for start, end in ends.tolist()]
    starts = [min(arcs, key=by_factor)]
    for share in _APEXES:
        # The columns are the exit, the apex and the entry.
        xs = ends @ np.array([[1, 1 - share, 0], [0, share, 1]])
        ys = np.where([True, False, True], top(xs), depth(xs))
        wedges = [
            reshaper.through(points, arc, floor, variable_loads_from)
            for points, arc in zip(np.stack([xs, ys], axis=2).tolist(), arcs, strict=True)
        ]
        starts.append(min(wedges, key=by_factor))
    return sorted(starts, key=by_factor)
