"""A fill that is the same on neither side, on ground at level 10.5, and short ways to read its figures."""

from copy import deepcopy

import designs
import numpy as np

from kokoh.calc.facts import CalculatedFacts
from kokoh.calc.scenarios import entry_of
from kokoh.calc.section.regions import strengths
from kokoh.calc.slope.search import Found
from kokoh.calc.slope.searches import Searches
from kokoh.calc.slope.surface import Surface
from kokoh.calc.stability import factors, sides

SAND = "fill: {unit_weight: 19, friction_angle: 33}"
STAGES = "embankment.stages = [{start: 5, end: 5, height: 1.2}, {start: 40, end: 40, height: 3}]"
_ROAD = designs.slope(
    "no embankment.height; no embankment.crest_width; no embankment.side_slope; ground.water_table = 1.4",
    "ground.surface = [[-10, 10.5], [40, 10.5]]",
    "embankment.outline = [[3, 10.5], [9, 13.5], [19, 13.5], [28, 10.5]]",
)


def road(*changes):
    """Its area is 52.5 m², of 18 kN/m³ under 12 kPa. Clay of 16 kN/m³ and 30 kPa lies 6 m thick on sand."""
    return designs.edited(deepcopy(_ROAD), *changes)


def clay_base(points):
    return f"no layer 1.thickness; layer 1.base = {points}"


def entry(design, name):
    return entry_of(designs.calculation_of(design), name)


def figures(design, *names):
    """None for one that it does not have."""
    facts = CalculatedFacts(designs.calculation_of(design))
    return [facts.fact(name).value for name in names]


def strength_at(slope, x, y):
    """c and tan φ."""
    return [float(array[0]) for array in strengths(slope.regions, slope.gain_span, np.array([x + 0.0]), np.array([y]))]


def script(monkeypatch, factor, depth=2.0, asked=None, solves_again=False):
    """In place of the search, a wedge with the factor(slope, way, deep). Gives the slopes that are searched.

    Nothing is bounded, and unless asked no earlier surface is solved again. Both would overrule a made-up factor.
    """
    slopes = []

    def lowest(_, label, slide, deep, plan, hints):
        slopes.append(slide.given)
        if asked is not None:
            asked.append((plan, [surface.factor for surface in hints]))
        found, xs = factor(slide.given, slide.frame.direction, deep), np.array([-7.0, 0.0, 5.0, 13.0])
        ys = np.array([0, -depth, -depth, slide.slope.top(13.0)])
        surface = found and Surface(slide, xs, ys, np.inf, found, 0.1)
        return Found(surface, surface, starts=(surface,))

    monkeypatch.setattr(Searches, "lowest", lowest)
    monkeypatch.setattr(sides, "answer", lambda *_, **__: None)
    if not solves_again:
        monkeypatch.setattr(factors, "_again", lambda *_: None)
    return slopes
