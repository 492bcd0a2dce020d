"""This module follows each comment of a decision: into later revisions, and through its answers until it is closed."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from sqlalchemy import select

from kokoh.reports.road import Overview
from kokoh.schemas.decision import Comment
from kokoh.schemas.text import Text
from kokoh.service import records, views
from kokoh.service.accounts import Caller
from kokoh.service.database import Database, log
from kokoh.service.refusals import RefusedError, not_found, plain_text
from kokoh.service.tables import Reply, Revision

MOST_CHARACTERS = 2000
_MOST_REPLIES = 100
ReplyKind = Literal["answer", "close", "reopen"]
State = Literal["open", "unchecked", "resolved", "closed", "accepted"]
"""Only a pass resolves a comment. Taking out the section, the topic or the data leaves it unchecked.

A reviewer may close any comment. One that accepts a finding asks for nothing, and is accepted from the start.
"""


@dataclass(frozen=True)
class Thread:
    """A thread is one comment of a decision with its replies, and its state in the revision that is looked at."""

    revision: int
    """This is the number of the revision that the comment was made on."""
    number: int
    """Comments are numbered from 1 within their decision."""
    comment: Comment
    title: Text | None
    """This is the title of its check, which a later revision may no longer have. A general comment has none."""
    state: State
    replies: Sequence[Reply]

    @property
    def is_settled(self) -> bool:
        """Return whether the comment asks nothing more of the firm."""
        return self.state in ("resolved", "closed", "accepted")


def threads_of(database: Database, revision: Revision) -> list[Thread]:
    """Return the comments of every decision up to this revision's own, in the order in which they were made."""
    history = records.history_of(database, revision)
    return [thread for decided in history for thread in _threads_on(database, decided, revision)]


def followed(threads: Sequence[Thread], revision: Revision) -> list[Thread]:
    """Return the objections to earlier revisions among these threads, the settled ones last."""
    is_self_check = revision.submission.private_to is not None
    earlier = [thread for thread in threads if is_self_check or thread.revision < revision.number]
    objections = [thread for thread in earlier if thread.state != "accepted"]
    return sorted(objections, key=lambda thread: thread.is_settled)


def reply(database: Database, caller: Caller, revision: Revision, number: int, kind: ReplyKind, text: str) -> Reply:
    """Answer a comment of this revision's decision, close it, or open it again. Only a reviewer may do the last two."""
    decision = revision.decision
    if decision is None or not 1 <= number <= len(decision.comments):
        raise not_found()
    if kind != "answer" or caller.organisation_id != revision.submission.organisation_id:
        caller.require("reviewer")
    text = plain_text(text, "text", most=MOST_CHARACTERS, required=kind == "answer")
    new_reply = Reply(decision_id=decision.id, position=number - 1, author=str(caller), kind=kind, text=text)
    if kind == "answer" and len(_replies_by_position(database, decision.id)[number - 1]) >= _MOST_REPLIES:
        raise RefusedError(
            422,
            f"The limit is {_MOST_REPLIES} replies to one comment. Send a revision, or ask a reviewer to close it.",
            f"Batasnya {_MOST_REPLIES} tanggapan per komentar. Kirim revisi, atau minta pemeriksa menutupnya.",
        )
    with database.begin() as session:
        session.add(new_reply)
        log(session, str(caller), f"comment.{kind}", f"{revision.submission_id}/{revision.number}: {number}")
    return new_reply


def _replies_by_position(database: Database, decision_id: int) -> dict[int, list[Reply]]:
    replies = defaultdict(list)
    with database() as session:
        for stored in session.scalars(select(Reply).filter_by(decision_id=decision_id).order_by(Reply.id)):
            replies[stored.position].append(stored)
    return replies


def _threads_on(database: Database, decided: Revision, present: Revision) -> Iterator[Thread]:
    if decided.decision is None:
        return
    replies = _replies_by_position(database, decided.decision.id)
    for position, comment in enumerate(map(Comment.model_validate, decided.decision.comments)):
        title = None
        # A comment that was carried over may be on a revision that could not be checked.
        if comment.check and decided.state == "done":
            title = views.road_of(database, decided).titles.get(comment.check, Text(comment.check, comment.check))
        state: State
        if comment.ruling == "accept":
            state = "accepted"
        elif _is_closed(replies[position]):
            state = "closed"
        else:
            state = _state_by_check(database, comment, decided, present)
        yield Thread(decided.number, position + 1, comment, title, state, replies[position])


def _is_closed(replies: Sequence[Reply]) -> bool:
    rulings = [stored.kind for stored in replies if stored.kind != "answer"]
    return rulings[-1:] == ["close"]


def _state_by_check(database: Database, comment: Comment, decided: Revision, present: Revision) -> State:
    if comment.check is None or present.state != "done" or decided.state != "done":
        return "open"
    flagged_before = _flagged_sections(comment, views.road_of(database, decided).overview)
    # If the check was not flagged, no pass can show that the comment has been met.
    if not flagged_before or _flagged_sections(comment, views.road_of(database, present).overview):
        return "open"
    if flagged_before <= views.passed_in(database, present).get(comment.check, set()):
        return "resolved"
    return "unchecked"


def _flagged_sections(comment: Comment, overview: Overview) -> set[str | None]:
    """Return the sections of a comment in which its check is flagged. One that names none is about them all."""
    flagged = overview.flagged_at(comment.check or "")
    if comment.places:
        return flagged.intersection(comment.places)
    return flagged
