"""Draws the road along its length: status and utilisation, over the ground, the fill and the treatment."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from markupsafe import Markup

from kokoh.reports.figures.canvas import ALARM, FILL, GREY, INK, SOILS, Canvas, Frame, LegendEntry, Pen, Point
from kokoh.reports.figures.chart import x_axis, y_axis
from kokoh.reports.figures.strata import ZONE_STYLES
from kokoh.reports.road import Overview, Stop
from kokoh.reports.wording import STATUSES, Wording

_VERDICT_SHADES = {"pass": "#b5d6bb", "review": "#e0a21b", "incomplete": "#6c62ad", "fail": "#8f1d16"}
"""They run from light to dark, so that they differ in black and white."""
_HIGHEST_UTILISATION_SHOWN = 2.0
_COLLAPSE_HEIGHT = 1.15
"""The bar of a collapse is this many times as high as the highest other bar can be."""
_NARROWEST_SEPARATE_BARS = 6
"""Hairline gaps between bars that are fewer pixels apart would print as stripes."""
_INSETS = {"drain": 0.42, "wall": 0.25, "column": 0.25}
"""This share of a section's stretch is left clear on each side of a treatment, so that the soil shows."""
_RECENT_BOXES = 8
"""A box's neighbour from the section before is among this many of the latest boxes of its colour."""


class _Span(NamedTuple):
    """A section, and the pixels between which its stretch of road lies."""

    stop: Stop
    left: float
    right: float


class _Box(NamedTuple):
    left: float
    right: float
    top: float
    bottom: float


class _Boxes:
    """Boxes of one colour. A box that carries a neighbour on becomes part of it, so that no seam shows."""

    def __init__(self) -> None:
        self.boxes: list[_Box] = []

    def add(self, box: _Box) -> None:
        """Add a box, or lengthen the neighbour that it carries on."""
        for index in range(len(self.boxes))[-_RECENT_BOXES:]:
            other = self.boxes[index]
            if (other.right, other.top, other.bottom) == (box.left, box.top, box.bottom):
                self.boxes[index] = other._replace(right=box.right)
                return
        self.boxes.append(box)

    def draw(self, canvas: Canvas, colour: str) -> None:
        """Fill all the boxes as one shape."""
        outlines = [
            [(left, top), (right, top), (right, bottom), (left, bottom)] for left, right, top, bottom in self.boxes
        ]
        canvas.areas(outlines, colour)


def drawn(overview: Overview, wording: Wording, address: Callable[[int], str] | None = None) -> Markup:
    """Return the long section of a road of several sections. With an `address` for an index, each is a link."""
    stops = overview.along
    stations = [stop.station for stop in stops if stop.station is not None]
    has_stations = len(set(stations)) == len(stops)
    positions = stations
    if not has_stations:
        positions = [float(number) for number in range(1, len(stops) + 1)]
    gaps = sorted(after - before for before, after in pairwise(positions))
    median_gap = gaps[len(positions) // 2 - 1]
    midpoints = [(before + after) / 2 for before, after in pairwise(positions)]
    edges = [positions[0] - median_gap / 2, *midpoints, positions[-1] + median_gap / 2]

    xs = (edges[0], edges[-1])
    upper = Frame(xs, (0, _COLLAPSE_HEIGHT * _highest_bar(stops)), left=40, top=18, width=645, height=62)
    lower = Frame(xs, _level_range(stops), left=40, top=upper.bottom + 24, width=645, height=92)
    spans = [
        _Span(stop, upper.x(start), upper.x(end)) for stop, (start, end) in zip(stops, pairwise(edges), strict=True)
    ]
    canvas = Canvas(wording.pick("Long section", "Potongan memanjang"), lower.bottom + 30)
    y_axis(canvas, upper, wording, wording.pick("Highest utilisation", "Rasio tertinggi"))
    _draw_bars(canvas, upper, stops, positions, median_gap)
    _draw_ground(canvas, lower, spans)
    y_axis(canvas, lower, wording, wording.pick("Level (m)", "Elevasi (m)"), grid=False)
    if has_stations:
        x_axis(canvas, lower, "", wording.station, pitch=80)
    else:
        x_axis(canvas, lower, "", _whole_number)
    canvas.legend(lower.bottom + 28, _legend(stops, wording), columns=6)
    if address:
        for stop, left, right in spans:
            words = f"{wording.section(stop)}: {STATUSES[stop.verdict][wording.language]}"
            canvas.link((left, upper.top), (right, lower.bottom), address(stop.index), words)
    return canvas.markup()


def _whole_number(position: float) -> str:
    if position % 1:
        return ""
    return f"{position:.0f}"


def _highest_bar(stops: Sequence[Stop]) -> float:
    """Return the utilisation at which the bars are cut off. It always leaves room over the limit."""
    return max([1.2, *(min(stop.use, _HIGHEST_UTILISATION_SHOWN) for stop in stops if stop.use < inf)])


def _level_range(stops: Sequence[Stop]) -> Point:
    """Return the levels from the foot of the treatment, or a little into the last layer, to just over the road."""
    highest = max(max(stop.ground, stop.road) for stop in stops)
    levels = []
    for stop in stops:
        levels += [stop.road, stop.ground]
        levels += [base.level for base in stop.soils[:-1] or stop.soils]
        levels += [treatment.bottom for treatment in stop.treated]
    lowest = min(levels)
    return lowest - 0.12 * (highest - lowest) - 0.5, highest + 0.5


def _legend(stops: Sequence[Stop], wording: Wording) -> list[LegendEntry]:
    language = wording.language
    verdicts = {stop.verdict for stop in stops}
    colours = {STATUSES[verdict][language]: shade for verdict, shade in _VERDICT_SHADES.items() if verdict in verdicts}
    colours[wording.pick("Fill", "Timbunan")] = FILL
    for stop in stops:
        for treatment in stop.treated:
            style = ZONE_STYLES[treatment.kind]
            colours[style.name[language]] = style.colour
    for stop in stops:
        for base in stop.soils:
            colours[wording.value(base.soil).capitalize()] = SOILS[base.soil]
    return [LegendEntry(name, Pen(colour, 8)) for name, colour in colours.items()]


def _draw_bars(canvas: Canvas, frame: Frame, stops: Sequence[Stop], positions: Sequence[float], gap: float) -> None:
    """Draw the highest utilisation of each section in the shade of its verdict, and the limit."""
    pitch = gap * frame.scale
    half_width = pitch / 2
    if pitch > _NARROWEST_SEPARATE_BARS:
        half_width = min(14.0, 0.42 * pitch)
    highest = _highest_bar(stops)
    bars = {verdict: _Boxes() for verdict in _VERDICT_SHADES}
    for stop, position in zip(stops, positions, strict=True):
        # Even the lowest bar is high enough to show its shade.
        height = min(max(stop.use, 0.1 * highest), highest)
        if stop.use == inf:
            height = frame.ys[1]
        x = frame.x(position)
        bars[stop.verdict].add(_Box(round(x - half_width, 3), round(x + half_width, 3), frame.y(height), frame.bottom))
    for verdict, shade in _VERDICT_SHADES.items():
        bars[verdict].draw(canvas, shade)
    has_failure = any(stop.verdict == "fail" for stop in stops)
    canvas.line(frame.all((x, 1) for x in frame.xs), ALARM if has_failure else INK, 0.8, "5 3")


def _draw_ground(canvas: Canvas, frame: Frame, spans: Sequence[_Span]) -> None:
    """Draw the fill, the layers and the treatment of each section over its stretch, and then the two surfaces."""

    def y(level: float) -> float:
        return min(frame.y(level), frame.bottom)

    soil_by_colour = {FILL: _Boxes()}
    treatment_by_kind: dict[str, _Boxes] = {}
    for stop, left, right in spans:
        top = min(stop.ground, stop.road)
        soil_by_colour[FILL].add(_Box(left, right, y(stop.road), y(top)))
        for base in stop.soils:
            bottom = min(top, base.level)
            soil_by_colour.setdefault(SOILS[base.soil], _Boxes()).add(_Box(left, right, y(top), y(bottom)))
            top = bottom
        for treatment in stop.treated:
            inset = (right - left) * _INSETS.get(treatment.kind, 0)
            # The extra pixel lets a reinforcement layer show, which has no thickness.
            box = _Box(left + inset, right - inset, y(treatment.top), y(treatment.bottom) + 1)
            treatment_by_kind.setdefault(treatment.kind, _Boxes()).add(box)
    for colour, boxes in soil_by_colour.items():
        boxes.draw(canvas, colour)
    for kind, boxes in treatment_by_kind.items():
        boxes.draw(canvas, ZONE_STYLES[kind].colour)
    canvas.line(_stepped_line(spans, [y(span.stop.ground) for span in spans]), GREY, 0.8)
    canvas.line(_stepped_line(spans, [y(span.stop.road) for span in spans]), INK, 0.8)


def _stepped_line(spans: Sequence[_Span], ys: Sequence[float]) -> list[Point]:
    """Return a line that is level over each span, with no corner between spans at the same level."""
    points: list[Point] = []
    for span, y in zip(spans, ys, strict=True):
        if points and points[-1][1] == y:
            points[-1] = (span.right, y)
        else:
            points += [(span.left, y), (span.right, y)]
    return points
