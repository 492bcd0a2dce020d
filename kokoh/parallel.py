"""Runs the sections of a road on several cores. The order of the results never depends on how many."""

import os
import signal
from collections.abc import Callable
from multiprocessing import get_context
from typing import Any, TypeVar

T = TypeVar("T")
_task: list[Callable[[int], Any]] = []


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start(task: Callable[[int], Any]) -> None:
    # Ctrl-C reaches the whole process group; the parent alone answers it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _task.append(task)


def _run(index: int) -> Any:
    return _task[0](index)


def in_parallel(task: Callable[[int], T], count: int, workers: int, on_done: Callable[[], object]) -> list[T]:
    """`task(0)`, `task(1)`, … It is sent to each worker once."""
    if min(workers, count) <= 1:
        return [(task(index), on_done())[0] for index in range(count)]

    from concurrent.futures import ProcessPoolExecutor

    pool = ProcessPoolExecutor(min(workers, count), get_context("spawn"), _start, (task,))
    try:
        return [(result, on_done())[0] for result in pool.map(_run, range(count))]
    finally:
        pool.shutdown(cancel_futures=True)
