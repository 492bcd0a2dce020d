"""Finds what each settlement plate says of the final settlement, and what the design expects at its place."""

from math import inf, log
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc.axes import PLATE
from kokoh.calc.design import parameter
from kokoh.calc.measured import fits
from kokoh.calc.measured.steady import asaoka_line, at_the_plate, has_plates, record, steady
from kokoh.calc.mechanics.consolidation import END_OF_PRIMARY
from kokoh.calc.section.built import cross_section
from kokoh.calc.settlement.consolidation import creep_per_cycle, primary_days
from kokoh.calc.settlement.creep import settlement_creep
from kokoh.calc.settlement.history import is_unloaded
from kokoh.calc.settlement.loading import finals_under, stress_under
from kokoh.calc.settlement.loads import lasting_stress, late_stresses
from kokoh.calc.settlement.sinking import history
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
_BOUNDED = Text(
    "Curves that fit the readings end beyond what this load can give. That is {times} times the "
    "greater of S_d + S_α and s_∞",
    "Kurva yang cocok dengan bacaan berakhir melampaui kemampuan beban ini, yaitu {times} kali "
    "nilai terbesar dari S_d + S_α dan s_∞",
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


def designed_under(calc: Calculation, height: float | None, extra: float, suction: float = 0.0) -> float:
    """Return the design's final settlement at the plate under that fill, with the other loads that have come so far."""
    here, today = at_the_plate(calc), calc[steady].days[-1]
    stresses = [stress_under(here, height, extra, suction)]
    stresses += [late.stress for late in late_stresses(here) if late.ramp.start < today and not late.is_carried]
    return float(finals_under(here, lambda depth: np.sum([stress(depth) for stress in stresses], axis=0)).sum())


def designed_in_service(calc: Calculation, extra: float) -> float:
    """Return the design's final settlement at the plate under all the lasting loads, with that sunk fill."""
    here = at_the_plate(calc)
    return float(finals_under(here, lasting_stress(here, extra)).sum())


@plates.number("S_d", "m", "The design's settlement under that load", "Penurunan rancangan akibat beban itu", TERZAGHI)
def plate_designed(calc: Calculation) -> Derivation:
    stage = calc[steady].stage
    return Derivation(designed_under(calc, stage.height, stage.sunk_load, stage.suction), _AS_DESIGNED)


@plates.number("r", "", "Settlement under the road over that", "Rasio penurunan akibat jalan terhadap itu", TERZAGHI)
def plate_scale(calc: Calculation) -> Derivation | None:
    """Only a plate under a surcharge or a vacuum has one, or a plate that has a lasting load still to come."""
    readings = calc[steady]
    stage = readings.stage
    has_load_to_come = any(late.ramp.start >= readings.days[-1] for late in late_stresses(at_the_plate(calc)))
    if stage.height is None and not stage.suction and not has_load_to_come:
        return None
    model = calc[cross_section]
    if stage.suction or model.height_of(stage) > model.shape.finished_height:
        calc.note(_REMOVED)
    return Derivation((designed_in_service(calc, stage.sunk_load) / calc[plate_designed]).value, _AS_DESIGNED)


def permanent(calc: Calculation, final: Expr) -> Expr:
    """Return the part of a fitted final settlement that the road alone causes, without any temporary load."""
    if is_absent(calc, plate_scale):
        return final
    return final * calc[plate_scale]


def creep_by(calc: Calculation, days: Array) -> Array:
    """Return the design's creep by each of those days, from that of the last reading on.

    The ground may consolidate sooner than designed. So once the plate has reached 95 %, it creeps at least as fast as
    the hand figure has it, or as a part of that after a preload.
    """
    here = at_the_plate(calc)
    readings = calc[steady]
    if not here[creep_per_cycle].any():
        return 0 * days
    designed = here[history]
    share_to_come = max(1 - readings.settlements[-1] / max(calc[plate_final].value, _TINY), _TINY)
    end_of_primary = readings.days[-1] + log(share_to_come / (1 - END_OF_PRIMARY)) / calc[asaoka_line].decay
    per_cycle = here[creep_per_cycle].sum()
    if is_unloaded(calc):
        per_cycle *= parameter(calc, "least_creep_share")
    every_day = np.union1d(np.arange(readings.days[-1], days.max()), days)
    by_hand = per_cycle * np.log10(np.maximum(np.maximum(every_day, end_of_primary) - designed.loaded_on, 1.0))
    by_the_law = np.interp(every_day, designed.days, designed.creep)
    since_the_reading = np.append(0.0, np.maximum(np.diff(by_the_law), np.diff(by_hand)).cumsum())
    return np.asarray(by_the_law[0] + np.interp(days, every_day, since_the_reading))


@plates.number("S_α", "m", "The design's creep", "Rangkak menurut rancangan", RULING)
def plate_creep(calc: Calculation) -> Derivation:
    with calc.choosing():
        return Derivation(at_the_plate(calc)[settlement_creep].value, _AS_DESIGNED)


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
    cells = designed.cells
    settlements = cells.by_layer(designed.final_primary_strain * cells.thickness)
    mean_days = cells.by_layer(here.peek(primary_days) * cells.thickness) / cells.by_layer(cells.thickness)
    waits = designed.loaded_on + mean_days[settlements > slow_ground["share"] * settlements.sum()]
    return bool(waits.max(initial=0.0) > slow_ground["lag"] * waits.min(initial=inf))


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
    """A curve that hardly bends can end anywhere, so it is bounded by what the load can give."""
    greatest, method = calc[_worst_forecast].final, _PLAUSIBLE
    if calc.has(plate_designed) and calc.has(plate_creep):
        times = parameter(calc, "beyond_design")
        bound = times * largest(calc[plate_designed] + calc[plate_creep], calc[plate_final]).value
        if bound < greatest:
            greatest, method = bound, _BOUNDED.format(times=times)
    return Derivation(max(greatest, calc[plate_final_stepped].value), method)


@plates.number("Δs_max", "m", "Greatest plausible in the next year", "Yang terbesar dalam setahun mendatang", RULING)
def plate_year_cautious(calc: Calculation) -> Derivation:
    return Derivation(max(calc[_worst_forecast].next_year, 0.0), _SAME_CURVES)
