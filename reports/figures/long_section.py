"""The road along its length: status and utilisation, over the ground, the fill and the treatment."""

from collections.abc import Callable, Sequence
from itertools import groupby, pairwise
from operator import itemgetter

from markupsafe import Markup

from kokoh.reports.figures.canvas import ALARM, FILL, GREY, INK, SOILS, Canvas, Frame, Point
from kokoh.reports.figures.chart import x_axis, y_axis
from kokoh.reports.figures.strata import SYMBOLS
from kokoh.reports.road import Overview, Stop
from kokoh.reports.wording import STATUSES, Wording
from kokoh.schemas.text import Text

_SHADES = {"pass": "#b5d6bb", "review": "#e0a21b", "incomplete": "#6c62ad", "fail": "#8f1d16"}
"""From light to dark, so that they differ in black and white."""
_HIGHEST = 2.0
_COLLAPSE = 1.15
"""Times the highest figure."""
_NARROW = 6
"""Hairline gaps between bars narrower than this would print as stripes."""
_NAMES = {"wall": Text("Columns", "Kolom"), "column": Text("Columns", "Kolom"), "drain": Text("Drains", "Drainase")}


def drawn(overview: Overview, wording: Wording, address: Callable[[int], str] | None = None) -> Markup:
    """With an `address`, each section is a link."""
    stops = overview.along
    has_stations = len({stop.station for stop in stops} - {None}) == len(stops)
    places = [(stop.station or 0.0) if has_stations else float(number) for number, stop in enumerate(stops, 1)]
    gap = sorted(after - before for before, after in pairwise(places))[len(places) // 2 - 1]
    edges = [places[0] - gap / 2, *((a + b) / 2 for a, b in pairwise(places)), places[-1] + gap / 2]
    most = max([1.2, *(min(stop.use, _HIGHEST) for stop in stops if stop.use < float("inf"))])
    upper = Frame((edges[0], edges[-1]), (0, _COLLAPSE * most), 40, 18, 645, 62)
    lower = Frame(upper.xs, _levels(stops), 40, upper.bottom + 24, 645, 92)
    canvas = Canvas(wording.pick("Long section", "Potongan memanjang"), lower.bottom + 30)
    y_axis(canvas, upper, wording, wording.pick("Highest utilisation", "Rasio tertinggi"))
    spans = [(upper(a, 0)[0], upper(b, 0)[0]) for a, b in pairwise(edges)]
    _bars(canvas, upper, stops, [upper(place, 0)[0] for place in places], gap * upper.scale, most)
    treatments = _ground(canvas, lower, stops, spans)
    y_axis(canvas, lower, wording, wording.pick("Level (m)", "Elevasi (m)"), grid=False)
    if has_stations:
        x_axis(canvas, lower, "", wording.station, 80)
    else:
        x_axis(canvas, lower, "", lambda n: "" if n % 1 else f"{n:.0f}")
    named = {(SYMBOLS[kind][1] or _NAMES[kind])[wording.language]: SYMBOLS[kind][0] for kind in treatments}
    shades = {STATUSES[key][wording.language]: _SHADES[key] for key in _SHADES if key in {s.verdict for s in stops}}
    soils = {wording.value(soil).capitalize(): SOILS[soil] for stop in stops for soil, _ in stop.soils}
    entries = shades | {wording.pick("Fill", "Timbunan"): FILL} | named | soils
    canvas.legend(lower.bottom + 28, [(name, shade, 8, None) for name, shade in entries.items()], across=6)
    for stop, (left, right) in zip(stops, spans, strict=True) if address else ():
        words = f"{wording.section(stop)}: {STATUSES[stop.verdict][wording.language]}"
        canvas.link((left, upper.top), (right, lower.bottom), address(stop.index) if address else "", words)
    return canvas.markup()


def _levels(stops: Sequence[Stop]) -> Point:
    """Down to the treatment, or a little into the last layer."""
    tops = [max(stop.ground, stop.road) for stop in stops]
    bottoms = [min([stop.road, stop.ground, *(base for _, base in stop.soils[:-1] or stop.soils)]) for stop in stops]
    lowest = min([*bottoms, *(bottom for stop in stops for _, _, bottom in stop.treated)])
    return lowest - 0.12 * (max(tops) - lowest) - 0.5, max(tops) + 0.5


def _box(left: float, right: float, top: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def _extend(boxes: list[list[Point]], box: list[Point]) -> None:
    """A box that carries a neighbour on becomes part of it."""
    for other in boxes[-8:]:
        if (other[1], other[2]) == (box[0], box[3]):
            other[1:3] = box[1:3]
            return
    boxes.append(box)


def _bars(canvas: Canvas, frame: Frame, stops: Sequence[Stop], xs: list[float], pitch: float, most: float) -> None:
    half = min(14.0, 0.42 * pitch) if pitch > _NARROW else pitch / 2
    for verdict, shade in _SHADES.items():
        heights = (
            (x, frame.ys[1] if stop.use == float("inf") else min(max(stop.use, 0.1 * most), most))
            for stop, x in zip(stops, xs, strict=True)
            if stop.verdict == verdict
        )
        bars: list[list[Point]] = []
        for x, y in heights:
            _extend(bars, _box(round(x - half, 3), round(x + half, 3), frame(0, y)[1], frame.bottom))
        canvas.lines(bars, "none", 0, shade)
    is_failed = any(stop.verdict == "fail" for stop in stops)
    canvas.line([frame(frame.xs[0], 1), frame(frame.xs[1], 1)], ALARM if is_failed else INK, 0.8, "5 3")


def _ground(canvas: Canvas, frame: Frame, stops: Sequence[Stop], spans: Sequence[Point]) -> list[str]:
    """Gives the kinds of treatment that it drew."""
    boxes: dict[str, list[list[Point]]] = {}
    treated: dict[str, list[list[Point]]] = {}

    def y(level: float) -> float:
        return min(frame(0, level)[1], frame.bottom)

    for stop, (left, right) in zip(stops, spans, strict=True):
        top = min(stop.ground, stop.road)
        _extend(boxes.setdefault(FILL, []), _box(left, right, y(stop.road), y(top)))
        for soil, base in stop.soils:
            _extend(boxes.setdefault(SOILS[soil], []), _box(left, right, y(top), y(top := min(top, base))))
        for kind, upper, lower in stop.treated:
            inset = (right - left) * (0.42 if kind == "drain" else 0.25 if kind in _NAMES else 0)
            _extend(treated.setdefault(kind, []), _box(left + inset, right - inset, y(upper), y(lower) + 1))
    for colour, shapes in [*boxes.items(), *((SYMBOLS[kind][0], shapes) for kind, shapes in treated.items())]:
        canvas.lines(shapes, "none", 0, colour)
    for name, stroke in (("ground", GREY), ("road", INK)):
        levels = (y(getattr(stop, name)) for stop in stops)
        steps = groupby(zip(levels, spans, strict=True), itemgetter(0))
        runs = [(level, [span for _, span in run]) for level, run in steps]
        canvas.lines([[(x, level) for level, run in runs for x in (run[0][0], run[-1][1])]], stroke, 0.8)
    return list(treated)
