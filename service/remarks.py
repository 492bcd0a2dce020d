"""This module keeps the comments of a review.

Only reviewers see a comment until the decision takes it in. From then on it is followed into later revisions.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from kokoh.reports.road import Finding, Overview
from kokoh.schemas.decision import Comment
from kokoh.schemas.text import Text
from kokoh.service import views
from kokoh.service.accounts import Caller
from kokoh.service.database import Database
from kokoh.service.refusals import RefusedError, plain_text
from kokoh.service.tables import Remark, Revision, Submission

_MOST_COMMENTS = 2000
_MOST_CHARACTERS = 2000
State = Literal["open", "unchecked", "resolved"]
"""Only a pass resolves a comment. Taking out the section, the topic or the data leaves it unchecked."""


@dataclass(frozen=True)
class EarlierComment:
    """This is a comment on an earlier revision, with its state in the present one."""

    revision: int
    comment: Comment
    title: Text
    """This is the title of its check, which the present revision may no longer have."""
    state: State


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
        road = views.road_of(database, revision)
        plain_text(comment.text, f"comments[{index}].text", most=_MOST_CHARACTERS)
        section_ids = {stop.id for stop in road.overview.stops}
        if comment.check not in road.titles or not section_ids.issuperset(comment.places):
            raise RefusedError(
                422,
                "The result has no such check or section. Use ids from it.",
                "Pemeriksaan atau penampang ini tidak ada dalam hasil. Gunakan id dari hasilnya.",
                f"comments[{index}].check",
            )


def waiting(session: Session, revision: Revision) -> list[Remark]:
    """Return the comments that wait for this revision's decision, oldest first."""
    return list(session.scalars(select(Remark).filter_by(revision_id=revision.id).order_by(Remark.id)))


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


def withdraw(database: Database, caller: Caller, revision: Revision, number: int) -> None:
    """Delete a waiting comment, if the caller wrote it."""
    with database.begin() as session:
        session.execute(delete(Remark).filter_by(id=number, revision_id=revision.id, author=str(caller)))


def _covers(comment: Comment, section_id: str | None) -> bool:
    """Return whether a comment is about this section. One that names no section is about them all."""
    return not comment.places or section_id in comment.places


def rulings(overview: Overview, finding: Finding, comments: Iterable[Comment]) -> list[str | None]:
    """Return the last ruling on a finding in each of its sections, or None where there is none."""
    # A finding on the project as a whole has no sections, and gets a single ruling.
    section_ids = [overview.stops[index].id for index in finding.indices] or [""]
    last_rulings: dict[str, str] = {}
    for comment in comments:
        if comment.ruling and comment.check == finding.worst.id:
            last_rulings |= dict.fromkeys(comment.places or section_ids, comment.ruling)
    return [last_rulings.get(section_id) for section_id in section_ids]


def unaccepted(overview: Overview, comments: Sequence[Comment]) -> list[Finding]:
    """Return the findings for review that are not yet accepted in all their sections."""
    for_review = [finding for finding in overview.findings if finding.worst.status == "review"]
    return [finding for finding in for_review if set(rulings(overview, finding, comments)) != {"accept"}]


def followed(database: Database, revision: Revision) -> list[EarlierComment]:
    """Return the comments on earlier revisions with their state in this one, the resolved ones last."""
    overview = views.road_of(database, revision).overview
    passed = views.passed_in(database, revision)
    earlier_comments = []
    for earlier in views.earlier(database, revision):
        for comment in _objections(earlier):
            earlier_road = views.road_of(database, earlier)
            title = earlier_road.titles.get(comment.check, Text(comment.check, comment.check))
            state = _state(comment, earlier_road.overview, overview, passed.get(comment.check, set()))
            earlier_comments.append(EarlierComment(earlier.number, comment, title, state))
    return sorted(earlier_comments, key=lambda earlier_comment: earlier_comment.state == "resolved")


def _objections(revision: Revision) -> list[Comment]:
    """Return the comments of a revision's decision, less those that accept a finding."""
    if revision.decision is None:
        return []
    comments = map(Comment.model_validate, revision.decision.comments)
    return [comment for comment in comments if comment.ruling != "accept"]


def _state(comment: Comment, before: Overview, now: Overview, passing_sections: set[str | None]) -> State:
    flagged_before = _flagged_sections(comment, before)
    # If the check was not flagged, no pass can show that the comment has been met.
    if not flagged_before or _flagged_sections(comment, now):
        return "open"
    if flagged_before <= passing_sections:
        return "resolved"
    return "unchecked"


def _flagged_sections(comment: Comment, overview: Overview) -> set[str | None]:
    return {section_id for section_id in overview.flagged_at(comment.check) if _covers(comment, section_id)}
