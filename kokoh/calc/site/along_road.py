"""Whether the investigation covers the works, and whether the sections stand for what it found (Table 4)."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from kokoh.calc.design import cite, design, note, parameter
from kokoh.calc.project import whole
from kokoh.calc.section.built import main_profile
from kokoh.calc.section.profile import ORGANIC_SOILS
from kokoh.calc.site.investigation import POINTS
from kokoh.calc.site.nearby import passes_through_soft_soil, soft_strata
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, Ledger, Rows, intermediate, rests_on
from kokoh.calc.tracing.expression import Missing, MissingError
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


@intermediate()
def _sections(calc: Calculation) -> list[tuple[float, Calculation]]:
    """By station, each on a sheet of its own."""
    own = design(calc)
    if unplaced := tuple(f"sections[{at}].station" for at, one in enumerate(own.sections) if one.station is None):
        raise MissingError(Missing(unplaced))
    sheets = (Calculation(Ledger(replace(own, sections=[one], index=at))) for at, one in enumerate(own.sections))
    return sorted(zip((one.station or 0.0 for one in own.sections), sheets, strict=True), key=lambda pair: pair[0])


def _placed(calc: Calculation) -> list[tuple[float, SitePoint]]:
    placed = ((point.station, point) for point in design(calc).setting.points if point.station is not None)
    return sorted(placed, key=lambda pair: pair[0])


@intermediate()
def _deep_points(calc: Calculation) -> list[tuple[float, str]]:
    """Those that reach the base of the soft soil, by their own log or by the nearest section."""

    def is_deep(station: float, point: SitePoint) -> bool:
        _, nearest = min(calc[_sections], key=lambda pair: abs(pair[0] - station))
        base = max((one.bottom for one in nearest[soft_strata]), default=0.0)
        return (point.depth or 0.0) >= base or passes_through_soft_soil(calc, point)

    if not _placed(calc):
        raise MissingError(Missing((POINTS,)))
    note(calc, "spacing")
    if not (deep := [(station, point.id) for station, point in _placed(calc) if is_deep(station, point)]):
        raise MissingError(Missing((POINTS,), _ALL_SHALLOW))
    return deep


def _gaps(calc: Calculation, bare: bool) -> list[tuple[str, str, float]]:
    """A `bare` one is so long, with no section in it, that it may lie between two stretches of work."""
    stations, found = [station for station, _ in calc[_sections]], []
    for (start, first), (end, second) in pairwise(calc[_deep_points]):
        is_bare = end - start > parameter(calc, "longest_stretch") and not any(start < at < end for at in stations)
        if start < stations[-1] and end > stations[0] and is_bare == bare:
            found.append((first, second, end - start))
    return sorted(found, key=lambda gap: -gap[2])[:10]


def _widest(calc: Calculation, gaps: list[tuple[str, str, float]], method: Text) -> Derivation:
    table = Rows([(Text("From", "Dari"), ""), (Text("To", "Ke"), ""), ("L", "m")], gaps) if gaps else None
    return Derivation(gaps[0][2] if gaps else 0.0, method, table, cite(calc, "investigation_depth"))


@whole.number("L_max", "m", "Widest gap between points", "Jarak terlebar antartitik")
def point_gap(calc: Calculation) -> Derivation:
    return _widest(calc, _gaps(calc, bare=False), _WIDEST)


@whole.number("L_0", "m", "Long gap with no section", "Jarak panjang tanpa penampang")
def point_gap_bare(calc: Calculation) -> Derivation:
    return _widest(calc, _gaps(calc, bare=True), _BARE)


def _distance(calc: Calculation, station: float) -> float:
    return min(abs(at - station) for at, _ in calc[_deep_points])


@whole.number("L_s", "m", "Farthest that a section is from a point", "Jarak terjauh penampang ke titik")
def point_distance(calc: Calculation) -> Derivation:
    rests_on(calc, _deep_points)
    distance, name = max((_distance(calc, one.station or 0.0), one.id) for one in design(calc).sections)
    return Derivation(distance, _FARTHEST.format(id=name), source=cite(calc, "investigation_depth"))


@whole.number(
    "L_d", "m", "Farthest that a shallow point is from a deep one", "Jarak terjauh titik dangkal ke titik dalam"
)
def point_stray(calc: Calculation) -> Derivation:
    rests_on(calc, _deep_points)
    distance, name = max((_distance(calc, station), point.id) for station, point in _placed(calc))
    return Derivation(distance, _STRAY.format(id=name) if distance else None, source=RULING)


def _standing_for(calc: Calculation, station: float) -> list[Calculation]:
    """The sections on either side of it and those within reach. None where it is not along the works."""
    before = [one for at, one in calc[_sections] if at <= station][-1:]
    after = [one for at, one in calc[_sections] if at >= station][:1]
    near = [one for at, one in calc[_sections] if abs(at - station) <= parameter(calc, "log_reach")]
    return [*near, *before, *after] if before and after else near


def _worse(calc: Calculation, log: SitePoint, sections: list[Calculation]) -> Iterator[Text]:
    slack = parameter(calc, "log_slack")
    given = max(sum(one.thickness for one in own[soft_strata]) for own in sections)
    peat = sum(one.bottom - one.top for one in log.strata if one.soil == "peat")
    has_peat = any(one.properties.soil in ORGANIC_SOILS for own in sections for one in own[main_profile].sublayers)
    if peat >= slack["thickness"] and not has_peat:
        yield _PEATY.format(log=log.id, logged=round(peat, 1))
    elif (log.soft_thickness or 0.0) > given + slack["soft_soil"]:
        yield _SOFTER.format(log=log.id, logged=log.soft_thickness, given=float(given))


@intermediate()
def _worse_logs(calc: Calculation) -> list[Text]:
    logs = ((log, _standing_for(calc, station)) for station, log in _placed(calc) if log.file)
    return [text for log, sections in logs if sections for text in _worse(calc, log, sections)]


@whole.number("n_w", "", "Logs worse than their sections", "Log yang lebih buruk daripada penampangnya", RULING)
def logs_worse(calc: Calculation) -> Derivation:
    return Derivation(len(calc[_worse_logs]), _COUNTED)


@whole.flag("There are logs with a station", "Ada log yang mempunyai STA")
def has_placed_logs(calc: Calculation) -> Derivation:
    is_any = any(log.file for _, log in _placed(calc))
    return Derivation(is_any, joined(calc[_worse_logs][:_SAID], " ") if is_any else None)
