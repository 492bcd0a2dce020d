"""The queue of work. A task's row is its record: whatever dies, the row says what is left to do."""

import time

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from kokoh.service import webhooks
from kokoh.service.database import Database, log
from kokoh.service.settings import Settings
from kokoh.service.tables import Revision, StoredResult, Task
from kokoh.version import VERSION

SECTIONS_A_TASK = 4
_OPEN = Revision.state.in_(("queued", "running"))


def enqueue(session: Session, revision: Revision) -> None:
    """A road's later tasks take their turn behind submissions that have not yet arrived."""
    for number, first in enumerate(range(0, revision.sections, SECTIONS_A_TASK)):
        last = min(first + SECTIONS_A_TASK, revision.sections)
        session.add(Task(revision_id=revision.id, first=first, last=last, turn=revision.id + number))


def claim(database: Database, settings: Settings) -> Task | None:
    waiting = select(Task.id).where(Task.state == "queued").order_by(Task.turn, Task.id).limit(1)
    while True:
        with database.begin() as session:
            if (task_id := session.scalar(waiting)) is None:
                return None
            taken = update(Task).where(Task.id == task_id, Task.state == "queued")
            lease = time.time() + settings.lease_seconds
            if not session.scalar(
                taken.values(state="running", attempts=Task.attempts + 1, lease_until=lease).returning(Task.id)
            ):
                continue
            task = session.get_one(Task, task_id)
        with database.begin() as session:
            session.execute(
                update(Revision)
                .where(Revision.id == task.revision_id, Revision.state == "queued")
                .values(state="running")
            )
        return task


def renew(database: Database, task: Task, seconds: float) -> None:
    with database.begin() as session:
        session.execute(
            update(Task)
            .where(Task.id == task.id, Task.attempts == task.attempts)
            .values(lease_until=time.time() + seconds)
        )


def _hold(session: Session, revision_id: int) -> Revision | None:
    """Locks a revision that is still open. Every change to its tasks' outcome goes through here, one at a time."""
    is_open = session.scalar(
        update(Revision).where(Revision.id == revision_id, _OPEN).values(state="running").returning(Revision.id)
    )
    return session.get_one(Revision, revision_id, populate_existing=True) if is_open else None


def finish_part(database: Database, task: Task, output: bytes) -> None:
    with database.begin() as session:
        done = (
            update(Task)
            .where(Task.id == task.id, Task.state != "done")
            .values(state="done", output=output, version=VERSION)
        )
        if (revision := _hold(session, task.revision_id)) and session.scalar(done.returning(Task.id)):
            revision.sections_done += task.last - task.first
            if revision.sections_done == revision.sections:
                session.add(Task(revision_id=revision.id, first=0, last=0, turn=0))


def start_again(database: Database, revision_id: int) -> None:
    with database.begin() as session:
        if revision := _hold(session, revision_id):
            session.execute(delete(Task).where(Task.revision_id == revision_id))
            revision.sections_done = 0
            enqueue(session, revision)


def conclude(session: Session, revision_id: int, verdict: str, deflated_json: bytes) -> None:
    """The first to arrive is the result; one from a worker that was thought dead is dropped."""
    if revision := _hold(session, revision_id):
        revision.state, revision.verdict, revision.sections_done = "done", verdict, revision.sections
        session.add(StoredResult(revision_id=revision_id, version=VERSION, deflated_json=deflated_json))
        _close(session, revision, verdict)


def give_up(session: Session, revision_id: int, error: str) -> None:
    if revision := _hold(session, revision_id):
        revision.state, revision.error = "error", error
        _close(session, revision, error)


def _close(session: Session, revision: Revision, outcome: str) -> None:
    session.execute(delete(Task).where(Task.revision_id == revision.id))
    log(session, "kokoh", f"check.{revision.state}", f"{revision.submission_id}/{revision.number}: {outcome}")
    webhooks.announce(session, revision.id, "result" if revision.state == "done" else "error")


def recover(database: Database, settings: Settings) -> None:
    """Takes back the tasks whose workers have gone silent."""
    lapsed = Task.state == "running", Task.lease_until < time.time()
    with database() as session:
        tasks = list(session.scalars(select(Task).where(*lapsed)))
    for task in tasks:
        with database.begin() as session:
            if task.attempts >= settings.job_attempts:
                give_up(session, task.revision_id, "crashed")
            else:
                session.execute(update(Task).where(Task.id == task.id, *lapsed).values(state="queued", sent=0.0))
