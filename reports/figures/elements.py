"""The pictures of the finite elements."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from kokoh.reports.figures.canvas import ACCENT, GREY, INK, Canvas, Frame, Pen, Point
from kokoh.reports.figures.chart import plotted, x_axis, y_axis
from kokoh.reports.figures.strata import Strata
from kokoh.reports.wording import Wording
from kokoh.schemas.result import Elements, Line, SectionResult
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Text

_STRAINS = ("#fde3b0", "#f2a65a", "#b5482a")
_PRESSURES = ("#7fc4e8", "#2b7bb9", "#2a9d6f", "#d9a400", "#e07020", "#b3261e")
_MECHANISM = Text(
    "The upper bound's mechanism, by its shear strain, and Spencer's surface",
    "Mekanisme batas atas, menurut regangan gesernya, dan bidang gelincir Spencer",
)
_DEFORMED = Text(
    "The mesh in the end, with movements magnified {n} times", "Jaring akhir, perpindahan diperbesar {n} kali"
)
_EXCESS = Text("Excess pore pressure at its peak, on day {n}", "Tekanan air pori berlebih puncak, pada hari ke-{n}")
_IN_TIME = Text("Settlement by finite elements and by hand", "Penurunan menurut elemen hingga dan hitungan tangan")
_LATERAL = Text("Outward movement under the toe, at its greatest", "Perpindahan ke luar terbesar di bawah kaki")


def drawn(given: Section, result: SectionResult, wording: Wording) -> Iterator[tuple[Text, Markup]]:
    if (found := result.drawing.elements) is None:
        return
    strata, curves = Strata(result.drawing, given.ground.layers), result.drawing.curves
    if found.mechanism:
        yield _MECHANISM, _mechanism(found, strata, result, wording)
    if found.deformed:
        yield _DEFORMED.format(n=found.magnification), _deformed(found, strata, wording)
        if found.pressures:
            yield _EXCESS.format(n=found.pressures_day), _pressures(found, strata, wording)
        yield _IN_TIME, _in_time(curves, wording)
        if len(curves["fe_lateral"]) > 1:
            lateral = ("", [(1000 * x, y) for x, y in curves["fe_lateral"]], (ACCENT, 2.0, None))
            yield _LATERAL, plotted([lateral], "mm", wording.pick("Level (m)", "Elevasi (m)"), wording, width=300)


def _section(strata: Strata, lines: Sequence[Line], wording: Wording) -> tuple[Canvas, Frame]:
    xs, ys = zip(*(point for line in lines for point in line), strict=True)
    (left, right), (low, high) = strata.window([(min(xs), min(ys)), (max(xs), max(ys))])
    frame = Frame.to_scale((left, right), (low, max(high, *ys)), 38, 20, 646, 230)
    canvas = Canvas(wording.pick("Finite elements", "Elemen hingga"), frame.bottom + 20)
    strata.paint(canvas, frame, pale=True)
    y_axis(canvas, frame, wording, "m", grid=False)
    x_axis(canvas, frame, "", lambda x: wording.value(x, digits=8))
    return canvas, frame


def _mechanism(found: Elements, strata: Strata, result: SectionResult, wording: Wording) -> Markup:
    canvas, frame = _section(strata, [found.slip, *(one for band in found.mechanism for one in band.lines)], wording)
    legend: list[tuple[str, *Pen]] = []
    for band, colour in zip(found.mechanism, _STRAINS, strict=True):
        canvas.lines(map(frame.all, band.lines), colour, 0.3, fill=colour)
        legend.append((f"> {wording.value(100 * band.level, '%')}", colour, 8.0, None))
    canvas.line(frame.all(found.slip), INK, 1.5, "6 3")
    canvas.legend(frame.bottom + 30, [*legend, ("Spencer", INK, 1.5, "6 3")], across=4)
    if bounds := [wording.value(result.values[key].value) for key in ("fs_lower", "fs_upper") if key in result.values]:
        canvas.text((frame.right, 13), f" ≤ {wording.pick('FS', 'FK')} ≤ ".join(bounds), "end", bold=True)
    return canvas.markup()


def _deformed(found: Elements, strata: Strata, wording: Wording) -> Markup:
    canvas, frame = _section(strata, found.deformed, wording)
    canvas.lines(map(frame.all, found.deformed), ACCENT, 0.35)
    return canvas.markup()


def _pressures(found: Elements, strata: Strata, wording: Wording) -> Markup:
    canvas, frame = _section(strata, [one for level in found.pressures for one in level.lines], wording)
    legend = []
    for number, contour in enumerate(found.pressures):
        colour = _PRESSURES[number * (len(_PRESSURES) - 1) // max(len(found.pressures) - 1, 1)]
        canvas.lines(map(frame.all, contour.lines), colour, 1.3)
        legend.append((wording.value(contour.level, "kPa"), colour, 1.6, None))
    canvas.legend(frame.bottom + 30, legend, across=6)
    return canvas.markup()


def _in_time(curves: dict[str, Line], wording: Wording) -> Markup:
    """Time is on a scale of logarithms, since the ground may take centuries."""
    pens = {
        "fe_settlement": (wording.pick("Finite elements", "Elemen hingga"), (ACCENT, 2.0, None)),
        "settlement": (wording.pick("By hand, with creep", "Hitungan tangan, dengan rangkak"), (GREY, 1.4, "5 3")),
    }
    lines: list[tuple[str, list[Point], Pen]] = [
        (name, [point for point in curves[key] if point[0] >= 1], pen)
        for key, (name, pen) in pens.items()
        if key in curves
    ]
    titles = wording.pick("days", "hari"), wording.pick("Settlement (m)", "Penurunan (m)")
    return plotted(lines, *titles, wording, downwards=True, by_decades=True)
