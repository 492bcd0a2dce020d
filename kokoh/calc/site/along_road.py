"""Finds whether the investigation covers the works, and whether the sections stand for what it found (Table 4)."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Annotated, NamedTuple

from kokoh.calc.design import cite, design, note, parameter
from kokoh.calc.project import whole
from kokoh.calc.section.built import main_profile
from kokoh.calc.section.profile import ORGANIC_SOILS
from kokoh.calc.site.investigation import POINTS
from kokoh.calc.site.logs import thickness_of
from kokoh.calc.site.nearby import passes_through_soft_soil, soft_layers
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, Ledger, Rows, intermediate, rests_on
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.schemas.rows import column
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


class _PlacedSection(NamedTuple):
    station: float
    calc: Calculation


class _PlacedPoint(NamedTuple):
    station: float
    point: SitePoint


class SpacingRow(NamedTuple):
    """The distance along the road from one investigation point to the next."""

    start_id: Annotated[str, column(Text("From", "Dari"))]
    end_id: Annotated[str, column(Text("To", "Ke"))]
    length: Annotated[float, column("L", "m")]


@intermediate()
def _sections(calc: Calculation) -> list[_PlacedSection]:
    """Return the sections by station, each with a calculation of its own."""
    project_design = design(calc)
    placed = []
    missing_paths = []
    for index, section in enumerate(project_design.sections):
        if section.station is None:
            missing_paths.append(f"sections[{index}].station")
        else:
            section_design = replace(project_design, sections=[section], index=index)
            placed.append(_PlacedSection(section.station, Calculation(Ledger(section_design))))
    if missing_paths:
        raise MissingError(Missing(tuple(missing_paths)))
    return sorted(placed, key=lambda section: section.station)


def _placed_points(calc: Calculation) -> list[_PlacedPoint]:
    points = design(calc).setting.points
    placed_points = [_PlacedPoint(point.station, point) for point in points if point.station is not None]
    return sorted(placed_points, key=lambda placed: placed.station)


def _is_deep(calc: Calculation, placed: _PlacedPoint) -> bool:
    nearest = min(calc[_sections], key=lambda section: abs(section.station - placed.station))
    soft_base = max((layer.bottom for layer in nearest.calc[soft_layers]), default=0.0)
    return (placed.point.depth or 0.0) >= soft_base or passes_through_soft_soil(calc, placed.point)


@intermediate()
def _deep_points(calc: Calculation) -> list[_PlacedPoint]:
    """Return the points that reach the base of the soft soil, by their own log or by the nearest section."""
    points = _placed_points(calc)
    if not points:
        raise MissingError(Missing((POINTS,)))
    note(calc, "spacing")
    deep_points = [placed for placed in points if _is_deep(calc, placed)]
    if not deep_points:
        raise MissingError(Missing((POINTS,), _ALL_SHALLOW))
    return deep_points


def _spacings(calc: Calculation, bare: bool) -> list[SpacingRow]:
    """Return the spacings of the deep points along the works, from the widest.

    A `bare` one is so long, with no section in it, that it may lie between two stretches of work.
    """
    stations = [section.station for section in calc[_sections]]
    spacings = []
    for start, end in pairwise(calc[_deep_points]):
        length = end.station - start.station
        is_along_works = start.station < stations[-1] and end.station > stations[0]
        holds_section = any(start.station < station < end.station for station in stations)
        is_bare = length > parameter(calc, "longest_stretch") and not holds_section
        if is_along_works and is_bare == bare:
            spacings.append(SpacingRow(start.point.id, end.point.id, length))
    return sorted(spacings, key=lambda spacing: -spacing.length)


def _widest(calc: Calculation, spacings: list[SpacingRow], method: Text) -> Derivation:
    source = cite(calc, "investigation_depth")
    if not spacings:
        return Derivation(0.0, method, source=source)
    listed = spacings[: int(parameter(calc, "most_listed")["spacings"])]
    return Derivation(spacings[0].length, method, Rows.of(SpacingRow, listed), source)


@whole.number("L_max", "m", "Widest gap between points", "Jarak terlebar antartitik")
def point_gap(calc: Calculation) -> Derivation:
    return _widest(calc, _spacings(calc, bare=False), _WIDEST)


@whole.number("L_0", "m", "Long gap with no section", "Jarak panjang tanpa penampang")
def point_gap_bare(calc: Calculation) -> Derivation:
    return _widest(calc, _spacings(calc, bare=True), _BARE)


def _distance_to_deep_point(calc: Calculation, station: float) -> float:
    return min(abs(placed.station - station) for placed in calc[_deep_points])


@whole.number("L_s", "m", "Farthest that a section is from a point", "Jarak terjauh penampang ke titik")
def point_distance(calc: Calculation) -> Derivation:
    rests_on(calc, _deep_points)
    sections = design(calc).sections
    distance, section_id = max(
        (_distance_to_deep_point(calc, section.station or 0.0), section.id) for section in sections
    )
    return Derivation(distance, _FARTHEST.format(id=section_id), source=cite(calc, "investigation_depth"))


@whole.number(
    "L_d", "m", "Farthest that a shallow point is from a deep one", "Jarak terjauh titik dangkal ke titik dalam"
)
def point_stray(calc: Calculation) -> Derivation:
    rests_on(calc, _deep_points)
    points = _placed_points(calc)
    distance, point_id = max((_distance_to_deep_point(calc, station), point.id) for station, point in points)
    if not distance:
        return Derivation(distance, source=RULING)
    return Derivation(distance, _STRAY.format(id=point_id), source=RULING)


def _sections_standing_for(calc: Calculation, station: float) -> list[Calculation]:
    """Return the sections within reach of a station and, where it lies along the works, those on either side."""
    sections = calc[_sections]
    near = [section.calc for section in sections if abs(section.station - station) <= parameter(calc, "log_reach")]
    before = [section.calc for section in sections if section.station <= station]
    after = [section.calc for section in sections if section.station >= station]
    if before and after:
        return [*near, before[-1], after[0]]
    return near


def _soft_thickness(section: Calculation) -> float:
    return sum(layer.thickness for layer in section[soft_layers])


def _has_organic_soil(section: Calculation) -> bool:
    return any(layer.properties.soil in ORGANIC_SOILS for layer in section[main_profile].sublayers)


def _how_worse(calc: Calculation, log: SitePoint, sections: list[Calculation]) -> Iterator[Text]:
    """Yield a message if the log has peat that those sections lack, or else more soft soil than any of them."""
    slack = parameter(calc, "log_slack")
    most_soft_soil = max(map(_soft_thickness, sections))
    peat = thickness_of(log, "peat")
    if peat >= slack["thickness"] and not any(map(_has_organic_soil, sections)):
        yield _PEATY.format(log=log.id, logged=round(peat, 1))
    elif (log.soft_thickness or 0.0) > most_soft_soil + slack["soft_soil"]:
        yield _SOFTER.format(log=log.id, logged=log.soft_thickness, given=float(most_soft_soil))


@intermediate()
def _worse_logs(calc: Calculation) -> list[Text]:
    messages: list[Text] = []
    for station, point in _placed_points(calc):
        if not point.file:
            continue
        sections = _sections_standing_for(calc, station)
        if sections:
            messages += _how_worse(calc, point, sections)
    return messages


@whole.number("n_w", "", "Logs worse than their sections", "Log yang lebih buruk daripada penampangnya", RULING)
def logs_worse(calc: Calculation) -> Derivation:
    return Derivation(len(calc[_worse_logs]), _COUNTED)


@whole.flag("There are logs with a station", "Ada log yang mempunyai STA")
def has_placed_logs(calc: Calculation) -> Derivation:
    """Its detail lists the first logs that are worse than their sections, for a rule's message to quote."""
    if not any(placed.point.file for placed in _placed_points(calc)):
        return Derivation(False)
    listed = calc[_worse_logs][: int(parameter(calc, "most_listed")["conflicts"])]
    return Derivation(True, joined(listed, " "))
