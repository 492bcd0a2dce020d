"""This page drafts a road from drawings or surveys, and logs."""

from dataclasses import replace
from typing import Any

from fastapi import APIRouter, Request, Response

from kokoh.draft.road import Files, drafted
from kokoh.intake.account import Accounts
from kokoh.intake.mapping import FileMapping
from kokoh.intake.sections.surveyed import Told
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Language
from kokoh.service.context import Running, language_of
from kokoh.service.refusals import RefusedError
from kokoh.service.submissions import Provenance
from kokoh.service.uploads import Upload, source_among
from kokoh.service.web.contractor import self_check
from kokoh.service.web.drafts import DraftOutcome, files_in, outcome_of, typical_design
from kokoh.service.web.file_pictures import FilePictures
from kokoh.service.web.pages import page
from kokoh.service.web.understanding import Understanding, mapping_in, mapping_upload, understanding
from kokoh.service.web.visitors import Posted, Visitor

router = APIRouter(prefix="/draft")


def _draft_road(
    sections: Files, site: Files, like: Files, mapping: FileMapping, language: Language
) -> tuple[DraftOutcome | None, Understanding]:
    """Draft the road, unless a file is refused. This is slow, so it runs as a task in another process."""
    accounts = Accounts(mapping)
    try:
        draft = drafted(sections, site, typical_design(like), Told(), language, accounts)
    except InputError as error:
        return None, understanding(accounts, {}, error.problems)
    pictures = FilePictures(language)
    pictures.add_sections(draft.surveyed)
    pictures.add_logs(draft.logs, accounts)
    return outcome_of(draft, language), understanding(accounts, pictures.by_file)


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
        sections = files_in(form, "sections")
        site = files_in(form, "site")
        like = files_in(form, "like")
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
    return page(request, "draft.html", shown=outcome, understood=understood, problems=problems, **corrected)
