"""Runs the sections of a road on several cores. The order of the results never depends on how many."""

import os
import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Executor

T = TypeVar("T")
_task: list[Callable[[int], Any]] = []


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start(task: Callable[[int], Any] | None) -> None:
    # Ctrl-C reaches the whole process group; the parent alone answers it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _task.extend(filter(None, [task]))


def _run(index: int) -> Any:
    return _task[0](index)


@contextmanager
def pool_of(workers: int, task: Callable[[int], Any] | None = None) -> Iterator["Executor"]:
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    pool = ProcessPoolExecutor(workers, get_context("spawn"), _start, (task,))
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def in_parallel(task: Callable[[int], T], count: int, workers: int, on_done: Callable[[], object]) -> list[T]:
    """`task(0)`, `task(1)`, … It is sent to each worker once."""
    if min(workers, count) <= 1:
        return [(task(index), on_done())[0] for index in range(count)]
    with pool_of(min(workers, count), task) as pool:
        return [(result, on_done())[0] for result in pool.map(_run, range(count))]
