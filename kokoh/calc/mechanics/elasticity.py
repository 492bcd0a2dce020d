"""Stress and stiffness of elastic ground."""

import numpy as np

from kokoh.schemas.lines import Array, Polyline


def vertical_stress(load: Polyline, x: Array | float, depth: Array) -> Array:
    """Return the vertical stress that a long load, of any shape in cross-section, adds in an elastic half-space.

    A load of straight pieces is a sum of ramps, one from each bend. Under a trapezoid this is Osterberg's solution.
    """
    offsets = np.asarray(x, dtype=float)[..., None] - load.xs
    angles = np.arctan2(offsets, np.asarray(depth, dtype=float)[..., None])
    return np.asarray((load.bends * offsets * angles).sum(axis=-1) / np.pi)


def constrained_modulus(youngs_modulus: float, poisson_ratio: float) -> float:
    """Return the modulus M of soil that cannot spread sideways."""
    return youngs_modulus * (1 - poisson_ratio) / ((1 + poisson_ratio) * (1 - 2 * poisson_ratio))


def strip_stress(left: float, right: float, depth: Array) -> Array:
    """Return the vertical stress under a unit pressure on a strip, whose edges are at those
    offsets from the vertical.
    """
    angles = np.arctan2(np.array([[left], [right]]), depth)
    from_each_edge = (angles + np.sin(2 * angles) / 2) / np.pi
    return np.asarray(from_each_edge[1] - from_each_edge[0])
