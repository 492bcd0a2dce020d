"""What changed between two revisions, with like changes on many sections as one."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from kokoh.reports.wording import Wording
from kokoh.schemas.difference import CheckChange, Difference, InputChange, Shown
from kokoh.schemas.result import SEVERITY
from kokoh.schemas.text import Text


@dataclass(frozen=True)
class InputGroup:
    name: Text
    path: str
    old: str
    new: str
    favourable: bool
    sections: list[str]


def input_groups(difference: Difference, wording: Wording) -> list[InputGroup]:
    """The favourable ones first. Figures that differ from section to section are given as their range."""
    groups: dict[tuple[object, ...], list[InputChange]] = {}
    for one in difference.inputs:
        is_rise = one.new > one.old if isinstance(one.old, float) and isinstance(one.new, float) else (one.old, one.new)
        key = re.sub(r"^sections\[\d+\]", "", one.path), one.name.en, one.favourable, is_rise
        groups.setdefault(key, []).append(one)
    found = [
        InputGroup(
            group[0].name,
            str(key[0]).lstrip(".") if group[1:] else group[0].path,
            _spread([one.old for one in group], "", wording),
            _spread([one.new for one in group], group[0].unit, wording),
            group[0].favourable,
            [one.section for one in group if one.section],
        )
        for key, group in groups.items()
    ]
    return sorted(found, key=lambda group: not group.favourable)


def _spread(values: Sequence[Shown], unit: str, wording: Wording) -> str:
    numbers = sorted({value for value in values if isinstance(value, float)})
    if len(numbers) < 2:
        return wording.value(values[0], unit, 6)
    return f"{wording.value(numbers[0], '', 6)} … {wording.value(numbers[-1], unit, 6)}"


def check_groups(difference: Difference) -> list[tuple[CheckChange, list[str]]]:
    """Each by its worst section. Those whose status changed come first, the worst of them at the top."""
    groups: dict[tuple[object, ...], list[CheckChange]] = {}
    for one in difference.checks:
        groups.setdefault((one.id, one.old, one.new), []).append(one)
    found = [(max(group, key=_used), [one.section for one in group if one.section]) for group in groups.values()]
    return sorted(found, key=lambda one: (one[0].old == one[0].new, -SEVERITY[one[0].new or "not_applicable"]))


def _used(change: CheckChange) -> float:
    """With no figure, a failure is a collapse."""
    return float("inf") if change.new_utilisation is None else change.new_utilisation
