"""Trial surfaces as rows of numbers, and how each row is pulled back to a surface that is allowed.

A circle is (exit x, entry x, sag below the chord). A polyline is its x values followed by its y values.
`floor` and `reach` hold one level for each row: the lowest point stays between them.
"""

from bisect import insort
from math import atan2, cos, hypot, sin

import numpy as np

from kokoh.calc.slope.model import Array, SlopeModel
from kokoh.calc.slope.seeds import DEEP
from kokoh.calc.slope.spencer import LEAST_THICKNESS, STEEPEST_ENTRY, STEEPEST_EXIT

_SHORTEST_SPAN = 0.3
_SHORTEST_SEGMENT = 1e-3
_LOCAL_SHARE = 0.25
_LONE_SHARE = 0.01
_VERTICAL_STEP = 0.7
_VALLEY_STEP = 1.0
_SWING = 6.0


def _ends(model: SlopeModel, start: Array, end: Array) -> tuple[Array, Array, Array, Array]:
    """A mass slides only towards lower ground, so it leaves on this side of the crest and enters on the fill."""
    start = np.minimum(np.maximum(start, model.farthest_exit), model.crest_edge - 0.05)
    end = np.minimum(np.maximum(end, np.maximum(start, 0.0) + _SHORTEST_SPAN), model.base_width)
    return start, model.ground_level(start), end, model.ground_level(end) - model.crack


class Circles:
    def __init__(self, model: SlopeModel, chords: int) -> None:
        self.model, self.chords = model, chords

    def place(self, rows: Array, floor: Array, reach: Array) -> tuple[Array, Array, Array]:
        """The rows as corrected, and the vertices of the chords that stand for each arc."""
        x0, y0, x1, y1 = _ends(self.model, rows[:, 0], rows[:, 1])
        half, lean = np.hypot(x1 - x0, y1 - y0) / 2, np.arctan2(y1 - y0, x1 - x0)
        middle = (y0 + y1) / 2

        def angle_touching(level: Array) -> Array:
            drop = (middle - np.minimum(level, np.minimum(y0, y1))) / half
            return np.arctan2(drop, np.cos(lean)) + np.arccos(np.minimum(1 / np.hypot(drop, np.cos(lean)), 1.0))

        angle = 2 * np.arctan(rows[:, 2] / half)
        angle = np.maximum(angle, np.where(reach < np.minimum(y0, y1), angle_touching(reach), 0.0))
        steepest = np.minimum(np.arctan(STEEPEST_ENTRY) - lean, np.arctan(STEEPEST_EXIT) + lean)
        angle = np.maximum(np.minimum(angle, np.minimum(angle_touching(floor), steepest)), 0.01)

        radius = half / np.sin(angle)
        first, last = lean - angle, lean + angle
        turns = first[:, None] + (last - first)[:, None] * np.linspace(0.0, 1.0, self.chords + 1)
        # One vertex goes to the very bottom, so that the chords are as deep as the arc.
        lowest = np.clip(np.rint(-first / (last - first) * self.chords).astype(int), 1, self.chords - 1)
        has_bottom = np.flatnonzero((first < -1e-3) & (last > 1e-3))
        turns[has_bottom, lowest[has_bottom]] = 0.0
        xs = x0[:, None] + radius[:, None] * (np.sin(turns) - np.sin(first)[:, None])
        ys = y0[:, None] - radius[:, None] * (np.cos(turns) - np.cos(first)[:, None])
        return np.stack([x0, x1, half * np.tan(angle / 2)], axis=1), xs, ys

    def centre_and_radius(self, row: Array) -> tuple[float, float, float]:
        x0, y0, x1, y1 = (float(end[0]) for end in _ends(self.model, row[:1], row[1:2]))
        half, lean, sag = hypot(x1 - x0, y1 - y0) / 2, atan2(y1 - y0, x1 - x0), float(row[2])
        radius = (half * half + sag * sag) / (2 * sag)
        return (x0 + x1) / 2 - (radius - sag) * sin(lean), (y0 + y1) / 2 + (radius - sag) * cos(lean), radius

    def spread(self, rows: Array, size: float) -> Array:
        span = rows[:, 1] - rows[:, 0]
        deviation = size * np.stack([span, span, rows[:, 2]], axis=1)
        return deviation[:, :, None] ** 2 * np.eye(3)


class Polylines:
    def __init__(self, model: SlopeModel) -> None:
        self.model = model

    def place(self, rows: Array, floor: Array, reach: Array) -> tuple[Array, Array, Array]:
        """The rows as corrected, and their vertices: convex, within the limits of steepness, and deep enough."""
        count = rows.shape[1] // 2
        x0, y0, x1, y1 = _ends(self.model, rows[:, 0], rows[:, count - 1])
        x, y = rows[:, :count].T.copy(), rows[:, count:].T.copy()
        x[0], y[0], x[-1], y[-1] = x0, y0, x1, y1
        np.maximum(y[1:-1], floor, out=y[1:-1])
        run, rise = np.maximum(x[1:] - x[:-1], _SHORTEST_SEGMENT), y[1:] - y[:-1]
        run *= (x1 - x0) / run.sum(axis=0)

        # Laying the same segments in order of slope makes any line convex, and keeps its ends.
        order = np.argsort(rise / run, axis=0, kind="stable") * len(rows) + np.arange(len(rows))
        x[1:-1] = x0 + np.cumsum(run.take(order[:-1]), axis=0)
        y[1:-1] = y0 + np.cumsum(rise.take(order[:-1]), axis=0)

        inner_x, inner_y = x[1:-1], y[1:-1]
        thickness = self.model.ground_level(inner_x) - inner_y
        lacking = np.maximum(inner_y - reach, 0.0), np.maximum(LEAST_THICKNESS - thickness, 0.0)
        if lacking[0].min(axis=0).any() or lacking[1].min(axis=0).any():
            sag = np.maximum(y0 + (inner_x - x0) * ((y1 - y0) / (x1 - x0)) - inner_y, 1e-6)
            inner_y = inner_y - sag * np.maximum(*((short / sag).min(axis=0) for short in lacking))
        steepest = np.maximum(y0 - STEEPEST_EXIT * (inner_x - x0), y1 - STEEPEST_ENTRY * (x1 - inner_x))
        y[1:-1] = np.maximum(inner_y, np.maximum(steepest, floor))
        x += self._short_of_the_toe(x, y)
        placed = np.concatenate([x, y]).T
        return placed, placed[:, :count], placed[:, count:]

    def _short_of_the_toe(self, x: Array, y: Array) -> Array | float:
        """How far to slide a line that would come out of the ground again before the toe."""
        shallow = (x[0] < 0) & (y.min(axis=0) > -2.0) & (x[-1] >= self.model.crest_edge)
        if not shallow.any():
            return 0.0
        rise = y[1:] - y[:-1]
        emerges = np.where(rise > 1e-9, x[:-1] - y[:-1] * (x[1:] - x[:-1]) / np.maximum(rise, 1e-9), np.inf).min(axis=0)
        room = self.model.base_width - self.model.crest_edge - x[-1]
        return np.where(shallow & (emerges < 0) & (-emerges < room), -emerges, 0.0)

    def spread(self, rows: Array, size: float) -> Array:
        """Neighbouring vertices start out moving together: smooth changes are the likeliest to help."""
        count = rows.shape[1] // 2
        xs, ys = rows[:, :count], rows[:, count:]
        along = np.linspace(0.0, 1.0, count)
        apart = np.abs(along[:, None] - along)
        together = (1 - _LOCAL_SHARE) * np.exp(-((apart / 0.35) ** 2)) + _LOCAL_SHARE * np.exp(-((apart / 0.12) ** 2))
        together += _LONE_SHARE * np.eye(count)
        span = xs[:, -1] - xs[:, 0]
        thickness = (self.model.ground_level(xs) - ys).max(axis=1)
        covariance = np.zeros((len(rows), 2 * count, 2 * count))
        # The wedges at the ends of a long, thin mass are only as wide as it is thick.
        covariance[:, :count, :count] = (size * np.minimum(span, 6 * thickness)[:, None, None]) ** 2 * together
        covariance[:, count:, count:] = (_VERTICAL_STEP * size * thickness[:, None, None]) ** 2 * together
        # Long valleys: either wedge slides along the floor as a whole, or the surface grows about its entry.
        still = np.zeros_like(ys)
        passive = (np.arange(count) <= ys.argmin(axis=1)[:, None]) * span[:, None]
        active = (np.arange(count) >= count - 1 - ys[:, ::-1].argmin(axis=1)[:, None]) * span[:, None]
        moves = [(passive, still), (active, still), (xs - xs[:, -1:], ys - ys[:, -1:])]
        # One that dips just in front of the toe swings about the toe, or stretches its run towards its heel.
        if (skims := _SWING * ((xs[:, :1] < 0) & (np.abs(ys.min(axis=1, keepdims=True) + DEEP) < 0.01))).any():
            heel = np.where(ys < 1e-2, xs, -np.inf).max(axis=1, keepdims=True)
            moves += [(skims * np.minimum(xs, 0.0), -skims * np.maximum(ys, 0.0))]
            moves += [(skims / 2 * np.minimum(xs - heel, 0.0), still)]
        for move in moves:
            direction = _VALLEY_STEP * size * np.concatenate(move, axis=1)
            covariance += direction[:, :, None] * direction[:, None]
        return covariance


def with_vertices(model: SlopeModel, xs: Array, ys: Array, count: int) -> Array:
    """One polyline as a row with `count` vertices.

    The critical surface bends where it meets another material, so vertices are added there first, then at the
    middle of the longest segments. Where there are too many, the faintest corners go.
    """
    x = xs.tolist()
    span = x[-1] - x[0]
    wanted = [*crossings(model, xs, ys).tolist(), *model.zone_edges[:2].tolist()]
    while len(x) < count:
        gaps = [(min(abs(at - vertex) for vertex in x), at) for at in wanted if x[0] < at < x[-1]]
        gap, at = max(gaps, default=(0.0, 0.0))
        if gap < 0.01 * span:
            lengths = np.hypot(np.diff(x), np.diff(np.interp(x, xs, ys)))
            at = sum(x[lengths.argmax() :][:2]) / 2
        insort(x, at)
    y = np.interp(x, xs, ys).tolist()
    while len(x) > count:
        lowest = y.index(min(y))
        i = min(
            (i for i in range(1, len(x) - 1) if i != lowest),
            key=lambda i: (x[i] - x[i - 1]) * (y[i + 1] - y[i]) - (x[i + 1] - x[i]) * (y[i] - y[i - 1]),
        )
        del x[i], y[i]
    return np.array(x + y)


def crossings(model: SlopeModel, xs: Array, ys: Array) -> Array:
    """The x of every point where one polyline, of any shape, passes through a level of the model."""
    above = ys - model.levels[:, None]
    level, segment = np.nonzero(above[:, :-1] * above[:, 1:] < 0)
    share = above[level, segment] / (ys[segment] - ys[segment + 1])
    return np.asarray(xs[segment] + share * (xs[segment + 1] - xs[segment]))
