"""Finds the fewest whole steps after which something holds, in as few tries as it can."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

_OVERSHOOT = 1.1
"""A secant's guess is lengthened by this, so that the next try is likely to hold."""
_LEAST_PROGRESS = 1e-4
"""A shortfall that falls by less than this has not fallen."""


@dataclass(frozen=True)
class Probe:
    """The outcome of one try."""

    holds: bool
    shortfall: float | None = None
    """The shortfall is positive until it holds, and None where it cannot be measured. It only guides the next try."""


class _Try(NamedTuple):
    steps: int
    shortfall: float | None


def fewest_steps(
    probe: Callable[[int], Probe | None],
    start: tuple[int, float | None],
    first: int,
    most: int,
    stops: Iterable[int] = (),
) -> int | None:
    """Return the fewest steps, up to `most`, at which `probe` holds, or None if none is found.

    `start` is a number of steps that is known not to hold, with its shortfall, and `first` is the first to try.
    `probe` gives None past the last valid step. `stops` are tried even where the shortfall grows on the way to them.
    """
    origin = failing = _Try(*start)
    steps = min(max(first, origin.steps + 1), most)
    stops_ahead = sorted(stops)
    while failing.steps < steps <= most:
        outcome = probe(steps)
        if outcome is None:
            most = steps - 1
            steps = (failing.steps + steps + 1) // 2
            continue
        latest = _Try(steps, outcome.shortfall)
        if outcome.holds:
            return _narrowed(probe, failing, latest)
        stops_ahead = [stop for stop in stops_ahead if steps < stop <= most]
        further = _further(origin, failing, latest)
        if further is None and not stops_ahead:
            return None
        steps = min(further or most, most, *stops_ahead)
        failing = latest
    return None


def _further(origin: _Try, previous: _Try, latest: _Try) -> int | None:
    """Return the steps to try after two that failed, or None where more steps are seen not to help."""
    guess = _secant(previous, latest)
    if guess is not None:
        return max(ceil(guess * _OVERSHOOT), latest.steps + 1 + latest.steps // 3)
    if previous.shortfall is not None and latest.shortfall is not None:
        return None
    # With nothing to guide it, the distance from the origin doubles.
    return 2 * latest.steps - origin.steps


def _secant(near: _Try, far: _Try) -> float | None:
    """Return the steps at which the shortfall would be 0, or None unless it is known to fall."""
    if near.shortfall is None or far.shortfall is None or far.shortfall > near.shortfall - _LEAST_PROGRESS:
        return None
    return near.steps + (far.steps - near.steps) * near.shortfall / (near.shortfall - far.shortfall)


def _narrowed(probe: Callable[[int], Probe | None], failing: _Try, holding: _Try) -> int:
    """Close in by secants. Every third try halves the interval, in case the secants creep."""
    tries = 0
    while holding.steps - failing.steps > 1:
        tries += 1
        guess = _secant(failing, holding)
        if guess is None or tries % 3 == 0:
            guess = (failing.steps + holding.steps) // 2
        steps = min(max(ceil(guess), failing.steps + 1), holding.steps - 1)
        outcome = probe(steps) or Probe(holds=False)
        if outcome.holds:
            holding = _Try(steps, outcome.shortfall)
        else:
            failing = _Try(steps, outcome.shortfall)
    return holding.steps
