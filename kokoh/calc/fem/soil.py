"""The soil's law at the points of integration: elastic, or along C_c, up to Mohr-Coulomb's limit with no dilation.

Stresses are effective, as rows of σ_x, σ_y and τ, with tension positive. Only the stresses in the plane decide yield.
"""

from dataclasses import dataclass

import numpy as np

from kokoh.schemas.lines import Array

_NUDGE = 1e-8


@dataclass(frozen=True)
class State:
    stress: Array
    carried: Array
    """The stress on the oedometer's curve that goes with the volume."""
    past: Array


@dataclass
class Soil:
    modulus: Array
    """Constrained, where `virgin` is 0."""
    shear_share: Array
    """G over the constrained modulus."""
    virgin: Array
    reloading: Array
    """C_c and C_r over (1 + e_0)·ln 10."""
    cohesion: Array
    friction: Array
    """tan φ. With none there is no cut-off of tension either."""

    def _compressed(self, state: State, strain: Array) -> Array:
        """The mean modulus over that much more compression."""
        virgin, reloading = (np.where(self.virgin > 0, one, 1.0) for one in (self.virgin, self.reloading))
        first = np.minimum(strain, reloading * np.log(state.past / state.carried))
        growth = np.minimum(first / reloading + (strain - first) / virgin, 8.0)
        return np.where(self.virgin > 0, state.carried * np.expm1(growth) / strain, self.modulus)

    def tangent_modulus(self, state: State) -> Array:
        return self._compressed(state, np.full_like(self.modulus, 1e-3))

    def strained(self, state: State, strain: Array) -> State:
        compression = -strain[0] - strain[1]
        loading = self._compressed(state, np.maximum(compression, 1e-9))
        swelling = np.where(
            self.virgin > 0, state.carried / np.where(self.virgin > 0, self.reloading, 1.0), self.modulus
        )
        change, shear = np.where(compression > 0, loading, swelling) * compression, self.shear_share * loading
        s_x, s_y, tau = state.stress
        mean = change * (1 - self.shear_share) - (s_x + s_y) / 2
        across, tau = (s_x - s_y) / 2 + shear * (strain[0] - strain[1]), tau + shear * strain[2]
        radius, cosine = np.hypot(across, tau) + 1e-12, 1 / np.hypot(1.0, self.friction)
        allowed = np.minimum(radius, np.maximum(self.cohesion + mean * self.friction, 0.0) * cosine)
        # Where the smaller stress would pull, the soil cracks open until it is 0.
        corner = self.cohesion * cosine / (1 - self.friction * cosine)
        cracked = np.clip(radius - self.shear_share * (radius - mean), 0.0, corner)
        is_cracked = (self.friction > 0) & (allowed > mean)
        mean, allowed = np.where(is_cracked, cracked, mean), np.where(is_cracked, cracked, allowed)
        stress = np.array([across * allowed / radius - mean, -across * allowed / radius - mean, tau * allowed / radius])
        carried = np.maximum(state.carried + change, np.minimum(state.carried, 0.5))
        return State(stress, carried, np.maximum(state.past, carried))

    def stiffness(self, state: State, strain: Array, stress: Array) -> Array:
        """How each stress grows with each strain."""
        nudged = (self.strained(state, strain - _NUDGE * way[:, None]).stress for way in np.eye(3))
        return np.stack([(stress - one) / _NUDGE for one in nudged], axis=1)
