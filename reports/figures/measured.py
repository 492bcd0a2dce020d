"""Plates and cores, beside what the design expected."""

from collections.abc import Iterator

from markupsafe import Markup

from kokoh.reports.figures.canvas import ACCENT, ALARM, FILL, GREY, INK, Canvas, Frame
from kokoh.reports.figures.chart import plotted, x_axis, y_axis
from kokoh.reports.figures.settlement import until
from kokoh.reports.wording import Wording
from kokoh.schemas.result import PlatePlot, SectionResult
from kokoh.schemas.text import Text

_IN_TIME = Text("Plate {id}: fill and settlement against time", "Pelat {id}: timbunan dan penurunan terhadap waktu")
_ASAOKA = Text("Plate {id}: Asaoka's plot", "Pelat {id}: grafik Asaoka")
_CORES = Text("Strength of the cores at 28 days", "Kuat tekan contoh inti pada umur 28 hari")
_MARKS = (INK, 0.0, None)


def drawn(result: SectionResult, wording: Wording) -> Iterator[tuple[Text, Markup]]:
    for number, plate in enumerate(result.drawing.plates, 1):
        yield _IN_TIME.format(id=plate.id), _in_time(plate, result, wording)
        if plate.asaoka and f"plate_final.{number}" in result.values:
            figures = (result.values[f"plate_{key}.{number}"].value for key in ("intercept", "slope", "final"))
            yield _ASAOKA.format(id=plate.id), _asaoka(plate, wording, *map(float, figures))
    if (cores := result.drawing.cores) and "q_dm" in result.values:
        has_depths, specified = any(depth for _, depth in cores), float(result.values["q_dm"].value)
        marks = [(strength, depth if has_depths else n) for n, (strength, depth) in enumerate(cores, 1)]
        limit = [(specified, 0.0), (specified, max(y for _, y in marks))]
        series = [
            (wording.pick("Cores", "Contoh inti"), marks, _MARKS),
            (f"{wording.pick('Specified', 'Syarat')}: {wording.value(specified, 'kPa')}", limit, (ALARM, 1.2, "5 3")),
        ]
        title = wording.pick("Depth (m)", "Kedalaman (m)") if has_depths else wording.pick("Test", "Uji ke-")
        yield _CORES, plotted(series, "kPa", title, wording, downwards=True, width=440)


def _in_time(plate: PlatePlot, result: SectionResult, wording: Wording) -> Markup:
    span = min(plate.readings[0][0], 0.0), max(plate.readings[-1][0], *(day for day, _ in plate.fit), 1.0)
    designed, planned = (until(result.drawing.curves.get(key, ()), span[1]) for key in ("settlement", "fill"))
    canvas = Canvas(_IN_TIME.format(id=plate.id)[wording.language], 290)
    upper = Frame(span, (0, 1.1 * max(y for _, y in (*plate.fill, *planned, (0, 1.0)))), 50, 20, 630, 65)
    lower = Frame(
        span, (1.1 * max(y for _, y in (*plate.readings, *plate.fit, *designed, (0, 0.01))), 0), 50, 108, 630, 150
    )
    y_axis(canvas, upper, wording, wording.pick("Fill (m)", "Timbunan (m)"))
    y_axis(canvas, lower, wording, wording.pick("Settlement (m)", "Penurunan (m)"))
    x_axis(canvas, lower, wording.pick("days", "hari"), wording.value)
    if plate.fill:
        canvas.area(upper.all([(plate.fill[0][0], 0), *plate.fill, (plate.fill[-1][0], 0)]), FILL, INK, 1)
    canvas.lines(
        [upper.all(line) for line in [planned] if line] + [lower.all(line) for line in [designed] if line], GREY, 1.2
    )
    canvas.lines([lower.all(line) for line in [plate.fit] if line], ACCENT, 2)
    for point in lower.all(plate.readings[:: len(plate.readings) // 150 + 1]):
        canvas.disc(point, 1.9, INK, None)
    legend = [(wording.pick("Readings", "Bacaan"), INK, 4.0, "4 6"), *[("Asaoka", ACCENT, 2.0, None)] * bool(plate.fit)]
    canvas.legend(
        lower.bottom + 42, [*legend, *[(wording.pick("Design", "Rancangan"), GREY, 1.2, None)] * bool(designed)]
    )
    return canvas.markup()


def _asaoka(plate: PlatePlot, wording: Wording, intercept: float, slope: float, final: float) -> Markup:
    low, high = min(min(pair) for pair in plate.asaoka), max(final, *(max(pair) for pair in plate.asaoka))
    span = low - 0.1 * (high - low) - 0.001, high + 0.1 * (high - low) + 0.001
    frame = Frame(span, span, 250, 20, 200, 200)
    canvas = Canvas("Asaoka", frame.bottom + 30)
    y_axis(canvas, frame, wording, "sᵢ (m)")
    x_axis(canvas, frame, "sᵢ₋₁ (m)", wording.value, 45)
    canvas.line(frame.all(zip(span, span, strict=True)), GREY, 0.8, "5 3")
    canvas.line(frame.all((x, intercept + slope * x) for x in (low, high)), ACCENT, 1.6)
    for point in frame.all(plate.asaoka):
        canvas.disc(point, 2.4, INK, None)
    x, y = frame(final, final)
    canvas.disc((x, y), 3.5, "#fff", ACCENT)
    canvas.text((x + 10, y + 10), wording.value(final, "m"), bold=True)
    return canvas.markup()
