"""A submission's page: progress, the result, its changes, handing it in, and the decision."""

from functools import lru_cache
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.responses import RedirectResponse
from pydantic import ValidationError

from kokoh.evaluation import book_with
from kokoh.reports import road
from kokoh.reports.figures import strip
from kokoh.reports.inputs import Inputs
from kokoh.reports.spreadsheet import result_workbook
from kokoh.reports.trace import Trace, in_reading_order
from kokoh.reports.views import SectionView
from kokoh.reports.wording import Wording
from kokoh.review.revisions import difference
from kokoh.schemas.result import SEVERITY, Result
from kokoh.service import decisions, records, submissions
from kokoh.service.accounts import Caller
from kokoh.service.answers import WORKBOOK, download
from kokoh.service.context import Running, Service, language_of
from kokoh.service.database import Database
from kokoh.service.payloads import NewDecision, SubmissionView
from kokoh.service.refusals import RefusedError, not_found, plain_text
from kokoh.service.tables import File, Revision
from kokoh.service.uploads import media_type_of
from kokoh.service.web.contractor import FORM_FILE
from kokoh.service.web.pages import page
from kokoh.service.web.visitors import Form, Posted, Visitor

router = APIRouter(prefix="/submissions/{key}")
_COMMENT = "comment "
Index = Annotated[int | None, Query(ge=0, le=1_000_000)]


def _revision(service: Running, caller: Visitor, key: str, revision: Index = None) -> Revision:
    return records.visible(service.database, caller, key, revision)


Found = Annotated[Revision, Depends(_revision)]


def _result(database: Database, revision: Revision) -> Result:
    return _parsed(database, revision.id, revision.created)


@lru_cache(maxsize=4)
def _parsed(database: Database, revision_id: int, _created: float) -> Result:
    """A restored database gives an id out again, so the time is part of the key."""
    return Result.model_validate_json(records.result_json(database, revision_id))


def _shown(
    request: Request, service: Service, caller: Caller, revision: Revision, index: int | None, **more: Any
) -> Response:
    language, submission = language_of(request), revision.submission
    history = records.revisions_of(service.database, submission.id)
    content: dict[str, Any] = {
        "item": SubmissionView.of(revision, language),
        "stored": submission,
        "history": [SubmissionView.of(one, language) for one in history],
        "is_ours": submission.organisation_id == caller.organisation_id,
        "typed": {},
        "titles": {key: versions[0][1].title for key, versions in book_with().rules.items()},
    }
    if revision.state != "done":
        return page(request, "progress.html", **(content | more))
    result, wording = _result(service.database, revision), Wording(language)
    sections = result.sections
    if index is None:
        index = max(range(len(sections)), key=lambda n: (SEVERITY[sections[n].verdict], road.highest_use(sections[n])))
    if index >= len(sections):
        raise not_found()
    earlier = (
        records.revisions_of(service.database, submission.revises)
        if submission.revises
        else history[: revision.number - 1]
    )
    before = next((one for one in reversed(earlier) if one.state == "done"), None)
    with service.database() as session:
        is_from_form = session.get_one(File, (revision.id, 0)).name == FORM_FILE
    content |= {
        "result": result,
        "view": SectionView(result, index, wording),
        "positions": {section.id: number for number, section in enumerate(sections)},
        "project_trace": Trace("p", result.values, in_reading_order(result.checks), language),
        "inputs": Inputs(wording, result.typed),
        "strip": strip.drawn(result, wording) if len(sections) > 1 else None,
        "changes": (before.number, difference(_result(service.database, before), result)) if before else None,
        "is_from_form": is_from_form,
    }
    return page(request, "result.html", **(content | more))


@router.get("")
def show(request: Request, service: Running, caller: Visitor, revision: Found, section: Index = None) -> Response:
    return _shown(request, service, caller, revision, section)


@router.post("/submit")
def submit(service: Running, caller: Visitor, revision: Found, form: Posted) -> Response:
    reference = plain_text(form["reference"], "reference", required=False) or None
    handed_in = submissions.hand_in(service.database, caller, revision, reference, service.settings.max_sections)
    return RedirectResponse(f"/submissions/{handed_in.submission_id}", 303)


@router.post("/decide")
def decide(
    request: Request, service: Running, caller: Visitor, revision: Found, form: Posted, section: Index = None
) -> Response:
    if form["open"].isdecimal():
        # Going to another section through the form keeps the comments written so far.
        return _shown(request, service, caller, revision, int(form["open"][:6]), typed=form.fields)
    try:
        decisions.decide(service.database, caller, revision.submission_id, _decision(form, revision.number))
    except RefusedError as refused:
        return _shown(
            request,
            service,
            caller,
            revision,
            section,
            status=refused.status,
            problems=refused.problems,
            typed=form.fields,
        )
    return RedirectResponse(f"/submissions/{revision.submission_id}", 303)


def _decision(form: Form, number: int) -> NewDecision:
    """A comment's box is named `comment CHECK SECTION`."""
    boxes = [
        (name.removeprefix(_COMMENT).partition(" "), text)
        for name, text in form.fields.items()
        if name.startswith(_COMMENT) and text.strip()
    ]
    comments = [
        {"check": check, "section": section or None, "text": text.strip()} for (check, _, section), text in boxes
    ]
    try:
        return NewDecision.model_validate(
            {"decision": form["decision"], "reason": form["reason"], "revision": number, "comments": comments}
        )
    except ValidationError:
        raise RefusedError(
            422,
            "Choose a decision, and keep each comment under 2000 characters.",
            "Pilih keputusan, dan batasi tiap komentar sampai 2000 karakter.",
            "decision",
        ) from None


@router.get("/report.pdf")
def report(request: Request, service: Running, revision: Found) -> Response:
    pdf = service.errands.report(revision.id, language_of(request))
    return download(pdf, f"kokoh-{revision.submission_id[:8]}-{revision.number}.pdf", "application/pdf")


@router.get("/result.xlsx")
def sheet(request: Request, service: Running, revision: Found) -> Response:
    content = result_workbook(_result(service.database, revision), language_of(request))
    return download(content, f"kokoh-{revision.submission_id[:8]}-{revision.number}.xlsx", WORKBOOK)


@router.get("/original")
def original(service: Running, revision: Found) -> Response:
    with service.database() as session:
        source = records.source_of(session, revision.id)
    return download(source.content, source.name, media_type_of(source))
