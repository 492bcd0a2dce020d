"""Draws a judged factor of safety on a line: the bar between its bounds, the limit, and the surfaces' factors."""

from collections.abc import Sequence

from markupsafe import Markup

from kokoh.reports.brackets import Bracket
from kokoh.reports.figures.canvas import ALARM, FAINT, INK, Canvas, Frame
from kokoh.reports.wording import Wording

_WIDTH = 170
_HEIGHT = 14
_MIDDLE = _HEIGHT / 2
_MARGIN = 6
_MARK = 3.2
_PROVED = "#9db7d9"
_LEAST_SPAN = 0.2
"""A line covers at least this share of the judged factor, so that a narrow bracket looks narrow."""


def drawn(brackets: Sequence[Bracket], wording: Wording) -> list[Markup]:
    """Return a small figure for each bracket. All have one scale."""
    figures = [figure for bracket in brackets for figure in _figures(bracket)]
    if not figures:
        return []
    low = min(figures)
    high = max(*figures, low + _LEAST_SPAN * brackets[0].judged, low + _LEAST_SPAN)
    frame = Frame((low, high), (0, 1), left=_MARGIN, top=0, width=_WIDTH - 2 * _MARGIN, height=_HEIGHT)
    return [_line(bracket, frame, wording) for bracket in brackets]


def _figures(bracket: Bracket) -> list[float]:
    deep = [figure for name, figure in bracket.parts.items() if name != "face"]
    return [bracket.judged, *deep, *filter(None, (bracket.limit, bracket.bishop))]


def _line(bracket: Bracket, frame: Frame, wording: Wording) -> Markup:
    canvas = Canvas(bracket.name[wording.language], _HEIGHT, _WIDTH)
    canvas.line([(0, _MIDDLE), (_WIDTH, _MIDDLE)], FAINT)
    parts = bracket.parts
    if bracket.is_bounded:
        # With one bound only, the bar runs off the other end of the line.
        left = frame.x(parts["lower"]) if "lower" in parts else 0
        right = frame.x(parts["upper"]) if "upper" in parts else _WIDTH
        canvas.box((left - 0.5, 2.5), (right + 0.5, _HEIGHT - 2.5), _PROVED)
    if bracket.limit:
        canvas.line([(frame.x(bracket.limit), 0), (frame.x(bracket.limit), _HEIGHT)], ALARM, 1.8)
    if "circle" in parts:
        canvas.disc((frame.x(parts["circle"]), _MIDDLE), _MARK, "#fff")
    if bracket.bishop:
        x = frame.x(bracket.bishop)
        for slant in (-_MARK, _MARK):
            canvas.line([(x - slant, _MIDDLE - _MARK), (x + slant, _MIDDLE + _MARK)], INK, 0.9)
    x = frame.x(parts["spencer"])
    canvas.area([(x - _MARK, _MIDDLE), (x, _MIDDLE - _MARK), (x + _MARK, _MIDDLE), (x, _MIDDLE + _MARK)], INK)
    return canvas.markup()
