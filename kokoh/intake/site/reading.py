"""Reads investigation files of any kind, which it tells by their content."""

import re
from collections.abc import Iterable
from dataclasses import replace

from kokoh.intake.decoding import decoded
from kokoh.intake.grid import csv_grid
from kokoh.intake.reading import is_workbook
from kokoh.intake.site.ags import AGS_3, read_ags
from kokoh.intake.site.collector import Collector, warnings_of
from kokoh.intake.site.gef import read_gef
from kokoh.intake.site.sheets import read_tables
from kokoh.intake.workbook_grids import workbook_grids
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.site import Site, SitePoint
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.words import folded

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


def read_site(files: Iterable[tuple[str, bytes]], sleeve_ratio: float | None = None) -> Site:
    points: list[SitePoint] = []
    warnings: list[Text] = []
    problems: list[Problem] = []
    collectors: list[Collector] = []
    for name, content in files:
        collector, earlier = Collector(name), {point.id: point.file for point in points if is_logged(point)}
        try:
            _read(content, collector, sleeve_ratio)
            if not (found := collector.points()):
                raise InputError.of(_EMPTY)
        except InputError as error:
            problems += [replace(problem, file=name) for problem in error.problems]
            continue
        points += found
        collectors.append(collector)
        warnings += [
            _TWICE.format(id=quoted(p.id), other=earlier[p.id]) for p in found if p.id in earlier and is_logged(p)
        ]
    if problems:
        raise InputError(problems)
    return Site(points=tuple(_with_their_results(points)), warnings=(*warnings, *warnings_of(collectors)))


def is_logged(point: SitePoint) -> bool:
    return bool(point.spt or point.cpt or point.vane or point.strata)


def _with_their_results(points: list[SitePoint]) -> list[SitePoint]:
    """A laboratory's `BH 01` is the log's `BH-1`."""

    def name(point: SitePoint) -> str:
        return re.sub(r"(?<!\d)0+(?=\d)", "", folded(point.id))

    logs = {name(point): at for at, point in reversed(list(enumerate(points))) if is_logged(point)}
    joined: dict[int, SitePoint] = dict(enumerate(points))
    for at, point in enumerate(points):
        if point.lab and not is_logged(point) and (own := logs.get(name(point))) is not None:
            results = sorted((*joined[own].lab, *joined.pop(at).lab), key=lambda result: result.depth)
            station = point.station if joined[own].station is None else joined[own].station
            joined[own] = joined[own].model_copy(update={"lab": tuple(results), "station": station})
    return list(joined.values())


def _read(content: bytes, collector: Collector, sleeve_ratio: float | None) -> None:
    if is_workbook(content):
        read_tables(workbook_grids(content), collector, sleeve_ratio)
        return
    text = decoded(content)
    if re.search(r"^#GEFID", text[:2000], re.MULTILINE):
        read_gef(text, collector)
    elif re.search(r'^"?GROUP"?, ?"?[A-Z0-9]{3,4}\b', text[:20_000], re.MULTILINE):
        read_ags(text, collector)
    elif re.search(r'^"\*\*\??[A-Z]{4}"', text[:20_000], re.MULTILINE):
        raise InputError.of(AGS_3)
    else:
        read_tables([csv_grid(content)], collector, sleeve_ratio)


def on_the_globe(site: Site, crs: str | None) -> Site:
    """With longitude and latitude, for each point whose grid is known or is `crs`."""
    from pyproj import Transformer
    from pyproj.exceptions import ProjError

    points, transformers = [], {}
    for point in site.points:
        grid = point.crs or crs
        if point.longitude is None and grid and point.easting is not None and point.northing is not None:
            try:
                if grid not in transformers:
                    transformers[grid] = Transformer.from_crs(grid, "EPSG:4326", always_xy=True)
                longitude, latitude = transformers[grid].transform(point.easting, point.northing, errcheck=True)
            except ProjError:
                message = Text(
                    "{id} cannot be placed by the grid {crs}. Give its EPSG code.",
                    "{id} tidak dapat ditempatkan dengan sistem {crs}. Isikan kode EPSG-nya.",
                )
                raise InputError.of(message.format(id=quoted(point.id), crs=quoted(grid))) from None
            point = point.model_copy(
                update={"crs": grid, "longitude": round(longitude, 7), "latitude": round(latitude, 7)}
            )
        points.append(point)
    lost = [point.id for point in points if point.longitude is None or point.latitude is None]
    listed = ", ".join(lost[:8]) + ", …" * (len(lost) > 8)
    return Site(points=tuple(points), warnings=(*site.warnings, *([_NO_GRID.format(ids=listed)] if lost else [])))
