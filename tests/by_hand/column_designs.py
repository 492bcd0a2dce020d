"""A lopsided road on columns, in which no figure is round, and a quick way to read its values."""

import designs

from kokoh.calc.scenarios import entry_of

GROUND, HEIGHT, LEFT, RIGHT = 12.3, 4.3, 3.0, 34.05
OUTLINE = [[LEFT, GROUND], [11.6, GROUND + HEIGHT], [27.6, GROUND + HEIGHT], [RIGHT, GROUND]]
FILL = {"unit_weight": 18.7, "friction_angle": 32, "cohesion": 6.5}
Q = 18.7 * HEIGHT + 13


def layer(soil, thickness, unit_weight, **others):
    return {"soil": soil, "thickness": thickness, "unit_weight": unit_weight, **others}


CRUST = layer("sand", 1.4, 17.8, friction_angle=29, cohesion=3)
CLAY = layer("clay", 5.3, 15.2, undrained_strength=14, strength_gradient=1.3, constrained_modulus=1400)
SILT = layer("silt", 2.2, 17.4, undrained_strength=63, strength_gradient=6, constrained_modulus=5200)
SAND = layer("sand", 12, 19.6, friction_angle=35, cohesion=4)
LAYERS = (CRUST, CLAY, SILT, SAND)


def road(*changes, layers=LAYERS, water=1.7, depth=8.9, width=7.3):
    columns = {"mixing": "wet", "strength": 830, "curing_time": 45, "strength_cov": 0.5, "exceedance_probability": 0.8}
    columns |= {"depth": depth, "diameter": 0.85, "centre": {"pattern": "square", "area_ratio": 0.23}}
    section = {
        "id": "A",
        "embankment": {"outline": OUTLINE, "surcharge": 13, "fill": dict(FILL)},
        "ground": {"surface": [[0, GROUND], [40, GROUND]], "water_table": water, "layers": list(map(dict, layers))},
        "columns": columns | {"walls": {"width": width, "overlap_ratio": 0.27, "area_ratio": 0.31}},
    }
    project = {"name": "Columns", "scope": ["columns"], "max_settlement": 0.1}
    return designs.edited({"format": 1, "project": project, "sections": [section]}, *changes)


BY_HEIGHT = "no embankment.outline; no ground.surface; embankment.height = 4.3; embankment.crest_width = 16"
BY_HEIGHT += "; embankment.side_slope = 2"


def reader(design):
    """Reads a value by its id; None where the design has none."""
    calc = designs.calculation_of(design)

    def entry(value_id):
        return entry_of(calc, value_id)

    def read(value_id):
        return found.outcome if (found := entry(value_id)).is_known else None

    read.source = lambda value_id: entry(value_id).derivation.source
    return read
