"""This module carries out `kokoh optimise`, `kokoh diff` and `kokoh verify`."""

import json
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path
from typing import Any

from kokoh import verification
from kokoh.checker import Options, Prepared, prepare
from kokoh.cli.check import checked, rule_files
from kokoh.cli.output import EXIT_CODES, print_json, require_writable, save
from kokoh.cli.progress import SECTIONS, progress
from kokoh.intake.source import Source, read_bytes
from kokoh.intake.writing import SUFFIXES, as_typed, written
from kokoh.parallel import cores, in_parallel
from kokoh.reports.changes import difference_text
from kokoh.reports.wording import DECISIONS, STATUSES, Wording
from kokoh.review import optimiser
from kokoh.review.revisions import difference
from kokoh.schemas import limits
from kokoh.schemas.problems import InputError, path_of
from kokoh.schemas.result import Result
from kokoh.schemas.text import Text
from kokoh.schemas.walk import put, value_at

_VERIFY_CODES = {"same": 0, "data_altered": 1, "pages_altered": 1}
_NOT_VERIFIABLE_CODE = 3
_NOTHING_TO_OPTIMISE = Text(
    "There is nothing to optimise. Give columns or drains, with `columns` or `settlement` and `stability` in the "
    "scope.",
    "Tidak ada yang dapat dioptimalkan. Isikan kolom atau drainase, dengan `columns` atau `settlement` dalam lingkup.",
)
_SAVING = Text(
    "Section {id}: {before} → {after} {unit} of road, a saving of {share} %.",
    "Penampang {id}: {before} → {after} {unit} jalan, hemat {share} %.",
)
_DEARER = Text(
    "Section {id} did not pass as it was: {before} → {after} {unit} of road, {share} % more.",
    "Penampang {id} semula belum memenuhi: {before} → {after} {unit} jalan, bertambah {share} %.",
)
_BLOCKED = Text(
    "Section {id}: no passing layout was found, so it is unchanged. In the way: {checks}.",
    "Penampang {id}: tata letak yang memenuhi tidak ditemukan, sehingga tidak diubah. Penghalangnya: {checks}.",
)


def _optimum(prepared: Prepared, index: int) -> optimiser.Optimum | None:
    """Return a section's best layout, or None if it has no columns or drains within the scope."""
    case = prepared.case(index)
    if case.section.columns:
        topic = "columns"
    elif case.section.drains:
        topic = "settlement"
    else:
        return None
    if topic not in case.setting.topics:
        return None
    return optimiser.optimise(case)


def optimise(arguments: Namespace) -> int:
    """Find each section's passing layout with the least material, write the design, and print what changed."""
    target = arguments.output or _optimised_name(arguments.file)
    require_writable([target], SUFFIXES, inputs=[arguments.file], replace=arguments.force)
    prepared = prepare(Source.at(arguments.file), Options(rule_files(arguments.rules)))
    wording = Wording(arguments.lang)
    sections = prepared.submission.sections
    with progress(len(sections), SECTIONS[arguments.lang]) as bar:
        optima = in_parallel(partial(_optimum, prepared), len(sections), arguments.jobs or cores(), bar.advance)
    if not any(optima):
        raise InputError.of(_NOTHING_TO_OPTIMISE)

    design = as_typed(prepared.submission, prepared.typed)
    original = prepared.submission.model_dump()
    rows = []
    for index, optimum in enumerate(optima):
        if optimum:
            _apply(optimum, design["sections"][index])
            rows.append(_optimum_row(optimum, original["sections"][index], index, wording))
    if any(row["passes"] for row in rows):
        save(target, written(design, target.suffix.lower(), wording.language), wording.language)
    if arguments.format == "json":
        print_json({"sections": rows})
    else:
        for row in rows:
            print(_optimum_text(row, wording))
    if all(row["passes"] for row in rows):
        return EXIT_CODES["pass"]
    return EXIT_CODES["fail"]


def _optimised_name(file: Path) -> Path:
    if file.suffix.lower() in SUFFIXES:
        return file.with_name(f"{file.stem}-optimised{file.suffix}")
    return file.with_name(f"{file.stem}-optimised.xlsx")


def _apply(optimum: optimiser.Optimum, section: dict[str, Any]) -> None:
    """Put the optimum's layout into a section's data."""
    if not optimum.changes:
        return
    for location, value in optimum.changes.items():
        put(section, location, list(value) if isinstance(value, tuple) else value)
    # The designer's figures were for the old layout.
    section.pop("claims", None)


def _optimum_row(optimum: optimiser.Optimum, section: dict[str, Any], index: int, wording: Wording) -> dict[str, Any]:
    """Return a section's optimum as the command's JSON gives it. `section` is its data before the change."""
    changes = [
        {"path": path_of(("sections", index, *location)), "from": value_at(section, location), "to": value}
        for location, value in (optimum.changes or {}).items()
    ]
    return {
        "id": section["id"],
        "passes": optimum.changes is not None,
        "before": round(optimum.before, 4),
        "after": round(optimum.after, 4),
        "unit": optimum.unit,
        "saving": round(1 - optimum.after / optimum.before, 4),
        "blocking": [check.title[wording.language] for check in optimum.blocking],
        "changes": changes,
    }


def _optimum_text(row: dict[str, Any], wording: Wording) -> str:
    if not row["passes"]:
        template = _BLOCKED
    elif row["saving"] >= 0:
        template = _SAVING
    else:
        template = _DEARER
    heading = template.format(**row, share=round(abs(100 * row["saving"]), 1), checks="; ".join(row["blocking"]))
    lines = [heading[wording.language]]
    for change in row["changes"]:
        name = wording.field(change["path"])
        lines.append(f"  {name}: {wording.value(change['from'])} → {wording.value(change['to'])}")
    return "\n".join(lines)


def diff(arguments: Namespace) -> int:
    """Print what changed between two revisions of a design."""
    options = Options(rule_files(arguments.rules), remedies=False)
    # Both are read first, so that a slip in the second does not cost a check of the first.
    old = _revision(arguments.old, options)
    new = _revision(arguments.new, options)
    changes = difference(_result_of(old, arguments), _result_of(new, arguments))
    if arguments.format == "json":
        print_json(changes.model_dump(mode="json"))
    else:
        print(difference_text(changes, arguments.lang))
    return 0


def _result_of(revision: Prepared | Result, arguments: Namespace) -> Result:
    if isinstance(revision, Result):
        return revision
    return checked(revision, arguments)


def _revision(path: Path, options: Options) -> Prepared | Result:
    """Read a result that was saved as JSON, or else a submission."""
    source = Source.at(path)
    try:
        return Result.model_validate(json.loads(source.content))
    except (ValueError, RecursionError):
        pass
    try:
        return prepare(source, options)
    except InputError as error:
        raise InputError(replace(problem, file=problem.file or path.name) for problem in error.problems) from None


def verify(arguments: Namespace) -> int:
    """Recompute a PDF report from the files inside it, and print whether it is the same."""
    in_force = None
    if arguments.rules:
        in_force = Options(rule_files(arguments.rules))
    pdf = read_bytes(arguments.file, most=limits.REPORT_BYTES)
    comparison = verification.verify(pdf, in_force, arguments.jobs or cores())
    message = verification.MESSAGES[comparison.outcome][arguments.lang]
    if arguments.format == "json":
        print_json(asdict(comparison) | {"message": message})
    else:
        print(message)
        for name, fact in _verified_facts(comparison, Wording(arguments.lang)):
            if fact:
                print(f"  {name}: {fact}")
    return _VERIFY_CODES.get(comparison.outcome, _NOT_VERIFIABLE_CODE)


def _verified_facts(comparison: verification.Verification, wording: Wording) -> Iterator[tuple[str, str | None]]:
    yield wording.pick("Made by Kokoh", "Dibuat dengan Kokoh"), comparison.made_by
    if comparison.recomputed_verdict:
        verdict = STATUSES[comparison.recomputed_verdict][wording.language]
        yield wording.pick("Verdict, recomputed", "Kesimpulan hitung ulang"), verdict
    yield wording.pick("Pages that differ", "Halaman yang berbeda"), ", ".join(map(str, comparison.pages))
    yield wording.pick("Added rules", "Aturan tambahan"), ", ".join(comparison.added_rules)
    if comparison.stated_decision:
        decision = DECISIONS[comparison.stated_decision][wording.language]
        yield wording.pick("Decision (confirm it in the service)", "Keputusan (pastikan di layanan)"), decision
