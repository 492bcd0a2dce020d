"""This module reads the SLOPE/W analyses of a GeoStudio project: a `.gsz` archive, whose model is one XML document.

GeoStudio leaves out whatever has its default. Its files of 2012 give several elements other names than later ones.
"""

from math import prod
from xml.etree.ElementTree import Element

from kokoh.intake.account import Account
from kokoh.intake.archives import Archive
from kokoh.intake.models import analysis as parts
from kokoh.intake.models.analysis import Analysis, Material, Point, Region, not_defined, number, tidy_name
from kokoh.intake.models.geostudio_results import critical_surface
from kokoh.intake.xml_tree import xml_tree
from kokoh.schemas import limits
from kokoh.schemas.lines import Points
from kokoh.schemas.problems import InputError
from kokoh.schemas.submission import SliceMethod
from kokoh.schemas.text import Text, quoted

_ONLY_FOR_SHOW = ("View", "ResultGraphs", "SketchItems", "LayoutSketchItems", "MeshItems", "Functions")
_METHODS: dict[str, SliceMethod] = {
    "": "morgenstern_price",
    "Morgenstern-Price": "morgenstern_price",
    "GLE": "morgenstern_price",
    "Spencer": "spencer",
    "Bishop": "bishop",
    "Janbu": "janbu",
    "Ordinary": "ordinary",
}
_PARTS_READ = (
    *("DataPoints", "PiezometricSurfaces", "PiezometricLines", "MaterialUsesPiezs", "Seismic", "TensionCrack"),
    *("Surcharges", "LineLoadPoints", "ReinforcementLines", "Control"),
)
_PARTS_OF_THE_SEARCH = ("Slip", "Convergence", "Lambda", "InitialInputInfo", "InputInfo", "ResultInputInfo")
"""A part whose name starts so does not change the slope."""
_PARTS_OF_OTHER_WATER = ("MaterialUsesRuParams", "MaterialUsesBBarParams")
"""GeoStudio keeps these tables even where the analysis has another source of pore pressure."""
_WATER_FROM_LINES = ("", "None", "PiezoSurface", "PiezoLine", "PiezometricLine")
_DOWNWARD = 90.0

_NO_SLOPE = Text(
    "The project holds no SLOPE/W analysis of a cross-section with soil in it. Send the one that does.",
    "Proyek ini tidak memuat analisis SLOPE/W atas penampang yang berisi tanah. Kirim proyek yang memuatnya.",
)
_NOT_A_SLOPE = Text(
    "It is no SLOPE/W analysis of a cross-section with soil in it.",
    "Ini bukan analisis SLOPE/W atas penampang yang berisi tanah.",
)
_UNKNOWN_PART = Text("the model's {name}", "bagian {name} dalam model")
_SEVERAL_LINES = Text("more than one piezometric line", "lebih dari satu garis piezometrik")
_CRACK_BY_ANGLE = Text("a tension crack that is set by an angle", "retak tarik yang ditentukan dengan sudut")
_SUCTION = Text("{name} has no strength from suction here", "{name} di sini tanpa kuat geser dari isapan")
_OTHER_SIDE_FUNCTION = Text(
    "the interslice function is a half sine here, and {name} in the model",
    "fungsi antaririsan di sini setengah sinus, sedangkan dalam model {name}",
)


def read_geostudio(archive: Archive, model_name: str, account: Account) -> list[Analysis]:
    """Return the SLOPE/W analyses in the archive's part `model_name`, each with any stored critical surface."""
    root = xml_tree(archive.read(model_name), emptied=_ONLY_FOR_SHOW)
    listed = root.findall("Analyses/Analysis")
    parts.require_few(len(listed), limits.MODEL_ANALYSES, Text("analyses", "analisis"))
    analyses = []
    for element in listed:
        name = tidy_name(_text(element, "Name") or f"Analysis {_text(element, 'ID')}")
        reader = _AnalysisReader(root, element, Analysis(name))
        if not reader.is_a_slope:
            account.enter("group", name, None, sample=tidy_name(_text(element, "Kind")), why=_NOT_A_SLOPE)
        elif account.enter("group", name, "section", choices=["section"]).read_as:
            reader.read()
            account.enter("note", "UnitSystem", reader.units.name)
            folder = _text(element, "Name")
            reader.analysis.critical = critical_surface(archive, folder, reader.method(), reader.units)
            analyses.append(reader.analysis)
            edge_count = sum(len(region.edges) for analysis in analyses for region in analysis.regions)
            parts.require_few(
                edge_count, limits.PROJECT_EDGES, Text("edges of regions in all", "sisi wilayah seluruhnya")
            )
    if not analyses:
        raise InputError.of(_NO_SLOPE)
    return analyses


def _text(element: Element | None, path: str) -> str:
    """Return the text of a child, or else of the attribute of that name. It is empty if there is neither."""
    if element is None:
        return ""
    return (element.findtext(path) or element.get(path) or "").strip()


def _figure(element: Element | None, path: str, default: float = 0.0) -> float:
    return number(_text(element, path), path, default)


def _with_key(elements: list[Element], key: str, value: str) -> Element | None:
    return next((element for element in elements if _text(element, key) == value), None)


class _AnalysisReader:
    def __init__(self, root: Element, element: Element, analysis: Analysis) -> None:
        self.root = root
        self.element = element
        self.analysis = analysis
        self.geometry = self._geometry()
        self.slope = self._entry("StabilityItems/StabilityItem", "SlopeItems/SlopeItem")
        self.water = self._entry("WaterItems/WaterItem")
        self.material_by_region = self._material_by_region()
        self.points: dict[str, Point] = {}
        """The loads, the water and the reinforcement refer to these points."""

    @property
    def is_a_slope(self) -> bool:
        is_plane = not _text(self.geometry, "Settings/Kind").startswith(("3D", "Axi", "Plan"))
        return _text(self.element, "Kind").lower().startswith("slope") and is_plane and bool(self.material_by_region)

    def read(self) -> None:
        system = _text(self.root.find("Coordinates/EngCoords"), "UnitSystem") or "Metric"
        self.units = parts.units_of(system, _figure(self.water, "UnitWaterWeight") or None, self.analysis)
        geometry_points = self._points_in(self.geometry.findall("Points/Point"), "ID")
        self.points = self._points_in(self.slope.findall("DataPoints/DataPoint"), "Number") or geometry_points
        self._read_regions(geometry_points, wet_materials=self._read_water())
        self._read_loads()
        self._read_reinforcement()
        self._read_crack()
        self.analysis.kh = _figure(self.slope.find("Seismic"), "Horizontal")
        self._name_the_rest()

    def method(self) -> SliceMethod | None:
        """Return the method of slices, or None if Kokoh does not have it."""
        method = _METHODS.get(_text(self.element, "Method"))
        side_function = _text(self.slope.find("Control/SideFunction"), "SideFnType")
        if method != "morgenstern_price" or not side_function or "half" in side_function.lower():
            return method
        if side_function == "Constant":
            return "spencer"
        self.analysis.to_confirm.append(_OTHER_SIDE_FUNCTION.format(name=quoted(side_function)))
        return method

    def _geometry(self) -> Element:
        """Return the analysis's geometry, which it names by its place among the project's geometries."""
        geometries = self.root.findall("Geometries/Geometry") or self.root.findall("GeometryItems") or [self.root]
        by_place = {str(place): geometry for place, geometry in enumerate(geometries, 1)}
        place = _text(self.element, "GeometryId") or "1"
        if place not in by_place:
            raise not_defined(f"geometry {place}")
        return by_place[place]

    def _entry(self, *paths: str) -> Element:
        """Return this analysis's entry in one of the project's lists, or an empty one."""
        items = [item for path in paths for item in self.root.findall(path)]
        item = _with_key(items, "AnalysisID", _text(self.element, "ID"))
        if item is None:
            return Element("Entry")
        return next(item.iterfind("Entry"), Element("Entry"))

    def _material_by_region(self) -> dict[str, str]:
        context = _with_key(self.root.findall("Contexts/Context"), "AnalysisID", _text(self.element, "ID"))
        if context is None:
            return {}
        materials = {_text(use, "ID"): _text(use, "UsesID") for use in context.iter("RegionUsesMaterial")}
        for use in context.iter("GeometryUsesMaterial"):
            kind, _, region_id = _text(use, "ID").partition("-")
            if kind == "Regions":
                materials[region_id] = _text(use, "Entry")
        return {region_id: material_id for region_id, material_id in materials.items() if material_id}

    def _points_in(self, elements: list[Element], key: str) -> dict[str, Point]:
        # A deleted point keeps its place in the list, and loses its coordinates.
        placed = [point for point in elements if _text(point, "X") or _text(point, "Y")]
        return {_text(point, key): self.units.point(point.get("X", "0"), point.get("Y", "0")) for point in placed}

    def _line(self, element: Element) -> Points:
        keys = [(point.text or "").strip() for point in element.findall("DataPoints/DataPoint")]
        return _looked_up(keys, self.points)

    def _read_regions(self, points: dict[str, Point], wet_materials: set[str]) -> None:
        """Read the regions that have a material in this analysis. Any other is not there, as if not yet built."""
        regions = self.geometry.findall("Regions/Region")
        parts.require_few(len(regions), limits.MODEL_ITEMS, Text("regions", "wilayah"))
        materials = {_text(material, "ID"): material for material in self.root.findall("Materials/Material")}
        for region in regions:
            material_id = self.material_by_region.get(_text(region, "ID"))
            if material_id is None:
                continue
            if material_id not in materials:
                raise not_defined(f"material {material_id}")
            corners = _looked_up([key.strip() for key in _text(region, "PointIDs").split(",")], points)
            if len(corners) < 3:
                self.analysis.not_represented.append(_UNKNOWN_PART.format(name=f"Region {_text(region, 'ID')[:9]}"))
                continue
            edges = tuple(zip(corners, (*corners[1:], corners[0]), strict=True))
            material = self._material(materials[material_id], is_wet=material_id in wet_materials)
            self.analysis.regions.append(Region(material, edges))

    def _material(self, element: Element, is_wet: bool) -> Material:
        name = tidy_name(_text(element, "Name") or f"Material {_text(element, 'ID')}")
        model = _text(element, "SlopeModel")
        soil = next(element.iterfind("StressStrain"), Element("StressStrain"))
        stress = self.units.stress
        weight = _figure(soil, "UnitWeight") * self.units.unit_weight
        if _text(soil, "SlopeUseUnitWeightAboveWT"):
            self.analysis.to_confirm.append(parts.TWO_UNIT_WEIGHTS.format(name=quoted(name)))
        if _figure(soil, "UnsatPhiB") or _text(soil, "SlopeSuctionModel"):
            self.analysis.to_confirm.append(_SUCTION.format(name=quoted(name)))
        if model == "Bedrock":
            return Material(name, weight, is_impenetrable=True)
        if _is_varied(soil, model):
            model = f"{model} with a function or a cap"
        if model == "MohrCoulomb":
            cohesion = _figure(soil, "CohesionPrime") * stress
            return Material(name, weight, cohesion, _figure(soil, "PhiPrime"), has_pore_pressure=is_wet)
        if model == "UndrainedPhiZero":
            return Material(name, weight, _figure(soil, "Cohesion") * stress)
        if model == "SFnDepth":
            gradient = _figure(soil, "CRateOfIncrease") * self.units.unit_weight
            return Material(name, weight, _figure(soil, "CTopOfLayer") * stress, gradient=gradient)
        self.analysis.not_represented.append(parts.OTHER_STRENGTH.format(name=quoted(name), model=tidy_name(model)))
        return Material(name, weight)

    def _read_water(self) -> set[str]:
        """Read the piezometric line, and return the ids of the materials that take their pore pressure from it."""
        source = _text(self.water, "ResultInputInfo/Option") or _text(self.element, "InputInfo/Option")
        if source not in _WATER_FROM_LINES:
            described = {"Parent": "SEEP/W, SIGMA/W"}.get(source, quoted(source))
            self.analysis.not_represented.append(parts.OTHER_PORE_PRESSURE.format(source=described))
        # A line that the analysis has stopped using stays in the file. Only the files of 2012 name no source.
        is_line_in_use = "Piez" in source or (not source and not len(self.water))
        if not is_line_in_use:
            return set()
        lines = [*self.slope.iter("PiezometricSurface"), *self.slope.iter("PiezometricLine")]
        line_by_material = {_text(use, "ID"): _text(use, "UsesID") for use in self.slope.iter("MaterialUsesPiez")}
        used_ids = {line_by_material.get(material_id) for material_id in self.material_by_region.values()}
        used_lines = [line for line in lines if _text(line, "ID") in used_ids] or lines[:1]
        if len(used_lines) > 1:
            self.analysis.not_represented.append(_SEVERAL_LINES)
        if used_lines:
            self.analysis.water = self._line(used_lines[0])
        self.analysis.has_phreatic_correction = _text(self.slope, "Control/IsPiezPhreatic") == "true"
        return {material_id for material_id, line_id in line_by_material.items() if line_id not in ("", "0")}

    def _read_loads(self) -> None:
        surcharges = self.slope.findall("Surcharges/Surcharge")
        load_points = self.slope.findall("LineLoadPoints/LineLoadPoint")
        parts.require_few_items(len(surcharges) + len(load_points))
        for surcharge in surcharges:
            line = self._line(surcharge)
            if _text(surcharge, "Direction") == "Normal" and len({y for _, y in line}) > 1:
                self.analysis.not_represented.append(parts.INCLINED_LOAD)
            elif line:
                # What GeoStudio calls a surcharge's pressure is its unit weight.
                unit_weight = _figure(surcharge, "Pressure") * self.units.unit_weight
                self.analysis.surcharges.append(parts.Surcharge(line, unit_weight))
        for load_point in load_points:
            ((x, _),) = _looked_up([_text(load_point, "ID")], self.points)
            direction = load_point.find("LineLoad/Direction")
            is_angle_in_text = direction is not None and bool((direction.text or "").strip())
            if is_angle_in_text or _figure(direction, "Plunge", _DOWNWARD) != _DOWNWARD:
                self.analysis.not_represented.append(parts.INCLINED_LOAD)
                continue
            force = _figure(load_point.find("LineLoad"), "Value") * self.units.line_force
            self.analysis.line_loads.append(parts.LineLoad(x, force))

    def _read_reinforcement(self) -> None:
        lines = self.slope.findall("ReinforcementLines/ReinforcementLine")
        parts.require_few_items(len(lines))
        products = {_text(product, "ID"): product for product in self.root.findall("Reinforcements/Reinforcement")}
        for line in lines:
            product = products.get(_text(line, "Reinforcement"))
            name = tidy_name(_text(product, "Name") or f"Reinforcement {_text(line, 'ID')}")
            if product is None or _text(product, "Type") != "Geosynthetic":
                self.analysis.not_represented.append(parts.OTHER_SUPPORT.format(name=quoted(name)))
                continue
            start, end = _looked_up([_text(line, "Point1Id"), _text(line, "Point2Id")], self.points)
            capacity = _figure(product, "Tensile") or _figure(product, "TensileCapacity")
            strength = capacity / _reduction_of(product) * self.units.line_force
            is_active = _text(product, "FofSDependent") != "true"
            self.analysis.geosynthetics.append(parts.Geosynthetic(name, (start, end), strength, is_active))

    def _read_crack(self) -> None:
        crack = self.slope.find("TensionCrack")
        option = _text(crack, "TensionOption")
        if crack is None or option in ("", "None"):
            return
        if option in ("Surface", "Line"):
            self.analysis.crack = self._line(crack)
        else:
            self.analysis.not_represented.append(_CRACK_BY_ANGLE)
        if _figure(crack, "PctFilledWithWater"):
            self.analysis.not_represented.append(parts.WATER_IN_CRACK)

    def _name_the_rest(self) -> None:
        """Name every part of the analysis that was not read and may change the slope, whether or not it is known."""
        unread = self.analysis.not_represented
        if _figure(self.slope.find("Seismic"), "Vertical"):
            unread.append(parts.VERTICAL_EARTHQUAKE)
        if _text(self.slope, "Control/DesignFactorID") not in ("", "0"):
            unread.append(parts.PARTIAL_FACTORS)
        for switch in self.slope.findall("Control/*"):
            is_set = (switch.text or "").strip() not in ("", "false", "None")
            if is_set and any(word in switch.tag for word in ("Drawdown", "Staged", "Pseudo")):
                unread.append(_UNKNOWN_PART.format(name=quoted(switch.tag)))
        has_water_source = len(self.water) > 0
        for part in self.slope:
            is_known = part.tag in _PARTS_READ or part.tag.startswith(_PARTS_OF_THE_SEARCH)
            is_idle = has_water_source and part.tag in _PARTS_OF_OTHER_WATER
            if len(part) and not is_known and not is_idle:
                unread.append(_UNKNOWN_PART.format(name=quoted(part.tag)))


def _looked_up(keys: list[str], points: dict[str, Point]) -> Points:
    parts.require_few_points(len(keys))
    for key in keys:
        if key not in points:
            raise not_defined(f"point {key}")
    return tuple(points[key] for key in keys)


def _is_varied(soil: Element, model: str) -> bool:
    """Return whether a strength is scaled by a function of direction, or grows with depth only up to a cap."""
    tags = [part.tag for part in soil if (part.text or "").strip() not in ("", "0")]
    is_anisotropic = any("Anisotrop" in tag and "Fn" in tag for tag in tags)
    return is_anisotropic or (model == "SFnDepth" and any("Max" in tag for tag in tags))


def _reduction_of(product: Element) -> float:
    """Return the product of the factors that reduce a geosynthetic's tensile capacity."""
    tags = {part.tag for part in product if "Reduction" in part.tag and not part.tag.startswith(("Pullout", "Shear"))}
    return prod(max(_figure(product, tag, 1.0), 1.0) for tag in sorted(tags))
