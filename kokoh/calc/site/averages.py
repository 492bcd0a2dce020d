"""Takes means over the top of a profile, and finds the site class that they give (SNI 8460:2017)."""

from collections.abc import Iterable
from typing import Any

CLASSES = ("SA", "SB", "SC", "SD", "SE", "SF")
"""The site classes run from the hardest ground to the softest."""


def harmonic_mean(readings: Iterable[tuple[float, float]]) -> float:
    """Return Σh/Σ(h/x) of (thickness, reading) pairs. One reading of 0 makes it 0, which is its limit."""
    pairs = list(readings)
    if any(reading <= 0 for _, reading in pairs):
        return 0.0
    return sum(thickness for thickness, _ in pairs) / sum(thickness / reading for thickness, reading in pairs)


def class_by(limits: dict[str, Any], measure: str, mean: float) -> str:
    """Return the site class of a mean. SE is below the first limit, and each other class includes its upper one."""
    softest_limit, *upper_limits = limits[measure]
    mean = round(mean, 9)
    if mean < softest_limit:
        return "SE"
    limits_passed = sum(mean > limit for limit in upper_limits)
    return CLASSES[CLASSES.index("SD") - limits_passed]


def blows_from_cone(limits: dict[str, Any], cone_resistance: float) -> float:
    """Return the SPT N that a cone resistance suggests."""
    return float(cone_resistance / limits["cone_resistance_per_blow"])
