"""How often an honest design that meets every limit is sent to review, and what trying cautious inputs costs.

usage: python benchmarks/honest_designs.py [DESIGNS]

Each design is drawn from soils whose parameters agree with each other, with the scatter of real tests, and comes with
a log that agrees with it. Nothing is sized to stay clear of a limit. It exits 1 at 10 % or more.
"""

import json
import sys
import time
from collections import Counter
from multiprocessing import Pool

import common  # noqa: F401 (one thread)
import numpy as np

from kokoh.checker import Options, prepare, run
from kokoh.intake.source import Source

CHEMISTRY = {"ph": 6.5, "sulfate": 600, "temperature": 27}


def ground(random):
    """Strength follows preconsolidation, and compression and creep follow the liquid limit."""
    u, water, layers, stress = random.uniform, random.uniform(0.3, 1.2), [], 0.0
    depth = 0.0
    for thickness, ocr in ((u(0.8, 2), u(6, 12)), (u(3, 10), u(1.1, 2.5))):
        liquid = u(55, 100)
        moisture = liquid * (u(0.5, 0.7) if ocr > 4 else u(0.8, 1.1))
        voids = 2.68 * moisture / 100
        weight, ratio, cv, cc = (
            9.81 * (2.68 + voids) / (1 + voids),
            u(0.2, 0.33),
            u(1, 6),
            u(0.007, 0.01) * (liquid - 10),
        )
        middle = stress + weight * thickness / 2 - 9.81 * max(depth + thickness / 2 - water, 0)
        strength = min(max(ratio * ocr * middle, 9), 60)
        gradient = 0 if ocr > 4 else min(ratio * (weight - 9.81), strength / thickness)
        layers.append(
            {
                "soil": "clay",
                "thickness": thickness,
                "unit_weight": weight,
                "undrained_strength": strength - gradient * thickness / 2,
                "strength_gradient": gradient,
                "void_ratio": voids,
                "compression_index": cc,
                "recompression_index": cc * u(0.08, 0.2),
                "secondary_compression_index": cc * u(0.022, 0.045),
                "cv": cv,
                "ch": cv * u(1.2, 3.5),
                "liquid_limit": liquid,
                "plasticity_index": 0.75 * (liquid - 20) + u(1, 6),
                "water_content": moisture,
            }
            # One designer in five gives no stress history for the crust.
            | ({} if ocr > 4 and u() < 0.2 else {"preconsolidation_pressure": strength / ratio})
        )
        stress, depth = stress + weight * thickness, depth + thickness
    layers.append({"soil": "sand", "thickness": 32 - depth, "unit_weight": u(19, 20.5), "friction_angle": u(33, 38)})
    layers[-1]["spt_n"] = 33
    return {"water_table": water, "layers": [layer | CHEMISTRY for layer in layers]}


def log_of(random, section):
    """Its boundaries and its water lie a little off the profile's, and its blows scatter about s_u/6.25."""
    layers = section["ground"]["layers"]
    bases = np.cumsum([layer["thickness"] for layer in layers]) + random.uniform(-0.5, 0.5, len(layers))
    water = max(section["ground"]["water_table"] + random.uniform(-0.3, 0.3), 0)
    rows = ["Titik;BH-1", "STA;1+020", f"MAT (m);{water:.2f}", "Kedalaman (m);N-SPT;Deskripsi"]
    for depth in np.arange(0.5, 32, 1.5):
        index = min(np.searchsorted(bases, depth), len(layers) - 1)
        layer, top = layers[index], bases[index - 1] if index else 0
        strength = layer.get("undrained_strength", 220) + layer.get("strength_gradient", 0) * (depth - top)
        blows = round(strength / 6.25 * random.uniform(0.8, 1.25))
        rows.append(f"{depth:.1f};{blows};{'Lempung' if layer['soil'] == 'clay' else 'Pasir'}")
    return "\n".join(rows).encode()


def treated(random, section):
    """Columns for one design in two, and else a preload over drains. It gives the days to opening."""
    u, embankment = random.uniform, section["embankment"]
    soft = sum(layer["thickness"] for layer in section["ground"]["layers"][:2])
    if u() < 0.5:
        height = embankment["height"] = u(3, 5.5)
        embankment["stages"] = [{"start": 0, "end": u(45, 120), "height": height}]
        section["columns"] = {
            **{"mixing": "wet", "strength": u(750, 1000), "curing_time": int(random.choice([28, 60]))},
            **{"strength_cov": 0.5, "exceedance_probability": 0.8, "depth": soft + 0.3, "diameter": 1},
            "centre": {"pattern": "square", "spacing": u(1.5, 1.9)},
            "walls": {
                "width": max(2 * height, u(0.7, 1) * soft),
                "overlap_ratio": 0.3,
                "spacing": 1 + min(height / 2, 2) * u(0.7, 1),
            },
        }
        return u(250, 400)
    height, wait = embankment["height"], u(70, 130)
    heights = [0.55 * height, height, 1.35 * height, height]
    starts = [0, wait, 2 * wait, 4 * wait]
    embankment["stages"] = [{"start": at, "end": at + 20, "height": h} for at, h in zip(starts, heights, strict=True)]
    embankment["berm"] = {"height": 0.4 * height, "width": u(5, 12)}
    section["drains"] = {"pattern": "triangular", "spacing": u(0.9, 1.4), "depth": soft, "width": 0.1}
    section["drains"] |= {"thickness": 0.004, "smear_ratio": u(2, 3), "permeability_ratio": u(1.5, 3)}
    section["drains"] |= {"discharge_capacity": u(500, 2000)}
    return 4 * wait + u(30, 90)


def design(seed):
    random = np.random.default_rng(seed)
    u = random.uniform
    fill = {"unit_weight": u(17, 19.5), "friction_angle": u(28, 35), "cohesion": u(6, 18)}
    embankment = {"height": u(1.5, 3.2), "crest_width": u(12, 26), "side_slope": 2, "surcharge": 15, "fill": fill}
    section = {"id": "A", "station": 1000, "embankment": embankment, "ground": ground(random)}
    section["seismic"] = {"pga": u(0.03, 0.1), "site_class": "SE"}
    project = {
        **{"name": "Honest", "road_class": "II", "repair_cost": "greater", "uncertainty": "low", "max_settlement": 0.1},
        "construction_period": treated(random, section),
        "investigation": {"files": ["log.csv"]},
        "mix": {"cement": "portland", "water_cement_ratio": 1, "curing_temperature": 21, "test_ages": [7, 28]},
    }
    content = json.dumps({"format": 1, "project": project, "sections": [section]}).encode()
    return Source("design.json", content, uploads={"log.csv": log_of(random, section)})


def judged(seed):
    """The verdict, the checks for review, whether an input is unusual, and the time over that with no caution."""
    prepared = prepare(design(seed), Options(remedies=False))
    started = time.process_time()
    result, times = run(prepared), []
    whole = time.process_time() - started
    for cautious in (False, True) if seed % 5 == 0 else ():
        started, evaluation = time.process_time(), prepared.case(0).evaluation(cautious=cautious)
        evaluation.checks()
        times.append(time.process_time() - started)
    checks = [
        check.id
        for check in (*result.checks, *result.sections[0].checks)
        if check.status == "review" and not check.parts
    ]
    cost = (bool(evaluation.unusual_inputs.scenarios), whole / (whole - times[1] + times[0])) if times else None
    # A factor up to 1 % short of its limit is for review too, but it does not meet the limit.
    is_short = any(check.structural and check.weight > 1 for check in result.sections[0].checks)
    return "fail" if is_short else result.verdict, checks or ["bm.placed_height"], cost


def main(count=200):
    with Pool() as pool:
        found = pool.map(judged, range(count))
    verdicts = Counter(verdict for verdict, *_ in found)
    share = verdicts["review"] / (verdicts["review"] + verdicts["pass"])
    print(f"{dict(verdicts)}: {share:.1%} of those that meet every limit are for review")
    print(dict(Counter(key for verdict, checks, _ in found if verdict == "review" for key in checks)))
    for doubted, name in ((False, "no input"), (True, "an input")):
        if costs := [cost[1] for *_, cost in found if cost and cost[0] == doubted]:
            print(f"time with cautious values, {name} unusual: median {np.median(costs):.2f}, worst {max(costs):.2f}")
    return int(share >= 0.1)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
