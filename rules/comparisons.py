"""What a check shows of its requirement: provided, required, and how much of the limit is used."""

from kokoh.rules.conditions import Known, Test, id_of, number_of
from kokoh.rules.vocabulary import Vocabulary
from kokoh.schemas.result import Comparison

_MOST_USED = 999.0
_JUST_OVER = 1.000001


def comparison_of(test: Test, known: Known, vocabulary: Vocabulary, holds: bool | None) -> Comparison:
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
