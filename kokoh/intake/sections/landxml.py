"""This module reads the cross-sections of an alignment in LandXML.

Each `CrossSect` has a station and named surfaces, whose points are an offset and a level. Offsets to the left are
negative.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np

from kokoh.intake.account import Account, Statement
from kokoh.intake.models.analysis import tidy_name
from kokoh.intake.sections.line_names import line_named
from kokoh.intake.sections.surveyed import LINE_ROLES, Role, Surveyed, Told, line_role
from kokoh.intake.site.collector import Collector
from kokoh.intake.xml_tree import xml_tree
from kokoh.schemas import limits
from kokoh.schemas.file_account import AccountEntry
from kokoh.schemas.lines import Points
from kokoh.schemas.numbers import station_text
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text, quoted

_START = re.compile(rb"\A\W{0,8}<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?LandXML)")
_SAMPLE_BYTES = 400
_PARTS_NOT_READ = (
    "Surfaces",
    "CgPoints",
    "Parcels",
    "PipeNetworks",
    "PlanFeatures",
    "Survey",
    "GradeModel",
    "CoordGeom",
)
_METRES = {"meter": 1.0, "millimeter": 1e-3, "centimeter": 1e-2, "kilometer": 1e3}
_METRES |= {"foot": 0.3048, "feet": 0.3048, "USSurveyFoot": 1200 / 3937, "inch": 0.0254}
_ROLE_BY_STATE: dict[str, Role] = {"existing": "ground", "proposed": "design"}
_NAMES_IN_ROAD_PROGRAMS: dict[Role, str] = {
    "ground": r"\b(eg|og|ngs|terrain|terreno|topo)\b",
    "design": r"\b(fg|top|datum|subgrade|formation|(sub)?rasante)\b",
}
_LARGEST_FIGURE = 1e7
_OFF_THE_PROFILE: dict[Role, float] = {"ground": 0.5, "design": 1.5}
"""A line may lie this many metres from its long section. The design may be the subgrade, under the pavement."""

_NO_SECTIONS = Text(
    "The XML holds no LandXML cross-sections (CrossSects). Export the alignment with its cross-sections.",
    "XML ini tidak memuat potongan melintang LandXML (CrossSects). Ekspor alinyemen beserta potongan melintangnya.",
)
_UNIT = Text(
    "The file's unit of length is {typed}. Export it in metres.",
    "Satuan panjang berkas ini {typed}. Ekspor dalam meter.",
)
_NOT_FIGURES = Text(
    "{name} has {typed} where pairs of numbers are needed. Export the file again.",
    "{name} memuat {typed}, padahal perlu pasangan angka. Ekspor ulang berkasnya.",
)
_NOT_OFFSETS = Text(
    "{name} gives its points as {typed}. Export them as offsets and levels.",
    "Titik {name} dinyatakan sebagai {typed}. Ekspor sebagai jarak dan elevasi.",
)
_WHICH_LINE = Text(
    "The names of these surfaces do not say which is the ground and which the design: {names}. Say so in the mapping, "
    "or with --layer ground=NAME.",
    "Nama permukaan berikut tidak menunjukkan mana tanah asli dan mana rencana: {names}. Tentukan dalam pemetaan, atau "
    "dengan --layer ground=NAMA.",
)
_DOUBLES_BACK = Text(
    "At STA {at} the surface {name} doubles back, or has two levels at one offset.",
    "Pada STA {at} permukaan {name} berbalik arah, atau mempunyai dua elevasi pada satu jarak.",
)
_TOO_MANY = Text("More than {n} sections. Split the road.", "Lebih dari {n} penampang. Bagilah ruasnya.")
_EQUATIONS = Text(
    "the alignment has station equations, which are not applied to the stations.",
    "alinyemen mempunyai persamaan STA, yang tidak diterapkan pada STA penampang.",
)
_CENTRELINE = Text("levels at the centreline against the long section", "elevasi as jalan terhadap potongan memanjang")
_ACROSS = Text(
    "at STA {at} {name} is at {level} on the centreline", "pada STA {at} {name} berelevasi {level} di as jalan"
)
_ALONG = Text("the long section gives {level}", "potongan memanjang memberi {level}")
_CURE = Text(
    "Export both afresh, or mark the long section `unread` in the mapping.",
    "Ekspor ulang keduanya, atau tandai potongan memanjang itu `unread` dalam pemetaan.",
)


class _Scale(NamedTuple):
    """A length and a level of the file are this many metres."""

    length: float
    level: float


def is_xml(content: bytes) -> bool:
    """Return whether the content begins as an XML document does."""
    # Without its zero bytes, UTF-16 reads as ASCII.
    return bool(_START.search(content[:_SAMPLE_BYTES].replace(b"\0", b"")))


def read_landxml(content: bytes, told: Told, collector: Collector) -> list[Surveyed]:
    """Return the sections of the file's alignment. Of several alignments, the user chooses one."""
    account = collector.account
    root = xml_tree(content, emptied=_PARTS_NOT_READ)
    for part in root:
        if part.tag in _PARTS_NOT_READ:
            account.enter("group", part.tag, None)
    alignment = _only_alignment(root, account)
    scale = _scale_of(root, account)
    cross_sections = alignment.findall("CrossSects/CrossSect")
    if len(cross_sections) > limits.SECTIONS:
        raise InputError.of(_TOO_MANY.format(n=limits.SECTIONS))
    if alignment.find("StaEquation") is not None:
        collector.warn(_EQUATIONS)
    names = _names_by_role(cross_sections, told, account)
    sections = []
    for cross_section in cross_sections:
        station = _figures(cross_section.get("sta"), "sta", count=1)[0] * scale.length
        lines = {role: _line(cross_section, name, scale, station) for role, name in names.items()}
        sections.append(
            Surveyed(collector.file, round(station, 3), {role: line for role, line in lines.items() if line})
        )
    _hold_against_long_sections(alignment, sections, names, scale, account)
    return sections


def _only_alignment(root: Element, account: Account) -> Element:
    alignments = []
    entries = []
    for number, alignment in enumerate(root.iter("Alignment"), 1):
        name = tidy_name(alignment.get("name") or "Alignment")
        if alignment.find("CrossSects/CrossSect") is None:
            account.enter("group", name, None, place=f"#{number}")
            continue
        alignments.append(alignment)
        entries.append(account.enter("group", name, "alignment", choices=["alignment"], place=f"#{number}"))
    chosen = account.only("alignment", entries)
    if chosen is None:
        raise InputError.of(_NO_SECTIONS)
    return alignments[entries.index(chosen)]


def _scale_of(root: Element, account: Account) -> _Scale:
    units = next(root.iterfind("Units/*"), Element("Units"))
    length_unit = units.get("linearUnit", "")
    # The schema's default for levels is the metre, but programs that write feet leave it out and mean feet.
    level_unit = units.get("elevationUnit", length_unit)
    for unit in (length_unit, level_unit):
        if unit not in _METRES:
            raise InputError.of(_UNIT.format(typed=quoted(unit)))
    account.enter("note", "linearUnit", length_unit)
    return _Scale(_METRES[length_unit], _METRES[level_unit])


def _surfaces_in(cross_section: Element) -> Iterator[tuple[str, Element]]:
    for surface in cross_section:
        if surface.tag in ("CrossSectSurf", "DesignCrossSectSurf"):
            name = tidy_name(surface.get("name") or surface.tag)
            if surface.get("closedArea") == "true":
                name = f"{name} (closedArea)"
            yield name, surface


def _likely_role(name: str, surface: Element) -> Role | None:
    if surface.get("closedArea") == "true":
        return None
    named = line_named(name)
    if named and named.role in LINE_ROLES:
        return named.role
    words = re.sub(r"[\W_]+", " ", name.casefold())
    for role, pattern in _NAMES_IN_ROAD_PROGRAMS.items():
        if re.search(pattern, words):
            return role
    return _ROLE_BY_STATE.get(surface.get("state", ""))


def _names_by_role(cross_sections: list[Element], told: Told, account: Account) -> dict[Role, str]:
    """Return the name of the one surface that each line is read from."""
    surfaces = {name: surface for section in cross_sections for name, surface in _surfaces_in(section)}
    roles = {name: _likely_role(name, surface) for name, surface in surfaces.items()}
    if "design" not in roles.values():
        for name, surface in surfaces.items():
            if surface.tag == "DesignCrossSectSurf" and surface.get("closedArea") != "true":
                roles[name] = roles[name] or "design"
    told_roles = {name.casefold(): role for name, role in told.layers.items()}
    entries = []
    for name, likely_role in roles.items():
        role = told_roles.get(name.casefold())
        if role is None and likely_role not in told_roles.values():
            role = likely_role
        entries.append(account.enter("layer", name, role, choices=LINE_ROLES))
    names = {role: entry.name for role in LINE_ROLES if (entry := account.only(role, entries))}
    _ask_about_unknown(entries, surfaces, names, account)
    return names


def _ask_about_unknown(
    entries: list[AccountEntry], surfaces: dict[str, Element], names: dict[Role, str], account: Account
) -> None:
    """Ask about any surface whose name says nothing, for as long as it could be the missing ground or design."""
    unknown = [entry for entry in entries if not line_role(entry.read_as) and not entry.is_answered]
    unknown = [entry for entry in unknown if surfaces[entry.name].get("closedArea") != "true"]
    if unknown and not {"ground", "design"} <= names.keys():
        listed = ", ".join(quoted(entry.name) for entry in unknown[:6])
        raise account.question(unknown, _WHICH_LINE.format(names=listed))


def _figures(text: str | None, name: str, count: int | None = None) -> list[float]:
    """Return the numbers of a list, which holds `count` of them, or else some pairs."""
    words = (text or "").split(maxsplit=limits.ROWS)
    try:
        figures = [float(word) for word in words]
    except ValueError:
        figures = [np.nan]
    has_right_length = len(figures) == count or (count is None and len(figures) % 2 == 0)
    if not has_right_length or not all(abs(figure) < _LARGEST_FIGURE for figure in figures):
        raise InputError.of(_NOT_FIGURES.format(name=quoted(name), typed=quoted((text or "").strip())))
    return figures


def _pairs(text: str | None, name: str, scale: _Scale) -> list[tuple[float, float]]:
    figures = _figures(text, name)
    pairs = zip(figures[::2], figures[1::2], strict=True)
    return [(round(along * scale.length, 6) + 0.0, round(level * scale.level, 6)) for along, level in pairs]


def _line(cross_section: Element, name: str, scale: _Scale, station: float) -> Points:
    """Return a surface from left to right. It may come in several pieces, such as one for each side."""
    pieces = []
    for surface_name, surface in _surfaces_in(cross_section):
        if surface_name == name:
            pieces += [_pairs(listed.text, name, scale) for listed in surface.findall("PntList2D")]
            pieces.append(_design_points(surface, name, scale))
    pieces = [piece[::-1] if piece[0][0] > piece[-1][0] else piece for piece in pieces if piece]
    points = list(dict.fromkeys(point for piece in sorted(pieces) for point in piece))
    offsets = [offset for offset, _ in points]
    if offsets != sorted(offsets):
        raise InputError.of(_DOUBLES_BACK.format(at=station_text(station), name=quoted(name)))
    return tuple(points)


def _design_points(surface: Element, name: str, scale: _Scale) -> list[tuple[float, float]]:
    points = []
    for point in surface.findall("CrossSectPnt"):
        data_format = point.get("dataFormat", "Offset Elevation")
        if data_format != "Offset Elevation":
            raise InputError.of(_NOT_OFFSETS.format(name=quoted(name), typed=quoted(data_format)))
        points += _pairs(point.text, name, scale)
    if surface.get("side") == "left" and all(offset >= 0 for offset, _ in points):
        return [(0.0 - offset, level) for offset, level in points]
    return points


def _hold_against_long_sections(
    alignment: Element, sections: list[Surveyed], names: dict[Role, str], scale: _Scale, account: Account
) -> None:
    """Hold each line's level at the centreline against the alignment's long section, if it has just one for it."""
    tags: dict[Role, str] = {"ground": "ProfSurf", "design": "ProfAlign"}
    for role, tag in tags.items():
        profiles = alignment.findall(f"Profile/{tag}")
        is_witness = len(profiles) == 1 and role in names
        for profile in profiles:
            name = tidy_name(profile.get("name") or tag)
            entry = account.enter("group", name, "profile" if is_witness else None, choices=["profile"], place=tag)
            if is_witness and entry.read_as:
                _hold(profile, sections, role, names[role], scale, account)


def _hold(profile: Element, sections: list[Surveyed], role: Role, name: str, scale: _Scale, account: Account) -> None:
    points = sorted(point for part in profile if part.tag != "Feature" for point in _pairs(part.text, part.tag, scale))
    if len(points) < 2:
        return
    stations, levels = np.array(points).T
    # The points are where the grades meet. A vertical curve leaves them by its length times the change of grade over 8.
    longest_curve = max(_figures(part.get("length", "0"), "length", count=1)[0] for part in profile) * scale.length
    grades = np.diff(levels) / np.maximum(np.diff(stations), 1e-3)
    tolerance = _OFF_THE_PROFILE[role] + longest_curve * float(np.ptp(grades)) / 8
    for section in sections:
        line = section.lines.get(role)
        station = section.station or 0.0
        if line and line[0][0] <= 0 <= line[-1][0] and stations[0] <= station <= stations[-1]:
            offsets, line_levels = np.array(line).T
            across = float(np.interp(0.0, offsets, line_levels))
            along = float(np.interp(station, stations, levels))
            first = Statement(across, _ACROSS.format(at=station_text(station), name=quoted(name), level=across))
            second = Statement(along, _ALONG.format(level=along))
            account.hold(_CENTRELINE, first, second, tolerance=tolerance, cure=_CURE)
