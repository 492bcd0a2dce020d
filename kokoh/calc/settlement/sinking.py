"""Fill sinks, so more must be placed than the road's height (4.9.3). What is placed beyond that is a surcharge."""

from collections.abc import Callable
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import VERTICAL
from kokoh.calc.design import note
from kokoh.calc.mechanics.consolidation import Response, primary_strain
from kokoh.calc.section.built import assumptions, cross_section, has_fill, has_preload
from kokoh.calc.section.dimensions import fill_height
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.settlement.final import settlement_primary
from kokoh.calc.settlement.history import history_under, is_unloaded, lasting_settlement, left_by_preload
from kokoh.calc.settlement.loading import vertical
from kokoh.calc.settlement.loads import level_of, trimming_ramp
from kokoh.calc.settlement.schedule import built_stages, schedule, suction_in_cells
from kokoh.calc.sources import RULING, TERZAGHI, clause
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, Operand, largest
from kokoh.calc.tracing.values import ValueGroup, assumption
from kokoh.schemas.rows import column
from kokoh.schemas.text import Text

_MOST_ROUNDS = 200
_CONVERGED = 1e-4
_CONVERGED_IN_TIME = 3e-3
"""Each round through a whole history removes most of the error, so what is left after this change is far less."""
_ITERATED = Text(
    "Primary settlement under the lasting loads and the net weight of the sunk fill, repeated until "
    "it no longer changes",
    "Penurunan primer akibat beban tetap dan berat bersih timbunan yang terbenam, diulang sampai tidak berubah",
)
_WHEN_TRIMMED = Text(
    "The settlement on day {day}, when the fill is brought to the road's level. At the end of each "
    "stage the top stands "
    "at H = D − S, and the sunk fill weighs q_k",
    "Penurunan pada hari ke-{day}, saat timbunan disesuaikan dengan elevasi rencana. Pada akhir tiap tahap puncaknya "
    "berada pada H = D − S, dan timbunan yang terbenam seberat q_k",
)
_THICKEST = Text("The greatest thickness of the stages", "Tebal terbesar dari semua tahap")
_ENDLESS = Text(
    "The fill sinks faster than it rises, so no height of fill reaches the road's level.",
    "Timbunan terbenam lebih cepat daripada naiknya, sehingga elevasi jalan tidak pernah tercapai.",
)
_PRELOAD_DEGREE = Text(
    "Primary settlement on the day that the removal starts, over the final one under the load that then acts",
    "Penurunan primer pada hari pembongkaran dimulai, dibagi penurunan primer akhir akibat beban yang bekerja saat itu",
)

sinking = ValueGroup("sinking", has_fill, shown_for=("settlement",))
preloading = ValueGroup("opening", has_preload)


class _StageRow(NamedTuple):
    stage: Annotated[int, column(Text("Stage", "Tahap"))]
    day: Annotated[float, column("t", "days")]
    thickness: Annotated[float, column("D", "m")]
    settlement: Annotated[float, column("S", "m")]
    height: Annotated[float, column("H", "m")]
    sunk_load: Annotated[float, column("q_k", "kPa")]


@assumption
@assumptions.number("q_e", "kPa", "Further load on top of the fill", "Beban tambahan di atas timbunan", RULING)
def extra_fill_load(calc: Calculation) -> float:
    return 0.0


@intermediate(VERTICAL)
def history(calc: Calculation) -> Response:
    """This is the state of a vertical through time, from which every figure of settlement in time is read."""
    return history_under(calc, calc[extra_fill_load].value)


def net_weight(calc: Calculation, sunk: Operand) -> Expr:
    """Return the weight of that thickness of sunk fill. The part below the water table is buoyant."""
    depth, as_given = calc[vertical].profile.water_table, calc[given.water_table]
    below_water = sunk
    if depth > 0:
        below_water = largest(0, sunk - (as_given if as_given.outcome == depth else Expr(depth)))
    return largest(0, calc[given.fill_unit_weight] * sunk - GAMMA_W * below_water)


def _repeated(settlement_under: Callable[[float], float], sunk: float, within: float = _CONVERGED) -> float:
    """Return the thickness of sunk fill that settles by as much as itself, starting from that guess."""
    for _ in range(_MOST_ROUNDS):
        before, sunk = sunk, settlement_under(sunk)
        if abs(sunk - before) <= within * abs(sunk):
            return sunk
    raise MissingError(Missing(reason=_ENDLESS))


def _sunk_by_height(calc: Calculation) -> Derivation:
    """What a preload leaves hardly depends on the sunk fill, and costs a whole history, so it is found least often."""

    def sunk_with(left: float, guess: float) -> float:
        return _repeated(lambda sunk: lasting_settlement(calc, net_weight(calc, sunk).value) + left, guess)

    def with_its_own_history(sunk: float) -> float:
        return sunk_with(left_by_preload(history_under(calc, net_weight(calc, sunk).value)), sunk)

    primary = calc[settlement_primary].value
    with calc.choosing():
        if is_unloaded(calc):
            guess = sunk_with(left_by_preload(history_under(calc, 0.0)), primary)
            sunk = _repeated(with_its_own_history, guess, _CONVERGED_IN_TIME)
        else:
            sunk = sunk_with(0.0, primary)
    note(calc, "placed")
    return Derivation(sunk, _ITERATED)


def _sunk_by_thickness(calc: Calculation) -> Derivation:
    fill, model, state = calc[schedule], calc[cross_section], history_under(calc, 0.0)
    sunk = float(fill.thicknesses[-1] - fill.heights[-1])
    rows = []
    for number, stage in enumerate(calc[built_stages], 1):
        thickness = stage.thickness or float(fill.thicknesses[-1])
        settlement = state.settlement_on(stage.end)
        rows.append(_StageRow(number, stage.end, thickness, settlement, model.height_of(stage), stage.sunk_load))
    return Derivation(round(sunk, 4), _WHEN_TRIMMED.format(day=rows[-1].day), Rows.of(_StageRow, rows))


@sinking.number("S_k", "m", "Fill that sinks", "Timbunan yang terbenam", clause("4.9.3"))
def settlement_sunk(calc: Calculation) -> Derivation:
    if calc[given.has_thicknesses]:
        return _sunk_by_thickness(calc)
    return _sunk_by_height(calc)


@sinking.number("q_k", "kPa", "Net weight of the sunk fill", "Berat bersih timbunan yang terbenam", clause("4.9.3"))
def sunk_load(calc: Calculation) -> Expr:
    return net_weight(calc, calc[settlement_sunk])


def _peak_number(calc: Calculation) -> int:
    """Return the number of the last of the highest stages."""
    levels = [level_of(calc, stage) for stage in calc[cross_section].stages]
    return len(levels) - levels[::-1].index(max(levels))


def _road_level(calc: Calculation) -> Expr:
    """Stages count from the lowest ground, which on a slope is not where the road's height is measured."""
    finished, height = calc[cross_section].shape.finished_height, calc[given.height]
    if abs(height.value - finished) < 1e-6:
        return height
    return Expr(finished)


@sinking.number(
    "H_p", "m", "Height of fill to place (H inisial)", "Tinggi timbunan pelaksanaan (H inisial)", clause("4.9.3")
)
def placed_height(calc: Calculation) -> Expr | Derivation:
    if not calc[given.has_thicknesses]:
        return fill_height(calc) + calc[settlement_sunk]
    return Derivation(max(level_of(calc, stage) for stage in calc[cross_section].stages), _THICKEST)


@sinking.number("H_r", "m", "Fill that is removed (H bongkar)", "Timbunan yang dibongkar (H bongkar)", clause("4.9.3"))
def removed_height(calc: Calculation) -> Expr | None:
    """It is negative where fill must be added to reach the road's level."""
    if calc[given.has_thicknesses]:
        return calc[placed_height] - calc[settlement_sunk] - _road_level(calc)
    if calc[has_preload]:
        return calc[given.stage_height, _peak_number(calc)] - _road_level(calc)
    return None


@sinking.number("H_f", "m", "Final height (H akhir)", "Tinggi akhir (H akhir)", clause("4.9.3"))
def final_height(calc: Calculation) -> Expr | None:
    if not calc[given.has_thicknesses]:
        return None
    return calc[placed_height] - calc[settlement_sunk] - calc[removed_height]


@preloading.number(
    "r_pre", "", "Temporary over permanent load", "Rasio beban sementara terhadap beban permanen", clause("4.9.3")
)
def preload_ratio(calc: Calculation) -> Expr:
    """Only fill that is really removed counts."""
    return largest(calc[removed_height], 0) / calc[given.height]


def _removal_day(calc: Calculation) -> float:
    later_stages = calc[cross_section].stages[_peak_number(calc) :]
    if later_stages:
        return later_stages[0].start
    return trimming_ramp(calc).start


@preloading.number(
    "U_pre",
    "",
    "Consolidation when the surcharge is removed",
    "Derajat konsolidasi saat beban sementara dibongkar",
    TERZAGHI,
)
def preload_degree(calc: Calculation) -> Derivation:
    state, day = calc[history], _removal_day(calc)
    applied = state.on(day, state.total) + suction_in_cells(calc, np.array([day]))[0]
    peak = state.on(day, state.peak)
    reached = primary_strain(state.cells, state.on(day, state.stress), peak) @ state.cells.thickness
    final = primary_strain(state.cells, applied, np.maximum(applied, peak)) @ state.cells.thickness
    if final <= 0:
        return Derivation(1.0, _PRELOAD_DEGREE)
    return Derivation(min(float(reached / final), 1.0), _PRELOAD_DEGREE)
