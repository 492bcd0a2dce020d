"""Settlement against time: the stages superposed, nothing given back, and creep after 95 %."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from kokoh.calc.axes import SLOW, UNTREATED, VERTICAL
from kokoh.calc.design import project
from kokoh.calc.section.model import LoadStage, cross_section, has_preload
from kokoh.calc.settlement.consolidation import consolidation
from kokoh.calc.settlement.loading import finals, natural_parts, treated_parts, vertical
from kokoh.calc.soil_ratios import creep_ratio
from kokoh.calc.tracing.calculation import Calculation, intermediate
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.calc.treatments.protocol import suctions, with_suctions
from kokoh.schemas.lines import Array, distinct
from kokoh.schemas.units import DAYS_A_YEAR

CREEP_STARTS = 0.95
_EARLIEST_CREEP = 1.0
"""Days. Ground that drains at once would otherwise creep through endless log cycles."""
_TOKEN = 0.1
"""Of the fill's height. A lower stage does not start creep's clock."""
_LAST_DAY = 2100 * DAYS_A_YEAR


@dataclass(frozen=True)
class Timeline:
    """A way of filling, and each piece's answer to it. It does not depend on the size of the load."""

    stages: Sequence[LoadStage]
    times: Array
    degrees: Array
    first_day: float
    """Creep's clock starts with the first real load. Idle days before it would stretch its log cycles."""

    def index(self, day: float) -> int:
        return int(np.abs(self.times - day).argmin())


@dataclass(frozen=True)
class History:
    timeline: Timeline
    increments: Array
    """Final settlement that each stage adds to each piece."""
    primary: Array
    """Times × pieces."""
    final: Array
    t95: Array

    def sooner(self, day: float) -> "History":
        """With 95 % reached by that day at the latest."""
        return replace(self, t95=np.minimum(self.t95, max(day, self.timeline.first_day + _EARLIEST_CREEP)))

    def creep(self, per_cycle: Array, day: float | Array) -> Array:
        age = np.asarray(day)[..., None] - self.timeline.first_day
        return np.asarray(per_cycle * np.log10(np.maximum(age / (self.t95 - self.timeline.first_day), 1.0)))


@intermediate(VERTICAL, UNTREATED, SLOW)
def timeline(calc: Calculation) -> Timeline:
    """Slow filling takes the first half of the construction period."""
    model = calc[cross_section]
    lifts = model.stages
    opening = calc[project].construction_period or lifts[-1].end
    lifts = with_suctions(calc, [LoadStage(0.0, opening / 2, None, name="1")] if calc.where(SLOW) else lifts)
    edges = [np.linspace(lift.start, lift.end, 5) for lift in lifts]
    waits = max(lift.end for lift in lifts) + np.geomspace(0.02, _LAST_DAY, 90)
    times = distinct(*edges, waits, np.linspace(0, opening, 41), [opening + DAYS_A_YEAR])
    highest = max(map(model.height_of, lifts))
    first_day = next(one.start for one in lifts if one.suction or model.height_of(one) > _TOKEN * highest)
    return Timeline(lifts, times, calc[consolidation].degrees(lifts, times), first_day)


@intermediate(VERTICAL)
def creep_per_cycle(calc: Calculation) -> Array:
    """C_α/(1 + e_0)·h for each piece. Ground that columns carry does not creep."""
    here = calc[vertical]
    ratios = [calc[creep_ratio, piece.number] for piece in here.natural]
    if gaps := [one.outcome for one in ratios if isinstance(one.outcome, Missing) and not one.outcome.is_absent]:
        raise MissingError(*gaps)
    natural = [
        one.value * piece.thickness if one.is_known else 0.0 for one, piece in zip(ratios, here.natural, strict=True)
    ]
    return np.array([0.0] * len(here.treated) + natural)


def history_under(calc: Calculation, extra: float) -> History:
    """With that net weight of sunk fill."""
    calc.uses(treated_parts, natural_parts, timeline)
    line = calc[timeline]
    settled = np.array([finals(calc, lift.height, extra, lift.suction) for lift in line.stages])
    increments = np.diff(settled, axis=0, prepend=0.0)
    primary = np.maximum.accumulate(np.maximum(np.einsum("sp,stp->tp", increments, line.degrees), 0.0))
    # Rounding may leave the sum a hair above the final figure; only a preload really passes it.
    final = np.where(primary[-1] > settled[-1] * (1 + 1e-4), primary[-1], settled[-1])
    primary = np.minimum(primary, final)
    left = -np.log(np.maximum(1 - primary / np.where(final > 0, final, 1.0), 1e-12))
    t95 = np.array([np.interp(-np.log(1 - CREEP_STARTS), column, line.times) for column in left.T])
    return History(line, increments, primary, final, np.maximum(t95, line.first_day + _EARLIEST_CREEP))


def is_unloaded(calc: Calculation) -> bool:
    return calc[has_preload] or bool(calc[suctions])


def primary_under(calc: Calculation, extra: float) -> float:
    """Final primary settlement. Time enters only where a preload may leave more than the road itself would."""
    return float((history_under(calc, extra).final if is_unloaded(calc) else finals(calc, None, extra)).sum())
