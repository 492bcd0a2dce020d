"""Draws the columns in plan. Its x runs from the toe inwards, and its y along the road."""

from math import cos, radians, sin
from typing import NamedTuple

from markupsafe import Markup

from kokoh.reports.figures.canvas import CEMENT, GREY, INK, PALE_CEMENT, Canvas, Frame
from kokoh.reports.wording import Wording
from kokoh.schemas.result import SectionResult
from kokoh.schemas.submission import Section

_MOST_ROWS = 60
_MOST_COLUMNS_IN_A_WALL = 180
_CENTRE_COLUMNS_IN_A_ROW = 6


class _CentreGrid(NamedTuple):
    """The pattern of the columns under the crest, in metres."""

    first_x: float
    across: float
    along: float
    shift: float
    """Each row lies this much farther in than the row before."""


class _WallLayout(NamedTuple):
    """The walls under the side slope, in metres."""

    width: float
    spacing: float
    column_pitch: float


def drawn(submitted: Section, result: SectionResult, wording: Wording) -> Markup | None:
    """Return a few rows of the walls and of the centre columns, or None if the section has no columns."""
    columns, values = submitted.columns, result.values
    if columns is None or "spacing_1" not in values:
        return None
    diameter = columns.diameter
    walls = _WallLayout(width=0.0, spacing=0.0, column_pitch=0.0)
    if columns.walls:
        pitch = diameter * (1 - columns.walls.overlap_ratio)
        walls = _WallLayout(columns.walls.width, float(values["wall_spacing"].value), pitch)
    angle = radians(columns.centre.angle or 60)
    if columns.centre.pattern == "square":
        angle = radians(90)
    across, side = float(values["spacing_1"].value), float(values["spacing_2"].value)
    grid = _CentreGrid(walls.width + across / 2, across, along=side * sin(angle), shift=side * cos(angle))

    length = 2 * max(walls.spacing, grid.along)
    xs = (0, walls.width + _CENTRE_COLUMNS_IN_A_ROW * across)
    frame = Frame.to_scale(xs, (-diameter / 2, length + diameter / 2), left=90, top=30, width=520, height=150)
    canvas = Canvas(wording.pick("Plan", "Denah"), frame.bottom + 32)
    if columns.walls:
        _draw_walls(canvas, frame, walls, diameter, length, wording)
    _draw_centre_columns(canvas, frame, grid, diameter, length)
    _annotate(canvas, frame, grid, diameter, wording)
    return canvas.markup()


def _rows(length: float, spacing: float) -> range:
    return range(min(_MOST_ROWS, int(length / spacing + 1e-6) + 1))


def _draw_walls(
    canvas: Canvas, frame: Frame, walls: _WallLayout, diameter: float, length: float, wording: Wording
) -> None:
    radius = diameter / 2
    count = min(_MOST_COLUMNS_IN_A_WALL, max(1, round((walls.width - diameter) / walls.column_pitch) + 1))
    for row in _rows(length, walls.spacing):
        for number in range(count):
            canvas.disc(frame(radius + number * walls.column_pitch, row * walls.spacing), radius * frame.scale, CEMENT)
    canvas.dimension((frame.left, 18), (frame.x(walls.width), 18), f"B = {wording.value(walls.width, 'm')}")
    x = frame.left - 12
    canvas.dimension((x, frame.y(0)), (x, frame.y(walls.spacing)), wording.value(walls.spacing, "m", 3), side="end")


def _draw_centre_columns(canvas: Canvas, frame: Frame, grid: _CentreGrid, diameter: float, length: float) -> None:
    for row in _rows(length, grid.along):
        offset = row * grid.shift % grid.across
        count = _CENTRE_COLUMNS_IN_A_ROW
        if offset >= grid.across / 4:
            # The last column of a shifted row would fall outside the frame.
            count -= 1
        for number in range(count):
            centre = frame(grid.first_x + number * grid.across + offset, row * grid.along)
            canvas.disc(centre, diameter / 2 * frame.scale, PALE_CEMENT)


def _annotate(canvas: Canvas, frame: Frame, grid: _CentreGrid, diameter: float, wording: Wording) -> None:
    """Mark the toe, the spacings of the centre columns and their diameter."""
    canvas.line([(frame.left, 22), (frame.left, frame.bottom + 14)], INK, 0.8, "7 3")
    canvas.text((frame.left, frame.bottom + 25), wording.pick("toe", "kaki timbunan"), "middle", size=9, fill=GREY)
    below, beside = frame.bottom + 16, frame.right + 8
    first, second = frame.x(grid.first_x), frame.x(grid.first_x + grid.across)
    canvas.dimension((first, below), (second, below), wording.value(grid.across, "m", 3))
    canvas.dimension((beside, frame.y(0)), (beside, frame.y(grid.along)), wording.value(grid.along, "m", 3))
    note = f"d = {wording.value(diameter, 'm')}; {wording.pick('to the centreline', 'ke as jalan')} →"
    canvas.text((frame.right, 18), note, "end", size=9, fill=GREY)
