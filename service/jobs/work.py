"""This module does one queued task, in whichever process has claimed it."""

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
from kokoh.service.jobs import queue, study_work
from kokoh.service.settings import Settings
from kokoh.service.tables import Revision, Task
from kokoh.version import VERSION

_SHORTEST_WAIT_SECONDS = 0.05
_log = logging.getLogger("kokoh.jobs")


def do_next(settings: Settings) -> bool:
    """Claim the next task and do it. Return False if none is waiting."""
    database = connect(settings.database_url)
    task = queue.claim(database, settings)
    if task is None:
        return False
    finished = threading.Event()
    started = time.monotonic()
    watcher = threading.Thread(target=_watch, args=(database, settings, task, finished), daemon=True)
    watcher.start()
    fields = {
        "revision": task.revision_id,
        "study": task.study_id,
        "first": task.first,
        "last": task.last,
        "attempt": task.attempts,
    }
    try:
        if task.study_id:
            study_work.do(database, task.study_id, task, settings.max_sections)
        elif task.revision_id:
            _check(database, task.revision_id, task)
        _log.info("task done", extra={"fields": fields | {"seconds": round(time.monotonic() - started, 3)}})
    except Exception:
        _log.exception("task failed", extra={"fields": fields})
        finished.set()
        watcher.join()
        # A lease that has already ended makes the server try the task again, or give it up.
        queue.renew(database, task, seconds=-1)
    finally:
        finished.set()
    return True


def _watch(database: Database, settings: Settings, task: Task, finished: threading.Event) -> None:
    """Keep renewing a task's lease. Past the time limit, end the process: nothing else surely stops a calculation."""
    deadline = time.monotonic() + settings.job_seconds
    while True:
        until_next_look = min(settings.lease_seconds / 4, deadline - time.monotonic())
        if finished.wait(max(_SHORTEST_WAIT_SECONDS, until_next_look)):
            return
        try:
            if time.monotonic() < deadline:
                queue.renew(database, task, settings.lease_seconds)
                continue
            with database.begin() as session:
                queue.give_up(session, task, "too_slow")
            os._exit(1)
        except SQLAlchemyError:
            _log.exception("the database is out of reach")


def prepared_again(database: Database, revision_id: int) -> Prepared:
    """Return a stored revision ready to check, under the rule sets that were in force when it came in."""
    with database() as session:
        return _prepared(database, revision_id, session.get_one(Revision, revision_id).created)


@lru_cache(maxsize=2)
def _prepared(database: Database, revision_id: int, _created: float) -> Prepared:
    """Prepare a revision. A restored database gives an id out again, so the time is part of the cache's key."""
    with database() as session:
        options = rule_files.as_they_were(session, session.get_one(Revision, revision_id).rule_files)
        return prepare(records.source_of(session, revision_id), options)


def _check(database: Database, revision_id: int, task: Task) -> None:
    prepared = prepared_again(database, revision_id)
    if task.first == task.last:
        _join_parts(database, revision_id, prepared)
        return
    sections = [prepared.check_section(index) for index in range(task.first, task.last)]
    if len(sections) == len(prepared.submission.sections):
        _store_result(database, revision_id, prepared, sections)
    else:
        json_lines = "\n".join(section.model_dump_json() for section in sections)
        queue.finish_part(database, revision_id, task, zlib.compress(json_lines.encode()))


def _join_parts(database: Database, revision_id: int, prepared: Prepared) -> None:
    """Put a revision's result together from the outputs of its finished tasks."""
    with database() as session:
        finished = select(Task).where(Task.revision_id == revision_id, Task.state == "done")
        parts = list(session.scalars(finished.order_by(Task.first).options(undefer(Task.output))))
    # One result must not mix the work of two versions.
    if {part.version for part in parts} != {VERSION}:
        queue.start_again(database, revision_id, queue.slow_sections(prepared))
        return
    sections: list[SectionResult] = []
    for part in parts:
        json_lines = zlib.decompress(part.output or b"").split(b"\n")
        sections.extend(SectionResult.model_validate_json(line) for line in json_lines)
    _store_result(database, revision_id, prepared, sections)


def _store_result(database: Database, revision_id: int, prepared: Prepared, sections: list[SectionResult]) -> None:
    result = assemble(prepared, sections)
    deflated_json = zlib.compress(result.to_json().encode())
    result_views = views.build(database, revision_id, result)
    with database.begin() as session:
        queue.conclude(session, revision_id, result.verdict, deflated_json, result_views)
