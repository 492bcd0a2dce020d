"""Draws the block of a column wall as a free body, with the forces on it."""

from typing import NamedTuple

from markupsafe import Markup

from kokoh.reports.figures.canvas import ACCENT, ALARM, FILL, GREY, INK, Canvas, Frame
from kokoh.reports.wording import Wording
from kokoh.schemas.result import SectionResult
from kokoh.schemas.rows import PressureRow, TrapezoidRow, rows_in
from kokoh.schemas.submission import Section

_PRESSURE_WIDTH = 70
"""The greatest pressure is drawn this many pixels wide."""
_THRUST_LENGTH, _LABEL_OFFSET = 85, 90
_SMALL_TEXT = 9.5
_WALL_COLOUR, _PRESSURE_COLOUR = "#dde0e4", "#f1f3f5"


class _Side(NamedTuple):
    """One face of the block. Its mark ends the ids of its values, as in `p_a`."""

    mark: str
    outwards: int
    colour: str
    anchor: str


_ACTIVE = _Side("a", outwards=1, colour=ALARM, anchor="start")
_PASSIVE = _Side("p", outwards=-1, colour=ACCENT, anchor="end")


def drawn(section: Section, result: SectionResult, wording: Wording) -> Markup | None:
    """Return the figure, or None unless the section has walls whose forces were found."""
    if section.columns is None or section.columns.walls is None or "x_n" not in result.values:
        return None
    return _Block(section.columns.walls.width, result, wording).markup()


class _Block:
    """The origin of its frame is the outer edge of the wall, at the ground."""

    def __init__(self, width: float, result: SectionResult, wording: Wording) -> None:
        self._width = width
        self._values = result.values
        self._wording = wording
        self._fill = rows_in(result.values["area_fill"].table, TrapezoidRow)
        self._depth = self._either("wall_depth", "column_depth")
        top = max([self._either("wall_height", "height"), *(row.end_height for row in self._fill)])
        self._frame = Frame.to_scale((0, width), (-self._depth, top), left=235, top=12, width=230, height=215)
        self._canvas = Canvas(wording.pick("The wall block", "Blok dinding geser"), height=self._frame.bottom + 62)

    def markup(self) -> Markup:
        self._draw_pressures()
        self._draw_body()
        self._draw_side_forces(_ACTIVE)
        self._draw_side_forces(_PASSIVE)
        self._draw_weight()
        self._draw_base()
        return self._canvas.markup()

    def _number(self, value_id: str) -> float:
        return float(self._values[value_id].value)

    def _either(self, special_id: str, general_id: str) -> float:
        if special_id in self._values:
            return self._number(special_id)
        return self._number(general_id)

    def _label(self, symbol: str, value_id: str, unit: str) -> str:
        return f"{symbol} = {self._wording.value(self._number(value_id), unit)}"

    def _y_at(self, depth: float) -> float:
        _, y = self._frame(0, -depth)
        return y

    def _edge(self, side: _Side) -> float:
        if side is _ACTIVE:
            return self._frame.right
        return self._frame.left

    def _draw_pressures(self) -> None:
        diagrams = {
            side: _diagram(rows_in(self._values[f"p_{side.mark}"].table, PressureRow)) for side in (_ACTIVE, _PASSIVE)
        }
        scale = _PRESSURE_WIDTH / max(1.0, *(pressure for diagram in diagrams.values() for pressure, _ in diagram))
        for side, diagram in diagrams.items():
            edge = self._edge(side)
            points = [(edge + side.outwards * pressure * scale, self._y_at(depth)) for pressure, depth in diagram]
            (_, top), (_, bottom) = points[0], points[-1]
            self._canvas.area([(edge, top), *points, (edge, bottom)], _PRESSURE_COLOUR, GREY)

    def _draw_body(self) -> None:
        canvas, frame = self._canvas, self._frame
        top_of_fill = []
        for row in self._fill:
            top_of_fill += [(row.start, row.start_height), (row.end, row.end_height)]
        canvas.area(frame.all([(0, 0), *top_of_fill, (self._width, 0)]), FILL, INK)
        canvas.box(frame(0, 0), frame(self._width, -self._depth), _WALL_COLOUR, INK)
        canvas.line([(frame.left - 110, self._y_at(0)), frame(0, 0)], INK)

    def _draw_side_forces(self, side: _Side) -> None:
        """Draw the thrust with its arm, and the shear, which acts down on the active face and up on the passive."""
        canvas, mark = self._canvas, side.mark
        edge = self._edge(side)
        label_x = edge + side.outwards * _LABEL_OFFSET
        y = self._y_at(self._depth - self._number(f"h_{mark}"))
        canvas.arrow((edge + side.outwards * _THRUST_LENGTH, y), (edge, y), side.colour, width=2, size=9)
        canvas.text((label_x, y - 2), self._label(f"P{mark}", f"p_{mark}", "kN/m"), side.anchor, bold=True)
        canvas.text((label_x, y + 10), self._label(f"h{mark}", f"h_{mark}", "m"), side.anchor, _SMALL_TEXT)
        tail, head = ((edge + side.outwards * 6, self._y_at(share * self._depth)) for share in (0.04, 0.3))
        if side is _PASSIVE:
            tail, head = head, tail
        canvas.arrow(tail, head, INK, width=1, size=6)
        shear = self._label(f"V{mark}", f"v_{mark}", "kN/m")
        canvas.text((label_x, self._y_at(0) + 12), shear, side.anchor, _SMALL_TEXT)

    def _draw_weight(self) -> None:
        canvas = self._canvas
        x, y = self._frame(self._number("x_w"), -0.45 * self._depth)
        canvas.arrow((x, self._y_at(0.05 * self._depth)), (x, y), INK, width=2, size=9)
        canvas.text((x, y + 12), self._label("W", "w", "kN/m"), "middle", bold=True)
        canvas.text((x, y + 24), self._label("xW", "x_w", "m"), "middle", _SMALL_TEXT)

    def _draw_base(self) -> None:
        """Draw the reaction, the point O about which the moments are taken, and the width."""
        canvas, frame = self._canvas, self._frame
        x, _ = frame(self._number("x_n"), 0)
        # The reaction of a block that overturns lies far outside it, and is kept on the page.
        x = min(max(x, frame.left - 150), frame.right + 120)
        canvas.arrow((x, frame.bottom + 30), (x, frame.bottom), INK, width=2, size=9)
        canvas.text((x + 7, frame.bottom + 18), self._label("N", "n", "kN/m"), bold=True)
        canvas.text((x + 7, frame.bottom + 30), self._label("xN", "x_n", "m"), size=_SMALL_TEXT)
        canvas.disc((frame.left, frame.bottom), 2.5, INK)
        canvas.text((frame.left - 4, frame.bottom + 12), "O", "end")
        y = frame.bottom + 52
        canvas.dimension((frame.left, y), (frame.right, y), f"B = {self._wording.value(self._width, 'm')}")


def _diagram(rows: list[PressureRow]) -> list[tuple[float, float]]:
    """Return the pressure and the depth at both ends of each row."""
    points = []
    for row in rows:
        points += [(row.top_pressure, row.top), (row.bottom_pressure, row.bottom)]
    return points or [(0.0, 0.0)]
