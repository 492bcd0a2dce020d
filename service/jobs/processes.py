"""This module runs worker processes on the server's own machine."""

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
from kokoh.service.observing import log_as_json, log_failure
from kokoh.service.settings import Settings

_IDLE_SECONDS = 0.2
_PAUSE_AFTER_FAILURE_SECONDS = 2


def become_helper() -> None:
    """Make this process give way to the server, which must answer quickly, and end when the server ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(10)
    log_as_json()

    def exit_with_server() -> None:
        if server := parent_process():
            server.join()
            os._exit(0)

    threading.Thread(target=exit_with_server, daemon=True).start()


def _work(settings: Settings) -> None:
    become_helper()
    if settings.logs_only_errors:
        logging.getLogger("kokoh").setLevel(logging.ERROR)
    while True:
        try:
            is_busy = do_next(settings)
        except Exception as error:
            log_failure("the queue is out of reach", error)
            time.sleep(_PAUSE_AFTER_FAILURE_SECONDS)
            is_busy = False
        if not is_busy:
            time.sleep(_IDLE_SECONDS)


class LocalWorkers:
    """These processes take tasks straight from the database, where there is no broker."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.processes: list[BaseProcess] = []

    def tend(self) -> None:
        """Start the processes, with one to spare, and replace any that has died."""
        self.processes = [process for process in self.processes if process.is_alive()]
        while len(self.processes) < self.settings.workers + 1:
            process = get_context("spawn").Process(target=_work, args=(self.settings,), daemon=True)
            self.processes.append(process)
            process.start()

    def stop(self) -> None:
        """End the processes, and put their tasks back in the queue."""
        for process in self.processes:
            process.kill()
            process.join()
        hand_back(connect(self.settings.database_url), self.settings)
