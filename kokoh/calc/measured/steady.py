"""The part of a plate's record that can be fitted: since the last change of load, under the finished fill."""

from dataclasses import dataclass

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import PLATE, VERTICAL
from kokoh.calc.design import design, note
from kokoh.calc.measured import fits
from kokoh.calc.section.built import cross_section, has_fill, has_preload
from kokoh.calc.section.model import LoadStage
from kokoh.calc.section.treated import suctions
from kokoh.calc.tracing.calculation import Calculation, intermediate
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.calc.tracing.values import ABSENT
from kokoh.schemas.lines import Array
from kokoh.schemas.measurements import Record
from kokoh.schemas.text import Text

_FEWEST, _LEAST_LIFT, _LIFT_SHARE = 6, 0.05, 0.02
_LEAST_REST = 28
"""Days for which a plate must stand still before that is believed."""
_UNFINISHED = Text(
    "At plate {id} the fill stands {height} m high, short of its finished {wanted} m.",
    "Pada pelat {id} tinggi timbunan baru {height} m, belum mencapai tinggi akhirnya, {wanted} m.",
)
_TOO_FEW = Text(
    "Plate {id} has {n} readings since the last change of load, and needs six.",
    "Pelat {id} baru mempunyai {n} bacaan sejak perubahan beban terakhir, padahal diperlukan enam.",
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
    """The readings since the last change of load, and the design's lift that they stand under."""

    days: Array
    settlements: Array
    lift: LoadStage
    beyond: float
    """Metres by which the fill over the plate is thicker than that lift."""


def each_plate(calc: Calculation) -> list[Calculation]:
    return [calc.at(PLATE, n + 1) for n in range(len(design(calc).setting.measured.records))]


def record(calc: Calculation) -> Record:
    records = design(calc).setting.measured.records
    if not 0 < calc.number(PLATE) <= len(records) or not calc[has_fill]:
        raise MissingError(ABSENT)
    return records[calc.number(PLATE) - 1]


def at_the_plate(calc: Calculation) -> Calculation:
    x = record(calc).plate.x
    return calc if x is None else calc.at(VERTICAL, x)


def _by_heights(calc: Calculation, own: Record) -> tuple[float, float | None, float]:
    """The day from which the load is steady, its height where that is a surcharge, and the fill beyond either."""
    model, x = calc[cross_section], own.plate.x
    given_at = [(day, s, h) for day, s, h in zip(own.days, own.settlements, own.heights, strict=True) if h is not None]
    days, settled, heights = np.array(given_at).T
    wanted = float(model.fill_at(None).ys.max()) if x is None else model.fill_at(None)(x)
    slack = max(_LEAST_LIFT, _LIFT_SHARE * wanted)
    if heights[-1] < wanted - slack:
        raise MissingError(Missing(reason=_UNFINISHED.format(id=own.plate.id, height=heights[-1], wanted=wanted)))
    # The top of a fill that is left alone sinks with the plate.
    is_other = (heights < heights[-1] - slack) | (heights > heights[-1] + slack + settled[-1] - settled)
    extra, finished = heights[-1] - wanted, model.shape.finished_height
    surcharge = (
        min(finished + extra, model.height_of(model.highest_stage)) if calc[has_preload] and extra > slack else None
    )
    first = np.flatnonzero(is_other).max(initial=-1) + 1
    # Heights that fall as the plate does are above the original ground. Any others are the fill's thickness.
    sunk = np.ptp(settled[first:])
    is_level = sunk > 2 * _LEAST_LIFT and np.ptp((heights + settled)[first:]) < sunk / 4
    beyond = extra + is_level * settled[-1] - (surcharge - finished if surcharge else 0.0)
    return float(days[first]), surcharge, round(max(float(beyond), 0.0), 6)


def _by_stages(calc: Calculation, own: Record) -> tuple[float, float | None, float]:
    model, path = calc[cross_section], f"{design(calc).path}.monitoring"
    if not calc[given.has_stages]:
        raise MissingError(Missing((f"{path}.plates[{calc.number(PLATE) - 1}].readings[0].fill_height",)))
    lift = next((one for one in reversed(model.stages) if one.start < own.days[-1]), model.stages[0])
    if (height := model.height_of(lift)) < (wanted := model.shape.finished_height):
        raise MissingError(Missing(reason=_UNFINISHED.format(id=own.plate.id, height=height, wanted=wanted)))
    calc.note(_BY_STAGES.format(id=own.plate.id))
    return lift.end, lift.height, 0.0


@intermediate(PLATE)
def steady(calc: Calculation) -> Steady:
    own, pumps = record(calc), calc[suctions]
    has_heights, last = any(one is not None for one in own.heights), own.days[-1]
    if not own.is_on_schedule and (pumps or not has_heights):
        raise MissingError(Missing((f"{design(calc).path}.monitoring.start_date",)))
    since, height, beyond = (_by_heights if has_heights else _by_stages)(calc, own)
    since = max([since, *(day for one in pumps for day in (one.start, one.end) if day < last)])
    days, is_steady = np.array(own.days), np.array(own.days) >= since
    if is_steady.sum() < _FEWEST:
        raise MissingError(Missing(reason=_TOO_FEW.format(id=own.plate.id, n=int(is_steady.sum()))))
    days, settlements = days[is_steady], np.array(own.settlements)[is_steady]
    # One that never moved may be stuck, or its readings copied.
    if not np.ptp(own.settlements) or (not np.ptp(settlements) and np.ptp(days) < _LEAST_REST):
        raise MissingError(Missing(reason=_UNMOVED.format(id=own.plate.id, n=len(days))))
    note(calc, "plates")
    lift = LoadStage(since, last, height, sum(one.pressure for one in pumps if one.start < last <= one.end))
    return Steady(days, settlements, lift, beyond)


@intermediate(PLATE)
def line(calc: Calculation) -> fits.Asaoka:
    found = fits.asaoka(calc[steady].days, calc[steady].settlements)
    if not found.converges:
        raise MissingError(Missing(reason=_DIVERGES.format(id=record(calc).plate.id)))
    return found
