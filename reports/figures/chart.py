"""Axes for a chart."""

from collections.abc import Callable

from kokoh.reports.figures.canvas import FAINT, GREY, Canvas, Frame, ticks
from kokoh.reports.wording import Wording


def y_axis(canvas: Canvas, frame: Frame, wording: Wording, title: str, grid: bool = True) -> None:
    for level in ticks(*frame.ys, max(3, frame.height / 32)):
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
