"""The forces on the wall block, their resultant, and shear on its vertical planes (5.6 b and d)."""

from itertools import pairwise

from kokoh.calc import given
from kokoh.calc.design import note
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.sources import GEOMETRY, STATICS, clause, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows
from kokoh.calc.tracing.expression import Expr, largest
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.columns.earth_pressure import h_a, h_p, p_a, p_p, passive_side
from kokoh.calc.treatments.columns.layout import chord_ratio
from kokoh.calc.treatments.columns.material import f_v, fs_block, s_dm
from kokoh.calc.treatments.columns.wall import (
    Wall,
    block,
    depth_of,
    wall,
    wall_fall,
    warn_of_the_ground,
    water_of,
    with_ground_in_front,
)
from kokoh.schemas.lines import Polyline
from kokoh.schemas.rows import TrapezoidRow
from kokoh.schemas.text import Text

FRONT, MIDDLE, BEHIND = (
    Text("The resultant lies within B/3 of the toe", "Resultan berada dalam jarak B/3 dari kaki"),
    Text("The resultant lies between B/3 and B/2 from the toe", "Resultan berada antara B/3 dan B/2 dari kaki"),
    Text("The resultant lies beyond B/2 from the toe", "Resultan berada lebih jauh dari B/2 dari kaki"),
)
_SIDE_SHEAR = Text("The sum of c_m·h of the natural soil, c_m = c/F", "Jumlah c_m·h tanah asli, c_m = c/F")
_OVERBURDEN = Text("The sum of γ·h down to the tips", "Jumlah γ·h sampai ujung kolom")
_AREA = Text("The sum of the trapezoids over the wall", "Jumlah luas trapesium di atas dinding geser")
_CENTROID = Text("The centroid of that area, from the toe", "Titik berat luas tersebut, dari kaki timbunan")
_SOURCE = clause("5.6 b")

both_walls = ValueGroup("walls", given.has_walls)


def _side_shear(calc: Calculation, own: Wall, top: float) -> Derivation:
    factor = calc[fs_block].value
    strata = own.profile.between(top, own.tips) if top else own.treated
    shears = [(one.number, one.thickness, one.cohesion(one.middle) / factor) for one in strata]
    table = Rows([(Text("Layer", "Lapisan"), ""), ("h", "m"), ("c_m", "kPa")], shears)
    return Derivation(sum(h * c for _, h, c in shears), _SIDE_SHEAR, table)


@block.number("V_p", "kN/m", "Shear on the passive side", "Gaya geser vertikal sisi pasif", equation("17, 19"))
def v_p(calc: Calculation) -> Derivation:
    return _side_shear(calc, passive_side(calc), calc[wall_fall].value if calc[wall].fall else 0.0)


@block.number("V_a", "kN/m", "Shear on the active side", "Gaya geser vertikal sisi aktif", _SOURCE)
def v_a(calc: Calculation) -> Expr | Derivation:
    return _side_shear(calc, calc[wall], 0.0) if calc.peek(wall).fall or calc[with_ground_in_front] else calc[v_p]


@block.number("σ_D", "kPa", "Weight of soil above the tips", "Berat tanah di atas ujung kolom", STATICS)
def overburden(calc: Calculation) -> Derivation:
    return Derivation(calc[wall].profile.soil_weight(calc[wall].tips), _OVERBURDEN)


@block.number("W_dm", "kN/m", "Weight of the treated block", "Berat zona dinding geser", _SOURCE)
def w_soil(calc: Calculation) -> Expr:
    return calc[overburden] * calc[given.wall_width]


def _trapezoids(calc: Calculation, thickness: Polyline) -> list[TrapezoidRow]:
    over_wall = calc[wall].from_toe(thickness).between(0.0, calc[given.wall_width].value)
    return [
        TrapezoidRow(
            x_1, x_2, h_1, h_2, (h_1 + h_2) * (x_2 - x_1) / 2, x_1 + (x_2 - x_1) * (h_1 + 2 * h_2) / (3 * (h_1 + h_2))
        )
        for (x_1, h_1), (x_2, h_2) in pairwise(over_wall.points)
        if h_1 + h_2 > 1e-9
    ]


def _fill(calc: Calculation) -> list[TrapezoidRow]:
    """A zone counts as the thickness of soil that weighs as much."""
    model = calc[cross_section]
    return _trapezoids(calc, model.weight_at(calc[wall].stage) * (1 / model.embankment.fill.unit_weight))


def _water(calc: Calculation) -> list[TrapezoidRow]:
    model = calc[cross_section]
    return _trapezoids(calc, model.water.upper(model.shape.top) - model.shape.top)


def _area(rows: list[TrapezoidRow]) -> Derivation:
    table = Rows.of(TrapezoidRow, rows)
    return Derivation(sum(row.area for row in rows), _AREA, table)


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
    return _area(rows) if (rows := _water(calc)) else None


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
    return (moment + calc[w_water] * calc[x_water] if calc.has(w_water) else moment) / calc[w]


@block.number("N", "kN/m", "Vertical resultant", "Gaya resultan vertikal", equation(21))
def n(calc: Calculation) -> Expr:
    return calc[w] + calc[v_a] - calc[v_p]


@block.number("x_N", "m", "Distance of the resultant from the toe", "Jarak gaya resultan dari kaki", equation(23))
def x_n(calc: Calculation) -> Expr:
    holding = calc[p_p] * calc[h_p] + calc[w] * calc[x_w] + calc[v_a] * calc[given.wall_width]
    return (holding - calc[p_a] * calc[h_a]) / calc[n]


@block.number("u", "kPa", "Pore pressure at the tips", "Tekanan air pori di ujung kolom", STATICS)
def u_tip(calc: Calculation) -> Expr:
    return GAMMA_W * largest(0, depth_of(calc) - water_of(calc))


@block.number("U", "kN/m", "Uplift", "Gaya angkat hidrostatik", _SOURCE)
def uplift(calc: Calculation) -> Expr:
    return calc[u_tip] * calc[given.wall_width]


@block.number("N′", "kN/m", "Effective resultant", "Gaya resultan efektif", equation(22))
def n_eff(calc: Calculation) -> Expr | None:
    own = calc[wall]
    return None if own.profile.under(own.tips).is_undrained else calc[n] - calc[uplift]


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
    width = calc[given.wall_width].value
    if distance.value > width / 2:
        note(calc, "behind_middle")
    return FRONT if distance.value <= width / 3 else MIDDLE if distance.value <= width / 2 else BEHIND


@both_walls.number(
    "τ_a", "kPa", "Allowable shear on vertical planes", "Tegangan geser izin pada bidang vertikal", equation(34)
)
def tau_allow(calc: Calculation) -> Expr:
    return calc[f_v] * calc[chord_ratio] * calc[s_dm] / calc[fs_block]


@block.number("τ_v", "kPa", "Shear on vertical planes", "Tegangan geser pada bidang vertikal", equation(33))
def tau_v(calc: Calculation) -> Derivation | None:
    force, distance, b, depth = calc[n], calc[x_n], calc[given.wall_width], depth_of(calc)
    if distance.value <= 0:
        return None
    side, position = calc[v_p] / depth, position_of(calc, distance)
    stresses = {
        FRONT: side + force / depth * (1 - 3 * distance / (2 * b)) ** 2,
        MIDDLE: side + 3 * force / (4 * depth) * (1 - 2 * distance / b),
        BEHIND: side,
    }
    note(calc, *["eq33"] * (position is MIDDLE), *["side_shear"] * (side.value > calc.peek(tau_allow).value / 2))
    warn_of_the_ground(calc)
    return Derivation(stresses[position], position)
