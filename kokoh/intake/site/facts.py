"""Reads the facts about a point that are written above or beside its table, such as `STA: 12+350`."""

import re
from collections.abc import Iterable
from itertools import pairwise

from kokoh.intake.grid import Cell
from kokoh.intake.site.collector import MAX_COORDINATE, MAX_LATITUDE, MAX_LONGITUDE
from kokoh.intake.site.headers import label_of
from kokoh.intake.site.table_rows import TableRow, with_unit
from kokoh.schemas.numbers import Reading, station_metres
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted

FACT_UNITS = {
    "station": "m",
    "easting": "m",
    "northing": "m",
    "longitude": "°",
    "latitude": "°",
    "water_table": "m",
    "sleeve_ratio": "",
}
"""These are the facts that are figures. The only other is the point's name."""
_LIMITS = {"longitude": MAX_LONGITUDE, "latitude": MAX_LATITUDE}
_GRID_ROLES = ("easting", "northing")

_WATER = Text(
    "the water level {typed} is read as {depth} m below the ground.",
    "muka air {typed} dibaca sebagai {depth} m di bawah muka tanah.",
)
_GRID = Text(
    "the coordinate {typed} is read with a thousands separator.", "koordinat {typed} dibaca dengan pemisah ribuan."
)
_WHICH_STATION = Text(
    "The station {typed} cannot be told. Type it as 12+350.",
    "STA {typed} tidak dapat dipastikan. Ketik seperti 12+350.",
)
_NOT_UNDERSTOOD = Text(
    "{text} above or beside the table was not understood.", "{text} di atas atau di samping tabel tidak dipahami."
)


def facts_among(rows: Iterable[dict[int, Cell]]) -> dict[str, str]:
    """Return the first text for each fact in these rows. `Titik: S-03` may stand in one cell or in two."""
    facts = {}
    for cells in rows:
        for title, text in pairwise(_phrases(cells)):
            role, unit = label_of(title)
            if role is None or role in facts:
                continue
            if role == "point":
                facts[role] = text
            elif role in FACT_UNITS:
                facts[role] = with_unit(text, unit)
    return facts


def _phrases(cells: dict[int, Cell]) -> list[str]:
    """Return the distinct texts of a row, each split at its first colon or equals sign."""
    phrases = []
    for cell in dict.fromkeys(cells.values()):
        phrases += [phrase.strip() for phrase in re.split(r"[:=]", cell.text, maxsplit=1)]
    return [phrase for phrase in phrases if phrase]


def read_fact(role: str, text: str, row: TableRow) -> float | None:
    """Return a fact as a figure, or warn and return None if it cannot be understood."""
    try:
        value = _figure(role, text, row)
    except UnreadableError:
        value = None
    if value is None:
        row.collector.warn(_NOT_UNDERSTOOD.format(text=quoted(text)))
    return value


def station_in(text: str, unit: str = "") -> float:
    """Return a station in metres. One such as `12.350` with no unit is refused, since it may be in kilometres."""
    metres = station_metres(text)
    if metres is not None:
        return metres
    reading = Reading(text)
    metres = converted(reading.number, reading.unit or unit, "m")
    if abs(metres) > MAX_COORDINATE or (reading.as_thousands and not (reading.unit or unit)):
        raise UnreadableError(_WHICH_STATION.en, _WHICH_STATION.id, typed=quoted(text))
    return metres


def _figure(role: str, text: str, row: TableRow) -> float | None:
    if role == "station":
        return station_in(text)
    reading = Reading(text)
    value = converted(reading.number, reading.unit, FACT_UNITS[role])
    if role == "water_table" and (value < 0 or text.startswith("+")):
        # Crews write a level: minus is below the ground, and plus above it.
        value = -value
        row.collector.warn(_WATER.format(typed=quoted(text), depth=value))
    if role in _GRID_ROLES and reading.as_thousands and _is_on_a_map_grid(row):
        value *= 1000
        row.collector.warn(_GRID.format(typed=quoted(text)))
    if abs(value) <= _LIMITS.get(role, MAX_COORDINATE):
        return value
    return None


def _is_on_a_map_grid(row: TableRow) -> bool:
    """Return whether either coordinate has more digits than a local one would."""
    return any(re.match(r"\d{5}|\d{1,3}([.,])\d{3}\1", row.fact_text(role)) for role in _GRID_ROLES)
