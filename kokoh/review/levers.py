"""Lists the design inputs that may be changed, in steps that can be built.

A soil parameter, a load or a criterion is never among them.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import product
from math import ceil, floor
from typing import Any

from kokoh.calc.inputs import slot_of
from kokoh.calc.section.built import cross_section, treatments
from kokoh.calc.treatments.protocol import LENGTH, WEEK, Treatment
from kokoh.evaluation import Case
from kokoh.review.changes import POSITION_SIZE, Setting
from kokoh.schemas.fields import COORDINATE
from kokoh.schemas.lines import Polyline
from kokoh.schemas.problems import Location
from kokoh.schemas.walk import Slot, value_at

_RATE_STEP = 0.05
"""Filling is slowed in steps of this many metres a week."""
_STEPS: dict[Location, tuple[float, ...]] = {
    ("project", "construction_period"): (WEEK,),
    ("embankment", "side_slope"): (LENGTH,),
    ("embankment", "filling", "thickness"): (LENGTH,),
    ("embankment", "filling", "rate"): (-_RATE_STEP,),
    ("embankment", "pavement", "day"): (WEEK,),
    ("embankment", "berm", "width"): (LENGTH,),
    ("embankment", "berm", "height"): (LENGTH,),
}
"""These inputs belong to no treatment. Each treatment lists its own."""
_FARTHEST = 5.0
"""No input is taken beyond this many times what it was."""
_FARTHEST_MOVE = 2 * POSITION_SIZE


@dataclass(frozen=True)
class Lever:
    """One input, with the step by which it is changed. The step's sign gives the direction."""

    location: Location
    start: Setting
    step: float
    stops: tuple[float, ...] = ()
    """At these values the checks jump, such as where tips reach the top of a layer."""
    ground: Polyline | None = None
    """A toe of an outline moves along this line."""

    @property
    def slot(self) -> Slot:
        """The input's field has its name and its unit."""
        slot = slot_of(self.location)
        assert slot is not None
        return slot

    @property
    def is_position(self) -> bool:
        """Whether the input is an x, a level or a point."""
        return self.ground is not None or self.slot.quantity == COORDINATE

    @property
    def size(self) -> float:
        """A change to the input is measured as a share of this."""
        if self.is_position:
            return POSITION_SIZE
        return self._figure

    @property
    def _figure(self) -> float:
        if isinstance(self.start, tuple):
            return min(self.start)
        return self.start

    @property
    def most_steps(self) -> int:
        """The input is moved by at most this many steps, which reach all its stops."""
        if self.is_position:
            reach = _FARTHEST_MOVE
        elif self.step > 0:
            reach = self.size * (_FARTHEST - 1)
        else:
            reach = self.size * (1 - 1 / _FARTHEST)
        return max(ceil(reach / abs(self.step) - 1e-9), *map(self.steps_to, self.stops), 1)

    def after(self, steps: int) -> Setting:
        """Return the input after that many steps. A toe follows the ground, and any other pair moves together."""
        if not isinstance(self.start, tuple):
            return self._moved(self.start, steps)
        first, second = self.start
        if self.ground:
            x = self._moved(first, steps)
            return x, round(self.ground(x), 3)
        return self._moved(first, steps), self._moved(second, steps)

    def steps_to(self, value: float) -> int:
        """Return the fewest steps that reach a value."""
        return ceil((value - self._origin(self._figure)) / self.step - 1e-9)

    def _origin(self, start: float) -> float:
        """Lengths and strengths land on round figures; weeks are added to the day as it was."""
        if abs(self.step) == WEEK:
            return start
        return floor(start / self.step + 1e-9) * self.step

    def _moved(self, start: float, steps: int) -> float:
        if not steps:
            return start
        return round(self._origin(start) + steps * self.step, 9)


def levers_of(case: Case) -> Iterator[Lever]:
    """Yield a lever for each input of the design that may be changed, and for each direction in which it may go."""
    calc = case.evaluation().calc
    data = case.section.model_dump() | {"project": case.setting.project.model_dump(exclude={"investigation"})}
    model = calc[cross_section]
    middle = sum(model.shape.crest) / 2
    depths = tuple(sublayer.bottom for sublayer in model.profile(middle).sublayers)
    stops = {"depth": depths, "tip_level": tuple(model.shape.ground(middle) - depth for depth in depths)}
    for location, steps in (_steps_of(calc[treatments], data) | _STEPS).items():
        start = value_at(data, location)
        if start is not None:
            yield from (Lever(location, start, step, stops.get(str(location[-1]), ())) for step in steps)
    outline = value_at(data, ("embankment", "outline"))
    if not outline:
        return
    for index in (0, len(outline) - 1):
        x, _ = outline[index]
        outwards = LENGTH if x > middle else -LENGTH
        yield Lever(("embankment", "outline", index), outline[index], outwards, ground=model.shape.surface)


def _steps_of(used: Iterable[Treatment], data: dict[str, Any]) -> dict[Location, tuple[float, ...]]:
    """Return the steps of the treatments' inputs. Where a treatment is a list, each item has its own."""
    steps_by_location = {}
    for treatment in used:
        submitted = value_at(data, treatment.field)
        items = [treatment.field]
        if isinstance(submitted, tuple | list):
            items = [(*treatment.field, index) for index in range(len(submitted))]
        for item, (location, steps) in product(items, treatment.levers.items()):
            steps_by_location[*item, *location] = steps
    return steps_by_location


def extra_cost(before: Case, after: Case) -> float:
    """Return the largest rise, as a share, in what a treatment takes, in earthwork or in time. There are no prices."""
    rises = [new / old - 1 for old, new in zip(_amounts(before), _amounts(after), strict=True) if old]
    return max(rises, key=abs, default=0.0)


def _amounts(case: Case) -> list[float]:
    calc = case.evaluation().calc
    shape = calc[cross_section].shape
    earthwork = (shape.top.upper(shape.surface) - shape.ground).area(*shape.span or (0.0, 0.0))
    efforts = [effort for treatment in calc[treatments] for effort in treatment.efforts(calc)]
    embankment = case.section.embankment
    if embankment and embankment.filling:
        efforts += [embankment.filling.thickness, embankment.filling.thickness / embankment.filling.rate]
    if embankment and embankment.pavement:
        efforts.append(embankment.pavement.day)
    if embankment and embankment.stages:
        efforts.append(max(embankment.stages[-1].end, case.setting.project.construction_period or 0.0))
    return [*efforts, earthwork, case.setting.project.construction_period or 0.0]
