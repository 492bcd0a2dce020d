"""Means over the top of a profile, and the site class that they give."""

from collections.abc import Iterable
from typing import Any

CLASSES = ("SA", "SB", "SC", "SD", "SE", "SF")
"""From the hardest."""


def harmonic_mean(readings: Iterable[tuple[float, float]]) -> float:
    """Of (thickness, reading) pairs. One reading of 0 makes it 0, which is its limit."""
    pairs = list(readings)
    if any(reading <= 0 for _, reading in pairs):
        return 0.0
    return sum(thickness for thickness, _ in pairs) / sum(thickness / reading for thickness, reading in pairs)


def class_by(limits: dict[str, Any], measure: str, mean: float) -> str:
    """SE is below the first limit; each other class includes its upper one."""
    bounds, mean = limits[measure], round(mean, 9)
    return "SE" if mean < bounds[0] else CLASSES[3 - sum(mean > bound for bound in bounds[1:])]


def blows_from_cone(limits: dict[str, Any], cone_resistance: float) -> float:
    return float(cone_resistance / limits["cone_resistance_per_blow"])
