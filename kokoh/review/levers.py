"""The design inputs that may be changed, in steps that can be built. Never a soil parameter, a load or a criterion."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import ceil, floor, radians, sin

from kokoh.calc.columns.layout import layout
from kokoh.calc.given import given
from kokoh.evaluation import Case
from kokoh.review.changes import Setting
from kokoh.schemas.problems import Location
from kokoh.schemas.submission import Project, Section
from kokoh.schemas.walk import Slot, slot_at, value_at

_LENGTH, _STRENGTH, _WEEK, _RATIO = 0.05, 25.0, 7.0, 0.01
_STEPS: dict[Location, tuple[float, ...]] = {
    ("columns", "centre", "spacing"): (-_LENGTH,),
    ("columns", "centre", "area_ratio"): (_RATIO,),
    ("columns", "diameter"): (_LENGTH, -_LENGTH),
    ("columns", "strength"): (_STRENGTH,),
    ("columns", "depth"): (_LENGTH, -_LENGTH),
    ("columns", "curing_time"): (_WEEK,),
    ("columns", "walls", "width"): (_LENGTH,),
    ("columns", "walls", "spacing"): (-_LENGTH,),
    ("columns", "walls", "area_ratio"): (_RATIO,),
    ("columns", "walls", "overlap_ratio"): (_RATIO,),
    ("drains", "spacing"): (-_LENGTH,),
    ("drains", "depth"): (_LENGTH,),
    ("project", "construction_period"): (_WEEK,),
    ("embankment", "side_slope"): (_LENGTH,),
    ("embankment", "berm", "width"): (_LENGTH,),
    ("embankment", "berm", "height"): (_LENGTH,),
}
_FARTHEST = 5.0
"""No input is taken beyond this many times what it was."""


@dataclass(frozen=True)
class Lever:
    location: Location
    start: Setting
    step: float
    stops: tuple[float, ...] = ()
    """Values at which the checks jump, such as the tops of layers."""

    @property
    def slot(self) -> Slot:
        in_project = self.location[0] == "project"
        slot = slot_at(Project if in_project else Section, self.location[in_project:])
        assert slot is not None
        return slot

    @property
    def size(self) -> float:
        return min(self.start) if isinstance(self.start, tuple) else self.start

    @property
    def most_steps(self) -> int:
        reach = self.size * (_FARTHEST - 1 if self.step > 0 else 1 - 1 / _FARTHEST)
        return max(int(reach / abs(self.step)), self.steps_to(max(self.stops, default=0.0)) if self.step > 0 else 0, 1)

    def after(self, steps: int) -> Setting:
        if isinstance(self.start, tuple):
            return self._moved(self.start[0], steps), self._moved(self.start[1], steps)
        return self._moved(self.start, steps)

    def steps_to(self, value: float) -> int:
        return ceil((value - self._origin(self.size)) / self.step - 1e-9)

    def _origin(self, start: float) -> float:
        """Lengths and strengths land on round figures; weeks are added to the day as it was."""
        if abs(self.step) == _WEEK:
            return start
        return floor(start / self.step + 1e-9) * self.step

    def _moved(self, start: float, steps: int) -> float:
        return round(self._origin(start) + steps * self.step, 9) if steps else start


def levers_of(case: Case) -> Iterator[Lever]:
    data = case.section.model_dump() | {"project": case.setting.project.model_dump(exclude={"investigation"})}
    boundaries = tuple(accumulate(layer.thickness for layer in case.section.ground.layers))
    for location, steps in _STEPS.items():
        if (start := value_at(data, location)) is not None:
            yield from (Lever(location, start, step, boundaries if location[-1] == "depth" else ()) for step in steps)


def column_volume(case: Case) -> float:
    """m³ of soil-cement for each metre of road."""
    job, columns = case.evaluation().job, case.section.columns
    if columns is None:
        return 0.0
    given(job)
    layout(job)
    walls = 2 * columns.walls.width if columns.walls else 0.0
    area = job.sheet["a_centre"].value * (job.body.base_width - walls) + (walls and walls * job.sheet["a_wall"].value)
    return area * columns.depth


def drain_length(case: Case) -> float:
    """Metres of drain for each metre of road."""
    drains = case.section.drains
    if drains is None:
        return 0.0
    cell = drains.spacing**2 * (1.0 if drains.pattern == "square" else sin(radians(60)))
    return case.evaluation().job.body.base_width * drains.depth / cell


def extra_cost(before: Case, after: Case) -> float:
    """The largest rise, as a share, in soil-cement times its strength, in drain, in fill or in time. No prices."""

    def amounts(case: Case) -> list[float]:
        columns, outline = case.section.columns, case.evaluation().job.body.outline()
        fill = sum((x_2 - x_1) * (y_1 + y_2) / 2 for (x_1, y_1), (x_2, y_2) in pairwise(outline))
        waits = [case.setting.project.construction_period or 0.0, columns.curing_time if columns else 0.0]
        return [column_volume(case) * (columns.strength if columns else 0.0), drain_length(case), fill, *waits]

    return max((new / old - 1 for old, new in zip(amounts(before), amounts(after), strict=True) if old), key=abs)
