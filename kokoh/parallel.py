"""This module runs work on several cores. The order of the results never depends on how many."""

import os
import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Executor

T = TypeVar("T")
_task: Callable[[int], Any] | None = None
"""In a worker process, this is the task that it was given at its start."""


def cores() -> int:
    """Return the number of cores that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _start_worker(task: Callable[[int], Any] | None) -> None:
    global _task
    _task = task
    # Ctrl-C reaches the whole process group, and the parent alone answers it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _run_task(index: int) -> Any:
    assert _task is not None
    return _task(index)


@contextmanager
def pool_of(workers: int, task: Callable[[int], Any] | None = None) -> Iterator["Executor"]:
    """Open a pool of worker processes. On leaving it, work that has not begun is cancelled."""
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    pool = ProcessPoolExecutor(workers, mp_context=get_context("spawn"), initializer=_start_worker, initargs=(task,))
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def in_parallel(task: Callable[[int], T], count: int, workers: int, on_done: Callable[[], object]) -> list[T]:
    """Return `task(0)` to `task(count - 1)` in order, and call `on_done` after each.

    The task is sent to each worker only once, since it may hold a whole road.
    """
    workers = min(workers, count)
    if workers <= 1:
        return _collect(map(task, range(count)), on_done)
    with pool_of(workers, task) as pool:
        return _collect(pool.map(_run_task, range(count)), on_done)


def _collect(arriving: Iterator[T], on_done: Callable[[], object]) -> list[T]:
    results = []
    for result in arriving:
        results.append(result)
        on_done()
    return results
