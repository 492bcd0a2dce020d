"""Every finding says what to do next, and a report says what was not checked and whose word a limit is."""

import designs
import pytest

from kokoh.evaluation import registry_with
from kokoh.reports.html import report_html

ADDED = "- {id: x.low, clause: Circular 1, basis: %s, topic: loads, title: {en: Low, id: Rendah}, require: height < 1}"


def test_every_rule_that_can_fail_has_a_cure():
    """A rule that repeats others takes the cure of the one that fails."""
    uncured = []
    for ((_, rule),) in registry_with().rules.values():
        fails = rule.otherwise == "fail" or any(item.status == "fail" and not item.cure for item in rule.exceptions)
        if fails and not rule.repeats and not rule.cure:
            uncured.append(rule.id)
    assert uncured == []


def test_every_fail_review_and_incomplete_ends_with_its_action():
    design = designs.soft_clay(
        "project.scope = [loads, settlement, investigation]; embankment.surcharge = 5",
        "no layer 1.cv; no layer 1.spt_n",
    )
    checks = designs.checked(design).sections[0].checks
    findings = [check for check in checks if check.status in ("fail", "review", "incomplete")]
    assert {check.status for check in findings} == {"fail", "review", "incomplete"}
    for check in findings:
        assert check.message.en.endswith(check.action.en)
        assert check.message.id.endswith(check.action.id)
    assert [check.id for check in checks if check.action and check not in findings] == []


def test_the_report_lists_a_check_that_lacks_an_optional_input():
    result = designs.checked(designs.soft_clay("project.scope = [investigation]"))
    words = designs.words_of(report_html(result, "en"))
    assert "for want of an optional input: The sections stand for the worst ground (logs with their stations)" in words


@pytest.mark.parametrize(
    ("basis", "words"), [("ruling", "the authority's ruling"), ("text", "read in the authority's own document")]
)
def test_an_added_rule_rests_on_the_authority_s_word(basis, words):
    result = designs.checked(designs.soft_clay("project.scope = [loads]"), [("own.yaml", (ADDED % basis).encode())])
    assert [check.id for check in result.sections[0].checks if check.added] == ["x.low"]
    assert f"Circular 1 · basis: {words}" in designs.words_of(report_html(result, "en"))
