"""What has settled on opening day, and how fast the rest follows (Table 8). Each check takes its worst vertical."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import PLACED, SLOW, VERTICAL
from kokoh.calc.design import constant, default_of, note, parameter
from kokoh.calc.section.model import cross_section, has_fill, has_preload
from kokoh.calc.section.profile import FINE_SOILS, ORGANIC_SOILS
from kokoh.calc.settlement.final import doubt_short_profile, settlement_primary, settling
from kokoh.calc.settlement.history import History, creep_per_cycle, history_under
from kokoh.calc.settlement.loading import is_uniform, main_vertical, vertical, verticals
from kokoh.calc.settlement.sinking import extra_load
from kokoh.calc.sources import RULING, TERZAGHI, clause
from kokoh.calc.tracing.expression import Expr, GapError
from kokoh.calc.tracing.sheet import Cell, Heading, Rows, Sheet, Worked, step
from kokoh.calc.tracing.values import ABSENT, Chapter, Number
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

LAYER_HEADING = (Text("Layer", "Lapisan"), "")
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

opening = Chapter("opening", has_fill, (SLOW, PLACED, VERTICAL))
preloading = Chapter("opening", has_preload)


@default_of(given.design_life, RULING)
def _usual_design_life(sheet: Sheet) -> Worked:
    return constant(sheet, "design_life")


def last_day(sheet: Sheet) -> float:
    return (sheet[given.construction_period] + sheet[given.design_life]).value


@step(SLOW, PLACED, VERTICAL)
def history(sheet: Sheet) -> History:
    if sheet.where(SLOW) and sheet[given.has_stages]:
        raise GapError(ABSENT)
    return history_under(sheet, extra_load(sheet))


def _is_short_lived(sheet: Sheet) -> bool:
    return bool(sheet[given.design_life].value < parameter(sheet, "design_life_least"))


def _at_its_worst(
    sheet: Sheet, value: Number, worst: Callable[..., str], formula: Callable[[Sheet], Expr | Worked]
) -> Expr | Worked:
    """With no vertical named, that of the worst one."""
    if sheet.where(VERTICAL) or sheet[is_uniform]:
        return formula(sheet)
    with sheet.choosing():
        names = [sheet[main_vertical], *sheet[verticals]]
        name = worst(names, key=lambda name: round(sheet.at(VERTICAL, name)[value].value, 9))
        heaviest = max(names, key=lambda name: round(sheet.at(VERTICAL, name)[settlement_total].value, 9))
    # What is doubted on any vertical is doubted on the road.
    sheet.shares_doubts(value, (sheet.at(VERTICAL, other) for other in names[1:]))
    found = formula(sheet) if name == heaviest == names[0] else sheet.at(VERTICAL, name)[value]
    return replace(found if isinstance(found, Worked) else Worked(found), where=_WORST.format(x=sheet[verticals][name]))


@settling.number("S_α", "m", "Creep over the design life", "Penurunan rangkak selama umur rencana", RULING)
def settlement_creep(sheet: Sheet) -> Worked:
    sheet.uses(given.design_life)
    if not sheet[creep_per_cycle].any():
        return Worked(0.0, _CREEP)
    sheet.uses(given.construction_period, history)
    past, creep = sheet[history], sheet[history].creep(sheet[creep_per_cycle], last_day(sheet))
    first_day = past.timeline.first_day
    rows = [
        (piece.number, piece.thickness, piece.layer.secondary_compression_index, piece.layer.void_ratio, t95, settled)
        for piece, t95, settled, per_cycle in zip(
            sheet[vertical].pieces, past.t95 - first_day, creep, sheet[creep_per_cycle], strict=True
        )
        if per_cycle
    ]
    note(sheet, "creep")
    table = Rows([LAYER_HEADING, ("h", "m"), ("C_α", ""), ("e_0", ""), ("t_95", "days"), ("s", "m")], rows)
    return Worked(float(creep.sum()), _CREEP + _LATE.format(day=first_day) if first_day else _CREEP, table)


@Chapter("settlement", has_fill, opening.per).number(
    "S_tot", "m", "Total settlement", "Penurunan total", clause("4.9.3")
)
def settlement_total(sheet: Sheet) -> Expr | Worked:
    def formula(sheet: Sheet) -> Expr | Worked:
        doubt_short_profile(sheet)
        if sheet.has(creep_per_cycle) and sheet[creep_per_cycle].any() and _is_short_lived(sheet):
            sheet.doubt("short_design_life")
        if not (sheet.where(PLACED) or sheet.where(SLOW)):
            return sheet[settlement_primary] + sheet[settlement_creep]
        sheet.uses(given.construction_period, history, creep_per_cycle)
        past = sheet[history]
        return Worked(float(past.final.sum() + past.creep(sheet[creep_per_cycle], last_day(sheet)).sum()), _AS_DESIGNED)

    return _at_its_worst(sheet, settlement_total, max, formula)


def _total_here(sheet: Sheet) -> float:
    here = sheet if sheet.where(VERTICAL) or sheet[is_uniform] else sheet.at(VERTICAL, sheet[main_vertical])
    with sheet.choosing():
        return here[settlement_total].value


def _reached(sheet: Sheet, after_opening: float) -> Worked:
    sheet.uses(given.construction_period, history, creep_per_cycle)
    past, pieces, day = sheet[history], sheet[vertical].pieces, sheet[given.construction_period].value + after_opening
    at, creep, in_all = past.timeline.index(day), past.creep(sheet[creep_per_cycle], day), _total_here(sheet)
    if not sheet[given.has_stages]:
        sheet.note(_AT_ONCE)

    def table() -> Rows:
        rows: list[list[Cell]] = []
        names = [int(lift.name) if lift.name.isdecimal() else lift.name for lift in past.timeline.lifts]
        for index in np.flatnonzero(past.final).tolist():
            increments, degrees = past.increments[:, index], past.timeline.degrees[:, : at + 1, index]
            piece, summed = pieces[index], increments @ degrees
            most = at if summed[at] > summed.max() - 1e-7 else int(summed.argmax())
            place = [piece.number, piece.top, piece.bottom, past.timeline.times[most]]
            rows += [[*place, name, increments[n], degrees[n, most], None, None] for n, name in enumerate(names)]
            rows[-1][-2:] = past.primary[at, index], creep[index]
        columns: list[Heading] = [
            LAYER_HEADING,
            ("z_1", "m"),
            ("z_2", "m"),
            ("t", "days"),
            (Text("Stage", "Tahap"), ""),
        ]
        return Rows([*columns, ("Δs", "m"), ("U", ""), ("s", "m"), ("s_α", "m")], rows)

    # What is still to come is rounded to 0.01 mm, so that differences print with few digits.
    to_come = round(max(0.0, in_all - float(past.primary[at].sum() + creep.sum())), 5)
    return Worked(max(0.0, in_all - to_come), _REACHED, table)


@opening.number("S_c", "m", "Settlement on opening day", "Penurunan saat jalan dibuka", TERZAGHI)
def settlement_at_opening(sheet: Sheet) -> Worked:
    return _reached(sheet, 0.0)


@opening.number("S_c+1", "m", "Settlement a year after opening", "Penurunan setahun setelah jalan dibuka", TERZAGHI)
def settlement_after_year(sheet: Sheet) -> Worked:
    return _reached(sheet, DAYS_A_YEAR)


def _after_opening(
    sheet: Sheet, value: Number, worst: Callable[..., str], formula: Callable[[Sheet], Expr]
) -> Expr | Worked:
    if (
        value is not settlement_residual
        and not sheet[given.has_stages]
        and not (sheet.where(SLOW) or sheet.where(VERTICAL))
    ):
        note(sheet, "no_stages")
        sheet.doubt("filled_at_once", instead={value: (sheet.at(SLOW), value)})

    def doubted(sheet: Sheet) -> Expr:
        doubt_creep(sheet)
        doubt_short_profile(sheet)
        return formula(sheet)

    return _at_its_worst(sheet, value, worst, doubted)


def doubt_creep(sheet: Sheet) -> None:
    firm = parameter(sheet, "firm_strength")
    unknown = [piece for piece in sheet[vertical].natural if piece.layer.secondary_compression_index is None]
    organic = [piece for piece in unknown if piece.layer.soil in ORGANIC_SOILS]
    soft = [piece for piece in unknown if piece not in organic and not piece.reaches(firm, piece.top)]
    for kind, pieces in (("organic_creep_unknown", organic), ("soft_creep_unknown", soft)):
        if pieces:
            sheet.doubt(kind, [f"{piece.path}.secondary_compression_index" for piece in pieces])
    if _is_short_lived(sheet):
        sheet.doubt("short_design_life")


@opening.number(
    "(s/s_tot)", "", "Share settled during construction", "Bagian penurunan selama konstruksi", clause("Table 8")
)
def settlement_share(sheet: Sheet) -> Expr | Worked:
    def formula(sheet: Sheet) -> Expr:
        share = sheet[settlement_at_opening] / sheet[settlement_total]
        return Expr(1.0) if sheet.has(settlement_at_opening) and sheet[settlement_total].value <= 1e-9 else share

    return _after_opening(sheet, settlement_share, min, formula)


@Chapter("opening", has_fill, (PLACED,)).number(
    "(s/s_tot)_h", "", "Least share where the road settles most", "Bagian terkecil di tempat penurunan terbesar", RULING
)
def settlement_share_loaded(sheet: Sheet) -> Worked | None:
    """At the edge of a widening there is hardly any fill, and what little settles there is mostly creep."""
    if sheet[is_uniform]:
        return None
    with sheet.choosing():
        each = [(x, sheet.at(VERTICAL, name)) for name, x in sheet[verticals].items()]
        rows = [(x, here[settlement_total].value, here[settlement_share].value) for x, here in each]
    loaded = [row for row in rows if row[1] >= max(total for _, total, _ in rows) / 2]
    table = Rows([("x", "m"), ("S_tot", "m"), ("s/s_tot", "")], loaded)
    return Worked(min(share for *_, share in loaded), _LOADED, table) if loaded != rows else None


@opening.number(
    "v",
    "mm/year",
    "Settlement in the first year after opening",
    "Kecepatan penurunan setelah konstruksi",
    clause("Table 8"),
)
def settlement_rate(sheet: Sheet) -> Expr | Worked:
    return _after_opening(
        sheet, settlement_rate, max, lambda on: 1000 * (on[settlement_after_year] - on[settlement_at_opening])
    )


@opening.number("S_r", "m", "Settlement after opening", "Penurunan sisa setelah jalan dibuka", clause("Table 8"))
def settlement_residual(sheet: Sheet) -> Expr | Worked:
    return _after_opening(sheet, settlement_residual, max, lambda on: on[settlement_total] - on[settlement_at_opening])


def _peak(sheet: Sheet) -> int:
    """The last of the highest stages, from 0."""
    model = sheet[cross_section]
    return max(enumerate(map(model.height_of, model.lifts)), key=lambda pair: pair[::-1])[0]


@preloading.number(
    "r_pre", "", "Temporary over permanent load", "Rasio beban sementara terhadap beban permanen", clause("4.9.3")
)
def preload_ratio(sheet: Sheet) -> Expr:
    finished, height = sheet[cross_section].shape.finished_height, sheet[given.height]
    return (
        sheet[given.stage_height, _peak(sheet) + 1] - (height if abs(height.value - finished) < 1e-6 else finished)
    ) / height


@preloading.number(
    "U_pre",
    "",
    "Consolidation when the surcharge is removed",
    "Derajat konsolidasi saat beban sementara dibongkar",
    TERZAGHI,
)
def preload_degree(sheet: Sheet) -> Worked:
    past = sheet[history]
    removal = [lift.name for lift in past.timeline.lifts].index(str(_peak(sheet) + 2))
    final = float(past.increments[:removal].sum())
    reached = float(past.primary[past.timeline.index(past.timeline.lifts[removal].start)].sum())
    return Worked(min(reached / final, 1.0) if final else 1.0, _PRELOAD_DEGREE)


@Chapter("stiff ground", has_fill, (PLACED,)).flag(
    "The ground is stiff and settles little", "Tanah kaku dan penurunannya kecil"
)
def ground_is_stiff(sheet: Sheet) -> bool:
    fine = (bed.layer for bed in sheet[cross_section].beds if bed.layer.soil in FINE_SOILS)
    if any((layer.undrained_strength or 0.0) < parameter(sheet, "firm_strength") for layer in fine):
        return False
    return sheet.has(settlement_residual) and sheet[settlement_residual].value <= parameter(sheet, "slight_settlement")
