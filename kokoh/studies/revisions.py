"""Reads one side of a comparison between two revisions."""

import json
from dataclasses import replace

from kokoh.checker import Options, Prepared, prepare
from kokoh.intake.source import Source
from kokoh.schemas.problems import InputError
from kokoh.schemas.result import Result


def revision_in(source: Source, options: Options) -> Prepared | Result:
    """Read a result that was saved as JSON, or else a submission."""
    try:
        return Result.model_validate(json.loads(source.content))
    except (ValueError, RecursionError):
        pass
    try:
        return prepare(source, options)
    except InputError as error:
        raise InputError(replace(problem, file=problem.file or source.name) for problem in error.problems) from None
