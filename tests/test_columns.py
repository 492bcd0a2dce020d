"""Variations on the annex, each worked by hand."""

from math import acos, exp, pi, radians, sin, sqrt, tan

import designs
import pytest
from pytest import approx  # noqa: PT013

Q = 19.6 * 5.2 + 10
S_DM = 0.5 * 0.8 * 1.1406 * 862
FILL_THRUST = 0.357 * (19.6 * 5.2**2 / 2 + 10 * 5.2)


def values(*changes):
    return designs.values(designs.annex("project.scope = [columns]", *changes))


@pytest.mark.parametrize(
    ("centre", "cell", "widest"),
    [
        ("{pattern: square, spacing: 2}", 4, 2),
        ("{pattern: square, spacing: [1.5, 2]}", 3, 2),
        ("{pattern: triangular, spacing: 2}", 4 * sqrt(3) / 2, 2),
        ("{pattern: triangular, spacing: [2, 1.8], angle: 45}", 3.6 / sqrt(2), 2),
        ("{pattern: triangular, area_ratio: 0.2}", 0.63617 / 0.2, sqrt(0.63617 / 0.2 / 0.86603)),
    ],
)
def test_a_grid_gives_its_area_ratio_and_clear_spacing(centre, cell, widest):
    found = values(f"columns.centre = {centre}")
    assert (found["a_centre"], found["centre_clear_spacing"]) == approx(
        (pi * 0.9**2 / 4 / cell, widest - 0.9), rel=1e-4
    )


def test_a_wall_is_its_columns_less_their_overlaps():
    lens = 2 * 0.45**2 * acos(0.7) - 0.315 * sqrt(0.81 - 0.63**2)
    found = values("no columns.walls.area_ratio", "columns.walls.spacing = 3")
    assert found["a_wall"] == approx((pi * 0.45**2 - lens) / (0.63 * 3))
    assert found["chord"] == approx(3 * found["chord_ratio"]) == approx(sqrt(0.81 - 0.63**2))


def test_dry_mixing_halves_the_modulus():
    assert values("columns.mixing = dry")["e_dm"] == 150 * 862


TABLE_9 = {
    (0.4, 0.7): (0.93, 0.89, 0.85, 0.82, 0.79),
    (0.4, 0.8): (1.05, 1.01, 0.97, 0.93, 0.90),
    (0.4, 0.9): (1.25, 1.19, 1.14, 1.10, 1.06),
    (0.5, 0.7): (0.88, 0.82, 0.76, 0.72, 0.68),
    (0.5, 0.8): (1.02, 0.95, 0.89, 0.83, 0.79),
    (0.5, 0.9): (1.26, 1.17, 1.09, 1.03, 0.97),
    (0.6, 0.7): (0.83, 0.75, 0.69, 0.63, 0.58),
    (0.6, 0.8): (0.99, 0.90, 0.82, 0.75, 0.69),
    (0.6, 0.9): (1.27, 1.15, 1.05, 0.96, 0.89),
}


@pytest.mark.parametrize(("cell", "column"), TABLE_9.items())
def test_table_9_is_as_printed(cell, column):
    design = designs.annex(
        "project.scope = [columns]", f"columns.strength_cov = {cell[0]}", f"columns.exceedance_probability = {cell[1]}"
    )
    assert designs.checked(design).sections[0].values["f_v"].table.rows == tuple(
        zip((1.2, 1.3, 1.4, 1.5, 1.6), column, strict=True)
    )


def test_table_9_is_interpolated_and_extended():
    assert values("columns.strength_cov = 0.45", "columns.exceedance_probability = 0.75")["f_v"] == approx(
        (0.89 + 1.01 + 0.82 + 0.95) / 4
    )
    assert values("project.repair_cost = comparable")["f_v_slope"] == approx(0.83)
    assert values("project.uncertainty = high")["f_v_slope"] == approx(0.79 - (1.02 - 0.79))


def test_organic_soil_takes_the_printed_factor_only_where_all_of_it_is_organic():
    found = values("layer 1.soil = organic")
    assert (found["s_dm"], found["s_dm_cautious"]) == approx((S_DM / 0.8, 0.4 * 862), rel=1e-4)
    assert values("layer 1.soil = organic", "columns.depth = 8")["s_dm"] == approx(S_DM, rel=1e-4)


def test_floating_columns_use_total_stress_and_spread_their_load():
    found = values("columns.depth = 6", "columns.walls.width = 9")
    assert found["q_bearing"] == approx(16.8 / 1.3 * 7.5 * (1 + 0.081 / found["x_n"]) + 14.1 * 6)
    assert found["q_toe"] == approx(found["w"] / 9 * (3 / 0.25 - 6 * found["x_n"] / (9 * 0.25) + 1))
    assert found["sigma_h"] == approx(0.5 * (14.1 * 6 - 9.81 * 5.1) + 9.81 * 5.1)
    assert found["w"] == approx(14.1 * 6 * 9 + 19.6 * 5.2 * (7.8 / 2 + 1.2))
    assert found["settlement_below"] == approx(Q * 31.8 * 0.04909 / 1198, rel=0.003)  # ln(33.4/31.8)


def test_strength_that_grows_with_depth_enters_each_force():
    found = values("columns.depth = 6", "layer 1.strength_gradient = 2")
    mean = 16.8 + 2 * 3
    assert found["v_p"] == approx(6 * mean / 1.3)
    assert found["p_p"] == approx(14.1 * 18 + 2 * 6 * mean / 1.3)
    assert found["p_a"] == approx(FILL_THRUST + 14.1 * 18 + 6 * (Q - 2 * (0.2 * 71.8 + 0.8 * mean) / 1.3), rel=1e-3)
    assert found["c_m_tip"] == approx((16.8 + 12) / 1.3)


def test_soil_stronger_than_a_lone_column_keeps_its_own_strength():
    assert values("layer 1.undrained_strength = 90")["s_centre.1"] == 90


def test_no_pressure_is_less_than_the_water_s():
    assert values("layer 1.undrained_strength = 200")["p_a"] == approx(FILL_THRUST + 9.81 * 6.7**2 / 2, rel=1e-3)


def test_a_cohesive_fill_does_not_pull():
    base = 0.357 * Q - 2 * 13 / 1.3 * sqrt(0.357)
    lost = FILL_THRUST - base**2 / (2 * 0.357 * 19.6)
    assert values()["p_a"] - values("embankment.fill.cohesion = 13")["p_a"] == approx(lost, rel=3e-3)


def test_a_drained_layer_takes_rankine_on_effective_stress_plus_water():
    found = values(
        "layer 1 = {soil: sand, thickness: 7.6, unit_weight: 19, friction_angle: 35}", "ground.water_table = 0"
    )
    buoyant, water = (19 - 9.81) * 7.6**2 / 2, 9.81 * 7.6**2 / 2
    assert found["p_p"] == approx(buoyant / 0.357 + water, rel=2e-3)
    assert found["p_a"] == approx(FILL_THRUST + 0.357 * (Q * 7.6 + buoyant) + water, rel=2e-3)
    assert (found["v_p"], found["m_comp.1"]) == (0, approx(0.2 * 258600))


def test_standing_water_weighs_on_the_slope_and_pushes_on_both_sides():
    dry, flooded = values("ground.water_table = 0"), values("ground.water_table = -1")
    assert flooded["w"] - dry["w"] == approx(9.81 * 1.5 / 2)
    assert flooded["w"] * flooded["x_w"] - dry["w"] * dry["x_w"] == approx(9.81 * 1.5 / 2 * 0.5)
    assert flooded["p_p"] - dry["p_p"] == approx(9.81 / 2 + 9.81 * 7.6)
    assert flooded["p_a"] - dry["p_a"] == approx((1 - 0.357) * 9.81 / 2, rel=2e-3)
    assert (flooded["sigma_v_eff"], flooded["sigma_difference"]) == approx((dry["sigma_v_eff"], Q - 9.81))


def test_a_berm_is_weighed_as_it_stands_over_the_walls():
    assert values("embankment.berm = {height: 2, width: 3}")["w_fill"] == approx(
        19.6 * (3 * 2 / 2 + 3 * 2 + 1.8 * (2 + 3.2) / 2)
    )


def test_a_resultant_behind_the_middle_gives_a_uniform_pressure():
    found = values("columns.walls.width = 14")
    assert (found["q_toe"], found["tau_v"]) == approx((found["n_eff"] / 14, 16.8 / 1.3))


def test_a_resultant_near_the_toe_takes_the_first_branch_of_eq_33():
    found = values("columns.walls.width = 7")
    assert found["x_n"] < 7 / 3
    assert found["tau_v"] == approx(16.8 / 1.3 + found["w"] / 7.6 * (1 - 1.5 * found["x_n"] / 7) ** 2)


def test_bearing_on_dry_cohesive_sand_has_all_three_terms():
    tangent = tan(radians(37)) / 1.3
    sine = tangent / sqrt(1 + tangent**2)
    n_q = exp(pi * tangent) * (1 + sine) / (1 - sine)
    expected = 10 * (n_q - 1) / tangent + 20.4 * 0.81 * (n_q + 1) * tangent + 14.1 * 7.6 * n_q
    assert values("layer 2.cohesion = 13", "ground.water_table = 9")["q_bearing"] == approx(expected)
    assert values("layer 2.cohesion = 13", "ground.water_table = 8")["gamma_below"] == approx(20.4 - 9.81)


def test_at_rest_pressure_uses_the_friction_of_an_undrained_layer_that_gives_one():
    assert values("columns.depth = 6", "layer 1.friction_angle = 35")["k_0"] == approx(
        1 - sin(radians(28.31)), rel=1e-3
    )


def test_extrusion_finds_the_soft_part_under_a_crust():
    layers = """[{soil: clay, thickness: 2, unit_weight: 16, undrained_strength: 80},
                 {soil: clay, thickness: 5.6, unit_weight: 14, undrained_strength: 12},
                 {soil: sand, thickness: 9, unit_weight: 20, friction_angle: 37}]"""
    assert values(f"ground.layers = {layers}")["wall_clear_max"] == approx(1 / ((1.3 * Q / 24 - 2) / 7.8 - 1 / 5.6))


def test_the_equivalent_plate():
    found = values(
        "columns.diameter = 0.6", "columns.centre = {pattern: square, spacing: 2.5}", "columns.strength = 166.6667"
    )
    assert (found["plate_ea"], found["plate_ei"], found["plate_w"]) == approx(
        (5655, 127.2, 14.1 * 0.28274 / 2.5), rel=1e-3
    )


def test_standing_water_adds_to_the_total_stress_at_the_tips():
    assert values("ground.water_table = -2")["sigma_v"] == approx(14.1 * 7.6 + 2 * 9.81)


def test_rock_with_only_a_cohesion_bears_as_prandtl_gives():
    assert values("layer 2 = {soil: rock, thickness: 9, unit_weight: 22, cohesion: 260}")["q_bearing"] == approx(
        260 / 1.3 * 5.1416 + 14.1 * 7.6 - 9.81 * 6.7, rel=1e-3
    )


def test_only_a_weaker_undrained_layer_under_the_tips_is_tried():
    def is_tried(below):
        layer = f"layer 2 = {{thickness: 9, unit_weight: 18, {below}}}"
        return "q_bearing_weak" in values("columns.depth = 6; columns.walls.width = 9", layer)

    soils = (
        "soil: clay, undrained_strength: 12",
        "soil: clay, undrained_strength: 40",
        "soil: sand, friction_angle: 30",
    )
    assert [is_tried(soil) for soil in soils] == [True, False, False]
