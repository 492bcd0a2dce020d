"""The soil's law at the points of integration: elastic, or along C_c, up to Mohr-Coulomb's limit with no dilation.

A step of strain is taken in three parts:

1. The change of volume gives a trial stress, through a constant modulus or along the oedometer's curve. The shear
   modulus is a fixed share of the constrained modulus on loading.
2. Where Mohr's circle then crosses the envelope, it shrinks about its centre until it touches. The centre stays,
   because the soil does not dilate.
3. Where soil with friction would still pull, it cracks open until its smaller stress is 0.

Stresses are effective, as rows of σ_x, σ_y and τ, with tension positive. Only the stresses in the plane decide yield.
"""

from dataclasses import dataclass

import numpy as np

from kokoh.schemas.lines import Array

_NUDGE = 1e-8
"""The stiffness is found by finite differences over this strain."""
_TANGENT_STRAIN = 1e-3
"""The tangent modulus is the mean over this much more compression."""
_MOST_LOG_GROWTH = 8.0
"""The logarithm of the stress grows by at most this in one step, so that a wild trial does not overflow."""
_LEAST_STRESS = 0.5
"""Swelling takes the stress on the oedometer's curve no lower than this many kPa, so that some stiffness is left."""


@dataclass(frozen=True)
class State:
    """What the soil remembers at each point of integration."""

    stress: Array
    carried: Array
    """The stress on the oedometer's curve that goes with the present volume, with compression positive."""
    past: Array
    """The preconsolidation pressure, which is the most that has been carried."""


@dataclass
class Soil:
    """The soil's properties at each point of integration."""

    modulus: Array
    """The constrained modulus, which counts only where `virgin` is 0."""
    shear_share: Array
    """The shear modulus G, over the constrained modulus."""
    virgin: Array
    """The slope C_c/((1 + e_0)·ln 10) of strain against the natural logarithm of stress."""
    reloading: Array
    """The same slope with C_r, for stresses under the preconsolidation pressure."""
    cohesion: Array
    friction: Array
    """The tangent of φ. Soil with none has no cut-off of tension either."""

    def tangent_modulus(self, state: State) -> Array:
        """Return the constrained modulus for a little more compression."""
        return self._loading_modulus(state, np.full_like(self.modulus, _TANGENT_STRAIN))

    def _loading_modulus(self, state: State, compression: Array) -> Array:
        """Return the mean constrained modulus over that much more compression."""
        is_on_curve = self.virgin > 0
        virgin = np.where(is_on_curve, self.virgin, 1.0)
        reloading = np.where(is_on_curve, self.reloading, 1.0)
        recompression = np.minimum(compression, reloading * np.log(state.past / state.carried))
        log_growth = np.minimum(recompression / reloading + (compression - recompression) / virgin, _MOST_LOG_GROWTH)
        return np.where(is_on_curve, state.carried * np.expm1(log_growth) / compression, self.modulus)

    def _swelling_modulus(self, state: State) -> Array:
        is_on_curve = self.virgin > 0
        return np.where(is_on_curve, state.carried / np.where(is_on_curve, self.reloading, 1.0), self.modulus)

    def strained(self, state: State, strain: Array) -> State:
        """Return the state after a step of strain, which has rows of ε_x, ε_y and γ."""
        strain_x, strain_y, shear_strain = strain
        compression = -strain_x - strain_y
        loading_modulus = self._loading_modulus(state, np.maximum(compression, 1e-9))
        carried_change = np.where(compression > 0, loading_modulus, self._swelling_modulus(state)) * compression
        shear_modulus = self.shear_share * loading_modulus

        # The trial stress is taken as Mohr's circle, whose centre is positive in compression.
        stress_x, stress_y, shear = state.stress
        centre = carried_change * (1 - self.shear_share) - (stress_x + stress_y) / 2
        half_difference = (stress_x - stress_y) / 2 + shear_modulus * (strain_x - strain_y)
        shear = shear + shear_modulus * shear_strain
        trial_radius = np.hypot(half_difference, shear) + 1e-12

        centre, radius = self._within_yield(centre, trial_radius)
        half_difference = half_difference * radius / trial_radius
        stress = np.array([half_difference - centre, -half_difference - centre, shear * radius / trial_radius])
        carried = np.maximum(state.carried + carried_change, np.minimum(state.carried, _LEAST_STRESS))
        return State(stress, carried, np.maximum(state.past, carried))

    def _within_yield(self, centre: Array, trial_radius: Array) -> tuple[Array, Array]:
        """Return the centre and the radius of Mohr's circle once the soil has sheared or cracked."""
        cosine = 1 / np.hypot(1.0, self.friction)
        radius = np.minimum(trial_radius, np.maximum(self.cohesion + centre * self.friction, 0.0) * cosine)
        is_cracked = (self.friction > 0) & (radius > centre)
        # A cracked soil's circle passes through the origin, and is at most that of unconfined compression.
        unconfined_radius = self.cohesion * cosine / (1 - self.friction * cosine)
        cracked_radius = np.clip(trial_radius - self.shear_share * (trial_radius - centre), 0.0, unconfined_radius)
        return np.where(is_cracked, cracked_radius, centre), np.where(is_cracked, cracked_radius, radius)

    def stiffness(self, state: State, strain: Array, stress: Array) -> Array:
        """Return how each stress grows with each strain, at the end of a step of `strain` that gave `stress`."""
        nudged_stresses = [self.strained(state, strain - _NUDGE * unit[:, None]).stress for unit in np.eye(3)]
        return np.stack([(stress - nudged) / _NUDGE for nudged in nudged_stresses], axis=1)

    def elastic_stiffness(self, state: State) -> Array:
        """Return how each stress would grow with each strain if the soil did not yield."""
        share = self.shear_share
        ones, zeros = np.ones_like(share), np.zeros_like(share)
        shape = np.array([[ones, 1 - 2 * share, zeros], [1 - 2 * share, ones, zeros], [zeros, zeros, share]])
        return np.asarray(self.tangent_modulus(state) * shape)
