"""A reviewer's decision. It stands beside one revision's result, and never alters it."""

import json

from sqlalchemy import update

from kokoh.service import records, webhooks
from kokoh.service.accounts import Caller
from kokoh.service.database import Database, log
from kokoh.service.payloads import DecisionView, NewDecision
from kokoh.service.refusals import RefusedError, plain_text
from kokoh.service.tables import Decision, Revision, Submission


def decide(database: Database, caller: Caller, submission_id: str, new: NewDecision) -> DecisionView:
    revision = records.visible(database, caller, submission_id)
    caller.require("reviewer")
    reason = plain_text(new.reason, "reason", 5000, required=False)
    if revision.submission.private_to:
        raise RefusedError(409, "A self-check must be submitted first.", "Pemeriksaan mandiri harus diajukan dahulu.")
    if revision.state != "done" and (revision.state != "error" or new.decision == "approve"):
        raise RefusedError(409, "There is no result to decide on.", "Belum ada hasil yang dapat diputuskan.")
    if new.decision == "approve" and (revision.verdict != "pass" or revision.left_out) and not reason:
        raise RefusedError(
            422,
            "This is not a pass on the whole scope. Write the reason for approving it.",
            "Hasilnya belum memenuhi untuk seluruh lingkup. Tuliskan alasan persetujuannya.",
            "reason",
        )
    _require_known_checks(database, revision, new)
    with database.begin() as session:
        # The update holds the row, so no revision can slip in between the test and the decision.
        held = update(Submission).where(Submission.id == submission_id).values(latest=Submission.latest)
        if {session.scalars(held.returning(Submission.latest)).one(), new.revision or revision.number} != {
            revision.number
        }:
            raise RefusedError(
                409,
                "That is not the latest revision. Read the latest first.",
                "Itu bukan revisi terbaru. Baca revisi terbaru dahulu.",
                "revision",
            )
        if session.get_one(Revision, revision.id).decision:
            raise RefusedError(409, "This revision is already decided.", "Revisi ini sudah diputuskan.")
        comments = [comment.model_dump() for comment in new.comments]
        decision = Decision(
            revision_id=revision.id, decided_by=str(caller), decision=new.decision, reason=reason, comments=comments
        )
        session.add(decision)
        log(session, str(caller), f"decision.{new.decision}", f"{submission_id}/{revision.number}")
        webhooks.announce(session, revision.id, "decision")
        return DecisionView.of(decision, revision.number)


def _require_known_checks(database: Database, revision: Revision, new: NewDecision) -> None:
    if not new.comments:
        return
    result = json.loads(records.result_json(database, revision.id))
    known = {(section["id"], check["id"]) for section in result["sections"] for check in section["checks"]}
    known |= {(None, key) for key in (*(key for _, key in known), *(check["id"] for check in result["checks"]))}
    for index, comment in enumerate(new.comments):
        plain_text(comment.text, f"comments[{index}].text", 2000)
        if (comment.section, comment.check) not in known:
            raise RefusedError(
                422,
                "The result has no such check. Use an id from it.",
                "Pemeriksaan ini tidak ada dalam hasil. Gunakan id dari hasilnya.",
                f"comments[{index}].check",
            )
