"""Compiles a rule to productions, which the engine chains from figures to an outcome, to findings, to a status."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, get_args

from kokoh.rules.compiler import Compiled
from kokoh.rules.durable_engine import Chain, Fact, Pattern, Production
from kokoh.schemas.conditions import Known, parse
from kokoh.schemas.result import SEVERITY, Status
from kokoh.schemas.rule import Outcome, Rule

Cause = Literal["outcome", "exception", "undecided exception", "tolerance", "objection"]

_OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)
_CAUSES: tuple[Cause, ...] = get_args(Cause)
_STATUSES = {severity: status for status, severity in SEVERITY.items()}
_MET, _UNMET, _UNKNOWN = ({"outcome": number} for number in range(3))
_FIGURES, _BAND_END, _OBJECTION = ({"kind": number} for number in range(3))
_AN_OUTCOME: Pattern = {"$gte": {"outcome": 0}}


@dataclass(frozen=True)
class Finding:
    status: Status
    cause: Cause
    number: int
    """This says which exception, end of a tolerance or objection it is."""


@dataclass(frozen=True)
class Conclusion:
    status: Status
    outcome: Outcome
    findings: tuple[Finding, ...]
    """The worst first."""
    is_clear: bool
    """It is met, and by more than any tolerance."""


def _both(*patterns: Pattern) -> Pattern:
    return {"$and": list(patterns)}


def _found(status: Status, cause: Cause, number: int = -1) -> Fact:
    return {"severity": SEVERITY[status], "cause": _CAUSES.index(cause), "which": number}


def _on(cause: Cause) -> Pattern:
    return {"cause": _CAUSES.index(cause)}


class RuleChain:
    def __init__(self, rule: Rule) -> None:
        assert rule.require is not None
        self._rule, self._require = rule, Compiled(parse(rule.require), "r")
        self._exceptions = [Compiled(parse(one.when), f"e{at}x") for at, one in enumerate(rule.exceptions)]
        self._chain = Chain([*self._outcomes(), *self._overrides(), *self._objections(), *self._statuses()])
        self._concluded = lru_cache(maxsize=512)(self._conclude)

    def _outcomes(self) -> Iterator[Production]:
        applying, require = _both(_FIGURES, {"applies": 1}), self._require
        yield Production((_both(applying, require.met),), _MET)
        yield Production((_both(applying, require.unmet),), _UNMET)
        yield Production((_FIGURES,), _UNKNOWN, unless=(_AN_OUTCOME,), round=1)

    def _overrides(self) -> Iterator[Production]:
        """An exception replaces the rule's own status. One that cannot be told leaves a pass incomplete."""
        for number, (exception, when) in enumerate(zip(self._rule.exceptions, self._exceptions, strict=True)):
            holds, lacking = _both(_FIGURES, when.met), _both(_FIGURES, {f"lacks{number}": 1})
            for outcome in dict.fromkeys(exception.instead_of):
                found = _found(exception.status, "exception", number)
                yield Production(({"outcome": _OUTCOMES.index(outcome)}, holds), found)
            if "met" in exception.instead_of:
                found = _found(self._softened("incomplete"), "undecided exception", number)
                yield Production((_MET, lacking), found, unless=(holds, _both(_FIGURES, when.unmet)), round=1)

    def _objections(self) -> Iterator[Production]:
        """Within a tolerance the outcome could turn. An objection counts only where the requirement is met."""
        for outcome, other in ((_MET, self._require.unmet), (_UNMET, self._require.met)):
            yield Production((outcome, _both(_BAND_END, other)), _found(self._softened("review"), "tolerance"))
        yield Production((_MET,), {"clear": 1}, unless=(_on("tolerance"),), round=2)
        for status in ("review", "incomplete"):
            objection = _both(_OBJECTION, {"makes": SEVERITY[status]})
            yield Production((_MET, objection), _found(self._softened(status), "objection"))

    def _statuses(self) -> Iterator[Production]:
        replaced = (_on("exception"), _on("tolerance"))
        plain: list[Status] = ["pass", self._rule.otherwise, self._softened("incomplete")]
        for outcome, status in zip((_MET, _UNMET, _UNKNOWN), plain, strict=True):
            yield Production((outcome,), _found(status, "outcome"), unless=replaced, round=2)
        for severity in _STATUSES:
            worse = {"$gt": {"severity": severity}}
            yield Production(({"severity": severity},), {"status": severity}, unless=(worse,), round=3)

    def _softened(self, status: Status) -> Status:
        return "advisory" if self._rule.otherwise == "advisory" else status

    def concluded(
        self,
        known: Known,
        applies: bool | None,
        band_ends: Sequence[Known],
        lacking: Sequence[bool] = (),
        objections: Sequence[Status] = (),
    ) -> Conclusion:
        """Run the rule. `lacking` says of each exception whether a value that it names could not be computed."""
        figures = _FIGURES | {"applies": int(bool(applies))} | self._require.fact(known)
        for number, (when, lacks) in enumerate(zip(self._exceptions, lacking, strict=False)):
            figures |= when.fact(known) | {f"lacks{number}": int(lacks)}
        ends = (_BAND_END | {"n": at} | self._require.fact(end) for at, end in enumerate(band_ends))
        objected = (_OBJECTION | {"n": at, "makes": SEVERITY[status]} for at, status in enumerate(objections))
        return self._concluded(tuple(tuple(fact.items()) for fact in (figures, *ends, *objected)))

    def _conclude(self, facts: tuple[tuple[tuple[str, int], ...], ...]) -> Conclusion:
        found = self._chain.conclusions(map(dict, facts))
        findings = sorted(
            (-one["severity"], one["cause"], one.get("n", one["which"])) for one in found if "severity" in one
        )
        (status,), (outcome,) = ({one[key] for one in found if key in one} for key in ("status", "outcome"))
        return Conclusion(
            _STATUSES[status],
            _OUTCOMES[outcome],
            tuple(Finding(_STATUSES[-severity], _CAUSES[cause], number) for severity, cause, number in findings),
            any("clear" in one for one in found),
        )
