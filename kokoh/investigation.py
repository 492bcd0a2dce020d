"""The investigation points of a submission: those it lists, joined with those in the files that it names."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from kokoh.calc.site.logs import gaps_in, interpreted
from kokoh.evaluation import registry_with
from kokoh.intake.source import Source
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.site import Site, SitePoint
from kokoh.schemas.submission import Investigation, Point
from kokoh.schemas.text import Text, quoted

_DEEPER = Text(
    "Point {id} is listed to {listed} m, but its log ends at {logged} m. The log's depth is used.",
    "Titik {id} tercantum sampai {listed} m, tetapi lognya berakhir pada {logged} m. Kedalaman log yang dipakai.",
)
_MOVED = Text(
    "Point {id} is listed at {listed} m, but its log says {logged} m. The log's station is used.",
    "Titik {id} tercantum pada {listed} m, tetapi lognya menyebut {logged} m. STA pada log yang dipakai.",
)
_UNPLACED = Text(
    "These points have no station, so no check counts them: {ids}. Give it under `points`.",
    "Titik berikut tanpa STA, sehingga tidak diperhitungkan: {ids}. Isikan STA-nya pada `points`.",
)
_LAST_TEST = 2.0
"""Metres that a borehole may go on below its last recorded test."""


@dataclass(frozen=True)
class Investigated:
    points: tuple[SitePoint, ...] = ()
    files: dict[str, bytes] = field(default_factory=dict)
    warnings: tuple[Text, ...] = ()

    @property
    def logs(self) -> tuple[SitePoint, ...]:
        return tuple(point for point in self.points if point.file)


def read_logs(files: Iterable[tuple[str, bytes]], sleeve_ratio: float | None = None) -> Site:
    """Each point with its thickness of soft soil and its site class."""
    from kokoh.intake.site.collector import Collector
    from kokoh.intake.site.reading import read_site

    site, parameters = read_site(files, sleeve_ratio), registry_with().criteria({}).parameters
    points = tuple(interpreted(point, parameters) for point in site.points)
    gaps = Collector("")
    for point in points:
        for gap in gaps_in(point, parameters):
            gaps.warn(gap, quoted(point.id))
    return Site(points=points, warnings=(*site.warnings, *gaps.warnings()))


def investigated(given: Investigation | None, source: Source) -> Investigated:
    if given is None:
        return Investigated()
    files, problems = {}, []
    for index, name in enumerate(given.files):
        try:
            files[name] = source.beside(name)
        except InputError as error:
            problems += [
                Problem(f"project.investigation.files[{index}]", problem.message) for problem in error.problems
            ]
    try:
        site = read_logs(files.items()) if files else Site(points=())
    except InputError as error:
        problems += [Problem("project.investigation.files", p.message, p.line, p.cell, p.file) for p in error.problems]
    if problems:
        raise InputError(problems)

    listed = {point.id: point for point in given.points}
    warnings: list[Text] = []
    points = [_joined(log, listed[log.id], warnings) if log.id in listed else log for log in site.points]
    points += _without_logs(given.points, {log.id for log in site.points})
    if unplaced := [point.id for point in points if point.station is None]:
        warnings.append(_UNPLACED.format(ids=", ".join(unplaced)))
    # A report's first page has room only for the first few, and the readers' notes are the most routine.
    return Investigated(tuple(points), files, (*warnings, *site.warnings))


def _without_logs(points: Iterable[Point], logged: set[str]) -> Iterator[SitePoint]:
    for point in points:
        if point.id not in logged:
            yield SitePoint(id=point.id, kind=point.kind or "other", depth=point.depth, station=point.station, file="")


def _joined(log: SitePoint, point: Point, warnings: list[Text]) -> SitePoint:
    """Where they disagree, the record is believed."""
    depth, station = point.depth or log.depth, point.station if log.station is None else log.station
    if point.depth and log.depth and point.depth > log.depth + _LAST_TEST:
        depth = log.depth
        warnings.append(_DEEPER.format(id=log.id, listed=point.depth, logged=log.depth))
    if point.station is not None and station is not None and abs(point.station - station) > 1:
        warnings.append(_MOVED.format(id=log.id, listed=point.station, logged=station))
    return log.model_copy(update={"depth": depth, "station": station})
