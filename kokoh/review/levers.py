"""The design inputs that may be changed, in steps that can be built. Never a soil parameter, a load or a criterion."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil, floor

from kokoh.calc.section.built import cross_section, treatments
from kokoh.calc.treatments.protocol import LENGTH, WEEK
from kokoh.evaluation import Case
from kokoh.review.changes import Setting
from kokoh.schemas.fields import COORDINATE
from kokoh.schemas.lines import Polyline
from kokoh.schemas.problems import Location
from kokoh.schemas.submission import Project, Section
from kokoh.schemas.walk import Slot, slot_at, value_at

_STEPS: dict[Location, tuple[float, ...]] = {
    ("project", "construction_period"): (WEEK,),
    ("embankment", "side_slope"): (LENGTH,),
    ("embankment", "berm", "width"): (LENGTH,),
    ("embankment", "berm", "height"): (LENGTH,),
}
_SPACE = 10.0
"""Metres that stand for the size of an x or a level, whose own size means nothing."""
_FARTHEST = 5.0
"""No input is taken beyond this many times what it was."""


@dataclass(frozen=True)
class Lever:
    location: Location
    start: Setting
    step: float
    stops: tuple[float, ...] = ()
    """Values at which the checks jump, such as the tops of layers."""
    ground: Polyline | None = None
    """For a toe of an outline, which moves along it."""

    @property
    def slot(self) -> Slot:
        in_project = self.location[0] == "project"
        slot = slot_at(Project if in_project else Section, self.location[in_project:])
        assert slot is not None
        return slot

    @property
    def is_position(self) -> bool:
        return self.ground is not None or self.slot.quantity == COORDINATE

    @property
    def size(self) -> float:
        return _SPACE if self.is_position else self._figure

    @property
    def _figure(self) -> float:
        return min(self.start) if isinstance(self.start, tuple) else self.start

    @property
    def most_steps(self) -> int:
        reach = self.size * (_FARTHEST - 1 if self.step > 0 else 1 - 1 / _FARTHEST)
        reach = 2 * _SPACE if self.is_position else reach
        return max(int(reach / abs(self.step)), *map(self.steps_to, self.stops), 1)

    def after(self, steps: int) -> Setting:
        if isinstance(self.start, tuple) and self.ground:
            x = self._moved(self.start[0], steps)
            return x, round(self.ground(x), 3)
        if isinstance(self.start, tuple):
            return self._moved(self.start[0], steps), self._moved(self.start[1], steps)
        return self._moved(self.start, steps)

    def steps_to(self, value: float) -> int:
        return ceil((value - self._origin(self._figure)) / self.step - 1e-9)

    def _origin(self, start: float) -> float:
        """Lengths and strengths land on round figures; weeks are added to the day as it was."""
        if abs(self.step) == WEEK:
            return start
        return floor(start / self.step + 1e-9) * self.step

    def _moved(self, start: float, steps: int) -> float:
        return round(self._origin(start) + steps * self.step, 9) if steps else start


def levers_of(case: Case) -> Iterator[Lever]:
    calc = case.evaluation().calc
    data = case.section.model_dump() | {"project": case.setting.project.model_dump(exclude={"investigation"})}
    model = calc[cross_section]
    own: dict[Location, tuple[float, ...]] = {}
    for one in calc[treatments]:
        given = value_at(data, one.field)
        items: list[Location] = [(index,) for index in range(len(given))] if isinstance(given, tuple | list) else [()]
        own |= {(*one.field, *item, *at): steps for item in items for at, steps in one.levers.items()}
    middle = sum(model.shape.crest) / 2
    depths = tuple(stratum.bottom for stratum in model.profile(middle).sublayers)
    stops = {"depth": depths, "tip_level": tuple(model.shape.ground(middle) - depth for depth in depths)}
    for location, steps in (own | _STEPS).items():
        if (start := value_at(data, location)) is not None:
            yield from (Lever(location, start, step, stops.get(str(location[-1]), ())) for step in steps)
    outline = value_at(data, ("embankment", "outline")) or ()
    for index in (0, len(outline) - 1) if outline else ():
        outwards = LENGTH if outline[index][0] > middle else -LENGTH
        yield Lever(("embankment", "outline", index), outline[index], outwards, ground=model.shape.surface)


def extra_cost(before: Case, after: Case) -> float:
    """The largest rise, as a share, in what a treatment takes, in earthwork or in time. No prices."""

    def amounts(case: Case) -> list[float]:
        calc = case.evaluation().calc
        shape = calc[cross_section].shape
        earthwork = (shape.top.upper(shape.surface) - shape.ground).area(*shape.span or (0.0, 0.0))
        efforts = (effort for treatment in calc[treatments] for effort in treatment.efforts(calc))
        return [*efforts, earthwork, case.setting.project.construction_period or 0.0]

    rises = (new / old - 1 for old, new in zip(amounts(before), amounts(after), strict=True) if old)
    return max(rises, key=abs, default=0.0)
