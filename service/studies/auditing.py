"""These studies help a reviewer: they compare two designs, or verify a report. A part is the check of one section."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from kokoh import verification
from kokoh.checker import Prepared, assemble
from kokoh.reports.changes import check_groups, input_groups
from kokoh.reports.wording import Wording
from kokoh.review.revisions import difference
from kokoh.schemas.difference import Difference
from kokoh.schemas.result import Result, SectionResult
from kokoh.schemas.text import Text
from kokoh.service.studies.work import Outcome, Work, in_each_language
from kokoh.studies.revisions import revision_in
from kokoh.studies.verified import facts_of


def _assembled(prepared: Prepared, parts: Sequence[str]) -> Result:
    return assemble(prepared, [SectionResult.model_validate_json(part) for part in parts])


class Diff(Work):
    """This says what changed between two designs. Either may be a stored result, which needs no check."""

    name = Text("Compare two revisions", "Bandingkan dua revisi")
    about = Text(
        "See which inputs changed between two designs, which of them became more favourable, and which checks moved.",
        "Lihat masukan yang berubah di antara dua rancangan, mana yang menjadi lebih menguntungkan, dan akibatnya.",
    )
    roles = ("old", "new")

    @cached_property
    def _revisions(self) -> list[Prepared | Result]:
        options = replace(self.inputs.options, remedies=False)
        return [revision_in(self.inputs.sources[role], options) for role in self.roles]

    @cached_property
    def _sections(self) -> list[tuple[Prepared, int]]:
        designs = [self.inputs.within_limit(design) for design in self._revisions if isinstance(design, Prepared)]
        return [(design, index) for design in designs for index in range(len(design.submission.sections))]

    @property
    def is_slow(self) -> bool:
        """Return whether any section asks for finite elements."""
        return any(design.submission.sections[index].asks_for_elements for design, index in self._sections)

    def count_parts(self) -> int:
        """Return the number of sections that must be checked, in both designs together."""
        return len(self._sections)

    def part(self, index: int) -> Any:
        """Return one section's result."""
        design, section_index = self._sections[index]
        return design.check_section(section_index).model_dump_json()

    def outcome(self, parts: Sequence[Any]) -> Outcome:
        """Return the difference."""
        results = []
        for revision in self._revisions:
            if isinstance(revision, Prepared):
                its_parts = [
                    part for part, (design, _) in zip(parts, self._sections, strict=True) if design is revision
                ]
                revision = _assembled(revision, its_parts)
            results.append(revision)
        changed = difference(*results)

        def content(wording: Wording) -> dict[str, Any]:
            return _difference_in_words(changed, wording) | {"partial": wording.partial(results[-1].scope)}

        return Outcome(in_each_language(content))


def _difference_in_words(changed: Difference, wording: Wording) -> dict[str, Any]:
    inputs = [vars(group) | {"name": group.name[wording.language]} for group in input_groups(changed, wording)]
    checks = [
        {
            "title": group.worst.title[wording.language],
            "statuses": [group.worst.old or "not_applicable", group.worst.new or "not_applicable"],
            "figures": [group.old, group.new],
            "sections": group.sections,
        }
        for group in check_groups(changed, wording)
    ]
    return changed.model_dump(mode="json", exclude={"inputs", "checks"}) | {"inputs": inputs, "checks": checks}


class Verify(Work):
    """This computes a PDF report again from the files inside it, under the authority's rules if it has added any."""

    name = Text("Verify a report", "Verifikasi laporan")
    about = Text(
        "Compute a Kokoh report again from the submission inside its PDF, to see that nobody has altered it.",
        "Hitung ulang laporan Kokoh dari pengajuan di dalam PDF-nya, untuk memastikan laporan itu tidak diubah.",
    )
    roles = ("report",)

    @cached_property
    def _prepared(self) -> Prepared | None:
        prepared = verification.design_inside(self.inputs.sources["report"].content)
        return prepared and self.inputs.within_limit(prepared)

    def count_parts(self) -> int:
        """Return the number of sections of the design inside."""
        if self._prepared is None:
            return 0
        return len(self._prepared.submission.sections)

    def part(self, index: int) -> Any:
        """Return one section's result."""
        assert self._prepared is not None
        return self._prepared.check_section(index).model_dump_json()

    def outcome(self, parts: Sequence[Any]) -> Outcome:
        """Print the report again, and return how the two compare."""
        in_force = self.inputs.options if self.inputs.options.rules else None
        recomputed = None
        if self._prepared:
            recomputed = _assembled(self._prepared, parts)
        verified = verification.verify(self.inputs.sources["report"].content, in_force, recomputed=recomputed)

        def content(wording: Wording) -> dict[str, Any]:
            message = verification.MESSAGES[verified.outcome][wording.language]
            partial = recomputed and wording.partial(recomputed.scope)
            facts = facts_of(verified, wording)
            return {"outcome": verified.outcome, "message": message, "facts": facts, "partial": partial}

        return Outcome(in_each_language(content))
