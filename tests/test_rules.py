"""The rule language, added rule sets, and what durable-rules is trusted to do."""

import designs
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kokoh import InputError
from kokoh.evaluation import registry_with
from kokoh.rules.compiler import decider, lookup_table
from kokoh.rules.evaluator import Evaluator
from kokoh.schemas.facts import Fact
from kokoh.schemas.problems import UnreadableError

HEAD = "id: x.own, clause: X 1, basis: ruling, topic: columns, title: {en: Own, id: Sendiri}"


class Figures(dict):
    def fact(self, name):
        return Fact(name, self.get(name))

    def sides(self, names):
        return []


def added(text):
    return [("own.yaml", text.encode())]


def added_check(rest, *changes):
    return designs.check_of(designs.annex(*changes), "x.own", added(f"- {{{HEAD}, {rest}}}"))


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("a >= 0.1 + 0.2 and a <= 0.1 + 0.2 and a == 0.3", True),
        ("a > 0.3 or a < 0.3 or a != 0.3", False),
        ("a < 0.3000001", True),
        ("tiny < 1e-7 < huge", True),
        ("tiny / 10 > 0 and tiny > tiny / 1.001 and tiny != 0", True),
        ("missing(absent) and not missing(a) and ln(a) < 0", True),
        ("1 < a < 2", False),
        ("-a * 2 ** 2 / max(a, 0.6, abs(-0.1)) == 0 - sqrt(4)", True),
        ("word in ['1.6', 'b'] and word != 'c' and not no and yes", True),
        ("word not in ['1.6']", False),
        ("absent > 0", None),
        ("not absent > 0", None),
        ("a <= absent", None),
        ("absent != 1", None),
        ("absent > 0 or a > 0", True),
        ("absent > 0 and a > 1", False),
        ("absent > 0 and a > 0", None),
        ("a / (a - 0.3) > 0", None),
    ],
)
def test_a_condition_is_met_unmet_or_unknown(condition, holds):
    assert (
        decider(condition).holds({"a": 0.3, "tiny": 1e-9, "huge": 1e22, "word": "1.6", "yes": True, "no": False})
        is holds
    )


_WORDS = [
    "a",
    "b.1",
    "1",
    "0",
    "1e99",
    "9" * 400,
    "'x'",
    "[",
    "]",
    "(",
    ")",
    ",",
    "min",
    "<",
    "==",
    "in",
    "and",
    "or",
    "not",
    "-",
    "**",
    "/",
    ".",
    "lambda:",
    "\\",
]


@given(st.lists(st.sampled_from(_WORDS), max_size=12).map(" ".join) | st.text(max_size=30))
def test_any_text_is_decided_or_refused(text):
    try:
        outcome = decider(text).holds({"a": 2.0, "b.1": -1.0})
    except UnreadableError as refused:
        outcome = not refused.message.id
    assert outcome in (True, False, None)


def test_table_7_is_derived_from_both_choices():
    lookup = lookup_table(registry_with().listing().requirements["fs_required"].value)
    limits = [
        lookup.limit({"repair_cost": cost, "uncertainty": doubt})
        for cost in ("comparable", "greater")
        for doubt in ("low", "high")
    ]
    assert (limits, lookup.limit({"uncertainty": "low"})) == ([1.25, 1.5, 1.5, 2.0], None)
    assert [
        registry_with().criteria({"uncertainty": doubt}).requirements["fs_stage_required"].value
        for doubt in ("low", "high")
    ] == [1.25, 1.5]


def test_an_added_rule_needs_no_code_and_the_result_names_its_file():
    result = designs.checked(designs.annex("project.scope = [columns]"), added(f"- {{{HEAD}, require: q_toe <= 400}}"))
    check = next(check for check in result.sections[0].checks if check.id == "x.own")
    assert (result.verdict, result.rule_sets[-1].file) == ("fail", "own.yaml")
    assert (check.provided, check.comparison, check.required, check.unit, check.utilisation) == (
        pytest.approx(504.6, abs=0.1),
        "<=",
        400,
        "kPa",
        pytest.approx(1.2615, abs=1e-3),
    )


@pytest.mark.parametrize(
    ("rest", "change", "status"),
    [
        ("require: 2 * m_comp.1 > e_dm", "", "fail"),
        ("require: q_toe <= 400", "no columns.walls", "not_applicable"),
        ("require: m_comp.7 > 0", "", "incomplete"),
        ("require: pga < 0.3", "", "incomplete"),
        ("when: pga > 0.3, require: height < 9", "", "incomplete"),
        ("require: height < limit, limit: {by: road_class, I: 5}", "", "incomplete"),
        ("require: height < limit, limit: {by: road_class, I: 5}", "project.road_class = I", "fail"),
        ("require: height < limit, limit: {by: road_class, I: 5}", "project.road_class = II", "not_applicable"),
        # The lower bound is about 1.52, and the lowest circle has 1.542.
        ("require: fs_slope >= 1.51", "", "pass"),
        ("require: fs_slope >= 1.545", "", "review"),
        ("require: fs_slope >= 1.56", "", "fail"),
        ("require: fs_slope >= 1", "no layer 1.undrained_strength; layer 1.friction_angle = 28", "incomplete"),
    ],
)
def test_an_added_rule_is_judged_as_carefully_as_the_others(rest, change, status):
    assert added_check(rest, change).status == status


def test_a_strict_limit_that_is_met_exactly_fails_with_a_utilisation_above_1():
    strict, inclusive = added_check("require: height < 5.2"), added_check("require: 5.2 >= height")
    assert (strict.status, strict.utilisation > 1, inclusive.status, inclusive.utilisation, inclusive.comparison) == (
        "fail",
        True,
        "pass",
        1,
        "<=",
    )


@pytest.mark.parametrize(
    ("limit", "period", "status", "required"), [(0.1, 900, "fail", 0.1), (500, 300, "fail", 20), (500, 900, "pass", 20)]
)
def test_a_rule_can_be_tightened_but_not_loosened(limit, period, status, required):
    check = designs.check_of(
        designs.wide_fill(f"project.construction_period = {period}"),
        "ptt.settlement_rate",
        added(f"- {{id: ptt.settlement_rate, clause: X, limit: {limit}}}"),
    )
    assert (check.status, check.required) == (status, required)


@pytest.mark.parametrize(("value", "required", "f_v"), [(1.6, 1.6, 0.79), (1.0, 1.5, 0.83)])
def test_a_raised_requirement_also_feeds_the_formulas(value, required, f_v):
    values = (
        designs.checked(
            designs.annex("project.scope = [columns]"),
            added(f"requirements: {{fs_required: {{clause: X, value: {value}}}}}"),
        )
        .sections[0]
        .values
    )
    assert (values["fs_required"].value, values["f_v_slope"].value) == (required, f_v)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f"- {{{HEAD}, require: qtoe < 1}}", "Did you mean `q_toe`"),
        (f"- {{{HEAD}, require: \"__import__('os') > 1\"}}", "cannot be read"),
        (f"- {{{HEAD}, require: height}}", "is a number"),
        (f"- {{{HEAD}, require: has_walls > 0}}", "true or false"),
        (f"- {{{HEAD}, require: road_class == 'V'}}", "is one of"),
        (f"- {{{HEAD}, require: 1 < 2}}", "names no value"),
        (f"- {{{HEAD}, require: height < limit}}", "has none"),
        (f"- {{{HEAD}, require: height < limit, limit: {{by: road_class, V: 1}}}}", "is one of"),
        (f"- {{{HEAD}, require: height < limit, limit: {{by: height, I: 1}}}}", "Give a number"),
        (f"- {{{HEAD}, require: height < 1, level: project}}", "level"),
        (f"- {{{HEAD}}}", "Give `require`"),
        (f"- {{{HEAD}, repeats: [x.none]}}", "not an earlier rule"),
        (f"- {{{HEAD}, require: height < 1}}\n" * 2, "used twice"),
        (f"- {{{HEAD.replace('clause: X 1, ', '')}, require: height < 1}}", "line 1, rules[0].clause"),
        ("- {id: bm.walls, clause: X, topic: seismic}", "keeps its topic"),
        ("parameters: {fs_block: {clause: X, value: 1}}", "may hold only"),
        ("requirements: {fs_requird: {clause: X, value: 2}}", "`fs_required`"),
        ("rules: []", "no rule"),
        ("rules: [", "not valid YAML"),
    ],
)
def test_a_broken_rule_file_is_refused_on_loading(text, said):
    with pytest.raises(InputError) as refused:
        registry_with(tuple(added(text)))
    assert said in str(refused.value)
    assert "own.yaml" in str(refused.value)


@pytest.mark.parametrize("scope", ["[columns]", "[materials, loads]"])
def test_a_topic_in_which_no_rule_applies_is_never_a_pass(scope):
    assert designs.checked(designs.columns("no columns", f"project.scope = {scope}")).verdict == "incomplete"


def test_rules_outside_the_scope_are_left_out_and_cost_nothing():
    result = designs.checked(designs.columns("project.scope = [loads]"))
    assert (result.verdict, result.scope.partial, len(result.scope.left_out)) == ("pass", True, 6)
    assert not {"fs_slope", "s_dm", "settlement_total"} & result.sections[0].values.keys()


def test_the_placed_fill_repeats_each_check_in_scope_and_takes_the_worst():
    check = designs.check_of(designs.preload("no layer 2.secondary_compression_index"), "bm.placed_height")
    assert [(part.id.split(".")[1], part.status) for part in check.parts] == [
        *(("slope_stability", "pass"), ("stage_stability", "pass"), ("seismic_stability", "pass")),
        *(("settlement_share", "review"), ("settlement_rate", "review")),
    ]
    assert (check.status, check.missing) == ("review", ("sections[0].ground.layers[1].secondary_compression_index",))


@pytest.mark.parametrize(
    ("share", "status"), [(0.9899, "fail"), (0.9901, "review"), (1.0099, "review"), (1.0101, "pass")]
)
def test_the_band_round_a_limit_is_one_per_cent_on_either_side(share, status):
    facts = Figures({"fs_slope": 1.5 * share, "fs_required": 1.5})
    assert Evaluator(registry_with(), facts, ["stability"]).check("sni.slope_stability").status == status


def test_a_rule_s_message_is_shown_only_where_it_is_not_met():
    checks = [
        added_check(f"require: height < {most}, message: {{en: Too high., id: Terlalu tinggi.}}") for most in (5, 6)
    ]
    assert [check.message and check.message.en for check in checks] == [
        "Too high. Change the design until this is met.",
        None,
    ]


@pytest.mark.parametrize(
    ("rule", "name", "met", "unmet", "others"),
    [
        ("bm.curing_time", "curing_time", 28, 27.99, {"has_construction_period": False}),
        ("bm.variability_range", "fs_variability", 1.6, 1.601, {}),
        ("bm.preload_ratio", "preload_degree", 0.9, 0.899, {"preload_ratio": 0.25}),
        ("project.smear", "smear_ratio", 1.001, 1, {"permeability_ratio": 2}),
        ("project.smear", "permeability_ratio", 1.001, 1, {"smear_ratio": 2}),
        ("project.slip_surface", "fs_given_excess", 2, 2.001, {}),
        ("sni.seismic_stability", "fs_seismic", 1.1 * 1.0101, 1.1 * 1.0099, {}),
    ],
)
def test_limits_that_no_design_in_the_features_comes_close_to(rule, name, met, unmet, others):
    present = dict.fromkeys(("has_columns", "has_preload", "has_drains", "has_slip_surface"), True)
    judges = [Evaluator(registry_with(), Figures(present | others | {name: value}), []) for value in (met, unmet)]
    assert [judge.check(rule).status == "pass" for judge in judges] == [True, False]
