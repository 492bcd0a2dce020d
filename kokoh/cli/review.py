"""`kokoh optimise`, `kokoh diff` and `kokoh verify`."""

import json
from argparse import Namespace
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path
from typing import Any

from kokoh import verification as proof
from kokoh.checker import Options, Prepared, prepare
from kokoh.cli.check import checked, rule_files
from kokoh.cli.output import print_json, require_writable, save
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
    case = prepared.case(index)
    topic = "columns" if case.section.columns else "settlement" if case.section.drains else None
    return optimiser.optimise(case) if topic in case.setting.topics else None


def optimise(arguments: Namespace) -> int:
    suffix = arguments.file.suffix if arguments.file.suffix.lower() in SUFFIXES else ".xlsx"
    target = arguments.output or arguments.file.with_name(f"{arguments.file.stem}-optimised{suffix}")
    require_writable([target], SUFFIXES, [arguments.file], arguments.force)
    prepared, w = prepare(Source.at(arguments.file), Options(rule_files(arguments.rules))), Wording(arguments.lang)
    sections = prepared.submission.sections
    with progress(len(sections), SECTIONS[arguments.lang]) as bar:
        optima = in_parallel(partial(_optimum, prepared), len(sections), arguments.jobs or cores(), bar.advance)
    if not any(optima):
        raise InputError.of(_NOTHING_TO_OPTIMISE)

    data, given = as_typed(prepared.submission, prepared.typed), prepared.submission.model_dump()
    found: list[dict[str, Any]] = []
    for index, optimum in ((index, optimum) for index, optimum in enumerate(optima) if optimum):
        changes = {("sections", index, *location): value for location, value in (optimum.changes or {}).items()}
        for location, value in changes.items():
            put(data, location, list(value) if isinstance(value, tuple) else value)
            # The designer's figures were for the old layout.
            data["sections"][index].pop("claims", None)
        found.append(
            {
                "id": sections[index].id,
                "passes": optimum.changes is not None,
                "before": round(optimum.before, 4),
                "after": round(optimum.after, 4),
            }
            | {
                "unit": optimum.unit,
                "saving": round(1 - optimum.after / optimum.before, 4),
                "blocking": [c.title[w.language] for c in optimum.blocking],
            }
            | {
                "changes": [
                    {"path": path_of(at), "from": value_at(given, at), "to": value} for at, value in changes.items()
                ]
            }
        )
    if any(one["passes"] for one in found):
        save(target, written(data, target.suffix.lower(), w.language), w.language)
    if arguments.format == "json":
        print_json({"sections": found})
    else:
        print(*(_optimum_text(one, w) for one in found), sep="\n")
    return 0 if all(one["passes"] for one in found) else 1


def _optimum_text(one: dict[str, Any], w: Wording) -> str:
    template = _BLOCKED if not one["passes"] else _SAVING if one["saving"] >= 0 else _DEARER
    head = template.format(**one, share=round(abs(100 * one["saving"]), 1), checks="; ".join(one["blocking"]))[
        w.language
    ]
    return "\n".join(
        [head, *(f"  {w.field(c['path'])}: {w.value(c['from'])} → {w.value(c['to'])}" for c in one["changes"])]
    )


def diff(arguments: Namespace) -> int:
    options = Options(rule_files(arguments.rules), remedies=False)
    revisions = [_revision(path, options) for path in (arguments.old, arguments.new)]
    old, new = (one if isinstance(one, Result) else checked(one, arguments) for one in revisions)
    changes = difference(old, new)
    if arguments.format == "json":
        print_json(changes.model_dump(mode="json"))
    else:
        print(difference_text(changes, arguments.lang))
    return 0


def _revision(path: Path, options: Options) -> Prepared | Result:
    """A submission, or a result that was saved as JSON."""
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
    in_force = Options(rule_files(arguments.rules)) if arguments.rules else None
    found = proof.verify(read_bytes(arguments.file, most=limits.REPORT_BYTES), in_force, arguments.jobs or cores())
    w, message = Wording(arguments.lang), proof.MESSAGES[found.outcome][arguments.lang]
    if arguments.format == "json":
        print_json(asdict(found) | {"message": message})
    else:
        facts = {
            w.pick("Made by Kokoh", "Dibuat dengan Kokoh"): found.made_by,
            w.pick("Verdict, recomputed", "Kesimpulan hitung ulang"): found.recomputed_verdict
            and STATUSES[found.recomputed_verdict][w.language],
            w.pick("Pages that differ", "Halaman yang berbeda"): ", ".join(map(str, found.pages)),
            w.pick("Added rules", "Aturan tambahan"): ", ".join(found.added_rules),
            w.pick("Decision (confirm it in the service)", "Keputusan (pastikan di layanan)"): (
                found.stated_decision and DECISIONS[found.stated_decision][w.language]
            ),
        }
        print(message, *(f"  {name}: {fact}" for name, fact in facts.items() if fact), sep="\n")
    return _VERIFY_CODES.get(found.outcome, 3)
