"""These models say when the fill and the pavement are placed, and these checks find a schedule that cannot be kept."""

from collections.abc import Sequence
from math import ceil
from typing import Annotated, Protocol

from kokoh.schemas import limits
from kokoh.schemas.base import Model
from kokoh.schemas.checks import Data, Findings, are_known, exactly_one, items_of, part_of
from kokoh.schemas.field_types import Day, Height
from kokoh.schemas.fields import Quantity
from kokoh.schemas.text import Text

_DAYS_A_WEEK = 7
_LAST_DAY = 20_000
_SLIVER = 1e-6
"""A last lift that is thinner than this share of the others is only rounding."""
_ENDS_BEFORE_START = Text("It ends before it starts. Swap the days.", "Selesai sebelum mulai. Tukar harinya.")
_STAGES_OVERLAP = Text(
    "It overlaps the stage before. Start on day {day} or later.",
    "Tumpang tindih dengan tahap sebelumnya. Mulailah pada hari ke-{day} atau sesudahnya.",
)
_MIXED = Text(
    "Some stages give `height` and some `thickness`. Give the same one in all of them.",
    "Sebagian tahap memakai `height` dan sebagian `thickness`. Pakailah salah satu saja untuk semua tahap.",
)
_STAGES_TOO = Text("Give `stages` or `filling`, not both.", "Isikan `stages` atau `filling`, jangan keduanya.")
_TOO_MANY_LIFTS = Text(
    "That makes {count} lifts, and {most} is the most. Make them thicker.",
    "Jumlah lapisnya menjadi {count}, padahal paling banyak {most}. Pertebal lapisnya.",
)
_TOO_SLOW = Text(
    "At this rate filling ends on day {day}. Give the rate in metres a week.",
    "Dengan kecepatan ini penimbunan selesai pada hari ke-{day}. Isikan kecepatan dalam meter per minggu.",
)
_PAVED_TOO_SOON = Text(
    "The fill is not finished until day {day}. Pave on that day or later.",
    "Timbunan baru selesai pada hari ke-{day}. Laksanakan perkerasan pada hari itu atau sesudahnya.",
)


class Stage(Model):
    """A stage brings the fill to a height, or to a thickness that includes what has sunk, between two days."""

    start: Day
    end: Day
    height: Height | None = None
    thickness: Height | None = None


class Filling(Model):
    """Equal lifts are placed at a steady rate, up to a thickness that includes what has sunk."""

    lift: Annotated[float, Quantity("m", 0.05, 10)]
    rate: Annotated[float, Quantity("m/week", 0.005, 20)]
    thickness: Height
    start: Day | None = None


class Pavement(Model):
    """The pavement is a permanent load on the road, from the day on which it is laid."""

    pressure: Annotated[float, Quantity("kPa", 0, 100, favourable="lower")]
    day: Day


class _Scheduled(Protocol):
    @property
    def stages(self) -> Sequence[Stage]: ...
    @property
    def filling(self) -> Filling | None: ...
    @property
    def pavement(self) -> Pavement | None: ...


def stages_of(embankment: _Scheduled | None) -> Sequence[Stage]:
    """Return the stages as they are given, or else one for each lift of the `filling`."""
    if embankment is None:
        return ()
    filling = embankment.filling
    if filling is None:
        return embankment.stages
    stages: list[Stage] = []
    start = first_day = filling.start or 0.0
    for number in range(1, _lift_count(filling.thickness, filling.lift) + 1):
        thickness = min(round(number * filling.lift, 9), filling.thickness)
        end = _day_of(thickness, filling.rate, first_day)
        stages.append(Stage.model_construct(start=start, end=end, thickness=thickness))
        start = end
    return stages


def is_finished_apart(embankment: _Scheduled | None) -> bool:
    """Return whether one more stage follows those that are given, in which the fill is trimmed or the road is paved."""
    stages = stages_of(embankment)
    return bool(embankment and stages and (stages[0].thickness or embankment.pavement))


def _lift_count(thickness: float, lift: float) -> int:
    return ceil(thickness / lift - _SLIVER)


def _day_of(thickness: float, rate: float, first_day: float) -> float:
    return round(first_day + _DAYS_A_WEEK * thickness / rate, 6)


def schedule_conflicts(embankment: Data) -> Findings:
    """Require stages that follow each other, one way of giving them, and a pavement that comes after them."""
    stages, filling = items_of(embankment, "stages"), part_of(embankment, "filling")
    last_day = None
    for index, stage in enumerate(stages):
        path = f"embankment.stages[{index}]"
        yield from exactly_one(path, stage, "height", "thickness")
        if are_known(stage, "start", "end") and stage["end"] < stage["start"]:
            yield f"{path}.end", _ENDS_BEFORE_START
        if last_day is not None and are_known(stage, "start") and stage["start"] < last_day:
            yield f"{path}.start", _STAGES_OVERLAP.format(day=last_day)
        last_day = stage.get("end")
    yield from _mixed_stages(stages)

    if stages and filling:
        yield "embankment.filling", _STAGES_TOO
    elif are_known(filling, "lift", "rate", "thickness"):
        count = _lift_count(filling["thickness"], filling["lift"])
        if count > limits.STAGES:
            yield "embankment.filling.lift", _TOO_MANY_LIFTS.format(count=count, most=limits.STAGES)
        last_day = _day_of(filling["thickness"], filling["rate"], filling.get("start") or 0.0)
        if last_day > _LAST_DAY:
            yield "embankment.filling.rate", _TOO_SLOW.format(day=last_day)

    paving_day = part_of(embankment, "pavement").get("day")
    if last_day is not None and paving_day is not None and paving_day < last_day:
        yield "embankment.pavement.day", _PAVED_TOO_SOON.format(day=last_day)


def _mixed_stages(stages: list[Data]) -> Findings:
    first_key = None
    for index, stage in enumerate(stages):
        keys = [key for key in ("height", "thickness") if key in stage]
        if len(keys) != 1:
            continue
        first_key = first_key or keys[0]
        if keys[0] != first_key:
            yield f"embankment.stages[{index}].{keys[0]}", _MIXED
            return
