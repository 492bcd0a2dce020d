"""Stability while the fill goes up."""

from dataclasses import replace
from functools import partial
from math import floor

from kokoh.calc.job import Job, once
from kokoh.calc.slope.plans import FOLLOW_UP
from kokoh.calc.sources import RULING
from kokoh.calc.stability.factors import Lowest, depths_for, enter, enter_judged, lowest
from kokoh.calc.stability.models import at_stage, bare_model
from kokoh.calc.stability.static import without_crack
from kokoh.calc.stability.threshold import threshold
from kokoh.schemas.text import Text

_LOWEST_LIFT = 0.5
_TRIED_UP_TO = 3
"""Times the highest stage."""
_ONE_GO = Text(
    "The height at which the search gives the factor required of a stage, with no gain of strength and no traffic; "
    "tried up to {top} m",
    "Tinggi saat pencarian menghasilkan faktor keamanan yang disyaratkan untuk suatu tahap, tanpa kenaikan kuat geser "
    "dan tanpa lalu lintas; dicoba sampai {top} m",
)


@once
def each_stage(job: Job) -> list[Lowest]:
    found = []
    for index in range(len(job.section.embankment.stages)):
        value_id = f"fs_stage.{index + 1}"
        found.append(lowest(job, value_id, [at_stage(job, index)], depths_for(job)))
        enter(job, value_id, found[-1], [f"stage_start.{index + 1}", f"stage_height.{index + 1}"])
    return found


@once
def stages(job: Job) -> None:
    if job.section.embankment.stages:
        with job.sheet.attempt("fs_stage"):
            found = each_stage(job)
            # Read back from the sheet, where a designer's claim may stand in for ours.
            factors = {f"fs_stage.{number}": one for number, one in enumerate(found, 1)}
            key = min(factors, key=lambda key: job.sheet[key].value)
            surface = replace(factors[key].surface, factor=job.sheet[key].value)
            enter_judged(job, "fs_stage", replace(factors[key], surface=surface), factors)
            without_crack(job, "fs_stage", found, depths_for(job))
            job.sheet.note("stages")


@once
def height_in_one_go(job: Job) -> None:
    embankment, depths = job.section.embankment, depths_for(job)
    if not embankment.stages and job.section.drains is None:
        return
    with job.sheet.attempt("height_one_go"):
        target = job.sheet["fs_stage_required"].value
        highest = max([embankment.height, *(stage.height for stage in embankment.stages)])
        apex = embankment.height + embankment.crest_width / (2 * embankment.side_slope)
        top = round(min(_TRIED_UP_TO * highest, apex - 0.01), 2)
        best = lowest(job, "threshold", [bare_model(job, highest)], depths, FOLLOW_UP)
        limits = min(_LOWEST_LIFT, top), top
        second = min(max(highest * best.factor / target, limits[0]), top)
        height = threshold(job, partial(bare_model, job), depths, target, (highest, best), second, limits)
        method = _ONE_GO.format(top=top)
        job.sheet.record("height_one_go", floor(100 * height + 1e-6) / 100, RULING, method, ["fs_stage_required"])
