"""Steps the cells of one vertical through time, by the law that `consolidation.py` states. This module is compiled.

The unknown is each cell's effective stress. In a step, a cell compresses by as much as the water that it loses to its
neighbours and to the drains. Newton's method solves that balance, whose matrix has three diagonals. The steps are
Alexander's (1977) two-stage implicit rule, which is of second order and damps what is too fast for the step.

Logarithms are natural here, so the ratios RR, CR and C_αε come divided by ln 10.
"""

from typing import TYPE_CHECKING

import numpy as np
from cython.cimports.libc.math import exp, fabs, log, log1p

if TYPE_CHECKING:
    from kokoh.calc.mechanics.cells import Cells
    from kokoh.schemas.lines import Array

STAGE_SHARE = 1 - 0.5**0.5
"""The first stage of Alexander's rule ends at this share of the step."""
TOLERANCE = 1e-7
"""A balance is found when no stress would change by more than this share of itself."""
LEAST_STRESS_SHARE = 0.05
"""Below this share of its first stress a cell swells along a straight line, since the logarithm has no end."""
LEAST_SWELLING = 1e-6
"""Soil that does not swell still does so by this share of its compression, which keeps the matrix regular."""
HUGE_EXPONENT = 200.0
MOST_ITERATIONS = 40
"""Two more are allowed for each cell, since the edge of a yielding zone may move by only one cell in each."""
MOST_HALVINGS = 8


class Stepper:
    """The state of every cell. `totals` and `suctions` have a row for each day and a column for each cell."""

    def __init__(self, cells: "Cells", totals: "Array", suctions: "Array") -> None:
        self.count = len(cells.thickness)
        self.is_base_drained = cells.is_base_drained
        self.thickness = cells.thickness
        self.initial = cells.initial
        self.preconsolidation = cells.preconsolidation
        self.recompression = np.maximum(cells.recompression_ratio, LEAST_SWELLING * cells.compression_ratio) / log(10.0)
        self.compression = cells.compression_ratio / log(10.0)
        self.creep = cells.creep_ratio / log(10.0)
        self.exponent = cells.exponent
        self.compressibility = cells.compressibility
        self.reference_time = cells.reference_time
        self.resting_power = cells.resting_power
        self.cv = cells.cv
        self.fixed_compressibility = cells.fixed_compressibility
        self.drain_rate = cells.drain_rate
        self.is_fine = cells.is_fine.astype(float)
        self.is_draining = cells.is_draining.astype(float)
        self.totals = totals
        self.suctions = suctions

        self.stress = cells.initial.copy()
        self.peak = cells.initial.copy()
        self.level, self.inelastic, self.strain, self.trend, self.carried = np.zeros((5, self.count))
        self.trial, self.trial_level, self.trial_inelastic, self.trial_strain = np.zeros((4, self.count))
        self.total, self.suction = np.zeros((2, self.count))
        self.power_offset, self.start_power, self.start_rate, self.resting_rate = np.zeros((4, self.count))
        self.lower, self.diagonal, self.upper, self.imbalance = np.zeros((4, self.count))
        for cell in range(self.count):
            if self.compression[cell] > 0:
                self.level[cell] = self._level_of(cell, self.initial[cell])

    def run(
        self,
        days: "Array",
        is_damped: "Array",
        stresses: "Array",
        peaks: "Array",
        strains: "Array",
        inelastic: "Array",
    ) -> int:
        """Fill in the state on each day, and return the number of days that were reached."""
        for row in range(days.shape[0]):
            if row > 0 and not self._step(row, days[row] - days[row - 1], is_damped[row] > 0):
                return row
            for cell in range(self.count):
                stresses[row, cell] = self.stress[cell]
                peaks[row, cell] = self.peak[cell]
                strains[row, cell] = self.strain[cell]
                inelastic[row, cell] = self.inelastic[cell]
        return days.shape[0]

    def _step(self, row: int, duration: float, is_damped: bool) -> bool:
        """A damped step is Euler's, which cannot overshoot after a sudden load. So is one that is hard to balance."""
        if is_damped:
            return self._implicit_step(row, 0.0, 1.0, duration, 0)
        first = STAGE_SHARE * duration
        self._load(row, STAGE_SHARE)
        if not self._balance(first, first):
            return self._implicit_step(row, 0.0, 1.0, duration, 0)
        for cell in range(self.count):
            self.carried[cell] = (self.trial_strain[cell] - self.strain[cell]) * (1 / STAGE_SHARE - 2)
        self._commit(first)

        self._load(row, 1.0)
        is_balanced = self._balance(duration - first, first)
        for cell in range(self.count):
            self.carried[cell] = 0.0
        if not is_balanced:
            return self._implicit_step(row, STAGE_SHARE, 1.0, duration, 0)
        self._commit(duration - first)
        return True

    def _implicit_step(self, row: int, start: float, end: float, duration: float, halvings: int) -> bool:
        """Go from one share of a step to another by Euler's implicit rule, in halves if need be."""
        for cell in range(self.count):
            self.trend[cell] = 0.0
        part = (end - start) * duration
        self._load(row, end)
        if self._balance(part, part):
            self._commit(part)
            return True
        if halvings == MOST_HALVINGS:
            return False
        middle = (start + end) / 2
        if not self._implicit_step(row, start, middle, duration, halvings + 1):
            return False
        return self._implicit_step(row, middle, end, duration, halvings + 1)

    def _load(self, row: int, share: float) -> None:
        for cell in range(self.count):
            self.total[cell] = (1 - share) * self.totals[row - 1, cell] + share * self.totals[row, cell]
            self.suction[cell] = (1 - share) * self.suctions[row - 1, cell] + share * self.suctions[row, cell]

    def _balance(self, duration: float, flow_time: float) -> bool:
        """Find the trial state at the end of a stage. The flow of that state acts for `flow_time`."""
        self._start_stage(duration)
        for _ in range(MOST_ITERATIONS + 2 * self.count):
            self._assemble(flow_time)
            self._solve()
            if self._has_converged():
                return True
            self._correct()
        return False

    def _start_stage(self, duration: float) -> None:
        for cell in range(self.count):
            if self.is_fine[cell] > 0:
                limit = 0.2 * fabs(self.stress[cell])
                self.trial[cell] = self.stress[cell] + max(min(self.trend[cell] * duration, limit), -limit)
            else:
                self.trial[cell] = self.total[cell] + self.suction[cell]
            if self.exponent[cell] > 0:
                # Rates of creep are taken over 1 + ∫, which keeps them within the range of a float.
                offset = log(duration / self.reference_time[cell]) - self.inelastic[cell] / self.creep[cell]
                self.power_offset[cell] = offset
                self.start_power[cell] = self.exponent[cell] * self.level[cell] + offset
                self.start_rate[cell] = exp(self.start_power[cell])
                self.resting_rate[cell] = exp(max(self.resting_power[cell] + offset, -HUGE_EXPONENT))

    def _commit(self, duration: float) -> None:
        for cell in range(self.count):
            self.trend[cell] = (self.trial[cell] - self.stress[cell]) / duration
            self.stress[cell] = self.trial[cell]
            self.peak[cell] = max(self.peak[cell], self.trial[cell])
            self.level[cell] = self.trial_level[cell]
            self.inelastic[cell] = self.trial_inelastic[cell]
            self.strain[cell] = self.trial_strain[cell]

    def _compress(self, cell: int) -> float:
        """Set a cell's strain at its trial stress, and return the slope of strain against stress."""
        stress = self.trial[cell]
        if self.compression[cell] == 0:
            slope = self.compressibility[cell]
            self.trial_strain[cell] = slope * (max(stress, self.peak[cell]) - self.initial[cell])
            if stress < self.peak[cell]:
                slope *= LEAST_SWELLING
                self.trial_strain[cell] += slope * (stress - self.peak[cell])
            return slope

        level = self._level_of(cell, stress)
        self.trial_level[cell] = level
        slope = self.recompression[cell]
        if self.exponent[cell] > 0:
            slope += self._creep(cell)
        elif stress >= max(self.peak[cell], self.preconsolidation[cell]):
            self.trial_inelastic[cell] = (self.compression[cell] - self.recompression[cell]) * level
            slope = self.compression[cell]
        else:
            self.trial_inelastic[cell] = self.inelastic[cell]
        elastic = self.recompression[cell] * (level - self.level[cell])
        self.trial_strain[cell] = self.strain[cell] + elastic + self.trial_inelastic[cell] - self.inelastic[cell]
        return slope / max(stress, LEAST_STRESS_SHARE * self.initial[cell])

    def _creep(self, cell: int) -> float:
        """Set a cell's inelastic strain, and return its slope against ln σ′, which is taken to be linear in time."""
        power = self.exponent[cell] * self.trial_level[cell] + self.power_offset[cell]
        rise = power - self.start_power[cell]
        if power > HUGE_EXPONENT:
            self.trial_inelastic[cell] = self.inelastic[cell] + self.creep[cell] * (power - log(rise))
            return self.creep[cell] * self.exponent[cell] * (1 - 1 / rise)
        if fabs(rise) < 1e-3:
            mean = self.start_rate[cell] * (1 + rise / 2 + rise * rise / 6)
            mean_slope = self.start_rate[cell] * (0.5 + rise / 3)
        else:
            rate = exp(max(power, -HUGE_EXPONENT))
            mean = (rate - self.start_rate[cell]) / rise
            mean_slope = (rate - mean) / rise
        growth = mean - self.resting_rate[cell]
        if growth < 0:
            self.trial_inelastic[cell] = self.inelastic[cell]
            return 0.0
        self.trial_inelastic[cell] = self.inelastic[cell] + self.creep[cell] * log1p(growth)
        return self.creep[cell] * self.exponent[cell] * mean_slope / (1 + growth)

    def _level_of(self, cell: int, stress: float) -> float:
        """Return ln(σ′/σ′_p)."""
        least = LEAST_STRESS_SHARE * self.initial[cell]
        if stress < least:
            return log(least / self.preconsolidation[cell]) + stress / least - 1
        return log(stress / self.preconsolidation[cell])

    def _slope_at(self, cell: int, stress: float) -> float:
        """Return the m_v from which the permeability follows at one stress."""
        if self.fixed_compressibility[cell] > 0:
            return self.fixed_compressibility[cell]
        return self.compression[cell] / max(stress, self.peak[cell], self.preconsolidation[cell])

    def _mean_slope(self, cell: int, first: float, second: float) -> float:
        """Return the mean of that m_v between two stresses."""
        if self.fixed_compressibility[cell] > 0:
            return self.fixed_compressibility[cell]
        knee = max(self.peak[cell], self.preconsolidation[cell])
        low, high = min(first, second), max(first, second)
        if high <= knee or high - low < TOLERANCE * high:
            return self._slope_at(cell, high)
        virgin_from = max(low, knee)
        spread = (high - virgin_from) / (high + virgin_from)
        if spread < 0.05:
            # The series of the logarithm is quicker, and as exact.
            square = spread * spread
            virgin = 2 * spread * (1 + square * (1 / 3.0 + square * (1 / 5.0 + square / 7.0)))
        else:
            virgin = log(high / virgin_from)
        return self.compression[cell] * ((virgin_from - low) / knee + virgin) / (high - low)

    def _drain(self, cell: int, conductance: float, pressure: float) -> None:
        """Let a cell lose water to a drain or a face, in which the excess pressure is fixed."""
        stress = self.trial[cell]
        stress_there = self.total[cell] - pressure
        self.imbalance[cell] += conductance * self._mean_slope(cell, stress, stress_there) * (stress_there - stress)
        self.diagonal[cell] += conductance * self._slope_at(cell, stress)

    def _exchange(self, above: int, flow_time: float) -> None:
        """Let water pass between a cell and the next, through half of each."""
        below = above + 1
        stress_above, stress_below = self.trial[above], self.trial[below]
        fall = self.total[above] - stress_above - self.total[below] + stress_below
        slope_above = self._mean_slope(above, stress_above, stress_above + fall)
        slope_below = self._mean_slope(below, stress_below, stress_below - fall)
        resistance_above = self.thickness[above] / (2 * self.cv[above] * slope_above)
        resistance_below = self.thickness[below] / (2 * self.cv[below] * slope_below)
        compliance = 1 / (resistance_above + resistance_below)
        conductance = flow_time * compliance
        self.imbalance[above] += conductance * fall
        self.imbalance[below] -= conductance * fall

        weight_above = conductance * compliance * resistance_above / slope_above
        weight_below = conductance * compliance * resistance_below / slope_below
        by_above = weight_above * self._slope_at(above, stress_above)
        by_above += weight_below * self._slope_at(below, stress_below - fall)
        by_below = weight_above * self._slope_at(above, stress_above + fall)
        by_below += weight_below * self._slope_at(below, stress_below)
        self.diagonal[above] += by_above
        self.lower[below] = -by_above
        self.diagonal[below] += by_below
        self.upper[above] = -by_below

    def _assemble(self, flow_time: float) -> None:
        """Set each cell's water lost less its compression, and how that changes with the stresses."""
        for cell in range(self.count):
            storage = self._compress(cell)
            self.lower[cell] = self.upper[cell] = self.imbalance[cell] = 0.0
            self.diagonal[cell] = 1.0
            if self.is_fine[cell] > 0:
                compression = self.trial_strain[cell] - self.strain[cell] - self.carried[cell]
                self.imbalance[cell] = -self.thickness[cell] * compression
                self.diagonal[cell] = self.thickness[cell] * storage

        last = self.count - 1
        for cell in range(self.count):
            if self.is_fine[cell] == 0 or self.cv[cell] == 0:
                continue
            if self.drain_rate[cell] > 0:
                self._drain(cell, flow_time * self.drain_rate[cell] * self.thickness[cell], -self.suction[cell])
            to_a_face = 2 * flow_time * self.cv[cell] / self.thickness[cell]
            if cell == 0 or self.is_draining[cell - 1] > 0:
                self._drain(cell, to_a_face, -self.suction[max(cell - 1, 0)])
            if cell == last:
                if self.is_base_drained:
                    self._drain(cell, to_a_face, -self.suction[cell])
            elif self.is_draining[cell + 1] > 0:
                self._drain(cell, to_a_face, -self.suction[cell + 1])
            elif self.is_fine[cell + 1] > 0 and self.cv[cell + 1] > 0:
                self._exchange(cell, flow_time)

    def _solve(self) -> None:
        """Turn the imbalances into Newton's corrections, by Thomas's algorithm."""
        for cell in range(1, self.count):
            factor = self.lower[cell] / self.diagonal[cell - 1]
            self.diagonal[cell] -= factor * self.upper[cell - 1]
            self.imbalance[cell] -= factor * self.imbalance[cell - 1]
        following = 0.0
        for cell in range(self.count - 1, -1, -1):
            following = (self.imbalance[cell] - self.upper[cell] * following) / self.diagonal[cell]
            self.imbalance[cell] = following

    def _has_converged(self) -> bool:
        for cell in range(self.count):
            # Written so, a correction that is not a number does not pass.
            if not fabs(self.imbalance[cell]) <= TOLERANCE * (fabs(self.trial[cell]) + fabs(self.total[cell]) + 1):
                return False
        return True

    def _correct(self) -> None:
        """A fall of stress is taken in its logarithm and a rise is limited, so that neither overshoots far."""
        for cell in range(self.count):
            stress, correction = self.trial[cell], self.imbalance[cell]
            if self.compression[cell] == 0 or stress <= LEAST_STRESS_SHARE * self.initial[cell]:
                self.trial[cell] = stress + correction
            elif correction < -0.01 * stress:
                self.trial[cell] = stress * exp(max(correction / stress, -2.0))
            else:
                self.trial[cell] = stress + min(correction, 3 * stress)
