"""Gives the state of each vertical through time, and what it settles in the end with no creep."""

from kokoh.calc import given
from kokoh.calc.axes import VERTICAL
from kokoh.calc.mechanics.consolidation import Response, primary_strain
from kokoh.calc.section.built import has_preload
from kokoh.calc.section.treated import suctions
from kokoh.calc.settlement.consolidation import creep_per_cycle
from kokoh.calc.settlement.drainage import units
from kokoh.calc.settlement.loading import finals_under, natural_parts, treated_parts
from kokoh.calc.settlement.loads import lasting_stress
from kokoh.calc.settlement.schedule import response_to, schedule
from kokoh.calc.tracing.calculation import Calculation, intermediate, rests_on


@intermediate(VERTICAL)
def _as_scheduled(calc: Calculation) -> Response:
    rests_on(calc, treated_parts, natural_parts, units, creep_per_cycle, schedule)
    return response_to(calc, calc[schedule])


def history_under(calc: Calculation, extra: float) -> Response:
    """Return the state through time, with that further net weight of sunk fill."""
    if not extra:
        return calc[_as_scheduled]
    return response_to(calc, calc[schedule], extra)


def is_unloaded(calc: Calculation) -> bool:
    """Return whether a surcharge or a suction may leave more settlement than the road itself would."""
    return calc[has_preload] or bool(calc[suctions])


def left_by_preload(history: Response) -> float:
    """Return the primary settlement that a temporary load leaves, beyond that of the lasting loads alone."""
    lasting = history.total[-1]
    beyond = history.final_primary_strain - primary_strain(history.cells, lasting, lasting)
    return max(round(float(beyond @ history.cells.thickness), 6), 0.0)


def lasting_settlement(calc: Calculation, extra: float) -> float:
    """Return the hand method's primary settlement under all the lasting loads, with that weight of sunk fill."""
    if calc[given.has_thicknesses]:
        # Part of the fill is then buoyant, which only the history knows.
        history = history_under(calc, extra)
        return float(history.final_primary_strain @ history.cells.thickness) - left_by_preload(history)
    rests_on(calc, treated_parts, natural_parts)
    return float(finals_under(calc, lasting_stress(calc, extra)).sum())
