"""Bearing capacity factors of a strip."""

from typing import NamedTuple

import numpy as np


def overburden_factor(friction_angle: float) -> float:
    """Return Reissner's N_q."""
    return np.exp(np.pi * np.tan(np.radians(friction_angle))) * np.tan(np.radians(45 + friction_angle / 2)) ** 2


def cohesion_factor(n_q: float, friction_angle: float) -> float:
    """Return Prandtl's N_c for a friction angle above zero. At zero it is π + 2."""
    return (n_q - 1) / np.tan(np.radians(friction_angle))


def weight_factor(n_q: float, friction_angle: float) -> float:
    """Return N_γ = 2·(N_q + 1)·tan φ."""
    return 2 * (n_q + 1) * np.tan(np.radians(friction_angle))


def thin_layer_factor(width: float, thickness: float) -> float:
    """Return N_c of a rough strip on undrained soil over a firm base, which squeezes a thin layer out."""
    return np.maximum(5.14, 4.14 + 0.5 * width / thickness)


class Strip(NamedTuple):
    """A long footing with its load, in kN/m, and the ground beside it."""

    width: float
    normal: float
    shear: float = 0.0
    overburden: float = 0.0
    fall: float = 0.0
    """The ground in front falls at this angle, in radians."""


def strip_capacity(strip: Strip, cohesion: float, friction_angle: float, unit_weight: float) -> float:
    """Return the bearing capacity under an inclined load, with Vesić's factors and no credit for depth."""
    if not friction_angle:
        return _undrained_capacity(strip, cohesion)
    friction = np.tan(np.radians(friction_angle))
    n_q = overburden_factor(friction_angle)
    upright = max(1 - strip.shear / (strip.normal + strip.width * cohesion / friction), 0.0)
    level = max(1 - np.tan(strip.fall), 0.0) ** 2
    reduced_n_q = n_q * upright**2 * level
    from_cohesion = cohesion * max(cohesion_factor(reduced_n_q, friction_angle), 0.0)
    from_weight = unit_weight * strip.width / 2 * weight_factor(n_q, friction_angle) * upright**3 * level
    return float(from_cohesion + strip.overburden * reduced_n_q + from_weight)


def _undrained_capacity(strip: Strip, strength: float) -> float:
    """The factor for inclination is that of EN 1997-1, annex D, which falls to a half when the base slides."""
    if not strength:
        return strip.overburden
    upright = (1 + np.sqrt(max(1 - strip.shear / (strip.width * strength), 0.0))) / 2
    return float((np.pi + 2 - 2 * strip.fall) * strength * upright + strip.overburden)
