"""This module reads a submission in whichever format it comes."""

from collections.abc import Sequence

from kokoh.intake.decoding import decoded
from kokoh.intake.document import Document
from kokoh.intake.json_reader import read_json
from kokoh.intake.source import Source, within_size
from kokoh.intake.yaml_reader import NUMBER, read_yaml
from kokoh.schemas.fields import Several
from kokoh.schemas.numbers import Typed
from kokoh.schemas.problems import path_of
from kokoh.schemas.submission import Submission
from kokoh.schemas.walk import Slot, leaves, value_at

_ZIP_SIGNATURE = b"PK\x03\x04"
_OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_LONGEST_TYPED_FIGURE = 100


def is_workbook(content: bytes) -> bool:
    """Return whether the content begins as an .xlsx, .ods or .xls file does."""
    return content.startswith((_ZIP_SIGNATURE, _OLD_OFFICE_SIGNATURE))


def read_document(source: Source) -> Document:
    """Read a workbook, which is told by its content, a JSON file, which is told by its name, or else YAML."""
    content = within_size(source.content)
    if is_workbook(content):
        from kokoh.intake.workbook.reader import read_workbook

        return read_workbook(content)
    text = decoded(content)
    if source.name.lower().endswith(".json"):
        return read_json(text)
    return read_yaml(text)


def converted_inputs(submission: Submission, document: Document) -> dict[str, str]:
    """Return, by path, the figures that were typed as something other than the plain number that they mean."""
    typed_by_path = {}
    for location, slot, value in leaves(submission):
        if not slot.quantity or not value or slot.repeated:
            continue
        typed = value_at(document.data, location)
        figures = _typed_figures(typed, slot)
        has_text = any(isinstance(figure, str) for figure in figures)
        is_reinterpreted = isinstance(typed, Typed) and isinstance(value, float) and typed != value
        if has_text or is_reinterpreted:
            typed_by_path[path_of(location)] = "; ".join(map(_on_one_line, figures))
    return typed_by_path


def _typed_figures(typed: object, slot: Slot) -> Sequence[object]:
    """Return the figures in what was typed for a field. Each is a number, or text that had to be converted."""
    if isinstance(typed, str) and isinstance(slot.kind, Several) and slot.quantity:
        return [_number_or_text(part) for part in Several.parts(typed, slot.quantity)]
    if isinstance(typed, list | tuple):
        return typed
    return [typed]


def _number_or_text(text: str) -> Typed | str:
    if NUMBER.fullmatch(text):
        return Typed(text)
    return text


def _on_one_line(figure: object) -> str:
    return " ".join(str(figure).split())[:_LONGEST_TYPED_FIGURE]
