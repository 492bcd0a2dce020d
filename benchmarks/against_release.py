"""This code beside release 0.1, by the clock, on that release's own examples and on a road. They take turns.

usage: python benchmarks/against_release.py CLONE [SECTIONS]

CLONE is a clone at release 0.1 in which `python3 run.py --version` has been run.
"""

import json
import sys
import tempfile
from pathlib import Path

from common import road, run_kokoh

# isort: split
import numpy as np

clone, count = Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 30
with tempfile.TemporaryDirectory() as folder:
    (file := Path(folder) / "road.json").write_text(json.dumps(road(count)))
    to_pdf = "-o", Path(folder) / "report.pdf"
    for name, runs, words in (
        ("the check of preload.yaml", 5, ("check", clone / "examples" / "preload.yaml")),
        ("columns.yaml to PDF", 5, ("check", clone / "examples" / "columns.yaml", *to_pdf)),
        (f"{count} sections to PDF", 2, ("check", file, *to_pdf)),
    ):
        pythons = clone / ".venv" / "bin" / "python", sys.executable
        turns = [[run_kokoh(*words, python=python) for python in pythons] for _ in range(runs)]
        old, new = np.median(turns, axis=0)
        each = ", ".join(f"{before[0] / after[0]:.1f}" for before, after in turns)
        print(f"{name}: {old[0] / new[0]:.1f} times as fast ({each}), in {new[1]:.0f} MB against {old[1]:.0f}")
