"""Holds what remedies, margins and the optimiser share when they change a section."""

from collections.abc import Mapping
from typing import Any

from kokoh.evaluation import Case
from kokoh.schemas.problems import Location
from kokoh.schemas.result import Check
from kokoh.schemas.rule import Rule

Setting = float | tuple[float, float]
Changes = Mapping[Location, Setting]
"""Each key is a field's location in the section or, where it starts with `project`, in the project."""

POSITION_SIZE = 10.0
"""This many metres stand for the size of an x or a level, whose own size means nothing."""
_SEARCHED_TOPICS = ("stability", "seismic")


def needs_search(check: Check | Rule) -> bool:
    """Return whether judging it takes a slope search, which costs far more than any closed form."""
    return check.topic in _SEARCHED_TOPICS


def fails_in_a_search(check: Check) -> bool:
    """Return whether it takes a slope search to judge what fails in a check, which may repeat several others."""
    return any(needs_search(part) for part in check.parts or [check] if part.status == "fail")


def parameter_of(case: Case, name: str) -> Any:
    """Return a parameter of the rule sets, without beginning a calculation."""
    return case.setting.criteria.parameters[name].value


def move_to_front(rule_ids: list[str], rule_id: str) -> None:
    """Have a rule judged first from now on. What turned one trial down is likely to turn the next one down."""
    rule_ids.remove(rule_id)
    rule_ids.insert(0, rule_id)


def unusual_inputs_of(case: Case) -> set[str]:
    """Return the ids of the bands and scenarios for unusual inputs that apply to a case."""
    return {guard.id for guard in case.evaluation().unusual_inputs.guards}
