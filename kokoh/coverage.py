"""Adds an incomplete check where no rule applied, so that an unchecked design cannot pass."""

from collections.abc import Iterable, Sequence

from kokoh.schemas.result import Check, SectionResult
from kokoh.schemas.submission import TOPICS, Topic
from kokoh.schemas.text import Text, joined
from kokoh.schemas.words import word_for


def _topics_applied(checks: Iterable[Check], topics: Sequence[Topic]) -> set[str]:
    return {check.topic for check in checks if check.status != "not_applicable" and check.topic in topics}


def _nothing_checked(topics: Iterable[Topic]) -> Check:
    message = Text(
        "No rule on {topics} applies to this design, so nothing was checked.",
        "Tidak ada aturan tentang {topics} yang berlaku untuk rancangan ini, sehingga tidak ada yang diperiksa.",
    )
    action = Text("Change the scope, or add what is missing.", "Ubah lingkupnya, atau lengkapi datanya.")
    return Check(
        id="project.scope",
        status="incomplete",
        title=Text("Scope of the check", "Lingkup pemeriksaan"),
        topic="always",
        clause="ruling",
        basis="ruling",
        rule_set="project",
        message=message.format(topics=joined(map(word_for, topics))) + action,
        action=action,
        missing=("project.scope",),
    )


def uncovered_section(topics: Sequence[Topic], checks: Iterable[Check]) -> list[Check]:
    """Return an incomplete check if no rule in scope applied to a section, and otherwise none."""
    if _topics_applied(checks, topics):
        return []
    return [_nothing_checked(topics)]


def uncovered_topics(
    topics: Sequence[Topic], checks: Sequence[Check], sections: Sequence[SectionResult]
) -> list[Check]:
    """Return an incomplete check if no rule applied on a topic that was asked for by name, and otherwise none."""
    # Under the full scope, a design with no columns simply has no checks on them.
    if set(TOPICS) <= set(topics):
        return []
    section_checks = [check for section in sections for check in section.checks]
    applied = _topics_applied([*checks, *section_checks], topics)
    uncovered = [topic for topic in topics if topic not in applied]
    # Where no topic is covered, each section has said so already.
    if not applied or not uncovered:
        return []
    return [_nothing_checked(uncovered)]
