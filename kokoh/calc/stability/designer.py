"""The designer's own slip surface, solved in our model."""

import numpy as np

from kokoh.calc.expression import Gap, GapError
from kokoh.calc.job import Job, once
from kokoh.calc.slope.model import Array, SlopeModel
from kokoh.calc.slope.surface import arc, solved, within_soil
from kokoh.calc.stability.factors import Lowest, either_way
from kokoh.calc.stability.models import in_service
from kokoh.schemas.submission import SlipSurface
from kokoh.schemas.text import Text

_NEAR = 0.1
"""Metres by which a drawn line may miss the ground or the base."""
_OFF_THE_GROUND = Text(
    "The designer's surface must start and end on the ground or the fill, and stay inside the layers. The toe is "
    "(0, 0), x runs towards the centreline and y is up.",
    "Bidang gelincir perencana harus berawal dan berakhir di muka tanah atau timbunan, serta berada di dalam lapisan. "
    "Kaki timbunan adalah (0; 0), x menuju as jalan, dan y ke atas.",
)
_INADMISSIBLE = Text(
    "Spencer's method has no admissible solution on the designer's surface: it is too steep, too thin, or does not "
    "slide.",
    "Metode Spencer tidak mempunyai solusi sah pada bidang gelincir perencana: terlalu curam, terlalu tipis, atau "
    "tidak "
    "menggelincir.",
)


@once
def designers_surface(job: Job) -> Lowest:
    model = in_service(job)
    xs, ys = _fitted(model, job.section.slip_surface or SlipSurface())
    solutions = [Lowest(one, surface) for one in either_way(job, model) if (surface := solved(one, xs, ys))]
    if not solutions:
        raise GapError(Gap(reason=_INADMISSIBLE))
    return min(solutions, key=lambda one: one.factor)


def _fitted(model: SlopeModel, given: SlipSurface) -> tuple[Array, Array]:
    drawn = arc(model, given.centre, given.radius) if given.centre and given.radius else None
    if given.points:
        corners = np.array(sorted(given.points))
        drawn = corners[:, 0], corners[:, 1]
    if drawn is not None:
        xs, ys = within_soil(model, *drawn)
        ends = model.ground_level(xs[[0, -1]]) - [0.0, model.crack]
        if np.abs(ys[[0, -1]] - ends).max() <= _NEAR and ys.min() >= -model.depth - _NEAR:
            return xs, np.maximum(np.concatenate([ends[:1], ys[1:-1], ends[1:]]), -model.depth)
    raise GapError(Gap(reason=_OFF_THE_GROUND))
