"""One granular column in its cell of soil: how the two share a load, and how the soil drains into the column."""

import numpy as np

BULGING_FACTOR = 20
"""A column bulges under this many times the undrained strength of the soil around it."""


def square_area_ratio(diameter: float, spacing: float) -> float:
    """Return the share of the ground that columns on a square grid take."""
    return np.pi * (diameter / spacing) ** 2 / 4


def triangular_area_ratio(diameter: float, spacing: float) -> float:
    """Return the share of the ground that columns on a grid of equilateral triangles take."""
    return np.pi * (diameter / spacing) ** 2 / np.sqrt(12)


def priebe_factor(area_ratio: float, active_coefficient: float) -> float:
    """Return Priebe's basic improvement factor n_0, for soil whose Poisson's ratio is 1/3."""
    return 1 + area_ratio * ((5 - area_ratio) / (4 * active_coefficient * (1 - area_ratio)) - 1)


def equilibrium_factor(area_ratio: float, stress_ratio: float) -> float:
    """Return the mean stress over the soil's, where a column carries `stress_ratio` times what the soil does."""
    return 1 + area_ratio * (stress_ratio - 1)


def consolidation_gain(diameter_ratio: float, stress_ratio: float) -> float:
    """Return c′/c of Han and Ye (2001). The soil consolidates sooner, as it sheds its load onto the column."""
    return 1 + stress_ratio / (diameter_ratio**2 - 1)


def cell_factor(diameter_ratio: float, smear_ratio: float, permeability_ratio: float) -> float:
    """Return F of Han and Ye (2002) without well resistance. With no smear it is Barron's."""
    n, s, kappa = diameter_ratio, smear_ratio, permeability_ratio
    spacing = n**2 * (np.log(n / s) + kappa * np.log(s) - 0.75)
    return (spacing + s**2 * (1 - kappa) * (1 - s**2 / (4 * n**2)) + kappa * (1 - 1 / (4 * n**2))) / (n**2 - 1)


def well_factor(soil_permeability: float, column_permeability: float, length: float, diameter: float) -> float:
    """Return what Han and Ye (2002) add to F for the flow along a column that drains at its top."""
    return 32 * soil_permeability / column_permeability * (length / (np.pi * diameter)) ** 2
