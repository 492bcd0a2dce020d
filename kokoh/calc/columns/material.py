"""Strength and stiffness of the soil-cement (5.3)."""

import numpy as np

from kokoh.calc.expression import Expr, largest, ln
from kokoh.calc.ground import ORGANIC_SOILS
from kokoh.calc.job import Job, once
from kokoh.calc.sheet import Rows
from kokoh.calc.sources import clause, equation
from kokoh.schemas.text import Text

_INTERPOLATED = Text(
    "Table 9 at this V_dm and p_dm is below; f_v is interpolated along it",
    "Tabel 9 pada V_dm dan p_dm ini tercantum di bawah; f_v diinterpolasi darinya",
)
_EXTENDED = Text(
    "Past the end of Table 9, the chord between its first and last rows is extended",
    "Di luar Tabel 9, garis antara baris pertama dan terakhirnya diperpanjang",
)
_CURING = Text(
    "No fill may rise above 75 % of the height until {days} days after mixing: the columns' strength counts on it.",
    "Timbunan tidak boleh melebihi 75 % tingginya sebelum {days} hari sejak pencampuran: kuat kolom bergantung "
    "padanya.",
)


def design_strength(f_r: Expr, f_c: Expr | float, q_dm: Expr) -> Expr:
    return f_r * f_c * q_dm / 2


@once
def material(job: Job) -> None:
    sheet, columns = job.sheet, job.section.columns
    if columns is None:
        return
    q_dm = sheet["q_dm"]
    all_organic = all(stratum.layer.soil in ORGANIC_SOILS for stratum in job.ground.between(0, job.tips))
    sheet.flag("treats_only_organic", all_organic)

    f_c = sheet.let("f_c", 0.187 * ln(sheet["curing_time"]) + 0.375, equation(2))
    f_r = job.constant("f_r_organic" if all_organic else "f_r", "f_r")
    sheet.let("s_dm", design_strength(f_r, f_c, q_dm), equation(1))
    if all_organic:
        sheet.let("s_dm_cautious", design_strength(job.constant("f_r", "f_r_cautious"), 1, q_dm), equation(1))
        sheet.note("organic")
    sheet.conditions.append(_CURING.format(days=columns.curing_time))

    if columns.mixing == "wet":
        sheet.let("e_dm", 300 * q_dm, equation(3))
    else:
        sheet.let("e_dm", 150 * q_dm, equation(4))

    _variability(job, "f_v", job.constant("fs_block"))
    slope_factor = largest(job.constant("fs_variability_least"), sheet["fs_required"])
    with sheet.attempt("f_v_slope"):
        _variability(job, "f_v_slope", sheet.let("fs_variability", slope_factor, clause("5.6 a")))
    sheet.note("variability")


def _variability(job: Job, value_id: str, safety_factor: Expr) -> None:
    table = job.parameter("variability")
    cov, probability = job.sheet["v_dm"].value, job.sheet["p_dm"].value
    factors = table["safety_factors"]
    column = [
        float(np.interp(cov, table["covs"], [np.interp(probability, table["probabilities"], row) for row in block]))
        for block in table["f_v"]
    ]
    beyond = max(0.0, safety_factor.value - factors[-1])
    chord = (column[-1] - column[0]) / (factors[-1] - factors[0])
    f_v = max(0.0, float(np.interp(safety_factor.value, factors, column)) + beyond * chord)
    rows = Rows([("F", ""), ("f_v", "")], list(zip(factors, column, strict=True)))
    inputs = (*safety_factor.ids(), "v_dm", "p_dm")
    job.sheet.record(value_id, f_v, job.cite("variability"), _EXTENDED if beyond else _INTERPOLATED, inputs, rows)
