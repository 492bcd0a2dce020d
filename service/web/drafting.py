"""This page drafts a road from drawings or surveys, and logs."""

from base64 import b64encode
from dataclasses import dataclass, replace
from typing import Any

from fastapi import APIRouter, Request, Response
from markupsafe import Markup

from kokoh.draft.road import Draft, Files, drafted
from kokoh.intake.reading import read_document
from kokoh.intake.sections.surveyed import ROLES, Told
from kokoh.intake.source import Source, within_size
from kokoh.intake.validation import valid_submission
from kokoh.intake.writing import written
from kokoh.reports.figures import cross_section
from kokoh.reports.wording import Wording
from kokoh.schemas.fields import Choice, Kind, Quantity
from kokoh.schemas.problems import InputError, Problem, UnreadableError
from kokoh.schemas.submission import Submission
from kokoh.schemas.text import Language
from kokoh.service.answers import WORKBOOK
from kokoh.service.context import Running, language_of
from kokoh.service.refusals import RefusedError
from kokoh.service.uploads import Upload, source_among
from kokoh.service.web.contractor import self_check
from kokoh.service.web.design_form import drawing_alone
from kokoh.service.web.pages import page
from kokoh.service.web.visitors import Form, Posted, Visitor

router = APIRouter(prefix="/draft")
_MOST_DRAWN = 200
_ANSWERS: dict[str, Kind] = {
    "unit": Choice(("m", "cm", "mm")),
    "exaggeration": Quantity("", 0.1, 100),
    "datum": Quantity("m", -1000, 9000),
}


@dataclass(frozen=True)
class DraftOutcome:
    """This is a draft as the page shows it: with its workbook, and a drawing of each section by its id."""

    draft: Draft
    workbook: bytes
    drawings: list[tuple[str, Markup | None]]


def _answer(form: Form, name: str) -> Any:
    """Return the answer to one question about the drawing, or None if it is left empty."""
    text = form[name].strip()
    if not text:
        return None
    if name == "datum" and text == "drawn":
        return text
    try:
        return _ANSWERS[name].read(text)
    except UnreadableError as error:
        raise InputError([Problem("", error.message, cell=f"--{name}")]) from None


def _drawing_hints(form: Form) -> Told:
    answers = {name: _answer(form, name) for name in _ANSWERS}
    roles_by_layer = {form[role].strip(): role for role in ROLES if form[role].strip()}
    return Told(roles_by_layer, **answers)


def _files_in(form: Form, part: str) -> Files:
    return [(file.name, within_size(file.content)) for file in form.files if file.part == part]


def _drawing(section: dict[str, Any], language: Language) -> Markup | None:
    """Return the section's drawing or, if it is too incomplete for that, one of its surveyed lines."""
    if drawing := drawing_alone(section, language):
        return drawing
    lines = [line for line in (section["ground"].get("surface"), section["embankment"].get("outline")) if line]
    if not lines:
        return None
    return cross_section.surveyed(lines, Wording(language))


def _typical_design(files: Files) -> Submission | None:
    if not files:
        return None
    name, content = files[0]
    try:
        return valid_submission(read_document(Source(name, content)))
    except InputError as error:
        raise InputError(replace(problem, file=name) for problem in error.problems) from None


def _draft_road(sections: Files, site: Files, like: Files, hints: Told, language: Language) -> DraftOutcome:
    """Draft the road. This is slow, so it runs as a task in another process."""
    draft = drafted(sections, site, _typical_design(like), hints, language)
    drawings = [(section["id"], _drawing(section, language)) for section in draft.data["sections"][:_MOST_DRAWN]]
    workbook = written(draft.data, ".xlsx", language, notes=draft.decisions)
    return DraftOutcome(draft, workbook, drawings)


@router.get("")
def show(request: Request, _: Visitor) -> Response:
    """Show the form for drafting a road."""
    return page(request, "draft.html", shown=None, typed={})


@router.post("")
def draft(request: Request, service: Running, caller: Visitor, form: Posted) -> Response:
    """Draft a road from the uploaded files. Show the draft, or start a self-check of it."""
    try:
        sections = _files_in(form, "sections")
        site = _files_in(form, "site")
        like = _files_in(form, "like")
        # The workbook is still empty here, so that unusable logs are refused before the slow work.
        logs = [Upload("files", name, content) for name, content in site]
        source = source_among([Upload("file", "draft.xlsx", b""), *logs])
        hints = _drawing_hints(form)
        outcome = service.tasks.run(
            caller.organisation_id, _draft_road, sections, site, like, hints, language_of(request)
        )
        if form["action"] == "check":
            return self_check(service, caller, replace(source, content=outcome.workbook), revises="")
    except (InputError, RefusedError) as error:
        return page(request, "draft.html", 422, shown=None, typed=form.fields, problems=error.problems)
    address = f"data:{WORKBOOK};base64,{b64encode(outcome.workbook).decode()}"
    return page(request, "draft.html", shown=outcome, typed=form.fields, address=address)
