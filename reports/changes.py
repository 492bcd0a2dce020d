"""What changed between two revisions, with like changes on many sections as one."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from kokoh.reports.wording import STATUSES, Wording
from kokoh.schemas.difference import CheckChange, Difference, InputChange, Shown
from kokoh.schemas.result import SEVERITY, Status
from kokoh.schemas.text import Language, Text

_NAMED = 4
"""More sections than this are counted, and not listed."""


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


def difference_text(difference: Difference, language: Language) -> str:
    w = Wording(language)

    def status(name: Status | None, used: float | None = None) -> str:
        return STATUSES[name or "not_applicable"][language].lower() + (
            f" ({w.utilisation(used)})" if used is not None else ""
        )

    def where(sections: Sequence[str]) -> str:
        named = ", ".join(sections) if len(sections) <= _NAMED else f"{len(sections)}: {sections[0]} … {sections[-1]}"
        return f"[{named}] " if sections else ""

    lines = [f"{w.pick('Verdict', 'Kesimpulan')}: {status(difference.old_verdict)} → {status(difference.new_verdict)}"]
    changes = [
        (one.favourable, f"{where(one.sections)}{one.name[language]}: {one.old} → {one.new} ({one.path})")
        for one in input_groups(difference, w)
    ]
    removed = [f"{w.pick('Section removed', 'Penampang dihapus')}: {name}" for name in difference.sections_removed]
    added = [f"{w.pick('Section added', 'Penampang ditambahkan')}: {name}" for name in difference.sections_added]
    groups = {
        w.pick("Now more favourable: ask for the evidence", "Menjadi lebih menguntungkan: mintalah buktinya"): removed
        + [line for eased, line in changes if eased],
        w.pick("Other inputs that changed", "Masukan lain yang berubah"): added
        + [line for eased, line in changes if not eased],
        w.pick("Checks that moved", "Pemeriksaan yang berubah"): [
            f"{where(sections)}{c.title[language]}: "
            f"{status(c.old, c.old_utilisation)} → {status(c.new, c.new_utilisation)}"
            for c, sections in check_groups(difference)
        ],
    }
    for title, items in groups.items():
        lines += [f"\n{title}", *(f"  {item}" for item in items)] if items else []
    return "\n".join(lines if len(lines) > 1 else [*lines, w.pick("Nothing changed.", "Tidak ada perubahan.")]).replace(
        "\u00a0", " "
    )
