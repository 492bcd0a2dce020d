"""Shear strength of the treated ground (5.6 a)."""

from kokoh.calc.columns.layout import layout
from kokoh.calc.expression import Expr, Operand, largest
from kokoh.calc.ground import Stratum
from kokoh.calc.job import Job, once
from kokoh.calc.sources import equation

ISOLATED_COLUMN = 71.8
"""kPa: all that Eq. 16 credits to a column that can bend."""


def _between_walls(a_centre: Expr, soil: Operand) -> Expr:
    return largest(a_centre * ISOLATED_COLUMN + (1 - a_centre) * soil, soil)


def centre_cohesion(job: Job, stratum: Stratum, depth: float) -> float:
    """A drained layer keeps its own strength."""
    own = stratum.cohesion(depth)
    return _between_walls(job.sheet["a_centre"], own).value if stratum.is_undrained else own


def strength_kinks(job: Job) -> list[float]:
    """The depths at which Eq. 16 changes branch."""
    return [
        stratum.depth_of_strength(ISOLATED_COLUMN) for stratum in job.ground.between(0, job.tips) if stratum.gradient
    ]


@once
def composite(job: Job) -> None:
    sheet, columns = job.sheet, job.section.columns
    if columns is None:
        return
    layout(job)
    if columns.walls:
        sheet.let("s_wall", sheet["f_v_slope"] * sheet["a_wall"] * sheet["s_dm"], equation(15))
    for stratum in job.ground.between(0, job.tips):
        if stratum.is_undrained:
            soil = sheet[f"undrained_strength.{stratum.number}"]
            sheet.let(f"s_centre.{stratum.number}", _between_walls(sheet["a_centre"], soil), equation(16))
        else:
            sheet.note("drained_centre")
