"""Radial flow to vertical drains: Barron's equal strain, with Hansbo's smear and well resistance."""

from collections.abc import Callable, Sequence

import numpy as np

from kokoh.calc.expression import PI, Expr, Operand, expression, ln
from kokoh.calc.ground import HAIR, Array, Stratum
from kokoh.calc.job import Job, once
from kokoh.schemas.units import DAYS_A_YEAR

SOURCE = "Barron; Hansbo"
_INFLUENCE = {"triangular": 1.050, "square": 1.128}
_SECONDS_A_YEAR = DAYS_A_YEAR * 86_400

Enter = Callable[[str, Expr], Expr]


@once
def drains(job: Job) -> None:
    sheet, given = job.sheet, job.section.drains
    if given is None:
        return
    if given.diameter is None:
        sheet.let("drain_diameter", 2 * (sheet["drain_width"] + sheet["drain_thickness"]) / PI, SOURCE)
    strata = [stratum for stratum in job.ground.between(0, given.depth) if stratum.is_fine]
    _, factors = _factors(
        job, given.pattern, sheet["drain_spacing"], strata, lambda key, formula: sheet.let(key, formula, SOURCE)
    )
    sheet.let("drain_factor", max(factors, key=lambda factor: factor.value, default=sheet["drain_factor_soil"]), SOURCE)
    sheet.note("drains")


def radial_rates(job: Job, pieces: Sequence[Stratum], pattern: str, spacing: float) -> Array:
    """8·c_h/(D_e²·F) for each piece, a day; 0 below the drains."""
    drains(job)
    sheet, given = job.sheet, job.section.drains
    is_as_designed = given is not None and (pattern, spacing) == (given.pattern, given.spacing)
    # The design's own figures are read back from the sheet, where a designer's claim may stand in for ours.
    diameter, factors = _factors(
        job, pattern, spacing, pieces, lambda key, formula: sheet[key] if is_as_designed and key in sheet else formula
    )
    if "drain_factor" in sheet.overrides:
        factors = [sheet["drain_factor"]] * len(pieces)
    reached = [piece.bottom <= job.sheet["drain_depth"].value + HAIR for piece in pieces]
    coefficients = np.array([piece.layer.ch or piece.layer.cv or 0.0 for piece in pieces]) / DAYS_A_YEAR
    return np.asarray(8 * coefficients * reached / (diameter.value**2 * np.array([factor.value for factor in factors])))


def _factors(
    job: Job, pattern: str, spacing: Operand, strata: Sequence[Stratum], enter: Enter
) -> tuple[Expr, list[Expr]]:
    """D_e, and F for each stratum."""
    sheet = job.sheet
    diameter = enter("influence_diameter", _INFLUENCE[pattern] * expression(spacing))
    n = enter("drain_spacing_ratio", diameter / sheet["drain_diameter"])
    common = n**2 / (n**2 - 1) * ln(n) - (3 * n**2 - 1) / (4 * n**2)
    if "smear_ratio" in sheet:
        common += (sheet["permeability_ratio"] - 1) * ln(sheet["smear_ratio"])
    common = enter("drain_factor_soil", common)

    def with_well(stratum: Stratum) -> Expr:
        if "discharge_capacity" not in sheet or stratum.layer.kh is None:
            return common
        permeability = sheet[f"permeability.{stratum.number}"]
        well = 2 * PI * sheet["drain_depth"] ** 2 * permeability * _SECONDS_A_YEAR / (3 * sheet["discharge_capacity"])
        return enter(f"drain_factor.{stratum.number}", common + well)

    return diameter, [with_well(stratum) for stratum in strata]
