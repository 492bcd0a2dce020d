"""A wall must hold together: at the joints of masonry and gabions, and in each layer of reinforced soil."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from math import cos, radians, sin, tan
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc.axes import WALL
from kokoh.calc.design import note, parameter
from kokoh.calc.mechanics.earth_pressure import active_coefficient
from kokoh.calc.section.regions import GAMMA_W, weight_above
from kokoh.calc.sources import RULING, STATICS
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate
from kokoh.calc.tracing.expression import MissingError, largest, smallest
from kokoh.calc.tracing.values import ABSENT, ValueGroup
from kokoh.calc.treatments.reinforcement.faces import Face
from kokoh.calc.treatments.reinforcement.grip import grip_between
from kokoh.calc.treatments.reinforcement.layers import LaidLayer, t_design
from kokoh.calc.treatments.retaining_walls.blocks import Block, block, has_jointed_wall, has_reinforced_wall
from kokoh.calc.treatments.retaining_walls.checks import of_the_worst_wall
from kokoh.calc.treatments.retaining_walls.forces import LEAST_FORCE
from kokoh.calc.treatments.retaining_walls.surroundings import pore_pressure, seismic_coefficient, surroundings
from kokoh.calc.treatments.retaining_walls.thrust import thrust_on
from kokoh.calc.treatments.retaining_walls.treatment import built_walls
from kokoh.calc.treatments.retaining_walls.weights import weights_of
from kokoh.schemas.bodies import HAIRLINE
from kokoh.schemas.lines import Polyline, distinct
from kokoh.schemas.rows import column
from kokoh.schemas.shape import CLOSING
from kokoh.schemas.text import Text

FHWA = "FHWA NHI-10-025"
_POINTS_ALONG = 21
"""The stress on a layer is averaged over this many points."""
_JOINTS_APART = 1.0
_MOST_FACTOR = 99.0
"""A factor is cut off here, where almost nothing pushes."""

_JOINTS = Text(
    "The part above each level y is checked as a wall of its own. Only gabions can slide on a joint, with δ = {angle}°",
    "Bagian di atas tiap elevasi y diperiksa sebagai dinding tersendiri. Hanya bronjong yang dapat bergeser pada "
    "sambungannya, dengan δ = {angle}°",
)
_RUPTURE = Text(
    "T = K_a·σ_v·S_v, with the water's thrust and, in an earthquake, a share of the active wedge's inertia. σ_v is the "
    "mean over the block, with the greatest load on it. The factor is the least T_d/T",
    "T = K_a·σ_v·S_v, ditambah dorongan air dan, saat gempa, sebagian gaya inersia baji aktif. σ_v adalah rata-rata "
    "pada blok, dengan beban terbesar di atasnya. Faktornya adalah T_d/T yang terkecil",
)
_SHARED_LEVEL = Text(
    "(beside the longest layer of a level, each other gives the lesser of its strength and its grip)",
    "(selain lapis terpanjang pada suatu elevasi, tiap lapis lain memberikan yang terkecil dari kuat tarik dan "
    "tahanan cabutnya)",
)
_PULLOUT = Text(
    "T_p = 2·C_i·σ′_v·tan φ′·L_e, without traffic. L_e lies behind the plane that rises from the foot at 45° + φ′/2. "
    "The factor is the least T_p/T",
    "T_p = 2·C_i·σ′_v·tan φ′·L_e, tanpa lalu lintas. L_e berada di belakang bidang yang naik dari kaki dengan sudut "
    "45° + φ′/2. Faktornya adalah T_p/T yang terkecil",
)
_SPACING = Text(
    "Between two layers, or from a layer to the foot or the top",
    "Antara dua lapis geotekstil, atau dari lapis geotekstil ke kaki atau puncak dinding",
)
_FACING = Text(
    "The facing of a reinforced-soil wall, and its connection to the layers, are not checked.",
    "Penutup muka dinding tanah bertulang, serta sambungannya dengan lapis geotekstil, tidak diperiksa.",
)

joints = ValueGroup("wall joints", has_jointed_wall, (WALL,))
reinforced = ValueGroup("reinforced soil", has_reinforced_wall, (WALL,))


class _JointRow(NamedTuple):
    level: Annotated[float, column("y", "m")]
    width: Annotated[float, column("B", "m")]
    normal: Annotated[float, column("ΣV", "kN/m")]
    shear: Annotated[float, column("ΣH", "kN/m")]
    holding: Annotated[float, column("M_R", "kN·m/m")]
    overturning: Annotated[float, column("M_O", "kN·m/m")]
    factor: Annotated[float, column("FS")]


def _parts_above_joints(calc: Calculation) -> Iterator[Block]:
    """Yield the part of the wall above each of its corners, and above every metre of its height."""
    wall = calc[block]
    body = calc[built_walls][calc.number(WALL) - 1].body
    base, top = wall.footing.level, float(body.top.ys.max())
    levels = distinct(body.top.ys.round(3), body.underside.ys.round(3), np.arange(base, top, _JOINTS_APART).round(3))
    for level in levels[(levels > base + CLOSING) & (levels < top - CLOSING)].tolist():
        underside = body.underside.upper(Polyline.level(level))
        thickness = (body.top - underside - HAIRLINE).upper(Polyline.level(0.0)).between(*body.outer_span)
        spans = thickness.runs(thickness.ys[1:] + thickness.ys[:-1] > HAIRLINE)
        toe, heel = (round(spans[0][0], 3), round(spans[-1][1], 3))[:: wall.footing.inward]
        footing = wall.footing._replace(toe=toe, heel=heel, width=abs(heel - toe), level=level)
        yield replace(wall, footing=footing, underside=underside)


def _joint_row(calc: Calculation, part: Block) -> _JointRow:
    around, limits = calc[surroundings], parameter(calc, "retaining_wall")
    earth, width = thrust_on(calc, part), part.footing.width
    parts = [row for row in weights_of(around, part) if row.holds]
    shaking = seismic_coefficient(calc)
    kh = 0.0 if shaking is None else shaking.value
    weight = sum(row.weight for row in parts)
    level_share, downward = cos(radians(earth.backslope)), earth.force * sin(radians(earth.backslope))
    behind = max(around.water_behind(part.behind_heel(HAIRLINE)) - part.footing.level, 0.0)
    in_front = float(np.clip(around.slope.water(part.footing.toe) - part.footing.level, 0.0, behind))

    normal = weight + downward - GAMMA_W * (behind + in_front) * width / 2
    shear = (earth.force + earth.increment) * level_share + GAMMA_W * (behind**2 - in_front**2) / 2 + kh * weight
    holding = sum(row.weight * row.arm for row in parts) + downward * width
    overturning = (earth.moment + earth.increment * limits["seismic_height"] * earth.height) * level_share
    overturning += GAMMA_W * (behind**3 - in_front**3 + (2 * behind + in_front) * width**2) / 6
    overturning += kh * sum(row.weight * row.height for row in parts)
    factors = [holding / max(overturning, LEAST_FORCE), _MOST_FACTOR]
    if part.kind == "gabion":
        factors.append(normal * tan(radians(limits["gabion_friction"])) / max(shear, LEAST_FORCE))
    return _JointRow(part.footing.level, width, normal, shear, holding, overturning, min(factors))


@joints.number("FS_j", "", "Factor on the wall's joints", "Faktor keamanan pada sambungan dinding", STATICS, bare=True)
@of_the_worst_wall(smallest)
def fs_wall_joints(calc: Calculation) -> Derivation | None:
    if calc[block].kind not in ("gravity", "gabion"):
        return None
    rows = [_joint_row(calc, part) for part in _parts_above_joints(calc)]
    method = _JOINTS.format(angle=parameter(calc, "retaining_wall")["gabion_friction"])
    return Derivation(min((row.factor for row in rows), default=_MOST_FACTOR), method, Rows.of(_JointRow, rows))


class _Course(NamedTuple):
    """The layers that lie at one level of a reinforced-soil wall, and what they must hold."""

    level: float
    layers: list[LaidLayer]
    height: float
    coefficient: float
    stress: float
    tension: float
    wedge: float
    """The active wedge reaches this far behind the foot at that level."""


class _RuptureRow(NamedTuple):
    level: Annotated[float, column("y", "m")]
    height: Annotated[float, column("S_v", "m")]
    coefficient: Annotated[float, column("K_a")]
    stress: Annotated[float, column("σ_v", "kPa")]
    tension: Annotated[float, column("T", "kN/m")]
    strength: Annotated[float, column("T_d", "kN/m")]
    factor: Annotated[float, column("T_d/T")]


class _PulloutRow(NamedTuple):
    level: Annotated[float, column("y", "m")]
    length: Annotated[float, column("L_e", "m")]
    tension: Annotated[float, column("T", "kN/m")]
    resistance: Annotated[float, column("T_p", "kN/m")]
    factor: Annotated[float, column("T_p/T")]


def _face_of(calc: Calculation) -> Face:
    face = calc[block].face
    if face is None:
        raise MissingError(ABSENT)
    return face


@intermediate(WALL)
def _courses(calc: Calculation) -> list[_Course]:
    """Each level holds the face halfway to its neighbours. The lowest and the highest hold it to its ends."""
    face, wall = _face_of(calc), calc[block]
    note(calc, "reinforced_soil")
    calc.note(_FACING)
    by_level = {level: list(layers) for level, layers in groupby(wall.layers, key=lambda layer: layer.level)}
    levels = np.array(list(by_level))
    edges = np.clip([face.foot_level, *(levels[1:] + levels[:-1]) / 2, face.top_level], face.foot_level, None).tolist()
    return [
        _course(calc, level, layers, bottom=edges[index], top=edges[index + 1])
        for index, (level, layers) in enumerate(by_level.items())
    ]


def _course(calc: Calculation, level: float, layers: list[LaidLayer], bottom: float, top: float) -> _Course:
    face, wall, around = _face_of(calc), calc[block], calc[surroundings]
    middle = (bottom + top) / 2
    xs = np.linspace(face.top_x + face.inward * HAIRLINE, wall.footing.heel, _POINTS_ALONG)
    loads = [sum(load.pressure for load in around.loads if load.start <= x <= load.end) for x in xs.tolist()]
    stress = float(weight_above(around.short_term, xs, np.full_like(xs, middle)).mean()) + max(loads)
    soils = filter(None, (around.soil_at(x, max(middle, bottom + HAIRLINE)) for x in xs.tolist()))
    friction_angle = min((soil.short_term.friction_angle for soil in soils), default=0.0)
    coefficient = active_coefficient(friction_angle)
    inside = pore_pressure(around.water_behind(wall.footing.heel), middle)
    outside = pore_pressure(around.slope.water(wall.x_at(-HAIRLINE)), middle)
    pressure = coefficient * max(stress - inside, 0.0) + max(inside - outside, 0.0)
    spread = tan(radians(45 - friction_angle / 2))
    tension = pressure * (top - bottom) + _wedge_inertia(calc, spread) * (top - bottom) / face.height
    wedge = max(level - face.foot_level, 0.0) * spread
    return _Course(level, layers, top - bottom, coefficient, stress, max(tension, LEAST_FORCE), wedge)


def _wedge_inertia(calc: Calculation, spread: float) -> float:
    """Return k_h times the weight of the active wedge, which reaches `spread` behind the foot for each metre up."""
    shaking = seismic_coefficient(calc)
    if shaking is None:
        return 0.0
    face = _face_of(calc)
    rises = (np.arange(_POINTS_ALONG) + 0.5) / _POINTS_ALONG * face.height
    stresses = weight_above(
        calc[surroundings].short_term, face.foot_x + face.inward * spread * rises, face.foot_level + rises
    )
    return shaking.value * float(stresses.mean()) * spread * face.height


class _Hold(NamedTuple):
    """What holds one course: its length behind the active wedge, its strength, and its grip there."""

    length: float
    strength: float
    grip: float


def _hold_of(calc: Calculation, course: _Course) -> _Hold:
    """One layer's grip cannot serve another's strength, so each but the longest gives only the lesser of its two."""
    face, wall = _face_of(calc), calc[block]
    slope = replace(calc[surroundings].slope, water=calc[surroundings].water_behind)
    holds = []
    for layer in course.layers:
        length = max(wall.arm_of(face.rear_end(layer)) - course.wedge, 0.0)
        grip = grip_between(calc, slope, layer, wall.x_at(course.wedge), wall.x_at(course.wedge + length))
        holds.append(_Hold(length, calc[t_design, layer.number].value, grip))
    *others, longest = sorted(holds)
    added = sum(min(other.strength, other.grip) for other in others)
    return _Hold(longest.length, longest.strength + added, longest.grip + added)


def _method(calc: Calculation, method: Text) -> Text:
    if any(len(course.layers) > 1 for course in calc[_courses]):
        return method + _SHARED_LEVEL
    return method


@reinforced.number(
    "FS_r", "", "Factor against rupture of a layer", "Faktor keamanan putusnya lapis geotekstil", FHWA, bare=True
)
@of_the_worst_wall(smallest)
def fs_rupture(calc: Calculation) -> Derivation:
    rows = []
    for course in calc[_courses]:
        strength = _hold_of(calc, course).strength
        factor = min(strength / course.tension, _MOST_FACTOR)
        rows.append(
            _RuptureRow(
                course.level, course.height, course.coefficient, course.stress, course.tension, strength, factor
            )
        )
    return Derivation(min(row.factor for row in rows), _method(calc, _RUPTURE), Rows.of(_RuptureRow, rows))


@reinforced.number(
    "FS_p", "", "Factor against pull-out of a layer", "Faktor keamanan cabutnya lapis geotekstil", FHWA, bare=True
)
@of_the_worst_wall(smallest)
def fs_pullout(calc: Calculation) -> Derivation:
    rows = []
    for course in calc[_courses]:
        hold = _hold_of(calc, course)
        factor = min(hold.grip / course.tension, _MOST_FACTOR)
        rows.append(_PulloutRow(course.level, hold.length, course.tension, hold.grip, factor))
    return Derivation(min(row.factor for row in rows), _method(calc, _PULLOUT), Rows.of(_PulloutRow, rows))


@reinforced.number("S_max", "m", "Widest spacing of the layers", "Jarak antarlapis terbesar", RULING, bare=True)
@of_the_worst_wall(largest)
def layer_spacing(calc: Calculation) -> Derivation:
    face = _face_of(calc)
    levels = [face.foot_level, *(max(layer.level, face.foot_level) for layer in calc[block].layers), face.top_level]
    return Derivation(round(float(np.diff(levels).max()), 6), _SPACING)
