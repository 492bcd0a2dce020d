"""This module reads sections that are drawn as 3D lines in plan, where z is the level."""

from typing import NamedTuple

import numpy as np

from kokoh.intake.sections.dxf_labels import Label
from kokoh.intake.sections.dxf_layers import PiecesByRole
from kokoh.intake.sections.dxf_scale import NARROWEST_SECTION, WIDEST_SECTION
from kokoh.intake.sections.dxf_settings import METRES_PER_UNIT, DrawingSettings
from kokoh.intake.sections.joining import joined_at_ends, outline_of
from kokoh.intake.sections.surveyed import LINE_ROLES, Surveyed
from kokoh.intake.site.collector import Collector
from kokoh.schemas import limits
from kokoh.schemas.lines import Array
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_LEAST_RELIEF = 0.001
_MAP_GRID_FROM = 50_000.0
"""Coordinates beyond this are those of a map grid."""
_STRAY_SHARE = 0.03
"""A line of a section keeps to its plane, to within this share of the section's width."""

_WHICH_VIEW = Text(
    "The ground is a 3D line, with z from {low} to {high}. In the mapping give `view: plan` if z is the level, or "
    "`view: section` if y is.",
    "Garis tanah berupa garis 3D, dengan z dari {low} sampai {high}. Dalam pemetaan isikan `view: plan` bila z adalah "
    "elevasinya, atau `view: section` bila y.",
)
_NO_SECTION = Text(
    "The 3D ground line at ({x}; {y}) is not a straight section {low} to {high} m wide. Export the sections "
    "themselves, "
    "or give --unit.",
    "Garis tanah 3D pada ({x}; {y}) bukan penampang lurus selebar {low} sampai {high} m. Ekspor penampangnya saja, "
    "atau "
    "isikan --unit.",
)
_NO_STATION = Text(
    "The 3D ground line at ({x}; {y}) has no station of its own. Write `STA 0+100` at each line.",
    "Garis tanah 3D pada ({x}; {y}) tidak mempunyai STA sendiri. Tulis `STA 0+100` pada tiap garis.",
)
_UNFOLDED = Text(
    "3D lines are read along their length, from where the ground line starts, with z as the level.",
    "garis 3D dibaca menurut panjangnya, mulai dari awal garis tanah, dengan z sebagai elevasi.",
)
_NO_CENTRE = Text(
    "no centreline crosses it, so x = 0 is put in the middle.",
    "tidak ada as jalan yang memotongnya, sehingga x = 0 diletakkan di tengah.",
)
_ASTRAY = Text(
    "a line that lies by no section was not read.", "ada garis yang jauh dari semua penampang, dan tidak dibaca."
)


class _Plane(NamedTuple):
    """A section lies in an upright plane, which runs from a point in plan in a direction."""

    origin: Array
    direction: Array
    width: float

    def along(self, points: Array) -> Array:
        """Return how far along the plane each point lies."""
        return np.asarray((points[:, :2] - self.origin) @ self.direction)

    def aside(self, points: Array) -> Array:
        """Return how far to one side of the plane each point lies."""
        return np.asarray((points[:, :2] - self.origin) @ np.array([-self.direction[1], self.direction[0]]))

    def holds(self, piece: Array) -> bool:
        """Return whether a piece lies in the plane, beside the ground line."""
        is_near = np.abs(self.along(piece) - self.width / 2).min() < self.width
        return bool(is_near and np.abs(self.aside(piece)).max() <= _STRAY_SHARE * self.width)

    def distance_to(self, label: Label) -> float:
        """Return the distance in plan from the ground line to a label."""
        point = np.array([[label.x, label.y]])
        beyond = max(abs(self.along(point)[0] - self.width / 2) - self.width / 2, 0.0)
        return float(np.hypot(beyond, self.aside(point)[0]))


def is_in_plan(pieces: PiecesByRole, settings: DrawingSettings) -> bool:
    """Return whether the ground's levels are in z. Where that cannot be told, the user is asked."""
    if settings.word("view"):
        return settings.word("view") == "plan"
    points = np.concatenate(pieces["ground"])
    has_relief = any(np.ptp(piece[:, 2]) > _LEAST_RELIEF for piece in pieces["ground"])
    is_on_a_map = bool(np.abs(points[:, :2]).min() > _MAP_GRID_FROM and points[:, 2].any())
    is_straight = all(_plane_of([piece]).holds(piece) for piece in pieces["ground"]) if has_relief else False
    if is_straight and (is_on_a_map or np.ptp(points[:, 1]) == 0):
        settings.record("view", "plan")
        return True
    if has_relief or is_on_a_map:
        message = _WHICH_VIEW.format(low=float(points[:, 2].min()), high=float(points[:, 2].max()))
        raise settings.question(message, "view")
    return False


def sections_in_plan(
    pieces: PiecesByRole, stations: list[Label], settings: DrawingSettings, collector: Collector
) -> list[Surveyed]:
    """Return a section for each ground line, with the other lines that lie in its plane."""
    unit = settings.word("unit") or "m"
    settings.record("unit", unit)
    metres = METRES_PER_UNIT[unit]
    collector.warn(_UNFOLDED)
    ground_lines = joined_at_ends(pieces["ground"])[: limits.SECTIONS + 1]
    planes = [_plane_of(line) for line in ground_lines]
    station_by_plane = _stations_of(planes, stations)
    sections = []
    for index, (plane, ground) in enumerate(zip(planes, ground_lines, strict=True)):
        where = {"x": f"{plane.origin[0]:.1f}", "y": f"{plane.origin[1]:.1f}"}
        if not all(map(plane.holds, ground)) or not NARROWEST_SECTION <= plane.width * metres <= WIDEST_SECTION:
            raise InputError.of(_NO_SECTION.format(low=NARROWEST_SECTION, high=WIDEST_SECTION, **where))
        if index not in station_by_plane and len(planes) > 1:
            raise InputError.of(_NO_STATION.format(**where))
        centre = _centre_of(plane, pieces["centre"], collector)
        lines = {}
        for role in LINE_ROLES:
            in_plane = ground if role == "ground" else [piece for piece in pieces[role] if plane.holds(piece)]
            unfolded = [np.stack([plane.along(piece) - centre, piece[:, 2]], axis=1) * metres for piece in in_plane]
            if unfolded:
                lines[role] = tuple((x, y) for x, y in outline_of(unfolded).points.tolist())
        sections.append(Surveyed(collector.file, station_by_plane.get(index), lines))
    for piece in (*pieces["design"], *pieces["water"]):
        if not any(plane.holds(piece) for plane in planes):
            collector.warn(_ASTRAY, f"({piece[0, 0]:.1f}; {piece[0, 1]:.1f})")
    return sections


def _plane_of(pieces: list[Array]) -> _Plane:
    """Return the plane through the two ends of a line, from the end that is nearer to where it starts."""
    points = np.concatenate(pieces)[:, :2]
    end = points[np.linalg.norm(points - points[0], axis=1).argmax()]
    origin = points[np.linalg.norm(points - end, axis=1).argmax()]
    width = float(np.linalg.norm(end - origin))
    return _Plane(origin, (end - origin) / (width or 1.0), width)


def _stations_of(planes: list[_Plane], labels: list[Label]) -> dict[int, float]:
    """Return the station of each plane that is the nearest plane to its own nearest label, by the plane's index."""
    if not labels:
        return {}
    distances = np.array([[plane.distance_to(label) for label in labels] for plane in planes])
    nearest_labels = distances.argmin(axis=1).tolist()
    nearest_planes = distances.argmin(axis=0)
    return {plane: labels[label].value for plane, label in enumerate(nearest_labels) if nearest_planes[label] == plane}


def _centre_of(plane: _Plane, centrelines: list[Array], collector: Collector) -> float:
    """Return how far along the plane the centreline crosses it."""
    for piece in centrelines:
        aside, along = plane.aside(piece), plane.along(piece)
        for index in np.flatnonzero((aside[:-1] * aside[1:] <= 0) & (aside[:-1] != aside[1:])):
            share = aside[index] / (aside[index] - aside[index + 1])
            crossing = float(along[index] + share * (along[index + 1] - along[index]))
            if 0 <= crossing <= plane.width:
                return crossing
    collector.warn(_NO_CENTRE)
    return plane.width / 2
