"""AGS4 files, through python-ags4."""

import io
import logging
import re
from collections import Counter
from typing import Any

from kokoh.intake.site.ags_lab import LAB_GROUPS, read_lab
from kokoh.intake.site.ags_rows import FIELD_GROUPS, NOT_A_NUMBER, Row, data_rows, whole_rows
from kokoh.intake.site.collector import DEEPEST, HIGHEST_CONE, Collector, stratum
from kokoh.schemas.numbers import Reading, station_metres
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.site import ConeReading, SptReading, VaneReading
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted

_ABOUT_THE_FILE = ("PROJ", "ABBR", "DICT", "TRAN", "TYPE", "UNIT", "FILE")
_GRIDS = {"OSGB": "EPSG:27700", "OSI": "EPSG:29903", "ITM": "EPSG:2157"}
_KINDS = {"TP": "test_pit", "IP": "test_pit", "DP": "other", "SCP": "cpt", "CPT": "cpt", "IVAN": "vane"}

AGS_3 = Text(
    "This is an AGS 3 file. Only AGS4 is read: export it again as AGS4.",
    "Ini berkas AGS 3. Hanya AGS4 yang dibaca: ekspor ulang sebagai AGS4.",
)
_MERGED_TESTS = Text(
    "several cone tests at one point are put together by depth.",
    "beberapa uji sondir pada satu titik digabungkan menurut kedalaman.",
)
_GROUPS_LEFT = Text("these groups were not read: {names}.", "grup berikut tidak dibaca: {names}.")
_NO_N = Text(
    "an SPT has no N, and says nothing of the ground.", "ada SPT tanpa nilai N, sehingga tidak diperhitungkan."
)
_STOPPED = Text(
    "an SPT has no N, and was stopped: it is kept as a refusal.",
    "ada SPT tanpa nilai N yang dihentikan, dan dicatat demikian.",
)
_REPORTED = Text("N is taken from the rest of its row.", "N diambil dari isian lain pada barisnya.")
_NO_LOG = Text("there is no log or test that is read.", "tidak ada log atau pengujian yang dibaca.")
_NOT_IN_LOCA = Text("the point is not listed in LOCA.", "titik tidak tercantum dalam LOCA.")


def read_ags(text: str, collector: Collector) -> None:
    from python_ags4 import AGS4

    logging.getLogger("python_ags4").setLevel(logging.CRITICAL)
    rows, lines = whole_rows(text, FIELD_GROUPS, LAB_GROUPS, collector)
    groups, _, _ = AGS4.AGS4_to_dict(io.StringIO(rows), get_line_numbers=True)
    if left := [name for name in groups if name not in (*FIELD_GROUPS, *LAB_GROUPS, *_ABOUT_THE_FILE)]:
        collector.warn(_GROUPS_LEFT.format(names=", ".join(left)))
    for name in FIELD_GROUPS:
        for row in data_rows(name, groups.get(name, {}), lines, collector):
            is_listed = row.text("LOCA_ID") in collector.drafts
            if name != "LOCA" and not is_listed:
                collector.warn(_NOT_IN_LOCA, row.text("LOCA_ID"))
            _READERS[name](row, collector.point(row.text("LOCA_ID") or "?"))
    read_lab(lambda name: data_rows(name, groups.get(name, {}), lines, collector), collector)
    cone_tests = {
        (row.text("LOCA_ID"), row.text("SCPG_TESN"))
        for row in data_rows("SCPT", groups.get("SCPT", {}), lines, collector)
    }
    for name, count in sorted(Counter(name for name, _ in cone_tests).items()):
        if count > 1:
            collector.warn(_MERGED_TESTS, name)
    for point in collector.drafts.values():
        if not any(point[key] for key in ("spt", "cpt", "vane", "strata", "lab")):
            collector.warn(_NO_LOG, point["id"])


def _degrees(text: str) -> float | None:
    """Decimal, or as degrees:minutes:seconds."""
    if not re.fullmatch(r"[-+]?\d{1,3}(\.\d+|(:\d{1,2}(\.\d+)?){1,2})?", text):
        return None
    return sum(abs(float(part)) / 60**place for place, part in enumerate(text.split(":"))) * (
        -1 if text[0] == "-" else 1
    )


def _location(row: Row, point: dict[str, Any]) -> None:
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
            row.collector.warn(NOT_A_NUMBER.format(heading=f"LOCA_CNGE {quoted(chainage)}"), row.line)


def _geology(row: Row, point: dict[str, Any]) -> None:
    top, bottom = row.number("GEOL_TOP"), row.number("GEOL_BASE")
    if top is None or bottom is None or bottom < top:
        row.left_out()
    else:
        point["strata"].append(stratum(top, bottom, row.text("GEOL_DESC")))


def _spt(row: Row, point: dict[str, Any]) -> None:
    depth, blows = row.number("ISPT_TOP"), row.number("ISPT_NVAL", "")
    if depth is None:
        row.left_out()
        return
    said, main, driven = row.text("ISPT_REP"), row.number("ISPT_MAIN", ""), row.number("ISPT_NPEN", "")
    stated = re.search(r"\bN ?= ?(\d{1,3})", said) or re.fullmatch(r"(\d{1,3})", said)
    most = max(
        blows or 0, main or 0, row.number("ISPT_SEAT", "") or 0, *map(int, re.findall(r"(\d{1,3})(?: for|/)", said))
    )
    is_short = bool(re.search(r"\bfor \d+ ?mm|\d ?/ ?\d+ ?mm", said)) or (driven is not None and 0 < driven < 450)
    is_said = row.text("ISPT_NVAL").startswith(">") or "refus" in (said + row.text("ISPT_REM")).lower()
    stopped = is_said or (is_short and most >= 25)
    if blows is None and not stopped:
        blows = float(stated[1]) if stated else main
        row.collector.warn(_NO_N if blows is None else _REPORTED, row.line)
    elif blows is None:
        row.collector.warn(_STOPPED, row.line)
    point["spt"].append(SptReading(depth=depth, n=blows, refusal=stopped))


def _vane(row: Row, point: dict[str, Any]) -> None:
    depth, strength = row.number("IVAN_DPTH"), row.number("IVAN_IVAN", "kPa", most=5000)
    if depth is None or strength is None:
        row.left_out()
    else:
        point["vane"].append(VaneReading(depth=depth, su=strength))


def _cone(row: Row, point: dict[str, Any]) -> None:
    depth, (qc, fs) = (
        row.number("SCPT_DPTH"),
        (row.number(key, "kPa", "MPa", HIGHEST_CONE) for key in ("SCPT_RES", "SCPT_FRES")),
    )
    if depth is None or qc is None:
        row.left_out()
    else:
        point["cpt"].append(ConeReading(depth=depth, qc=qc, fs=fs))


def _water(row: Row, point: dict[str, Any]) -> None:
    """The highest: of a strike, or of the level that it rose to."""
    depths = row.number("WSTG_DPTH"), row.number("WSTD_POST", most=2 * DEEPEST)
    for depth in (one for one in depths if one is not None):
        point["water_table"] = min(depth, point.get("water_table", depth))


_READERS = dict(zip(FIELD_GROUPS, (_location, _geology, _spt, _vane, _cone, _water, _water), strict=True))
