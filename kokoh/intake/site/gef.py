"""GEF cone tests, through pygef."""

import io
import re
from pathlib import PurePosixPath
from typing import Any

from kokoh.intake.site.collector import DEEPEST, HIGHEST_CONE, Collector
from kokoh.schemas import limits
from kokoh.schemas.problems import InputError, UnreadableError
from kokoh.schemas.site import ConeReading
from kokoh.schemas.text import Text
from kokoh.schemas.units import converted

_QUANTITIES = {
    "penetrationLength": ("1", "m"),
    "coneResistance": ("2", "kPa"),
    "localFriction": ("3", "kPa"),
    "depth": ("11", "m"),
}
_NOT_NEEDED = ("#ZID", "#FILEDATE", "#STARTDATE", "#STARTTIME")
_GLOSS = re.compile(r"^(#COLUMNINFO *=[^,]*, *[^\s,(]+) *\([^()]*\) *,")
_DUTCH_GRID = "31000"
_WHOLE = re.compile(r"^([-+]?\d+)(?![\d.,eE])")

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


def read_gef(text: str, collector: Collector) -> None:
    import pygef

    if text.count("\n") > limits.ROWS:
        raise InputError.of(
            Text("More than {n} lines. Split the file.", "Lebih dari {n} baris. Bagilah berkasnya.").format(
                n=limits.ROWS
            )
        )
    header, rows = _tidied(text)
    try:
        # Left to itself it would fill void readings by interpolation, and it takes every pressure for MPa.
        test = pygef.read_cpt(
            io.BytesIO("\n".join([header, *rows, ""]).encode()),
            engine="gef",
            replace_column_voids=False,
            remove_pre_excavated_rows=False,
        )
        units = {info[3].strip(): info[1].strip() for info in test.raw_headers["COLUMNINFO"]}
        columns = {
            name: _column(test, name, units[number], ours)
            for name, (number, ours) in _QUANTITIES.items()
            if number in units
        }
        depths, cone = columns.get("depth") or columns["penetrationLength"], columns["coneResistance"]
    except UnreadableError as error:
        raise InputError.of(error.message) from None
    except Exception as error:  # pygef and polars raise many kinds of error on a damaged file
        raise InputError.of(_UNREADABLE) from error

    point = collector.point(test.alias or PurePosixPath(collector.file).stem)
    predrilled, in_the_hole = test.predrilled_depth or 0.0, 0
    for depth, qc, fs in zip(depths, cone, columns.get("localFriction") or [None] * len(cone), strict=True):
        if depth is not None and depth < predrilled:
            in_the_hole += 1
        elif depth is not None and qc is not None:
            if not (depth <= DEEPEST and abs(qc) <= HIGHEST_CONE and abs(fs or 0) <= HIGHEST_CONE):
                collector.out_of_range(f"{depth} m; {qc} kPa; {fs} kPa", None)
            else:
                point["cpt"].append(ConeReading(depth=depth, qc=qc, fs=fs))
    if not point["cpt"]:
        raise InputError.of(_UNREADABLE)
    # It also drops rows that it cannot parse, so they are counted in the text.
    for message, count in (
        (_VOID, max(len(cone), len(rows)) - len(point["cpt"]) - in_the_hole),
        (_PREDRILLED, in_the_hole),
        (_NO_SLEEVE, sum(reading.fs is None for reading in point["cpt"])),
    ):
        if count:
            collector.warn(message.format(n=count))
    if converted(1.0, units["2"], "kPa") != 1.0:
        collector.warn(_CONVERTED.format(unit=units["2"]))
    if "depth" in columns:
        collector.warn(_CORRECTED)
    if (place := test.delivered_location) and place.x and place.y and abs(place.x) + abs(place.y) < 1e9:
        is_dutch = test.raw_headers["XYID"][0][0].strip() == _DUTCH_GRID
        point |= {"easting": place.x, "northing": place.y, "crs": "EPSG:28992" if is_dutch else None}


def _tidied(text: str) -> tuple[str, list[str]]:
    """The header and the rows, in the one form that pygef reads.

    It needs a datum that it knows and dates that exist, neither of which is used here.
    It takes a column that starts with whole numbers for one
    of integers, and drops a row that has a blank field.
    """
    lines = [line.rstrip() for line in text.split("\n") if line.strip() and not line.startswith(_NOT_NEEDED)]
    lines = [_GLOSS.sub(r"\1,", line) for line in lines]
    end = next((index for index, line in enumerate(lines) if line.startswith("#EOH")), len(lines))
    header = "\n".join([*lines[:end], "#ZID= 31000, 0.0", "#EOH="])
    separator = match[1] if (match := re.search(r"^#COLUMNSEPARATOR *= *(\S)", header, re.MULTILINE)) else None
    columns, rows = header.count("#COLUMNINFO"), []
    for line in (line for line in lines[end + 1 :] if re.search(r"\d", line)):
        fields = [_WHOLE.sub(r"\1.0", field.strip()) for field in line.split(separator)]
        rows.append((separator or " ").join([*(field or "1e31" for field in fields[:columns]), *fields[columns:]]))
    return header, rows


def _column(test: Any, name: str, unit: str, ours: str) -> list[float | None]:
    void = abs(test.column_void_mapping.get(name) or float("inf"))
    return [
        None if value is None or not abs(value) < 1e30 or abs(value) == void else converted(value, unit, ours)
        for value in test.data[name].to_list()
    ]
