"""This module writes a submission as YAML, JSON or a workbook."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from kokoh.intake.reading import converted_inputs, read_document
from kokoh.intake.source import Source
from kokoh.intake.validation import valid_submission
from kokoh.intake.yaml_writer import write_yaml
from kokoh.schemas.problems import location_of
from kokoh.schemas.submission import Submission
from kokoh.schemas.text import Language, Text
from kokoh.schemas.walk import put

SUFFIXES = (".yaml", ".yml", ".json", ".xlsx")
TO_DECIDE = Text("Still to be decided", "Yang masih harus diputuskan")
_STARTER = Path(__file__).with_name("starter.yaml")
_STARTER_LAYERS_IN_ENGLISH = ("Crust", "Soft clay", "Dense sand")


def as_typed(submission: Submission, typed: Mapping[str, str]) -> dict[str, Any]:
    """Return the submission as plain data, in which a figure typed with another unit stays as it was typed."""
    data = submission.model_dump(mode="json", exclude_defaults=True)
    for path, text in typed.items():
        put(data, location_of(path), text)
    return data


def written(
    data: dict[str, Any],
    suffix: str,
    language: Language,
    with_help: bool = False,
    notes: Sequence[Text] = (),
    heading: Text = TO_DECIDE,
) -> bytes:
    """Return the content of a file with this suffix.

    `notes` open a YAML file or a workbook, under their `heading`. JSON has no place for them.
    """
    note_lines = []
    if notes:
        note_lines = [note[language] for note in (heading, *notes)]
    if suffix == ".xlsx":
        from kokoh.intake.workbook.writer import write_workbook

        return write_workbook(data, language, note_lines)
    if suffix == ".json":
        return (json.dumps(data, indent=2, ensure_ascii=False) + "\n").encode()
    comment = "".join(f"# {' '.join(line.split())}\n" for line in note_lines)
    if with_help:
        return (comment + write_yaml(data, comments=language)).encode()
    return (comment + write_yaml(data)).encode()


def starter(language: Language) -> dict[str, Any]:
    """Return a design that passes, for a new user to type over."""
    document = read_document(Source.at(_STARTER))
    submission = valid_submission(document)
    data = as_typed(submission, converted_inputs(submission, document))
    if language == "en":
        data["project"]["name"] = "Example: replace with your project"
        layers = data["sections"][0]["ground"]["layers"]
        for layer, name in zip(layers, _STARTER_LAYERS_IN_ENGLISH, strict=True):
            layer["name"] = name
    return data
