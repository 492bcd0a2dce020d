"""The tables that designers are taught, and the claims that are held against them."""

from math import exp, log, log10, pi, sqrt

import designs
import pytest

from kokoh import InputError
from kokoh.evaluation import catalogue_of, registry_with
from kokoh.schemas.claim_names import claimed_id

approx = pytest.approx


def wide_fill(*changes):
    """36 kPa on 4 m of clay, which drains both ways. The fill is so wide that all of it arrives."""
    clay = (
        "{soil: clay, thickness: 4, unit_weight: 15.81, undrained_strength: 20, void_ratio: 1.5, "
        "compression_index: 0.5, cv: 2, ch: 4}"
    )
    return designs.slope(
        "project.scope = [settlement]; project.road_class = I; project.construction_period = 140",
        "embankment.height = 2; embankment.crest_width = 200; ground.water_table = 0; ground.base = drained",
        f"ground.layers = [{clay}]",
        "drains = {spacing: 1.5, pattern: square, diameter: 0.05, depth: 4}",
        *changes,
    )


def test_settlement_by_sublayer_is_terzaghi_s_sum_over_whole_metres():
    value = designs.checked(wide_fill()).sections[0].values["settlement_by_sublayer"]
    stresses = [3, 9, 15, 21]
    settlements = [200 * log10((stress + 36) / stress) for stress in stresses]
    assert [row[3:] for row in value.table.rows] == [
        approx((stress, stress, 36, settlement), rel=1e-3)
        for stress, settlement in zip(stresses, settlements, strict=True)
    ]
    assert value.value == approx(sum(settlements) / 1000, rel=1e-3)


def degree_by_hand(day):
    diameter, years = 1.128 * 1.5, day / 365.25
    vertical_time, radial_time = 2 * years / 2**2, 4 * years / diameter**2
    vertical = sqrt(4 * vertical_time / pi)
    radial = 1 - exp(-8 * radial_time / (log(diameter / 0.05) - 0.75))
    return vertical_time, radial_time, vertical, radial, 1 - (1 - vertical) * (1 - radial)


def test_consolidation_by_week_is_that_of_terzaghi_barron_and_carrillo():
    rows = designs.checked(wide_fill()).sections[0].values["degree_by_week"].table.rows
    (week_8,) = (row for row in rows if row[0] == 8)
    vertical_time, radial_time, *degrees = degree_by_hand(56)
    assert week_8[1:7] == approx((56, vertical_time, radial_time, *(100 * degree for degree in degrees)), rel=5e-3)
    assert rows[-1][1] == 140


def test_a_designer_claims_a_degree_and_a_settlement_by_their_usual_names():
    percent = round(100 * degree_by_hand(56)[-1])
    design = wide_fill()
    design["sections"][0]["claims"] = {"U minggu 8": percent, "Uv 56 hari": "90 %", "Sc": "0.1 m"}
    claims = designs.checked(design).sections[0].claims
    assert [(claim.id, claim.agrees, claim.unsafe) for claim in claims[1:]] == [
        ("degree_vertical.56", False, True),
        ("settlement_primary", False, True),
    ]
    assert (claims[0].id, claims[0].agrees) == ("degree.56", True)


def test_one_figure_may_not_be_claimed_under_two_names():
    design = wide_fill()
    design["sections"][0]["claims"] = {"Sc": 0.5, "settlement_primary": 0.6}
    with pytest.raises(InputError, match="same figure as “Sc”"):
        designs.checked(design)


def test_no_designer_s_name_hides_the_id_of_a_value():
    catalogue = catalogue_of(registry_with())
    assert [value_id for value_id in catalogue.names if claimed_id(value_id) != value_id] == []
    for name in ("Cu baru lapisan 2", "s_u stage 3 layer 1", "q_ult", "H inisial", "FK", "U_90d"):
        assert catalogue.lookup(claimed_id(name)), name


def staged(wait):
    """A second stage that the clay cannot carry until it has gained strength under the first."""
    second = f"{{start: {7 + wait}, end: {14 + wait}, thickness: 4.6}}"
    return wide_fill(
        "project.scope = [stability]; project.construction_period = 600; layer 1.undrained_strength = 11",
        "embankment.height = 3; embankment.crest_width = 30; embankment.side_slope = 3",
        f"embankment.stages = [{{start: 0, end: 7, thickness: 2.6}}, {second}]",
    )


def test_the_wait_that_a_stage_needs_parts_those_that_fail_from_those_that_stand():
    table = designs.checked(staged(280)).sections[0].values["stage_wait"]
    first, second, _ = table.table.rows
    assert (first[6], first[-3], second[-3]) == (11, None, 280)
    # After 280 days nearly all of Δσ is carried, and s_u has risen by α = 0.22 of it.
    added, percent, strength = second[4:7]
    assert strength == approx(11 + 0.22 * added * percent / 100, rel=0.03)
    assert 21 < table.value < 259
    sooner, later = (designs.check_of(staged(table.value + days), "sni.stage_stability") for days in (-21, 21))
    assert sooner.provided < sooner.required < later.provided
