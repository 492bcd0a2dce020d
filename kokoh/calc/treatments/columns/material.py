"""The design strength and the stiffness of the soil-cement follow from its specified strength (5.3)."""

from typing import Annotated, NamedTuple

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
from kokoh.calc.treatments.columns.treated import columns_of, composite, treated_layers
from kokoh.schemas.rows import column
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
    "No fill may rise above {percent} % of the height until {days} days after mixing: the columns' strength counts "
    "on it.",
    "Timbunan tidak boleh melebihi {percent} % tingginya sebelum {days} hari sejak pencampuran: kuat kolom bergantung "
    "padanya.",
)


@composite.flag("Every treated layer is peat or organic", "Semua lapisan yang diperbaiki adalah gambut atau organik")
def treats_only_organic(calc: Calculation) -> bool:
    natural = [layer for layer in calc[treated_layers] if not layer.is_placed]
    return bool(natural) and all(layer.properties.soil in ORGANIC_SOILS for layer in natural)


def curing_factor(days: Expr) -> Expr:
    """Return the strength of soil-cement of that age over its strength at 28 days (Eq. 2)."""
    return 0.187 * ln(days) + 0.375


@composite.number("f_c", "", "Curing factor", "Faktor pemeraman", equation(2))
def f_c(calc: Calculation) -> Expr:
    calc.note(_CURING.format(percent=100 * parameter(calc, "loaded_share"), days=calc[given.curing_time].value))
    return curing_factor(calc[given.curing_time])


@default_of(given.mixing_end, clause("annex 2 b"))
def _usual_end_of_mixing(calc: Calculation) -> Derivation:
    return constant(calc, "mixing_end")


@ValueGroup("unusual", given.has("columns")).number(
    "t_75", "days", "Age of the columns at 75 % of the height", "Umur kolom saat timbunan mencapai 75 %", RULING
)
def curing_age(calc: Calculation) -> Expr | None:
    """The fill is taken to rise evenly during each stage."""
    if not calc[given.has_stages]:
        return None
    model = calc[cross_section]
    loaded_height = float(parameter(calc, "loaded_share")) * model.shape.finished_height
    height_before = 0.0
    for stage in model.stages:
        height = model.height_of(stage)
        if height >= loaded_height:
            day = stage.start + (stage.end - stage.start) * (loaded_height - height_before) / (height - height_before)
            return day - calc[given.mixing_end]
        height_before = height
    return None


@composite.number("f_r", "", "Field strength factor", "Faktor variasi kuat tekan lapangan")
def f_r(calc: Calculation) -> Derivation:
    if calc[treats_only_organic]:
        return constant(calc, "f_r_organic")
    return constant(calc, "f_r")


@composite.number(
    "s_dm", "kPa", "Design shear strength of the soil-cement", "Kuat geser rencana tanah-semen", equation(1)
)
def s_dm(calc: Calculation) -> Expr:
    return calc[f_r] * calc[f_c] * calc[given.q_dm] / 2


@composite.number("f_r,0", "", "Field strength factor of other soils", "Faktor variasi kuat tekan untuk tanah lain")
def f_r_cautious(calc: Calculation) -> Derivation | None:
    if not calc[treats_only_organic]:
        return None
    return constant(calc, "f_r")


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
    if columns_of(calc).mixing == "wet":
        return 300 * q_dm
    return Derivation(150 * q_dm, source=equation(4))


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


class _VariabilityRow(NamedTuple):
    safety_factor: Annotated[float, column("F")]
    f_v: Annotated[float, column("f_v")]


def _table_9(calc: Calculation) -> list[_VariabilityRow]:
    """Return f_v for each factor of safety in Table 9, interpolated to this design's V_dm and p_dm."""
    table = parameter(calc, "variability")
    variation = calc[given.v_dm].value
    probability = calc[given.p_dm].value
    rows = []
    for safety_factor, grid in zip(table["safety_factors"], table["f_v"], strict=True):
        by_variation = [np.interp(probability, table["probabilities"], by_probability) for by_probability in grid]
        rows.append(_VariabilityRow(safety_factor, float(np.interp(variation, table["covs"], by_variation))))
    return rows


def _variability(calc: Calculation, safety_factor: float) -> Derivation:
    """Return f_v at a factor of safety. Past the end of Table 9, it goes on falling along the table's chord."""
    rows = _table_9(calc)
    first, last = rows[0], rows[-1]
    factor = float(np.interp(safety_factor, [row.safety_factor for row in rows], [row.f_v for row in rows]))
    method = _INTERPOLATED
    if safety_factor > last.safety_factor:
        gradient = (last.f_v - first.f_v) / (last.safety_factor - first.safety_factor)
        factor += (safety_factor - last.safety_factor) * gradient
        method = _EXTENDED
    note(calc, "variability")
    return Derivation(max(0.0, factor), method, Rows.of(_VariabilityRow, rows), source=cite(calc, "variability"))
