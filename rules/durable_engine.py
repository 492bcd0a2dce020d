"""Chains productions forward from a set of facts. No other module imports durable-rules.

What this relies on, in version 2.0.28 (tests/test_durable.py holds it to each):
- `Ruleset` with no `Host` starts no threads.
- Its JSON parser refuses exponents and compares text that looks like a number as one, so facts hold only integers.
- A pattern that tests only for absent keys matches the engine's own state for ever, so each also tests a tag.
- An exception inside an action is swallowed, so actions only assert what follows, and each run proves that it ended.
- A fact that is asserted twice is an error, so each carries a serial number.
- One fact may match several patterns of a production only where `dist` is 0.
"""

import os
import sys
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from typing import Any

Pattern = dict[str, Any]
Fact = dict[str, int]

_LOCK = threading.Lock()


class EngineMissingError(ImportError):
    """durable-rules is not installed, or was built wrongly."""


@contextmanager
def _lazy_linking() -> Iterator[None]:
    """An unpatched build for Python 3.13 names a function that is gone. It is never called, so it need not be found."""
    if not hasattr(sys, "getdlopenflags"):
        yield
        return
    flags = sys.getdlopenflags()
    sys.setdlopenflags(os.RTLD_LAZY)
    try:
        yield
    finally:
        sys.setdlopenflags(flags)


def _imported() -> Any:
    try:
        with _lazy_linking():
            from durable import engine
    except ImportError as error:
        raise EngineMissingError(str(error)) from error
    return engine


_engine = _imported()


@dataclass(frozen=True)
class Production:
    """Where facts match each of `given`, and none matches any of `unless`, it asserts `then`."""

    given: tuple[Pattern, ...]
    then: Fact
    unless: tuple[Pattern, ...] = ()
    round: int = 0
    """It waits until the productions of earlier rounds have said all that they will."""


class Chain:
    """A set of productions, which can be run on one set of facts after another."""

    def __init__(self, productions: Iterable[Production]) -> None:
        productions = list(productions)
        self._rounds = sorted({production.round for production in productions})
        self._concluded: list[Fact] = []
        self._serial = count()
        self._facts_seen = 0
        # Every fact matches this one, so that the engine never calls a fact unhandled.
        definition = {"any": {"all": [{"m": {"tag": 1}}], "run": self._count_fact}}
        for number, production in enumerate(productions):
            definition[f"p{number}"] = self._definition_of(production)
        with _LOCK:
            self._ruleset = _engine.Ruleset("kokoh", None, definition)

    def _definition_of(self, production: Production) -> dict[str, Any]:
        required = [{"round": production.round}, *production.given]
        patterns = {f"m{index}": pattern for index, pattern in enumerate(required)}
        last_required = f"m{len(required) - 1}"
        patterns |= {f"m{index}$not": pattern for index, pattern in enumerate(production.unless, len(required))}

        def act(closure: Any) -> None:
            """What follows keeps the number `n` of the last fact that led to it."""
            conclusion = dict(production.then)
            number = getattr(closure, last_required)["n"]
            if number is not None:
                conclusion["n"] = number
            self._concluded.append(conclusion)
            closure.assert_fact(self._tagged(conclusion))

        tagged_patterns = [{name: {"$and": [{"tag": 1}, pattern]}} for name, pattern in patterns.items()]
        return {"all": tagged_patterns, "dist": 0, "run": act}

    def _count_fact(self, _closure: Any) -> None:
        self._facts_seen += 1

    def _tagged(self, fact: Fact) -> Fact:
        return fact | {"tag": 1, "serial": next(self._serial)}

    def conclusions(self, facts: Iterable[Fact]) -> list[Fact]:
        """Return all that follows from the facts. Raise `RuntimeError` unless the engine has seen every one of both."""
        asserted = [*facts, *({"round": number} for number in self._rounds)]
        errors: list[BaseException | None] = []
        with _LOCK:
            self._concluded = []
            self._serial = count()
            self._facts_seen = 0
            try:
                for fact in asserted:
                    state = self._ruleset.assert_fact(self._tagged(fact))
                    self._ruleset.do_actions(state, lambda error, _: errors.append(error))
            finally:
                self._ruleset.delete_state(None)
            if any(errors) or self._facts_seen != len(asserted) + len(self._concluded):
                raise RuntimeError(f"durable-rules did not finish on {asserted}: {errors}")
            return self._concluded


class Matcher:
    """Says which of some named patterns a fact matches, and remembers each answer."""

    def __init__(self, patterns: Mapping[str, Pattern]) -> None:
        self._names = list(patterns)
        self._chain = Chain(
            Production(given=({"$and": [{"asked": 1}, pattern]},), then={"matched": index})
            for index, pattern in enumerate(patterns.values())
        )
        self._answers: dict[tuple[tuple[str, int], ...], frozenset[str]] = {}

    def matches(self, fact: Fact) -> frozenset[str]:
        """Return the names of the patterns that the fact matches."""
        key = tuple(fact.items())
        if key not in self._answers:
            conclusions = self._chain.conclusions([fact | {"asked": 1}])
            self._answers[key] = frozenset(self._names[conclusion["matched"]] for conclusion in conclusions)
        return self._answers[key]
