"""The ground in front of a wall, and the ground that is not given below it."""

import designs
import pytest
from column_designs import Q, layer, reader, road
from pytest import approx  # noqa: PT013

from kokoh.calc.axes import SIDE
from kokoh.calc.treatments.columns import wall

F = 1.3


def status(design, rule):
    return designs.check_of(design, rule, cautious=False).status


def pocket(strength, edge):
    """Clay of that strength takes the place of 21 kPa clay, down to the tips, to the left of `edge`."""
    soils = [
        layer("clay", None, 16, undrained_strength=strength, base=[[edge - 0.5, 3.3], [edge, 12.3]]),
        layer("clay", None, 16, undrained_strength=21, base=3.3),
        layer("sand", None, 20, friction_angle=37, base=-10),
    ]
    return road(
        layers=[{key: figure for key, figure in soil.items() if figure is not None} for soil in soils], depth=9, width=9
    )


@pytest.mark.parametrize(
    ("thickness", "strength", "change", "expected"),
    [
        (0.1, 45, "", "review"),
        (7.7, 45, "", "review"),
        (7.8, 45, "", "pass"),
        (0.1, 50, "", "pass"),
        (0.1, 45, "ground.base = undrained", "pass"),
    ],
)
def test_soft_soil_must_be_given_to_one_wall_s_width_below_the_tips(thickness, strength, change, expected):
    last = f"layer 2 = {{soil: clay, thickness: {thickness}, unit_weight: 16, undrained_strength: {strength}}}"
    design = designs.annex("project.scope = [columns]; embankment.height = 2.5", last, change)
    assert status(design, "bm.toe_bearing") == expected


def test_the_passive_side_and_extrusion_are_tried_with_the_clay_in_front():
    read = reader(pocket(6, 2))
    assert [read("p_p.left"), read("p_p_front.left")] == approx([16 * 81 / 2 + 2 * su / F * 9 for su in (21, 6)])
    assert [read("v_a_front.left"), read("v_p_front.left")] == approx([21 * 9 / F, 6 * 9 / F])
    assert read("wall_clear_max_front.left") == approx(1 / ((F * Q / (2 * 6) - 2) / 9 - 1 / 9))
    assert read("p_p_front.right") == read("p_p.right")


@pytest.mark.parametrize(("strength", "edge", "expected"), [(6, 2, "review"), (20, 2, "pass"), (6, -6.1, "pass")])
def test_weaker_ground_in_front_matters_only_if_it_is_near_and_the_check_turns_on_it(strength, edge, expected):
    """The walls are about 1.7 m apart. Eq. 35 allows 1.3 m in clay of 6 kPa, and sets no limit from 20.3 kPa."""
    assert status(pocket(strength, edge), "bm.extrusion") == expected


def test_a_vertical_in_front_is_followed_down_to_the_level_of_the_tips():
    """The ground rises 1 in 10 from the left toe, and the verticals are an eighth of the 8.9 m depth apart."""
    calc = designs.calculation_of(road("ground.surface = [[-10, 13.6], [3, 12.3], [40, 12.3]]"))
    assert [wall_ground.tips for wall_ground in calc.at(SIDE, "left")[wall.in_front]] == approx(
        [8.9 + 0.89 * n / 8 for n in range(9)]
    )


def test_the_annex_s_toe_needs_the_clay_in_front_of_it():
    """With 5 kPa for 16.8, M_p falls by 524 kN·m/m, which is 2·11.8/1.3 × 7.6²/2."""
    clay = "soil: clay, unit_weight: 14.1, constrained_modulus: 1198"
    layers = f"{{{clay}, undrained_strength: 5, base: [[-1, -7.6], [0, 0]]}}, "
    layers += f"{{{clay}, undrained_strength: 16.8, base: -7.6}}, "
    layers += "{soil: sand, unit_weight: 20.4, friction_angle: 37, base: -18}"
    design = designs.annex("project.scope = [columns]", f"ground.layers = [{layers}]")
    assert status(design, "bm.toe_crushing") == "review"


@pytest.mark.parametrize(("in_front", "below", "expected"), [(16.8, 80, "pass"), (15, 200, "pass"), (15, 80, "review")])
def test_weaker_ground_in_front_and_a_weaker_layer_below_are_tried_together(in_front, below, expected):
    """Eq. 28 allows about 7.5 × 80/1.3 + 110 = 570 kPa on the lower clay, which the toe only just keeps to."""
    clay = "soil: clay, unit_weight: 14.1, constrained_modulus: 1198, undrained_strength"
    layers = f"{{{clay}: {in_front}, base: [[-1, -7.6], [0, 0]]}}, {{{clay}: 16.8, base: -7.6}}, "
    layers += f"{{soil: sand, unit_weight: 20.4, friction_angle: 37, base: -9}}, {{{clay}: {below}, base: -20}}"
    design = designs.annex("project.scope = [columns]", f"ground.layers = [{layers}]")
    assert status(design, "bm.toe_bearing") == expected
