"""Reads AGS4 files, through python-ags4."""

import io
import logging
import re
from collections import Counter
from collections.abc import Callable, Iterable

from kokoh.intake.account import Statement
from kokoh.intake.site.ags_account import accounted
from kokoh.intake.site.ags_lab import LAB_GROUPS, read_lab
from kokoh.intake.site.ags_rows import FIELD_GROUPS, NOT_A_NUMBER, Row, data_rows, whole_rows
from kokoh.intake.site.blows import FEWEST_BLOWS_TO_STOP
from kokoh.intake.site.collector import (
    MAX_CONE_PRESSURE,
    MAX_COORDINATE,
    MAX_DEPTH,
    MAX_LATITUDE,
    MAX_LONGITUDE,
    Collector,
    RawPoint,
    stratum,
)
from kokoh.schemas.numbers import Reading, station_metres
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.site import ConeReading, SptReading, VaneReading
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted

_METADATA_GROUPS = ("PROJ", "ABBR", "DICT", "TRAN", "TYPE", "UNIT", "FILE")
_CRS_BY_GRID = {"OSGB": "EPSG:27700", "OSI": "EPSG:29903", "ITM": "EPSG:2157"}
_KIND_BY_LOCATION_TYPE = {"TP": "test_pit", "IP": "test_pit", "DP": "other", "SCP": "cpt", "CPT": "cpt", "IVAN": "vane"}
_MAX_VANE_STRENGTH = 5000  # kPa
_FULL_SPT_DRIVE_MM = 450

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
_N_TWICE = Text("N against the blows of the main drive", "N terhadap pukulan utama")
_NO_LOG = Text("there is no log or test that is read.", "tidak ada log atau pengujian yang dibaca.")
_NOT_IN_LOCA = Text("the point is not listed in LOCA.", "titik tidak tercantum dalam LOCA.")


def read_ags(text: str, collector: Collector) -> None:
    """Read the points, logs, field tests and laboratory results of an AGS4 file into the collector."""
    from python_ags4 import AGS4

    logging.getLogger("python_ags4").setLevel(logging.CRITICAL)
    whole = whole_rows(text, LAB_GROUPS, collector)
    groups, _, _ = AGS4.AGS4_to_dict(io.StringIO(whole.text), get_line_numbers=True)
    read_groups = (*FIELD_GROUPS, *LAB_GROUPS)
    unread_groups = [group for group in groups if group not in (*read_groups, *_METADATA_GROUPS)]
    if unread_groups:
        collector.warn(_GROUPS_LEFT.format(names=", ".join(unread_groups)))
    groups = accounted(groups, read_groups, collector.account)

    def rows_of(group: str) -> list[Row]:
        return data_rows(group, groups.get(group, {}), whole.line_numbers, collector)

    for group in FIELD_GROUPS:
        for row in rows_of(group):
            if group != "LOCA" and row.text("LOCA_ID") not in collector.raw_points:
                collector.warn(_NOT_IN_LOCA, row.text("LOCA_ID"))
            _READERS[group](row, row.point())
    read_lab(rows_of)
    _warn_of_merged_cone_tests(rows_of("SCPT"), collector)
    for point in collector.raw_points.values():
        if not (point.spt or point.cpt or point.vane or point.strata or point.samples):
            collector.warn(_NO_LOG, point.id)


def _warn_of_merged_cone_tests(rows: Iterable[Row], collector: Collector) -> None:
    tests = {(row.text("LOCA_ID"), row.text("SCPG_TESN")) for row in rows}
    tests_per_point = Counter(point_id for point_id, _ in tests)
    for point_id, count in sorted(tests_per_point.items()):
        if count > 1:
            collector.warn(_MERGED_TESTS, point_id)


def _read_location(row: Row, point: RawPoint) -> None:
    point.depth = row.number("LOCA_FDEP")
    point.crs = _CRS_BY_GRID.get(row.text("LOCA_GREF").upper())
    point.facts["easting"] = row.number("LOCA_NATE", limit=MAX_COORDINATE)
    point.facts["northing"] = row.number("LOCA_NATN", limit=MAX_COORDINATE)
    point.kind = _kind_of(row.text("LOCA_TYPE"))
    longitude = _degrees(row.text("LOCA_LON"), limit=MAX_LONGITUDE)
    latitude = _degrees(row.text("LOCA_LAT"), limit=MAX_LATITUDE)
    if longitude is not None and latitude is not None:
        point.facts.update(longitude=longitude, latitude=latitude)
    chainage = row.text("LOCA_CNGE")
    if chainage:
        try:
            point.facts["station"] = _station(chainage, unit=row.units.get("LOCA_CNGE") or "m")
        except UnreadableError:
            row.warn(NOT_A_NUMBER.format(heading=f"LOCA_CNGE {quoted(chainage)}"))


def _kind_of(location_type: str) -> str | None:
    if not location_type:
        return None
    return _KIND_BY_LOCATION_TYPE.get(location_type, "borehole")


def _degrees(text: str, limit: float) -> float | None:
    """Return an angle that is written as a decimal or as degrees:minutes:seconds, if it is within the limit."""
    if not re.fullmatch(r"[-+]?\d{1,3}(\.\d+|(:\d{1,2}(\.\d+)?){1,2})?", text):
        return None
    degrees: float = sum(abs(float(part)) / 60**position for position, part in enumerate(text.split(":")))
    if degrees > limit:
        return None
    if text.startswith("-"):
        return -degrees
    return degrees


def _station(chainage: str, unit: str) -> float:
    metres = station_metres(chainage)
    if metres is not None:
        return metres
    return converted(Reading(chainage).number, unit, "m")


def _read_stratum(row: Row, point: RawPoint) -> None:
    top = row.number("GEOL_TOP")
    bottom = row.number("GEOL_BASE")
    if top is None or bottom is None or bottom < top:
        row.warn_left_out()
    else:
        point.strata.append(stratum(top, bottom, row.text("GEOL_DESC")))


def _read_spt(row: Row, point: RawPoint) -> None:
    depth = row.number("ISPT_TOP")
    blows = row.plain_number("ISPT_NVAL")
    if depth is None:
        row.warn_left_out()
        return
    main_drive_blows = row.plain_number("ISPT_MAIN")
    is_stopped = _is_stopped(row, most_blows=max(blows or 0, main_drive_blows or 0))
    if blows is None and is_stopped:
        row.warn(_STOPPED)
    elif blows is None:
        blows = _reported_blows(row.text("ISPT_REP"), default=main_drive_blows)
        row.warn(_NO_N if blows is None else _REPORTED)
    elif main_drive_blows and not is_stopped:
        blows = row.lower_of(_N_TWICE, _blows("ISPT_NVAL", blows), _blows("ISPT_MAIN", main_drive_blows), tolerance=0.5)
    point.spt.append(SptReading(depth=depth, n=blows, refusal=is_stopped))


def _blows(heading: str, count: float) -> Statement:
    return Statement(count, Text("{heading} is {n}", "{heading} sebesar {n}").format(heading=heading, n=count))


def _is_stopped(row: Row, most_blows: float) -> bool:
    """Return whether the row calls its SPT a refusal, or shows a short drive under many blows."""
    report = row.text("ISPT_REP")
    driven_mm = row.plain_number("ISPT_NPEN")
    seating_blows = row.plain_number("ISPT_SEAT") or 0
    if row.text("ISPT_NVAL").startswith(">") or "refus" in (report + row.text("ISPT_REM")).lower():
        return True
    is_reported_short = re.search(r"\bfor \d+ ?mm|\d ?/ ?\d+ ?mm", report) is not None
    is_measured_short = driven_mm is not None and 0 < driven_mm < _FULL_SPT_DRIVE_MM
    reported_counts = [int(count) for count in re.findall(r"(\d{1,3})(?: for|/)", report)]
    has_many_blows = max(most_blows, seating_blows, *reported_counts) >= FEWEST_BLOWS_TO_STOP
    return (is_reported_short or is_measured_short) and has_many_blows


def _reported_blows(report: str, default: float | None) -> float | None:
    """Return the N of a reported result such as `N=12` or `12`."""
    match = re.search(r"\bN ?= ?(\d{1,3})", report) or re.fullmatch(r"(\d{1,3})", report)
    if match:
        return float(match[1])
    return default


def _read_vane(row: Row, point: RawPoint) -> None:
    depth = row.number("IVAN_DPTH")
    strength = row.number("IVAN_IVAN", unit="kPa", limit=_MAX_VANE_STRENGTH)
    if depth is None or strength is None:
        row.warn_left_out()
    else:
        point.vane.append(VaneReading(depth=depth, su=strength))


def _read_cone(row: Row, point: RawPoint) -> None:
    depth = row.number("SCPT_DPTH")
    qc = row.number("SCPT_RES", unit="kPa", usual_unit="MPa", limit=MAX_CONE_PRESSURE)
    fs = row.number("SCPT_FRES", unit="kPa", usual_unit="MPa", limit=MAX_CONE_PRESSURE)
    if depth is None or qc is None:
        row.warn_left_out()
    else:
        point.cpt.append(ConeReading(depth=depth, qc=qc, fs=fs))


def _read_water(row: Row, point: RawPoint) -> None:
    """Keep the highest water of the point, whether that is a strike or the level that a strike rose to."""
    strike = row.number("WSTG_DPTH")
    # The wider limit admits a negative depth, since water may rise above the ground.
    risen = row.number("WSTD_POST", limit=2 * MAX_DEPTH)
    depths = [depth for depth in (risen, strike, point.facts.get("water_table")) if depth is not None]
    if depths:
        point.facts["water_table"] = min(depths)


_READERS: dict[str, Callable[[Row, RawPoint], None]] = {
    "LOCA": _read_location,
    "GEOL": _read_stratum,
    "ISPT": _read_spt,
    "IVAN": _read_vane,
    "SCPT": _read_cone,
    "WSTG": _read_water,
    "WSTD": _read_water,
}
