"""This module reads the critical surface of a SLOPE/W analysis from the tables that GeoStudio stores for it.

Each time step has a folder, such as `Short term/001`. There `slip_surface.csv` lists the trial surfaces, and
`slice_N.csv`, or `column_N.csv` in later versions, holds the slices of surface N.
"""

import csv
import io
import re
from collections.abc import Iterator
from typing import NamedTuple

from kokoh.intake.archives import Archive
from kokoh.intake.decoding import decoded
from kokoh.intake.models.analysis import CriticalSurface, Point, Units, number, require_few_points
from kokoh.schemas.lines import Points
from kokoh.schemas.problems import InputError
from kokoh.schemas.submission import SliceMethod
from kokoh.schemas.text import Text, quoted

_Row = dict[str, str]

_TRIALS = "slip_surface.csv"
_FIRST_ERROR_CODE = 980
"""In place of the factor of a surface that it could not solve, SLOPE/W stores a code just under 1000."""
_RESERVED = re.compile(r'[\\/:*?"<>|&]|\.$')
"""A folder's name has `&` and one more character in place of each of these."""
_WATER_WEIGHT = 9.81
_DAMAGED = Text(
    "The results in {name} are damaged. Solve the analysis again, and save it.",
    "Hasil dalam {name} rusak. Hitung ulang analisisnya, lalu simpan.",
)


class _Trial(NamedTuple):
    factor: float
    folder: str
    row: _Row


def critical_surface(
    archive: Archive, analysis_name: str, method: SliceMethod | None, units: Units
) -> CriticalSurface | None:
    """Return the surface with the lowest factor at any time step, or None if the analysis has no results."""
    lowest = min(_trials(archive, analysis_name), key=lambda trial: trial.factor, default=None)
    if lowest is None:
        return None
    row = lowest.row
    centre = None
    if row.get("SlipCenterX") and row.get("SlipCenterY"):
        centre = units.point(row["SlipCenterX"], row["SlipCenterY"])
    radius = number(row.get("SlipRadius") or row.get("SlipRadiusX"), "SlipRadius", 0.0) * units.length
    area = number(row.get("SlipVolume"), "SlipVolume", 0.0) * units.length**2
    slices = _slices(archive, lowest)
    return CriticalSurface(
        lowest.factor,
        method,
        points=_base_of(slices, units),
        centre=centre,
        radius=radius or None,
        area=area or None,
        heads=_heads_of(slices, units),
    )


def _trials(archive: Archive, analysis_name: str) -> Iterator[_Trial]:
    escaped = "&.".join(map(re.escape, _RESERVED.split(analysis_name[:300])))
    folder = re.compile(rf"(?:{escaped}|{re.escape(analysis_name[:300])})/(?:\d+/)?", re.IGNORECASE)
    for name in archive.names:
        if name.endswith(_TRIALS) and folder.fullmatch(name.removesuffix(_TRIALS)):
            for row in _rows(archive, name):
                factor = number(row.get("SlipFOS"), "SlipFOS", 0.0)
                if 0 < factor < _FIRST_ERROR_CODE:
                    yield _Trial(factor, name.removesuffix(_TRIALS), row)


def _rows(archive: Archive, name: str) -> Iterator[_Row]:
    try:
        yield from csv.DictReader(io.StringIO(decoded(archive.read(name))), restval="")
    except csv.Error:
        raise InputError.of(_DAMAGED.format(name=quoted(name))) from None


def _slices(archive: Archive, trial: _Trial) -> list[_Row]:
    slices: list[_Row] = []
    for kind in ("slice", "column"):
        name = f"{trial.folder}{kind}_{trial.row.get('SlipNum')}.csv"
        if name in archive.names:
            for row in _rows(archive, name):
                slices.append(row)
                require_few_points(len(slices))
            break
    return slices


def _base_of(slices: list[_Row], units: Units) -> Points:
    corners: set[Point] = set()
    for row in slices:
        for side in ("Left", "Right"):
            level = row.get(f"YBot{side}") or row.get(f"YBackBot{side}")
            if level:
                corners.add(units.point(row.get(f"X{side}"), level))
    return tuple(sorted(corners))


def _heads_of(slices: list[_Row], units: Units) -> Points:
    """Return the level to which the pore pressure would lift water, at the middle of each slice's base."""
    heads = []
    for row in slices:
        if row.get("X") and row.get("Y"):
            x, y = units.point(row["X"], row["Y"])
            pressure = number(row.get("PoreWaterPressure"), "PoreWaterPressure", 0.0) * units.stress
            heads.append((x, y + pressure / _WATER_WEIGHT))
    return tuple(sorted(heads))
