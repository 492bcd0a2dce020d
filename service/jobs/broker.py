"""This module wakes Celery workers on other machines.

A message only says that a task waits in the database, so it may be lost or repeated.
"""

import logging
import ssl
import time
from contextlib import suppress
from typing import Any
from urllib.parse import urlsplit

from celery import Celery, shared_task, signals
from sqlalchemy import select, update

from kokoh.service.database import connect
from kokoh.service.jobs.work import do_next
from kokoh.service.observing import log_as_json
from kokoh.service.settings import Settings
from kokoh.service.tables import Task

_CELERY_TASK = "kokoh.do_next"
_SILENCE_SECONDS = 10
"""A broker that does not answer for this long counts as out of reach."""
_START_SECONDS = 120
_MOST_NEW_MESSAGES = 200
_MOST_REPEATED_MESSAGES = 16
_log = logging.getLogger("kokoh.jobs")


def _tls_options(url: str) -> dict[str, Any] | None:
    """Return the options that verify the broker's certificate, unless its address has `ssl_` options itself.

    Left to itself, kombu accepts any certificate, and for any host.
    """
    if "ssl_" in url or not url.startswith(("rediss://", "amqps://")):
        return None
    if url.startswith("amqps://"):
        return {"cert_reqs": ssl.CERT_REQUIRED, "server_hostname": urlsplit(url).hostname}
    return {"ssl_cert_reqs": ssl.CERT_REQUIRED, "ssl_check_hostname": True}


def _next_task(task: Any) -> None:
    # A message may have been spent on a task that had to wait its turn, so each that is done calls for the next.
    if do_next(task.app.conf.kokoh_settings):
        # If this message fails, the server sends another in any case.
        with suppress(Exception):
            task.app.send_task(_CELERY_TASK, ignore_result=True)


def _set_up_logging(**_: object) -> None:
    log_as_json()


shared_task(name=_CELERY_TASK, bind=True)(_next_task)
signals.setup_logging.connect(_set_up_logging)


def celery_for(settings: Settings) -> Any:
    """Return the Celery application. Its only task is to do whatever is next in the database's queue."""
    app = Celery("kokoh", broker=settings.broker_url, set_as_current=False, include=[__name__])
    app.conf.update(
        # These two, unlike `broker`, do not give way to a CELERY_BROKER_URL meant for another program.
        broker_read_url=settings.broker_url,
        broker_write_url=settings.broker_url,
        broker_use_ssl=_tls_options(settings.broker_url or ""),
        task_default_queue=settings.broker_queue,
        task_ignore_result=True,
        task_publish_retry=False,
        # This ends a calculation so stuck that it starves the thread which watches it.
        task_time_limit=settings.job_seconds + 60,
        # Processes are spawned on every system, as on macOS and Windows. Each imports this module and gets these.
        worker_pool_start_method="spawn",
        worker_proc_alive_timeout=_START_SECONDS,
        kokoh_settings=settings,
        worker_prefetch_multiplier=1,
        worker_enable_remote_control=False,
        worker_hijack_root_logger=False,
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=None,
        broker_connection_timeout=3,
        broker_transport_options={"socket_timeout": _SILENCE_SECONDS, "socket_connect_timeout": 3},
    )
    return app


def run_worker(settings: Settings) -> None:
    """Run a Celery worker, with one process to spare, until it is stopped."""
    flags = ["--without-gossip", "--without-mingle", "--without-heartbeat", f"--concurrency={settings.workers + 1}"]
    celery_for(settings).worker_main(["--quiet", "worker", *flags])


class RemoteWorkers:
    """This is the server's side of the workers that listen to a broker."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.app = celery_for(settings)
        self.is_reachable = True

    def tend(self) -> None:
        """Send one message for each new task, and a few more now and then while any task still waits."""
        database = connect(self.settings.database_url)
        waiting = select(Task.id).where(Task.state == "queued").order_by(Task.turn)
        never_sent = waiting.where(Task.sent == 0).limit(_MOST_NEW_MESSAGES)
        is_next = Task.id.in_(waiting.limit(_MOST_REPEATED_MESSAGES).scalar_subquery())
        sent_long_ago = select(Task.id).where(is_next, Task.sent < time.time() - self.settings.lease_seconds / 3)
        with database() as session:
            due = set(session.scalars(never_sent)) | set(session.scalars(sent_long_ago))
        if due and self._send(len(due)):
            with database.begin() as session:
                session.execute(update(Task).where(Task.id.in_(due)).values(sent=time.time()))

    def _send(self, count: int) -> bool:
        """Send this many messages, and return whether the broker took them."""
        was_reachable = self.is_reachable
        try:
            # Redis reads `socket_timeout`, and RabbitMQ only these.
            timeouts = {"read_timeout": _SILENCE_SECONDS, "write_timeout": _SILENCE_SECONDS}
            with self.app.connection_for_write(transport_options=timeouts) as connection:
                connection.ensure_connection(max_retries=0)
                for _ in range(count):
                    self.app.send_task(_CELERY_TASK, connection=connection, ignore_result=True)
            self.is_reachable = True
        except Exception:  # Each transport has its own errors.
            self.is_reachable = False
        if self.is_reachable and not was_reachable:
            _log.warning("the broker is back")
        elif was_reachable and not self.is_reachable:
            _log.warning("the broker is out of reach; tasks wait in the database")
        return self.is_reachable

    def stop(self) -> None:
        """Close the connection to the broker. The workers go on by themselves."""
        self.app.close()
