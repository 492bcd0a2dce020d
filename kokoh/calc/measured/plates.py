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
from kokoh.calc.settlement.opening import history, last_day, warn_of_creep
from kokoh.calc.sources import RULING, TERZAGHI, clause
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate, is_absent, share_warnings
from kokoh.calc.tracing.expression import PI, Expr, exp, largest, ln, smallest
from kokoh.calc.tracing.values import Number, ValueGroup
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


plates = ValueGroup("plates", has_plates, (PLATE,))


@plates.number("s_n", "m", "Last reading", "Bacaan terakhir", "input")
def plate_last(calc: Calculation) -> Derivation:
    own = calc[steady]
    rows = np.c_[own.days, own.settlements][::-1][:: len(own.days) // 60 + 1][::-1].tolist()
    return Derivation(
        own.settlements[-1], _READ.format(id=record(calc).plate.id), Rows([("t", "days"), ("s", "m")], rows)
    )


@plates.number("β_1", "", "Slope of Asaoka's line", "Kemiringan garis Asaoka", ASAOKA)
def plate_slope(calc: Calculation) -> Derivation:
    return Derivation(calc[line].slope, _LINE, Rows([("s_(i−1)", "m"), ("s_i", "m")], calc[line].pairs.tolist()))


@plates.number("β_0", "m", "Its intercept", "Titik potongnya", ASAOKA)
def plate_intercept(calc: Calculation) -> Derivation:
    return Derivation(calc[line].intercept, _SAME)


@plates.number("Δt", "days", "Its step", "Selangnya", ASAOKA)
def plate_step(calc: Calculation) -> Derivation:
    return Derivation(calc[line].step, _SAME)


@plates.number("s_∞", "m", "Final settlement by Asaoka's line", "Penurunan akhir menurut garis Asaoka", ASAOKA)
def plate_final(calc: Calculation) -> Expr:
    return largest(calc[plate_intercept] / (1 - calc[plate_slope]), calc[plate_last])


@plates.number("s_∞,h", "m", "Final settlement by the hyperbola", "Penurunan akhir menurut hiperbola", RULING)
def plate_final_hyperbolic(calc: Calculation) -> Derivation | None:
    own = calc[steady]
    fit = fits.hyperbola(own.days, own.settlements)
    return fit and Derivation(own.settlements[0] + 1 / fit[1], _HYPERBOLA.format(alpha=fit[0], beta=fit[1]))


@plates.number("λ", "", "Decay in a year", "Peluruhan per tahun", ASAOKA)
def plate_decay(calc: Calculation) -> Expr:
    return ln(1 / largest(calc[plate_slope], 0.01)) * DAYS_A_YEAR / calc[plate_step]


@plates.number("S_d", "m", "The design's settlement under that load", "Penurunan rancangan akibat beban itu", TERZAGHI)
def plate_designed(calc: Calculation) -> Derivation:
    lift = calc[steady].lift
    return Derivation(float(finals(at_the_plate(calc), lift.height, 0.0, lift.suction).sum()), _AS_DESIGNED)


@plates.number("r", "", "Settlement under the road over that", "Rasio penurunan akibat jalan terhadap itu", TERZAGHI)
def plate_scale(calc: Calculation) -> Derivation | None:
    if calc[steady].lift.height is None and not calc[steady].lift.suction:
        return None
    calc.note(_REMOVED)
    return Derivation((float(finals(at_the_plate(calc), None).sum()) / calc[plate_designed]).value, _AS_DESIGNED)


def permanent(calc: Calculation, final: Expr) -> Expr:
    return final * calc[plate_scale] if not is_absent(calc, plate_scale) else final


def creep_by(calc: Calculation, days: Array) -> Array:
    """The design's, which starts sooner where the plate reaches 95 % sooner."""
    here, own = at_the_plate(calc), calc[steady]
    if not here[creep_per_cycle].any():
        return 0 * days
    left = max(1 - own.settlements[-1] / max(calc[plate_final].value, 1e-9), 1e-9) / (1 - CREEP_STARTS)
    past = here[history].sooner(own.days[-1] + log(left) / calc[line].decay)
    return np.asarray(past.creep(here[creep_per_cycle], days).sum(axis=-1))


@plates.number("S_α", "m", "The design's creep", "Rangkak menurut rancangan", RULING)
def plate_creep(calc: Calculation) -> Derivation:
    here = at_the_plate(calc)
    per_cycle = here[creep_per_cycle]
    return Derivation(
        float(here[history].creep(per_cycle, last_day(calc)).sum()) if per_cycle.any() else 0.0, _AS_DESIGNED
    )


@plates.number("S_α,1", "m", "Of that, in the next year", "Bagiannya dalam setahun mendatang", RULING)
def plate_creep_next(calc: Calculation) -> Derivation:
    now, later = creep_by(calc, calc[steady].days[-1] + np.array([0, DAYS_A_YEAR]))
    return Derivation(later - now, _AS_DESIGNED)


def _has_slow_part(calc: Calculation) -> bool:
    """Whether, by the design, some of the ground lags far behind the rest, as clay does under drains."""
    if not at_the_plate(calc).has(history):
        return True
    past = at_the_plate(calc).peek(history)
    waits = past.t95[past.final > 0.02 * past.final.sum()]
    return bool(waits.max(initial=0.0) > 3 * waits.min(initial=inf))


@intermediate(PLATE)
def _lines(calc: Calculation) -> list[fits.Asaoka]:
    own = calc[steady]
    others = (fits.asaoka(own.days, own.settlements, steps) for steps in fits.OTHER_STEPS)
    return [calc[line], *(one for one in others if one.converges)]


@plates.number(
    "s_∞,Δt", "m", "Greatest final settlement at another step", "Penurunan akhir terbesar pada selang lain", ASAOKA
)
def plate_final_stepped(calc: Calculation) -> Derivation:
    return Derivation(max(calc[plate_final].value, *(one.final for one in calc[_lines])), _STEPPED)


@intermediate(PLATE)
def _plausible(calc: Calculation) -> tuple[float, float]:
    """The greatest end and the greatest next year."""
    own = calc[steady]
    lines = calc[_lines]
    ends = [(one.final, (one.final - own.settlements[-1]) * -np.expm1(-one.decay * DAYS_A_YEAR)) for one in lines]
    final, year = np.max([*ends, fits.worst_plausible(own.days, own.settlements, _has_slow_part(calc))], axis=0)
    return float(final), float(year)


@plates.number("s_∞,max", "m", "Greatest plausible final settlement", "Penurunan akhir terbesar yang mungkin", RULING)
def plate_final_cautious(calc: Calculation) -> Derivation:
    return Derivation(max(calc[_plausible][0], calc[plate_final_stepped].value), _PLAUSIBLE)


@plates.number("Δs_max", "m", "Greatest plausible in the next year", "Yang terbesar dalam setahun mendatang", RULING)
def plate_year_cautious(calc: Calculation) -> Derivation:
    return Derivation(max(calc[_plausible][1], 0.0), Text("Of the same curves", "Dari kurva yang sama"))


def of_the_worst(
    calc: Calculation, value: Number, worst: Callable[..., Calculation], formula: Callable[[], Expr]
) -> Expr | Derivation:
    if calc.number(PLATE):
        return formula()
    each = each_plate(calc)
    share_warnings(calc, value, each)
    with calc.choosing():
        known = [one for one in each if one.has(value)]
        # A plate that cannot be judged leaves the others' figures unfit to pass on.
        found = (
            worst(known, key=lambda one: one[value].value)
            if known == each
            else next(one for one in each if one not in known)
        )
    return Derivation(
        found[value], where=_WORST.format(id=record(found).plate.id) if known == each and each[1:] else None
    )


def share_of(calc: Calculation, final: Expr) -> Expr:
    warn_of_creep(at_the_plate(calc))
    return smallest(calc[plate_last] / largest(final + calc[plate_creep], 0.0001), 1)


def _to_come(calc: Calculation, final: Expr) -> Expr:
    return largest(final - calc[plate_last], 0)


def rate_towards(calc: Calculation, final: Expr) -> Expr:
    warn_of_creep(at_the_plate(calc))
    return 1000 * (_to_come(calc, final) * (1 - exp(-1 * calc[plate_decay])) + calc[plate_creep_next])


def _share(calc: Calculation, final: Number) -> Expr:
    return share_of(calc, permanent(calc, calc[final]))


@plates.number(
    "(s/s_tot)", "", "Share that has settled", "Bagian penurunan yang telah terjadi", clause("Table 8"), bare=True
)
def plate_share(calc: Calculation) -> Expr | Derivation:
    return of_the_worst(calc, plate_share, min, lambda: _share(calc, plate_final))


@plates.number("(s/s_tot)_Δt", "", "Least share at another step", "Bagian terkecil pada selang lain", RULING, bare=True)
def plate_share_stepped(calc: Calculation) -> Expr | Derivation:
    return of_the_worst(calc, plate_share_stepped, min, lambda: _share(calc, plate_final_stepped))


@plates.number("(s/s_tot)_min", "", "Least plausible share", "Bagian terkecil yang mungkin", RULING, bare=True)
def plate_share_cautious(calc: Calculation) -> Expr | Derivation:
    return of_the_worst(calc, plate_share_cautious, min, lambda: _share(calc, plate_final_cautious))


@plates.number(
    "v", "mm/year", "Settlement in the next year", "Penurunan setahun mendatang", clause("Table 8"), bare=True
)
def plate_rate(calc: Calculation) -> Expr | Derivation:
    return of_the_worst(calc, plate_rate, max, lambda: rate_towards(calc, permanent(calc, calc[plate_final])))


@plates.number("v_max", "mm/year", "Greatest plausible rate", "Kecepatan terbesar yang mungkin", RULING, bare=True)
def plate_rate_cautious(calc: Calculation) -> Expr | Derivation:
    def formula() -> Expr:
        to_come = _to_come(calc, permanent(calc, calc[plate_final_cautious]))
        return 1000 * (smallest(calc[plate_year_cautious], to_come) + calc[plate_creep_next])

    return of_the_worst(calc, plate_rate_cautious, max, formula)


@plates.number(
    "c",
    "",
    "Share of that load's settlement on record",
    "Bagian penurunan akibat beban itu yang terekam",
    RULING,
    bare=True,
)
def plate_coverage(calc: Calculation) -> Expr | Derivation:
    def formula() -> Expr:
        first = float(calc[steady].settlements[0])
        return (
            (calc[plate_last] - first) / (calc[plate_final] - first)
            if calc[plate_final].value - first > _AT_REST
            else Expr(1.0)
        )

    return of_the_worst(calc, plate_coverage, min, formula)


@plates.number("c_h", "m²/year", "c_h that the fit implies", "c_h menurut hasil pelat", ASAOKA)
def plate_ch(calc: Calculation) -> Derivation | None:
    """The drains take water at a rate that is in proportion to it."""
    sinks, pieces = at_the_plate(calc)[consolidation].sinks, at_the_plate(calc)[vertical].pieces
    if not (sinks * finals(at_the_plate(calc), None)).any():
        return None
    at = int((finals(at_the_plate(calc), None) * (sinks > 0)).argmax())
    designed = pieces[at].properties.ch or pieces[at].properties.cv or 0.0
    return Derivation(
        designed * calc[plate_decay] / float(f"{sinks[at] * DAYS_A_YEAR:.4g}"), _BESIDE.format(x=designed)
    )


@plates.number("c_v", "m²/year", "c_v that the fit implies", "c_v menurut hasil pelat", ASAOKA)
def plate_cv(calc: Calculation) -> Derivation | None:
    fine = [unit for unit in at_the_plate(calc)[units] if unit.conductivity is not None]
    if not fine or calc.has(plate_ch):
        return None
    unit = max(fine, key=lambda one: sum(piece.thickness for piece in one.pieces))
    path = sum(piece.thickness for piece in unit.pieces) / sum(unit.drained)
    designed = max(unit.pieces, key=lambda piece: piece.thickness).properties.cv
    return Derivation(4 * Expr(path) ** 2 * calc[plate_decay] / PI**2, _BESIDE.format(x=designed))
