"""This module holds the parts of a running service, and gives a request access to them."""

import threading
from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated

from fastapi import Depends, Request

from kokoh.schemas.text import Language
from kokoh.service.database import close, migrated
from kokoh.service.deliveries import Courier
from kokoh.service.health import Health
from kokoh.service.jobs import queue
from kokoh.service.jobs.processes import LocalWorkers
from kokoh.service.jobs.tasks import TaskRunner
from kokoh.service.observing import Metrics, log_failure
from kokoh.service.personal import Door
from kokoh.service.settings import Settings

if TYPE_CHECKING:
    from kokoh.service.jobs.broker import RemoteWorkers

LANGUAGE_COOKIE = "kokoh_lang"
_CHORE_INTERVAL_SECONDS = 0.25
_PAUSE_AFTER_FAILURE_SECONDS = 2


class Service:
    """The service holds the settings, the database, the workers and the threads that look after them."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.database = migrated(settings.database_url)
        self.tasks = TaskRunner(settings)
        self.metrics = Metrics()
        self.health = Health(self.database, spare_bytes=settings.max_body_bytes)
        self.door: Door | None = None
        """Where one person has the service to themselves, this is their only way in."""
        self._stopping = threading.Event()
        self._threads: list[threading.Thread] = []

    def start(self) -> None:
        """Start the background chores: tend the workers, watch the database, recover tasks, send webhooks."""
        self.workers: RemoteWorkers | LocalWorkers
        if self.settings.broker_url:
            # The portable build has no Celery.
            from kokoh.service.jobs import broker

            self.workers = broker.RemoteWorkers(self.settings)
        else:
            self.workers = LocalWorkers(self.settings)
        chores = (
            self.workers.tend,
            self.health.watch,
            lambda: queue.recover(self.database, self.settings),
            Courier(self.database, self.settings.webhook_retry_seconds).send_due,
        )
        # Each has its own thread, since a silent broker or webhook must not hold up the others.
        for chore in chores:
            thread = threading.Thread(target=self._repeat, args=(chore,), daemon=True)
            self._threads.append(thread)
            thread.start()

    def stop(self) -> None:
        """Stop the chores and the workers, and close the database."""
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
            except Exception as error:
                log_failure("a background chore failed", error)
                self._stopping.wait(_PAUSE_AFTER_FAILURE_SECONDS)
            self._stopping.wait(_CHORE_INTERVAL_SECONDS)


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


def is_api(request: Request) -> bool:
    """Return whether the request is for the API, and not for a web page."""
    return request.url.path.startswith("/v1/")


def client_address(request: Request) -> str:
    """Return the network address that the request came from, or an empty text if it is unknown."""
    if request.client is None:
        return ""
    return request.client.host


def language_of(request: Request) -> Language:
    """Return Indonesian, unless `?lang=`, the cookie or, for the API, `Accept-Language` asks for English."""
    if is_api(request):
        preference = request.headers.get("accept-language", "")[:2]
    else:
        preference = request.cookies.get(LANGUAGE_COOKIE, "")
    if (request.query_params.get("lang") or preference) == "en":
        return "en"
    return "id"


Running = Annotated[Service, Depends(_service)]
