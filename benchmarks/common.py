"""What the benchmarks share. Each prints ratios of times taken within its own run."""

import copy
import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import psutil

from kokoh.checker import prepare
from kokoh.intake.source import Source

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
sys.path.append(str(EXAMPLES.with_name("tests")))  # for its servers and its browser


def example(name):
    data = prepare(Source.at(EXAMPLES / f"{name}.yaml")).submission.model_dump(mode="json", exclude_defaults=True)
    data["sections"][0].pop("claims", None)
    return data


def best_of(runs, work):
    times = []
    for _ in range(runs):
        started = time.process_time()
        work()
        times.append(time.process_time() - started)
    return min(times)


def road(count):
    """The annex's ground under fill that rises and falls along the road. One section in ten fails."""
    design = example("annex")
    design["project"] |= {"name": "Jalan uji", "road_class": "II", "scope": ["loads", "columns", "stability"]}
    first, design["sections"] = design["sections"][0], []
    first["columns"]["walls"]["area_ratio"] = 0.36  # Close enough for the lowest fill to arch.
    for number in range(count):
        section = copy.deepcopy(first) | {"id": f"P-{number + 1}", "station": 25 * number}
        height = 5.8 if number % 20 >= 18 else 3 + 0.1 * (number % 20)
        section["embankment"] |= {
            "height": round(height + 0.001 * number / 20, 4),
            "surcharge": 12,
            "face_reinforced": False,
        }
        section["embankment"]["fill"]["cohesion"] = 12
        design["sections"].append(section)
    return design


def run_kokoh(*words, python=sys.executable):
    """Seconds on the clock, and the peak memory of all its processes in MB."""
    started, peak = time.perf_counter(), 0
    process = psutil.Popen(
        [python, "-P", "-m", "kokoh", *map(str, words)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    while process.poll() is None:
        try:
            peak = max(peak, sum(member.memory_info().rss for member in [process, *process.children(recursive=True)]))
        except psutil.NoSuchProcess:
            continue
        with suppress(psutil.TimeoutExpired):
            process.wait(0.25)
    assert process.returncode in (0, 1, 3), process.returncode
    return time.perf_counter() - started, peak / 1e6
