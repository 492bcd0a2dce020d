"""The columns in plan."""

from math import cos, radians, sin

from markupsafe import Markup

from kokoh.reports.figures.canvas import CEMENT, GREY, INK, Canvas, Frame
from kokoh.reports.wording import Wording
from kokoh.schemas.result import SectionResult
from kokoh.schemas.submission import Section

_MOST = 60


def drawn(given: Section, result: SectionResult, wording: Wording) -> Markup | None:
    columns, values = given.columns, result.values
    if columns is None or "spacing_1" not in values:
        return None
    d, across, side = columns.diameter, float(values["spacing_1"].value), float(values["spacing_2"].value)
    angle = radians(90 if columns.centre.pattern == "square" else columns.centre.angle or 60)
    along, shift = side * sin(angle), side * cos(angle)
    width, apart = (columns.walls.width, float(values["wall_spacing"].value)) if columns.walls else (0.0, 0.0)
    length = max(2 * apart, 2 * along)
    frame = Frame.to_scale((0, width + 6 * across), (-d / 2, length + d / 2), 90, 30, 520, 150)
    canvas = Canvas(wording.pick("Plan", "Denah"), frame.bottom + 32)

    if columns.walls:
        pitch = d * (1 - columns.walls.overlap_ratio)
        count = min(_MOST * 3, max(1, round((width - d) / pitch) + 1))
        for row in range(min(_MOST, int(length / apart + 1e-6) + 1)):
            for number in range(count):
                canvas.disc(frame(d / 2 + number * pitch, row * apart), d / 2 * frame.scale, CEMENT)
        canvas.dimension((frame.left, 18), (frame(width, 0)[0], 18), f"B = {wording.value(width, 'm')}")
        canvas.dimension(
            (frame.left - 12, frame(0, 0)[1]),
            (frame.left - 12, frame(0, apart)[1]),
            wording.value(apart, "m", 3),
            "end",
        )
    first = width + across / 2
    for row in range(min(_MOST, int(length / along + 1e-6) + 1)):
        for number in range(6 if row * shift % across < across / 4 else 5):
            canvas.disc(
                frame(first + number * across + row * shift % across, row * along), d / 2 * frame.scale, "#dde0e4"
            )

    canvas.line([(frame.left, 22), (frame.left, frame.bottom + 14)], INK, 0.8, "7 3")
    canvas.text((frame.left, frame.bottom + 25), wording.pick("toe", "kaki timbunan"), "middle", 9, GREY)
    y, x = frame.bottom + 16, frame.right + 8
    canvas.dimension((frame(first, 0)[0], y), (frame(first + across, 0)[0], y), wording.value(across, "m", 3))
    canvas.dimension((x, frame(0, 0)[1]), (x, frame(0, along)[1]), wording.value(along, "m", 3))
    canvas.text(
        (frame.right, 18),
        f"d = {wording.value(d, 'm')}; {wording.pick('to the centreline', 'ke as jalan')} →",
        "end",
        9,
        GREY,
    )
    return canvas.markup()
