"""Fits curves to a plate's readings under a constant load. These are plain functions of days and metres."""

from dataclasses import dataclass
from math import inf, log
from typing import NamedTuple

import numpy as np

from kokoh.schemas.lines import Array
from kokoh.schemas.units import DAYS_A_YEAR

STEPS = 8
OTHER_STEPS = (5, 16)
"""Asaoka's line depends on its step, so it is drawn with fewer and with more steps too."""
LEAST_SLOPE = 0.01
"""A flatter line is taken to have this slope, so that its logarithm is finite."""
_FEWEST_POINTS = 3
"""Any two points fit a straight line."""
_PRECISION = 0.0003
"""Rounding alone scatters the readings by this many metres."""
_PLAUSIBLE_MISFIT = 3.0**2
"""A plausible curve may fit worse than the best by this many variances of one reading."""
_CLEARLY_BETTER = 2.5**2
"""A curve with a slow part shows in the readings if it fits better by this many variances."""
_CURVE_UNKNOWNS = 3
"""A single curve has a start, an end and a time scale."""
_MOST_READINGS = 150
"""A longer record is thinned, since thousands of curves are fitted to it."""

# Time scales are in lengths of the record.
_SLOWEST_SCALE = 30
_SCALES = np.geomspace(0.03, _SLOWEST_SCALE, 400)
_HIDDEN_SCALE = 1.5
_FORESEEN_SCALE = 4
"""Any record may hide a slow part of the first of these scales, and of the second where the design foresees one."""
_POWERS = (1, 1.5, 2, 3, 5, 10, 25)
"""The curve (1 + t/n)^−n is a hyperbola where n is 1, and tends to an exponential as n grows."""


@dataclass(frozen=True)
class Asaoka:
    """The line s_i = β_0 + β_1·s_(i−1) of Asaoka (1978), through readings at equal steps of time."""

    step: float
    pairs: Array
    """Each row holds s_(i−1) and s_i."""
    intercept: float
    slope: float

    @property
    def converges(self) -> bool:
        """The line converges if it nears an end within the longest time scale that is tried."""
        return abs(self.slope) < 1 - 1 / (_SLOWEST_SCALE * STEPS)

    @property
    def final(self) -> float:
        """The final settlement is infinite if the line does not converge."""
        if not self.converges:
            return inf
        return self.intercept / (1 - self.slope)

    @property
    def decay(self) -> float:
        """What is still to come falls as exp(−decay·t), with t in days."""
        return -log(max(self.slope, LEAST_SLOPE)) / self.step


class Hyperbola(NamedTuple):
    """The curve t/(s − s_0) = α + β·t, where t counts from the first reading."""

    alpha: float
    beta: float


class Forecast(NamedTuple):
    """Where a curve ends, and what it settles in the year after the last reading."""

    final: float
    next_year: float


class _Curves(NamedTuple):
    """Many fitted curves, with one item of each array for each."""

    misfit: Array
    """This is the sum of the squares of the residuals."""
    final: Array
    next_year: Array


def asaoka(days: Array, settlements: Array, steps: int = STEPS) -> Asaoka:
    """Fit Asaoka's line. Points that lie far from any reading are left out, if enough others remain."""
    times = np.linspace(days[0], days[-1], min(steps, len(days) - 1) + 1)
    step = float(times[1] - times[0])
    resampled = np.interp(times, days, settlements)
    pairs = np.column_stack([resampled[:-1], resampled[1:]])
    is_near_reading = np.abs(times[:, None] - days).min(axis=1) < 0.5 * step
    is_kept = is_near_reading[:-1] & is_near_reading[1:]
    if is_kept.sum() >= _FEWEST_POINTS:
        pairs = pairs[is_kept]
    mean_x, mean_y = pairs.mean(axis=0)
    x, y = (pairs - pairs.mean(axis=0)).T
    # A plate at rest gives a single point, through which the line is level.
    slope = 0.0
    if x @ x > 1e-14:
        slope = float(x @ y / (x @ x))
    return Asaoka(step, pairs, intercept=float(mean_y - slope * mean_x), slope=slope)


def hyperbola(days: Array, settlements: Array) -> Hyperbola | None:
    """Fit the hyperbola to the later two thirds of the record. Return None if it has too few points, or no end."""
    times = days - days[0]
    gains = settlements - settlements[0]
    is_used = (times >= times[-1] / 3) & (gains > 0)
    if is_used.sum() < _FEWEST_POINTS:
        return None
    beta, alpha = np.polyfit(times[is_used], times[is_used] / gains[is_used], 1)
    if beta > 0:
        return Hyperbola(float(alpha), float(beta))
    return None


def _fitted(shapes: Array, settlements: Array) -> _Curves:
    """Fit s = s_∞ − Σ weight·shape by least squares, once for each set of falling shapes.

    The axes of `shapes` are curve, time and shape. The last time is a year after the last reading.
    """
    terms = np.concatenate([np.ones_like(shapes[..., :1]), -shapes], axis=-1)
    at_readings = terms[:, :-1]
    transposed = at_readings.swapaxes(1, 2)
    # The small diagonal keeps the equations solvable where a shape is nearly constant.
    normal = transposed @ at_readings + 1e-12 * np.eye(terms.shape[-1])
    weights = np.linalg.solve(normal, transposed @ settlements[:, None])[..., 0].astype(float)
    curves = np.einsum("ntk,nk->nt", terms, weights)
    misfit = ((curves[:, :-1] - settlements) ** 2).sum(axis=1)
    if shapes.shape[-1] > 1:
        # Each part of the ground settles, so a sum in which one part heaves is no candidate.
        misfit = np.where((weights[:, 1:] > 0).all(axis=1), misfit, inf)
    return _Curves(misfit, final=weights[:, 0], next_year=curves[:, -1] - curves[:, -2])


def _single_curves(times: Array, settlements: Array) -> _Curves:
    """Fit the curves from an exponential to a hyperbola, at every time scale."""
    scaled = times / _SCALES[:, None]
    power_curves = [(1 + scaled / power) ** -power for power in _POWERS]
    shapes = np.concatenate([np.exp(-scaled), *power_curves])
    return _fitted(shapes[..., None], settlements)


def _two_part_curves(times: Array, settlements: Array) -> tuple[_Curves, Array]:
    """Fit sums of a fast exponential and a slow one. Return them with the time scale of each one's slow part."""
    # These index `_SCALES`. The fast part is tried finely up to 2.7 records, and the slow part coarsely from 0.17.
    fast, slow = np.meshgrid(np.arange(0, 260), np.arange(100, 400, 14))
    # The slow part takes at least twice as long, which is 40 steps.
    are_distinct = slow > fast + 40
    fast, slow = fast[are_distinct], slow[are_distinct]
    exponentials = np.exp(-times / _SCALES[:, None])
    shapes = np.stack([exponentials[fast], exponentials[slow]], axis=-1)
    return _fitted(shapes, settlements), _SCALES[slow]


def _variance(misfit: float, freedom: int) -> float:
    """Return the variance of one reading about a curve, which is never less than rounding gives."""
    return max(misfit / freedom, _PRECISION**2)


def worst_plausible(days: Array, settlements: Array, has_slow_part: bool) -> Forecast:
    """Return the greatest end, and the greatest next year, of all curves that fit the readings within their scatter.

    Scatter pulls Asaoka's line towards too small an end, and so does ground that has a slow part. The curves run from
    an exponential to a hyperbola, and sums of two exponentials stand for a fast part and a slow one.
    """
    kept = np.unique(np.linspace(0, len(days) - 1, _MOST_READINGS).round().astype(int))
    times = (np.append(days[kept], days[-1] + DAYS_A_YEAR) - days[0]) / np.ptp(days)
    freedom = len(kept) - _CURVE_UNKNOWNS
    singles = _single_curves(times, settlements[kept])
    sums, slow_scales = _two_part_curves(times, settlements[kept])

    best_sum = sums.misfit.min()
    shows_slow_part = singles.misfit.min() - best_sum > _CLEARLY_BETTER * _variance(best_sum, freedom)
    longest_unseen = _FORESEEN_SCALE if has_slow_part else _HIDDEN_SCALE
    is_candidate = shows_slow_part | (slow_scales <= longest_unseen)
    candidates = _Curves(*np.concatenate([singles, np.array(sums)[:, is_candidate]], axis=1))

    best = candidates.misfit.min()
    # Few readings tell their own scatter badly, so the allowance grows as they get fewer.
    allowance = _PLAUSIBLE_MISFIT * (1 + 3 / freedom) ** 2 * _variance(best, freedom)
    is_plausible = candidates.misfit <= best + allowance
    return Forecast(float(candidates.final[is_plausible].max()), float(candidates.next_year[is_plausible].max()))
