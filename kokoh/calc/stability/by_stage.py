"""Sets the stages out as designers do: the strength that each stands on, its factors, and the wait that it needs."""

from bisect import bisect_left
from math import floor
from typing import NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import LAYER, STAGE
from kokoh.calc.scenarios import under
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.section.regions import Region, strengths
from kokoh.calc.settlement.loading import vertical
from kokoh.calc.settlement.schedule import built_stages, schedule, suction_in_cells
from kokoh.calc.slope.plans import FOLLOW_UP
from kokoh.calc.sources import RULING
from kokoh.calc.stability.factors import critical_surfaces
from kokoh.calc.stability.gain import gain_span, gaining_regions, gaining_state
from kokoh.calc.stability.sides import Stability
from kokoh.calc.stability.slopes import bare_slope, opening_day
from kokoh.calc.stability.staged import fs_stage, stage_stability
from kokoh.calc.tracing.calculation import Calculation, Cell, Derivation, Rows
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.result import Column
from kokoh.schemas.rows import column
from kokoh.schemas.text import Text

_WEEK = 7
_POINTS_DOWN = 16
"""A layer's strength is averaged over this many points."""
_MOST_ROWS = 12
"""Of more stages than this, only those that were searched have a row."""
_MOST_LAYERS = 5
_MOST_WAITS_SIZED = 5
"""Each wait costs a few searches."""

_BY_STAGE = Text(
    "Each stage stands on the strength of the day on which it starts. Δσ and U are then the means in the layers that "
    "gain, and s_u the mean in each, where the road settles most. By hand, s_u = s_u0 + α·(σ′_0 + U·Δσ − σ′_p); Kokoh "
    "takes that point by point, so the toe gains less. The wait that is needed is an estimate in whole weeks, with "
    "the earlier stages as scheduled: check again after changing one",
    "Tiap tahap bertumpu pada kuat geser di hari mulainya. Δσ dan U adalah rata-rata saat itu pada lapisan yang "
    "menguat, dan s_u rata-rata tiap lapisan, di tempat penurunan terbesar. Dengan tangan, s_u = s_u0 + α·(σ′_0 + U·Δσ "
    "− σ′_p); Kokoh menghitungnya titik demi titik, sehingga kenaikan di kaki lebih kecil. Masa tunggu yang diperlukan "
    "adalah taksiran dalam minggu penuh, dengan tahap sebelumnya sesuai jadwal: periksa lagi setelah mengubahnya",
)
_MEAN = Text(
    "The mean in the layer on day {day}, where the road settles most",
    "Rata-rata dalam lapisan pada hari ke-{day}, di tempat penurunan terbesar",
)

gained = ValueGroup("gained strength", given.has_stages)


class _Progress(NamedTuple):
    """How far the layers that gain strength have consolidated under the load so far."""

    added_stress: float | None = None
    percent: float | None = None


def _gaining_layers(calc: Calculation) -> list[Sublayer]:
    return [layer for layer in calc[vertical].profile.sublayers if layer.is_undrained and layer.properties.cv]


def _mean_strength(calc: Calculation, layer: Sublayer, regions: list[Region]) -> float:
    if not regions:
        return layer.cohesion(layer.middle)
    x = calc[vertical].x
    depths = layer.top + layer.thickness * (np.arange(_POINTS_DOWN) + 0.5) / _POINTS_DOWN
    levels = calc[cross_section].shape.ground(x) - depths
    cohesion, _ = strengths(regions, calc[gain_span], np.full_like(levels, x), levels)
    return float(cohesion.mean())


def _strength_on(calc: Calculation, day: float) -> Derivation | None:
    layer = next((layer for layer in _gaining_layers(calc) if layer.number == calc.number(LAYER)), None)
    if layer is None:
        return None
    return Derivation(_mean_strength(calc, layer, gaining_regions(calc, day)), _MEAN.format(day=day))


@gained.number("s_u,op", "kPa", "Undrained strength at opening", "Kuat geser saat jalan dibuka", RULING, (LAYER,))
def strength_at_opening(calc: Calculation) -> Derivation | None:
    return _strength_on(calc, opening_day(calc))


@gained.number("s_u,t", "kPa", "Strength when a stage starts", "Kuat geser saat tahap dimulai", RULING, (STAGE, LAYER))
def strength_at_stage(calc: Calculation) -> Derivation | None:
    if not 0 < calc.number(STAGE) <= len(calc[built_stages]):
        return None
    return _strength_on(calc, calc[built_stages][calc.number(STAGE) - 1].start)


def _progress(calc: Calculation, day: float) -> _Progress:
    numbers = {layer.number for layer in _gaining_layers(calc)}
    if not numbers or not calc.has(gaining_state):
        return _Progress()
    state = calc[gaining_state]
    cells = state.cells
    weights = cells.thickness * [calc[vertical].sublayers[index].number in numbers for index in cells.layer]
    applied = state.on(day, state.total) + suction_in_cells(calc, np.array([day]))[0]
    added = float(np.average(applied - cells.initial, weights=weights))
    if round(added, 1) <= 0:
        return _Progress(0.0)
    carried = float(np.average(state.on(day, state.stress) - cells.initial, weights=weights))
    return _Progress(added, 100 * min(carried / added, 1.0))


def _deep_factor(stability: Stability) -> float | None:
    return min((side.factor for side in stability.sides), default=None)


def _as_placed(calc: Calculation, number: int) -> Calculation | None:
    """Return the calculation under the fill as placed, if this stage is checked there."""
    if calc[given.has_thicknesses]:
        return None
    placed = under(calc, "placed")
    if placed.at(STAGE, number).has(fs_stage):
        return placed
    return None


def _wait_before(calc: Calculation, number: int) -> float:
    stages = calc[built_stages]
    return stages[number - 1].start - stages[number - 2].end


def _wait_needed(calc: Calculation, number: int) -> float | None:
    """Return the days that must pass before a stage, or None if it needs more than it is given."""
    stability = calc.at(STAGE, number).peek(stage_stability)
    required, factor = calc.peek(given.fs_stage_required).value, _deep_factor(stability)
    if factor is None:
        return 0.0
    if factor < required:
        return None
    stage, given_wait = calc[built_stages][number - 1], _wait_before(calc, number)
    # The judged factor is taken to keep its ratio to Spencer's.
    ratio = factor / min(side.spencer.factor for side in stability.sides)

    def holds(weeks: int) -> bool:
        slope = bare_slope(calc, stage.height, stage.start - given_wait + _WEEK * weeks, stage=stage)
        critical = critical_surfaces(calc, f"wait {number}", slope, [True], FOLLOW_UP, after=stability.critical)
        return ratio * min(surface.factor for surface in critical.at_depth(deep=True)) >= required

    if not given_wait or holds(0):
        return 0.0
    weeks = bisect_left(range(floor(given_wait / _WEEK) + 1), True, lo=1, key=holds)
    return min(float(_WEEK * weeks), given_wait)


def _factor_cells(calc: Calculation, number: int) -> list[Cell]:
    if not calc.at(STAGE, number).has(fs_stage):
        return [None, None, None]
    stability = calc.at(STAGE, number).peek(stage_stability)
    placed = _as_placed(calc, number)
    return [
        _deep_factor(stability),
        stability.face.factor if stability.face else None,
        _deep_factor(placed.at(STAGE, number).peek(stage_stability)) if placed else None,
    ]


def _columns(calc: Calculation, layers: list[Sublayer]) -> list[Column]:
    level = Text("Thickness", "Tebal") if calc[given.has_thicknesses] else Text("Height", "Tinggi")
    return [
        column(Text("Stage", "Tahap")),
        column(Text("Start", "Mulai"), "days"),
        column(Text("End", "Selesai"), "days"),
        column(level, "m"),
        column("Δσ", "kPa"),
        column("U", "%"),
        *(column(f"s_u,{layer.number}", "kPa") for layer in layers),
        column(Text("FS deep", "FK dalam")),
        column(Text("FS face", "FK muka")),
        column(Text("FS deep, as placed", "FK dalam, pelaksanaan")),
        column(Text("Wait given", "Tunggu rencana"), "days"),
        column(Text("Wait needed", "Tunggu perlu"), "days"),
        column(Text("U needed", "U perlu"), "%"),
    ]


@ValueGroup("stages by hand", given.has_stages, shown_for=("stability",)).number(
    "t_w", "days", "Longest wait that a stage needs", "Masa tunggu terlama yang diperlukan", RULING
)
def stage_wait(calc: Calculation) -> Derivation | None:
    """Where a stage fails, this is the wait that it is given, and the table says that it needs more."""
    stages = calc[built_stages]
    if len(stages) < 2 or not calc.has(fs_stage) or not calc.has(given.fs_stage_required):
        return None
    numbers = range(1, len(stages) + 1)
    searched = [number for number in numbers if calc.at(STAGE, number).has(fs_stage)]
    by_factor = sorted(set(searched) - {1}, key=lambda number: calc.at(STAGE, number).peek(fs_stage).value)
    layers = _gaining_layers(calc)[:_MOST_LAYERS]
    rows, longest = [], 0.0
    with calc.choosing():
        for number in numbers if len(stages) <= _MOST_ROWS else searched:
            stage = stages[number - 1]
            regions = gaining_regions(calc, stage.start)
            level = stage.thickness or calc[cross_section].height_of(stage)
            if calc[given.has_thicknesses] and not stage.thickness:
                level = calc[schedule].thicknesses[-1]
            row: list[Cell] = [number, stage.start, stage.end, level, *_progress(calc, stage.start)]
            row += [_mean_strength(calc, layer, regions) for layer in layers]
            wait = _wait_cells(calc, number, is_sized=bool(layers) and number in by_factor[:_MOST_WAITS_SIZED])
            rows.append([*row, *_factor_cells(calc, number), *wait])
            longest = max(longest, wait.longest)
    return Derivation(longest, _BY_STAGE, Rows(_columns(calc, layers), rows))


class _Wait(NamedTuple):
    given: float | None = None
    needed: float | str | None = None
    percent_needed: float | None = None

    @property
    def longest(self) -> float:
        if isinstance(self.needed, str):
            return self.given or 0.0
        return self.needed or 0.0


def _wait_cells(calc: Calculation, number: int, is_sized: bool) -> _Wait:
    if number == 1:
        return _Wait()
    given_wait = _wait_before(calc, number)
    if not is_sized:
        return _Wait(given_wait)
    needed = _wait_needed(_as_placed(calc, number) or calc, number)
    if needed is None:
        return _Wait(given_wait, f"> {given_wait:.0f}")
    if not needed:
        return _Wait(given_wait, 0.0)
    return _Wait(given_wait, needed, _progress(calc, calc[built_stages][number - 2].end + needed).percent)
