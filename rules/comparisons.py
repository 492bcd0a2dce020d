"""Works out what a check shows of its requirement: provided, required, and how much of the limit is used."""

from kokoh.rules.compiler import decider
from kokoh.rules.vocabulary import Vocabulary
from kokoh.schemas.conditions import Condition, Known, Term, Test, id_of, number_of
from kokoh.schemas.result import Comparison

_MOST_USED = 999.0
"""A utilisation is cut off here, since with no capacity it would be infinite."""
_JUST_OVER = 1.000001


def shown_of(condition: Condition, known: Known, vocabulary: Vocabulary) -> tuple[Comparison | None, list[Comparison]]:
    """Return the comparison that decides the condition, and then all of its comparisons."""
    if isinstance(condition, Test):
        if condition.sign in ("flag", "missing"):
            return None, []
        comparison = _comparison(condition, known, vocabulary)
        return comparison, [comparison]
    if condition.word == "not":
        return None, []
    is_choice = condition.word == "or"
    # An alternative that a false flag rules out says nothing about how near the limit is.
    parts = [part for part in condition.parts if not (is_choice and _is_ruled_out(part, known))]
    deciding = []
    comparisons = []
    for index, part in enumerate(parts):
        governing, of_part = shown_of(part, known, vocabulary)
        if governing:
            deciding.append(governing)
        if is_choice and index > 0:
            of_part = [comparison.model_copy(update={"alternative": True}) for comparison in of_part]
        comparisons += of_part
    return _governing(deciding, is_choice), comparisons


def _governing(comparisons: list[Comparison], is_choice: bool) -> Comparison | None:
    """Of alternatives the least used governs, and otherwise the most. One with a utilisation is preferred."""
    measured = [comparison for comparison in comparisons if comparison.utilisation is not None]
    pick = min if is_choice else max
    return pick(measured or comparisons, key=lambda comparison: comparison.utilisation or 0.0, default=None)


def _is_ruled_out(condition: Condition, known: Known) -> bool:
    if isinstance(condition, Test):
        return condition.sign == "flag" and known.get(condition.text) is False
    return condition.word == "and" and any(_is_ruled_out(part, known) for part in condition.parts)


def _comparison(test: Test, known: Known, vocabulary: Vocabulary) -> Comparison:
    if test.right is None:
        return _of_words(test, known)
    return _of_numbers(test, test.right, known, vocabulary)


def _of_words(test: Test, known: Known) -> Comparison:
    word = known.get(id_of(test.left) or "")
    return Comparison(
        expression=test.text,
        provided=None if word is None else str(word),
        comparison="in",
        required=", ".join(test.words),
        unit="",
        utilisation=None,
    )


def _of_numbers(test: Test, limit: Term, known: Known, vocabulary: Vocabulary) -> Comparison:
    provided = number_of(test.left, known)
    required = number_of(limit, known)
    name = vocabulary.lookup(id_of(test.left) or id_of(limit) or "")
    utilisation = None
    if provided is not None and required is not None and test.sign not in ("==", "!="):
        utilisation = _utilisation(provided, test.sign, required)
        # A strict limit that is met exactly fails; an inclusive one passes, whatever rounding makes of it.
        if decider(test.text).holds(known):
            utilisation = min(utilisation, 1.0)
        else:
            utilisation = max(utilisation, _JUST_OVER)
    return Comparison(
        expression=test.text,
        provided=_tidy(provided),
        comparison=test.sign,
        required=_tidy(required),
        unit=name.unit if name else "",
        utilisation=_tidy(utilisation),
    )


def _utilisation(provided: float, sign: str, required: float) -> float:
    demand, capacity = provided, required
    if sign.startswith(">"):
        demand, capacity = required, provided
    if capacity > 0:
        return min(max(demand / capacity, 0.0), _MOST_USED)
    if demand > capacity:
        return _MOST_USED
    return 0.0


def _tidy(number: float | None) -> float | None:
    """Drop the noise of floating point. Adding 0 turns −0 into 0."""
    if number is None:
        return None
    return float(f"{number:.10g}") + 0.0
