"""This module keeps the comments that wait for a decision.

Only reviewers see a comment until the decision takes it in. From then on `threads` follows it.
"""

from collections.abc import Iterable, Sequence

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from kokoh.reports.findings import Finding
from kokoh.reports.road import Overview
from kokoh.schemas.decision import Comment
from kokoh.service import views
from kokoh.service.accounts import Caller
from kokoh.service.database import Database
from kokoh.service.refusals import RefusedError, plain_text
from kokoh.service.tables import Remark, Revision, Submission
from kokoh.service.threads import MOST_CHARACTERS

NO_WORDS = "–"
"""An acceptance needs no words, but a comment cannot be empty."""
_MOST_COMMENTS = 2000


def hold_undecided(session: Session, revision: Revision, asked_number: int | None = None) -> None:
    """Lock the submission, and refuse unless this revision is the latest, is the one asked for, and is undecided."""
    # An update that changes nothing still locks the row, so no revision or decision can slip in after the test.
    lock = update(Submission).where(Submission.id == revision.submission_id).values(latest=Submission.latest)
    latest_number = session.scalars(lock.returning(Submission.latest)).one()
    if latest_number != revision.number or (asked_number and asked_number != revision.number):
        raise RefusedError(
            409,
            "That is not the latest revision. Read the latest first.",
            "Itu bukan revisi terbaru. Baca revisi terbaru dahulu.",
            "revision",
        )
    if session.get_one(Revision, revision.id).decision:
        raise RefusedError(409, "This revision is already decided.", "Revisi ini sudah diputuskan.")


def require_known(database: Database, revision: Revision, comments: Sequence[Comment]) -> None:
    """Refuse a comment that is not plain text, or that names a check or a section which the result lacks."""
    for index, comment in enumerate(comments):
        plain_text(comment.text, f"comments[{index}].text", most=MOST_CHARACTERS)
        if comment.ruling and not comment.check:
            raise RefusedError(
                422,
                "A ruling is on a check. Name the check, or leave the ruling out.",
                "Putusan diberikan atas suatu pemeriksaan. Sebutkan pemeriksaannya, atau hapus putusannya.",
                f"comments[{index}].ruling",
            )
        if not (comment.check or comment.places):
            continue
        road = views.road_of(database, revision)
        section_ids = {stop.id for stop in road.overview.stops}
        if comment.check not in (None, *road.titles) or not section_ids.issuperset(comment.places):
            raise RefusedError(
                422,
                "The result has no such check or section. Use ids from it.",
                "Pemeriksaan atau penampang ini tidak ada dalam hasil. Gunakan id dari hasilnya.",
                f"comments[{index}].check",
            )


def waiting(session: Session, revision: Revision) -> list[Remark]:
    """Return the comments that wait for this revision's decision, oldest first."""
    return list(session.scalars(select(Remark).filter_by(revision_id=revision.id).order_by(Remark.id)))


def comment_of(remark: Remark) -> Comment:
    """Return a waiting comment under the name of its author."""
    return Comment.model_validate(remark.comment | {"author": remark.author})


def add(database: Database, caller: Caller, revision: Revision, comment: Comment) -> None:
    """Store a reviewer's comment on the latest revision, to go with its decision."""
    caller.require("reviewer")
    require_known(database, revision, [comment])
    with database.begin() as session:
        hold_undecided(session, revision)
        if len(waiting(session, revision)) >= _MOST_COMMENTS:
            raise RefusedError(
                422,
                f"The limit is {_MOST_COMMENTS} comments. Let one cover a stretch.",
                f"Batasnya {_MOST_COMMENTS} komentar. Gunakan satu komentar untuk satu ruas.",
            )
        session.add(Remark(revision_id=revision.id, author=str(caller), comment=comment.model_dump(mode="json")))


def carry_over(session: Session, revision: Revision) -> None:
    """Move to a new revision the comments that still wait on the one before it.

    An acceptance was of another design, so it lapses. Its words are carried, if it has any.
    """
    before = select(Revision.id).filter_by(submission_id=revision.submission_id, number=revision.number - 1)
    for remark in session.scalars(select(Remark).where(Remark.revision_id.in_(before))).all():
        is_acceptance = remark.comment.get("ruling") == "accept"
        if is_acceptance and remark.comment["text"] == NO_WORDS:
            session.delete(remark)
            continue
        if is_acceptance:
            remark.comment = remark.comment | {"ruling": None}
        remark.revision_id = revision.id
        remark.carried_from = remark.carried_from or revision.number - 1


def withdraw(database: Database, caller: Caller, revision: Revision, number: int) -> None:
    """Delete a waiting comment, if the caller wrote it."""
    with database.begin() as session:
        session.execute(delete(Remark).filter_by(id=number, revision_id=revision.id, author=str(caller)))


def rulings(overview: Overview, finding: Finding, comments: Iterable[Comment]) -> list[str | None]:
    """Return the last ruling on a finding in each of its sections, or None where there is none."""
    # A finding on the project as a whole has no sections, and gets a single ruling.
    section_ids = [overview.stops[index].id for index in finding.indices] or [""]
    last_rulings: dict[str, str] = {}
    check_ids = {check.id for check in finding.checks if not check.parts} | {finding.worst.id}
    for comment in comments:
        if comment.ruling and comment.check in check_ids and (comment.places or _has_one_cause(overview, comment)):
            last_rulings |= dict.fromkeys(comment.places or section_ids, comment.ruling)
    return [last_rulings.get(section_id) for section_id in section_ids]


def _has_one_cause(overview: Overview, comment: Comment) -> bool:
    """A ruling that names no section counts only where its check has a single cause for review."""
    for_review = [finding for finding in overview.findings if finding.worst.status == "review"]
    return sum(comment.check in {check.id for check in finding.checks} for finding in for_review) == 1


def unaccepted(overview: Overview, comments: Sequence[Comment]) -> list[Finding]:
    """Return the findings for review that are not yet accepted in all their sections."""
    for_review = [finding for finding in overview.findings if finding.worst.status == "review"]
    return [finding for finding in for_review if set(rulings(overview, finding, comments)) != {"accept"}]
