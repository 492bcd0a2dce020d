"""The forces on the wall block give a resultant, and a shear on its vertical planes (5.6 b and d)."""

from itertools import pairwise
from typing import Annotated, NamedTuple

from kokoh.calc import given
from kokoh.calc.design import note, parameter
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.sources import GEOMETRY, STATICS, clause, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows
from kokoh.calc.tracing.expression import Expr, largest
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.columns.earth_pressure import depth_of_ground_in_front, h_a, h_p, p_a, p_p, passive_side
from kokoh.calc.treatments.columns.layout import chord_ratio
from kokoh.calc.treatments.columns.material import f_v, fs_block, s_dm
from kokoh.calc.treatments.columns.wall import (
    Wall,
    block,
    depth_of,
    wall,
    warn_about_ground,
    water_of,
    with_ground_in_front,
)
from kokoh.schemas.lines import Polyline
from kokoh.schemas.rows import LayerNumber, TrapezoidRow, column
from kokoh.schemas.text import Text

NEAR_TOE = Text("The resultant lies within B/3 of the toe", "Resultan berada dalam jarak B/3 dari kaki")
NEAR_MIDDLE = Text(
    "The resultant lies between B/3 and B/2 from the toe", "Resultan berada antara B/3 dan B/2 dari kaki"
)
BEHIND_MIDDLE = Text("The resultant lies beyond B/2 from the toe", "Resultan berada lebih jauh dari B/2 dari kaki")
_SIDE_SHEAR = Text("The sum of c_m·h of the natural soil, c_m = c/F", "Jumlah c_m·h tanah asli, c_m = c/F")
_OVERBURDEN = Text("The sum of γ·h down to the tips", "Jumlah γ·h sampai ujung kolom")
_AREA = Text("The sum of the trapezoids over the wall", "Jumlah luas trapesium di atas dinding geser")
_CENTROID = Text("The centroid of that area, from the toe", "Titik berat luas tersebut, dari kaki timbunan")
_SOURCE = clause("5.6 b")
_NO_THICKNESS = 1e-9
"""A trapezoid that is thinner than this is only rounding, and has no centroid."""

both_walls = ValueGroup("walls", given.has_walls)


class _SideShearRow(NamedTuple):
    layer: LayerNumber
    thickness: Annotated[float, column("h", "m")]
    cohesion: Annotated[float, column("c_m", "kPa")]


def _side_shear(calc: Calculation, side: Wall, top: float) -> Derivation:
    """Return the mobilised shear on one face of the block, from a depth down to the tips."""
    safety_factor = calc[fs_block].value
    if top:
        sublayers = side.profile.between(top, side.tips)
    else:
        sublayers = side.treated
    rows = [
        _SideShearRow(sublayer.number, sublayer.thickness, sublayer.cohesion(sublayer.middle) / safety_factor)
        for sublayer in sublayers
    ]
    return Derivation(sum(row.thickness * row.cohesion for row in rows), _SIDE_SHEAR, Rows.of(_SideShearRow, rows))


@block.number("V_p", "kN/m", "Shear on the passive side", "Gaya geser vertikal sisi pasif", equation("17, 19"))
def v_p(calc: Calculation) -> Derivation:
    in_front = passive_side(calc)
    return _side_shear(calc, in_front, top=depth_of_ground_in_front(calc, calc[wall]))


@block.number("V_a", "kN/m", "Shear on the active side", "Gaya geser vertikal sisi aktif", _SOURCE)
def v_a(calc: Calculation) -> Expr | Derivation:
    """It equals the shear on the passive side, unless the ground there is other than that at the wall."""
    if calc.peek(wall).fall or calc[with_ground_in_front]:
        return _side_shear(calc, calc[wall], top=0.0)
    return calc[v_p]


@block.number("σ_D", "kPa", "Weight of soil above the tips", "Berat tanah di atas ujung kolom", STATICS)
def overburden(calc: Calculation) -> Derivation:
    return Derivation(calc[wall].profile.soil_weight(calc[wall].tips), _OVERBURDEN)


@block.number("W_dm", "kN/m", "Weight of the treated block", "Berat zona dinding geser", _SOURCE)
def w_soil(calc: Calculation) -> Expr:
    return calc[overburden] * calc[given.wall_width]


def _trapezoids(calc: Calculation, thickness: Polyline) -> list[TrapezoidRow]:
    """Cut what lies over the wall into trapezoids, with x measured from the toe."""
    over_wall = calc[wall].from_toe(thickness).between(0.0, calc[given.wall_width].value)
    return [
        TrapezoidRow(
            start=x_1,
            end=x_2,
            start_height=h_1,
            end_height=h_2,
            area=(h_1 + h_2) * (x_2 - x_1) / 2,
            centroid=x_1 + (x_2 - x_1) * (h_1 + 2 * h_2) / (3 * (h_1 + h_2)),
        )
        for (x_1, h_1), (x_2, h_2) in pairwise(over_wall.points)
        if h_1 + h_2 > _NO_THICKNESS
    ]


def _fill(calc: Calculation) -> list[TrapezoidRow]:
    """Return the fill over the wall. A zone counts as the thickness of soil that weighs as much."""
    model = calc[cross_section]
    return _trapezoids(calc, model.weight_at(calc[wall].stage_height) * (1 / model.embankment.fill.unit_weight))


def _water(calc: Calculation) -> list[TrapezoidRow]:
    """Return the water that stands over the wall."""
    model = calc[cross_section]
    return _trapezoids(calc, model.water.upper(model.shape.top) - model.shape.top)


def _area(rows: list[TrapezoidRow]) -> Derivation:
    return Derivation(sum(row.area for row in rows), _AREA, Rows.of(TrapezoidRow, rows))


def _centroid(rows: list[TrapezoidRow], area: Expr) -> Derivation:
    return Derivation(sum(row.area * row.centroid for row in rows) / (area.value or 1.0), _CENTROID)


@block.number("A_f", "m²", "Area of fill over the walls", "Luas timbunan di atas dinding geser", GEOMETRY)
def area_fill(calc: Calculation) -> Derivation:
    return _area(_fill(calc))


@block.number("x_f", "m", "Centroid of that fill", "Titik berat timbunan tersebut", GEOMETRY)
def x_fill(calc: Calculation) -> Derivation:
    return _centroid(_fill(calc), calc[area_fill])


@block.number("W_f", "kN/m", "Weight of fill over the walls", "Berat timbunan di atas dinding geser", _SOURCE)
def w_fill(calc: Calculation) -> Expr:
    return calc[given.fill_unit_weight] * calc[area_fill]


@block.number("A_w", "m²", "Area of water over the walls", "Luas genangan di atas dinding geser", GEOMETRY)
def area_water(calc: Calculation) -> Derivation | None:
    rows = _water(calc)
    if not rows:
        return None
    return _area(rows)


@block.number("x_wa", "m", "Centroid of that water", "Titik berat genangan tersebut", GEOMETRY)
def x_water(calc: Calculation) -> Derivation:
    return _centroid(_water(calc), calc[area_water])


@block.number("W_w", "kN/m", "Weight of water over the walls", "Berat genangan di atas dinding geser", STATICS)
def w_water(calc: Calculation) -> Expr:
    return GAMMA_W * calc[area_water]


@block.number("W", "kN/m", "Total weight", "Berat total", _SOURCE)
def w(calc: Calculation) -> Expr:
    if not calc.has(w_water):
        return calc[w_soil] + calc[w_fill]
    note(calc, "standing_water")
    return calc[w_soil] + calc[w_fill] + calc[w_water]


@block.number("x_W", "m", "Distance of the weight from the toe", "Jarak gaya berat dari kaki", _SOURCE)
def x_w(calc: Calculation) -> Expr:
    moment = calc[w_soil] * calc[given.wall_width] / 2 + calc[w_fill] * calc[x_fill]
    if calc.has(w_water):
        moment += calc[w_water] * calc[x_water]
    return moment / calc[w]


@block.number("N", "kN/m", "Vertical resultant", "Gaya resultan vertikal", equation(21))
def n(calc: Calculation) -> Expr:
    return calc[w] + calc[v_a] - calc[v_p]


@block.number("x_N", "m", "Distance of the resultant from the toe", "Jarak gaya resultan dari kaki", equation(23))
def x_n(calc: Calculation) -> Expr:
    resisting_moment = calc[p_p] * calc[h_p] + calc[w] * calc[x_w] + calc[v_a] * calc[given.wall_width]
    return (resisting_moment - calc[p_a] * calc[h_a]) / calc[n]


@block.number("u", "kPa", "Pore pressure at the tips", "Tekanan air pori di ujung kolom", STATICS)
def u_tip(calc: Calculation) -> Expr:
    return GAMMA_W * largest(0, depth_of(calc) - water_of(calc))


@block.number("U", "kN/m", "Uplift", "Gaya angkat hidrostatik", _SOURCE)
def uplift(calc: Calculation) -> Expr:
    return calc[u_tip] * calc[given.wall_width]


@block.number("N′", "kN/m", "Effective resultant", "Gaya resultan efektif", equation(22))
def n_eff(calc: Calculation) -> Expr | None:
    """Undrained soil under the tips is checked in total stress, so it has none."""
    side = calc[wall]
    if side.profile.under(side.tips).is_undrained:
        return None
    return calc[n] - calc[uplift]


@block.number(
    "x_N′",
    "m",
    "Distance of the effective resultant from the toe",
    "Jarak gaya resultan efektif dari kaki",
    equation(24),
)
def x_n_eff(calc: Calculation) -> Expr:
    return (calc[n] * calc[x_n] - calc[uplift] * calc[given.wall_width] / 2) / calc[n_eff]


def position_of(calc: Calculation, distance: Expr) -> Text:
    """Return where a resultant at that distance from the toe lies. It chooses the branch of Eq. 25, 26 and 33."""
    width = calc[given.wall_width].value
    if distance.value <= width / 3:
        return NEAR_TOE
    if distance.value <= width / 2:
        return NEAR_MIDDLE
    note(calc, "behind_middle")
    return BEHIND_MIDDLE


@both_walls.number(
    "τ_a", "kPa", "Allowable shear on vertical planes", "Tegangan geser izin pada bidang vertikal", equation(34)
)
def tau_allow(calc: Calculation) -> Expr:
    return calc[f_v] * calc[chord_ratio] * calc[s_dm] / calc[fs_block]


@block.number("τ_v", "kPa", "Shear on vertical planes", "Tegangan geser pada bidang vertikal", equation(33))
def tau_v(calc: Calculation) -> Derivation | None:
    """A block that overturns has none."""
    force = calc[n]
    distance = calc[x_n]
    width = calc[given.wall_width]
    depth = depth_of(calc)
    if distance.value <= 0:
        return None
    side_shear = calc[v_p] / depth
    position = position_of(calc, distance)
    side_shear_is_notable = side_shear.value > calc.peek(tau_allow).value * parameter(calc, "notable_side_shear")

    stress = side_shear
    if position is NEAR_TOE:
        stress += force / depth * (1 - 3 * distance / (2 * width)) ** 2
    elif position is NEAR_MIDDLE:
        stress += 3 * force / (4 * depth) * (1 - 2 * distance / width)
        note(calc, "eq33")
    if side_shear_is_notable:
        note(calc, "side_shear")
    warn_about_ground(calc)
    return Derivation(stress, position)
