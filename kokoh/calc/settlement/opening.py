"""What has settled on opening day, and how fast the rest follows (Table 8). Each check takes its worst vertical."""

from collections.abc import Callable
from dataclasses import replace
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import VERTICAL
from kokoh.calc.design import constant, note, parameter
from kokoh.calc.inputs import default_of
from kokoh.calc.section.built import cross_section, has_fill, has_preload
from kokoh.calc.section.profile import FINE_SOILS, ORGANIC_SOILS
from kokoh.calc.settlement.final import settlement_primary, settling, warn_of_short_profile
from kokoh.calc.settlement.history import History, creep_per_cycle, creeping, filling_time, history_under
from kokoh.calc.settlement.loading import is_uniform, main_vertical, vertical, verticals
from kokoh.calc.settlement.sinking import extra_fill_load
from kokoh.calc.sources import RULING, TERZAGHI, clause
from kokoh.calc.tracing.calculation import (
    Calculation,
    Derivation,
    Rows,
    intermediate,
    rests_on,
    share_warnings,
)
from kokoh.calc.tracing.expression import Expr
from kokoh.calc.tracing.values import Number, ValueGroup
from kokoh.schemas.rows import LayerNumber, column
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

_CREEP = Text(
    "The sum of s = C_α/(1 + e_0)·h·log(t/t_95) at t = t_c + t_d, in untreated layers that give C_α",
    "Jumlah s = C_α/(1 + e_0)·h·log(t/t_95) pada t = t_c + t_d, untuk lapisan tanpa perbaikan yang mempunyai C_α",
)
_LATE = Text(
    "(t and t_95 count from the first load, on day {day})", "(t dan t_95 dihitung sejak beban pertama, hari ke-{day})"
)
_REACHED = Text(
    "The sum of s + s_α. s = ΣU·Δs over the stages, on the day t that it was greatest so far; Δs is the stage's final"
    " settlement, U the degree of consolidation under its ramp, and s_α creep",
    "Jumlah s + s_α. s = ΣU·Δs untuk semua tahap, pada hari t saat nilainya terbesar sejauh itu; Δs adalah penurunan "
    "akhir akibat tahap itu, U derajat konsolidasinya, dan s_α rangkak",
)
_AS_DESIGNED = Text(
    "Primary settlement and creep, as for the design", "Penurunan primer dan rangkak, seperti pada rancangan"
)
_AT_ONCE = Text(
    "No stages are given, so the whole fill is taken to stand from day 0.",
    "Tahap penimbunan tidak diberikan, sehingga seluruh timbunan dianggap berdiri sejak hari ke-0.",
)
_PRELOAD_DEGREE = Text(
    "Settlement on the day that the removal starts, over the final settlement under the highest stage",
    "Penurunan pada hari pembongkaran dimulai, dibagi penurunan akhir di bawah tahap tertinggi",
)
_LOADED = Text(
    "Of the verticals that settle at least half as much as the worst",
    "Dari vertikal yang penurunannya paling sedikit separuh penurunan terbesar",
)
_WORST = Text("The worst vertical is at x = {x} m.", "Vertikal terburuk berada pada x = {x} m.")

opening = ValueGroup("opening", has_fill, (VERTICAL,))
preloading = ValueGroup("opening", has_preload)


class _CreepRow(NamedTuple):
    layer: LayerNumber
    thickness: Annotated[float, column("h", "m")]
    secondary_compression_index: Annotated[float | None, column("C_α")]
    void_ratio: Annotated[float | None, column("e_0")]
    t95: Annotated[float, column("t_95", "days")]
    creep: Annotated[float, column("s", "m")]


class _ReachedRow(NamedTuple):
    """One stage's part in a sublayer's settlement. Only the sublayer's last row has the sums."""

    layer: LayerNumber
    top: Annotated[float, column("z_1", "m")]
    bottom: Annotated[float, column("z_2", "m")]
    day: Annotated[float, column("t", "days")]
    stage: Annotated[int | str, column(Text("Stage", "Tahap"))]
    increment: Annotated[float, column("Δs", "m")]
    degree: Annotated[float, column("U")]
    primary: Annotated[float | None, column("s", "m")] = None
    creep: Annotated[float | None, column("s_α", "m")] = None


class _ShareRow(NamedTuple):
    x: Annotated[float, column("x", "m")]
    total: Annotated[float, column("S_tot", "m")]
    share: Annotated[float, column("s/s_tot")]


@default_of(given.design_life, RULING)
def _usual_design_life(calc: Calculation) -> Derivation:
    return constant(calc, "design_life")


def last_day(calc: Calculation) -> float:
    return (calc[given.construction_period] + calc[given.design_life]).value


@intermediate(VERTICAL)
def history(calc: Calculation) -> History:
    return history_under(calc, calc[extra_fill_load].value)


def _is_short_lived(calc: Calculation) -> bool:
    return bool(calc[given.design_life].value < parameter(calc, "design_life_least"))


def _at_its_worst(
    calc: Calculation, value: Number, worst: Callable[..., str], formula: Callable[[Calculation], Expr | Derivation]
) -> Expr | Derivation:
    """With no vertical named, that of the worst one."""
    if calc.position(VERTICAL) or calc[is_uniform]:
        return formula(calc)
    with calc.choosing():
        names = [calc[main_vertical], *calc[verticals]]
        name = worst(names, key=lambda name: round(calc.at(VERTICAL, name)[value].value, 9))
        heaviest = max(names, key=lambda name: round(calc.at(VERTICAL, name)[settlement_total].value, 9))
    # What is doubted on any vertical is doubted on the road.
    share_warnings(calc, value, (calc.at(VERTICAL, other) for other in names[1:]))
    found = formula(calc) if name == heaviest == names[0] else calc.at(VERTICAL, name)[value]
    return replace(
        found if isinstance(found, Derivation) else Derivation(found), where=_WORST.format(x=calc[verticals][name])
    )


@settling.number("S_α", "m", "Creep over the design life", "Penurunan rangkak selama umur rencana", RULING)
def settlement_creep(calc: Calculation) -> Derivation:
    rests_on(calc, given.design_life)
    if not calc[creep_per_cycle].any():
        return Derivation(0.0, _CREEP)
    rests_on(calc, given.construction_period, history)
    past, creep = calc[history], calc[history].creep(calc[creep_per_cycle], last_day(calc))
    first_day = past.timeline.first_day
    rows = [
        _CreepRow(
            piece.number,
            piece.thickness,
            piece.properties.secondary_compression_index,
            piece.properties.void_ratio,
            t95,
            settled,
        )
        for piece, t95, settled, per_cycle in zip(
            calc[vertical].pieces, past.t95 - first_day, creep, calc[creep_per_cycle], strict=True
        )
        if per_cycle
    ]
    note(calc, "creep")
    table = Rows.of(_CreepRow, rows)
    return Derivation(float(creep.sum()), _CREEP + _LATE.format(day=first_day) if first_day else _CREEP, table)


@ValueGroup("settlement", has_fill, opening.per).number(
    "S_tot", "m", "Total settlement", "Penurunan total", clause("4.9.3")
)
def settlement_total(calc: Calculation) -> Expr | Derivation:
    def formula(calc: Calculation) -> Expr | Derivation:
        warn_of_short_profile(calc)
        if calc.has(creep_per_cycle) and calc[creep_per_cycle].any() and _is_short_lived(calc):
            calc.warn("short_design_life")
        if not (calc[extra_fill_load].value or calc.peek(filling_time).value):
            return calc[settlement_primary] + calc[settlement_creep]
        rests_on(calc, given.construction_period, history, creep_per_cycle)
        past = calc[history]
        return Derivation(
            float(past.final.sum() + past.creep(calc[creep_per_cycle], last_day(calc)).sum()), _AS_DESIGNED
        )

    return _at_its_worst(calc, settlement_total, max, formula)


def _total_here(calc: Calculation) -> float:
    here = calc if calc.position(VERTICAL) or calc[is_uniform] else calc.at(VERTICAL, calc[main_vertical])
    with calc.choosing():
        return here[settlement_total].value


def _reached(calc: Calculation, after_opening: float) -> Derivation:
    rests_on(calc, given.construction_period, history, creep_per_cycle)
    past, pieces, day = calc[history], calc[vertical].pieces, calc[given.construction_period].value + after_opening
    at, creep, in_all = past.timeline.index(day), past.creep(calc[creep_per_cycle], day), _total_here(calc)
    if not calc[given.has_stages]:
        calc.note(_AT_ONCE)

    def table() -> Rows:
        rows: list[_ReachedRow] = []
        names = [int(lift.name) if lift.name.isdecimal() else lift.name for lift in past.timeline.stages]
        for index in np.flatnonzero(past.final).tolist():
            increments, degrees = past.increments[:, index], past.timeline.degrees[:, : at + 1, index]
            piece, summed = pieces[index], increments @ degrees
            most = at if summed[at] > summed.max() - 1e-7 else int(summed.argmax())
            place = (piece.number, piece.top, piece.bottom, past.timeline.times[most])
            rows += [_ReachedRow(*place, name, increments[n], degrees[n, most]) for n, name in enumerate(names)]
            rows[-1] = rows[-1]._replace(primary=past.primary[at, index], creep=creep[index])
        return Rows.of(_ReachedRow, rows)

    # What is still to come is rounded to 0.01 mm, so that differences print with few digits.
    to_come = round(max(0.0, in_all - float(past.primary[at].sum() + creep.sum())), 5)
    return Derivation(max(0.0, in_all - to_come), _REACHED, table)


@opening.number("S_c", "m", "Settlement on opening day", "Penurunan saat jalan dibuka", TERZAGHI)
def settlement_at_opening(calc: Calculation) -> Derivation:
    return _reached(calc, 0.0)


@opening.number("S_c+1", "m", "Settlement a year after opening", "Penurunan setahun setelah jalan dibuka", TERZAGHI)
def settlement_after_year(calc: Calculation) -> Derivation:
    return _reached(calc, DAYS_A_YEAR)


def _after_opening(
    calc: Calculation, value: Number, worst: Callable[..., str], formula: Callable[[Calculation], Expr]
) -> Expr | Derivation:
    if value is not settlement_residual and not calc[given.has_stages]:
        note(calc, "no_stages")

    def doubted(calc: Calculation) -> Expr:
        warn_of_creep(calc)
        warn_of_short_profile(calc)
        return formula(calc)

    return _at_its_worst(calc, value, worst, doubted)


def warn_of_creep(calc: Calculation) -> None:
    firm = parameter(calc, "firm_strength")
    unknown = [
        piece for piece, share in creeping(calc) if share and piece.properties.secondary_compression_index is None
    ]
    organic = [piece for piece in unknown if piece.properties.soil in ORGANIC_SOILS]
    soft = [piece for piece in unknown if piece not in organic and not piece.reaches(firm, piece.top)]
    for kind, pieces in (("organic_creep_unknown", organic), ("soft_creep_unknown", soft)):
        if pieces:
            calc.warn(kind, [f"{piece.path}.secondary_compression_index" for piece in pieces])
    if _is_short_lived(calc):
        calc.warn("short_design_life")


@opening.number(
    "(s/s_tot)", "", "Share settled during construction", "Bagian penurunan selama konstruksi", clause("Table 8")
)
def settlement_share(calc: Calculation) -> Expr | Derivation:
    def formula(calc: Calculation) -> Expr:
        share = calc[settlement_at_opening] / calc[settlement_total]
        return Expr(1.0) if calc.has(settlement_at_opening) and calc[settlement_total].value <= 1e-9 else share

    return _after_opening(calc, settlement_share, min, formula)


@ValueGroup("opening", has_fill).number(
    "(s/s_tot)_h", "", "Least share where the road settles most", "Bagian terkecil di tempat penurunan terbesar", RULING
)
def settlement_share_loaded(calc: Calculation) -> Derivation | None:
    """At the edge of a widening there is hardly any fill, and what little settles there is mostly creep."""
    if calc[is_uniform]:
        return None
    with calc.choosing():
        each = [(x, calc.at(VERTICAL, name)) for name, x in calc[verticals].items()]
        rows = [_ShareRow(x, here[settlement_total].value, here[settlement_share].value) for x, here in each]
    loaded = [row for row in rows if row.total >= max(other.total for other in rows) / 2]
    table = Rows.of(_ShareRow, loaded)
    return Derivation(min(row.share for row in loaded), _LOADED, table) if loaded != rows else None


@opening.number(
    "v",
    "mm/year",
    "Settlement in the first year after opening",
    "Kecepatan penurunan setelah konstruksi",
    clause("Table 8"),
)
def settlement_rate(calc: Calculation) -> Expr | Derivation:
    return _after_opening(
        calc, settlement_rate, max, lambda on: 1000 * (on[settlement_after_year] - on[settlement_at_opening])
    )


@opening.number("S_r", "m", "Settlement after opening", "Penurunan sisa setelah jalan dibuka", clause("Table 8"))
def settlement_residual(calc: Calculation) -> Expr | Derivation:
    return _after_opening(calc, settlement_residual, max, lambda on: on[settlement_total] - on[settlement_at_opening])


def _peak(calc: Calculation) -> int:
    """The last of the highest stages, from 0."""
    model = calc[cross_section]
    return max(enumerate(map(model.height_of, model.stages)), key=lambda pair: pair[::-1])[0]


@preloading.number(
    "r_pre", "", "Temporary over permanent load", "Rasio beban sementara terhadap beban permanen", clause("4.9.3")
)
def preload_ratio(calc: Calculation) -> Expr:
    finished, height = calc[cross_section].shape.finished_height, calc[given.height]
    return (
        calc[given.stage_height, _peak(calc) + 1] - (height if abs(height.value - finished) < 1e-6 else finished)
    ) / height


@preloading.number(
    "U_pre",
    "",
    "Consolidation when the surcharge is removed",
    "Derajat konsolidasi saat beban sementara dibongkar",
    TERZAGHI,
)
def preload_degree(calc: Calculation) -> Derivation:
    past = calc[history]
    removal = [lift.name for lift in past.timeline.stages].index(str(_peak(calc) + 2))
    final = float(past.increments[:removal].sum())
    reached = float(past.primary[past.timeline.index(past.timeline.stages[removal].start)].sum())
    return Derivation(min(reached / final, 1.0) if final else 1.0, _PRELOAD_DEGREE)


@ValueGroup("stiff ground", has_fill).flag(
    "The ground is stiff and settles little", "Tanah kaku dan penurunannya kecil"
)
def ground_is_stiff(calc: Calculation) -> bool:
    fine = (bed.properties for bed in calc[cross_section].layers if bed.properties.soil in FINE_SOILS)
    if any((layer.undrained_strength or 0.0) < parameter(calc, "firm_strength") for layer in fine):
        return False
    return calc.has(settlement_residual) and calc[settlement_residual].value <= parameter(calc, "slight_settlement")
