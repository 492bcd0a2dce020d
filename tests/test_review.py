"""Claims, remedies, margins, the optimiser and revisions."""

import copy
import json
import re

import designs
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx  # noqa: PT013

import kokoh as api
from kokoh.review.revisions import difference
from kokoh.review.stepping import Probe, fewest_steps
from kokoh.schemas.problems import location_of
from kokoh.schemas.walk import put, value_at

CLOSED_FORM = "project.scope = [columns]"
SLOW_DRAINS = "project.scope = [settlement]; project.road_class = IV; layer 1.secondary_compression_index = 0.013"
AT_ONCE = "embankment.stages = [{start: 0, end: 10, height: 2.5}]; project.construction_period = 900"


def claims(text, *changes):
    return {
        claim.id: claim
        for claim in designs.checked(designs.annex(CLOSED_FORM, f"claims = {text}", *changes)).sections[0].claims
    }


def statuses(design):
    return {check.id: check.status for check in designs.checked(design).sections[0].checks}


def test_the_annex_s_toe_pressure_is_followed_back_to_h_a():
    found = claims("{p_a: 1046.6, h_a: 3.5, q_toe: 412, q_bearing: 800, w: 1.233, settlement_treated: '1,6 cm'}")
    assert [key for key, claim in found.items() if claim.agrees] == ["p_a", "w", "settlement_treated"]
    assert found["q_toe"].trail == ("q_toe", "x_n_eff", "x_n", "h_a")
    assert [(found[key].unsafe, found[key].changes_outcome) for key in ("q_toe", "h_a", "q_bearing")] == [
        (True, False),
        (True, False),
        (False, False),
    ]


def test_an_outcome_can_turn_on_a_claim_several_formulas_away():
    assert claims("{h_a: 3.5}", "embankment.surcharge = 15")["h_a"].changes_outcome


def test_a_settlement_that_is_the_sum_over_the_designer_s_own_sublayers_agrees():
    """One sublayer gives 10·0.9/3·log((30.95 + 36)/30.95) = 1.005 m, which is well under the integral."""
    design = designs.wide_fill(
        "no layer 1.constrained_modulus; layer 1.compression_index = 0.9; layer 1.void_ratio = 2",
        "layer 1.sublayers = 1; claims = {settlement_primary: 1.005}",
    )
    (claim,) = designs.checked(design).sections[0].claims
    assert (claim.agrees, claim.held_against, claim.held_figure) == (True, "settlement_hand", approx(1.005, abs=0.002))
    assert claim.computed > 1.1


def test_a_claim_outside_the_scope_is_still_computed_and_may_be_a_word():
    found = claims("{fs_untreated: 1.2, consistency.1: lunak}")
    assert (found["fs_untreated"].computed, found["fs_untreated"].unsafe, found["consistency.1"].agrees) == (
        approx(0.765, abs=0.01),
        True,
        True,
    )


@pytest.mark.parametrize(
    "design",
    [
        designs.annex("embankment.surcharge = 15"),
        designs.annex(
            CLOSED_FORM, "columns.depth = 6", "columns.walls = {width: 9, overlap_ratio: 0.25, spacing: 2.6}"
        ),
        designs.drained_clay(SLOW_DRAINS, AT_ONCE, "project.construction_period = 200"),
        designs.slope("embankment.height = 5.6"),
    ],
    ids=["class I traffic", "floating columns", "too little time", "too steep"],
)
def test_each_remedy_mends_its_check_and_fails_nothing_that_passed(design):
    checks = designs.checked(design, remedies=True).sections[0].checks
    failed = [check for check in checks if check.status == "fail"]
    assert failed
    for check in failed:
        assert 1 <= len(check.all_remedies) <= 3, check.id
        assert [remedy.material for remedy in check.remedies] == sorted(remedy.material for remedy in check.remedies)
        for remedy in check.remedies:
            assert value_at(design, location_of(remedy.path)) == remedy.from_
            assert not any(word in remedy.path for word in ("layers", "fill", "surcharge", "max_"))
            mended = copy.deepcopy(design)
            put(mended, location_of(remedy.path), remedy.to)
            after = statuses(mended)
            assert after[check.id] == "pass"
            assert all(after[other.id] in ("pass", "advisory") for other in checks if other.status == "pass")


def test_a_remedy_is_the_smallest_step_that_serves():
    result = designs.checked(designs.annex(CLOSED_FORM, "embankment.surcharge = 15"), remedies=True)
    check = next(
        check for check in json.loads(result.to_json())["sections"][0]["checks"] if check["id"] == "bm.centre_ratio"
    )
    # Eq. 5 now asks for 0.2034: a ratio of 0.21, or 862 × 0.2034/0.2 = 876.7 kPa, or one more week of curing.
    assert [(r["path"].split(".")[-1], r["from"], r["to"]) for r in check["remedies"]] == [
        ("area_ratio", 0.2, 0.21),
        ("strength", 862, 900),
        ("curing_time", 60, 67),
    ]


def test_where_no_change_to_the_design_serves_it_says_so():
    (check,) = (
        designs.checked(designs.columns("project.scope = [loads]", "embankment.surcharge = 5"), remedies=True)
        .sections[0]
        .checks[:1]
    )
    assert (check.remedies, check.remedy_note.en[:9]) == ((), "No change")
    assert "No input moves it" in check.remedy_note.en


def obstacle_to(*conditions):
    """The first condition fails on the annex, whose curing factor is 1.14, and any other holds."""
    rules = "rules:\n" + "".join(
        f"  - {{id: x.rule_{number}, clause: Circular 1, basis: text, topic: columns,"
        f" title: {{en: Rule {number}, id: Aturan {number}}}, require: {condition}}}\n"
        for number, condition in enumerate(conditions, 1)
    )
    result = designs.checked(designs.annex(CLOSED_FORM), [("rules.yaml", rules.encode())], remedies=True)
    (check,) = (check for check in result.sections[0].checks if check.id == "x.rule_1")
    assert (check.status, check.remedies) == ("fail", ())
    return check.remedy_note.en


def test_where_no_change_goes_far_enough_the_nearest_is_named():
    assert re.search(r"The nearest leaves a utilisation of about [\d.]+: Curing time: 60 → ", obstacle_to("f_c >= 5"))


def test_where_the_only_remedy_fails_another_check_that_check_is_named():
    assert "would mend it, but “Rule 2” stands in the way" in obstacle_to("f_c >= 1.17", "f_c <= 1.15")


@given(st.integers(1, 300), st.integers(1, 80), st.integers(1, 300), st.sampled_from([0.5, 1, 3, None]))
def test_the_fewest_steps_are_found_exactly(answer, first, valid, power):
    def probe(steps):
        short = None if power is None else (answer - 0.5) ** power - steps**power
        return Probe(steps >= answer, short) if steps <= valid else None

    assert fewest_steps(probe, (0, probe(0).shortfall), first, 300) == (answer if answer <= valid else None)


def test_a_margin_is_where_the_check_starts_to_fail():
    checks = designs.checked(designs.annex(CLOSED_FORM), margins=True).sections[0].checks
    margins = {(check.id, margin.path.split(".")[-1]): margin.limit for check in checks for margin in check.margins}
    # Eq. 5 allows q = 0.2 × 2 × 393.3 × 0.95/1.3 = 114.97 kPa.
    assert margins["bm.centre_ratio", "unit_weight"] == approx(104.97 / 5.2, rel=0.003)
    limit = margins["bm.toe_crushing", "undrained_strength"]
    assert [
        statuses(designs.annex(CLOSED_FORM, f"layer 1.undrained_strength = {limit * share}"))["bm.toe_crushing"]
        for share in (1, 0.99)
    ] == ["pass", "fail"]


@pytest.mark.parametrize(
    "design",
    [
        designs.columns(CLOSED_FORM),
        designs.annex(CLOSED_FORM, "columns.walls.width = 3"),
        designs.drained_clay(SLOW_DRAINS, AT_ONCE),
    ],
    ids=["ample", "failing", "drains"],
)
def test_the_optimiser_writes_a_passing_layout_and_states_the_saving(kokoh, tmp_path, design):
    (tmp_path / "a.json").write_text(json.dumps(design))
    code, out, _ = kokoh("optimise", "a.json", "--format", "json")
    (found,) = json.loads(out)["sections"]
    assert (code, api.check(tmp_path / "a-optimised.json").verdict) == (0, "pass")
    assert found["saving"] == approx(1 - found["after"] / found["before"], abs=1e-3)
    assert found["saving"] > 0.1 or designs.checked(design).verdict == "fail"


def test_the_optimiser_says_what_no_layout_can_mend(kokoh, tmp_path):
    (tmp_path / "a.json").write_text(
        json.dumps(designs.wide_fill("project.scope = [loads, settlement]", "embankment.surcharge = 5"))
    )
    code, out, _ = kokoh("optimise", "a.json")
    assert (code, "In the way: Traffic load" in out, (tmp_path / "a-optimised.json").exists()) == (1, True, False)


@pytest.mark.parametrize(
    ("change", "favourable"),
    [
        ("layer 2.undrained_strength = 30", True),
        ("layer 2.undrained_strength = 20", False),
        ("layer 2.compression_index = 0.5", True),
        ("no layer 2.ocr", True),
        ("layer 2.soil = sand", True),
        ("embankment.surcharge = 12", True),
        ("embankment.face_reinforced = true", True),
        ("ground.base = drained", True),
        ("seismic.pga = 0.2", False),
        ("columns.strength = 1000", False),
        ("project.road_class = II", True),
        ("project.uncertainty = high", False),
        ("project.max_settlement = 0.2", True),
        ("project.scope = [loads]", True),
        ("project.scope = [loads, columns, materials]", False),
    ],
)
def test_a_revision_calls_out_what_became_more_favourable(change, favourable):
    old, new = (designs.checked(designs.columns("project.scope = [loads, columns]", *more)) for more in ([], [change]))
    assert [change.favourable for change in difference(old, new).inputs] == [favourable]


def test_the_diff_command_shows_the_checks_that_moved_and_sections_that_went(kokoh, tmp_path):
    (tmp_path / "old.json").write_text(json.dumps(designs.road(2)))
    (tmp_path / "new.json").write_text(json.dumps(designs.edited(designs.road(1), "columns.walls.width = 3")))
    code, out, _ = kokoh("diff", "old.json", "new.json")
    assert code == 0
    assert all(
        said in out
        for said in ("Section removed: P-1", "Wall width: 7.8 → 3 m", "against their depth: pass (0.49) → fail (1.27)")
    )
