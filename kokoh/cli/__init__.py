"""This is the command line. A command's module is imported only when it runs, so that `--help` is quick."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from kokoh.cli.arguments import parser_for
from kokoh.cli.output import FAULT, UNUSABLE, complain, report_problems
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_INTERRUPTED = 130
_STOPPED = Text("Stopped. Nothing was written.", "Dihentikan. Tidak ada yang ditulis.")
_INTERNAL_FAULT = Text(
    "Kokoh failed through a fault of its own: {error}. No verdict was reached. Please report it, with the file; "
    "KOKOH_DEBUG=1 shows where.",
    "Kokoh gagal karena kesalahannya sendiri: {error}. Tidak ada kesimpulan. Mohon laporkan beserta berkasnya; "
    "KOKOH_DEBUG=1 menunjukkan letaknya.",
)
_NO_ENGINE = Text(
    "durable-rules is missing or did not build. Install a C compiler (gcc and python3-dev; Xcode's command line tools; "
    "or Microsoft's C++ Build Tools), then run `python3 run.py --help` again.",
    "durable-rules belum terpasang atau gagal dikompilasi. Pasang kompilator C (gcc dan python3-dev; Xcode command "
    "line tools; atau Microsoft C++ Build Tools), lalu jalankan lagi `python3 run.py --help`.",
)


def main(words: Sequence[str] | None = None) -> int:
    """Run the command that these words give, by default those of the process, and return its exit code."""
    # The arrays are small: threads would only fight the worker processes for the cores.
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"):
        os.environ.setdefault(name, "1")
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    if words is None:
        words = sys.argv[1:]
    arguments = parser_for(words).parse_args(words)
    try:
        module, function = arguments.run.split(":")
        command = getattr(import_module(module), function)
        code = int(command(arguments))
        sys.stdout.flush()
    except InputError as error:
        report_problems(error, arguments)
        return UNUSABLE
    except KeyboardInterrupt:
        complain(_STOPPED, arguments.lang)
        return _INTERRUPTED
    except BrokenPipeError:
        # Python flushes the stream once more at exit, which must not fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return FAULT
    except Exception as error:
        if os.environ.get("KOKOH_DEBUG"):
            raise
        if isinstance(error, ImportError) and "durable" in str(error):
            complain(_NO_ENGINE, arguments.lang)
        else:
            complain(_INTERNAL_FAULT.format(error=repr(error)), arguments.lang)
        return FAULT
    return code
