"""The processor time of a check: beside release 0.2.3, and with ten times the layers or the stages.

usage: python benchmarks/staged_speed.py release CHECKOUT
       python benchmarks/staged_speed.py growth TOPIC...

CHECKOUT holds release 0.2.3, which its `run.py` has set up.
The topics are the scope of the check, such as `settlement stability`.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from common import best_of, example

from kokoh.checker import Options, prepare, run

EXAMPLES = ("annex", "columns", "plates", "preload", "riverbank")
STAGED_BLIND = (
    "bogor-residual",
    "indramayu-widening",
    "jambi-river",
    "lampung-residual",
    "merauke-geotextile",
    "samarinda-berms",
    "siak-peat",
    "tangerang-widening",
)
"""These are all the blind designs with stages that the release can read. The others use fields that it lacks."""


def with_wide_drains():
    """It fails Table 8, so remedies are searched."""
    design = example("preload")
    design["sections"][0]["drains"]["spacing"] = 2.2
    return design


def with_weak_clay():
    """It fails in stability, so remedies are searched."""
    design = example("preload")
    design["sections"][0]["ground"]["layers"][1]["undrained_strength"] = 8
    return design


def command_time(python, file):
    before = os.times()
    words = [python, "-P", "-m", "kokoh", "check", file, "--format", "json", "--jobs", "1"]
    done = subprocess.run(words, capture_output=True, check=False)
    assert "verdict" in json.loads(done.stdout or "{}"), done.stderr
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def compared(name, python, file):
    """Print and return the median times of the release and of this code, which take turns."""
    runs = [(command_time(python, file), command_time(sys.executable, file)) for _ in range(3)]
    old, new = map(median, zip(*runs, strict=True))
    print(f"{name}: {new / old:.2f} times the release's ({new:.1f} s, {old:.1f} s)", flush=True)
    return old, new


def compared_in_all(what, python, files):
    times = [compared(file.stem, python, file) for file in files]
    old, new = map(sum, zip(*times, strict=True))
    print(f"all of {what}: {new / old:.2f}")


def beside_release(checkout):
    python = checkout / ".venv" / "bin" / "python"
    compared_in_all("the release's examples", python, [checkout / "examples" / f"{name}.yaml" for name in EXAMPLES])
    blind = Path(__file__).with_name("blind")
    compared_in_all("the staged blind designs", python, [blind / f"{name}.yaml" for name in STAGED_BLIND])
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "design.json")
        for name, design in (("preload with wide drains", with_wide_drains()), ("on weak clay", with_weak_clay())):
            file.write_text(json.dumps(design))
            compared(name, python, file)


def with_layers(count):
    design = example("preload")
    layers = design["sections"][0]["ground"]["layers"]
    layers[1:2] = [layers[1] | {"thickness": 9 / count, "cv": 1.8 + number % 3 / 10} for number in range(count)]
    del layers[0]
    return design


def _level(number, count):
    return round(0.2 + 3 * (number + 1) / count, 6)


def with_stages(count, key):
    design = example("preload")
    design["sections"][0]["embankment"]["stages"] = [
        {"start": 300 * number / count, "end": 300 * (number + 0.5) / count, key: _level(number, count)}
        for number in range(count)
    ]
    return design


def check_time(design, scope):
    design["project"]["scope"] = scope
    prepared = prepare(design, Options(remedies=False))
    return best_of(1, lambda: run(prepared))


def growth(scope):
    check_time(with_layers(1), scope)  # The first check also imports what it needs.
    pairs = {
        "90 layers over 9": (with_layers(9), with_layers(90)),
        "100 stages by height over 10": (with_stages(10, "height"), with_stages(100, "height")),
        "100 stages by thickness over 10": (with_stages(10, "thickness"), with_stages(100, "thickness")),
    }
    for name, designs in pairs.items():
        few, many = (check_time(design, scope) for design in designs)
        print(f"{name}: {many / few:.1f} ({many:.1f} s, {few:.1f} s)", flush=True)


if sys.argv[1] == "release":
    beside_release(Path(sys.argv[2]))
else:
    growth(sys.argv[2:])
