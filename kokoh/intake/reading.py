"""Reads a submission in whichever format it comes."""

from collections.abc import Iterator

from kokoh.intake.decoding import decoded
from kokoh.intake.document import Document
from kokoh.intake.json_reader import read_json
from kokoh.intake.source import Source, within_size
from kokoh.intake.yaml_reader import NUMBER, read_yaml
from kokoh.schemas.fields import Several
from kokoh.schemas.numbers import Typed
from kokoh.schemas.problems import path_of
from kokoh.schemas.submission import Submission
from kokoh.schemas.walk import leaves, value_at

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_OFFICE))


def read_document(source: Source) -> Document:
    if is_workbook(within_size(source.content)):
        from kokoh.intake.workbook.reader import read_workbook

        return read_workbook(source.content)
    text = decoded(source.content)
    return read_json(text) if source.name.lower().endswith(".json") else read_yaml(text)


def converted_inputs(submission: Submission, document: Document) -> dict[str, str]:
    """By path, the figures that were typed as something other than the plain number that they mean."""
    return dict(_converted(submission, document))


def _converted(submission: Submission, document: Document) -> Iterator[tuple[str, str]]:
    for location, slot, value in leaves(submission):
        if slot.quantity and value and not slot.repeated:
            typed = value_at(document.data, location)
            if isinstance(typed, str) and isinstance(slot.kind, Several):
                typed = [
                    Typed(part) if NUMBER.fullmatch(part) else part for part in Several.parts(typed, slot.quantity)
                ]
            parts = typed if isinstance(typed, list | tuple) else [typed]
            if any(isinstance(part, str) for part in parts) or (isinstance(typed, Typed) and _differs(typed, value)):
                yield path_of(location), "; ".join(" ".join(str(part).split())[:100] for part in parts)


def _differs(typed: float, value: object) -> bool:
    return isinstance(value, float) and typed != value
