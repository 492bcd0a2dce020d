"""This module moves a study through the queue: a task that counts its parts, one for each, and one for its outcome."""

import json
import zlib
from collections.abc import Iterable
from typing import Any

from sqlalchemy import delete, func, select, update
from sqlalchemy.orm import Session

from kokoh.service.database import Database
from kokoh.service.tables import Revision, Study, StudyFile, Task
from kokoh.version import VERSION

IS_OPEN = Study.state.in_(("queued", "running"))
OUTPUT = "output"


def _deflated(data: Any) -> bytes:
    return zlib.compress(json.dumps(data).encode())


def _present_turn(session: Session) -> int:
    """Return the turn of a submission that came in now, so that a study and its firm's checks share the workers."""
    return session.scalar(select(func.max(Revision.id))) or 0


def add_files(session: Session, study_id: str, role: str, files: Iterable[tuple[str, bytes]]) -> None:
    """Store the names and contents of a study's files in one role."""
    for position, (name, content) in enumerate(files):
        session.add(StudyFile(study_id=study_id, role=role, position=position, name=name, content=content))


def enqueue(session: Session, study_id: str) -> None:
    """Queue the task that reads a study's inputs and counts its parts."""
    session.add(Task(study_id=study_id, first=0, last=0, turn=_present_turn(session)))


def lock_if_open(session: Session, study_id: str) -> Study | None:
    """Lock and return a study that has not ended, or return None."""
    lock = update(Study).where(Study.id == study_id, IS_OPEN).values(state="running")
    if not session.scalar(lock.returning(Study.id)):
        return None
    return session.get_one(Study, study_id, populate_existing=True)


def enqueue_parts(database: Database, study_id: str, count: int, is_slow: bool) -> None:
    """Drop whatever tasks a study has, and queue one for each of its parts."""
    with database.begin() as session:
        if study := lock_if_open(session, study_id):
            session.execute(delete(Task).filter_by(study_id=study_id))
            study.parts = count
            study.parts_done = 0
            turn = _present_turn(session)
            for index in range(count):
                session.add(Task(study_id=study_id, first=index, last=index + 1, turn=turn + index, is_slow=is_slow))


def finish_part(database: Database, study_id: str, task: Task, output: Any) -> None:
    """Store what a part found. After the last of them, queue the task that puts the outcome together."""
    with database.begin() as session:
        study = lock_if_open(session, study_id)
        if study is None:
            return
        finish = update(Task).where(Task.id == task.id, Task.state != "done")
        if not session.scalar(
            finish.values(state="done", output=_deflated(output), version=VERSION).returning(Task.id)
        ):
            return
        study.parts_done += 1
        if study.parts_done == study.parts:
            session.add(Task(study_id=study_id, first=0, last=0, turn=0, is_slow=task.is_slow))


def finished_parts(database: Database, study_id: str) -> list[Any]:
    """Return what the parts found, in their order. One that another version of Kokoh did is left out."""
    outputs = select(Task.output).filter_by(study_id=study_id, state="done", version=VERSION).order_by(Task.first)
    with database() as session:
        return [json.loads(zlib.decompress(output or b"")) for output in session.scalars(outputs)]


def end(
    session: Session, study_id: str, content: Any, files: Iterable[tuple[str, bytes]] = (), error: str | None = None
) -> None:
    """End a study with its outcome, or with an error: `refused`, or a key of `payloads.ERRORS`."""
    if study := lock_if_open(session, study_id):
        study.state = "error" if error else "done"
        study.error = error
        study.deflated_json = _deflated(content)
        add_files(session, study_id, OUTPUT, files)
        session.execute(delete(Task).filter_by(study_id=study_id))
