"""Celery workers on other machines. A message only says that a task waits, so it may be lost or repeated."""

import logging
import ssl
import time
from contextlib import suppress
from typing import Any
from urllib.parse import urlsplit

from celery import Celery
from sqlalchemy import select, update

from kokoh.service.database import connect
from kokoh.service.jobs.work import do_next
from kokoh.service.settings import Settings
from kokoh.service.tables import Task

_TASK = "kokoh.do_next"
_SILENCE = 10
"""Seconds after which a broker that does not answer counts as out of reach."""
_SENT_AT_ONCE, _SENT_AGAIN = 200, 16


def _verified(url: str) -> dict[str, Any] | None:
    """Left to itself, kombu accepts any certificate, and for any host. An address with `ssl_` options has its own."""
    if "ssl_" in url or not url.startswith(("rediss://", "amqps://")):
        return None
    if url.startswith("amqps://"):
        return {"cert_reqs": ssl.CERT_REQUIRED, "server_hostname": urlsplit(url).hostname}
    return {"ssl_cert_reqs": ssl.CERT_REQUIRED, "ssl_check_hostname": True}


def celery_for(settings: Settings) -> Any:
    app = Celery("kokoh", broker=settings.broker_url, set_as_current=False)
    app.conf.update(
        # These two, unlike `broker`, do not give way to a CELERY_BROKER_URL meant for another program.
        broker_read_url=settings.broker_url,
        broker_write_url=settings.broker_url,
        broker_use_ssl=_verified(settings.broker_url or ""),
        task_default_queue=settings.broker_queue,
        task_ignore_result=True,
        task_publish_retry=False,
        # For a calculation so stuck that it starves the thread which watches it.
        task_time_limit=settings.job_seconds + 60,
        worker_prefetch_multiplier=1,
        worker_enable_remote_control=False,
        worker_hijack_root_logger=False,
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=None,
        broker_connection_timeout=3,
        broker_transport_options={"socket_timeout": _SILENCE, "socket_connect_timeout": 3},
    )

    def next_task() -> None:
        # A message may have been spent on a task that had to wait its turn, so each that is done calls for the next.
        if do_next(settings):
            with suppress(Exception):  # the server sends again in any case
                app.send_task(_TASK, ignore_result=True)

    app.task(name=_TASK, shared=False)(next_task)
    return app


def run_worker(settings: Settings) -> None:
    # The pool forks, and a connection must not be shared with its children.
    connect(settings.database_url).kw["bind"].dispose()
    flags = ["--without-gossip", "--without-mingle", "--without-heartbeat", f"--concurrency={settings.workers + 1}"]
    celery_for(settings).worker_main(["--quiet", "worker", *flags])


class RemoteWorkers:
    def __init__(self, settings: Settings) -> None:
        self.settings, self.app = settings, celery_for(settings)
        self.is_reachable = True

    def tend(self) -> None:
        """One message for each new task, and a few more now and then while any still waits."""
        database, waiting = (
            connect(self.settings.database_url),
            select(Task.id).where(Task.state == "queued").order_by(Task.turn),
        )
        with database() as session:
            due = set(session.scalars(waiting.where(Task.sent == 0).limit(_SENT_AT_ONCE)))
            next_up = waiting.limit(_SENT_AGAIN).scalar_subquery()
            due |= set(
                session.scalars(
                    select(Task.id).where(
                        Task.id.in_(next_up), Task.sent < time.time() - self.settings.lease_seconds / 3
                    )
                )
            )
        if due and self._sent(len(due)):
            with database.begin() as session:
                session.execute(update(Task).where(Task.id.in_(due)).values(sent=time.time()))

    def _sent(self, count: int) -> bool:
        was_reachable = self.is_reachable
        try:
            # Redis reads `socket_timeout`, and RabbitMQ only these.
            patience = {"read_timeout": _SILENCE, "write_timeout": _SILENCE}
            with self.app.connection_for_write(transport_options=patience) as connection:
                connection.ensure_connection(max_retries=0)
                for _ in range(count):
                    self.app.send_task(_TASK, connection=connection, ignore_result=True)
            self.is_reachable = True
        except Exception:  # each transport has its own errors
            self.is_reachable = False
        if was_reachable != self.is_reachable:
            logging.getLogger("kokoh.jobs").warning(
                "the broker is back" if self.is_reachable else "the broker is out of reach; tasks wait in the database"
            )
        return self.is_reachable

    def stop(self) -> None:
        self.app.close()
