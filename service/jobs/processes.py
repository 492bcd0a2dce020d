"""Worker processes on the server's own machine."""

import logging
import os
import signal
import threading
import time
from multiprocessing import get_context, parent_process
from multiprocessing.process import BaseProcess

from kokoh.service.database import connect
from kokoh.service.jobs.queue import hand_back
from kokoh.service.jobs.work import do_next
from kokoh.service.observing import log_as_json
from kokoh.service.settings import Settings

_IDLE_SECONDS = 0.2


def become_helper() -> None:
    """It gives way to the server, which must answer quickly, and ends when the server does, however that ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(10)
    log_as_json()

    def follow() -> None:
        if server := parent_process():
            server.join()
            os._exit(0)

    threading.Thread(target=follow, daemon=True).start()


def _work(settings: Settings) -> None:
    become_helper()
    while True:
        try:
            is_busy = do_next(settings)
        except Exception:
            logging.getLogger("kokoh.jobs").exception("the queue is out of reach")
            is_busy = False
        time.sleep(0 if is_busy else _IDLE_SECONDS)


class LocalWorkers:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.processes: list[BaseProcess] = []

    def tend(self) -> None:
        """Starts them, with one to spare, and replaces any that has died."""
        self.processes = [process for process in self.processes if process.is_alive()]
        while len(self.processes) < self.settings.workers + 1:
            self.processes.append(get_context("spawn").Process(target=_work, args=(self.settings,), daemon=True))
            self.processes[-1].start()

    def stop(self) -> None:
        for process in self.processes:
            process.kill()
            process.join()
        hand_back(connect(self.settings.database_url), self.settings)
