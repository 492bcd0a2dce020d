"""The list of submissions, and a self-check from a file."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import RedirectResponse

from kokoh.intake.source import Source
from kokoh.schemas.problems import InputError
from kokoh.service import records, submissions
from kokoh.service.accounts import Caller
from kokoh.service.context import Running, Service, language_of
from kokoh.service.payloads import SubmissionView
from kokoh.service.refusals import RefusedError, plain_text
from kokoh.service.submissions import Incoming
from kokoh.service.uploads import source_among
from kokoh.service.web.pages import page
from kokoh.service.web.visitors import Posted, Visitor

router = APIRouter()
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
