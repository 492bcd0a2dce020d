"""This module runs a reader in a process of its own, under a cap on memory and time.

A few bytes of a drawing or of an old workbook can ask their libraries for more memory than the machine has.
"""

import json
import os
import subprocess
import sys
from collections.abc import Callable
from typing import Any

from kokoh.schemas import limits
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_EXIT_CRASHED = 1
_EXIT_TOO_LARGE = 3
_EXIT_DAMAGED = 4
_WALL_SECONDS = 5 * limits.READER_SECONDS
"""The cap is on processor time, and a busy machine needs longer by the clock."""
_ENVIRONMENT = {"OPENBLAS_NUM_THREADS": "1", "RUST_BACKTRACE": "0"}
_TRACEBACK_LENGTH = 500


def confined(module: str, content: bytes, too_large: Text, damaged: Text, *arguments: str) -> Any:
    """Run a module on the content, and return what its reader gives. The module calls `answer` when it is run.

    `too_large` and `damaged` are the messages for the two ways in which the content may be refused.
    """
    command = [sys.executable, "-P", "-m", module, *arguments]
    try:
        process = subprocess.run(
            command, input=content, capture_output=True, timeout=_WALL_SECONDS, env=os.environ | _ENVIRONMENT
        )
    except subprocess.TimeoutExpired:
        raise InputError.of(too_large) from None
    if process.returncode == _EXIT_CRASHED:
        raise RuntimeError(process.stderr.decode(errors="replace")[-_TRACEBACK_LENGTH:])
    if process.returncode == _EXIT_DAMAGED:
        raise InputError.of(damaged)
    if process.returncode:
        # The reader either reported a limit itself, or was stopped by a signal at one of its caps.
        raise InputError.of(too_large)
    return json.loads(process.stdout)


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
