"""Work that a request waits for, done in another process so that the server stays quick and can stop it."""

import os
import threading
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from multiprocessing import get_context
from queue import LifoQueue
from typing import Any, TypeVar

from sqlalchemy.exc import IntegrityError

from kokoh.checker import Prepared, run
from kokoh.intake.source import Source
from kokoh.schemas.result import Result
from kokoh.schemas.text import Language
from kokoh.service import records
from kokoh.service.database import connect
from kokoh.service.jobs.processes import become_helper
from kokoh.service.jobs.work import prepared_again
from kokoh.service.refusals import RefusedError, too_soon
from kokoh.service.settings import Settings
from kokoh.service.tables import StoredReport

T = TypeVar("T")
_MOST_WAITING = 20


def _within(seconds: float, errand: Callable[..., T], *arguments: Any) -> T:
    timer = threading.Timer(seconds, os._exit, [1])
    timer.start()
    try:
        return errand(*arguments)
    finally:
        timer.cancel()


def _check(source: Source, prepared: Prepared, media_type: str, language: Language) -> bytes | None:
    from kokoh.reports.html import report_html

    result = run(prepared)
    if media_type == "application/pdf":
        return _pdf(source, prepared, result, language)
    return (report_html(result, language) if media_type == "text/html" else result.to_json()).encode()


def _stored_pdf(database_url: str, revision_id: int, language: Language) -> bytes | None:
    database = connect(database_url)
    with database() as session:
        source = records.source_of(session, revision_id)
    result = Result.model_validate_json(records.result_json(database, revision_id))
    return _pdf(source, prepared_again(database, revision_id), result, language)


def _pdf(source: Source, prepared: Prepared, result: Result, language: Language) -> bytes | None:
    """None without Pango."""
    from kokoh.proof import report_pdf
    from kokoh.reports.pdf import NoPangoError

    with suppress(NoPangoError):
        return report_pdf(source, prepared, result, language)
    return None


class Errands:
    """Each process has a pool of its own, so that one that is stopped takes no other request with it."""

    def __init__(self, settings: Settings) -> None:
        self.settings, self._room = settings, threading.BoundedSemaphore(_MOST_WAITING)
        self._idle: LifoQueue[ProcessPoolExecutor | None] = LifoQueue()
        for _ in range(settings.workers):
            self._idle.put(None)

    def check(self, source: Source, prepared: Prepared, media_type: str, language: Language) -> bytes:
        return self.run(_check, source, prepared, media_type, language)

    def report(self, revision_id: int, language: Language) -> bytes:
        """Printed the first time that it is asked for, and the same bytes ever after."""
        database = connect(self.settings.database_url)
        with database() as session:
            if stored := session.get(StoredReport, (revision_id, language)):
                return stored.pdf
        records.result_json(database, revision_id)
        pdf = self.run(_stored_pdf, self.settings.database_url, revision_id, language)
        with suppress(IntegrityError), database.begin() as session:
            session.add(StoredReport(revision_id=revision_id, language=language, pdf=pdf))
        return self.report(revision_id, language)

    def run(self, errand: Callable[..., T | None], *arguments: Any) -> T:
        from kokoh.reports.pdf import NO_PANGO

        if not self._room.acquire(blocking=False):
            raise too_soon(10)
        pool: ProcessPoolExecutor | None = None
        try:
            pool = self._idle.get() or ProcessPoolExecutor(1, get_context("spawn"), become_helper)
            content = pool.submit(_within, self.settings.job_seconds, errand, *arguments).result()
        except BrokenProcessPool:
            pool = None
            raise RefusedError(
                503,
                "The work stopped or passed its time limit. Try again, or with fewer sections.",
                "Proses terhenti atau melewati batas waktu. Coba lagi, atau kurangi penampangnya.",
            ) from None
        finally:
            self._idle.put(pool)
            self._room.release()
        if content is None:
            raise RefusedError(501, NO_PANGO.en, NO_PANGO.id)
        return content

    def stop(self) -> None:
        while not self._idle.empty():
            if pool := self._idle.get():
                pool.shutdown(cancel_futures=True)
