"""Takes submissions and their revisions in."""

import uuid
from dataclasses import dataclass
from hashlib import sha256

from sqlalchemy import select, update
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from kokoh.checker import Prepared, prepare
from kokoh.intake.source import Source
from kokoh.schemas.submission import TOPICS
from kokoh.service import records, rule_files
from kokoh.service.accounts import Caller
from kokoh.service.database import Database, log
from kokoh.service.jobs import queue
from kokoh.service.jobs.work import prepared_again
from kokoh.service.refusals import RefusedError
from kokoh.service.tables import File, Revision, StoredResult, Submission, View
from kokoh.version import VERSION


@dataclass(frozen=True)
class Incoming:
    source: Source
    reference: str | None = None
    idempotency_key: str | None = None
    revises: str | None = None
    """The id of the submission that it corrects."""
    private: bool = False

    @property
    def files(self) -> list[tuple[str, bytes]]:
        return [(self.source.name, self.source.content), *sorted(self.source.uploads.items())]

    @property
    def digest(self) -> str:
        parts = [self.reference, self.revises, sha256(self.source.content).hexdigest()]
        return sha256(
            repr([*parts, *((name, sha256(content).hexdigest()) for name, content in self.files[1:])]).encode()
        ).hexdigest()


def within_limit(prepared: Prepared, most: int) -> Prepared:
    if len(prepared.submission.sections) > most:
        raise RefusedError(
            422,
            f"The limit here is {most} sections. Split the road, or store it with POST /v1/submissions.",
            f"Batas di sini {most} penampang. Bagilah ruas jalannya, atau ajukan melalui POST /v1/submissions.",
            "sections",
        )
    return prepared


def accept(
    database: Database, caller: Caller, incoming: Incoming, most_sections: int, checked: Revision | None = None
) -> Revision:
    """Once this returns, it is stored. `checked` is a self-check of the same files, whose result may be reused."""
    if incoming.revises:
        earlier = records.visible(database, caller, incoming.revises).submission
        if earlier.organisation_id != caller.organisation_id or earlier.private_to:
            raise RefusedError(
                403,
                "Only its own organisation may revise a submission.",
                "Pengajuan hanya dapat direvisi oleh instansi pengajunya.",
            )
    key = incoming.idempotency_key and f"{caller.organisation_id}:{incoming.idempotency_key}"
    if repeated := _sent_before(database, key, incoming):
        return repeated
    rules = rule_files.in_force(database)
    prepared = within_limit(prepare(incoming.source, rule_files.options_of(rules)), most_sections)
    revision = Revision(
        project=prepared.submission.project.name,
        left_out=[topic for topic in TOPICS if topic not in prepared.setting.topics],
        rule_files=[file.id for file in rules],
        sections=len(prepared.submission.sections),
        idempotency_key=key,
        request_digest=incoming.digest,
        submitted_by=str(caller),
    )
    try:
        with database.begin() as session:
            _store(session, caller, incoming, revision)
            _start(session, revision, checked, queue.slow_sections(prepared))
    except IntegrityError:
        # Another request with the same key got there first.
        if repeated := _sent_before(database, key, incoming):
            return repeated
        raise
    return records.visible(database, caller, revision.submission_id, revision.number)


def hand_in(
    database: Database, caller: Caller, self_check: Revision, reference: str | None, most_sections: int
) -> Revision:
    """Makes a private self-check a submission, or the next revision of one. Doing it twice does it once."""
    private = self_check.submission
    if private.private_to is None or private.became:
        return records.visible(database, caller, private.became or private.id)
    with database() as session:
        source = records.source_of(session, self_check.id)
    revision = accept(
        database,
        caller,
        Incoming(source, reference, f"self-check {private.id}", private.revises),
        most_sections,
        self_check,
    )
    with database.begin() as session:
        session.execute(update(Submission).where(Submission.id == private.id).values(became=revision.submission_id))
    return revision


def retry(database: Database, caller: Caller, revision: Revision) -> Revision:
    """Queues a check again that ended as an error."""
    slow = queue.slow_sections(prepared_again(database, revision.id)) if revision.state == "error" else []
    failed = Revision.id == revision.id, Revision.state == "error", ~Revision.decision.has()
    with database.begin() as session:
        again = update(Revision).where(*failed).values(state="queued", error=None, sections_done=0)
        if not session.scalar(again.returning(Revision.id)):
            raise RefusedError(
                409,
                "Only a check that ended as an error, and has no decision, can be tried again.",
                "Hanya pemeriksaan yang gagal dijalankan dan belum diputuskan yang dapat dicoba lagi.",
            )
        queue.enqueue(session, revision, slow)
        log(session, str(caller), "check.retried", f"{revision.submission_id}/{revision.number}")
    return records.visible(database, caller, revision.submission_id, revision.number)


def _sent_before(database: Database, key: str | None, incoming: Incoming) -> Revision | None:
    with database() as session:
        revision = session.scalar(select(Revision).where(Revision.idempotency_key == key)) if key else None
    if revision and revision.request_digest != incoming.digest:
        raise RefusedError(
            422,
            "This Idempotency-Key was used with another body. Send a new key.",
            "Idempotency-Key ini sudah dipakai untuk isi yang lain. Kirim kunci baru.",
            "Idempotency-Key",
        )
    return revision


def _store(session: Session, caller: Caller, incoming: Incoming, revision: Revision) -> None:
    revision.submission_id = incoming.revises if incoming.revises and not incoming.private else uuid.uuid4().hex
    if revision.submission_id != incoming.revises:
        owners = {"organisation_id": caller.organisation_id, "private_to": caller.id if incoming.private else None}
        session.add(
            Submission(id=revision.submission_id, reference=incoming.reference, revises=incoming.revises, **owners)
        )
        session.flush()
    counted = update(Submission).where(Submission.id == revision.submission_id).values(latest=Submission.latest + 1)
    revision.number = session.scalars(counted.returning(Submission.latest)).one()
    session.add(revision)
    session.flush()
    session.add_all(
        File(revision_id=revision.id, position=n, name=name, content=content)
        for n, (name, content) in enumerate(incoming.files)
    )
    log(
        session,
        str(caller),
        "self_check" if incoming.private else "submitted",
        f"{revision.submission_id}/{revision.number}",
    )


def _start(session: Session, revision: Revision, checked: Revision | None, slow: list[int]) -> None:
    stored = session.get(StoredResult, checked.id) if checked and checked.rule_files == revision.rule_files else None
    if checked and checked.verdict and stored and stored.version == VERSION:
        views = session.execute(select(View.name, View.deflated_json).filter_by(revision_id=checked.id)).all()
        queue.conclude(session, revision.id, checked.verdict, stored.deflated_json, dict(views))
    else:
        queue.enqueue(session, revision, slow)
