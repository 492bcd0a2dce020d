"""The wall block as a free body."""

from markupsafe import Markup

from kokoh.reports.figures.canvas import ACCENT, ALARM, FILL, GREY, INK, Canvas, Frame
from kokoh.reports.wording import Wording
from kokoh.schemas.result import SectionResult
from kokoh.schemas.rows import PressureRow, TrapezoidRow, rows_in
from kokoh.schemas.submission import Section

_PRESSURE_WIDTH = 70


def drawn(given: Section, result: SectionResult, wording: Wording) -> Markup | None:
    if given.columns is None or given.columns.walls is None or "x_n" not in result.values:
        return None
    value = {
        key: float(result.values[key].value)
        for key in ("p_a", "h_a", "p_p", "h_p", "v_p", "v_a", "w", "x_w", "n", "x_n")
    }
    width, fill = given.columns.walls.width, rows_in(result.values["area_fill"].table, TrapezoidRow)
    depth, height = (
        float(result.values[own if own in result.values else general].value)
        for own, general in (("wall_depth", "column_depth"), ("wall_height", "height"))
    )
    frame = Frame.to_scale((0, width), (-depth, max([height, *(row.end_height for row in fill)])), 235, 12, 230, 215)
    canvas = Canvas(wording.pick("The wall block", "Blok dinding geser"), frame.bottom + 62)
    _pressures(canvas, frame, result)
    over_wall = [point for row in fill for point in ((row.start, row.start_height), (row.end, row.end_height))]
    canvas.area(frame.all([(0, 0), *over_wall, (width, 0)]), FILL, INK)
    canvas.box(frame(0, 0), frame(width, -depth), "#dde0e4", INK)
    canvas.line([(frame.left - 110, frame(0, 0)[1]), frame(0, 0)], INK)

    def label(name: str, key: str, unit: str) -> str:
        return f"{name} = {wording.value(value[key], unit)}"

    for force, arm, name, edge, way, anchor in (
        ("p_a", "h_a", "a", frame.right, 1, "start"),
        ("p_p", "h_p", "p", frame.left, -1, "end"),
    ):
        y = frame(0, value[arm] - depth)[1]
        canvas.arrow((edge + way * 85, y), (edge, y), ALARM if way > 0 else ACCENT, 2, 9)
        canvas.text((edge + way * 90, y - 2), label(f"P{name}", force, "kN/m"), anchor, bold=True)
        canvas.text((edge + way * 90, y + 10), label(f"h{name}", arm, "m"), anchor, 9.5)
        ends = [(edge + way * 6, frame(0, -share * depth)[1]) for share in (0.04, 0.3)][::way]
        canvas.arrow(ends[0], ends[1], INK, 1, 6)
        canvas.text((edge + way * 90, frame(0, 0)[1] + 12), label(f"V{name}", f"v_{name}", "kN/m"), anchor, 9.5)

    x, y = frame(value["x_w"], -0.45 * depth)
    canvas.arrow((x, frame(0, -0.05 * depth)[1]), (x, y), INK, 2, 9)
    canvas.text((x, y + 12), label("W", "w", "kN/m"), "middle", bold=True)
    canvas.text((x, y + 24), label("xW", "x_w", "m"), "middle", 9.5)
    x = min(max(frame(value["x_n"], 0)[0], frame.left - 150), frame.right + 120)
    canvas.arrow((x, frame.bottom + 30), (x, frame.bottom), INK, 2, 9)
    canvas.text((x + 7, frame.bottom + 18), label("N", "n", "kN/m"), bold=True)
    canvas.text((x + 7, frame.bottom + 30), label("xN", "x_n", "m"), size=9.5)
    canvas.disc((frame.left, frame.bottom), 2.5, INK)
    canvas.text((frame.left - 4, frame.bottom + 12), "O", "end")
    canvas.dimension(
        (frame.left, frame.bottom + 52), (frame.right, frame.bottom + 52), f"B = {wording.value(width, 'm')}"
    )
    return canvas.markup()


def _pressures(canvas: Canvas, frame: Frame, result: SectionResult) -> None:
    sides = {key: _diagram(rows_in(result.values[key].table, PressureRow)) for key in ("p_a", "p_p")}
    scale = _PRESSURE_WIDTH / max(1.0, *(pressure for side in sides.values() for pressure, _ in side))
    for key, edge, way in (("p_a", frame.right, 1), ("p_p", frame.left, -1)):
        points = [(edge + way * pressure * scale, frame(0, -depth)[1]) for pressure, depth in sides[key]]
        canvas.area([(edge, points[0][1]), *points, (edge, points[-1][1])], "#f1f3f5", GREY)


def _diagram(rows: list[PressureRow]) -> list[tuple[float, float]]:
    """Return the pressure and the depth at both ends of each row."""
    points = [point for row in rows for point in ((row.top_pressure, row.top), (row.bottom_pressure, row.bottom))]
    return points or [(0.0, 0.0)]
