"""Comments during a review. They are the reviewers' own until the decision, and are followed into later revisions."""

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

_MOST = 2000
State = Literal["open", "unchecked", "resolved"]
"""Only a pass resolves a comment. Taking out the section, the topic or the data leaves it unchecked."""


@dataclass(frozen=True)
class Followed:
    """A comment on an earlier revision."""

    revision: int
    comment: Comment
    title: Text
    """Of its check, which this revision may no longer have."""
    state: State


def hold_undecided(session: Session, revision: Revision, asked: int | None = None) -> None:
    """The update holds the row, so no revision or decision can slip in after the test."""
    held = update(Submission).where(Submission.id == revision.submission_id).values(latest=Submission.latest)
    if {session.scalars(held.returning(Submission.latest)).one(), asked or revision.number} != {revision.number}:
        raise RefusedError(
            409,
            "That is not the latest revision. Read the latest first.",
            "Itu bukan revisi terbaru. Baca revisi terbaru dahulu.",
            "revision",
        )
    if session.get_one(Revision, revision.id).decision:
        raise RefusedError(409, "This revision is already decided.", "Revisi ini sudah diputuskan.")


def require_known(database: Database, revision: Revision, comments: Sequence[Comment]) -> None:
    for index, comment in enumerate(comments):
        road = views.road_of(database, revision)
        plain_text(comment.text, f"comments[{index}].text", 2000)
        if comment.check not in road.titles or not {stop.id for stop in road.overview.stops} >= set(comment.places):
            raise RefusedError(
                422,
                "The result has no such check or section. Use ids from it.",
                "Pemeriksaan atau penampang ini tidak ada dalam hasil. Gunakan id dari hasilnya.",
                f"comments[{index}].check",
            )


def waiting(session: Session, revision: Revision) -> list[Remark]:
    return list(session.scalars(select(Remark).filter_by(revision_id=revision.id).order_by(Remark.id)))


def add(database: Database, caller: Caller, revision: Revision, comment: Comment) -> None:
    caller.require("reviewer")
    require_known(database, revision, [comment])
    with database.begin() as session:
        hold_undecided(session, revision)
        if len(waiting(session, revision)) >= _MOST:
            raise RefusedError(
                422,
                f"The limit is {_MOST} comments. Let one cover a stretch.",
                f"Batasnya {_MOST} komentar. Gunakan satu komentar untuk satu ruas.",
            )
        session.add(Remark(revision_id=revision.id, author=str(caller), comment=comment.model_dump(mode="json")))


def withdraw(database: Database, caller: Caller, revision: Revision, number: int) -> None:
    with database.begin() as session:
        session.execute(delete(Remark).filter_by(id=number, revision_id=revision.id, author=str(caller)))


def rulings(overview: Overview, finding: Finding, comments: Iterable[Comment]) -> list[str | None]:
    """For each section of a finding, the last ruling on it, if any."""
    own = [(one.ruling, set(one.places)) for one in comments if one.ruling and one.check == finding.worst.id][::-1]
    ids = [overview.stops[index].id for index in finding.indices] or [""]
    return [next((ruling for ruling, places in own if not places or key in places), None) for key in ids]


def unaccepted(overview: Overview, comments: Sequence[Comment]) -> list[Finding]:
    items = (one for one in overview.findings if one.worst.status == "review")
    return [one for one in items if set(rulings(overview, one, comments)) != {"accept"}]


def followed(database: Database, revision: Revision) -> list[Followed]:
    now, passed, found = views.road_of(database, revision).overview, views.passed_in(database, revision), []
    for before in views.earlier(database, revision):
        comments = [Comment.model_validate(one) for one in (before.decision.comments if before.decision else ())]
        for comment in (one for one in comments if one.ruling != "accept"):
            then = views.road_of(database, before)
            was, still = (
                {key for key in one.flagged_at(comment.check) if not comment.places or key in comment.places}
                for one in (then.overview, now)
            )
            state: State = "resolved" if was <= passed.get(comment.check, set()) else "unchecked"
            title = then.titles.get(comment.check, Text(comment.check, comment.check))
            found.append(Followed(before.number, comment, title, "open" if still or not was else state))
    return sorted(found, key=lambda one: one.state == "resolved")
