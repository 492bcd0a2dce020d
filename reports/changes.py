"""Says what changed between two revisions, with like changes on many sections as one."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from kokoh.reports.notation import NO_BREAK_SPACE
from kokoh.reports.wording import STATUSES, Wording
from kokoh.schemas.difference import CheckChange, Difference, InputChange, Shown
from kokoh.schemas.result import SEVERITY, Status
from kokoh.schemas.text import Language, Text

_MOST_SECTIONS_NAMED = 4
"""More sections than this are counted, and not listed."""
_DIGITS = 6
_FAVOURABLE = Text("Now more favourable: ask for the evidence", "Menjadi lebih menguntungkan: mintalah buktinya")
_OTHER_INPUTS = Text("Other inputs that changed", "Masukan lain yang berubah")
_CHECKS = Text("Checks that moved", "Pemeriksaan yang berubah")


@dataclass(frozen=True)
class InputGroup:
    """One input that changed in the same way on one or more sections."""

    name: Text
    path: str
    old: str
    new: str
    favourable: bool
    sections: list[str]


class CheckGroup(NamedTuple):
    """One check whose status went the same way on one or more sections."""

    worst: CheckChange
    sections: list[str]
    old: str
    """This is the range of its utilisations before, which is empty if it had none."""
    new: str


def input_groups(difference: Difference, wording: Wording) -> list[InputGroup]:
    """Return the changed inputs, with the favourable first. Figures that differ by section are given as a range."""
    like_changes: dict[tuple[object, ...], list[InputChange]] = {}
    for change in difference.inputs:
        key = _path_in_section(change), change.name.en, change.favourable, _direction(change)
        like_changes.setdefault(key, []).append(change)
    groups = [_input_group(changes, wording) for changes in like_changes.values()]
    return sorted(groups, key=lambda group: not group.favourable)


def check_groups(difference: Difference, wording: Wording) -> list[CheckGroup]:
    """Return the checks that moved. Those whose status changed come first, with the worst of them at the top."""
    like_changes: dict[tuple[object, ...], list[CheckChange]] = {}
    for change in difference.checks:
        # A failure with no figure may be a collapse, so the figures of other sections must not stand for it.
        key = change.id, change.old, change.new, change.old_utilisation is None, change.new_utilisation is None
        like_changes.setdefault(key, []).append(change)
    groups = [_check_group(changes, wording) for changes in like_changes.values()]

    def position(group: CheckGroup) -> tuple[bool, int]:
        return group.worst.old == group.worst.new, -SEVERITY[group.worst.new or "not_applicable"]

    return sorted(groups, key=position)


def difference_text(difference: Difference, language: Language) -> str:
    """Return the difference as text for a terminal."""
    wording = Wording(language)
    favourable = [
        f"{wording.pick('Section removed', 'Penampang dihapus')}: {name}" for name in difference.sections_removed
    ]
    others = [f"{wording.pick('Section added', 'Penampang ditambahkan')}: {name}" for name in difference.sections_added]
    for group in input_groups(difference, wording):
        line = f"{_where(group.sections)}{group.name[language]}: {group.old} → {group.new} ({group.path})"
        if group.favourable:
            favourable.append(line)
        else:
            others.append(line)
    checks = [_check_line(group, wording) for group in check_groups(difference, wording)]

    verdicts = f"{_status(difference.old_verdict, wording)} → {_status(difference.new_verdict, wording)}"
    lines = [f"{wording.pick('Verdict', 'Kesimpulan')}: {verdicts}"]
    for title, items in ((_FAVOURABLE, favourable), (_OTHER_INPUTS, others), (_CHECKS, checks)):
        if items:
            lines.append(f"\n{title[language]}")
            lines += [f"  {item}" for item in items]
    if not (favourable or others or checks):
        lines.append(wording.pick("Nothing changed.", "Tidak ada perubahan."))
    return "\n".join(lines).replace(NO_BREAK_SPACE, " ")


def _path_in_section(change: InputChange) -> str:
    return re.sub(r"^sections\[\d+\]", "", change.path)


def _direction(change: InputChange) -> object:
    """Return what like changes share: for a number whether it rose, and for anything else both its values."""
    if isinstance(change.old, float) and isinstance(change.new, float):
        return change.new > change.old
    return change.old, change.new


def _input_group(changes: Sequence[InputChange], wording: Wording) -> InputGroup:
    first = changes[0]
    path = first.path
    if len(changes) > 1:
        path = _path_in_section(first).lstrip(".")
    return InputGroup(
        name=first.name,
        path=path,
        old=_range_of([change.old for change in changes], "", wording),
        new=_range_of([change.new for change in changes], first.unit, wording),
        favourable=first.favourable,
        sections=_sections(changes),
    )


def _sections(changes: Sequence[InputChange] | Sequence[CheckChange]) -> list[str]:
    return [change.section for change in changes if change.section]


def _range_of(values: Sequence[Shown], unit: str, wording: Wording) -> str:
    numbers = sorted({value for value in values if isinstance(value, float)})
    if len(numbers) < 2:
        return wording.value(values[0], unit, _DIGITS)
    return f"{wording.value(numbers[0], '', _DIGITS)} … {wording.value(numbers[-1], unit, _DIGITS)}"


def _check_group(changes: Sequence[CheckChange], wording: Wording) -> CheckGroup:
    return CheckGroup(
        worst=max(changes, key=lambda change: change.new_utilisation or 0.0),
        sections=_sections(changes),
        old=_utilisations([change.old_utilisation for change in changes], wording),
        new=_utilisations([change.new_utilisation for change in changes], wording),
    )


def _utilisations(utilisations: Sequence[float | None], wording: Wording) -> str:
    """Return the lowest and the highest of these, or one figure if both read the same."""
    figures = sorted(utilisation for utilisation in utilisations if utilisation is not None)
    ends = map(wording.utilisation, figures[:1] + figures[-1:])
    return " … ".join(dict.fromkeys(ends))


def _check_line(group: CheckGroup, wording: Wording) -> str:
    change = group.worst
    old = _status(change.old, wording, group.old)
    new = _status(change.new, wording, group.new)
    return f"{_where(group.sections)}{change.title[wording.language]}: {old} → {new}"


def _status(status: Status | None, wording: Wording, utilisation: str = "") -> str:
    name = STATUSES[status or "not_applicable"][wording.language].lower()
    if not utilisation:
        return name
    return f"{name} ({utilisation})"


def _where(sections: Sequence[str]) -> str:
    if not sections:
        return ""
    if len(sections) > _MOST_SECTIONS_NAMED:
        return f"[{len(sections)}: {sections[0]} … {sections[-1]}] "
    return f"[{', '.join(sections)}] "
