"""Fill arches between supports on a square grid, and a membrane carries what is left between them.

`load` is γ·H + q, `spacing` is from centre to centre, and `width` is the side of a square support.
"""

from math import pi

import numpy as np


def square_of_equal_area(diameter: float) -> float:
    """Return the side of the square that has the area of a round support."""
    return diameter * np.sqrt(pi) / 2


def pressure_by_the_crown(load: float, height: float, spacing: float, width: float, passive: float) -> float:
    """Return the pressure between the supports when the dome yields at its crown (Hewlett and Randolph, 1988)."""
    weight_term = (2 * passive - 2) / (2 * passive - 3) / (np.sqrt(2) * height)
    through_the_dome = (1 - width / spacing) ** (2 * passive - 2) * (1 - spacing * weight_term)
    return load * (through_the_dome + (spacing - width) * weight_term)


def pressure_by_the_caps(load: float, spacing: float, width: float, passive: float) -> float:
    """Return that pressure when the fill yields over the supports (Hewlett and Randolph, 1988)."""
    ratio = width / spacing
    on_caps = 2 * passive / (passive + 1) * ((1 - ratio) ** (1 - passive) - (1 - ratio) * (1 + ratio * passive))
    return load / (on_caps + 1 - ratio**2)


def pressure_by_terzaghi(
    load: float, unit_weight: float, sheared_height: float, spacing: float, width: float, friction_angle: float
) -> float:
    """Return that pressure by the adapted Terzaghi method, in which the fill shears over a height."""
    rate = 3 * width * np.tan(np.radians(friction_angle)) / (spacing**2 - width**2)
    left = 1 / np.exp(rate * sheared_height)
    return unit_weight * (1 - left) / rate + (load - unit_weight * sheared_height) * left


def membrane_tension(pressure: float, spacing: float, width: float, strain: float) -> float:
    """Return the tension of a membrane that sags as a parabola between the supports, at that strain."""
    return pressure * (spacing**2 - width**2) / (4 * width) * np.sqrt(1 + 1 / (6 * strain))
