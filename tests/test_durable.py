"""What `rules/durable_engine.py` relies on in durable-rules, and what it makes of it."""

import threading

import pytest

from kokoh.rules.durable_engine import Chain, Matcher, Production
from kokoh.rules.durable_engine import _engine as engine


def raw(pattern, *facts, action=None):
    """How often one bare rule fires, and the errors that the engine reports."""
    fired, errors = [], []
    rule = {"all": [{"m": pattern}], "run": action or (lambda _: fired.append(1))}
    ruleset = engine.Ruleset("raw", None, {"rule": rule})
    for fact in facts:
        ruleset.do_actions(ruleset.assert_fact(fact), lambda error, _: errors.append(error))
    return len(fired), list(filter(None, errors))


def test_it_starts_no_thread_and_a_chain_remembers_no_fact():
    threads, chain = threading.active_count(), Chain([Production(({"a": 1}, {"b": 1}), {"both": 1})])
    answers = [len(chain.conclusions(facts)) for facts in ([{"a": 1}], [{"b": 1}], [], [{"a": 1}, {"b": 1}]) * 300]
    assert (answers, threading.active_count()) == ([0, 0, 0, 1] * 300, threads)


def test_its_parser_refuses_exponents():
    with pytest.raises(Exception, match=r"assert|error"):
        raw({"$gt": {"a": 0}}, {"a": 1e-10})


def test_it_compares_text_that_looks_like_a_number_as_one():
    assert raw({"a": 1}, {"a": "1"})[0] == 1


def test_a_pattern_for_absent_keys_matches_the_engine_s_own_state():
    """Only the match is looked at: its action would store the state again, and so match again without end."""
    ruleset = engine.Ruleset("raw", None, {"rule": {"all": [{"m": {"$nex": {"a": 1}}}], "run": lambda _: None}})
    state = ruleset.update_state({"b": 1})
    assert '"$s"' in engine.durable_rules_engine.start_action_for_state(ruleset._handle, state)[1]


def test_an_exception_in_an_action_is_swallowed():
    assert raw({"a": 1}, {"a": 1}, action=lambda _: 1 / 0) == (0, [])


def test_a_chain_that_loses_a_conclusion_raises_in_place_of_answering():
    chain = Chain([Production(({"a": 1},), {"b": 1e-10}), Production(({"$gt": {"b": 0}},), {"c": 1})])
    with pytest.raises(RuntimeError, match="did not finish"):
        chain.conclusions([{"a": 1}])


def test_a_fact_asserted_twice_is_an_error_but_not_in_a_chain():
    with pytest.raises(engine.MessageObservedException):
        raw({"a": 1}, {"a": 1}, {"a": 1})
    assert len(Chain([Production(({"a": 1},), {"b": 1})]).conclusions([{"a": 1}, {"a": 1}])) == 2


def test_one_fact_may_match_both_a_pattern_and_its_exception():
    chain = Chain([Production(({"a": 1},), {"c": 1}, unless=({"b": 1},), round=1)])
    assert [chain.conclusions([fact]) for fact in ({"a": 1}, {"a": 1, "b": 1})] == [[{"c": 1}], []]


def test_conclusions_feed_later_productions_and_keep_their_number():
    chain = Chain([Production(({"a": 1},), {"b": 1}), Production(({"b": 1},), {"c": 1})])
    assert chain.conclusions([{"a": 1, "n": 7}]) == [{"b": 1, "n": 7}, {"c": 1, "n": 7}]


def test_a_matcher_names_each_pattern_that_fits():
    matcher = Matcher({"both": {"$and": [{"a": 1}, {"b": 1}]}, "big": {"$gt": {"a": 0}}})
    assert [matcher.matches(fact) for fact in ({"a": 1}, {}, {"a": 1, "b": 1})] == [{"big"}, set(), {"big", "both"}]
