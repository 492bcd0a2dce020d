"""The steps of the features."""

import json
import re
from functools import cache

import designs
import pytest
from plain_words import OUTCOMES
from pytest_bdd import given, parsers, scenarios, then, when

from kokoh.evaluation import book_with
from kokoh.schemas.numbers import Reading

scenarios(*(f"{name}.feature" for name in ("annex", "columns", "investigation", "loads_and_stability", "settlement")))

DESIGNS = {
    "the annex's design": designs.annex,
    "a design on columns that passes": designs.columns,
    "a preload over drains that passes": designs.preload,
    "a slope of firm clay": designs.slope,
    "a wide fill over drains": designs.wide_fill,
}


@cache
def values_of(design):
    return designs.values(json.loads(design))


def within_print(printed):
    reading = Reading(printed)
    return pytest.approx(reading.number, abs=max(0.006 * reading.number, reading.last_digit / 2))


@given(parsers.parse("{name}"), target_fixture="design")
def design(name):
    return DESIGNS[name]()


@when(parsers.parse("{change}"))
def change(design, change):
    designs.edited(design, change)


@then(parsers.re(r'"(?P<rule>.+)" is (?P<status>\w+)(?P<trusting> as submitted)?'))
def has_status(design, rule, status, trusting):
    check = designs.check_of(design, rule, twins=not trusting)
    assert check.status == status, check
    assert check.missing or check.message or status != "incomplete"
    assert (
        check.utilisation is None
        or status not in ("pass", "fail")
        or (check.utilisation > 1) == (status == "fail")
        or check.message
    )


@then("these printed figures are reproduced")
def reproduced(design, datatable):
    ours = values_of(json.dumps(design))
    assert {key: ours[key] for _, key, _ in datatable[1:]} == {
        key: within_print(figure) for _, key, figure in datatable[1:]
    }


@then("these printed figures are corrected")
def corrected(design, datatable):
    for _, key, printed, right, _ in datatable[1:]:
        assert values_of(json.dumps(design))[key] == pytest.approx(float(right), rel=0.004) != float(printed)


def test_each_rule_has_a_scenario_that_passes_and_one_that_does_not():
    text = "".join(path.read_text(encoding="utf-8") for path in (designs.ROOT / "features").glob("*.feature"))
    seen = set(re.findall(r"\| ([a-z]+\.\w+) +\|.*\| (\w+) +\|", text))
    titles = {rule.title.en: key for key, ((_, rule),) in book_with().rules.items()}
    seen |= {(titles[title], OUTCOMES[said]) for title, said in re.findall(rf'"(.+)" ({"|".join(OUTCOMES)})', text)}
    wanted = {(key, status) for key, ((_, rule),) in book_with().rules.items() for status in ("pass", rule.otherwise)}
    assert wanted - seen == set()
