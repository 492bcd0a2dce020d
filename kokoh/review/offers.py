"""Writes a measure that has been proved into a result, as a remedy that a person can read and a program can apply."""

from collections.abc import Iterator
from typing import Any

from kokoh.calc.tracing.trail import tidy
from kokoh.evaluation import Case
from kokoh.review.measures import Measure, OneInput
from kokoh.schemas.problems import Location
from kokoh.schemas.result import CombinedRemedy, Edit, Remedy
from kokoh.schemas.walk import value_at


def remedy_of(case: Case, measure: Measure, steps: int, cost: float) -> Remedy | CombinedRemedy:
    """Return the remedy that so many steps of a measure are. `cost` is the share of material or time that they add."""
    material = tidy(cost, 4)
    if not isinstance(measure, OneInput):
        edits = tuple(_edits(case, measure, steps))
        return CombinedRemedy(description=measure.described(steps), edits=edits, material=material)
    lever = measure.lever
    path = case.design.path_to(lever.location)
    fields = {"from": lever.start, "to": lever.after(steps), "name": measure.name, "unit": lever.slot.unit}
    return Remedy.model_validate({"path": path, "material": material, **fields})


def _edits(case: Case, measure: Measure, steps: int) -> Iterator[Edit]:
    changes = measure.changes(steps)
    before, after = _as_data(case), _as_data(case.with_inputs(changes))
    for changed in changes:
        for location, value in _leaves(value_at(after, changed), changed):
            if value != value_at(before, location):
                path = case.design.path_to(location)
                yield Edit.model_validate({"path": path, "from": value_at(before, location), "to": value})


def _as_data(case: Case) -> dict[str, Any]:
    project = case.setting.project.model_dump(exclude={"investigation"})
    return case.section.model_dump(by_alias=True, exclude_defaults=True) | {"project": project}


def _leaves(data: Any, location: Location) -> Iterator[tuple[Location, Any]]:
    """Yield each input within a part of the design. A point is one input."""
    if isinstance(data, dict):
        for key, value in data.items():
            yield from _leaves(value, (*location, key))
    elif isinstance(data, tuple | list) and all(isinstance(item, dict) for item in data):
        for index, item in enumerate(data):
            yield from _leaves(item, (*location, index))
    else:
        yield location, data
