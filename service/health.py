"""This module tells whether the database works, without ever waiting long for one that does not."""

import errno
import shutil
import threading
import time
from concurrent.futures import Future
from pathlib import Path

from sqlalchemy import delete, exc, select
from sqlalchemy.orm import Session

from kokoh.service.database import Database
from kokoh.service.tables import HealthProbe

PROBE_SECONDS = 5
"""`/healthz` waits this long for its write."""
_SILENT_SECONDS = 10
_READ_ONLY_TRANSACTION = "25006"
"""This is PostgreSQL's SQLSTATE for a write to a standby, or to a database that is set read-only."""
_OUTAGES = (exc.OperationalError, exc.InterfaceError, exc.TimeoutError)


def is_outage(error: BaseException) -> bool:
    """Return whether an error comes from a database that is away, full or read-only, and not from a fault of Kokoh."""
    if isinstance(error, OSError):
        return error.errno == errno.ENOSPC
    if isinstance(error, exc.DBAPIError) and getattr(error.orig, "sqlstate", None) == _READ_ONLY_TRANSACTION:
        return True
    return isinstance(error, _OUTAGES)


class Health:
    """This watches the database. `spare_bytes` must be free on the disk of a SQLite database."""

    def __init__(self, database: Database, spare_bytes: int) -> None:
        self.database = database
        self.spare_bytes = spare_bytes
        self._unanswered_since: float | None = None
        self._probe: Future[str] | None = None

    def watch(self) -> None:
        """Read from the database once. While such reads fail or are stuck, `is_silent` says so."""
        self._unanswered_since = self._unanswered_since or time.monotonic()
        with self.database() as session:
            self._read(session)

    def _read(self, session: Session) -> None:
        session.execute(select(1))
        self._unanswered_since = None

    @property
    def is_silent(self) -> bool:
        """Return whether the database has not answered for so long that a request should not wait for it."""
        since = self._unanswered_since
        return since is not None and time.monotonic() - since > _SILENT_SECONDS

    def probe(self) -> Future[str]:
        """Start a trial write, and return its future status. Callers share one that has not ended."""
        if self._probe is None or self._probe.done():
            self._probe = Future()
            # A running future cannot be cancelled by a caller who stops waiting.
            self._probe.set_running_or_notify_cancel()
            threading.Thread(target=self._report, args=(self._probe,), daemon=True).start()
        return self._probe

    def _report(self, probe: Future[str]) -> None:
        status = "no database"
        try:
            status = self._status()
        finally:
            probe.set_result(status)

    def _status(self) -> str:
        status = "no database"
        try:
            with self.database.begin() as session:
                self._read(session)
                status = "cannot write"
                if self._lacks_room():
                    return "disk full"
                session.execute(delete(HealthProbe))
                session.add(HealthProbe())
        except (exc.SQLAlchemyError, OSError):
            return status
        return "ok"

    def _lacks_room(self) -> bool:
        """SQLite reuses its journal, so a small write may succeed on a disk that has no room for a submission."""
        url = self.database.kw["bind"].url
        return (
            url.get_backend_name() == "sqlite" and shutil.disk_usage(Path(url.database).parent).free < self.spare_bytes
        )
