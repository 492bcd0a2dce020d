"""Gathers the checks that need attention into findings. A finding is one cause, wherever the road has it.

Two checks have the same cause only if a reader would see the same words about them, apart from the figures. So
whoever has read a finding at its worst has read all that accepting it signs off.
"""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from pydantic import BaseModel, ConfigDict

from kokoh.schemas.result import Check, Comparison, SectionResult
from kokoh.schemas.text import Language, Text

NEEDS_ATTENTION = ("fail", "incomplete", "review")
Stretches = tuple[tuple[int, ...], ...]
"""Each stretch is a run of neighbouring sections, by their indices in the result."""

_FIGURE = re.compile(r"(?<!layer )(?<!zone )(?<![\d.])[-−]?\d+(?:\.\d+)?(?:e[-+]?\d+)?")
"""The number of a layer or a zone is a name, and not a figure."""
_DIRECTION = re.compile(r" ?The mass slides to the (?:left|right)\.")
_SECTION_IN_PATH = re.compile(r"^sections\[\d+\]\.")
_CLAIMS_CHECK = "project.claims"
_NO_WORKING = {"cautious": (), "margins": (), "values": ()}


class Brief(BaseModel):
    """A piece of a result that is small enough for a web page to read at once."""

    model_config = ConfigDict(frozen=True, ser_json_inf_nan="constants")


class CheckAt(NamedTuple):
    """A check with the index of its section, which is None for a check of the project as a whole."""

    section: int | None
    check: Check
    differing: tuple[Text, ...] = ()
    """For the check of the claims, these are the names of the designer's figures that differ."""


class MissingInput(Brief):
    """An input that is not given, by its path within a section or the project."""

    path: str
    stretches: Stretches = ()


class Finding(Brief):
    """One cause, shown by the check and the section where it is worst. One on the project has no stretches."""

    worst: Check
    worst_at: int | None = None
    stretches: Stretches = ()
    also: tuple[Check, ...] = ()
    """These other checks have the same cause, in the same sections. Each is given at its worst."""
    mildest: float | None = None
    """This is the figure of the section where it is least bad, if that is another."""
    differing: tuple[Text, ...] = ()
    missing: tuple[MissingInput, ...] = ()
    """Only the one finding that lists all the missing data has these."""
    number: int = 1
    """This counts the findings that one check has with one status."""

    @property
    def key(self) -> str:
        """Return the name by which addresses and forms refer to this finding."""
        if self.number == 1:
            return f"{self.worst.id}-{self.worst.status}"
        return f"{self.worst.id}-{self.worst.status}-{self.number}"

    @property
    def indices(self) -> list[int]:
        """Return the indices of all its sections, in their order along the road."""
        return [index for stretch in self.stretches for index in stretch]

    @property
    def checks(self) -> tuple[Check, ...]:
        """Return all its checks, with the worst first."""
        return (self.worst, *self.also)

    @property
    def to_mend(self) -> Check:
        """Return the check whose remedies are shown. A repetition is the harder to meet, so it comes first."""
        with_remedies = [check for check in self.checks if check.all_remedies]
        return next((check for check in with_remedies if check.parts), [*with_remedies, self.worst][0])

    def in_section(self, section: SectionResult) -> "Finding":
        """Return the finding with the figures that one of its sections has."""
        if self.missing:
            return next(finding for finding in findings_in(section) if finding.missing)
        checks = {check.id: check for check in section.checks}
        worst, *also = (in_brief(checks[check.id], section.checks) for check in self.checks)
        return self.model_copy(update={"worst": worst, "also": tuple(also), "mildest": None})


def needing_attention(checks: Sequence[Check]) -> list[Check]:
    """Return the checks that failed, are incomplete or are for review, with the worst first."""
    flagged = [check for check in checks if check.status in NEEDS_ATTENTION]
    return sorted(flagged, key=lambda check: check.rank, reverse=True)


def governing_part(check: Check) -> Check:
    """Return the part whose figures a check shows if it repeats other checks, and otherwise the check itself."""
    for part in check.parts:
        if (part.status, part.provided, part.utilisation) == (check.status, check.provided, check.utilisation):
            return part
    return check


def reason_of(check: Check, language: Language) -> str:
    """Return a check's message, less what to do next and less the sentence that only names its governing part."""
    if check.message is None:
        return ""
    reason = check.message[language]
    part = governing_part(check)
    if part is not check:
        reason = reason.partition(f"{part.title[language]}.")[2]
    if check.action:
        reason = reason.replace(check.action[language], "")
    return " ".join(reason.split())


def unmet(check: Check) -> list[Comparison]:
    """Return the comparisons of a check whose figures are past their limits."""
    return [comparison for comparison in check.comparisons if (comparison.utilisation or 0.0) > 1]


def in_brief(check: Check, beside: Sequence[Check] = ()) -> Check:
    """Return a check without its working.

    Of its parts it keeps the governing one, and any that needs attention for a cause that no check `beside` it shows.
    """
    kept = [part for part in check.parts if part is governing_part(check) or _is_news(part, beside)]
    update = {**_NO_WORKING, "comparisons": tuple(unmet(check)), "parts": tuple(map(in_brief, kept))}
    return check.model_copy(update=update)


def located_in(section: SectionResult, index: int) -> list[CheckAt]:
    """Return the checks of a section, each with that index."""
    differing = tuple(claim.name for claim in section.claims if not claim.agrees)
    return [CheckAt(index, check, differing if check.id == _CLAIMS_CHECK else ()) for check in section.checks]


def findings_in(section: SectionResult) -> tuple[Finding, ...]:
    """Return the findings of one section by itself, with the worst first."""
    return findings_among(located_in(section, 0), order=[0])


def runs(order: Sequence[int], wanted: Iterable[int | None]) -> Stretches:
    """Return the wanted sections in runs of neighbours. `order` lists all the sections along the road."""
    indices = set(wanted)
    return tuple(tuple(run) for is_wanted, run in groupby(order, lambda index: index in indices) if is_wanted)


def worst_among(checks: Sequence[CheckAt]) -> CheckAt:
    """Return the check with the worst status and, of equals, the one nearest to its limit."""
    return max(checks, key=lambda located: (located.check.rank, located.check.utilisation or 0.0))


def findings_among(checks: Sequence[CheckAt], order: Sequence[int]) -> tuple[Finding, ...]:
    """Return the findings, with the worst first. `order` lists the sections along the road."""
    flagged: dict[int | None, list[Check]] = {}
    for located in checks:
        if located.check.status in NEEDS_ATTENTION:
            flagged.setdefault(located.section, []).append(located.check)
    lacking: list[CheckAt] = []
    causes: dict[Hashable, list[CheckAt]] = {}
    echoes: dict[Hashable, list[CheckAt]] = {}
    for section, check, differing in checks:
        if check.status not in NEEDS_ATTENTION:
            continue
        located = CheckAt(section, in_brief(check, flagged[section]), differing)
        if check.status == "incomplete" and check.missing and not _has_other_causes(located.check):
            lacking.append(located)
        else:
            groups = echoes if _is_echo(check, flagged[section]) else causes
            groups.setdefault((check.id, _cause(located.check), differing), []).append(located)
    findings = _joined([_finding(group, order) for group in causes.values()])
    findings = _with_echoes(findings, [_finding(group, order) for group in echoes.values()])
    if lacking:
        findings.append(_missing_data(lacking, order))
    return _numbered(_worst_first(findings))


def _words(text: str) -> str:
    return _FIGURE.sub("#", _DIRECTION.sub("", text))


def _explanation(check: Check) -> tuple[str, ...]:
    """Return all that a check says of its cause in words."""
    evidence = [text for unusual in check.doubts for text in unusual.evidence]
    paths = [_SECTION_IN_PATH.sub("", path) for path in check.missing]
    return (check.status, *map(_words, [reason_of(check, "en"), *evidence]), *paths)


def _cause(check: Check) -> Hashable:
    limits = tuple(comparison.expression for comparison in unmet(check))
    choice = check.provided if isinstance(check.provided, str) else None
    action = _words(check.action.en) if check.action else ""
    return _explanation(check), action, limits, choice, tuple((part.id, _cause(part)) for part in check.parts)


def _is_news(part: Check, beside: Sequence[Check]) -> bool:
    """Return whether a part needs attention for a cause that the check which it repeats does not show."""
    if part.status not in NEEDS_ATTENTION:
        return False
    return not any(check.id == part.id and _cause(check) == _cause(part) for check in beside)


def _is_echo(check: Check, beside: Sequence[Check]) -> bool:
    """An echo only repeats checks that are findings themselves."""
    is_by_a_part = governing_part(check) is not check
    return is_by_a_part and not any(_is_news(part, beside) for part in check.parts)


def _has_other_causes(check: Check) -> bool:
    return any(part.status != "incomplete" for part in check.parts)


def _finding(group: Sequence[CheckAt], order: Sequence[int]) -> Finding:
    worst = worst_among(group)
    mildest = min(group, key=lambda located: located.check.utilisation or 0.0).check.provided
    if not isinstance(mildest, float) or mildest == worst.check.provided:
        mildest = None
    return Finding(
        worst=worst.check,
        worst_at=worst.section,
        stretches=runs(order, (located.section for located in group)),
        mildest=mildest,
        differing=worst.differing,
    )


def _joined(findings: Sequence[Finding]) -> list[Finding]:
    """Join the checks that only their words explain, where those words and their sections are the same."""
    joined: dict[Hashable, Finding] = {}
    for finding in _worst_first(findings):
        check = finding.worst
        is_explained = bool(_words(reason_of(check, "en")))
        key: Hashable = id(finding)
        if is_explained and not check.parts and (check.is_collapse or not unmet(check)):
            key = _explanation(check), finding.stretches
        if key in joined:
            joined[key] = _with_check(joined[key], check)
        else:
            joined[key] = finding
    return list(joined.values())


def _with_echoes(findings: list[Finding], echoes: Sequence[Finding]) -> list[Finding]:
    """Show an echo with the finding that it repeats, where both have the same sections. Its figure may be worse."""
    for echo in echoes:
        repeated = governing_part(echo.worst).id
        for position, finding in enumerate(findings):
            if finding.stretches == echo.stretches and any(check.id == repeated for check in finding.checks):
                findings[position] = _with_check(finding, echo.worst)
                break
    return findings


def _with_check(finding: Finding, check: Check) -> Finding:
    return finding.model_copy(update={"also": (*finding.also, check)})


def _missing_data(lacking: Sequence[CheckAt], order: Sequence[int]) -> Finding:
    sections_by_path: dict[str, list[int | None]] = {}
    for located in lacking:
        for path in located.check.missing:
            sections_by_path.setdefault(_SECTION_IN_PATH.sub("", path), []).append(located.section)
    # One check stands for each title and each message.
    first, *others = {(located.check.id, located.check.message): located for located in lacking}.values()
    return Finding(
        worst=first.check,
        worst_at=first.section,
        stretches=runs(order, (located.section for located in lacking)),
        also=tuple(located.check for located in others),
        missing=tuple(MissingInput(path=path, stretches=runs(order, at)) for path, at in sections_by_path.items()),
    )


def _worst_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: (finding.worst.rank, len(finding.indices)), reverse=True)


def _numbered(findings: Sequence[Finding]) -> tuple[Finding, ...]:
    counts = Counter[str]()
    numbered = []
    for finding in findings:
        counts[finding.key] += 1
        numbered.append(finding.model_copy(update={"number": counts[finding.key]}))
    return tuple(numbered)
