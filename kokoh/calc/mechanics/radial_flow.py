"""Consolidation towards a vertical drain, by Barron's equal strain with Hansbo's smear."""

import numpy as np

INFLUENCE = {"triangular": 1.050, "square": 1.128}
"""The diameter of the circle that has the area of one drain's cell is this many times the spacing."""


def band_diameter(width: float, thickness: float) -> float:
    """Return the diameter of the round drain that has the perimeter of a band."""
    return 2 * (width + thickness) / np.pi


def spacing_factor(spacing_ratio: float) -> float:
    """Return Barron's F(n) of an ideal drain, where n is the diameter of influence over that of the drain."""
    n = spacing_ratio
    return n**2 / (n**2 - 1) * np.log(n) - (3 * n**2 - 1) / (4 * n**2)


def smear_factor(smear_ratio: float, permeability_ratio: float) -> float:
    """Return what Hansbo adds to F for the disturbed soil around the drain."""
    return (permeability_ratio - 1) * np.log(smear_ratio)


def dissipation_rate(ch: float, influence_diameter: float, drain_factor: float) -> float:
    """Return the share of the excess pore pressure that is lost in the unit of time of c_h."""
    return 8 * ch / (influence_diameter**2 * drain_factor)
