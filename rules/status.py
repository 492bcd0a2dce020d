"""How the outcome of a requirement becomes a status, as rules of durable-rules."""

from functools import cache
from typing import cast, get_args

from kokoh.rules.durable_engine import Matcher, Pattern
from kokoh.schemas.result import Status
from kokoh.schemas.rule import Outcome

_OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)
_OTHERWISE = ("fail", "review", "advisory")
_APPLIES = {True: 1, False: 0, None: 2}


def _is(**codes: int) -> Pattern:
    return {"$and": [{key: code} for key, code in codes.items()]} if len(codes) > 1 else dict(codes)


@cache
def _matcher() -> Matcher:
    met, unmet, unknown = range(3)
    fail, review, advisory = range(3)
    undecided = {"$or": [_is(applies=2), _is(applies=1, outcome=unknown)]}
    return Matcher(
        {
            "not_applicable": _is(applies=0),
            "pass": _is(applies=1, outcome=met),
            "fail": _is(applies=1, outcome=unmet, otherwise=fail),
            "review": _is(applies=1, outcome=unmet, otherwise=review),
            "advisory": {
                "$and": [_is(otherwise=advisory), {"$or": [_is(applies=1, outcome=unmet), *undecided["$or"]]}]
            },
            "incomplete": {"$and": [{"$lt": {"otherwise": advisory}}, undecided]},
        }
    )


@cache
def status_of(applies: bool | None, outcome: Outcome, otherwise: str) -> Status:
    """Before any exception. A missing input makes a check incomplete, unless the rule only advises."""
    fact = {"applies": _APPLIES[applies], "outcome": _OUTCOMES.index(outcome), "otherwise": _OTHERWISE.index(otherwise)}
    (status,) = _matcher().matches(fact)
    return cast(Status, status)
