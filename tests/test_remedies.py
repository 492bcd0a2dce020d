"""Remedies are what is built, and two are tried where one does not serve."""

import copy
import re
from pathlib import Path

import designs
import pytest

from kokoh.checker import Options, prepare
from kokoh.reports.rendering import environment
from kokoh.review.measures import measures_of
from kokoh.review.offers import remedy_of
from kokoh.schemas.problems import location_of
from kokoh.schemas.walk import put, value_at
from kokoh.service.editor.actions import _set_each
from kokoh.service.editor.design import Design
from kokoh.service.web import pages

LAYER = "ultimate_strength: 100, reduction: {installation: 1.1, creep: 2, durability: 1.1}"
TWO_LAYERS = f"reinforcement = [{{level: 0.2, {LAYER}}}, {{level: 0.5, {LAYER}}}]"
THREE_STAGES = (
    "embankment.stages = [{start: 0, end: 7, height: 2}, {start: 14, end: 21, height: 3}, "
    "{start: 28, end: 35, height: 4}]"
)


def offered(design, steps):
    case = prepare(design, Options(remedies=False)).case(0)
    return {measure.described(steps).en: measure.changes(steps) for measure in measures_of(case)}


def failed(design, check_id, rules=()):
    checks = designs.checked(design, rules, remedies=True).sections[0].checks
    return next(check for check in checks if check.id == check_id and check.status == "fail")


def applied(design, remedy):
    mended = copy.deepcopy(design)
    for edit in remedy.edits:
        location = location_of(edit.path)
        if location[2:3] == ("reinforcement",) and value_at(mended, location[:4]) is None:
            value_at(mended, location[:3]).append({})
        put(mended, location, edit.to)
    return mended


def test_a_slope_goes_in_quarters_and_no_single_layer_of_several_is_changed():
    assert list(offered(designs.slope(TWO_LAYERS), steps=2)) == [
        "Ultimate strength, every layer: 100 → 200 kN/m",
        "Side slope: 1:2 → 1:2.5",
        "2 more reinforcement layers like the top one, 0.3 m apart",
        "A berm on each side, 1.25 m high and 1 m wide",
    ]


def test_a_longer_wait_puts_off_all_that_follows():
    measures = offered(designs.slope(THREE_STAGES, "project.construction_period = 100"), steps=3)
    assert list(measures["Wait 3 more weeks before stage 3, the road opens on day 121"].values()) == [49, 56, 121]
    each = measures["Wait 3 more weeks before each stage, the road opens on day 142"]
    assert list(each.values()) == [35, 42, 70, 77, 142]
    assert "Construction period: 100 → 121 days (3 more weeks)" in measures


@pytest.fixture(scope="module")
def weak():
    design = designs.slope(TWO_LAYERS, "layer 1.undrained_strength = 20")
    return design, failed(design, "sni.slope_stability")


def test_a_berm_or_more_layers_are_proved_before_they_are_offered(weak):
    design, check = weak
    assert check.combined_remedies
    for remedy in check.combined_remedies:
        assert designs.check_of(applied(design, remedy), check.id).status == "pass", remedy.description.en


@pytest.mark.parametrize("kind", ["more reinforcement", "A berm", "Wait"])
def test_a_remedy_s_button_makes_all_its_edits_in_the_editor(kind):
    design = designs.slope(TWO_LAYERS, THREE_STAGES)
    case = prepare(design, Options(remedies=False)).case(0)
    measure = next(measure for measure in measures_of(case) if kind in measure.described(2).en)
    widgets = environment("id", [Path(pages.__file__).with_name("templates")])
    widgets.filters["when"] = str
    button = widgets.get_template("widgets.html").module.remedy_button(remedy_of(case, measure, steps=2, cost=0.0))
    edited = Design.of(design)
    _set_each(edited, re.search('value="set (.*?)"', button, re.DOTALL)[1])
    assert prepare(edited.plain(), Options()).case(0).section == case.with_inputs(measure.changes(2)).section


def test_two_changes_are_tried_where_one_does_not_serve():
    # The annex has 862 kPa and 60 days, so s_dm = 393 kPa. The second rule stops either from doing it alone.
    rules = b"""rules:
      - {id: x.strong, clause: X, basis: text, topic: columns, title: {en: A, id: A}, require: s_dm >= 470}
      - {id: x.young, clause: X, basis: text, topic: columns, title: {en: B, id: B}, require: curing_time <= 90}
    """
    design = designs.annex("project.scope = [columns]")
    check = failed(design, "x.strong", [("rules.yaml", rules)])
    (remedy,) = check.all_remedies
    assert {edit.path.rpartition(".")[2] for edit in remedy.edits} == {"strength", "curing_time"}
    mended = designs.checked(applied(design, remedy), [("rules.yaml", rules)])
    assert mended.verdict == "pass"


def test_a_check_that_repeats_others_is_mended_though_one_of_them_stays_for_review():
    design = designs.preload("layer 2.undrained_strength = 8")
    check = failed(design, "bm.placed_height")
    before = {part.id: part.status for part in check.parts}
    assert (before["sni.slope_stability"], before["sni.seismic_stability"]) == ("fail", "review")
    put(design, location_of(check.remedies[0].path), check.remedies[0].to)
    after = designs.check_of(design, check.id)
    assert {part.id: part.status for part in after.parts} == before | {"sni.slope_stability": "pass"}


def test_a_remedy_for_the_worst_failure_is_offered_for_the_others_that_it_mends():
    design = designs.preload("drains.spacing = 2.2")
    failures = [check for check in designs.checked(design, remedies=True).sections[0].checks if check.status == "fail"]
    assert {"ptt.settlement_share", "ptt.settlement_rate", "bm.placed_height"} <= {check.id for check in failures}
    assert len({(check.remedies, check.combined_remedies) for check in failures}) == 1
    (spacing,) = (remedy for remedy in failures[0].remedies if remedy.path.endswith("spacing"))
    put(design, location_of(spacing.path), spacing.to)
    assert designs.checked(design).verdict == "pass"
