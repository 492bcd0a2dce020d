"""Settlement against time: the stages superposed, nothing given back, and creep after 95 %."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import prod

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import VERTICAL
from kokoh.calc.inputs import project
from kokoh.calc.section.built import assumptions, cross_section, has_preload
from kokoh.calc.section.model import LoadStage
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.section.treated import creep_reductions, suctions, with_suctions
from kokoh.calc.settlement.consolidation import consolidation
from kokoh.calc.settlement.loading import finals, natural_parts, treated_parts, vertical
from kokoh.calc.soil_ratios import creep_ratio
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, intermediate, rests_on
from kokoh.calc.tracing.expression import Expr, Missing, MissingError
from kokoh.calc.tracing.values import ABSENT, assumption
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


@assumption
@assumptions.number("t_f", "days", "Time of filling, with no stages", "Lama penimbunan, bila tanpa tahapan", RULING)
def filling_time(calc: Calculation) -> float:
    return 0.0


@intermediate(VERTICAL)
def timeline(calc: Calculation) -> Timeline:
    if calc[given.has_stages] and calc.peek(filling_time).value:
        # A design that gives its stages has no figures for slow filling.
        raise MissingError(ABSENT)
    model = calc[cross_section]
    lifts = model.stages
    opening = calc[project].construction_period or lifts[-1].end
    lifts = with_suctions(
        calc, lifts if calc[given.has_stages] else [LoadStage(0.0, calc[filling_time].value, None, name="1")]
    )
    edges = [np.linspace(lift.start, lift.end, 5) for lift in lifts]
    waits = max(lift.end for lift in lifts) + np.geomspace(0.02, _LAST_DAY, 90)
    times = distinct(*edges, waits, np.linspace(0, opening, 41), [opening + DAYS_A_YEAR])
    highest = max(map(model.height_of, lifts))
    first_day = next(one.start for one in lifts if one.suction or model.height_of(one) > _TOKEN * highest)
    return Timeline(lifts, times, calc[consolidation].degrees(lifts, times), first_day)


def creeping(calc: Calculation) -> list[tuple[Sublayer, float]]:
    """Each piece, with the share of its own creep that the treatments leave it."""
    here, effects = calc[vertical], calc[creep_reductions]
    return [
        (piece, prod(effect.share_left for effect in effects if effect.reach.includes(here.x, piece)))
        for piece in here.pieces
    ]


@intermediate(VERTICAL)
def creep_per_cycle(calc: Calculation) -> Array:
    """C_α/(1 + e_0)·h for each piece."""
    pieces = creeping(calc)
    ratios = [calc[creep_ratio, piece.number] if share else Expr(0.0) for piece, share in pieces]
    if gaps := [one.outcome for one in ratios if isinstance(one.outcome, Missing) and not one.outcome.is_absent]:
        raise MissingError(*gaps)
    return np.array(
        [
            ratio.value * piece.thickness * share if ratio.is_known else 0.0
            for ratio, (piece, share) in zip(ratios, pieces, strict=True)
        ]
    )


def history_under(calc: Calculation, extra: float) -> History:
    """With that net weight of sunk fill."""
    rests_on(calc, treated_parts, natural_parts, timeline)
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
