"""This module carries out `kokoh draft`."""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from kokoh.cli.accounts import accounts_for
from kokoh.cli.output import make_folder, print_json, require_writable, save
from kokoh.draft.road import Draft, drafted
from kokoh.intake.mapping import MAPPING_FILE, FileMapping
from kokoh.intake.reading import read_document
from kokoh.intake.sections.surveyed import Told
from kokoh.intake.source import Source, read_bytes
from kokoh.intake.validation import valid_submission
from kokoh.intake.writing import SUFFIXES, TO_DECIDE, written
from kokoh.reports.account import accounts_json, accounts_text
from kokoh.schemas.file_account import FileAccount
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text, quoted

_DRAFTED = Text("{n} sections drafted.", "Draf {n} penampang selesai.")
_SAME_NAME = Text(
    "Two logs are both called {name}. Rename one.", "Ada dua log bernama {name}. Ganti nama salah satunya."
)


def draft(arguments: Namespace) -> int:
    """Draft a road from drawings or surveys, and logs. Write it, and print what is left to decide."""
    target = arguments.output
    language = arguments.lang
    inputs = [*arguments.sections, *arguments.site]
    if arguments.like:
        inputs.append(arguments.like)
    require_writable([target], SUFFIXES, inputs, replace=arguments.force)
    typical_design = None
    if arguments.like:
        typical_design = valid_submission(read_document(Source.at(arguments.like)))
    hints = Told(
        layers={name: role for role, name in arguments.layer},
        unit=arguments.unit,
        exaggeration=arguments.exaggeration,
        datum=arguments.datum,
    )
    logs, copies = _place_logs(arguments.site, target)
    drawings = [(path.name, read_bytes(path)) for path in arguments.sections]
    accounts = accounts_for(arguments)
    road = drafted(drawings, logs, typical_design, hints, language, accounts)
    copies |= _mapping_beside(target, accounts.mapping, log_names=[name for name, _ in logs])
    content = written(road.data, target.suffix.lower(), language, notes=road.decisions)
    for path, log in copies.items():
        make_folder(path.parent)
        save(path, log, language)
    save(target, content, language)
    print_draft(road, accounts.finished(), arguments)
    return 0


def print_draft(road: Draft, accounts: Sequence[FileAccount], arguments: Namespace) -> None:
    """Print how the files were read, and what is left to decide."""
    language = arguments.lang
    section_count = len(road.data["sections"])
    warnings = [text[language] for text in road.warnings]
    decisions = [text[language] for text in road.decisions]
    if arguments.format == "json":
        summary = {"sections": section_count, "warnings": warnings, "decisions": decisions}
        print_json(summary | {"accounts": accounts_json(accounts, language)})
        return
    if accounts:
        print(accounts_text(accounts, language))
    print(_DRAFTED.format(n=section_count)[language])
    for warning in warnings:
        print(f"! {warning}")
    print(f"\n{TO_DECIDE[language]}:")
    for decision in decisions:
        print(f"  • {decision}")


def _mapping_beside(target: Path, mapping: FileMapping, log_names: list[str]) -> dict[Path, bytes]:
    """Return the mapping to write beside the draft, where a check finds it, if it has answers for the logs."""
    if not any(mapping.for_file(name) for name in log_names):
        return {}
    path = target.with_name(MAPPING_FILE)
    if not path.is_file():
        return {path: mapping.written()}
    earlier = FileMapping.read(read_bytes(path))
    if earlier.updated(mapping) == earlier:
        return {}
    return {path: earlier.updated(mapping).written()}


def _place_logs(paths: list[Path], target: Path) -> tuple[list[tuple[str, bytes]], dict[Path, bytes]]:
    """Return each log by the name that the draft gives it, and the copies that must be written.

    A submission may name only files in its own folder, so any other log is copied there.
    """
    folder = target.resolve().parent
    logs: dict[str, bytes] = {}
    copies: dict[Path, bytes] = {}
    for path in dict.fromkeys(path.resolve() for path in paths):
        content = read_bytes(path)
        destination = path
        if not path.is_relative_to(folder):
            destination = folder / f"{target.stem}-logs" / path.name
        if destination in copies:
            raise InputError.of(_SAME_NAME.format(name=quoted(path.name)))
        if destination != path:
            copies[destination] = content
        logs[destination.relative_to(folder).as_posix()] = content
    return list(logs.items()), copies
