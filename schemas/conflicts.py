"""Checks across fields. They work on plain data, so that they also run when other fields are wrong.

A field that was given but could not be read is None; one that was left out is absent.
"""

from collections.abc import Iterator
from itertools import pairwise
from math import cos, pi, radians, sqrt
from typing import Any

from kokoh.schemas.misfits import at_most, misfits
from kokoh.schemas.problems import Problem
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.words import LABELS

Data = dict[str, Any]
Found = Iterator[tuple[str, Text]]
_SLACK = 1e-9


def conflicts(submission: Data) -> Iterator[Problem]:
    sections = submission.get("sections") or []
    points = _part(submission, "project", "investigation").get("points") or []
    for path, message in (*_repeated_ids("sections", sections), *_repeated_ids("project.investigation.points", points)):
        yield Problem(path, message)
    for index, section in enumerate(sections):
        for check in (
            _embankment,
            _stages,
            _layers,
            _placing,
            _centre,
            _walls,
            _drains,
            _vacuum,
            _sheets,
            _zones,
            _seismic,
            _slip_surface,
            _measurements,
            misfits,
        ):
            for path, message in check(section or {}):
                yield Problem(f"sections[{index}].{path}", message)


def _part(data: Data, *keys: str) -> Data:
    for key in keys:
        data = data.get(key) or {}
    return data


def _known(*values: object) -> bool:
    return all(value is not None for value in values)


def _repeated_ids(path: str, items: list[Data | None]) -> Found:
    seen = set()
    for index, item in enumerate(items):
        name = (item or {}).get("id")
        if name is not None and name in seen:
            message = Text("{id} is used twice. Give each its own id.", "{id} dipakai dua kali. Beri id yang berbeda.")
            yield f"{path}[{index}].id", message.format(id=quoted(name))
        seen.add(name)


def _one_of(path: str, data: Data, first: str, second: str, required: bool = True) -> Found:
    if first in data and second in data:
        message = Text("Give `{a}` or `{b}`, not both.", "Isikan `{a}` atau `{b}`, jangan keduanya.")
        yield f"{path}.{second}", message.format(a=first, b=second)
    elif data and required and first not in data and second not in data:
        yield f"{path}.{first}", Text("Give `{a}` or `{b}`.", "Isikan `{a}` atau `{b}`.").format(a=first, b=second)


def _needs(path: str, data: Data, given: str, needed: str) -> Found:
    if given in data and needed not in data:
        message = Text("`{a}` needs `{b}` beside it. Add it.", "`{a}` harus disertai `{b}`. Lengkapilah.")
        yield f"{path}.{needed}", message.format(a=given, b=needed)


def _embankment(section: Data) -> Found:
    embankment = _part(section, "embankment")
    for key in ("height", "crest_width", "side_slope", "berm"):
        yield from _one_of("embankment", embankment, "outline", key, required=False)
        if key != "berm" and section.get("embankment") is not None and not {key, "outline"} & embankment.keys():
            name = LABELS[f"Embankment.{key}"].name
            message = Text(
                "{name} is required. Add it, or give `outline`.", "{name} wajib diisi, atau isikan `outline`."
            )
            yield f"embankment.{key}", message.format(name=name)
    if "embankment" in section and "tension_crack" in section:
        yield "tension_crack", Text("Move this under `embankment`.", "Pindahkan isian ini ke dalam `embankment`.")
    height, berm = embankment.get("height"), _part(embankment, "berm").get("height")
    if height is not None and berm is not None and berm >= height:
        yield (
            "embankment.berm.height",
            Text("The berm must be lower than the road. Lower it.", "Berm harus lebih rendah dari jalan. Turunkan."),
        )


def _stages(section: Data) -> Found:
    stages = [stage or {} for stage in _part(section, "embankment").get("stages") or []]
    for index, stage in enumerate(stages):
        path = f"embankment.stages[{index}]"
        if _known(stage.get("start"), stage.get("end")) and stage["end"] < stage["start"]:
            yield (
                f"{path}.end",
                Text("It ends before it starts. Swap the days.", "Selesai sebelum mulai. Tukar harinya."),
            )
        before = stages[index - 1].get("end") if index else None
        if _known(before, stage.get("start")) and stage["start"] < before:
            message = Text(
                "It overlaps the stage before. Start on day {day} or later.",
                "Tumpang tindih dengan tahap sebelumnya. Mulailah pada hari ke-{day} atau sesudahnya.",
            )
            yield f"{path}.start", message.format(day=before)


def _layers(section: Data) -> Found:
    for index, layer in enumerate(layer or {} for layer in _part(section, "ground").get("layers") or []):
        path = f"ground.layers[{index}]"
        yield from _one_of(path, layer, "thickness", "base")
        yield from _one_of(path, layer, "constrained_modulus", "compression_index", required=False)
        yield from _one_of(path, layer, "preconsolidation_pressure", "ocr", required=False)
        yield from _needs(path, layer, "strength_gradient", "undrained_strength")
        c_c, liquid = Text("`compression_index`", "`compression_index`"), Text("the liquid limit", "batas cair")
        recompression, plasticity = layer.get("recompression_index"), layer.get("plasticity_index")
        yield from at_most(f"{path}.recompression_index", recompression, layer.get("compression_index"), c_c)
        yield from at_most(f"{path}.plasticity_index", plasticity, layer.get("liquid_limit"), liquid)


def _placing(section: Data) -> Found:
    for key in ("columns", "drains"):
        yield from _one_of(key, _part(section, key), "depth", "tip_level")
    for index, load in enumerate(section.get("loads") or []):
        if load and load.get("from") is not None and load["from"] == load.get("to"):
            yield f"loads[{index}].to", Text("The load has no width. Widen it.", "Beban tanpa lebar. Perlebarlah.")


def _overlapping(path: str, spacing: float, diameter: float | None) -> Found:
    if diameter is not None and spacing < diameter - _SLACK:
        message = Text(
            "Centres {spacing} m apart are closer than the diameter, {diameter} m. Widen the spacing.",
            "Jarak pusat ke pusat {spacing} m lebih kecil dari diameter, {diameter} m. Perlebar spasinya.",
        )
        yield path, message.format(spacing=spacing, diameter=diameter)


def _centre(section: Data) -> Found:
    centre, path = _part(section, "columns", "centre"), "columns.centre"
    yield from _one_of(path, centre, "spacing", "area_ratio")
    is_square = centre.get("pattern") == "square"
    if is_square and centre.get("angle") not in (None, 90):
        yield f"{path}.angle", Text("A square grid has no angle. Remove it.", "Pola segi empat tanpa sudut. Hapuslah.")
    if spacing := centre.get("spacing"):
        first, second = spacing if isinstance(spacing, tuple) else (spacing, spacing)
        angle = radians(90 if is_square else centre.get("angle") or 60)
        third = sqrt(first**2 + second**2 - 2 * first * second * cos(angle))
        yield from _overlapping(f"{path}.spacing", min(first, second, third), section["columns"].get("diameter"))
    if is_square:
        touching = Text("that of touching columns", "rasio kolom yang bersinggungan")
        yield from at_most(f"{path}.area_ratio", centre.get("area_ratio"), pi / 4, touching)


def _walls(section: Data) -> Found:
    walls = _part(section, "columns", "walls")
    yield from _one_of("columns.walls", walls, "spacing", "area_ratio")
    if walls.get("spacing"):
        yield from _overlapping("columns.walls.spacing", walls["spacing"], section["columns"].get("diameter"))


def _drains(section: Data) -> Found:
    drains = _part(section, "drains")
    yield from _one_of("drains", drains, "width", "diameter")
    for first, second in (("width", "thickness"), ("smear_ratio", "permeability_ratio")):
        yield from _needs("drains", drains, first, second)
        yield from _needs("drains", drains, second, first)
    diameter = drains.get("diameter") or 2 * ((drains.get("width") or 0) + (drains.get("thickness") or 0)) / pi
    if drains.get("spacing"):
        yield from _overlapping("drains.spacing", drains["spacing"], diameter)


def _vacuum(section: Data) -> Found:
    vacuum = _part(section, "vacuum")
    if vacuum and "drains" not in section:
        yield "vacuum", Text("A vacuum needs drains. Add them.", "Vakum memerlukan drainase vertikal. Lengkapilah.")
    if _known(vacuum.get("start"), vacuum.get("end")) and vacuum["end"] <= vacuum["start"]:
        yield (
            "vacuum.end",
            Text("It must end after it starts. Mend the days.", "Harus selesai setelah mulai. Perbaiki harinya."),
        )


def _sheets(section: Data) -> Found:
    for index, sheet in enumerate(one or {} for one in section.get("reinforcement") or []):
        path = f"reinforcement[{index}]"
        yield from _one_of(path, sheet, "design_strength", "ultimate_strength")
        yield from _needs(path, sheet, "ultimate_strength", "reduction")
        yield from _one_of(path, sheet, "design_strength", "reduction", required=False)


def _zones(section: Data) -> Found:
    for index, zone in enumerate(one or {} for one in _part(section, "embankment").get("zones") or []):
        if _known(zone.get("base"), zone.get("top")) and zone["top"] <= zone["base"]:
            message = Text("The top must be above the base. Raise it.", "Puncak harus di atas dasarnya. Naikkan.")
            yield f"embankment.zones[{index}].top", message


def _seismic(section: Data) -> Found:
    seismic = _part(section, "seismic")
    for key in ("pga", "kh"):
        yield from _one_of("seismic", seismic, key, "waived", required=False)


def _slip_surface(section: Data) -> Found:
    surface = _part(section, "slip_surface")
    if section.get("slip_surface") == {}:
        yield (
            "slip_surface",
            Text("Give `points`, or `centre` and `radius`.", "Isikan `points`, atau `centre` dan `radius`."),
        )
    yield from _one_of("slip_surface", surface, "points", "centre")
    yield from _needs("slip_surface", surface, "centre", "radius")
    yield from _needs("slip_surface", surface, "radius", "centre")
    points = surface.get("points") or []
    steps = [after[0] - before[0] for before, after in pairwise(points)] if _known(*points) else []
    if not (all(step > 0 for step in steps) or all(step < 0 for step in steps)):
        yield (
            "slip_surface.points",
            Text(
                "The line doubles back or is vertical. List the points in order of x, each x once.",
                "Garisnya berbalik atau tegak. Urutkan titik menurut x, setiap x sekali saja.",
            ),
        )


def _measurements(section: Data) -> Found:
    plates = _part(section, "monitoring").get("plates") or []
    yield from _repeated_ids("monitoring.plates", plates)
    for index, plate in enumerate(plates):
        path, given = (
            f"monitoring.plates[{index}]",
            {key: one for key, one in (plate or {}).items() if one not in ((), [])},
        )
        yield from _one_of(path, given, "readings", "file")
        for number, reading in enumerate(given.get("readings") or []):
            yield from (
                () if "day" in (reading or {}) else _one_of(f"{path}.readings[{number}]", reading or {}, "day", "date")
            )
    for index, test in enumerate(_part(section, "columns").get("tests") or []):
        yield from _one_of(f"columns.tests[{index}]", test or {"id": None}, "strength", "file")
