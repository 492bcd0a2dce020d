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


def degree(days, depth, thickness=6):
    """Return the degree at one depth of clay that drains both ways, with c_v = 4 m² a year."""
    m = np.pi * (np.arange(200) + 0.5)
    decay = np.exp(-(m**2) * 4 * days / 365.25 / (thickness / 2) ** 2)
    return 1 - np.sum(2 / m * np.sin(m * depth / (thickness / 2)) * decay)


def gains(day, points, *changes, overrides=None):
    design = road(STAGES, "layer 1.cv = 4; project.construction_period = 9000", *changes)
    slope = bare_slope(prepare(design).case(0).evaluation(overrides).calc, None, day)
    return [strength_at(slope, x, 10.5 - depth)[0] - 30 for x, depth in points]


def test_each_stage_adds_its_own_stress_by_the_degree_at_that_depth():
    """Under the middle of the fill the stress hardly changes with depth, as Terzaghi's isochrones need."""
    wide = "embankment.outline = [[-100, 10.5], [-94, 13.5], [119, 13.5], [128, 10.5]]"
    depths = [0.75, 1.5, 3, 5.25]
    by_hand = [0.22 * (21.6 * degree(125, depth) + 32.4 * degree(90, depth)) for depth in depths]
    sudden = "embankment.stages = [{start: 5, end: 5, height: 1.2}, {start: 40, end: 40, height: 3}]"
    assert gains(130, [(12, depth) for depth in depths], wide, sudden) == approx(by_hand, abs=0.05)


def test_a_dipping_layer_consolidates_sooner_where_it_is_thin():
    points = [(x, 2.9) for x in (12, 14, 16)]
    found = gains(400, points, clay_base([[-20, 7.5], [55, 0]]), "embankment.stages = [{start: 5, end: 5, height: 3}]")
    assert found == approx([0.22 * stress(FILL, x, z) * degree(395, z, 5 + x / 10) for x, z in points], rel=0.03)


def test_a_layer_with_no_cv_gains_nothing_and_holds_up_no_factor():
    design = road(STAGES, "project.construction_period = 9000; layer 1.cv = 4; no layer 1.cv")
    assert gaining_regions(designs.calculation_of(design), 8000) == []
    assert figures(design, "bearing_strength") == approx([30])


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
        (
            f"replacement = {{depth: 1, from: 3.6, to: 27.2, {SAND}}}",
            [-9, -1, 3.3, 7.5333, 15.4, 23.2667, 27.6, 32, 40],
        ),
        (clay_base([[0, 5], [9, 4]]), [-9, -1, 6.125, 12.375, 18.625, 24.875, 32, 40]),
        (
            "drains = {pattern: square, spacing: 1, depth: 3, diameter: 0.05, from: -17, to: 48}",
            [-17.25, -13.6667, -7, -0.3333, 6.125, 12.375, 18.625, 24.875, 31.3333, 38, 44.6667, 48.25],
        ),
    ],
)
def test_consolidation_is_solved_between_each_two_edges_and_at_most_8_m_apart(change, verticals):
    assert [x for _, xs in designs.calculation_of(road(change))[_stretches] for x in xs] == approx(verticals, abs=1e-3)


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


def test_a_vacuum_strengthens_the_clay_between_its_drains_and_most_of_that_stays():
    """Beside the drains there is only the fill. The clay ends well below the tips, on a base that is tight."""
    points, sealed = (
        [(12, 0.8), (16, 2.5), (4.5, 3.3), (23.5, 3.3)],
        "no layer 2; ground.base = undrained; layer 1.cv = 40",
    )
    fill, suction = np.array([stress(FILL, *point) for point in points]), 55 * np.array([1, 1, 0, 0])
    at_rest = np.array([16 * depth - 9.81 * max(depth - 1.4, 0) for _, depth in points])
    held = 0.22 * (fill + suction)
    kept = (30 + held) * ((at_rest + fill) / (at_rest + fill + suction)) ** 0.2 - 30
    assert gains(2900, points, VACUUM, sealed) == approx(held, rel=0.01)
    assert gains(8000, points, VACUUM, sealed) == approx(kept, rel=0.02)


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
