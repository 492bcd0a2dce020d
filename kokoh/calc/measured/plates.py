"""Finds what each settlement plate says of the final settlement, and what the design expects at its place."""

from math import inf, log
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc.axes import PLATE
from kokoh.calc.design import parameter
from kokoh.calc.measured import fits
from kokoh.calc.measured.steady import asaoka_line, at_the_plate, has_plates, record, steady
from kokoh.calc.settlement.history import CREEP_STARTS, creep_per_cycle
from kokoh.calc.settlement.loading import finals
from kokoh.calc.settlement.opening import history, last_day
from kokoh.calc.sources import RULING, TERZAGHI
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate, is_absent
from kokoh.calc.tracing.expression import Expr, largest, ln
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import Array
from kokoh.schemas.rows import column
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

ASAOKA = "Asaoka (1978)"
_MOST_ROWS = 60
"""A longer record is thinned for the report's table."""
_TINY = 1e-9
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
_SAME_CURVES = Text("Of the same curves", "Dari kurva yang sama")

plates = ValueGroup("plates", has_plates, (PLATE,))


class ReadingRow(NamedTuple):
    """One reading of a plate."""

    day: Annotated[float, column("t", "days")]
    settlement: Annotated[float, column("s", "m")]


class AsaokaRow(NamedTuple):
    """One point of Asaoka's plot: a settlement, and the settlement one step later."""

    earlier: Annotated[float, column("s_(i−1)", "m")]
    later: Annotated[float, column("s_i", "m")]


@plates.number("s_n", "m", "Last reading", "Bacaan terakhir", "input")
def plate_last(calc: Calculation) -> Derivation:
    readings = calc[steady]
    rows = list(map(ReadingRow, readings.days.tolist(), readings.settlements.tolist()))
    stride = len(rows) // _MOST_ROWS + 1
    # The stride is laid out so that it ends on the last reading.
    listed = rows[(len(rows) - 1) % stride :: stride]
    return Derivation(readings.settlements[-1], _READ.format(id=record(calc).plate.id), Rows.of(ReadingRow, listed))


@plates.number("β_1", "", "Slope of Asaoka's line", "Kemiringan garis Asaoka", ASAOKA)
def plate_slope(calc: Calculation) -> Derivation:
    line = calc[asaoka_line]
    return Derivation(line.slope, _LINE, Rows.of(AsaokaRow, (AsaokaRow(*pair) for pair in line.pairs.tolist())))


@plates.number("β_0", "m", "Its intercept", "Titik potongnya", ASAOKA)
def plate_intercept(calc: Calculation) -> Derivation:
    return Derivation(calc[asaoka_line].intercept, _SAME)


@plates.number("Δt", "days", "Its step", "Selangnya", ASAOKA)
def plate_step(calc: Calculation) -> Derivation:
    return Derivation(calc[asaoka_line].step, _SAME)


@plates.number("s_∞", "m", "Final settlement by Asaoka's line", "Penurunan akhir menurut garis Asaoka", ASAOKA)
def plate_final(calc: Calculation) -> Expr:
    return largest(calc[plate_intercept] / (1 - calc[plate_slope]), calc[plate_last])


@plates.number("s_∞,h", "m", "Final settlement by the hyperbola", "Penurunan akhir menurut hiperbola", RULING)
def plate_final_hyperbolic(calc: Calculation) -> Derivation | None:
    readings = calc[steady]
    fit = fits.hyperbola(readings.days, readings.settlements)
    if fit is None:
        return None
    return Derivation(readings.settlements[0] + 1 / fit.beta, _HYPERBOLA.format(alpha=fit.alpha, beta=fit.beta))


@plates.number("λ", "", "Decay in a year", "Peluruhan per tahun", ASAOKA)
def plate_decay(calc: Calculation) -> Expr:
    return ln(1 / largest(calc[plate_slope], fits.LEAST_SLOPE)) * DAYS_A_YEAR / calc[plate_step]


@plates.number("S_d", "m", "The design's settlement under that load", "Penurunan rancangan akibat beban itu", TERZAGHI)
def plate_designed(calc: Calculation) -> Derivation:
    stage = calc[steady].stage
    settlements = finals(at_the_plate(calc), stage.height, suction=stage.suction)
    return Derivation(float(settlements.sum()), _AS_DESIGNED)


@plates.number("r", "", "Settlement under the road over that", "Rasio penurunan akibat jalan terhadap itu", TERZAGHI)
def plate_scale(calc: Calculation) -> Derivation | None:
    """Only a plate under a surcharge or a vacuum has one."""
    stage = calc[steady].stage
    if stage.height is None and not stage.suction:
        return None
    calc.note(_REMOVED)
    under_the_road = float(finals(at_the_plate(calc), None).sum())
    return Derivation((under_the_road / calc[plate_designed]).value, _AS_DESIGNED)


def permanent(calc: Calculation, final: Expr) -> Expr:
    """Return the part of a fitted final settlement that the road alone causes, without any temporary load."""
    if is_absent(calc, plate_scale):
        return final
    return final * calc[plate_scale]


def creep_by(calc: Calculation, days: Array) -> Array:
    """Return the design's creep by each of those days. It starts sooner where the plate reaches 95 % sooner."""
    here = at_the_plate(calc)
    readings = calc[steady]
    if not here[creep_per_cycle].any():
        return 0 * days
    share_to_come = max(1 - readings.settlements[-1] / max(calc[plate_final].value, _TINY), _TINY)
    days_until_creep = log(share_to_come / (1 - CREEP_STARTS)) / calc[asaoka_line].decay
    hastened = here[history].sooner(readings.days[-1] + days_until_creep)
    return np.asarray(hastened.creep(here[creep_per_cycle], days).sum(axis=-1))


@plates.number("S_α", "m", "The design's creep", "Rangkak menurut rancangan", RULING)
def plate_creep(calc: Calculation) -> Derivation:
    here = at_the_plate(calc)
    per_cycle = here[creep_per_cycle]
    if not per_cycle.any():
        return Derivation(0.0, _AS_DESIGNED)
    return Derivation(float(here[history].creep(per_cycle, last_day(calc)).sum()), _AS_DESIGNED)


@plates.number("S_α,1", "m", "Of that, in the next year", "Bagiannya dalam setahun mendatang", RULING)
def plate_creep_next(calc: Calculation) -> Derivation:
    now, a_year_on = creep_by(calc, calc[steady].days[-1] + np.array([0, DAYS_A_YEAR]))
    return Derivation(a_year_on - now, _AS_DESIGNED)


def _has_slow_part(calc: Calculation) -> bool:
    """Return whether, by the design, some of the ground lags far behind the rest, as clay does under drains."""
    here = at_the_plate(calc)
    if not here.has(history):
        return True
    designed = here.peek(history)
    slow_ground = parameter(calc, "slow_ground")
    t95 = designed.t95[designed.final > slow_ground["share"] * designed.final.sum()]
    return bool(t95.max(initial=0.0) > slow_ground["lag"] * t95.min(initial=inf))


@intermediate(PLATE)
def _asaoka_lines(calc: Calculation) -> list[fits.Asaoka]:
    """Return Asaoka's line at the usual step, and those at the other steps that converge."""
    readings = calc[steady]
    others = [fits.asaoka(readings.days, readings.settlements, steps) for steps in fits.OTHER_STEPS]
    return [calc[asaoka_line], *(line for line in others if line.converges)]


@plates.number(
    "s_∞,Δt", "m", "Greatest final settlement at another step", "Penurunan akhir terbesar pada selang lain", ASAOKA
)
def plate_final_stepped(calc: Calculation) -> Derivation:
    return Derivation(max(calc[plate_final].value, *(line.final for line in calc[_asaoka_lines])), _STEPPED)


@intermediate(PLATE)
def _worst_forecast(calc: Calculation) -> fits.Forecast:
    """Return the greatest end and the greatest next year, of Asaoka's lines and of every plausible curve."""
    readings = calc[steady]
    forecasts = []
    for line in calc[_asaoka_lines]:
        to_come = line.final - readings.settlements[-1]
        forecasts.append(fits.Forecast(line.final, next_year=to_come * -np.expm1(-line.decay * DAYS_A_YEAR)))
    forecasts.append(fits.worst_plausible(readings.days, readings.settlements, _has_slow_part(calc)))
    final, next_year = np.max(forecasts, axis=0)
    return fits.Forecast(float(final), float(next_year))


@plates.number("s_∞,max", "m", "Greatest plausible final settlement", "Penurunan akhir terbesar yang mungkin", RULING)
def plate_final_cautious(calc: Calculation) -> Derivation:
    return Derivation(max(calc[_worst_forecast].final, calc[plate_final_stepped].value), _PLAUSIBLE)


@plates.number("Δs_max", "m", "Greatest plausible in the next year", "Yang terbesar dalam setahun mendatang", RULING)
def plate_year_cautious(calc: Calculation) -> Derivation:
    return Derivation(max(calc[_worst_forecast].next_year, 0.0), _SAME_CURVES)
