"""This module cuts the lines of a block at its clipping boundary (XCLIP), as CAD does when it shows the block."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from ezdxf.math import Vec2, Vec3, intersection_line_line_2d, is_point_in_polygon_2d
from ezdxf.xclip import XClip

_OUTSIDE = -1
_FEWEST_CORNERS = 3


class Clip(NamedTuple):
    """A clip shows what is inside its boundary or, if it is inverted, what is outside."""

    corners: list[Vec2]
    is_inverted: bool

    @classmethod
    def of(cls, insert: Any) -> "Clip | None":
        """Return the clip of a block reference in world coordinates, if it has one that is switched on."""
        xclip = XClip(insert)
        if not xclip.has_clipping_path or not xclip.is_clipping_enabled:
            return None
        boundary = xclip.get_wcs_clipping_path()
        corners = list(boundary.inner_polygon())
        if len(corners) < _FEWEST_CORNERS:
            return None
        return cls(corners, boundary.is_inverted_clip)

    def shows(self, point: Vec3) -> bool:
        """Return whether a point is shown."""
        is_inside = bool(is_point_in_polygon_2d(point.vec2, self.corners) != _OUTSIDE)
        return is_inside != self.is_inverted

    def shown_parts(self, points: Sequence[Vec3]) -> list[list[Vec3]]:
        """Return the parts of a line that are shown."""
        parts: list[list[Vec3]] = []
        for start, end in pairwise(self._with_crossings(points)):
            if start.isclose(end) or not self.shows(start.lerp(end)):
                continue
            if not parts or not parts[-1][-1].isclose(start):
                parts.append([start])
            parts[-1].append(end)
        return parts

    def _with_crossings(self, points: Sequence[Vec3]) -> Iterator[Vec3]:
        edges = list(pairwise([*self.corners, self.corners[0]]))
        for start, end in pairwise(points):
            yield start
            length = start.vec2.distance(end.vec2)
            crossings = [intersection_line_line_2d((start.vec2, end.vec2), edge, virtual=False) for edge in edges]
            for distance in sorted(start.vec2.distance(crossing) for crossing in crossings if crossing is not None):
                yield start.lerp(end, distance / length)
        yield points[-1]
