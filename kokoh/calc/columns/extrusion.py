"""Extrusion of soft soil between the walls (5.6 e)."""

from itertools import groupby

import numpy as np

from kokoh.calc.expression import Expr
from kokoh.calc.ground import WATER, Stratum
from kokoh.calc.job import Job
from kokoh.calc.sources import STATICS, equation
from kokoh.schemas.text import Text

_STEP = 0.1
_INTERVAL = Text(
    "Of all depth intervals of undrained treated soil, {top} to {bottom} m gives the smallest limit",
    "Dari semua selang kedalaman tanah tak terdrainase yang diperbaiki, {top} sampai {bottom} m memberi batas terkecil",
)
_MEAN = Text("The mean undrained strength over that interval", "Rata-rata kuat geser tak terdrainase pada selang itu")


def extrusion(job: Job) -> None:
    sheet = job.sheet
    sheet.note("eq35", "extrusion")
    load = sheet["q"] + WATER * sheet["water_table"] if job.ground.standing_water else sheet["q"]
    difference = sheet.let("sigma_difference", load, STATICS)
    treated = job.ground.between(0, job.tips)
    runs = [list(run) for is_undrained, run in groupby(treated, lambda stratum: stratum.is_undrained) if is_undrained]
    if runs:
        _, top, bottom, mean = max(_worst_interval(job, run) for run in runs)
        strengths = [
            key for s in job.ground.between(top, bottom) for key in s.ids("undrained_strength", "strength_gradient")
        ]
        h_e = sheet.record(
            "h_e", bottom - top, equation(35), _INTERVAL.format(top=top, bottom=bottom), ["column_depth"]
        )
        c_e = sheet.record("c_e", mean, equation(35), _MEAN, ["h_e", *strengths])
        denominator: Expr = (sheet["fs_block"] * difference / (2 * c_e) - 2) / sheet["wall_width"] - 1 / h_e
        if sheet.let("extrusion_denominator", denominator, equation(35)).value > 1e-9:
            sheet.let("wall_clear_max", 1 / sheet["extrusion_denominator"], equation(35))
            return
    sheet.flag("extrusion_unlimited", True, ["extrusion_denominator"])


def _worst_interval(job: Job, run: list[Stratum]) -> tuple[float, float, float, float]:
    """How strongly it extrudes, its top and bottom, and its mean strength. The grid ignores how layers are cut."""
    pieces = job.ground.between(
        run[0].top, run[-1].bottom, np.arange(0, job.tips, _STEP).tolist() if any(s.gradient for s in run) else ()
    )
    depths = np.array([pieces[0].top, *(piece.bottom for piece in pieces)])
    summed = np.cumsum([0.0, *(piece.cohesion(piece.middle) * piece.thickness for piece in pieces)])
    upper, lower = np.triu_indices(len(depths), 1)
    thickness = depths[lower] - depths[upper]
    mean = (summed[lower] - summed[upper]) / thickness
    push = job.sheet["fs_block"].value * job.sheet["sigma_difference"].value
    drive = (push / (2 * mean) - 2) / job.sheet["wall_width"].value - 1 / thickness
    worst = int(drive.argmax())
    return float(drive[worst]), float(depths[upper[worst]]), float(depths[lower[worst]]), float(mean[worst])
