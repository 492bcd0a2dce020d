"""Finds how high the fill stands on each day. Fill that is given by its thickness sinks as it is placed."""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from weakref import WeakValueDictionary

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import VERTICAL
from kokoh.calc.design import note
from kokoh.calc.effects import Stress
from kokoh.calc.mechanics.consolidation import NoBalanceError, Response, Steps, consolidate
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.model import LoadStage
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.section.treated import suctions
from kokoh.calc.settlement.consolidation import cells, creep_per_cycle
from kokoh.calc.settlement.drainage import units
from kokoh.calc.settlement.loading import fill_stress, natural_parts, stress_under, treated_parts, vertical
from kokoh.calc.settlement.loads import (
    fill_ramps,
    finishing_day,
    late_stresses,
    level_of,
    stages_in_time,
    suction_on,
    time_steps,
    trimming_ramp,
)
from kokoh.calc.tracing.calculation import Calculation, intermediate, rests_on
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.schemas.filling import is_finished_apart
from kokoh.schemas.lines import Array, digest_of, distinct
from kokoh.schemas.text import Text

_TABULATED_HEIGHTS = 9
"""The stress under sinking fill is found at this many heights, and is linear between them."""
_SETTLED_WITHIN = 2e-4
"""The fill's sinking is repeated until it changes by less than this many metres on every day."""
_MOST_ROUNDS = 40
_LOWEST_STAGE = 0.1
_RESPONSES_IN_USE: WeakValueDictionary[bytes, Response] = WeakValueDictionary()
"""A variant with another strength consolidates just as its design does, so four steppings in five need no repeating."""
_NO_BALANCE = Text(
    "The consolidation did not converge on day {day}, so no figure is given. Check the layers' parameters.",
    "Hitungan konsolidasi tidak konvergen pada hari ke-{day}, sehingga tidak ada angka. Periksa parameter lapisannya.",
)
_ENDLESS = Text(
    "The sinking of the fill did not converge, so no figure is given. Check the layers' parameters.",
    "Hitungan terbenamnya timbunan tidak konvergen, sehingga tidak ada angka. Periksa parameter lapisannya.",
)
_TOO_HIGH = Text(
    "The fill would stand {height} m high, but its slopes meet at {apex} m. Place less, or widen it.",
    "Timbunan akan setinggi {height} m, padahal kedua lerengnya bertemu pada {apex} m. Kurangi "
    "tebalnya, atau perlebar.",
)


@dataclass(frozen=True)
class Schedule:
    """The fill on each of the days of the steps."""

    steps: Steps
    heights: Array
    """Its top is this far above the lowest original ground."""
    thicknesses: Array
    """This includes what has sunk, where the stages are given so."""
    sunk_loads: Array
    """The fill that has sunk has this net weight."""
    tabulated: Array
    """The stress is found at these heights."""

    def on(self, day: float, figures: Array) -> float:
        """Return one of its figures on any day."""
        return float(np.interp(day, self.steps.days, figures))

    def until(self, day: float) -> "Schedule":
        """Return the schedule up to that day."""
        kept = slice(max(int(np.searchsorted(self.steps.days, day)) + 1, 2))
        steps = Steps(self.steps.days[kept], self.steps.is_damped[kept])
        return Schedule(steps, self.heights[kept], self.thicknesses[kept], self.sunk_loads[kept], self.tabulated)


class StressTable:
    """The stress that the fill adds at some points, for any height and any weight of sunk fill."""

    def __init__(self, calc: Calculation, heights: Array, stress_at: Callable[[float | None, float], Array]) -> None:
        """`stress_at` takes a height and the net weight of sunk fill, as `loading.fill_stress` does."""
        model = calc[cross_section]
        self._heights = np.append(0.0, heights)
        self._stress_at = stress_at
        self._stages = [model.unless_finished(height) for height in heights.tolist()]
        self._of_fill = np.array([stress_at(height, 0.0) for height in self._stages])
        thickest = np.array([model.fill_at(height).ys.max() for height in self._stages])
        self.placed_shares = np.minimum(thickest / model.shape.fill.ys.max(), 1.0)
        self._of_sunk_fill: Array | None = None

    def share_placed(self, heights: Array) -> Array:
        """Return the share of the finished fill's thickness that stands at those heights, up to 1."""
        return np.asarray(np.interp(heights, self._heights, np.append(0.0, self.placed_shares)))

    def stress(self, heights: Array, sunk_loads: Array) -> Array:
        """Return the stress at the points under each of those heights, with that weight of sunk fill."""
        added = self._between(heights, 0 * self._of_fill[0], self._of_fill)
        if not sunk_loads.any():
            return added
        along_points = (-1, *[1] * (added.ndim - 1))
        if self._of_sunk_fill is None:
            with_unit_load = np.array([self._stress_at(height, 1.0) for height in self._stages])
            self._of_sunk_fill = (with_unit_load - self._of_fill) / self.placed_shares.reshape(along_points)
        spread = self._between(heights, self._of_sunk_fill[0], self._of_sunk_fill)
        return np.asarray(added + sunk_loads.reshape(along_points) * spread)

    def _between(self, heights: Array, with_no_fill: Array, table: Array) -> Array:
        table = np.concatenate([with_no_fill[None], table])
        place = np.interp(heights, self._heights, np.arange(len(table)))
        row = np.minimum(place.astype(int), len(table) - 2)
        share = (place - row).reshape(-1, *[1] * (table.ndim - 1))
        return np.asarray((1 - share) * table[row] + share * table[row + 1])


def suction_in_cells(calc: Calculation, days: Array) -> Array:
    """Return the suction in the drains at each cell of this vertical, on each day."""
    depth = calc[cells].depth
    suction = np.zeros((len(days), len(depth)))
    for effect in calc[suctions]:
        suction += np.outer(suction_on(effect, days), depth < effect.reach.depth_at(calc[vertical].x))
    return suction


def stepped(calc: Calculation, steps: Steps, added: Array, loaded_on: float = 0.0) -> Response:
    """Return this vertical's state under that added stress and the suctions. It is missing if a step fails."""
    ground, suction = calc[cells], suction_in_cells(calc, steps.days)
    key = digest_of(*(getattr(ground, field.name) for field in fields(ground)), *steps, added, suction, loaded_on)
    try:
        response = _RESPONSES_IN_USE[key] = _RESPONSES_IN_USE.get(key) or consolidate(
            ground, steps, added, suction, loaded_on
        )
    except NoBalanceError as error:
        raise MissingError(Missing(reason=_NO_BALANCE.format(day=round(error.day, 1)))) from None
    return response


@intermediate(VERTICAL)
def _stress_table(calc: Calculation) -> StressTable:
    depth = calc[cells].depth
    is_buoyant = calc[given.has_thicknesses] and not calc[vertical].load_transfer

    def stress_at(height: float | None, extra: float) -> Array:
        stress: Stress = (
            fill_stress(calc, height, extra, buoyant=True) if is_buoyant else stress_under(calc, height, extra)
        )
        return stress(depth)

    return StressTable(calc, calc[_as_given].tabulated, stress_at)


def response_to(calc: Calculation, fill: Schedule, extra: float = 0.0) -> Response:
    """Return this vertical's state under the fill and all other loads, with that further weight of sunk fill."""
    rests_on(calc, treated_parts, natural_parts, units, creep_per_cycle)
    table, days, depth = calc[_stress_table], fill.steps.days, calc[cells].depth
    share_placed = table.share_placed(fill.heights)
    added = table.stress(fill.heights, fill.sunk_loads + extra * share_placed)
    loaded_on = _mean_loading_day(calc, days, added)
    for late in late_stresses(calc):
        added += np.outer(late.ramp.share_on(days) - late.is_carried * share_placed, late.stress(depth))
    return stepped(calc, fill.steps, added, loaded_on)


def _mean_loading_day(calc: Calculation, days: Array, added: Array) -> float:
    """Return the mean of the days on which the road's own load arrives, by fill or by suction.

    For one steady ramp that is its middle, as in Terzaghi's correction for the time of construction.
    """
    weights = calc[cells].compressibility * calc[cells].thickness
    lasting = added[-1] @ weights
    if lasting <= 0:
        return 0.0
    arrived = np.maximum.accumulate(np.clip((added + suction_in_cells(calc, days)) @ weights / lasting, 0.0, 1.0))
    return float(np.diff(arrived) @ (days[1:] + days[:-1]) / 2)


@intermediate()
def _as_given(calc: Calculation) -> Schedule:
    """This is the fill as it would stand if nothing sank."""
    model, steps = calc[cross_section], calc[time_steps]
    levels = [level_of(calc, stage) for stage in stages_in_time(calc)]
    corners = [day for ramp in fill_ramps(calc) for day in (ramp.start, ramp.last_day)]
    placed = np.interp(steps.days, corners, np.repeat([0.0, *levels], 2)[1:-1])
    tabulated = np.array(levels)
    if calc[given.has_thicknesses]:
        highest = model.height_of(model.highest_stage)
        tabulated = np.append(np.linspace(0, highest, _TABULATED_HEIGHTS)[1:], model.shape.finished_height)
    return Schedule(steps, placed, placed, 0 * placed, distinct(tabulated))


def _after_sinking(calc: Calculation, settlement: Array) -> Schedule:
    """Return the fill that is given by thickness, where the ground under it settles so."""
    fill, road_level = calc[_as_given], calc[cross_section].shape.finished_height
    trimming = trimming_ramp(calc)
    is_trimmed = fill.steps.days > trimming.start
    thicknesses = np.where(is_trimmed, road_level + fill.on(trimming.start, settlement), fill.thicknesses)
    heights = np.where(is_trimmed, road_level, np.maximum(thicknesses - settlement, 0.0))
    under_water = np.clip(settlement - max(calc[vertical].profile.water_table, 0.0), 0.0, thicknesses)
    sunk_loads = calc[given.fill_unit_weight].value * (thicknesses - heights) - GAMMA_W * under_water
    return replace(fill, heights=heights, thicknesses=thicknesses, sunk_loads=sunk_loads)


@intermediate()
def schedule(calc: Calculation) -> Schedule:
    """This is the fill as it stands. Its thickness is measured on the vertical that settles most.

    The load and the settlement depend on each other, so the whole history is repeated, with Aitken's relaxation.
    """
    if not calc[given.has_thicknesses]:
        return calc[_as_given]
    note(calc, "thickness")
    settlement = 0 * calc[_as_given].heights
    relaxation, last_misfit = 1.0, None
    for _ in range(_MOST_ROUNDS):
        fill = _after_sinking(calc, settlement)
        misfit = response_to(calc, fill).settlement - settlement
        if np.abs(misfit).max() < _SETTLED_WITHIN:
            return _if_buildable(calc, fill)
        if last_misfit is not None:
            change = misfit - last_misfit
            relaxation = float(np.clip(-relaxation * (last_misfit @ change) / (change @ change), 0.2, 1.5))
        settlement, last_misfit = settlement + relaxation * misfit, misfit
    raise MissingError(Missing(reason=_ENDLESS))


def _if_buildable(calc: Calculation, fill: Schedule) -> Schedule:
    apex = calc[cross_section].greatest_height
    if fill.heights.max() > apex + _SETTLED_WITHIN:
        raise MissingError(Missing(reason=_TOO_HIGH.format(height=round(fill.heights.max(), 2), apex=round(apex, 2))))
    return fill


@intermediate()
def built_stages(calc: Calculation) -> list[LoadStage]:
    """These are the stages with the fill as it stands at the end of each. The trimming or the paving is the last."""
    model = calc[cross_section]
    stages = model.stages
    if not is_finished_apart(model.embankment):
        return stages
    day = finishing_day(calc)
    stages.append(LoadStage(day, day, None, is_paved=True))
    if not calc[given.has_thicknesses]:
        return stages
    fill, built = calc[schedule], []
    for stage, ramp in zip(stages, [*fill_ramps(calc), trimming_ramp(calc)], strict=True):
        height = model.unless_finished(max(round(fill.on(ramp.last_day, fill.heights), 3), _LOWEST_STAGE))
        sunk_load = max(round(fill.on(ramp.last_day, fill.sunk_loads), 2), 0.0)
        built.append(replace(stage, height=height, sunk_load=sunk_load))
    return built
