"""How a status follows from figures, on a small rule set and made-up facts, as docs/rules.md words it."""

from dataclasses import dataclass, replace
from json import dumps
from types import SimpleNamespace

import pytest

from kokoh import InputError
from kokoh.rules.comparisons import shown_of
from kokoh.rules.compiler import lookup_table
from kokoh.rules.evaluator import Evaluator
from kokoh.rules.registry import RuleRegistry
from kokoh.rules.unusual_inputs import UnusualInputs
from kokoh.schemas.conditions import names_in, number_of, parse, parse_term
from kokoh.schemas.facts import Fact, Lack, ValueWarning
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.result import Value


def word(kind="number", unit="", choices=(), exists=None, in_project=False):
    return SimpleNamespace(kind=kind, unit=unit, choices=choices, exists=exists, group="section", in_project=in_project)


WORDS = dict.fromkeys(("a", "b", "fs", "fs_2", "cv.1"), word()) | {"h": word(unit="m"), "wall": word(exists="walls")}
WORDS |= {"walls": word("flag"), "soil": word("text", choices=("clay", "peat"))}
WORDS |= {"road": word("text", choices=("I", "II"), in_project=True)}
VOCABULARY = SimpleNamespace(lookup=WORDS.get, names=tuple(WORDS), groups=())


def said(text):
    return {"en": text, "id": text}


def rule(name="r", **keys):
    return {"id": name, "clause": "1", "basis": "ruling", "topic": "stability", "title": said(name)} | keys


def usual(name, when, cautious, **keys):
    return dict(keys, id=name, when=when, cautious=cautious, reason=said(name + " {n}"), settled_by=said("tests"))


SCENARIOS = [
    {"id": "placed", "label": said("as placed"), "set": {"a": "a_placed"}, "judges": []},
    {"id": "other", "when": "has_other", "set": {"h": "h_other"}, "judges": ["h"], "message": said("Other.")},
]


@pytest.fixture
def registry_of(monkeypatch, tmp_path):
    def made(*rules, added=None, **keys):
        bands = [{"share": 0.1, "values": [name], "message": said(f"Near {name}.")} for name in ("fs", "fs_2")]
        caveats = {"short": {"status": "review", "message": said("Short.")}}
        heading = {"id": "small", "title": said("Small"), "edition": "1"}
        content = heading | {"tolerances": bands, "caveats": caveats, "scenarios": SCENARIOS, "rules": rules}
        path = tmp_path / "small.yaml"
        path.write_text(dumps(content | keys), encoding="utf-8")
        monkeypatch.setattr("kokoh.rules.loading.BUILT_IN", [path])
        return RuleRegistry(lambda _: VOCABULARY, [("more.yaml", dumps(added).encode())] if added else [])

    return made


@dataclass
class Facts:
    """These made-up facts have two layers that are alike. A figure that is not given is missing."""

    figures: dict

    def fact(self, name):
        value = self.figures.get(name)
        if isinstance(value, Fact):
            return value
        lack = None
        if name not in self.figures and name != "limit":
            lack = Lack((name,), None)
        return Fact(name, value, (name,), lack=lack, known_as=(name,))

    def varied(self, changes):
        return replace(self, figures=self.figures | changes)

    def changes(self, scenario):
        changes = dict(scenario.set)
        for name, setting in scenario.set.items():
            if isinstance(setting, str):
                term = parse_term(setting)
                changes[name] = number_of(term, {operand: self.figures.get(operand) for operand in names_in(term)})
        return changes

    def under(self, scenario):
        return self.varied(self.changes(scenario))

    def input_paths(self, names):
        return tuple(names)

    def evidence_for(self, _):
        return ()

    def each(self, _):
        return [self, self]

    def seen_as(self, _):
        return self

    def sides(self, _):
        if "far side" in self.figures:
            return [self.varied(self.figures["far side"])]
        return []

    def written(self, names):
        return tuple(Value.model_construct(symbol=name) for name in names)

    read_by = set


def judged(registry, figures, topics=("stability",)):
    facts = Facts(figures)
    check = Evaluator(registry, facts, topics, UnusualInputs(facts, registry.unusual_inputs)).check("r")
    message = check.message and check.message.en
    if check.action and "What would settle it" not in check.action.en:
        # The general sentence on what to do next is the same for every rule of one status.
        assert message.endswith(check.action.en)
        message = message.removesuffix(check.action.en).strip() or None
    return check.status, message


BANDED, MISSING = {"require": "fs >= 2 and fs_2 <= 4"}, "An input is missing."
UNTOLD = {"when": "b > 5", "instead_of": "unknown", "status": "incomplete", "message": said("Test it.")}
EXCEPTED = {
    "require": "a > 2",
    "exceptions": [{"when": "b > 5 and a > 0", "status": "review", "message": said("b is {b}.")}],
}
BY_ROAD = {"require": "a > limit", "limit": {"by": "road", "I": {"by": "soil", "clay": 3}}}
GUARDING = {"require": "a > 2", "topic": "loads", "guards": {"topics": ["stability"], "when": "walls"}}


@pytest.mark.parametrize(
    ("keys", "figures", "status", "message"),
    [
        (BANDED, {"fs": 2.21, "fs_2": 3.59}, "pass", None),
        (BANDED, {"fs": 2.19, "fs_2": 3.59}, "review", "Near fs."),
        (BANDED, {"fs": 1.81, "fs_2": 3.59}, "review", "Near fs."),
        (BANDED, {"fs": 2.21, "fs_2": 3.61}, "review", "Near fs_2."),
        (BANDED, {"fs": 2.21, "fs_2": 4.39}, "review", "Near fs_2."),
        (BANDED, {"fs": 2.21, "fs_2": 4.41}, "fail", None),
        (BANDED | {"otherwise": "advisory"}, {"fs": 2.21}, "advisory", MISSING),
        (EXCEPTED, {"a": 3, "b": 6}, "review", "b is 6."),
        (EXCEPTED, {"a": 3, "b": 5}, "pass", None),
        (EXCEPTED, {"a": 3, "b": None}, "pass", None),
        (EXCEPTED, {"a": 3}, "incomplete", MISSING),
        (EXCEPTED, {"a": 2, "b": 6}, "fail", None),
        ({"require": "a > 2", "exceptions": [UNTOLD]}, {"b": 6}, "incomplete", f"Test it. {MISSING}"),
        ({"require": "a > 2"}, {"a": 3, "far side": {"a": 1}}, "fail", None),
        ({"when": "b > 1", "require": "a > 2"}, {"a": 3}, "incomplete", MISSING),
        ({"require": "wall > 2 or a > 2"}, {"walls": False, "a": 1}, "not_applicable", None),
        ({"require": "wall > 2 or a > 2"}, {"walls": False, "a": 3}, "pass", None),
        (BY_ROAD, {"a": 4, "road": "I", "soil": "clay"}, "pass", None),
        (BY_ROAD, {"a": 4, "road": "I", "soil": "peat"}, "not_applicable", None),
        (BY_ROAD, {"a": 4, "road": "I"}, "incomplete", MISSING),
        (GUARDING, {"a": 1, "walls": True}, "fail", None),
        (GUARDING, {"a": 1, "walls": False}, "not_applicable", None),
        (GUARDING | {"topic": "stability"}, {"a": 1, "walls": False}, "fail", None),
        ({"require": "h < 2"}, {"h": Fact("h", 1, warnings=(ValueWarning("short", ()),))}, "review", "Short."),
        ({"require": "h < 2"}, {"h": 1, "has_other": True, "h_other": 1.5}, "pass", None),
        (
            {"require": "h < 2"},
            {"h": 1, "has_other": True, "h_other": 3},
            "review",
            "Other. On the cautious side it is 3 m, against 2 m.",
        ),
        ({"require": "h < 2"}, {"h": 1, "has_other": True}, "review", "Other. On the cautious side it is not met."),
        ({"require": "h < 2"}, {"h": 1, "has_other": False, "h_other": 3}, "pass", None),
    ],
)
def test_the_status_of_a_rule_and_what_it_says(registry_of, keys, figures, status, message):
    assert judged(registry_of(rule(**keys)), figures) == (status, message)


RANGES = [
    usual("high", "a > 5", {"a": "a / 4"}, each="layer"),
    usual("low", ["b < 1", "b > 0"], {"b": "3", "walls": None}),
    usual("firm", "fs > 9", {"fs": "2.1"}),
]


@pytest.mark.parametrize(
    ("keys", "figures", "because"),
    [
        ({"require": "a > 2"}, {"a": 9}, None),
        ({"require": "a > 2"}, {"a": 6, "fs": 10}, "high 1 (likewise 2). On the cautious side it is 1.5, against 2"),
        ({"require": "a > 2", "otherwise": "advisory"}, {"a": 6}, None),
        ({"require": "a > 2", "second_opinion": True}, {"a": 6}, None),
        ({"require": "a > 2", "when": "a > 3"}, {"a": 6}, None),
        ({"require": "a + b > 4"}, {"a": 6, "b": 0.5}, "high 1 (likewise 2). On the cautious side it is 2, against 4"),
        (
            {"require": "a - b > 1"},
            {"a": 8, "b": 0.5},
            "high 1 (likewise 2); low 1. On the cautious side it is -1, against 1",
        ),
        ({"require": "walls"}, {"b": 0.5, "walls": True}, "low 1. On the cautious side it is not met"),
        ({"require": "walls"}, {"b": -1, "walls": True}, None),
        ({"require": "fs > 2"}, {"fs": 10}, None),
    ],
)
def test_a_pass_that_needs_an_unusual_input_alone_or_with_others_is_for_review(registry_of, keys, figures, because):
    message = because and f"It passes only because {because}. What would settle it: tests."
    assert judged(registry_of(rule(**keys), ranges=RANGES), figures) == ("review" if because else "pass", message)


@pytest.mark.parametrize(
    ("keys", "a", "placed", "topics", "status", "message"),
    [
        ({}, 3, 2.5, ["stability"], "pass", "Governed by: first."),
        ({}, 3, 1, ["stability"], "fail", "Governed by: first. Again."),
        ({}, 3, 1, ["settlement"], "not_applicable", None),
        ({"topic": "construction"}, 3, 1, ["settlement"], "fail", "Governed by: first. Again."),
        (
            {"otherwise": "review"},
            3,
            1,
            ["stability"],
            "review",
            "Governed by: first. Again. What would settle it: cores.",
        ),
        ({"otherwise": "review"}, 1, 1, ["stability"], "pass", "Governed by: second."),
        ({"require": "b < 9"}, 3, 1, ["stability"], "pass", None),
        ({"require": "b < 1"}, 3, 2.5, ["stability"], "pass", "Governed by: first. Again."),
    ],
)
def test_repeated_rules_take_the_worst_in_scope(registry_of, keys, a, placed, topics, status, message):
    again = rule(repeats=["second", "first"], message=said("Again."), settled_by=said("cores"), **keys)
    rules = rule("first", require="a > 2", structural=True), rule("second", require="b > 2"), again
    assert judged(registry_of(*rules), {"a": a, "b": 7, "a_placed": placed}, topics) == (status, message)


@pytest.mark.parametrize(
    ("road", "raised", "holds"), [("I", 0.7, 0.7), ("I", 0.4, 0.5), ("II", 0.7, 0.5), (None, 0.7, None)]
)
def test_an_added_requirement_can_only_raise_the_limit(registry_of, road, raised, holds):
    added = {"requirements": {"a": {"clause": "2", "value": {"by": "road", "I": raised}}}}
    both = registry_of(rule(require="b > a"), requirements={"a": {"clause": "1", "value": 0.5}}, added=added)
    assert both.criteria({"road": road} if road else {}).requirements["a"].value == holds
    if road:
        assert lookup_table(both.listing().requirements["a"].value).limit({"road": road}) == holds


@pytest.mark.parametrize(
    ("added", "reason"),
    [
        ({"ranges": [usual("u", "cv > 1", {"cv": "1"})]}, "`cv` is not a known value"),
        ({"ranges": [usual("u", "cv > 1", {"cv": "2 * c"}, each="layer")]}, "`c` is not a known value"),
        ({"ranges": [usual("u", "a > limit", {"a": "1"})]}, "has none"),
        ({"requirements": {"a": {"clause": "2", "value": {"by": "soil", "clay": 2}}}}, "Give a number"),
        ([rule("x", require="a > limit", limit={"by": "road"})], "Give a number"),
        ([rule("x", require="a > limit", limit={"by": ["road"], "I": 1})], "Give a number"),
        ([rule("x", require=f"max({'a, ' * 80}a) > 1")], "cannot be read"),
        ([rule("x", require="limit", limit=2)], "`limit` is not a known value"),
        ([rule("x", repeats=["r"]), rule("y", repeats=["x"])], "not an earlier rule"),
    ],
)
def test_an_added_set_that_makes_no_sense_is_refused(registry_of, added, reason):
    with pytest.raises(InputError, match=reason):
        registry_of(rule(require="a > 2"), added=added)


@pytest.mark.parametrize(
    ("condition", "provided", "required", "used", "instead"),
    [
        ("a <= 4 and b >= 3.5", 3, 4, 0.75, [False, False]),
        ("a <= 4 or b >= 3.5 or b == 7", 7, 3.5, 0.5, [False, True, True]),
        ("(walls and b > 2 and a > 1) or a < 2", 3, 2, 1.5, [False]),
        ("(soil == 'clay' and b > 3.5) or a < 2", 7, 3.5, 0.5, [False, False, True]),
        ("soil == 'peat' and not b > 2", "clay", "peat", None, [False]),
        ("a < 0", 3, 0, 999, [False]),
        ("-a < 0", -3, 0, 0, [False]),
        ("-a < 0.5", -3, 0.5, 0, [False]),
        ("a < 0.001", 3, 0.001, 999, [False]),
        ("b == 7 or a <= 4", 3, 4, 0.75, [False, True]),
        ("(drains and b > 3.5) or a < 2", 7, 3.5, 0.5, [False, True]),
        ("a <= 2.999999998", 3, 2.999999998, 1, [False]),
        ("a < 0.5", 3, 0.5, 6, [False]),
        ("fs > 2", None, 2, None, [False]),
    ],
)
def test_a_check_shows_the_comparison_that_decides_it(condition, provided, required, used, instead):
    known = {"a": 3, "b": 7, "walls": False, "drains": True, "soil": "clay"}
    shown, every = shown_of(parse(condition), known, VOCABULARY)
    assert (shown.provided, shown.required, shown.utilisation) == (provided, required, used)
    assert [comparison.alternative for comparison in every] == instead


NONSENSE = "missing(a, b); missing(2); sqrt(a, b) > 1; min() > a; a % 2 > 1; +a > 1; a > True; a in ['x', 2]; a[b] > 1"


@pytest.mark.parametrize("text", [*NONSENSE.split("; "), "a < 'x'", "a >"])
def test_what_is_no_condition_is_refused(text):
    with pytest.raises(UnreadableError):
        parse(text)


def test_a_condition_holds_up_to_twelve_comparisons():
    assert len(parse(" or ".join(["a > 1"] * 12)).parts) == 12
    with pytest.raises(UnreadableError):
        parse(" or ".join(["a > 1"] * 13))


def test_a_narrow_scope_keeps_its_guards_and_a_tightened_rule_shows_the_nearer_limit(registry_of):
    rules = rule(require="a > limit", limit=2), rule("g", **GUARDING), rule("s", require="missing(b)", topic="seismic")
    both = registry_of(*rules, added=[{"id": "r", "clause": "2", "limit": 2.5}])
    check = Evaluator(both, Facts({"a": 3}), []).check("r")
    assert (check.status, check.required, check.rule_set) == ("pass", 2.5, "more")
    assert (both.in_scope(["stability"], "section"), both.in_scope(["stability"], "project")) == (["r", "g"], [])
    assert list(both.names_for(both.rules["r"][0][1])) == ["a"]


def test_an_unusual_input_names_only_the_inputs_and_figures_that_it_moves(registry_of):
    rules, facts = (
        registry_of(rule(require="fs * h > limit", limit=6), ranges=RANGES),
        Facts({"fs": 10, "h": 2, "a": 6}),
    )
    check = Evaluator(rules, facts, [], UnusualInputs(facts, rules.unusual_inputs)).check("r")
    assert ([unusual.id for unusual in check.doubts], [written.symbol for written in check.cautious]) == (
        ["firm"],
        ["fs"],
    )
