"""A retaining wall is drawn as a polygon, or is given by its usual dimensions."""

from math import ceil
from typing import Annotated, Literal, NamedTuple

import numpy as np

from kokoh.schemas.bodies import HAIRLINE, Body, corners_of, misplaced_corner
from kokoh.schemas.checks import Data, Findings, at_most, exactly_one, needs, not_both
from kokoh.schemas.field_types import Coordinate, FrictionAngle, Name
from kokoh.schemas.fields import Choice, Polygon, Quantity
from kokoh.schemas.lines import LENGTH_TOLERANCE, Points, Polyline
from kokoh.schemas.shape import CLOSING, NARROWEST_WORK, Shape, overlap
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.placement import is_readable
from kokoh.schemas.treatments.works import Entry, Works

WallKind = Literal["gravity", "cantilever", "gabion"]
WallSide = Literal["left", "right"]
Width = Annotated[float, Quantity("m", 0.1, 30)]
Offset = Annotated[float, Quantity("m", 0, 15)]

_REQUIRED_DIMENSIONS = ("side", "base_width", "top_width")
_OTHER_DIMENSIONS = ("x", "embedment", "toe_length", "base_thickness")
_GABION_COURSE = 1.0
"""Gabion baskets are stacked in courses of at most this many metres."""
_LEAST_RETAINED = 0.3
"""A wall holds at least this many metres more soil behind it than in front."""
_MOST_BARE = 0.5
"""Soil may stand upright for this many metres over a wall without resting on it."""
_UPRIGHT = 2.75
"""This is the tangent of 70°."""
_LEVEL_BASE = 0.05
"""The base is the underside as far as it stays within this many metres above the toe."""

_NO_AREA = Text(
    "The outline encloses nothing. Give three or more corners, in order round the wall.",
    "Garis ini tidak melingkupi apa pun. Isikan tiga titik sudut atau lebih, berurutan mengelilingi dinding.",
)
_FOLDS = Text(
    "The outline crosses itself or folds back at {point}. List the corners in order round the wall, so that each "
    "vertical cuts it once.",
    "Garis ini memotong dirinya atau berbalik pada {point}. Urutkan titik sudut mengelilingi dinding, sehingga tiap "
    "garis vertikal hanya memotongnya sekali.",
)
_IN_THE_AIR = Text(
    "The wall's underside is in the air at {point}, where the soil is at {soil}. Lower the wall, or bring the fill up "
    "to it.",
    "Sisi bawah dinding menggantung pada {point}, sedangkan tanah di situ pada {soil}. Turunkan dinding, atau "
    "rapatkan timbunan ke dinding.",
)
_BELOW_THE_LAYERS = Text(
    "At {point} the wall reaches the base of the layers, so nothing is known under it. Add that layer.",
    "Pada {point} dinding mencapai dasar lapisan, sehingga tanah di bawahnya tidak diketahui. Tambahkan lapisannya.",
)
_HOLDS_NOTHING = Text(
    "The wall holds no soil: that is at {left} on its left, x = {start}, and at {right} on its right, x = {end}. "
    "Draw the embankment's outline up to the wall.",
    "Dinding tidak menahan tanah: muka tanah pada {left} di kirinya, x = {start}, dan pada {right} di kanannya, "
    "x = {end}. Gambarlah garis rencana timbunan sampai ke dinding.",
)
_FACES_THE_FILL = Text(
    "The soil is higher in front of the wall, at x = {x}, than behind it. Change `side`, or move the wall.",
    "Tanah di depan dinding, pada x = {x}, lebih tinggi daripada di belakangnya. Ubah `side`, atau geser dindingnya.",
)
_BARE = Text(
    "At ({x}; {y}) the soil stands upright for {rise} m with no wall against it. Draw the fill's face through the top "
    "of the wall, or raise the wall.",
    "Pada ({x}; {y}) tanah berdiri tegak setinggi {rise} m tanpa ditahan dinding. Gambarlah muka timbunan melalui "
    "puncak dinding, atau tinggikan dindingnya.",
)
_NO_BASE = Text(
    "The underside rises from the toe at {point}, so the wall has no base. Draw it level, or falling to the heel.",
    "Sisi bawah dinding naik sejak ujung kakinya pada {point}, sehingga dinding tidak mempunyai dasar. Gambarlah "
    "mendatar, atau menurun ke tumit.",
)
_OVERLAP = Text(
    "It overlaps retaining wall {n} at x = {x}. Part them.",
    "Dinding ini tumpang tindih dengan dinding penahan {n} pada x = {x}. Pisahkan.",
)
_NO_TOE = Text(
    "There is no fill at whose toe the wall could stand. Give the `x` of its face.",
    "Tidak ada kaki timbunan sebagai letak dinding. Isikan `x` muka dindingnya.",
)
_NEEDS_SLAB = Text(
    "A cantilever needs the thickness of its base slab. Add it.",
    "Dinding kantilever memerlukan tebal pelat dasarnya. Lengkapilah.",
)
_NUMBERED_POINT = Text("point {n}, ({x}; {y})", "titik {n}, ({x}; {y})")
_POINT = Text("({x}; {y})", "({x}; {y})")
_BEHIND_THE_TOE = Text("the base's width less the toe", "lebar dasar dikurangi panjang kaki")
_HALF_THE_HEIGHT = Text("half the wall's whole height", "separuh tinggi seluruh dinding")


class RetainingWall(Works):
    """A wall of concrete, masonry or gabions replaces the soil where it lies."""

    name: Name | None = None
    kind: Annotated[WallKind, Choice.of(WallKind)]
    unit_weight: Annotated[float, Quantity("kN/m³", 10, 30, favourable="either")]
    side: Annotated[WallSide, Choice.of(WallSide)] | None = None
    x: Coordinate | None = None
    height: Annotated[float, Quantity("m", 0.3, 30)] | None = None
    embedment: Offset | None = None
    base_width: Width | None = None
    top_width: Width | None = None
    toe_length: Offset | None = None
    base_thickness: Annotated[float, Quantity("m", 0.1, 5)] | None = None
    outline: Annotated[Points, Polygon()] | None = None
    base_friction_angle: FrictionAngle | None = None
    passive_depth: Annotated[float, Quantity("m", 0, 15, favourable="lower")] | None = None

    @classmethod
    def conflicts(cls, entry: Entry, section: Data) -> Findings:
        """Require either a polygon that can be built, or dimensions that fit together."""
        wall = entry.fields
        yield from exactly_one(entry.path, wall, "outline", "height")
        if "outline" not in wall:
            yield from _dimension_problems(entry)
            return
        for key in (*_REQUIRED_DIMENSIONS, *_OTHER_DIMENSIONS):
            yield from not_both(entry.path, wall, "outline", key)
        if wall["outline"]:
            yield from _polygon_problems(entry)

    @classmethod
    def geometry_problems(cls, entry: Entry, shape: Shape, bottom: Polyline | None, section: Data) -> Findings:
        """Require the wall to stand on soil, to hold soil, and to keep clear of the walls before it."""
        if not _is_whole(entry.fields):
            return
        if not _has_a_place(entry.fields, shape):
            yield f"{entry.path}.x", _NO_TOE
            return
        polygon = polygon_of(entry.fields, shape)
        problems = list(_support_problems(entry, polygon, shape, bottom))
        yield from problems[:1] or _retaining_problems(entry, polygon, shape)
        yield from _overlaps(entry, Body.of(polygon), shape)


def _dimension_problems(entry: Entry) -> Findings:
    path, wall = entry.path, entry.fields
    for key in _REQUIRED_DIMENSIONS:
        yield from needs(path, wall, "height", key)
    if wall.get("kind") == "cantilever" and "height" in wall and "base_thickness" not in wall:
        yield f"{path}.base_thickness", _NEEDS_SLAB
    if wall.get("base_width"):
        room = wall["base_width"] - (wall.get("toe_length") or 0.0)
        yield from at_most(f"{path}.top_width", wall.get("top_width"), room, _BEHIND_THE_TOE)
    if wall.get("height"):
        half = (wall["height"] + (wall.get("embedment") or 0.0)) / 2
        yield from at_most(f"{path}.base_thickness", wall.get("base_thickness"), half, _HALF_THE_HEIGHT)


def _polygon_problems(entry: Entry) -> Findings:
    polygon = entry.fields["outline"]
    if len(corners_of(polygon)) < 3 or np.ptp(polygon, axis=0).min() < NARROWEST_WORK:
        yield f"{entry.path}.outline", _NO_AREA
        return
    corner = misplaced_corner(polygon)
    if corner:
        path, point = _place_of(entry, corner)
        yield path, _FOLDS.format(point=point)


def _is_whole(wall: Data) -> bool:
    """Return whether a wall's fields can all be read and do not conflict."""
    return "kind" in wall and is_readable(wall) and not any(RetainingWall.conflicts(Entry("", wall), {}))


def _has_a_place(wall: Data, shape: Shape) -> bool:
    return "outline" in wall or "x" in wall or shape.toes is not None


def _place_of(entry: Entry, corner: tuple[float, float]) -> tuple[str, Text]:
    """Return the path of a corner, and its name in a message."""
    x, y = corner
    if "outline" not in entry.fields:
        return entry.path, _POINT.format(x=x, y=y)
    index = entry.fields["outline"].index(corner)
    return f"{entry.path}.outline[{index}]", _NUMBERED_POINT.format(n=index + 1, x=x, y=y)


def _support_problems(entry: Entry, polygon: Points, shape: Shape, bottom: Polyline | None) -> Findings:
    underside = Body.of(polygon).underside
    for x, y in polygon:
        if y > underside.between(x - HAIRLINE, x + HAIRLINE).ys.max() + LENGTH_TOLERANCE:
            continue
        path, point = _place_of(entry, (x, y))
        if y > shape.top.between(x - CLOSING, x + CLOSING).ys.max() + CLOSING + LENGTH_TOLERANCE:
            yield path, _IN_THE_AIR.format(point=point, soil=shape.top(x))
        if bottom is not None and y < bottom(x) + CLOSING:
            yield path, _BELOW_THE_LAYERS.format(point=point)


def _retaining_problems(entry: Entry, polygon: Points, shape: Shape) -> Findings:
    body = Body.of(polygon)
    start, end = body.span
    left, right = _soil_beside(body, shape.top)
    if abs(right - left) < _LEAST_RETAINED:
        yield entry.path, _HOLDS_NOTHING.format(left=left, right=right, start=start, end=end)
        return
    footing = footing_of(polygon, shape.top)
    if "side" in entry.fields and footing.inward != _INWARD[entry.fields["side"]]:
        yield f"{entry.path}.side", _FACES_THE_FILL.format(x=footing.heel)
        return
    if footing.width < NARROWEST_WORK:
        path, point = _place_of(entry, min(corner for corner in polygon if corner[0] == footing.toe))
        yield path, _NO_BASE.format(point=point)
    yield from _bare_faces(entry, body, footing, shape)


def _bare_faces(entry: Entry, body: Body, footing: "Footing", shape: Shape) -> Findings:
    """Yield each upright step over a wall that rises above the wall's own body, and so is bare soil."""
    start, end = sorted((footing.toe - footing.inward * HAIRLINE, footing.heel + footing.inward * CLOSING))
    surface = body.standing_in(shape.top).between(start, end)
    rises = footing.inward * np.diff(surface.ys)
    for run in surface.runs(rises > _UPRIGHT * np.diff(surface.xs)):
        foot, top = run[:: footing.inward]
        wall_there = body.top.between(*sorted((top, top + footing.inward * CLOSING))).ys.max()
        held_to = max(surface(foot), float(wall_there))
        if surface(top) - held_to > _MOST_BARE:
            yield entry.path, _BARE.format(x=round(foot, 2), y=held_to, rise=surface(top) - held_to)


def _overlaps(entry: Entry, body: Body, shape: Shape) -> Findings:
    for number, earlier in enumerate(entry.earlier, 1):
        if not (_is_whole(earlier) and _has_a_place(earlier, shape)):
            continue
        other = Body.of(polygon_of(earlier, shape))
        if overlap(body.span, other.span) < 3 * HAIRLINE:
            continue
        start, end = max(body.span[0], other.span[0]), min(body.span[1], other.span[1])
        shared = body.top.lower(other.top) - body.underside.upper(other.underside)
        x, thickness = shared.between(start + HAIRLINE, end - HAIRLINE).highest_point
        if thickness > HAIRLINE:
            yield entry.path, _OVERLAP.format(n=number, x=round(x, 2))


_INWARD = {"left": 1, "right": -1}
"""This is the sign of x from a wall's toe towards its heel."""


def polygon_of(wall: Data, shape: Shape) -> Points:
    """Return a wall's corners: those that are drawn, or else those that its dimensions stand for."""
    if "outline" in wall:
        return tuple(wall["outline"])
    inward = _INWARD[wall["side"]]
    face = wall.get("x")
    if face is None:
        face = round(shape.extent(None, None)[::inward][0], 3)
    ground = round(shape.ground(face - inward * HAIRLINE), 3)
    return tuple((round(face + inward * behind, 6), round(ground + up, 6)) for behind, up in _dimensioned(wall))


def _dimensioned(wall: Data) -> Points:
    """Return the corners as distances behind the face and above the ground in front of it."""
    toe = -wall.get("toe_length", 0.0)
    heel = toe + wall["base_width"]
    base = -wall.get("embedment", 0.0)
    slab = base + wall.get("base_thickness", 0.0)
    top, back = wall["height"], wall["top_width"]
    if wall["kind"] == "cantilever":
        front_side = [(0.0, slab), (0.0, top)]
        back_side = [(back, slab), (back, top)]
    elif wall["kind"] == "gabion":
        levels = np.linspace(slab, top, ceil((top - slab) / _GABION_COURSE - LENGTH_TOLERANCE) + 1).tolist()
        front_side, back_side = _stepped(toe, 0.0, levels), _stepped(heel, back, levels)
    else:
        front_side, back_side = [(0.0, top)], [(back, top)]
    return corners_of(((toe, base), (heel, base), (heel, slab), *back_side, *front_side[::-1], (toe, slab)))


def _stepped(at_foot: float, at_top: float, levels: list[float]) -> list[tuple[float, float]]:
    """Return one side of a stack of courses, from its foot upwards, with equal steps between the courses."""
    offsets = np.linspace(at_top, at_foot, len(levels) - 1)[::-1].tolist()
    return [(offset, level) for course, offset in enumerate(offsets) for level in levels[course : course + 2]]


class Footing(NamedTuple):
    """Where a wall stands, and which way it faces."""

    inward: int
    """This is the sign of x from the toe towards the heel."""
    toe: float
    heel: float
    """This is the x of the rearmost point, which may overhang the base."""
    crest: float
    """This is the x of the foremost of the highest points."""
    width: float
    level: float
    """This is the level of the base at its lower end."""


def _soil_beside(body: Body, surface: Polyline) -> tuple[float, float]:
    start, end = body.span
    return surface(start - CLOSING), surface(end + CLOSING)


def footing_of(polygon: Points, surface: Polyline) -> Footing:
    """Return a wall's footing. Its heel is on the side on which the soil is higher."""
    body = Body.of(polygon)
    left, right = _soil_beside(body, surface)
    inward = 1 if right > left else -1
    toe, heel = body.span[::inward]
    toe_level = body.underside(toe)
    on_base = [(x, y) for x, y in polygon if y <= toe_level + _LEVEL_BASE]
    width = max(abs(x - toe) for x, _ in on_base)
    end_level = min(y for x, y in on_base if abs(x - toe) == width)
    highest = max(y for _, y in polygon)
    crest = min((x for x, y in polygon if y == highest), key=lambda x: abs(x - toe))
    return Footing(
        inward=inward, toe=toe, heel=heel, crest=crest, width=round(width, 9), level=min(toe_level, end_level)
    )
