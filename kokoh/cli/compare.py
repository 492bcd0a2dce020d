"""This module carries out `kokoh compare`."""

from argparse import Namespace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from kokoh.calc.section.built import has_fill
from kokoh.checker import Options, Prepared, prepare, run
from kokoh.cli.check import rule_files
from kokoh.cli.output import EXIT_CODES, make_folder, print_json, require_writable, save
from kokoh.cli.progress import progress
from kokoh.intake.source import Source
from kokoh.intake.writing import SUFFIXES, written
from kokoh.parallel import cores, in_parallel
from kokoh.reports.findings import needing_attention
from kokoh.reports.wording import STATUSES, Wording
from kokoh.review.alternatives import ALTERNATIVES, Site
from kokoh.review.comparing import PRICED_ITEMS, Sized, sized
from kokoh.schemas.problems import InputError
from kokoh.schemas.result import Result
from kokoh.schemas.text import Text, quoted

_MOST_IDS_LISTED = 20
_MOST_MISSING_LISTED = 2
_NO_SECTION = Text("There is no section {id}. Choose from: {ids}.", "Penampang {id} tidak ada. Pilih dari: {ids}.")
_NOTHING = Text(
    "Section {id} has no fill on soft soil, so there is no treatment to choose.",
    "Penampang {id} tidak mempunyai timbunan di atas tanah lunak, sehingga tidak ada perbaikan yang perlu dipilih.",
)
_NO_SIZE = Text("no size passes. In the way: {checks}.", "tidak ada ukuran yang memenuhi. Penghalangnya: {checks}.")
_STILL_NEEDS = Text("not written, since it still needs: {checks}.", "tidak ditulis, karena masih memerlukan: {checks}.")


class _Trial(NamedTuple):
    """A trial is one treatment as it was sized, with the result of checking it. There is none if no size passes."""

    sizing: Sized
    result: Result | None

    @property
    def passes(self) -> bool:
        """Return whether the sized design passes the whole check."""
        return self.result is not None and self.result.verdict == "pass"


def compare(arguments: Namespace) -> int:
    """Size each treatment for one section, write those that pass, and print them side by side."""
    wording = Wording(arguments.lang)
    prices = dict(arguments.price)
    file = arguments.file
    prepared = prepare(Source.at(file), Options(rule_files(arguments.rules), remedies=False))
    index = _section_index(prepared, arguments.section)
    folder = arguments.output or file.parent
    suffix = file.suffix.lower()
    if suffix not in SUFFIXES:
        suffix = ".xlsx"
    targets = [folder / f"{file.stem}-{alternative.key}{suffix}" for alternative in ALTERNATIVES]
    if folder.parent.is_dir() and not folder.exists():
        make_folder(folder)
    require_writable(targets, SUFFIXES, inputs=[file], replace=arguments.force)
    with progress(len(targets), unit="") as bar:
        trials = in_parallel(partial(_trial, prepared, index), len(targets), arguments.jobs or cores(), bar.advance)
    rows = []
    for trial, target in zip(trials, targets, strict=True):
        if trial.passes and trial.sizing.data:
            _copy_logs(prepared, folder, wording)
            save(target, written(trial.sizing.data, suffix, wording.language), wording.language)
        rows.append(_row(trial, target, prices, wording))
    if arguments.format == "json":
        print_json({"section": prepared.submission.sections[index].id, "alternatives": rows})
    else:
        print(_comparison_text(rows, bool(prices), wording))
    if any(trial.passes for trial in trials):
        return EXIT_CODES["pass"]
    return EXIT_CODES["fail"]


def _section_index(prepared: Prepared, section_id: str | None) -> int:
    """Return the index of the section to treat, by default the first. It must have fill on soft soil."""
    ids = [section.id for section in prepared.submission.sections]
    if section_id is None:
        index = 0
    elif section_id in ids:
        index = ids.index(section_id)
    else:
        raise InputError.of(_NO_SECTION.format(id=quoted(section_id), ids=", ".join(ids[:_MOST_IDS_LISTED])))
    case = prepared.case(index)
    if not case.evaluation().calc[has_fill] or not Site(case).soft_depth:
        raise InputError.of(_NOTHING.format(id=quoted(ids[index])))
    return index


def _trial(prepared: Prepared, section_index: int, alternative_index: int) -> _Trial:
    sizing = sized(prepared.case(section_index), ALTERNATIVES[alternative_index])
    if sizing.data is None:
        return _Trial(sizing, None)
    source = Source("a.json", written(sizing.data, ".json", "en"), uploads=prepared.site.files)
    return _Trial(sizing, run(prepare(source, prepared.options)))


def _row(trial: _Trial, target: Path, prices: dict[str, float], wording: Wording) -> dict[str, Any]:
    """Return a trial as the command's JSON gives it."""
    sizing = trial.sizing
    return {
        "id": sizing.alternative.key,
        "name": sizing.alternative.name[wording.language],
        "passes": trial.passes,
        "verdict": trial.result and trial.result.verdict,
        "file": str(target) if trial.passes else None,
        "days": sizing.days or None,
        "quantities": {item: {"amount": amount, "unit": unit} for item, (amount, unit) in sizing.quantities.items()},
        "cost": _cost(sizing, prices),
        "blocking": _obstacles(trial, wording),
    }


def _cost(sizing: Sized, prices: dict[str, float]) -> float | None:
    """Return the cost of a metre of road, or None unless every item has a price."""
    if not sizing.data or any(item not in prices for item in sizing.quantities):
        return None
    return round(sum(prices[item] * amount for item, (amount, _) in sizing.quantities.items()), 2)


def _obstacles(trial: _Trial, wording: Wording) -> list[str]:
    """Return the names of the checks, or of their missing inputs, that keep a trial from passing."""
    if trial.result is None:
        return [check.title[wording.language] for check in trial.sizing.blocking]
    names: list[str] = []
    for check in needing_attention([*trial.result.checks, *trial.result.sections[0].checks]):
        if check.missing:
            names.extend(wording.field(path) for path in check.missing[:_MOST_MISSING_LISTED])
        else:
            names.append(check.title[wording.language])
    return list(dict.fromkeys(names))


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
    units: dict[str, str] = {}
    for row in rows:
        units |= {item: quantity["unit"] for item, quantity in row["quantities"].items()}
    lines = [
        ["", *(row["name"] for row in rows)],
        ["", *(STATUSES[row["verdict"]][wording.language] for row in rows)],
    ]
    for item, name in PRICED_ITEMS.items():
        if item in units:
            amounts = [wording.fixed(row["quantities"].get(item, {}).get("amount"), 1) for row in rows]
            lines.append([f"{name[wording.language]} ({units[item]})", *amounts])
    lines.append([wording.pick("Days to opening", "Hari sampai dibuka"), *(str(row["days"]) for row in rows)])
    if is_priced:
        costs = [wording.fixed(row["cost"], 0) for row in rows]
        lines.append([wording.pick("Cost a metre", "Biaya per meter"), *costs])
    return lines


def _aligned(lines: list[list[str]]) -> list[str]:
    label_width, *widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return ["  ".join([label.ljust(label_width), *map(str.rjust, cells, widths)]) for label, *cells in lines]
