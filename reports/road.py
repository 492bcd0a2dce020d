"""Gives what a reviewer wants first from a result: the road in brief, and its findings by cause and stretch."""

from collections import Counter
from collections.abc import Iterable, Sequence
from math import inf
from typing import Literal, NamedTuple

import numpy as np

from kokoh.reports.figures.earlier import with_whole_drawing
from kokoh.reports.findings import (
    NEEDS_ATTENTION,
    Brief,
    CheckAt,
    Finding,
    Stretches,
    findings_among,
    governing_part,
    in_brief,
    located_in,
    runs,
    worst_among,
)
from kokoh.schemas.result import SEVERITY, Check, Line, Paving, Result, SectionResult, Verdict
from kokoh.schemas.text import Text

Detail = Literal["auto", "all"]
_NO_REMARKS = {
    "message": None,
    "missing": (),
    "doubts": (),
    "remedies": (),
    "combined_remedies": (),
    "action": None,
    "remedy_note": None,
}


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


class Stop(Brief):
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


class Overview(Brief):
    """The whole road in brief, which is small enough for a web page to read at once."""

    stops: tuple[Stop, ...]
    """They are in the order of the result."""
    findings: tuple[Finding, ...]
    """The worst comes first."""
    flagged: dict[str, tuple[int | None, ...]]
    """These are the indices of the sections where each check needs attention. None stands for the project."""
    topics: tuple[Finding, ...]
    """Each is the governing check of one topic. A check that is repeated, as under the placed fill, counts too."""
    paving: SectionPaving | None
    """This is the section that holds up the paving most."""
    ground_around: Finding | None = None
    """This is the advisory that ground beside the road slides in an earthquake, where it is worst."""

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

    def runs(self, ids: Iterable[str]) -> Stretches:
        """Return the indices of the sections with these ids, in runs of neighbours."""
        wanted = set(ids)
        return runs(_order_along_road(self.stops), {stop.index for stop in self.stops if stop.id in wanted})

    def flagged_at(self, check_id: str) -> set[str | None]:
        """Return the ids of the sections where a check needs attention. None stands for the project."""
        return {None if index is None else self.stops[index].id for index in self.flagged.get(check_id, ())}


def ground_around(checks: Iterable[Check]) -> Check | None:
    """Return the advisory that ground beside the road slides in an earthquake, if it is among the checks."""
    return next((check for check in checks if (check.id, check.status) == ("project.ground_around", "advisory")), None)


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
    return {check.id: check.title for _, check, _ in _all_checks(result)}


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
        findings=findings_among(checks, _order_along_road(result.sections)),
        flagged=_flagged(checks),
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


def _all_checks(result: Result) -> list[CheckAt]:
    checks = [CheckAt(None, check) for check in result.checks]
    for index, section in enumerate(result.sections):
        checks += located_in(section, index)
    return checks


def _governing_by_topic(checks: Sequence[CheckAt]) -> tuple[Finding, ...]:
    by_topic: dict[str, list[CheckAt]] = {}
    for located in checks:
        for check in _part_by_part(located.check):
            if check.status not in ("not_applicable", "advisory"):
                by_topic.setdefault(governing_part(check).topic, []).append(CheckAt(located.section, check))
    governing = [_worst_of(group) for group in by_topic.values()]
    return tuple(sorted(governing, key=lambda finding: finding.worst.rank, reverse=True))


def _part_by_part(check: Check) -> list[Check]:
    """Return a check that repeats others once for each of them, as if that one governed."""
    if governing_part(check) is check:
        return [check]
    return [part.model_copy(update={"id": check.id, "title": check.title, "parts": (part,)}) for part in check.parts]


def _worst_ground_around(checks: Sequence[CheckAt]) -> Finding | None:
    sliding = [located for located in checks if ground_around([located.check])]
    if not sliding:
        return None
    return _worst_of(sliding)


def _latest_paving(result: Result) -> SectionPaving | None:
    measured = [SectionPaving(index, section.paving) for index, section in enumerate(result.sections) if section.paving]
    return max(measured, key=lambda paving: (SEVERITY[paving.state.status], paving.state.day or inf), default=None)


def _worst_of(checks: Sequence[CheckAt]) -> Finding:
    worst = worst_among(checks)
    return Finding(worst=in_brief(worst.check), worst_at=worst.section)


def _figures_only(check: Check) -> Check:
    """Return a check with no words, and with no part but the governing one."""
    parts = tuple(_figures_only(part) for part in check.parts if part is governing_part(check))
    return in_brief(check).model_copy(update={**_NO_REMARKS, "parts": parts})


def _flagged(checks: Sequence[CheckAt]) -> dict[str, tuple[int | None, ...]]:
    indices: dict[str, list[int | None]] = {}
    for located in checks:
        if located.check.status in NEEDS_ATTENTION:
            indices.setdefault(located.check.id, []).append(located.section)
    return {check_id: tuple(sections) for check_id, sections in indices.items()}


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
        governing=_figures_only(section.governing) if section.governing else None,
        ground=ground,
        road=level(top),
        soils=tuple(SoilBase(layer.soil, min(ground, level(base))) for layer, base in layers),
        treated=tuple(treated.values()),
    )
