"""The designer's own slip surface, solved in our model."""

import numpy as np

from kokoh.calc.inputs import section
from kokoh.calc.slope.given_lines import arc, fitted
from kokoh.calc.slope.surface import Slide, Surface
from kokoh.calc.stability.factors import LEFT, RIGHT
from kokoh.calc.stability.slopes import in_service
from kokoh.calc.tracing.calculation import Calculation, intermediate
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.calc.tracing.values import ABSENT
from kokoh.schemas.text import Text

_OFF_THE_GROUND = Text(
    "The designer's surface must start and end on the ground or the fill, and stay inside the layers. It is in the "
    "section's coordinates: with no ground surface, the left toe is (0, 0), x runs to the right and y is up.",
    "Bidang gelincir perencana harus berawal dan berakhir di muka tanah atau timbunan, serta berada di dalam lapisan. "
    "Koordinatnya mengikuti penampang: tanpa garis muka tanah, kaki kiri adalah (0; 0), x ke kanan, dan y ke atas.",
)
_INADMISSIBLE = Text(
    "Spencer's method has no admissible solution on the designer's surface: it is too steep, too thin, or does not "
    "slide.",
    "Metode Spencer tidak mempunyai solusi sah pada bidang gelincir perencana: terlalu curam, terlalu tipis, atau "
    "tidak menggelincir.",
)


@intermediate()
def designers_surface(calc: Calculation) -> Surface:
    given = calc[section].slip_surface
    if given is None:
        raise MissingError(ABSENT)
    slope = calc[in_service]
    drawn = arc(slope.top, given.centre, given.radius) if given.centre and given.radius else None
    if given.points:
        corners = np.array(sorted(given.points))
        drawn = corners[:, 0], corners[:, 1]
    slides = [Slide(slope, way) for way in (LEFT, RIGHT)]
    lines = [(one, line) for one in slides if drawn and (line := fitted(one.slope, *one.frame.inward(*drawn)))]
    solutions = [surface for slide, line in lines if (surface := slide.lowest_on(*line))]
    if not solutions:
        raise MissingError(Missing(reason=_INADMISSIBLE if lines else _OFF_THE_GROUND))
    return min(solutions, key=lambda one: one.factor)
