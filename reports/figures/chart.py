"""Axes for a chart, and a plain chart of lines and marks."""

from collections.abc import Callable, Sequence
from math import ceil, floor, log10

from markupsafe import Markup

from kokoh.reports.figures.canvas import FAINT, GREY, Canvas, Frame, Pen, Point, ticks
from kokoh.reports.wording import Wording


def y_axis(canvas: Canvas, frame: Frame, wording: Wording, title: str, grid: bool = True) -> None:
    for level in ticks(*frame.ys, max(4, frame.height / 32)):
        y = frame(0, level)[1]
        canvas.line([(frame.left - 3, y), (frame.right if grid else frame.left, y)], FAINT if grid else GREY, 0.6)
        canvas.text((frame.left - 5, y + 3), wording.value(level), "end", 9, GREY)
    canvas.line([(frame.left, frame.top), (frame.left, frame.bottom)], GREY, 0.8)
    canvas.text((frame.left - 28, frame.top - 7), title, size=9.5, fill=GREY)


def x_axis(canvas: Canvas, frame: Frame, title: str, label: Callable[[float], str], pitch: float = 60) -> None:
    canvas.line([(frame.left, frame.bottom), (frame.right, frame.bottom)], GREY, 0.8)
    for position in ticks(*frame.xs, frame.width / pitch):
        x = frame(position, 0)[0]
        canvas.line([(x, frame.bottom), (x, frame.bottom + 3)], GREY, 0.8)
        canvas.text((x, frame.bottom + 13), label(position), "middle", 9, GREY)
    canvas.text(((frame.left + frame.right) / 2, frame.bottom + 25), title, "middle", 9.5, GREY)


def plotted(
    series: Sequence[tuple[str, Sequence[Point], Pen]],
    x_title: str,
    y_title: str,
    wording: Wording,
    downwards: bool = False,
    by_decades: bool = False,
    width: float = 600,
) -> Markup:
    """A series whose pen has no width is drawn as marks."""
    series = [(name, [(log10(x) if by_decades else x, y) for x, y in line], pen) for name, line, pen in series]
    xs, ys = zip((0.0, 0.0), *(point for _, line, _ in series for point in line), strict=True)
    ys = ys if downwards or min(ys[1:], default=0) >= 0 == min(xs) else ys[1:]
    across = (floor(min(xs)), max(ceil(max(xs)), 3)) if by_decades else (min(xs), 1.05 * max(xs) or 1.0)
    low, high = min(ys), max(ys) + (0.06 * (max(ys) - min(ys)) or 1.0)
    frame = Frame(across, (high, low) if downwards else (low, high), 360 - width / 2, 20, width, 160)
    canvas = Canvas(y_title, frame.bottom + 30)
    y_axis(canvas, frame, wording, y_title)
    x_axis(canvas, frame, x_title, (lambda x: "" if x % 1 else wording.value(10**x)) if by_decades else wording.value)
    for _, line, (colour, thickness, dash) in series:
        if thickness:
            canvas.line(frame.all(line), colour, thickness, dash)
        for point in () if thickness else frame.all(line):
            canvas.disc(point, 2.2, colour, None)
    if legend := [(name, pen[0], *(pen[1:] if pen[1] else (4.0, "4 6"))) for name, _, pen in series if name]:
        canvas.legend(frame.bottom + 42, legend, 60)
    return canvas.markup()
