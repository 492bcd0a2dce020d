"""Utilisation along the road."""

from itertools import pairwise

from markupsafe import Markup

from kokoh.reports import road
from kokoh.reports.figures.canvas import ALARM, INK, Canvas, Frame
from kokoh.reports.figures.chart import x_axis, y_axis
from kokoh.reports.wording import STATUSES, Wording
from kokoh.schemas.result import Result

_SHADES = {"pass": "#b5d6bb", "review": "#e0a21b", "incomplete": "#6c62ad", "fail": "#8f1d16"}
"""From light to dark, so that they differ in black and white."""
_HIGHEST = 2.0


def drawn(result: Result, wording: Wording) -> Markup:
    sections = road.along_the_road(result)
    has_stations = len({section.station for section in sections} - {None}) == len(sections)
    places = [(section.station or 0.0) if has_stations else float(number) for number, section in enumerate(sections, 1)]
    gap = sorted(after - before for before, after in pairwise(places))[len(places) // 2 - 1]
    uses = [min(road.highest_use(section), _HIGHEST) for section in sections]
    frame = Frame((places[0] - gap, places[-1] + gap), (0, max(1.2, 1.05 * max(uses))), 40, 20, 640, 130)
    canvas = Canvas(wording.pick("Utilisation along the road", "Rasio sepanjang jalan"), frame.bottom + 46)
    y_axis(canvas, frame, wording, wording.pick("Highest utilisation", "Rasio tertinggi"))
    pitch = gap * frame.scale
    # Hairline gaps between narrow bars would print as stripes.
    half = min(14.0, 0.42 * pitch) if pitch > 6 else pitch / 2 + 0.3
    for section, place, used in zip(sections, places, uses, strict=True):
        x, y = frame(place, max(used, 0.04))
        canvas.box((x - half, y), (x + half, frame.bottom), _SHADES[section.verdict])
    canvas.line([frame(frame.xs[0], 1), frame(frame.xs[1], 1)], ALARM if result.verdict == "fail" else INK, 1, "5 3")
    if has_stations:
        x_axis(canvas, frame, "STA", wording.station, 80)
    else:
        x_axis(
            canvas,
            frame,
            wording.pick("Section number", "Nomor penampang"),
            lambda n: "" if n % 1 or not 0 < n <= len(places) else f"{n:.0f}",
        )
    canvas.legend(
        frame.bottom + 40,
        [(STATUSES[key][wording.language], shade, 8, None) for key, shade in _SHADES.items()],
        across=4,
    )
    return canvas.markup()
