"""One-dimensional consolidation and creep of soil that remembers its stresses.

A logarithmic cell follows Bjerrum's isotaches, in the form of NEN 6744 that D-Settlement has:

    ε = RR·log(σ′/σ′_0) + C_αε·log(1 + ∫(σ′/σ′_p)^m dt/τ),    m = (CR − RR)/C_αε

With no creep that is the usual C_r and C_c, with a σ′_p that rises to the greatest stress so far. Its permeability is
k = c_v·γ_w·m_v, with m_v on the virgin line, so c_v stays as given in virgin loading (Davis and Raymond, 1965).

A linear cell has ε = m_v·(σ′_max − σ′_0) + C_αε·log(t/τ), and does not swell.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import ceil, inf
from typing import NamedTuple

import numpy as np

from kokoh.calc.mechanics.cells import Cells
from kokoh.calc.mechanics.stepping import Stepper
from kokoh.schemas.lines import Array

SUDDEN = 1e-3
"""A load that comes at once takes this many days."""
END_OF_PRIMARY = 0.95
_SHORTEST_REFERENCE = 1.0
"""Days. Ground that drains at once would otherwise creep through endless log cycles."""

# With these steps, halving them changes a settlement or a rate by well under 1 %.
_GROWTH = 0.3
"""A step is at most this share of the time since the load last changed."""
_FIRST_STEP = 0.02
_LEAD_SHARE = 0.04
"""The first step after a ramp is this share of it. A longer one would overshoot, and the soil would remember that."""
_STEPS_IN_A_WAIT = 10
_STEPS_TO_A_MARK = 24
_STEPS_IN_A_RAMP = 2
_STEPS_IN_ALL_RAMPS = 12
_DAMPED_STEPS = 2
_SMALLEST_EXCESS = 1e-12


class NoBalanceError(ArithmeticError):
    """A step did not converge, so nothing is known from that day on."""

    def __init__(self, day: float) -> None:
        super().__init__(day)
        self.day = day


class Ramp(NamedTuple):
    """A time in which the load changes steadily. `size` is the change over the greatest load, roughly."""

    start: float
    end: float
    size: float = 1.0

    @property
    def last_day(self) -> float:
        """The day on which the change is complete."""
        return max(self.end, self.start + SUDDEN)

    def share_on(self, days: Array) -> Array:
        """Return the share of the change that has come on each day."""
        return np.clip((days - self.start) / (self.last_day - self.start), 0.0, 1.0)


class Steps(NamedTuple):
    """The days on which the state is found, from day 0."""

    days: Array
    is_damped: Array
    """This is 1 for a step that follows a sudden load."""


def steps_through(ramps: Sequence[Ramp], marks: Iterable[float], fineness: float = 1.0) -> Steps:
    """Return even steps while a load changes, and growing ones after it. One ends on each of the `marks`."""
    marked = set(marks)
    corners = sorted({0.0, *marked, *(day for ramp in ramps for day in (ramp.start, ramp.last_day))})
    waiting = sorted(ramps, reverse=True)
    active: list[Ramp] = []
    days = [0.0]
    damped: list[int] = []
    # Soil that starts with an excess pressure has in effect been loaded on day 0.
    changed_on, lead, has_met_a_mark = 0.0, _FIRST_STEP, False
    for start, end in pairwise(corners):
        while waiting and waiting[-1].start <= start:
            active.append(waiting.pop())
        active = [ramp for ramp in active if ramp.last_day > start]
        longest = (end - changed_on) / (_STEPS_IN_A_WAIT * fineness)
        if end in marked and not has_met_a_mark:
            longest = (end - changed_on) / (_STEPS_TO_A_MARK * fineness)
        if active:
            size = max(ramp.size * (end - start) / (ramp.last_day - ramp.start) for ramp in active)
            longest = (end - start) / ceil(fineness * (_STEPS_IN_A_RAMP + _STEPS_IN_ALL_RAMPS * min(size, 1.0)))
        is_sudden = end - start < _FIRST_STEP and bool(active)
        if is_sudden:
            damped += range(len(days), len(days) + _DAMPED_STEPS + 1)
            days.append(end)
            changed_on, lead, has_met_a_mark = end, _FIRST_STEP, False
            continue
        if active and (start == 0 or lead != _FIRST_STEP):
            lead = inf
        days += _growing(start, end, origin=changed_on - lead / _GROWTH, growth=_GROWTH / fineness, longest=longest)
        has_met_a_mark = has_met_a_mark or end in marked
        if active:
            changed_on, lead, has_met_a_mark = end, _LEAD_SHARE * (end - start), False
    is_damped = np.zeros(len(days))
    is_damped[[row for row in damped if row < len(days)]] = 1.0
    return Steps(np.array(days), is_damped)


def _growing(start: float, end: float, origin: float, growth: float, longest: float) -> list[float]:
    days, day = [], start
    while day < end - 1e-6 * (end - start):
        day += min(growth * (day - origin), longest)
        days.append(day)
    shrunk = [start + (later - start) * (end - start) / (day - start) for later in days[:-1]]
    return [*shrunk, end]


@dataclass(frozen=True)
class Response:
    """The state of the cells through time. Each table has a row for each day and a column for each cell."""

    cells: Cells
    days: Array
    total: Array
    """This is the effective stress that there would be with no excess pressure."""
    stress: Array
    peak: Array
    """This is the greatest effective stress so far."""
    strain: Array
    inelastic: Array
    loaded_on: float
    """The creep of linear cells counts from this day."""

    @cached_property
    def settlement(self) -> Array:
        """The settlement of the surface on each day."""
        return np.asarray(self.strain @ self.cells.thickness)

    @cached_property
    def creep(self) -> Array:
        """The settlement on each day beyond what the stresses would give with no creep. It never falls."""
        beyond = np.maximum(self.strain - primary_strain(self.cells, self.stress, self.peak), 0.0)
        return np.maximum.accumulate(beyond @ (self.cells.thickness * (self.cells.creep_ratio > 0)))

    @cached_property
    def final_primary_strain(self) -> Array:
        """The strain of each cell with no creep, once the last load has consolidated."""
        return primary_strain(self.cells, self.total[-1], np.maximum(self.peak[-1], self.total[-1]))

    @cached_property
    def final_strain(self) -> Array:
        """The strain of each cell on the last day, with what its excess pressure has still to give."""
        cells = self.cells
        so_far = primary_strain(cells, self.stress[-1], self.peak[-1])
        creep = self.strain[-1] - so_far
        return np.asarray(np.minimum(self.final_primary_strain + np.maximum(creep, 0.0), cells.greatest_strain))

    def settlement_on(self, day: float) -> float:
        """Return the settlement of the surface on one day."""
        return float(np.interp(day, self.days, self.settlement))

    def on(self, day: float, table: Array) -> Array:
        """Return the row of one of the tables for any day."""
        place = float(np.interp(day, self.days, np.arange(len(self.days))))
        row = min(int(place), len(self.days) - 2)
        return np.asarray(table[row] + (place - row) * (table[row + 1] - table[row]))

    def worst_period(self, first_day: float, length: float) -> float:
        """Return the start of the period of that length, from that day on, in which the surface settles most."""
        starts = np.append(first_day, self.days[(self.days > first_day) & (self.days + length <= self.days[-1])])
        before, after = (np.interp(days, self.days, self.settlement) for days in (starts, starts + length))
        return float(starts[np.round(after - before, 6).argmax()])


def primary_strain(cells: Cells, stress: Array, peak: Array) -> Array:
    """Return the strain with no creep at an effective stress, after a greatest one."""
    initial = np.where(cells.is_logarithmic, cells.initial, 1.0)
    past = np.where(cells.is_logarithmic, cells.preconsolidation, 1.0)
    elastic = cells.recompression_ratio * np.log10(np.maximum(stress / initial, _SMALLEST_EXCESS))
    virgin = (cells.compression_ratio - cells.recompression_ratio) * np.log10(np.maximum(peak / past, 1.0))
    linear = cells.compressibility * np.maximum(peak - cells.initial, 0.0)
    return np.asarray(np.minimum(np.where(cells.is_logarithmic, elastic + virgin, linear), cells.greatest_strain))


def consolidate(
    cells: Cells, steps: Steps, added: Array, suction: Array | None = None, loaded_on: float = 0.0
) -> Response:
    """Return the state on each of the steps' days, under the total stress that is added to each cell on each day.

    `suction` is that in the drains and in the sand at each cell. Raise `NoBalanceError` if a step does not converge.
    """
    total = np.ascontiguousarray(cells.initial + cells.initial_excess + added)
    if suction is None:
        suction = np.zeros_like(total)
    stress, peak, strain, inelastic = np.empty((4, *total.shape))
    stepper = Stepper(cells, total, np.ascontiguousarray(suction))
    reached = stepper.run(steps.days, steps.is_damped, stress, peak, strain, inelastic)
    if reached < len(steps.days):
        raise NoBalanceError(float(steps.days[reached]))
    linear_creep = cells.creep_ratio * ~cells.is_logarithmic
    if linear_creep.any():
        strain += linear_creep * np.log10(np.maximum((steps.days[:, None] - loaded_on) / cells.reference_time, 1.0))
    return Response(
        cells, steps.days, total, stress, peak, np.minimum(strain, cells.greatest_strain), inelastic, loaded_on
    )


@dataclass(frozen=True)
class Decay:
    """The linear equation's answer to a uniform load that is placed at once."""

    days: Array
    excess: Array
    """This is the share of the excess pressure that is left, on each day and in each cell."""

    @classmethod
    def of(cls, cells: Cells, fineness: float = 1.0) -> "Decay":
        """Solve it from well before the fastest layer is half done until the slowest is all but done."""
        passes_water = cells.is_fine & (cells.cv > 0)
        if not passes_water.any():
            return cls(np.array([SUDDEN, 1.0]), np.ones((2, 1)) * cells.is_fine)
        storage = (cells.compressibility * cells.thickness)[passes_water].sum()
        resistance = (cells.thickness[passes_water] / (cells.cv * cells.compressibility)[passes_water]).sum()
        # No mode is slower than the whole storage behind the whole resistance.
        slowest = max(storage * resistance, 1.0)
        count = ceil(fineness * np.log(5 * slowest / SUDDEN) / _GROWTH)
        days = np.append(0.0, np.geomspace(SUDDEN, 5 * slowest, count))
        steps = Steps(days, (np.arange(len(days)) <= _DAMPED_STEPS + 1).astype(float))
        response = consolidate(cells.as_linear(), steps, np.ones((len(days), len(cells.layer))))
        return cls(days[1:], 1 - response.peak[1:])

    def days_to(self, degree: float) -> Array:
        """Return the day on which each cell reaches a degree of consolidation."""
        return _day_of(self.days, self.excess, degree)

    def day_to(self, degree: float, weights: Array) -> float:
        """Return the day on which the cells together reach a degree, where each counts by its weight."""
        return float(_day_of(self.days, (self.excess @ weights / weights.sum())[:, None], degree)[0])

    def degrees_on(self, day: float) -> Array:
        """Return the degree of consolidation of each cell on one day."""
        logarithms = np.log(np.maximum(self.excess, _SMALLEST_EXCESS))
        return 1 - np.exp([np.interp(day, self.days, column) for column in logarithms.T])


def _day_of(days: Array, excess: Array, degree: float) -> Array:
    """The logarithm of the excess pressure is close to linear in time, so it is that which is interpolated."""
    decay = -np.log(np.maximum(excess, _SMALLEST_EXCESS))
    wanted = -np.log(1 - degree)
    after = np.clip((decay < wanted).sum(axis=0), 1, len(days) - 1)
    columns = np.arange(decay.shape[1])
    low, high = decay[after - 1, columns], decay[after, columns]
    share = np.clip((wanted - low) / np.maximum(high - low, _SMALLEST_EXCESS), 0.0, 1.0)
    return np.asarray(days[after - 1] + share * (days[after] - days[after - 1]))


def end_of_primary(cells: Cells, fineness: float = 1.0) -> Array:
    """Return τ for each cell: the day on which it reaches 95 % in the linear equation, and at least one day."""
    return np.maximum(Decay.of(cells, fineness).days_to(END_OF_PRIMARY), _SHORTEST_REFERENCE)


def terzaghi_excess(time_factor: Array) -> Array:
    """Return 1 − U of one uniform layer, by Terzaghi's series. Early on, its square root is as exact and quicker."""
    roots = np.pi * (np.arange(12) + 0.5)
    series = np.exp(-np.minimum(time_factor[..., None] * roots**2, 60.0)) @ (2 / roots**2)
    return np.where(time_factor < 0.03, 1 - 2 * np.sqrt(time_factor / np.pi), series)
