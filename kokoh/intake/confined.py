"""This module runs a reader in a process of its own, under a cap on memory and time.

A few bytes of a drawing or of an old workbook can ask their libraries for more memory than the machine has.
"""

import json
import os
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from subprocess import PIPE, Popen
from typing import Any

import psutil

from kokoh.schemas import limits
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_EXIT_CRASHED = 1
_EXIT_TOO_LARGE = 3
_EXIT_DAMAGED = 4
_WALL_SECONDS = 5 * limits.READER_SECONDS
"""The cap is on processor time, and a busy machine needs longer by the clock."""
_WATCH_SECONDS = 0.05
_ENVIRONMENT = {"OPENBLAS_NUM_THREADS": "1", "RUST_BACKTRACE": "0"}
_TRACEBACK_LENGTH = 500


def confined(module: str, content: bytes, too_large: Text, damaged: Text, *arguments: str) -> Any:
    """Run a module on the content, and return what its reader gives. The module calls `answer` when it is run.

    `too_large` and `damaged` are the messages for the two ways in which the content may be refused.
    """
    command = [sys.executable, "-P", "-m", module, *arguments]
    with Popen(command, stdin=PIPE, stdout=PIPE, stderr=PIPE, env=os.environ | _ENVIRONMENT) as process:
        threading.Thread(target=_stop_at_limits, args=(process,), daemon=True).start()
        output, errors = process.communicate(content)
    if process.returncode == _EXIT_CRASHED:
        raise RuntimeError(errors.decode(errors="replace")[-_TRACEBACK_LENGTH:])
    if process.returncode == _EXIT_DAMAGED:
        raise InputError.of(damaged)
    if process.returncode:
        # The reader either reported a limit itself, or was stopped at one of its caps.
        raise InputError.of(too_large)
    return json.loads(output)


def _stop_at_limits(process: Popen[bytes]) -> None:
    """Watch a reader until it ends, and end it if it passes a limit. This works on every system."""
    deadline = time.monotonic() + _WALL_SECONDS
    with suppress(psutil.Error):
        reader = psutil.Process(process.pid)
        while process.returncode is None:
            used = reader.cpu_times()
            if (
                reader.memory_info().rss > limits.READER_BYTES
                or used.user + used.system > limits.READER_SECONDS
                or time.monotonic() > deadline
            ):
                reader.kill()
            time.sleep(_WATCH_SECONDS)


def answer(read: Callable[[bytes], object]) -> None:
    """In the confined process, give the standard input to `read`, and print its result as JSON."""
    _cap_memory_and_time()
    try:
        content = sys.stdin.buffer.read()
        sys.stdout.write(json.dumps(read(content), allow_nan=False))
    except (MemoryError, RecursionError):
        sys.exit(_EXIT_TOO_LARGE)
    except BaseException:  # The libraries raise many kinds of error on a damaged file, and a panic is no Exception.
        sys.exit(_EXIT_DAMAGED)


def _cap_memory_and_time() -> None:
    """Have Linux refuse the memory before it is taken, and stop a reader whose watcher has died."""
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        caps = {resource.RLIMIT_AS: limits.READER_BYTES, resource.RLIMIT_CPU: limits.READER_SECONDS}
        for kind, cap in caps.items():
            _, hard_limit = resource.getrlimit(kind)
            # A process may not raise its hard limit. A negative one means that there is none.
            if hard_limit >= 0:
                cap = min(cap, hard_limit)
            resource.setrlimit(kind, (cap, cap))
