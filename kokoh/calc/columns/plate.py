"""The plate that stands for a row of centre columns in a plane-strain finite-element model."""

from kokoh.calc.columns.layout import layout
from kokoh.calc.expression import PI, largest
from kokoh.calc.job import Job, once
from kokoh.calc.sources import STATICS
from kokoh.schemas.text import Text

_MEAN = Text(
    "The mean over the treated depth: mixing hardly changes the soil's weight",
    "Rata-rata sepanjang kedalaman perbaikan: pencampuran hampir tidak mengubah berat tanah",
)


@once
def plate(job: Job) -> None:
    sheet = job.sheet
    if job.section.columns is None:
        return
    layout(job)
    d, modulus = sheet["column_diameter"], sheet["e_dm"]
    spacing = sheet.let("plate_spacing", largest(sheet["spacing_1"], sheet["spacing_2"]), STATICS)
    weights = [key for stratum in job.ground.between(0, job.tips) for key in stratum.ids("unit_weight")]
    weight = sheet.record("column_unit_weight", job.ground.soil_weight(job.tips) / job.tips, STATICS, _MEAN, weights)
    sheet.let("plate_ea", modulus * PI * d**2 / (4 * spacing), STATICS)
    sheet.let("plate_ei", modulus * PI * d**4 / (64 * spacing), STATICS)
    sheet.let("plate_w", weight * PI * d**2 / (4 * spacing), STATICS)
