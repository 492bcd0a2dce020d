"""What a reviewer wants first from a road of many sections."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from math import inf
from typing import Literal

from kokoh.schemas.result import SEVERITY, Check, Result, SectionResult, Status

Detail = Literal["auto", "all"]
NEEDS_ATTENTION = ("fail", "incomplete", "review")


@dataclass(frozen=True)
class Finding:
    """One check with one status, and the stretches of road where it has it."""

    worst: Check
    count: int
    stretches: list[tuple[SectionResult, SectionResult]]


def needing_attention(checks: Sequence[Check]) -> list[Check]:
    return sorted(
        (check for check in checks if check.status in NEEDS_ATTENTION), key=lambda check: -SEVERITY[check.status]
    )


def governing_part(check: Check) -> Check:
    """Of a check that repeats others, the one whose figures it shows. Of any other, itself."""
    shown = (check.status, check.provided, check.utilisation)
    return next((part for part in check.parts if (part.status, part.provided, part.utilisation) == shown), check)


def along_the_road(result: Result) -> list[SectionResult]:
    has_stations = all(section.station is not None for section in result.sections)
    return (
        sorted(result.sections, key=lambda section: section.station or 0.0) if has_stations else list(result.sections)
    )


def highest_use(section: SectionResult) -> float:
    """A reinforced face is for review whatever its factor, which then says nothing."""
    is_reinforced = "face_reinforced" in section.values and section.values["face_reinforced"].value
    return max((c.weight for c in section.checks if not (is_reinforced and c.id == "sni.face_stability")), default=0.0)


def findings(result: Result) -> list[Finding]:
    sections = along_the_road(result)
    where: dict[tuple[str, Status], dict[str, Check]] = {}
    for section in sections:
        for check in needing_attention(section.checks):
            where.setdefault((check.id, check.status), {})[section.id] = check
    found = []
    for checks in where.values():
        runs = [list(run) for is_in, run in groupby(sections, lambda section: section.id in checks) if is_in]  # noqa: B023
        worst = max(checks.values(), key=lambda check: check.utilisation or 0.0)
        found.append(Finding(worst, len(checks), [(run[0], run[-1]) for run in runs]))
    return sorted(found, key=lambda finding: (-SEVERITY[finding.worst.status], -finding.count))


def traced(result: Result, detail: Detail) -> list[int]:
    """The sections that did not pass, and the worst that did."""
    passed = [index for index, section in enumerate(result.sections) if section.verdict == "pass"]
    worst = max(passed, key=lambda index: highest_use(result.sections[index]), default=None)
    return [index for index in range(len(result.sections)) if detail == "all" or index == worst or index not in passed]


def last_to_pave(result: Result) -> list[SectionResult]:
    """The section that holds up the paving most, if any was measured."""
    measured = [(SEVERITY[one.paving.status], one.paving.day or inf, one) for one in result.sections if one.paving]
    return [max(measured, key=lambda one: one[:2])[2]] if measured else []
