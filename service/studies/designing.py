"""These studies help with one design: they compare treatments, find the least material, or find the margins."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from kokoh.checker import Prepared, prepare
from kokoh.intake.writing import written
from kokoh.reports.wording import Wording
from kokoh.review.alternatives import ALTERNATIVES
from kokoh.schemas.result import Scope, SectionResult
from kokoh.schemas.submission import TOPICS
from kokoh.schemas.text import Text
from kokoh.service.studies.work import Outcome, Work, in_each_language
from kokoh.studies import comparison, optimisation
from kokoh.studies.sections import index_of


class _OnOneDesign(Work):
    @cached_property
    def prepared(self) -> Prepared:
        """Return the design, read and validated."""
        options = replace(self.inputs.options, remedies=False)
        return self.inputs.within_limit(prepare(self.inputs.sources["design"], options))

    def content_with(self, findings: Callable[[Wording], dict[str, Any]]) -> dict[str, Any]:
        """Return the page's content in each language. It names the topics left out, which no pass there covers."""
        topics = self.prepared.setting.topics
        left_out = tuple(topic for topic in TOPICS if topic not in topics)
        scope = Scope(partial=bool(left_out), topics=topics, left_out=left_out)
        return in_each_language(lambda wording: findings(wording) | {"partial": wording.partial(scope)})

    @property
    def indices(self) -> Sequence[int]:
        """Return the index of the section that was chosen, or else those of all."""
        if section_id := self.inputs.choices.get("section"):
            return [index_of(self.prepared, section_id)]
        return range(len(self.prepared.submission.sections))


class Compare(_OnOneDesign):
    """This sizes each treatment for one section. A part is one treatment."""

    name = Text("Compare treatments", "Bandingkan perbaikan tanah")
    about = Text(
        "Size each treatment for one section until it passes, and see their quantities, times and costs side by side.",
        "Rancang tiap perbaikan untuk satu penampang sampai memenuhi, lalu sandingkan volume, waktu, dan biayanya.",
    )

    @cached_property
    def _index(self) -> int:
        return comparison.section_to_treat(self.prepared, self._section_id)

    @property
    def _section_id(self) -> str | None:
        return self.inputs.choices.get("section") or None

    def count_parts(self) -> int:
        """Refuse a section that needs no treatment, and return the number of treatments."""
        comparison.section_to_treat(self.prepared, self._section_id)
        return len(ALTERNATIVES)

    def part(self, index: int) -> Any:
        """Return one treatment's row, and its design if that passes."""
        trial = comparison.trial_of(self.prepared, self._index, index)
        name = self.inputs.workbook_name(trial.sizing.alternative.key)
        rows = in_each_language(lambda wording: comparison.row_of(trial, name, {}, wording))
        return {"rows": rows, "file": name, "design": trial.sizing.data if trial.passes else None}

    def outcome(self, parts: Sequence[Any]) -> Outcome:
        """Return the rows, and a workbook for each treatment that passes."""
        language = self.inputs.language
        files = {part["file"]: written(part["design"], ".xlsx", language) for part in parts if part["design"]}

        def content(wording: Wording) -> dict[str, Any]:
            section = wording.section(self.prepared.submission.sections[self._index])
            return {"section": section, "rows": [part["rows"][wording.language] for part in parts]}

        return Outcome(self.content_with(content), files)


class Optimise(_OnOneDesign):
    """This finds each section's passing layout with the least material. A part is one section."""

    name = Text("Optimise", "Optimalkan")
    about = Text(
        "Find the layout of columns or drains that passes with the least material, section by section.",
        "Cari tata letak kolom atau drainase yang memenuhi dengan bahan paling sedikit, penampang demi penampang.",
    )

    def count_parts(self) -> int:
        """Return the number of sections."""
        return len(self.indices)

    def part(self, index: int) -> Any:
        """Return one section's row, or None if it has nothing to optimise."""
        section_index = self.indices[index]
        optimum = optimisation.optimum_of(self.prepared, section_index)
        if optimum is None:
            return None
        return in_each_language(lambda wording: optimisation.row_of(optimum, self.prepared, section_index, wording))

    def outcome(self, parts: Sequence[Any]) -> Outcome:
        """Return what changes in each section, and the design with those changes."""
        language = self.inputs.language
        design = optimisation.optimised_design(self.prepared, [part[language] for part in parts if part])
        files = {}
        if design:
            files[self.inputs.workbook_name("optimised")] = written(design, ".xlsx", language)

        def content(wording: Wording) -> dict[str, Any]:
            rows = [part[wording.language] for part in parts if part]
            return {"sections": [optimisation.row_in_words(row, wording) for row in rows]}

        return Outcome(self.content_with(content), files)


class Margins(_OnOneDesign):
    """This finds how far each input may move. A part is one section."""

    name = Text("Margins", "Kelonggaran masukan")
    about = Text(
        "See how far each input may move, with the others unchanged, before a governing check fails.",
        "Lihat sejauh mana tiap masukan boleh berubah, bila yang lain tetap, sebelum pemeriksaan penentu gagal.",
    )

    def count_parts(self) -> int:
        """Return the number of sections."""
        return len(self.indices)

    def part(self, index: int) -> Any:
        """Return one section's margins."""
        with_margins = replace(self.prepared, options=replace(self.prepared.options, margins=True))
        section = with_margins.check_section(self.indices[index])
        return in_each_language(lambda wording: _margins_in_words(section, wording))

    def outcome(self, parts: Sequence[Any]) -> Outcome:
        """Return the margins of all the sections."""
        return Outcome(self.content_with(lambda wording: {"sections": [part[wording.language] for part in parts]}))


def _margins_in_words(section: SectionResult, wording: Wording) -> dict[str, Any]:
    checks = []
    for check in sorted(section.checks, key=lambda check: -check.weight):
        rows = [
            [margin.name[wording.language], wording.value(margin.given, margin.unit), wording.margin(margin)]
            for margin in check.margins
        ]
        if rows:
            checks.append(
                {"title": check.title[wording.language], "sides": " ".join(wording.sides(check)), "rows": rows}
            )
    failing = [check.title[wording.language] for check in section.checks if check.status == "fail"]
    return {"name": wording.section(section), "verdict": section.verdict, "checks": checks, "failing": failing}
