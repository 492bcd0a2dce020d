"""The search for the critical slip surface. It needs no starting surface and has no limits but the ground's own.

Seeds are drawn and ranked, and the best paths through a lattice join them. The best that are unlike each other are
improved, in rounds that keep ever fewer surfaces and give each more vertices.
`benchmarks/search_quality.py` shows what a change to a plan costs or gains.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import frexp, hypot, inf
from operator import attrgetter

import numpy as np

from kokoh.calc.slope import lattice
from kokoh.calc.slope.curve import Curve
from kokoh.calc.slope.evolution import Evolution
from kokoh.calc.slope.limits import LEAST_INCLINATION, LEAST_THICKNESS
from kokoh.calc.slope.seeds import Seeds
from kokoh.calc.slope.shapes import Shapes
from kokoh.calc.slope.slope import DEEP, Slope
from kokoh.calc.slope.surface import Slide, Surface
from kokoh.calc.slope.trials import Candidate, Trials
from kokoh.calc.slope.vertices import Reshaper, fewer, more
from kokoh.schemas.lines import Polyline

_ROUGH_CHORDS, _FINE_CHORDS = 16, 64
_SKIMS = (0.9, 1.3, 1.8, 2.5, 3.5, 5.0, 7.0)
"""Metres that a shallow start spans."""
_APEXES = (0.25, 0.45, 0.75)
"""Where along its span a shallow wedge is deepest."""
_FLAT = 0.03
"""tan θ, under which a steeper entry is tried once more."""
_BEATEN = 1.1
"""How far behind a rival, beyond a round's own margin, a search gives up."""
_factor = attrgetter("factor")
_MOST_REPEATS, _MOST_OF_A_SIZE, _MORE_STARTS = 6, 12, (1000, 2000)


@dataclass(frozen=True)
class Round:
    keep: int
    within: float
    """Only surfaces whose factor is at most this many times the lowest go on."""
    apart: float
    """And only those that differ from every lower one by this share of their span."""
    vertices: int
    brood: int
    generations: int
    step: float
    patience: int


@dataclass(frozen=True)
class Plan:
    last: Round
    """It is repeated while it lowers the factor by the share `gain`."""
    gain: float = inf
    seeds: int = 0
    rounds: tuple[Round, ...] = ()
    circles: Round | None = None
    """A plan that has it is a full one: it also starts from outcrops, the lattice and steeper entries."""
    rival: float = inf
    """The factor found another way or at another depth, where only the lowest of all is wanted."""
    random_seed: int = 0


STANDARD = Plan(
    seeds=900,
    rounds=(
        Round(40, 3.0, 0.1, 6, 12, 10, 0.06, 6),
        Round(14, 1.3, 0.05, 9, 20, 20, 0.025, 8),
        Round(5, 1.05, 0.015, 12, 36, 40, 0.015, 10),
    ),
    last=Round(2, 1.015, 0.02, 16, 64, 120, 0.015, 14),
    gain=0.001,
    circles=Round(6, 1.3, 0.15, 0, 12, 20, 0.08, 4),
)
AGAIN = replace(
    STANDARD,
    seeds=300,
    rounds=(
        replace(STANDARD.rounds[0], keep=14, within=2.0),
        replace(STANDARD.rounds[1], keep=5, within=1.15),
        replace(STANDARD.rounds[2], keep=2, within=1.03),
    ),
    last=replace(STANDARD.last, keep=1),
    gain=0.002,
    circles=STANDARD.circles and replace(STANDARD.circles, keep=2),
)
"""For a slope already searched, under another load. Its surface goes on, so this looks for one that has passed it."""
_PATHS = Round(14, 1.3, 0.03, 8, 16, 14, 0.015, 6)
_OUTCROPS = Round(2, 2.5, 0.0, 7, 16, 20, 0.08, 6)
_RIDGE = Round(2, 1.3, 0.0, 14, 128, 80, 0.04, 25)
_STEEPER = Round(3, 1.06, 0.15, 9, 20, 22, 0.03, 7)
FOLLOW_UP = Plan(
    seeds=300,
    rounds=(Round(8, 1.5, 0.2, 7, 16, 10, 0.04, 4),),
    last=Round(1, 1.0, 0.0, 14, 40, 25, 0.01, 5),
    gain=0.01,
)
"""For a section that differs little from one already searched, starting from the surfaces found there."""
NUDGE = Plan(Round(1, 1.0, 0.0, 16, 32, 6, 0.008, 6))
CAREFUL_NUDGE = Plan(Round(2, 1.02, 0.05, 16, 48, 36, 0.015, 7))
"""For trying out a changed design, near the surfaces already found. No reported factor rests on either."""


@dataclass(frozen=True)
class Found:
    critical: Surface | None
    """The lowest of all, circle or not. None where no surface had an admissible solution."""
    circle: Surface | None = None
    tried: int = 0
    starts: tuple[Surface, ...] = ()
    """Where the first round began, for the picture of the search."""

    def on(self, slide: Slide) -> "Found":
        """For a slide of the same shape, wherever it lies."""
        critical, circle = (one and replace(one, slide=slide) for one in (self.critical, self.circle))
        return Found(critical, circle, self.tried, tuple(replace(one, slide=slide) for one in self.starts))


def search(slide: Slide, deep: bool, plan: Plan = STANDARD, hints: Sequence[Surface] = ()) -> Found:
    """`deep` surfaces reach 0.5 m below the ground; the others do not. `hints` are from slopes like this one."""
    floors = _floors(slide.slope, deep)
    found = [_Search(slide, deep, floors, plan.random_seed).run(plan, hints)] if floors else []
    # The force of a tie jumps from one surface to the next, and the least tilt is a wall. Both leave more hollows.
    if (
        found
        and plan.circles
        and (slide.slope.reinforcements or (found[0].critical and found[0].critical.inclination < _FLAT / 2))
    ):
        found += [_Search(slide, deep, floors, plan.random_seed + more).run(plan, hints) for more in _MORE_STARTS]
    best = min(found, key=lambda one: one.critical.factor if one.critical else inf, default=Found(None))
    return replace(best, tried=sum(one.tried for one in found))


def _floors(slope: Slope, deep: bool) -> list[Polyline]:
    """The boundaries along which a surface might run. The last is the lowest."""
    shallowest, floors = slope.ground - DEEP, list[Polyline]()
    for line in (*(region.bottom for region in slope.regions), slope.bottom):
        floor = line.upper(slope.bottom if deep else slope.bottom.upper(shallowest + 1e-6)).lower(slope.top)
        reached = (shallowest if deep else slope.top - LEAST_THICKNESS) - floor
        if reached.ys.max() >= 0 and (line is slope.bottom or not any(map(floor.is_near, floors))):
            floors = [*(other for other in floors if line is not slope.bottom or not floor.is_near(other)), floor]
    return floors


class _Search:
    def __init__(self, slide: Slide, deep: bool, floors: list[Polyline], random_seed: int) -> None:
        slope = slide.slope
        self.slide, self.lines, self.floors = slide, floors, [Curve(line.xs, line.ys) for line in floors]
        self.depth = slope.ground - DEEP if deep else slope.top - LEAST_THICKNESS
        self.trials = Trials(Shapes(slope, self.depth), slide.slicer, random_seed)
        self.evolution, self.reshaper, self.starts = Evolution(self.trials), Reshaper(self.trials), list[Surface]()

    @cached_property
    def seeds(self) -> Seeds:
        return Seeds(self.trials, self.slide.slope)

    def run(self, plan: Plan, hints: Sequence[Surface]) -> Found:
        circles = self._circles(plan.seeds // 2, plan.circles) if plan.circles else []
        circle = self._finest(circles[0], plan.circles) if circles and plan.circles else None
        pool = [*self._rounds(plan, circles), *(self._hinted(one, plan.last.vertices) for one in hints)]
        pool = self._unlike(self._with_variants(sorted(pool, key=_factor)), plan.last)
        is_beaten = bool(pool) and pool[0].factor > _BEATEN * plan.rival
        winners = pool[:1] if is_beaten else self._polished(pool, plan)
        exact = (self._exact(one) for one in sorted(winners, key=_factor))
        polyline = next((one for one in exact if one and one.inclination >= LEAST_INCLINATION - 1e-4), None)
        critical = min(filter(None, (circle, polyline)), key=lambda surface: surface.factor, default=None)
        return Found(critical, circle, self.trials.tried, tuple(self.starts))

    def _rounds(self, plan: Plan, more_seeds: list[Candidate]) -> list[Candidate]:
        pool = [*self._leaders(self._seeds(plan.seeds, 0)), *more_seeds] if plan.seeds else []
        for number, step in enumerate(plan.rounds):
            if pool and number and pool[0].factor > _BEATEN * step.within * plan.rival:
                break
            pool = self._unlike(self._with_variants(pool) if number else pool, step)
            self.starts = self.starts or [self._rough(one) for one in pool]
            pool = self._improved(pool, step)
            if pool and plan.circles and number < 2:
                added = self._steeper(pool) if number else [*self._paths(pool[0]), *self._skims(pool[0])]
                pool = sorted([*pool, *added], key=_factor)
        return pool

    def _polished(self, pool: list[Candidate], plan: Plan) -> list[Candidate]:
        """Each that was the lowest in its turn, in case the exact solution refuses a later one."""
        winners = [*pool[:1], *self._improved(pool, plan.last)[:1]]
        for _ in range(_MOST_REPEATS):
            if len(winners) < 2 or winners[-1].factor * (1 + plan.gain) > winners[-2].factor:
                break
            winners += self._improved([self.reshaper.reshaped(winners[-1], plan.last.vertices, spare=4)], plan.last)
        if winners and plan.circles and (best := min(winners, key=_factor)).inclination < _FLAT:
            near = [one for one in self._steeper([best])[:1] if one.factor < plan.last.within * best.factor]
            winners += self._improved(near, plan.last)
        return winners

    def _steeper(self, pool: list[Candidate]) -> list[Candidate]:
        return self._improved(
            [new for one in self._unlike(pool, _STEEPER) for new in self.reshaper.steepened(one)], _STEEPER
        )

    def _skims(self, best: Candidate) -> list[Candidate]:
        """Shallow arcs and wedges to and from each place where a boundary comes out: an outcrop may be the weakest."""
        top, edges, bench = self.slide.slope.top, set[float](), self.slide.variable_load_choices[0]
        for line in self.lines:
            is_out = top(line.xs) - line.ys < 1e-5
            edges.update(line.xs[1:][is_out[1:] > is_out[:-1]], line.xs[:-1][is_out[1:] < is_out[:-1]])
        ends = np.sort([(x, x + way * span) for x in sorted(edges) for way in (-1, 1) for span in _SKIMS] or [(0, 0)])
        ends, floor = ends[np.diff(top(ends))[:, 0] > 0.1], self.floors[-1]
        arcs = [self.trials.arc(start, end, floor, bench, _ROUGH_CHORDS // 2) for start, end in ends.tolist()]
        shapes = [arcs]
        for share in _APEXES:
            xs = ends @ np.array([[1, 1 - share, 0], [0, share, 1]])
            rows = np.stack([xs, np.where([True, False, True], top(xs), self.depth(xs))], axis=2).tolist()
            shapes.append([self.reshaper.made(row, arc, floor, bench) for row, arc in zip(rows, arcs, strict=True)])
        # So small a slide would lose to its rivals before it had found its shape.
        lowest = sorted((min(shape, key=_factor) for shape in shapes if shape), key=_factor)[: _OUTCROPS.keep]
        found = self._improved([one for one in lowest if one.factor < _OUTCROPS.within * best.factor], _OUTCROPS)
        # Near the least tilt it falls far, but only along a narrow ridge.
        slow = [one for one in found if one.inclination < 3 * _FLAT and one.factor < _RIDGE.within * best.factor]
        for _ in range(3):
            slow = self._improved([self.reshaper.reshaped(one, _RIDGE.vertices, spare=2) for one in slow], _RIDGE)
        return [*found, *slow]

    def _paths(self, best: Candidate) -> list[Candidate]:
        bench = self.slide.slicer.variable_loads_from = best.variable_loads_from
        paths = lattice.paths(self.trials, self.slide.slope, self.lines, self.floors, best.factor)
        found = [self.reshaper.made(points, best, self.floors[floor], bench) for points, floor in paths]
        return self._improved(self._unlike(found, _PATHS), _PATHS)

    def _circles(self, count: int, step: Round) -> list[Candidate]:
        circles = self._improved(self._unlike(self._seeds(count, _ROUGH_CHORDS), step), step)
        return self._improved(self._with_variants(circles[:1]), replace(step, step=step.step / 8))

    def _seeds(self, count: int, chords: int) -> list[Candidate]:
        floors, benches = self.floors, self.slide.variable_load_choices
        return [
            self.seeds.draw(floors[n % len(floors)], benches[n // len(floors) % len(benches)], chords)
            for n in range(count + count * len(floors) // 16)
        ]

    def _leaders(self, seeds: list[Candidate]) -> list[Candidate]:
        """The best seed on each floor at each size and place. A seed's own factor says little of where it will end."""
        by_size = defaultdict[int, dict[tuple[object, ...], Candidate]](dict)
        for one in sorted(seeds, key=_factor)[: len(seeds) * 3 // 4]:
            start, end, _, depth = self.trials.marks(one)
            leaders = by_size[size := frexp(end - start)[1]]
            if len(leaders) < _MOST_OF_A_SIZE:
                kind = one.floor if depth > 0.1 else None, round((start + end) / 2**size), one.inclination < 0.02
                leaders.setdefault(kind, one)
        return [one for leaders in by_size.values() for one in leaders.values()]

    def _unlike(self, pool: Iterable[Candidate], step: Round) -> list[Candidate]:
        """The lowest, without those that lie close to a lower one and so will end in the same minimum."""
        kept: list[tuple[Candidate, float, float, float, float]] = []
        for one in sorted(pool, key=_factor):
            if len(kept) == step.keep or one.factor == inf or (kept and one.factor > step.within * kept[0][0].factor):
                break
            start, end, x, y = self.trials.marks(one)
            near = step.apart * (end - start)
            if not any(
                one.floor is other.floor
                and abs(start - a) < near
                and abs(end - b) < near
                and abs(x - c) < 2 * near
                and abs(y - d) < near / 3
                for other, a, b, c, d in kept
            ):
                kept.append((one, start, end, x, y))
        return [one for one, *_ in kept]

    def _improved(self, pool: list[Candidate], step: Round) -> list[Candidate]:
        """From the lowest up."""
        pool = [self.reshaper.reshaped(one, step.vertices) for one in pool] if step.vertices else pool
        better = (self.evolution.improved(one, step.brood, step.generations, step.step, step.patience) for one in pool)
        return sorted((one for one in better if one.factor < inf), key=_factor)

    def _with_variants(self, pool: list[Candidate]) -> list[Candidate]:
        """The lowest also under other benches, and free to sink: under a wall, even firm ground can be the weaker."""
        choices, bottom = self.slide.variable_load_choices, self.floors[-1]
        variants = [
            (one, one.floor, choice) for one in pool[:2] for choice in choices if choice != one.variable_loads_from
        ]
        variants += [(one, bottom, one.variable_loads_from) for one in pool[:1] if one.floor is not bottom]
        return [*pool, *(self.trials.varied(*variant) for variant in variants)]

    def _finest(self, circle: Candidate, step: Round) -> Surface | None:
        choices = (
            self.trials.varied(circle, circle.floor, one, _FINE_CHORDS) for one in self.slide.variable_load_choices
        )
        best = self.evolution.improved(min(choices, key=_factor), step.brood, step.generations, 0.01, 3)
        surface = self._exact(best) if best.factor < inf else None
        return surface and replace(surface, circle=_circle_through(surface))

    def _rough(self, one: Candidate) -> Surface:
        xs, ys = self.trials.points(one)
        return Surface(self.slide, np.array(xs), np.array(ys), one.variable_loads_from, one.factor, one.inclination)

    def _exact(self, one: Candidate) -> Surface | None:
        rough = self._rough(one)
        return self.slide.solved(rough.xs, rough.ys, one.variable_loads_from, (one.factor, one.inclination))

    def _hinted(self, hint: Surface, vertices: int) -> Candidate:
        """On the floor that it rests on, under whichever benches give the lowest factor."""
        xs, ys = hint.slide.frame.outward(hint.xs, hint.ys)
        xs, ys = self.slide.frame.inward(xs[:: hint.slide.frame.direction], ys[:: hint.slide.frame.direction])
        resting = (index for index, line in enumerate(self.lines) if abs((ys - line(xs)).min()) < 1e-4)
        points, floor = list(zip(xs.tolist(), ys.tolist(), strict=True)), self.floors[next(resting, -1)]
        points = more(fewer(points, vertices), vertices, [])
        return min(
            (self.reshaper.made(points, hint, floor, one) for one in self.slide.variable_load_choices), key=_factor
        )


def _circle_through(arc: Surface) -> tuple[float, float, float]:
    (x_0, x_1, x_2), (y_0, y_1, y_2) = (values[:: _FINE_CHORDS // 2].tolist() for values in (arc.xs, arc.ys))
    across, up = (x_0 + x_2) / 2 - x_1, (y_0 + y_2) / 2 - y_1
    half, sag = hypot(x_2 - x_0, y_2 - y_0) / 2, hypot(across, up)
    radius = (half * half + sag * sag) / (2 * sag)
    return x_1 + across * radius / sag, y_1 + up * radius / sag, radius
