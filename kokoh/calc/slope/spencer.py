"""Spencer's method, solved by Newton's. Compiled.

The net force between slices, inclined at θ, is Q = (D − R/F)/m_α on each slice, where
    D = V·sin α + P·cos α,   R = c·l + (V·cos α − P·sin α − u·l)·tan φ,   m_α = cos(α − θ) + sin(α − θ)·tan φ/F,
V is the vertical load and P the horizontal one, which is −T/F for a tie.
Equilibrium is ΣQ = 0 and ΣQ·(x·sin θ − y·cos θ) = ΣM,
with M the moment of P, and of Q's own offset, about the middle of the base. Loads are linear within a slice and
M allows for that, so the factor does not depend on how finely a straight base is sliced.
The code works with 1/F, tan θ and Q·cos θ, which need no trigonometry.
"""

from typing import TYPE_CHECKING

from cython.cimports.libc.math import sqrt

from kokoh.calc.slope.limits import LEAST_M_ALPHA

if TYPE_CHECKING:
    from kokoh.calc.slope.slices import Slicer

AMPLE_M_ALPHA = 0.25
LARGEST_STEP = 0.2


class Spencer:
    def __init__(self, slicer: "Slicer", allowed_m: float = LEAST_M_ALPHA) -> None:
        self.slicer, self.factor, self.step = slicer, 0.0, 0.0
        self.inclination = 0.0
        """tan θ."""
        self.allowed_m, self.least_m = allowed_m, AMPLE_M_ALPHA
        """Of m_α. The least is not followed above what is ample."""

    def solve(self, factor: float, inclination: float, tolerance: float, most_steps: int) -> bool:
        """For the slices last cut, from a neighbour's solution or, with a factor of 0, from nothing."""
        self.factor, self.inclination = factor, inclination
        if factor == 0:
            self._guess()
        for _ in range(most_steps):
            is_on_branch = self._improve()
            if not self.step >= tolerance:
                return is_on_branch and self.step < tolerance and self._is_admissible()
        return False

    def lacking(self, factor: float, inclination: float) -> float:
        """ΣQ·cos θ of the slices last cut."""
        k, force = 1 / factor, 0.0
        for index in range(self.slicer.count):
            one = self.slicer.slices[index]
            scaled = 1 + one.slope * inclination + one.friction * (one.slope - inclination) * k
            if scaled < 0 or scaled * scaled < self.allowed_m * self.allowed_m * (1 + one.slope * one.slope):
                return -1e30
            force += (one.driving - (one.resisting + one.hold) * k) / scaled
        return force

    def _guess(self) -> None:
        """The ordinary method's factor, and forces somewhat flatter than the base where the mass is heavy."""
        driving, resisting, weight, lean = 0.0, 0.0, 0.0, 0.0
        for index in range(self.slicer.count):
            one = self.slicer.slices[index]
            cosine = 1 / sqrt(1 + one.slope * one.slope)
            driving, resisting = driving + one.driving * cosine, resisting + (one.resisting + one.hold) * cosine
            weight, lean = weight + one.weight, lean + one.weight * one.slope
        self.factor, self.inclination = resisting / driving, 0.8 * lean / weight

    def _improve(self) -> bool:
        """One step. False where it heads for the equations' other root, which has no meaning."""
        k, inclination = 1 / self.factor, self.inclination
        force, moment, arm = 0.0, 0.0, 0.0
        # The derivatives have their sign turned.
        force_by_k, force_by_tilt, moment_by_k, moment_by_tilt = 0.0, 0.0, 0.0, 0.0
        for index in range(self.slicer.count):
            one = self.slicer.slices[index]
            lean, across = one.slope - one.friction * k, inclination - one.slope
            per_m = 1 / (1 + one.slope * one.friction * k + lean * inclination)
            lever, spread = one.x * inclination - one.y, one.width * (1 / 12.0) * per_m
            pressing = one.hold * one.slope * one.friction * k
            strength = one.resisting + one.hold + pressing
            net = (one.driving - strength * k) * per_m
            offset = (one.driving_change - one.resisting_change * k) * spread
            turning = net * lever + offset * across
            force, moment, arm = force + net, moment + turning - one.push_moment, arm + net * one.x + offset

            stiffening, resisting = -one.friction * across * per_m, (strength + pressing) * per_m
            force_by_k += resisting + net * stiffening
            moment_by_k += resisting * lever + one.resisting_change * spread * across + turning * stiffening
            force_by_tilt += net * lean * per_m
            moment_by_tilt += turning * lean * per_m
        moment_by_tilt -= arm

        determinant = force_by_k * moment_by_tilt - force_by_tilt * moment_by_k
        step_k = (force * moment_by_tilt - moment * force_by_tilt) / determinant
        step_tilt = (moment * force_by_k - force * moment_by_k) / determinant
        self.step = max(abs(step_k / k), abs(step_tilt))
        damping = min(1.0, LARGEST_STEP / max(0.4 * abs(step_k / k), abs(step_tilt)))
        self.factor, self.inclination = 1 / (k + damping * step_k), inclination + damping * step_tilt
        return determinant < 0

    def _is_admissible(self) -> bool:
        k, secant, self.least_m = 1 / self.factor, 1 + self.inclination * self.inclination, AMPLE_M_ALPHA
        for index in range(self.slicer.count):
            one = self.slicer.slices[index]
            scaled = 1 + one.slope * self.inclination + one.friction * (one.slope - self.inclination) * k
            if scaled < 0 or scaled * scaled < self.least_m * self.least_m * secant * (1 + one.slope * one.slope):
                self.least_m = min(self.least_m, scaled / sqrt(secant * (1 + one.slope * one.slope)))
        return k > 0 and self.least_m >= self.allowed_m
