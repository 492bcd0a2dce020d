"""The one module that imports durable-rules. It matches a fact against a set of patterns.

What this relies on, in version 2.0.28 (tests/test_durable.py holds it to each):
- `Ruleset` with no `Host` starts no threads.
- Its JSON parser refuses exponents and compares text that looks like a number as one, so facts hold only integers.
- A pattern that tests only for absent keys matches the engine's own state for ever, so each also tests a tag.
- An exception inside an action is swallowed, so actions only note that they fired.
"""

import os
import sys
import threading
from collections.abc import Mapping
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


class Matcher:
    def __init__(self, patterns: Mapping[str, Pattern]) -> None:
        self._fired: list[str] = []
        # Every fact matches this one, so that the engine never calls a fact unhandled.
        tagged = {name: {"$and": [{"tag": 1}, pattern]} for name, pattern in patterns.items()} | {"any": {"tag": 1}}
        definition = {name: {"all": [{"m": pattern}], "run": self._noting(name)} for name, pattern in tagged.items()}
        with _LOCK:
            self._ruleset = _engine.Ruleset("kokoh", None, definition)

    def _noting(self, name: str) -> Any:
        return lambda _: self._fired.append(name)

    def matches(self, fact: Fact) -> set[str]:
        errors: list[BaseException | None] = []
        with _LOCK:
            self._fired.clear()
            state = self._ruleset.assert_fact(fact | {"tag": 1})
            self._ruleset.do_actions(state, lambda error, _: errors.append(error))
            self._ruleset.delete_state(None)
            fired = set(self._fired)
        if any(errors) or "any" not in fired:
            raise RuntimeError(f"durable-rules did not finish on {fact}: {errors}")
        return fired - {"any"}
