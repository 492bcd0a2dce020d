"""This module runs the tasks that a request waits for, such as printing a report.

Unlike those in the queue, they are not stored. Each runs in another process, so that the server stays quick and can
stop it.
"""

import os
import threading
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from multiprocessing import get_context
from typing import Any, TypeVar

from sqlalchemy import select
from sqlalchemy.exc import IntegrityError

from kokoh.checker import Prepared, run
from kokoh.intake.source import Source
from kokoh.schemas.decision import Decided
from kokoh.schemas.result import Result
from kokoh.schemas.text import Language
from kokoh.service import records
from kokoh.service.database import connect
from kokoh.service.jobs.processes import become_helper
from kokoh.service.jobs.work import prepared_again
from kokoh.service.payloads import decided_of
from kokoh.service.refusals import RefusedError, too_soon
from kokoh.service.settings import Settings
from kokoh.service.tables import Revision, StoredReport, StoredResult
from kokoh.version import VERSION

T = TypeVar("T")
# Each task, running or waiting, holds one of the server's 40 threads.
_MOST_TASKS = 32
_MOST_TASKS_FOR_BUSY_FIRMS = 20
"""Beyond this many tasks in all, only a firm that has none may add one."""
_RETRY_SECONDS = 10


def _run_with_time_limit(seconds: float, task: Callable[..., T], *arguments: Any) -> T:
    """Run a task, and end this whole process if it takes too long."""
    timer = threading.Timer(seconds, os._exit, [1])
    timer.start()
    try:
        return task(*arguments)
    finally:
        timer.cancel()


def _check(source: Source, prepared: Prepared, media_type: str, language: Language) -> bytes | None:
    from kokoh.reports.html import report_html

    result = run(prepared)
    if media_type == "application/pdf":
        return _pdf(source, prepared, result, language)
    if media_type == "text/html":
        return report_html(result, language).encode()
    return result.to_json().encode()


def _pdf_of_revision(database_url: str, revision_id: int, language: Language, decided: Decided | None) -> bytes | None:
    database = connect(database_url)
    with database() as session:
        source = records.source_of(session, revision_id)
    result = Result.model_validate_json(records.result_json(database, revision_id))
    return _pdf(source, prepared_again(database, revision_id), result, language, decided)


def _pdf(
    source: Source, prepared: Prepared, result: Result, language: Language, decided: Decided | None = None
) -> bytes | None:
    """Return the report as a PDF, or None if Pango is not installed."""
    from kokoh.reports.pdf import NoPangoError
    from kokoh.verification import report_pdf

    with suppress(NoPangoError):
        return report_pdf(source, prepared, result, language, decided=decided)
    return None


class TaskRunner:
    """The runner shares the server's cores between the firms' tasks.

    A firm's first task starts at once. Its others wait for a free core, so no firm holds up another. Each process has a
    pool of its own, so that one that is stopped takes no other request with it.
    """

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self._changed = threading.Condition()
        self._idle_pools: list[ProcessPoolExecutor] = []
        # Both count tasks by firm. An admitted task is either running or waiting for a core.
        self._admitted = Counter[int]()
        self._running = Counter[int]()

    def check(self, firm: int, source: Source, prepared: Prepared, media_type: str, language: Language) -> bytes:
        """Check a submission, and return its result as JSON or its report as HTML or PDF."""
        return self.run(firm, _check, source, prepared, media_type, language)

    def report(self, firm: int, revision: Revision, language: Language, with_decision: bool = True) -> bytes:
        """Return a revision's report. It is printed at the first request, and has the same bytes ever after."""
        database = connect(self.settings.database_url)
        decided = None
        if with_decision:
            decided = decided_of(revision)
        key = {"revision_id": revision.id, "language": language, "decided": bool(decided)}
        with database() as session:
            version = session.scalar(select(StoredResult.version).filter_by(revision_id=revision.id))
            stored = session.get(StoredReport, key)
            if stored is None and version != VERSION:
                # Only the version that made a result can verify its pages, so its report is not printed anew.
                stored = session.get(StoredReport, key | {"decided": False})
            if stored:
                return stored.pdf
        # This refuses a revision without a result, before a process is spent on it.
        records.result_json(database, revision.id)
        pdf = self.run(firm, _pdf_of_revision, self.settings.database_url, revision.id, language, decided)
        with suppress(IntegrityError), database.begin() as session:
            session.add(StoredReport(pdf=pdf, **key))
        # Another request may have stored its print first, so the answer is read back.
        return self.report(firm, revision, language, with_decision)

    def run(self, firm: int, task: Callable[..., T | None], *arguments: Any) -> T:
        """Run a task in another process when the firm's turn comes, and return what it returns.

        A task returns None to say that Pango is missing.
        """
        from kokoh.reports.pdf import NO_PANGO

        pool = self._acquire(firm)
        is_broken = False
        try:
            content = pool.submit(_run_with_time_limit, self.settings.job_seconds, task, *arguments).result()
        except BrokenProcessPool:
            is_broken = True
            raise RefusedError(
                503,
                "The work stopped or passed its time limit. Try again, or with fewer sections.",
                "Proses terhenti atau melewati batas waktu. Coba lagi, atau kurangi penampangnya.",
            ) from None
        finally:
            self._release(firm, pool, is_broken)
        if content is None:
            raise RefusedError(501, NO_PANGO.en, NO_PANGO.id)
        return content

    def _acquire(self, firm: int) -> ProcessPoolExecutor:
        """Wait for the firm's turn, and return a pool of one process."""
        with self._changed:
            most_tasks = _MOST_TASKS_FOR_BUSY_FIRMS if self._admitted[firm] else _MOST_TASKS
            if self._admitted.total() >= most_tasks:
                raise too_soon(_RETRY_SECONDS)
            self._admitted[firm] += 1
            self._changed.wait_for(lambda: not self._running[firm] or self._running.total() < self.settings.workers)
            self._running[firm] += 1
            if self._idle_pools:
                return self._idle_pools.pop()
            return ProcessPoolExecutor(max_workers=1, mp_context=get_context("spawn"), initializer=become_helper)

    def _release(self, firm: int, pool: ProcessPoolExecutor, is_broken: bool) -> None:
        """End the firm's turn, and keep its pool for the next task unless it is broken."""
        with self._changed:
            self._admitted[firm] -= 1
            self._running[firm] -= 1
            if not is_broken:
                self._idle_pools.append(pool)
            if len(self._idle_pools) > self.settings.workers + 1:
                self._idle_pools.pop(0).shutdown(wait=False)
            self._changed.notify_all()

    def stop(self) -> None:
        """End the idle processes."""
        while self._idle_pools:
            self._idle_pools.pop().shutdown(cancel_futures=True)
