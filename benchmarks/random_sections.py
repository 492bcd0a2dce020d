"""Seeded random sections: soft and stiff layers, seams, berms, water, columns that float or bear, earthquakes.

Half are given by height. The others are drawn: beside a river, on a hillside, as a widening or as a cutting.
"""

import numpy as np

from kokoh.checker import prepare


def random_section(seed):
    random = np.random.default_rng([2024, seed])
    draw, chance = (lambda low, high: round(random.uniform(low, high), 2)), lambda share: random.random() < share
    height, slope, crest = draw(1.5, 10), draw(1.5, 3), draw(10, 35)
    fill = {"unit_weight": draw(17, 20), "friction_angle": draw(26, 38), "cohesion": draw(3, 15) * chance(0.7)}
    embankment = {"height": height, "crest_width": crest, "side_slope": slope, "surcharge": draw(10, 15), "fill": fill}
    if chance(0.25):
        embankment["berm"] = {"height": round(height * draw(0.3, 0.6), 2), "width": draw(3, 12)}
    if chance(0.1):
        embankment["tension_crack"] = draw(0.3, 0.25 * height + 0.3)
    layers = [_layer(random, draw) for _ in range(random.integers(1, 6))]
    soft = sum(layer["thickness"] for layer in layers)
    layers.append({"soil": "sand", "thickness": draw(3, 10), "unit_weight": 20, "friction_angle": draw(32, 40)})
    ground = {"water_table": -draw(0.2, 1.2) if chance(0.1) else draw(0, 3), "layers": layers}
    section = {"id": f"R-{seed}", "embankment": embankment, "ground": ground}
    section["seismic"] = {"kh": draw(0.05, 0.2) if chance(0.2) else 0}
    if seed % 4 >= 2:
        section["columns"] = {"mixing": "wet", "strength": draw(700, 1100), "curing_time": 60, "diameter": 1}
        section["columns"] |= {"strength_cov": 0.5, "exceedance_probability": 0.8}
        section["columns"]["depth"] = max(round(soft * (1 if chance(0.5) else draw(0.4, 0.9)), 2), 0.5)
        section["columns"]["centre"] = {"pattern": "square", "area_ratio": draw(0.15, 0.35)}
        width = min(height * slope * draw(0.7, 1.2), height * slope * 0.4 + crest / 2)
        section["columns"]["walls"] = {"width": round(width, 2), "overlap_ratio": 0.3, "area_ratio": draw(0.2, 0.35)}
    if seed % 2:
        _draw(section, random, draw)
    return section


def _layer(random, draw):
    kind = random.random()
    if kind < 0.15:
        return {"soil": "peat", "thickness": draw(0.2, 0.8), "unit_weight": 11.5, "undrained_strength": draw(5, 12)}
    if kind < 0.3:
        return {"soil": "sand", "thickness": draw(0.5, 3), "unit_weight": 18.5, "friction_angle": draw(28, 34)}
    if kind < 0.45:
        return {"soil": "clay", "thickness": draw(1, 4), "unit_weight": 17.5, "undrained_strength": draw(40, 90)}
    layer = {"soil": "clay", "thickness": draw(1.5, 8), "unit_weight": draw(14, 16.5)}
    return layer | {"undrained_strength": draw(10, 35), "strength_gradient": draw(0.5, 2) * (random.random() < 0.4)}


def _draw(section, random, draw):
    embankment, ground = section["embankment"], section["ground"]
    height, slope, half = embankment["height"], embankment["side_slope"], embankment["crest_width"] / 2
    toe, kind = half + height * slope + embankment.get("berm", {}).get("width", 0), random.integers(4)
    if kind == 0:
        bank, deep, run = toe + draw(1, 12), draw(1.5, 5), draw(1, 3)
        bed = bank + deep * run
        surface = [(-toe - 9, 0), (bank, 0), (bed, -deep), (bed + 12, -deep), (bed + 12 + deep * run, 0)]
    elif kind == 1:
        fall = min(draw(0.03, 0.25), 0.8 * height / half)
        surface = [(x, -fall * x + draw(-0.3, 0.3) * (x != 0)) for x in np.linspace(-2, 2, 9) * toe]
    elif kind == 2:
        surface, wider = [(-toe, 0), (-half, height), (half, height), (toe, 0)], draw(4, 12)
        embankment["outline"] = [(half, height), (half + wider, height), (toe + wider, 0)]
        for key in ("height", "crest_width", "side_slope", "berm", "tension_crack"):
            embankment.pop(key, None)
        ground["layers"].insert(0, {"soil": "sand", "thickness": 0} | embankment["fill"] | {"cohesion": draw(2, 10)})
        section["loads"] = [{"from": -half, "to": half, "pressure": 15}]
        section.pop("columns", None)
    else:
        ledge = draw(0, 4)
        surface = [(-20, 0), (0, 0), (height * slope / 2, height / 2), (height * slope / 2 + ledge, height / 2)]
        surface += [(height * slope + ledge, height), (height * slope + 40, height + draw(-1, 3))]
        ground["layers"].insert(0, {"soil": "silt", "thickness": 0} | embankment["fill"] | {"cohesion": draw(3, 25)})
        del section["embankment"]
        section.pop("columns", None)
    ground["surface"] = surface = [(round(float(x), 2), round(float(y), 2)) for x, y in surface]
    xs, ys = np.array(surface).T
    at = np.linspace(xs[0], xs[-1], random.integers(2, 7))
    level = np.interp(at, xs, ys) if kind == 1 else 0 * at
    ground["water_table"] = np.array([at, level - abs(ground["water_table"]) - 0.3]).T.round(2).tolist()
    for layer in ground["layers"][:-1]:
        level = level - layer.pop("thickness") * random.uniform(0.5, 1.5, len(at))
        layer["base"] = np.array([at, level]).T.round(2).tolist()
    ground["layers"][-1]["thickness"] += 0.5 * section.get("columns", {}).get("depth", 0) + 2


def treated_section(seed):
    """Over half of those given by height, with no columns, also have reinforcement, light fill or a replacement."""
    section, random = random_section(seed), np.random.default_rng([seed, 1])
    embankment, u = section.get("embankment", {}), random.uniform
    if "height" not in embankment or "columns" in section or u() < 0.4:
        return section
    height, kinds = embankment["height"], random.integers(1, 8)
    if kinds & 1:
        levels = u(0.05, 0.3) + u(0.4, 0.8) * np.arange(random.choice([1, 1, 2, 4]))
        geosynthetic = {"design_strength": u(30, 300), "anchored": bool(u() < 0.5)}
        section["reinforcement"] = [
            geosynthetic | {"level": level} for level in levels.tolist() if level < height - 0.2
        ]
    if kinds & 2:
        zone = {"kind": "eps", "base": u(0, 0.3) * height, "top": u(0.5, 0.85) * height, "unit_weight": u(0.2, 7)}
        embankment["zones"] = [zone | {"friction_angle": u(25, 35), "cohesion": u(0, 20)}]
    if kinds & 4:
        section["replacement"] = {"depth": u(0.5, 2.5), "fill": {"unit_weight": 19, "friction_angle": u(30, 36)}}
    return section


def calculation_of(seed, **more):
    project = {"name": "Random", "repair_cost": "greater", "uncertainty": "low"}
    design = {"format": 1, "project": project, "sections": [treated_section(seed) | more]}
    return prepare(design).case(0).evaluation().calc
