"""This page drafts a road from drawings or surveys, and logs."""

from base64 import b64encode
from dataclasses import dataclass, replace
from typing import Any

from fastapi import APIRouter, Request, Response
from markupsafe import Markup

from kokoh.draft.road import Draft, Files, drafted
from kokoh.intake.account import Accounts
from kokoh.intake.mapping import MAPPING_FILE, FileMapping
from kokoh.intake.reading import read_document
from kokoh.intake.sections.surveyed import Told
from kokoh.intake.source import Source, within_size
from kokoh.intake.validation import valid_submission
from kokoh.intake.writing import written
from kokoh.reports.figures import cross_section
from kokoh.reports.wording import Wording
from kokoh.schemas.problems import InputError
from kokoh.schemas.submission import Submission
from kokoh.schemas.text import Language
from kokoh.service.answers import WORKBOOK
from kokoh.service.context import Running, language_of
from kokoh.service.editor.checking import drawing_alone
from kokoh.service.refusals import RefusedError
from kokoh.service.submissions import Provenance
from kokoh.service.uploads import Upload, source_among
from kokoh.service.web.contractor import self_check
from kokoh.service.web.file_pictures import FilePictures
from kokoh.service.web.pages import page
from kokoh.service.web.understanding import Understanding, mapping_in, mapping_upload, understanding
from kokoh.service.web.visitors import Form, Posted, Visitor

router = APIRouter(prefix="/draft")
_MOST_DRAWN = 200


@dataclass(frozen=True)
class DraftOutcome:
    """This is a draft as the page shows it: with its workbook, and a drawing of each section by its id."""

    draft: Draft
    workbook: bytes
    drawings: list[tuple[str, Markup | None]]


def _files_in(form: Form, part: str) -> Files:
    return [
        (file.name, within_size(file.content)) for file in form.files if file.part == part and file.name != MAPPING_FILE
    ]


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


def _draft_road(
    sections: Files, site: Files, like: Files, mapping: FileMapping, language: Language
) -> tuple[DraftOutcome | None, Understanding]:
    """Draft the road, unless a file is refused. This is slow, so it runs as a task in another process."""
    accounts = Accounts(mapping)
    try:
        draft = drafted(sections, site, _typical_design(like), Told(), language, accounts)
    except InputError as error:
        return None, understanding(accounts, {}, error.problems)
    pictures = FilePictures(language)
    pictures.add_sections(draft.surveyed)
    pictures.add_logs(draft.logs, accounts)
    drawings = [(section["id"], _drawing(section, language)) for section in draft.data["sections"][:_MOST_DRAWN]]
    workbook = written(draft.data, ".xlsx", language, notes=draft.decisions)
    return DraftOutcome(draft, workbook, drawings), understanding(accounts, pictures.by_file)


@router.get("")
def show(request: Request, _: Visitor, revises: str = "", like: str = "") -> Response:
    """Show the form for drafting a road."""
    return page(request, "draft.html", shown=None, understood=None, revises=revises, like=like)


@router.post("")
def draft(request: Request, service: Running, caller: Visitor, form: Posted) -> Response:
    """Draft a road from the uploaded files. Show what was understood and the draft, or start a self-check of it."""
    understood = None
    corrected: dict[str, Any] = {"revises": form["revises"], "like": form["follows"]}
    try:
        sections = _files_in(form, "sections")
        site = _files_in(form, "site")
        like = _files_in(form, "like")
        mapping = mapping_in(form)
        # The workbook is still empty here, so that unusable logs are refused before the slow work.
        logs = [Upload("files", name, content) for name, content in [*site, *mapping_upload(mapping).items()]]
        source = source_among([Upload("file", "draft.xlsx", b""), *logs])
        outcome, understood = service.tasks.run(
            caller.organisation_id, _draft_road, sections, site, like, mapping, language_of(request)
        )
        if outcome is None:
            raise InputError(understood.problems)
    except (InputError, RefusedError) as error:
        return page(request, "draft.html", 422, shown=None, understood=understood, problems=error.problems, **corrected)
    problems = []
    if form["action"] == "check":
        provenance = Provenance(written_by="draft", notes=list(outcome.draft.decisions))
        try:
            workbook = replace(source, content=outcome.workbook)
            return self_check(service, caller, workbook, form["revises"], form["follows"], provenance)
        except (InputError, RefusedError) as error:
            # A draft that cannot be checked yet is still a draft, and its list says what is wanted.
            problems = error.problems
    address = f"data:{WORKBOOK};base64,{b64encode(outcome.workbook).decode()}"
    return page(
        request, "draft.html", shown=outcome, understood=understood, address=address, problems=problems, **corrected
    )
