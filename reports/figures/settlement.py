"""Draws the charts of settlement and of staged filling."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from markupsafe import Markup

from kokoh.reports.figures.canvas import ACCENT, ALARM, FILL, GREY, INK, Canvas, Frame, Pen, Point
from kokoh.reports.figures.chart import Series, legend_of, x_axis, y_axis
from kokoh.reports.wording import Wording
from kokoh.schemas.result import Line, SectionResult
from kokoh.schemas.submission import Project

_DAYS_PER_YEAR = 365.25
_DAYS_SHOWN_AFTER_OPENING = 400
"""This takes in the year over which the rate of settlement is limited."""
_DAYS_SHOWN_AFTER_FILLING = 30
_SHOWN_BEYOND_OPENING = 1.25
_MOST_MARKED_VERTICALS = 39
_MOST_STAGES_NAMED = 8
_MOST_STAGES_IN_LARGE_TYPE = 14
_LIMIT_PEN = Pen(ALARM, 1.2, "5 3")


def until(curve: Line, last_day: float) -> list[Point]:
    """Return a curve against time up to a day, with a point on that day if the curve runs past it."""
    points = [(day, value) for day, value in curve if day <= last_day]
    for (x_1, y_1), (x_2, y_2) in pairwise(curve):
        if x_1 <= last_day < x_2:
            points.append((last_day, y_1 + (y_2 - y_1) * (last_day - x_1) / (x_2 - x_1)))
    return points


def fill_and_settlement_frames(days: Point, height: float, settlement: float) -> tuple[Frame, Frame]:
    """Return a frame for the fill up to a height, and under it a frame down to a settlement, over the same days."""
    upper = Frame(days, (0, height), left=50, top=20, width=630, height=65)
    lower = Frame(days, (settlement, 0), left=50, top=108, width=630, height=150)
    return upper, lower


def in_time(project: Project, result: SectionResult, wording: Wording) -> Markup | None:
    """Return fill and settlement against time with the limits at opening, or None if they were not computed."""
    curves = result.drawing.curves
    opening_day = project.construction_period
    if "settlement" not in curves or opening_day is None or "settlement_total" not in result.values:
        return None
    end_of_filling = opening_day if "fill_top" in curves else curves["fill"][-2][0]
    last_day = max(opening_day + _DAYS_SHOWN_AFTER_OPENING, end_of_filling + _DAYS_SHOWN_AFTER_FILLING)
    total = float(result.values["settlement_total"].value)
    untreated = until(curves.get("settlement_untreated", ()), last_day)
    deepest = 1.12 * max(total, 0.001, *(settlement for _, settlement in untreated))
    highest = 1.1 * max(height for _, height in curves["fill"])
    upper, lower = fill_and_settlement_frames((0, last_day), highest, deepest)
    canvas = Canvas(wording.pick("Settlement against time", "Penurunan terhadap waktu"), 300)
    y_axis(canvas, upper, wording, _fill_title(result, wording))
    canvas.area(upper.all([*until(curves["fill"], last_day), (last_day, 0)]), FILL, INK, 1)
    y_axis(canvas, lower, wording, wording.pick("Settlement (m)", "Penurunan (m)"))
    x_axis(canvas, lower, wording.pick("days", "hari"), wording.value)

    series = [Series(wording.pick("Settlement", "Penurunan"), until(curves["settlement"], last_day), Pen(ACCENT, 2.0))]
    if untreated:
        name = wording.pick("With no treatment", "Tanpa perbaikan")
        series.append(Series(name, untreated, Pen(GREY, 1.2, "2 2")))
    total_name = f"Total: {wording.value(total, 'm', 3)}"
    series.append(Series(total_name, [(0, total), (last_day, total)], Pen(INK, 0.7, "9 3")))
    series += _limits(result, opening_day, total, deepest, wording)
    # The settlement is drawn last, so that it lies on top.
    _draw_series(canvas, lower, series[::-1])

    _mark_opening(canvas, lower, opening_day, wording)
    canvas.legend(lower.bottom + 42, legend_of(series))
    return canvas.markup()


def _fill_title(result: SectionResult, wording: Wording) -> str:
    if "fill_top" in result.drawing.curves:
        return wording.pick("Fill placed (m)", "Tebal terhampar (m)")
    return wording.pick("Fill (m)", "Timbunan (m)")


def sinking(project: Project, result: SectionResult, wording: Wording) -> Markup | None:
    """Return the top and the base of the fill against time, or None unless its stages are given by thickness."""
    curves, opening_day = result.drawing.curves, project.construction_period
    if "fill_top" not in curves or opening_day is None or "final_height" not in result.values:
        return None
    last_day = _SHOWN_BEYOND_OPENING * opening_day
    top = until(curves["fill_top"], last_day)
    base = [(day, -settlement) for day, settlement in until(curves["settlement"], last_day)]
    placed, sunk, removed, final = (
        float(result.values[key].value)
        for key in ("placed_height", "settlement_sunk", "removed_height", "final_height")
    )
    lowest, highest = min(level for _, level in base), max(final, *(level for _, level in top))
    margin = 0.08 * (highest - lowest)
    frame = Frame((0, last_day), (lowest - margin, highest + margin), left=50, top=20, width=500, height=190)
    canvas = Canvas(wording.pick("The fill sinks", "Timbunan terbenam"), frame.bottom + 30)
    y_axis(canvas, frame, wording, wording.pick("Level (m)", "Elevasi (m)"))
    x_axis(canvas, frame, wording.pick("days", "hari"), wording.value)
    canvas.area(frame.all([*top, *reversed(base)]), FILL, INK, 1)
    series = [
        Series(wording.pick("Base of the fill", "Dasar timbunan"), base, Pen(ACCENT, 2.0)),
        Series(wording.pick("Original ground", "Muka tanah asli"), [(0, 0), (last_day, 0)], Pen(INK, 0.7, "2 2")),
        Series(wording.pick("The road's level", "Elevasi rencana"), [(0, final), (last_day, final)], _LIMIT_PEN),
    ]
    _draw_series(canvas, frame, series)
    _mark_opening(canvas, frame, opening_day, wording)
    figures = [
        (wording.pick("Placed (H inisial)", "H inisial"), placed),
        (wording.pick("Sunk", "Terbenam"), sunk),
        (wording.pick("Removed (H bongkar)", "H bongkar"), removed),
        (wording.pick("Final height", "H akhir"), final),
    ]
    for row, (name, metres) in enumerate(figures):
        y = frame.top + 28 + 38 * row
        canvas.text((frame.right + 18, y), name, size=9.5, fill=GREY)
        canvas.text((frame.right + 18, y + 15), f"{wording.fixed(metres)} m", size=12)
    canvas.legend(frame.bottom + 42, legend_of(series))
    return canvas.markup()


def _mark_opening(canvas: Canvas, frame: Frame, opening_day: float, wording: Wording) -> None:
    x = frame.x(opening_day)
    canvas.line([(x, 12), (x, frame.bottom)], INK, 0.9, "8 2 2 2")
    canvas.text((x + 4, 15), wording.pick("Opening, day ", "Dibuka, hari ke-") + wording.value(opening_day), size=9.5)


def stresses(result: SectionResult, wording: Wording) -> Markup | None:
    """Return the present, past and final effective stress against depth, or None if they were not computed."""
    curves = result.drawing.curves
    if "stress_final" not in curves:
        return None
    series = [
        Series(wording.pick("Before filling", "Sebelum ditimbun"), curves["stress_present"], Pen(INK, 1.2)),
        Series(wording.pick("Preconsolidation", "Prakonsolidasi"), curves["stress_past"], Pen(GREY, 1.4, "5 3")),
        Series(wording.pick("Under the road", "Di bawah jalan"), curves["stress_final"], Pen(ACCENT, 2.2)),
    ]
    pressures, depths = zip(*(point for curve in series for point in curve.points), strict=True)
    frame = Frame((0, 1.05 * max(pressures)), (max(depths), 0), left=130, top=20, width=440, height=160)
    canvas = Canvas(wording.pick("Stresses", "Tegangan"), frame.bottom + 30)
    y_axis(canvas, frame, wording, wording.pick("Depth (m)", "Kedalaman (m)"))
    x_axis(canvas, frame, "kPa", wording.value)
    _draw_series(canvas, frame, series)
    canvas.legend(frame.bottom + 42, legend_of(series), left=130)
    return canvas.markup()


def stage_factors(result: SectionResult, wording: Wording) -> Markup | None:
    """Return a bar for the factor of safety of each stage that was searched, or None if there are no stages."""
    numbers = sorted(int(key.partition(".")[2]) for key in result.values if re.fullmatch(r"fs_stage\.\d+", key))
    factors = [float(result.values[f"fs_stage.{number}"].value) for number in numbers]
    if not factors or "fs_stage_required" not in result.values:
        return None
    required = float(result.values["fs_stage_required"].value)
    # A thin first lift is so safe that its whole bar would flatten the others.
    tallest = min(max(required, *factors), 2.5 * max(required, min(factors)))
    frame = Frame((0.4, len(factors) + 0.6), (0, 1.2 * tallest), left=130, top=20, width=440, height=100)
    canvas = Canvas(wording.pick("Stages", "Tahap"), frame.bottom + 20)
    y_axis(canvas, frame, wording, wording.pick("Factor of safety", "Faktor keamanan"))

    half_width = min(26.0, 0.35 * frame.scale)
    size = 9.5
    if len(factors) > _MOST_STAGES_IN_LARGE_TYPE:
        size = 6.5
    stage = wording.pick("Stage", "Tahap")
    if len(factors) > _MOST_STAGES_NAMED:
        stage = ""
    for place, (number, factor) in enumerate(zip(numbers, factors, strict=True), 1):
        x, y = frame(place, min(factor, tallest))
        colour = "#c5d3e4" if factor >= required else ALARM
        canvas.box((x - half_width, y), (x + half_width, frame.bottom), colour, INK)
        canvas.text((x, y - 3), wording.fixed(factor), "middle", size)
        canvas.text((x, frame.bottom + 13), f"{stage} {number}", "middle", size=9, fill=GREY)
    y = frame.y(required)
    canvas.line([(frame.left, y), (frame.right, y)], *_LIMIT_PEN)
    canvas.text((frame.right + 5, y + 3), f"{wording.pick('Required', 'Syarat')}: {wording.value(required)}", size=9.5)
    return canvas.markup()


def across(result: SectionResult, wording: Wording) -> Markup | None:
    """Return the total and the residual settlement across the road, or None if they were not computed."""
    curves = result.drawing.curves
    if "total_across" not in curves:
        return None
    total = curves["total_across"]
    series = [
        Series("Total", total, Pen(ACCENT, 2.0)),
        Series(wording.pick("After opening", "Setelah jalan dibuka"), curves["residual_across"], Pen(INK, 1.2, "5 3")),
    ]
    xs, settlements = zip(*total, strict=True)
    frame = Frame((xs[0], xs[-1]), (1.15 * max(0.001, *settlements), 0), left=130, top=20, width=440, height=100)
    canvas = Canvas(wording.pick("Settlement across the road", "Penurunan melintang jalan"), frame.bottom + 30)
    y_axis(canvas, frame, wording, wording.pick("Settlement (m)", "Penurunan (m)"))
    x_axis(canvas, frame, "x (m)", lambda x: wording.value(x, digits=8))
    _draw_series(canvas, frame, series)
    if len(total) <= _MOST_MARKED_VERTICALS:
        canvas.marks(frame.all(total), 2, ACCENT)
    canvas.legend(frame.bottom + 42, legend_of(series), left=130)
    return canvas.markup()


def _limits(
    result: SectionResult, opening_day: float, total: float, deepest: float, wording: Wording
) -> Iterator[Series]:
    """Yield the share of the total that is needed by opening, and the steepest settlement allowed after it."""
    required = {check.id: check.required for check in result.checks if isinstance(check.required, float)}
    share = required.get("ptt.settlement_share")
    if share:
        name = f"{wording.pick('Needed by opening', 'Syarat saat dibuka')}: {wording.value(100 * share, '%')}"
        yield Series(name, [(0, share * total), (opening_day, share * total)], _LIMIT_PEN)
    millimetres_a_year = required.get("ptt.settlement_rate")
    if millimetres_a_year and "settlement_at_opening" in result.values:
        at_opening = float(result.values["settlement_at_opening"].value)
        a_year_later = min(at_opening + millimetres_a_year / 1000, deepest)
        name = f"{wording.pick('Limit of rate', 'Batas kecepatan')}: {wording.value(millimetres_a_year, 'mm/year')}"
        points = [(opening_day, at_opening), (opening_day + _DAYS_PER_YEAR, a_year_later)]
        yield Series(name, points, Pen(ALARM, 1.2, "1.5 2"))


def _draw_series(canvas: Canvas, frame: Frame, series: Sequence[Series]) -> None:
    for curve in series:
        canvas.line(frame.all(curve.points), *curve.pen)
