"""Each design parameter against depth, over the tests that bear on it."""

from markupsafe import Markup

from kokoh.reports.figures.canvas import ACCENT, INK, Canvas, Frame
from kokoh.reports.figures.chart import x_axis, y_axis
from kokoh.reports.wording import Wording
from kokoh.schemas.result import SectionResult
from kokoh.schemas.submission import Layer
from kokoh.schemas.walk import slots

_ACROSS, _WIDE, _TALL = 4, 172, 165


def drawn(section: SectionResult, wording: Wording) -> Markup | None:
    plots = section.drawing.parameters
    if not plots:
        return None
    deepest = 1.3 * max(depth for plot in plots for _, depth in plot.tests) + 0.5
    rows = (len(plots) - 1) // _ACROSS + 1
    canvas = Canvas(wording.pick("Parameters", "Parameter"), rows * _TALL + 10)
    for number, plot in enumerate(plots):
        lines = [[(x, min(depth, deepest)) for x, depth in line] for line in plot.design if line[0][1] < deepest]
        most = 1.15 * max(x for x, _ in (*plot.tests, *(point for line in lines for point in line))) or 1.0
        frame = Frame(
            (0, most),
            (deepest, 0),
            36 + number % _ACROSS * _WIDE,
            20 + number // _ACROSS * _TALL,
            _WIDE - 48,
            _TALL - 58,
        )
        slot = slots(Layer)[plot.field]
        y_axis(canvas, frame, wording, "z (m)")
        title = slot.label.symbol.replace("_", "") + (f" ({wording.unit(slot.unit)})" if slot.unit else "")
        x_axis(canvas, frame, title, wording.value, 38)
        for line in lines:
            canvas.line(frame.all(line), INK, 1.6)
        for at in frame.all(plot.tests):
            canvas.disc(at, 2.4, ACCENT, None)
    legend = [
        (wording.pick("Design", "Rancangan"), INK, 1.6, None),
        (wording.pick("Tests", "Hasil uji"), ACCENT, 4.0, "4 6"),
    ]
    canvas.legend(rows * _TALL + 6, legend)
    return canvas.markup()
