"""Draws small SVG figures. Only attributes style them, so that they print the same anywhere."""

from collections.abc import Iterable, Sequence
from math import atan2, ceil, cos, floor, log10, sin
from typing import NamedTuple

from markupsafe import Markup, escape

Point = tuple[float, float]
WIDTH = 700
INK = "#1c2530"
GREY = "#66707c"
FAINT = "#d5d9de"
ACCENT = "#17467d"
ALARM = "#b3261e"
WATER_BLUE = "#2b7bb9"
FILL = "#ecd9b4"
CEMENT = "#8d97a3"
PALE_CEMENT = "#dde0e4"
SOILS = {
    "clay": "#e6dccd",
    "silt": "#e4e3cf",
    "peat": "#ab9c8a",
    "organic": "#c9bca8",
    "sand": "#faf1c9",
    "gravel": "#e9e2d6",
    "rock": "#d0d3d8",
}
_FONT = "DejaVu Sans Condensed, Segoe UI, Arial, sans-serif"
_BARB_RADIANS = 0.35
_LEGEND_ROW_HEIGHT = 14


class Pen(NamedTuple):
    """How a line is drawn. The dash is SVG's list of the lengths of strokes and gaps."""

    colour: str
    width: float
    dash: str | None = None


class LegendEntry(NamedTuple):
    """The words of a legend, and the pen of the short line before them."""

    words: str
    pen: Pen


def swatch(colour: str) -> Pen:
    """Return the pen that stands for a filled area in a legend."""
    return Pen(colour, 8.0)


def dots(colour: str) -> Pen:
    """Return the pen that stands for separate marks in a legend."""
    return Pen(colour, 4.0, "4 6")


class Canvas:
    """An SVG figure, drawn in pixels with y downwards. Its text lies over all its shapes."""

    def __init__(self, label: str, height: float, width: float = WIDTH) -> None:
        self.label = label
        self.width = width
        self.height = height
        self._shapes: list[str] = []
        self._texts: list[str] = []

    def line(self, points: Iterable[Point], stroke: str = INK, width: float = 1, dash: str | None = None) -> None:
        """Draw a line through the points."""
        self.lines([points], stroke, width, dash=dash)

    def lines(
        self, lines: Iterable[Iterable[Point]], stroke: str, width: float, fill: str = "none", dash: str | None = None
    ) -> None:
        """Draw lines. Those that follow one another with the same pen become one shape, which prints far sooner."""
        path = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in line) for line in lines)
        start = '<path d="'
        end = f'"{_attributes(fill=fill, stroke=stroke, stroke_width=width, stroke_dasharray=dash)}/>'
        if self._shapes and self._shapes[-1].startswith(start) and self._shapes[-1].endswith(end):
            path = self._shapes.pop().removeprefix(start).removesuffix(end) + path
        if path:
            self._shapes.append(start + path + end)

    def areas(self, outlines: Iterable[Iterable[Point]], fill: str) -> None:
        """Fill many outlines as one shape with no border."""
        self.lines(outlines, stroke="none", width=0, fill=fill)

    def area(self, points: Iterable[Point], fill: str, stroke: str | None = None, width: float = 0.6) -> None:
        """Draw a filled polygon."""
        corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        self._shapes.append(f'<polygon points="{corners}"{_attributes(fill=fill, stroke=stroke, stroke_width=width)}/>')

    def box(self, first: Point, second: Point, fill: str, stroke: str | None = None) -> None:
        """Draw a filled rectangle between two opposite corners."""
        self.area([first, (second[0], first[1]), second, (first[0], second[1])], fill, stroke)

    def disc(self, centre: Point, radius: float, fill: str, stroke: str | None = INK) -> None:
        """Draw a filled circle."""
        style = _attributes(fill=fill, stroke=stroke, stroke_width=0.6)
        self._shapes.append(f'<circle cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}"{style}/>')

    def marks(self, points: Iterable[Point], radius: float, fill: str) -> None:
        """Draw a dot with no border at each point."""
        for point in points:
            self.disc(point, radius, fill, stroke=None)

    def text(
        self, at: Point, words: str, anchor: str = "start", size: float = 10, fill: str = INK, bold: bool = False
    ) -> None:
        """Write words whose `start`, `middle` or `end` is at a point of their baseline."""
        if not words:
            return
        style = _attributes(text_anchor=anchor, font_size=size, fill=fill, font_weight="bold" if bold else None)
        self._texts.append(f'<text x="{at[0]:.1f}" y="{at[1]:.1f}"{style}>{escape(words)}</text>')

    def link(self, top_left: Point, bottom_right: Point, address: str, words: str) -> None:
        """Make a rectangle lead to an address. A browser shows the words as its tooltip."""
        (left, top), (right, bottom) = top_left, bottom_right
        box = f'x="{left:.1f}" y="{top:.0f}" width="{right - left:.1f}" height="{bottom - top:.0f}"'
        shape = f"<rect {box}><title>{escape(words)}</title></rect>"
        self._texts.append(f'<a href="{escape(address)}" tabindex="-1">{shape}</a>')

    def arrow(self, tail: Point, head: Point, stroke: str = INK, width: float = 1.4, size: float = 7) -> None:
        """Draw an arrow whose head is `size` long."""
        direction = atan2(head[1] - tail[1], head[0] - tail[0])

        def behind_head(distance: float, turn: float = 0.0) -> Point:
            return head[0] - distance * cos(direction + turn), head[1] - distance * sin(direction + turn)

        self.line([tail, behind_head(size / 2)], stroke, width)
        self.area([head, behind_head(size, -_BARB_RADIANS), behind_head(size, _BARB_RADIANS)], stroke)

    def dimension(self, first: Point, second: Point, words: str, side: str = "start") -> None:
        """Draw a level or plumb dimension line. The words of a plumb one `start` or `end` at it, as `side` says."""
        self.line([first, second], GREY, 0.6)
        for x, y in (first, second):
            self.line([(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)], GREY, 0.9)
        x, y = (first[0] + second[0]) / 2, (first[1] + second[1]) / 2
        if first[1] == second[1]:
            self.text((x, y - 3), words, "middle", size=9)
        elif side == "start":
            self.text((x + 5, y + 3), words, side, size=9)
        else:
            self.text((x - 5, y + 3), words, side, size=9)

    def legend(self, top: float, entries: Sequence[LegendEntry], left: float = 40, columns: int = 3) -> None:
        """Draw a legend in rows, and make the canvas tall enough for it."""
        for number, entry in enumerate(entries):
            row, column = divmod(number, columns)
            x = left + column * (self.width - left) / columns
            y = top + row * _LEGEND_ROW_HEIGHT
            self.line([(x, y - 3), (x + 24, y - 3)], *entry.pen)
            self.text((x + 29, y), entry.words, size=9.5)
        last_row = (len(entries) - 1) // columns
        self.height = max(self.height, top + last_row * _LEGEND_ROW_HEIGHT + 6)

    def markup(self) -> Markup:
        """Return the figure as an SVG element."""
        box = f"0 0 {self.width:.0f} {self.height:.0f}"
        head = _attributes(viewBox=box, role="img", aria_label=self.label, font_family=_FONT)
        body = "".join(self._shapes + self._texts)
        return Markup(f'<svg xmlns="http://www.w3.org/2000/svg"{head} stroke-linejoin="round">{body}</svg>')


class Frame:
    """Maps a range of x and y onto a rectangle of a canvas. The first of `ys` is at the bottom."""

    def __init__(self, xs: Point, ys: Point, left: float, top: float, width: float, height: float) -> None:
        self.xs, self.ys = xs, ys
        self.left, self.right = left, left + width
        self.top, self.bottom = top, top + height
        self.width, self.height = width, height
        self.scale = width / (xs[1] - xs[0])
        """This is the number of pixels in one unit of x."""

    @classmethod
    def to_scale(cls, xs: Point, ys: Point, left: float, top: float, width: float, height: float) -> "Frame":
        """Return the largest frame with one scale both ways that fits the rectangle, centred across it."""
        scale = min(width / (xs[1] - xs[0]), height / (ys[1] - ys[0]))
        used_width = scale * (xs[1] - xs[0])
        return cls(xs, ys, left + (width - used_width) / 2, top, used_width, scale * (ys[1] - ys[0]))

    def __call__(self, x: float, y: float) -> Point:
        """Return the pixel of a point."""
        return self.x(x), self.y(y)

    def x(self, x: float) -> float:
        """Return how far across the canvas an x lies."""
        return self.left + (x - self.xs[0]) * self.scale

    def y(self, y: float) -> float:
        """Return how far down the canvas a y lies."""
        return self.bottom - (y - self.ys[0]) * self.height / (self.ys[1] - self.ys[0])

    def all(self, points: Iterable[Point]) -> list[Point]:
        """Return the pixels of all the points."""
        return [self(x, y) for x, y in points]


def ticks(first: float, last: float, count: float = 6) -> list[float]:
    """Return about `count` round numbers within a range, at a step of 1, 2 or 5 times a power of ten."""
    low, high = sorted((first, last))
    rough_step = (high - low) / max(count, 1)
    power = 10.0 ** floor(log10(rough_step))
    step = next(power * multiple for multiple in (1, 2, 5, 10) if power * multiple >= rough_step * 0.999)
    return [round(step * number, 10) for number in range(ceil(low / step - 1e-9), floor(high / step + 1e-9) + 1)]


def spread(levels: Sequence[float], gap: float) -> list[float]:
    """Return rising positions for labels, pushed apart where they would overlap."""
    positions = list(levels[:1])
    for level in levels[1:]:
        positions.append(max(level, positions[-1] + gap))
    return positions


def shortened(words: str, most_letters: int) -> str:
    """Return a label cut to length, with an ellipsis if it was longer."""
    if len(words) > most_letters:
        return words[:most_letters] + "…"
    return words


def _attributes(**values: object) -> str:
    return "".join(f' {key.replace("_", "-")}="{escape(value)}"' for key, value in values.items() if value is not None)
