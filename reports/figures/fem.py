"""Draws the results of the finite elements."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from kokoh.reports.figures.canvas import ACCENT, GREY, INK, Canvas, Frame, LegendEntry, Pen, swatch
from kokoh.reports.figures.chart import Series, plotted, section_axes
from kokoh.reports.figures.strata import Strata
from kokoh.reports.wording import Wording
from kokoh.schemas.result import Contour, Elements, Line, SectionResult
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Text

_STRAIN_COLOURS = ("#fde3b0", "#f2a65a", "#b5482a")
_PRESSURE_COLOURS = ("#7fc4e8", "#2b7bb9", "#2a9d6f", "#d9a400", "#e07020", "#b3261e")
_BOUNDS = ("fs_slope.lower", "fs_slope.upper")
_SPENCER_PEN = Pen(INK, 1.5, "6 3")
_FINITE_ELEMENTS = Text("Finite elements", "Elemen hingga")
_BY_HAND = Text("By hand, with creep", "Hitungan tangan, dengan rangkak")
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


def drawn(submitted: Section, result: SectionResult, wording: Wording) -> Iterator[tuple[Text, Markup]]:
    """Yield each figure that the finite elements of a section give, after its caption."""
    elements = result.drawing.elements
    if elements is None:
        return
    strata = Strata(result.drawing, submitted.ground.layers)
    if elements.mechanism:
        yield _MECHANISM, _mechanism(elements, strata, result, wording)
    if not elements.deformed:
        return
    yield _DEFORMED.format(n=elements.magnification), _deformed_mesh(elements, strata, wording)
    if elements.pressures:
        yield _EXCESS.format(n=elements.pressures_day), _pore_pressures(elements, strata, wording)
    curves = result.drawing.curves
    yield _IN_TIME, _settlement_in_time(curves, wording)
    if len(curves["fe_lateral"]) > 1:
        yield _LATERAL, _lateral_movement(curves["fe_lateral"], wording)


def _pale_section(strata: Strata, lines: Sequence[Line], wording: Wording) -> tuple[Canvas, Frame]:
    """Return a pale cross-section that is large enough to draw these lines on."""
    xs, ys = zip(*(point for line in lines for point in line), strict=True)
    across, (low, high) = strata.window([(min(xs), min(ys)), (max(xs), max(ys))])
    frame = Frame.to_scale(across, (low, max(high, *ys)), left=38, top=20, width=646, height=230)
    canvas = Canvas(_FINITE_ELEMENTS[wording.language], frame.bottom + 20)
    strata.paint(canvas, frame, pale=True)
    section_axes(canvas, frame, wording)
    return canvas, frame


def _lines_of(contours: Sequence[Contour]) -> list[Line]:
    return [line for contour in contours for line in contour.lines]


def _mechanism(elements: Elements, strata: Strata, result: SectionResult, wording: Wording) -> Markup:
    canvas, frame = _pale_section(strata, [elements.slip, *_lines_of(elements.mechanism)], wording)
    legend = []
    for band, colour in zip(elements.mechanism, _STRAIN_COLOURS, strict=True):
        canvas.lines(map(frame.all, band.lines), colour, 0.3, fill=colour)
        legend.append(LegendEntry(f"> {wording.value(100 * band.level, '%')}", swatch(colour)))
    canvas.line(frame.all(elements.slip), *_SPENCER_PEN)
    legend.append(LegendEntry("Spencer", _SPENCER_PEN))
    canvas.legend(frame.bottom + 30, legend, columns=4)
    bounds = [wording.value(result.values[key].value) for key in _BOUNDS if key in result.values]
    if len(bounds) == len(_BOUNDS):
        canvas.text((frame.right, 13), f" ≤ {wording.pick('FS', 'FK')} ≤ ".join(bounds), "end", bold=True)
    return canvas.markup()


def _deformed_mesh(elements: Elements, strata: Strata, wording: Wording) -> Markup:
    canvas, frame = _pale_section(strata, elements.deformed, wording)
    canvas.lines(map(frame.all, elements.deformed), ACCENT, 0.35)
    return canvas.markup()


def _pore_pressures(elements: Elements, strata: Strata, wording: Wording) -> Markup:
    canvas, frame = _pale_section(strata, _lines_of(elements.pressures), wording)
    intervals = max(len(elements.pressures) - 1, 1)
    legend = []
    for number, contour in enumerate(elements.pressures):
        # However few the contours are, they span the whole range of colours.
        colour = _PRESSURE_COLOURS[number * (len(_PRESSURE_COLOURS) - 1) // intervals]
        canvas.lines(map(frame.all, contour.lines), colour, 1.3)
        legend.append(LegendEntry(wording.value(contour.level, "kPa"), Pen(colour, 1.6)))
    canvas.legend(frame.bottom + 30, legend, columns=6)
    return canvas.markup()


def _settlement_in_time(curves: dict[str, Line], wording: Wording) -> Markup:
    """Plot settlement from the first day on a logarithmic scale, since the ground may take centuries."""
    series = []
    for key, name, pen in (
        ("fe_settlement", _FINITE_ELEMENTS, Pen(ACCENT, 2.0)),
        ("settlement", _BY_HAND, Pen(GREY, 1.4, "5 3")),
    ):
        if key in curves:
            points = [(day, settlement) for day, settlement in curves[key] if day >= 1]
            series.append(Series(name[wording.language], points, pen))
    x_title, y_title = wording.pick("days", "hari"), wording.pick("Settlement (m)", "Penurunan (m)")
    return plotted(series, x_title, y_title, wording, downwards=True, by_decades=True)


def _lateral_movement(curve: Line, wording: Wording) -> Markup:
    in_millimetres = Series("", [(1000 * movement, level) for movement, level in curve], Pen(ACCENT, 2.0))
    return plotted([in_millimetres], "mm", wording.pick("Level (m)", "Elevasi (m)"), wording, width=300)
