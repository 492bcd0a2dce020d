"""Checking at once, and stored submissions."""

from base64 import b64encode
from hashlib import sha256
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Header, Query, Request, Response

from kokoh.checker import prepare
from kokoh.schemas.decision import Ruling
from kokoh.schemas.result import Result, Verdict
from kokoh.service import decisions, records, rule_files, submissions
from kokoh.service.answers import WORKBOOK, download
from kokoh.service.api.common import BINARY, Bearer, Lang, Sent, refusals, submission_body
from kokoh.service.context import Running
from kokoh.service.payloads import DecisionView, NewDecision, Page, State, SubmissionView
from kokoh.service.refusals import RefusedError, plain_text
from kokoh.service.submissions import Incoming
from kokoh.service.tables import Revision
from kokoh.service.uploads import media_type_of

router = APIRouter(prefix="/v1", tags=["Submissions"], responses=refusals(401))

_ANSWERS = ("application/json", "text/html", "application/pdf")
_BODY, _BAD_BODY = submission_body(), (400, 413, 415)
Key = Annotated[
    str | None,
    Header(
        alias="Idempotency-Key",
        max_length=200,
        description="Sent again with the same body, it gives the same submission",
    ),
]
Reference = Annotated[
    str | None, Query(max_length=200, description="The document system's own reference", examples=["DMS-1042"])
]


def _revision(
    service: Running,
    caller: Bearer,
    id: str,
    revision: Annotated[int | None, Query(ge=1, le=1_000_000, description="The latest by default")] = None,
) -> Revision:
    return records.visible(service.database, caller, id, revision)


Found = Annotated[Revision, Depends(_revision)]


def _wanted(accept: str) -> str:
    def weight(item: str) -> float:
        quality = item.partition("q=")[2][:5]
        return float(quality) if quality.replace(".", "", 1).isdecimal() else 1.0

    for item in sorted(filter(weight, (accept or "*/*").split(",")), key=weight, reverse=True):
        kind = item.partition(";")[0].strip().lower().replace("*/*", "").rstrip("*")
        if answer := next((answer for answer in _ANSWERS if answer.startswith(kind)), None):
            return answer
    raise RefusedError(
        406,
        f"Accept one of: {', '.join(_ANSWERS)}.",
        f"Isi Accept dengan salah satu dari: {', '.join(_ANSWERS)}.",
        "Accept",
    )


@router.post(
    "/checks",
    response_model=Result,
    openapi_extra=_BODY,
    responses={200: {"content": {"text/html": {}, "application/pdf": BINARY}}} | refusals(406, *_BAD_BODY),
)
def check(request: Request, service: Running, caller: Bearer, source: Sent, language: Lang) -> Response:
    """Check the body and store nothing. Answers JSON, HTML or PDF by `Accept`."""
    media_type = _wanted(request.headers.get("accept", ""))
    prepared = prepare(source, rule_files.options_of(rule_files.in_force(service.database)))
    submissions.within_limit(prepared, min(service.settings.max_sections_at_once, service.settings.max_sections))
    if any(section.asks_for_elements for section in prepared.submission.sections):
        raise RefusedError(
            422,
            "Finite elements take minutes, so they are queued. Send this to POST /v1/submissions.",
            "Elemen hingga memakan waktu beberapa menit, sehingga harus antre. Kirimkan ke POST /v1/submissions.",
            "sections",
        )
    content = service.tasks.check(caller.organisation_id, source, prepared, media_type, language)
    if media_type != "text/html":
        return Response(content, media_type=media_type)
    style = b64encode(sha256(content.partition(b"<style>")[2].partition(b"</style>")[0]).digest()).decode()
    return Response(
        content,
        media_type=media_type,
        headers={"Content-Security-Policy": f"default-src 'none'; style-src 'sha256-{style}'"},
    )


def _accepted(
    service: Running, caller: Bearer, incoming: Incoming, response: Response, language: Lang
) -> SubmissionView:
    revision = submissions.accept(service.database, caller, incoming, service.settings.max_sections)
    response.headers["Location"] = f"/v1/submissions/{revision.submission_id}"
    return SubmissionView.of(revision, language)


def _text(text: str | None, path: str) -> str | None:
    return plain_text(text or "", path, required=False) or None


@router.post("/submissions", status_code=202, openapi_extra=_BODY, responses=refusals(*_BAD_BODY))
def submit(
    service: Running,
    caller: Bearer,
    source: Sent,
    response: Response,
    language: Lang,
    key: Key = None,
    reference: Reference = None,
) -> SubmissionView:
    """Store the body and queue it. A 202 means stored; `Location` is where to ask for its state."""
    return _accepted(
        service,
        caller,
        Incoming(source, _text(reference, "reference"), _text(key, "Idempotency-Key")),
        response,
        language,
    )


@router.post(
    "/submissions/{id}/revisions", status_code=202, openapi_extra=_BODY, responses=refusals(403, 404, *_BAD_BODY)
)
def revise(
    service: Running, caller: Bearer, id: str, source: Sent, response: Response, language: Lang, key: Key = None
) -> SubmissionView:
    """A corrected design. The earlier revisions stay, with their results and decisions."""
    return _accepted(service, caller, Incoming(source, None, _text(key, "Idempotency-Key"), id), response, language)


@router.get("/submissions")
def list_submissions(
    request: Request,
    service: Running,
    caller: Bearer,
    language: Lang,
    state: State | None = None,
    verdict: Verdict | None = None,
    decision: Ruling | Literal["none"] | None = None,
    reference: Reference = None,
    limit: Annotated[int, Query(ge=1, le=200)] = 50,
    offset: Annotated[int, Query(ge=0, le=100_000_000)] = 0,
) -> Page:
    """The latest revision of each submission that the caller may see, newest first."""
    rows, total = records.page(
        service.database, caller, records.Filter(state, verdict, _text(reference, "reference"), decision), limit, offset
    )
    following = request.url.include_query_params(offset=offset + limit)
    items = [SubmissionView.of(row, language) for row in rows]
    return Page(
        items=items,
        total=total,
        limit=limit,
        offset=offset,
        next=f"{following.path}?{following.query}" if offset + limit < total else None,
    )


@router.get("/submissions/{id}", responses=refusals(404))
async def submission(revision: Found, language: Lang) -> SubmissionView:
    """Its state and, when that is `done`, its verdict."""
    return SubmissionView.of(revision, language)


@router.get("/submissions/{id}/revisions", responses=refusals(404))
def revisions(service: Running, revision: Found, language: Lang) -> list[SubmissionView]:
    """Every revision, oldest first."""
    return [SubmissionView.of(one, language) for one in records.revisions_of(service.database, revision.submission_id)]


@router.get("/submissions/{id}/result", response_model=Result, responses=refusals(404, 409))
def result(service: Running, revision: Found) -> Response:
    """The result, byte for byte as it was first stored."""
    return Response(records.result_json(service.database, revision.id), media_type="application/json")


@router.get(
    "/submissions/{id}/report.pdf",
    response_class=Response,
    responses={200: {"content": {"application/pdf": BINARY}}} | refusals(404, 409),
)
def report(
    service: Running,
    caller: Bearer,
    revision: Found,
    language: Lang,
    decision: Annotated[bool, Query(description="False gives it as it was before any decision")] = True,
) -> Response:
    """The report as PDF/A-3, with its decision. The first request prints it, which takes a while for a long road."""
    return download(
        service.tasks.report(caller.organisation_id, revision, language, decision),
        f"kokoh-{revision.submission_id[:8]}-{revision.number}.pdf",
        "application/pdf",
    )


@router.get(
    "/submissions/{id}/original",
    response_class=Response,
    responses={200: {"content": {"application/json": {}, "application/yaml": {}, WORKBOOK: BINARY}}} | refusals(404),
)
def original(service: Running, revision: Found) -> Response:
    """The bytes as they were sent."""
    with service.database() as session:
        source = records.source_of(session, revision.id)
    return download(source.content, source.name, media_type_of(source))


@router.post("/submissions/{id}/retry", status_code=202, responses=refusals(404, 409))
def retry(service: Running, caller: Bearer, revision: Found, language: Lang) -> SubmissionView:
    """Queue a revision again whose `state` is `error`."""
    return SubmissionView.of(submissions.retry(service.database, caller, revision), language)


@router.post("/submissions/{id}/decisions", status_code=201, responses=refusals(400, 403, 404, 409))
def decide(service: Running, caller: Bearer, id: str, decision: NewDecision) -> DecisionView:
    """A reviewer approves the latest revision, returns it or rejects it, once."""
    return decisions.decide(service.database, caller, id, decision, service.settings.forbid_self_review)


@router.get("/submissions/{id}/decisions", responses=refusals(404))
def list_decisions(service: Running, revision: Found) -> list[DecisionView]:
    """The decisions on all its revisions, oldest first."""
    return [
        DecisionView.of(one.decision, one)
        for one in records.revisions_of(service.database, revision.submission_id)
        if one.decision
    ]
