"""This module finds what is stored, as far as the caller may see it."""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from sqlalchemy import ColumnElement, Select, func, select
from sqlalchemy.orm import Session

from kokoh.intake.source import Source
from kokoh.service.accounts import Caller
from kokoh.service.database import Database
from kokoh.service.refusals import RefusedError, not_found
from kokoh.service.tables import Decision, File, Organisation, Revision, StoredResult, Submission

Shelf = Literal["submissions", "self-checks", "put-away"]


@dataclass(frozen=True)
class Filter:
    """A filter narrows a list of submissions. A field that is None lets all through."""

    state: str | None = None
    verdict: str | None = None
    reference: str | None = None
    decision: str | None = None
    """The word `none` selects those that wait for a decision."""
    search: str = ""
    """Each of its words must be part of the project, the firm, the reference or the self-check's name."""
    shelf: Shelf | None = None
    oldest_first: bool = False


def _visible_to(caller: Caller) -> Select[Revision]:
    """Select what the caller may see: no other account's self-check and, for a submitter, no other firm's work."""
    query = select(Revision).join(Submission)
    if caller.role == "submitter":
        query = query.where(Submission.organisation_id == caller.organisation_id)
    return query.where(Submission.private_to.is_(None) | (Submission.private_to == caller.id))


def visible(database: Database, caller: Caller, submission_id: str, number: int | None = None) -> Revision:
    """Return a revision, by default the latest. One that the caller may not see is refused as if it did not exist."""
    if not submission_id.isalnum():
        raise not_found()
    query = _visible_to(caller).where(Submission.id == submission_id)
    if number is None:
        query = query.where(Revision.number == Submission.latest)
    else:
        query = query.where(Revision.number == number)
    with database() as session:
        revision = session.scalar(query)
    if revision is None:
        raise not_found()
    return revision


def revisions_of(database: Database, submission_id: str) -> list[Revision]:
    """Return all revisions of a submission, oldest first."""
    with database() as session:
        return list(
            session.scalars(select(Revision).where(Revision.submission_id == submission_id).order_by(Revision.number))
        )


def history_of(database: Database, revision: Revision) -> list[Revision]:
    """Return the revisions that lead up to this one, and itself. A self-check follows those of what it would revise."""
    if revision.submission.revises:
        return [*revisions_of(database, revision.submission.revises), revision]
    return [sibling for sibling in revisions_of(database, revision.submission_id) if sibling.number <= revision.number]


def matching(word: str) -> ColumnElement[bool]:
    """Return the condition that a word, in any case, is part of a revision's project, firm, reference or name."""
    return (
        Revision.project.icontains(word, autoescape=True)
        | Submission.organisation.has(Organisation.name.icontains(word, autoescape=True))
        | Submission.reference.icontains(word, autoescape=True)
        | Submission.name.icontains(word, autoescape=True)
    )


def _conditions(by: Filter) -> Iterator[ColumnElement[bool]]:
    yield from map(matching, by.search.split())
    if by.shelf == "submissions" or by.decision:
        yield Submission.private_to.is_(None)
    elif by.shelf:
        yield Submission.private_to.is_not(None) & (Submission.is_put_away == (by.shelf == "put-away"))
    if by.state is not None:
        yield Revision.state == by.state
    if by.verdict is not None:
        yield Revision.verdict == by.verdict
    if by.reference is not None:
        yield Submission.reference == by.reference
    if by.decision == "none":
        yield ~Revision.decision.has()
    elif by.decision:
        yield Revision.decision.has(Decision.decision == by.decision)


def page(database: Database, caller: Caller, by: Filter, limit: int, offset: int) -> tuple[list[Revision], int]:
    """Return one page of the submissions' latest revisions, and how many there are in all."""
    is_latest = Revision.number == Submission.latest
    query = _visible_to(caller).where(is_latest, Submission.became.is_(None), *_conditions(by))
    order = Revision.id if by.oldest_first else Revision.id.desc()
    with database() as session:
        revisions = list(session.scalars(query.order_by(order).limit(limit).offset(offset)))
        total = session.scalar(select(func.count()).select_from(query.subquery())) or 0
    return revisions, total


def source_of(session: Session, revision_id: int) -> Source:
    """Return a revision's file as it was sent, with the files that came with it."""
    original, *others = session.scalars(select(File).where(File.revision_id == revision_id).order_by(File.position))
    return Source(original.name, original.content, uploads={file.name: file.content for file in others})


def result_json(database: Database, revision_id: int) -> bytes:
    """Return a revision's stored result as JSON, or refuse if it has none yet."""
    with database() as session:
        stored = session.get(StoredResult, revision_id)
        if stored is None:
            raise RefusedError(
                409,
                "There is no result yet. Wait until `state` is `done`.",
                "Hasilnya belum ada. Tunggu sampai `state` menjadi `done`.",
            )
        return zlib.decompress(stored.deflated_json)
