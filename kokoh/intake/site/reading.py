"""Reads investigation files of any kind, and tells the kind by the content."""

import re
from collections.abc import Iterable
from typing import Any

from kokoh.intake.account import Accounts
from kokoh.intake.decoding import decoded
from kokoh.intake.grid import csv_grid
from kokoh.intake.reading import is_workbook
from kokoh.intake.site.ags import AGS_3, read_ags
from kokoh.intake.site.collector import Collector, warnings_of
from kokoh.intake.site.gef import read_gef
from kokoh.intake.site.worksheets import read_tables
from kokoh.intake.workbook_grids import workbook_grids
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.site import Site, SitePoint
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.words import folded

# A format's mark must stand within this many characters of the file's start.
_GEF_MARK_WITHIN = 2000
_AGS_MARK_WITHIN = 20_000
_MAX_IDS_LISTED = 8
_DEGREE_DECIMALS = 7  # This is about a centimetre on the ground.

_TWICE = Text(
    "The point {id} is also in {other}; both are kept.", "Titik {id} juga ada dalam {other}; keduanya dipakai."
)
_EMPTY = Text("The file holds no investigation point.", "Berkas tidak memuat titik penyelidikan.")
_NO_GRID = Text(
    "These points have no longitude and latitude, nor a known grid: {ids}. For grid coordinates give --crs, such as "
    "EPSG:32749.",
    "Titik berikut tanpa bujur dan lintang, dan sistem koordinatnya tidak diketahui: {ids}. Isikan --crs, misalnya "
    "EPSG:32749.",
)
_UNKNOWN_CRS = Text(
    "{id} cannot be placed by the grid {crs}. Give its EPSG code.",
    "{id} tidak dapat ditempatkan dengan sistem {crs}. Isikan kode EPSG-nya.",
)


def read_site(
    files: Iterable[tuple[str, bytes]], sleeve_ratio: float | None = None, accounts: Accounts | None = None
) -> Site:
    """Return the points in these named files, or raise `InputError` with the problems of all the files."""
    accounts = accounts or Accounts()
    points: list[SitePoint] = []
    warnings: list[Text] = []
    problems: list[Problem] = []
    collectors: list[Collector] = []
    for name, content in files:
        try:
            with accounts.reading(name) as account:
                collector = Collector(name, account)
                _read_file(content, collector, sleeve_ratio)
                if not collector.raw_points and not collector.problems:
                    raise InputError.of(_EMPTY)
        except InputError as error:
            problems += error.problems
            continue
        new_points = collector.points()
        warnings += _warnings_of_repeated_logs(new_points, earlier_points=points)
        points += new_points
        collectors.append(collector)
    if problems:
        raise InputError(problems)
    return Site(points=tuple(_with_lab_results_joined(points)), warnings=(*warnings, *warnings_of(collectors)))


def _read_file(content: bytes, collector: Collector, sleeve_ratio: float | None) -> None:
    if is_workbook(content):
        read_tables(workbook_grids(content), collector, sleeve_ratio)
        return
    text = decoded(content)
    if re.search(r"^#GEFID", text[:_GEF_MARK_WITHIN], re.MULTILINE):
        read_gef(text, collector)
    elif re.search(r'^"?GROUP"?, ?"?[A-Z0-9]{3,4}\b', text[:_AGS_MARK_WITHIN], re.MULTILINE):
        read_ags(text, collector)
    elif re.search(r'^"\*\*\??[A-Z]{4}"', text[:_AGS_MARK_WITHIN], re.MULTILINE):
        raise InputError.of(AGS_3)
    else:
        read_tables([csv_grid(content)], collector, sleeve_ratio)


def _is_logged(point: SitePoint) -> bool:
    return bool(point.spt or point.cpt or point.vane or point.strata)


def _warnings_of_repeated_logs(new_points: list[SitePoint], earlier_points: list[SitePoint]) -> list[Text]:
    file_by_id = {point.id: point.file for point in earlier_points if _is_logged(point)}
    repeated = [point for point in new_points if point.id in file_by_id and _is_logged(point)]
    return [_TWICE.format(id=quoted(point.id), other=file_by_id[point.id]) for point in repeated]


def _with_lab_results_joined(points: list[SitePoint]) -> list[SitePoint]:
    """Return the points, with each that has only laboratory results merged into the first log of its name."""
    log_index_by_name: dict[str, int] = {}
    for index, point in enumerate(points):
        if _is_logged(point):
            log_index_by_name.setdefault(_comparable_name(point), index)
    points_by_index = dict(enumerate(points))
    for index, point in enumerate(points):
        log_index = log_index_by_name.get(_comparable_name(point))
        if point.lab and not _is_logged(point) and log_index is not None:
            points_by_index[log_index] = _with_results_of(points_by_index[log_index], point)
            del points_by_index[index]
    return list(points_by_index.values())


def _comparable_name(point: SitePoint) -> str:
    """Return a form of the name in which a laboratory's `BH 01` equals the log's `BH-1`."""
    return re.sub(r"(?<!\d)0+(?=\d)", "", folded(point.id))


def _with_results_of(log: SitePoint, lab_point: SitePoint) -> SitePoint:
    results = sorted((*log.lab, *lab_point.lab), key=lambda result: result.depth)
    station = lab_point.station if log.station is None else log.station
    return log.model_copy(update={"lab": tuple(results), "station": station})


def on_the_globe(site: Site, crs: str | None) -> Site:
    """Return the site with a longitude and a latitude for each point that has grid coordinates.

    `crs` is the coordinate system of the points whose files name none.
    """
    transformers: dict[str, Any] = {}
    points = [_with_longitude_and_latitude(point, point.crs or crs, transformers) for point in site.points]
    warnings = list(site.warnings)
    unplaced_ids = [point.id for point in points if point.longitude is None or point.latitude is None]
    if len(unplaced_ids) > _MAX_IDS_LISTED:
        unplaced_ids = [*unplaced_ids[:_MAX_IDS_LISTED], "…"]
    if unplaced_ids:
        warnings.append(_NO_GRID.format(ids=", ".join(unplaced_ids)))
    return Site(points=tuple(points), warnings=tuple(warnings))


def _with_longitude_and_latitude(point: SitePoint, crs: str | None, transformers: dict[str, Any]) -> SitePoint:
    """Return the point placed on WGS 84 if it can be. `transformers` keeps those that were built, which is slow."""
    from pyproj import Transformer
    from pyproj.exceptions import ProjError

    if point.longitude is not None or not crs or point.easting is None or point.northing is None:
        return point
    try:
        if crs not in transformers:
            transformers[crs] = Transformer.from_crs(crs, "EPSG:4326", always_xy=True)
        longitude, latitude = transformers[crs].transform(point.easting, point.northing, errcheck=True)
    except ProjError:
        raise InputError.of(_UNKNOWN_CRS.format(id=quoted(point.id), crs=quoted(crs))) from None
    position = {"longitude": round(longitude, _DEGREE_DECIMALS), "latitude": round(latitude, _DEGREE_DECIMALS)}
    return point.model_copy(update={"crs": crs, **position})
