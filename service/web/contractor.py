"""The list of submissions, and the two ways to start a self-check: a file, or the form."""

from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse

from kokoh.intake.document import Document
from kokoh.intake.reading import converted_inputs
from kokoh.intake.source import Source
from kokoh.intake.validation import valid_submission
from kokoh.intake.writing import as_typed, written
from kokoh.schemas.numbers import Reading
from kokoh.schemas.problems import InputError, Problem, UnreadableError
from kokoh.service import records, submissions
from kokoh.service.accounts import Caller
from kokoh.service.context import Running, Service, language_of
from kokoh.service.jobs.work import prepared_again
from kokoh.service.payloads import SubmissionView
from kokoh.service.refusals import RefusedError, plain_text
from kokoh.service.submissions import Incoming
from kokoh.service.uploads import source_among
from kokoh.service.web.design_form import DesignForm
from kokoh.service.web.pages import page
from kokoh.service.web.visitors import Posted, Visitor

router = APIRouter()
FORM_FILE = "form.yaml"
_A_PAGE = 25


def self_check(service: Service, caller: Caller, source: Source, revises: str) -> Response:
    incoming = Incoming(source, revises=revises or None, private=True)
    revision = submissions.accept(service.database, caller, incoming, service.settings.max_sections)
    return RedirectResponse(f"/submissions/{revision.submission_id}", 303)


@router.get("/")
def home(
    request: Request, service: Running, caller: Visitor, offset: Annotated[int, Query(ge=0, le=10**8)] = 0
) -> Response:
    is_reviewer, query = caller.role == "reviewer", request.query_params
    asked = {
        name: plain_text(query.get(name, ""), name, required=False) for name in ("verdict", "reference", "decision")
    }
    asked["decision"] = "none" if is_reviewer and "decision" not in query else asked["decision"]
    by = records.Filter(
        None,
        asked["verdict"] or None,
        asked["reference"] or None,
        asked["decision"] or None,
        asked["decision"] == "none",
    )
    rows, total = records.page(service.database, caller, by, _A_PAGE, offset)
    links = {
        name: "?" + request.url.include_query_params(offset=at).query
        for name, at in (("back", offset - _A_PAGE), ("on", offset + _A_PAGE))
        if 0 <= at < total
    }
    listed = [(SubmissionView.of(row, language_of(request)), row.submission.private_to is not None) for row in rows]
    return page(request, "home.html", listed=listed, total=total, links=links, asked=asked, revises="")


@router.get("/upload")
def upload_page(request: Request, _: Visitor, revises: str = "") -> Response:
    return page(request, "upload.html", revises=revises)


@router.post("/upload")
def upload(request: Request, service: Running, caller: Visitor, form: Posted) -> Response:
    try:
        return self_check(service, caller, source_among(form.files), form["revises"])
    except (InputError, RefusedError) as error:
        return page(request, "upload.html", 422, problems=error.problems, revises=form["revises"])


def _form_page(
    request: Request, design: DesignForm, revises: str, problems: list[Problem], status: int = 200
) -> Response:
    paths = {field.path for field in design.inputs()}
    at_fields = {path: [problem.message for problem in problems if problem.path == path] for path in paths}
    drawing = design.drawing(language_of(request))
    return page(
        request,
        "form.html",
        status,
        design=design,
        drawing=drawing,
        revises=revises,
        problems=problems,
        at_fields=at_fields,
    )


@router.get("/form")
def form_page(request: Request, service: Running, caller: Visitor, like: str = "", revises: str = "") -> Response:
    """It starts from the example, or from what was typed for an earlier check."""
    language = language_of(request)
    if not like:
        return _form_page(request, DesignForm.example(language), revises, [])
    prepared = prepared_again(service.database, records.visible(service.database, caller, like).id)
    return _form_page(request, DesignForm.filled(as_typed(prepared.submission, prepared.typed), language), revises, [])


@router.post("/form")
def form_sent(request: Request, service: Running, caller: Visitor, form: Posted) -> Response:
    design = DesignForm(form.fields)
    if form["action"]:
        design.act(form["action"])
        return _form_page(request, design, form["revises"], [])
    try:
        content = written(_understood(design), ".yaml", language_of(request))
        return self_check(service, caller, Source(FORM_FILE, content), form["revises"])
    except (InputError, RefusedError) as error:
        return _form_page(request, design, form["revises"], error.problems, 422)


def _understood(design: DesignForm) -> dict[str, Any]:
    """In a form every number is text, so only one with a unit counts as converted."""
    document = Document(design.data())
    submission = valid_submission(document)
    return as_typed(
        submission, {path: text for path, text in converted_inputs(submission, document).items() if _has_unit(text)}
    )


def _has_unit(text: str) -> bool:
    try:
        return Reading(text).unit[:1] not in ("", ";")
    except UnreadableError:
        return True


@router.post("/form/drawing")
def drawing(request: Request, _: Visitor, form: Posted) -> Response:
    drawn = DesignForm(form.fields).drawing(language_of(request))
    return HTMLResponse(drawn) if drawn else Response(status_code=204)
