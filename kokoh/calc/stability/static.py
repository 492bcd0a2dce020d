"""The finished embankment under traffic (5.6 a)."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from kokoh.calc.job import Job, once
from kokoh.calc.slope.seeds import DEEP
from kokoh.calc.slope.surface import bishop
from kokoh.calc.sources import SPENCER
from kokoh.calc.stability.designer import designers_surface
from kokoh.calc.stability.factors import Lowest, either_way, enter, enter_judged, lowest
from kokoh.calc.stability.models import bare_model, in_service, loaded
from kokoh.schemas.result import Trial
from kokoh.schemas.text import Text

_BISHOP = Text(
    "Bishop's simplified method on the critical circle: centre ({x}; {y}), radius {r} m",
    "Metode Bishop sederhana pada lingkaran kritis: pusat ({x}; {y}), jari-jari {r} m",
)


@once
def deep_slope(job: Job) -> Lowest:
    return _static(job, "fs_slope", deep=True)


@once
def static(job: Job) -> None:
    sheet = job.sheet
    with sheet.attempt("fs_slope", "fs_circular"):
        deep_slope(job)
    with sheet.attempt("fs_face"):
        _static(job, "fs_face", deep=False)
    if job.section.slip_surface:
        with sheet.attempt("fs_given", "fs_given_excess"):
            given = designers_surface(job)
            enter(job, "fs_given", given, ["surcharge"])
            ours = sheet["fs_slope" if _is_deep(given) else "fs_face"]
            sheet.let("fs_given_excess", 100 * (sheet["fs_given"] - ours) / sheet["fs_given"], SPENCER)


@once
def second_opinions(job: Job) -> None:
    """The best circle, Bishop's factor on it, and the same embankment with no treatment."""
    sheet, embankment = job.sheet, job.section.embankment
    static(job)
    with sheet.attempt("fs_circular", "fs_bishop"):
        searches = deep_slope(job).searches
        if circles := [Lowest(model, found.circle) for model, found in searches if found.circle]:
            circle = min(circles, key=lambda one: one.factor)
            enter(job, "fs_circular", circle, ["surcharge"])
            if circle.surface.circle and (factor := bishop(circle.model, circle.surface)):
                x, y, r = circle.surface.circle
                sheet.record("fs_bishop", factor, "Bishop", _BISHOP.format(x=x, y=y, r=r), ["fs_circular"])
        job.trials = tuple(
            Trial(factor=round(trial.factor, 3), points=np.round([trial.xs, trial.ys], 2).T.tolist())
            for trial in searches[0][1].trials
        )
    with sheet.attempt("fs_untreated"):
        model = loaded(bare_model(job, embankment.height, treated=False), embankment.surcharge)
        enter(
            job,
            "fs_untreated",
            lowest(job, "fs_untreated", either_way(job, model), [True]),
            ["surcharge"],
            treated=False,
        )


def _is_deep(best: Lowest) -> bool:
    return bool(best.surface.ys.min() <= -DEEP + 1e-7)


def _static(job: Job, value_id: str, deep: bool) -> Lowest:
    model = in_service(job)
    best = lowest(job, value_id, either_way(job, model), [deep])
    if job.section.slip_surface:
        with job.sheet.attempt():
            given = designers_surface(job)
            if _is_deep(given) == deep and given.factor < best.factor:
                best = replace(given, searches=best.searches)
    enter_judged(job, value_id, best, ["surcharge"])
    without_crack(job, value_id, [best], [deep])
    return best


def without_crack(job: Job, value_id: str, found: Sequence[Lowest], depths: Sequence[bool], suffix: str = "") -> None:
    """A crack also takes away soil that pushes, so a deep one can raise the factor. Every model is tried again."""
    if job.section.embankment.tension_crack:
        cracked, whole = value_id + suffix, f"{value_id}_uncracked{suffix}"
        models = dict.fromkeys(replace(model, crack=0.0) for one in found for model, _ in one.searches)
        enter(job, whole, lowest(job, whole, models, depths), [cracked])
        job.sheet.doubt("crack_helps", [cracked], {cracked: whole})
        job.sheet.note("crack")
