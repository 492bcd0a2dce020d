"""What a reviewer wants first from a result: the road in brief, and its findings by cause and stretch."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby
from math import inf
from typing import Literal

import numpy as np
from pydantic import BaseModel, ConfigDict

from kokoh.reports.figures.earlier import with_whole_drawing
from kokoh.schemas.result import SEVERITY, Check, Line, Paving, Result, SectionResult, Status, Verdict
from kokoh.schemas.text import Text

Detail = Literal["auto", "all"]
NEEDS_ATTENTION = ("fail", "incomplete", "review")
_DETAILS = {"comparisons": (), "cautious": (), "margins": (), "values": ()}
_OF_ONE_PLACE = {"message": None, "missing": (), "doubts": (), "remedies": (), "remedy_note": None}


class _Brief(BaseModel):
    model_config = ConfigDict(frozen=True, ser_json_inf_nan="constants")


class Stop(_Brief):
    """One section. Its levels are at the middle of the road."""

    index: int
    id: str
    station: float | None
    verdict: Verdict
    use: float
    governing: Check | None
    ground: float
    road: float
    soils: tuple[tuple[str, float], ...]
    """Each with its base."""
    treated: tuple[tuple[str, float, float], ...]
    """Each kind with its top and bottom."""


class Finding(_Brief):
    """One check with one status, wherever it has it. One of the project as a whole has no stretches."""

    worst: Check
    worst_at: int | None = None
    stretches: tuple[tuple[int, ...], ...] = ()
    """Runs of neighbouring sections, by their index in the result."""
    is_echo: bool = False
    """It only repeats checks that are findings themselves."""

    @property
    def key(self) -> str:
        return f"{self.worst.id}-{self.worst.status}"

    @property
    def indices(self) -> list[int]:
        return [index for stretch in self.stretches for index in stretch]


class Overview(_Brief):
    stops: tuple[Stop, ...]
    """In the order of the result."""
    flagged: tuple[Finding, ...]
    """Worst first."""
    topics: tuple[Finding, ...]
    """The governing check of each topic."""
    paving: tuple[int, Paving] | None
    """Of the section that holds it up most."""

    @property
    def findings(self) -> list[Finding]:
        return [finding for finding in self.flagged if not finding.is_echo]

    @property
    def along(self) -> list[Stop]:
        return [self.stops[index] for index in _order(self.stops)]

    @property
    def tally(self) -> list[tuple[str, int]]:
        """How many sections have each verdict, worst first."""
        counts = Counter[str](stop.verdict for stop in self.stops)
        return [(verdict, counts[verdict]) for verdict in (*NEEDS_ATTENTION, "pass") if counts[verdict]]

    @property
    def worst(self) -> Stop:
        return max(self.stops, key=lambda stop: (SEVERITY[stop.verdict], stop.use))

    def runs(self, ids: Iterable[str]) -> tuple[tuple[int, ...], ...]:
        wanted = set(ids)
        return _runs(_order(self.stops), {stop.index for stop in self.stops if stop.id in wanted})

    def flagged_at(self, check_id: str) -> set[str | None]:
        """The ids of the sections, or None for the project."""
        found = [one for one in self.flagged if one.worst.id == check_id]
        whole = {None for one in found if not one.stretches}
        return {*whole, *(self.stops[index].id for one in found for index in one.indices)}


def needing_attention(checks: Sequence[Check]) -> list[Check]:
    return sorted((one for one in checks if one.status in NEEDS_ATTENTION), key=lambda one: one.rank, reverse=True)


def governing_part(check: Check) -> Check:
    """Of a check that repeats others, the one whose figures it shows. Of any other, itself."""
    shown = (check.status, check.provided, check.utilisation)
    return next((part for part in check.parts if (part.status, part.provided, part.utilisation) == shown), check)


def repeats_among(checks: Iterable[Check | None]) -> list[Text]:
    """The titles of those that repeat other checks."""
    return list(dict.fromkeys(check.title for check in checks if check and check.parts))


def _order(sections: Sequence[SectionResult] | Sequence[Stop]) -> list[int]:
    has_stations = all(section.station is not None for section in sections)
    return sorted(range(len(sections)), key=lambda index: (sections[index].station or 0.0) if has_stations else 0.0)


def _runs(order: Sequence[int], wanted: set[int]) -> tuple[tuple[int, ...], ...]:
    return tuple(tuple(run) for is_in, run in groupby(order, wanted.__contains__) if is_in)


def along_the_road(result: Result) -> list[SectionResult]:
    return [result.sections[index] for index in _order(result.sections)]


def highest_use(section: SectionResult) -> float:
    """Infinite for a collapse. A reinforced face is for review whatever its factor, which then says nothing."""
    is_reinforced = "face_reinforced" in section.values and section.values["face_reinforced"].value
    return max((c.rank[1] for c in section.checks if not (is_reinforced and c.id == "sni.face_stability")), default=0.0)


def traced(result: Result, detail: Detail) -> list[int]:
    """The sections that did not pass, and the worst that did."""
    passed = [index for index, section in enumerate(result.sections) if section.verdict == "pass"]
    worst = max(passed, key=lambda index: highest_use(result.sections[index]), default=None)
    return [index for index in range(len(result.sections)) if detail == "all" or index == worst or index not in passed]


def titles(result: Result) -> dict[str, Text]:
    """Of every check, by its id."""
    every = [*result.checks, *(check for section in result.sections for check in section.checks)]
    return {check.id: check.title for check in every}


def passed(result: Result) -> dict[str, set[str | None]]:
    """By a check's id: the ids of the sections where it passes, or None for the project."""
    places: dict[str, set[str | None]] = {check.id: {None} for check in result.checks if check.status == "pass"}
    for section in result.sections:
        for check in section.checks:
            if check.status == "pass":
                places.setdefault(check.id, set()).add(section.id)
    return places


def overview(result: Result) -> Overview:
    placed: list[tuple[int | None, Check]] = [(None, check) for check in result.checks]
    placed += [(index, check) for index, section in enumerate(result.sections) for check in section.checks]
    topics: dict[str, list[tuple[int | None, Check]]] = {}
    for index, check in placed:
        if check.status not in ("not_applicable", "advisory"):
            topics.setdefault(governing_part(check).topic, []).append((index, check))
    measured = [(index, one.paving) for index, one in enumerate(result.sections) if one.paving]
    return Overview(
        stops=tuple(_stop(result, index) for index in range(len(result.sections))),
        flagged=_findings(placed, _order(result.sections)),
        topics=tuple(sorted(map(_worst_of, topics.values()), key=lambda one: one.worst.rank, reverse=True)),
        paving=max(measured, key=lambda one: (SEVERITY[one[1].status], one[1].day or inf), default=None),
    )


def _slim(check: Check, more: dict[str, object] | None = None) -> Check:
    parts = tuple(_slim(part, dict(_OF_ONE_PLACE)) for part in check.parts if part is governing_part(check))
    return check.model_copy(update={**_DETAILS, **(more or {}), "parts": parts})


def _worst_of(placed: Sequence[tuple[int | None, Check]]) -> Finding:
    index, check = max(placed, key=lambda one: (one[1].rank, one[1].utilisation or 0.0))
    return Finding(worst=_slim(check), worst_at=index)


def _findings(placed: Sequence[tuple[int | None, Check]], order: Sequence[int]) -> tuple[Finding, ...]:
    groups: dict[tuple[str, Status], list[tuple[int | None, Check]]] = {}
    for index, check in placed:
        if check.status in NEEDS_ATTENTION:
            groups.setdefault((check.id, check.status), []).append((index, check))
    known = {(index, *key) for key, group in groups.items() for index, _ in group}
    found = []
    for group in groups.values():
        is_echo = all(
            check.parts and all((at, part.id, part.status) in known for part in needing_attention(check.parts))
            for at, check in group
        )
        stretches = _runs(order, {index for index, _ in group if index is not None})
        found.append(_worst_of(group).model_copy(update={"stretches": stretches, "is_echo": is_echo}))
    return tuple(sorted(found, key=lambda one: (one.worst.rank, len(one.indices)), reverse=True))


def _stop(result: Result, index: int) -> Stop:
    given = result.submission.sections[index]
    section = with_whole_drawing(result.sections[index], given)
    drawing = section.drawing
    top = drawing.outline or drawing.surface or ((0.0, 0.0),)
    middle = (top[0][0] + top[-1][0]) / 2

    def level(line: Line) -> float:
        return round(float(np.interp(middle, *np.array(line).T)), 2)

    ground, treated = level(drawing.surface or top), dict[str, tuple[str, float, float]]()
    for zone in drawing.zones:
        treated[zone.kind] = zone.kind, level(zone.top), level(zone.bottom)
    return Stop(
        index=index,
        id=section.id,
        station=section.station,
        verdict=section.verdict,
        use=highest_use(section),
        governing=_slim(section.governing, dict(_OF_ONE_PLACE)) if section.governing else None,
        ground=ground,
        road=level(top),
        soils=tuple(
            (layer.soil, min(ground, level(base)))
            for layer, base in zip(given.ground.layers, drawing.bases, strict=False)
        ),
        treated=tuple(treated.values()),
    )
