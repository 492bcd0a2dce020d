"""Draws the axes of a chart, and a plain chart of lines and marks."""

from collections.abc import Callable, Sequence
from math import ceil, floor, log10
from typing import NamedTuple

from markupsafe import Markup

from kokoh.reports.figures.canvas import FAINT, GREY, Canvas, Frame, LegendEntry, Pen, Point, ticks
from kokoh.reports.wording import Wording

_FEWEST_DECADES = 3
_CHART_CENTRE = 360


class Series(NamedTuple):
    """One line of a chart, or one set of marks. A series with no name is left out of the legend."""

    name: str
    points: Sequence[Point]
    pen: Pen
    as_marks: bool = False


def y_axis(canvas: Canvas, frame: Frame, wording: Wording, title: str, grid: bool = True) -> None:
    """Draw the left axis of a frame, with a grid line or a short tick at each round number."""
    for level in ticks(*frame.ys, count=max(4, frame.height / 32)):
        y = frame.y(level)
        if grid:
            canvas.line([(frame.left - 3, y), (frame.right, y)], FAINT, 0.6)
        else:
            canvas.line([(frame.left - 3, y), (frame.left, y)], GREY, 0.6)
        canvas.text((frame.left - 5, y + 3), wording.value(level), "end", size=9, fill=GREY)
    canvas.line([(frame.left, frame.top), (frame.left, frame.bottom)], GREY, 0.8)
    canvas.text((frame.left - 28, frame.top - 7), title, size=9.5, fill=GREY)


def x_axis(canvas: Canvas, frame: Frame, title: str, label: Callable[[float], str], pitch: float = 60) -> None:
    """Draw the bottom axis of a frame, with ticks that are at least `pitch` pixels apart."""
    canvas.line([(frame.left, frame.bottom), (frame.right, frame.bottom)], GREY, 0.8)
    for position in ticks(*frame.xs, count=frame.width / pitch):
        x = frame.x(position)
        canvas.line([(x, frame.bottom), (x, frame.bottom + 3)], GREY, 0.8)
        canvas.text((x, frame.bottom + 13), label(position), "middle", size=9, fill=GREY)
    canvas.text(((frame.left + frame.right) / 2, frame.bottom + 25), title, "middle", size=9.5, fill=GREY)


def section_axes(canvas: Canvas, frame: Frame, wording: Wording) -> None:
    """Draw the axes of a cross-section in metres, with enough digits for surveyed offsets."""
    y_axis(canvas, frame, wording, "m", grid=False)
    x_axis(canvas, frame, "", lambda x: wording.value(x, digits=8))


def legend_of(series: Sequence[Series]) -> list[LegendEntry]:
    """Return an entry for each series that has a name."""
    return [LegendEntry(curve.name, curve.pen) for curve in series if curve.name]


def plotted(
    series: Sequence[Series],
    x_title: str,
    y_title: str,
    wording: Wording,
    downwards: bool = False,
    by_decades: bool = False,
    width: float = 600,
) -> Markup:
    """Return a chart of the series. Its y may run `downwards`, and its x may be logarithmic, `by_decades`."""

    def x_label(x: float) -> str:
        if not by_decades:
            return wording.value(x)
        if x % 1:
            return ""
        return wording.value(10**x)

    if by_decades:
        series = [curve._replace(points=[(log10(x), y) for x, y in curve.points]) for curve in series]
    points = [point for curve in series for point in curve.points]
    xs, ys = _x_range(points, by_decades), _y_range(points, downwards)
    frame = Frame(xs, ys, left=_CHART_CENTRE - width / 2, top=20, width=width, height=160)
    canvas = Canvas(y_title, frame.bottom + 30)
    y_axis(canvas, frame, wording, y_title)
    x_axis(canvas, frame, x_title, x_label)
    for curve in series:
        if curve.as_marks:
            canvas.marks(frame.all(curve.points), 2.2, curve.pen.colour)
        else:
            canvas.line(frame.all(curve.points), *curve.pen)
    if legend := legend_of(series):
        canvas.legend(frame.bottom + 42, legend, left=60)
    return canvas.markup()


def _x_range(points: Sequence[Point], by_decades: bool) -> Point:
    xs = [0.0, *(x for x, _ in points)]
    if by_decades:
        return floor(min(xs)), max(ceil(max(xs)), _FEWEST_DECADES)
    return min(xs), 1.05 * max(xs) or 1.0


def _y_range(points: Sequence[Point], downwards: bool) -> Point:
    """Return the y at the bottom and at the top. It takes in zero for depths, and where no coordinate is negative."""
    ys = [y for _, y in points]
    if downwards or all(x >= 0 and y >= 0 for x, y in points):
        ys.append(0.0)
    headroom = 0.06 * (max(ys) - min(ys)) or 1.0
    if downwards:
        return max(ys) + headroom, min(ys)
    return min(ys), max(ys) + headroom
