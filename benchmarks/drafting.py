"""Drafting a road from its drawing and logs, beside checking it and beside a road a tenth as long.

usage: python benchmarks/drafting.py
"""

import sys
import tempfile
from pathlib import Path

from common import EXAMPLES, run_kokoh

sys.path.append(str(EXAMPLES / "road"))
import make


def drafting(folder, sections, *more):
    (logs := folder / f"logs-{sections}").mkdir(exist_ok=True)
    make.sheet(range(0, 25 * sections, 25)).saveas(folder / "sheet.dxf")
    stations = range(0, 25 * sections, 100)
    # A submission names at most 200 files, so the boreholes share one.
    files = make.site(stations, [])
    (logs / "lab.csv").write_text(files.pop("laboratorium.csv"), encoding="utf-8")
    (logs / "boreholes.csv").write_text("\n".join(files.values()), encoding="utf-8")
    given = [
        "--sections",
        folder / "sheet.dxf",
        "--site",
        *logs.iterdir(),
        "--like",
        EXAMPLES / "road" / "tipikal.yaml",
    ]
    return run_kokoh("draft", *given, "-o", folder / f"road-{sections}.xlsx", *more)


with tempfile.TemporaryDirectory() as name:
    times = {count: drafting(Path(name), count) for count in (4, 200, 2000)}
    check, _ = run_kokoh("check", Path(name) / "road-4.xlsx", "--no-remedies", "--jobs", 1)
print(f"200 sections and 50 logs are drafted in {times[200][0] / check:.2f} of the time that checking 4 of them takes")
print(f"ten times as many take {times[2000][0] / times[200][0]:.1f} times as long, in {times[2000][1]:.0f} MB")
