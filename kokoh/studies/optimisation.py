"""Finds each section's least material and writes it into the design, for the command line and for the service."""

from typing import Any

from kokoh.checker import Prepared
from kokoh.intake.writing import as_typed
from kokoh.reports.wording import Wording
from kokoh.review import optimiser
from kokoh.schemas.problems import InputError, in_section, path_of
from kokoh.schemas.text import Text
from kokoh.schemas.walk import put, value_at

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


def optimum_of(prepared: Prepared, index: int) -> optimiser.Optimum | None:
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


def row_of(optimum: optimiser.Optimum, prepared: Prepared, index: int, wording: Wording) -> dict[str, Any]:
    """Return a section's optimum as the command's JSON gives it."""
    section = prepared.submission.sections[index].model_dump()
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


def optimised_design(prepared: Prepared, rows: list[dict[str, Any]]) -> dict[str, Any] | None:
    """Return the design with the changes of these rows, or None if no section has a layout that passes."""
    if not rows:
        raise InputError.of(_NOTHING_TO_OPTIMISE)
    if not any(row["passes"] for row in rows):
        return None
    design = as_typed(prepared.submission, prepared.typed)
    ids = [section.id for section in prepared.submission.sections]
    for row in rows:
        section = design["sections"][ids.index(row["id"])]
        for change in row["changes"]:
            value = change["to"]
            put(section, in_section(change["path"]), list(value) if isinstance(value, tuple) else value)
            # The designer's figures were for the old layout.
            section.pop("claims", None)
    return design


def row_in_words(row: dict[str, Any], wording: Wording) -> dict[str, Any]:
    """Return a row's `heading`, and its `changes`, each as a name with the value before and after."""
    if not row["passes"]:
        template = _BLOCKED
    elif row["saving"] >= 0:
        template = _SAVING
    else:
        template = _DEARER
    heading = template.format(**row, share=round(abs(100 * row["saving"]), 1), checks="; ".join(row["blocking"]))
    changes = [
        [wording.field(change["path"]), wording.value(change["from"]), wording.value(change["to"])]
        for change in row["changes"]
    ]
    return {"heading": heading[wording.language], "changes": changes}
