"""How a status follows from figures, on a small rule set and made-up facts, as docs/rules.md words it."""

from dataclasses import dataclass, field, replace
from json import dumps
from types import SimpleNamespace

import pytest

from kokoh import InputError
from kokoh.rules.comparisons import shown_of
from kokoh.rules.evaluator import Evaluator
from kokoh.rules.registry import RuleRegistry
from kokoh.rules.vocabulary import Vocabulary
from kokoh.schemas.conditions import parse
from kokoh.schemas.facts import Doubt, Fact
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.result import Value


def word(kind="number", unit="", choices=(), exists=None, in_project=False):
    return SimpleNamespace(kind=kind, unit=unit, choices=choices, exists=exists, part="section", in_project=in_project)


WORDS = dict.fromkeys(("a", "b", "fs", "fs_2", "cv.1"), word()) | {"h": word(unit="m"), "wall": word(exists="walls")}
WORDS |= {"walls": word("flag"), "soil": word("text", choices=("clay", "peat"))}
WORDS |= {"road": word("text", choices=("I", "II"), in_project=True)}
VOCABULARY = Vocabulary(WORDS.get, tuple(WORDS))


def said(text):
    return {"en": text, "id": text}


def rule(name="r", **keys):
    return {"id": name, "clause": "1", "basis": "ruling", "topic": "stability", "title": said(name)} | keys


def usual(name, when, cautious, **keys):
    return dict(keys, id=name, when=when, cautious=cautious, reason=said(name + " {n}"), settled_by=said("tests"))


@pytest.fixture
def book(monkeypatch):
    def made(*rules, added=None, **keys):
        bands = [{"share": 0.1, "values": [name], "message": said(f"Near {name}.")} for name in ("fs", "fs_2")]
        caveats = {"short": {"status": "review", "message": said("Short.")}}
        own = {"id": "own", "title": said("Own"), "edition": "1", "tolerances": bands, "caveats": caveats}
        file = SimpleNamespace(name="own.yaml", read_bytes=dumps(own | keys | {"rules": rules}).encode)
        monkeypatch.setattr("kokoh.rules.registry.BUILT_IN", [file])
        return RuleRegistry(VOCABULARY, [("more.yaml", dumps(added).encode())] if added else [])

    return made


@dataclass
class Facts:
    """Two layers alike. A figure that is not given is missing; `placed` differ under the placed fill."""

    figures: dict
    placed: dict = field(default_factory=dict)

    def fact(self, name):
        value = self.figures.get(name)
        gap = ((name,), None) if name not in self.figures and name != "limit" else None
        return value if isinstance(value, Fact) else Fact(name, value, (name,), gap=gap)

    def but(self, changes):
        return replace(self, figures=self.figures | changes)

    def repeated(self):
        return self.but(self.placed)

    def cited(self, names):
        return tuple(names), ()

    def each(self, _):
        return [self, self]

    def seen_as(self, _):
        return self

    def others(self, _):
        return [self.but(self.figures["far side"])] if "far side" in self.figures else []

    def written(self, names):
        return tuple(Value.model_construct(symbol=name) for name in names)

    read_by = set


def judged(book, figures, placed=None, topics=("stability",)):
    facts = Facts(figures, placed or {})
    check = Evaluator(book, facts, topics, Twins(facts, book.ranges)).check("r")
    return check.status, check.message and check.message.en


BANDED, MISSING = {"require": "fs >= 2 and fs_2 <= 4"}, "An input is missing."
UNTOLD = {"when": "b > 5", "instead_of": "unknown", "status": "incomplete", "message": said("Test it.")}
EXCEPTED = {
    "require": "a > 2",
    "exceptions": [{"when": "b > 5 and a > 0", "status": "review", "message": said("b is {b}.")}],
}
BY_ROAD = {"require": "a > limit", "limit": {"by": "road", "I": {"by": "soil", "clay": 3}}}
GUARDING = {"require": "a > 2", "topic": "loads", "guards": {"topics": ["stability"], "when": "walls"}}


def short(value, *instead):
    return Fact("h", value, doubts=(Doubt("short", (), {"h": lambda: Fact("h", *instead)} if instead else {}),))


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
        ({"require": "h < 2"}, {"h": short(1)}, "review", "Short."),
        ({"require": "h < 2"}, {"h": short(1, 1.5)}, "pass", None),
        ({"require": "h < 2"}, {"h": short(1, 3)}, "review", "Short. On the cautious side it is 3 m, against 2 m."),
        ({"require": "h < 2"}, {"h": short(1, None)}, "review", "Short. On the cautious side it is not met."),
    ],
)
def test_the_status_of_a_rule_and_what_it_says(book, keys, figures, status, message):
    assert judged(book(rule(**keys)), figures) == (status, message)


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
        (
            {"require": "fs > 2"},
            {"fs": 10},
            "firm 1. On the cautious side it is 2.1, against 2, which is too near to tell",
        ),
    ],
)
def test_a_pass_that_needs_an_unusual_input_alone_or_with_others_is_for_review(book, keys, figures, because):
    message = because and f"It passes only because {because}. What would settle it: tests."
    assert judged(book(rule(**keys), ranges=RANGES), figures) == ("review" if because else "pass", message)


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
def test_repeated_rules_take_the_worst_in_scope(book, keys, a, placed, topics, status, message):
    again = rule(repeats=["second", "first"], message=said("Again."), settled_by=said("cores"), **keys)
    rules = rule("first", require="a > 2", structural=True), rule("second", require="b > 2"), again
    assert judged(book(*rules), {"a": a, "b": 7}, {"a": placed}, topics) == (status, message)


@pytest.mark.parametrize(
    ("road", "raised", "holds"), [("I", 0.7, 0.7), ("I", 0.4, 0.5), ("II", 0.7, 0.5), (None, 0.7, None)]
)
def test_an_added_requirement_can_only_raise_the_limit(book, road, raised, holds):
    added = {"requirements": {"a": {"clause": "2", "value": {"by": "road", "I": raised}}}}
    both = book(rule(require="b > a"), requirements={"a": {"clause": "1", "value": 0.5}}, added=added)
    assert both.criteria({"road": road} if road else {}).requirements["a"].value == holds
    assert both.limits_of(both.rules["r"][0][1]) == {"a": [((), 0.5)], "a (more.yaml)": [(("I",), raised)]}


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
def test_an_added_set_that_makes_no_sense_is_refused(book, added, reason):
    with pytest.raises(InputError, match=reason):
        book(rule(require="a > 2"), added=added)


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
    assert [one.alternative for one in every] == instead


NONSENSE = "missing(a, b); missing(2); sqrt(a, b) > 1; min() > a; a % 2 > 1; +a > 1; a > True; a in ['x', 2]; a[b] > 1"


@pytest.mark.parametrize("text", [*NONSENSE.split("; "), "a < 'x'", "a >"])
def test_what_is_no_condition_is_refused(text):
    with pytest.raises(UnreadableError):
        parse(text)


def test_a_condition_holds_up_to_twelve_comparisons():
    assert len(parse(" or ".join(["a > 1"] * 12)).parts) == 12
    with pytest.raises(UnreadableError):
        parse(" or ".join(["a > 1"] * 13))


def test_a_narrow_scope_keeps_its_guards_and_a_tightened_rule_shows_the_nearer_limit(book):
    own = rule(require="a > limit", limit=2), rule("g", **GUARDING), rule("s", require="missing(b)", topic="seismic")
    both = book(*own, added=[{"id": "r", "clause": "2", "limit": 2.5}])
    check = Evaluator(both, Facts({"a": 3}), []).check("r")
    assert (check.status, check.required, check.rule_set) == ("pass", 2.5, "more")
    assert (both.in_scope(["stability"], "section"), both.in_scope(["stability"], "project")) == (["r", "g"], [])
    assert list(both.names_for(both.rules["r"][0][1])) == ["a"]


def test_a_doubt_names_only_the_inputs_and_figures_that_it_moves(book):
    rules, facts = book(rule(require="fs * h > limit", limit=6), ranges=RANGES), Facts({"fs": 10, "h": 2, "a": 6})
    check = Evaluator(rules, facts, [], Twins(facts, rules.ranges)).check("r")
    assert ([one.id for one in check.doubts], [one.symbol for one in check.cautious]) == (["firm"], ["fs"])
