"""The worst chemistry among the treated layers (4.7)."""

from kokoh.calc.expression import largest, smallest
from kokoh.calc.job import Job, once
from kokoh.calc.sources import clause


@once
def chemistry(job: Job) -> None:
    sheet, treated = job.sheet, job.ground.between(0, job.tips)
    for field, worst in (("temperature", smallest), ("ph", smallest), ("sulfate", largest)):
        readings = [sheet[f"{field}.{stratum.number}"] for stratum in treated]
        untested = [f"{s.path}.{field}" for s, reading in zip(treated, readings, strict=True) if not reading.is_known]
        # The tested layers can fail the check though others are untested.
        if readings := [reading for reading in readings if reading.is_known] or readings:
            sheet.let(f"treated_{field}", worst(*readings), clause("4.7"))
        if untested:
            sheet.doubt("untested_layer", [f"treated_{field}"], paths=untested)
