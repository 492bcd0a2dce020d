"""Puts a section's inputs and the project's requirements on the sheet."""

from functools import reduce
from operator import or_

from kokoh.calc.expression import Gap
from kokoh.calc.job import Job, enter_inputs, once
from kokoh.calc.sources import GEOMETRY, clause, equation
from kokoh.schemas.text import Text

_LOOKED_UP = Text("Read from the table", "Dibaca dari tabel")


@once
def given(job: Job) -> None:
    sheet, section = job.sheet, job.section
    embankment, columns = section.embankment, section.columns
    enter_inputs(sheet, job.setting.project, "project")
    enter_inputs(sheet, section, job.path)
    for stratum in job.ground.strata:
        enter_inputs(sheet, stratum.layer, stratum.path, f".{stratum.number}")
    for index, stage in enumerate(embankment.stages):
        enter_inputs(sheet, stage, f"{job.path}.embankment.stages[{index}]", f".{index + 1}")

    for name, required in job.setting.criteria.requirements.items():
        if required.value is None:
            sheet.gaps[name] = reduce(or_, (sheet.gaps.get(key, Gap()) for key in required.inputs), Gap())
        else:
            sheet.record(name, required.value, required.clause, _LOOKED_UP, required.inputs)

    sheet.flag("has_columns", columns is not None)
    sheet.flag("has_walls", columns is not None and columns.walls is not None)
    sheet.flag("has_drains", section.drains is not None)
    sheet.flag("has_berm", embankment.berm is not None)
    sheet.flag("has_stages", bool(embankment.stages))
    sheet.flag("has_preload", any(stage.height > embankment.height + 1e-6 for stage in embankment.stages))
    sheet.flag("has_slip_surface", section.slip_surface is not None)
    sheet.flag("has_claims", bool(section.claims))
    sheet.flag("has_construction_period", "construction_period" in sheet)
    sheet.flag("has_residual_limit", "max_residual_settlement" in sheet)
    if embankment.stages:
        sheet.let("last_stage_end", sheet[f"stage_end.{len(embankment.stages)}"], clause("Table 8"))

    height, run = sheet["height"], sheet["side_slope"] * sheet["height"]
    sheet.let("q", sheet["fill_unit_weight"] * height + sheet["surcharge"], equation(5))
    slope_width = sheet.let("slope_width", run + sheet["berm_width"] if embankment.berm else run, GEOMETRY)
    sheet.let("base_width", sheet["crest_width"] + 2 * slope_width, GEOMETRY)
