"""Gives a drafted section the fill and the treatment of the design that it is to be like."""

import json
from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate
from typing import Any

from kokoh.calc.section.model import cross_section
from kokoh.checker import prepare
from kokoh.schemas.geometry_checks import shape_of
from kokoh.schemas.lines import Points, Polyline
from kokoh.schemas.shape import Shape
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Text

Data = dict[str, Any]

_OWN_TO_A_SECTION = {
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
_BY_HEIGHT = ("height", "crest_width", "side_slope", "berm")
_PLACED = ("from", "to", "tip_level")
_SOFT, _AT_THE_BASE = 50.0, 0.5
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
    "sheets, zones and replacement take the full width.", "lembar, zona, dan penggantian dibuat selebar timbunan."
)
_SCALED = Text("the stages are scaled to its own height.", "tahap penimbunan diskalakan menurut tingginya sendiri.")


def treated_like(like: Section | None, ground: Data, outline: Points | None, say: Callable[[Text], None]) -> Data:
    section = like.model_dump(mode="json", exclude_defaults=True, exclude=_OWN_TO_A_SECTION) if like else {}
    section.get("columns", {}).pop("tests", None)
    embankment = section.pop("embankment", {"surcharge": None, "fill": {"unit_weight": None, "friction_angle": None}})
    embankment = {key: value for key, value in embankment.items() if key not in ("outline", "road")}
    if outline:
        embankment = {"outline": outline} | {key: value for key, value in embankment.items() if key not in _BY_HEIGHT}
    else:
        say(_LIKE_HEIGHT if "height" in embankment else _NO_DESIGN)
        embankment = dict.fromkeys(_BY_HEIGHT[:3]) | embankment
    shape = shape_of(Polyline.through(ground["surface"]) if "surface" in ground else None, embankment)
    if like and shape and shape.toes:
        _fit(section, embankment, ground, shape, like, say)
    elif shape and not shape.toes:
        say(_NO_FILL)
        section = {key: value for key, value in section.items() if key == "seismic"}
        embankment = {
            key: value for key, value in embankment.items() if key not in ("stages", "zones", "tension_crack")
        }
    return {"embankment": embankment, "ground": ground, **section}


def _fit(
    section: Data, embankment: Data, ground: Data, shape: Shape, like: Section, say: Callable[[Text], None]
) -> None:
    own, depths = (
        _measured(like.model_dump_json(exclude_defaults=True)),
        list(accumulate(layer["thickness"] or 0.0 for layer in ground["layers"])),
    )
    soft = [
        depth
        for depth, layer in zip(depths, ground["layers"], strict=True)
        if (layer.get("undrained_strength") or _SOFT) < _SOFT
    ]
    if stages := embankment.get("stages"):
        share = shape.finished_height / stages[-1]["height"]
        embankment["stages"] = [
            one | {"height": round(max(min(one["height"] * share, shape.apex - 0.05), 0.1), 2)} for one in stages
        ]
        embankment["stages"][-1]["height"] = round(shape.finished_height, 2)
        say(_SCALED)
    model = shape_of(
        Polyline.through(like.ground.surface) if like.ground.surface else None,
        like.model_dump(exclude_none=True).get("embankment", {}),
    )
    rise = shape.lowest_ground - (model.lowest_ground if model else 0.0)
    for part in (*section.get("reinforcement", ()), *embankment.get("zones", ()), section.get("replacement", {})):
        part |= {key: round(part[key] + rise, 2) for key in ("level", "base", "top") if key in part}
        if [part.pop(key) for key in _PLACED if key in part]:
            say(_FULL_WIDTH)
    for key in own.keys() & section.keys():
        depth, beyond = own[key]
        if beyond > -_AT_THE_BASE and soft:
            depth = soft[-1] + max(beyond, 0.0)
            say(_TO_THE_BASE)
        section[key] = {name: value for name, value in section[key].items() if name not in _PLACED}
        section[key]["depth"] = round(max(min(depth, depths[-1] - _AT_THE_BASE), _AT_THE_BASE), 2)
        if (walls := section[key].get("walls")) and shape.toes:
            walls["width"] = min(walls["width"], round((shape.toes[1] - shape.toes[0]) / 2 - 0.01, 2))


@lru_cache(maxsize=16)
def _measured(written: str) -> dict[str, tuple[float, float]]:
    """For each treatment that has tips: its depth at the centreline, and how far that is past the soft soil."""
    case = prepare({"format": 1, "project": {"name": "-"}, "sections": [json.loads(written)]}).case(0)
    like, model = case.section, case.evaluation().calc[cross_section]
    middle = sum(model.shape.crest) / 2
    soft = (one.bottom for one in model.profile(middle).sublayers if one.is_undrained and one.cohesion(one.top) < _SOFT)
    base, found = max(soft, default=float("inf")), {}
    for key in ("columns", "drains"):
        if given := getattr(like, key):
            depth = model.shape.ground(middle) - model.shape.tips(given.depth, given.tip_level)(middle)
            found[key] = depth, depth - base
    return found
