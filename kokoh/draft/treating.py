"""Gives a drafted section the fill and the treatment of the typical section that it is to be like."""

import json
from collections.abc import Callable, Collection
from functools import lru_cache
from itertools import accumulate
from math import ceil, inf
from typing import Any, NamedTuple

from kokoh.calc.section.built import cross_section
from kokoh.calc.site.logs import Parameters
from kokoh.checker import prepare
from kokoh.schemas.geometry_checks import shape_of
from kokoh.schemas.lines import Points, Polyline
from kokoh.schemas.shape import Shape
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Text

Data = dict[str, Any]
Note = Callable[[Text], None]
"""This records a decision for the engineer to confirm."""

_NEVER_COPIED = {
    "id",
    "station",
    "ground",
    "loads",
    "slip_surface",
    "claims",
    "evidence",
    "tension_crack",
    "monitoring",
}
_DIMENSIONS = ("height", "crest_width", "side_slope")
_POSITION_FIELDS = ("from", "to", "tip_level")
_LEVEL_FIELDS = ("level", "base", "top")
# These margins, in metres, keep rounded figures inside the shape.
_STAGE_BELOW_APEX = 0.05
_LOWEST_STAGE = 0.1
_WALL_CLEARANCE = 0.01

_NO_FILL = Text(
    "the design line has no fill, so it has no stages and no treatment.",
    "garis rencana tanpa timbunan, sehingga tanpa tahapan dan perbaikan tanah.",
)
_NO_DESIGN = Text(
    "there is no design line, so give the embankment.", "tidak ada garis rencana, sehingga timbunannya harus diisi."
)
_LIKE_HEIGHT = Text(
    "there is no design line, so it has the height and width of the design it is like, at x = 0.",
    "tidak ada garis rencana, sehingga tinggi dan lebarnya diambil dari rancangan acuan, pada x = 0.",
)
_TO_THE_BASE = Text(
    "the tips are put at the base of its own soft soil, as in the design it is like.",
    "ujung perbaikan diletakkan pada dasar tanah lunaknya sendiri, seperti pada rancangan acuan.",
)
_FULL_WIDTH = Text(
    "sheets, zones and replacement take the full width.",
    "lapis geotekstil, zona, dan penggantian dibuat selebar timbunan.",
)
_SCALED = Text("the stages are scaled to its own height.", "tahap penimbunan diskalakan menurut tingginya sendiri.")


class _Tips(NamedTuple):
    """These are the tips of columns or drains at the centreline."""

    depth: float
    below_soft_soil: float
    """This is negative if the tips stop short of the base of the soft soil."""


def treated_like(
    typical: Section | None, ground: Data, outline: Points | None, parameters: Parameters, note: Note
) -> Data:
    """Return a section on this ground and with this outline, with the typical section's fill and treatment."""
    section: Data = {}
    if typical:
        section = typical.model_dump(mode="json", exclude_defaults=True, exclude=_NEVER_COPIED)
    section.get("columns", {}).pop("tests", None)
    blank_embankment = {"surcharge": None, "fill": {"unit_weight": None, "friction_angle": None}}
    embankment = _embankment(section.pop("embankment", blank_embankment), outline, note)
    shape = _shape(ground.get("surface"), embankment)
    if shape and not shape.toes:
        note(_NO_FILL)
        section = {field: value for field, value in section.items() if field == "seismic"}
        embankment = _without(embankment, ("stages", "filling", "pavement", "zones", "tension_crack"))
    elif shape and typical:
        _scale_stages(embankment, shape, _typical_shape(typical), note)
        parts = [*section.get("reinforcement", ()), *embankment.get("zones", ()), section.get("replacement", {})]
        _refit_across(parts, rise=shape.lowest_ground - _lowest_ground(typical), note=note)
        _refit_tips(section, ground["layers"], typical, parameters, note)
        _narrow_walls(section, shape)
    return {"embankment": embankment, "ground": ground, **section}


def _without(data: Data, fields: Collection[str]) -> Data:
    return {field: value for field, value in data.items() if field not in fields}


def _embankment(typical_embankment: Data, outline: Points | None, note: Note) -> Data:
    """Return the typical embankment with the surveyed outline. Without one, it keeps its dimensions or lacks them."""
    embankment = _without(typical_embankment, ("outline", "road"))
    if outline:
        return {"outline": outline} | _without(embankment, (*_DIMENSIONS, "berm"))
    if "height" in embankment:
        note(_LIKE_HEIGHT)
    else:
        note(_NO_DESIGN)
    return dict.fromkeys(_DIMENSIONS) | embankment


def _shape(surface: Points | None, embankment: Data) -> Shape | None:
    if not surface:
        return shape_of(None, embankment)
    return shape_of(Polyline.through(surface), embankment)


def _typical_shape(typical: Section) -> Shape | None:
    return _shape(typical.ground.surface, typical.model_dump(exclude_none=True).get("embankment", {}))


def _lowest_ground(typical: Section) -> float:
    shape = _typical_shape(typical)
    if shape is None:
        return 0.0
    return shape.lowest_ground


def _scale_stages(embankment: Data, shape: Shape, typical: Shape | None, note: Note) -> None:
    """Scale the stages so that the last one ends at this section's finished height, or is as much thicker than it."""
    stages = embankment.get("stages") or []
    by_thickness = [part for part in (*stages, embankment.get("filling", {})) if "thickness" in part]
    if by_thickness and typical and typical.toes:
        for part in by_thickness:
            before = part["thickness"]
            part["thickness"] = round(max(before * shape.finished_height / typical.finished_height, _LOWEST_STAGE), 2)
            if "rate" in part:
                # The filling then takes no longer than before, and still ends before the pavement.
                part["rate"] = ceil(100 * part["rate"] * part["thickness"] / before) / 100
        note(_SCALED)
    if by_thickness or not stages:
        return
    scale = shape.finished_height / stages[-1]["height"]
    for stage in stages:
        height = min(stage["height"] * scale, shape.apex - _STAGE_BELOW_APEX)
        stage["height"] = round(max(height, _LOWEST_STAGE), 2)
    stages[-1]["height"] = round(shape.finished_height, 2)
    note(_SCALED)


def _refit_across(parts: list[Data], rise: float, note: Note) -> None:
    """Raise reinforcement layers, zones and a replacement with the ground, and give them the full width."""
    for part in parts:
        for field in _LEVEL_FIELDS:
            if field in part:
                part[field] = round(part[field] + rise, 2)
        for field in _POSITION_FIELDS:
            if field in part:
                del part[field]
                note(_FULL_WIDTH)


def _refit_tips(section: Data, layers: list[Data], typical: Section, parameters: Parameters, note: Note) -> None:
    """Set the depth of columns and drains. Those that reach the base of the typical soft soil reach this one's."""
    firm_strength = parameters["firm_strength"].value
    margin = parameters["drafting"].value["tip_margin"]
    bottoms = list(accumulate(layer["thickness"] or 0.0 for layer in layers))
    soft_bottoms = [bottom for bottom, layer in zip(bottoms, layers, strict=True) if _is_soft(layer, firm_strength)]
    for treatment, tips in _tips_of(typical.model_dump_json(exclude_defaults=True), firm_strength).items():
        depth = tips.depth
        if soft_bottoms and tips.below_soft_soil > -margin:
            depth = soft_bottoms[-1] + max(tips.below_soft_soil, 0.0)
            note(_TO_THE_BASE)
        section[treatment] = _without(section[treatment], _POSITION_FIELDS)
        section[treatment]["depth"] = round(max(min(depth, bottoms[-1] - margin), margin), 2)


def _is_soft(layer: Data, firm_strength: float) -> bool:
    strength = layer.get("undrained_strength")
    return bool(strength and strength < firm_strength)


def _narrow_walls(section: Data, shape: Shape) -> None:
    """Keep each wall of columns within its half of the embankment."""
    walls = section.get("columns", {}).get("walls")
    if walls and shape.toes:
        left_toe, right_toe = shape.toes
        walls["width"] = min(walls["width"], round((right_toe - left_toe) / 2 - _WALL_CLEARANCE, 2))


@lru_cache(maxsize=16)
def _tips_of(section_json: str, firm_strength: float) -> dict[str, _Tips]:
    """Return the tips of a section's columns and drains. The section comes as JSON so that it can key the cache."""
    case = prepare({"format": 1, "project": {"name": "-"}, "sections": [json.loads(section_json)]}).case(0)
    model = case.evaluation().calc[cross_section]
    centreline = sum(model.shape.crest) / 2
    soft_bottoms = [
        sublayer.bottom
        for sublayer in model.profile(centreline).sublayers
        if sublayer.is_undrained and sublayer.cohesion(sublayer.top) < firm_strength
    ]
    soft_base = max(soft_bottoms, default=inf)
    tips = {}
    for name in ("columns", "drains"):
        treatment = getattr(case.section, name)
        if treatment:
            tip_line = model.shape.tips(treatment.depth, treatment.tip_level)
            depth = model.shape.ground(centreline) - tip_line(centreline)
            tips[name] = _Tips(depth, below_soft_soil=depth - soft_base)
    return tips
