"""Charts of settlement and staged filling."""

from itertools import pairwise

from markupsafe import Markup

from kokoh.reports.figures.canvas import ACCENT, ALARM, FILL, GREY, INK, Canvas, Frame, Point
from kokoh.reports.figures.chart import x_axis, y_axis
from kokoh.reports.wording import Wording
from kokoh.schemas.result import Line, SectionResult
from kokoh.schemas.submission import Project


def until(line: Line, end: float) -> list[tuple[float, float]]:
    crossing = [
        (end, y_1 + (y_2 - y_1) * (end - x_1) / (x_2 - x_1))
        for (x_1, y_1), (x_2, y_2) in pairwise(line)
        if x_1 <= end < x_2
    ]
    return [*(point for point in line if point[0] <= end), *crossing]


def in_time(project: Project, result: SectionResult, wording: Wording) -> Markup | None:
    curves, opening = result.drawing.curves, project.construction_period
    if "settlement" not in curves or opening is None or "settlement_total" not in result.values:
        return None
    end, total = max(opening + 400, curves["fill"][-2][0] + 30), float(result.values["settlement_total"].value)
    settled, untreated = (until(curves.get(key, ()), end) for key in ("settlement", "settlement_untreated"))
    canvas = Canvas(wording.pick("Settlement against time", "Penurunan terhadap waktu"), 300)
    upper = Frame((0, end), (0, 1.1 * max(height for _, height in curves["fill"])), 50, 20, 630, 65)
    lower = Frame((0, end), (1.12 * max(total, 0.001, *(depth for _, depth in untreated)), 0), 50, 108, 630, 150)
    y_axis(canvas, upper, wording, wording.pick("Fill (m)", "Timbunan (m)"))
    canvas.area(upper.all([*until(curves["fill"], end), (end, 0)]), FILL, INK, 1)
    y_axis(canvas, lower, wording, wording.pick("Settlement (m)", "Penurunan (m)"))
    x_axis(canvas, lower, wording.pick("days", "hari"), wording.value)

    lines: list[tuple[str, list[Point], str, float, str | None]] = [
        (wording.pick("Settlement", "Penurunan"), settled, ACCENT, 2.0, None)
    ]
    lines += (
        [(wording.pick("With no treatment (primary)", "Tanpa perbaikan (primer)"), untreated, GREY, 1.2, "2 2")]
        if untreated
        else []
    )
    lines.append((f"Total: {wording.value(total, 'm', 3)}", [(0, total), (end, total)], INK, 0.7, "9 3"))
    limits = {check.id: check.required for check in result.checks if isinstance(check.required, float)}
    if share := limits.get("ptt.settlement_share"):
        words = f"{wording.pick('Needed by opening', 'Syarat saat dibuka')}: {wording.value(100 * share, '%')}"
        lines.append((words, [(0, share * total), (opening, share * total)], ALARM, 1.2, "5 3"))
    if (rate := limits.get("ptt.settlement_rate")) and "settlement_at_opening" in result.values:
        start = float(result.values["settlement_at_opening"].value)
        steepest = [(opening, start), (opening + 365.25, min(start + rate / 1000, lower.ys[0]))]
        lines.append(
            (
                f"{wording.pick('Limit of rate', 'Batas kecepatan')}: {wording.value(rate, 'mm/year')}",
                steepest,
                ALARM,
                1.2,
                "1.5 2",
            )
        )
    for line in reversed(lines):
        canvas.line(lower.all(line[1]), *line[2:])
    x = upper(opening, 0)[0]
    canvas.line([(x, 12), (x, lower.bottom)], INK, 0.9, "8 2 2 2")
    canvas.text(
        (x + 4, 15),
        f"{wording.pick('Opening, day', 'Dibuka, hari ke-')}{wording.pick(' ', '')}{wording.value(opening)}",
        size=9.5,
    )
    canvas.legend(lower.bottom + 42, [(line[0], *line[2:]) for line in lines])
    return canvas.markup()


def stresses(result: SectionResult, wording: Wording) -> Markup | None:
    curves = result.drawing.curves
    if "stress_final" not in curves:
        return None
    pens = {
        "stress_present": (wording.pick("Before filling", "Sebelum ditimbun"), INK, 1.2, None),
        "stress_past": (wording.pick("Preconsolidation", "Prakonsolidasi"), GREY, 1.4, "5 3"),
        "stress_final": (wording.pick("Under the road", "Di bawah jalan"), ACCENT, 2.2, None),
    }
    points = [point for key in pens for point in curves[key]]
    frame = Frame((0, 1.05 * max(x for x, _ in points)), (max(y for _, y in points), 0), 130, 20, 440, 160)
    canvas = Canvas(wording.pick("Stresses", "Tegangan"), frame.bottom + 30)
    y_axis(canvas, frame, wording, wording.pick("Depth (m)", "Kedalaman (m)"))
    x_axis(canvas, frame, "kPa", wording.value)
    for key, (_, stroke, width, dash) in pens.items():
        canvas.line(frame.all(curves[key]), stroke, width, dash)
    canvas.legend(frame.bottom + 42, list(pens.values()), 130)
    return canvas.markup()


def stage_factors(result: SectionResult, wording: Wording) -> Markup | None:
    factors = [float(value.value) for key, value in result.values.items() if key.startswith("fs_stage.")]
    if not factors or "fs_stage_required" not in result.values:
        return None
    required = float(result.values["fs_stage_required"].value)
    frame = Frame((0.4, len(factors) + 0.6), (0, 1.2 * max(required, *factors)), 130, 20, 440, 100)
    canvas = Canvas(wording.pick("Stages", "Tahap"), frame.bottom + 20)
    y_axis(canvas, frame, wording, wording.pick("Factor of safety", "Faktor keamanan"))
    for number, factor in enumerate(factors, 1):
        x, y = frame(number, factor)
        half = min(26.0, 0.35 * frame.scale)
        canvas.box((x - half, y), (x + half, frame.bottom), "#c5d3e4" if factor >= required else ALARM, INK)
        canvas.text((x, y - 3), wording.fixed(factor), "middle", 9.5 if len(factors) < 15 else 6.5)
        canvas.text(
            (x, frame.bottom + 13),
            f"{wording.pick('Stage', 'Tahap') if len(factors) < 9 else ''} {number}",
            "middle",
            9,
            GREY,
        )
    y = frame(0, required)[1]
    canvas.line([(frame.left, y), (frame.right, y)], ALARM, 1.2, "5 3")
    canvas.text((frame.right + 5, y + 3), f"{wording.pick('Required', 'Syarat')}: {wording.value(required)}", size=9.5)
    return canvas.markup()


def across(result: SectionResult, wording: Wording) -> Markup | None:
    curves = result.drawing.curves
    if "total_across" not in curves:
        return None
    pens = {
        "total_across": (wording.pick("Total", "Total"), ACCENT, 2.0, None),
        "residual_across": (wording.pick("After opening", "Setelah jalan dibuka"), INK, 1.2, "5 3"),
    }
    total = curves["total_across"]
    frame = Frame((total[0][0], total[-1][0]), (1.15 * max(0.001, *(y for _, y in total)), 0), 130, 20, 440, 100)
    canvas = Canvas(wording.pick("Settlement across the road", "Penurunan melintang jalan"), frame.bottom + 30)
    y_axis(canvas, frame, wording, wording.pick("Settlement (m)", "Penurunan (m)"))
    x_axis(canvas, frame, "x (m)", lambda x: wording.value(x, digits=8))
    for key, (_, stroke, width, dash) in pens.items():
        canvas.line(frame.all(curves[key]), stroke, width, dash)
    for point in frame.all(total) if len(total) < 40 else ():
        canvas.disc(point, 2, ACCENT, None)
    canvas.legend(frame.bottom + 42, list(pens.values()), 130)
    return canvas.markup()
