"""How a section becomes slope models: earthquake, berms, cracks, stages and the designer's surface."""

from math import exp, log

import designs
import numpy as np
import pytest
from pytest import approx  # noqa: PT013

from kokoh.calc.scenarios import entry_of
from kokoh.calc.stability.gain import gain_span, gaining_regions
from kokoh.calc.stability.seismic_action import kh
from kokoh.calc.stability.static import deep_stability

LOWEST_KNOWN = [
    (-12.3, 0),
    (-8.3, -3.0),
    (-4.5, -5.33),
    (0, -7.605),
    (1.5, -7.8),
    (3.3, -7.78),
    (6.4, -7.43),
    (7.8, -7.14),
    (11.9, -4.82),
    (15.2, -2.67),
    (18.85, 0),
    (22.52, 5.2),
]


def gains(design, day, *points):
    """Read off the grid that the search is given."""
    calc = designs.calculation_of(design)
    regions, found = gaining_regions(calc, day), []
    for x, y in points:
        found.append(0.0)
        for region in (region for region in regions if region.bottom(x) < y < region.top(x)):
            across = np.linspace(*calc[gain_span], len(region.gained))
            column = [np.interp(x, across, row) for row in region.gained.T]
            found[-1] = np.interp(-y, -np.linspace(region.top(x), region.bottom(x), len(column)), column)
    return found


def factor(design, rule="sni.slope_stability"):
    return designs.check_of(design, rule).provided


def spencers(design):
    return entry_of(designs.calculation_of(design), "fs_slope.spencer").outcome


def test_the_annex_s_lowest_known_surface_has_the_factor_that_other_programs_give_it():
    found = designs.values(
        designs.annex(f"slip_surface = {{points: {[list(point) for point in reversed(LOWEST_KNOWN)]}}}")
    )
    assert found["fs_given"] == approx(1.495, abs=0.003)
    assert found["fs_slope.spencer"] <= found["fs_given"]
    assert (found["fs_circular"], found["fs_bishop"]) == approx((1.540, 1.540), abs=0.008)


def test_the_report_says_how_much_lower_our_surface_is():
    found = designs.values(designs.slope("slip_surface = {centre: [4, 9], radius: 12}"))
    assert found["fs_given_excess"] == approx(100 * (1 - found["fs_slope"] / found["fs_given"]))
    assert found["fs_given_excess"] > 2


AMPLIFICATION = {
    "SA": (0.8, 0.8, 0.8, 0.8, 0.8),
    "SB": (1.0, 1.0, 1.0, 1.0, 1.0),
    "SC": (1.2, 1.2, 1.1, 1.0, 1.0),
    "SD": (1.6, 1.4, 1.2, 1.1, 1.0),
    "SE": (2.5, 1.7, 1.2, 0.9, 0.9),
}


@pytest.mark.parametrize(("name", "row"), AMPLIFICATION.items())
def test_the_seismic_coefficient(name, row):
    cases = [
        *zip((0.1, 0.2, 0.3, 0.4, 0.5), row, strict=True),
        (0.05, row[0]),
        (0.15, (row[0] + row[1]) / 2),
        (0.7, row[4]),
    ]
    for pga, amplification in cases:
        calc = designs.calculation_of(designs.slope(f"seismic = {{pga: {pga}, site_class: {name}}}"))
        assert calc[kh].value == approx(0.5 * amplification * pga)


def test_at_the_critical_coefficient_the_factor_is_1():
    critical = designs.values(designs.slope("project.scope = [seismic]", "seismic = {kh: 0.05}"))["kh_critical"]
    assert factor(
        designs.slope("project.scope = [seismic]", f"seismic = {{kh: {critical}}}"), "sni.seismic_stability"
    ) == approx(1, abs=0.01)


def test_level_ground_that_slides_is_tried_in_closed_form():
    found = designs.values(
        designs.slope(
            "project.scope = [seismic]", "seismic = {kh: 0.6}", "embankment.height = 0.6", "embankment.surcharge = 0"
        )
    )
    assert found["fs_level_ground"] == approx(30 / (0.6 * 16 * 6))


def test_a_berm_helps_and_carries_the_off_road_load_where_that_is_worse():
    assert factor(designs.slope("embankment.berm = {height: 1.5, width: 8}")) > 1.1 * factor(designs.slope())
    face = designs.checked(designs.slope("embankment.berm = {height: 3.5, width: 8}")).sections[0].values
    assert "off_road_load" in face["fs_face"].inputs
    assert face["off_road_load"].value == 10


def test_a_crack_ends_the_surface_below_the_crest():
    section = designs.checked(designs.slope("embankment.tension_crack = 1.2")).sections[0]
    assert section.surfaces["fs_slope.spencer"][-1][1] == approx(4 - 1.2)
    assert section.values["fs_slope_uncracked"].value == factor(designs.slope())


def test_a_pass_that_only_a_crack_buys_is_for_review():
    check = designs.check_of(
        designs.slope("embankment.fill.cohesion = 0", "embankment.tension_crack = 4"), "sni.face_stability"
    )
    assert (check.status, check.utilisation < 0.99) == ("review", True)


def test_with_no_solution_the_check_is_incomplete_and_says_why():
    check = designs.check_of(designs.slope("no layer 2", "layer 1.thickness = 0.3"), "sni.slope_stability")
    assert (check.status, check.provided) == ("incomplete", None)
    assert "0.5 m" in check.message.en


def test_strength_is_gained_only_beyond_the_preconsolidation_pressure():
    n = 1.128 * 2 / 0.05
    degree = 1 - exp(-8 * 4 / (2.256**2 * (log(n) - 0.748))) * (1 - 0.0113)
    design = designs.wide_fill("layer 1.undrained_strength = 15", "layer 1.preconsolidation_pressure = 20")
    found = gains(design, 365.25, (154, -5), (154, -1), (154, 1), (-100, -5))
    assert found == approx([0.22 * 36 * degree, 0.22 * (6.19 + 36 * degree - 20), 0, 0], rel=0.005, abs=1e-3)
    given_ratio = designs.wide_fill("layer 1.undrained_strength = 15", "layer 1.strength_gain_ratio = 0.1")
    assert gains(given_ratio, 365.25, (154, -5)) == approx([0.1 * 36 * degree], rel=0.005)


def test_clay_beside_the_drains_does_not_gain_at_their_rate():
    design = designs.wide_fill("layer 1.undrained_strength = 15", "drains.to = 150")
    drained, beside = gains(design, 365.25, (100, -5), (200, -5))
    # With T_v = 0.0001, no water has left the middle of the layer except by the drains.
    assert beside == approx(0, abs=1e-3)
    assert drained == approx(0.22 * 36 * (1 - exp(-8 * 4 / (2.256**2 * (log(1.128 * 2 / 0.05) - 0.748)))), rel=0.005)


def test_a_stage_has_the_strength_of_its_first_day_and_no_traffic():
    found = designs.values(designs.preload("project.scope = [stability]"))

    def in_one_go(height):
        # The same toes: the crest is wider by what the slopes have not yet taken.
        changes = f"embankment.height = {height}; embankment.crest_width = {22 + 4 * (3.2 - height)}"
        return designs.preload(
            "project.scope = [stability]", "no embankment.stages", "embankment.surcharge = 0", changes
        )

    assert found["fs_stage.1"] >= 0.99 * factor(in_one_go(2.0))
    assert found["fs_stage.3"] > 1.1 * factor(in_one_go(4.2))
    assert found["fs_stage"] == min(found[f"fs_stage.{n}"] for n in (1, 2, 3, 4))
    # The height is an estimate, which takes the judged factor to keep the finished road's ratio to Spencer's.
    ratio = found["fs_slope"] / found["fs_slope.spencer"]
    assert ratio * spencers(in_one_go(found["height_one_go"])) == approx(1.25, rel=0.01)


def test_gained_strength_does_not_depend_on_the_slicing():
    surface = designs.calculation_of(designs.preload())[deep_stability].critical.surface
    finer = surface.slide.solved(surface.xs, surface.ys, surface.variable_loads_from, at_least=500)
    assert finer.factor == approx(surface.factor, rel=0.003)


def test_the_sunk_fill_stands_on_the_crest():
    found = designs.values(designs.slope("layer 1.constrained_modulus = 400"))
    assert found["sunk_load"] == approx(18 * 1 + (18 - 9.81) * (found["placed_height"] - 4 - 1))
    assert found["fs_slope_placed.spencer"] == approx(
        spencers(designs.slope(f"embankment.surcharge = {12 + found['sunk_load']}")), rel=0.005
    )


def test_a_drawn_surface_is_trimmed_to_the_ground_and_to_the_crack():
    design = designs.slope(
        "embankment.tension_crack = 1; slip_surface = {points: [[-6, 1], [-2, -3], [6, -3], [15, 6]]}"
    )
    points = designs.checked(design).sections[0].surfaces["fs_given"]
    assert [*points[0], *points[-1]] == approx([-5, 0, 12, 3], abs=1e-3)


@pytest.mark.parametrize("points", ["[[-4, -1], [2, -3], [12, 4]]", "[[-20, 0], [2, -18], [26, 4]]"])
def test_a_drawn_surface_that_ends_underground_or_leaves_the_layers_has_no_factor(points):
    assert "fs_given" not in designs.values(designs.slope(f"slip_surface = {{points: {points}}}"))


def test_the_placed_fill_repeats_table_8_and_the_highest_stage():
    found = designs.values(designs.preload("project.scope = [stability, settlement]"))
    highest = max((key for key in found if key.startswith("stage_height.")), key=found.get).partition(".")[2]
    assert found["fs_stage_placed"] < found[f"fs_stage.{highest}"]
    assert found["settlement_total_placed"] > found["settlement_total"]


def test_a_little_more_fill_never_gives_a_higher_factor():
    found = designs.values(designs.columns("project.scope = [stability, seismic]"))
    assert [key for key in ("fs_slope", "fs_seismic") if found[f"{key}_placed"] >= found[key]] == []


def test_fill_that_has_sunk_does_not_load_the_face():
    """It lies under the ground's level, so the face is as safe as that of a fill of the same height."""
    common = "project.scope = [stability]", "embankment.fill.cohesion = 4"
    sinking = designs.drained_clay(*common, "embankment.stages = [{start: 0, end: 200, thickness: 3.3}]")
    level = designs.drained_clay(*common, "embankment.stages = [{start: 0, end: 200, height: 2.5}]")
    sunk, standing = (designs.checked(design).sections[0].values for design in (sinking, level))
    assert sunk["fs_slope"].value < standing["fs_slope"].value
    assert sunk["fs_face"].value == approx(standing["fs_face"].value, rel=0.01)
