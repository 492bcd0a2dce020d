"""These tests cover when unusual inputs are made cautious, what an authority may add, and what a check says."""

import designs
import pytest
from pytest import approx  # noqa: PT013

from kokoh import InputError
from kokoh.checker import prepare
from kokoh.intake.source import Source
from kokoh.intake.writing import written
from kokoh.reports.html import report_html

STRONG = "columns.strength = 3000; columns.centre.spacing = 2.8"
RANGE = "ranges: [{id: x.own, %s, reason: {en: of it, id: itu}, settled_by: {en: a test, id: uji}}]"


def added(text):
    return [("own.yaml", (RANGE % text).encode())]


def searched(design, cautious):
    case = prepare(design).case(0)
    case.evaluation(cautious=cautious).checks()
    return len(case.searches.finished)


@pytest.mark.parametrize(
    "design", [designs.columns, lambda: designs.preload("layer 1.secondary_compression_index = 0.012")]
)
def test_it_makes_no_search_where_no_input_is_unusual(design):
    assert prepare(design()).case(0).evaluation().unusual_inputs.together == []


def test_it_repeats_each_search_at_most_once_however_many_inputs_are_unusual():
    design = designs.columns("columns.strength = 1500; embankment.fill.cohesion = 40; layer 2.cv = 50")
    assert searched(design, False) < searched(design, True) <= 2 * searched(design, False)


def test_a_softer_sand_does_not_hide_an_unusual_input_of_the_clay():
    """At 1500 kPa the sand settles at once by more than the clay, and would carry the share."""
    design = designs.drained_clay(
        "embankment.stages = [{start: 0, end: 30, height: 2.5}]; project.construction_period = 150",
        "project.road_class = IV; drains.spacing = 2; layer 1.ch = 10; layer 2.spt_n = 1; layer 2.thickness = 40",
        "layer 1.secondary_compression_index = 0.014",
    )
    check = designs.check_of(design, "ptt.settlement_share")
    assert (check.status, [doubt.id for doubt in check.doubts]) == ("review", ["ch", "creep_share"])


def test_a_band_sees_the_edges_before_it():
    """s_u is 19.95 kPa at mid-layer. c_v may be half of that, and c_h three times c_v."""
    unusual_inputs = (
        prepare(designs.drained_clay("layer 1.cv = 30; layer 1.ch = 60")).case(0).evaluation().unusual_inputs
    )
    assert [unusual_inputs.together[0].facts.fact(key).value for key in ("cv.1", "ch.1")] == approx(
        [19.95 / 2, 3 * 19.95 / 2]
    )


def test_a_water_table_that_may_be_a_level_is_tried_as_one():
    design = designs.slope(
        "ground.surface = [[-50, 12], [50, 12]]; ground.water_table = 11.9; embankment.fill.cohesion = 10",
        "ground.layers = [{soil: sand, thickness: 20, unit_weight: 17, friction_angle: 22}]",
    )
    assert [doubt.id for doubt in designs.check_of(design, "sni.slope_stability").doubts] == ["water_level"]


def test_a_water_table_that_would_drown_the_road_as_a_level_is_a_depth():
    design = designs.slope(
        "ground.surface = [[-50, 2], [50, 2]]; ground.water_table = 11.9; embankment.fill.cohesion = 10",
        "ground.layers = [{soil: sand, thickness: 20, unit_weight: 17, friction_angle: 22}]",
    )
    assert designs.check_of(design, "sni.slope_stability").status == "pass"


def test_an_authority_can_tighten_a_range_but_cannot_mask_one():
    tighter = added("when: q_dm > 700, cautious: {q_dm: 300}")
    assert designs.check_of(designs.columns(), "bm.centre_ratio", tighter).status == "review"
    masking = added("when: q_dm > 700, cautious: {q_dm: 9000}")
    design = designs.columns(
        STRONG, "columns.walls.spacing = 9; embankment.height = 5; layer 2.undrained_strength = 12"
    )
    for rule in ("bm.centre_ratio", "sni.slope_stability"):
        assert designs.check_of(design, rule, masking).status == "review"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("when: qdm > 1, cautious: {q_dm: 1}", "`q_dm`"),
        ("when: cv > 1, cautious: {cv: 1}", "`cv` is not"),
        ("when: q_dm > 1, cautious: {q_dm: 'a b'}", "cannot be read"),
    ],
)
def test_a_broken_range_is_refused(text, said):
    with pytest.raises(InputError, match=said):
        designs.checked(designs.columns(), added(text))


def test_evidence_stands_beside_its_unusual_input_and_changes_no_status():
    design = designs.columns(STRONG, "project.scope = [columns]; evidence = {columns.strength: Cores <T-1>}")
    result = designs.checked(design)
    check = next(check for check in result.sections[0].checks if check.id == "bm.centre_ratio")
    assert (check.status, check.doubts[0].paths, check.doubts[0].evidence) == (
        "review",
        ("sections[0].columns.strength",),
        ("Cores <T-1>",),
    )
    assert check.cautious[0].value == approx(3 * check.required)
    assert "The designer cites: “Cores &lt;T-1&gt;”" in report_html(result, "en")
    for suffix in (".xlsx", ".yaml"):
        assert prepare(Source(f"a{suffix}", written(design, suffix, "id"))).submission == result.submission


@pytest.mark.parametrize("path", ["columns.strenght", "ground.layers[7].cv"])
def test_evidence_for_no_field_is_refused(path):
    with pytest.raises(InputError, match="is no field"):
        prepare(designs.columns(f"evidence = {{'{path}': Cores}}"))


def test_no_remedy_leaves_a_usual_range():
    design = designs.columns("project.scope = [columns]; columns.centre.spacing = 2.6")
    check = next(
        check for check in designs.checked(design, remedies=True).sections[0].checks if check.id == "bm.centre_ratio"
    )
    assert check.remedies
    assert "sections[0].columns.strength" not in [remedy.path for remedy in check.remedies]


def test_what_a_pass_rests_on_is_near_where_it_really_fails():
    first = designs.checked(designs.slope(), remedies=True).sections[0].rests_on[0]
    assert first.path == "sections[0].ground.layers[0].undrained_strength"
    again = designs.check_of(designs.slope(f"layer 1.undrained_strength = {first.limit}"), "bm.placed_height")
    assert again.utilisation == approx(1, abs=0.01)


def test_a_claim_on_t90_may_be_that_of_one_equivalent_cv():
    """4 m at 1 m²/year over 6 m at 9: c_v = (10/6)², and t_90 = 0.848 × 10²/2.778 years."""
    layers = [
        {"soil": "clay", "thickness": h, "unit_weight": 16, "constrained_modulus": 1000, "cv": cv}
        for h, cv in ((4, 1), (6, 9))
    ]
    section = designs.checked(
        designs.wide_fill(f"no drains; ground.layers = {layers}; claims = {{t90: 11150}}")
    ).sections[0]
    assert section.values["t90_hand"].value == approx(11150, rel=0.003) != approx(section.values["t90"].value, rel=0.05)
    assert section.claims[0].agrees
