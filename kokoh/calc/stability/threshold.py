"""Finds the load at which the lowest factor of safety falls to a target."""

from collections.abc import Callable, Sequence

from kokoh.calc.slope.plans import AGAIN, FOLLOW_UP
from kokoh.calc.slope.slope import Slope
from kokoh.calc.stability.factors import CriticalSurfaces, critical_surfaces
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.schemas.text import Text

_CLOSE = 0.003
"""A factor within this share of the target has reached it."""
_NEAR = 10 * _CLOSE
"""Within this share, the next search is a full one, since it may be the last."""
_STEP_DOWN, _STEP_UP = 0.7, 1.5
"""Where the secant points the wrong way, the load is multiplied by one of these."""
_MOST_SEARCHES = 12
_NOT_FOUND = Text("The search for this figure did not converge.", "Pencarian angka ini tidak konvergen.")


def threshold(
    calc: Calculation,
    slope_at: Callable[[float], Slope],
    depths: Sequence[bool],
    target: float,
    start: tuple[float, CriticalSurfaces],
    guess: float,
    limits: tuple[float, float],
) -> float:
    """Return the load at which the factor of safety is `target`, or the upper limit if it is still higher there.

    The load is whatever `slope_at` takes, such as a height or a seismic coefficient. `start` is a load that has been
    searched, with its surfaces, and `guess` is the next to try. The method takes secants on 1/F, which is nearly linear
    in the load. Short searches lead the way, and a full one confirms the answer.
    """
    least_load, greatest_load = limits
    previous_load, critical = start
    previous_overload = target / critical.factor - 1
    load = min(max(guess, least_load), greatest_load)
    plan = FOLLOW_UP
    for _ in range(_MOST_SEARCHES):
        critical = critical_surfaces(calc, "threshold", slope_at(load), depths, plan, critical)
        overload = target / critical.factor - 1
        gradient = 0.0
        if load != previous_load:
            gradient = (overload - previous_overload) / (load - previous_load)
        next_load = min(max(_next_load(load, overload, gradient), least_load), greatest_load)
        is_close = abs(overload) < _CLOSE
        stands_at_limit = load == greatest_load and overload < 0
        if plan is AGAIN and (is_close or stands_at_limit):
            if gradient > 0:
                return next_load
            return load
        if load == least_load and overload > _CLOSE:
            break
        plan = FOLLOW_UP
        if abs(overload) < _NEAR or next_load == load:
            plan = AGAIN
        if not is_close:
            previous_load, previous_overload = load, overload
            load = next_load
    raise MissingError(Missing(reason=_NOT_FOUND))


def _next_load(load: float, overload: float, gradient: float) -> float:
    if gradient > 0:
        return load - overload / gradient
    if overload > 0:
        return load * _STEP_DOWN
    return load * _STEP_UP
