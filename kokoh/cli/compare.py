"""This module carries out `kokoh compare`."""

from argparse import Namespace
from functools import partial
from pathlib import Path
from typing import Any

from kokoh.checker import Options, Prepared, prepare
from kokoh.cli.check import rule_files
from kokoh.cli.output import EXIT_CODES, make_folder, print_json, require_writable, save
from kokoh.cli.progress import progress
from kokoh.intake.source import Source
from kokoh.intake.writing import SUFFIXES, written
from kokoh.parallel import cores, in_parallel
from kokoh.reports.wording import STATUSES, Wording
from kokoh.review.alternatives import ALTERNATIVES
from kokoh.review.comparing import PRICED_ITEMS
from kokoh.schemas.text import Text
from kokoh.studies.comparison import row_of, section_to_treat, trial_of, units_of

_NO_SIZE = Text("no size passes. In the way: {checks}.", "tidak ada ukuran yang memenuhi. Penghalangnya: {checks}.")
_STILL_NEEDS = Text("not written, since it still needs: {checks}.", "tidak ditulis, karena masih memerlukan: {checks}.")


def compare(arguments: Namespace) -> int:
    """Size each treatment for one section, write those that pass, and print them side by side."""
    wording = Wording(arguments.lang)
    prices = dict(arguments.price)
    file = arguments.file
    prepared = prepare(Source.at(file), Options(rule_files(arguments.rules), remedies=False))
    index = section_to_treat(prepared, arguments.section)
    folder = arguments.output or file.parent
    suffix = file.suffix.lower()
    if suffix not in SUFFIXES:
        suffix = ".xlsx"
    targets = [folder / f"{file.stem}-{alternative.key}{suffix}" for alternative in ALTERNATIVES]
    if folder.parent.is_dir() and not folder.exists():
        make_folder(folder)
    require_writable(targets, SUFFIXES, inputs=[file], replace=arguments.force)
    with progress(len(targets), unit="") as bar:
        trials = in_parallel(partial(trial_of, prepared, index), len(targets), arguments.jobs or cores(), bar.advance)
    rows = []
    for trial, target in zip(trials, targets, strict=True):
        if trial.passes and trial.sizing.data:
            _copy_logs(prepared, folder, wording)
            save(target, written(trial.sizing.data, suffix, wording.language), wording.language)
        rows.append(row_of(trial, str(target), prices, wording))
    if arguments.format == "json":
        print_json({"section": prepared.submission.sections[index].id, "alternatives": rows})
    else:
        print(_comparison_text(rows, bool(prices), wording))
    if any(trial.passes for trial in trials):
        return EXIT_CODES["pass"]
    return EXIT_CODES["fail"]


def _copy_logs(prepared: Prepared, folder: Path, wording: Wording) -> None:
    """Copy the logs that the design names into the folder, so that the alternatives find them."""
    for name, content in prepared.site.files.items():
        path = folder / name.replace("\\", "/")
        if not path.exists() and path.resolve().is_relative_to(folder.resolve()):
            make_folder(path.parent)
            save(path, content, wording.language)


def _comparison_text(rows: list[dict[str, Any]], is_priced: bool, wording: Wording) -> str:
    """Return a table of the treatments that could be sized, and a note on each that does not pass."""
    lines = []
    if sized_rows := [row for row in rows if row["verdict"]]:
        lines += _aligned(_table_cells(sized_rows, is_priced, wording))
    lines.append("")
    for row in rows:
        if row["passes"]:
            continue
        reason = _STILL_NEEDS if row["verdict"] else _NO_SIZE
        lines.append(f"{row['name']}: {reason.format(checks='; '.join(row['blocking']))[wording.language]}")
    return "\n".join(lines).strip("\n")


def _table_cells(rows: list[dict[str, Any]], is_priced: bool, wording: Wording) -> list[list[str]]:
    """Return the table line by line. Each line has a label, and then a cell for each treatment."""
    lines = [
        ["", *(row["name"] for row in rows)],
        ["", *(STATUSES[row["verdict"]][wording.language] for row in rows)],
    ]
    for item, unit in units_of(rows).items():
        amounts = [wording.fixed(row["quantities"].get(item, {}).get("amount"), 1) for row in rows]
        lines.append([f"{PRICED_ITEMS[item][wording.language]} ({unit})", *amounts])
    lines.append([wording.pick("Days to opening", "Hari sampai dibuka"), *(str(row["days"]) for row in rows)])
    if is_priced:
        costs = [wording.fixed(row["cost"], 0) for row in rows]
        lines.append([wording.pick("Cost a metre", "Biaya per meter"), *costs])
    return lines


def _aligned(lines: list[list[str]]) -> list[str]:
    label_width, *widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return ["  ".join([label.ljust(label_width), *map(str.rjust, cells, widths)]) for label, *cells in lines]
