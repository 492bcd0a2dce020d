"""This module gives a model's water, loads, reinforcement and tension crack as a submission has them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from kokoh.draft.imported.earthwork import Data, as_lists, rounded
from kokoh.draft.imported.stacking import Strip
from kokoh.intake.models.analysis import (
    PHREATIC_CORRECTION,
    REINFORCEMENT_PULL,
    Analysis,
    LineLoad,
    StripLoad,
    Surcharge,
)
from kokoh.schemas.lines import Points, Polyline, thinned
from kokoh.schemas.shape import Shape, overlap
from kokoh.schemas.text import Text, quoted

_NEAR = 0.01
"""Two levels within this many metres are the same."""
_LINE_LOAD_WIDTH = 0.1
_STEPS_OF_A_VARYING_LOAD = 4
_UNIFORM = 0.05
"""A load whose ends differ by less than this share is given by its mean."""
_NARROWEST_ROAD = 2.0

_DRY = Text(
    "the model has no water table, so it is put at the model's bottom",
    "model tidak mempunyai muka air tanah, sehingga diletakkan di dasar model",
)
_FROM_HEADS = Text(
    "the water table is drawn through the pressure heads on the designer's surface",
    "muka air tanah ditarik melalui tinggi tekan pada bidang gelincir perencana",
)
_SHORT_WATER = Text(
    "the water table stops short of the model's sides, and runs on level here",
    "muka air tanah tidak mencapai sisi model, dan di sini diteruskan mendatar",
)
_DRY_MATERIAL = Text(
    "{name} lies under the water table, and has pore pressure here but none in the model",
    "{name} berada di bawah muka air, dan di sini mempunyai tekanan air pori, sedangkan dalam model tidak",
)
_LINE_LOAD = Text("a line load is spread over {width} m", "beban garis disebarkan selebar {width} m").format(
    width=_LINE_LOAD_WIDTH
)
_VARYING_LOAD = Text("a varying load is given in steps", "beban yang tidak merata diisikan bertingkat")
_NOT_LEVEL = Text("{name}, which is not level", "{name}, yang tidak mendatar")
_NO_FILL_TO_HOLD = Text("{name}, which lies in no new fill", "{name}, yang tidak berada dalam timbunan baru")
_VARYING_CRACK = Text(
    "the tension crack is {depth} m deep everywhere here", "retak tarik di sini sedalam {depth} m di semua tempat"
)


def water_of(analysis: Analysis, strips: Sequence[Strip], top: Polyline) -> Polyline:
    """Return the water table across the model."""
    start, end = strips[0].start, strips[-1].end
    points = analysis.water
    heads = analysis.critical.heads if analysis.critical else ()
    if len({x for x, _ in points}) > 1:
        water = Polyline.through(_without_end_steps(points))
        if min(points)[0] > start + _NEAR or max(points)[0] < end - _NEAR:
            analysis.to_confirm.append(_SHORT_WATER)
        _note_pore_pressure(analysis, strips, water.between(start, end))
        return water
    if analysis.not_represented and analysis.critical and _has_pressure(heads, analysis.critical.points):
        analysis.to_confirm.append(_FROM_HEADS)
        return Polyline.through(heads).lower(top)
    analysis.to_confirm.append(_DRY)
    return Polyline.level(min(min(strip.trapezoids[-1].bottom) for strip in strips))


def _without_end_steps(points: Points) -> Points:
    """Return a line in order of x, without the vertical pieces by which a program ties it to the model's corners."""
    if points[0][0] > points[-1][0]:
        points = points[::-1]
    while points[0][0] == points[1][0]:
        points = points[1:]
    while points[-1][0] == points[-2][0]:
        points = points[:-1]
    return tuple(sorted(points, key=lambda point: point[0]))


def _has_pressure(heads: Points, surface: Points) -> bool:
    if len(heads) < 2 or len(surface) < 2:
        return False
    base = Polyline.through(sorted(surface))
    return any(head > base(x) + _NEAR for x, head in heads)


def _note_pore_pressure(analysis: Analysis, strips: Sequence[Strip], water: Polyline) -> None:
    if analysis.has_phreatic_correction and np.ptp(water.ys) > _NEAR:
        analysis.to_confirm.append(PHREATIC_CORRECTION)
    for strip in strips:
        level = water((strip.start + strip.end) / 2)
        for material, _, bottom in strip.trapezoids:
            if material.friction_angle and not material.has_pore_pressure and bottom.middle < level - _NEAR:
                analysis.to_confirm.append(_DRY_MATERIAL.format(name=quoted(material.name)))


def line_data(line: Polyline, start: float, end: float) -> list[list[float]]:
    """Return the part of a line between two x, without the points that change it by less than a millimetre."""
    points = thinned(np.array(line.between(start, end).points), within=1e-3)
    return as_lists(tuple((x, y) for x, y in points.tolist()))


def loads_of(analysis: Analysis, top: Polyline) -> list[StripLoad]:
    """Return all the loads as uniform strips from left to right. Strips that meet with one pressure are joined."""
    strips = [*analysis.strip_loads, *map(_as_strip, analysis.line_loads)]
    for surcharge in analysis.surcharges:
        strips.extend(_strips_under(surcharge, top))
    if analysis.line_loads:
        analysis.to_confirm.append(_LINE_LOAD)
    uniform_strips = []
    for strip in strips:
        steps = _uniform_steps(strip)
        if len(steps) > 1:
            analysis.to_confirm.append(_VARYING_LOAD)
        uniform_strips += [step for step in steps if step.start_pressure and step.end > step.start]
    return joined_loads(uniform_strips)


def joined_loads(strips: Sequence[StripLoad]) -> list[StripLoad]:
    """Return uniform strips in order of x, with those joined that meet and have one pressure."""
    loads: list[StripLoad] = []
    for strip in sorted(strips):
        if loads and abs(loads[-1].end - strip.start) < 1e-6 and loads[-1].start_pressure == strip.start_pressure:
            loads[-1] = loads[-1]._replace(end=strip.end)
        else:
            loads.append(strip)
    return loads


def _as_strip(load: LineLoad) -> StripLoad:
    pressure = load.force / _LINE_LOAD_WIDTH
    return StripLoad(load.x - _LINE_LOAD_WIDTH / 2, load.x + _LINE_LOAD_WIDTH / 2, pressure, pressure)


def _strips_under(surcharge: Surcharge, top: Polyline) -> Iterator[StripLoad]:
    points = sorted(surcharge.line, key=lambda point: point[0])
    start, end = points[0][0], points[-1][0]
    if end - start < _NEAR:
        return
    height = (Polyline.through(_without_end_steps(surcharge.line)) - top).upper(Polyline.level(0.0))
    for (left, left_height), (right, right_height) in pairwise(height.between(start, end).points):
        if right - left > _NEAR:
            yield StripLoad(left, right, left_height * surcharge.unit_weight, right_height * surcharge.unit_weight)


def _uniform_steps(load: StripLoad) -> list[StripLoad]:
    count = _STEPS_OF_A_VARYING_LOAD
    if abs(load.end_pressure - load.start_pressure) <= _UNIFORM * max(abs(load.start_pressure), abs(load.end_pressure)):
        count = 1
    sides = np.linspace(load.start, load.end, count + 1).round(6).tolist()
    pressures = np.linspace(load.start_pressure, load.end_pressure, count + 1).tolist()
    steps = []
    for (first, second), end_pressures in zip(pairwise(sides), pairwise(pressures), strict=True):
        pressure = rounded(sum(end_pressures) / 2)
        steps.append(StripLoad(min(first, second), max(first, second), pressure, pressure))
    return steps


def traffic_among(loads: Sequence[StripLoad], shape: Shape) -> StripLoad | None:
    """Return the widest load that lies on the crest, which is taken for the traffic."""
    on_crest = [
        load
        for load in loads
        if load.end - load.start >= _NARROWEST_ROAD
        and overlap((load.start, load.end), shape.crest) > load.end - load.start - _NEAR
    ]
    return max(on_crest, key=lambda load: load.end - load.start, default=None)


def reinforcement_of(analysis: Analysis, has_fill: bool) -> list[Data]:
    """Return the geosynthetics that are level, as reinforcement layers."""
    layers = []
    for name, ((start, level), (end, end_level)), strength, _ in analysis.geosynthetics:
        if not has_fill:
            analysis.not_represented.append(_NO_FILL_TO_HOLD.format(name=quoted(name)))
        elif abs(end_level - level) > _NEAR:
            analysis.not_represented.append(_NOT_LEVEL.format(name=quoted(name)))
        else:
            analysis.to_confirm.append(REINFORCEMENT_PULL.format(name=quoted(name)))
            span = {"from": min(start, end), "to": max(start, end)}
            layers.append({"name": name, "level": level, **span, "design_strength": rounded(strength)})
    return layers


def crack_depth_of(analysis: Analysis, top: Polyline) -> float:
    """Return the depth of the tension crack where the designer's surface ends in it, or else its greatest depth."""
    depths = [top(x) - y for x, y in analysis.crack if top(x) - y > _NEAR]
    if not depths:
        return 0.0
    depth = max(depths)
    if analysis.critical and analysis.critical.points:
        ends = min(analysis.critical.points), max(analysis.critical.points)
        depth_at_an_end = max(top(x) - y for x, y in ends)
        if depth_at_an_end > _NEAR:
            depth = depth_at_an_end
    if max(depths) - min(depths) > _NEAR:
        analysis.to_confirm.append(_VARYING_CRACK.format(depth=depth))
    return round(depth, 3)
