"""These routes check a design at once, or store it as a submission and follow it to a decision."""

from base64 import b64encode
from hashlib import sha256
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Header, Query, Request, Response

from kokoh.checker import prepare
from kokoh.schemas.decision import Ruling
from kokoh.schemas.result import Result, Verdict
from kokoh.service import decisions, records, rule_files, submissions
from kokoh.service.answers import WORKBOOK, download, download_name
from kokoh.service.api.common import BINARY, Bearer, Lang, SentSource, refusals, submission_body
from kokoh.service.context import Running
from kokoh.service.letters import WORD, letter_download
from kokoh.service.payloads import DecisionView, NewDecision, Page, State, SubmissionView
from kokoh.service.refusals import RefusedError, optional_text, plain_text
from kokoh.service.submissions import Incoming
from kokoh.service.tables import Revision
from kokoh.service.uploads import media_type_of

router = APIRouter(prefix="/v1", tags=["Submissions"], responses=refusals(401))

_MEDIA_TYPES = ("application/json", "text/html", "application/pdf")
_BODY = submission_body()
_BAD_BODY = (400, 413, 415)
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


AskedRevision = Annotated[Revision, Depends(_revision)]


def _quality(media_range: str) -> float:
    """Return the weight of one item of an `Accept` header (RFC 9110, 12.4.2). It is 1 by default."""
    quality = media_range.partition("q=")[2][: len("0.000")]
    if quality.replace(".", "", 1).isdecimal():
        return float(quality)
    return 1.0


def _negotiated_type(accept: str) -> str:
    """Return the media type that the caller likes best among those that a check can answer in."""
    media_ranges = [media_range for media_range in (accept or "*/*").split(",") if _quality(media_range) > 0]
    for media_range in sorted(media_ranges, key=_quality, reverse=True):
        # Without its wildcard, a range such as `text/*` is the start of each type that it covers.
        prefix = media_range.partition(";")[0].strip().lower().replace("*/*", "").rstrip("*")
        for media_type in _MEDIA_TYPES:
            if media_type.startswith(prefix):
                return media_type
    raise RefusedError(
        406,
        f"Accept one of: {', '.join(_MEDIA_TYPES)}.",
        f"Isi Accept dengan salah satu dari: {', '.join(_MEDIA_TYPES)}.",
        "Accept",
    )


def _report_policy(html: bytes) -> str:
    """Return a Content-Security-Policy that allows the report's style sheet and nothing else."""
    style = html.partition(b"<style>")[2].partition(b"</style>")[0]
    style_hash = b64encode(sha256(style).digest()).decode()
    return f"default-src 'none'; style-src 'sha256-{style_hash}'"


@router.post(
    "/checks",
    response_model=Result,
    openapi_extra=_BODY,
    responses={200: {"content": {"text/html": {}, "application/pdf": BINARY}}} | refusals(406, *_BAD_BODY),
)
def check(request: Request, service: Running, caller: Bearer, source: SentSource, language: Lang) -> Response:
    """Check the design in the body, and store nothing. `Accept` chooses JSON, HTML or PDF for the answer."""
    media_type = _negotiated_type(request.headers.get("accept", ""))
    prepared = prepare(source, rule_files.options_in_force(service.database))
    most_sections = min(service.settings.max_sections_at_once, service.settings.max_sections)
    submissions.require_within_limit(prepared, most_sections)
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
    return Response(content, media_type=media_type, headers={"Content-Security-Policy": _report_policy(content)})


def _accepted(
    service: Running, caller: Bearer, incoming: Incoming, response: Response, language: Lang
) -> SubmissionView:
    revision = submissions.accept(service.database, caller, incoming, service.settings.max_sections)
    response.headers["Location"] = f"/v1/submissions/{revision.submission_id}"
    return SubmissionView.of(revision, language)


@router.post("/submissions", status_code=202, openapi_extra=_BODY, responses=refusals(*_BAD_BODY))
def submit(
    service: Running,
    caller: Bearer,
    source: SentSource,
    response: Response,
    language: Lang,
    key: Key = None,
    reference: Reference = None,
) -> SubmissionView:
    """Store the design in the body, and queue its check. A 202 means stored; ask `Location` for its state."""
    incoming = Incoming(
        source, reference=optional_text(reference, "reference"), idempotency_key=optional_text(key, "Idempotency-Key")
    )
    return _accepted(service, caller, incoming, response, language)


@router.post(
    "/submissions/{id}/revisions", status_code=202, openapi_extra=_BODY, responses=refusals(403, 404, *_BAD_BODY)
)
def revise(
    service: Running, caller: Bearer, id: str, source: SentSource, response: Response, language: Lang, key: Key = None
) -> SubmissionView:
    """Submit a corrected design. The earlier revisions stay, with their results and decisions."""
    incoming = Incoming(source, idempotency_key=optional_text(key, "Idempotency-Key"), revises=id)
    return _accepted(service, caller, incoming, response, language)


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
    search: Annotated[str, Query(description="Parts of the project, the firm or the reference, in any case")] = "",
    limit: Annotated[int, Query(ge=1, le=200)] = 50,
    offset: Annotated[int, Query(ge=0, le=100_000_000)] = 0,
) -> Page:
    """List the latest revision of each submission that you may see, newest first."""
    by = records.Filter(
        state=state,
        verdict=verdict,
        reference=optional_text(reference, "reference"),
        decision=decision,
        search=plain_text(search, "search", required=False),
    )
    latest_revisions, total = records.page(service.database, caller, by, limit, offset)
    items = [SubmissionView.of(revision, language) for revision in latest_revisions]
    next_page = None
    if offset + limit < total:
        next_url = request.url.include_query_params(offset=offset + limit)
        next_page = f"{next_url.path}?{next_url.query}"
    return Page(items=items, total=total, limit=limit, offset=offset, next=next_page)


@router.get("/submissions/{id}", responses=refusals(404))
async def submission(revision: AskedRevision, language: Lang) -> SubmissionView:
    """Get a submission's state and, when that is `done`, its verdict."""
    return SubmissionView.of(revision, language)


@router.get("/submissions/{id}/revisions", responses=refusals(404))
def revisions(service: Running, revision: AskedRevision, language: Lang) -> list[SubmissionView]:
    """List all revisions of a submission, oldest first."""
    history = records.revisions_of(service.database, revision.submission_id)
    return [SubmissionView.of(stored, language) for stored in history]


@router.get("/submissions/{id}/result", response_model=Result, responses=refusals(404, 409))
def result(service: Running, revision: AskedRevision) -> Response:
    """Get the result, byte for byte as it was first stored."""
    return Response(records.result_json(service.database, revision.id), media_type="application/json")


@router.get(
    "/submissions/{id}/report.pdf",
    response_class=Response,
    responses={200: {"content": {"application/pdf": BINARY}}} | refusals(404, 409),
)
def report(
    service: Running,
    caller: Bearer,
    revision: AskedRevision,
    language: Lang,
    decision: Annotated[bool, Query(description="False gives it as it was before any decision")] = True,
) -> Response:
    """Get the report as PDF/A-3, with its decision. The first request prints it, which is slow for a long road."""
    pdf = service.tasks.report(caller.organisation_id, revision, language, with_decision=decision)
    return download(pdf, download_name(revision, ".pdf"), "application/pdf")


@router.get(
    "/submissions/{id}/letter.docx",
    response_class=Response,
    responses={200: {"content": {WORD: BINARY}}} | refusals(404, 409),
)
def letter(service: Running, caller: Bearer, revision: AskedRevision, language: Lang) -> Response:
    """Get the review letter as a Word file, with the findings, the comments that you may read, and any decision."""
    return letter_download(service, caller, revision, language)


@router.get(
    "/submissions/{id}/original",
    response_class=Response,
    responses={200: {"content": {"application/json": {}, "application/yaml": {}, WORKBOOK: BINARY}}} | refusals(404),
)
def original(service: Running, revision: AskedRevision) -> Response:
    """Get the submitted file, byte for byte as it was sent."""
    with service.database() as session:
        source = records.source_of(session, revision.id)
    return download(source.content, source.name, media_type_of(source))


@router.post("/submissions/{id}/retry", status_code=202, responses=refusals(404, 409))
def retry(service: Running, caller: Bearer, revision: AskedRevision, language: Lang) -> SubmissionView:
    """Queue the check again for a revision whose `state` is `error`."""
    return SubmissionView.of(submissions.retry(service.database, caller, revision), language)


@router.post("/submissions/{id}/decisions", status_code=201, responses=refusals(400, 403, 404, 409))
def decide(service: Running, caller: Bearer, id: str, decision: NewDecision) -> DecisionView:
    """Approve, return or reject the latest revision. Only a reviewer may, and only once for each revision."""
    return decisions.decide(service.database, caller, id, decision, service.settings.forbid_self_review)


@router.get("/submissions/{id}/decisions", responses=refusals(404))
def list_decisions(service: Running, revision: AskedRevision) -> list[DecisionView]:
    """List the decisions on all revisions of a submission, oldest first."""
    history = records.revisions_of(service.database, revision.submission_id)
    return [DecisionView.of(stored.decision, stored) for stored in history if stored.decision]
