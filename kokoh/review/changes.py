"""A section with some of its inputs changed."""

from collections.abc import Mapping
from dataclasses import replace

from pydantic import ValidationError

from kokoh.evaluation import Case
from kokoh.schemas.problems import Location, path_of
from kokoh.schemas.submission import Submission
from kokoh.schemas.walk import put

Setting = float | tuple[float, float]
Changes = Mapping[Location, Setting]
"""By location in the section, or in the project where it starts with `project`."""


def changed(case: Case, changes: Changes) -> Case | None:
    """None where that would not be a valid design."""
    project = case.setting.project.model_dump(mode="json", exclude_none=True, exclude={"investigation"})
    section = case.section.model_dump(mode="json", exclude_none=True, exclude={"claims", "evidence"})
    for location, value in changes.items():
        put({"project": project} if location[0] == "project" else section, location, value)
    try:
        submission = Submission.model_validate({"format": 1, "project": project, "sections": [section]})
    except ValidationError:
        return None
    return replace(case, setting=replace(case.setting, project=submission.project), section=submission.sections[0])


def doubts_of(case: Case) -> set[str]:
    return {usual.id for usual in case.evaluation().twins.doubted}


def path_in_submission(case: Case, location: Location) -> str:
    return path_of(location) if location[0] == "project" else f"{case.path}.{path_of(location)}"
