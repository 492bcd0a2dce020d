"""This module turns an edited design into what can be checked: one section at a glance, or a whole file."""

import json
from dataclasses import replace
from pathlib import PurePosixPath

from markupsafe import Markup

from kokoh.calc.drawing import drawing_of
from kokoh.checker import Options, prepare, run
from kokoh.intake.document import Document
from kokoh.intake.reading import converted_inputs, is_workbook
from kokoh.intake.source import Source
from kokoh.intake.validation import valid_submission
from kokoh.intake.writing import as_typed, written
from kokoh.reports.figures import cross_section
from kokoh.reports.wording import Wording
from kokoh.schemas.numbers import Reading
from kokoh.schemas.problems import InputError, Problem, UnreadableError
from kokoh.schemas.result import Result
from kokoh.schemas.text import Language, Text
from kokoh.service.editor.design import Data, Design

_SLOW = ("finite_elements", "claims")
_EDITED = Text("-edited", "-suntingan")
_WRITTEN_ANEW = Text("Written by Kokoh's editor", "Ditulis oleh penyunting Kokoh")
_LACKS = Text(
    "This file holds all the data that is checked. It lacks the worksheets, columns, notes, formulas and names of "
    "shared rows that were the designer's own in the file first sent. That file is kept as it was.",
    "Berkas ini memuat semua data yang diperiksa. Lembar kerja, kolom, catatan, rumus, dan nama tipe buatan perencana "
    "dalam "
    "berkas semula tidak ikut disalin. Berkas semula tetap tersimpan apa adanya.",
)


def alone(design: Design, key: str) -> Data:
    """Return the project with one section only, and nothing that is slow to check."""
    section = {name: value for name, value in design.sections[key].items() if name not in _SLOW}
    return design.plain([section])


def problems_in(data: Data) -> list[Problem]:
    """Return what is wrong with a submission's own fields."""
    try:
        valid_submission(Document(data))
    except InputError as error:
        return error.problems
    return []


def drawing_alone(section: Data, language: Language) -> Markup | None:
    """Return the drawing of a section, or None while its figures cannot be read."""
    # Measurements may be in files, and the drawing needs none of them.
    unmeasured = {name: part for name, part in section.items() if name not in ("monitoring", "evidence")}
    if section.get("columns"):
        unmeasured["columns"] = section["columns"] | {"tests": []}
    try:
        case = prepare({"format": 1, "project": {"name": "-", "scope": ["loads"]}, "sections": [unmeasured]}).case(0)
        return cross_section.drawn(case.section, drawing_of(case.evaluation().calc), Wording(language))
    except InputError:
        return None


def quick_result(data: Data, sent: Source, options: Options) -> Result:
    """Check plain data, with the files that were sent beside its origin. This runs in another process."""
    source = replace(sent, name="section.json", content=json.dumps(data).encode())
    return run(prepare(source, options)).model_copy(update={"checks": ()})


def _has_unit(text: str) -> bool:
    try:
        return Reading(text).unit[:1] not in ("", ";")
    except UnreadableError:
        return True


def as_file(design: Design, sent: Source, language: Language) -> tuple[Source, list[Text]]:
    """Return the design as a new file under a new name, and the note on what it lacks of the one that was sent."""
    document = Document(design.plain())
    submission = valid_submission(document)
    # In a form every number is text, so only one with a unit counts as converted.
    typed = {path: text for path, text in converted_inputs(submission, document).items() if _has_unit(text)}
    suffix = ".xlsx" if is_workbook(sent.content) else ".yaml"
    stem = PurePosixPath(sent.name).stem
    notes = []
    if sent.content:
        stem = stem.removesuffix(_EDITED.en).removesuffix(_EDITED.id) + _EDITED[language]
        notes = [_LACKS]
    content = written(as_typed(submission, typed), suffix, language, notes=notes, heading=_WRITTEN_ANEW)
    return replace(sent, name=stem + suffix, content=content), notes
