"""Does one task, in whichever process has claimed it."""

import logging
import os
import threading
import time
import zlib
from functools import lru_cache

from sqlalchemy import select
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.orm import undefer

from kokoh.checker import Prepared, assemble, prepare
from kokoh.schemas.result import SectionResult
from kokoh.service import records, rule_files, views
from kokoh.service.database import Database, connect
from kokoh.service.jobs import queue
from kokoh.service.settings import Settings
from kokoh.service.tables import Revision, Task
from kokoh.version import VERSION

_log = logging.getLogger("kokoh.jobs")


def do_next(settings: Settings) -> bool:
    """False where nothing is waiting."""
    database = connect(settings.database_url)
    if (task := queue.claim(database, settings)) is None:
        return False
    finished, started = threading.Event(), time.monotonic()
    watcher = threading.Thread(target=_watch, args=(database, settings, task, finished), daemon=True)
    watcher.start()
    about = {"revision": task.revision_id, "first": task.first, "last": task.last, "attempt": task.attempts}
    try:
        _do(database, task)
        _log.info("task done", extra={"fields": about | {"seconds": round(time.monotonic() - started, 3)}})
    except Exception:
        _log.exception("task failed", extra={"fields": about})
        finished.set()
        watcher.join()
        queue.renew(database, task, -1)
    finally:
        finished.set()
    return True


def _watch(database: Database, settings: Settings, task: Task, finished: threading.Event) -> None:
    """Keeps the lease. Past the time limit it ends the process, the only sure way to stop a calculation."""
    deadline = time.monotonic() + settings.job_seconds
    while not finished.wait(max(0.05, min(settings.lease_seconds / 4, deadline - time.monotonic()))):
        try:
            if time.monotonic() < deadline:
                queue.renew(database, task, settings.lease_seconds)
                continue
            with database.begin() as session:
                queue.give_up(session, task.revision_id, "too_slow")
            os._exit(1)
        except SQLAlchemyError:
            _log.exception("the database is out of reach")


def prepared_again(database: Database, revision_id: int) -> Prepared:
    with database() as session:
        return _prepared(database, revision_id, session.get_one(Revision, revision_id).created)


@lru_cache(maxsize=2)
def _prepared(database: Database, revision_id: int, _created: float) -> Prepared:
    """A restored database gives an id out again, so the time is part of the key."""
    with database() as session:
        options = rule_files.as_they_were(session, session.get_one(Revision, revision_id).rule_files)
        return prepare(records.source_of(session, revision_id), options)


def _do(database: Database, task: Task) -> None:
    prepared = prepared_again(database, task.revision_id)
    sections = [prepared.check_section(index) for index in range(task.first, task.last)]
    if 0 < len(sections) < len(prepared.submission.sections):
        queue.finish_part(
            database, task, zlib.compress("\n".join(section.model_dump_json() for section in sections).encode())
        )
        return
    if not sections:
        with database() as session:
            done = select(Task).where(Task.revision_id == task.revision_id, Task.state == "done")
            parts = list(session.scalars(done.order_by(Task.first).options(undefer(Task.output))))
        # One result must not mix the work of two versions.
        if {part.version for part in parts} != {VERSION}:
            queue.start_again(database, task.revision_id, queue.slow_sections(prepared))
            return
        sections = [
            SectionResult.model_validate_json(line)
            for part in parts
            for line in zlib.decompress(part.output or b"").split(b"\n")
        ]
    result = assemble(prepared, sections)
    deflated, parts_of_it = zlib.compress(result.to_json().encode()), views.made(database, task.revision_id, result)
    with database.begin() as session:
        queue.conclude(session, task.revision_id, result.verdict, deflated, parts_of_it)
