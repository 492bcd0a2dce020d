"""This module takes in submissions and their revisions."""

import uuid
from collections.abc import Iterable
from dataclasses import dataclass, replace
from hashlib import sha256
from pathlib import PurePosixPath
from typing import Literal

from pydantic import BaseModel
from sqlalchemy import select, update
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from kokoh.checker import Prepared, prepare
from kokoh.intake.source import Source
from kokoh.schemas.submission import TOPICS
from kokoh.schemas.text import Text
from kokoh.service import records, remarks, rule_files
from kokoh.service.accounts import Caller
from kokoh.service.database import Database, log
from kokoh.service.jobs import queue
from kokoh.service.jobs.work import prepared_again
from kokoh.service.refusals import RefusedError
from kokoh.service.tables import File, Revision, StoredResult, Submission, View
from kokoh.version import VERSION


class Provenance(BaseModel):
    """Kokoh wrote a revision's file itself. The notes say what the file lacks, or what is still to be decided."""

    written_by: Literal["editor", "draft"]
    notes: list[Text]


@dataclass(frozen=True)
class Incoming:
    """This is a submission or a revision as it arrives, before it is stored."""

    source: Source
    reference: str | None = None
    idempotency_key: str | None = None
    revises: str | None = None
    """This is the id of the submission that it corrects."""
    private: bool = False
    """A self-check is private: only its author sees it."""
    like: str | None = None
    """This is the id of a self-check that it corrects. Files that it names may be taken from there."""
    provenance: Provenance | None = None

    @property
    def files(self) -> list[tuple[str, bytes]]:
        """Return the name and content of each file, the submission itself first."""
        return [(self.source.name, self.source.content), *sorted(self.source.uploads.items())]

    @property
    def digest(self) -> str:
        """Return a hash that tells whether a repeated request is the same. It is stored, so its recipe is fixed."""
        parts: list[object] = [self.reference, self.revises, sha256(self.source.content).hexdigest()]
        for name, content in sorted(self.source.uploads.items()):
            parts.append((name, sha256(content).hexdigest()))
        return sha256(repr(parts).encode()).hexdigest()


def require_within_limit(prepared: Prepared, most: int) -> None:
    """Refuse a submission that has more than this many sections."""
    if len(prepared.submission.sections) > most:
        raise RefusedError(
            422,
            f"The limit here is {most} sections. Split the road, or store it with POST /v1/submissions.",
            f"Batas di sini {most} penampang. Bagilah ruas jalannya, atau ajukan melalui POST /v1/submissions.",
            "sections",
        )


def accept(
    database: Database, caller: Caller, incoming: Incoming, most_sections: int, self_check: Revision | None = None
) -> Revision:
    """Store a submission or a revision, queue its check, and return it.

    `self_check` is an earlier check of the same files, whose result may be reused.
    """
    if incoming.revises:
        _require_revisable(database, caller, incoming.revises)
    key = incoming.idempotency_key and f"{caller.organisation_id}:{incoming.idempotency_key}"
    if repeated := _sent_before(database, key, incoming):
        return repeated
    rules = rule_files.in_force(database)
    held = held_files(database, caller, (incoming.revises, incoming.like))
    prepared = prepare(_with_files(incoming, held).source, rule_files.options_of(rules))
    require_within_limit(prepared, most_sections)
    revision = Revision(
        project=prepared.submission.project.name,
        left_out=[topic for topic in TOPICS if topic not in prepared.setting.topics],
        rule_files=[file.id for file in rules],
        sections=len(prepared.submission.sections),
        idempotency_key=key,
        request_digest=incoming.digest,
        submitted_by=str(caller),
        submitter_id=caller.id,
    )
    if incoming.provenance:
        revision.provenance = incoming.provenance.model_dump(mode="json")
    named = {PurePosixPath(name.replace("\\", "/")).name for name in prepared.site.files}
    complete = _with_files(incoming, {name: content for name, content in held.items() if name in named})
    try:
        with database.begin() as session:
            _store(session, caller, complete, revision)
            if not _reuse_result(session, revision, self_check):
                queue.enqueue(session, revision, queue.slow_sections(prepared))
    except IntegrityError:
        # Another request with the same key got there first.
        if repeated := _sent_before(database, key, incoming):
            return repeated
        raise
    return records.visible(database, caller, revision.submission_id, revision.number)


def provenance_of(revision: Revision | None) -> Provenance | None:
    """Return how Kokoh came to write a revision's file, or None if it was sent as it is."""
    if revision is None or not revision.provenance:
        return None
    return Provenance.model_validate(revision.provenance)


def held_files(database: Database, caller: Caller, submission_ids: Iterable[str | None]) -> dict[str, bytes]:
    """Return the logs and other files that came with these submissions, so that they need not be sent again."""
    files: dict[str, bytes] = {}
    for submission_id in filter(None, submission_ids):
        earlier = records.visible(database, caller, submission_id)
        with database() as session:
            files.update(records.source_of(session, earlier.id).uploads)
    return files


def _with_files(incoming: Incoming, files: dict[str, bytes]) -> Incoming:
    """Return it with these files too. A file that came with it takes the place of one with the same name."""
    return replace(incoming, source=replace(incoming.source, uploads={**files, **incoming.source.uploads}))


def hand_in(
    database: Database, caller: Caller, self_check: Revision, reference: str | None, most_sections: int
) -> Revision:
    """Make a private self-check a submission, or the next revision of one. A second call changes nothing."""
    private = self_check.submission
    if private.private_to is None or private.became:
        return records.visible(database, caller, private.became or private.id)
    with database() as session:
        source = records.source_of(session, self_check.id)
    incoming = Incoming(
        source,
        reference,
        idempotency_key=f"self-check {private.id}",
        revises=private.revises,
        provenance=provenance_of(self_check),
    )
    revision = accept(database, caller, incoming, most_sections, self_check)
    with database.begin() as session:
        session.execute(update(Submission).where(Submission.id == private.id).values(became=revision.submission_id))
    return revision


def retry(database: Database, caller: Caller, revision: Revision) -> Revision:
    """Queue a check again that ended as an error, and return its revision."""
    slow_sections = []
    if revision.state == "error":
        slow_sections = queue.slow_sections(prepared_again(database, revision.id))
    failed = Revision.id == revision.id, Revision.state == "error", ~Revision.decision.has()
    with database.begin() as session:
        requeue = update(Revision).where(*failed).values(state="queued", error=None, sections_done=0)
        if not session.scalar(requeue.returning(Revision.id)):
            raise RefusedError(
                409,
                "Only a check that ended as an error, and has no decision, can be tried again.",
                "Hanya pemeriksaan yang gagal dijalankan dan belum diputuskan yang dapat dicoba lagi.",
            )
        queue.enqueue(session, revision, slow_sections)
        log(session, str(caller), "check.retried", f"{revision.submission_id}/{revision.number}")
    return records.visible(database, caller, revision.submission_id, revision.number)


def _require_revisable(database: Database, caller: Caller, submission_id: str) -> None:
    submission = records.visible(database, caller, submission_id).submission
    if submission.organisation_id != caller.organisation_id or submission.private_to:
        raise RefusedError(
            403,
            "Only its own organisation may revise a submission.",
            "Pengajuan hanya dapat direvisi oleh instansi pengajunya.",
        )


def _sent_before(database: Database, key: str | None, incoming: Incoming) -> Revision | None:
    """Return the revision that an earlier request with this idempotency key made, if any."""
    if not key:
        return None
    with database() as session:
        revision = session.scalar(select(Revision).where(Revision.idempotency_key == key))
    if revision and revision.request_digest != incoming.digest:
        raise RefusedError(
            422,
            "This Idempotency-Key was used with another body. Send a new key.",
            "Idempotency-Key ini sudah dipakai untuk isi yang lain. Kirim kunci baru.",
            "Idempotency-Key",
        )
    return revision


def _store(session: Session, caller: Caller, incoming: Incoming, revision: Revision) -> None:
    """Store a revision and its files under the next number of its submission."""
    if incoming.revises and not incoming.private:
        revision.submission_id = incoming.revises
    else:
        revision.submission_id = _create_submission(session, caller, incoming)
    count_up = update(Submission).where(Submission.id == revision.submission_id).values(latest=Submission.latest + 1)
    revision.number = session.scalars(count_up.returning(Submission.latest)).one()
    session.add(revision)
    session.flush()
    remarks.carry_over(session, revision)
    for position, (name, content) in enumerate(incoming.files):
        session.add(File(revision_id=revision.id, position=position, name=name, content=content))
    action = "self_check" if incoming.private else "submitted"
    log(session, str(caller), action, f"{revision.submission_id}/{revision.number}")


def _create_submission(session: Session, caller: Caller, incoming: Incoming) -> str:
    submission = Submission(
        id=uuid.uuid4().hex,
        organisation_id=caller.organisation_id,
        reference=incoming.reference,
        revises=incoming.revises,
    )
    if incoming.private:
        submission.private_to = caller.id
    session.add(submission)
    session.flush()
    return submission.id


def _reuse_result(session: Session, revision: Revision, self_check: Revision | None) -> bool:
    """Give a revision its self-check's result, if the rules and the version are the same. Return whether it did."""
    if self_check is None or not self_check.verdict or self_check.rule_files != revision.rule_files:
        return False
    stored = session.get(StoredResult, self_check.id)
    if stored is None or stored.version != VERSION:
        return False
    views = session.execute(select(View.name, View.deflated_json).filter_by(revision_id=self_check.id)).all()
    queue.conclude(session, revision.id, self_check.verdict, stored.deflated_json, dict(views))
    return True
