"""The search for the critical slip surface. It needs no starting surface and has no limits but the ground's own.

Seeds of every family are ranked; the best circles are improved as circles; then circles and wedges alike are
improved as polylines.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from kokoh.calc.slope.evolution import Effort, Shape, Starts
from kokoh.calc.slope.model import SlopeModel
from kokoh.calc.slope.plans import STANDARD, Plan, Round
from kokoh.calc.slope.rounds import best_polyline
from kokoh.calc.slope.seeds import DEEP, WEDGE_VERTICES, scatter, special
from kokoh.calc.slope.shapes import Circles
from kokoh.calc.slope.surface import Surface, solved
from kokoh.calc.slope.trials import Trials

_ROUGH_CHORDS, _FINE_CHORDS = 12, 48
_DRAWN_OF_EACH_SHAPE = 18


@dataclass(frozen=True)
class Found:
    critical: Surface | None
    """The lowest of all, circle or not. None where no surface had an admissible solution."""
    circle: Surface | None
    tried: int
    trials: tuple[Surface, ...]
    """The best seed of each family, for the picture of the search."""


def search(model: SlopeModel, deep: bool, plan: Plan = STANDARD, hints: Sequence[Surface] = ()) -> Found:
    """`deep` surfaces reach 0.5 m below original ground; the others do not. `hints` join the seeds."""
    if deep and model.depth < DEEP:
        return Found(None, None, 0, ())
    trials, circles = Trials(model, deep, plan.random_seed), Circles(model, _ROUGH_CHORDS)
    seeds = scatter(model, deep, plan.seeds, trials.random)
    arcs, wedges = trials.leaders(circles, seeds), trials.leaders(trials.polylines, seeds)
    if len((narrow := special(model, deep)).wedges):
        wedges = Starts.joined([wedges, trials.leaders(trials.polylines, narrow)])
    drawn = (*_drawn(circles, arcs), *_drawn(trials.polylines, wedges))

    arcs = trials.evolved(circles, arcs.best(plan.circles, 1.5), plan.circle_effort)
    circle = _finest_circle(trials, arcs.best(1), plan.polish) if len(arcs) else None
    bent = trials.reshaped(circles, arcs.best(plan.circles // 2), WEDGE_VERTICES)
    polyline = best_polyline(trials, plan, Starts.joined([bent, wedges]), hints)
    critical = min(filter(None, (circle, polyline)), key=lambda surface: surface.factor, default=None)
    return Found(critical, circle, trials.tried, drawn)


def revisit(model: SlopeModel, deep: bool, hints: Sequence[Surface], step: Round) -> Found:
    """Only the neighbourhood of surfaces already found: an upper bound, for trying out a changed design."""
    trials = Trials(model, deep, STANDARD.random_seed)
    starts = trials.hinted(hints, step.vertices).best(step.keep, step.within)
    best = trials.evolved(trials.polylines, starts, step.effort).best(1)
    return Found(trials.exact(best) if len(best) else None, None, trials.tried, ())


def _finest_circle(trials: Trials, start: Starts, effort: Effort) -> Surface | None:
    fine = Circles(trials.model, _FINE_CHORDS)
    best = trials.evolved(fine, replace(start, factor=start.factor * 1.05), effort)
    rows, xs, ys = fine.place(best.rows, best.floor, best.reach)
    surface = solved(trials.model, xs[0], ys[0], (best.factor[0], best.tilt[0]))
    return surface and replace(surface, circle=fine.centre_and_radius(rows[0]))


def _drawn(shape: Shape, starts: Starts) -> list[Surface]:
    kept = starts.best(_DRAWN_OF_EACH_SHAPE)
    _, xs, ys = shape.place(kept.rows, kept.floor, kept.reach)
    return [Surface(*parts) for parts in zip(xs, ys, kept.factor.tolist(), kept.tilt.tolist(), strict=True)]
