"""The plate that stands for a row of centre columns in a plane-strain finite-element model."""

from kokoh.calc import given
from kokoh.calc.section.model import cross_section
from kokoh.calc.sources import STATICS
from kokoh.calc.tracing.expression import PI, Expr, largest
from kokoh.calc.tracing.sheet import Sheet, Worked
from kokoh.calc.tracing.values import Chapter
from kokoh.calc.treatments.columns.layout import spacing_1, spacing_2
from kokoh.calc.treatments.columns.material import e_dm
from kokoh.calc.treatments.columns.treated import reach
from kokoh.schemas.text import Text

_MEAN = Text(
    "The mean over the treated depth: mixing hardly changes the soil's weight",
    "Rata-rata sepanjang kedalaman perbaikan: pencampuran hampir tidak mengubah berat tanah",
)

plate = Chapter("plate", given.has("columns"), shown_for=("columns", "settlement"))


@plate.number("s", "m", "Spacing of the columns in a row", "Spasi kolom dalam satu baris", STATICS)
def plate_spacing(sheet: Sheet) -> Expr:
    return largest(sheet[spacing_1], sheet[spacing_2])


@plate.number("γ_dm", "kN/m³", "Unit weight of a column", "Berat isi kolom", STATICS)
def column_unit_weight(sheet: Sheet) -> Worked:
    middle = sum(sheet[reach].span) / 2
    tips = sheet[reach].depth_at(middle)
    return Worked(sheet[cross_section].profile(middle).soil_weight(tips) / tips, _MEAN)


@plate.number("EA", "kN/m", "Axial stiffness of the equivalent plate", "Kekakuan aksial pelat ekuivalen", STATICS)
def plate_ea(sheet: Sheet) -> Expr:
    return sheet[e_dm] * PI * sheet[given.column_diameter] ** 2 / (4 * sheet[plate_spacing])


@plate.number("EI", "kN·m²/m", "Bending stiffness of the equivalent plate", "Kekakuan lentur pelat ekuivalen", STATICS)
def plate_ei(sheet: Sheet) -> Expr:
    return sheet[e_dm] * PI * sheet[given.column_diameter] ** 4 / (64 * sheet[plate_spacing])


@plate.number("w", "kN/m/m", "Weight of the equivalent plate", "Berat pelat ekuivalen", STATICS)
def plate_w(sheet: Sheet) -> Expr:
    return sheet[column_unit_weight] * PI * sheet[given.column_diameter] ** 2 / (4 * sheet[plate_spacing])
