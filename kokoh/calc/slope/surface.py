"""One slip surface, solved to full precision."""

from dataclasses import dataclass

import numpy as np

from kokoh.calc.slope import spencer
from kokoh.calc.slope.model import Array, SlopeModel
from kokoh.calc.slope.shapes import crossings
from kokoh.calc.slope.slices import Slices, cut

_STARTING_TILTS = np.array([0.0, 0.1, 0.25, 0.45, 0.7, -0.1])
_ARC_CHORDS = 60
_GAIN_SLICES = 25
_INSIDE = 0.0005


@dataclass(frozen=True)
class Surface:
    xs: Array
    ys: Array
    factor: float
    tilt: float
    """tan θ of the forces between slices."""
    circle: tuple[float, float, float] | None = None
    """The centre and the radius, where the vertices stand for an arc."""

    @property
    def points(self) -> list[tuple[float, float]]:
        return list(zip(self.xs.tolist(), self.ys.tolist(), strict=True))


def slices_of(model: SlopeModel, xs: Array, ys: Array, at_least: int = 0) -> Slices:
    """Slices of one polyline of any shape. Gained strength is not linear along a base, so it needs more of them."""
    count = max(at_least, _GAIN_SLICES if model.strength_gain else 0)
    x = np.unique(np.concatenate([xs, crossings(model, xs, ys), np.linspace(xs[0], xs[-1], count)]))
    return cut(model, x[None], np.interp(x, xs, ys)[None])


def solved(
    model: SlopeModel, xs: Array, ys: Array, guess: tuple[float, float] | None = None, at_least: int = 0
) -> Surface | None:
    """None where Spencer's method has no admissible solution. With no guess, the lowest that any start reaches."""
    slices = slices_of(model, xs, ys, at_least)
    if guess is None:
        first = spencer.solve(slices)
        start = float(first.factor[0]) if np.isfinite(first.factor[0]) else 1.0
        tries = [first, *(spencer.solve(slices, (np.array([start]), np.array([tilt]))) for tilt in _STARTING_TILTS)]
    else:
        tries = [spencer.solve(slices, (np.array([guess[0]]), np.array([guess[1]])))]
    best = min(tries, key=lambda solution: float(solution.factor[0]))
    return Surface(xs, ys, float(best.factor[0]), float(best.tilt[0])) if np.isfinite(best.factor[0]) else None


def arc(model: SlopeModel, centre: tuple[float, float], radius: float) -> tuple[Array, Array] | None:
    """Chords along the longest part of a circle's lower half that lies in the soil. None if that has no two ends."""
    turns = np.linspace(-np.pi / 2, np.pi / 2, 20001)
    x, y = centre[0] + radius * np.sin(turns), centre[1] - radius * np.cos(turns)
    inside = y < model.ground_level(x)
    changes = np.flatnonzero(np.diff(inside))
    if inside[0] or inside[-1] or len(changes) < 2:
        return None
    first, last = max(zip(changes[::2], changes[1::2], strict=True), key=lambda ends: ends[1] - ends[0])
    along = np.linspace(turns[first], turns[last + 1], _ARC_CHORDS + 1)
    xs, ys = centre[0] + radius * np.sin(along), centre[1] - radius * np.cos(along)
    ys[[0, -1]] = model.ground_level(xs[[0, -1]])
    return xs, ys


def within_soil(model: SlopeModel, xs: Array, ys: Array) -> tuple[Array, Array]:
    """A drawn line, trimmed to where it is under the outline and to the foot of the tension crack."""
    x = np.unique(np.concatenate([xs, np.clip(model.corners[0], xs[0], xs[-1])]))
    y = np.interp(x, xs, ys)
    cover = model.ground_level(x) - y
    under, cracked = np.flatnonzero(cover > 1e-9), np.flatnonzero(cover > model.crack + 1e-9)
    if not len(cracked):
        return xs, ys

    def crossing(inner: int, outer: int, depth: float) -> float:
        if not 0 <= outer < len(x):
            return float(x[inner])
        return float(x[inner] + (x[outer] - x[inner]) * (cover[inner] - depth) / (cover[inner] - cover[outer]))

    start, end = crossing(under[0], under[0] - 1, 0.0), crossing(cracked[-1], cracked[-1] + 1, model.crack)
    kept = np.concatenate([[start], xs[(xs > start + 1e-6) & (xs < end - 1e-6)], [end]])
    return kept, np.interp(kept, xs, ys)


def bishop(model: SlopeModel, surface: Surface) -> float | None:
    """Bishop's simplified factor, from moments about the circle's centre."""
    if surface.circle is None:
        return None
    _, centre_y, radius = surface.circle
    slices = slices_of(model, surface.xs, surface.ys)
    loads = slices.loads
    cosine = 1 / np.hypot(1.0, slices.slope)
    sine = slices.slope * cosine
    sideways = np.sum(loads.push * (centre_y - slices.y) - slices.push_moment) / radius
    driving = float(np.sum(loads.vertical * sine) + sideways)
    strength = loads.cohesion * slices.width + (loads.vertical - loads.pore_pressure * slices.width) * slices.friction
    factor = surface.factor
    for _ in range(100):
        previous, factor = factor, float(np.sum(strength / (cosine + sine * slices.friction / factor))) / driving
        if abs(factor - previous) < 1e-9:
            return factor if factor > 0 else None
    return None


def unambiguous_points(model: SlopeModel, surface: Surface) -> list[tuple[float, float]]:
    """Where it runs along a boundary, half a millimetre inside the soil that it shears, so that any program agrees."""
    slices, tables = slices_of(model, surface.xs, surface.ys), model.tables
    x, y, width = slices.x[:, 0], slices.y[:, 0], slices.width[:, 0]
    along = (np.abs(y[:, None] + [*tables.tops, model.depth]).min(axis=1) < 1e-7) & (width > 0.05)
    is_below = np.abs(y + tables.tops[slices.material[:, 0] % tables.rows]) < 1e-7
    offsets = np.where(is_below & (slices.material[:, 0] % tables.rows > 0), -_INSIDE, _INSIDE)[along]
    if not along.any():
        return surface.points
    x, width, level = x[along], width[along], float(y[along][0])
    turns = np.flatnonzero(np.diff(offsets))
    steps = np.concatenate([x[turns] + width[turns] / 2 - 0.01, x[turns + 1] - width[turns + 1] / 2 + 0.01])
    xs = np.unique(np.concatenate([surface.xs, steps]))
    ys = np.interp(xs, surface.xs, surface.ys)
    nearest = np.clip(np.searchsorted(x - width / 2, xs, side="right") - 1, 0, len(x) - 1)
    ys[1:-1] += (offsets[nearest] * (np.abs(ys - level) < _INSIDE))[1:-1]
    return list(zip(xs.tolist(), ys.tolist(), strict=True))
