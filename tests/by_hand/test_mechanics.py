"""Each plain function of the mechanics agrees with a textbook's table or a hand calculation."""

from math import pi

import numpy as np
import pytest
from pytest import approx  # noqa: PT013

from kokoh.calc.mechanics import bearing, earth_pressure, elasticity, liquefaction, radial_flow
from kokoh.calc.mechanics.earth_pressure import Interval, State
from kokoh.calc.mechanics.liquefaction import Sounding
from kokoh.schemas.lines import Polyline

ATMOSPHERE = 101.325


@pytest.mark.parametrize(
    ("friction_angle", "n_q", "n_c", "n_gamma"),
    [(20, 6.40, 14.83, 5.39), (30, 18.40, 30.14, 22.40), (40, 64.20, 75.31, 109.41)],
)
def test_the_bearing_factors_are_those_of_vesic_s_table(friction_angle, n_q, n_c, n_gamma):
    assert bearing.overburden_factor(friction_angle) == approx(n_q, rel=0.001)
    assert bearing.cohesion_factor(n_q, friction_angle) == approx(n_c, rel=0.001)
    assert bearing.weight_factor(n_q, friction_angle) == approx(n_gamma, rel=0.001)


@pytest.mark.parametrize(("width", "n_c"), [(2, 5.14), (8, 5.14), (40, 4.14 + 5)])
def test_a_layer_bears_more_than_prandtl_s_value_once_it_is_thinner_than_half_the_width(width, n_c):
    assert bearing.thin_layer_factor(width, thickness=4) == approx(n_c)


@pytest.mark.parametrize(("friction_angle", "kh"), [(30, 0.0), (30, 0.2), (38, 0.35), (22, 0.3)])
def test_the_passive_coefficient_in_an_earthquake_is_that_of_the_weakest_wedge(friction_angle, kh):
    # A wedge of unit height that rises at α weighs 1/(2·tan α), and the earthquake pulls it away from the wall.
    alpha = np.radians(np.linspace(0.1, 89 - friction_angle, 5000))
    wedges = (np.tan(alpha + np.radians(friction_angle)) - kh) / np.tan(alpha)
    found = earth_pressure.seismic_passive_coefficient(friction_angle, np.degrees(np.arctan(kh)))
    assert found == pytest.approx(wedges.min(), rel=1e-4)


@pytest.mark.parametrize(("friction_angle", "active", "passive", "at_rest"), [(0, 1, 1, 1), (30, 1 / 3, 3, 0.5)])
def test_the_coefficients_of_rankine_and_jaky(friction_angle, active, passive, at_rest):
    assert earth_pressure.active_coefficient(friction_angle) == approx(active)
    assert earth_pressure.passive_coefficient(friction_angle) == approx(passive)
    assert earth_pressure.at_rest_coefficient(friction_angle) == approx(at_rest)


def test_the_factor_of_safety_divides_the_tangent_and_not_the_angle():
    assert earth_pressure.mobilised_friction_angle(60, safety_factor=3) == approx(30)


def pressure_rows(state, coefficient, cohesion=0, pore_pressure=0, base_depth=6):
    """Return the rows for the top 6 m of a soil that weighs 20 kN/m³."""
    interval = Interval(
        depths=(0, 6),
        vertical_stresses=(0, 120),
        pore_pressures=(0, pore_pressure),
        cohesions=(cohesion, cohesion),
        coefficient=coefficient,
    )
    return list(earth_pressure.pressures(interval, state, base_depth))


def test_dry_sand_pushes_with_a_triangle_at_a_third_of_its_height():
    (row,) = pressure_rows(State.ACTIVE, 1 / 3, base_depth=10)
    assert (row.top_pressure, row.bottom_pressure, row.force, row.arm) == approx((0, 40, 120, 4 + 2))


def test_water_pushes_in_full_beside_the_effective_pressure():
    (row,) = pressure_rows(State.ACTIVE, 1 / 3, pore_pressure=60)
    assert (row.bottom_pressure, row.force) == approx((60 / 3 + 60, 240))


def test_clay_does_not_pull_on_the_wall_above_the_depth_of_its_crack():
    """The crack is 2·c/γ = 2 m deep, and the pressure at the base is 120 − 2·c."""
    cracked, pushing = pressure_rows(State.ACTIVE, 1, cohesion=20)
    assert (cracked.bottom, cracked.force) == approx((2, 0))
    assert (pushing.top, pushing.bottom_pressure, pushing.force, pushing.arm) == approx((2, 80, 160, 4 / 3))


def test_cohesion_adds_to_the_passive_pressure():
    """2·c·√K is 40 kPa. The rectangle gives 240 kN/m at 3 m, and the triangle 1440 kN/m at 2 m."""
    (row,) = pressure_rows(State.PASSIVE, 4, cohesion=10)
    assert (row.top_pressure, row.bottom_pressure, row.force) == approx((40, 520, 1680))
    assert row.arm == approx((240 * 3 + 1440 * 2) / 1680)


def test_the_stress_under_an_embankment_is_osterberg_s():
    """Each half has a/z = b/z = 1, for which his chart gives 0.455."""
    load = Polyline.through([(-10, 0), (-5, 100), (5, 100), (10, 0)])
    assert elasticity.vertical_stress(load, 0.0, np.array([0.001, 5])) == approx([100, 2 * 45.5], abs=0.1)


def test_the_stress_under_the_middle_and_the_edge_of_a_strip():
    """It is q·(α + sin α·cos(α + 2·δ))/π, at a depth of half the width under the middle and a whole one at the edge."""
    load = Polyline.through([(-2.0001, 0), (-2, 100), (2, 100), (2.0001, 0)])
    stresses = elasticity.vertical_stress(load, np.array([0, 2]), np.array([2, 4]))
    assert stresses == approx([100 * (pi / 2 + 1) / pi, 100 * (pi / 4 + 0.5) / pi], abs=0.01)


@pytest.mark.parametrize(("poisson_ratio", "modulus"), [(0, 1000), (0.25, 1200), (1 / 3, 1500)])
def test_the_constrained_modulus(poisson_ratio, modulus):
    assert elasticity.constrained_modulus(1000, poisson_ratio) == approx(modulus)


@pytest.mark.parametrize(
    ("sounding", "reading", "fines", "effective_stress", "resistance"),
    [
        (Sounding.SPT, 10, 0, ATMOSPHERE, 10),
        (Sounding.SPT, 10, 35, ATMOSPHERE, 10 + 5.5),
        # The exponent is 0.784 − 0.0768·√14.2 = 0.495, so that C_N = 1.418.
        (Sounding.SPT, 10, 0, 50, 14.18),
        (Sounding.SPT, 10, 0, 10, 1.7 * 10),
        (Sounding.SPT, 60, 0, ATMOSPHERE, 37.5),
        (Sounding.CONE, 100 * ATMOSPHERE, 0, ATMOSPHERE, 100),
        # The fines add (11.9 + 100/14.6)·3.28.
        (Sounding.CONE, 100 * ATMOSPHERE, 35, ATMOSPHERE, 161.5),
        # The exponent is 1.338 − 0.249·68.5^0.264 = 0.578, so that C_N = 0.670.
        (Sounding.CONE, 102.25 * ATMOSPHERE, 0, 2 * ATMOSPHERE, 68.5),
    ],
)
def test_the_resistance_as_clean_sand(sounding, reading, fines, effective_stress, resistance):
    assert liquefaction.clean_sand_resistance(sounding, reading, fines, effective_stress) == approx(resistance, 0.002)


@pytest.mark.parametrize(
    ("sounding", "resistance", "ratio"),
    [
        (Sounding.SPT, 10, 0.118),
        (Sounding.SPT, 20, 0.206),
        (Sounding.SPT, 30, 0.485),
        (Sounding.CONE, 100, 0.137),
        (Sounding.CONE, 150, 0.289),
    ],
)
def test_the_triggering_curves(sounding, resistance, ratio):
    assert liquefaction.cyclic_resistance_ratio(sounding, resistance) == approx(ratio, abs=0.001)


@pytest.mark.parametrize(
    ("sounding", "resistance", "greatest"),
    [(Sounding.SPT, 15.75, 1.09 + 1 / 4), (Sounding.CONE, 90, 1.09 + 1 / 8), (Sounding.SPT, 37, 2.2)],
)
def test_the_magnitude_scaling_factor_runs_from_its_greatest_at_5_25_to_1_at_7_5(sounding, resistance, greatest):
    factors = [liquefaction.magnitude_scaling_factor(sounding, resistance, magnitude) for magnitude in (5.25, 7.5)]
    assert factors == approx([greatest, 1], abs=0.001)


@pytest.mark.parametrize(
    ("sounding", "resistance", "atmospheres", "factor"),
    [
        (Sounding.SPT, 16, 1, 1),
        (Sounding.SPT, 16, 2, 1 - 0.693 / 8.7),
        (Sounding.CONE, 100, 2, 1 - 0.693 / 9.41),
        (Sounding.SPT, 37.5, 2, 1 - 0.693 * 0.3),
        (Sounding.SPT, 16, 0.1, 1.1),
    ],
)
def test_the_overburden_factor_and_its_two_caps(sounding, resistance, atmospheres, factor):
    assert liquefaction.overburden_factor(sounding, resistance, atmospheres * ATMOSPHERE) == approx(factor, abs=0.0005)


@pytest.mark.parametrize(("magnitude", "reduction"), [(7.5, 0.896), (5.5, 0.769)])
def test_the_stress_reduction_at_10_m(magnitude, reduction):
    """There α = −0.682 and β = 0.0763."""
    assert liquefaction.stress_reduction(10, magnitude) == approx(reduction, abs=0.001)


@pytest.mark.parametrize(("pattern", "cell_area"), [("square", 1), ("triangular", 3**0.5 / 2)])
def test_the_circle_of_influence_has_the_area_of_the_cell(pattern, cell_area):
    assert pi * radial_flow.INFLUENCE[pattern] ** 2 / 4 == approx(cell_area, rel=0.001)


def test_a_band_of_100_by_4_mm_is_a_drain_of_66_mm():
    assert radial_flow.band_diameter(0.1, 0.004) == approx(0.0662, abs=0.0001)


@pytest.mark.parametrize(("spacing_ratio", "factor"), [(5, 0.936), (10, 1.578), (20, 2.254)])
def test_barron_s_factor(spacing_ratio, factor):
    assert radial_flow.spacing_factor(spacing_ratio) == approx(factor, abs=0.001)


@pytest.mark.parametrize(("smear_ratio", "permeability_ratio", "factor"), [(2, 3, 2 * 0.6931), (1, 3, 0), (2, 1, 0)])
def test_hansbo_s_smear(smear_ratio, permeability_ratio, factor):
    assert radial_flow.smear_factor(smear_ratio, permeability_ratio) == approx(factor, abs=0.001)


def test_the_rate_of_dissipation_gives_barron_s_time_factor():
    """For n = 10, 90 % takes T_h = 0.455. With c_h = 2 and a diameter of 3, that is a time of 0.455·9/2."""
    rate = radial_flow.dissipation_rate(ch=2, influence_diameter=3, drain_factor=1.578)
    assert 1 - np.exp(-rate * 0.455 * 9 / 2) == approx(0.9, abs=0.001)
