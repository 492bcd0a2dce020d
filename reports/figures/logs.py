"""Draws investigation points: the log of each, a map, and a profile along the road."""

from collections.abc import Sequence
from math import cos, hypot, radians
from typing import NamedTuple

from markupsafe import Markup

from kokoh.reports.figures.canvas import (
    ACCENT,
    ALARM,
    GREY,
    INK,
    SOILS,
    WATER_BLUE,
    WIDTH,
    Canvas,
    Frame,
    LegendEntry,
    Pen,
    Point,
    shortened,
    spread,
    swatch,
)
from kokoh.reports.figures.chart import x_axis, y_axis
from kokoh.reports.wording import Wording
from kokoh.schemas.site import REFUSAL, SitePoint

_METRES_PER_DEGREE = 111_320
_WHITE = "#ffffff"
_SPT = "N-SPT"
_MOST_MARKED_READINGS = 59
_THICKEST_SOFT_SOIL_SHOWN = 25
"""A mark on the map grows with the soft soil up to this many metres."""
_NAME_ROWS = 5
_SOFT_SOIL_PEN = Pen(ALARM, 1.2, "5 3")


class _MapPoint(NamedTuple):
    point: SitePoint
    east: float
    north: float


class _ProfilePoint(NamedTuple):
    point: SitePoint
    distance: float


def log(point: SitePoint, wording: Wording) -> Markup | None:
    """Return the strata of a point beside a chart of each kind of reading, or None if it has neither."""
    if not (point.spt or point.cpt or point.vane or point.strata):
        return None
    height = max(150, min(520, 13 * len(point.strata)))
    depths = (1.03 * _greatest_depth(point), 0.0)
    column = Frame((0, 1), depths, left=36, top=20, width=26, height=height)
    canvas = Canvas(point.id, column.bottom + 30)
    y_axis(canvas, column, wording, "m", grid=False)
    _draw_strata(canvas, column, point)

    readings_by_title = _readings(point)
    # The descriptions of the strata take the left half.
    left = 370 if point.strata else 110
    for number, (title, readings) in enumerate(readings_by_title.items()):
        room = (WIDTH - left) / len(readings_by_title)
        values = [value for value, _ in readings]
        xs = (min(0.0, *values), 1.1 * max(1.0, *values))
        frame = Frame(xs, depths, left=left + number * room, top=20, width=room - 40, height=height)
        y_axis(canvas, frame, wording, "")
        x_axis(canvas, frame, title, wording.value, pitch=45)
        canvas.line(frame.all(readings), ACCENT, 1.1)
        if len(readings) <= _MOST_MARKED_READINGS:
            canvas.marks(frame.all(readings), 2, ACCENT)
        if title == _SPT:
            _draw_refusals(canvas, frame, point)
    return canvas.markup()


def plan(points: Sequence[SitePoint], wording: Wording) -> Markup | None:
    """Return a map of the points that have coordinates, or None if none has."""
    located = _in_metres(points)
    if not located:
        return None
    eastings = [place.east for place in located]
    northings = [place.north for place in located]
    west, south = min(eastings), min(northings)
    width, height = max(eastings) - west, max(northings) - south
    margin = max(5.0, 0.08 * max(width, height))
    xs = (-margin, max(width, 0.5 * height) + 3 * margin)
    frame = Frame.to_scale(xs, (-margin, height + margin), left=50, top=20, width=620, height=430)
    canvas = Canvas(wording.pick("Map", "Peta"), frame.bottom + 30)
    y_axis(canvas, frame, wording, wording.pick("North (m)", "Utara (m)"))
    x_axis(canvas, frame, wording.pick("East (m)", "Timur (m)"), wording.value)

    labels: list[Point] = []
    for point, east, north in sorted(located, key=lambda place: -place.north):
        x, y = frame(east - west, north - south)
        radius = 2.5 + min(point.soft_thickness or 0.0, _THICKEST_SOFT_SOIL_SHOWN) ** 0.5
        canvas.disc((x, y), radius, ALARM if point.soft_thickness else _WHITE)
        label_y = _clear_of(labels, x, y)
        labels.append((x, label_y))
        canvas.line([(x, y), (x + 10, label_y)], GREY, 0.4)
        canvas.text((x + 11, label_y + 3), point.id[:16], size=8.5)
    return canvas.markup()


def profile(points: Sequence[SitePoint], wording: Wording) -> Markup | None:
    """Return the points by station or, where none has one, along the line between the two that are farthest apart."""
    stationed = [_ProfilePoint(point, point.station) for point in points if point.station is not None]
    places = sorted(stationed or _along_longest_line(_in_metres(points)), key=lambda place: place.distance)
    if not places:
        return None
    start, end = places[0].distance, places[-1].distance
    margin = max(10.0, 0.06 * (end - start))
    depth = 1.05 * max(_greatest_depth(place.point) for place in places)
    frame = Frame((start - margin, end + margin), (depth, 0), left=40, top=62, width=640, height=210)
    canvas = Canvas(wording.pick("Profile", "Profil"), frame.bottom + 30)
    y_axis(canvas, frame, wording, "m")
    if stationed:
        x_axis(canvas, frame, "STA", wording.station, pitch=80)
    else:
        x_axis(canvas, frame, wording.pick("Distance (m)", "Jarak (m)"), wording.value, pitch=80)
    _draw_boreholes(canvas, frame, places)

    soft_soil = [(distance, point.soft_thickness) for point, distance in places if point.soft_thickness is not None]
    canvas.line(frame.all(soft_soil), *_SOFT_SOIL_PEN)
    canvas.marks(frame.all(soft_soil), 2.2, ALARM)
    soils = sorted({layer.soil for place in places for layer in place.point.strata if layer.soil})
    legend = [LegendEntry(wording.pick("Soft soil, summed", "Jumlah tebal tanah lunak"), _SOFT_SOIL_PEN)]
    legend += [LegendEntry(wording.value(soil), swatch(SOILS[soil])) for soil in soils]
    canvas.legend(frame.bottom + 42, legend, columns=4)
    return canvas.markup()


def _greatest_depth(point: SitePoint) -> float:
    depths = [point.depth or 0.0, 0.5]
    depths += [reading.depth for readings in (point.spt, point.cpt, point.vane) for reading in readings]
    depths += [layer.bottom for layer in point.strata]
    return max(depths)


def _soil_colour(soil: str | None) -> str:
    return SOILS.get(soil or "", _WHITE)


def _draw_strata(canvas: Canvas, column: Frame, point: SitePoint) -> None:
    middles = [column.y((layer.top + layer.bottom) / 2) for layer in point.strata]
    for layer, middle, label_y in zip(point.strata, middles, spread(middles, gap=10.5), strict=True):
        canvas.box(column(0, layer.top), column(1, layer.bottom), _soil_colour(layer.soil), GREY)
        canvas.line([(column.right, middle), (column.right + 8, label_y)], GREY, 0.5)
        canvas.text((column.right + 10, label_y + 3), shortened(layer.description, 56), size=8.5)
        canvas.height = max(canvas.height, label_y + 8)
    if point.water_table is not None:
        canvas.line([column(-0.2, point.water_table), column(1.2, point.water_table)], WATER_BLUE, 1.5)


def _readings(point: SitePoint) -> dict[str, list[Point]]:
    """Return the values and depths of each kind of reading that a point has, by the title of its axis."""
    readings = {
        _SPT: [(_blows(test.n), test.depth) for test in point.spt if test.n is not None or test.refusal],
        "qc (MPa)": [(reading.qc / 1000, reading.depth) for reading in point.cpt],
        "fs (kPa)": [(reading.fs, reading.depth) for reading in point.cpt if reading.fs is not None],
        "sᵤ (kPa)": [(test.su, test.depth) for test in point.vane],
    }
    return {title: points for title, points in readings.items() if points}


def _blows(n: float | None) -> float:
    """Return the N at which a test is plotted. A refusal may have no count."""
    if n is None:
        return REFUSAL
    return n


def _draw_refusals(canvas: Canvas, frame: Frame, point: SitePoint) -> None:
    for test in point.spt:
        if test.refusal:
            x, y = frame(_blows(test.n), test.depth)
            canvas.arrow((x, y), (x + 14, y), ALARM, width=1, size=5)


def _in_metres(points: Sequence[SitePoint]) -> list[_MapPoint]:
    """Return the points on their grid where they share one, and otherwise by longitude and latitude."""
    on_grid = []
    in_degrees = []
    for point in points:
        if point.easting is not None and point.northing is not None:
            on_grid.append(_MapPoint(point, point.easting, point.northing))
        if point.longitude is not None and point.latitude is not None:
            in_degrees.append(_MapPoint(point, point.longitude, point.latitude))
    if len(on_grid) >= len(in_degrees) and len({place.point.crs for place in on_grid}) <= 1:
        return on_grid
    if not in_degrees:
        return []
    # A degree of longitude shrinks away from the equator.
    shrinkage = cos(radians(in_degrees[0].north))
    return [
        _MapPoint(point, longitude * shrinkage * _METRES_PER_DEGREE, latitude * _METRES_PER_DEGREE)
        for point, longitude, latitude in in_degrees
    ]


def _clear_of(labels: Sequence[Point], x: float, y: float) -> float:
    """Return the first y from this one down at which a label overlaps none of the others."""
    while any(abs(x - other_x) < 55 and abs(y - other_y) < 9 for other_x, other_y in labels):
        y += 3
    return y


def _along_longest_line(located: Sequence[_MapPoint]) -> list[_ProfilePoint]:
    if not located:
        return []

    def farthest_from(origin: _MapPoint) -> _MapPoint:
        return max(located, key=lambda place: hypot(place.east - origin.east, place.north - origin.north))

    start = farthest_from(located[0])
    end = farthest_from(start)
    line_east, line_north = end.east - start.east, end.north - start.north
    length = hypot(line_east, line_north) or 1.0
    return [
        _ProfilePoint(point, ((east - start.east) * line_east + (north - start.north) * line_north) / length)
        for point, east, north in located
    ]


def _draw_boreholes(canvas: Canvas, frame: Frame, places: Sequence[_ProfilePoint]) -> None:
    """Draw each point with its strata, and its name in the lowest row above it that has room."""
    last_x_in_row = [-100.0] * _NAME_ROWS
    for point, distance in places:
        x = frame.x(distance)
        canvas.line([(x, frame.top), (x, frame.y(_greatest_depth(point)))], INK, 1)
        for layer in point.strata:
            canvas.box((x - 4, frame.y(layer.top)), (x + 4, frame.y(layer.bottom)), _soil_colour(layer.soil), GREY)
        for row, last_x in enumerate(last_x_in_row):
            if x - last_x > 48:
                last_x_in_row[row] = x
                canvas.text((x, frame.top - 5 - 10 * row), point.id[:10], "middle", size=8)
                break
