"""All the static searches of the annex's section, against xslope's two Spencer searches, on one core.

usage: python benchmarks/search_speed.py PYTHON     where PYTHON has xslope==1.1.1 installed
"""

import json
import resource
import subprocess
import sys
from functools import partial
from pathlib import Path

from common import best_of, example

# isort: split
import numpy as np

from kokoh.calc.scenarios import under
from kokoh.calc.stability.factors import critical_surfaces
from kokoh.calc.stability.slopes import in_service
from kokoh.checker import prepare


def searches(design):
    """Deep surfaces, the face and the untreated ground, each over circles and other shapes. None is bounded."""
    calc = design.case(0).evaluation().calc
    critical_surfaces(calc, "face", calc[in_service], [False])
    critical_surfaces(calc, "untreated", under(calc, "untreated")[in_service], [True])
    return critical_surfaces(calc, "deep", calc[in_service], [True])


def layered(count):
    design = example("annex")
    clay, sand = design["sections"][0]["ground"]["layers"]
    layers = [clay | {"thickness": 7.6 / count, "undrained_strength": 15 + 7 * n % 5} for n in range(count)]
    design["sections"][0]["ground"]["layers"] = [*layers, sand]
    return prepare(design)


def surveyed(count):
    """The road beside a river, with that many points on each of its five lines, each a little off the straight."""
    design, random = example("riverbank"), np.random.default_rng(0)
    section = design["sections"][0]
    ground, section["embankment"]["road"] = section["ground"], [-7, 7]
    holders = [(section["embankment"], "outline"), (ground, "surface"), (ground, "water_table")]
    for holder, key in [*holders, *((layer, "base") for layer in ground["layers"][:2])]:
        xs, ys = np.array(holder[key]).T
        more = np.union1d(xs, random.uniform(xs[0], xs[-1], count - len(xs)))
        holder[key] = np.array([more, np.interp(more, xs, ys) + random.uniform(-0.005, 0.005, count)]).T.tolist()
    del section["embankment"]["stages"]
    return prepare(design)


annex = prepare(example("annex"))
ours = best_of(5, lambda: searches(annex))
peer = json.loads(
    subprocess.check_output([sys.argv[1], Path(__file__).with_name("xslope_annex.py")], text=True).splitlines()[-1]
)
print(f"xslope: circle {peer['circle']:.3f}, other {peer['other']:.3f}, {peer['seconds']:.1f} s")
deep = searches(annex)
print(f"Kokoh: circle {deep.searches[0].circle.factor:.3f}, other {deep.factor:.3f}, {ours:.3f} s")
print(f"ratio: 1/{peer['seconds'] / ours:.0f}")
for name, make, counts in (("layers", layered, (4, 16, 64)), ("points on each line", surveyed, (20, 200))):
    times = [best_of(3, partial(searches, make(count))) for count in counts]
    print(
        f"time by {name}:",
        ", ".join(f"{n}: {duration / times[0]:.1f}" for n, duration in zip(counts, times, strict=True)),
    )
print(f"peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e3:.0f} MB")
