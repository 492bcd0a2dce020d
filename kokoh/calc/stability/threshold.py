"""The load at which the lowest factor of safety falls to a target."""

from collections.abc import Callable, Sequence

from kokoh.calc.slope.search import AGAIN, FOLLOW_UP
from kokoh.calc.slope.slope import Slope
from kokoh.calc.stability.factors import CriticalSurfaces, critical_surfaces
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.schemas.text import Text

_CLOSE = 0.003
_MOST_SEARCHES = 12
_NOT_FOUND = Text("The search for this figure did not converge.", "Pencarian angka ini tidak konvergen.")


def threshold(
    calc: Calculation,
    slope_at: Callable[[float], Slope],
    depths: Sequence[bool],
    target: float,
    start: tuple[float, CriticalSurfaces],
    second: float,
    limits: tuple[float, float],
) -> float:
    """By secants on 1/F, which is nearly linear in the load. A full search confirms the answer.

    It ends on a limit where the factor there is still above the target.
    """
    (before, best), load, plan = start, second, FOLLOW_UP
    miss_before = target / best.factor - 1
    for _ in range(_MOST_SEARCHES):
        best = critical_surfaces(calc, "threshold", slope_at(load), depths, plan, best)
        miss = target / best.factor - 1
        slope = (miss - miss_before) / (load - before) if load != before else 0.0
        ahead = load - miss / slope if slope > 0 else load * (0.7 if miss > 0 else 1.5)
        ahead = min(max(ahead, limits[0]), limits[1])
        if plan is AGAIN and (abs(miss) < _CLOSE or (load == limits[1] and miss < 0)):
            return ahead if slope > 0 else load
        if load == limits[0] and miss > _CLOSE:
            break
        plan = AGAIN if abs(miss) < 10 * _CLOSE or ahead == load else FOLLOW_UP
        if abs(miss) < _CLOSE:
            continue
        before, miss_before, load = load, miss, ahead
    raise MissingError(Missing(reason=_NOT_FOUND))
