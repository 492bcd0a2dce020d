"""Works out the limits that really apply where several sets state the same one: the strictest, choice by choice."""

import ast
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from kokoh.rules.compiler import rows_of
from kokoh.rules.vocabulary import Vocabulary
from kokoh.schemas.conditions import Test, id_of, number_of, parse
from kokoh.schemas.rule import Lookup, Requirement, Rule

Stricter = Callable[[list[float]], float]
_STRICTER: dict[str, Stricter] = {"<": min, "<=": min, ">": max, ">=": max}
_WORDS_AND_LIMITS = {"clause", "basis", "title", "message", "settled_by", "require", "limit"}
"""Two versions of a rule that differ only in these judge the same cases in the same way, but for their limits."""


class _Bound(NamedTuple):
    """A requirement that compares one term with a number or a table."""

    term: str
    sign: str
    limit: Lookup


def applied_requirement(stated: Sequence[Requirement], vocabulary: Vocabulary) -> Requirement:
    """Return the requirement that holds where several sets state it: for each choice, the highest."""
    applied, *others = stated
    for other in others:
        highest = _strictest(applied.value, other.value, max, vocabulary)
        if highest is other.value:
            applied = other
        elif highest is not applied.value:
            applied = applied.model_copy(update={"value": highest, "clause": f"{applied.clause}; {other.clause}"})
    return applied


def applied_versions(stated: Sequence[Rule], vocabulary: Vocabulary) -> list[Rule]:
    """Return the versions of a rule that can decide a check. Those that differ only in their limits become one."""
    applied: list[Rule] = []
    for version in stated:
        for index, earlier in enumerate(applied):
            if joined := _joined(earlier, version, vocabulary):
                applied[index] = joined
                break
        else:
            applied.append(version)
    return applied


def _joined(earlier: Rule, later: Rule, vocabulary: Vocabulary) -> Rule | None:
    """Return one rule that judges as these two do together, or None if there is no such rule."""
    if earlier.model_dump(exclude=_WORDS_AND_LIMITS) != later.model_dump(exclude=_WORDS_AND_LIMITS):
        return None
    if (earlier.require, earlier.limit) == (later.require, later.limit):
        return earlier
    first, second = _bound(earlier), _bound(later)
    if first is None or second is None or (first.term, first.sign) != (second.term, second.sign):
        return None
    limit = _strictest(first.limit, second.limit, _STRICTER[first.sign], vocabulary)
    if limit is first.limit:
        return earlier
    if limit is second.limit:
        return later
    require = f"{first.term} {first.sign} limit"
    return earlier.model_copy(
        update={"require": require, "limit": limit, "clause": f"{earlier.clause}; {later.clause}"}
    )


def _bound(rule: Rule) -> _Bound | None:
    test = rule.require and parse(rule.require)
    if (
        not isinstance(test, Test)
        or test.right is None
        or test.sign not in _STRICTER
        or "limit" in ast.unparse(test.left)
    ):
        return None
    limit: Lookup | None = number_of(test.right, {})
    if id_of(test.right) == "limit":
        limit = rule.limit
    if limit is None:
        return None
    return _Bound(ast.unparse(test.left), test.sign, limit)


def _strictest(first: Lookup, second: Lookup, stricter: Stricter, vocabulary: Vocabulary) -> Lookup:
    """Return the stricter of two tables in each row. Where one of them is that throughout, it is returned itself."""
    rows = [*rows_of(first), *rows_of(second)]
    inputs = {}
    for row in rows:
        for name, _ in row.choices:
            word = vocabulary.lookup(name)
            inputs[name] = word.choices if word else ()
    both = _tabulated([first, second], stricter, inputs, chosen={})
    for lookup in (first, second):
        if _tabulated([lookup], stricter, inputs, chosen={}) == both:
            return lookup
    assert both is not None
    return both


def _tabulated(
    lookups: Sequence[Lookup], stricter: Stricter, inputs: Mapping[str, Sequence[str]], chosen: Mapping[str, str]
) -> Lookup | None:
    """Return the strictest number for each choice of the inputs not yet chosen, or None if no table has one."""
    name = next((name for name in inputs if name not in chosen), None)
    if name is None:
        numbers = [row.number for lookup in lookups for row in rows_of(lookup) if chosen.items() >= set(row.choices)]
        return stricter(numbers) if numbers else None
    branches = {word: _tabulated(lookups, stricter, inputs, {**chosen, name: word}) for word in inputs[name]}
    first, *others = branches.values()
    if all(other == first for other in others):
        return first
    return {"by": name} | {word: branch for word, branch in branches.items() if branch is not None}
