"""Strength gained under fill and vacuum, against Flamant's line load and Terzaghi's series."""

import designs
import numpy as np
import pytest
from lopsided import SAND, STAGES, clay_base, figures, road, strength_at
from pytest import approx  # noqa: PT013

from kokoh.calc.stability.gain import _stretches, gaining_regions
from kokoh.calc.stability.slopes import bare_slope
from kokoh.calc.treatments.vacuum.treatment import Vacuum
from kokoh.checker import prepare

DRAINS = "drains = {pattern: square, spacing: 1.2, depth: 3.7, diameter: 0.05, from: 6, to: 22}"
VACUUM = f"{DRAINS}; vacuum = {{pressure: 55, start: 20, end: 3000}}"
FILL, FIRST_STAGE = ([3, 9, 19, 28], [0, 54, 54, 0]), ([3, 5.4, 24.4, 28], [0, 21.6, 21.6, 0])


def stress(load, x, depth):
    at = np.linspace(3, 28, 2501)
    return float(np.sum(2 * np.interp(at, *load) * depth**3 / np.pi / ((at - x) ** 2 + depth**2) ** 2) * 0.01)


def degree(days, thickness):
    """Drained both ways, with c_v = 4 m² a year."""
    m = np.pi * (np.arange(200) + 0.5)
    return 1 - np.sum(2 / m**2 * np.exp(-(m**2) * 4 * days / 365.25 / (thickness / 2) ** 2))


def gains(day, points, *changes, overrides=None):
    design = road(STAGES, "layer 1.cv = 4; project.construction_period = 9000", *changes)
    slope = bare_slope(prepare(design).case(0).evaluation(overrides).calc, None, day)
    return [strength_at(slope, x, 10.5 - depth)[0] - 30 for x, depth in points]


def test_each_stage_adds_its_own_stress_by_its_own_degree_of_consolidation():
    points = [(7, 2.2), (23, 4.1), (-3, 5.5), (35, 5.5)]
    first, whole = (np.array([stress(load, *point) for point in points]) for load in (FIRST_STAGE, FILL))
    assert gains(40, points) == approx(0.22 * first * degree(35, 6), rel=0.01)
    assert gains(130, points) == approx(0.22 * (first * degree(125, 6) + (whole - first) * degree(90, 6)), rel=0.01)


def test_a_dipping_layer_consolidates_sooner_where_it_is_thin():
    points = [(x, 2.9) for x in (-1, 8, 13, 21, 24, 33)]
    found = gains(125, points, clay_base([[-20, 7.5], [55, 0]]), "embankment.stages = [{start: 5, end: 5, height: 3}]")
    assert found == approx([0.22 * stress(FILL, x, z) * degree(120, 5 + x / 10) for x, z in points], rel=0.02)


def test_the_base_bears_on_the_mean_of_what_has_been_gained_under_it():
    gained = np.mean([stress(FILL, x, z) for x in np.arange(3.5, 28) for z in np.arange(0.5, 6)])
    design = road(STAGES, "layer 1.cv = 4; project.construction_period = 9000")
    assert figures(design, "bearing_strength") == approx([30 + 0.22 * gained], rel=0.002)


def test_a_very_wide_fill_has_twelve_verticals():
    design = road(clay_base([[0, 5], [9, 4]]), "embankment.outline[3] = [150, 10.5]")
    assert [len(xs) for _, xs in designs.calculation_of(design)[_stretches]] == [2, 12, 2]


def test_nothing_is_gained_before_the_first_stage():
    assert gaining_regions(designs.calculation_of(road(STAGES)), 3) == []


@pytest.mark.parametrize(
    ("change", "verticals"),
    [
        (f"replacement = {{depth: 1, from: 3.6, to: 27.2, {SAND}}}", [-5, 3.3, 15.4, 27.6, 36]),
        (clay_base([[0, 5], [9, 4]]), [-9, -1, 6.125, 12.375, 18.625, 24.875, 32, 40]),
        (
            "drains = {pattern: square, spacing: 1, depth: 3, diameter: 0.05, from: -17, to: 48}",
            [-17.25, -7, 15.5, 38, 48.25],
        ),
    ],
)
def test_consolidation_is_solved_between_each_two_edges_and_at_most_8_m_apart_on_dipping_layers(change, verticals):
    assert [x for _, xs in designs.calculation_of(road(change))[_stretches] for x in xs] == approx(verticals)


def test_nothing_is_gained_below_the_stress_that_the_clay_has_carried():
    before = 16 * 3.3 - 9.81 * 1.9
    assert gains(8000, [(12, 3.3), (1, 3.3)], "layer 1.ocr = 1.6") == approx(
        [0.22 * (stress(FILL, 12, 3.3) - 0.6 * before), 0], rel=0.005
    )


def test_the_cautious_scenario_takes_that_stress_from_the_strength():
    changes = "layer 1.undrained_strength = 9; layer 1.strength_gradient = 2; layer 1.strength_gain_ratio = 0.3"
    (found,) = gains(8000, [(12, 3.3)], changes, overrides={"gain_above_strength.1": True})
    assert found + 30 == approx(0.3 * (16 * 3.3 - 9.81 * 1.9 + stress(FILL, 12, 3.3)), rel=0.005)


def test_the_extra_weight_in_a_pit_acts_from_its_floor():
    pit = stress(([3, 5, 26, 28], [0, 6, 6, 0]), 12, 1.3)
    found = gains(8000, [(12, 3.3)], f"replacement = {{depth: 2, {SAND}}}")
    assert found == approx([0.22 * (stress(FILL, 12, 3.3) + pit)], rel=0.005)


def test_a_vacuum_strengthens_only_the_clay_between_its_drains_and_only_while_it_is_held():
    points = [(6.6, 3.3), (21.4, 0.8), (12, 4.2), (5.4, 3.3), (22.6, 3.3)]
    fill = 0.22 * np.array([stress(FILL, *point) for point in points])
    assert gains(2900, points, VACUUM) == approx(fill + 0.22 * 55 * np.array([1, 1, 0, 0, 0]), rel=0.005)
    assert gains(8000, points, VACUUM) == approx(fill, rel=0.005)


def test_a_vacuum_stops_on_opening_day_and_costs_its_pressure_for_as_long_as_it_is_asked_for():
    calc = designs.calculation_of(road(VACUUM, "project.construction_period = 200"))
    (suction,) = Vacuum().suction(calc)
    assert (suction.end, Vacuum().quantity(calc), Vacuum().efforts(calc)) == (200, 16, [55 * 2980])


ON_TOP = "layer 3 = {soil: clay, thickness: 9, unit_weight: 16, undrained_strength: 30}; layer 2.thickness"


@pytest.mark.parametrize(
    ("change", "leaks"),
    [
        ("drains.depth = 5.4", False),
        ("drains.depth = 5.6", True),
        (f"layer 1.thickness = 0.8; {ON_TOP} = 0.2", True),
        (clay_base([[23, 4.5], [26, 9]]), False),
        (clay_base([[19, 4.5], [22, 9]]), True),
        (f"{ON_TOP} = 1.4; no layer 1", False),
        (f"{ON_TOP} = 1.6; no layer 1", True),
        ("no layer 2; drains.depth = 5.4; ground.base = drained", False),
        ("no layer 2; drains.depth = 5.6; ground.base = drained", True),
        ("no layer 2; drains.depth = 5.6; ground.base = undrained", False),
        ("no layer 2; drains.depth = 5.6", True),
    ],
)
def test_a_vacuum_leaks_into_sand_and_through_a_base_that_is_not_declared_tight(change, leaks):
    assert figures(road(VACUUM, change), "vacuum_leaks") == [leaks]
