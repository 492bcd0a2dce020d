"""Where no rule could run, nothing has passed."""

from collections.abc import Iterable, Sequence

from kokoh.schemas.result import Check, SectionResult
from kokoh.schemas.submission import TOPICS, Topic
from kokoh.schemas.text import Text, joined
from kokoh.schemas.words import word_for


def _applied(checks: Iterable[Check], topics: Sequence[Topic]) -> set[str]:
    return {check.topic for check in checks if check.status != "not_applicable" and check.topic in topics}


def _nothing_checked(topics: Iterable[Topic]) -> Check:
    message = Text(
        "No rule on {topics} applies to this design, so nothing was checked. Change the scope, or add what is missing.",
        "Tidak ada aturan tentang {topics} yang berlaku untuk rancangan ini, sehingga tidak ada yang diperiksa. "
        "Ubah lingkupnya, atau lengkapi datanya.",
    )
    return Check(
        id="project.scope",
        status="incomplete",
        title=Text("Scope of the check", "Lingkup pemeriksaan"),
        topic="always",
        clause="ruling",
        basis="ruling",
        rule_set="project",
        message=message.format(topics=joined(map(word_for, topics))),
        missing=("project.scope",),
    )


def uncovered_section(topics: Sequence[Topic], checks: Iterable[Check]) -> list[Check]:
    return [] if _applied(checks, topics) else [_nothing_checked(topics)]


def uncovered_topics(
    topics: Sequence[Topic], checks: Sequence[Check], sections: Sequence[SectionResult]
) -> list[Check]:
    """A topic that was asked for by name. Under the full scope, a design with no columns simply has none."""
    applied = _applied([*checks, *(check for section in sections for check in section.checks)], topics)
    idle = [topic for topic in topics if topic not in applied]
    return [_nothing_checked(idle)] if idle and len(idle) < len(topics) and not set(TOPICS) <= set(topics) else []
