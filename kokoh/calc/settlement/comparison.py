"""What the treatment buys: the time to 90 % with and without it, and the curves that the report draws."""

import numpy as np

from kokoh.calc.columns.plate import plate
from kokoh.calc.ground import Array
from kokoh.calc.job import Job, once
from kokoh.calc.settlement.consolidation import Consolidation, consolidation, without_treatment
from kokoh.calc.settlement.drains import drains, radial_rates
from kokoh.calc.settlement.final import LAYER, TERZAGHI, last_day, untreated, with_creep
from kokoh.calc.settlement.history import history, stages_of
from kokoh.calc.settlement.loading import loading, settlements
from kokoh.calc.sheet import Heading, Rows
from kokoh.schemas.result import Line
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR
from kokoh.schemas.words import word_for

_TIMES = np.geomspace(1e-4, 1e9, 360)
_SPACINGS = (0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.5, 3.0)
_T90 = Text(
    "The day on which ΣU·s = 0.9·Σs, with the whole load placed at once. U = 1 − (1 − U_v)·(1 − U_h); U_v is "
    "Terzaghi's for T_v = c_v·t/H_dr², or from the layered equation where no c_v is shown; "
    "U_h = 1 − exp[−8·c_h·t/(D_e²·F)]",
    "Hari saat ΣU·s = 0,9·Σs, dengan seluruh beban diberikan sekaligus. U = 1 − (1 − U_v)·(1 − U_h); U_v menurut "
    "Terzaghi untuk T_v = c_v·t/H_dr², atau dari persamaan berlapis bila c_v tidak dicantumkan; "
    "U_h = 1 − exp[−8·c_h·t/(D_e²·F)]",
)
_BY_SPACING = Text(
    "The same calculation for other spacings, below", "Perhitungan yang sama untuk spasi lain, di bawah ini"
)


@once
def comparison(job: Job) -> None:
    sheet, ground, height = job.sheet, loading(job), job.section.embankment.height
    drains(job)
    untreated(job)
    with_creep(job)
    plate(job)
    with sheet.attempt("t90"):
        _t90(job, "t90", consolidation(job), ground.finals(height), ["settlement_primary", "drain_factor"])
        if job.section.drains:
            _spacing_table(job, ground.finals(height))
    with sheet.attempt("t90_untreated"):
        finals = settlements(ground.untreated_parts, ground.under_fill(height))
        _t90(job, "t90_untreated", without_treatment(job), finals, ["settlement_untreated"])
    _stress_curves(job)
    with sheet.attempt():
        _time_curves(job)


def _slow_part(job: Job, finals: Array) -> Array:
    return np.asarray(finals * [piece.is_fine for piece in loading(job).pieces])


def _time_to_90(remaining: Array, finals: Array) -> float:
    if not finals.any():
        return 0.0
    decades = -np.log(np.clip(remaining @ finals / finals.sum(), 1e-12, 1 - 1e-12))
    return float(np.exp(np.interp(np.log(np.log(10)), np.log(np.maximum.accumulate(decades)), np.log(_TIMES))))


def _t90(job: Job, value_id: str, flow: Consolidation, finals: Array, inputs: list[str]) -> None:
    pieces, finals = loading(job).pieces, _slow_part(job, finals)
    day = _time_to_90(flow.remaining(_TIMES), finals)
    vertical, both = (1 - part.remaining(np.array([day]))[0] for part in (flow.vertical_only, flow))
    rows = [
        (
            *(pieces[index].number, pieces[index].top, pieces[index].bottom, finals[index], unit.cv, unit.path),
            unit.cv * day / DAYS_A_YEAR / unit.path**2 if unit.cv and unit.path else None,
            *(vertical[index], -np.expm1(-flow.radial[index] * day), both[index]),
        )
        for unit in flow.units
        for index in range(unit.pieces.start, unit.pieces.stop)
        if finals[index]
    ]
    columns: list[Heading] = [LAYER, ("z_1", "m"), ("z_2", "m"), ("s", "m"), ("c_v", "m²/year"), ("H_dr", "m")]
    columns += [(symbol, "") for symbol in ("T_v", "U_v", "U_h", "U")]
    inputs = [*inputs, *(key for piece in pieces for key in piece.ids("cv", "ch"))]
    job.sheet.record(value_id, day, TERZAGHI, _T90, inputs, Rows(columns, rows))


def _spacing_table(job: Job, finals: Array) -> None:
    sheet, pieces = job.sheet, loading(job).pieces
    vertical, patterns = consolidation(job).vertical_only.remaining(_TIMES), ("triangular", "square")
    spacings = sorted({*_SPACINGS, sheet["drain_spacing"].value})

    def days(pattern: str, spacing: float) -> float:
        radial = np.exp(-np.minimum(np.outer(_TIMES, radial_rates(job, pieces, pattern, spacing)), 60))
        return _time_to_90(vertical * radial, _slow_part(job, finals))

    rows = [(s, *(days(pattern, s) for pattern in patterns)) for s in spacings if s >= sheet["drain_diameter"].value]
    table = Rows([("s_d", "m"), *((word_for(pattern), "days") for pattern in patterns)], rows)
    sheet.record("t90_by_spacing", sheet["t90"].value, TERZAGHI, _BY_SPACING, ["t90"], table)


def _line(x: Array, y: Array) -> Line:
    return tuple(zip(np.round(x, 3).tolist(), np.round(y, 5).tolist(), strict=True))


def _stress_curves(job: Job) -> None:
    ground = job.ground
    grids = [np.linspace(stratum.top, stratum.bottom, 6) for stratum in ground.strata]
    depth = np.concatenate(grids)
    past = [ground.preconsolidation(stratum.layer, grid) for stratum, grid in zip(ground.strata, grids, strict=True)]
    present = ground.effective_stress(depth)
    job.curves["stress_present"] = _line(present, depth)
    job.curves["stress_past"] = _line(np.concatenate(past), depth)
    job.curves["stress_final"] = _line(present + loading(job).load(job.section.embankment.height)(depth), depth)


def _time_curves(job: Job) -> None:
    past, stages, end = history(job), stages_of(job), last_day(job)
    times = past.timeline.times
    shown = times <= end
    job.curves["settlement"] = _line(times[shown], (past.primary.sum(axis=1) + past.creep(times).sum(axis=1))[shown])
    heights = [0.0, *(stage.height for stage in stages)]
    corners = [
        point
        for stage, before in zip(stages, heights, strict=False)
        for point in ((stage.start, before), (stage.end, stage.height))
    ]
    job.curves["fill"] = (*corners, (max(end, stages[-1].end), heights[-1]))
    if job.section.columns or job.section.drains:
        ground = loading(job)
        finals = np.array([settlements(ground.untreated_parts, ground.under_fill(height)) for height in heights[1:]])
        degrees = without_treatment(job).degrees(stages, times)
        settled = np.maximum.accumulate(np.einsum("sp,stp->tp", np.diff(finals, axis=0, prepend=0.0), degrees))
        job.curves["settlement_untreated"] = _line(times[shown], settled.sum(axis=1)[shown])
