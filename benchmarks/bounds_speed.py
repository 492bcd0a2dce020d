"""The bounds beside xslope's strength reduction, on example 2 of Griffiths and Lane, and a staged fill's cost.

usage: python benchmarks/bounds_speed.py PYTHON     where PYTHON has xslope==1.1.1 and gmsh installed
"""

import json
import subprocess
import sys
from pathlib import Path

from common import EXAMPLES, best_of, run_kokoh

from kokoh.calc.fem.limits import fs_lower, fs_upper
from kokoh.checker import prepare

GROUND = {"surface": [[0, 10], [12, 10], [32, 0], [52, 0]], "water_table": 100}
GROUND["layers"] = [{"soil": "clay", "unit_weight": 20, "cohesion": 10, "friction_angle": 20, "base": -5}]
SECTION = {"id": "A", "ground": GROUND, "finite_elements": True}


def bounds():
    """With the slope search that guides the first mesh."""
    calc = prepare({"format": 1, "project": {"name": "Slope"}, "sections": [SECTION]}).case(0).evaluation().calc
    return calc[fs_lower].value, calc[fs_upper].value


lower, upper = bounds()
ours = best_of(2, bounds)
output = subprocess.check_output([sys.argv[1], Path(__file__).with_name("xslope_reduction.py")], text=True)
peer = json.loads(output.splitlines()[-1])
print(f"xslope: {peer['factor']:.3f} on {peer['triangles']} triangles; Kokoh: {lower} to {upper}")
print(f"Kokoh is {peer['seconds'] / ours:.1f} times as fast")
plain, _ = run_kokoh("check", EXAMPLES / "preload.yaml", "--jobs", 1)
seconds, memory = run_kokoh("check", EXAMPLES / "preload.yaml", "--jobs", 1, "--finite-elements")
print(f"four stages over drains: {seconds / plain:.0f} times a plain check ({seconds:.0f} s), in {memory:.0f} MB")
