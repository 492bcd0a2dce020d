"""Spencer's method, solved by Newton's for many surfaces at once.

The net force between slices, inclined at θ, is Q = (D − R/F)/m_α on each slice, where
    D = V·sin α + P·cos α,   R = c·l + (V·cos α − P·sin α − u·l)·tan φ,   m_α = cos(α − θ) + sin(α − θ)·tan φ/F,
V is the vertical load and P the horizontal one. Equilibrium is ΣQ = 0 and ΣQ·(x·sin θ − y·cos θ) = ΣM,
with M the moment of P, and of Q's own offset, about the middle of the base. Loads are linear within a slice and
M allows for that, so the factor does not depend on how finely a straight base is sliced.
The code works with 1/F, tan θ and Q·cos θ, which need no trigonometry.
"""

from dataclasses import dataclass
from math import radians, tan

import numpy as np

from kokoh.calc.slope.model import Array, Mask
from kokoh.calc.slope.slices import Loads, Slices

LEAST_M_ALPHA = 0.2
STEEPEST_ENTRY = tan(radians(80))
STEEPEST_EXIT = tan(radians(60))
LEAST_THICKNESS = 0.5

_MOST_STEPS = 25
_LARGEST_TILT_STEP = 0.2


@dataclass(frozen=True)
class Solution:
    """For each surface. `factor` is infinite where there is no admissible, converged solution."""

    factor: Array
    tilt: Array
    """tan θ."""
    converged: Mask


def slice_terms(slices: Slices, loads: Loads) -> tuple[Array, Array]:
    """D and R of each slice, divided by cos α."""
    secant_length = slices.width * (1.0 + slices.slope * slices.slope)
    driving, normal = loads.vertical * slices.slope, loads.vertical - loads.pore_pressure * secant_length
    if isinstance(loads.push, np.ndarray):
        driving, normal = driving + loads.push, normal - loads.push * slices.slope
    return driving, loads.cohesion * secant_length + normal * slices.friction


def _with_moments(slices: Slices) -> Array:
    """D and R, each with its first moments about the two axes: an array of 2 × 3 × slices × surfaces."""
    terms = np.empty((2, 3, *slices.x.shape))
    means, changes = slice_terms(slices, slices.loads), slice_terms(slices, slices.change)
    for term, mean, change in zip(terms, means, changes, strict=True):
        offset = change * slices.width * (1 / 12)
        term[0], term[1], term[2] = mean, mean * slices.x + offset, mean * slices.y + offset * slices.slope
    return terms


def m_alpha(slices: Slices, factor: Array, tilt: Array) -> Array:
    slope = slices.slope
    unscaled = 1.0 + slope * tilt + slices.friction * (slope - tilt) / factor
    return np.asarray(unscaled / np.sqrt((1.0 + slope * slope) * (1.0 + tilt * tilt)))


def interslice(slices: Slices, factor: float, tilt: float) -> tuple[Array, Array]:
    """Q and M of each slice of one solved surface."""
    (driving, resisting), (driving_change, resisting_change) = (
        slice_terms(slices, s) for s in (slices.loads, slices.change)
    )
    unscaled = 1.0 + slices.slope * tilt + slices.friction * (slices.slope - tilt) / factor
    offset = (driving_change - resisting_change / factor) * slices.width / (12 * unscaled)
    force = (driving - resisting / factor) / unscaled * np.hypot(1.0, tilt)
    return force, slices.push_moment + offset * (slices.slope - tilt)


def is_well_shaped(slices: Slices) -> Mask:
    return np.asarray(
        (slices.thinnest > -1e-6)
        & (slices.thickest >= LEAST_THICKNESS - 1e-6)
        & (slices.slope.max(axis=0) <= STEEPEST_ENTRY + 1e-3)
        & (slices.slope.min(axis=0) >= -STEEPEST_EXIT - 1e-3)
    )


def solve(
    slices: Slices, guess: tuple[Array, Array] | None = None, tolerance: float = 1e-9, most_steps: int = _MOST_STEPS
) -> Solution:
    """`guess` is the factor and tilt of a neighbouring surface; `tolerance` bounds the last Newton step."""
    forces = _with_moments(slices)
    moment = (
        slices.push_moment.sum(axis=0) if isinstance(slices.push_moment, np.ndarray) else np.zeros(forces.shape[-1])
    )
    shaped = is_well_shaped(slices)
    with np.errstate(all="ignore"):
        inverse, tilt = _first_guess(slices, *forces[:, 0]) if guess is None else (1.0 / guess[0], guess[1].copy())
        converged = np.zeros(len(inverse), dtype=bool)
        active = np.arange(len(inverse))
        terms = [forces, slices.slope, slices.friction, moment]
        alive = shaped
        for _ in range(most_steps):
            k, t = inverse[active], tilt[active]
            step_k, step_t, on_branch = _newton_step(k, t, *terms)
            size = np.maximum(np.abs(step_k / k), np.abs(step_t))
            damping = np.minimum(1.0, _LARGEST_TILT_STEP / np.maximum(np.abs(step_k / k) * 0.4, np.abs(step_t)))
            inverse[active], tilt[active] = k + damping * step_k, t + damping * step_t
            converged[active] = (size < tolerance) & on_branch
            alive = alive & (size >= tolerance)
            count = np.count_nonzero(alive)
            if count == 0:
                break
            if count < 0.6 * len(active):
                active, terms, alive = active[alive], [term[..., alive] for term in terms], alive[alive]
        factor = 1.0 / inverse
        admissible = converged & shaped & (inverse > 0)
        admissible &= m_alpha(slices, factor, tilt).min(axis=0) >= LEAST_M_ALPHA
    return Solution(np.where(admissible, factor, np.inf), tilt, converged)


def _first_guess(slices: Slices, driving: Array, resisting: Array) -> tuple[Array, Array]:
    """The ordinary method's factor, and forces somewhat flatter than the base where the mass is heavy."""
    cosine = 1.0 / np.sqrt(1.0 + slices.slope * slices.slope)
    inverse = _dot(driving, cosine) / _dot(resisting, cosine)
    return inverse, 0.8 * _dot(slices.weight, slices.slope) / slices.weight.sum(axis=0)


def _newton_step(
    k: Array, tilt: Array, terms: Array, slope: Array, friction: Array, moment: Array
) -> tuple[Array, Array, Mask]:
    mobilised = friction * k
    lean = slope - mobilised
    per_m = 1.0 / (1.0 + slope * mobilised + lean * tilt)
    forces = (terms[0] - terms[1] * k) * per_m
    # Each of these holds a force and its moments about the two axes; the derivatives have their sign turned.
    total = forces.sum(axis=1)
    by_k = _dot(terms[1], per_m) + _dot(forces, friction * (slope - tilt) * per_m)
    by_tilt = _dot(forces, lean * per_m)

    force_sum, moment_sum = total[0], total[1] * tilt - total[2] - moment
    a, b = by_k[0], by_tilt[0]
    c, d = by_k[1] * tilt - by_k[2], by_tilt[1] * tilt - by_tilt[2] - total[1]
    determinant = a * d - b * c
    step_k = (force_sum * d - moment_sum * b) / determinant
    step_tilt = (moment_sum * a - force_sum * c) / determinant
    return step_k, step_tilt, determinant < 0


def _dot(a: Array, b: Array) -> Array:
    """Sum of products over the slices."""
    sums: Array = np.einsum("...sn,sn->...n", a, b)
    return sums
