"""Compares two revisions: the inputs that changed, those among them that became more favourable, and the checks."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from pydantic import BaseModel

from kokoh.review.identity import Pairs, revised_rows, revised_sections
from kokoh.schemas.difference import CheckChange, Difference, InputChange
from kokoh.schemas.fields import Line
from kokoh.schemas.problems import Location, in_section, path_of
from kokoh.schemas.result import Check, Drawing, Result
from kokoh.schemas.submission import TOPICS
from kokoh.schemas.text import Text
from kokoh.schemas.walk import Slot, leaves, slots
from kokoh.schemas.words import name_at

_LEAST_SHIFT = 0.005
"""A utilisation that moves by no more than this is not listed."""
_EASIER = {
    "road_class": ("I", "II", "III", "IV"),
    "repair_cost": ("greater", "comparable"),
    "uncertainty": ("high", "low"),
    "base": (None, "undrained", "drained"),
    "face_reinforced": (False, True),
}
"""Each field's choices run from the hardest to pass to the easiest."""
_ANY_CHANGE = ("soil", "site_class", "waived", "station", "road")
"""Any change to these fields may be favourable."""
_FEW_POINTS = 5
_DIGEST_LENGTH = 12
_READINGS = Text("Number of readings of plate {id}", "Jumlah bacaan pelat {id}")
_CORES = Text("Number of core tests", "Jumlah uji contoh inti")
_REMOVED = Text("{name} (removed)", "{name} (dihapus)")
_CONTENT = Text("Content of {name}", "Isi {name}")
_ALTERED = Text("{name}, with {n} earlier ones altered or removed", "{name}, dengan {n} data lama diubah atau dihapus")


class _Input(NamedTuple):
    slot: Slot
    value: Any


class _Measurements(NamedTuple):
    """The readings of one plate with the heights of its fill, or the tests of the cores."""

    readings: Sequence[Any] = ()
    fill: Sequence[Any] = ()


def difference(old: Result, new: Result) -> Difference:
    """Return what changed between two results. Sections are paired by station, and layers and stages by likeness."""
    pairs = revised_sections(old.submission.sections, new.submission.sections)
    old_indices = {new_index: old_index for old_index, new_index in pairs.items()}
    inputs = list(_changed_inputs(None, ("project",), old.submission.project, new.submission.project))
    inputs += _changed_logs(old, new)
    checks = list(_changed_checks(None, old.checks, new.checks))
    for index, section in enumerate(new.sections):
        if index not in old_indices:
            continue
        old_index = old_indices[index]
        inputs += _changed_inputs(
            section.id, ("sections", index), old.submission.sections[old_index], new.submission.sections[index]
        )
        inputs += _changed_measurements(section.id, index, old.sections[old_index].drawing, section.drawing)
        checks += _changed_checks(section.id, old.sections[old_index].checks, section.checks)
    return Difference(
        old_verdict=old.verdict,
        new_verdict=new.verdict,
        sections_added=tuple(section.id for index, section in enumerate(new.sections) if index not in old_indices),
        sections_removed=tuple(section.id for index, section in enumerate(old.sections) if index not in pairs),
        inputs=tuple(inputs),
        checks=tuple(checks),
    )


def _is_measurement(location: Location) -> bool:
    """Measurements are compared by their counts, and not one by one. A plate's x is an ordinary input."""
    if location[0] == "monitoring":
        return location[3:] not in ((), ("x",))
    return location[:2] == ("columns", "tests")


def _inputs_of(model: BaseModel) -> dict[Location, _Input]:
    inputs: dict[Location, _Input] = {}
    for location, slot, value in leaves(model):
        if _is_measurement(location):
            continue
        if isinstance(value, dict):
            inputs |= {(*location, key): _Input(slot, item) for key, item in value.items()}
        elif value == ():
            inputs[location] = _Input(slot, None)
        else:
            inputs[location] = _Input(slot, value)
    return inputs


def _paired_lists(old: BaseModel, new: BaseModel, at: Location = ()) -> Iterator[tuple[Location, Pairs]]:
    """Yield the location of each list that a part has, with the pairs of its rows before and after."""
    for key, slot in slots(type(old)).items():
        before, after = getattr(old, slot.attribute), getattr(new, slot.attribute)
        if slot.model is None or before is None or after is None or _is_measurement((*at, key)):
            continue
        if slot.repeated:
            yield (*at, key), revised_rows([dict(row) for row in before], [dict(row) for row in after])
        else:
            yield from _paired_lists(before, after, (*at, key))


def _moved(location: Location, lists: Mapping[Location, Pairs]) -> Location | None:
    """Return where an input of the old revision is in the new one, or None if its row was removed."""
    if location[:1] == ("evidence",):
        cited = in_section(str(location[1]))
        moved = _moved_row(cited, lists)
        if moved == cited:
            return location
        return moved and ("evidence", path_of(moved))
    return _moved_row(location, lists)


def _moved_row(location: Location, lists: Mapping[Location, Pairs]) -> Location | None:
    for length, step in enumerate(location):
        if isinstance(step, int) and location[:length] in lists:
            index = lists[location[:length]].get(step)
            if index is None:
                return None
            return (*location[:length], index, *location[length + 1 :])
    return location


def _changed_inputs(section: str | None, prefix: Location, old: BaseModel, new: BaseModel) -> Iterator[InputChange]:
    lists = dict(_paired_lists(old, new))
    kept = {}
    removed = {}
    for location, old_input in _inputs_of(old).items():
        if moved := _moved(location, lists):
            kept[moved] = old_input
        else:
            removed[location] = old_input
    # A removed row keeps its old number, which another row may now have, so its name says that it was removed.
    for change in _changes_between(section, prefix, removed, {}):
        yield change.model_copy(update={"name": _REMOVED.format(name=change.name), "favourable": True})
    yield from _changes_between(section, prefix, kept, _inputs_of(new))


def _changes_between(
    section: str | None, prefix: Location, before: dict[Location, _Input], after: dict[Location, _Input]
) -> Iterator[InputChange]:
    for location, (slot, _) in (after | before).items():
        absent = _Input(slot, None)
        old_value, new_value = before.get(location, absent).value, after.get(location, absent).value
        name = slot.label.name
        if slot.key in ("claims", "evidence"):
            name = Text("{name}, {key}", "{name}, {key}").format(name=name, key=location[-1])
        for part, old_part, new_part in _changed_parts(slot, location, old_value, new_value):
            yield InputChange(
                section=section,
                path=path_of((*prefix, *part)),
                name=name_at(name, part),
                unit=slot.unit,
                old=old_part,
                new=new_part,
                favourable=_is_favourable(slot, old_value, new_value),
            )


def _changed_parts(slot: Slot, location: Location, old: Any, new: Any) -> list[tuple[Location, Any, Any]]:
    """Return each location that changed, with its old and new value. Of a line, that may be a few of its points."""
    if old == new:
        return []
    if isinstance(slot.kind, Line) and isinstance(old, tuple) and isinstance(new, tuple) and len(old) == len(new):
        moved = [index for index in range(len(old)) if old[index] != new[index]]
        if len(moved) <= _FEW_POINTS:
            return [((*location, index), old[index], new[index]) for index in moved]
    return [(location, old, new)]


def _is_favourable(slot: Slot, old: Any, new: Any) -> bool:
    """Where the direction cannot be told, as for a value that is added or taken out, the change is called out."""
    if slot.key == "scope":
        return bool(set(old or TOPICS) - set(new or TOPICS))
    if isinstance(slot.kind, Line) and tuple in (type(old), type(new)):
        return slot.key != "outline"
    if slot.key in _EASIER and not slot.quantity:
        order: tuple[Any, ...] = _EASIER[slot.key]
        return new in order and (old not in order or order.index(new) > order.index(old))
    if slot.key == "waived" and new is None:
        return False
    if slot.key in _ANY_CHANGE or (slot.key in ("claims", "correlated") and new is None):
        return True
    if slot.quantity is None or slot.quantity.favourable is None:
        return False
    if slot.quantity.favourable == "either" or old is None or new is None:
        return True
    if slot.quantity.favourable == "higher":
        return bool(new > old)
    return bool(new < old)


def _changed_logs(old: Result, new: Result) -> Iterator[InputChange]:
    investigation = new.submission.project.investigation
    if investigation is None:
        return
    for name, digest in new.files.items():
        if name in investigation.files and old.files.get(name, digest) != digest:
            yield InputChange(
                section=None,
                path="project.investigation.files",
                name=_CONTENT.format(name=name),
                unit="",
                old=old.files[name][:_DIGEST_LENGTH],
                new=digest[:_DIGEST_LENGTH],
                favourable=True,
            )


def _changed_measurements(section: str, index: int, old: Drawing, new: Drawing) -> Iterator[InputChange]:
    before = {plate.id: _Measurements(plate.readings, plate.fill) for plate in old.plates}
    after = {plate.id: _Measurements(plate.readings, plate.fill) for plate in new.plates}
    for plate_id in after | before:
        yield from _changed_count(
            section,
            path=f"sections[{index}].monitoring.plates",
            name=_READINGS.format(id=plate_id),
            old=before.get(plate_id, _Measurements()),
            new=after.get(plate_id, _Measurements()),
        )
    path = f"sections[{index}].columns.tests"
    yield from _changed_count(section, path, _CORES, old=_Measurements(old.cores), new=_Measurements(new.cores))


def _changed_count(
    section: str, path: str, name: Text, old: _Measurements, new: _Measurements
) -> Iterator[InputChange]:
    """More measurements are to be expected. Only one that was altered or taken out is called out."""
    if old == new:
        return
    lost_readings = Counter(old.readings) - Counter(new.readings)
    lost_heights = Counter(old.fill) - Counter(new.fill)
    lost = max(lost_readings.total(), lost_heights.total())
    if lost:
        name = _ALTERED.format(name=name, n=lost)
    yield InputChange(
        section=section,
        path=path,
        name=name,
        unit="",
        old=len(old.readings),
        new=len(new.readings),
        favourable=lost > 0,
    )


def _is_unchanged(old: Check, new: Check) -> bool:
    if old.status != new.status:
        return False
    before, after = old.utilisation or 0, new.utilisation or 0
    # Utilisations are shown to two decimals.
    return abs(before - after) <= _LEAST_SHIFT or round(before, 2) == round(after, 2)


def _changed_checks(section: str | None, old: Iterable[Check], new: Iterable[Check]) -> Iterator[CheckChange]:
    before = {check.id: check for check in old if check.status != "not_applicable"}
    after = {check.id: check for check in new if check.status != "not_applicable"}
    for rule_id, check in (after | before).items():
        old_check, new_check = before.get(rule_id), after.get(rule_id)
        if old_check and new_check and _is_unchanged(old_check, new_check):
            continue
        yield CheckChange(
            section=section,
            id=rule_id,
            title=check.title,
            old=old_check and old_check.status,
            new=new_check and new_check.status,
            old_utilisation=old_check and old_check.utilisation,
            new_utilisation=new_check and new_check.utilisation,
        )
