"""Strength and stiffness of the soil-cement (5.3)."""

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import cite, constant, note, parameter
from kokoh.calc.inputs import default_of
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.profile import ORGANIC_SOILS
from kokoh.calc.sources import RULING, clause, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows
from kokoh.calc.tracing.expression import Expr, largest, ln
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.columns.treated import columns_of, composite, treated_beds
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


@composite.flag("Every treated layer is peat or organic", "Semua lapisan yang diperbaiki adalah gambut atau organik")
def treats_only_organic(calc: Calculation) -> bool:
    natural = [bed for bed in calc[treated_beds] if not bed.is_placed]
    return bool(natural) and all(bed.properties.soil in ORGANIC_SOILS for bed in natural)


def curing_factor(days: Expr) -> Expr:
    return 0.187 * ln(days) + 0.375


@composite.number("f_c", "", "Curing factor", "Faktor pemeraman", equation(2))
def f_c(calc: Calculation) -> Expr:
    calc.note(_CURING.format(days=calc[given.curing_time].value))
    return curing_factor(calc[given.curing_time])


@default_of(given.mixing_end, clause("annex 2 b"))
def _usual_end_of_mixing(calc: Calculation) -> Derivation:
    return constant(calc, "mixing_end")


@ValueGroup("unusual", given.has("columns")).number(
    "t_75", "days", "Age of the columns at 75 % of the height", "Umur kolom saat timbunan mencapai 75 %", RULING
)
def curing_age(calc: Calculation) -> Expr | None:
    if not calc[given.has_stages]:
        return None
    model, before = calc[cross_section], 0.0
    wanted = float(parameter(calc, "loaded_share")) * model.shape.finished_height
    for lift in model.stages:
        if (height := model.height_of(lift)) >= wanted:
            return lift.start + (lift.end - lift.start) * (wanted - before) / (height - before) - calc[given.mixing_end]
        before = height
    return None


@composite.number("f_r", "", "Field strength factor", "Faktor variasi kuat tekan lapangan")
def f_r(calc: Calculation) -> Derivation:
    return constant(calc, "f_r_organic" if calc[treats_only_organic] else "f_r")


@composite.number(
    "s_dm", "kPa", "Design shear strength of the soil-cement", "Kuat geser rencana tanah-semen", equation(1)
)
def s_dm(calc: Calculation) -> Expr:
    return calc[f_r] * calc[f_c] * calc[given.q_dm] / 2


@composite.number("f_r,0", "", "Field strength factor of other soils", "Faktor variasi kuat tekan untuk tanah lain")
def f_r_cautious(calc: Calculation) -> Derivation | None:
    return constant(calc, "f_r") if calc[treats_only_organic] else None


@composite.number(
    "s_dm,0", "kPa", "Design shear strength with no gain", "Kuat geser rencana tanpa kenaikan", equation(1)
)
def s_dm_cautious(calc: Calculation) -> Expr | None:
    if not calc[treats_only_organic]:
        return None
    note(calc, "organic")
    return calc[f_r_cautious] * calc[given.q_dm] / 2


@composite.number("E_dm", "kPa", "Modulus of the soil-cement", "Modulus elastisitas tanah-semen", equation(3))
def e_dm(calc: Calculation) -> Expr | Derivation:
    q_dm = calc[given.q_dm]
    return 300 * q_dm if columns_of(calc).mixing == "wet" else Derivation(150 * q_dm, source=equation(4))


@composite.number("F", "", "Factor of safety of the columns and walls", "Faktor keamanan kolom dan dinding geser")
def fs_block(calc: Calculation) -> Derivation:
    return constant(calc, "fs_block")


@composite.number("f_v", "", "Variability factor", "Faktor variabilitas")
def f_v(calc: Calculation) -> Derivation:
    return _variability(calc, calc[fs_block].value)


@composite.number("F_s,0", "", "Slope factor of safety in clause 5.6 a", "Faktor keamanan lereng dalam 5.6 a")
def fs_variability_least(calc: Calculation) -> Derivation:
    return constant(calc, "fs_variability_least")


@composite.number(
    "F_s",
    "",
    "Factor of safety at which f_v is read for slopes",
    "Faktor keamanan untuk membaca f_v lereng",
    clause("5.6 a"),
)
def fs_variability(calc: Calculation) -> Expr:
    return largest(calc[fs_variability_least], calc[given.fs_required])


@composite.number("f_v,s", "", "Variability factor for slope stability", "Faktor variabilitas untuk stabilitas lereng")
def f_v_slope(calc: Calculation) -> Derivation:
    return _variability(calc, calc[fs_variability].value)


def _variability(calc: Calculation, safety_factor: float) -> Derivation:
    table, cov, probability = parameter(calc, "variability"), calc[given.v_dm].value, calc[given.p_dm].value
    factors = table["safety_factors"]
    column = [
        float(np.interp(cov, table["covs"], [np.interp(probability, table["probabilities"], row) for row in block]))
        for block in table["f_v"]
    ]
    beyond = max(0.0, safety_factor - factors[-1])
    chord = (column[-1] - column[0]) / (factors[-1] - factors[0])
    found = max(0.0, float(np.interp(safety_factor, factors, column)) + beyond * chord)
    note(calc, "variability")
    rows = Rows([("F", ""), ("f_v", "")], list(zip(factors, column, strict=True)))
    return Derivation(found, _EXTENDED if beyond else _INTERPOLATED, rows, cite(calc, "variability"))
