"""This module carries out `kokoh optimise`, `kokoh diff` and `kokoh verify`."""

from argparse import Namespace
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

from kokoh import verification
from kokoh.checker import Options, Prepared, prepare
from kokoh.cli.check import checked, rule_files
from kokoh.cli.output import EXIT_CODES, print_json, require_writable, save
from kokoh.cli.progress import SECTIONS, progress
from kokoh.intake.source import Source, read_bytes
from kokoh.intake.writing import SUFFIXES, written
from kokoh.parallel import cores, in_parallel
from kokoh.reports.changes import difference_text
from kokoh.reports.wording import Wording
from kokoh.review.revisions import difference
from kokoh.schemas import limits
from kokoh.schemas.result import Result
from kokoh.studies.optimisation import optimised_design, optimum_of, row_in_words, row_of
from kokoh.studies.revisions import revision_in
from kokoh.studies.verified import facts_of

_VERIFY_CODES = {"same": 0, "data_altered": 1, "pages_altered": 1}
_NOT_VERIFIABLE_CODE = 3


def optimise(arguments: Namespace) -> int:
    """Find each section's passing layout with the least material, write the design, and print what changed."""
    target = arguments.output or _optimised_name(arguments.file)
    require_writable([target], SUFFIXES, inputs=[arguments.file], replace=arguments.force)
    prepared = prepare(Source.at(arguments.file), Options(rule_files(arguments.rules)))
    wording = Wording(arguments.lang)
    sections = prepared.submission.sections
    with progress(len(sections), SECTIONS[arguments.lang]) as bar:
        optima = in_parallel(partial(optimum_of, prepared), len(sections), arguments.jobs or cores(), bar.advance)
    rows = [row_of(optimum, prepared, index, wording) for index, optimum in enumerate(optima) if optimum]
    if design := optimised_design(prepared, rows):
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


def _optimum_text(row: dict[str, Any], wording: Wording) -> str:
    words = row_in_words(row, wording)
    changes = [f"  {name}: {before} → {after}" for name, before, after in words["changes"]]
    return "\n".join([words["heading"], *changes])


def diff(arguments: Namespace) -> int:
    """Print what changed between two revisions of a design."""
    options = Options(rule_files(arguments.rules), remedies=False)
    # Both are read first, so that a slip in the second does not cost a check of the first.
    old = revision_in(Source.at(arguments.old), options)
    new = revision_in(Source.at(arguments.new), options)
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
        for name, fact in facts_of(comparison, Wording(arguments.lang)):
            print(f"  {name}: {fact}")
    return _VERIFY_CODES.get(comparison.outcome, _NOT_VERIFIABLE_CODE)
