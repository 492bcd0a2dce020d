"""Compares two revisions: the inputs that changed, those among them that became more favourable, and the checks."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from pydantic import BaseModel

from kokoh.schemas.difference import CheckChange, Difference, InputChange
from kokoh.schemas.fields import Line
from kokoh.schemas.problems import Location, path_of
from kokoh.schemas.result import Check, Drawing, Result
from kokoh.schemas.submission import TOPICS
from kokoh.schemas.text import Text
from kokoh.schemas.walk import Slot, leaves
from kokoh.schemas.words import name_at

_MOVED = 0.005
_EASIER = {
    "road_class": ("I", "II", "III", "IV"),
    "repair_cost": ("greater", "comparable"),
    "uncertainty": ("high", "low"),
    "base": (None, "undrained", "drained"),
    "face_reinforced": (False, True),
}
"""From the hardest to pass to the easiest."""
_ANY_CHANGE = ("soil", "site_class", "waived", "station", "road")
_FEW_POINTS = 5
_READINGS = Text("Number of readings of plate {id}", "Jumlah bacaan pelat {id}")
_CORES = Text("Number of core tests", "Jumlah uji contoh inti")
_ALTERED = Text("{name}, with {n} earlier ones altered or removed", "{name}, dengan {n} data lama diubah atau dihapus")


def difference(old: Result, new: Result) -> Difference:
    before = {section.id: index for index, section in enumerate(old.sections)}
    inputs = list(_inputs(None, ("project",), old.submission.project, new.submission.project))
    inputs += _files(old, new)
    checks = list(_checks(None, old.checks, new.checks))
    for index, section in enumerate(new.sections):
        if (was := before.get(section.id)) is not None:
            inputs += _inputs(
                section.id, ("sections", index), old.submission.sections[was], new.submission.sections[index]
            )
            inputs += _measurements(section.id, index, old.sections[was].drawing, section.drawing)
            checks += _checks(section.id, old.sections[was].checks, section.checks)
    now = [section.id for section in new.sections]
    return Difference(
        old_verdict=old.verdict,
        new_verdict=new.verdict,
        sections_added=tuple(key for key in now if key not in before),
        sections_removed=tuple(key for key in before if key not in now),
        inputs=tuple(inputs),
        checks=tuple(checks),
    )


def _flat(model: BaseModel) -> Iterator[tuple[Location, tuple[Slot, Any]]]:
    for location, slot, value in leaves(model):
        if location[:2] == ("columns", "tests") or (location[0] == "monitoring" and location[3:] not in ((), ("x",))):
            continue
        if isinstance(value, dict):
            yield from (((*location, key), (slot, item)) for key, item in value.items())
        else:
            yield location, (slot, None if value == () else value)


def _inputs(section: str | None, at: Location, old: BaseModel, new: BaseModel) -> Iterator[InputChange]:
    before, after = dict(_flat(old)), dict(_flat(new))
    for location, (slot, _) in (after | before).items():
        was, now = (side.get(location, (slot, None))[1] for side in (before, after))
        name = (
            Text("{a}, {b}", "{a}, {b}").format(a=slot.label.name, b=location[-1])
            if slot.key in ("claims", "evidence")
            else slot.label.name
        )
        for place, first, second in _changed_parts(slot, location, was, now):
            yield InputChange(
                section=section,
                path=path_of((*at, *place)),
                name=name_at(name, place),
                unit=slot.unit,
                old=first,
                new=second,
                favourable=_is_favourable(slot, was, now),
            )


def _changed_parts(slot: Slot, location: Location, old: Any, new: Any) -> list[tuple[Location, Any, Any]]:
    """Of a line in which few points moved, those points."""
    if isinstance(slot.kind, Line) and isinstance(old, tuple) and isinstance(new, tuple) and len(old) == len(new):
        moved = [((*location, n), a, b) for n, (a, b) in enumerate(zip(old, new, strict=True)) if a != b]
        if len(moved) <= _FEW_POINTS:
            return moved
    return [] if old == new else [(location, old, new)]


def _is_favourable(slot: Slot, old: Any, new: Any) -> bool:
    """Where the direction cannot be told, as for a value that is added or taken out, it is called out."""
    if slot.key == "scope":
        return bool(set(old or TOPICS) - set(new or TOPICS))
    if isinstance(slot.kind, Line) and tuple in (type(old), type(new)):
        return slot.key != "outline"
    if slot.key in _EASIER and not slot.quantity:
        order: tuple[Any, ...] = _EASIER[slot.key]
        return new in order and (old not in order or order.index(new) > order.index(old))
    if slot.key in _ANY_CHANGE or (slot.key in ("claims", "correlated") and new is None):
        return new is not None or slot.key != "waived"
    way = slot.quantity.favourable if slot.quantity else None
    if way is None or way == "either" or old is None or new is None:
        return way is not None
    return bool(new > old if way == "higher" else new < old)


def _files(old: Result, new: Result) -> Iterator[InputChange]:
    logs = new.submission.project.investigation
    for name, digest in new.files.items():
        if logs and name in logs.files and old.files.get(name, digest) != digest:
            what = Text("Content of {name}", "Isi {name}").format(name=name)
            yield InputChange(
                section=None,
                path="project.investigation.files",
                name=what,
                unit="",
                old=old.files[name][:12],
                new=digest[:12],
                favourable=True,
            )


def _measurements(section: str, index: int, old: Drawing, new: Drawing) -> Iterator[InputChange]:
    """Their counts. Only a measurement that was altered or taken out is called out."""
    before, after = ({plate.id: (plate.readings, plate.fill) for plate in one.plates} for one in (old, new))
    sets = [
        (_READINGS.format(id=key), "monitoring.plates", before.get(key, ((), ())), after.get(key, ((), ())))
        for key in after | before
    ]
    for name, path, was, now in [*sets, (_CORES, "columns.tests", (old.cores, ()), (new.cores, ()))]:
        lost = max(sum((Counter(one) - Counter(other)).values()) for one, other in zip(was, now, strict=True))
        if was != now:
            yield InputChange(
                section=section,
                path=f"sections[{index}].{path}",
                name=_ALTERED.format(name=name, n=lost) if lost else name,
                unit="",
                old=len(was[0]),
                new=len(now[0]),
                favourable=bool(lost),
            )


def _checks(section: str | None, old: Iterable[Check], new: Iterable[Check]) -> Iterator[CheckChange]:
    before, after = ({check.id: check for check in side if check.status != "not_applicable"} for side in (old, new))
    for key, either in (after | before).items():
        was, now = before.get(key), after.get(key)
        if (
            not was
            or not now
            or was.status != now.status
            or abs((was.utilisation or 0) - (now.utilisation or 0)) > _MOVED
        ):
            yield CheckChange(
                section=section,
                id=key,
                title=either.title,
                old=was.status if was else None,
                new=now.status if now else None,
                old_utilisation=was.utilisation if was else None,
                new_utilisation=now.utilisation if now else None,
            )
