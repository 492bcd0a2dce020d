"""Draws the readings of plates and the strengths of cores, beside what the design expected."""

from collections.abc import Iterator

from markupsafe import Markup

from kokoh.reports.figures.canvas import ACCENT, ALARM, FILL, GREY, INK, Canvas, Frame, LegendEntry, Pen, dots
from kokoh.reports.figures.chart import Series, plotted, x_axis, y_axis
from kokoh.reports.figures.settlement import fill_and_settlement_frames, until
from kokoh.reports.wording import Wording
from kokoh.schemas.result import Line, PlatePlot, SectionResult
from kokoh.schemas.text import Text

_IN_TIME = Text("Plate {id}: fill and settlement against time", "Pelat {id}: timbunan dan penurunan terhadap waktu")
_ASAOKA = Text("Plate {id}: Asaoka's plot", "Pelat {id}: grafik Asaoka")
_CORES = Text("Strength of the cores at 28 days", "Kuat tekan contoh inti pada umur 28 hari")
_MOST_READINGS_MARKED = 150
_DESIGN_PEN = Pen(GREY, 1.2)


def drawn(result: SectionResult, wording: Wording) -> Iterator[tuple[Text, Markup]]:
    """Yield the figures of each plate and then that of the cores, each after its caption."""
    values = result.values
    for number, plate in enumerate(result.drawing.plates, 1):
        yield _IN_TIME.format(id=plate.id), _plate_in_time(plate, result, wording)
        if plate.asaoka and f"plate_final.{number}" in values:
            figure = _asaoka_plot(
                plate,
                wording,
                intercept=float(values[f"plate_intercept.{number}"].value),
                slope=float(values[f"plate_slope.{number}"].value),
                final_settlement=float(values[f"plate_final.{number}"].value),
            )
            yield _ASAOKA.format(id=plate.id), figure
    if result.drawing.cores and "q_dm" in values:
        yield _CORES, _core_strengths(result.drawing.cores, float(values["q_dm"].value), wording)


def _core_strengths(cores: Line, specified_strength: float, wording: Wording) -> Markup:
    if any(depth for _, depth in cores):
        y_title = wording.pick("Depth (m)", "Kedalaman (m)")
        marks = list(cores)
    else:
        y_title = wording.pick("Test", "Uji ke-")
        marks = [(strength, number) for number, (strength, _) in enumerate(cores, 1)]
    limit = [(specified_strength, 0.0), (specified_strength, max(y for _, y in marks))]
    limit_name = f"{wording.pick('Specified', 'Syarat')}: {wording.value(specified_strength, 'kPa')}"
    series = [
        Series(wording.pick("Cores", "Contoh inti"), marks, dots(INK), as_marks=True),
        Series(limit_name, limit, Pen(ALARM, 1.2, "5 3")),
    ]
    return plotted(series, "kPa", y_title, wording, downwards=True, width=440)


def _plate_in_time(plate: PlatePlot, result: SectionResult, wording: Wording) -> Markup:
    first_day = min(plate.readings[0][0], 0.0)
    last_day = max(plate.readings[-1][0], *(day for day, _ in plate.fit), 1.0)
    design_settlement = until(result.drawing.curves.get("settlement", ()), last_day)
    design_fill = until(result.drawing.curves.get("fill", ()), last_day)
    heights = [height for _, height in (*plate.fill, *design_fill)]
    settlements = [settlement for _, settlement in (*plate.readings, *plate.fit, *design_settlement)]
    upper, lower = fill_and_settlement_frames(
        (first_day, last_day), height=1.1 * max([1.0, *heights]), settlement=1.1 * max([0.01, *settlements])
    )
    canvas = Canvas(_IN_TIME.format(id=plate.id)[wording.language], 290)
    y_axis(canvas, upper, wording, wording.pick("Fill (m)", "Timbunan (m)"))
    y_axis(canvas, lower, wording, wording.pick("Settlement (m)", "Penurunan (m)"))
    x_axis(canvas, lower, wording.pick("days", "hari"), wording.value)

    if plate.fill:
        canvas.area(upper.all([(plate.fill[0][0], 0), *plate.fill, (plate.fill[-1][0], 0)]), FILL, INK, 1)
    if design_fill:
        canvas.line(upper.all(design_fill), *_DESIGN_PEN)
    if design_settlement:
        canvas.line(lower.all(design_settlement), *_DESIGN_PEN)
    if plate.fit:
        canvas.line(lower.all(plate.fit), ACCENT, 2)
    stride = len(plate.readings) // _MOST_READINGS_MARKED + 1
    canvas.marks(lower.all(plate.readings[::stride]), 1.9, INK)

    legend = [LegendEntry(wording.pick("Readings", "Bacaan"), dots(INK))]
    if plate.fit:
        legend.append(LegendEntry("Asaoka", Pen(ACCENT, 2.0)))
    if design_settlement:
        legend.append(LegendEntry(wording.pick("Design", "Rancangan"), _DESIGN_PEN))
    canvas.legend(lower.bottom + 42, legend)
    return canvas.markup()


def _asaoka_plot(plate: PlatePlot, wording: Wording, intercept: float, slope: float, final_settlement: float) -> Markup:
    """Plot each settlement against the one before. The fitted line meets the diagonal at the final settlement."""
    settlements = [settlement for pair in plate.asaoka for settlement in pair]
    low, high = min(settlements), max(final_settlement, *settlements)
    span = (low - 0.1 * (high - low) - 0.001, high + 0.1 * (high - low) + 0.001)
    frame = Frame(span, span, left=250, top=20, width=200, height=200)
    canvas = Canvas("Asaoka", frame.bottom + 30)
    y_axis(canvas, frame, wording, "sᵢ (m)")
    x_axis(canvas, frame, "sᵢ₋₁ (m)", wording.value, pitch=45)
    canvas.line(frame.all((end, end) for end in span), GREY, 0.8, "5 3")
    canvas.line(frame.all((x, intercept + slope * x) for x in (low, high)), ACCENT, 1.6)
    canvas.marks(frame.all(plate.asaoka), 2.4, INK)
    x, y = frame(final_settlement, final_settlement)
    canvas.disc((x, y), 3.5, "#fff", ACCENT)
    canvas.text((x + 10, y + 10), wording.value(final_settlement, "m"), bold=True)
    return canvas.markup()
