"""One slip surface, solved to full precision."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from kokoh.calc.slope import limits
from kokoh.calc.slope.slices import Slicer
from kokoh.calc.slope.slope import DEEP, Frame, Slope
from kokoh.calc.slope.spencer import Spencer
from kokoh.calc.slope.tables import slicer_for
from kokoh.schemas.lines import Array, Points, Polyline, distinct

_STARTING_TILTS = (0.0, 0.1, 0.25, 0.45, 0.7, -0.1)
_GAIN_SLICES = 25
_INSIDE = 0.0005


class Slide:
    """A slope, for masses that slide one way. Its `slope` and its surfaces are in the frame's coordinates."""

    def __init__(self, given: Slope, way: int) -> None:
        self.given, self.frame = given, Frame.of(given, way)
        self.slope = self.frame.turned(given)

    @cached_property
    def slicer(self) -> Slicer:
        return slicer_for(self.slope)

    @cached_property
    def variable_load_choices(self) -> list[float]:
        """A load helps in front of a slide and harms behind it, so the benches are loaded from some x onwards."""
        return [np.inf, *sorted(bench.start for bench in self.slope.variable_loads)]

    def cut(self, xs: Array, ys: Array, variable_loads_from: float, at_least: int = 0) -> bool:
        """Gained strength is not linear along a base, so it needs more slices."""
        x = distinct(xs, np.linspace(xs[0], xs[-1], max(at_least, _GAIN_SLICES if self.slope.gain_span else 0)))
        self.slicer.variable_loads_from = variable_loads_from
        return self.slicer.cut_line(x, np.interp(x, xs, ys))

    def solved(
        self,
        xs: Array,
        ys: Array,
        variable_loads_from: float,
        guess: tuple[float, float] | None = None,
        at_least: int = 0,
    ) -> "Surface | None":
        """None where Spencer's method has no admissible solution. With no guess, the lowest that any start reaches."""
        if not self.cut(xs, ys, variable_loads_from, at_least):
            return None
        spencer, found = Spencer(self.slicer), list[tuple[float, float]]()
        for factor, inclination in (
            [guess] if guess else [(0.0, 0.0), *((1.0, inclination) for inclination in _STARTING_TILTS)]
        ):
            if spencer.solve(found[0][0] if found else factor, inclination, 1e-9, 25):
                found.append((spencer.factor, spencer.inclination))
        if not (found or guess) and np.ptp(slopes := np.diff(ys) / np.diff(xs)) < 1e-6:
            # On a plane the moments may leave θ open. It is then a sliding block, with θ along the plane.
            slices = self.slicer.table()
            found = (
                [((slices.resisting + slices.hold).sum() / driving, slopes[0])]
                if (driving := slices.driving.sum()) > 0
                else []
            )
        return Surface(self, xs, ys, variable_loads_from, *min(found)) if found else None

    def lowest_on(self, xs: Array, ys: Array, at_least: int = 0) -> "Surface | None":
        """Of a line from elsewhere, which need not be well shaped."""
        cover = (self.slope.top - Polyline(xs, ys)).between(xs[0], xs[-1]).ys
        if cover.min() <= -1e-5 or cover.max() < limits.LEAST_THICKNESS - 1e-6:
            return None
        found = (self.solved(xs, ys, choice, None, at_least) for choice in self.variable_load_choices)
        return min(filter(None, found), key=lambda surface: surface.factor, default=None)


@dataclass(frozen=True, eq=False)
class Surface:
    slide: Slide
    xs: Array
    ys: Array
    variable_loads_from: float
    factor: float
    inclination: float
    """tan θ of the forces between slices."""
    circle: tuple[float, float, float] | None = None
    """The centre and the radius, where the vertices stand for an arc."""

    @property
    def direction(self) -> int:
        return self.slide.frame.direction

    def depth_below(self, line: Polyline) -> Polyline:
        return (line - Polyline(self.xs, self.ys)).between(self.xs[0], self.xs[-1])

    @property
    def is_deep(self) -> bool:
        return bool(self.depth_below(self.slide.slope.ground).ys.max() >= DEEP - 1e-7)

    def slices(self) -> Any:
        self.slide.cut(self.xs, self.ys, self.variable_loads_from)
        slices = self.slide.slicer.table()
        pull = slices.hold / self.factor
        slices.push, slices.driving = slices.push - pull, slices.driving - pull
        slices.resisting += pull * slices.slope * slices.friction
        return slices

    def interslice(self, slices: Any) -> tuple[Array, Array, Array]:
        """m_α, Q and M of each slice."""
        scaled = 1 + slices.slope * self.inclination + slices.friction * (slices.slope - self.inclination) / self.factor
        force = (slices.driving - slices.resisting / self.factor) / scaled * np.hypot(1, self.inclination)
        offset = (slices.driving_change - slices.resisting_change / self.factor) * slices.width / (12 * scaled)
        m_alpha = scaled / np.hypot(1, slices.slope) / np.hypot(1, self.inclination)
        return m_alpha, force, slices.push_moment + offset * (slices.slope - self.inclination)

    def bishop(self) -> float | None:
        """Bishop's simplified factor, from moments about the circle's centre."""
        if self.circle is None:
            return None
        (_, centre_y, radius), slices, factor = self.circle, self.slices(), self.factor
        cosine = 1 / np.hypot(1.0, slices.slope)
        sine = slices.slope * cosine
        push, arm = slices.push + slices.hold / factor, (centre_y - slices.y) / radius
        driving = np.sum(slices.vertical * sine + push * arm - slices.push_moment / radius)
        normal = slices.vertical - slices.pore_pressure * slices.width
        strength = slices.cohesion * slices.width + normal * slices.friction
        for _ in range(100):
            previous, factor = (
                factor,
                float(np.sum(strength / (cosine + sine * slices.friction / factor) + slices.hold * arm) / driving),
            )
            if abs(factor - previous) < 1e-9:
                return factor if factor > 0 else None
        return None

    def drawn(self) -> Points:
        """In the slope's own coordinates, from the exit to the entry.

        Along a boundary it is half a millimetre inside the soil that it shears, so that any program agrees.
        """
        slices, xs, ys = self.slices(), self.xs, self.ys
        if len(along := slices[(slices.side != 0) & (slices.width > 0.03)]):
            starts, ends = along.x - along.width / 2, along.x + along.width / 2
            turns = np.flatnonzero(np.diff(along.side))
            xs = distinct(xs, ends[turns] - 0.01, starts[turns + 1] + 0.01)
            nearest = np.clip(np.searchsorted(starts, xs + 1e-6) - 1, 0, None)
            is_on = (xs > starts[nearest] - 1e-6) & (xs < ends[nearest] + 1e-6) & (xs > xs[0]) & (xs < xs[-1])
            ys = np.interp(xs, self.xs, self.ys) + _INSIDE * along.side[nearest] * is_on
        return tuple(
            (round(x, 5) + 0.0, round(y, 5) + 0.0) for x, y in np.array(self.slide.frame.outward(xs, ys)).T.tolist()
        )
