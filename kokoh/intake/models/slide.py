"""This module reads a model of Rocscience's Slide: a `.slim` archive, whose `.sli` text is the model.

The text is a list of blocks. A block has its title at the margin, and indented lines of `key: value` under it.
"""

import re
from math import radians, sin

from kokoh.intake.account import Account
from kokoh.intake.archives import Archive
from kokoh.intake.decoding import decoded
from kokoh.intake.models import analysis as parts
from kokoh.intake.models.analysis import Analysis, Edge, Material, Point, Region, not_defined, number, tidy_name
from kokoh.intake.models.slide_results import critical_surface
from kokoh.schemas import limits
from kokoh.schemas.lines import Points
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text, quoted

_PAIR = re.compile(r"\b(\w{1,40}):\s{0,20}(\[[^\]]{0,20000}\]|(?!\w+:)[^\s,]{1,100})")
_LONGEST_LINE = 20_000
_MOHR_COULOMB, _UNDRAINED = "0", "1"
_CONSTANT_STRENGTH, _STRENGTH_FROM_TOP = "0", "1"
_STRIP_LOAD, _LINE_LOAD = "0", "1"
_GEOSYNTHETIC = "4"
_VERTICAL = 1e-4
"""A load is vertical if the sine of its angle is within this of −1."""
_OFF = ("", "0", "no")

_BLOCKS_READ = (
    *("model description", "material types", "material properties", "vertices", "cells", "water table"),
    *("tension crack", "tension crack properties", "forces", "anchors", "anchor types"),
)
_BLOCKS_NOT_REPRESENTED = {
    "piezos": Text("piezometric lines", "garis piezometrik"),
    "pore pressures": Text("a grid of pore pressures", "kisi tekanan air pori"),
    "drawdown line": Text("a drawdown line", "garis muka air surut"),
    "weak layers": Text("weak layers that are drawn as lines", "lapisan lemah yang digambar sebagai garis"),
}
_SETTINGS_NOT_REPRESENTED = {
    "seismicv": parts.VERTICAL_EARTHQUAKE,
    "design_selection": parts.PARTIAL_FACTORS,
    "transient": Text("transient groundwater", "air tanah transien"),
    "advanced_options": Text("excess pore pressure or rapid drawdown", "tekanan air pori berlebih atau surut cepat"),
    "seismic_stage2": Text("a staged seismic analysis", "analisis gempa bertahap"),
}
_NO_MODEL = Text(
    "The Slide file holds no regions of soil. Open it in Slide, compute it, and save it as .slim.",
    "Berkas Slide tidak memuat wilayah tanah. Buka di Slide, hitung, lalu simpan sebagai .slim.",
)
_OF_THE_SEARCH = Text(
    "Kokoh makes its own search, and takes only the soil, water, loads and reinforcement.",
    "Kokoh melakukan pencariannya sendiri, dan hanya mengambil tanah, air, beban, dan perkuatan.",
)


def read_slide(archive: Archive, model_name: str, name: str, account: Account) -> Analysis:
    """Return the analysis in the archive's part `model_name`, with its critical surface if that is stored."""
    reader = _SlideReader(_blocks_of(decoded(archive.read(model_name))), Analysis(name))
    reader.read()
    account.enter("note", "units", reader.units.name)
    for title, lines in reader.blocks.items():
        if lines and title in _BLOCKS_READ:
            account.enter("group", title, "model")
        elif lines:
            account.enter("group", tidy_name(title), None, why=_BLOCKS_NOT_REPRESENTED.get(title, _OF_THE_SEARCH))
    results_name = model_name.lower().removesuffix(".sli") + ".s01"
    for part in archive.names:
        if part.lower() == results_name:
            reader.analysis.critical = critical_surface(decoded(archive.read(part)), reader.units, account)
    return reader.analysis


def _blocks_of(text: str) -> dict[str, list[str]]:
    """Return the lines of each block by its title."""
    parts.require_few(text.count("\n"), limits.ROWS, Text("lines of text", "baris teks"))
    blocks: dict[str, list[str]] = {}
    lines: list[str] = []
    for line in text.split("\n"):
        parts.require_few(len(line), _LONGEST_LINE, Text("characters on one line", "karakter pada satu baris"))
        if line[:1].isalpha() and line.rstrip().endswith(":"):
            lines = blocks.setdefault(line.rstrip().removesuffix(":"), [])
        elif line.strip():
            lines.append(line.strip())
    return blocks


def _pairs(line: str) -> dict[str, str]:
    return dict(_PAIR.findall(line))


class _SlideReader:
    def __init__(self, blocks: dict[str, list[str]], analysis: Analysis) -> None:
        self.blocks = blocks
        self.analysis = analysis
        settings = (line.partition(":") for line in self._lines("model description"))
        self.settings = {key: value.strip() for key, _, value in settings}
        water_weight = number(self.settings.get("gammaw"), "gammaw", 0.0) or None
        self.units = parts.units_of(self.settings.get("units", "metric"), water_weight, analysis)
        self.vertices: dict[str, Point] = {}
        for line in self._lines("vertices"):
            vertex = _pairs(line)
            self.vertices[line.split()[0]] = self.units.point(vertex.get("x"), vertex.get("y"))
        self.soils = self._definitions("material types")
        self.supports = self._definitions("anchor types")
        # The names of the soils come first in this block, and those of the supports follow.
        names = [tidy_name(line.partition(" red:")[0]) for line in self._lines("material properties")]
        self.names = dict(zip([*self.soils, *self.supports], names, strict=False))

    def read(self) -> None:
        self._read_regions()
        self._read_water()
        self._read_loads()
        self._read_supports()
        self.analysis.kh = number(self.settings.get("seismic"), "seismic", 0.0)
        self.analysis.crack = self._line("tension crack")
        crack_type = _pairs(" ".join(self._lines("tension crack properties")[:1])).get("type")
        if self.analysis.crack and crack_type != "dry":
            self.analysis.not_represented.append(parts.WATER_IN_CRACK)
        for title, what in _BLOCKS_NOT_REPRESENTED.items():
            # An empty block may still hold a count of zero.
            if any(not line.endswith(": 0") or line.count(":") > 1 for line in self._lines(title)):
                self.analysis.not_represented.append(what)
        for key, what in _SETTINGS_NOT_REPRESENTED.items():
            if self.settings.get(key, "") not in _OFF:
                self.analysis.not_represented.append(what)

    def _lines(self, title: str) -> list[str]:
        return self.blocks.get(title, [])

    def _definitions(self, title: str) -> dict[str, dict[str, str]]:
        """Return the properties in a block whose lines read `soil1 = type: 0 c: 5`, by their keys."""
        definitions = (line.partition("=") for line in self._lines(title))
        return {key.strip(): _pairs(properties) for key, equals, properties in definitions if equals}

    def _points(self, line: str) -> Points:
        keys = re.findall(r"\d+", _pairs(line).get("vertices", ""))
        parts.require_few_points(len(keys))
        for key in keys:
            if key not in self.vertices:
                raise not_defined(f"vertex {key}")
        return tuple(self.vertices[key] for key in keys)

    def _line(self, title: str) -> Points:
        return next(filter(None, map(self._points, self._lines(title))), ())

    def _read_regions(self) -> None:
        """Slide tiles the model with triangles. An edge that two of one soil share is no boundary, and cancels."""
        edges_by_soil: dict[str, set[Edge]] = {}
        for line in self._lines("cells"):
            corners = self._points(line)
            edges = edges_by_soil.setdefault(_pairs(line).get("material", ""), set())
            for start, end in zip(corners, (*corners[1:], *corners[:1]), strict=True):
                edges ^= {(min(start, end), max(start, end))}
        if not edges_by_soil:
            raise InputError.of(_NO_MODEL)
        for key, edges in edges_by_soil.items():
            self.analysis.regions.append(Region(self._material(key), tuple(sorted(edges))))

    def _material(self, key: str) -> Material:
        if key not in self.soils:
            raise not_defined(key or "material")
        soil = self.soils[key]
        name = self.names.get(key, tidy_name(key))
        unit_weight = number(soil.get("uw"), f"{key} uw")
        saturated_weight = number(soil.get("uwbwt"), f"{key} uwbwt", unit_weight)
        if saturated_weight != unit_weight:
            self.analysis.to_confirm.append(parts.TWO_UNIT_WEIGHTS.format(name=quoted(name)))
        self._note_pore_pressure(soil, name)
        weight = saturated_weight * self.units.unit_weight
        if not _is_plain_strength(soil):
            model = f"Slide type {soil.get('type', '?')}"
            self.analysis.not_represented.append(parts.OTHER_STRENGTH.format(name=quoted(name), model=model))
            return Material(name, weight)
        friction_angle = gradient = 0.0
        if soil["type"] == _MOHR_COULOMB:
            friction_angle = number(soil.get("phi"), f"{key} phi")
        elif soil.get("ctype") == _STRENGTH_FROM_TOP:
            gradient = number(soil.get("dc"), f"{key} dc") * self.units.unit_weight
        return Material(
            name,
            weight,
            cohesion=number(soil.get("c"), f"{key} c") * self.units.stress,
            friction_angle=friction_angle,
            gradient=gradient,
            has_pore_pressure=soil.get("wtable", "0") != "0",
        )

    def _note_pore_pressure(self, soil: dict[str, str], name: str) -> None:
        """Name any pore pressure in a soil that is not the whole head under the water table."""
        source = None
        if soil.get("withru", "0") != "0":
            source = "r_u"
        elif soil.get("wtable", "0") == "0":
            return
        elif soil.get("hutype", "0") != "0":
            self.analysis.has_phreatic_correction = True
        elif number(soil.get("water"), "Hu", 1.0) != 1:
            source = f"H_u = {soil['water']}"
        if source:
            self.analysis.not_represented.append(parts.OTHER_PORE_PRESSURE.format(source=f"{source}, {quoted(name)}"))

    def _read_water(self) -> None:
        self.analysis.water = self._line("water table")
        source = self.settings.get("water", "hu")
        if source != "hu":
            self.analysis.not_represented.append(parts.OTHER_PORE_PRESSURE.format(source=quoted(source)))

    def _read_loads(self) -> None:
        parts.require_few_items(len(self._lines("forces")))
        for load in map(_pairs, self._lines("forces")):
            kind = load.get("type")
            is_downward = sin(radians(number(load.get("angle"), "angle", 0.0))) < _VERTICAL - 1
            if kind not in (_STRIP_LOAD, _LINE_LOAD) or not is_downward:
                self.analysis.not_represented.append(parts.INCLINED_LOAD)
                continue
            start, _ = self.units.point(load.get("x1"), load.get("y1"))
            size = number(load.get("load"), "load")
            if kind == _LINE_LOAD:
                self.analysis.line_loads.append(parts.LineLoad(start, size * self.units.line_force))
                continue
            end, _ = self.units.point(load.get("x2"), load.get("y2"))
            end_size = number(load.get("load2"), "load2", size)
            stress = self.units.stress
            self.analysis.strip_loads.append(parts.StripLoad(start, end, size * stress, end_size * stress))

    def _read_supports(self) -> None:
        parts.require_few_items(len(self._lines("anchors")))
        for placed in map(_pairs, self._lines("anchors")):
            key = placed.get("material", "")
            if key not in self.supports:
                raise not_defined(key or "support")
            support = self.supports[key]
            name = self.names.get(key, tidy_name(key))
            if support.get("type") != _GEOSYNTHETIC:
                self.analysis.not_represented.append(parts.OTHER_SUPPORT.format(name=quoted(name)))
                continue
            start = self.units.point(placed.get("x1"), placed.get("y1"))
            end = self.units.point(placed.get("x2"), placed.get("y2"))
            coverage = number(support.get("cov_perc"), "cov_perc", 100.0) / 100
            strength = number(support.get("ts"), f"{key} ts") * coverage * self.units.line_force
            is_active = support.get("fa") == "0"
            self.analysis.geosynthetics.append(parts.Geosynthetic(name, (start, end), strength, is_active))


def _is_plain_strength(soil: dict[str, str]) -> bool:
    """Return whether a soil is Mohr-Coulomb, or undrained with a strength that is constant or grows without a cap."""
    if soil.get("type") == _MOHR_COULOMB:
        return True
    has_cap = any("cut" in key and value not in _OFF for key, value in soil.items())
    is_linear = soil.get("ctype", _CONSTANT_STRENGTH) in (_CONSTANT_STRENGTH, _STRENGTH_FROM_TOP)
    return soil.get("type") == _UNDRAINED and is_linear and not has_cap
