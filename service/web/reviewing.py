"""These routes take the forms on a submission's pages: handing in, trying again, commenting, replying and deciding."""

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse
from pydantic import ValidationError

from kokoh.reports.road import Overview
from kokoh.schemas.decision import Comment
from kokoh.service import decisions, records, remarks, submissions, threads, views
from kokoh.service.context import Running, Service
from kokoh.service.payloads import MOST_REASON_CHARACTERS, NewDecision
from kokoh.service.refusals import RefusedError, optional_text, plain_text
from kokoh.service.tables import Revision
from kokoh.service.web.results import AskedRevision, Navigating, Navigation, result_page
from kokoh.service.web.visitors import Form, Posted, Visitor

router = APIRouter(prefix="/submissions/{key}")


@router.post("/submit")
def submit(service: Running, caller: Visitor, revision: AskedRevision, form: Posted) -> Response:
    """Hand in a self-check for review."""
    reference = optional_text(form["reference"], "reference")
    handed_in = submissions.hand_in(service.database, caller, revision, reference, service.settings.max_sections)
    return RedirectResponse(f"/submissions/{handed_in.submission_id}", 303)


@router.post("/retry")
def retry(service: Running, caller: Visitor, navigation: Navigating, _: Posted) -> Response:
    """Queue a check again that ended as an error."""
    submissions.retry(service.database, caller, navigation.revision)
    return RedirectResponse(navigation.to(), 303)


@router.post("/comment")
def comment(request: Request, service: Running, caller: Visitor, navigation: Navigating, form: Posted) -> Response:
    """Add or withdraw a comment. Then stay, or go on to the next finding, as the button that was pressed says."""
    if form["withdraw"]:
        remarks.withdraw(service.database, caller, navigation.revision, form.number("withdraw"))
        return RedirectResponse(navigation.here(), 303)
    overview = views.road_of(service.database, navigation.revision).overview
    try:
        remarks.add(service.database, caller, navigation.revision, _comment(form, overview))
    except RefusedError as refused:
        more = {"status": refused.status, "problems": refused.problems, "typed": form.fields}
        return result_page(request, service, caller, navigation, **more)
    return RedirectResponse(_address_after_comment(navigation, form, overview), 303)


def _address_after_comment(navigation: Navigation, form: Form, overview: Overview) -> str:
    finding_key = form["finding"]
    if form["then"] == "stay" or not finding_key:
        anchor = finding_key if finding_key.isascii() else ""
        if not form["check"]:
            anchor = "general"
        return f"{navigation.here()}#{anchor}"
    if next_finding := navigation.beside(overview, finding_key, step=1):
        return navigation.of(next_finding)
    return f"{navigation.to()}#decision"


def _covered_indices(form: Form, overview: Overview) -> list[int]:
    """Return the sections that a comment covers: the stretch whose ends `scope` gives as "3-7", or its finding's."""
    along_road = [str(stop.index) for stop in overview.along]
    first, _, last = form["scope"].partition("-")
    of_finding = next((finding.indices for finding in overview.findings if finding.key == form["finding"]), [])
    if first in along_road and last in along_road:
        stretch = [int(index) for index in along_road[along_road.index(first) : along_road.index(last) + 1]]
        # A ruling never reaches past its finding, since the check may have another cause there.
        return [index for index in stretch if index in of_finding] or of_finding or stretch
    return of_finding


def _comment(form: Form, overview: Overview) -> Comment:
    text = form["text"].strip().replace("\r\n", "\n")
    if not text and form["then"] == "accept":
        text = remarks.NO_WORDS
    fields: dict[str, object] = {"check": form["check"] or None, "text": text}
    if form["then"] in ("accept", "return"):
        fields["ruling"] = form["then"]
    section_ids = [overview.stops[index].id for index in _covered_indices(form, overview)]
    if len(section_ids) == 1:
        fields["section"] = section_ids[0]
    else:
        fields["sections"] = section_ids
    try:
        return Comment.model_validate(fields)
    except ValidationError:
        raise RefusedError(
            422, "Write the comment, in up to 2000 characters.", "Tuliskan komentarnya, paling banyak 2000 karakter."
        ) from None


@router.post("/reply")
def reply(service: Running, caller: Visitor, navigation: Navigating, form: Posted) -> Response:
    """Answer a comment of a decision, close it, or open it again."""
    submission = navigation.revision.submission
    kinds: dict[str, threads.ReplyKind] = {"close": "close", "reopen": "reopen"}
    decided = records.visible(service.database, caller, submission.revises or submission.id, form.number("on"))
    number = form.number("number")
    threads.reply(service.database, caller, decided, number, kinds.get(form["kind"], "answer"), form["text"])
    return RedirectResponse(f"{navigation.here()}#comment-{decided.number}-{number}", 303)


@router.post("/decide")
def decide(request: Request, service: Running, caller: Visitor, navigation: Navigating, form: Posted) -> Response:
    """Record the reviewer's decision, or show why it cannot be taken."""
    revision = navigation.revision
    try:
        caller.require("reviewer")
        decision = _decision(service, revision, form)
        decisions.decide(
            service.database, caller, revision.submission_id, decision, service.settings.forbid_self_review
        )
    except RefusedError as refused:
        more = {"status": refused.status, "problems": refused.problems, "typed": form.fields}
        return result_page(request, service, caller, navigation, **more)
    return RedirectResponse(f"/submissions/{revision.submission_id}", 303)


def _decision(service: Service, revision: Revision, form: Form) -> NewDecision:
    """Return the form's decision.

    The pages ask for more than the API does: an explanation for turning a design down, and every point for review
    accepted before an approval.
    """
    reason = plain_text(form["reason"], "reason", most=MOST_REASON_CHARACTERS, required=False)
    try:
        new = NewDecision.model_validate({"decision": form["decision"], "reason": reason, "revision": revision.number})
    except ValidationError:
        raise RefusedError(422, "Choose a decision.", "Pilih keputusannya.", "decision") from None
    with service.database() as session:
        comments = [Comment.model_validate(remark.comment) for remark in remarks.waiting(session, revision)]
    is_explained = new.decision == "return" and any(comment.ruling != "accept" for comment in comments)
    if new.decision != "approve" and not (reason or is_explained):
        raise RefusedError(
            422,
            "Write the reason, so that the firm knows what is wrong.",
            "Tuliskan alasannya, agar pengaju tahu apa yang salah.",
            "reason",
        )
    if new.decision == "approve" and revision.state == "done":
        _require_all_accepted(views.road_of(service.database, revision).overview, comments)
    return new


def _require_all_accepted(overview: Overview, comments: list[Comment]) -> None:
    titles = [finding.worst.title for finding in remarks.unaccepted(overview, comments)]
    if titles:
        raise RefusedError(
            422,
            f"Accept each point for review first. Not accepted: {'; '.join(title.en for title in titles)}.",
            f"Terima dahulu tiap butir tinjauan. Belum diterima: {'; '.join(title.id for title in titles)}.",
            "decision",
        )
