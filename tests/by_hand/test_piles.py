"""Piles and platforms, against statics, a linear program, and the worked examples of docs/verification.md."""

from math import log, pi, sqrt

import designs
import numpy as np
import pytest
from scipy.optimize import linprog

from kokoh import InputError
from kokoh.calc.mechanics.piles import limiting_pressure, shear_by_depth
from kokoh.calc.scenarios import figure_of
from kokoh.calc.stability.slopes import bare_slope

DEPTHS = np.linspace(0, 6, 61)


def figure(design, value_id):
    return figure_of(designs.calculation_of(design), value_id)


def test_a_long_pile_forms_two_hinges():
    assert shear_by_depth(DEPTHS, np.full(61, 10.8), 1.0)[30] == pytest.approx(sqrt(2 * 1.0 * 10.8), rel=0.002)


def test_a_rigid_pile_turns():
    shears = shear_by_depth(DEPTHS, np.full(61, 10.0), 1e6)
    assert shears[30] == pytest.approx((sqrt(2) - 1) * 10 * 6 / 2, rel=0.002)
    assert shears[15] == pytest.approx(10 * 6 / 4, rel=0.002)


def shear_by_linear_program(pressures, moment_capacity, crossing):
    """The unknowns are the forces on 60 equal pieces of a pile 6 m long."""
    middles = (DEPTHS[1:] + DEPTHS[:-1]) / 2
    limits = (pressures[1:] + pressures[:-1]) / 2 * 0.1
    moments = np.maximum(DEPTHS[:, None] - middles, 0.0)
    solution = linprog(
        -1.0 * (middles < DEPTHS[crossing]),
        A_ub=np.concatenate([moments, -moments]),
        b_ub=np.full(2 * len(DEPTHS), moment_capacity),
        A_eq=[np.ones(60), middles],
        b_eq=[0, 0],
        bounds=np.c_[-limits, limits],
    )
    return -solution.fun


@pytest.mark.parametrize("seed", range(4))
def test_the_shear_in_layers_is_that_of_the_linear_program(seed):
    random = np.random.default_rng(seed)
    pressures = np.repeat(random.uniform(3, 80, 4), 16)[:61]
    moment_capacity = random.choice([8, 30, 200])
    shears = shear_by_depth(DEPTHS, pressures, moment_capacity)
    for crossing in (5, 16, 30, 47):
        assert shears[crossing] == pytest.approx(
            shear_by_linear_program(pressures, moment_capacity, crossing), rel=0.02
        )


def test_the_pressure_is_that_of_flow_of_a_wedge_or_of_a_wall():
    def pressure(depth, cohesion, friction, stress, spacing):
        return limiting_pressure(*map(np.array, (depth, cohesion, friction, stress)), 0.1, spacing)

    assert pressure(3, 12, 0, 20, 1) == pytest.approx(9 * 12 * 0.1)
    assert pressure(0, 12, 0, 0, 1) == pytest.approx(2 * 12 * 0.1)
    assert pressure(3, 12, 0, 20, 0.15) == pytest.approx(4 * 12 * 0.15)
    assert pressure(3, 0, np.tan(pi / 6), 20, 1) == pytest.approx(3 * 3 * 20 * 0.1)
    assert pressure(3, 0, np.tan(pi / 6), 20, 0.2) == pytest.approx((3 - 1 / 3) * 20 * 0.2)


def test_a_pile_and_a_bundle_give_their_two_hinges():
    assert figure(designs.on_cerucuk(), "pile_shear.1") == pytest.approx(sqrt(2 * 1 * 9 * 12 * 0.1), rel=0.002)
    bundle = designs.on_cerucuk("piles[0].count = 3; piles[0].spacing_along = 1")
    assert figure(bundle, "pile_shear.1") == pytest.approx(sqrt(2 * 3 * 9 * 12 * 0.1 * sqrt(3)), rel=0.002)


def test_a_bending_strength_gives_the_moment_of_a_tube():
    design = designs.on_cerucuk(
        "no piles[0].moment_capacity; piles[0].bending_strength = 20 MPa; piles[0].wall_thickness = 0.01"
    )
    assert figure(design, "pile_moment.1") == pytest.approx(20_000 * pi * (0.1**4 - 0.08**4) / (32 * 0.1))


def test_gathered_rows_keep_their_force():
    """There are 37 rows from toe to toe, each with two piles in a metre of road."""
    rows = bare_slope(designs.calculation_of(designs.on_cerucuk()), None).piles
    assert len(rows) == 20
    assert sum(row.moment_capacity for row in rows) == pytest.approx(37 * 2 * 1.0)


def yamagami(*changes):
    return designs.on_cerucuk(
        "no embankment; ground.surface = [[-6, 0], [0, 0], [8, 4], [12, 4]]; ground.water_table = 50",
        "ground.layers = [{soil: silt, base: -5, unit_weight: 15.68, friction_angle: 10, cohesion: 4.9}]",
        """piles = [{kind: concrete, diameter: 0.4, tip_level: -4, from: 9, spacing_along: 1, moment_capacity: 200,
                     shear_capacity: 10.7}]""",
        "slip_surface = {centre: [2.674, 7.376], radius: 8.102}",
        *changes,
    )


def test_yamagamis_row_lifts_his_circle_to_1_172():
    assert figure(yamagami(), "fs_given") == pytest.approx(1.172, abs=0.003)


def test_a_row_holds_a_slope_that_faces_the_other_way_as_well():
    mirrored = yamagami(
        "ground.surface = [[-12, 4], [-8, 4], [0, 0], [6, 0]]",
        "piles[0].from = -9; slip_surface.centre = [-2.674, 7.376]",
    )
    assert figure(mirrored, "fs_given") == pytest.approx(1.172, abs=0.003)


def test_many_rows_do_not_add_up_where_the_clay_can_shear_in_a_band():
    """In 4 m of clay the piles tilt with it. The circle takes each pile's shear, and the mechanism does not."""
    thin = "layer 1.thickness = 4; layer 1.undrained_strength = 10; embankment.height = 3; embankment.crest_width = 20"
    calc = designs.calculation_of(designs.on_cerucuk(thin))
    bare = figure(designs.on_cerucuk(thin, "no piles"), "fs_slope.upper")
    lower, upper, circle = (figure_of(calc, f"fs_slope.{part}") for part in ("lower", "upper", "circle"))
    assert bare < lower <= figure_of(calc, "fs_slope") <= upper < 0.8 * circle


def test_piles_with_no_caps_earn_nothing_in_settlement():
    assert figure(designs.on_cerucuk(), "settlement_primary") == figure(
        designs.on_cerucuk("no piles"), "settlement_primary"
    )


def test_hans_platform():
    """With a = 0.886 m and K_p = 3, the caps leave 41.6 kPa, and T = 41.6·(2.5² − a²)/(4a)·√(1 + 1/0.3)."""
    calc = designs.calculation_of(designs.on_capped_piles())
    assert figure_of(calc, "platform_pressure") == pytest.approx(41.6, abs=0.05)
    assert figure_of(calc, "platform_tension") == pytest.approx(133.5, abs=0.2)
    assert figure_of(calc, "platform_height_required") == pytest.approx(2.26, abs=0.005)
    assert figure_of(calc, "platform_thrust") == pytest.approx((18 * 5**2 / 2 + 13 * 5) / 3)
    assert figure_of(calc, "pile_load.1") == pytest.approx((18 * 5 + 13) * 2.5**2)


def test_the_soil_resists_as_meyerhof_gives_it():
    shaft = pi * 0.4 * (12 * 18 + 4 * 2 * 40)
    base = pi * 0.2**2 * 400 * 40
    assert figure(designs.on_capped_piles(), "pile_resistance.1") == pytest.approx(shaft + base)
    shallow = pi * 0.4 * (12 * 18 + 1 * 2 * 40) + pi * 0.2**2 * 40 * 40 * 1 / 0.4
    assert figure(designs.on_capped_piles("piles[0].depth = 13"), "pile_resistance.1") == pytest.approx(shallow)


def test_clay_that_still_consolidates_drags_and_does_not_hold():
    calc = designs.calculation_of(designs.on_capped_piles("layer 1.ocr = 0.7"))
    drag = pi * 0.4 * 12 * 18
    assert figure_of(calc, "pile_load.1") == pytest.approx(103 * 2.5**2 + drag)
    assert figure_of(calc, "pile_resistance.1") == pytest.approx(pi * 0.4 * 4 * 80 + pi * 0.2**2 * 16_000)


def test_floating_piles_settle_with_the_ground_below_their_tips():
    """The load of 103 kPa spreads from a mean width W of 30 m, so S = q·W/M·ln(1 + h/W) over the last 4 m."""
    settlement = figure(designs.on_capped_piles("piles[0].depth = 8"), "settlement_primary")
    assert settlement == pytest.approx(103 * 30 / 1500 * log(1 + 4 / 30), rel=0.01)


def test_caps_take_the_fill_off_a_slip_surface():
    """The clay bears about 5.14·18 = 93 kPa, so under 103 kPa it holds only because the piles carry the fill."""
    uncapped = figure(designs.on_capped_piles("no piles[0].cap_diameter; no reinforcement"), "fs_slope")
    calc = designs.calculation_of(designs.on_capped_piles())
    assert uncapped < 1.5 < figure_of(calc, "fs_slope.lower")


def test_a_platform_with_no_cohesion_keeps_its_friction_over_the_caps():
    """With no friction under the fill that the caps hold up, the upper bound would fall under the lower."""
    platform = "embankment.zones = [{kind: soil, base: 0, top: 1, unit_weight: 20, friction_angle: 38}]"
    calc = designs.calculation_of(designs.on_capped_piles(platform))
    assert 1.25 < figure_of(calc, "fs_slope.lower") <= figure_of(calc, "fs_slope.upper")


def capped_in_groups(*groups):
    pile = "kind: concrete, diameter: 0.4, depth: 16, moment_capacity: 60, axial_capacity: 2000"
    listed = [
        f"{{{pile}, from: {start}, to: {end}, spacing_across: {apart}, spacing_along: {apart}, cap_diameter: {cap}}}"
        for start, end, apart, cap in groups
    ]
    return f"piles = [{', '.join(listed)}]"


def test_a_close_group_with_small_caps_does_not_hide_the_span_of_a_wide_one():
    calc = designs.calculation_of(designs.on_capped_piles(capped_in_groups((1, 4, 1.5, 0.4), (6, 36, 3, 2))))
    assert figure_of(calc, "platform_height_required") == pytest.approx(1.4 * (3 - 2 * sqrt(pi) / 2))


def test_the_platform_must_cover_every_group():
    groups = capped_in_groups((1, 16, 2.5, 0.9), (18.5, 38.5, 2.5, 1))
    assert figure(designs.on_capped_piles(groups), "platform_strength") > 0
    assert figure(designs.on_capped_piles(groups, "reinforcement[0].to = 25"), "platform_strength") == 0


def test_the_fill_spans_a_gap_between_two_groups():
    """Their nearest rows are 4 m apart, so each of those carries (2.5 + 4)/2 m of the road's width."""
    calc = designs.calculation_of(designs.on_capped_piles(capped_in_groups((1, 16, 2.5, 1), (20, 37.5, 2.5, 1))))
    assert figure_of(calc, "platform_spacing") == 4
    assert figure_of(calc, "pile_load.1") == figure_of(calc, "pile_load.2") == pytest.approx(103 * 3.25 * 2.5)
    assert figure_of(calc, "settlement_primary") < 0.05


@pytest.mark.parametrize(("base", "passive"), [(0, 2.04), (3, 3.0)])
def test_a_weak_zone_pushes_more_and_within_the_arches_it_arches_less(base, passive):
    """With φ′ = 20°, K_p is 2.04 and K_a is 0.49. The arches are 2.26 m high."""
    zone = f"embankment.zones = [{{kind: soil, base: {base}, top: 5, unit_weight: 18, friction_angle: 20}}]"
    calc = designs.calculation_of(designs.on_capped_piles(zone))
    assert figure_of(calc, "platform_passive") == pytest.approx(passive, abs=0.005)
    assert figure_of(calc, "platform_thrust") == pytest.approx(0.49 * (18 * 5**2 / 2 + 13 * 5), rel=0.002)


def test_thin_fill_over_columns_is_checked_as_a_platform():
    """The clear spacing of 2 m needs 1.4·(3 − 0.886) = 2.96 m of fill."""
    thin = "embankment.height = 2.5; no embankment.stages; no columns.walls; columns.centre.spacing = 3"
    assert designs.check_of(designs.clay_on_columns(thin), "bm.platform_centre").status == "review"
    reinforced = designs.clay_on_columns(thin, "reinforcement = [{level: 0.2, design_strength: 600}]")
    assert designs.check_of(reinforced, "bm.platform_centre").status == "not_applicable"
    height = designs.check_of(reinforced, "project.platform_height")
    assert (height.status, height.required) == ("fail", pytest.approx(2.96, abs=0.005))


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ("piles[0].depth = 29", "depth"),
        ("piles[0].spacing_along = 0.1; piles[0].count = 4", "spacing_along"),
        ("no piles[0].spacing_across", "from"),
        ("no piles[0].spacing_across; piles[0].from = 2; piles[0].to = 5", "to"),
        ("piles[0].cap_diameter = 0.5", "cap_diameter"),
        ("piles[0].from = -900; piles[0].to = 900", "spacing_across"),
        ("piles[0].wall_thickness = 0.06", "wall_thickness"),
    ],
)
def test_piles_that_cannot_be_built_are_refused_at_their_field(change, field):
    with pytest.raises(InputError) as refusal:
        designs.calculation_of(designs.on_cerucuk(change))
    assert [problem.path for problem in refusal.value.problems] == [f"sections[0].piles[0].{field}"]
