"""Gives what a reviewer wants first from a result: the road in brief, and its findings by cause and stretch."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from math import inf
from typing import Literal, NamedTuple

import numpy as np
from pydantic import BaseModel, ConfigDict

from kokoh.reports.figures.earlier import with_whole_drawing
from kokoh.schemas.result import SEVERITY, Check, Line, Paving, Result, SectionResult, Status, Verdict
from kokoh.schemas.text import Text

Detail = Literal["auto", "all"]
NEEDS_ATTENTION = ("fail", "incomplete", "review")
_NO_WORKING = {"comparisons": (), "cautious": (), "margins": (), "values": ()}
_NO_REMARKS = {"message": None, "missing": (), "doubts": (), "remedies": (), "remedy_note": None}


class SoilBase(NamedTuple):
    """The soil of a layer, and the level of its base."""

    soil: str
    level: float


class TreatedRange(NamedTuple):
    """A kind of treatment, and the levels between which it lies."""

    kind: str
    top: float
    bottom: float


class SectionPaving(NamedTuple):
    """What the plates of one section say about paving it. The section is given by its index in the result."""

    section: int
    state: Paving


class _CheckAt(NamedTuple):
    """A check with the index of its section, which is None for a check of the project as a whole."""

    section: int | None
    check: Check


class _Brief(BaseModel):
    model_config = ConfigDict(frozen=True, ser_json_inf_nan="constants")


class Stop(_Brief):
    """One section in brief. Its levels are those at the middle of the road."""

    index: int
    id: str
    station: float | None
    verdict: Verdict
    use: float
    """This is the highest utilisation of its checks."""
    governing: Check | None
    ground: float
    road: float
    soils: tuple[SoilBase, ...]
    treated: tuple[TreatedRange, ...]


class Finding(_Brief):
    """One check with one status, wherever it has it. A finding on the project as a whole has no stretches."""

    worst: Check
    worst_at: int | None = None
    stretches: tuple[tuple[int, ...], ...] = ()
    """Each is a run of neighbouring sections, by their indices in the result."""
    is_echo: bool = False
    """An echo only repeats checks that are findings themselves."""

    @property
    def key(self) -> str:
        """Return the name by which addresses and forms refer to this finding."""
        return f"{self.worst.id}-{self.worst.status}"

    @property
    def indices(self) -> list[int]:
        """Return the indices of all its sections, in their order along the road."""
        return [index for stretch in self.stretches for index in stretch]


class Overview(_Brief):
    """The whole road in brief, which is small enough for a web page to read at once."""

    stops: tuple[Stop, ...]
    """They are in the order of the result."""
    flagged: tuple[Finding, ...]
    """These are all the findings, echoes too, with the worst first."""
    topics: tuple[Finding, ...]
    """Each is the governing check of one topic."""
    paving: SectionPaving | None
    """This is the section that holds up the paving most."""
    ground_around: Finding | None = None
    """This is the advisory that ground beside the road slides in an earthquake, where it is worst."""

    @property
    def findings(self) -> list[Finding]:
        """Return the findings that are not echoes, with the worst first."""
        return [finding for finding in self.flagged if not finding.is_echo]

    @property
    def along(self) -> list[Stop]:
        """Return the sections in their order along the road."""
        return [self.stops[index] for index in _order_along_road(self.stops)]

    @property
    def tally(self) -> list[tuple[str, int]]:
        """Return how many sections have each verdict, with the worst first."""
        counts = Counter[str](stop.verdict for stop in self.stops)
        return [(verdict, counts[verdict]) for verdict in (*NEEDS_ATTENTION, "pass") if counts[verdict]]

    @property
    def worst(self) -> Stop:
        """Return the section with the worst verdict and, among those, the highest utilisation."""
        return max(self.stops, key=lambda stop: (SEVERITY[stop.verdict], stop.use))

    def runs(self, ids: Iterable[str]) -> tuple[tuple[int, ...], ...]:
        """Return the indices of the sections with these ids, in runs of neighbours."""
        wanted = set(ids)
        return _runs(_order_along_road(self.stops), {stop.index for stop in self.stops if stop.id in wanted})

    def flagged_at(self, check_id: str) -> set[str | None]:
        """Return the ids of the sections where a check needs attention. None stands for the project."""
        places: set[str | None] = set()
        for finding in self.flagged:
            if finding.worst.id != check_id:
                continue
            if not finding.stretches:
                places.add(None)
            places.update(self.stops[index].id for index in finding.indices)
        return places


def needing_attention(checks: Sequence[Check]) -> list[Check]:
    """Return the checks that failed, are incomplete or are for review, with the worst first."""
    flagged = [check for check in checks if check.status in NEEDS_ATTENTION]
    return sorted(flagged, key=lambda check: check.rank, reverse=True)


def ground_around(checks: Iterable[Check]) -> Check | None:
    """Return the advisory that ground beside the road slides in an earthquake, if it is among the checks."""
    return next((check for check in checks if (check.id, check.status) == ("project.ground_around", "advisory")), None)


def governing_part(check: Check) -> Check:
    """Return the part whose figures a check shows if it repeats other checks, and otherwise the check itself."""
    for part in check.parts:
        if (part.status, part.provided, part.utilisation) == (check.status, check.provided, check.utilisation):
            return part
    return check


def repeats_among(checks: Iterable[Check | None]) -> list[Text]:
    """Return the titles of the checks that repeat other checks, each once."""
    return list(dict.fromkeys(check.title for check in checks if check and check.parts))


def along_the_road(result: Result) -> list[SectionResult]:
    """Return the sections by station or, if any has no station, as they were submitted."""
    return [result.sections[index] for index in _order_along_road(result.sections)]


def highest_utilisation(section: SectionResult) -> float:
    """Return the highest utilisation of a section's checks, which is infinite for a collapse."""
    checks = list(section.checks)
    if "face_reinforced" in section.values and section.values["face_reinforced"].value:
        # A reinforced face is for review whatever its factor, which then says nothing.
        checks = [check for check in checks if check.id != "sni.face_stability"]
    ranks = [check.rank for check in checks]
    return max((utilisation for _, utilisation in ranks), default=0.0)


def traced(result: Result, detail: Detail) -> list[int]:
    """Return the indices of the sections to trace: all, or those that did not pass and the worst that did."""
    indices = list(range(len(result.sections)))
    if detail == "all":
        return indices
    passing = [index for index in indices if result.sections[index].verdict == "pass"]
    worst_passing = max(passing, key=lambda index: highest_utilisation(result.sections[index]), default=None)
    return [index for index in indices if index == worst_passing or index not in passing]


def titles(result: Result) -> dict[str, Text]:
    """Return the title of every check, by its id."""
    return {check.id: check.title for _, check in _all_checks(result)}


def passed(result: Result) -> dict[str, set[str | None]]:
    """Return the ids of the sections where each check passes, by the check's id. None stands for the project."""
    places: dict[str, set[str | None]] = {check.id: {None} for check in result.checks if check.status == "pass"}
    for section in result.sections:
        for check in section.checks:
            if check.status == "pass":
                places.setdefault(check.id, set()).add(section.id)
    return places


def overview(result: Result) -> Overview:
    """Return the road in brief."""
    checks = _all_checks(result)
    return Overview(
        stops=tuple(_stop(result, index) for index in range(len(result.sections))),
        flagged=_findings(checks, _order_along_road(result.sections)),
        topics=_governing_by_topic(checks),
        paving=_latest_paving(result),
        ground_around=_worst_ground_around(checks),
    )


def _order_along_road(sections: Sequence[SectionResult] | Sequence[Stop]) -> list[int]:
    indices = list(range(len(sections)))
    stations = [section.station for section in sections if section.station is not None]
    if len(stations) == len(sections):
        indices.sort(key=lambda index: stations[index])
    return indices


def _runs(order: Sequence[int], wanted: set[int]) -> tuple[tuple[int, ...], ...]:
    return tuple(tuple(run) for is_wanted, run in groupby(order, lambda index: index in wanted) if is_wanted)


def _all_checks(result: Result) -> list[_CheckAt]:
    checks = [_CheckAt(None, check) for check in result.checks]
    for index, section in enumerate(result.sections):
        checks += [_CheckAt(index, check) for check in section.checks]
    return checks


def _governing_by_topic(checks: Sequence[_CheckAt]) -> tuple[Finding, ...]:
    by_topic: dict[str, list[_CheckAt]] = {}
    for located in checks:
        if located.check.status not in ("not_applicable", "advisory"):
            by_topic.setdefault(governing_part(located.check).topic, []).append(located)
    governing = [_worst_of(group) for group in by_topic.values()]
    return tuple(sorted(governing, key=lambda finding: finding.worst.rank, reverse=True))


def _worst_ground_around(checks: Sequence[_CheckAt]) -> Finding | None:
    sliding = [located for located in checks if ground_around([located.check])]
    if not sliding:
        return None
    return _worst_of(sliding)


def _latest_paving(result: Result) -> SectionPaving | None:
    measured = [SectionPaving(index, section.paving) for index, section in enumerate(result.sections) if section.paving]
    return max(measured, key=lambda paving: (SEVERITY[paving.state.status], paving.state.day or inf), default=None)


def _in_brief(check: Check, also_cleared: Mapping[str, object] | None = None) -> Check:
    """Return a check without its working, and with no part but the governing one."""
    parts = tuple(_in_brief(part, _NO_REMARKS) for part in check.parts if part is governing_part(check))
    return check.model_copy(update={**_NO_WORKING, **(also_cleared or {}), "parts": parts})


def _worst_of(checks: Sequence[_CheckAt]) -> Finding:
    worst = max(checks, key=lambda located: (located.check.rank, located.check.utilisation or 0.0))
    return Finding(worst=_in_brief(worst.check), worst_at=worst.section)


def _findings(checks: Sequence[_CheckAt], order: Sequence[int]) -> tuple[Finding, ...]:
    flagged = [located for located in checks if located.check.status in NEEDS_ATTENTION]
    flagged_keys = {(section, check.id, check.status) for section, check in flagged}

    def is_echo(located: _CheckAt) -> bool:
        if not located.check.parts:
            return False
        flagged_parts = needing_attention(located.check.parts)
        return all((located.section, part.id, part.status) in flagged_keys for part in flagged_parts)

    groups: dict[tuple[str, Status], list[_CheckAt]] = {}
    for located in flagged:
        groups.setdefault((located.check.id, located.check.status), []).append(located)
    findings = []
    for group in groups.values():
        stretches = _runs(order, {section for section, _ in group if section is not None})
        extent = {"stretches": stretches, "is_echo": all(is_echo(located) for located in group)}
        findings.append(_worst_of(group).model_copy(update=extent))
    return tuple(sorted(findings, key=lambda finding: (finding.worst.rank, len(finding.indices)), reverse=True))


def _stop(result: Result, index: int) -> Stop:
    submitted = result.submission.sections[index]
    section = with_whole_drawing(result.sections[index], submitted)
    drawing = section.drawing
    top = drawing.outline or drawing.surface or ((0.0, 0.0),)
    middle = (top[0][0] + top[-1][0]) / 2

    def level(line: Line) -> float:
        xs, ys = zip(*line, strict=True)
        return round(float(np.interp(middle, xs, ys)), 2)

    ground = level(drawing.surface or top)
    layers = zip(submitted.ground.layers, drawing.bases, strict=False)
    treated = {zone.kind: TreatedRange(zone.kind, level(zone.top), level(zone.bottom)) for zone in drawing.zones}
    return Stop(
        index=index,
        id=section.id,
        station=section.station,
        verdict=section.verdict,
        use=highest_utilisation(section),
        governing=_in_brief(section.governing, _NO_REMARKS) if section.governing else None,
        ground=ground,
        road=level(top),
        soils=tuple(SoilBase(layer.soil, min(ground, level(base))) for layer, base in layers),
        treated=tuple(treated.values()),
    )
