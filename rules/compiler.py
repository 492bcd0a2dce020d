"""Compiles conditions and lookup tables to patterns of durable-rules, and facts to match them."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from json import dumps, loads
from math import isclose
from typing import NamedTuple

from kokoh.rules.durable_engine import Fact, Matcher, Pattern
from kokoh.schemas.conditions import Condition, Known, Test, id_of, number_of, parse, tests_of
from kokoh.schemas.rule import Lookup

_ON_THE_LIMIT = 1e-9
"""Two sides within this share of the larger are equal, so that a tiny figure compares as truly as a large one."""
_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}
_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def difference(test: Test, known: Known) -> int | None:
    """Return the sign of the left side less the right, or None where a value is missing.

    A test with no right side gives 0 where it holds, and otherwise 1.
    """
    if test.right is None:
        holds = _holds(test, known)
        if holds is None:
            return None
        return int(not holds)
    left, right = number_of(test.left, known), number_of(test.right, known)
    if left is None or right is None:
        return None
    if isclose(left, right, rel_tol=_ON_THE_LIMIT):
        return 0
    return 1 if left > right else -1


def _holds(test: Test, known: Known) -> bool | None:
    value = known.get(id_of(test.left) or "")
    if test.sign == "missing":
        return value is None
    if value is None:
        return None
    if test.words:
        return value in test.words
    return bool(value)


def _compared(key: str, sign: str) -> Pattern:
    """Return the pattern that compares a key with 0."""
    if sign == "!=":
        return {"$or": [_compared(key, "<"), _compared(key, ">")]}
    if sign == "==":
        return {key: 0}
    return {_OPERATORS[sign]: {key: 0}}


class Compiled:
    """A condition as patterns over one key for each of its tests."""

    def __init__(self, condition: Condition, prefix: str = "t") -> None:
        self._keys = {test: f"{prefix}{number}" for number, test in enumerate(tests_of(condition))}
        self.met = self._pattern(condition, wanted=True)
        self.unmet = self._pattern(condition, wanted=False)

    def _pattern(self, condition: Condition, wanted: bool) -> Pattern:
        """An absent key matches neither way, which makes the logic three-valued."""
        if isinstance(condition, Test):
            sign = condition.sign if condition.right else "=="
            if not wanted:
                sign = _NEGATED[sign]
            return _compared(self._keys[condition], sign)
        if condition.word == "not":
            return self._pattern(condition.parts[0], not wanted)
        parts = [self._pattern(part, wanted) for part in condition.parts]
        # By De Morgan's laws, negation swaps "and" with "or".
        if (condition.word == "and") == wanted:
            return {"$and": parts}
        return {"$or": parts}

    def fact(self, known: Known) -> Fact:
        """Return the fact for those values. A test that lacks a value has no key in it."""
        signs = {key: difference(test, known) for test, key in self._keys.items()}
        return {key: sign for key, sign in signs.items() if sign is not None}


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
        """Return whether the condition is met, or None if that cannot be told."""
        matched = self._matcher.matches(self._compiled.fact(known))
        if not matched:
            return None
        return "met" in matched


@lru_cache(maxsize=2048)
def decider(text: str) -> Decider:
    """Return the decider of a condition as it is written."""
    return Decider(parse(text))


class LookupRow(NamedTuple):
    """One number of a table, with the choices that lead to it."""

    choices: tuple[tuple[str, str], ...]
    """Each is the name of an input with the word that is chosen for it."""
    number: float


def rows_of(lookup: Lookup, chosen: tuple[tuple[str, str], ...] = ()) -> Iterator[LookupRow]:
    """Yield the rows of a table, however deeply it is nested."""
    if not isinstance(lookup, Mapping):
        yield LookupRow(chosen, float(lookup))
        return
    for word, inner in lookup.items():
        if word != "by":
            yield from rows_of(inner, (*chosen, (lookup["by"], word)))


class LookupTable:
    """Derives a limit from the project's choices."""

    def __init__(self, lookup: Lookup) -> None:
        self._rows = {f"row{number}": row for number, row in enumerate(rows_of(lookup))}
        choices = dict.fromkeys(choice for row in self._rows.values() for choice in row.choices)
        self.inputs = tuple(dict.fromkeys(name for name, _ in choices))
        # The engine takes only integers, so each input has a key and each of its words has a code.
        self._facts: dict[tuple[str, str], Fact] = {
            (name, word): {f"k{self.inputs.index(name)}": code} for code, (name, word) in enumerate(choices)
        }
        self._matcher = Matcher({name: self._pattern(row) for name, row in self._rows.items()})

    def _pattern(self, row: LookupRow) -> Pattern:
        # Every fact has the tag, so a row with no choices always matches.
        return {"$and": [{"tag": 1}, *(self._facts[choice] for choice in row.choices)]}

    def limit(self, known: Known) -> float | None:
        """Return the number for those choices, or None if the table has no row for them."""
        fact: Fact = {}
        for name in self.inputs:
            fact |= self._facts.get((name, str(known.get(name))), {})
        return next((self._rows[name].number for name in self._matcher.matches(fact)), None)


def lookup_table(lookup: Lookup) -> LookupTable:
    """Return the compiled form of a table. Equal tables share one."""
    return _table(dumps(lookup))


@lru_cache(maxsize=512)
def _table(written: str) -> LookupTable:
    return LookupTable(loads(written))
