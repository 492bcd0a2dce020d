"""Which masses count in an earthquake, and what a displacement makes of a low factor."""

import designs
import pytest
from pytest import approx  # noqa: PT013

from kokoh.calc.stability.window import bank_windows, road_window
from kokoh.reports.html import report_html

FAR_BANK = "ground.surface = [[-60, 0], [70, 0], [76, -4]]; ground.water_table = [[0, -5], [80, -5]]"


def section_of(design):
    section = designs.checked(design).sections[0]
    values = {key: value.value for key, value in section.values.items()}
    return section, values, {check.id: check for check in section.checks}


def test_a_mass_takes_the_fill_and_ends_within_twice_the_height_and_the_soft_depth():
    """The toes are at 0 and 36, the road is 4 m high, and the clay 6 m deep."""
    calc = designs.calculation_of(designs.shaken_slope())
    assert road_window(calc) == approx((-2 * (4 + 6), 36 + 2 * (4 + 6), 0.5, 35.5))
    assert bank_windows(calc) == []
    assert road_window(designs.calculation_of(designs.shaken_slope("no embankment", FAR_BANK))) is None


def test_a_mass_may_run_down_a_gentle_hillside():
    hillside = "ground.surface = [[-110, 10], [110, -10]]"
    window = road_window(designs.calculation_of(designs.shaken_slope(hillside)))
    assert window.start < -110 < 110 < window.end


def test_a_low_fill_on_deep_clay_passes_although_the_field_slides():
    design = designs.shaken_slope(
        "embankment.height = 0.1; embankment.surcharge = 0; layer 1.thickness = 9; seismic.pga = 0.45"
    )
    section, values, checks = section_of(design)
    on_level_ground = 30 / (0.5 * 0.9 * 0.45 * 16 * 9)
    assert values["fs_ground_around"] == approx(on_level_ground)
    assert values["kh_yield_around"] == approx(30 / (16 * 9))
    assert on_level_ground < 1.1 < values["fs_seismic"]
    assert (checks["sni.seismic_stability"].status, checks["project.ground_around"].status) == ("pass", "advisory")
    xs = [x for x, _ in section.surfaces["fs_seismic.spencer"]]
    assert -2 * 9.1 - 0.01 <= min(xs) < max(xs) <= 20.4 + 2 * 9.1 + 0.01


def test_a_far_bank_that_slides_without_the_road_is_the_ground_around():
    design = designs.shaken_slope(
        FAR_BANK,
        "embankment.height = 1; seismic.pga = 0.1",
        "ground.layers = [{soil: sand, base: -30, unit_weight: 20, friction_angle: 35, spt_n: 60}]",
    )
    section, values, checks = section_of(design)
    assert min(x for x, _ in section.surfaces["fs_ground_around"]) > 60
    assert values["fs_ground_around"] < 1.1 < values["fs_seismic"]
    assert checks["project.ground_around"].status == "advisory"


def test_a_low_factor_is_for_review_while_the_84th_percentile_is_within_the_limit():
    _, values, checks = section_of(designs.shaken_slope())
    displacement, check = values["seismic_displacement_84"], checks["sni.seismic_stability"]
    assert displacement == approx(10**0.454 * values["seismic_displacement"])
    assert (values["fs_seismic"] < 1.1, values["max_seismic_displacement"], check.status) == (True, 0.3, "review")
    assert f"slides {round(displacement, 3)} m at" in check.message.en
    assert "only an estimate" in check.message.en
    assert "dynamic analysis" in check.message.en
    stricter = designs.shaken_slope(f"project.max_seismic_displacement = {0.9 * displacement}")
    assert designs.check_of(stricter, "sni.seismic_stability").status == "fail"


def test_no_displacement_excuses_a_low_factor_over_sand_that_liquefies():
    assert designs.check_of(designs.shaken_slope("layer 2.spt_n = 8"), "sni.seismic_stability").status == "fail"


@pytest.mark.parametrize("is_stated", [True, False])
def test_the_return_period_is_printed_or_said_to_be_unstated(is_stated):
    design = designs.shaken_slope("seismic.pga = 0.02; embankment.height = 1")
    if is_stated:
        designs.edited(design, "seismic.return_period = 975")
    page = report_html(designs.checked(design), "en")
    assert ("Return period" in page, "return period of the PGA is not stated" in page) == (is_stated, not is_stated)
