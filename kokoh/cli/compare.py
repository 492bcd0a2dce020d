"""`kokoh compare`."""

from argparse import Namespace
from functools import partial
from pathlib import Path
from typing import Any

from kokoh.calc.section.built import has_fill
from kokoh.checker import Options, Prepared, prepare, run
from kokoh.cli.check import rule_files
from kokoh.cli.output import print_json, require_writable, save
from kokoh.cli.progress import progress
from kokoh.intake.source import Source
from kokoh.intake.writing import SUFFIXES, written
from kokoh.parallel import cores, in_parallel
from kokoh.reports.road import needing_attention
from kokoh.reports.wording import STATUSES, Wording
from kokoh.review.alternatives import ALTERNATIVES, Site
from kokoh.review.comparing import Sized, sized
from kokoh.schemas.problems import InputError
from kokoh.schemas.result import Result
from kokoh.schemas.text import Text, quoted

_ITEMS = {
    "fill": Text("Fill", "Timbunan"),
    "surcharge": Text("Surcharge", "Beban sementara"),
    "drains": Text("Drains", "Drainase"),
    "reinforcement": Text("Geosynthetic", "Geosintetik"),
    "replacement": Text("Replacement", "Penggantian"),
    "zones": Text("Foam mortar", "Mortar busa"),
    "columns": Text("Soil-cement", "Tanah-semen"),
}
_NO_SECTION = Text("There is no section {id}. Choose from: {ids}.", "Penampang {id} tidak ada. Pilih dari: {ids}.")
_NOTHING = Text(
    "Section {id} has no fill on soft soil, so there is no treatment to choose.",
    "Penampang {id} tidak mempunyai timbunan di atas tanah lunak, sehingga tidak ada perbaikan yang perlu dipilih.",
)
_NONE = Text("no size passes. In the way: {checks}.", "tidak ada ukuran yang memenuhi. Penghalangnya: {checks}.")
_OPEN = Text("not written, since it still needs: {checks}.", "tidak ditulis, karena masih memerlukan: {checks}.")


def _tried(prepared: Prepared, index: int, number: int) -> tuple[Sized, Result | None]:
    found = sized(prepared.case(index), ALTERNATIVES[number])
    if found.data is None:
        return found, None
    source = Source("a.json", written(found.data, ".json", "en"), uploads=prepared.site.files)
    return found, run(prepare(source, prepared.options))


def _section(prepared: Prepared, name: str | None) -> int:
    ids = [one.id for one in prepared.submission.sections]
    if name is not None and name not in ids:
        raise InputError.of(_NO_SECTION.format(id=quoted(name), ids=", ".join(ids[:20])))
    case = prepared.case(index := ids.index(name) if name else 0)
    if not case.evaluation().calc[has_fill] or not Site(case).soft:
        raise InputError.of(_NOTHING.format(id=quoted(ids[index])))
    return index


def _open_points(result: Result, w: Wording) -> list[str]:
    checks = needing_attention([*result.checks, *result.sections[0].checks])
    named = ([*map(w.field, one.missing[:2])] or [one.title[w.language]] for one in checks)
    return list(dict.fromkeys(name for names in named for name in names))


def compare(arguments: Namespace) -> int:
    file, w, prices = arguments.file, Wording(arguments.lang), dict(arguments.price)
    prepared = prepare(Source.at(file), Options(rule_files(arguments.rules), remedies=False))
    index, folder = _section(prepared, arguments.section), arguments.output or file.parent
    suffix = file.suffix.lower() if file.suffix.lower() in SUFFIXES else ".xlsx"
    targets = [folder / f"{file.stem}-{one.key}{suffix}" for one in ALTERNATIVES]
    if folder.parent.is_dir() and not folder.exists():
        folder.mkdir()
    require_writable(targets, SUFFIXES, [file], arguments.force)
    with progress(len(targets), "") as bar:
        found = in_parallel(partial(_tried, prepared, index), len(targets), arguments.jobs or cores(), bar.advance)
    rows = []
    for (one, result), target in zip(found, targets, strict=True):
        passes = bool(result and result.verdict == "pass")
        if passes and one.data:
            _copy_logs(prepared, folder, w)
            save(target, written(one.data, suffix, w.language), w.language)
        is_priced = one.data and one.quantities.keys() <= prices.keys()
        rows.append(
            {"id": one.alternative.key, "name": one.alternative.name[w.language], "passes": passes}
            | {"verdict": result and result.verdict, "file": str(target) if passes else None, "days": one.days or None}
            | {"quantities": {key: {"amount": n, "unit": unit} for key, (n, unit) in one.quantities.items()}}
            | {"cost": round(sum(prices[key] * n for key, (n, _) in one.quantities.items()), 2) if is_priced else None}
            | {"blocking": _open_points(result, w) if result else [c.title[w.language] for c in one.blocking]}
        )
    if arguments.format == "json":
        print_json({"section": prepared.submission.sections[index].id, "alternatives": rows})
    else:
        print(_table(rows, bool(prices), w))
    return 0 if any(row["passes"] for row in rows) else 1


def _copy_logs(prepared: Prepared, folder: Path, w: Wording) -> None:
    for name, content in prepared.site.files.items():
        if not (path := folder / name.replace("\\", "/")).exists() and path.resolve().is_relative_to(folder.resolve()):
            path.parent.mkdir(parents=True, exist_ok=True)
            save(path, content, w.language)


def _table(rows: list[dict[str, Any]], is_priced: bool, w: Wording) -> str:
    shown = [row for row in rows if row["verdict"]]
    units = {key: one["unit"] for row in shown for key, one in row["quantities"].items()}
    lines = [["", *(row["name"] for row in shown)], ["", *(STATUSES[row["verdict"]][w.language] for row in shown)]]
    for key in (key for key in _ITEMS if key in units):
        amounts = (w.fixed(row["quantities"].get(key, {}).get("amount"), 1) for row in shown)
        lines.append([f"{_ITEMS[key][w.language]} ({units[key]})", *amounts])
    lines.append([w.pick("Days to opening", "Hari sampai dibuka"), *(str(row["days"]) for row in shown)])
    lines += [[w.pick("Cost a metre", "Biaya per meter"), *(w.fixed(row["cost"], 0) for row in shown)]] * is_priced
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    table = ["  ".join([line[0].ljust(widths[0]), *map(str.rjust, line[1:], widths[1:])]) for line in lines]
    unmet = [(row, _OPEN if row["verdict"] else _NONE) for row in rows if not row["passes"]]
    notes = (f"{row['name']}: {why.format(checks='; '.join(row['blocking']))[w.language]}" for row, why in unmet)
    return "\n".join([*(table if shown else []), "", *notes]).strip("\n")
