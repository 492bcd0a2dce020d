"""Draws each design parameter against depth, over the tests that bear on it."""

from markupsafe import Markup

from kokoh.reports.figures.canvas import ACCENT, INK, Canvas, Frame, LegendEntry, Pen, dots
from kokoh.reports.figures.chart import x_axis, y_axis
from kokoh.reports.wording import Wording
from kokoh.schemas.result import Line, ParameterPlot, SectionResult
from kokoh.schemas.submission import Layer
from kokoh.schemas.walk import slots

_PLOTS_IN_A_ROW = 4
_PLOT_WIDTH = 172
_PLOT_HEIGHT = 165
_DESIGN_PEN = Pen(INK, 1.6)


def drawn(section: SectionResult, wording: Wording) -> Markup | None:
    """Return a small plot for each parameter that has tests, or None if none has."""
    plots = section.drawing.parameters
    if not plots:
        return None
    depth_shown = 1.3 * max(depth for plot in plots for _, depth in plot.tests) + 0.5
    height = ((len(plots) - 1) // _PLOTS_IN_A_ROW + 1) * _PLOT_HEIGHT
    canvas = Canvas(wording.pick("Parameters", "Parameter"), height + 10)
    for number, plot in enumerate(plots):
        _draw_plot(canvas, number, plot, depth_shown, wording)
    legend = [
        LegendEntry(wording.pick("Design", "Rancangan"), _DESIGN_PEN),
        LegendEntry(wording.pick("Tests", "Hasil uji"), dots(ACCENT)),
    ]
    canvas.legend(height + 6, legend)
    return canvas.markup()


def _draw_plot(canvas: Canvas, number: int, plot: ParameterPlot, depth_shown: float, wording: Wording) -> None:
    design_lines = [_down_to(line, depth_shown) for line in plot.design if line[0][1] < depth_shown]
    values = [value for line in (plot.tests, *design_lines) for value, _ in line]
    row, column = divmod(number, _PLOTS_IN_A_ROW)
    frame = Frame(
        xs=(0, 1.15 * max(values) or 1.0),
        ys=(depth_shown, 0),
        left=36 + column * _PLOT_WIDTH,
        top=20 + row * _PLOT_HEIGHT,
        width=_PLOT_WIDTH - 48,
        height=_PLOT_HEIGHT - 58,
    )
    slot = slots(Layer)[plot.field]
    title = slot.label.symbol.replace("_", "")
    if slot.unit:
        title += f" ({wording.unit(slot.unit)})"
    y_axis(canvas, frame, wording, "z (m)")
    x_axis(canvas, frame, title, wording.value, pitch=38)
    for line in design_lines:
        canvas.line(frame.all(line), *_DESIGN_PEN)
    canvas.marks(frame.all(plot.tests), 2.4, ACCENT)


def _down_to(line: Line, depth_shown: float) -> Line:
    return tuple((value, min(depth, depth_shown)) for value, depth in line)
