"""This module records a reviewer's decision. It stands beside one revision's result, and never alters it."""

from sqlalchemy import delete

from kokoh.service import records, remarks, webhooks
from kokoh.service.accounts import Caller
from kokoh.service.database import Database, log
from kokoh.service.payloads import MOST_REASON_CHARACTERS, DecisionView, NewDecision
from kokoh.service.refusals import RefusedError, plain_text
from kokoh.service.tables import Decision, Remark, Revision


def is_own(revision: Revision, caller: Caller) -> bool:
    """Return whether the caller's account sent this revision, under whatever name or firm it then had."""
    return revision.submitter_id == caller.id


def decide(
    database: Database, caller: Caller, submission_id: str, new: NewDecision, forbid_self_review: bool
) -> DecisionView:
    """Record a decision on a submission's latest revision, with the comments that wait for it."""
    revision = records.visible(database, caller, submission_id)
    caller.require("reviewer")
    reason = plain_text(new.reason, "reason", most=MOST_REASON_CHARACTERS, required=False)
    _require_decidable(revision, new, reason)
    if forbid_self_review and is_own(revision, caller):
        raise RefusedError(
            403,
            "You submitted this, so another reviewer must decide it.",
            "Anda yang mengajukannya, sehingga harus diputuskan oleh pemeriksa lain.",
        )
    remarks.require_known(database, revision, new.comments)
    with database.begin() as session:
        remarks.hold_undecided(session, revision, asked_number=new.revision)
        comments = [remarks.comment_of(remark) for remark in remarks.waiting(session, revision)]
        comments += [comment.model_copy(update={"author": str(caller)}) for comment in new.comments]
        session.execute(delete(Remark).filter_by(revision_id=revision.id))
        decision = Decision(
            revision_id=revision.id,
            decided_by=str(caller),
            decision=new.decision,
            reason=reason,
            comments=[comment.model_dump(mode="json") for comment in comments],
            self_reviewed=is_own(revision, caller),
        )
        session.add(decision)
        log(session, str(caller), f"decision.{new.decision}", f"{submission_id}/{revision.number}")
        webhooks.announce(session, revision.id, "decision")
        return DecisionView.of(decision, revision)


def _require_decidable(revision: Revision, new: NewDecision, reason: str) -> None:
    if revision.submission.private_to:
        raise RefusedError(409, "A self-check must be submitted first.", "Pemeriksaan mandiri harus diajukan dahulu.")
    # A check that ended as an error may be returned or rejected, but never approved.
    turns_down_an_error = revision.state == "error" and new.decision != "approve"
    if revision.state != "done" and not turns_down_an_error:
        raise RefusedError(409, "There is no result to decide on.", "Belum ada hasil yang dapat diputuskan.")
    is_whole_pass = revision.verdict == "pass" and not revision.left_out
    if new.decision == "approve" and not is_whole_pass and not reason:
        raise RefusedError(
            422,
            "This is not a pass on the whole scope. Write the reason for approving it.",
            "Hasilnya belum memenuhi untuk seluruh lingkup. Tuliskan alasan persetujuannya.",
            "reason",
        )
