"""A road on one core and on two, and a tenth of it.

usage: python benchmarks/whole_road.py [SECTIONS]
"""

import json
import sys
import tempfile
from pathlib import Path

from common import road, run_kokoh

count = int(sys.argv[1]) if sys.argv[1:] else 200
with tempfile.TemporaryDirectory() as folder:

    def timed(sections, jobs):
        (file := Path(folder) / "road.json").write_text(json.dumps(road(sections)))
        return run_kokoh("check", file, "--jobs", jobs, "--no-remedies", "-o", Path(folder) / "result.json")

    (tenth, _), (single, _), (two, memory) = timed(count // 10, 1), timed(count, 1), timed(count, 2)
print(f"{count} sections: two cores are {single / two:.2f} times as fast as one, in {memory:.0f} MB")
print(f"ten times the sections take {single / tenth:.1f} times as long")
