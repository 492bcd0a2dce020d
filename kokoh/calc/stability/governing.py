"""Finds which of many stages can have the lowest factor of safety, so that the others need no search of their own.

A run of stages in which the load only grows is no less safe than its envelope: the fill and the loads of its last
stage, on the least strength that any of them has at each point, with the reinforcement as the first has it. If the
envelope is safer than a stage that has been searched, no stage of the run can govern. Otherwise the run is halved.
Where only a status is wanted, it is enough that the envelope meets the limit.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import STAGE
from kokoh.calc.design import design, parameter
from kokoh.calc.section.built import cross_section
from kokoh.calc.settlement.loads import level_of
from kokoh.calc.settlement.schedule import built_stages
from kokoh.calc.slope.slope import Slope
from kokoh.calc.stability.factors import CriticalSurfaces, critical_surfaces, depths_for
from kokoh.calc.stability.sides import Stability, required_factor, stability_of
from kokoh.calc.stability.slopes import at_stage
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.tracing.expression import MissingError

_ALL_SEARCHED_UP_TO = 30
"""Up to this many stages that are given by height each have a factor of their own."""
_SHORTEST_RUN = 2


def stages_that_can_govern(calc: Calculation, stability_at: Callable[[int], Stability]) -> list[int]:
    """Return the numbers of the stages that must be searched. A stage on which the designer has a
    claim is among them.
    """
    numbers = list(range(1, len(calc[built_stages]) + 1))
    if len(numbers) <= _ALL_SEARCHED_UP_TO + 1 and not calc[given.has_thicknesses]:
        return numbers
    runs = _rising_runs(calc)
    searched = {run[-1]: stability_at(run[-1]) for run in runs}
    waiting = [run[:-1] for run in runs]
    while waiting:
        run = waiting.pop()
        if len(run) < _SHORTEST_RUN:
            searched |= {number: stability_at(number) for number in run}
        elif not _is_safer(calc, run, min(searched.values(), key=lambda stability: stability.factor)):
            waiting += [run[: len(run) // 2], run[len(run) // 2 :]]
    claims = [claim.split(".") for claim in design(calc).section.claims]
    claimed = [number for number in numbers if ["fs_stage", str(number)] in (claim[:2] for claim in claims)]
    return sorted({*searched, *claimed})


def _rising_runs(calc: Calculation) -> list[list[int]]:
    """Return the stages' numbers, cut wherever fill is taken off or a slope gets new parts. The paving stands alone."""
    runs: list[list[int]] = []
    level_before, parts_before = np.inf, None
    for number, stage in enumerate(calc[built_stages], 1):
        slope = calc.at(STAGE, number)[at_stage]
        level, parts = level_of(calc, stage), (len(slope.regions), len(slope.reinforcements))
        if stage.is_paved or level < level_before or parts != parts_before:
            runs.append([])
        runs[-1].append(number)
        level_before, parts_before = level, parts
    return runs


def _is_safer(calc: Calculation, run: list[int], worst: Stability) -> bool:
    """Return whether no stage of a run can matter beside the worst one so far."""
    try:
        return all(_clears(calc, critical, worst) for critical in _envelopes(calc, run))
    except MissingError:
        return False


def _clears(calc: Calculation, envelope: CriticalSurfaces, worst: Stability) -> bool:
    """The two are ranked by Spencer's factor. That the envelope meets the limit, or fails less, must also be proved."""
    limit = required_factor(calc, given.fs_stage_required)
    level = min(worst.factor, limit or worst.factor)
    is_only_status = design(calc).searches.is_for_verdict and not design(calc).searches.sketching
    is_clear_of_limit = limit is not None and envelope.factor > (1 + parameter(calc, "search_tolerance")) * limit
    if envelope.factor < worst.critical.factor and not (is_only_status and is_clear_of_limit):
        return False
    if worst.ratio < 1:
        # The search missed the worst stage's mechanism, so its ranking proves nothing.
        return stability_of(calc, envelope, limit, always=True).factor >= worst.factor
    return stability_of(calc, envelope, level, for_verdict=True).factor >= level


def _envelopes(calc: Calculation, run: list[int]) -> Iterator[CriticalSurfaces]:
    """Search the slopes below whose factors no stage of the run falls."""
    model, stages = calc[cross_section], calc[built_stages]
    slopes = [calc.at(STAGE, number)[at_stage] for number in run]
    # Fill can sink faster than it is placed, so the last stage need not be the highest.
    highest = max(run, key=lambda number: (model.height_of(stages[number - 1]), number))
    loaded = dict.fromkeys([run[-1], highest])
    if not model.is_level or model.other_loads:
        # Fill may then prop a bank or a load beside it, so that the lowest stage is the worst.
        loaded[run[0]] = None
    for number in loaded:
        envelope = _weakest(calc.at(STAGE, number)[at_stage], slopes)
        yield critical_surfaces(calc, f"stages {run[0]} to {run[-1]}", envelope, depths_for(calc))


def _weakest(loaded: Slope, slopes: list[Slope]) -> Slope:
    """Return a stage's slope with the least gain of strength of all the slopes, and the first one's reinforcement."""
    regions = []
    for index, region in enumerate(loaded.regions):
        gains = [gained for slope in slopes if (gained := slope.regions[index].gained) is not None]
        regions.append(replace(region, gained=np.min(gains, axis=0) if len(gains) == len(slopes) else None))
    return replace(loaded, regions=tuple(regions), reinforcements=slopes[0].reinforcements)
