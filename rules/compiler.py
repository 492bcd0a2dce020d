"""Compiles conditions and lookup tables to patterns of durable-rules, and facts to match them."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from json import dumps, loads
from math import isclose

from kokoh.rules.durable_engine import Fact, Matcher, Pattern
from kokoh.schemas.conditions import Condition, Known, Test, id_of, number_of, parse, tests_of
from kokoh.schemas.rule import Lookup

_ON_THE_LIMIT = 1e-9
"""As a share of the larger side, so that a tiny figure compares as truly as a large one."""
_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}
_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def difference(test: Test, known: Known) -> int | None:
    """The sign of left less right. For a flag or a choice, 0 where it holds. None where a value is missing."""
    if test.right is None:
        value = known.get(id_of(test.left) or "")
        if test.sign == "missing":
            return int(value is not None)
        return None if value is None else int(not (value in test.words if test.words else value))
    left, right = number_of(test.left, known), number_of(test.right, known)
    if left is None or right is None:
        return None
    return 0 if isclose(left, right, rel_tol=_ON_THE_LIMIT) else 1 if left > right else -1


def _compared(key: str, sign: str, bound: int = 0) -> Pattern:
    if sign == "!=":
        return {"$or": [_compared(key, "<"), _compared(key, ">")]}
    return {key: bound} if sign == "==" else {_OPERATORS[sign]: {key: bound}}


class Compiled:
    """A condition as patterns over one key for each of its tests."""

    def __init__(self, condition: Condition, prefix: str = "t") -> None:
        self._keys = {test: f"{prefix}{number}" for number, test in enumerate(tests_of(condition))}
        self.met, self.unmet = self._pattern(condition, True), self._pattern(condition, False)

    def _pattern(self, condition: Condition, wanted: bool) -> Pattern:
        """An absent key matches neither way, which makes the logic three-valued."""
        if isinstance(condition, Test):
            sign = condition.sign if condition.right else "=="
            return _compared(self._keys[condition], sign if wanted else _NEGATED[sign])
        if condition.word == "not":
            return self._pattern(condition.parts[0], not wanted)
        word = "$and" if (condition.word == "and") == wanted else "$or"
        return {word: [self._pattern(part, wanted) for part in condition.parts]}

    def fact(self, known: Known) -> Fact:
        return {key: gap for test, key in self._keys.items() if (gap := difference(test, known)) is not None}


@lru_cache(maxsize=512)
def _matcher(patterns: str) -> Matcher:
    """Conditions of one form share their patterns, and the engine is slow to set them up."""
    return Matcher(loads(patterns))


class Decider:
    """Says of a condition that it is met, unmet, or unknown for want of a value."""

    def __init__(self, condition: Condition) -> None:
        self._compiled = Compiled(condition)
        self._matcher = _matcher(dumps({"met": self._compiled.met, "unmet": self._compiled.unmet}))

    def holds(self, known: Known) -> bool | None:
        fired = self._matcher.matches(self._compiled.fact(known))
        return "met" in fired if fired else None


@lru_cache(maxsize=2048)
def decider(text: str) -> Decider:
    return Decider(parse(text))


def rows_of(
    lookup: Lookup, chosen: tuple[tuple[str, str], ...] = ()
) -> Iterator[tuple[tuple[tuple[str, str], ...], float]]:
    """Each number of a table, with the choices that lead to it."""
    if isinstance(lookup, Mapping):
        for choice, row in lookup.items():
            if choice != "by":
                yield from rows_of(row, (*chosen, (lookup["by"], choice)))
    else:
        yield chosen, float(lookup)


class LookupTable:
    """Derives a limit from the project's choices."""

    def __init__(self, lookup: Lookup) -> None:
        self._rows = list(rows_of(lookup))
        self._codes = {
            pair: code for code, pair in enumerate(dict.fromkeys(p for pairs, _ in self._rows for p in pairs))
        }
        self.inputs = tuple(dict.fromkeys(name for name, _ in self._codes))
        patterns = {
            f"row{number}": {
                "$and": [{"tag": 1}, *({f"k{self.inputs.index(pair[0])}": self._codes[pair]} for pair in pairs)]
            }
            for number, (pairs, _) in enumerate(self._rows)
        }
        self._matcher = Matcher(patterns)

    def limit(self, known: Known) -> float | None:
        given = ((name, str(known.get(name))) for name in self.inputs)
        fact: Fact = {f"k{position}": self._codes[pair] for position, pair in enumerate(given) if pair in self._codes}
        return next((self._rows[int(name[3:])][1] for name in self._matcher.matches(fact)), None)


def lookup_table(lookup: Lookup) -> LookupTable:
    return _table(dumps(lookup))


@lru_cache(maxsize=512)
def _table(written: str) -> LookupTable:
    return LookupTable(loads(written))
