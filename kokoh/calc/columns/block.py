"""The wall block: its forces, their resultant, and shear on its vertical planes (5.6 b and d)."""

from itertools import pairwise

import numpy as np

from kokoh.calc.columns.composite import composite
from kokoh.calc.columns.earth_pressure import active_force, passive_force
from kokoh.calc.columns.extrusion import extrusion
from kokoh.calc.columns.toe import BEHIND, FRONT, MIDDLE, position_of, toe
from kokoh.calc.expression import Expr, largest
from kokoh.calc.ground import WATER, require_strength
from kokoh.calc.job import Job, once
from kokoh.calc.sheet import Rows
from kokoh.calc.sources import GEOMETRY, STATICS, clause, equation
from kokoh.schemas.text import Text

_JUDGED = ("q_toe", "q_bearing", "q_crushing", "tau_v", "wall_clear_max")
_SIDE_SHEAR = Text("The sum of c_m·h of the natural soil, c_m = c/F", "Jumlah c_m·h tanah asli, c_m = c/F")
_OVERBURDEN = Text("The sum of γ·h down to the tips", "Jumlah γ·h sampai ujung kolom")
_AREA = Text("The sum of the trapezoids over the wall", "Jumlah luas trapesium di atas dinding geser")
_CENTROID = Text("The centroid of that area, from the toe", "Titik berat luas tersebut, dari kaki timbunan")


@once
def block(job: Job) -> None:
    sheet, columns = job.sheet, job.section.columns
    composite(job)
    if columns is None or columns.walls is None:
        return
    sheet.let("tau_allow", sheet["f_v"] * sheet["chord_ratio"] * sheet["s_dm"] / sheet["fs_block"], equation(34))
    sheet.flag("block_overturns", False)
    sheet.flag("extrusion_unlimited", False)
    sheet.note("block")
    with sheet.attempt(*_JUDGED, "p_a", "h_a", "p_p", "h_p", "v_p", "w", "x_w", "x_n", "n_eff", "x_n_eff"):
        require_strength(job.ground.between(0, job.tips))
        active_force(job)
        passive_force(job)
        _resultant(job)
        _vertical_shear(job)
        extrusion(job)
        toe(job)
    if paths := job.ground.lacking_undrained_strength():
        sheet.doubt("no_undrained_strength", (*_JUDGED, "extrusion_unlimited"), paths=paths)


def _resultant(job: Job) -> None:
    sheet, treated = job.sheet, job.ground.between(0, job.tips)
    b, source = sheet["wall_width"], clause("5.6 b")

    shears = [(s.number, s.thickness, s.cohesion(s.middle) / sheet["fs_block"].value) for s in treated]
    table = Rows([(Text("Layer", "Lapisan"), ""), ("h", "m"), ("c_m", "kPa")], shears)
    inputs = ["fs_block", *(key for stratum in treated for key in stratum.ids("undrained_strength", "cohesion"))]
    v_p = sheet.record("v_p", sum(h * c for _, h, c in shears), equation("17, 19"), _SIDE_SHEAR, inputs, table)
    v_a = sheet.let("v_a", v_p, source)

    w, x_w = _weight(job)
    n = sheet.let("n", w + v_a - v_p, equation(21))
    moments = sheet["p_p"] * sheet["h_p"] + w * x_w + v_a * b - sheet["p_a"] * sheet["h_a"]
    x_n = sheet.let("x_n", moments / n, equation(23))
    u_tip = sheet.let("u_tip", WATER * largest(0, sheet["column_depth"] - sheet["water_table"]), STATICS)
    u = sheet.let("uplift", u_tip * b, source)
    if not job.ground.under(job.tips).is_undrained:
        n_eff = sheet.let("n_eff", n - u, equation(22))
        sheet.let("x_n_eff", (n * x_n - u * b / 2) / n_eff, equation(24))


def _weight(job: Job) -> tuple[Expr, Expr]:
    sheet, ground = job.sheet, job.ground
    b, source = sheet["wall_width"], clause("5.6 b")
    inputs = ["column_depth", *(key for s in ground.between(0, job.tips) for key in s.ids("unit_weight", "thickness"))]
    soil = sheet.record("overburden", ground.soil_weight(job.tips), STATICS, _OVERBURDEN, inputs)
    w_soil = sheet.let("w_soil", soil * b, source)
    area, x_fill = _area_over_wall(job, "fill")
    w_fill = sheet.let("w_fill", sheet["fill_unit_weight"] * area, source)
    weight, moment = w_soil + w_fill, w_soil * b / 2 + w_fill * x_fill
    if ground.standing_water:
        area, x_water = _area_over_wall(job, "water")
        w_water = sheet.let("w_water", WATER * area, STATICS)
        weight, moment = weight + w_water, moment + w_water * x_water
        sheet.note("standing_water")
    w = sheet.let("w", weight, source)
    return w, sheet.let("x_w", moment / w, source)


def _area_over_wall(job: Job, material: str) -> tuple[Expr, Expr]:
    corners, levels = np.array(job.body.outline()).T
    width, water, rising = job.sheet["wall_width"].value, job.ground.standing_water, slice(len(corners) // 2)
    shore = float(np.interp(water, levels[rising], corners[rising]))
    x = np.unique(np.minimum([*corners, shore], width))
    height = np.interp(x, corners, levels)
    height = height if material == "fill" else np.maximum(water - height, 0.0)
    rows = [
        (x_1, x_2, h_1, h_2, (h_1 + h_2) * (x_2 - x_1) / 2, x_1 + (x_2 - x_1) * (h_1 + 2 * h_2) / (3 * (h_1 + h_2)))
        for (x_1, h_1), (x_2, h_2) in pairwise(zip(x.tolist(), height.tolist(), strict=True))
        if h_1 + h_2 > 0
    ]
    table = Rows([("x_1", "m"), ("x_2", "m"), ("h_1", "m"), ("h_2", "m"), ("A", "m²"), ("x", "m")], rows)
    inputs = ("wall_width", "height", "side_slope", "berm_height", "berm_width")
    area = job.sheet.record(f"area_{material}", sum(row[4] for row in rows), GEOMETRY, _AREA, inputs, table)
    centroid = sum(row[4] * row[5] for row in rows) / (area.value or 1.0)
    return area, job.sheet.record(f"x_{material}", centroid, GEOMETRY, _CENTROID, [f"area_{material}"])


def _vertical_shear(job: Job) -> None:
    sheet = job.sheet
    n, x_n, b, depth = sheet["n"], sheet["x_n"], sheet["wall_width"], sheet["column_depth"]
    side = sheet["v_p"] / depth
    if x_n.value <= 0:
        return
    branch = position_of(job, x_n)
    stresses = {
        FRONT: side + n / depth * (1 - 3 * x_n / (2 * b)) ** 2,
        MIDDLE: side + 3 * n / (4 * depth) * (1 - 2 * x_n / b),
        BEHIND: side,
    }
    sheet.let("tau_v", stresses[branch.why], equation(33), branch)
    if branch.why is MIDDLE:
        sheet.note("eq33")
    if side.value > sheet["tau_allow"].value / 2:
        sheet.note("side_shear")
