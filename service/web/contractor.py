"""These pages list the submissions, and start a self-check from a file."""

from dataclasses import replace
from typing import Annotated, Any, get_args

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import RedirectResponse

from kokoh.checker import Options, prepare
from kokoh.intake.account import Accounts
from kokoh.intake.source import Source
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Language
from kokoh.service import records, rule_files, submissions
from kokoh.service.accounts import Caller
from kokoh.service.context import Running, Service, language_of
from kokoh.service.payloads import SubmissionView
from kokoh.service.records import Shelf
from kokoh.service.refusals import RefusedError, not_found, optional_text, plain_text
from kokoh.service.submissions import Incoming, Provenance
from kokoh.service.tables import Submission
from kokoh.service.uploads import source_among
from kokoh.service.web.drafts import files_in
from kokoh.service.web.file_pictures import FilePictures
from kokoh.service.web.importing import import_files, is_import, tables_in
from kokoh.service.web.pages import page
from kokoh.service.web.understanding import Understanding, mapping_in, mapping_upload, understanding
from kokoh.service.web.visitors import Form, Posted, Visitor

router = APIRouter()
_ROWS_PER_PAGE = 25


def self_check(
    service: Service, caller: Caller, source: Source, revises: str, like: str = "", provenance: Provenance | None = None
) -> Response:
    """Queue a private check of a design, and send the visitor to its page."""
    incoming = Incoming(source, revises=revises or None, like=like or None, private=True, provenance=provenance)
    revision = submissions.accept(service.database, caller, incoming, service.settings.max_sections)
    return RedirectResponse(f"/submissions/{revision.submission_id}", 303)


@router.get("/")
def home(
    request: Request,
    service: Running,
    caller: Visitor,
    shelf: Shelf = "submissions",
    offset: Annotated[int, Query(ge=0, le=10**8)] = 0,
) -> Response:
    """List the submissions or the self-checks. By default a reviewer sees what waits for a decision, oldest first."""
    query = request.query_params
    asked = {name: plain_text(query.get(name, ""), name, required=False) for name in ("verdict", "search", "decision")}
    asked["search"] = asked["search"] or plain_text(query.get("reference", ""), "reference", required=False)
    counts = {}
    for other_shelf in get_args(Shelf):
        on_shelf = records.Filter(search=asked["search"], shelf=other_shelf)
        _, counts[other_shelf] = records.page(service.database, caller, on_shelf, limit=0, offset=0)
    if service.door and "shelf" not in query and counts["self-checks"] and not counts["submissions"]:
        # A designer who works alone never submits, and would always come to an empty list.
        shelf = "self-checks"
    if shelf != "submissions":
        asked["decision"] = ""
    elif caller.role == "reviewer" and "decision" not in query and not asked["search"]:
        asked["decision"] = "none"
    by = records.Filter(
        verdict=asked["verdict"] or None,
        decision=asked["decision"] or None,
        search=asked["search"],
        shelf=shelf,
        oldest_first=asked["decision"] == "none",
    )
    revisions, total = records.page(service.database, caller, by, _ROWS_PER_PAGE, offset)
    listed = [(SubmissionView.of(revision, language_of(request)), revision.submission) for revision in revisions]
    links = _page_links(request, offset, total)
    return page(request, "home.html", listed=listed, total=total, links=links, asked=asked, shelf=shelf, counts=counts)


@router.post("/submissions/{key}/label")
def label(service: Running, caller: Visitor, key: str, form: Posted) -> Response:
    """Name a self-check, put it away, or take it out again."""
    submission = records.visible(service.database, caller, key).submission
    if submission.private_to is None:
        raise not_found()
    with service.database.begin() as session:
        stored = session.get_one(Submission, key)
        if form["action"] == "name":
            stored.name = optional_text(form["name"], "name")
            return RedirectResponse(f"/submissions/{key}", 303)
        stored.is_put_away = form["action"] == "put-away"
    return RedirectResponse("/?shelf=self-checks", 303)


def _page_links(request: Request, offset: int, total: int) -> dict[str, str]:
    """Return the addresses of the list's previous and next pages, where it has them."""
    links = {}
    for name, other_offset in (("back", offset - _ROWS_PER_PAGE), ("on", offset + _ROWS_PER_PAGE)):
        if 0 <= other_offset < total:
            links[name] = "?" + request.url.include_query_params(offset=other_offset).query
    return links


@router.get("/upload")
def upload_page(request: Request, _: Visitor, revises: str = "", like: str = "") -> Response:
    """Show the form for uploading a design."""
    return page(request, "upload.html", understood=None, revises=revises, like=like)


@router.post("/upload")
def upload(request: Request, service: Running, caller: Visitor, form: Posted) -> Response:
    """Start a self-check of the uploaded files, or show what was understood of them, or what is wrong with them."""
    understood = None
    corrected: dict[str, Any] = {"revises": form["revises"], "like": form["follows"]}
    try:
        if is_import(form):
            return _import(request, service, caller, form)
        source = source_among(form.files)
        mapping = mapping_in(form)
        if source.uploads and form["action"]:
            options = rule_files.options_of(rule_files.in_force(service.database))
            source = replace(source, uploads={**source.uploads, **mapping_upload(mapping)})
            held_files = submissions.held_files(service.database, caller, corrected.values())
            complete = replace(source, uploads={**held_files, **source.uploads})
            understood = service.tasks.run(caller.organisation_id, _understand, complete, options, language_of(request))
            if understood.problems:
                raise InputError(understood.problems)
            if understood.groups and form["action"] != "check":
                return page(request, "upload.html", understood=understood, **corrected)
        return self_check(service, caller, source, form["revises"], form["follows"])
    except (InputError, RefusedError) as error:
        return page(request, "upload.html", 422, problems=error.problems, understood=understood, **corrected)


def _import(request: Request, service: Service, caller: Caller, form: Form) -> Response:
    """Show what a model or a table of parameters makes, or start a self-check of it."""
    files = files_in(form, "file")[:1], tables_in(form)
    language = language_of(request)
    outcome, understood = service.tasks.run(caller.organisation_id, import_files, *files, mapping_in(form), language)
    problems = understood.problems
    if outcome and form["action"] == "check":
        source = Source("import.xlsx", outcome.workbook, uploads=dict(files_in(form, "files")))
        provenance = Provenance(written_by="draft", notes=list(outcome.draft.decisions))
        try:
            return self_check(service, caller, source, form["revises"], form["follows"], provenance)
        except InputError as error:
            problems = error.problems
    corrected: dict[str, Any] = {"revises": form["revises"], "like": form["follows"]}
    status = 200 if outcome else 422
    return page(request, "upload.html", status, problems=problems, understood=understood, shown=outcome, **corrected)


def _understand(source: Source, options: Options, language: Language) -> Understanding:
    """Read a submission's files and draw them. This may be slow, so it runs as a task in another process."""
    accounts = Accounts()
    try:
        prepared = prepare(source, options, accounts)
    except InputError as error:
        return understanding(accounts, {}, error.problems)
    pictures = FilePictures(language)
    pictures.add_logs(prepared.site.logs, accounts)
    for section in prepared.submission.sections:
        pictures.add_measurements(section, prepared.measured[section.id])
    return understanding(accounts, pictures.by_file)
