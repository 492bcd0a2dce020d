"""Writes a submission in any of its formats."""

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


def as_typed(submission: Submission, typed: Mapping[str, str]) -> dict[str, Any]:
    """Plain data, in which a figure that was typed with its own unit stays as it was."""
    data = submission.model_dump(mode="json", exclude_defaults=True)
    for path, text in typed.items():
        put(data, location_of(path), text)
    return data


def written(
    data: dict[str, Any], suffix: str, language: Language, with_help: bool = False, notes: Sequence[Text] = ()
) -> bytes:
    """`notes` are what a draft leaves to be decided."""
    said = [TO_DECIDE[language], *(text[language] for text in notes)] if notes else []
    if suffix == ".xlsx":
        from kokoh.intake.workbook.writer import write_workbook

        return write_workbook(data, language, said)
    if suffix == ".json":
        return (json.dumps(data, indent=2, ensure_ascii=False) + "\n").encode()
    head = "".join(f"# {' '.join(line.split())}\n" for line in said)
    return (head + write_yaml(data, language if with_help else None)).encode()


def starter(language: Language) -> dict[str, Any]:
    """A design that passes, to be typed over."""
    document = read_document(Source.at(_STARTER))
    submission = valid_submission(document)
    data = as_typed(submission, converted_inputs(submission, document))
    if language == "en":
        data["project"]["name"] = "Example: replace with your project"
        for layer, name in zip(
            data["sections"][0]["ground"]["layers"], ("Crust", "Soft clay", "Dense sand"), strict=True
        ):
            layer["name"] = name
    return data
