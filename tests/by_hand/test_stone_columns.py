"""Stone columns against published examples and hand calculations."""

from math import pi, radians, sqrt, tan

import designs
import numpy as np
import pytest

from kokoh import InputError
from kokoh.calc.mechanics.earth_pressure import active_coefficient
from kokoh.calc.mechanics.granular_columns import priebe_factor
from kokoh.calc.scenarios import figure_of
from kokoh.calc.section.regions import strengths
from kokoh.calc.stability.slopes import bare_slope
from kokoh.checker import prepare
from kokoh.review.alternatives import ALTERNATIVES
from kokoh.review.comparing import sized

AREA_RATIO = pi / (2 * sqrt(3)) * (0.8 / 1.8) ** 2
SMEARED = "smear_ratio: 1.25, permeability_ratio: 5.98, permeability: 3.69e-7"


def figures(design, *ids):
    calc = designs.calculation_of(design)
    return [figure_of(calc, value_id) for value_id in ids]


def course_example(extra):
    """It is from the course CIVL7215: 32.4 kPa on 5 m of clay, for 30 days."""
    stone = "pattern: square, spacing: 2.4, diameter: 0.8, depth: 5, friction_angle: 40, stress_ratio: 5"
    return designs.wide_fill(
        "no drains; no embankment.stages; embankment.height = 1.8; project.construction_period = 30",
        "layer 1.thickness = 5; layer 1.constrained_modulus = 1481; layer 1.cv = 5.526; layer 1.ch = 16.53",
        f"stone_columns = {{{stone}, {extra}}}",
    )


def test_the_settlement_of_the_course_example():
    ids = "settlement_untreated", "settlement_primary", "stone_drain_factor.1", "settlement_at_opening"
    untreated, treated, factor, at_30_days = figures(course_example(SMEARED), *ids)
    assert [untreated, treated, factor] == pytest.approx([0.109, 0.081, 2.764], rel=0.005)
    assert at_30_days == pytest.approx(0.0511, rel=0.03)


def test_ideal_columns_of_the_course_example_consolidate_it_almost_fully():
    treated, at_30_days = figures(course_example("unit_weight: 20"), "settlement_primary", "settlement_at_opening")
    assert at_30_days / treated == pytest.approx(0.978, abs=0.01)


def test_priebe_gives_the_factor_of_fhwa_gec_13():
    assert priebe_factor(1 / 3.6, active_coefficient(38.7)) == pytest.approx(2.7, abs=0.01)


def test_priebe_limits_a_high_stress_ratio_in_weak_stone():
    design = designs.clay_on_stone("stone_columns.friction_angle = 30; stone_columns.stress_ratio = 5")
    f = 2 / 3 * (1 - AREA_RATIO) / (1 / 3 + AREA_RATIO)
    assert figures(design, "stone_improvement") == pytest.approx([1 + AREA_RATIO * ((0.5 + f) / (f / 3) - 1)])


@pytest.mark.parametrize(("spacing", "printed"), [(1.5, 217.2), (1.2, 253.0)])
def test_the_bearing_of_the_course_example(spacing, printed):
    """On a base of 32 m, this thickness gives the soil alone the example's 153.7 kPa."""
    thickness = 0.5 * 32 / (153.7 / 20 - 4.14)
    design = designs.clay_on_stone(
        f"layer 1.thickness = {thickness}; layer 1.undrained_strength = 20; no layer 1.strength_gradient",
        f"stone_columns.spacing = {spacing}",
    )
    factor, load = figures(design, "fs_bearing", "base_load")
    assert factor * load / 32 == pytest.approx(printed, rel=0.002)


def strength_at(design, x, y, **state):
    slope = bare_slope(designs.calculation_of(design), None, **state)
    return [float(figure[0]) for figure in strengths(slope.regions, slope.gain_span, np.array([x]), np.array([y]))]


def test_the_ground_is_a_composite_by_area_in_the_short_term_and_in_the_long():
    design = designs.clay_on_stone("layer 1.friction_angle = 24; stone_columns.depth = 6")
    stone = AREA_RATIO * tan(radians(40))
    assert strength_at(design, 16.0, -4.0) == pytest.approx([(1 - AREA_RATIO) * (15 + 4.4), stone])
    assert strength_at(design, 16.0, -7.0) == pytest.approx([15 + 7.7, 0])
    assert strength_at(design, -1.0, -4.0) == pytest.approx([15 + 4.4, 0])
    drained = strength_at(design, 16.0, -4.0, is_drained=True)
    assert drained == pytest.approx([0, stone + (1 - AREA_RATIO) * tan(radians(24))])


def test_the_soil_gains_strength_only_from_its_own_share_of_the_load():
    design = designs.wide_fill(
        "no drains; layer 1.undrained_strength = 20",
        "stone_columns = {pattern: triangular, spacing: 1.8, diameter: 0.8, depth: 10, friction_angle: 40}",
    )
    cohesion, _ = strength_at(design, 154.0, -5.0, day=800)
    assert cohesion / (1 - AREA_RATIO) - 20 == pytest.approx(0.22 * 36 / (1 + 2 * AREA_RATIO), rel=0.02)


def test_the_soil_goes_on_creeping():
    (creep,) = figures(designs.clay_on_stone(), "settlement_creep")
    assert creep > 0.02 / 2.9 * 9


@pytest.mark.parametrize(
    ("change", "path"),
    [("stress_ratio = 6", "stress_ratio"), ("spacing = 0.7", "spacing"), ("smear_ratio = 3", "smear_ratio")],
)
def test_columns_that_cannot_be_are_refused(change, path):
    with pytest.raises(InputError) as caught:
        prepare(designs.clay_on_stone(f"stone_columns.{change}"))
    assert f"sections[0].stone_columns.{path}" in [problem.path for problem in caught.value.problems]


def test_a_comparison_sizes_them_and_counts_their_stone():
    design = designs.soft_clay("project.scope = [settlement]; embankment.height = 2")
    alternative = next(alternative for alternative in ALTERNATIVES if alternative.key == "stone-columns")
    sizing = sized(prepare(design).case(0), alternative)
    spacing = sizing.data["sections"][0]["stone_columns"]["spacing"]
    volume = pi / (2 * sqrt(3)) * (0.8 / spacing) ** 2 * 9.3 * 30
    assert sizing.quantities["stone_columns"].amount == pytest.approx(volume, abs=0.01)
