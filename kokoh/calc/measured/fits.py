"""Curves through readings under a constant load. Times count from the first of them."""

from dataclasses import dataclass
from math import inf, log

import numpy as np

from kokoh.schemas.lines import Array
from kokoh.schemas.units import DAYS_A_YEAR

STEPS, OTHER_STEPS = 8, (5, 16)
_PRECISION = 0.0003
"""Metres of scatter that rounding alone gives."""
_PLAUSIBLE, _BETTER = 3.0**2, 2.5**2
"""In variances of one reading: how much worse a plausible curve may fit, and how much better a richer one must."""
_SLOWEST, _HIDDEN, _FORESEEN = 30, 1.5, 4
"""In lengths of the record: the longest time scale tried, and that of a slow part which the readings may hide."""


@dataclass(frozen=True)
class Asaoka:
    step: float
    pairs: Array
    """s_(i−1) and s_i."""
    intercept: float
    slope: float

    @property
    def converges(self) -> bool:
        return abs(self.slope) < 1 - 1 / (_SLOWEST * STEPS)

    @property
    def final(self) -> float:
        return self.intercept / (1 - self.slope) if self.converges else inf

    @property
    def decay(self) -> float:
        """A day."""
        return -log(max(self.slope, 0.01)) / self.step


def asaoka(days: Array, settlements: Array, steps: int = STEPS) -> Asaoka:
    """Points that fall deep in a gap between readings are left out, if enough others remain."""
    times = np.linspace(days[0], days[-1], min(steps, len(days) - 1) + 1)
    step, points = float(times[1] - times[0]), np.interp(times, days, settlements)
    is_near = np.abs(times[:, None] - days).min(axis=1) < 0.5 * step
    pairs, is_kept = np.c_[points[:-1], points[1:]], is_near[:-1] & is_near[1:]
    pairs = pairs[is_kept] if is_kept.sum() >= 3 else pairs
    (mean_x, mean_y), (x, y) = pairs.mean(axis=0), (pairs - pairs.mean(axis=0)).T
    slope = float(x @ y / (x @ x)) if x @ x > 1e-14 else 0.0
    return Asaoka(step, pairs, float(mean_y - slope * mean_x), slope)


def hyperbola(days: Array, settlements: Array) -> tuple[float, float] | None:
    """α and β of t/(s − s_0) = α + β·t, over the later two thirds of the record."""
    times, gains = days - days[0], settlements - settlements[0]
    is_used = (times >= times[-1] / 3) & (gains > 0)
    if is_used.sum() < 3:
        return None
    beta, alpha = np.polyfit(times[is_used], times[is_used] / gains[is_used], 1)
    return (float(alpha), float(beta)) if beta > 0 else None


def _fitted(shapes: Array, settlements: Array) -> Array:
    """For each set of falling shapes, by least squares: the misfit, the end, and the settlement a year on.

    The last of a shape's values is that of a year after the last reading.
    """
    terms = np.concatenate([np.ones_like(shapes[..., :1]), -shapes], axis=-1)
    fitted = terms[:, :-1].swapaxes(1, 2)
    normal = fitted @ terms[:, :-1] + 1e-12 * np.eye(terms.shape[-1])
    weights = np.linalg.solve(normal, fitted @ settlements[:, None])[..., 0]
    curves = np.einsum("ntk,nk->nt", terms, weights)
    misfits = ((curves[:, :-1] - settlements) ** 2).sum(axis=1)
    is_rising = (weights[:, 1:] > 0).all(axis=1) | (shapes.shape[-1] == 1)
    return np.array([np.where(is_rising, misfits, inf), weights[:, 0], curves[:, -1] - curves[:, -2]])


def worst_plausible(days: Array, settlements: Array, has_slow_part: bool) -> tuple[float, float]:
    """The greatest end, and the greatest next year, of all curves that fit the readings within their scatter.

    Scatter pulls Asaoka's line towards too small an end, and so does ground that has a slow part. The curves run from
    an exponential to a hyperbola; sums of two exponentials stand for a fast part and a slow one.
    """
    kept = np.unique(np.linspace(0, len(days) - 1, 150).round().astype(int))
    times, settlements = (np.append(days[kept], days[-1] + DAYS_A_YEAR) - days[0]) / np.ptp(days), settlements[kept]
    scales = np.geomspace(0.03, _SLOWEST, 400)
    scaled = times / scales[:, None]
    shapes = np.concatenate([np.exp(-scaled), *((1 + scaled / power) ** -power for power in (1, 1.5, 2, 3, 5, 10, 25))])
    curves, freedom = _fitted(shapes[..., None], settlements), len(kept) - 3
    fast, slow = (one.ravel() for one in np.meshgrid(np.arange(0, 260), np.arange(100, 400, 14)))
    fast, slow = (one[slow > fast + 40] for one in (fast, slow))
    sums = _fitted(np.stack([shapes[fast], shapes[slow]], axis=-1), settlements)
    is_better = curves[0].min() - sums[0].min() > _BETTER * max(sums[0].min() / freedom, _PRECISION**2)
    curves = np.concatenate(
        [curves, sums[:, is_better | (scales[slow] <= (_FORESEEN if has_slow_part else _HIDDEN))]], axis=1
    )
    misfits, least = curves[0], curves[0].min()
    # Few readings tell their own scatter badly.
    allowed = _PLAUSIBLE * (1 + 3 / freedom) ** 2 * max(least / freedom, _PRECISION**2)
    _, final, year = curves[:, misfits <= least + allowed].max(axis=1)
    return float(final), float(year)
