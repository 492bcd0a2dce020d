"""A small SVG drawing in the units of its subject. Only attributes style it, so that it prints the same anywhere."""

from collections.abc import Iterable, Sequence
from math import atan2, ceil, cos, floor, log10, sin

from markupsafe import Markup, escape

Point = tuple[float, float]
Pen = tuple[str, float, str | None]
"""Colour, width and dash."""
WIDTH = 700
INK, GREY, FAINT, ACCENT, ALARM, WATER = "#1c2530", "#66707c", "#d5d9de", "#17467d", "#b3261e", "#2b7bb9"
SOILS = {
    "clay": "#e6dccd",
    "silt": "#e4e3cf",
    "peat": "#ab9c8a",
    "organic": "#c9bca8",
    "sand": "#faf1c9",
    "gravel": "#e9e2d6",
    "rock": "#d0d3d8",
}
FILL, CEMENT = "#ecd9b4", "#8d97a3"
_FONT = "DejaVu Sans Condensed, Segoe UI, Arial, sans-serif"


def _attributes(style: dict[str, object]) -> str:
    return "".join(f' {key.replace("_", "-")}="{escape(value)}"' for key, value in style.items() if value is not None)


class Canvas:
    """Draws in pixels, y downwards."""

    def __init__(self, label: str, height: float, width: float = WIDTH) -> None:
        self.label, self.width, self.height = label, width, height
        self._parts: list[str] = []
        self._texts: list[str] = []

    def line(self, points: Iterable[Point], stroke: str = INK, width: float = 1, dash: str | None = None) -> None:
        self.lines([points], stroke, width, dash=dash)

    def lines(
        self, lines: Iterable[Iterable[Point]], stroke: str, width: float, fill: str = "none", dash: str | None = None
    ) -> None:
        """Lines that follow one another with the same pen become one shape, which prints far sooner."""
        path = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in line) for line in lines)
        end = f'"{_attributes({"fill": fill, "stroke": stroke, "stroke_width": width, "stroke_dasharray": dash})}/>'
        if self._parts and self._parts[-1].startswith("<path") and self._parts[-1].endswith(end):
            path = self._parts.pop().removeprefix('<path d="').removesuffix(end) + path
        self._parts += [f'<path d="{path}{end}'] * bool(path)

    def link(self, first: Point, second: Point, address: str, words: str) -> None:
        box = f'x="{first[0]:.1f}" y="{first[1]:.0f}" width="{second[0] - first[0]:.1f}"'
        shape = f'<rect {box} height="{second[1] - first[1]:.0f}"><title>{escape(words)}</title></rect>'
        self._texts.append(f'<a href="{escape(address)}" tabindex="-1">{shape}</a>')

    def area(self, points: Iterable[Point], fill: str, stroke: str | None = None, width: float = 0.6) -> None:
        self._shape("polygon", points, {"fill": fill, "stroke": stroke, "stroke_width": width})

    def box(self, first: Point, second: Point, fill: str, stroke: str | None = None) -> None:
        self.area([first, (second[0], first[1]), second, (first[0], second[1])], fill, stroke)

    def disc(self, centre: Point, radius: float, fill: str, stroke: str | None = INK) -> None:
        style = _attributes({"fill": fill, "stroke": stroke, "stroke_width": 0.6})
        self._parts.append(f'<circle cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}"{style}/>')

    def text(
        self, at: Point, words: str, anchor: str = "start", size: float = 10, fill: str = INK, bold: bool = False
    ) -> None:
        style = _attributes(
            {"text_anchor": anchor, "font_size": size, "fill": fill, "font_weight": "bold" if bold else None}
        )
        self._texts += [f'<text x="{at[0]:.1f}" y="{at[1]:.1f}"{style}>{escape(words)}</text>'] * bool(words)

    def arrow(self, tail: Point, head: Point, stroke: str = INK, width: float = 1.4, size: float = 7) -> None:
        angle = atan2(head[1] - tail[1], head[0] - tail[0])
        barbs = [(head[0] - size * cos(angle + turn), head[1] - size * sin(angle + turn)) for turn in (-0.35, 0.35)]
        self.line([tail, (head[0] - size / 2 * cos(angle), head[1] - size / 2 * sin(angle))], stroke, width)
        self.area([head, *barbs], stroke)

    def dimension(self, first: Point, second: Point, words: str, side: str = "start") -> None:
        """Level or plumb, with ticks at its ends."""
        self.line([first, second], GREY, 0.6)
        for x, y in (first, second):
            self.line([(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)], GREY, 0.9)
        x, y = (first[0] + second[0]) / 2, (first[1] + second[1]) / 2
        if first[1] == second[1]:
            self.text((x, y - 3), words, "middle", 9)
        else:
            self.text((x + (5 if side == "start" else -5), y + 3), words, side, 9)

    def legend(
        self, top: float, entries: Sequence[tuple[str, str, float, str | None]], left: float = 40, across: int = 3
    ) -> None:
        """Each entry is its words, and the colour, width and dash of its line."""
        for number, (words, stroke, width, dash) in enumerate(entries):
            x, y = left + number % across * (self.width - left) / across, top + number // across * 14
            self.line([(x, y - 3), (x + 24, y - 3)], stroke, width, dash)
            self.text((x + 29, y), words, size=9.5)
        self.height = max(self.height, top + (len(entries) - 1) // across * 14 + 6)

    def markup(self) -> Markup:
        box = f"0 0 {self.width:.0f} {self.height:.0f}"
        head = _attributes({"viewBox": box, "role": "img", "aria_label": self.label, "font_family": _FONT})
        body = "".join(self._parts + self._texts)
        return Markup(f'<svg xmlns="http://www.w3.org/2000/svg"{head} stroke-linejoin="round">{body}</svg>')

    def _shape(self, tag: str, points: Iterable[Point], style: dict[str, object]) -> None:
        self._parts.append(f'<{tag} points="{" ".join(f"{x:.1f},{y:.1f}" for x, y in points)}"{_attributes(style)}/>')


class Frame:
    """Maps a range of x and y onto a rectangle of a canvas. The first of `ys` is at the bottom."""

    def __init__(self, xs: Point, ys: Point, left: float, top: float, width: float, height: float) -> None:
        self.xs, self.ys, self.left, self.top, self.width, self.height = xs, ys, left, top, width, height
        self.right, self.bottom = left + width, top + height
        self.scale = width / (xs[1] - xs[0])

    @classmethod
    def to_scale(cls, xs: Point, ys: Point, left: float, top: float, width: float, height: float) -> "Frame":
        """The same scale both ways, as large as fits, centred across."""
        scale = min(width / (xs[1] - xs[0]), height / (ys[1] - ys[0]))
        used = scale * (xs[1] - xs[0])
        return cls(xs, ys, left + (width - used) / 2, top, used, scale * (ys[1] - ys[0]))

    def __call__(self, x: float, y: float) -> Point:
        return self.left + (x - self.xs[0]) * self.scale, self.bottom - (y - self.ys[0]) * self.height / (
            self.ys[1] - self.ys[0]
        )

    def all(self, points: Iterable[Point]) -> list[Point]:
        return [self(x, y) for x, y in points]


def ticks(first: float, last: float, count: float = 6) -> list[float]:
    """Round numbers within a range."""
    low, high = sorted((first, last))
    rough = (high - low) / max(count, 1)
    power = 10.0 ** floor(log10(rough))
    step = next(power * multiple for multiple in (1, 2, 5, 10) if power * multiple >= rough * 0.999)
    return [round(step * number, 10) for number in range(ceil(low / step - 1e-9), floor(high / step + 1e-9) + 1)]


def spread(levels: Sequence[float], gap: float) -> list[float]:
    """Rising positions for labels, pushed apart where they would overlap."""
    placed: list[float] = []
    for level in levels:
        placed.append(max(level, placed[-1] + gap) if placed else level)
    return placed
