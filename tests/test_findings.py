"""A finding is one cause, and no cause can be accepted unseen."""

import designs
import pytest

from kokoh.reports import road
from kokoh.reports.findings import CheckAt, findings_among
from kokoh.reports.html import report_html
from kokoh.reports.text import summary
from kokoh.schemas.decision import Comment
from kokoh.schemas.result import Check
from kokoh.schemas.text import Text
from kokoh.service.remarks import unaccepted


def page_one(result):
    return designs.words_of(report_html(result, "en").split("<h2")[0])


def on_curing(result):
    """The road in brief, less the findings that weak young columns bring with them."""
    overview = road.overview(result)
    findings = tuple(finding for finding in overview.findings if finding.worst.id == "bm.curing_time")
    return overview.model_copy(update={"findings": findings})


def accepting(overview, finding):
    """What the web's Accept records."""
    sections = [overview.stops[index].id for index in finding.indices]
    return Comment(check=finding.worst.id, sections=sections, text="–", ruling="accept")


def test_too_short_and_too_long_a_curing_time_are_two_findings():
    result = designs.checked(designs.cured_for(14, 400, 21, 60))
    overview = on_curing(result)
    assert [(finding.worst.provided, finding.mildest, finding.indices) for finding in overview.findings] == [
        (14, 21, [0, 2]),
        (400, None, [1]),
    ]
    assert len({finding.key for finding in overview.findings}) == 2
    for words in ("400 days, required ≤ 90 days", "14 days, required ≥ 28 days", "the mildest has 21 days"):
        assert words in page_one(result)


@pytest.mark.parametrize("seen", [0, 1])
def test_accepting_one_cause_never_accepts_the_other(seen):
    overview = on_curing(designs.checked(designs.cured_for(14, 400, 21, 60)))
    accepted = accepting(overview, overview.findings[seen])
    assert unaccepted(overview, [accepted]) == [overview.findings[1 - seen]]
    assert unaccepted(overview, [accepted, accepting(overview, overview.findings[1 - seen])]) == []


def test_a_ruling_that_names_no_section_accepts_a_check_only_where_it_has_one_cause():
    everywhere = Comment(check="bm.curing_time", text="–", ruling="accept")
    assert len(unaccepted(on_curing(designs.checked(designs.cured_for(14, 400))), [everywhere])) == 2
    assert unaccepted(on_curing(designs.checked(designs.cured_for(14, 21))), [everywhere]) == []


def for_review(check_id, message, provided=1.0, parts=()):
    words = {"title": Text(check_id, check_id), "message": Text(message, message)}
    source = {"topic": "stability", "clause": "ruling", "basis": "ruling", "rule_set": "project"}
    return Check(id=check_id, status="review", provided=provided, parts=parts, **words, **source)


@pytest.mark.parametrize(
    ("first", "second", "count"),
    [
        ("It is 1.49, too near to tell.", "It is 1.51, too near to tell.", 1),
        ("It is too near. The mass slides to the left.", "It is too near.", 1),
        ("It is too near.", "It is too near. The surface rests on the base.", 2),
        ("The strength of layer 2 is unusual.", "The strength of layer 3 is unusual.", 2),
        ("The submitter waives this: “no fault nearby”.", "The submitter waives this: “no budget”.", 2),
    ],
)
def test_causes_are_the_same_only_where_their_words_are(first, second, count):
    checks = [CheckAt(0, for_review("slope", first)), CheckAt(1, for_review("slope", second))]
    assert len(findings_among(checks, order=[0, 1])) == count


def test_a_repeated_check_shows_each_part_that_has_a_cause_of_its_own():
    slope = for_review("slope", "It is too near.")
    stage = for_review("stage", "It rests on the base.", provided=2.0)
    other_cause = for_review("slope", "The strength is unusual.")

    def shown(*parts):
        checks = [CheckAt(0, slope), CheckAt(0, for_review("placed", "Governed by: slope.", parts=parts))]
        findings = findings_among(checks, order=[0])
        return [(finding.worst.id, [part.id for part in finding.worst.parts]) for finding in findings]

    assert shown(slope) == [("slope", [])]
    assert shown(slope, stage) == [("slope", []), ("placed", ["slope", "stage"])]
    assert shown(other_cause) == [("slope", []), ("placed", ["slope"])]


def test_a_block_that_overturns_is_one_finding():
    result = designs.checked(designs.annex("project.scope = [columns]", "columns.walls.width = 2"))
    (overturning,) = [finding for finding in road.overview(result).findings if finding.worst.is_collapse]
    assert {check.id for check in overturning.checks} == {"bm.toe_bearing", "bm.toe_crushing", "bm.vertical_shear"}
    assert page_one(result).count("The block overturns") == summary(result, "en").count("The block overturns") == 1


def test_all_that_is_not_given_is_one_list_in_words():
    design = designs.road(3, designs.annex("project.scope = [columns, materials]", "no layer 1.constrained_modulus"))
    result = designs.checked(design)
    (lacking,) = [finding for finding in road.overview(result).findings if finding.worst.status == "incomplete"]
    assert (len(lacking.checks) > 1, lacking.indices) == (True, [0, 1, 2])
    assert len({missing.path for missing in lacking.missing}) == len(lacking.missing)
    assert page_one(result).count("Missing data") == 1
    assert "sections[" not in report_html(result, "en").split("<h2")[0]


def test_page_one_has_no_count_of_faults_against_zero():
    words = page_one(designs.checked(designs.annex("project.scope = [columns]", "claims = {q: 80}")))
    assert "The designer's figures" in words
    assert "required = 0" not in words


def test_a_failure_as_placed_is_bounded_and_drawn_and_its_remedies_leave_the_review_standing():
    result = designs.checked(
        designs.district_road("no piles; embankment.side_slope = 1.5; layer 1.undrained_strength = 7"), remedies=True
    )
    values = {name: value.value for name, value in result.sections[0].values.items()}
    assert values["fs_slope_placed.spencer"] < values["fs_slope_placed"] < 1.25
    words = page_one(result)
    assert f"Deep surface *: FS = {values['fs_slope_placed']:.4g} ✗" in words
    assert "It no longer fails with any one of" in words
    assert "dynamic analysis" in words


def test_page_one_lists_the_remedies_that_two_failures_share_only_once():
    words = page_one(designs.checked(designs.preload("drains.spacing = 2.2"), remedies=True))
    assert words.count("passes with any one of:") == 1
    assert "It passes with any one of the same changes." in words
