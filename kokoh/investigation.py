"""Joins the investigation points that a submission lists with the logs in the files that it names."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from kokoh.calc.site.logs import interpreted, unknowns_in
from kokoh.evaluation import registry_with
from kokoh.intake.account import Accounts
from kokoh.intake.source import Source
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.site import Site, SitePoint
from kokoh.schemas.submission import Investigation, Point
from kokoh.schemas.text import Text, quoted

_DEPTH_BELOW_LAST_TEST = 2.0  # m
"""A borehole may go on this far below its last recorded test."""
_STATION_TOLERANCE = 1.0  # m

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


@dataclass(frozen=True)
class Investigated:
    """These are a submission's investigation points, with the files of their logs and the readers' warnings."""

    points: tuple[SitePoint, ...] = ()
    files: dict[str, bytes] = field(default_factory=dict)
    warnings: tuple[Text, ...] = ()

    @property
    def logs(self) -> tuple[SitePoint, ...]:
        """Return the points that were read from a file."""
        return tuple(point for point in self.points if point.file)


def read_logs(
    files: Iterable[tuple[str, bytes]], sleeve_ratio: float | None = None, accounts: Accounts | None = None
) -> Site:
    """Return the points in these named files, each with its thickness of soft soil and its site class."""
    # The readers are loaded only for a submission that has logs.
    from kokoh.intake.site.collector import Collector
    from kokoh.intake.site.reading import read_site

    site = read_site(files, sleeve_ratio, accounts)
    parameters = registry_with().criteria({}).parameters
    points = tuple(interpreted(point, parameters) for point in site.points)
    gaps = Collector(file="")
    for point in points:
        for gap in unknowns_in(point, parameters):
            gaps.warn(gap, quoted(point.id))
    return Site(points=points, warnings=(*site.warnings, *gaps.warnings()))


def investigated(investigation: Investigation | None, source: Source, accounts: Accounts) -> Investigated:
    """Return every point that is logged or listed. Where a log and the list disagree, the log is believed."""
    if investigation is None:
        return Investigated()
    files, site = _read_files(investigation.files, source, accounts)
    listed_by_id = {point.id: point for point in investigation.points}
    warnings: list[Text] = []
    points = []
    for log in site.points:
        if log.id in listed_by_id:
            points.append(_reconciled(log, listed_by_id[log.id], warnings))
        else:
            points.append(log)
    logged_ids = {log.id for log in site.points}
    points += [_without_log(listed) for listed in investigation.points if listed.id not in logged_ids]
    unplaced_ids = [point.id for point in points if point.station is None]
    if unplaced_ids:
        warnings.append(_UNPLACED.format(ids=", ".join(unplaced_ids)))
    # A report's first page has room only for the first few warnings, and the readers' are the most routine.
    return Investigated(tuple(points), files, warnings=(*warnings, *site.warnings))


def _read_files(names: Sequence[str], source: Source, accounts: Accounts) -> tuple[dict[str, bytes], Site]:
    """Return the files' contents and their logs, or raise `InputError` with the problems of all the files."""
    files = {}
    problems: list[Problem] = []
    for index, name in enumerate(names):
        try:
            files[name] = source.beside(name)
        except InputError as error:
            path = f"project.investigation.files[{index}]"
            problems += [Problem(path, problem.message) for problem in error.problems]
    site = Site(points=())
    if files:
        try:
            site = read_logs(files.items(), accounts=accounts)
        except InputError as error:
            problems += [replace(problem, path="project.investigation.files") for problem in error.problems]
    if problems:
        raise InputError(problems)
    return files, site


def _without_log(listed: Point) -> SitePoint:
    return SitePoint(id=listed.id, kind=listed.kind or "other", depth=listed.depth, station=listed.station, file="")


def _reconciled(log: SitePoint, listed: Point, warnings: list[Text]) -> SitePoint:
    """Return the log completed from the list, and add a warning for each disagreement between them."""
    depth = listed.depth or log.depth
    if listed.depth and log.depth and listed.depth > log.depth + _DEPTH_BELOW_LAST_TEST:
        depth = log.depth
        warnings.append(_DEEPER.format(id=log.id, listed=listed.depth, logged=log.depth))
    station = log.station
    if station is None:
        station = listed.station
    elif listed.station is not None and abs(listed.station - station) > _STATION_TOLERANCE:
        warnings.append(_MOVED.format(id=log.id, listed=listed.station, logged=station))
    return log.model_copy(update={"depth": depth, "station": station})
