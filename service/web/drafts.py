"""The pages that draft a road and that import a model share these."""

from base64 import b64encode
from dataclasses import dataclass, replace
from typing import Any

from markupsafe import Markup

from kokoh.draft.road import Draft, Files
from kokoh.intake.mapping import MAPPING_FILE
from kokoh.intake.reading import read_document
from kokoh.intake.source import Source, within_size
from kokoh.intake.validation import valid_submission
from kokoh.intake.writing import written
from kokoh.reports.figures import cross_section
from kokoh.reports.wording import Wording
from kokoh.schemas.problems import InputError
from kokoh.schemas.submission import Submission
from kokoh.schemas.text import Language
from kokoh.service.answers import WORKBOOK
from kokoh.service.editor.checking import drawing_alone
from kokoh.service.web.visitors import Form

_MOST_DRAWN = 200


@dataclass(frozen=True)
class DraftOutcome:
    """This is a draft as the page shows it: with its workbook, and a drawing of each section by its id."""

    draft: Draft
    workbook: bytes
    drawings: list[tuple[str, Markup | None]]

    @property
    def address(self) -> str:
        """Return an address from which the browser can save the workbook."""
        return f"data:{WORKBOOK};base64,{b64encode(self.workbook).decode()}"


def outcome_of(draft: Draft, language: Language) -> DraftOutcome:
    """Return a draft with its workbook and its drawings."""
    drawings = [(section["id"], _drawing(section, language)) for section in draft.data["sections"][:_MOST_DRAWN]]
    return DraftOutcome(draft, written(draft.data, ".xlsx", language, notes=draft.decisions), drawings)


def files_in(form: Form, part: str) -> Files:
    """Return the files of one of the form's boxes, without any mapping among them."""
    return [
        (file.name, within_size(file.content)) for file in form.files if file.part == part and file.name != MAPPING_FILE
    ]


def _drawing(section: dict[str, Any], language: Language) -> Markup | None:
    """Return the section's drawing or, if it is too incomplete for that, one of its surveyed lines."""
    if drawing := drawing_alone(section, language):
        return drawing
    outline = section.get("embankment", {}).get("outline")
    lines = [line for line in (section["ground"].get("surface"), outline) if line]
    if not lines:
        return None
    return cross_section.surveyed(lines, Wording(language))


def typical_design(files: Files) -> Submission | None:
    """Return the design in the first of these files, if there is one."""
    if not files:
        return None
    name, content = files[0]
    try:
        return valid_submission(read_document(Source(name, content)))
    except InputError as error:
        raise InputError(replace(problem, file=name) for problem in error.problems) from None
