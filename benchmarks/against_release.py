"""This code beside release 0.1, by the clock, on that release's own examples and on a road.

usage: python benchmarks/against_release.py CLONE [SECTIONS]

CLONE is a clone at release 0.1 in which `python3 run.py --version` has been run.
"""

import json
import sys
import tempfile
from pathlib import Path

from common import road, run_kokoh

clone, count = Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 20
with tempfile.TemporaryDirectory() as folder:
    (file := Path(folder) / "road.json").write_text(json.dumps(road(count)))
    to_pdf = "-o", Path(folder) / "report.pdf"
    for name, runs, words in (
        ("the check of preload.yaml", 2, ("check", clone / "examples" / "preload.yaml", "--no-remedies")),
        ("columns.yaml to PDF", 2, ("check", clone / "examples" / "columns.yaml", *to_pdf)),
        (f"{count} sections to PDF", 1, ("check", file, *to_pdf)),
    ):
        old, new = (
            min(run_kokoh(*words, python=python) for _ in range(runs))
            for python in (clone / ".venv" / "bin" / "python", sys.executable)
        )
        print(f"{name}: {old[0] / new[0]:.1f} times as fast, in {new[1]:.0f} MB against {old[1]:.0f}", flush=True)
