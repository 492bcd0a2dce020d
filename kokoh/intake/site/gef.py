"""Reads GEF cone tests, through pygef."""

import io
import re
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from kokoh.intake.account import Account
from kokoh.intake.site.collector import MAX_CONE_PRESSURE, MAX_DEPTH, TOO_MANY_LINES, Collector, RawPoint
from kokoh.schemas import limits
from kokoh.schemas.problems import InputError, UnreadableError
from kokoh.schemas.site import ConeReading
from kokoh.schemas.text import Text
from kokoh.schemas.units import converted

_PENETRATION_LENGTH = "1"
_CONE_QUANTITY = "2"
_CORRECTED_DEPTH = "11"
_ROLES = {_PENETRATION_LENGTH: "depth", _CONE_QUANTITY: "qc", "3": "fs", _CORRECTED_DEPTH: "depth"}
_QUANTITIES = {
    "penetrationLength": (_PENETRATION_LENGTH, "m"),
    "coneResistance": (_CONE_QUANTITY, "kPa"),
    "localFriction": ("3", "kPa"),
    "depth": (_CORRECTED_DEPTH, "m"),
}
"""Each of pygef's column names has its GEF quantity number, and the unit to which it is converted."""
_UNUSED_KEYWORDS = ("#ZID", "#FILEDATE", "#STARTDATE", "#STARTTIME")
_GLOSSED_UNIT = re.compile(r"^(#COLUMNINFO *=[^,]*, *[^\s,(]+) *\([^()]*\) *,")
_WHOLE_NUMBER = re.compile(r"^([-+]?\d+)(?![\d.,eE])")
_DUTCH_GRID = "31000"
_BLANK_FIELD = "1e31"
_VOID_FROM = 1e30
"""A blank field is filled with a figure above this, which is then read as void."""
_MAX_COORDINATE_SUM = 1e9

_UNREADABLE = Text(
    "This is not a GEF cone test that can be read. Check its #COLUMNINFO lines and its data, or export it again.",
    "Ini bukan berkas GEF sondir yang dapat dibaca. Periksa baris #COLUMNINFO dan datanya, atau ekspor ulang.",
)
_VOID = Text(
    "rows with no depth or cone resistance, left out: {n}.", "baris tanpa kedalaman atau tahanan konus, dilewati: {n}."
)
_PREDRILLED = Text("rows inside the predrilled hole, left out: {n}.", "baris di dalam lubang prabor, dilewati: {n}.")
_NO_SLEEVE = Text("readings with no sleeve friction: {n}.", "bacaan tanpa hambatan selimut: {n}.")
_CONVERTED = Text("pressures are converted from {unit} to kPa.", "tekanan diubah dari {unit} ke kPa.")
_CORRECTED = Text(
    "depths are those corrected for the rods' tilt.",
    "kedalaman yang dipakai telah dikoreksi terhadap kemiringan batang.",
)


class _ConeColumns(NamedTuple):
    """These are the columns of a cone test in metres and kPa, with None for a void reading."""

    depths: list[float | None]
    cone_resistances: list[float | None]
    sleeve_frictions: list[float | None]
    typed_cone_unit: str
    has_corrected_depths: bool


def read_gef(text: str, collector: Collector) -> None:
    """Read the one cone test of a GEF file into the collector."""
    import pygef

    if text.count("\n") > limits.ROWS:
        raise InputError.of(TOO_MANY_LINES.format(n=limits.ROWS))
    header, rows = _tidied(text)
    try:
        # Left to itself pygef would fill void readings by interpolation, and it takes every pressure for MPa.
        test = pygef.read_cpt(
            io.BytesIO("\n".join([header, *rows, ""]).encode()),
            engine="gef",
            replace_column_voids=False,
            remove_pre_excavated_rows=False,
        )
        columns = _cone_columns(test, collector.account)
    except UnreadableError as error:
        raise InputError.of(error.message) from None
    except Exception as error:  # pygef and polars raise many kinds of error on a damaged file.
        raise InputError.of(_UNREADABLE) from error

    point = collector.point(test.alias or PurePosixPath(collector.file).stem)
    predrilled_rows = _add_readings(point, columns, test.predrilled_depth or 0.0, collector)
    if not point.cpt:
        raise InputError.of(_UNREADABLE)
    # pygef drops rows that it cannot parse, so the rows are also counted in the text.
    all_rows = max(len(columns.cone_resistances), len(rows))
    counts = {
        _VOID: all_rows - len(point.cpt) - predrilled_rows,
        _PREDRILLED: predrilled_rows,
        _NO_SLEEVE: sum(reading.fs is None for reading in point.cpt),
    }
    for message, count in counts.items():
        if count:
            collector.warn(message.format(n=count))
    if converted(1.0, columns.typed_cone_unit, "kPa") != 1.0:
        collector.warn(_CONVERTED.format(unit=columns.typed_cone_unit))
    if columns.has_corrected_depths:
        collector.warn(_CORRECTED)
    _add_location(point, test)


def _tidied(text: str) -> tuple[str, list[str]]:
    """Return the header and the rows, in the one form that pygef reads.

    pygef needs a datum that it knows and dates that exist, neither of which is used here.
    """
    lines = [line.rstrip() for line in text.split("\n") if line.strip() and not line.startswith(_UNUSED_KEYWORDS)]
    lines = [_GLOSSED_UNIT.sub(r"\1,", line) for line in lines]
    header_end = next((index for index, line in enumerate(lines) if line.startswith("#EOH")), len(lines))
    header = "\n".join([*lines[:header_end], "#ZID= 31000, 0.0", "#EOH="])
    separator = _column_separator(header)
    column_count = header.count("#COLUMNINFO")
    data_lines = [line for line in lines[header_end + 1 :] if re.search(r"\d", line)]
    return header, [_tidied_row(line, separator, column_count) for line in data_lines]


def _column_separator(header: str) -> str | None:
    match = re.search(r"^#COLUMNSEPARATOR *= *(\S)", header, re.MULTILINE)
    if match:
        return match[1]
    return None


def _tidied_row(line: str, separator: str | None, column_count: int) -> str:
    """Return the row with a decimal point in every figure, and no blank field.

    pygef takes a column that starts with whole numbers for one of integers, and drops a row that has a blank field.
    """
    fields = [_WHOLE_NUMBER.sub(r"\1.0", field.strip()) for field in line.split(separator)]
    fields[:column_count] = [field or _BLANK_FIELD for field in fields[:column_count]]
    return (separator or " ").join(fields)


def _cone_columns(test: Any, account: Account) -> _ConeColumns:
    typed_units = _entered_units(test.raw_headers["COLUMNINFO"], account)
    columns = {}
    for name, (quantity, unit) in _QUANTITIES.items():
        if quantity in typed_units:
            columns[name] = _column(test, name, typed_units[quantity], unit)
    cone_resistances = columns["coneResistance"]
    return _ConeColumns(
        depths=columns.get("depth") or columns["penetrationLength"],
        cone_resistances=cone_resistances,
        sleeve_frictions=columns.get("localFriction") or [None] * len(cone_resistances),
        typed_cone_unit=typed_units[_CONE_QUANTITY],
        has_corrected_depths="depth" in columns,
    )


def _entered_units(column_lines: list[list[str]], account: Account) -> dict[str, str]:
    """Enter each column in the account, and return the units of those that are read, by quantity number."""
    # A #COLUMNINFO line holds a column's number, its unit, its name and its quantity number.
    columns = [[field.strip() for field in line[:4]] for line in column_lines]
    roles = dict(_ROLES)
    if any(quantity == _CORRECTED_DEPTH for *_, quantity in columns):
        del roles[_PENETRATION_LENGTH]
    units = {}
    for number, unit, name, quantity in columns:
        entry = account.enter("column", name, roles.get(quantity), unit=unit, place=number)
        if entry.read_as:
            units[quantity] = entry.unit
    return units


def _column(test: Any, name: str, typed_unit: str, unit: str) -> list[float | None]:
    void = abs(test.column_void_mapping.get(name) or float("inf"))
    values: list[float | None] = []
    for figure in test.data[name].to_list():
        if figure is not None and abs(figure) < _VOID_FROM and abs(figure) != void:
            values.append(converted(figure, typed_unit, unit))
        else:
            values.append(None)
    return values


def _add_readings(point: RawPoint, columns: _ConeColumns, predrilled_depth: float, collector: Collector) -> int:
    """Add the readings below the predrilled hole, and return how many rows lay inside it."""
    predrilled_rows = 0
    for depth, qc, fs in zip(columns.depths, columns.cone_resistances, columns.sleeve_frictions, strict=True):
        if depth is not None and depth < predrilled_depth:
            predrilled_rows += 1
        elif depth is None or qc is None:
            continue
        elif depth <= MAX_DEPTH and abs(qc) <= MAX_CONE_PRESSURE and abs(fs or 0) <= MAX_CONE_PRESSURE:
            point.cpt.append(ConeReading(depth=depth, qc=qc, fs=fs))
        else:
            collector.out_of_range(f"{depth} m; {qc} kPa; {fs} kPa", None)
    return predrilled_rows


def _add_location(point: RawPoint, test: Any) -> None:
    location = test.delivered_location
    if location and location.x and location.y and abs(location.x) + abs(location.y) < _MAX_COORDINATE_SUM:
        point.facts.update(easting=location.x, northing=location.y)
        grid_code = test.raw_headers["XYID"][0][0].strip()
        if grid_code == _DUTCH_GRID:
            point.crs = "EPSG:28992"
