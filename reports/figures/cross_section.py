"""The cross-section as it was computed, with its loads and its slip surfaces."""

from collections.abc import Sequence

import numpy as np
from markupsafe import Markup

from kokoh.reports.figures.canvas import ACCENT, ALARM, GREY, INK, Canvas, Frame, Pen
from kokoh.reports.figures.chart import x_axis, y_axis
from kokoh.reports.figures.strata import Strata
from kokoh.reports.wording import MARKS, Wording
from kokoh.schemas.result import Check, Drawing, DrawnLoad, Line, SectionResult
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Text

_PENS: dict[str, tuple[Text, str | None]] = {
    "fs_slope": (Text("Deep surface", "Bidang dalam"), None),
    "fs_left": (Text("To the left", "Ke kiri"), "10 3"),
    "fs_right": (Text("To the right", "Ke kanan"), "10 3"),
    "fs_face": (Text("Face", "Muka lereng"), "2 2"),
    "fs_seismic": (Text("Earthquake", "Gempa"), "8 2 2 2"),
    "fs_drained": (Text("Long term", "Jangka panjang"), "4 2"),
    "fs_drawdown": (Text("Drawdown", "Surut cepat"), "8 2 2 2 2 2"),
    "fs_given": (Text("Designer's", "Perencana"), "6 3"),
    "fs_circular": (Text("Best circle", "Lingkaran kritis"), "6 3"),
}
"""A dash tells which surface it is, and its colour the status of its check."""
_COLOURS = {"pass": "#1d6b32", "fail": ALARM, "review": "#b87900", "incomplete": "#4d4394"}
_FAR_SAFER = 3.0
"""The other side is drawn unless its factor is this many times higher."""


def drawn(given: Section, drawing: Drawing, wording: Wording, result: SectionResult | None = None) -> Markup:
    surfaces = {key: result.surfaces[key] for key in _in_the_section(result)} if result else {}
    strata = Strata(drawing, given.ground.layers)
    frame = Frame.to_scale(*strata.window([point for line in surfaces.values() for point in line]), 38, 46, 500, 270)
    canvas = Canvas(wording.pick("Cross-section", "Potongan melintang"), frame.bottom + 20)
    strata.paint(canvas, frame)
    _axes(canvas, frame, wording)
    strata.label(canvas, frame, wording)
    for load in drawing.loads:
        _load(canvas, frame, strata, load, wording)
    _dimensions(canvas, frame, given, drawing, wording)
    if legend := [
        *(_surfaces(canvas, frame, result, list(surfaces), wording) if result else ()),
        *strata.legend(wording),
    ]:
        canvas.legend(max(canvas.height, frame.bottom + 20) + 10, legend, across=4)
    return canvas.markup()


def _in_the_section(result: SectionResult) -> list[str]:
    def is_shown(key: str) -> bool:
        if key not in ("fs_left", "fs_right"):
            return key != "fs_circular"
        return 1 < float(result.values[key].value) / float(result.values["fs_slope"].value) < _FAR_SAFER

    return [key for key in _PENS if key in result.surfaces and is_shown(key)]


def search(given: Section, result: SectionResult, wording: Wording) -> Markup | None:
    trials = result.drawing.trials
    if not trials or "fs_slope" not in result.surfaces:
        return None
    lowest, strata = float(result.values["fs_slope"].value), Strata(result.drawing, given.ground.layers)
    trials = tuple(trial for trial in trials if trial.factor < 2.5 * lowest) or trials[:1]
    points = [point for line in (*(trial.points for trial in trials), result.surfaces["fs_slope"]) for point in line]
    frame = Frame.to_scale(*strata.window(points), 38, 20, 646, 230)
    canvas = Canvas(wording.pick("The search", "Pencarian"), frame.bottom + 20)
    strata.paint(canvas, frame, pale=True)
    _axes(canvas, frame, wording)
    steps = [(1.15, "#1c2530"), (1.4, "#5d6773"), (1.8, "#939ba5"), (2.5, "#c0c5cb")]
    for trial in sorted(trials, key=lambda trial: -trial.factor):
        shade = next((shade for most, shade in steps if trial.factor <= most * lowest), steps[-1][1])
        canvas.line(frame.all(trial.points), shade, 0.8)
    name = wording.pick("FS", "FK")
    shades = [(f"{name} ≤ {wording.fixed(most * lowest)}", shade, 1.2, None) for most, shade in steps]
    shown = [key for key in ("fs_circular", "fs_slope") if key in result.surfaces]
    canvas.legend(frame.bottom + 30, [*shades, *_surfaces(canvas, frame, result, shown, wording)], across=4)
    return canvas.markup()


def _axes(canvas: Canvas, frame: Frame, wording: Wording) -> None:
    y_axis(canvas, frame, wording, "m", grid=False)
    x_axis(canvas, frame, "", lambda x: wording.value(x, digits=8))


def _surfaces(
    canvas: Canvas, frame: Frame, result: SectionResult, keys: Sequence[str], wording: Wording
) -> list[tuple[str, str, float, str | None]]:
    """Draws them, and gives their legend."""
    legend, checks = [], {key: _judging(result, key) for key in _PENS}
    governing = max(checks, key=lambda key: check.rank if key in keys and (check := checks[key]) else (0, 0.0))
    for key in keys:
        (name, dash), check = _PENS[key], checks[key]
        pen: Pen = _COLOURS.get(check.status, GREY) if check else GREY, 2.4 if key == governing else 1.2, dash
        canvas.line(frame.all(_with_crack(result.surfaces[key], result.drawing.crack)), *pen)
        factor = f"{wording.pick('FS', 'FK')} = {wording.value(result.values[key].value)}"
        legend.append((f"{name[wording.language]}: {factor}{f' {MARKS[check.status]}' if check else ''}", *pen))
    return legend


def _judging(result: SectionResult, key: str) -> Check | None:
    """The worst of the checks that show this factor."""
    factor = result.values[key].value if key in result.surfaces else None
    checks = (one for one in result.checks if key in one.values and not one.parts and one.provided is not None)
    shown = (one for one in checks if isinstance(factor, float) and _is_near(one.provided, factor))
    return max(shown, key=lambda one: one.rank, default=None)


def _is_near(provided: object, factor: float) -> bool:
    return isinstance(provided, float) and abs(provided - factor) <= 1e-4 * factor


def _with_crack(line: Line, crack: float) -> Line:
    return (*line, (line[-1][0], line[-1][1] + crack)) if crack else line


def _load(canvas: Canvas, frame: Frame, strata: Strata, load: DrawnLoad, wording: Wording) -> None:
    start, end = max(load.start, frame.xs[0]), min(load.end, frame.xs[1])
    if start >= end or not load.pressure:
        return
    xs = np.linspace(start, end, max(2, min(13, round((end - start) * frame.scale / 14))))
    heads = frame.all(zip(xs, strata.top(xs), strict=True))
    canvas.line([(x, y - 11) for x, y in heads], INK, 0.6)
    for x, y in heads:
        canvas.arrow((x, y - 11), (x, y), INK, 0.6, 4)
    middle = ((heads[0][0] + heads[-1][0]) / 2, min(y for _, y in heads) - 14)
    canvas.text(middle, wording.value(load.pressure, "kPa"), "middle", 9)


def _dimensions(canvas: Canvas, frame: Frame, given: Section, drawing: Drawing, wording: Wording) -> None:
    """The figures of a section that is given by them."""
    embankment, outline = given.embankment, drawing.outline
    if embankment is None or embankment.crest_width is None:
        return
    middle, half = 0.0 if given.ground.surface else outline[-1][0] / 2, embankment.crest_width / 2
    level = float(np.interp(middle, *np.array(outline).T))
    (left, y), (right, _) = frame(middle - half, level), frame(middle + half, level)
    canvas.dimension((left, y - 30), (right, y - 30), wording.value(embankment.crest_width, "m"))
    canvas.text((right + 6, y - 18), f"H = {wording.value(embankment.height, 'm')}", size=9.5)
    x, y = frame((outline[-1][0] + outline[-2][0]) / 2, (outline[-1][1] + outline[-2][1]) / 2)
    canvas.text((x + 5, y - 4), f"1:{wording.value(embankment.side_slope)}", size=9)


def surveyed(lines: Sequence[Line], wording: Wording) -> Markup:
    """Of a section that has no soil yet: the ground, and then any design line."""
    xs, ys = zip(*(point for line in lines for point in line), strict=True)
    frame = Frame.to_scale((min(xs) - 1, max(xs) + 1), (min(ys) - 1, max(ys) + 1), 38, 20, 640, 200)
    canvas = Canvas(wording.pick("Cross-section", "Potongan melintang"), frame.bottom + 20)
    _axes(canvas, frame, wording)
    for line, stroke in zip(lines, (INK, ACCENT), strict=False):
        canvas.line(frame.all(line), stroke, 1.4)
    return canvas.markup()
