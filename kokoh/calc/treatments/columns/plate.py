"""An equivalent plate stands for a row of centre columns in a plane-strain finite-element model."""

from kokoh.calc import given
from kokoh.calc.section.built import cross_section
from kokoh.calc.sources import STATICS
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.expression import PI, Expr, largest
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.columns.layout import spacing_1, spacing_2
from kokoh.calc.treatments.columns.material import e_dm
from kokoh.calc.treatments.columns.treated import reach
from kokoh.schemas.text import Text

_MEAN = Text(
    "The mean over the treated depth: mixing hardly changes the soil's weight",
    "Rata-rata sepanjang kedalaman perbaikan: pencampuran hampir tidak mengubah berat tanah",
)

plate = ValueGroup("plate", given.has("columns"), shown_for=("columns", "settlement"))


@plate.number("s", "m", "Spacing of the columns in a row", "Spasi kolom dalam satu baris", STATICS)
def plate_spacing(calc: Calculation) -> Expr:
    return largest(calc[spacing_1], calc[spacing_2])


@plate.number("γ_dm", "kN/m³", "Unit weight of a column", "Berat isi kolom", STATICS)
def column_unit_weight(calc: Calculation) -> Derivation:
    middle = sum(calc[reach].span) / 2
    tips = calc[reach].depth_at(middle)
    return Derivation(calc[cross_section].profile(middle).soil_weight(tips) / tips, _MEAN)


@plate.number("EA", "kN/m", "Axial stiffness of the equivalent plate", "Kekakuan aksial pelat ekuivalen", STATICS)
def plate_ea(calc: Calculation) -> Expr:
    return calc[e_dm] * PI * calc[given.column_diameter] ** 2 / (4 * calc[plate_spacing])


@plate.number("EI", "kN·m²/m", "Bending stiffness of the equivalent plate", "Kekakuan lentur pelat ekuivalen", STATICS)
def plate_ei(calc: Calculation) -> Expr:
    return calc[e_dm] * PI * calc[given.column_diameter] ** 4 / (64 * calc[plate_spacing])


@plate.number("w", "kN/m/m", "Weight of the equivalent plate", "Berat pelat ekuivalen", STATICS)
def plate_w(calc: Calculation) -> Expr:
    return calc[column_unit_weight] * PI * calc[given.column_diameter] ** 2 / (4 * calc[plate_spacing])
