"""The ground, the fill, the water and the treatment of a section, to scale."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from kokoh.reports.figures.canvas import ACCENT, CEMENT, FILL, GREY, INK, SOILS, WATER, Canvas, Frame, Point, spread
from kokoh.reports.wording import Wording
from kokoh.schemas.lines import Polyline
from kokoh.schemas.result import Drawing, Line, Zone
from kokoh.schemas.submission import Layer
from kokoh.schemas.text import Text

_MOST_IN_A_ROW = 90
SYMBOLS = {
    "wall": (CEMENT, None),
    "column": (CEMENT, None),
    "drain": (ACCENT, None),
    "vacuum": ("#7a3e9d", Text("Vacuum", "Vakum")),
    "sheet": ("#0b7a75", Text("Geosynthetic", "Geosintetik")),
    "replacement": ("#f3e2a0", Text("Replacement", "Penggantian")),
    "soil": ("#d9bf8c", Text("Other soil", "Tanah lain")),
    "foam_mortar": ("#cfd8e3", Text("Foam mortar", "Mortar busa")),
    "eps": ("#d5f0f5", Text("EPS", "EPS")),
}
"""The colour of each kind of treatment, and its name where its shape does not tell it."""


def line_of(points: Line) -> Polyline:
    return Polyline(*np.array(points, dtype=float).T)


class Strata:
    def __init__(self, drawing: Drawing, layers: Sequence[Layer]) -> None:
        self.drawing, self.layers, self.surface = drawing, layers, line_of(drawing.surface)
        outline = drawing.outline
        self.top = self.surface.spliced(line_of(outline), outline[0][0], outline[-1][0]) if outline else self.surface
        self.ground = self.surface.lower(self.top)

    @cached_property
    def boundaries(self) -> list[Polyline]:
        return [self.ground, *(line_of(base).lower(self.ground) for base in self.drawing.bases)]

    def window(self, shown: Sequence[Point]) -> tuple[Point, Point]:
        """The work and those points, with the relief near them; all the layers, but not far into a thick last one."""
        points = [*shown, *self.drawing.outline, *(point for zone in self.drawing.zones for point in zone.bottom)]
        relief = [*self.surface.corners.tolist(), *(x for load in self.drawing.loads for x in (load.start, load.end))]
        xs = [x for x, _ in points] or relief or [-10.0, 10.0]
        near = 0.6 * (max(xs) - min(xs))
        xs += [min(max(x, min(xs) - near), max(xs) + near) for x in relief]
        margin = 0.05 * (max(xs) - min(xs)) + 0.5
        left, right = min(xs) - margin, max(xs) + margin
        last_top, bottom = (float(line.between(left, right).ys.min()) for line in self.boundaries[-2:])
        lowest = max(bottom, min([last_top, *(y for _, y in points)]) - 2 * margin)
        return (left, right), (lowest, float(self.top.upper(self.surface).between(left, right).ys.max()))

    def paint(self, canvas: Canvas, frame: Frame, pale: bool = False) -> None:
        def band(upper: Polyline, lower: Polyline, colour: str, stroke: str | None = None) -> None:
            floor = Polyline.level(frame.ys[0])
            upper, lower = (line.upper(floor).between(*frame.xs) for line in (upper, lower))
            if (upper - lower).ys.max() > 1e-4:
                canvas.area(frame.all([*upper.points, *lower.points[::-1]]), colour, stroke)

        water = line_of(self.drawing.water)
        band(water.upper(self.top), self.top, "#dcecf7")
        for layer, upper, lower in zip(self.layers, self.boundaries, self.boundaries[1:], strict=False):
            band(upper, lower, "#f7f5f0" if pale else SOILS[layer.soil], GREY)
        band(self.top, self.ground, "#f7f0e0" if pale else FILL, GREY)
        for zone in sorted(self.drawing.zones, key=lambda one: (one.top == one.bottom, one.kind != "replacement")):
            _zone(canvas, frame, zone, pale)
        if (self.surface - self.ground).ys.max() > 1e-3:
            canvas.line(frame.all(self.surface.between(*frame.xs).points), GREY, 0.8, "2 2")
        canvas.line(frame.all(self.top.between(*frame.xs).points), INK, 1)
        if (flood := self.drawing.flood) is not None and frame.ys[0] < flood < frame.ys[1] + 2:
            canvas.line(frame.all((x, flood) for x in frame.xs), WATER, 0.9, "1 2")
        if (shown := water.between(*frame.xs)).ys.max() > frame.ys[0]:
            levels = water.upper(Polyline.level(frame.ys[0])).between(*frame.xs)
            canvas.line(frame.all(levels.points), WATER, 0.9, "5 3")
            x, y = frame(at := frame.xs[0] + 12 / frame.scale, max(shown(at), frame.ys[0]))
            canvas.area([(x, y), (x - 4, y - 6), (x + 4, y - 6)], WATER)

    def legend(self, wording: Wording) -> list[tuple[str, str, float, str | None]]:
        marks = {zone.kind: 1.6 if zone.top == zone.bottom else 8.0 for zone in self.drawing.zones}
        named = [
            (name[wording.language], SYMBOLS[kind][0], width, None)
            for kind, width in marks.items()
            if (name := SYMBOLS[kind][1])
        ]
        return [*named, *[(wording.pick("Flood", "Banjir"), WATER, 0.9, "1 2")] * (self.drawing.flood is not None)]

    def label(self, canvas: Canvas, frame: Frame, wording: Wording) -> None:
        """Each layer is named at the right, from the last place where it shows."""
        xs, marks = np.linspace(frame.xs[0], frame.xs[1] - 4 / frame.scale, 60), []
        for upper, lower in zip(self.boundaries, self.boundaries[1:], strict=False):
            tops, bottoms = np.maximum(upper(xs), frame.ys[0]), np.maximum(lower(xs), frame.ys[0])
            at = np.flatnonzero(tops - bottoms >= 0.4 * (tops - bottoms).max())[-1]
            marks.append(frame(xs[at], (tops[at] + bottoms[at]) / 2))
        is_roomy = len(marks) <= 8
        levels = spread([y for _, y in marks], 23 if is_roomy else 11)
        for number, (layer, mark, y) in enumerate(zip(self.layers, marks, levels, strict=True), 1):
            name, x = layer.name or wording.value(layer.soil), frame.right + 12
            if mark[0] > frame.right - 10:
                canvas.line([mark, (x - 3, y)], GREY, 0.5)
            else:
                canvas.text((mark[0] - 6, mark[1] + 3), str(number), "middle", 8.5, bold=True)
            canvas.text((x, y + (-2 if is_roomy else 3)), f"{number}. {name[:26]}{'…' * (len(name) > 26)}", size=9.5)
            if is_roomy:
                canvas.text((x, y + 9), _strength(layer, wording), size=8.5, fill=GREY)
        canvas.height = max(canvas.height, levels[-1] + 14)


def _zone(canvas: Canvas, frame: Frame, zone: Zone, pale: bool) -> None:
    colour, top, bottom = "#dde0e4" if pale else SYMBOLS[zone.kind][0], line_of(zone.top), line_of(zone.bottom)
    if zone.top == zone.bottom:
        canvas.line(frame.all(zone.top), colour, 1.6)
        return
    if zone.spacing is None:
        canvas.area(frame.all([*zone.top, *zone.bottom[::-1]]), colour, GREY)
        return
    start, end = zone.top[0][0], zone.top[-1][0]
    spacing = max(zone.spacing, (end - start) / _MOST_IN_A_ROW)
    count = int((end - start) / spacing)
    xs = [(start + end) / 2 + (number - (count - 1) / 2) * spacing for number in range(count)]
    if half := (zone.width or 0) / 2:
        corners = ([(x - half, top(x)), (x + half, top(x)), (x + half, bottom(x)), (x - half, bottom(x))] for x in xs)
        canvas.lines(map(frame.all, corners), "none", 0, colour)
    elif not pale:
        canvas.lines(([frame(x, top(x)), frame(x, bottom(x))] for x in xs), colour, 0.5)


def _strength(layer: Layer, wording: Wording) -> str:
    parts = [wording.value(layer.thickness, "m")] if layer.thickness else []
    if layer.undrained_strength:
        parts.append(f"sᵤ = {wording.value(layer.undrained_strength, 'kPa')}")
    else:
        parts += [f"c′ = {wording.value(layer.cohesion, 'kPa')}"] if layer.cohesion else []
        parts += [f"φ′ = {wording.value(layer.friction_angle, '°')}"] if layer.friction_angle else []
    return "; ".join(parts)
