"""Solves one slip surface to full precision, and gives its slices for the report."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from kokoh.calc.slope import limits
from kokoh.calc.slope.slices import Slicer
from kokoh.calc.slope.slope import DEEP, Frame, Slope
from kokoh.calc.slope.spencer import Spencer
from kokoh.calc.slope.tables import slicer_for
from kokoh.schemas.lines import Array, Points, Polyline, distinct

_STARTING_INCLINATIONS = (0.0, 0.1, 0.25, 0.45, 0.7, -0.1)
"""With no guess, Newton's method also starts from each of these tan θ."""
_TOLERANCE = 1e-9
_MOST_NEWTON_STEPS, _MOST_BISHOP_STEPS = 25, 100
_CUTS_FOR_GAINED_STRENGTH = 25
"""Gained strength is not linear along a base, so a surface in it is also cut at this many even steps."""
_INSIDE = 0.0005
"""Along a boundary, a surface is drawn this many metres inside the soil that it shears."""
_CHANGE_OF_SIDE = 0.01
"""Where it changes to the boundary's other side, it crosses within this many metres on either hand."""


class _Solution(NamedTuple):
    factor: float
    inclination: float


class Slide:
    """A slope, for masses that slide in one direction.

    `given` is in the section's coordinates. `slope` and the slide's surfaces are in those of `frame`.
    """

    def __init__(self, given: Slope, direction: int) -> None:
        self.given = given
        self.frame = Frame.of(given, direction)
        self.slope = self.frame.turned(given)

    @cached_property
    def slicer(self) -> Slicer:
        """The slicer is built once, and serves every surface of the slide."""
        return slicer_for(self.slope)

    @cached_property
    def variable_load_choices(self) -> list[float]:
        """A load helps at the front of a slide and harms at its back, so variable loads act beyond one of these x."""
        return [np.inf, *sorted(load.start for load in self.slope.variable_loads)]

    def cut(self, xs: Array, ys: Array, variable_loads_from: float, at_least: int = 0) -> bool:
        """Cut a surface into slices, also at `at_least` even steps. Return whether the slicer could."""
        if self.slope.gain_span:
            at_least = max(at_least, _CUTS_FOR_GAINED_STRENGTH)
        cuts = distinct(xs, np.linspace(xs[0], xs[-1], at_least))
        self.slicer.variable_loads_from = variable_loads_from
        return self.slicer.cut_line(cuts, np.interp(cuts, xs, ys))

    def solved(
        self,
        xs: Array,
        ys: Array,
        variable_loads_from: float,
        guess: tuple[float, float] | None = None,
        at_least: int = 0,
    ) -> "Surface | None":
        """Return the surface with its factor, or None if Spencer's method has no admissible solution.

        `guess` is a factor and a tan θ. With none, the solution is the lowest that any of several starts reaches.
        """
        if not self.cut(xs, ys, variable_loads_from, at_least):
            return None
        solution = self._solution(xs, ys, guess)
        if solution is None:
            return None
        return Surface(self, xs, ys, variable_loads_from, solution.factor, solution.inclination)

    def _solution(self, xs: Array, ys: Array, guess: tuple[float, float] | None) -> _Solution | None:
        if guess:
            return self._solution_from(*guess)
        return self._lowest_solution() or self._sliding_block(xs, ys)

    def _solution_from(self, factor: float, inclination: float) -> _Solution | None:
        spencer = Spencer(self.slicer)
        if not spencer.solve(factor, inclination, _TOLERANCE, _MOST_NEWTON_STEPS):
            return None
        return _Solution(spencer.factor, spencer.inclination)

    def _lowest_solution(self) -> _Solution | None:
        # A factor of 0 asks for the solver's own guess. Once there is a solution, later starts take its factor.
        starts = [(0.0, 0.0), *((1.0, inclination) for inclination in _STARTING_INCLINATIONS)]
        solutions: list[_Solution] = []
        for factor, inclination in starts:
            if solutions:
                factor = solutions[0].factor
            solution = self._solution_from(factor, inclination)
            if solution:
                solutions.append(solution)
        return min(solutions, default=None)

    def _sliding_block(self, xs: Array, ys: Array) -> _Solution | None:
        """Solve a plane, on which the moments may leave θ open, as a block with θ along the plane."""
        gradients = np.diff(ys) / np.diff(xs)
        slices = self.slicer.table()
        driving = slices.driving.sum()
        if np.ptp(gradients) < 1e-6 and driving > 0:
            return _Solution((slices.resisting + slices.hold).sum() / driving, gradients[0])
        return None

    def lowest_on(self, xs: Array, ys: Array, at_least: int = 0) -> "Surface | None":
        """Solve a line from elsewhere under its worst variable loads. Return None if it is in the air or too thin."""
        cover = (self.slope.top - Polyline(xs, ys)).between(xs[0], xs[-1]).ys
        if cover.min() <= -1e-5 or cover.max() < limits.LEAST_THICKNESS - 1e-6:
            return None
        surfaces = [self.solved(xs, ys, loads_from, at_least=at_least) for loads_from in self.variable_load_choices]
        return min(filter(None, surfaces), key=lambda surface: surface.factor, default=None)


@dataclass(frozen=True, eq=False)
class Surface:
    """A slip surface with its solution. Its points run from the exit to the entry, in the frame of its slide."""

    slide: Slide
    xs: Array
    ys: Array
    variable_loads_from: float
    """The variable loads act beyond this x."""
    factor: float
    inclination: float
    """The tangent of the interslice inclination θ."""
    circle: tuple[float, float, float] | None = None
    """The x and y of the centre, and the radius, where the points stand for an arc."""

    @property
    def direction(self) -> int:
        """The direction is 1 where the mass slides towards the section's smaller x, and otherwise −1."""
        return self.slide.frame.direction

    def depth_below(self, line: Polyline) -> Polyline:
        """Return the surface's depth below a line, from its exit to its entry."""
        return (line - Polyline(self.xs, self.ys)).between(self.xs[0], self.xs[-1])

    @cached_property
    def is_deep(self) -> bool:
        """A deep surface reaches 0.5 m below the ground."""
        return bool(self.depth_below(self.slide.slope.ground).ys.max() >= DEEP - 1e-7)

    def slices(self) -> Any:
        """Return the slices as records of `slices.SLICE`, with each reinforcement layer's pull T/F among the loads."""
        self.slide.cut(self.xs, self.ys, self.variable_loads_from)
        slices = self.slide.slicer.table()
        pull = slices.hold / self.factor
        slices.push -= pull
        slices.driving -= pull
        slices.resisting += pull * slices.slope * slices.friction
        return slices

    def interslice(self, slices: Any) -> tuple[Array, Array, Array]:
        """Return m_α, Q and M of each slice, as `spencer` defines them."""
        factor, inclination = self.factor, self.inclination
        secant = np.hypot(1, inclination)
        scaled_m = 1 + slices.slope * inclination + slices.friction * (slices.slope - inclination) / factor
        m_alpha = scaled_m / np.hypot(1, slices.slope) / secant
        force = (slices.driving - slices.resisting / factor) / scaled_m * secant
        offset = (slices.driving_change - slices.resisting_change / factor) * slices.width / (12 * scaled_m)
        return m_alpha, force, slices.push_moment + offset * (slices.slope - inclination)

    def bishop(self) -> float | None:
        """Return the factor by Bishop's simplified method, or None if this is no circle or the iteration fails."""
        if self.circle is None:
            return None
        _, centre_y, radius = self.circle
        slices = self.slices()
        cosine = 1 / np.hypot(1.0, slices.slope)
        sine = slices.slope * cosine
        # Moments are taken about the centre, and divided by the radius. Reinforcement counts among what resists.
        arm = (centre_y - slices.y) / radius
        push = slices.push + slices.hold / self.factor
        driving = np.sum(slices.vertical * sine + push * arm - slices.push_moment / radius)
        effective_weight = slices.vertical - slices.pore_pressure * slices.width
        strength = slices.cohesion * slices.width + effective_weight * slices.friction
        factor = self.factor
        for _ in range(_MOST_BISHOP_STEPS):
            previous = factor
            m_alpha = cosine + sine * slices.friction / factor
            factor = float(np.sum(strength / m_alpha + slices.hold * arm) / driving)
            if abs(factor - previous) < _TOLERANCE:
                return factor if factor > 0 else None
        return None

    def drawn(self) -> Points:
        """Return the points in the section's coordinates, from the exit to the entry."""
        xs, ys = self.slide.frame.outward(*self._off_boundaries())
        # Adding 0 turns −0 into 0.
        return tuple((round(x, 5) + 0.0, round(y, 5) + 0.0) for x, y in zip(xs.tolist(), ys.tolist(), strict=True))

    def _off_boundaries(self) -> tuple[Array, Array]:
        """Move the parts that run along a boundary just inside the soil that they shear, so that any program agrees."""
        slices = self.slices()
        along = slices[(slices.side != 0) & (slices.width > 0.03)]
        if not len(along):
            return self.xs, self.ys
        starts, ends = along.x - along.width / 2, along.x + along.width / 2
        changes = np.flatnonzero(np.diff(along.side))
        xs = distinct(self.xs, ends[changes] - _CHANGE_OF_SIDE, starts[changes + 1] + _CHANGE_OF_SIDE)
        nearest = np.clip(np.searchsorted(starts, xs + 1e-6) - 1, 0, None)
        is_along = (xs > starts[nearest] - 1e-6) & (xs < ends[nearest] + 1e-6)
        is_inner = (xs > xs[0]) & (xs < xs[-1])
        return xs, np.interp(xs, self.xs, self.ys) + _INSIDE * along.side[nearest] * (is_along & is_inner)
