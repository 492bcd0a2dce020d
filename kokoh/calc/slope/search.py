"""The search for the critical slip surface. It needs no starting surface and has no limits but the ground's own.

1. Random circles are drawn and improved. The lowest is reported, and the best join the pool.
2. Random polylines are drawn (`seeds`), and the lowest of each family joins the pool (`selection`).
3. Each round of the plan (`plans`) chooses the lowest surfaces that are unlike each other, gives them more vertices
   (`vertices`) and improves them (`evolution`). Each round keeps fewer than the one before.
4. A full plan adds other starts on the way: paths through a lattice (`lattice`) and shallow slides at outcrops
   (`outcrops`), after the first round.
5. Hints from similar slopes join the pool. The last round polishes the best, and the winner is solved exactly.

A floor is a boundary between regions, below which a trial surface may not go. A surface that is pressed onto its floor
follows it, which is how the search finds a thin weak seam.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import hypot, inf

import numpy as np

from kokoh.calc.slope import lattice
from kokoh.calc.slope.curve import Curve
from kokoh.calc.slope.evolution import Evolution
from kokoh.calc.slope.limits import LEAST_INCLINATION, LEAST_THICKNESS
from kokoh.calc.slope.outcrops import outcrop_ends, shallow_starts
from kokoh.calc.slope.plans import (
    LATTICE_ROUND,
    OUTCROP_ROUND,
    STANDARD,
    Plan,
    Round,
)
from kokoh.calc.slope.seeds import Seeds
from kokoh.calc.slope.selection import by_factor, chosen_for, family_leaders
from kokoh.calc.slope.shapes import Shapes
from kokoh.calc.slope.slope import DEEP, Slope
from kokoh.calc.slope.surface import Slide, Surface
from kokoh.calc.slope.trials import Candidate, Trials
from kokoh.calc.slope.vertices import Reshaper, with_fewer_vertices, with_more_vertices
from kokoh.schemas.lines import Polyline

_ROUGH_CHORDS, _FINE_CHORDS = 16, 64
"""A circle has this many chords while it is sought, and when it is reported."""
_BEATEN = 1.1
"""A search gives up when it is this many times its rival, beyond a round's own margin."""
_MOST_REPEATS = 6
"""The last round is repeated at most this many times."""
_OTHER_RANDOM_SEEDS = (1000, 2000)
"""These are added to the plan's random seed, where a slope is searched again."""


@dataclass(frozen=True)
class Found:
    """The outcome of a search."""

    critical: Surface | None
    """The lowest surface, circle or not. It is None where no surface had an admissible solution."""
    circle: Surface | None = None
    """The lowest circle."""
    tried: int = 0
    """The number of surfaces tried."""
    starts: tuple[Surface, ...] = ()
    """The surfaces with which the first round began, for the picture of the search."""

    def on(self, slide: Slide) -> "Found":
        """Return the same outcome for a slide of the same shape, wherever that lies."""
        return Found(
            critical=self.critical and replace(self.critical, slide=slide),
            circle=self.circle and replace(self.circle, slide=slide),
            tried=self.tried,
            starts=tuple(replace(start, slide=slide) for start in self.starts),
        )


def search(slide: Slide, deep: bool, plan: Plan = STANDARD, hints: Sequence[Surface] = ()) -> Found:
    """Search the surfaces that reach 0.5 m below the ground if `deep`, and otherwise those that do not.

    `hints` are surfaces from slopes like this one.
    """
    floors = _floors(slide.slope, deep)
    if not floors:
        return Found(None)
    outcomes = [_Search(slide, deep, floors, plan.random_seed).run(plan, hints)]
    # A reinforcement layer's force jumps from one surface to the next, and no bound checks the search of the face.
    if plan.is_full and slide.slope.reinforcements and not deep:
        for offset in _OTHER_RANDOM_SEEDS:
            outcomes.append(_Search(slide, deep, floors, plan.random_seed + offset).run(plan, hints))
    best = min(outcomes, key=_critical_factor)
    return replace(best, tried=sum(outcome.tried for outcome in outcomes))


def _critical_factor(outcome: Found) -> float:
    if outcome.critical is None:
        return inf
    return outcome.critical.factor


def _least_depth(slope: Slope, deep: bool) -> Polyline:
    """Return the line that a surface must reach somewhere."""
    if deep:
        return slope.ground - DEEP
    return (slope.top - LEAST_THICKNESS).lower(slope.held_skin or slope.top)


def _floors(slope: Slope, deep: bool) -> list[Polyline]:
    """Return the distinct boundaries along which a surface might run. The last is the lowest."""
    least_depth = _least_depth(slope, deep)
    lowest = slope.bottom
    if not deep:
        lowest = slope.bottom.upper(slope.ground - DEEP + 1e-6)
    floors: list[Polyline] = []
    for boundary in (*(region.bottom for region in slope.regions), slope.bottom):
        floor = boundary.upper(lowest).lower(slope.top)
        if (least_depth - floor).ys.max() < 0:
            continue
        if boundary is slope.bottom:
            floors = [other for other in floors if not floor.is_near(other)]
            floors.append(floor)
        elif not any(floor.is_near(other) for other in floors):
            floors.append(floor)
    return floors


class _Search:
    """One run of a plan, on one sequence of random numbers."""

    def __init__(self, slide: Slide, deep: bool, floors: list[Polyline], random_seed: int) -> None:
        self.slide = slide
        self.floor_lines = floors
        self.floors = [Curve(line.xs, line.ys) for line in floors]
        self.least_depth = _least_depth(slide.slope, deep)
        self.trials = Trials(Shapes(slide.slope, self.least_depth), slide.slicer, random_seed)
        self.evolution = Evolution(self.trials)
        self.reshaper = Reshaper(self.trials)
        self.starts: list[Surface] = []

    @cached_property
    def seeds(self) -> Seeds:
        return Seeds(self.trials, self.slide.slope)

    def run(self, plan: Plan, hints: Sequence[Surface]) -> Found:
        circles: list[Candidate] = []
        circle = None
        if plan.circles:
            circles = self._circles(plan.seeds // 2, plan.circles)
            if circles:
                circle = self._exact_circle(circles[0], plan.circles)

        pool = self._run_rounds(plan, circles)
        pool += [self._from_hint(hint, plan.last.vertices) for hint in hints]
        pool = chosen_for(self.trials, self._with_variants(sorted(pool, key=by_factor)), plan.last)
        polyline = self._lowest_admissible(self._polished(pool, plan))
        critical = min(filter(None, (circle, polyline)), key=by_factor, default=None)
        return Found(critical, circle, self.trials.tried, tuple(self.starts))

    def _run_rounds(self, plan: Plan, circles: list[Candidate]) -> list[Candidate]:
        pool = []
        if plan.seeds:
            pool = [*family_leaders(self.trials, self._draw_seeds(plan.seeds, chords=0)), *circles]
        for number, round_ in enumerate(plan.rounds):
            if number > 0:
                if pool and pool[0].factor > _BEATEN * round_.within * plan.rival:
                    break
                pool = self._with_variants(pool)
            pool = chosen_for(self.trials, pool, round_)
            if not self.starts:
                self.starts = [self._as_surface(candidate) for candidate in pool]
            pool = self._improved(pool, round_)
            if pool and plan.is_full and number == 0:
                pool += [*self._from_lattice(pool[0]), *self._from_outcrops(pool[0])]
                pool.sort(key=by_factor)
        return pool

    def _polished(self, pool: list[Candidate], plan: Plan) -> list[Candidate]:
        """Return each surface that was the lowest in its turn, in case the exact solution refuses a later one."""
        if not pool or pool[0].factor > _BEATEN * plan.rival:
            return pool[:1]
        finalists = [pool[0], *self._improved(pool, plan.last)[:1]]
        for _ in range(_MOST_REPEATS):
            if len(finalists) < 2 or finalists[-1].factor * (1 + plan.gain) > finalists[-2].factor:
                break
            reshaped = self.reshaper.reshaped(finalists[-1], plan.last.vertices, spare=4)
            finalists += self._improved([reshaped], plan.last)
        return finalists

    def _improved(self, pool: list[Candidate], round_: Round) -> list[Candidate]:
        """Return the surfaces after that round's evolution, lowest first, without those that have no solution."""
        if round_.vertices:
            pool = [self.reshaper.reshaped(candidate, round_.vertices) for candidate in pool]
        improved = [
            self.evolution.improved(candidate, round_.population, round_.generations, round_.step, round_.patience)
            for candidate in pool
        ]
        return sorted((candidate for candidate in improved if candidate.factor < inf), key=by_factor)

    def _with_variants(self, pool: list[Candidate]) -> list[Candidate]:
        """Return the pool, with its first two under the other variable loads and its first free of its floor."""
        variants = []
        for candidate in pool[:2]:
            for loads_from in self.slide.variable_load_choices:
                if loads_from != candidate.variable_loads_from:
                    variants.append(self.trials.varied(candidate, candidate.floor, loads_from))
        # Under a wall, even firm ground can be the weaker.
        if pool and pool[0].floor is not self.floors[-1]:
            variants.append(self.trials.varied(pool[0], self.floors[-1], pool[0].variable_loads_from))
        return [*pool, *variants]

    def _draw_seeds(self, count: int, chords: int) -> list[Candidate]:
        """Draw seeds on each floor in turn, under each choice of loads. Each floor adds a sixteenth to their count."""
        load_choices = self.slide.variable_load_choices
        seeds = []
        for number in range(count + count * len(self.floors) // 16):
            turn, floor = divmod(number, len(self.floors))
            seeds.append(self.seeds.draw(self.floors[floor], load_choices[turn % len(load_choices)], chords))
        return seeds

    def _circles(self, count: int, round_: Round) -> list[Candidate]:
        """Return the lowest circle and its variants, after a round of long steps and one of short steps."""
        seeds = chosen_for(self.trials, self._draw_seeds(count, _ROUGH_CHORDS), round_)
        lowest = self._improved(seeds, round_)[:1]
        return self._improved(self._with_variants(lowest), replace(round_, step=round_.step / 8))

    def _from_lattice(self, best: Candidate) -> list[Candidate]:
        self.slide.slicer.variable_loads_from = best.variable_loads_from
        paths = lattice.paths(self.trials, self.slide.slope, self.floor_lines, self.floors, best.factor)
        starts = [
            self.reshaper.through(path.points, best, self.floors[path.floor], best.variable_loads_from)
            for path in paths
        ]
        return self._improved(chosen_for(self.trials, starts, LATTICE_ROUND), LATTICE_ROUND)

    def _from_outcrops(self, best: Candidate) -> list[Candidate]:
        """Improve the shallow starts apart, since so small a slide would lose before it had found its shape."""
        top = self.slide.slope.top
        ends = outcrop_ends(top, self.floor_lines)
        starts = shallow_starts(self.reshaper, ends, top, self.least_depth, self.floors[-1], variable_loads_from=inf)
        starts = [start for start in starts[: OUTCROP_ROUND.keep] if start.factor < OUTCROP_ROUND.within * best.factor]
        return self._improved(starts, OUTCROP_ROUND)

    def _from_hint(self, hint: Surface, vertices: int) -> Candidate:
        """Return the hint on the floor that it rests on, under whichever variable loads give the lowest factor."""
        xs, ys = hint.slide.frame.outward(hint.xs, hint.ys)
        xs, ys = self.slide.frame.inward(xs[:: hint.direction], ys[:: hint.direction])
        touched = (index for index, line in enumerate(self.floor_lines) if abs((ys - line(xs)).min()) < 1e-4)
        floor = self.floors[next(touched, -1)]
        points = list(zip(xs.tolist(), ys.tolist(), strict=True))
        points = with_more_vertices(with_fewer_vertices(points, vertices), vertices, preferred_xs=[])
        choices = [
            self.reshaper.through(points, hint, floor, loads_from) for loads_from in self.slide.variable_load_choices
        ]
        return min(choices, key=by_factor)

    def _as_surface(self, candidate: Candidate) -> Surface:
        """Return the candidate's surface, with the factor that ranked it."""
        xs, ys = self.trials.points(candidate)
        return Surface(
            self.slide,
            np.array(xs),
            np.array(ys),
            candidate.variable_loads_from,
            candidate.factor,
            candidate.inclination,
        )

    def _exact(self, candidate: Candidate) -> Surface | None:
        rough = self._as_surface(candidate)
        return self.slide.solved(rough.xs, rough.ys, rough.variable_loads_from, guess=(rough.factor, rough.inclination))

    def _lowest_admissible(self, finalists: list[Candidate]) -> Surface | None:
        for candidate in sorted(finalists, key=by_factor):
            surface = self._exact(candidate)
            if surface and surface.inclination >= LEAST_INCLINATION - 1e-4:
                return surface
        return None

    def _exact_circle(self, circle: Candidate, round_: Round) -> Surface | None:
        """Give the circle its fine chords and its worst loads, improve it by a few short steps, and solve it."""
        choices = [
            self.trials.varied(circle, circle.floor, loads_from, _FINE_CHORDS)
            for loads_from in self.slide.variable_load_choices
        ]
        start = min(choices, key=by_factor)
        best = self.evolution.improved(start, round_.population, round_.generations, step=0.01, patience=3)
        if best.factor == inf:
            return None
        surface = self._exact(best)
        return surface and replace(surface, circle=_circle_through(surface))


def _circle_through(arc: Surface) -> tuple[float, float, float]:
    """Return the x and y of the centre, and the radius, from the arc's ends and its middle."""
    exit_x, middle_x, entry_x = arc.xs[:: _FINE_CHORDS // 2].tolist()
    exit_y, middle_y, entry_y = arc.ys[:: _FINE_CHORDS // 2].tolist()
    to_chord_x = (exit_x + entry_x) / 2 - middle_x
    to_chord_y = (exit_y + entry_y) / 2 - middle_y
    half_chord = hypot(entry_x - exit_x, entry_y - exit_y) / 2
    sag = hypot(to_chord_x, to_chord_y)
    radius = (half_chord * half_chord + sag * sag) / (2 * sag)
    return middle_x + to_chord_x * radius / sag, middle_y + to_chord_y * radius / sag, radius
