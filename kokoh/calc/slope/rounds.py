"""Improves polylines in rounds that keep fewer surfaces and give each more vertices."""

from collections.abc import Sequence

import numpy as np

from kokoh.calc.slope.evolution import Starts
from kokoh.calc.slope.plans import Extras, Plan, Round
from kokoh.calc.slope.seeds import skims, vees
from kokoh.calc.slope.shapes import crossings, with_vertices
from kokoh.calc.slope.surface import Surface
from kokoh.calc.slope.trials import LEAST_TILT, RESHAPING, Trials

_MOST_RESTARTS = 4
_MANY_BOUNDARIES = 5
_FLAT_TILT = 0.08
_SAME = 0.08
"""As a share of a surface's span."""
_SAGS = (0.02, 0.05, 0.1)
"""As shares of the wall's width."""


def best_polyline(trials: Trials, plan: Plan, starts: Starts, hints: Sequence[Surface]) -> Surface | None:
    first, *middle, last = plan.rounds
    starts = _improved(trials, starts.best(first.keep, first.within), first)
    if not len(starts) and not (hints and len(starts := trials.hinted(hints, first.vertices).best(1))):
        return None
    fallbacks = [starts.best(1)]
    if trials.deep and plan.extras:
        starts = _with_skims(trials, starts, plan.seeds // 2, plan.extras.skimming)
    for step in middle:
        starts = _distinct(starts).best(step.keep, step.within)
        starts = _improved(trials, Starts.joined([starts, _dipped(trials, starts.best(1))]), step)
        fallbacks.insert(0, starts.best(1))

    starts = trials.reshaped(trials.polylines, _distinct(starts).best(last.keep, last.within), last.vertices)
    if hints:
        starts = Starts.joined([starts, trials.hinted(hints, last.vertices)]).best(last.keep + 1, 1.05)
    before = starts.factor.min() / RESHAPING
    best = trials.evolved(trials.polylines, starts, last.effort).best(1)
    fallbacks.insert(0, best)
    # A surface that was still improving gives up its faintest corners, and gets new ones where it needs them.
    for _ in range(_MOST_RESTARTS):
        if best.factor[0] > before * (1 - plan.restart_gain):
            break
        before = best.factor[0]
        best = _lower(best, _improved(trials, trials.reshaped(trials.polylines, best, last.vertices - 4), last))
    if plan.extras:
        best = _refined(trials, best, plan.rounds, plan.extras)
    return next(filter(None, map(trials.exact, [best, *fallbacks])), None)


def _improved(trials: Trials, starts: Starts, step: Round, markup: float = RESHAPING) -> Starts:
    if not len(starts):
        return starts
    return trials.evolved(
        trials.polylines, trials.reshaped(trials.polylines, starts, step.vertices, markup), step.effort
    )


def _lower(best: Starts, rival: Starts) -> Starts:
    return rival if len(rival) and rival.factor[0] < best.factor[0] else best


def _distinct(starts: Starts) -> Starts:
    """Without those that lie close to a lower one, and so will end in the same minimum."""
    ranked = starts.best(len(starts))
    xs, ys = np.split(ranked.rows, 2, axis=1)
    marks = np.stack([xs[:, 0], xs[:, -1], 3 * ys.min(axis=1)], axis=1)
    is_close = np.abs(marks[:, None] - marks).max(axis=2) < _SAME * (xs[:, -1] - xs[:, 0])
    return ranked.pick(~np.tril(is_close, -1).any(axis=1))


def _with_skims(trials: Trials, starts: Starts, count: int, step: Round) -> Starts:
    found = trials.leaders(trials.polylines, skims(trials.model, count, trials.random))
    found = _improved(trials, found.pick(found.factor < step.within * starts.factor.min()).best(step.keep), step)
    if not len(found):
        return starts
    return Starts.joined([starts, trials.reshaped(trials.polylines, found, starts.rows.shape[1] // 2, 1.0)])


def _dipped(trials: Trials, best: Starts) -> Starts:
    """A surface on its floor, sagging below it under the wall: there even firm ground can be the weaker. Or none."""
    model, (xs, ys) = trials.model, np.split(best.rows[0], 2)
    deeper = [-band.bottom for band in model.bands if -band.bottom < best.floor[0] - 1e-6]
    if not (trials.deep and model.wall_width and deeper and ys.min() < best.floor[0] + 0.01):
        return best.best(0)
    x = np.unique([*xs, *np.clip(np.linspace(0.0, model.wall_width, 7), xs[0], xs[-1])])
    under_wall = np.clip(x, 0.0, model.wall_width)
    parabola = 4 * under_wall * (1 - under_wall / model.wall_width)
    rows = np.array([with_vertices(model, x, np.interp(x, xs, ys) - sag * parabola, len(xs)) for sag in _SAGS])
    return trials.ranked(trials.polylines, rows, np.full(len(rows), deeper[0]), best.reach.repeat(len(rows))).best(1)


def _refined(trials: Trials, best: Starts, rounds: Sequence[Round], extras: Extras) -> Starts:
    """More work for surfaces that improve slowly: those pressed against a limit, or bent at many boundaries."""
    if len(dipped := _dipped(trials, best)) and dipped.factor[0] < extras.dip_within * best.factor[0]:
        best = _lower(best, _improved(trials, dipped, rounds[-1]))
    if trials.deep and best.tilt[0] < _FLAT_TILT:
        # A V-shape's minimum lies at the least tilt, behind a ridge that the rounds seldom cross.
        sharp = trials.leaders(trials.polylines, vees(trials.model, extras.vee_seeds, trials.random))
        sharp = sharp.pick(sharp.factor < extras.vee.within * best.factor[0]).best(extras.vee.keep)
        for step in (extras.vee, *rounds[-2:]):
            sharp = _improved(trials, sharp, step).best(1)
        best = _lower(best, sharp)
    xs, ys = np.split(best.rows[0], 2)
    is_pressed = best.tilt[0] < 0.8 * LEAST_TILT or ys.min() > best.reach[0] - 0.01
    is_pressed |= xs[0] < 0.85 * trials.model.farthest_exit
    for step in extras.lean if is_pressed else ():
        again = _improved(trials, best, step, step.within)
        for finer in rounds[-2:]:
            again = _improved(trials, again, finer)
        best = _lower(best, again)
    if is_pressed or len(crossings(trials.model, xs, ys)) >= _MANY_BOUNDARIES:
        best = _lower(best, _improved(trials, best, extras.fine))
    return best
