"""Runs a reader in a process of its own, under a cap on memory and time.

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

_TOO_LARGE, _DAMAGED = 3, 4


def confined(module: str, content: bytes, too_large: Text, damaged: Text, *words: str) -> Any:
    """What that module's reader gives. It calls `answer` when it is run."""
    command, quiet = [sys.executable, "-P", "-m", module, *words], {"OPENBLAS_NUM_THREADS": "1", "RUST_BACKTRACE": "0"}
    try:
        done = subprocess.run(
            command, input=content, capture_output=True, timeout=5 * limits.READER_SECONDS, env=os.environ | quiet
        )
    except subprocess.TimeoutExpired:
        raise InputError.of(too_large) from None
    if done.returncode == 1:
        raise RuntimeError(done.stderr.decode(errors="replace")[-500:])
    if done.returncode:
        raise InputError.of(damaged if done.returncode == _DAMAGED else too_large)
    return json.loads(done.stdout)


def answer(read: Callable[[bytes], object]) -> None:
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        for limit, most in ((resource.RLIMIT_AS, limits.READER_BYTES), (resource.RLIMIT_CPU, limits.READER_SECONDS)):
            ceiling = resource.getrlimit(limit)[1]
            resource.setrlimit(limit, (most if ceiling < 0 else min(most, ceiling),) * 2)
    try:
        sys.stdout.write(json.dumps(read(sys.stdin.buffer.read()), allow_nan=False))
    except (MemoryError, RecursionError):
        sys.exit(_TOO_LARGE)
    except BaseException:  # The libraries raise many kinds of error on a damaged file, and a panic is no Exception.
        sys.exit(_DAMAGED)
