"""An added rule set may state scenarios of every kind, and the shorter forms of earlier releases keep working."""

import designs
import pytest
from pytest import approx  # noqa: PT013

from kokoh import InputError
from kokoh.evaluation import registry_with
from kokoh.rules.faults import faults_in
from kokoh.rules.loading import BUILT_IN

REASON = "reason: {en: 'M of layer {n} is not {cautious} kPa', id: itu}, settled_by: {en: a test, id: uji}"
MESSAGE = "message: {en: Softer clay would not do., id: Tidak memenuhi.}"
LABEL = "label: {en: on softer clay, id: pada lempung lebih lunak}"
SOFTER = "id: softer, set: {constrained_modulus.1: constrained_modulus.1 / 2}"
SETTLEMENT = 36 * 10 / 1000
"""The wide fill puts 36 kPa on 10 m of clay whose modulus is 1000 kPa."""


def rule(keys, rule_id="x.limit"):
    return f"{{id: {rule_id}, clause: X 1, basis: ruling, topic: settlement, title: {{en: Limit, id: Batas}}, {keys}}}"


def at_most(limit):
    return rule(f"require: settlement_primary <= {limit}")


def rule_file(*rules, **lists):
    lines = [f"{key}: [{{{item}}}]" for key, item in lists.items()]
    lines.append(f"rules: [{', '.join(rules)}]")
    return (("added.yaml", "\n".join(lines).encode()),)


def check_with(added, rule_id="x.limit", change=""):
    return designs.check_of(designs.wide_fill(change), rule_id, added)


@pytest.mark.parametrize("index", range(len(BUILT_IN)), ids=[path.stem for path in BUILT_IN])
def test_a_built_in_set_has_none_of_the_faults_for_which_an_added_one_is_refused(index):
    registry = registry_with()
    others = [loaded.rule_set for loaded in registry.sets]
    rule_set = others.pop(index)
    assert [(at, message.en) for at, message in faults_in(rule_set, registry.vocabulary, others)] == []


@pytest.mark.parametrize(("key", "changes"), [("scenarios", "set"), ("ranges", "cautious")])
@pytest.mark.parametrize(("usual", "limit", "status"), [(900, 0.5, "review"), (900, 0.8, "pass"), (1100, 0.5, "pass")])
def test_a_pass_that_needs_an_unusual_input_is_for_review(key, changes, usual, limit, status):
    stiff = f"id: x.stiff, each: layer, when: constrained_modulus > {usual}, {changes}: {{constrained_modulus: 500}}"
    check = check_with(rule_file(at_most(limit), **{key: f"{stiff}, {REASON}"}))
    assert (check.status, check.provided) == (status, approx(SETTLEMENT, rel=0.002))
    if status == "review":
        (unusual,) = check.doubts
        assert (unusual.id, unusual.paths) == ("x.stiff", ("sections[0].ground.layers[0].constrained_modulus",))
        assert "M of layer 1 is not 500 kPa" in check.message.en
        assert check.cautious[0].value == approx(2 * SETTLEMENT, rel=0.002)


@pytest.mark.parametrize("item", ["sheet", "reinforcement"])
def test_a_range_is_tried_in_each_reinforcement_layer_by_either_word(item):
    strong = f"id: x.strong, each: {item}, when: design_strength > 80, cautious: {{design_strength: 40}}, {REASON}"
    added = rule_file(rule("require: design_strength.1 + design_strength.2 >= 120"), ranges=strong)
    layers = "reinforcement = [{level: 0.3, design_strength: 50}, {level: 0.9, design_strength: 100}]"
    check = check_with(added, change=layers)
    assert (check.status, check.doubts[0].paths) == ("review", ("sections[0].reinforcement[1].design_strength",))


@pytest.mark.parametrize(
    ("keys", "limit", "status"),
    [
        ("judges: [settlement_primary]", 0.5, "review"),
        ("judges: [settlement]", 0.5, "review"),
        ("judges: [settlement_primary]", 0.8, "pass"),
        ("judges: [settlement_primary]", 0.3, "fail"),
        ("judges: [settlement_primary], when: height > 3", 0.5, "pass"),
        ("judges: [fs_slope]", 0.5, "pass"),
    ],
)
def test_a_scenario_is_tried_where_it_applies_on_the_values_that_it_judges(keys, limit, status):
    check = check_with(rule_file(at_most(limit), scenarios=f"{SOFTER}, {keys}, {MESSAGE}"))
    assert (check.status, check.provided) == (status, approx(SETTLEMENT, rel=0.002))
    if status == "review":
        assert check.message.en.startswith("Softer clay would not do. On the cautious side it is 0.72")


BINDING = f"{SOFTER}, {LABEL}, judges: [settlement_primary], otherwise: fail"


@pytest.mark.parametrize(("limit", "status"), [(0.5, "fail"), (0.8, "pass")])
def test_under_a_binding_scenario_the_worse_result_stands(limit, status):
    check = check_with(rule_file(at_most(limit), scenarios=BINDING))
    assert (check.status, check.provided) == (status, approx(2 * SETTLEMENT, rel=0.002))
    assert "settlement_primary_softer" in check.values


def test_a_binding_scenario_cannot_loosen_a_check():
    check = check_with(rule_file(at_most(0.3), scenarios=BINDING.replace("/ 2", "* 2")))
    assert (check.status, check.provided) == ("fail", approx(SETTLEMENT, rel=0.002))


def test_a_rule_and_a_claim_can_name_a_value_by_the_suffix_of_an_added_scenario():
    added = rule_file(rule("require: settlement_primary_softer <= 0.5"), scenarios=BINDING)
    section = designs.checked(designs.wide_fill("claims = {settlement_primary_softer: 0.72}"), added).sections[0]
    check = next(check for check in section.checks if check.id == "x.limit")
    softer = section.values["settlement_primary_softer"]
    assert (check.status, section.claims[0].agrees) == ("fail", True)
    assert (check.provided, softer.value) == approx([2 * SETTLEMENT] * 2, rel=0.002)
    assert section.values["settlement_primary"].value == approx(SETTLEMENT, rel=0.002)
    assert "on softer clay" in softer.name.en


def test_that_suffix_is_unknown_without_the_added_set():
    with pytest.raises(InputError, match="settlement_primary_softer"):
        designs.checked(designs.wide_fill("claims = {settlement_primary_softer: 0.72}"))


@pytest.mark.parametrize("label", ["", f", {LABEL}"])
@pytest.mark.parametrize(("limit", "status"), [(0.5, "fail"), (0.8, "pass")])
def test_a_rule_repeats_another_under_the_scenario_that_it_names(label, limit, status):
    again = rule("repeats: [x.limit], scenario: softer", "x.again")
    added = rule_file(at_most(limit), again, scenarios=f"{SOFTER}, judges: []{label}")
    check = check_with(added, "x.again")
    assert (check.status, check.provided) == (status, approx(2 * SETTLEMENT, rel=0.002))
    assert [part.id for part in check.parts] == ["x.limit"]
    assert check_with(added).status == "pass"


def test_a_rule_that_names_no_scenario_repeats_under_the_placed_fill():
    """Fill that sinks by S under water weighs (18 − 9.81)·S more, so that S = 0.36/(1 − 0.0819)."""
    added = rule_file(rule("require: settlement_total <= 0.38"), rule("repeats: [x.limit]", "x.again"))
    check = check_with(added, "x.again")
    assert (check.status, check.provided) == ("fail", approx(SETTLEMENT / (1 - 0.0819), rel=0.005))


def test_a_rule_repeats_another_with_one_value_instead_of_another():
    again = rule("repeats: [x.limit], instead: {settlement_primary: height}", "x.again")
    check = check_with(rule_file(at_most(0.5), again), "x.again")
    assert (check.status, check.provided) == ("fail", 2)


@pytest.mark.parametrize(("parameter", "number"), [("$firm_strength", 50), ("$log_slack.strength", 1.25)])
def test_a_condition_names_a_parameter_or_a_part_of_one(parameter, number):
    check = check_with(rule_file(rule(f"require: height <= {parameter}")))
    assert (check.provided, check.required) == (2, number)


def test_a_scenario_names_parameters_in_its_condition_and_in_what_it_sets():
    stiff = (
        "id: x.stiff, when: constrained_modulus.1 > $firm_strength, set: {constrained_modulus.1: 5 * $hard_strength}"
    )
    check = check_with(rule_file(at_most(0.5), scenarios=f"{stiff}, {REASON}"))
    assert (check.status, check.cautious[0].value) == ("review", approx(2 * SETTLEMENT, rel=0.002))


JUDGING = f"judges: [settlement_primary], {MESSAGE}"


@pytest.mark.parametrize(
    ("scenario", "place", "cause"),
    [
        (f"{SOFTER}, {REASON}", "scenarios[0].when", "needs `when`"),
        (f"{SOFTER}, when: height > 1", "scenarios[0].reason", "needs `reason`"),
        (f"{SOFTER}, when: height > 1", "scenarios[0].settled_by", "needs `settled_by`"),
        (f"{SOFTER}, when: height > 1, {REASON}, {LABEL}", "scenarios[0].label", "takes no `label`"),
        (f"{SOFTER}, judges: [settlement_primary]", "scenarios[0].message", "needs `message`"),
        (f"{SOFTER}, {JUDGING}, each: layer", "scenarios[0].each", "takes no `each`"),
        (f"{SOFTER}, otherwise: fail", "scenarios[0].label", "needs `label`"),
        (f"{SOFTER}, {JUDGING}, reports: [settlement_total]", "scenarios[0].label", "needs `label`"),
        (f"{SOFTER}, {JUDGING}, otherwise: pass", "scenarios[0].otherwise", "review"),
        (f"{SOFTER}, judges: [setlement_primary], {MESSAGE}", "scenarios[0]", "`settlement_primary`"),
        (f"{SOFTER}, {JUDGING}, when: height", "scenarios[0]", "is a number"),
        (f"{SOFTER}, {JUDGING}, when: height > $no_such_parameter", "scenarios[0]", "cannot be read"),
        (f"id: x.softer, set: {{height: 3}}, {JUDGING}, {LABEL}", "scenarios[0].id", "small letters"),
        (f"id: placed, set: {{height: 3}}, {JUDGING}", "scenarios[0].id", "used twice"),
        (f"id: softer, set: {{heigth: 3}}, {JUDGING}", "scenarios[0]", "`heigth` is not a known value"),
        (f"id: softer, set: {{height: 2 * heigth}}, {JUDGING}", "scenarios[0]", "`heigth` is not a known value"),
        (f"id: softer, set: {{height: a b}}, {JUDGING}", "scenarios[0]", "cannot be read"),
        (f"id: softer, {JUDGING}", "scenarios[0].set", ""),
    ],
)
def test_a_broken_scenario_is_refused_with_its_place_and_cause(scenario, place, cause):
    with pytest.raises(InputError) as refused:
        registry_with(rule_file(at_most(1), scenarios=scenario))
    problems = [problem for problem in refused.value.problems if cause in problem.message.en]
    assert ("added.yaml", place) in [(problem.file, problem.path) for problem in problems]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("repeats: [ptt.settlement_rate], scenario: plased", "Did you mean `placed`"),
        ("repeats: [ptt.settlement_rate], scenario: smear", "is not a scenario that has `judges`"),
        ("repeats: [ptt.settlement_rate], instead: {settlement_rate: fe_rat}", "`fe_rat` is not a known value"),
        ("require: settlement_primary_softer < 1", "is not a known value"),
        ("require: height < $log_slack", "cannot be read"),
    ],
)
def test_a_rule_that_names_no_known_scenario_or_parameter_is_refused(keys, cause):
    with pytest.raises(InputError, match=cause):
        registry_with(rule_file(rule(keys)))


@pytest.mark.parametrize(("slack", "status"), [(0, "review"), (0.01, "review"), (0.03, "advisory")])
def test_a_limit_that_is_missed_within_a_scenario_s_slack_gives_an_advisory(slack, status):
    # The annex's columns have 862 kPa, and 0.9 of that is 2.1 % short of 792 kPa.
    rules = f"""
    scenarios:
      - {{id: x.weak, set: {{q_dm: 0.9 * q_dm}}, judges: [q_dm], slack: {slack}, message: {{en: Weak., id: Lemah.}}}}
    rules:
      - {{id: x.strong, clause: X, basis: text, topic: columns, title: {{en: A, id: A}}, require: q_dm >= 792}}
    """
    section = designs.checked(designs.annex("project.scope = [columns]"), [("rules.yaml", rules.encode())]).sections[0]
    assert next(check.status for check in section.checks if check.id == "x.strong") == status
