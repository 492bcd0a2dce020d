"""Whole sections, against Spencer's equations summed over thin slices with nothing taken from the code."""

from math import atan, cos, radians, sin, tan

import designs
import numpy as np
import pytest
from pytest import approx  # noqa: PT013

SECTION = """embankment.berm = {height: 2, width: 5}; embankment.fill.cohesion = 6; embankment.crest_width = 6;
    columns.depth = 5; layer 1.strength_gradient = 1.5; layer 1.thickness = 6; project.scope = [stability, seismic];
    seismic = {kh: 0.12}"""
OUTLINE = [0, 3, 8, 12.8, 18.8, 23.6, 28.6, 31.6], [0, 2, 2, 5.2, 5.2, 2, 2, 0]
BERM_LOADS = (0, 0), (0, 10), (10, 10)
WALL, WATER = 81.61, 9.81


def strength(x, y):
    """Return the cohesion and tan φ of the annex's walls, centre, clay and sand."""
    clay = 16.8 - 1.5 * y
    treated = (y > -5) & (x > 0) & (x < 31.6)
    cohesion = np.where(treated, np.where((x < 7.8) | (x > 23.8), WALL, 0.2 * 71.8 + 0.8 * clay), clay)
    return (
        np.select([y > 0, y < -6], [6, 0], cohesion),
        np.select([y > 0, y < -6], [tan(radians(35)), tan(radians(37))], 0),
    )


def imbalance(points, factor, theta, water, kh, berm_load):
    """Return ΣQ over the weight, and the moment over the weight times the span."""
    xs, ys = np.array(points).T
    edges = np.linspace(xs[0], xs[-1], 40_001)
    x, width = (edges[1:] + edges[:-1]) / 2, edges[1] - edges[0]
    y, top = np.interp(x, xs, ys), np.interp(x, *OUTLINE)
    alpha = np.arctan(np.diff(np.interp(edges, xs, ys)) / width)
    soils = [(19.6, np.maximum(y, 0), top), (14.1, np.clip(y, -6, 0), 0), (20.4, np.minimum(y, -6), -6)]
    weight = sum(gamma * (high - low) for gamma, low, high in soils) * width
    weight_moment = sum(gamma * (high - low) * ((high + low) / 2 - y) for gamma, low, high in soils) * width
    pond = WATER * np.maximum(water - top, 0)
    thrust = pond * np.diff(np.interp(edges, *OUTLINE))
    on_berms = berm_load[0] * ((x > 3) & (x < 8)) + berm_load[1] * ((x > 23.6) & (x < 28.6))
    vertical = weight + (pond + 10 * ((x > 12.8) & (x < 18.8)) + on_berms) * width
    push, length = kh * weight - thrust, width / np.cos(alpha)
    cohesion, friction = strength(x, y)
    normal = vertical * np.cos(alpha) - push * np.sin(alpha) - WATER * np.maximum(water - y, 0) * length
    driving, resisting = vertical * np.sin(alpha) + push * np.cos(alpha), cohesion * length + normal * friction
    net = (driving - resisting / factor) / (np.cos(alpha - theta) + np.sin(alpha - theta) * friction / factor)
    moment = net @ (x * sin(theta) - y * cos(theta)) - (kh * weight_moment - thrust * (top - y)).sum()
    return np.array([net.sum(), moment / (xs[-1] - xs[0])]) / weight.sum()


def factor_of(points, *loads):
    guess = np.array([1.5, atan(0.1)])
    for _ in range(40):
        here = imbalance(points, *guess, *loads)
        slopes = np.array([(imbalance(points, *(guess + step), *loads) - here) / 1e-6 for step in 1e-6 * np.eye(2)])
        correction = np.linalg.solve(slopes.T, here)
        guess -= np.clip(correction, -0.2, 0.2)
        if abs(correction).max() < 1e-6:
            return guess[0]
    raise AssertionError("the sums do not converge")


@pytest.mark.parametrize("water", [-0.9, -6.2, 1.0])
def test_each_reported_surface_has_its_factor(water):
    surface = "slip_surface = {points: [[-12, 0], [-2, -6.5], [9, -6.8], [20, -3], [26, 0], [29, 1.7333333]]}"
    section = designs.checked(designs.annex(SECTION, surface, f"ground.water_table = {-water}")).sections[0]
    coefficients = {"fs_slope.spencer": 0, "fs_circular": 0, "fs_face": 0, "fs_seismic.spencer": 0.12, "fs_given": 0}
    for key, kh in coefficients.items():
        by_hand = min(factor_of(section.surfaces[key], water, kh, berm_load) for berm_load in BERM_LOADS)
        assert section.values[key].value == approx(by_hand, rel=0.002), key
