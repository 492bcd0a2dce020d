"""Leads from a file to a result. The command line, the service and `kokoh.check` all come through here."""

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
from kokoh.intake.account import Accounts
from kokoh.intake.document import SUBMISSION, Document
from kokoh.intake.mapping import MAPPING_FILE, FileMapping
from kokoh.intake.measurements.reading import Measurements
from kokoh.intake.reading import converted_inputs, read_document
from kokoh.intake.source import Source
from kokoh.intake.validation import refusal, valid_submission
from kokoh.investigation import Investigated, investigated
from kokoh.parallel import in_parallel
from kokoh.review.claims import claim_problems
from kokoh.rules.evaluator import Evaluator
from kokoh.rules.registry import RuleFile, RuleRegistry
from kokoh.schemas.file_account import FileAccount
from kokoh.schemas.measurements import Measured
from kokoh.schemas.problems import InputError
from kokoh.schemas.result import Result, Scope, SectionResult, Tool, verdict_of
from kokoh.schemas.submission import TOPICS, Submission, Topic
from kokoh.schemas.text import Text
from kokoh.section_result import section_result
from kokoh.version import VERSION


@dataclass(frozen=True)
class Options:
    """What a check does beyond judging the design by the built-in rules."""

    rules: tuple[RuleFile, ...] = ()
    remedies: bool = True
    margins: bool = False
    finite_elements: bool = False
    """This asks for finite elements in every section, whatever the submission says."""


@dataclass(frozen=True)
class Prepared:
    """A submission that has been found usable, with the files that it names read."""

    submission: Submission
    options: Options
    site: Investigated
    typed: dict[str, str] = field(default_factory=dict)
    """These inputs were converted from another unit, and are kept here as they were typed."""
    warnings: tuple[Text, ...] = ()
    measured: Mapping[str, Measured] = field(default_factory=dict)
    """The measurements are listed by their section's id."""
    accounts: tuple[FileAccount, ...] = ()

    @property
    def registry(self) -> RuleRegistry:
        """The registry holds the built-in rule sets and the added ones."""
        return registry_with(self.options.rules)

    @property
    def setting(self) -> Setting:
        """The setting is what all the sections share."""
        project = self.submission.project
        topics = tuple(topic for topic in get_args(Topic) if topic in (project.scope or TOPICS))
        choices = {key: value for key, value in project if isinstance(value, str)}
        stations = [section.station for section in self.submission.sections]
        return Setting(project, self.registry.criteria(choices), topics, self.site.points, stations)

    def case(self, index: int) -> Case:
        """Return one section, with all that is needed to check it."""
        section = self.submission.sections[index]
        setting = replace(self.setting, measured=self.measured.get(section.id, Measured()))
        return Case(self.registry, Design(setting, [section], index, Searches(), TREATMENTS))

    def check_section(self, index: int) -> SectionResult:
        """Check one section. The sections are independent, so each may run in a process of its own."""
        return section_result(self.case(index), self.options.remedies, self.options.margins)


def prepare(
    source: Source | Mapping[str, Any], options: Options | None = None, accounts: Accounts | None = None
) -> Prepared:
    """Read and validate a submission, with the files that it names.

    Raise `InputError`, with every problem, where the submission or an added rule set cannot be used. A caller
    that gives `accounts` can see in them what was understood of the files, even then.
    """
    options = options or Options()
    accounts = accounts or Accounts()
    catalogue = catalogue_of(registry_with(options.rules))
    if isinstance(source, Source):
        document = read_document(source)
    else:
        document = Document(source)
        # Data that comes from no file has no files beside it.
        source = Source("", b"")
    document.problems += claim_problems(document.data, catalogue)
    submission = valid_submission(document)
    if options.finite_elements:
        submission = _with_finite_elements(submission)
    if any(entry.read_as is None for entry in document.entries):
        accounts.add(FileAccount(file=SUBMISSION, entries=tuple(document.entries)))
    mapping_files = _read_mapping(source, accounts)
    try:
        site = investigated(submission.project.investigation, source, accounts)
        measurements = Measurements(submission, source, accounts)
    except InputError as error:
        raise refusal(document, error.problems) from None
    section_ids = [section.id for section in submission.sections]
    files = site.files | measurements.files
    return Prepared(
        submission,
        options,
        site=replace(site, files=(files | mapping_files) if files else {}),
        typed=converted_inputs(submission, document),
        warnings=(*document.warnings, *measurements.warnings, *site.warnings),
        accounts=accounts.finished(),
        measured=dict(zip(section_ids, measurements.sections, strict=True)),
    )


def _read_mapping(source: Source, accounts: Accounts) -> dict[str, bytes]:
    """Give the accounts the mapping that lies beside a submission, and return its file, which a report must carry."""
    content = source.optional(MAPPING_FILE)
    if content is None:
        return {}
    accounts.mapping = FileMapping.read(content)
    return {MAPPING_FILE: content}


def _with_finite_elements(submission: Submission) -> Submission:
    sections = tuple(section.model_copy(update={"finite_elements": True}) for section in submission.sections)
    return submission.model_copy(update={"sections": sections})


def run(prepared: Prepared, workers: int = 1, on_section: Callable[[], object] = lambda: None) -> Result:
    """Check every section, and return the whole result. `on_section` is called as each one is done."""
    sections = in_parallel(prepared.check_section, len(prepared.submission.sections), workers, on_section)
    return assemble(prepared, sections)


def assemble(prepared: Prepared, sections: Sequence[SectionResult]) -> Result:
    """Judge the project as a whole, and join that with the results of its sections."""
    registry = prepared.registry
    setting = prepared.setting
    submission = prepared.submission
    calc = Calculation(Ledger(Design(setting, submission.sections, 0, Searches(), ())))
    evaluator = Evaluator(registry, CalculatedFacts(calc), setting.topics)
    checks = [evaluator.check(rule_id) for rule_id in registry.in_scope(setting.topics, "project")]
    checks += uncovered_topics(setting.topics, checks, sections)
    value_ids = [value_id for check in checks for value_id in check.values]
    values = exported(calc, entries_of(calc, value_ids)).values
    left_out = tuple(topic for topic in TOPICS if topic not in setting.topics)
    note_ids = {note_id for section in sections for note_id in section.notes}
    return Result(
        verdict=verdict_of([*(check.status for check in checks), *(section.verdict for section in sections)]),
        scope=Scope(partial=bool(left_out), topics=setting.topics, left_out=left_out),
        tool=Tool(name="Kokoh", version=VERSION),
        rule_sets=tuple(loaded.version for loaded in registry.sets),
        submission_sha256=fingerprint(submission),
        values={value_id: value for value_id, value in values.items() if value_id in value_ids},
        checks=tuple(checks),
        sections=tuple(sections),
        notes={note_id: note for note_id, note in NOTES.items() if note_id in note_ids},
        unchecked=tuple(clause for loaded in registry.sets for clause in loaded.rule_set.unchecked),
        submission=submission,
        typed=prepared.typed,
        logs=prepared.site.logs,
        files={name: sha256(content).hexdigest() for name, content in prepared.site.files.items()},
        accounts=prepared.accounts,
        warnings=prepared.warnings,
    )


def fingerprint(submission: Submission) -> str:
    """Return the submission's SHA-256. Defaults are left out, so that a field added later does not change it."""
    understood = submission.model_dump(mode="json", exclude_defaults=True)
    return sha256(json.dumps(understood, sort_keys=True, separators=(",", ":")).encode()).hexdigest()
