"""Work that a request waits for, done in another process so that the server stays quick and can stop it."""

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
_MOST_WAITING, _MOST_IN_ALL = 20, 32
"""Each holds one of the server's 40 threads. The last places are for firms that have none."""


def _within(seconds: float, task: Callable[..., T], *arguments: Any) -> T:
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
    return (report_html(result, language) if media_type == "text/html" else result.to_json()).encode()


def _stored_pdf(database_url: str, revision_id: int, language: Language, decided: Decided | None) -> bytes | None:
    database = connect(database_url)
    with database() as session:
        source = records.source_of(session, revision_id)
    result = Result.model_validate_json(records.result_json(database, revision_id))
    return _pdf(source, prepared_again(database, revision_id), result, language, decided)


def _pdf(
    source: Source, prepared: Prepared, result: Result, language: Language, decided: Decided | None = None
) -> bytes | None:
    """None without Pango."""
    from kokoh.reports.pdf import NoPangoError
    from kokoh.verification import report_pdf

    with suppress(NoPangoError):
        return report_pdf(source, prepared, result, language, decided=decided)
    return None


class TaskRunner:
    """Each process has a pool of its own, so that one that is stopped takes no other request with it.

    A firm's first task starts at once. Its others wait for a free core, so no firm holds up another.
    """

    def __init__(self, settings: Settings) -> None:
        self.settings, self._changed = settings, threading.Condition()
        self._idle: list[ProcessPoolExecutor] = []
        self._present, self._running = Counter[int](), Counter[int]()

    def check(self, firm: int, source: Source, prepared: Prepared, media_type: str, language: Language) -> bytes:
        return self.run(firm, _check, source, prepared, media_type, language)

    def report(self, firm: int, revision: Revision, language: Language, with_decision: bool = True) -> bytes:
        """Printed the first time that it is asked for, and the same bytes ever after."""
        database, decided = connect(self.settings.database_url), decided_of(revision) if with_decision else None
        key = {"revision_id": revision.id, "language": language, "decided": bool(decided)}
        with database() as session:
            version = session.scalar(select(StoredResult.version).filter_by(revision_id=revision.id))
            stored = session.get(StoredReport, key)
            # Only the version that made a result can prove its pages, so its report is not printed anew.
            if stored := stored or (version != VERSION and session.get(StoredReport, key | {"decided": False})) or None:
                return stored.pdf
        records.result_json(database, revision.id)
        pdf = self.run(firm, _stored_pdf, self.settings.database_url, revision.id, language, decided)
        with suppress(IntegrityError), database.begin() as session:
            session.add(StoredReport(pdf=pdf, **key))
        return self.report(firm, revision, language, with_decision)

    def run(self, firm: int, task: Callable[..., T | None], *arguments: Any) -> T:
        from kokoh.reports.pdf import NO_PANGO

        pool, is_broken = self._turn(firm), False
        try:
            content = pool.submit(_within, self.settings.job_seconds, task, *arguments).result()
        except BrokenProcessPool:
            is_broken = True
            raise RefusedError(
                503,
                "The work stopped or passed its time limit. Try again, or with fewer sections.",
                "Proses terhenti atau melewati batas waktu. Coba lagi, atau kurangi penampangnya.",
            ) from None
        finally:
            self._leave(firm, None if is_broken else pool)
        if content is None:
            raise RefusedError(501, NO_PANGO.en, NO_PANGO.id)
        return content

    def _turn(self, firm: int) -> ProcessPoolExecutor:
        with self._changed:
            if self._present.total() >= (_MOST_WAITING if self._present[firm] else _MOST_IN_ALL):
                raise too_soon(10)
            self._present[firm] += 1
            self._changed.wait_for(lambda: not self._running[firm] or self._running.total() < self.settings.workers)
            self._running[firm] += 1
            return self._idle.pop() if self._idle else ProcessPoolExecutor(1, get_context("spawn"), become_helper)

    def _leave(self, firm: int, pool: ProcessPoolExecutor | None) -> None:
        with self._changed:
            self._present[firm] -= 1
            self._running[firm] -= 1
            self._idle += filter(None, [pool])
            if len(self._idle) > self.settings.workers + 1:
                self._idle.pop(0).shutdown(wait=False)
            self._changed.notify_all()

    def stop(self) -> None:
        while self._idle:
            self._idle.pop().shutdown(cancel_futures=True)
