"""The one way from a file to a result. The command line, the service and `kokoh.check` all take it."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from hashlib import sha256
from typing import Any, get_args

from kokoh.calc.design import NOTES, Design, Setting
from kokoh.calc.export import exported
from kokoh.calc.facts import CalculatedFacts
from kokoh.calc.scenarios import entries_of
from kokoh.calc.slope.searches import Searches
from kokoh.calc.tracing.calculation import Calculation, Ledger
from kokoh.calc.treatments.registry import TREATMENTS
from kokoh.coverage import uncovered_topics
from kokoh.evaluation import Case, catalogue_of, registry_with
from kokoh.intake.document import Document
from kokoh.intake.measurements.reading import Measurements
from kokoh.intake.reading import converted_inputs, read_document
from kokoh.intake.source import Source
from kokoh.intake.validation import refusal, valid_submission
from kokoh.investigation import Investigated, investigated
from kokoh.parallel import in_parallel
from kokoh.review.claims import claim_problems
from kokoh.rules.evaluator import Evaluator
from kokoh.rules.registry import RuleFile, RuleRegistry
from kokoh.schemas.measurements import Measured
from kokoh.schemas.problems import InputError
from kokoh.schemas.result import Result, Scope, SectionResult, Tool, verdict_of
from kokoh.schemas.submission import TOPICS, Submission, Topic
from kokoh.schemas.text import Text
from kokoh.section_result import section_result
from kokoh.version import VERSION


@dataclass(frozen=True)
class Options:
    rules: tuple[RuleFile, ...] = ()
    remedies: bool = True
    margins: bool = False
    finite_elements: bool = False
    """For every section."""


@dataclass(frozen=True)
class Prepared:
    """A submission that has been found usable, with the files that it names read."""

    submission: Submission
    options: Options
    site: Investigated
    typed: dict[str, str] = field(default_factory=dict)
    warnings: tuple[Text, ...] = ()
    measured: Mapping[str, Measured] = field(default_factory=dict)
    """By the section's id."""

    @property
    def registry(self) -> RuleRegistry:
        return registry_with(self.options.rules)

    @property
    def setting(self) -> Setting:
        project = self.submission.project
        topics = tuple(topic for topic in get_args(Topic) if topic in (project.scope or TOPICS))
        choices = {key: value for key, value in project if isinstance(value, str)}
        stations = [one.station for one in self.submission.sections]
        return Setting(project, self.registry.criteria(choices), topics, self.site.points, stations)

    def case(self, index: int) -> Case:
        section = self.submission.sections[index]
        setting = replace(self.setting, measured=self.measured.get(section.id, Measured()))
        return Case(self.registry, Design(setting, [section], index, Searches(), TREATMENTS))

    def check_section(self, index: int) -> SectionResult:
        return section_result(self.case(index), self.options.remedies, self.options.margins)


def prepare(source: Source | Mapping[str, Any], options: Options | None = None) -> Prepared:
    """Raises `InputError`, with every problem, where the submission or an added rule set cannot be used."""
    options = options or Options()
    catalogue = catalogue_of(registry_with(options.rules))
    document = read_document(source) if isinstance(source, Source) else Document(source)
    document.problems += claim_problems(document.data, catalogue)
    submission = valid_submission(document)
    if options.finite_elements:
        asked = tuple(one.model_copy(update={"finite_elements": True}) for one in submission.sections)
        submission = submission.model_copy(update={"sections": asked})
    beside = source if isinstance(source, Source) else Source("", b"")
    try:
        site, read = investigated(submission.project.investigation, beside), Measurements(submission, beside)
    except InputError as error:
        raise refusal(document, error.problems) from None
    measured = {one.id: own for one, own in zip(submission.sections, read.sections, strict=True)}
    site, typed = replace(site, files=site.files | read.files), converted_inputs(submission, document)
    return Prepared(submission, options, site, typed, (*document.warnings, *site.warnings), measured)


def run(prepared: Prepared, workers: int = 1, on_section: Callable[[], object] = lambda: None) -> Result:
    return assemble(
        prepared, in_parallel(prepared.check_section, len(prepared.submission.sections), workers, on_section)
    )


def assemble(prepared: Prepared, sections: Sequence[SectionResult]) -> Result:
    registry, setting, submission = prepared.registry, prepared.setting, prepared.submission
    calc = Calculation(Ledger(Design(setting, submission.sections, 0, Searches(), ())))
    judge = Evaluator(registry, CalculatedFacts(calc), setting.topics)
    checks = [judge.check(key) for key in registry.in_scope(setting.topics, "project")]
    checks += uncovered_topics(setting.topics, checks, sections)
    named = [key for check in checks for key in check.values]
    left_out = tuple(topic for topic in TOPICS if topic not in setting.topics)
    touched = {key for section in sections for key in section.notes}
    return Result(
        verdict=verdict_of([*(check.status for check in checks), *(section.verdict for section in sections)]),
        scope=Scope(partial=bool(left_out), topics=setting.topics, left_out=left_out),
        tool=Tool(name="Kokoh", version=VERSION),
        rule_sets=tuple(loaded.version for loaded in registry.sets),
        submission_sha256=fingerprint(submission),
        values={key: value for key, value in exported(calc, entries_of(calc, named)).values.items() if key in named},
        checks=tuple(checks),
        sections=tuple(sections),
        notes={key: note for key, note in NOTES.items() if key in touched},
        unchecked=tuple(clause for loaded in registry.sets for clause in loaded.rule_set.unchecked),
        submission=submission,
        typed=prepared.typed,
        logs=prepared.site.logs,
        files={name: sha256(content).hexdigest() for name, content in prepared.site.files.items()},
        warnings=prepared.warnings,
    )


def fingerprint(submission: Submission) -> str:
    """Defaults are left out, so that a field added in a later version does not change it."""
    understood = submission.model_dump(mode="json", exclude_defaults=True)
    return sha256(json.dumps(understood, sort_keys=True, separators=(",", ":")).encode()).hexdigest()
