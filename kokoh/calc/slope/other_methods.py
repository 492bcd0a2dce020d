"""Solves a slip surface by the methods of slices that designers' programs offer. No verdict rests on these.

All but the ordinary method are cases of the general limit equilibrium of Fredlund and Krahn (1977). Between two slices
the shear force is X = λ·f(x)·E, where E is the normal force there. Each slice's own equilibrium then gives E from the
exit to the entry, where none may be left over, and the moments of the whole mass must balance too.

| Method | λ | Balances |
|---|---|---|
| Bishop's simplified | 0 | moments |
| Janbu's simplified | 0 | forces |
| Spencer | solved, with f = 1 | both |
| Morgenstern-Price | solved, with f a half sine | both |

The slices are those of `slices.SLICE`, in a frame where the mass slides towards smaller x.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from kokoh.schemas.lines import Array
from kokoh.schemas.submission import SliceMethod

_TRIAL_FACTORS = np.geomspace(200.0, 0.02, 120)
"""A root is looked for between these factors, from the highest down, since m_α falls to zero among the low ones."""
_STARTING_LAMBDAS = (0.2, 0.0, 0.5, 1.0, -0.2)
_IN_BALANCE = 1e-6
"""The mass is in balance where what is left over is less than this share of its weight."""
_PLANE = 1e-6
_JANBU_FRICTION_ONLY, _JANBU_BOTH, _JANBU_COHESION_ONLY = 0.31, 0.5, 0.69
"""These are the b₁ of the usual fit to Janbu's chart of f₀."""


class _Residual(NamedTuple):
    """What is left out of balance, over the weight of the mass. Both are above 0 where it has strength to spare."""

    force: float
    moment: float


class SlidingMass:
    """The slices of one slip surface, with the point about which moments are taken."""

    def __init__(self, slices: Any, axis: tuple[float, float], is_reinforcement_active: bool) -> None:
        """An active reinforcement layer pulls with its whole force. A passive one's is divided by the factor."""
        self.slices = slices
        self.is_reinforcement_active = is_reinforcement_active
        self.cosine = 1 / np.hypot(1.0, slices.slope)
        self.sine = slices.slope * self.cosine
        self.adhesion = (slices.cohesion - slices.pore_pressure * slices.friction) * slices.width / self.cosine
        """This is the strength of each base under no total normal force."""
        self.across = slices.x - axis[0]
        self.below = axis[1] - slices.y
        self.sides = np.append(0.0, slices.width.cumsum())
        """These are the distances from the exit to the sides of the slices."""
        self.weight = float(slices.vertical.sum())

    def factor(self, method: SliceMethod) -> float | None:
        """Return the factor of safety by that method, or None if it has no solution."""
        if self.weight <= 0:
            return None
        if method == "ordinary":
            return _highest_root(self._ordinary_moment)
        if method == "bishop":
            return self._bishop()
        if method == "janbu":
            return self._janbu()
        if method == "janbu_corrected":
            return self._janbu_corrected()
        if method == "spencer":
            return self._rigorous(np.ones_like(self.sides))
        return self._rigorous(np.sin(np.pi * self.sides / self.sides[-1]))

    def _bishop(self) -> float | None:
        return _highest_root(lambda factor: self._residual(factor, 0 * self.sides).moment)

    def _janbu(self) -> float | None:
        return _highest_root(lambda factor: self._residual(factor, 0 * self.sides).force)

    def _janbu_corrected(self) -> float | None:
        """Return Janbu's simplified factor times f₀ = 1 + b₁·(d/L − 1.4·(d/L)²), for a depth d under a chord L."""
        factor = self._janbu()
        if factor is None:
            return None
        levels = np.append(0.0, (self.slices.slope * self.slices.width).cumsum())
        run, rise = self.sides[-1], levels[-1]
        depth_ratio = float((self.sides * rise - levels * run).max() / (run**2 + rise**2))
        coefficient = _JANBU_BOTH
        if not self.slices.friction.any():
            coefficient = _JANBU_COHESION_ONLY
        elif not self.slices.cohesion.any():
            coefficient = _JANBU_FRICTION_ONLY
        return factor * (1 + coefficient * (depth_ratio - 1.4 * depth_ratio**2))

    def _rigorous(self, shape: Array) -> float | None:
        """Return the factor at which forces and moments both balance, for that f(x) at the sides of the slices."""
        from scipy.optimize import root

        # On a plane the forces alone give the factor, whatever the interslice forces are.
        if np.ptp(self.slices.slope) < _PLANE:
            return self._janbu()
        start = self._janbu() or self._bishop()
        if start is None:
            return None
        for starting_lambda in _STARTING_LAMBDAS:
            solution = root(lambda trial: self._residual(trial[0], trial[1] * shape), [start, starting_lambda])
            if np.all(np.abs(solution.fun) < _IN_BALANCE):
                return float(solution.x[0])
        return None

    def _residual(self, factor: float, shear_ratios: Array) -> _Residual:
        """Return what is out of balance, with X/E at each side. It is not a number where a slice is inadmissible."""
        if not factor > 0:
            return _Residual(np.nan, np.nan)
        slices = self.slices
        m_alpha = self.cosine + self.sine * slices.friction / factor
        if m_alpha.min() <= 0:
            return _Residual(np.nan, np.nan)
        # The base pushes the slice back with `spare` plus `per_load` times the net interslice shear.
        per_load = (slices.friction * self.cosine / factor - self.sine) / m_alpha
        spare = self.adhesion / factor / m_alpha + per_load * slices.vertical + self._pull(factor) - slices.push
        carried_in = 1 - per_load * shear_ratios[:-1]
        carried_out = 1 - per_load * shear_ratios[1:]
        if not min(carried_in.min(), carried_out.min()) > 0:
            return _Residual(np.nan, np.nan)
        normal = np.zeros_like(self.sides)
        for index in range(len(slices)):
            normal[index + 1] = (normal[index] * carried_in[index] + spare[index]) / carried_out[index]
        moment = self._moment(horizontal=np.diff(normal), vertical=np.diff(shear_ratios * normal))
        return _Residual(float(normal[-1]) / self.weight, moment)

    def _ordinary_moment(self, factor: float) -> float:
        """Return the unbalanced moment by the ordinary method of Fellenius, which has no interslice forces."""
        slices = self.slices
        push = slices.push - self._pull(factor)
        normal = slices.vertical * self.cosine - push * self.sine
        shear = (self.adhesion + normal * slices.friction) / factor
        return self._moment(
            horizontal=shear * self.cosine - normal * self.sine - push,
            vertical=normal * self.cosine + shear * self.sine - slices.vertical,
        )

    def _pull(self, factor: float) -> Any:
        if self.is_reinforcement_active:
            return self.slices.hold
        return self.slices.hold / factor

    def _moment(self, horizontal: Array, vertical: Array) -> float:
        """Return the moment about the axis of each slice's net outer force, which acts at the middle of its base."""
        moments = self.across * vertical + self.below * horizontal + self.slices.push_moment
        return float(moments.sum() / (self.weight * self.sides[-1]))


def _highest_root(residual: Callable[[float], float]) -> float | None:
    """Return the highest factor at which the residual is zero, or None if the mass does not slide this way."""
    from scipy.optimize import brentq

    too_high = None
    for factor in _TRIAL_FACTORS:
        left_over = residual(factor)
        if left_over < 0:
            too_high = factor
        elif too_high is None or np.isnan(left_over):
            return None
        else:
            return float(brentq(residual, factor, too_high))
    return None


def centre_of(xs: Array, ys: Array) -> tuple[float, float]:
    """Return the centre of the circle that fits a line best, or a point above the middle of a nearly straight one."""
    across, up = xs - xs.mean(), ys - ys.mean()
    design_matrix = np.stack([2 * across, 2 * up, np.ones_like(xs)], axis=1)
    (x, y, _), _, rank, _ = np.linalg.lstsq(design_matrix, across**2 + up**2, rcond=1e-6)
    if rank < design_matrix.shape[1] or y <= 0:
        x, y = ys[0] - ys[-1], xs[-1] - xs[0]
    return float(xs.mean() + x), float(ys.mean() + y)
