"""Investigation points: each log, a map, and a profile along the road."""

from collections.abc import Sequence
from math import cos, hypot, radians

from markupsafe import Markup

from kokoh.reports.figures.canvas import ACCENT, ALARM, GREY, INK, SOILS, WATER, Canvas, Frame, spread
from kokoh.reports.figures.chart import x_axis, y_axis
from kokoh.reports.wording import Wording
from kokoh.schemas.site import REFUSAL, SitePoint

_METRES_A_DEGREE = 111_320


def _deepest(point: SitePoint) -> float:
    readings = [reading.depth for readings in (point.spt, point.cpt, point.vane) for reading in readings]
    return max([point.depth or 0.0, *readings, *(stratum.bottom for stratum in point.strata), 0.5])


def log(point: SitePoint, wording: Wording) -> Markup | None:
    if not (point.spt or point.cpt or point.vane or point.strata):
        return None
    height = max(150, min(520, 13 * len(point.strata)))
    depths = (1.03 * _deepest(point), 0.0)
    column = Frame((0, 1), depths, 36, 20, 26, height)
    canvas = Canvas(point.id, column.bottom + 30)
    y_axis(canvas, column, wording, "m", grid=False)
    levels = spread([column(0, (stratum.top + stratum.bottom) / 2)[1] for stratum in point.strata], 10.5)
    for stratum, y in zip(point.strata, levels, strict=True):
        canvas.box(column(0, stratum.top), column(1, stratum.bottom), SOILS.get(stratum.soil or "", "#ffffff"), GREY)
        canvas.line([column(1, (stratum.top + stratum.bottom) / 2), (column.right + 8, y)], GREY, 0.5)
        canvas.text(
            (column.right + 10, y + 3), stratum.description[:56] + "…" * (len(stratum.description) > 56), size=8.5
        )
        canvas.height = max(canvas.height, y + 8)
    if point.water_table is not None:
        canvas.line([column(-0.2, point.water_table), column(1.2, point.water_table)], WATER, 1.5)

    series = {
        "N-SPT": [(REFUSAL if r.n is None else r.n, r.depth) for r in point.spt if r.n is not None or r.refusal],
        "qc (MPa)": [(r.qc / 1000, r.depth) for r in point.cpt],
        "fs (kPa)": [(r.fs, r.depth) for r in point.cpt if r.fs is not None],
        "sᵤ (kPa)": [(r.su, r.depth) for r in point.vane],
    }
    series = {name: readings for name, readings in series.items() if readings}
    left = 370 if point.strata else 110
    for number, (name, readings) in enumerate(series.items()):
        share = (700 - left) / len(series)
        frame = Frame(
            (min(0.0, *(x for x, _ in readings)), 1.1 * max(1.0, *(x for x, _ in readings))),
            depths,
            left + number * share,
            20,
            share - 40,
            height,
        )
        y_axis(canvas, frame, wording, "")
        x_axis(canvas, frame, name, wording.value, 45)
        canvas.line(frame.all(readings), ACCENT, 1.1)
        for at in frame.all(readings) if len(readings) < 60 else ():
            canvas.disc(at, 2, ACCENT, None)
        for reading in point.spt if name == "N-SPT" else ():
            if reading.refusal:
                x, y = frame(REFUSAL if reading.n is None else reading.n, reading.depth)
                canvas.arrow((x, y), (x + 14, y), ALARM, 1, 5)
    return canvas.markup()


def _located(points: Sequence[SitePoint]) -> list[tuple[SitePoint, float, float]]:
    """In metres: on the grid where the points share one, else from longitude and latitude."""
    gridded = [(p, p.easting, p.northing) for p in points if p.easting is not None and p.northing is not None]
    global_ = [(p, p.longitude, p.latitude) for p in points if p.longitude is not None and p.latitude is not None]
    if len(gridded) >= len(global_) and len({point.crs for point, _, _ in gridded}) <= 1:
        return gridded
    squeeze = cos(radians(global_[0][2])) if global_ else 1.0
    return [(point, x * squeeze * _METRES_A_DEGREE, y * _METRES_A_DEGREE) for point, x, y in global_]


def plan(points: Sequence[SitePoint], wording: Wording) -> Markup | None:
    located = _located(points)
    if not located:
        return None
    west, south = min(x for _, x, _ in located), min(y for _, _, y in located)
    east, north = max(x for _, x, _ in located) - west, max(y for _, _, y in located) - south
    margin = max(5.0, 0.08 * max(east, north))
    frame = Frame.to_scale((-margin, max(east, 0.5 * north) + 3 * margin), (-margin, north + margin), 50, 20, 620, 430)
    canvas = Canvas(wording.pick("Map", "Peta"), frame.bottom + 30)
    y_axis(canvas, frame, wording, wording.pick("North (m)", "Utara (m)"))
    x_axis(canvas, frame, wording.pick("East (m)", "Timur (m)"), wording.value)
    labelled: list[tuple[float, float]] = []
    for point, x, y in sorted(located, key=lambda entry: -entry[2]):
        at = frame(x - west, y - south)
        canvas.disc(at, 2.5 + min(point.soft_thickness or 0.0, 25) ** 0.5, ALARM if point.soft_thickness else "#ffffff")
        level = at[1]
        while any(abs(at[0] - other[0]) < 55 and abs(level - other[1]) < 9 for other in labelled):
            level += 3
        labelled.append((at[0], level))
        canvas.line([at, (at[0] + 10, level)], GREY, 0.4)
        canvas.text((at[0] + 11, level + 3), point.id[:16], size=8.5)
    return canvas.markup()


def profile(points: Sequence[SitePoint], wording: Wording) -> Markup | None:
    """By station or, where there are none, along the line between the two points farthest apart."""
    placed = [(point.station, point) for point in points if point.station is not None]
    by_station, located = bool(placed), _located(points)
    if not by_station and located:
        _, x_0, y_0 = max(located, key=lambda entry: hypot(entry[1] - located[0][1], entry[2] - located[0][2]))
        _, x_1, y_1 = max(located, key=lambda entry: hypot(entry[1] - x_0, entry[2] - y_0))
        length = hypot(x_1 - x_0, y_1 - y_0) or 1.0
        placed = [(((x - x_0) * (x_1 - x_0) + (y - y_0) * (y_1 - y_0)) / length, point) for point, x, y in located]
    if not placed:
        return None
    placed.sort(key=lambda entry: entry[0])
    margin = max(10.0, 0.06 * (placed[-1][0] - placed[0][0]))
    frame = Frame(
        (placed[0][0] - margin, placed[-1][0] + margin),
        (1.05 * max(_deepest(p) for _, p in placed), 0),
        40,
        62,
        640,
        210,
    )
    canvas = Canvas(wording.pick("Profile", "Profil"), frame.bottom + 30)
    y_axis(canvas, frame, wording, "m")
    x_axis(
        canvas,
        frame,
        "STA" if by_station else wording.pick("Distance (m)", "Jarak (m)"),
        wording.station if by_station else wording.value,
        80,
    )
    rows = [-100.0] * 5
    for place, point in placed:
        x = frame(place, 0)[0]
        canvas.line([(x, frame.top), frame(place, _deepest(point))], INK, 1)
        for stratum in point.strata:
            canvas.box(
                (x - 4, frame(0, stratum.top)[1]),
                (x + 4, frame(0, stratum.bottom)[1]),
                SOILS.get(stratum.soil or "", "#ffffff"),
                GREY,
            )
        if (row := next((number for number, last in enumerate(rows) if x - last > 48), None)) is not None:
            rows[row] = x
            canvas.text((x, frame.top - 5 - 10 * row), point.id[:10], "middle", 8)
    soft = [(place, point.soft_thickness) for place, point in placed if point.soft_thickness is not None]
    canvas.line(frame.all(soft), ALARM, 1.2, "5 3")
    for at in frame.all(soft):
        canvas.disc(at, 2.2, ALARM, None)
    soils = sorted({stratum.soil for _, point in placed for stratum in point.strata if stratum.soil})
    legend = [
        (wording.pick("Soft soil, summed", "Jumlah tebal tanah lunak"), ALARM, 1.2, "5 3"),
        *((wording.value(s), SOILS[s], 8.0, None) for s in soils),
    ]
    canvas.legend(frame.bottom + 42, legend, across=4)
    return canvas.markup()
