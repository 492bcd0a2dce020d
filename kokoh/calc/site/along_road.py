"""Whether the investigation covers the works, and whether the sections stand for what it found (Table 4)."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from kokoh.calc.design import cite, design, note, parameter
from kokoh.calc.project import whole
from kokoh.calc.section.model import main_profile
from kokoh.calc.section.profile import ORGANIC_SOILS
from kokoh.calc.site.investigation import POINTS
from kokoh.calc.site.nearby import passes_through_soft_soil, soft_strata
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.expression import Gap, GapError
from kokoh.calc.tracing.sheet import Ledger, Rows, Sheet, Worked, step
from kokoh.schemas.site import SitePoint
from kokoh.schemas.text import Text, joined

_WIDEST = Text(
    "The widest gap along the works between points that reach the base of the soft soil",
    "Jarak terlebar sepanjang pekerjaan antara dua titik yang mencapai dasar tanah lunak",
)
_BARE = Text("The widest such gap in which no section lies", "Jarak terlebar yang tidak memuat satu pun penampang")
_FARTHEST = Text(
    "Section {id} is the farthest from a point", "Penampang {id} adalah yang terjauh dari titik penyelidikan"
)
_STRAY = Text("Point {id} ends above the base of the soft soil", "Titik {id} berakhir di atas dasar tanah lunak")
_ALL_SHALLOW = Text(
    "No point is known to reach the base of the soft soil. Give their depths, or add one that does.",
    "Belum ada titik yang diketahui mencapai dasar tanah lunak. Isikan kedalamannya, atau tambahkan titik.",
)
_SOFTER = Text(
    "{log} has {logged} m of soft soil, and the sections beside it at most {given} m.",
    "{log} mencatat {logged} m tanah lunak, sedangkan penampang di dekatnya paling banyak {given} m.",
)
_PEATY = Text(
    "{log} has {logged} m of peat, and the sections beside it none.",
    "{log} mencatat {logged} m gambut, sedangkan penampang di dekatnya tidak memuatnya.",
)
_COUNTED = Text(
    "Logs along the works with more soft soil, or with peat that their sections lack",
    "Log sepanjang pekerjaan dengan tanah lunak lebih tebal, atau gambut yang tidak ada pada penampangnya",
)
_SAID = 5


@step()
def _sections(sheet: Sheet) -> list[tuple[float, Sheet]]:
    """By station, each on a sheet of its own."""
    own = design(sheet)
    if unplaced := tuple(f"sections[{at}].station" for at, one in enumerate(own.sections) if one.station is None):
        raise GapError(Gap(unplaced))
    sheets = (Sheet(Ledger(replace(own, sections=[one], index=at))) for at, one in enumerate(own.sections))
    return sorted(zip((one.station or 0.0 for one in own.sections), sheets, strict=True), key=lambda pair: pair[0])


def _placed(sheet: Sheet) -> list[tuple[float, SitePoint]]:
    placed = ((point.station, point) for point in design(sheet).setting.points if point.station is not None)
    return sorted(placed, key=lambda pair: pair[0])


@step()
def _deep_points(sheet: Sheet) -> list[tuple[float, str]]:
    """Those that reach the base of the soft soil, by their own log or by the nearest section."""

    def is_deep(station: float, point: SitePoint) -> bool:
        _, nearest = min(sheet[_sections], key=lambda pair: abs(pair[0] - station))
        base = max((one.bottom for one in nearest[soft_strata]), default=0.0)
        return (point.depth or 0.0) >= base or passes_through_soft_soil(sheet, point)

    if not _placed(sheet):
        raise GapError(Gap((POINTS,)))
    note(sheet, "spacing")
    if not (deep := [(station, point.id) for station, point in _placed(sheet) if is_deep(station, point)]):
        raise GapError(Gap((POINTS,), _ALL_SHALLOW))
    return deep


def _gaps(sheet: Sheet, bare: bool) -> list[tuple[str, str, float]]:
    """A `bare` one is so long, with no section in it, that it may lie between two stretches of work."""
    stations, found = [station for station, _ in sheet[_sections]], []
    for (start, first), (end, second) in pairwise(sheet[_deep_points]):
        is_bare = end - start > parameter(sheet, "longest_stretch") and not any(start < at < end for at in stations)
        if start < stations[-1] and end > stations[0] and is_bare == bare:
            found.append((first, second, end - start))
    return sorted(found, key=lambda gap: -gap[2])[:10]


def _widest(sheet: Sheet, gaps: list[tuple[str, str, float]], method: Text) -> Worked:
    table = Rows([(Text("From", "Dari"), ""), (Text("To", "Ke"), ""), ("L", "m")], gaps) if gaps else None
    return Worked(gaps[0][2] if gaps else 0.0, method, table, cite(sheet, "investigation_depth"))


@whole.number("L_max", "m", "Widest gap between points", "Jarak terlebar antartitik")
def point_gap(sheet: Sheet) -> Worked:
    return _widest(sheet, _gaps(sheet, bare=False), _WIDEST)


@whole.number("L_0", "m", "Long gap with no section", "Jarak panjang tanpa penampang")
def point_gap_bare(sheet: Sheet) -> Worked:
    return _widest(sheet, _gaps(sheet, bare=True), _BARE)


def _distance(sheet: Sheet, station: float) -> float:
    return min(abs(at - station) for at, _ in sheet[_deep_points])


@whole.number("L_s", "m", "Farthest that a section is from a point", "Jarak terjauh penampang ke titik")
def point_distance(sheet: Sheet) -> Worked:
    sheet.uses(_deep_points)
    distance, name = max((_distance(sheet, one.station or 0.0), one.id) for one in design(sheet).sections)
    return Worked(distance, _FARTHEST.format(id=name), source=cite(sheet, "investigation_depth"))


@whole.number(
    "L_d", "m", "Farthest that a shallow point is from a deep one", "Jarak terjauh titik dangkal ke titik dalam"
)
def point_stray(sheet: Sheet) -> Worked:
    sheet.uses(_deep_points)
    distance, name = max((_distance(sheet, station), point.id) for station, point in _placed(sheet))
    return Worked(distance, _STRAY.format(id=name) if distance else None, source=RULING)


def _standing_for(sheet: Sheet, station: float) -> list[Sheet]:
    """The sections on either side of it and those within reach. None where it is not along the works."""
    before = [one for at, one in sheet[_sections] if at <= station][-1:]
    after = [one for at, one in sheet[_sections] if at >= station][:1]
    near = [one for at, one in sheet[_sections] if abs(at - station) <= parameter(sheet, "log_reach")]
    return [*near, *before, *after] if before and after else near


def _worse(sheet: Sheet, log: SitePoint, sections: list[Sheet]) -> Iterator[Text]:
    slack = parameter(sheet, "log_slack")
    given = max(sum(one.thickness for one in own[soft_strata]) for own in sections)
    peat = sum(one.bottom - one.top for one in log.strata if one.soil == "peat")
    has_peat = any(one.layer.soil in ORGANIC_SOILS for own in sections for one in own[main_profile].strata)
    if peat >= slack["thickness"] and not has_peat:
        yield _PEATY.format(log=log.id, logged=round(peat, 1))
    elif (log.soft_thickness or 0.0) > given + slack["soft_soil"]:
        yield _SOFTER.format(log=log.id, logged=log.soft_thickness, given=float(given))


@step()
def _worse_logs(sheet: Sheet) -> list[Text]:
    logs = ((log, _standing_for(sheet, station)) for station, log in _placed(sheet) if log.file)
    return [text for log, sections in logs if sections for text in _worse(sheet, log, sections)]


@whole.number("n_w", "", "Logs worse than their sections", "Log yang lebih buruk daripada penampangnya", RULING)
def logs_worse(sheet: Sheet) -> Worked:
    return Worked(len(sheet[_worse_logs]), _COUNTED)


@whole.flag("There are logs with a station", "Ada log yang mempunyai STA")
def has_placed_logs(sheet: Sheet) -> Worked:
    is_any = any(log.file for _, log in _placed(sheet))
    return Worked(is_any, joined(sheet[_worse_logs][:_SAID], " ") if is_any else None)
