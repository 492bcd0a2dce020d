"""AGS4 files, through python-ags4."""

import csv
import io
import logging
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

from kokoh.intake.site.collector import DEEPEST, HIGHEST_CONE, Collector, stratum
from kokoh.schemas import limits
from kokoh.schemas.numbers import Reading, station_metres
from kokoh.schemas.problems import InputError, UnreadableError
from kokoh.schemas.site import ConeReading, SptReading, VaneReading
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted

_READ = ("LOCA", "GEOL", "ISPT", "IVAN", "SCPT", "WSTG")
_ABOUT_THE_FILE = ("PROJ", "ABBR", "DICT", "TRAN", "TYPE", "UNIT", "FILE")
_GRIDS = {"OSGB": "EPSG:27700", "OSI": "EPSG:29903", "ITM": "EPSG:2157"}
_KINDS = {"TP": "test_pit", "IP": "test_pit", "DP": "other", "SCP": "cpt", "CPT": "cpt", "IVAN": "vane"}
_MOST_LINES = 10 * limits.ROWS

AGS_3 = Text(
    "This is an AGS 3 file. Only AGS4 is read: export it again as AGS4.",
    "Ini berkas AGS 3. Hanya AGS4 yang dibaca: ekspor ulang sebagai AGS4.",
)
_BROKEN = Text(
    "This row does not fit its group's HEADING row, or its group is repeated. Check its quotes and commas.",
    "Baris ini tidak cocok dengan baris HEADING grupnya, atau grupnya berulang. Periksa tanda kutip dan komanya.",
)
_HEADING_TWICE = Text(
    "A heading stands twice in this row, or is named line_number. Remove or rename it.",
    "Ada judul kolom yang muncul dua kali pada baris ini, atau bernama line_number. Hapus atau ganti namanya.",
)
_MERGED_TESTS = Text(
    "several cone tests at one point are put together by depth.",
    "beberapa uji sondir pada satu titik digabungkan menurut kedalaman.",
)
_STRAY = Text("not an AGS4 row, and left out.", "bukan baris AGS4, dan dilewati.")
_GROUPS_LEFT = Text("these groups were not read: {names}.", "grup berikut tidak dibaca: {names}.")
_NO_UNIT = Text(
    "{heading} has no unit; the format's usual {unit} is taken.",
    "{heading} tanpa satuan; diambil {unit}, yang lazim dalam format ini.",
)
_CONVERTED = Text("{heading} is converted from {unit} to {ours}.", "{heading} diubah dari {unit} ke {ours}.")
_NOT_A_NUMBER = Text("{heading} is not a number, and is left out.", "{heading} bukan angka, dan dilewati.")
_BOUND = Text(
    "{heading} is only a bound, which is taken as its value.",
    "{heading} hanya berupa batas, dan diambil sebagai nilainya.",
)
_INCOMPLETE = Text(
    "a row of {group} lacks a depth or a value, and is left out.",
    "baris {group} tanpa kedalaman atau nilai, dan dilewati.",
)
_NO_N = Text(
    "an SPT has no N, and is kept as a refusal.",
    "ada SPT tanpa nilai N, dan dicatat sebagai pengujian yang dihentikan.",
)
_NO_LOG = Text("there is no log or test that is read.", "tidak ada log atau pengujian yang dibaca.")
_NOT_IN_LOCA = Text("the point is not listed in LOCA.", "titik tidak tercantum dalam LOCA.")


def read_ags(text: str, collector: Collector) -> None:
    from python_ags4 import AGS4

    logging.getLogger("python_ags4").setLevel(logging.CRITICAL)
    rows, lines = _whole_rows(text, collector)
    groups, _, _ = AGS4.AGS4_to_dict(io.StringIO(rows), get_line_numbers=True)
    if left := [name for name in groups if name not in (*_READ, *_ABOUT_THE_FILE)]:
        collector.warn(_GROUPS_LEFT.format(names=", ".join(left)))
    for name in _READ:
        for row in _data(name, groups.get(name, {}), lines, collector):
            is_listed = row.text("LOCA_ID") in collector.drafts
            if name != "LOCA" and not is_listed:
                collector.warn(_NOT_IN_LOCA, row.text("LOCA_ID"))
            _READERS[name](row, collector.point(row.text("LOCA_ID") or "?"))
    cone_tests = {
        (row.text("LOCA_ID"), row.text("SCPG_TESN")) for row in _data("SCPT", groups.get("SCPT", {}), lines, collector)
    }
    for name, count in sorted(Counter(name for name, _ in cone_tests).items()):
        if count > 1:
            collector.warn(_MERGED_TESTS, name)
    for point in collector.drafts.values():
        if not any(point[key] for key in ("spt", "cpt", "vane", "strata")):
            collector.warn(_NO_LOG, point["id"])


def _whole_rows(text: str, collector: Collector) -> tuple[str, list[int]]:
    """Each row on one line, and the line that it started on.

    The library reads line by line, so it would split a quoted line break, and it skips unknown rows in silence.
    """
    if text.count("\n") > _MOST_LINES:
        raise InputError.of(
            Text("More than {n} lines. Split the file.", "Lebih dari {n} baris. Bagilah berkasnya.").format(
                n=_MOST_LINES
            )
        )
    reader, out = csv.reader(io.StringIO(text), skipinitialspace=True), io.StringIO()
    writer, lines, groups, width, line = csv.writer(out, lineterminator="\n", quoting=csv.QUOTE_ALL), [], set(), 0, 1
    try:
        for typed in reader:
            fields = [" ".join(field.split()) for field in typed]
            kind = fields[0] if fields else ""
            while fields and not fields[-1] and len(fields) > (0 if kind in ("GROUP", "HEADING") else width):
                fields.pop()
            if kind == "GROUP" and len(fields) == 2 and fields[1] not in groups:
                groups.add(fields[1])
                width = 0
            elif kind == "HEADING" and len({*fields, "line_number"}) <= len(fields):
                raise InputError.of(_HEADING_TWICE, line=line)
            elif kind == "HEADING" and groups and not width:
                width = len(fields)
            elif kind in ("GROUP", "HEADING") or (kind in ("UNIT", "TYPE", "DATA") and len(fields) != width):
                raise InputError.of(_BROKEN, line=line)
            if kind in ("GROUP", "HEADING", "UNIT", "TYPE", "DATA"):
                writer.writerow(fields)
                lines.append(line)
            elif any(fields):
                collector.warn(_STRAY, line)
            line = reader.line_num + 1
    except csv.Error:
        raise InputError.of(_BROKEN, line=line) from None
    return out.getvalue(), lines


class _Row:
    def __init__(
        self, group: str, cells: dict[str, str], units: dict[str, str], line: int, collector: Collector
    ) -> None:
        self.group, self.cells, self.units, self.line, self.collector = group, cells, units, line, collector

    def text(self, heading: str) -> str:
        text = self.cells.get(heading, "")
        return "" if text.lower() in ("null", "-", "n/a") else text

    def number(self, heading: str, ours: str = "m", usual: str | None = None, most: float = DEEPEST) -> float | None:
        if not (text := self.text(heading)):
            return None
        try:
            reading = Reading(text.lstrip("<>= "))
        except UnreadableError:
            reading = None
        if reading is None or reading.unit:
            self.collector.warn(_NOT_A_NUMBER.format(heading=heading), self.line)
            return None
        if text[0] in "<>":
            self.collector.warn(_BOUND.format(heading=heading), self.line)
        value = reading.number
        if ours:
            if not (unit := self.units.get(heading)):
                unit = usual or ours
                self.collector.warn(_NO_UNIT.format(heading=heading, unit=unit))
            try:
                value = converted(value, unit, ours)
            except UnreadableError as error:
                raise InputError.of(Text(heading, heading) + error.message, line=self.line) from None
            if value != reading.number:
                self.collector.warn(_CONVERTED.format(heading=heading, unit=unit, ours=ours))
        if abs(value) > most or (value < 0 and most <= DEEPEST):
            self.collector.out_of_range(text, self.line)
        return value

    def left_out(self) -> None:
        self.collector.warn(_INCOMPLETE.format(group=self.group), self.line)


def _data(name: str, group: dict[str, list[Any]], lines: list[int], collector: Collector) -> Iterator[_Row]:
    rows = [dict(zip(group, cells, strict=True)) for cells in zip(*group.values(), strict=True)]
    units = next((row for row in rows if row["HEADING"] == "UNIT"), {})
    return (
        _Row(name, row, units, lines[row["line_number"] - 1], collector) for row in rows if row["HEADING"] == "DATA"
    )


def _degrees(text: str) -> float | None:
    """Decimal, or as degrees:minutes:seconds."""
    if not re.fullmatch(r"[-+]?\d{1,3}(\.\d+|(:\d{1,2}(\.\d+)?){1,2})?", text):
        return None
    return sum(abs(float(part)) / 60**place for place, part in enumerate(text.split(":"))) * (
        -1 if text[0] == "-" else 1
    )


def _location(row: _Row, point: dict[str, Any]) -> None:
    point |= {"depth": row.number("LOCA_FDEP"), "crs": _GRIDS.get(row.text("LOCA_GREF").upper())}
    point |= {"easting": row.number("LOCA_NATE", most=1e8), "northing": row.number("LOCA_NATN", most=1e8)}
    point["kind"] = _KINDS.get(row.text("LOCA_TYPE"), "borehole" if row.text("LOCA_TYPE") else None)
    longitude, latitude = _degrees(row.text("LOCA_LON")), _degrees(row.text("LOCA_LAT"))
    if longitude is not None and latitude is not None and abs(longitude) <= 180 and abs(latitude) <= 90:
        point |= {"longitude": longitude, "latitude": latitude}
    if chainage := row.text("LOCA_CNGE"):
        try:
            station, unit = station_metres(chainage), row.units.get("LOCA_CNGE") or "m"
            point["station"] = converted(Reading(chainage).number, unit, "m") if station is None else station
        except UnreadableError:
            row.collector.warn(_NOT_A_NUMBER.format(heading=f"LOCA_CNGE {quoted(chainage)}"), row.line)


def _geology(row: _Row, point: dict[str, Any]) -> None:
    top, bottom = row.number("GEOL_TOP"), row.number("GEOL_BASE")
    if top is None or bottom is None or bottom < top:
        row.left_out()
    else:
        point["strata"].append(stratum(top, bottom, row.text("GEOL_DESC")))


def _spt(row: _Row, point: dict[str, Any]) -> None:
    depth, blows = row.number("ISPT_TOP"), row.number("ISPT_NVAL", "")
    if depth is None:
        row.left_out()
        return
    if blows is None:
        row.collector.warn(_NO_N, row.line)
    stopped = (
        blows is None
        or row.text("ISPT_NVAL").startswith(">")
        or bool(re.search(r"\bfor \d+ ?mm", row.text("ISPT_REP")))
    )
    point["spt"].append(SptReading(depth=depth, n=blows, refusal=stopped))


def _vane(row: _Row, point: dict[str, Any]) -> None:
    depth, strength = row.number("IVAN_DPTH"), row.number("IVAN_IVAN", "kPa", most=5000)
    if depth is None or strength is None:
        row.left_out()
    else:
        point["vane"].append(VaneReading(depth=depth, su=strength))


def _cone(row: _Row, point: dict[str, Any]) -> None:
    depth, (qc, fs) = (
        row.number("SCPT_DPTH"),
        (row.number(key, "kPa", "MPa", HIGHEST_CONE) for key in ("SCPT_RES", "SCPT_FRES")),
    )
    if depth is None or qc is None:
        row.left_out()
    else:
        point["cpt"].append(ConeReading(depth=depth, qc=qc, fs=fs))


def _water(row: _Row, point: dict[str, Any]) -> None:
    """The highest strike."""
    if (depth := row.number("WSTG_DPTH")) is not None:
        point["water_table"] = min(depth, point.get("water_table", depth))


_READERS = dict(zip(_READ, (_location, _geology, _spt, _vane, _cone, _water), strict=True))
