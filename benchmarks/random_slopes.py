"""Seeded random cross-sections: soft and stiff layers, seams, berms, water, columns that float or bear, earthquakes."""

from itertools import pairwise
from math import radians, tan

import numpy as np

from kokoh.calc.slope.model import Band, SlopeModel, Strength, Strip


def random_slope(seed):
    random = np.random.default_rng([2024, seed])
    draw, chance = random.uniform, lambda share: random.random() < share
    height, slope, crest = draw(1.5, 10), draw(1.5, 3), draw(10, 35)
    side = [(0.0, 0.0)]
    if chance(0.25):
        level, width = height * draw(0.3, 0.6), draw(3, 12)
        side += [(slope * level, level), (slope * level + width, level), (slope * height + width, height)]
    else:
        side += [(slope * height, height)]
    edge = side[-1][0]
    outline = (*side, *((2 * edge + crest - x, y) for x, y in reversed(side)))

    layers = [_layer(random) for _ in range(random.integers(1, 6))]
    layers.append((draw(3, 10), 20.0, Strength(0.0, 0.0, tan(radians(draw(32, 40))))))
    has_columns = seed % 2 == 1
    tips = sum(layer[0] for layer in layers[:-1]) * (1.0 if chance(0.5) else draw(0.4, 0.9)) if has_columns else 0.0
    wall, ratio = Strength(draw(60, 140)), draw(0.15, 0.35)

    bands, top = [], 0.0
    for thickness, weight, soil in layers:
        cuts = [top, *([tips] if top + 1e-6 < tips < top + thickness - 1e-6 else []), top + thickness]
        for upper, lower in pairwise(cuts):
            own = Strength(soil.cohesion + soil.gradient * (upper - top), soil.gradient, soil.friction)
            mixed = Strength(71.8 * ratio + (1 - ratio) * own.cohesion, (1 - ratio) * own.gradient)
            centre = own if own.friction or own.cohesion > 71.8 else mixed
            bands.append(Band(upper, lower, weight, (own, wall, centre) if lower <= tips + 1e-6 else (own,) * 3))
        top += thickness
    return SlopeModel(
        outline=outline,
        fill_weight=draw(17, 20),
        fill=Strength(draw(3, 15) if chance(0.7) else 0.0, 0.0, tan(radians(draw(26, 38)))),
        bands=tuple(bands),
        water_level=draw(0.2, 1.2) if chance(0.1) else -draw(0, 3),
        water_weight=9.81,
        wall_width=edge * draw(0.7, 1.2) if has_columns else 0.0,
        strips=(Strip(edge, edge + crest, draw(10, 15)),),
        kh=draw(0.05, 0.2) if chance(0.2) else 0.0,
        crack=draw(0.3, 0.25 * height + 0.3) if chance(0.1) else 0.0,
    )


def _layer(random):
    draw, kind = random.uniform, random.random()
    if kind < 0.15:
        return draw(0.2, 0.8), 11.5, Strength(draw(5, 12))
    if kind < 0.3:
        return draw(0.5, 3), 18.5, Strength(0.0, 0.0, tan(radians(draw(28, 34))))
    if kind < 0.45:
        return draw(1, 4), 17.5, Strength(draw(40, 90))
    return draw(1.5, 8), draw(14, 16.5), Strength(draw(10, 35), draw(0.5, 2) if random.random() < 0.4 else 0.0)
