"""This module keeps the queue of tasks.

The database holds each task's state, and the broker only wakes the workers. So whatever process dies, the database says
what is left to do.
"""

import time
from collections.abc import Collection, Mapping
from itertools import pairwise
from typing import Literal

from sqlalchemy import Row, delete, func, select, update
from sqlalchemy.orm import Session

from kokoh.checker import Prepared
from kokoh.service import webhooks
from kokoh.service.database import Database, log, take_turn
from kokoh.service.jobs import study_queue
from kokoh.service.settings import Settings
from kokoh.service.tables import Organisation, Revision, StoredResult, Study, Submission, Task, View
from kokoh.version import VERSION

SECTIONS_PER_TASK = 4
_IS_OPEN = Revision.state.in_(("queued", "running"))


def enqueue(session: Session, revision: Revision, slow: Collection[int] = ()) -> None:
    """Queue a revision's sections, a few to a task. Each section whose index is in `slow` gets a task to itself."""
    boundaries = {*range(0, revision.sections, SECTIONS_PER_TASK), revision.sections}
    for index in slow:
        boundaries |= {index, index + 1}
    for number, (first, last) in enumerate(pairwise(sorted(boundaries))):
        # A road's later tasks take their turn behind submissions that have not yet arrived.
        turn = revision.id + number
        session.add(Task(revision_id=revision.id, first=first, last=last, turn=turn, is_slow=first in slow))


def slow_sections(prepared: Prepared) -> list[int]:
    """Return the indices of the sections that ask for finite elements."""
    return [index for index, section in enumerate(prepared.submission.sections) if section.asks_for_elements]


def _next_waiting(session: Session, settings: Settings) -> Row[int, int] | None:
    """Return the `id` and `organisation_id` of the task that this machine should take next, if any.

    Firms take turns. A machine has one process to spare, for the quick task of a firm that has none running.
    """
    is_its_firm = Organisation.id == func.coalesce(Submission.organisation_id, Study.organisation_id)
    tasks = (
        select(Task.id, Organisation.id.label("organisation_id"))
        .select_from(Task)
        .outerjoin(Revision, Task.revision_id == Revision.id)
        .outerjoin(Submission, Revision.submission_id == Submission.id)
        .outerjoin(Study, Task.study_id == Study.id)
        .join(Organisation, is_its_firm)
    )
    waiting = tasks.where(Task.state == "queued")
    running = session.execute(tasks.add_columns(Task.machine).where(Task.state == "running")).all()
    running_here = [task for task in running if task.machine == settings.machine]
    if len(running_here) >= settings.workers:
        busy_firms = {task.organisation_id for task in running}
        waiting = waiting.where(~Task.is_slow, Organisation.id.not_in(busy_firms))
    return session.execute(waiting.order_by(Organisation.served, Task.turn, Task.id).limit(1)).first()


def claim(database: Database, settings: Settings) -> Task | None:
    """Lease the next task to this machine and return it, or return None if there is none to take."""
    # Idle workers ask often, so they look first without taking the lock.
    with database() as session:
        if _next_waiting(session, settings) is None:
            return None
    with database.begin() as session:
        take_turn(session.connection())
        candidate = _next_waiting(session, settings)
        if candidate is None:
            return None
        lease = (
            update(Task)
            .where(Task.id == candidate.id, Task.state == "queued")
            .values(
                state="running",
                attempts=Task.attempts + 1,
                machine=settings.machine,
                lease_until=time.time() + settings.lease_seconds,
            )
        )
        if not session.scalar(lease.returning(Task.id)):
            return None
        firm = update(Organisation).where(Organisation.id == candidate.organisation_id)
        session.execute(firm.values(served=time.time()))
        task = session.get_one(Task, candidate.id)
    with database.begin() as session:
        queued_revision = update(Revision).where(Revision.id == task.revision_id, Revision.state == "queued")
        session.execute(queued_revision.values(state="running"))
    return task


def hand_back(database: Database, settings: Settings) -> None:
    """Queue this machine's tasks again at a clean stop. The attempt that was cut short does not count."""
    running_here = Task.state == "running", Task.machine == settings.machine
    with database.begin() as session:
        session.execute(update(Task).where(*running_here).values(state="queued", sent=0.0, attempts=Task.attempts - 1))


def renew(database: Database, task: Task, seconds: float) -> None:
    """Make a task's lease end this many seconds from now, unless a later attempt has taken the task over."""
    with database.begin() as session:
        session.execute(
            update(Task)
            .where(Task.id == task.id, Task.attempts == task.attempts)
            .values(lease_until=time.time() + seconds)
        )


def _lock_if_open(session: Session, revision_id: int) -> Revision | None:
    """Lock and return a revision whose check has not ended, or return None.

    Every change to the outcome of its tasks goes through here, so they happen one at a time.
    """
    lock = update(Revision).where(Revision.id == revision_id, _IS_OPEN).values(state="running")
    if not session.scalar(lock.returning(Revision.id)):
        return None
    return session.get_one(Revision, revision_id, populate_existing=True)


def finish_part(database: Database, revision_id: int, task: Task, output: bytes) -> None:
    """Store a task's checked sections. After the last of them, queue the task that puts the result together."""
    with database.begin() as session:
        revision = _lock_if_open(session, revision_id)
        if revision is None:
            return
        finish = update(Task).where(Task.id == task.id, Task.state != "done")
        if not session.scalar(finish.values(state="done", output=output, version=VERSION).returning(Task.id)):
            return
        revision.sections_done += task.last - task.first
        if revision.sections_done == revision.sections:
            session.add(Task(revision_id=revision.id, first=0, last=0, turn=0))


def start_again(database: Database, revision_id: int, slow: Collection[int]) -> None:
    """Drop all that has been done for a revision, and queue it anew."""
    with database.begin() as session:
        if revision := _lock_if_open(session, revision_id):
            session.execute(delete(Task).where(Task.revision_id == revision_id))
            revision.sections_done = 0
            enqueue(session, revision, slow)


def conclude(
    session: Session, revision_id: int, verdict: str, deflated_json: bytes, views: Mapping[str, bytes]
) -> None:
    """Store a revision's result and views. Only the first counts, as a worker thought dead may send another."""
    if revision := _lock_if_open(session, revision_id):
        revision.state = "done"
        revision.verdict = verdict
        revision.sections_done = revision.sections
        session.add(StoredResult(revision_id=revision_id, version=VERSION, deflated_json=deflated_json))
        session.add_all(View(revision_id=revision_id, name=name, deflated_json=view) for name, view in views.items())
        _close(session, revision, event="result", outcome=verdict)


def give_up(session: Session, task: Task, error: str) -> None:
    """End the check or the study that a task belongs to, as an error. `error` is a key of `payloads.ERRORS`."""
    if task.study_id:
        study_queue.end(session, task.study_id, content=None, error=error)
    elif task.revision_id and (revision := _lock_if_open(session, task.revision_id)):
        revision.state = "error"
        revision.error = error
        _close(session, revision, event="error", outcome=error)


def _close(session: Session, revision: Revision, event: Literal["result", "error"], outcome: str) -> None:
    session.execute(delete(Task).where(Task.revision_id == revision.id))
    log(session, "kokoh", f"check.{revision.state}", f"{revision.submission_id}/{revision.number}: {outcome}")
    webhooks.announce(session, revision.id, event)


def recover(database: Database, settings: Settings) -> None:
    """Queue again the tasks whose workers have gone silent, or give up after too many attempts."""
    lapsed = Task.state == "running", Task.lease_until < time.time()
    with database() as session:
        tasks = list(session.scalars(select(Task).where(*lapsed)))
    for task in tasks:
        with database.begin() as session:
            if task.attempts >= settings.job_attempts:
                give_up(session, task, "crashed")
            else:
                session.execute(update(Task).where(Task.id == task.id, *lapsed).values(state="queued", sent=0.0))
