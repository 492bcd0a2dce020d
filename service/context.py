"""What a running service holds, and how a request gets at it."""

import logging
import threading
from collections.abc import Callable
from typing import Annotated

from fastapi import Depends, Request

from kokoh.schemas.text import Language
from kokoh.service import webhooks
from kokoh.service.database import close, migrated
from kokoh.service.jobs import queue
from kokoh.service.jobs.processes import LocalWorkers
from kokoh.service.jobs.tasks import TaskRunner
from kokoh.service.observing import Metrics
from kokoh.service.settings import Settings

LANGUAGE_COOKIE = "kokoh_lang"
_TICK = 0.25


class Service:
    def __init__(self, settings: Settings) -> None:
        self.settings, self.database = settings, migrated(settings.database_url)
        self.tasks, self.metrics = TaskRunner(settings), Metrics()
        self._stopping, self._threads = threading.Event(), list[threading.Thread]()

    def start(self) -> None:
        from kokoh.service.jobs.broker import RemoteWorkers

        database, settings = self.database, self.settings
        self.workers = RemoteWorkers(settings) if settings.broker_url else LocalWorkers(settings)
        # Each has its own thread, since a silent broker or webhook must not hold up the others.
        for chore in (
            self.workers.tend,
            lambda: queue.recover(database, settings),
            webhooks.Courier(database, settings.webhook_retry_seconds).send_due,
        ):
            self._threads.append(threading.Thread(target=self._repeat, args=(chore,), daemon=True))
            self._threads[-1].start()

    def stop(self) -> None:
        self._stopping.set()
        for thread in self._threads:
            thread.join(timeout=5)
        self.workers.stop()
        self.tasks.stop()
        close(self.database)

    def _repeat(self, chore: Callable[[], None]) -> None:
        while not self._stopping.is_set():
            try:
                chore()
            except Exception:
                logging.getLogger("kokoh").exception("a background chore failed")
                self._stopping.wait(2)
            self._stopping.wait(_TICK)


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


def is_api(request: Request) -> bool:
    return request.url.path.startswith("/v1/")


def language_of(request: Request) -> Language:
    """Indonesian, unless `?lang=`, the cookie or, for the API, `Accept-Language` asks for English."""
    asked = request.headers.get("accept-language", "")[:2] if is_api(request) else request.cookies.get(LANGUAGE_COOKIE)
    return "en" if (request.query_params.get("lang") or asked) == "en" else "id"


Running = Annotated[Service, Depends(_service)]
