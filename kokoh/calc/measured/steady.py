"""Finds the part of a plate's record that can be fitted: since the last change of load, under the finished fill."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import PLATE, VERTICAL
from kokoh.calc.design import design, note, parameter
from kokoh.calc.measured import fits
from kokoh.calc.section.built import cross_section, has_fill, has_preload
from kokoh.calc.section.model import LoadStage
from kokoh.calc.section.treated import suctions
from kokoh.calc.settlement.loads import finishing_day, surface_loads
from kokoh.calc.settlement.sinking import net_weight
from kokoh.calc.tracing.calculation import Calculation, intermediate
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.calc.tracing.values import ABSENT
from kokoh.schemas.lines import Array
from kokoh.schemas.measurements import Record
from kokoh.schemas.text import Text

_UNFINISHED = Text(
    "At plate {id} the fill stands {height} m high, short of its finished {wanted} m.",
    "Pada pelat {id} tinggi timbunan baru {height} m, belum mencapai tinggi akhirnya, {wanted} m.",
)
_TOO_FEW = Text(
    "Plate {id} has {n} readings since the last change of load, and needs {fewest}.",
    "Pelat {id} baru mempunyai {n} bacaan sejak perubahan beban terakhir, padahal diperlukan {fewest}.",
)
_UNMOVED = Text(
    "Plate {id} reads the same {n} times running, which gives no curve. Check the plate, and go on reading it.",
    "Bacaan pelat {id} sama {n} kali berturut-turut, sehingga tidak ada kurva. Periksa pelat dan lanjutkan pembacaan.",
)
_DIVERGES = Text(
    "Plate {id} is not slowing down, so Asaoka's line gives no end. Go on reading it.",
    "Penurunan pelat {id} belum melambat, sehingga garis Asaoka belum memberikan nilai akhir. Lanjutkan pembacaan.",
)
_BY_STAGES = Text(
    "Plate {id} has no fill heights, so the fill is taken to have been placed on the design's days.",
    "Pelat {id} tanpa catatan tinggi timbunan, sehingga timbunan dianggap dilaksanakan menurut jadwal rancangan.",
)


@given.features.flag("Settlement plates are read", "Ada bacaan pelat penurunan")
def has_plates(calc: Calculation) -> bool:
    return bool(design(calc).setting.measured.records)


@dataclass(frozen=True)
class Steady:
    """The readings since the last change of load, and the design's stage that they stand under."""

    days: Array
    settlements: Array
    stage: LoadStage
    excess_fill: float
    """The fill over the plate is this many metres thicker than that stage."""


class _LastLoad(NamedTuple):
    since: float
    """The load is steady from this day."""
    height: float | None
    """The height is None where the fill stands at the road's level, with no surcharge."""
    excess_fill: float
    sunk_load: float = 0.0


def each_plate(calc: Calculation) -> list[Calculation]:
    """Return the calculation as seen from each plate."""
    count = len(design(calc).setting.measured.records)
    return [calc.at(PLATE, number) for number in range(1, count + 1)]


def record(calc: Calculation) -> Record:
    """Return the readings of the plate that the calculation is at. Without a fill there are none to judge."""
    records = design(calc).setting.measured.records
    if not 0 < calc.number(PLATE) <= len(records) or not calc[has_fill]:
        raise MissingError(ABSENT)
    return records[calc.number(PLATE) - 1]


def at_the_plate(calc: Calculation) -> Calculation:
    """Return the calculation on the plate's vertical, which is the main one if the plate gives no x."""
    x = record(calc).plate.x
    if x is None:
        return calc
    return calc.at(VERTICAL, x)


def _unfinished(readings: Record, height: float, finished: float) -> MissingError:
    return MissingError(Missing(reason=_UNFINISHED.format(id=readings.plate.id, height=height, wanted=finished)))


def _finished_thickness(calc: Calculation, x: float | None) -> float:
    """Return the design's thickness of fill at x, or its greatest if there is no x."""
    fill = calc[cross_section].fill_at(None)
    if x is None:
        return float(fill.ys.max())
    return fill(x)


def _heights_are_levels(calc: Calculation, heights: Array, settlements: Array) -> bool:
    """Heights that fall as the plate does are above the original ground. Any others are the fill's thickness."""
    limits = parameter(calc, "plate_record")
    sunk = np.ptp(settlements)
    return bool(sunk > 2 * limits["least_stage"] and np.ptp(heights + settlements) < limits["level_scatter"] * sunk)


def _standing(calc: Calculation, since: float, thickness: float, sunk: float) -> _LastLoad:
    """Return the last load of a fill that is scheduled by thickness. Its top is that less the plate's settlement."""
    model = calc[cross_section]
    height = min(max(round(thickness - sunk, 6), parameter(calc, "plate_record")["least_stage"]), model.greatest_height)
    return _LastLoad(
        since, model.unless_finished(height), excess_fill=sunk, sunk_load=net_weight(at_the_plate(calc), sunk).value
    )


def _load_by_heights(calc: Calculation, readings: Record) -> _LastLoad:
    """Return the last load by the heights of fill that were read with the plate."""
    model = calc[cross_section]
    limits = parameter(calc, "plate_record")
    rows = zip(readings.days, readings.settlements, readings.heights, strict=True)
    days, settlements, heights = np.array([(day, sunk, height) for day, sunk, height in rows if height is not None]).T
    finished = _finished_thickness(calc, readings.plate.x)
    slack = max(limits["least_stage"], limits["least_stage_share"] * finished)
    if heights[-1] < finished - slack:
        raise _unfinished(readings, heights[-1], finished)

    was_lower = heights < heights[-1] - slack
    # The top of a fill that is left alone sinks with the plate.
    was_higher = heights > heights[-1] + slack + settlements[-1] - settlements
    first = np.flatnonzero(was_lower | was_higher).max(initial=-1) + 1

    above_finished = heights[-1] - finished
    excess_fill = above_finished
    if _heights_are_levels(calc, heights[first:], settlements[first:]):
        excess_fill += settlements[-1]
    if calc[given.has_thicknesses]:
        return _standing(
            calc, float(days[first]), model.shape.finished_height + float(excess_fill), float(settlements[-1])
        )
    surcharge_height = None
    if calc[has_preload] and above_finished > slack:
        road_height = model.shape.finished_height
        surcharge_height = min(road_height + above_finished, model.height_of(model.highest_stage))
        excess_fill -= surcharge_height - road_height
    return _LastLoad(float(days[first]), surcharge_height, excess_fill=round(max(float(excess_fill), 0.0), 6))


def _load_by_stages(calc: Calculation, readings: Record) -> _LastLoad:
    """Return the last load by the design's schedule, for a plate that has no heights of fill."""
    model = calc[cross_section]
    if not calc[given.has_stages]:
        path = f"{design(calc).path}.monitoring.plates[{calc.number(PLATE) - 1}].readings[0].fill_height"
        raise MissingError(Missing((path,)))
    begun = (stage for stage in reversed(model.stages) if stage.start < readings.days[-1])
    stage = next(begun, model.stages[0])
    if model.height_of(stage) < model.shape.finished_height:
        raise _unfinished(readings, model.height_of(stage), model.shape.finished_height)
    calc.note(_BY_STAGES.format(id=readings.plate.id))
    if stage.thickness is None:
        return _LastLoad(stage.end, stage.height, excess_fill=0.0)
    trimmed_on = finishing_day(calc)
    if readings.days[-1] <= trimmed_on:
        return _standing(calc, stage.end, stage.thickness, readings.settlements[-1])
    sunk_by_then = float(np.interp(trimmed_on, readings.days, readings.settlements))
    return _standing(calc, trimmed_on, model.shape.finished_height + sunk_by_then, readings.settlements[-1])


def _require_a_curve(calc: Calculation, readings: Record, days: Array, settlements: Array) -> None:
    """End the formula unless the steady readings are enough to fit."""
    limits = parameter(calc, "plate_record")
    fewest = int(limits["fewest_readings"])
    if len(days) < fewest:
        raise MissingError(Missing(reason=_TOO_FEW.format(id=readings.plate.id, n=len(days), fewest=fewest)))
    # A plate that never moved may be stuck, or its readings copied.
    never_moved = np.ptp(readings.settlements) == 0
    has_only_paused = np.ptp(settlements) == 0 and np.ptp(days) < limits["least_rest"]
    if never_moved or has_only_paused:
        raise MissingError(Missing(reason=_UNMOVED.format(id=readings.plate.id, n=len(days))))


@intermediate(PLATE)
def steady(calc: Calculation) -> Steady:
    """Return the plate's readings since the fill, the vacuum or another load last changed."""
    readings = record(calc)
    vacuums = calc[suctions]
    has_heights = any(height is not None for height in readings.heights)
    if not readings.is_on_schedule and (vacuums or not has_heights):
        raise MissingError(Missing((f"{design(calc).path}.monitoring.start_date",)))
    find_load = _load_by_heights if has_heights else _load_by_stages
    load = find_load(calc, readings)

    last_day = readings.days[-1]
    pump_switches = [day for vacuum in vacuums for day in (vacuum.start, vacuum.start + vacuum.ramp, vacuum.end)]
    load_days = [surface_load.day for surface_load in calc[surface_loads] if surface_load.is_dated]
    since = max([load.since, *(day for day in (*pump_switches, *load_days) if day < last_day)])
    is_steady = np.array(readings.days) >= since
    days = np.array(readings.days)[is_steady]
    settlements = np.array(readings.settlements)[is_steady]
    _require_a_curve(calc, readings, days, settlements)

    note(calc, "plates")
    suction = sum(vacuum.pressure for vacuum in vacuums if vacuum.start < last_day <= vacuum.end)
    return Steady(
        days, settlements, LoadStage(since, last_day, load.height, suction, sunk_load=load.sunk_load), load.excess_fill
    )


@intermediate(PLATE)
def asaoka_line(calc: Calculation) -> fits.Asaoka:
    """Return Asaoka's line through the steady readings. It is missing if it gives no end."""
    line = fits.asaoka(calc[steady].days, calc[steady].settlements)
    if not line.converges:
        raise MissingError(Missing(reason=_DIVERGES.format(id=record(calc).plate.id)))
    return line
