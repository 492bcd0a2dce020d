"""Spencer's method of slices, solved by Newton's method. This module is compiled.

All interslice forces have one inclination θ. Their resultant on each slice is Q = (D − R/F)/m_α, where

    D = V·sin α + P·cos α
    R = c·l + (V·cos α − P·sin α − u·l)·tan φ
    m_α = cos(α − θ) + sin(α − θ)·tan φ/F

V is the vertical load and P the horizontal one, which is −T/F for a reinforcement layer. F and θ follow from the
equilibrium of the whole mass:

    ΣQ = 0
    ΣQ·(x·sin θ − y·cos θ) = ΣM

M is the moment of P, and of Q's own offset, about the middle of the base. Loads are linear within a slice and M allows
for that, so the factor does not depend on how finely a straight base is sliced.

The code needs no trigonometry, since it works with k = 1/F, `inclination` = tan θ, `net` = Q·cos θ and
`scaled_m` = m_α/(cos α·cos θ).
"""

from typing import TYPE_CHECKING

from cython.cimports.libc.math import sqrt

from kokoh.calc.slope.limits import LEAST_M_ALPHA

if TYPE_CHECKING:
    from kokoh.calc.slope.slices import Slicer

AMPLE_M_ALPHA = 0.25
"""An m_α above this is far enough from its limit that its value is not needed."""
LARGEST_STEP = 0.2
"""One step changes tan θ by at most this much, and 1/F by at most 2.5 times this share of itself."""
INADMISSIBLE = -1e30
"""This stands for the unbalanced force of slices whose m_α is too small."""


class Spencer:
    """The solver for the slices that a slicer last cut. It leaves its solution in `factor` and `inclination`."""

    def __init__(self, slicer: "Slicer", allowed_m_alpha: float = LEAST_M_ALPHA) -> None:
        self.slicer = slicer
        self.allowed_m_alpha = allowed_m_alpha
        self.factor = 0.0
        self.inclination = 0.0
        self.step = 0.0
        """The size of Newton's last step."""
        self.least_m_alpha = AMPLE_M_ALPHA
        """The least m_α of the last solution, or what is ample if that is less."""

    def solve(self, factor: float, inclination: float, tolerance: float, most_steps: int) -> bool:
        """Return whether an admissible solution is reached from that start. A factor of 0 asks for a fresh guess."""
        self.factor = factor
        self.inclination = inclination
        if factor == 0:
            self._guess()
        for _ in range(most_steps):
            is_on_branch = self._take_newton_step()
            # A step that is not a number also ends the loop, and fails.
            if not self.step >= tolerance:
                return is_on_branch and self.step < tolerance and self._is_admissible()
        return False

    def unbalanced_force(self, factor: float, inclination: float) -> float:
        """Return ΣQ·cos θ, which is above 0 where the slices need more support than they have."""
        k = 1 / factor
        force = 0.0
        for index in range(self.slicer.count):
            row = self.slicer.slices[index]
            scaled_m = 1 + row.slope * inclination + row.friction * (row.slope - inclination) * k
            least_squared = self.allowed_m_alpha * self.allowed_m_alpha * (1 + row.slope * row.slope)
            if scaled_m < 0 or scaled_m * scaled_m < least_squared:
                return INADMISSIBLE
            force += (row.driving - (row.resisting + row.hold) * k) / scaled_m
        return force

    def _guess(self) -> None:
        """Start from the ordinary method's factor, and from forces somewhat flatter than the weighted mean base."""
        driving = resisting = weight = weighted_slope = 0.0
        for index in range(self.slicer.count):
            row = self.slicer.slices[index]
            cosine = 1 / sqrt(1 + row.slope * row.slope)
            driving += row.driving * cosine
            resisting += (row.resisting + row.hold) * cosine
            weight += row.weight
            weighted_slope += row.weight * row.slope
        self.factor = resisting / driving
        self.inclination = 0.8 * weighted_slope / weight

    def _take_newton_step(self) -> bool:
        """Take one damped step. Return False if it heads for the equations' other root, which has no meaning."""
        k = 1 / self.factor
        inclination = self.inclination
        force = moment = 0.0
        # These are the derivatives of the force and the moment, with their signs turned.
        force_by_k = force_by_inclination = moment_by_k = moment_by_inclination = 0.0
        # The moment also grows with the inclination through the lever arms themselves.
        moment_by_levers = 0.0
        for index in range(self.slicer.count):
            row = self.slicer.slices[index]
            m_by_inclination = row.slope - row.friction * k
            per_m = 1 / (1 + row.slope * row.friction * k + m_by_inclination * inclination)
            relative_inclination = inclination - row.slope
            lever = row.x * inclination - row.y

            # The pull of a reinforcement layer also presses on the base, which adds friction.
            hold_friction = row.hold * row.slope * row.friction * k
            strength = row.resisting + row.hold + hold_friction
            net = (row.driving - strength * k) * per_m
            # Loads that change across the slice move Q off the middle of its base.
            spread = row.width * (1 / 12.0) * per_m
            offset = (row.driving_change - row.resisting_change * k) * spread
            turning = net * lever + offset * relative_inclination
            force += net
            moment = moment + turning - row.push_moment
            moment_by_levers = moment_by_levers + net * row.x + offset

            log_m_by_k = -row.friction * relative_inclination * per_m
            resisting = (strength + hold_friction) * per_m
            force_by_k += resisting + net * log_m_by_k
            moment_by_k += (
                resisting * lever + row.resisting_change * spread * relative_inclination + turning * log_m_by_k
            )
            force_by_inclination += net * m_by_inclination * per_m
            moment_by_inclination += turning * m_by_inclination * per_m
        moment_by_inclination -= moment_by_levers

        determinant = force_by_k * moment_by_inclination - force_by_inclination * moment_by_k
        step_k = (force * moment_by_inclination - moment * force_by_inclination) / determinant
        step_inclination = (moment * force_by_k - force * moment_by_k) / determinant
        self.step = max(abs(step_k / k), abs(step_inclination))
        damping = min(1.0, LARGEST_STEP / max(0.4 * abs(step_k / k), abs(step_inclination)))
        self.factor = 1 / (k + damping * step_k)
        self.inclination = inclination + damping * step_inclination
        return determinant < 0

    def _is_admissible(self) -> bool:
        """Find the least m_α, and return whether it is allowed and the factor is above 0."""
        k = 1 / self.factor
        secant_squared = 1 + self.inclination * self.inclination
        self.least_m_alpha = AMPLE_M_ALPHA
        for index in range(self.slicer.count):
            row = self.slicer.slices[index]
            scaled_m = 1 + row.slope * self.inclination + row.friction * (row.slope - self.inclination) * k
            # Squares are compared first, so that most slices need no square root.
            least_squared = self.least_m_alpha * self.least_m_alpha * secant_squared * (1 + row.slope * row.slope)
            if scaled_m < 0 or scaled_m * scaled_m < least_squared:
                m_alpha = scaled_m / sqrt(secant_squared * (1 + row.slope * row.slope))
                self.least_m_alpha = min(self.least_m_alpha, m_alpha)
        return k > 0 and self.least_m_alpha >= self.allowed_m_alpha
