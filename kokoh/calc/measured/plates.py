"""What the settlement plates say of the end, and of the year to come. Each check takes its worst plate."""

from collections.abc import Callable
from math import inf, log

import numpy as np

from kokoh.calc.axes import PLATE
from kokoh.calc.measured import fits
from kokoh.calc.measured.steady import at_the_plate, each_plate, has_plates, line, record, steady
from kokoh.calc.settlement.consolidation import consolidation, units
from kokoh.calc.settlement.history import CREEP_STARTS, creep_per_cycle
from kokoh.calc.settlement.loading import finals, vertical
from kokoh.calc.settlement.opening import doubt_creep, history, last_day
from kokoh.calc.sources import RULING, TERZAGHI, clause
from kokoh.calc.tracing.expression import PI, Expr, exp, largest, ln, smallest
from kokoh.calc.tracing.sheet import Rows, Sheet, Worked, step
from kokoh.calc.tracing.values import ABSENT, Chapter, Number
from kokoh.schemas.lines import Array
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

ASAOKA = "Asaoka (1978)"
_AT_REST = 0.003
_REMOVED = Text(
    "The plates count on the temporary load: it must come off before paving.",
    "Hasil pelat memperhitungkan beban sementara, yang harus dibongkar sebelum perkerasan.",
)
_READ = Text(
    "Plate {id}; these are its readings under the last load", "Pelat {id}; inilah bacaannya di bawah beban terakhir"
)
_LINE = Text(
    "Least squares of s_i = β_0 + β_1·s_(i−1), on the readings resampled at equal steps",
    "Kuadrat terkecil s_i = β_0 + β_1·s_(i−1), pada bacaan yang diinterpolasi dengan selang yang sama",
)
_SAME = Text("From the same line", "Dari garis yang sama")
_HYPERBOLA = Text(
    "s_0 + 1/β, where t/(s − s_0) = {alpha} + {beta}·t fits the later two thirds of the readings",
    "s_0 + 1/β, dengan t/(s − s_0) = {alpha} + {beta}·t pada dua pertiga terakhir bacaan",
)
_AS_DESIGNED = Text("As for the design, at the plate", "Seperti pada rancangan, di tempat pelat")
_STEPPED = Text("Of Asaoka's lines with 5, 8 and 16 steps", "Dari garis Asaoka dengan 5, 8, dan 16 selang")
_PLAUSIBLE = Text(
    "The greatest of those lines, and of every curve that fits the readings within their scatter",
    "Yang terbesar dari garis-garis itu, dan dari semua kurva yang cocok dalam sebaran bacaan",
)
_BESIDE = Text("The design takes {x} m²/year", "Rancangan memakai {x} m²/tahun")
_WORST = Text("The worst plate is {id}.", "Pelat terburuk adalah {id}.")


plates = Chapter("plates", has_plates, (PLATE,))


@plates.number("s_n", "m", "Last reading", "Bacaan terakhir", "input")
def plate_last(sheet: Sheet) -> Worked:
    own = sheet[steady]
    rows = np.c_[own.days, own.settlements][::-1][:: len(own.days) // 60 + 1][::-1].tolist()
    return Worked(own.settlements[-1], _READ.format(id=record(sheet).plate.id), Rows([("t", "days"), ("s", "m")], rows))


@plates.number("β_1", "", "Slope of Asaoka's line", "Kemiringan garis Asaoka", ASAOKA)
def plate_slope(sheet: Sheet) -> Worked:
    return Worked(sheet[line].slope, _LINE, Rows([("s_(i−1)", "m"), ("s_i", "m")], sheet[line].pairs.tolist()))


@plates.number("β_0", "m", "Its intercept", "Titik potongnya", ASAOKA)
def plate_intercept(sheet: Sheet) -> Worked:
    return Worked(sheet[line].intercept, _SAME)


@plates.number("Δt", "days", "Its step", "Selangnya", ASAOKA)
def plate_step(sheet: Sheet) -> Worked:
    return Worked(sheet[line].step, _SAME)


@plates.number("s_∞", "m", "Final settlement by Asaoka's line", "Penurunan akhir menurut garis Asaoka", ASAOKA)
def plate_final(sheet: Sheet) -> Expr:
    return largest(sheet[plate_intercept] / (1 - sheet[plate_slope]), sheet[plate_last])


@plates.number("s_∞,h", "m", "Final settlement by the hyperbola", "Penurunan akhir menurut hiperbola", RULING)
def plate_final_hyperbolic(sheet: Sheet) -> Worked | None:
    own = sheet[steady]
    fit = fits.hyperbola(own.days, own.settlements)
    return fit and Worked(own.settlements[0] + 1 / fit[1], _HYPERBOLA.format(alpha=fit[0], beta=fit[1]))


@plates.number("λ", "", "Decay in a year", "Peluruhan per tahun", ASAOKA)
def plate_decay(sheet: Sheet) -> Expr:
    return ln(1 / largest(sheet[plate_slope], 0.01)) * DAYS_A_YEAR / sheet[plate_step]


@plates.number("S_d", "m", "The design's settlement under that load", "Penurunan rancangan akibat beban itu", TERZAGHI)
def plate_designed(sheet: Sheet) -> Worked:
    lift = sheet[steady].lift
    return Worked(float(finals(at_the_plate(sheet), lift.height, 0.0, lift.suction).sum()), _AS_DESIGNED)


@plates.number("r", "", "Settlement under the road over that", "Rasio penurunan akibat jalan terhadap itu", TERZAGHI)
def plate_scale(sheet: Sheet) -> Worked | None:
    if sheet[steady].lift.height is None and not sheet[steady].lift.suction:
        return None
    sheet.note(_REMOVED)
    return Worked((float(finals(at_the_plate(sheet), None).sum()) / sheet[plate_designed]).value, _AS_DESIGNED)


def permanent(sheet: Sheet, final: Expr) -> Expr:
    return final * sheet[plate_scale] if sheet.entry(plate_scale).outcome is not ABSENT else final


def creep_by(sheet: Sheet, days: Array) -> Array:
    """The design's, which starts sooner where the plate reaches 95 % sooner."""
    here, own = at_the_plate(sheet), sheet[steady]
    if not here[creep_per_cycle].any():
        return 0 * days
    left = max(1 - own.settlements[-1] / max(sheet[plate_final].value, 1e-9), 1e-9) / (1 - CREEP_STARTS)
    past = here[history].sooner(own.days[-1] + log(left) / sheet[line].decay)
    return np.asarray(past.creep(here[creep_per_cycle], days).sum(axis=-1))


@plates.number("S_α", "m", "The design's creep", "Rangkak menurut rancangan", RULING)
def plate_creep(sheet: Sheet) -> Worked:
    here = at_the_plate(sheet)
    per_cycle = here[creep_per_cycle]
    return Worked(
        float(here[history].creep(per_cycle, last_day(sheet)).sum()) if per_cycle.any() else 0.0, _AS_DESIGNED
    )


@plates.number("S_α,1", "m", "Of that, in the next year", "Bagiannya dalam setahun mendatang", RULING)
def plate_creep_next(sheet: Sheet) -> Worked:
    now, later = creep_by(sheet, sheet[steady].days[-1] + np.array([0, DAYS_A_YEAR]))
    return Worked(later - now, _AS_DESIGNED)


def _has_slow_part(sheet: Sheet) -> bool:
    """Whether, by the design, some of the ground lags far behind the rest, as clay does under drains."""
    if not at_the_plate(sheet).at_all(history):
        return True
    past = at_the_plate(sheet).peek(history)
    waits = past.t95[past.final > 0.02 * past.final.sum()]
    return bool(waits.max(initial=0.0) > 3 * waits.min(initial=inf))


@step(PLATE)
def _lines(sheet: Sheet) -> list[fits.Asaoka]:
    own = sheet[steady]
    others = (fits.asaoka(own.days, own.settlements, steps) for steps in fits.OTHER_STEPS)
    return [sheet[line], *(one for one in others if one.converges)]


@plates.number(
    "s_∞,Δt", "m", "Greatest final settlement at another step", "Penurunan akhir terbesar pada selang lain", ASAOKA
)
def plate_final_stepped(sheet: Sheet) -> Worked:
    return Worked(max(sheet[plate_final].value, *(one.final for one in sheet[_lines])), _STEPPED)


@step(PLATE)
def _plausible(sheet: Sheet) -> tuple[float, float]:
    """The greatest end and the greatest next year."""
    own = sheet[steady]
    lines = sheet[_lines]
    ends = [(one.final, (one.final - own.settlements[-1]) * -np.expm1(-one.decay * DAYS_A_YEAR)) for one in lines]
    final, year = np.max([*ends, fits.worst_plausible(own.days, own.settlements, _has_slow_part(sheet))], axis=0)
    return float(final), float(year)


@plates.number("s_∞,max", "m", "Greatest plausible final settlement", "Penurunan akhir terbesar yang mungkin", RULING)
def plate_final_cautious(sheet: Sheet) -> Worked:
    return Worked(max(sheet[_plausible][0], sheet[plate_final_stepped].value), _PLAUSIBLE)


@plates.number("Δs_max", "m", "Greatest plausible in the next year", "Yang terbesar dalam setahun mendatang", RULING)
def plate_year_cautious(sheet: Sheet) -> Worked:
    return Worked(max(sheet[_plausible][1], 0.0), Text("Of the same curves", "Dari kurva yang sama"))


def of_the_worst(
    sheet: Sheet, value: Number, worst: Callable[..., Sheet], formula: Callable[[], Expr]
) -> Expr | Worked:
    if sheet.number(PLATE):
        return formula()
    each = each_plate(sheet)
    sheet.shares_doubts(value, each)
    with sheet.choosing():
        known = [one for one in each if one.has(value)]
        # A plate that cannot be judged leaves the others' figures unfit to pass on.
        found = (
            worst(known, key=lambda one: one[value].value)
            if known == each
            else next(one for one in each if one not in known)
        )
    return Worked(found[value], where=_WORST.format(id=record(found).plate.id) if known == each and each[1:] else None)


def share_of(sheet: Sheet, final: Expr) -> Expr:
    doubt_creep(at_the_plate(sheet))
    return smallest(sheet[plate_last] / largest(final + sheet[plate_creep], 0.0001), 1)


def _to_come(sheet: Sheet, final: Expr) -> Expr:
    return largest(final - sheet[plate_last], 0)


def rate_towards(sheet: Sheet, final: Expr) -> Expr:
    doubt_creep(at_the_plate(sheet))
    return 1000 * (_to_come(sheet, final) * (1 - exp(-1 * sheet[plate_decay])) + sheet[plate_creep_next])


def _share(sheet: Sheet, final: Number) -> Expr:
    return share_of(sheet, permanent(sheet, sheet[final]))


@plates.number(
    "(s/s_tot)", "", "Share that has settled", "Bagian penurunan yang telah terjadi", clause("Table 8"), bare=True
)
def plate_share(sheet: Sheet) -> Expr | Worked:
    return of_the_worst(sheet, plate_share, min, lambda: _share(sheet, plate_final))


@plates.number("(s/s_tot)_Δt", "", "Least share at another step", "Bagian terkecil pada selang lain", RULING, bare=True)
def plate_share_stepped(sheet: Sheet) -> Expr | Worked:
    return of_the_worst(sheet, plate_share_stepped, min, lambda: _share(sheet, plate_final_stepped))


@plates.number("(s/s_tot)_min", "", "Least plausible share", "Bagian terkecil yang mungkin", RULING, bare=True)
def plate_share_cautious(sheet: Sheet) -> Expr | Worked:
    return of_the_worst(sheet, plate_share_cautious, min, lambda: _share(sheet, plate_final_cautious))


@plates.number(
    "v", "mm/year", "Settlement in the next year", "Penurunan setahun mendatang", clause("Table 8"), bare=True
)
def plate_rate(sheet: Sheet) -> Expr | Worked:
    return of_the_worst(sheet, plate_rate, max, lambda: rate_towards(sheet, permanent(sheet, sheet[plate_final])))


@plates.number("v_max", "mm/year", "Greatest plausible rate", "Kecepatan terbesar yang mungkin", RULING, bare=True)
def plate_rate_cautious(sheet: Sheet) -> Expr | Worked:
    def formula() -> Expr:
        to_come = _to_come(sheet, permanent(sheet, sheet[plate_final_cautious]))
        return 1000 * (smallest(sheet[plate_year_cautious], to_come) + sheet[plate_creep_next])

    return of_the_worst(sheet, plate_rate_cautious, max, formula)


@plates.number(
    "c",
    "",
    "Share of that load's settlement on record",
    "Bagian penurunan akibat beban itu yang terekam",
    RULING,
    bare=True,
)
def plate_coverage(sheet: Sheet) -> Expr | Worked:
    def formula() -> Expr:
        first = float(sheet[steady].settlements[0])
        return (
            (sheet[plate_last] - first) / (sheet[plate_final] - first)
            if sheet[plate_final].value - first > _AT_REST
            else Expr(1.0)
        )

    return of_the_worst(sheet, plate_coverage, min, formula)


@plates.number("c_h", "m²/year", "c_h that the fit implies", "c_h menurut hasil pelat", ASAOKA)
def plate_ch(sheet: Sheet) -> Worked | None:
    """The drains take water at a rate that is in proportion to it."""
    sinks, pieces = at_the_plate(sheet)[consolidation].sinks, at_the_plate(sheet)[vertical].pieces
    if not (sinks * finals(at_the_plate(sheet), None)).any():
        return None
    at = int((finals(at_the_plate(sheet), None) * (sinks > 0)).argmax())
    designed = pieces[at].layer.ch or pieces[at].layer.cv or 0.0
    return Worked(designed * sheet[plate_decay] / float(f"{sinks[at] * DAYS_A_YEAR:.4g}"), _BESIDE.format(x=designed))


@plates.number("c_v", "m²/year", "c_v that the fit implies", "c_v menurut hasil pelat", ASAOKA)
def plate_cv(sheet: Sheet) -> Worked | None:
    fine = [unit for unit in at_the_plate(sheet)[units] if unit.conductivity is not None]
    if not fine or sheet.at_all(plate_ch):
        return None
    unit = max(fine, key=lambda one: sum(piece.thickness for piece in one.pieces))
    path = sum(piece.thickness for piece in unit.pieces) / sum(unit.drained)
    designed = max(unit.pieces, key=lambda piece: piece.thickness).layer.cv
    return Worked(4 * Expr(path) ** 2 * sheet[plate_decay] / PI**2, _BESIDE.format(x=designed))
