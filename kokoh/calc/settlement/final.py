"""How much the road settles in the end (5.5)."""

from collections.abc import Callable
from itertools import groupby

import numpy as np

from kokoh.calc.expression import Expr, GapError, total
from kokoh.calc.job import Job, once
from kokoh.calc.settlement import compression
from kokoh.calc.settlement.compression import STIFFNESS, Load, Sublayers, is_compressible, require_stiffness, table_of
from kokoh.calc.settlement.history import creep_per_cycle, history, primary_under
from kokoh.calc.settlement.loading import composite_modulus, loading, settlements
from kokoh.calc.sheet import Rows
from kokoh.calc.sources import GEOMETRY, RULING, clause, equation
from kokoh.schemas.text import Text

TERZAGHI = "Terzaghi"
OSTERBERG = "Osterberg; Terzaghi"
LAYER = (Text("Layer", "Lapisan"), "")
FILL_SHAPE = ("height", "fill_unit_weight", "crest_width", "side_slope", "berm_height", "berm_width")
JUDGED = ("settlement_total", "settlement_share", "settlement_rate", "settlement_residual")

_UNDER_FILL = Text(". Δσ is under the centreline, from the fill alone", ". Δσ di bawah as jalan, dari timbunan saja")
_SPREAD = Text(". Δσ = q·W/(W + z − D)", ". Δσ = q·W/(W + z − D)")
_UNDER_Q = Text(". Δσ = q", ". Δσ = q")
_TREATED_PART = Text("The part of the layer above the tips", "Bagian lapisan di atas ujung kolom")
_MEAN_WIDTH = Text("The area of the fill over its height", "Luas penampang timbunan dibagi tingginya")
_PRELOAD = Text(
    "What the layers reach under the temporary surcharge, beyond their final settlement under the road",
    "Penurunan yang dicapai di bawah beban sementara, melebihi penurunan akhir di bawah jalan",
)
_CREEP = Text(
    "The sum of s = C_α/(1 + e_0)·h·log(t/t_95) at t = t_c + t_d, in untreated layers that give C_α",
    "Jumlah s = C_α/(1 + e_0)·h·log(t/t_95) pada t = t_c + t_d, untuk lapisan tanpa perbaikan yang mempunyai C_α",
)


@once
def primary(job: Job) -> None:
    sheet = job.sheet
    sheet.note("compression")
    if job.section.columns:
        with sheet.attempt("settlement_treated"):
            _treated(job)
        with sheet.attempt("settlement_below"):
            _below_tips(job)
        settled = sheet["settlement_treated"] + sheet["settlement_below"]
    else:
        untreated(job)
        settled = sheet["settlement_untreated"]
    if sheet.flags["has_preload"].holds:
        with sheet.attempt("settlement_preload"):
            left = max(0.0, primary_under(job, 0.0) - settled.value)
            sheet.record("settlement_preload", round(left, 6), TERZAGHI, _PRELOAD, stage_ids(job))
        settled += sheet["settlement_preload"]
        sheet.note("unloading")
    sheet.let("settlement_primary", settled, clause("5.5"))
    if _profile_is_short(job):
        sheet.doubt("short_profile", (*JUDGED, "settlement_primary"), paths=[f"{job.path}.ground.base"])


@once
def untreated(job: Job) -> None:
    sheet, ground = job.sheet, loading(job)
    load = ground.under_fill(job.section.embankment.height)
    with sheet.attempt("settlement_untreated", "settlement_hand"):
        layers = _by_layer(
            job, "settlement_untreated", ground.untreated_parts, load, _UNDER_FILL, OSTERBERG, FILL_SHAPE
        )
        sheet.let("settlement_untreated", total(layers), OSTERBERG)
        if any(stratum.layer.sublayers for stratum in job.ground.strata) or "settlement_hand" in job.section.claims:
            coarse = [
                Sublayers.even(job.ground, s, s.layer.sublayers or 1) for s in job.ground.strata if is_compressible(s)
            ]
            summed = float(settlements(coarse, load).sum()) if coarse else 0.0
            inputs = [*FILL_SHAPE, *(key for part in coarse for key in part.stratum.ids(*STIFFNESS))]
            sheet.record("settlement_hand", summed, OSTERBERG, compression.METHOD, inputs, table_of(coarse, load))


@once
def with_creep(job: Job) -> None:
    sheet = job.sheet
    primary(job)
    if "design_life" not in sheet:
        job.constant("design_life")
    with sheet.attempt("settlement_creep"):
        if creep_per_cycle(job).any():
            _creep(job)
            if sheet["design_life"].value < job.parameter("design_life_least"):
                sheet.doubt("short_design_life", ["settlement_total"])
        else:
            sheet.record("settlement_creep", 0.0, RULING, _CREEP)
    sheet.let("settlement_total", sheet["settlement_primary"] + sheet["settlement_creep"], clause("4.9.3"))


def last_day(job: Job) -> float:
    return (job.sheet["construction_period"] + job.sheet["design_life"]).value


def stage_ids(job: Job) -> list[str]:
    numbers = range(1, len(job.section.embankment.stages) + 1)
    return [f"stage_{field}.{number}" for number in numbers for field in ("start", "end", "height")]


def gathered(*steps: Callable[[], object]) -> None:
    """Runs them all, so that one answer names every missing input."""
    gaps = []
    for step in steps:
        try:
            step()
        except GapError as error:
            gaps.append(error.gap)
    if gaps:
        raise GapError(*gaps)


def _creep(job: Job) -> None:
    gathered(lambda: last_day(job), lambda: history(job), lambda: require_stiffness(job.ground, loading(job).pieces))
    past, pieces = history(job), loading(job).pieces
    creep = past.creep(last_day(job))
    rows = [
        (piece.number, piece.thickness, piece.layer.secondary_compression_index, piece.layer.void_ratio, t95, settled)
        for piece, t95, settled in zip(pieces, past.t95.tolist(), creep.tolist(), strict=True)
        if piece.layer.secondary_compression_index and piece in loading(job).natural
    ]
    table = Rows([LAYER, ("h", "m"), ("C_α", ""), ("e_0", ""), ("t_95", "days"), ("s", "m")], rows)
    inputs = [
        "construction_period",
        "design_life",
        *(key for p in pieces for key in p.ids("secondary_compression_index")),
    ]
    job.sheet.record("settlement_creep", float(creep.sum()), RULING, _CREEP, inputs, table)
    job.sheet.note("creep")


def _treated(job: Job) -> None:
    sheet, ground, q = job.sheet, loading(job), job.sheet["q"]
    load, parts, compressions = ground.load(job.section.embankment.height), ground.treated_parts, []
    for stratum in job.ground.between(0, job.tips):
        n = stratum.number
        is_whole = stratum.bottom == job.ground.strata[n - 1].bottom
        h = (
            sheet[f"thickness.{n}"]
            if is_whole
            else sheet.record(f"h_dm.{n}", stratum.thickness, GEOMETRY, _TREATED_PART, ["column_depth"])
        )
        if stratum.layer.compression_index:
            own = [part for part in parts if part.stratum.number == n]
            (alone,) = _by_layer(job, "compression_soil", own, load, _UNDER_Q, TERZAGHI, ("q",))
            m_soil = sheet.let(f"m_soil.{n}", q * h / alone, RULING)
        else:
            m_soil = sheet.let(
                f"m_soil.{n}", sheet[f"constrained_modulus.{n}"] if is_compressible(stratum) else 0, equation(13)
            )
        m_comp = sheet.let(f"m_comp.{n}", composite_modulus(job, m_soil), equation(13))
        compressions.append(sheet.let(f"settlement_treated.{n}", h * q / m_comp, equation(14)))
    sheet.let("settlement_treated", total(compressions), equation(14))
    sheet.note("soil_modulus")


def _below_tips(job: Job) -> None:
    sheet, ground, height = job.sheet, loading(job), job.section.embankment.height
    if any(map(is_compressible, ground.natural)):
        sheet.record("mean_width", job.body.mean_width(height), GEOMETRY, _MEAN_WIDTH, FILL_SHAPE)
        sheet.note("floating")
    inputs = ("q", "mean_width", "column_depth")
    layers = _by_layer(
        job, "settlement_below", ground.natural_parts, ground.load(height), _SPREAD, clause("5.5"), inputs
    )
    sheet.let("settlement_below", total(layers), clause("5.5"))


def _by_layer(
    job: Job, stem: str, parts: list[Sublayers], load: Load, stress: Text, source: str, inputs: tuple[str, ...]
) -> list[Expr]:
    method = Text(compression.METHOD.en + stress.en, compression.METHOD.id + stress.id)
    layers = []
    for number, run in groupby(
        (part for part in parts if is_compressible(part.stratum)), lambda part: part.stratum.number
    ):
        own = list(run)
        table = table_of(own, load)
        settled = float(settlements(own, load).sum())
        used = (*inputs, *own[0].stratum.ids("thickness", "unit_weight", *STIFFNESS), "water_table")
        layers.append(job.sheet.record(f"{stem}.{number}", settled, source, method, used, table))
    return layers


def _profile_is_short(job: Job) -> bool:
    ground, base = job.ground, np.array([job.ground.depth])
    added = loading(job).load(job.section.embankment.height)(base)
    felt = bool(added[0] > job.parameter("stress_share_at_base") * ground.effective_stress(base)[0])
    return felt and ground.base is None and is_compressible(ground.strata[-1])
