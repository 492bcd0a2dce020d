"""The one module that imports durable-rules. It chains productions forward from a set of facts.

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
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import count
from typing import Any

Pattern = dict[str, Any]
Fact = dict[str, int]

_LOCK = threading.Lock()


class EngineMissingError(ImportError):
    """durable-rules is not installed, or was built wrongly."""


def _imported() -> Any:
    """Built for Python 3.13 without a mend, it names a function that is gone but that we never reach."""
    flags = sys.getdlopenflags() if hasattr(sys, "getdlopenflags") else None
    try:
        if flags is not None:
            sys.setdlopenflags(os.RTLD_LAZY)
        from durable import engine
    except ImportError as error:
        raise EngineMissingError(str(error)) from error
    finally:
        if flags is not None:
            sys.setdlopenflags(flags)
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
    def __init__(self, productions: Iterable[Production]) -> None:
        listed = list(productions)
        self._rounds = sorted({one.round for one in listed})
        self._concluded: list[Fact] = []
        self._serial = count()
        # Every fact matches this one, so that the engine never calls a fact unhandled.
        definition = {"any": {"all": [{"m": {"tag": 1}}], "run": self._seeing}}
        definition |= {f"p{number}": self._defined(one) for number, one in enumerate(listed)}
        with _LOCK:
            self._ruleset = _engine.Ruleset("kokoh", None, definition)

    def _defined(self, production: Production) -> dict[str, Any]:
        def act(closure: Any) -> None:
            """What follows keeps the number `n` of the last fact that led to it."""
            number = getattr(closure, f"m{len(production.given)}")["n"]
            self._concluded.append(production.then | ({} if number is None else {"n": number}))
            closure.assert_fact(self._tagged(self._concluded[-1]))

        patterns = [{"round": production.round}, *production.given, *production.unless]
        names = (f"m{at}{'$not' * (at > len(production.given))}" for at in count())
        return {"all": [{next(names): {"$and": [{"tag": 1}, one]}} for one in patterns], "dist": 0, "run": act}

    def _seeing(self, _: Any) -> None:
        self._seen += 1

    def _tagged(self, fact: Fact) -> Fact:
        return fact | {"tag": 1, "serial": next(self._serial)}

    def conclusions(self, facts: Iterable[Fact]) -> list[Fact]:
        given, errors = [*facts, *({"round": number} for number in self._rounds)], list[BaseException | None]()
        with _LOCK:
            self._concluded, self._serial, self._seen = [], count(), 0
            try:
                for fact in given:
                    state = self._ruleset.assert_fact(self._tagged(fact))
                    self._ruleset.do_actions(state, lambda error, _: errors.append(error))
            finally:
                self._ruleset.delete_state(None)
            if any(errors) or self._seen != len(given) + len(self._concluded):
                raise RuntimeError(f"durable-rules did not finish on {given}: {errors}")
            return self._concluded


class Matcher:
    """Which of some patterns one fact matches."""

    def __init__(self, patterns: Mapping[str, Pattern]) -> None:
        self._names = list(patterns)
        given = ({"$and": [{"asked": 1}, pattern]} for pattern in patterns.values())
        self._chain = Chain(Production((one,), {"matched": number}) for number, one in enumerate(given))
        self._answers: dict[tuple[tuple[str, int], ...], frozenset[str]] = {}

    def matches(self, fact: Fact) -> frozenset[str]:
        if (key := tuple(fact.items())) not in self._answers:
            found = self._chain.conclusions([fact | {"asked": 1}])
            self._answers[key] = frozenset(self._names[one["matched"]] for one in found)
        return self._answers[key]
