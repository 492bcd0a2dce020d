"""Finds the fewest whole steps after which something holds, in as few tries as it can."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from math import ceil


@dataclass(frozen=True)
class Probe:
    holds: bool
    shortfall: float | None
    """Positive until it holds, where it can be measured. It only guides the next try."""


def fewest_steps(
    probe: Callable[[int], Probe | None],
    start: tuple[int, float | None],
    first: int,
    most: int,
    stops: Iterable[int] = (),
) -> int | None:
    """`probe` gives None past the last valid step. `stops` are tried even where the way to them leads uphill."""
    (low, low_short), steps = start, min(max(first, start[0] + 1), most)
    ahead = sorted(stop for stop in stops if low < stop <= most)
    while low < steps <= most:
        found = probe(steps)
        if found is None:
            most = steps - 1
            steps = (low + steps + 1) // 2 if most > low else low
        elif found.holds:
            return _narrowed(probe, low, low_short, steps, found.shortfall)
        else:
            guess = _secant(low, low_short, steps, found.shortfall)
            is_stuck = guess is None and found.shortfall is not None and low_short is not None
            low, low_short, ahead = steps, found.shortfall, [stop for stop in ahead if steps < stop <= most]
            if is_stuck and not ahead:
                return None
            further = (
                most
                if is_stuck
                else low + max(1, low - start[0])
                if guess is None and start[0]
                else 2 * low
                if guess is None
                else max(ceil(guess * 1.1), low + 1 + low // 3)
            )
            steps = min(further, most, *ahead[:1])
    return None


def _secant(a: int, short_a: float | None, b: int, short_b: float | None) -> float | None:
    if short_a is None or short_b is None or short_b > short_a - 1e-4:
        return None
    return a + (b - a) * short_a / (short_a - short_b)


def _narrowed(
    probe: Callable[[int], Probe | None], low: int, low_short: float | None, high: int, high_short: float | None
) -> int:
    tries = 0
    while high - low > 1:
        guess = _secant(low, low_short, high, high_short) if tries % 3 < 2 else None
        steps, tries = min(max((low + high) // 2 if guess is None else ceil(guess), low + 1), high - 1), tries + 1
        found = probe(steps)
        if found and found.holds:
            high, high_short = steps, found.shortfall
        else:
            low, low_short = steps, found.shortfall if found else None
    return high
