"""Settlement against time: the stages superposed, nothing given back, and creep after 95 %."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kokoh.calc.expression import GapError
from kokoh.calc.ground import Array
from kokoh.calc.job import Job, once
from kokoh.calc.settlement.consolidation import consolidation
from kokoh.calc.settlement.loading import loading
from kokoh.schemas.submission import Stage
from kokoh.schemas.units import DAYS_A_YEAR

CREEP_STARTS = 0.95
_EARLIEST_CREEP = 1.0
"""Days. Ground that drains at once would otherwise creep through endless log cycles."""
_LAST_DAY = 2100 * DAYS_A_YEAR


@dataclass(frozen=True)
class Timeline:
    """A way of filling, and each piece's answer to it. It does not depend on the size of the load."""

    stages: Sequence[Stage]
    times: Array
    degrees: Array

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
    creep_per_cycle: Array

    def creep(self, day: float | Array) -> Array:
        return np.asarray(self.creep_per_cycle * np.log10(np.maximum(np.asarray(day)[..., None] / self.t95, 1.0)))

    def reached(self, day: float) -> float:
        return float(self.primary[self.timeline.index(day)].sum() + self.creep(day).sum())


def stages_of(job: Job) -> Sequence[Stage]:
    embankment = job.section.embankment
    return embankment.stages or [Stage(start=0, end=0, height=embankment.height)]


def timeline_for(job: Job, stages: Sequence[Stage]) -> Timeline:
    opening = job.setting.project.construction_period or stages[-1].end
    edges = [np.linspace(stage.start, stage.end, 5) for stage in stages]
    waits = stages[-1].end + np.geomspace(0.02, _LAST_DAY, 90)
    times = np.unique(np.concatenate([*edges, waits, np.linspace(0, opening, 41), [opening + DAYS_A_YEAR]]))
    return Timeline(stages, times, consolidation(job).degrees(stages, times))


@once
def timeline(job: Job) -> Timeline:
    return timeline_for(job, stages_of(job))


def creep_per_cycle(job: Job) -> Array:
    """C_α/(1 + e_0)·h for each piece. Treated ground does not creep."""
    ground = loading(job)
    creeping = [piece for piece in ground.natural if piece.layer.secondary_compression_index]
    if gaps := [piece.missing("void_ratio") for piece in creeping if piece.layer.void_ratio is None]:
        raise GapError(*gaps)
    natural = [
        (p.layer.secondary_compression_index or 0) / (1 + (p.layer.void_ratio or 0)) * p.thickness
        for p in ground.natural
    ]
    return np.array([0.0] * len(ground.treated) + natural)


def history_for(job: Job, line: Timeline, extra: float = 0.0, with_creep: bool = True) -> History:
    finals = np.array([loading(job).finals(stage.height, extra) for stage in line.stages])
    increments = np.diff(finals, axis=0, prepend=0.0)
    primary = np.maximum.accumulate(np.maximum(np.einsum("sp,stp->tp", increments, line.degrees), 0.0))
    # Rounding may leave the sum a hair above the final figure; only a preload really passes it.
    final = np.where(primary[-1] > finals[-1] * (1 + 1e-4), primary[-1], finals[-1])
    primary = np.minimum(primary, final)
    left = -np.log(np.maximum(1 - primary / np.where(final > 0, final, 1.0), 1e-12))
    t95 = np.array([np.interp(-np.log(1 - CREEP_STARTS), column, line.times) for column in left.T])
    creep = creep_per_cycle(job) if with_creep else np.zeros(len(final))
    return History(line, increments, primary, final, np.maximum(t95, _EARLIEST_CREEP), creep)


@once
def history(job: Job) -> History:
    return history_for(job, timeline(job))


def primary_under(job: Job, extra: float) -> float:
    """Final primary settlement. Time enters only where a preload may leave more than the road itself would."""
    if job.sheet.flags["has_preload"].holds:
        return float(history_for(job, timeline(job), extra, with_creep=False).final.sum())
    return float(loading(job).finals(job.section.embankment.height, extra).sum())
