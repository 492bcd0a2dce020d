"""Bearing capacity factors of a strip."""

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
