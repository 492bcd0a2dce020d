"""What has settled on opening day, and how fast the rest follows (Table 8)."""

import numpy as np

from kokoh.calc.expression import Expr
from kokoh.calc.ground import ORGANIC_SOILS
from kokoh.calc.job import Job, once
from kokoh.calc.names import PLACED
from kokoh.calc.settlement.compression import require_stiffness
from kokoh.calc.settlement.final import LAYER, TERZAGHI, gathered, last_day, stage_ids, with_creep
from kokoh.calc.settlement.history import History, history, history_for, timeline, timeline_for
from kokoh.calc.settlement.loading import loading
from kokoh.calc.sheet import Cell, Heading, Rows
from kokoh.calc.sources import RULING, clause
from kokoh.schemas.submission import Stage
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

_TABLE_8 = ("settlement_share", "settlement_rate")
_AFTER_OPENING = (*_TABLE_8, "settlement_residual")
_ALL = (*_AFTER_OPENING, "settlement_at_opening", "settlement_after_year")
_REACHED = Text(
    "The sum of s + s_α. s = ΣU·Δs over the stages, on the day t that it was greatest so far; Δs is the stage's final"
    " settlement, U the degree of consolidation under its ramp, and s_α creep",
    "Jumlah s + s_α. s = ΣU·Δs untuk semua tahap, pada hari t saat nilainya terbesar sejauh itu; Δs adalah penurunan "
    "akhir akibat tahap itu, U derajat konsolidasinya, dan s_α rangkak",
)
_UNDER_PLACED = Text(
    "Primary settlement and creep, as for the design height",
    "Penurunan primer dan rangkak, seperti pada tinggi rencana",
)
_SLOW_FILL = Text(
    "The same, if the filling takes the first half of the construction period",
    "Nilai yang sama, bila penimbunan berlangsung selama paruh pertama masa konstruksi",
)
_AT_ONCE = Text(
    "No stages are given, so the whole fill is taken to stand from day 0.",
    "Tahap penimbunan tidak diberikan, sehingga seluruh timbunan dianggap berdiri sejak hari ke-0.",
)
_PRELOAD_DEGREE = Text(
    "Settlement on the day that the removal starts, over the final settlement under the highest stage",
    "Penurunan pada hari pembongkaran dimulai, dibagi penurunan akhir di bawah tahap tertinggi",
)


@once
def opening(job: Job) -> None:
    with_creep(job)
    if not job.section.embankment.stages:
        job.sheet.conditions.append(_AT_ONCE)
    with job.sheet.attempt(*_ALL):
        _require_inputs(job)
        _table_8(job, history(job), "", 0.0)
    _creep_doubts(job)
    if job.sheet.flags["has_preload"].holds:
        _preload(job)


def opening_under_placed_fill(job: Job) -> None:
    sheet = job.sheet
    opening(job)
    with sheet.attempt(*(key + PLACED for key in _ALL)):
        _require_inputs(job)
        extra = sheet["sunk_load"].value
        past = history_for(job, timeline(job), extra)
        settled = float(past.final.sum() + past.creep(last_day(job)).sum())
        sheet.record(
            f"settlement_total{PLACED}", settled, clause("4.9.3"), _UNDER_PLACED, ["sunk_load", "settlement_total"]
        )
        _table_8(job, past, PLACED, extra)


def _require_inputs(job: Job) -> None:
    gathered(lambda: last_day(job), lambda: require_stiffness(job.ground, loading(job).pieces), lambda: history(job))


def _table_8(job: Job, past: History, suffix: str, extra: float) -> None:
    sheet, day, source = job.sheet, job.sheet["construction_period"].value, clause("Table 8")
    in_all = sheet[f"settlement_total{suffix}"]
    at_opening = _reached(job, past, f"settlement_at_opening{suffix}", day, in_all.value)
    after_year = _reached(job, past, f"settlement_after_year{suffix}", day + DAYS_A_YEAR, in_all.value)
    sheet.let(f"settlement_share{suffix}", at_opening / in_all if in_all.value > 1e-9 else 1, source)
    sheet.let(f"settlement_rate{suffix}", 1000 * (after_year - at_opening), source)
    sheet.let(f"settlement_residual{suffix}", in_all - at_opening, source)
    if not job.section.embankment.stages:
        slow = history_for(
            job, timeline_for(job, [Stage(start=0, end=day / 2, height=job.section.embankment.height)]), extra
        )
        settled = float(slow.final.sum() + slow.creep(last_day(job)).sum())
        figures = (
            slow.reached(day) / settled if settled > 1e-9 else 1.0,
            1000 * (slow.reached(day + DAYS_A_YEAR) - slow.reached(day)),
        )
        for key, figure in zip(_TABLE_8, figures, strict=True):
            sheet.record(f"{key}_slow{suffix}", round(figure, 6), RULING, _SLOW_FILL, [key + suffix])
            sheet.doubt("filled_at_once", [key + suffix], {key + suffix: f"{key}_slow{suffix}"})
        sheet.note("no_stages")


def _reached(job: Job, past: History, value_id: str, day: float, in_all: float) -> Expr:
    at, creep, pieces = past.timeline.index(day), past.creep(day), loading(job).pieces
    rows: list[list[Cell]] = []
    for index in np.flatnonzero(past.final).tolist():
        piece, increments, degrees = pieces[index], past.increments[:, index], past.timeline.degrees[:, : at + 1, index]
        summed = increments @ degrees
        most = at if summed[at] > summed.max() - 1e-7 else int(summed.argmax())
        place = [piece.number, piece.top, piece.bottom, past.timeline.times[most]]
        rows += [[*place, n + 1, increments[n], degrees[n, most], None, None] for n in range(len(increments))]
        rows[-1][-2:] = past.primary[at, index], creep[index]
    columns: list[Heading] = [LAYER, ("z_1", "m"), ("z_2", "m"), ("t", "days"), (Text("Stage", "Tahap"), "")]
    columns += [("Δs", "m"), ("U", ""), ("s", "m"), ("s_α", "m")]
    inputs = ["construction_period", "sunk_load" if value_id.endswith(PLACED) else "settlement_primary", "drain_factor"]
    inputs += [*stage_ids(job), *(key for piece in pieces for key in piece.ids("cv", "ch"))]
    # What is still to come is rounded to 0.01 mm, so that differences print with few digits.
    reached = in_all - round(max(0.0, in_all - past.reached(day)), 5)
    return job.sheet.record(value_id, max(0.0, reached), TERZAGHI, _REACHED, inputs, Rows(columns, rows))


def _creep_doubts(job: Job) -> None:
    sheet, firm = job.sheet, job.parameter("firm_strength")
    unknown = [piece for piece in loading(job).natural if piece.layer.secondary_compression_index is None]
    organic = [piece for piece in unknown if piece.layer.soil in ORGANIC_SOILS]
    soft = [piece for piece in unknown if piece not in organic and not piece.reaches(firm, piece.top)]
    for kind, pieces in (("organic_creep_unknown", organic), ("soft_creep_unknown", soft)):
        if pieces:
            sheet.doubt(
                kind, _AFTER_OPENING, paths=dict.fromkeys(f"{p.path}.secondary_compression_index" for p in pieces)
            )
    if sheet["design_life"].value < job.parameter("design_life_least"):
        sheet.doubt("short_design_life", _AFTER_OPENING)


def _preload(job: Job) -> None:
    sheet, stages = job.sheet, job.section.embankment.stages
    peak = max(range(len(stages)), key=lambda index: (stages[index].height, index))
    sheet.let("preload_ratio", (sheet[f"stage_height.{peak + 1}"] - sheet["height"]) / sheet["height"], clause("4.9.3"))
    with sheet.attempt("preload_degree"):
        past = history(job)
        final = float(past.increments[: peak + 1].sum())
        reached = float(past.primary[past.timeline.index(stages[peak + 1].start)].sum())
        sheet.record("preload_degree", reached / final if final else 1.0, TERZAGHI, _PRELOAD_DEGREE, stage_ids(job))
