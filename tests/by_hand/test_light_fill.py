"""Light fill and replacement, by their areas."""

from math import radians, tan

import designs
import numpy as np
import pytest
from lopsided import SAND, entry, figures, road, script, strength_at
from pytest import approx  # noqa: PT013

from kokoh.calc.section.built import cross_section
from kokoh.calc.stability.slopes import in_service
from kokoh.calc.treatments.light_fill.treatment import LightFill
from kokoh.calc.treatments.replacement.treatment import Replacement

EPS = "{kind: eps, base: 11, top: 12.6, from: 8, to: 20, unit_weight: 0.3, compressive_strength: 90}"
FIRM = "no layer 1"
FLOATS = approx((18 * (12 * 2.5 - 1 / 4 - 1 / 6) - 17.7 * 12 * 1.6) / (9.81 * 12 * 1.9), rel=1e-4)


def zoned(*zones):
    return f"embankment.zones = [{', '.join(zones)}]"


def mortar(base, top, unit_weight=7, strength=1500):
    return (
        f"{{kind: foam_mortar, base: {base}, top: {top}, unit_weight: {unit_weight}, compressive_strength: {strength}}}"
    )


def test_all_the_fill_over_a_zone_is_weighed_against_the_flood_once_it_has_settled():
    beside = "{kind: soil, base: 11, top: 12, from: 21, to: 23, unit_weight: 13}"
    above = "{kind: soil, base: 12.6, top: 13, from: 17, to: 20.4, unit_weight: 15}"
    design = road(zoned(EPS, beside, above), "ground.flood_level = 11.8; layer 1.cv = 4")
    (settled,) = figures(design, "settlement_total")
    weight = 18 * (12 * 2.5 - 1 / 4 - 1 / 6) - 17.7 * 12 * 1.6 - 3 * 3 * 0.4
    area, found = 12 * (0.8 + settled), entry(design, "fs_uplift")
    assert settled > 0.02
    assert found.derivation.table.rows == [
        approx([11, 8, 20, weight, area, 9.81 * area, weight / 9.81 / area], rel=1e-5)
    ]
    assert found.outcome == approx(weight / 9.81 / area, rel=1e-5)


def test_a_light_fill_floats_as_a_whole_unless_one_of_its_zones_floats_sooner():
    light = FIRM, "ground.flood_level = 12; embankment.fill.unit_weight = 11"
    assert figures(road(*light), "fs_uplift") == approx([11 * 52.5 / (9.81 * 1.5 * 21.25)])
    weight = 11 * (12 * 2.5 - 1 / 4 - 1 / 6) - 10.7 * 12 * 1.6
    assert figures(road(*light, zoned(EPS)), "fs_uplift") == approx([weight / (9.81 * 12)], rel=1e-5)


@pytest.mark.parametrize(
    ("change", "outcome"),
    [
        ("embankment.zones[0].unit_weight = 10.5", [True, None]),
        (f"embankment.zones[1] = {mortar(10.5, 11, 11)}", [False, None]),
        (f"embankment.zones[1] = {mortar(10.5, 11, 11)}; ground.water_table = -2.4", [False, FLOATS]),
        ("ground.flood_level = 10.9", [True, None]),
        ("ground.water_table = -1.9", [False, None]),
        ("ground.water_table = -2.4", [False, FLOATS]),
    ],
)
def test_what_is_lighter_than_water_needs_a_flood_level_unless_it_floats_already(change, outcome):
    assert figures(road(FIRM, zoned(EPS), change), "stays_dry", "fs_uplift") == outcome


@pytest.mark.parametrize(
    ("zones", "ratios"),
    [
        ([mortar(11, 12.6)], [7 / 8, 1500 / 2000]),
        ([mortar(11, 12.4)], [7 / 6, 1500 / 800]),
        ([mortar(11, 12.7, 5.7, 900), mortar(12.7, 13.2, 7, 2400)], [5.7 / 6, 900 / 800]),
    ],
)
def test_only_the_highest_mortar_within_1_m_of_the_road_has_the_limits_of_the_upper_course(zones, ratios):
    assert figures(road(zoned(*zones)), "foam_weight_ratio", "foam_strength_ratio") == approx(ratios)


@pytest.mark.parametrize(("height", "over"), [(3.4, 12), (4.2, 18 * 1.2)])
def test_a_zone_carries_the_fill_over_it_with_the_traffic_or_the_highest_stage(height, over):
    stages = f"embankment.stages = [{{start: 0, end: 9, height: {height}}}, {{start: 50, end: 51, height: 3}}]"
    found, stress = entry(road(zoned(mortar(10.6, 11), EPS), stages), "zone_stress_ratio"), 18 * 0.9 + 0.3 * 1.6 + over
    assert (found.outcome, found.derivation.table.rows[1]) == (
        approx(stress / 90),
        approx([2, stress, 90, stress / 90]),
    )


@pytest.mark.parametrize(
    ("zones", "cover"),
    [
        ([mortar(13, 13.4), EPS], 0.9),
        ([EPS, "{kind: eps, base: 12.6, top: 13.3, from: 18.5, to: 20, unit_weight: 0.3}"], 0.2),
        (["{kind: eps, base: 11, top: 13.3, from: 19.5, to: 23, unit_weight: 0.3}"], 3),
    ],
)
def test_the_cover_is_that_over_eps_under_the_road(zones, cover):
    assert figures(road(zoned(*zones)), "eps_cover") == approx([cover])


def test_the_lightest_soil_may_be_a_zone_or_in_the_pit_but_is_never_eps():
    zones = zoned(EPS, "{kind: soil, base: 12.6, top: 13, unit_weight: 14}")
    pit = f"replacement = {{depth: 2, {SAND}}}; replacement.fill.unit_weight = 13"
    assert figures(road(zones), "lightest_fill") + figures(road(zones, pit), "lightest_fill") == [14, 13]


def test_a_zone_has_the_strength_that_is_given_or_else_half_its_compressive_strength():
    calc = designs.calculation_of(road(zoned(EPS, mortar(12.6, 13)), "embankment.zones[1].friction_angle = 25"))
    assert strength_at(calc[in_service], 12, 12) == [90 / 2, 0]
    assert strength_at(calc[in_service], 12, 12.8) == approx([0, tan(radians(25))])
    assert [x for x, _ in list(LightFill().drawing(calc))[1].bottom] == approx([7.2, 21.7])
    assert LightFill().quantity(calc) == approx(12 * 1.6 + 0.4 * (10 + 5 * 0.7), rel=1e-5)


@pytest.mark.parametrize(("base", "is_said"), [(10.4, True), (10.47, False)])
def test_a_zone_that_reaches_below_the_ground_is_cut_off_there(base, is_said):
    calc = designs.calculation_of(road(zoned(mortar(base, 11.5))))
    assert LightFill().quantity(calc) == approx(22.5)
    assert any("Zone 1 reaches" in getattr(note, "en", "") for note in calc.ledger.notes) == is_said


@pytest.mark.parametrize(
    ("zone", "is_lifted"),
    [
        ("unit_weight: 0.3, to: 12", True),
        ("unit_weight: 6, from: 12", True),
        ("unit_weight: 10.5", False),
        ("unit_weight: 0.3, to: 4.9", False),
        ("unit_weight: 0.3, from: 5.1, to: 12", True),
        ("unit_weight: 6, cohesion: 10", False),
        ("unit_weight: 0.3, from: 8, to: 20", False),
    ],
)
def test_water_left_by_a_flood_lifts_bare_blocks_that_have_no_cohesion(monkeypatch, zone, is_lifted):
    script(monkeypatch, lambda *_: 2)
    design = road(zoned(f"{{kind: eps, base: 11, top: 12.6, friction_angle: 30, {zone}}}"), "ground.flood_level = 11.7")
    found = entry(design, "fs_drawdown")
    assert (found.outcome == 0, "lifts zone 1" in found.derivation.method.en) == (is_lifted, is_lifted)


def test_a_pit_is_a_trapezoid_with_sides_of_1_in_1_and_a_fill_of_30_mpa():
    calc = designs.calculation_of(road(f"replacement = {{depth: 2.5, from: 5, {SAND}}}"))
    (drawn,) = Replacement().drawing(calc)
    assert np.array(drawn.bottom) == approx(np.array([[5, 10.5], [7.5, 8], [25.5, 8], [28, 10.5]]))
    assert Replacement().quantity(calc) == approx(2.5 * 20.5)
    assert calc[cross_section].layers[0].properties.youngs_modulus == 30_000


def test_soil_beside_a_zone_does_not_hold_it_down():
    """The blocks lie only in the hollow, whether or not their start is given: 6.5 m × 2 m of them, under 0.7 m."""
    hollow = "ground.surface = [[2, 0], [5, -2]]; ground.water_table = 9; ground.flood_level = 0; no layer 1"
    fill = "{outline: [[-22.4, 0], [-21, 0.7], [10.5, 0.7], [18.6, -2]], fill: {unit_weight: 18, friction_angle: 30}}"
    zone = zoned("{kind: eps, base: -2, top: 0, to: 10, unit_weight: 0.3}")
    design = designs.slope(f"embankment = {fill}; embankment.surcharge = 12", hollow, zone)
    assert figures(design, "fs_uplift") == approx([(18 * 0.7 * 8 + 0.3 * 13) / (9.81 * 13)])


@pytest.mark.parametrize(
    ("depth", "layers", "factor"),
    [
        (4, "", 16 * 2 / (9.81 * 5)),
        (4, "ground.layers[2] = {soil: gravel, thickness: 5, unit_weight: 21}", 16 * 2 / (9.81 * 5)),
        (6, "", None),
        (4, "ground.water_table = 7", None),
        (4, "no layer 1.thickness; layer 1.base = [[0, -8], [36, -5]]", 16 * (4 - 32 / 12) / (9.81 * (7 - 32 / 12))),
        (4, "no layer 1.thickness; layer 1.base = [[0, -8], [36, -2]]", None),
    ],
)
def test_the_clay_left_in_a_pit_is_weighed_against_the_water_in_the_sand_that_it_seals(depth, layers, factor):
    """The floor runs from x = 4 to 32. Where it reaches the sand, the pumps relieve it."""
    pit = f"replacement = {{depth: {depth}, fill: {{unit_weight: 19, friction_angle: 32}}}}"
    found = entry(designs.slope(pit, layers), "fs_heave")
    assert found.outcome == approx(factor) if factor else found.outcome.is_absent


@pytest.mark.parametrize(("blanket", "face"), [(0.3, "pass"), (1.5, "fail")])
def test_sand_under_a_vertical_face_of_mortar_is_a_matter_of_the_face_and_not_of_the_ground(blanket, face):
    mortar = f"kind: foam_mortar, base: {blanket}, top: 4, unit_weight: 6, cohesion: 25, friction_angle: 40"
    design = designs.slope(
        "embankment.side_slope = 0", "embankment.fill.cohesion = 0", f"embankment.zones = [{{{mortar}}}]"
    )
    checks = {check.id: check.status for check in designs.checked(design).sections[0].checks}
    assert checks["sni.face_stability"] == face
    assert face == "fail" or checks["sni.slope_stability"] == "pass"
