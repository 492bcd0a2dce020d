"""A section's figures stand for lines. One that is given by its height gets the same lines as one that is drawn."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kokoh.schemas.lines import LENGTH_TOLERANCE, Points, Polyline, zeros_of

Span = tuple[float, float]

CLOSING = 0.1
"""The end of an outline may miss the ground by this many metres."""
SAME_HEIGHT = 0.02
"""A stage within this many metres of the finished fill is the finished fill."""
NARROWEST_WORK = 0.1
"""A road or a treatment that is narrower than this many metres has no width."""
_LANE_WIDTH = 3.0
_FLAT_GRADIENT = 0.1
_NARROWEST_FLAT = 0.3
_NEAR_THE_TOP = 1.0
"""A flat within this many metres of the road's level is part of the crest."""
_USUAL_SLOPE = 2.0
"""A surcharge takes this slope where neither side of the crest falls."""
_FLATTEST_SLOPE = 25
"""A side that runs more than this across per 1 down does not fall."""
_SLOPE_PROBE = 1e-4
"""The slope at an edge of the crest is measured over this many metres."""
_STEEPEST_EXCAVATION = 1e-3
"""A vertical side is given this slope, so that every x has one level."""
_THINNEST_GROUND = 1e-3
_THINNEST_COVER = 0.01
"""A level with fewer metres of fill over it than this is not in the fill."""
_STEEPEST_SIDE = 0.02
"""A line has one level at each x, so a vertical face is drawn leaning back by this much for each metre of height."""


def overlap(first: Span, second: Span) -> float:
    """Return the length that two spans share, which is negative where they lie apart."""
    return min(first[1], second[1]) - max(first[0], second[0])


def line_of(given: float | Points) -> Polyline:
    """Return the line that points, or a single level, stand for."""
    if isinstance(given, tuple):
        return Polyline.through(given)
    return Polyline.level(given)


def water_line(surface: Polyline, given: float | Points) -> Polyline:
    """Return the water table that points, or a single depth below the surface, stand for."""
    if isinstance(given, tuple):
        return Polyline.through(given)
    return surface - given


def layer_bases(surface: Polyline, layers: Iterable[tuple[float | None, float | Points | None]]) -> list[Polyline]:
    """Return each layer's base, from its thickness or its given base. No base rises above the line over it."""
    lines = [surface]
    for thickness, base in layers:
        top = lines[-1]
        if base is None:
            lines.append(top - (thickness or 0.0))
        else:
            lines.append(line_of(base).lower(top))
    return lines[1:]


def under_ground(bottom: Polyline, ground: Polyline) -> Polyline:
    """Return the bottom lowered so that there is some soil everywhere, even where the layers end on the surface."""
    return bottom.lower(ground - _THINNEST_GROUND)


def onto_ground(surface: Polyline, point: tuple[float, float]) -> tuple[float, float] | None:
    """Return the place on the ground that an end of an outline means, or None where it is too far off."""
    x, y = point
    if abs(surface(x) - y) <= CLOSING + LENGTH_TOLERANCE:
        return x, surface(x)
    # Steep ground may be near to the side, though it is far above or below.
    nearby = surface.between(x - CLOSING, x + CLOSING)
    xs = np.concatenate([zeros_of(nearby.xs, nearby.ys - y), nearby.xs])
    distances = np.hypot(xs - x, nearby(xs) - y)
    if distances.min() > CLOSING + LENGTH_TOLERANCE:
        return None
    nearest = float(xs[distances.argmin()])
    return nearest, surface(nearest)


def _side_slope(surface: Polyline, edge: tuple[float, float], direction: int, offsets: Points) -> Points:
    """Return a side from an edge of the crest to the ground. `offsets` are its runs and rises from that edge."""
    edge_x, edge_y = edge
    line = Polyline.through((edge_x + direction * run, edge_y + rise) for run, rise in offsets)
    gap = (line - surface).between(line.xs[0], line.xs[-1])
    touches = gap.xs[np.abs(gap.ys) < LENGTH_TOLERANCE / 1000]
    meetings = np.concatenate([zeros_of(gap.xs, gap.ys), touches])
    toe = round(float(meetings[np.abs(meetings - edge_x).argmin()]), 9)
    return line.between(*sorted((edge_x, toe))).points


def _span_above(thickness: Polyline, least: float) -> Span | None:
    """Return the span from where a thickness first starts to exceed `least` to where it last runs out."""
    thick_points = np.flatnonzero(thickness.ys > least)
    if len(thick_points) == 0:
        return None
    before = max(thick_points[0] - 1, 0)
    after = min(thick_points[-1] + 1, len(thickness.xs) - 1)
    return float(thickness.xs[before]), float(thickness.xs[after])


@dataclass(frozen=True, eq=False)
class Shape:
    """The shape of a section is its surface before and after the work, with all that follows from the two."""

    surface: Polyline
    """This is the ground before the work."""
    top: Polyline
    """This is the surface after the work."""
    span: Span | None = None
    """The work, fill or cut, runs between these two x."""
    crest_given: Span | None = None

    @classmethod
    def drawn(cls, surface: Polyline, outline: Points) -> "Shape":
        """Return the shape of an outline that is drawn on a surface."""
        first = onto_ground(surface, outline[0]) or outline[0]
        last = onto_ground(surface, outline[-1]) or outline[-1]
        start, end = sorted((first[0], last[0]))
        inner = [(min(max(x, start), end), y) for x, y in outline[1:-1]]
        line = Polyline.through([first, *inner, last])
        # A wall at either end leans slightly past that end.
        start = min([start, *line.corners.tolist()])
        end = max([end, *line.corners.tolist()])
        return cls(surface, top=surface.spliced(line, start, end), span=(start, end))

    @classmethod
    def by_height(
        cls, surface: Polyline | None, height: float, crest: float, slope: float, berm: tuple[float, float] | None
    ) -> "Shape":
        """Return the shape of an embankment with that height, crest width, side slope, and berm height and width.

        On a drawn surface x = 0 is the centreline. With no surface it is the left toe.
        """
        berm_height, berm_width = berm or (0.0, 0.0)
        slope = max(slope, _STEEPEST_SIDE)
        centre = 0.0
        if surface is None:
            surface = Polyline.level(0.0)
            centre = crest / 2 + slope * height + berm_width
        road_level = surface(centre) + height

        # A side that drops or climbs this far is sure to meet the ground.
        drop = height + float(np.ptp(surface.ys)) + 1
        berm_run = slope * (height - berm_height)
        berm_rise = berm_height - height
        fill_side = (
            (0.0, 0.0),
            (berm_run, berm_rise),
            (berm_run + berm_width, berm_rise),
            (slope * drop + berm_width, -drop),
        )
        cut_side = ((0.0, 0.0), (slope * drop, drop))

        outline: Points = ()
        for direction in (-1, 1):
            edge = centre + direction * crest / 2
            if surface(edge) < road_level:
                outline += _side_slope(surface, (edge, road_level), direction, fill_side)
            else:
                # Where the hillside is above the road, the slope is cut up into it.
                outline += _side_slope(surface, (edge, road_level), direction, cut_side)
        shape = cls.drawn(surface, outline)
        return cls(surface, shape.top, shape.span, crest_given=(centre - crest / 2, centre + crest / 2))

    @cached_property
    def ground(self) -> Polyline:
        """Return the ground under the fill, after any cut."""
        return self.surface.lower(self.top)

    @cached_property
    def fill(self) -> Polyline:
        """Return the thickness of the fill at every x."""
        return self.top - self.ground

    @cached_property
    def toes(self) -> Span | None:
        """Return the x of the left and right toes, or None where there is no fill."""
        return _span_above(self.fill, 10 * LENGTH_TOLERANCE)

    @property
    def _footprint(self) -> Span:
        return self.toes or (0.0, 0.0)

    @cached_property
    def lowest_ground(self) -> float:
        """Return the level of the lowest ground under the fill, from which stages are measured."""
        return float(self.ground.between(*self._footprint).ys.min())

    @cached_property
    def finished_height(self) -> float:
        """Return the height of the top of the finished fill above the lowest ground."""
        return self._highest_level(self._footprint) - self.lowest_ground

    def _highest_level(self, span: Span) -> float:
        return float(self.top.between(*span).ys.max())

    @cached_property
    def flats(self) -> list[Span]:
        """Return the stretches of the work that are flatter than 1 in 10."""
        line = self.top.between(*self.span or (0.0, 0.0))
        is_flat = np.abs(np.diff(line.ys)) < _FLAT_GRADIENT * np.diff(line.xs) - LENGTH_TOLERANCE
        return [(start, end) for start, end in line.runs(is_flat) if end - start > _NARROWEST_FLAT]

    @cached_property
    def crests(self) -> list[Span]:
        """Return the flats within 1 m of the road's level, and any higher flat on fill.

        The road is the highest flat that is on fill and wide enough for a lane. A condition that no flat meets is
        dropped.
        """
        if self.crest_given:
            return [self.crest_given]
        on_fill = [flat for flat in self.flats if self.fill.area(*flat) > LENGTH_TOLERANCE] or self.flats
        wide = [(start, end) for start, end in on_fill if end - start >= _LANE_WIDTH] or on_fill
        road_level = max((self._highest_level(flat) for flat in wide), default=0.0)
        crests = []
        for flat in self.flats:
            rise = self._highest_level(flat) - road_level
            if abs(rise) <= _NEAR_THE_TOP + LENGTH_TOLERANCE or (rise > 0 and flat in on_fill):
                crests.append(flat)
        return crests

    def is_verge(self, flat: Span) -> bool:
        """Return whether a flat is bare ground at the foot of a fill, which may be so low that both count as crests."""
        x, greatest_thickness = self.fill.highest_point
        is_bare = self.fill.between(*flat).ys.max() < greatest_thickness / 10
        is_at_the_foot = self._highest_level(flat) < self.top(x) - greatest_thickness / 2
        return bool(is_bare and is_at_the_foot)

    @cached_property
    def crest(self) -> Span:
        """Return the crest from edge to edge, or the x of the thickest fill where nothing is flat."""
        if self.crests:
            return self.crests[0][0], self.crests[-1][1]
        peak, _ = self.fill.highest_point
        return peak, peak

    @cached_property
    def _crest_slopes(self) -> tuple[float, float]:
        """Return the slopes just beyond the left and right edges. A side that does not fall takes the other's."""
        start, end = self.crest
        left = self._slope_beyond(start, direction=-1)
        right = self._slope_beyond(end, direction=1)
        return left or right or _USUAL_SLOPE, right or left or _USUAL_SLOPE

    def _slope_beyond(self, edge: float, direction: int) -> float | None:
        """Return the run per 1 down just beyond an edge, or None where the top does not fall there."""
        fall = self.top(edge) - self.top(edge + direction * _SLOPE_PROBE)
        if fall > _SLOPE_PROBE / _FLATTEST_SLOPE:
            return round(_SLOPE_PROBE / fall, 6)
        return None

    @cached_property
    def apex(self) -> float:
        """Return the height at which the slopes of a surcharge would meet."""
        start, end = self.crest
        left_slope, right_slope = self._crest_slopes
        width_at_level_zero = end - start + left_slope * self.top(start) + right_slope * self.top(end)
        return width_at_level_zero / (left_slope + right_slope) - self.lowest_ground

    def platform(self, height: float | None) -> Span:
        """Return the span of the top of the fill at a stage of that height, or of the finished fill for None."""
        if height is None:
            return self.crest
        if height > self.finished_height:
            level = self.lowest_ground + height
            start, end = self.crest
            left_slope, right_slope = self._crest_slopes
            return start + left_slope * (level - self.top(start)), end - right_slope * (level - self.top(end))
        still_to_place = self.top - self.top_at(height)
        return _span_above(still_to_place, LENGTH_TOLERANCE) or self.crest

    def top_at(self, height: float | None) -> Polyline:
        """Return the surface at a stage of that height. It fills level; above the finished fill, its slopes go on."""
        if height is None:
            return self.top
        level = self.lowest_ground + height
        if height <= self.finished_height:
            return self.top.lower(Polyline.level(level)).upper(self.ground)
        start, end = self.crest
        left, right = self.platform(height)
        surcharge = Polyline.through(
            [(start, self.top(start)), (left, level), (max(left, right), level), (end, self.top(end))]
        )
        return self.top.spliced(surcharge, start, end).upper(self.top)

    def benches(self, road: Iterable[Span]) -> list[Span]:
        """Return the flats, or the parts of them, that the road leaves free."""
        benches = self.flats
        for road_start, road_end in road:
            parts = []
            for start, end in benches:
                parts.append((start, min(end, road_start)))
                parts.append((max(start, road_end), end))
            benches = [(start, end) for start, end in parts if end - start > _NARROWEST_FLAT]
        return benches

    def extent(self, start: float | None, end: float | None) -> Span:
        """Return the span of a treatment, which runs to the toe wherever an end is not given."""
        if start is not None and end is not None:
            return min(start, end), max(start, end)
        left, right = self._footprint
        if start is not None:
            left = start
        if end is not None:
            right = end
        return left, right

    def tips(self, depth: float | None, level: float | None) -> Polyline:
        """Return the line of the tips of columns or drains, from their level or else from their depth."""
        if level is None:
            return self.ground - (depth or 0.0)
        return Polyline.level(level).lower(self.ground)

    def faces(self, level: float, start: float | None = None, end: float | None = None) -> Span | None:
        """Return the span over which a level lies under the fill's top, within the given ends, or None if nowhere."""
        cover = (self.top - level).between(*self._footprint)
        if cover.ys.max() < _THINNEST_COVER:
            return None
        covered_xs = np.append(cover.xs[cover.ys > -LENGTH_TOLERANCE], zeros_of(cover.xs, cover.ys))
        left, right = self.extent(start, end)
        # An end that is given may reach past the toe, if it lies below the ground.
        if start is None or level > self.ground(left):
            left = max(left, float(covered_xs.min()))
        if end is None or level > self.ground(right):
            right = min(right, float(covered_xs.max()))
        if right - left > NARROWEST_WORK:
            return left, right
        return None

    def zone(self, base: float, top: float) -> tuple[Polyline, Polyline]:
        """Return the top and the bottom of the finished fill between two levels."""
        bottom = self.ground.upper(Polyline.level(base))
        return self.top.lower(Polyline.level(top)).upper(bottom), bottom

    def dug(self, depth: float, span: Span, slope: float) -> Polyline:
        """Return the ground with an excavation in it, whose sides slope inwards."""
        start, end = span
        depth_where_sides_meet = (end - start) / 2 / max(slope, _STEEPEST_EXCAVATION)
        sides = Polyline.through([(start, 0.0), ((start + end) / 2, depth_where_sides_meet), (end, 0.0)])
        return self.ground - sides.lower(Polyline.level(depth))
