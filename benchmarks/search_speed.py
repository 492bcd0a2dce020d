"""All the static searches of the annex's section, against xslope's two Spencer searches, on one core.

usage: python benchmarks/search_speed.py PYTHON     where PYTHON has xslope==1.1.1 installed
"""

import json
import resource
import subprocess
import sys
from pathlib import Path

from common import best_of, example

from kokoh.calc.section import calculate
from kokoh.checker import prepare


def searches(design):
    """Deep surfaces, the face and the untreated ground, each over circles and other shapes."""
    job = prepare(design).case(0).evaluation().job
    calculate(job, ["fs_slope", "fs_face", "fs_untreated"])
    return job.sheet


def layered(count):
    design = example("annex")
    clay, sand = design["sections"][0]["ground"]["layers"]
    layers = [clay | {"thickness": 7.6 / count, "undrained_strength": 15 + 7 * n % 5} for n in range(count)]
    design["sections"][0]["ground"]["layers"] = [*layers, sand]
    return design


annex = example("annex")
ours = best_of(5, lambda: searches(annex))
peer = json.loads(
    subprocess.check_output([sys.argv[1], Path(__file__).with_name("xslope_annex.py")], text=True).splitlines()[-1]
)
print(f"xslope: circle {peer['circle']:.3f}, other {peer['other']:.3f}, {peer['seconds']:.1f} s")
sheet = searches(annex)
print(f"Kokoh: circle {sheet['fs_circular'].value:.3f}, other {sheet['fs_slope'].value:.3f}, {ours:.2f} s")
print(f"ratio: 1/{peer['seconds'] / ours:.0f}")
times = {count: best_of(2, lambda count=count: searches(layered(count))) for count in (4, 16, 64)}
print("time by layers:", ", ".join(f"{count}: {seconds / times[4]:.1f}" for count, seconds in times.items()))
print(f"peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e3:.0f} MB")
