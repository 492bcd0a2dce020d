"""The lines that a section's figures stand for. One given by its height gets the same lines as one that is drawn."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kokoh.schemas.lines import LENGTH_TOLERANCE, Points, Polyline, zeros_of

Span = tuple[float, float]

CLOSING = 0.1
"""Metres by which the end of an outline may miss the ground."""
SAME_HEIGHT = 0.02
"""A stage within this of the finished fill is the finished fill."""
_LANE = 3.0
_FLAT, _NEAR_THE_TOP, _NARROWEST_FLAT = 0.1, 1.0, 0.3
_USUAL_SLOPE = 2.0
_THINNEST_GROUND = 1e-3


def line_of(given: float | Points) -> Polyline:
    return Polyline.through(given) if isinstance(given, tuple) else Polyline.level(given)


def water_line(surface: Polyline, given: float | Points) -> Polyline:
    return Polyline.through(given) if isinstance(given, tuple) else surface - given


def layer_bases(surface: Polyline, layers: Iterable[tuple[float | None, float | Points | None]]) -> list[Polyline]:
    """From each layer's thickness or base. None rises above the line over it."""
    lines = [surface]
    for thickness, base in layers:
        lines.append(lines[-1] - (thickness or 0.0) if base is None else line_of(base).lower(lines[-1]))
    return lines[1:]


def under_ground(bottom: Polyline, ground: Polyline) -> Polyline:
    """So that there is some soil everywhere, even where the layers end on the surface."""
    return bottom.lower(ground - _THINNEST_GROUND)


def onto_ground(surface: Polyline, point: tuple[float, float]) -> tuple[float, float] | None:
    """The place on the ground that an end of an outline means. None where it is too far off."""
    x, y = point
    if abs(surface(x) - y) <= CLOSING + LENGTH_TOLERANCE:
        return x, surface(x)
    near = surface.between(x - CLOSING, x + CLOSING)
    xs = np.concatenate([zeros_of(near.xs, near.ys - y), near.xs])
    distances = np.hypot(xs - x, near(xs) - y)
    nearest = float(xs[distances.argmin()])
    return (nearest, surface(nearest)) if distances.min() <= CLOSING + LENGTH_TOLERANCE else None


@dataclass(frozen=True, eq=False)
class Shape:
    surface: Polyline
    """The ground before the work."""
    top: Polyline
    """And after it."""
    span: Span | None = None
    """Of the work."""
    crest_given: Span | None = None

    @classmethod
    def drawn(cls, surface: Polyline, outline: Points) -> "Shape":
        first, last = (onto_ground(surface, end) or end for end in (outline[0], outline[-1]))
        start, end = sorted((first[0], last[0]))
        inner = [(min(max(x, start), end), y) for x, y in outline[1:-1]]
        line = Polyline.through([first, *inner, last])
        # A wall at either end leans a hair past it.
        start, end = min([start, *line.corners.tolist()]), max([end, *line.corners.tolist()])
        return cls(surface, surface.spliced(line, start, end), (start, end))

    @classmethod
    def by_height(
        cls, surface: Polyline | None, height: float, crest: float, slope: float, berm: tuple[float, float] | None
    ) -> "Shape":
        """On a drawn surface x = 0 is the centreline; with none it is the left toe. `berm` is a height and a width."""
        berm_height, berm_width = berm or (0.0, 0.0)
        centre = 0.0 if surface else crest / 2 + slope * height + berm_width
        surface = surface or Polyline.level(0.0)
        level, drop = surface(centre) + height, height + float(np.ptp(surface.ys)) + 1
        ledge = (slope * (height - berm_height), berm_height - height)
        falling = [(0.0, 0.0), ledge, (ledge[0] + berm_width, ledge[1]), (slope * drop + berm_width, -drop)]

        def side(way: int) -> Points:
            edge = centre + way * crest / 2
            # Where the hillside is above the road, the slope is cut up into it.
            moves = falling if surface(edge) < level else [(0.0, 0.0), (slope * drop, drop)]
            line = Polyline.through((edge + way * run, level + rise) for run, rise in moves)
            gap = (line - surface).between(line.xs[0], line.xs[-1])
            meetings = np.concatenate([zeros_of(gap.xs, gap.ys), gap.xs[np.abs(gap.ys) < LENGTH_TOLERANCE / 1000]])
            toe = round(float(meetings[np.abs(meetings - edge).argmin()]), 9)
            return line.between(*sorted((edge, toe))).points

        shape = cls.drawn(surface, (*side(-1), *side(1)))
        return cls(surface, shape.top, shape.span, (centre - crest / 2, centre + crest / 2))

    @cached_property
    def ground(self) -> Polyline:
        """Under the fill, and after any cut."""
        return self.surface.lower(self.top)

    @cached_property
    def fill(self) -> Polyline:
        """Its thickness."""
        return self.top - self.ground

    @cached_property
    def toes(self) -> Span | None:
        thick = np.flatnonzero(self.fill.ys > 10 * LENGTH_TOLERANCE)
        return (
            (float(self.fill.xs[max(thick[0] - 1, 0)]), float(self.fill.xs[: thick[-1] + 2][-1]))
            if len(thick)
            else None
        )

    @cached_property
    def lowest_ground(self) -> float:
        """Under the fill. Stages are measured from it."""
        return float(self.ground.between(*self.toes or (0.0, 0.0)).ys.min())

    @cached_property
    def finished_height(self) -> float:
        return float(self.top.between(*self.toes or (0.0, 0.0)).ys.max()) - self.lowest_ground

    @cached_property
    def flats(self) -> list[Span]:
        """The stretches of the work that are flatter than 1 in 10."""
        line = self.top.between(*self.span or (0.0, 0.0))
        is_flat = np.abs(np.diff(line.ys)) < _FLAT * np.diff(line.xs) - LENGTH_TOLERANCE
        return [(start, end) for start, end in line.runs(is_flat) if end - start > _NARROWEST_FLAT]

    @cached_property
    def crests(self) -> list[Span]:
        """The flats from 1 m under the highest: of those on fill, and wide enough for a lane, unless none is."""
        if self.crest_given:
            return [self.crest_given]
        on_fill = [flat for flat in self.flats if self.fill.area(*flat) > LENGTH_TOLERANCE] or self.flats
        wide = [(start, end) for start, end in on_fill if end - start >= _LANE] or on_fill
        highest = max((float(self.top.between(*flat).ys.max()) for flat in wide), default=0.0)
        rises = ((flat, self.top.between(*flat).ys.max() - highest) for flat in self.flats)
        return [
            flat
            for flat, rise in rises
            if abs(rise) <= _NEAR_THE_TOP + LENGTH_TOLERANCE or (rise > 0 and flat in on_fill)
        ]

    def is_verge(self, flat: Span) -> bool:
        """Bare, and at the foot of a fill that is so low that it counts among the crests."""
        at = int(self.fill.ys.argmax())
        thickest, top = self.fill.ys[at], self.top(float(self.fill.xs[at]))
        is_bare = self.fill.between(*flat).ys.max() < thickest / 10
        return bool(is_bare and self.top.between(*flat).ys.max() < top - thickest / 2)

    @cached_property
    def crest(self) -> Span:
        """From edge to edge, or the highest point where nothing is flat."""
        peak = float(self.fill.xs[self.fill.ys.argmax()])
        return (self.crests[0][0], self.crests[-1][1]) if self.crests else (peak, peak)

    @cached_property
    def _crest_slopes(self) -> tuple[float, float]:
        """Across per 1 down, just beyond each edge. A side that does not fall takes the other's."""
        falls = [self.top(x) - self.top(x + way * 1e-4) for x, way in zip(self.crest, (-1, 1), strict=True)]
        slopes = [round(1e-4 / fall, 6) if fall > 1e-4 / 25 else None for fall in falls]
        return slopes[0] or slopes[1] or _USUAL_SLOPE, slopes[1] or slopes[0] or _USUAL_SLOPE

    @cached_property
    def apex(self) -> float:
        """The height at which the slopes of a surcharge would meet."""
        (start, end), (left, right) = self.crest, self._crest_slopes
        return (end - start + left * self.top(start) + right * self.top(end)) / (left + right) - self.lowest_ground

    def platform(self, height: float | None) -> Span:
        """The top of the fill at a stage of that height, or of the finished fill."""
        if height is None:
            return self.crest
        level, (start, end), (left, right) = self.lowest_ground + height, self.crest, self._crest_slopes
        if height > self.finished_height:
            return start + left * (level - self.top(start)), end - right * (level - self.top(end))
        cut_off = self.top - self.top_at(height)
        inside = np.flatnonzero(cut_off.ys > LENGTH_TOLERANCE)
        return (
            (float(cut_off.xs[max(inside[0] - 1, 0)]), float(cut_off.xs[: inside[-1] + 2][-1]))
            if len(inside)
            else self.crest
        )

    def top_at(self, height: float | None) -> Polyline:
        """A stage fills level. Above the finished fill, its slopes go on."""
        if height is None:
            return self.top
        level = self.lowest_ground + height
        if height <= self.finished_height:
            return self.top.lower(Polyline.level(level)).upper(self.ground)
        (start, end), (left, right) = self.crest, self.platform(height)
        heap = Polyline.through(
            [(start, self.top(start)), (left, level), (max(left, right), level), (end, self.top(end))]
        )
        return self.top.spliced(heap, start, end).upper(self.top)

    def benches(self, road: Iterable[Span]) -> list[Span]:
        """The flats that the road leaves free."""
        free = self.flats
        for first, last in road:
            free = [part for start, end in free for part in ((start, min(end, first)), (max(start, last), end))]
            free = [(start, end) for start, end in free if end - start > _NARROWEST_FLAT]
        return free

    def extent(self, start: float | None, end: float | None) -> Span:
        """Of a treatment: from toe to toe, but for the ends that are given."""
        left, right = self.toes or (0.0, 0.0)
        if start is not None and end is not None:
            return min(start, end), max(start, end)
        return left if start is None else start, right if end is None else end

    def tips(self, depth: float | None, level: float | None) -> Polyline:
        return self.ground - (depth or 0.0) if level is None else Polyline.level(level).lower(self.ground)

    def faces(self, level: float, start: float | None = None, end: float | None = None) -> Span | None:
        """Where that level lies under the fill's top, within the ends that are given. None where it does not."""
        cover = (self.top - level).between(*self.toes or (0.0, 0.0))
        inside = np.append(cover.xs[cover.ys > -LENGTH_TOLERANCE], zeros_of(cover.xs, cover.ys))
        if cover.ys.max() < 0.01:
            return None
        left, right = self.extent(start, end)
        # Below the ground it may reach past the toes.
        left = left if start is not None and level <= self.ground(left) else max(left, float(inside.min()))
        right = right if end is not None and level <= self.ground(right) else min(right, float(inside.max()))
        return (left, right) if right - left > 0.1 else None

    def zone(self, base: float, top: float) -> tuple[Polyline, Polyline]:
        """The top and the bottom of the finished fill between two levels."""
        bottom = self.ground.upper(Polyline.level(base))
        return self.top.lower(Polyline.level(top)).upper(bottom), bottom

    def dug(self, depth: float, span: Span, slope: float) -> Polyline:
        """The ground with a pit in it, whose sides slope inwards."""
        (start, end), fall = span, (span[1] - span[0]) / 2 / max(slope, 1e-3)
        sides = Polyline.through([(start, 0.0), ((start + end) / 2, fall), (end, 0.0)])
        return self.ground - sides.lower(Polyline.level(depth))
