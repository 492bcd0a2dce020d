"""This code beside release 0.1, by the clock, on that release's own examples and on a road. They take turns.

usage: python benchmarks/against_release.py CLONE [WORK=TURNS ...]

CLONE is a clone at release 0.1 in which `python3 run.py --version` has been run. All the work takes most of an hour.
"""

import json
import sys
import tempfile
from pathlib import Path

from common import road, run_kokoh

# isort: split
import numpy as np

TURNS = {"check": 7, "pdf": 7, "pdf-30": 3, "pdf-200": 1, "optimise-drains": 3, "optimise-columns": 1}

clone, asked = Path(sys.argv[1]), dict(word.split("=") for word in sys.argv[2:])
with tempfile.TemporaryDirectory() as name:
    folder, preload, columns = Path(name), clone / "examples" / "preload.yaml", clone / "examples" / "columns.yaml"
    to_pdf, to_file = ("-o", folder / "report.pdf"), ("-o", folder / "least.yaml", "--force")
    works = {"check": ("check", preload), "pdf": ("check", columns, *to_pdf)}
    works |= {"optimise-drains": ("optimise", preload, *to_file), "optimise-columns": ("optimise", columns, *to_file)}
    for count in (30, 200):
        (file := folder / f"{count}.json").write_text(json.dumps(road(count)))
        works[f"pdf-{count}"] = "check", file, *to_pdf
    pythons = clone / ".venv" / "bin" / "python", sys.executable
    for work, count in (asked or TURNS).items():
        turns = [[run_kokoh(*works[work], python=python) for python in pythons] for _ in range(int(count))]
        best, usual = (old / new for old, new in (np.min(turns, axis=0), np.median(turns, axis=0)))
        print(f"{work}: {best[0]:.1f} times as fast by the best times, {usual[0]:.1f} by the medians")
        print(f"  memory: {1 / usual[1]:.1f} times as much; seconds:", np.round(turns, 1)[..., 0].tolist(), flush=True)
