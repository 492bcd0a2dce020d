"""The queue of work. A task's row is its record: whatever dies, the row says what is left to do."""

import time
from collections.abc import Collection, Mapping
from itertools import pairwise

from sqlalchemy import Row, delete, select, update
from sqlalchemy.orm import Session

from kokoh.checker import Prepared
from kokoh.service import webhooks
from kokoh.service.database import Database, log, take_turn
from kokoh.service.settings import Settings
from kokoh.service.tables import Organisation, Revision, StoredResult, Submission, Task, View
from kokoh.version import VERSION

SECTIONS_A_TASK = 4
_OPEN = Revision.state.in_(("queued", "running"))


def enqueue(session: Session, revision: Revision, slow: Collection[int] = ()) -> None:
    """A road's later tasks take their turn behind submissions that have not yet arrived. A slow section goes alone."""
    ends = {*range(0, revision.sections, SECTIONS_A_TASK), revision.sections, *slow, *(index + 1 for index in slow)}
    for number, (first, last) in enumerate(pairwise(sorted(ends))):
        turn = revision.id + number
        session.add(Task(revision_id=revision.id, first=first, last=last, turn=turn, is_slow=first in slow))


def slow_sections(prepared: Prepared) -> list[int]:
    return [index for index, section in enumerate(prepared.submission.sections) if section.asks_for_elements]


def _next(session: Session, settings: Settings) -> Row[int, int] | None:
    """Firms take turns. A machine has one process to spare, for the quick task of a firm that has none running."""
    firms = select(Task.id, Submission.organisation_id).select_from(Task).join(Revision).join(Submission)
    waiting = firms.join(Organisation).where(Task.state == "queued")
    running = session.execute(firms.add_columns(Task.machine).where(Task.state == "running")).all()
    if sum(machine == settings.machine for _, _, machine in running) >= settings.workers:
        waiting = waiting.where(~Task.is_slow, Organisation.id.not_in({firm for _, firm, _ in running}))
    return session.execute(waiting.order_by(Organisation.served, Task.turn, Task.id).limit(1)).first()


def claim(database: Database, settings: Settings) -> Task | None:
    with database() as session:
        if _next(session, settings) is None:
            return None
    with database.begin() as session:
        take_turn(session.connection())
        if (found := _next(session, settings)) is None:
            return None
        taken = update(Task).where(Task.id == found[0], Task.state == "queued")
        held = {"machine": settings.machine, "lease_until": time.time() + settings.lease_seconds}
        if not session.scalar(taken.values(state="running", attempts=Task.attempts + 1, **held).returning(Task.id)):
            return None
        session.execute(update(Organisation).where(Organisation.id == found[1]).values(served=time.time()))
        task = session.get_one(Task, found[0])
    with database.begin() as session:
        queued = Revision.id == task.revision_id, Revision.state == "queued"
        session.execute(update(Revision).where(*queued).values(state="running"))
    return task


def hand_back(database: Database, settings: Settings) -> None:
    """At a clean stop, which is no fault of the tasks that it cut short."""
    ours = Task.state == "running", Task.machine == settings.machine
    with database.begin() as session:
        session.execute(update(Task).where(*ours).values(state="queued", sent=0.0, attempts=Task.attempts - 1))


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


def start_again(database: Database, revision_id: int, slow: Collection[int]) -> None:
    with database.begin() as session:
        if revision := _hold(session, revision_id):
            session.execute(delete(Task).where(Task.revision_id == revision_id))
            revision.sections_done = 0
            enqueue(session, revision, slow)


def conclude(
    session: Session, revision_id: int, verdict: str, deflated_json: bytes, views: Mapping[str, bytes]
) -> None:
    """The first to arrive is the result; one from a worker that was thought dead is dropped."""
    if revision := _hold(session, revision_id):
        revision.state, revision.verdict, revision.sections_done = "done", verdict, revision.sections
        session.add(StoredResult(revision_id=revision_id, version=VERSION, deflated_json=deflated_json))
        session.add_all(View(revision_id=revision_id, name=name, deflated_json=one) for name, one in views.items())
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
