"""Finds what is stored, as far as the caller may see it."""

import zlib
from dataclasses import dataclass

from sqlalchemy import ColumnElement, Select, func, select, true
from sqlalchemy.orm import Session

from kokoh.intake.source import Source
from kokoh.service.accounts import Caller
from kokoh.service.database import Database
from kokoh.service.refusals import RefusedError, not_found
from kokoh.service.tables import Decision, File, Revision, StoredResult, Submission


@dataclass(frozen=True)
class Filter:
    state: str | None = None
    verdict: str | None = None
    reference: str | None = None
    decision: str | None = None
    """`none` for those that wait for one."""
    oldest_first: bool = False


def _seen_by(caller: Caller) -> Select[Revision]:
    ours = Submission.organisation_id == caller.organisation_id if caller.role == "submitter" else true()
    return (
        select(Revision)
        .join(Submission)
        .where(ours, Submission.private_to.is_(None) | (Submission.private_to == caller.id))
    )


def visible(database: Database, caller: Caller, submission_id: str, number: int | None = None) -> Revision:
    """The latest revision, or that one. Another organisation's is not found, as if it did not exist."""
    wanted = Submission.id == submission_id, Revision.number == (Submission.latest if number is None else number)
    with database() as session:
        if not submission_id.isalnum() or (revision := session.scalar(_seen_by(caller).where(*wanted))) is None:
            raise not_found()
    return revision


def revisions_of(database: Database, submission_id: str) -> list[Revision]:
    with database() as session:
        return list(
            session.scalars(select(Revision).where(Revision.submission_id == submission_id).order_by(Revision.number))
        )


def page(database: Database, caller: Caller, by: Filter, limit: int, offset: int) -> tuple[list[Revision], int]:
    """Of the latest revisions, and how many there are in all."""
    columns = ((Revision.state, by.state), (Revision.verdict, by.verdict), (Submission.reference, by.reference))
    wanted: list[ColumnElement[bool]] = [column == value for column, value in columns if value is not None]
    if by.decision:
        wanted.append(
            ~Revision.decision.has()
            if by.decision == "none"
            else Revision.decision.has(Decision.decision == by.decision)
        )
    query = _seen_by(caller).where(Revision.number == Submission.latest, Submission.became.is_(None), *wanted)
    with database() as session:
        rows = session.scalars(
            query.order_by(Revision.id if by.oldest_first else Revision.id.desc()).limit(limit).offset(offset)
        )
        return list(rows), session.scalar(select(func.count()).select_from(query.subquery())) or 0


def source_of(session: Session, revision_id: int) -> Source:
    original, *others = session.scalars(select(File).where(File.revision_id == revision_id).order_by(File.position))
    return Source(original.name, original.content, uploads={file.name: file.content for file in others})


def result_json(database: Database, revision_id: int) -> bytes:
    with database() as session:
        if (stored := session.get(StoredResult, revision_id)) is None:
            raise RefusedError(
                409,
                "There is no result yet. Wait until `state` is `done`.",
                "Hasilnya belum ada. Tunggu sampai `state` menjadi `done`.",
            )
        return zlib.decompress(stored.deflated_json)
