"""These checks find fields of a submission that conflict with each other. Each treatment adds its own.

They work on the plain data that `checks.py` describes, so that they also run when other fields are wrong.
"""

from collections.abc import Iterator
from itertools import pairwise

from pydantic import BaseModel

from kokoh.schemas.checks import (
    Data,
    Findings,
    are_known,
    at_most,
    both_or_neither,
    exactly_one,
    items_of,
    needs,
    not_both,
    part_of,
)
from kokoh.schemas.filling import schedule_conflicts
from kokoh.schemas.geometry_checks import geometry_problems
from kokoh.schemas.problems import Problem
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.treatments.works import treatments_in
from kokoh.schemas.words import LABELS

_USED_TWICE = Text("{id} is used twice. Give each its own id.", "{id} dipakai dua kali. Beri id yang berbeda.")
_REQUIRED_WITHOUT_OUTLINE = Text(
    "{name} is required. Add it, or give `outline`.", "{name} wajib diisi, atau isikan `outline`."
)
_BELONGS_TO_EMBANKMENT = Text("Move this under `embankment`.", "Pindahkan isian ini ke dalam `embankment`.")
_BERM_TOO_HIGH = Text(
    "The berm must be lower than the road. Lower it.", "Berm harus lebih rendah dari jalan. Turunkan."
)
_COMPRESSION_INDEX = Text("`compression_index`", "`compression_index`")
_LIQUID_LIMIT = Text("the liquid limit", "batas cair")
_NO_WIDTH = Text("The load has no width. Widen it.", "Beban tanpa lebar. Perlebarlah.")
_EMPTY_SURFACE = Text("Give `points`, or `centre` and `radius`.", "Isikan `points`, atau `centre` dan `radius`.")
_DOUBLES_BACK = Text(
    "The line doubles back or is vertical. List the points in order of x, each x once.",
    "Garisnya berbalik atau tegak. Urutkan titik menurut x, setiap x sekali saja.",
)


def conflicts_in(submission: Data, section_model: type[BaseModel]) -> Iterator[Problem]:
    """Yield every conflict between a submission's fields, and every problem with the geometry of its sections.

    The treatments are found among the fields of `section_model`.
    """
    sections = items_of(submission, "sections")
    points = items_of(part_of(submission, "project", "investigation"), "points")
    for path, message in _repeated_ids("sections", sections):
        yield Problem(path, message)
    for path, message in _repeated_ids("project.investigation.points", points):
        yield Problem(path, message)
    for index, section in enumerate(sections):
        for path, message in _section_conflicts(section, section_model):
            yield Problem(f"sections[{index}].{path}", message)


def _section_conflicts(section: Data, section_model: type[BaseModel]) -> Findings:
    yield from _embankment_conflicts(section)
    yield from schedule_conflicts(part_of(section, "embankment"))
    yield from _layer_conflicts(section)
    yield from _load_conflicts(section)
    for treatment, entry in treatments_in(section_model, section):
        yield from treatment.conflicts(entry, section)
    yield from _seismic_conflicts(section)
    yield from _slip_surface_conflicts(section)
    yield from _plate_conflicts(section)
    yield from geometry_problems(section, section_model)


def _repeated_ids(path: str, items: list[Data]) -> Findings:
    seen = set()
    for index, item in enumerate(items):
        item_id = item.get("id")
        if item_id is not None and item_id in seen:
            yield f"{path}[{index}].id", _USED_TWICE.format(id=quoted(item_id))
        seen.add(item_id)


def _embankment_conflicts(section: Data) -> Findings:
    embankment = part_of(section, "embankment")
    needs_dimensions = are_known(section, "embankment") and "outline" not in embankment
    for key in ("height", "crest_width", "side_slope"):
        yield from not_both("embankment", embankment, "outline", key)
        if needs_dimensions and key not in embankment:
            yield f"embankment.{key}", _REQUIRED_WITHOUT_OUTLINE.format(name=LABELS[f"Embankment.{key}"].name)
    yield from not_both("embankment", embankment, "outline", "berm")

    if "embankment" in section and "tension_crack" in section:
        yield "tension_crack", _BELONGS_TO_EMBANKMENT

    height = embankment.get("height")
    berm_height = part_of(embankment, "berm").get("height")
    if height is not None and berm_height is not None and berm_height >= height:
        yield "embankment.berm.height", _BERM_TOO_HIGH


def _layer_conflicts(section: Data) -> Findings:
    for index, layer in enumerate(items_of(part_of(section, "ground"), "layers")):
        path = f"ground.layers[{index}]"
        yield from exactly_one(path, layer, "thickness", "base")
        yield from not_both(path, layer, "constrained_modulus", "compression_index")
        yield from not_both(path, layer, "preconsolidation_pressure", "ocr")
        yield from needs(path, layer, "strength_gradient", "undrained_strength")
        yield from at_most(
            f"{path}.recompression_index",
            value=layer.get("recompression_index"),
            limit=layer.get("compression_index"),
            what=_COMPRESSION_INDEX,
        )
        yield from at_most(
            f"{path}.plasticity_index",
            value=layer.get("plasticity_index"),
            limit=layer.get("liquid_limit"),
            what=_LIQUID_LIMIT,
        )


def _load_conflicts(section: Data) -> Findings:
    for index, load in enumerate(items_of(section, "loads")):
        if are_known(load, "from", "to") and load["from"] == load["to"]:
            yield f"loads[{index}].to", _NO_WIDTH


def _seismic_conflicts(section: Data) -> Findings:
    seismic = part_of(section, "seismic")
    yield from not_both("seismic", seismic, "pga", "waived")
    yield from not_both("seismic", seismic, "kh", "waived")


def _slip_surface_conflicts(section: Data) -> Findings:
    if section.get("slip_surface") == {}:
        yield "slip_surface", _EMPTY_SURFACE
    surface = part_of(section, "slip_surface")
    yield from exactly_one("slip_surface", surface, "points", "centre")
    yield from both_or_neither("slip_surface", surface, "centre", "radius")

    points = surface.get("points") or []
    if None in points:
        return
    runs = [next_x - x for (x, _), (next_x, _) in pairwise(points)]
    if not (all(run > 0 for run in runs) or all(run < 0 for run in runs)):
        yield "slip_surface.points", _DOUBLES_BACK


def _plate_conflicts(section: Data) -> Findings:
    plates = items_of(part_of(section, "monitoring"), "plates")
    yield from _repeated_ids("monitoring.plates", plates)
    for index, plate in enumerate(plates):
        path = f"monitoring.plates[{index}]"
        # An empty list of readings counts as left out.
        filled_in = {key: value for key, value in plate.items() if value not in ((), [])}
        yield from exactly_one(path, filled_in, "readings", "file")
        for reading_index, reading in enumerate(items_of(plate, "readings")):
            # A reading may give its date beside its day.
            if "day" not in reading:
                yield from exactly_one(f"{path}.readings[{reading_index}]", reading, "day", "date")
