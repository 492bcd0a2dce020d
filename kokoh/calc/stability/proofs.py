"""Answers a question to the bounds with the least work, from what has been proved of the section's other slopes.

Stresses that hold one slope with its strength divided by F also hold a slope that has everywhere the share s of that
strength, divided by s·F. So a lower bound carries over to a variant that has only gained less.
"""

from dataclasses import dataclass, field, replace
from math import floor, inf

from kokoh.calc.design import design, note
from kokoh.calc.fem.question import Bounded, Question
from kokoh.calc.slope.searches import Searches
from kokoh.calc.tracing.calculation import Calculation

_SURFACES_A_TRIANGLE = 100
"""Solving a bound costs about as much, for each triangle, as trying this many slip surfaces."""
_ROOM_FOR_TWINS = 1.02
"""A pass is confirmed at this many times its limit, so that the proof serves a slightly weaker variant too."""


@dataclass
class _Proofs:
    """What the bounds have proved of one section and its variants."""

    brackets: dict[object, Bounded] = field(default_factory=dict)
    """These have both bounds, and are listed by their question's key."""
    lower_bounds: dict[object, Bounded] = field(default_factory=dict)
    """These have only what one solve proved."""

    def carried_to(self, question: Question) -> Bounded | None:
        """Return the best lower bound that follows from those of other slopes, if it reaches the limit."""
        carried = [_carried(known, question) for known in (*self.brackets.values(), *self.lower_bounds.values())]
        reaching = [bounded for bounded in carried if bounded.lower >= (question.limit or inf)]
        return max(reaching, key=lambda bounded: (bounded.may_raise, bounded.lower), default=None)

    def most_like(self, question: Question) -> Bounded | None:
        """Return the bracket whose mesh best suits a question: of the same kind, and with the nearest factor."""
        alike = [known for known in self.brackets.values() if _kind_of(known.question) == _kind_of(question)]
        return min(alike, key=lambda known: abs(known.question.surface.factor - question.surface.factor), default=None)


def answer(calc: Calculation, question: Question, needs_a_bracket: bool) -> Bounded | None:
    """Return the bounds for a question, or None where Spencer's factor may stand alone.

    Unless a bracket is needed, a lower bound that reaches the limit is enough, since no upper bound can then fail it.
    A sketch has bounds only if a full check has asked the same.
    """
    searches = design(calc).searches
    proofs: _Proofs = searches.others.setdefault(_Proofs, _Proofs())
    if question.key not in proofs.brackets:
        if searches.sketching:
            return None
        if not needs_a_bracket and question.limit is not None:
            carried = proofs.carried_to(question)
            if question.passes_by_spencer and (carried or _is_confirmed(searches, proofs, question, question.limit)):
                return None
            if carried and carried.may_raise:
                return carried
        proofs.brackets[question.key] = _bracketed(searches, proofs, question)
    note(calc, "bounds")
    return proofs.brackets[question.key]


def _kind_of(question: Question) -> tuple[object, ...]:
    slope = question.slope
    return slope.layout, slope.kh, question.trusts_lower, question.variable_loads


def _carried(known: Bounded, question: Question) -> Bounded:
    share = 0.0
    if known.question.has_the_body_of(question):
        share = question.slope.share_of_strength(known.question.slope)
    return replace(known, question=question, lower=floor(1000 * share * known.lower) / 1000, upper=inf, mechanism=None)


def _is_confirmed(searches: Searches, proofs: _Proofs, question: Question, limit: float) -> bool:
    from kokoh.calc.fem.deep_bounds import lower_at

    if question.key not in proofs.lower_bounds:
        lower, triangles = lower_at(question, _ROOM_FOR_TWINS * limit, proofs.most_like(question))
        proofs.lower_bounds[question.key] = Bounded(question, lower)
        searches.work.surfaces += _SURFACES_A_TRIANGLE * triangles
    return proofs.lower_bounds[question.key].lower >= limit


def _bracketed(searches: Searches, proofs: _Proofs, question: Question) -> Bounded:
    from kokoh.calc.fem.deep_bounds import bounded

    fresh = bounded(question, proofs.most_like(question))
    if fresh.bracket:
        searches.work.surfaces += _SURFACES_A_TRIANGLE * fresh.bracket.work
    return fresh
