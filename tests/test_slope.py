"""The search and Spencer's method, against closed forms, published figures and their own properties."""

import os
import subprocess
import sys
from dataclasses import replace
from math import radians, tan
from pathlib import Path

import designs
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx  # noqa: PT013

from kokoh.calc.section.regions import Material, Pressure, Region
from kokoh.calc.slope.given_lines import arc, fitted
from kokoh.calc.slope.search import search
from kokoh.calc.slope.slope import Slope
from kokoh.calc.slope.surface import Slide
from kokoh.schemas.lines import Polyline


def model(height, slope, fill, layers, crest=40.0, weight=20.0, water=-100.0, **more):
    """Return an embankment that slides to the left, with the toe at the origin."""
    run, ground = height * slope, Polyline.level(0.0)
    top = Polyline.through(((0.0, 0.0), (run, height), (run + crest, height), (2 * run + crest, 0.0)))
    regions = [Region(top, ground, replace(fill, unit_weight=weight))]
    for thickness, unit_weight, soil in layers:
        regions.append(
            Region(regions[-1].bottom, regions[-1].bottom - thickness, replace(soil, unit_weight=unit_weight))
        )
    return Slide(Slope(tuple(regions), top, ground, regions[-1].bottom, Polyline.level(water), **more), 1)


def undrained(strength):
    return Material(0.0, strength)


def solved(slide, xs, ys, at_least=0):
    return slide.lowest_on(*slide.frame.inward(np.array(xs, float), np.array(ys, float)), at_least)


def circle(slide, centre, radius):
    x, y = slide.frame.inward(*np.array(centre, float)[:, None])
    return replace(
        solved(slide, *fitted(slide.given, *arc(slide.given.top, centre, radius))), circle=(x[0], y[0], radius)
    )


def frictional(degrees, cohesion=0.0):
    return Material(0.0, cohesion, tan(radians(degrees)))


@pytest.mark.parametrize("kh", [0.0, 0.15])
def test_a_long_sand_slope_is_the_infinite_slope(kh):
    critical = search(model(60, 2, frictional(35), [(5, 20, frictional(45, 500))], kh=kh), deep=False).critical
    assert critical.factor == approx(tan(radians(35)) * (1 - kh * 0.5) / (0.5 + kh), rel=0.005)


def test_a_circle_in_uniform_clay_is_a_ratio_of_moments():
    section = model(5, 2, undrained(25), [(20, 20, undrained(25))])
    centre, radius = (4.0, 10.0), 14.0
    x = np.linspace(4 - 96**0.5, 4 + 171**0.5, 20001)
    depth = np.clip(x / 2, 0, 5) - (10 - np.sqrt(196 - (x - 4) ** 2))
    expected = 25 * radius**2 * (np.arccos(10 / 14) + np.arccos(5 / 14)) / np.trapezoid(20 * depth * (x - 4), x)
    surface = circle(section, centre, radius)
    assert surface.factor == approx(expected, rel=0.002)
    assert surface.bishop() == approx(expected, rel=0.002)


def test_a_plane_is_a_sliding_block():
    section = model(6, 1, frictional(25, 10), [(5, 20, frictional(40, 100))])
    weight, angle = 20 * 6 * 6 / 2, np.arctan(0.5)
    expected = (10 * 180**0.5 + weight * np.cos(angle) * tan(radians(25))) / (weight * np.sin(angle))
    assert solved(section, np.array([0.0, 12.0]), np.array([0.0, 6.0])).factor == approx(expected, rel=1e-6)


def test_a_slope_under_water_is_a_buoyant_one():
    soil, line = frictional(28, 6), (np.array([-4.0, 1, 8, 14]), np.array([0.0, -2, -1, 5]))
    sunk, light = model(5, 2, soil, [(9, 20, soil)], water=5.0), model(5, 2, soil, [(9, 10.19, soil)], weight=10.19)
    circles = [circle(slide, (3, 9), 11).bishop() for slide in (sunk, light)]
    assert circles[0] == approx(circles[1], rel=0.003)
    assert solved(sunk, *line).factor == approx(solved(light, *line).factor, rel=0.06)


FOOT, PCF, PSF = 0.3048, 0.157087, 0.0478803
PUBLISHED = {
    "Duncan and Wright 7-12": (
        model(100 * FOOT, 2, frictional(40), [(50 * FOOT, 140 * PCF, undrained(2500 * PSF))], 100 * FOOT, 140 * PCF),
        1.19,
        1.201,
    ),
    "Duncan and Wright 15-9": (
        model(20 * FOOT, 2.5, frictional(35), [(20 * FOOT, 100 * PCF, undrained(300 * PSF))], 100 * FOOT, 125 * PCF),
        0.75,
        0.756,
    ),
    "Loukidis 1": (model(25, 3, frictional(30, 25), [(25, 20, frictional(30, 25))], 150, kh=0.432), 1.0, 1.0),
}


@pytest.mark.parametrize(("section", "low", "high"), PUBLISHED.values(), ids=PUBLISHED)
def test_published_circles(section, low, high):
    outcome = search(section, deep=True)
    assert 0.99 * low <= outcome.circle.factor <= 1.01 * high
    assert 0.96 * outcome.circle.factor < outcome.critical.factor <= outcome.circle.factor


def test_fredlund_and_krahn_s_circle():
    soil = frictional(20, 600 * PSF)
    section = model(40 * FOOT, 2, soil, [(20 * FOOT, 120 * PCF, soil)], 200 * FOOT, 120 * PCF)
    assert circle(section, (20 * FOOT, 70 * FOOT), 80 * FOOT).factor == approx(2.073, abs=0.005)


SEAM = model(
    5,
    2,
    frictional(32, 5),
    [(4, 17, undrained(45)), (0.4, 11, undrained(9)), (8, 18, undrained(60))],
    24,
    18,
    loads=(Pressure(10, 34, 12),),
)


def test_a_thin_seam_is_found_and_followed():
    outcome = search(SEAM, deep=True)
    assert -4.4 - 1e-6 <= outcome.critical.ys.min() <= -4
    assert outcome.critical.factor < 0.9 * outcome.circle.factor


def test_the_answer_is_the_same_every_time_and_with_ten_times_the_slices():
    first, second = (search(SEAM, deep=True).critical for _ in range(2))
    assert first.drawn() == second.drawn()
    assert solved(SEAM, first.xs, first.ys, at_least=400).factor == approx(first.factor, rel=1e-4)


@pytest.mark.parametrize("deep", [True, False])
def test_the_answer_is_the_same_on_an_older_processor(deep):
    older = {"OPENBLAS_CORETYPE": "Nehalem", "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-FMA,-AVX2"}
    script = f"from test_slope import *; print(*search(SEAM, {deep}).critical.xs)"
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=Path(__file__).parent, env=os.environ | older)
    assert list(map(float, printed.split())) == approx(search(SEAM, deep).critical.xs, abs=1e-9)


@pytest.mark.parametrize(
    ("xs", "ys"),
    [([0, 0.5, 12], [0, -3, 5]), ([-5, 11.9, 12], [0, -3, 5]), ([0, 10.2], [0, 5]), ([-6, -3, 0], [0, -2, 0])],
    ids=["leaves too steeply", "enters too steeply", "too thin", "does not slide"],
)
def test_an_inadmissible_surface_has_no_factor(xs, ys):
    assert solved(SEAM, xs, ys) is None


@settings(max_examples=8)
@given(st.floats(2, 8), st.floats(1.5, 3), st.floats(10, 50), st.floats(2, 12), st.floats(1.05, 1.5))
def test_more_strength_never_lowers_the_factor_and_more_load_never_raises_it(height, slope, strength, thickness, ratio):
    def factor(strength, **loads):
        return search(
            model(
                height,
                slope,
                frictional(32, 5),
                [(thickness, 16, undrained(strength)), (5, 20, frictional(36))],
                **loads,
            ),
            True,
        ).critical.factor

    base = factor(strength)
    assert factor(strength * ratio) >= 0.99 * base
    assert factor(strength, loads=(Pressure(height * slope, height * slope + 40, 10 * ratio),)) <= 1.01 * base
    assert factor(strength, kh=0.05 * ratio) <= 1.01 * base


@pytest.mark.parametrize("key", ["fs_slope.spencer", "fs_seismic.spencer"])
def test_the_table_of_slices_can_be_redone_by_hand(key):
    design = designs.slope(
        "project.scope = [stability, seismic]",
        "seismic = {kh: 0.1}",
        "ground.water_table = -1",
        "layer 1.strength_gradient = 1",
    )
    value = designs.checked(design).sections[0].values[key]
    x, y, length, alpha, vertical, push, pore, cohesion, phi, m_alpha, force, moment = np.array(value.table.rows).T
    alpha, friction, theta = (
        np.radians(alpha),
        np.tan(np.radians(phi)),
        radians(float(value.formula.split("θ = ")[1].split("°")[0])),
    )
    driving = vertical * np.sin(alpha) + push * np.cos(alpha)
    resisting = cohesion * length + (vertical * np.cos(alpha) - push * np.sin(alpha) - pore * length) * friction
    assert m_alpha == approx(np.cos(alpha - theta) + np.sin(alpha - theta) * friction / value.value, abs=1e-3)
    assert force == approx((driving - resisting / value.value) / m_alpha, abs=0.1)
    assert force.sum() == approx(0, abs=0.05)
    assert force @ (x * np.sin(theta) - y * np.cos(theta)) == approx(moment.sum(), abs=2)
