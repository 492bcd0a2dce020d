"""What is done on a submission's pages: handing it in, trying it again, commenting, and deciding."""

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse
from pydantic import ValidationError

from kokoh.reports.road import Overview
from kokoh.schemas.decision import Comment
from kokoh.service import decisions, remarks, submissions, views
from kokoh.service.context import Running, Service
from kokoh.service.payloads import NewDecision
from kokoh.service.refusals import RefusedError, plain_text
from kokoh.service.tables import Revision
from kokoh.service.web.results import Found, Looking, shown
from kokoh.service.web.visitors import Form, Posted, Visitor

router = APIRouter(prefix="/submissions/{key}")


@router.post("/submit")
def submit(service: Running, caller: Visitor, revision: Found, form: Posted) -> Response:
    reference = plain_text(form["reference"], "reference", required=False) or None
    handed_in = submissions.hand_in(service.database, caller, revision, reference, service.settings.max_sections)
    return RedirectResponse(f"/submissions/{handed_in.submission_id}", 303)


@router.post("/retry")
def retry(service: Running, caller: Visitor, place: Looking, _: Posted) -> Response:
    submissions.retry(service.database, caller, place.found)
    return RedirectResponse(place.to(), 303)


@router.post("/comment")
def comment(request: Request, service: Running, caller: Visitor, place: Looking, form: Posted) -> Response:
    if form["withdraw"].isdecimal():
        remarks.withdraw(service.database, caller, place.found, int(form["withdraw"][:9]))
        return RedirectResponse(place.here(), 303)
    overview = views.road_of(service.database, place.found).overview
    try:
        remarks.add(service.database, caller, place.found, _comment(form, overview))
    except RefusedError as refused:
        more = {"status": refused.status, "problems": refused.problems, "typed": form.fields}
        return shown(request, service, caller, place, **more)
    if form["then"] == "stay" or not form["finding"]:
        return RedirectResponse(f"{place.here()}#{form['finding'] if form['finding'].isascii() else ''}", 303)
    following = place.beside(overview, form["finding"], 1)
    return RedirectResponse(place.of(following) if following else f"{place.to()}#decision", 303)


def _comment(form: Form, overview: Overview) -> Comment:
    """Its `scope` is the indices of a stretch's two ends, or else all of its finding."""
    ruling = form["then"] if form["then"] in ("accept", "return") else None
    order, ends = [str(stop.index) for stop in overview.along], form["scope"].split("-")
    if len(ends) == 2 and set(ends) <= set(order):
        indices = list(map(int, order[order.index(ends[0]) : order.index(ends[1]) + 1]))
    else:
        indices = next((one.indices for one in overview.flagged if one.key == form["finding"]), [])
    ids = [overview.stops[index].id for index in indices]
    places = {"section": ids[0]} if len(ids) == 1 else {"sections": ids}
    text = form["text"].strip().replace("\r\n", "\n") or ("–" if ruling == "accept" else "")
    try:
        return Comment.model_validate({"check": form["check"], "text": text, "ruling": ruling, **places})
    except ValidationError:
        raise RefusedError(
            422, "Write the comment, in up to 2000 characters.", "Tuliskan komentarnya, paling banyak 2000 karakter."
        ) from None


@router.post("/decide")
def decide(request: Request, service: Running, caller: Visitor, place: Looking, form: Posted) -> Response:
    revision = place.found
    try:
        caller.require("reviewer")
        decision = _decision(service, revision, form)
        decisions.decide(
            service.database, caller, revision.submission_id, decision, service.settings.forbid_self_review
        )
    except RefusedError as refused:
        more = {"status": refused.status, "problems": refused.problems, "typed": form.fields}
        return shown(request, service, caller, place, **more)
    return RedirectResponse(f"/submissions/{revision.submission_id}", 303)


def _decision(service: Service, revision: Revision, form: Form) -> NewDecision:
    """The pages ask for more than the API must."""
    reason = plain_text(form["reason"], "reason", 5000, required=False)
    try:
        new = NewDecision.model_validate({"decision": form["decision"], "reason": reason, "revision": revision.number})
    except ValidationError:
        raise RefusedError(422, "Choose a decision.", "Pilih keputusannya.", "decision") from None
    with service.database() as session:
        comments = [Comment.model_validate(one.comment) for one in remarks.waiting(session, revision)]
    is_explained = new.decision == "return" and any(one.ruling != "accept" for one in comments)
    if new.decision != "approve" and not (reason or is_explained):
        raise RefusedError(
            422,
            "Write the reason, so that the firm knows what is wrong.",
            "Tuliskan alasannya, agar pengaju tahu apa yang salah.",
            "reason",
        )
    is_approved = new.decision == "approve" and revision.state == "done"
    if is_approved and (left := remarks.unaccepted(views.road_of(service.database, revision).overview, comments)):
        raise RefusedError(
            422,
            f"Accept each point for review first. Not accepted: {'; '.join(one.worst.title.en for one in left)}.",
            f"Terima dahulu tiap butir tinjauan. Belum diterima: {'; '.join(one.worst.title.id for one in left)}.",
            "decision",
        )
    return new
