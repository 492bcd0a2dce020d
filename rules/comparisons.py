"""What a check shows of its requirement: provided, required, and how much of the limit is used."""

from kokoh.rules.compiler import decider
from kokoh.rules.vocabulary import Vocabulary
from kokoh.schemas.conditions import Condition, Known, Test, id_of, number_of
from kokoh.schemas.result import Comparison

_MOST_USED = 999.0
_JUST_OVER = 1.000001


def shown_of(condition: Condition, known: Known, vocabulary: Vocabulary) -> tuple[Comparison | None, list[Comparison]]:
    """The comparison that decides the condition, and all of them."""
    if isinstance(condition, Test):
        if condition.sign in ("flag", "missing"):
            return None, []
        comparison = _comparison(condition, known, vocabulary, decider(condition.text).holds(known))
        return comparison, [comparison]
    # An alternative that a false flag rules out says nothing about how near the limit is.
    open_parts = [one for one in condition.parts if condition.word != "or" or not _is_ruled_out(one, known)]
    parts = [shown_of(part, known, vocabulary) for part in open_parts] if condition.word != "not" else []
    every = [
        one.model_copy(update={"alternative": True}) if index and condition.word == "or" else one
        for index, (_, own) in enumerate(parts)
        for one in own
    ]
    deciding = [shown for shown, _ in parts if shown]
    measured = [shown for shown in deciding if shown.utilisation is not None] or deciding
    pick = max if condition.word == "and" else min
    return pick(measured, key=lambda shown: shown.utilisation or 0.0, default=None), every


def _is_ruled_out(condition: Condition, known: Known) -> bool:
    if isinstance(condition, Test):
        return condition.sign == "flag" and known.get(condition.text) is False
    return condition.word == "and" and any(_is_ruled_out(part, known) for part in condition.parts)


def _comparison(test: Test, known: Known, vocabulary: Vocabulary, holds: bool | None) -> Comparison:
    if test.right is None:
        word = known.get(id_of(test.left) or "")
        provided = None if word is None else str(word)
        return Comparison(
            expression=test.text,
            provided=provided,
            comparison="in",
            required=", ".join(test.words),
            unit="",
            utilisation=None,
        )
    left, right = number_of(test.left, known), number_of(test.right, known)
    named = vocabulary.lookup(id_of(test.left) or id_of(test.right) or "")
    used = None if left is None or right is None else _utilisation(left, test.sign, right)
    if used is not None:
        # A strict limit that is met exactly fails; an inclusive one passes, whatever rounding makes of it.
        used = min(used, 1.0) if holds else max(used, _JUST_OVER)
    return Comparison(
        expression=test.text,
        provided=_tidy(left),
        comparison=test.sign,
        required=_tidy(right),
        unit=named.unit if named else "",
        utilisation=_tidy(used),
    )


def _utilisation(provided: float, sign: str, required: float) -> float | None:
    if sign in ("==", "!="):
        return None
    demand, capacity = (provided, required) if sign.startswith("<") else (required, provided)
    if capacity > 0:
        return min(max(demand / capacity, 0.0), _MOST_USED)
    return _MOST_USED if demand > capacity else 0.0


def _tidy(number: float | None) -> float | None:
    return None if number is None else float(f"{number:.10g}") + 0.0
