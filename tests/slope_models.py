"""Writes small models as Slide and GeoStudio save them."""

import io
import zipfile
from itertools import pairwise
from math import sqrt

import numpy as np


def zipped(parts, compression=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", compression) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return content.getvalue()


def arc(centre, radius, start, end, count=41):
    xs = np.linspace(start, end, count).tolist()
    return [(x, centre[1] - sqrt(max(radius**2 - (x - centre[0]) ** 2, 0))) for x in xs]


def slide_parts(regions, settings=None, blocks=None, water=(), minima=(), surface=(), area=None):
    """`regions` maps `name = properties` to convex polygons. A minimum is (xc, yc, r, factor, method)."""
    vertices = {}

    def listed(points):
        return ",".join(str(vertices.setdefault(point, len(vertices) + 1)) for point in points)

    soils, names, cells = [], [], []
    for number, (soil, polygons) in enumerate(regions.items(), 1):
        name, _, properties = soil.partition(" = ")
        soils.append(f"soil{number} = {properties}")
        names.append(f"{name}    red: 255  green: 255  blue: 193 hatch: 0")
        for polygon in polygons:
            for index in range(1, len(polygon) - 1):
                corners = listed([polygon[0], polygon[index], polygon[index + 1]])
                cells.append(f"{len(cells) + 1}  vertices: [{corners}] material: soil{number}")
    description = {"version": "6.020", "units": "metric", "seismic": 0, "water": "hu", "gammaw": 9.81} | (
        settings or {}
    )
    all_blocks = {
        "model description": [f"{key}: {value}" for key, value in description.items()],
        "material types": soils,
        "cells": cells,
        "water table": [f"vertices: [{listed(water)}]"] if water else [],
        "vertices": [f"{number} x: {x}  y: {y}" for (x, y), number in vertices.items()],
        "piezos": [],
        "grid search": ["rinc: 10"],
        "material properties": [*names, "Support 1    red: 0  green: 0  blue: 255"],
    } | (blocks or {})
    parts = {"a.sli": "".join(f"\n{title}:\n" + "".join(f"  {x}\n" for x in xs) for title, xs in all_blocks.items())}
    if minima:
        lines = ["* Version 1 1 0", "6.020", "* Global Minimum FS (xc,yc,r,x1,y1,x2,y2,fs,name)"]
        lines += [f"{x} {y} {radius} 0 0 0 0 {factor} {method}" for x, y, radius, factor, method in minima]
        if area:
            lines += ["* Global Minimum Text", *[f"1\nTotal Slice Area={area} m2"] * len(minima)]
        for *_, method in minima:
            lines += [f"* minimum slice info(x,yt,yb loc.) method={method}", *(f"{x} 0 {y} 1" for x, y in surface)]
        parts["a.s01"] = "\n".join([*lines, "* bolt data (#bolts,nummethods)", "0 2"])
    return parts


def _tags(values):
    return "".join(f"<{tag}>{value}</{tag}>" for tag, value in values.items())


def data_points(*numbers):
    return "<DataPoints>" + "".join(f"<DataPoint>{number}</DataPoint>" for number in numbers) + "</DataPoints>"


def geostudio_parts(regions, materials, analyses, extra=""):
    """`regions` are polygons, and `materials` map a name to its model and its fields. Both are numbered from 1.

    An analysis has a `name`, and may have `method`, `uses`, `points`, `entry`, `water` and `result`.
    """
    points = {}
    region_xml = ""
    for number, polygon in enumerate(regions, 1):
        ids = ",".join(str(points.setdefault(point, len(points) + 1)) for point in polygon)
        region_xml += f"<Region>{_tags({'ID': number, 'PointIDs': ids})}</Region>"
    point_xml = "".join(f'<Point ID="{number}" X="{x}" Y="{y}" />' for (x, y), number in points.items())
    material_xml = "".join(
        _tags({"Material": _tags({"ID": number, "Name": name, "SlopeModel": model, "StressStrain": _tags(fields)})})
        for number, (name, (model, fields)) in enumerate(materials.items(), 1)
    )
    lists = dict.fromkeys(("Analyses", "Contexts", "StabilityItems", "WaterItems"), "")
    parts = {}
    for number, analysis in enumerate(analyses, 1):
        head = {"ID": number, "Name": analysis["name"], "Kind": analysis.get("kind", "SLOPE/W")}
        lists["Analyses"] += f"<Analysis>{_tags(head | {'Method': analysis.get('method', 'Bishop')})}</Analysis>"
        uses = analysis.get("uses", {region: region for region in range(1, len(regions) + 1)})
        used = "".join(
            f'<GeometryUsesMaterial ID="Regions-{region}" Entry="{soil}" />' for region, soil in uses.items()
        )
        lists["Contexts"] += f"<Context>{_tags({'AnalysisID': number, 'GeometryUsesMaterials': used})}</Context>"
        local = "".join(
            f'<DataPoint Number="{index}" X="{x}" Y="{y}" />'
            for index, (x, y) in enumerate(analysis.get("points", ()), 1)
        )
        entry = f"<DataPoints>{local}</DataPoints>{analysis.get('entry', '')}"
        lists["StabilityItems"] += f"<StabilityItem>{_tags({'AnalysisID': number, 'Entry': entry})}</StabilityItem>"
        water = _tags({"ResultInputInfo": _tags({"Option": analysis.get("water", "None")}), "UnitWaterWeight": 9.807})
        lists["WaterItems"] += f"<WaterItem>{_tags({'AnalysisID': number, 'Entry': water})}</WaterItem>"
        if "result" in analysis:
            factor, (x, y), radius, surface = analysis["result"]
            folder = analysis["name"].replace("/", "&3") + "/001"
            parts[f"{folder}/slip_surface.csv"] = (
                "SlipNum,SlipFOS,SlipCenterX,SlipCenterY,SlipRadiusX\n"
                f"1,{factor + 1},0,99,99\n2,{factor},{x},{y},{radius}\n3,994\n"
            )
            rows = [f"{a[0]},{b[0]},{a[1]},{b[1]}\n" for a, b in pairwise(surface)]
            parts[f"{folder}/column_2.csv"] = "XLeft,XRight,YBackBotLeft,YBackBotRight\n" + "".join(rows)
    geometry = _tags({"Geometry": _tags({"Points": point_xml, "Regions": region_xml})})
    body = _tags(lists | {"Geometries": geometry, "Materials": material_xml})
    return {
        "road.xml": f'<?xml version="1.0" encoding="UTF-8"?>\n<GSIData Version="11.05">{body}{extra}</GSIData>'
    } | parts


FILL = [(-14, 0), (14, 0), (6, 4), (-6, 4)]
CLAY = [(-30, 0), (-30, -10), (30, -10), (30, 0)]
MATERIALS = {
    "Timbunan": ("MohrCoulomb", {"UnitWeight": 18, "CohesionPrime": 5, "PhiPrime": 30}),
    "Lempung lunak": ("UndrainedPhiZero", {"UnitWeight": 15, "Cohesion": 20}),
}
WATER = (
    f"<PiezometricSurfaces><PiezometricSurface><ID>1</ID>{data_points(1, 2)}</PiezometricSurface></PiezometricSurfaces>"
    '<MaterialUsesPiezs><MaterialUsesPiez ID="1" UsesID="1" />'
    '<MaterialUsesPiez ID="2" UsesID="1" /></MaterialUsesPiezs>'
)
TRAFFIC = f"<Surcharges><Surcharge>{data_points(3, 4)}<Pressure>30</Pressure></Surcharge></Surcharges>"
POINTS = [(-30, -1), (30, -1), (-5, 4.5), (5, 4.5), (-13, 0.5), (13, 0.5)]
GEOTEXTILE = (
    "<Reinforcements><Reinforcement><ID>1</ID><Name>Geotekstil</Name><Type>Geosynthetic</Type><Tensile>100</Tensile>"
    "<ReinforcementForceReductionFactor>2</ReinforcementForceReductionFactor></Reinforcement></Reinforcements>"
)
LAID = (
    '<ReinforcementLines><ReinforcementLine ID="1" Reinforcement="1" Point1Id="5" Point2Id="6" /></ReinforcementLines>'
)
CIRCLE = ((10, 6), 10, arc((10, 6), 10, 10 - sqrt(96), 18))


def road_parts(entry="", materials=MATERIALS, regions=(FILL, CLAY), **analysis):
    """An embankment 4 m high on 10 m of clay, with its water table and its traffic."""
    base = {"name": "Jangka pendek", "points": POINTS, "water": "PiezoSurface", "result": (1.5, *CIRCLE)}
    return geostudio_parts(regions, materials, [base | {"entry": WATER + TRAFFIC + entry} | analysis], GEOTEXTILE)
