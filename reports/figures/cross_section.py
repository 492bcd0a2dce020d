"""The cross-section to scale: layers, water, columns, walls, drains and slip surfaces."""

from itertools import accumulate, pairwise

from markupsafe import Markup

from kokoh.reports.figures.canvas import (
    ACCENT,
    ALARM,
    CEMENT,
    FILL,
    GREY,
    INK,
    SOILS,
    WATER,
    Canvas,
    Frame,
    Pen,
    spread,
)
from kokoh.reports.figures.chart import x_axis, y_axis
from kokoh.reports.wording import Wording
from kokoh.schemas.result import Line, SectionResult
from kokoh.schemas.submission import Layer, Section
from kokoh.schemas.text import Text

_PENS: dict[str, tuple[Text, Pen]] = {
    "fs_slope": (Text("Deep surface", "Bidang dalam"), (ALARM, 2.2, None)),
    "fs_face": (Text("Face", "Muka lereng"), (INK, 1.6, "2 2")),
    "fs_seismic": (Text("Earthquake", "Gempa"), (INK, 1.2, "8 2 2 2")),
    "fs_given": (Text("Designer's", "Perencana"), (ACCENT, 1.8, "6 3")),
    "fs_circular": (Text("Best circle", "Lingkaran kritis"), (ACCENT, 1.5, "6 3")),
}
_IN_THE_SECTION = ("fs_slope", "fs_face", "fs_seismic", "fs_given")
_MOST_DRAWN = 90


def drawn(given: Section, outline: Line, wording: Wording, result: SectionResult | None = None) -> Markup:
    surfaces = {key: line for key, line in (result.surfaces if result else {}).items() if key in _IN_THE_SECTION}
    base, points = outline[-1][0], [point for line in surfaces.values() for point in line]
    left = min([-0.1 * base, *(x - 1 for x, _ in points)])
    frame = Frame.to_scale(
        (left, 1.06 * base), (-_shown_depth(given, outline, points), given.embankment.height), 34, 46, 500, 270
    )
    canvas = Canvas(wording.pick("Cross-section", "Potongan melintang"), frame.bottom + 20)
    _body(canvas, frame, given, outline, wording)
    _layer_labels(canvas, frame, given, wording)
    _crest(canvas, frame, given, outline, wording)
    if result and surfaces:
        legend = _surfaces(canvas, frame, given, result, _IN_THE_SECTION, wording)
        canvas.legend(max(canvas.height, frame.bottom + 20) + 10, legend, across=4)
    return canvas.markup()


def search(given: Section, result: SectionResult, wording: Wording) -> Markup | None:
    trials, outline = result.drawing.trials, result.drawing.outline
    if not trials or "fs_slope" not in result.surfaces:
        return None
    lowest = float(result.values["fs_slope"].value)
    trials = tuple(trial for trial in trials if trial.factor < 2.5 * lowest) or trials[:1]
    points = [point for line in (*(trial.points for trial in trials), result.surfaces["fs_slope"]) for point in line]
    xs = min(-2, min(x for x, _ in points) - 1), max(outline[-1][0], *(x for x, _ in points)) + 1
    frame = Frame.to_scale(xs, (-_shown_depth(given, outline, points), given.embankment.height), 34, 20, 650, 230)
    canvas = Canvas(wording.pick("The search", "Pencarian"), frame.bottom + 20)
    _body(canvas, frame, given, outline, wording, pale=True)
    steps = [(1.15, "#1c2530"), (1.4, "#5d6773"), (1.8, "#939ba5"), (2.5, "#c0c5cb")]
    for trial in sorted(trials, key=lambda trial: -trial.factor):
        canvas.line(
            frame.all(trial.points),
            next((shade for most, shade in steps if trial.factor <= most * lowest), steps[-1][1]),
            0.8,
        )
    name = wording.pick("FS", "FK")
    shades = [(f"{name} ≤ {wording.fixed(most * lowest)}", shade, 1.2, None) for most, shade in steps]
    legend = [*shades, *_surfaces(canvas, frame, given, result, ("fs_circular", "fs_slope"), wording)]
    canvas.legend(frame.bottom + 30, legend, across=4)
    return canvas.markup()


def _surfaces(
    canvas: Canvas, frame: Frame, given: Section, result: SectionResult, keys: tuple[str, ...], wording: Wording
) -> list[tuple[str, str, float, str | None]]:
    """Draws those that the section has, and gives their legend."""
    legend = []
    for key in (key for key in keys if key in result.surfaces):
        name, pen = _PENS[key]
        canvas.line(frame.all(_with_crack(result.surfaces[key], given)), *pen)
        factor = f"{wording.pick('FS', 'FK')} = {wording.value(result.values[key].value)}"
        legend.append((f"{name[wording.language]}: {factor}", *pen))
    return legend


def _with_crack(line: Line, given: Section) -> Line:
    crack = given.embankment.tension_crack
    return (*line, (line[-1][0], line[-1][1] + crack)) if crack else line


def _boundaries(given: Section) -> list[float]:
    return list(accumulate((layer.thickness for layer in given.ground.layers), initial=0.0))


def _shown_depth(given: Section, outline: Line, points: list[tuple[float, float]]) -> float:
    """All the layers, but not far into a thick last one."""
    depths = _boundaries(given)
    works = [part.depth for part in (given.columns, given.drains) if part]
    return min(depths[-1], max([depths[-2], *works, *(-y for _, y in points)]) + 0.12 * outline[-1][0])


def _body(canvas: Canvas, frame: Frame, given: Section, outline: Line, wording: Wording, pale: bool = False) -> None:
    (left, right), deepest, water = frame.xs, -frame.ys[0], given.ground.water_table
    for layer, (top, bottom) in zip(given.ground.layers, pairwise(_boundaries(given)), strict=True):
        canvas.box(
            frame(left, -top), frame(right, -min(bottom, deepest)), "#f7f5f0" if pale else SOILS[layer.soil], GREY
        )
    if water < 0:
        canvas.box(frame(left, -water), frame(right, 0), "#dcecf7")
    _treatment(canvas, frame, given, outline[-1][0], pale)
    canvas.area(frame.all(outline), "#f7f0e0" if pale else FILL, INK, 1)
    if water < deepest:
        x, y = frame(right, -water)
        canvas.line([(frame.left, y), (x, y)], WATER, 0.9, "5 3")
        canvas.area([(frame.left + 12, y), (frame.left + 8, y - 6), (frame.left + 16, y - 6)], WATER)
    y_axis(canvas, frame, wording, "m", grid=False)
    x_axis(canvas, frame, "", wording.value)


def _treatment(canvas: Canvas, frame: Frame, given: Section, base: float, pale: bool) -> None:
    if columns := given.columns:
        width, colour = columns.walls.width if columns.walls else 0.0, "#dde0e4" if pale else CEMENT
        for edges in ((0.0, width), (base - width, base)) if width else ():
            canvas.box(frame(edges[0], 0), frame(edges[1], -columns.depth), colour, GREY)
        spacing = columns.centre.spacing or columns.diameter * (0.785 / (columns.centre.area_ratio or 1)) ** 0.5
        for x in _across(width, base - width, spacing[0] if isinstance(spacing, tuple) else spacing):
            canvas.box(frame(x - columns.diameter / 2, 0), frame(x + columns.diameter / 2, -columns.depth), colour)
    if given.drains and not pale:
        for x in _across(0, base, given.drains.spacing):
            canvas.line([frame(x, 0), frame(x, -given.drains.depth)], ACCENT, 0.5)


def _across(start: float, end: float, spacing: float) -> list[float]:
    spacing = max(spacing, (end - start) / _MOST_DRAWN)
    count = int((end - start) / spacing)
    return [(start + end) / 2 + (number - (count - 1) / 2) * spacing for number in range(count)]


def _crest(canvas: Canvas, frame: Frame, given: Section, outline: Line, wording: Wording) -> None:
    embankment = given.embankment
    (left, y), (right, _) = frame.all(outline[len(outline) // 2 - 1 : len(outline) // 2 + 1])
    if embankment.surcharge:
        canvas.line([(left, y - 11), (right, y - 11)], INK, 0.6)
        for number in range(13):
            x = left + (right - left) * number / 12
            canvas.arrow((x, y - 11), (x, y), INK, 0.6, 4)
        canvas.text(((left + right) / 2, y - 14), wording.value(embankment.surcharge, "kPa"), "middle", 9)
    canvas.dimension((left, y - 30), (right, y - 30), wording.value(embankment.crest_width, "m"))
    canvas.text((right + 6, y - 18), f"H = {wording.value(embankment.height, 'm')}", size=9.5)
    x, y = frame((outline[-1][0] + outline[-2][0]) / 2, outline[-2][1] / 2)
    canvas.text((x + 5, y - 4), f"1:{wording.value(embankment.side_slope)}", size=9)


def _layer_labels(canvas: Canvas, frame: Frame, given: Section, wording: Wording) -> None:
    deepest = -frame.ys[0]
    middles = [frame(0, -(top + min(bottom, deepest)) / 2)[1] for top, bottom in pairwise(_boundaries(given))]
    is_roomy = len(middles) <= 8
    levels = spread(middles, 23 if is_roomy else 11)
    for number, (layer, middle, y) in enumerate(zip(given.ground.layers, middles, levels, strict=True), 1):
        name = layer.name or wording.value(layer.soil)
        canvas.line([(frame.right - 4, middle), (frame.right + 9, y)], GREY, 0.5)
        canvas.text(
            (frame.right + 12, y + (-2 if is_roomy else 3)), f"{number}. {name[:26]}{'…' * (len(name) > 26)}", size=9.5
        )
        if is_roomy:
            canvas.text((frame.right + 12, y + 9), _strength(layer, wording), size=8.5, fill=GREY)
    canvas.height = max(canvas.height, levels[-1] + 14)


def _strength(layer: Layer, wording: Wording) -> str:
    parts = [wording.value(layer.thickness, "m")]
    if layer.undrained_strength:
        parts.append(f"sᵤ = {wording.value(layer.undrained_strength, 'kPa')}")
    elif layer.friction_angle:
        parts.append(f"φ′ = {wording.value(layer.friction_angle, '°')}")
    return "; ".join(parts)
