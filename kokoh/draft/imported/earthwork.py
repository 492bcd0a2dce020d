"""This module divides the strips of a model into the embankment and the ground, as a submission gives them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from kokoh.draft.imported.roles import Roles
from kokoh.draft.imported.stacking import Levels, StackedLayer, Strip, Trapezoid, layers_of, line_across
from kokoh.intake.models.analysis import Analysis, Material
from kokoh.schemas.lines import Points, Polyline
from kokoh.schemas.shape import Shape
from kokoh.schemas.text import Text, quoted

Data = dict[str, Any]

_AT_THE_SIDE = 0.05
"""Fill that is thicker than this many metres at a side of the model is cut off there."""
_THINNEST_GROUND = 0.02
_ROCK_THICKNESS = 1.0
_ROCK = {"unit_weight": 22.0, "cohesion": 500.0, "friction_angle": 45.0}
"""This stands for what a model makes impenetrable. No slip surface in soil gains by entering it."""
_ZONE_MISFIT = 0.02
"""A material is a zone if it differs by at most this share from the fill within the box round it."""

_UNDER_THE_MODEL = Text("Under the model", "Di bawah model")
_NO_GROUND = Text(
    "the fill stands on the bottom of the model, which is taken as rock",
    "timbunan berdiri di dasar model, yang dianggap batuan",
)
_NO_TOES = Text("fill that runs on past both sides of the model", "timbunan yang menerus melewati kedua sisi model")
_NO_ZONE = Text("the shape of {name} within the fill", "bentuk {name} di dalam timbunan")
_GRADED_FILL = Text("strength that grows with depth in the fill", "kuat geser timbunan yang bertambah dengan kedalaman")


class Divided(NamedTuple):
    """The fill and the ground have the same strips, each with its own trapezoids."""

    fill: list[Strip]
    ground: list[Strip]
    surface: list[Levels]
    """These are the levels of the ground in each strip, under any fill."""


def divided(strips: Sequence[Strip], fills: set[Material]) -> Divided:
    """Divide each strip under its lowest fill. What lies on new fill, such as a pavement, is new too."""
    parts = Divided([], [], [])
    for strip in strips:
        depths = [depth for depth, trapezoid in enumerate(strip.trapezoids, 1) if trapezoid.material in fills]
        depth = max(depths, default=0)
        parts.fill.append(strip._replace(trapezoids=strip.trapezoids[:depth]))
        parts.ground.append(strip._replace(trapezoids=strip.trapezoids[depth:]))
        if depth:
            parts.surface.append(strip.trapezoids[depth - 1].bottom)
        else:
            parts.surface.append(strip.trapezoids[0].top)
    return parts


def cut_sides(fill: Sequence[Strip]) -> list[float]:
    """Return the x of each side of the model that cuts through the fill."""
    first, last = fill[0], fill[-1]
    sides = []
    if first.trapezoids and first.trapezoids[0].top.left - first.trapezoids[-1].bottom.left > _AT_THE_SIDE:
        sides.append(first.start)
    if last.trapezoids and last.trapezoids[0].top.right - last.trapezoids[-1].bottom.right > _AT_THE_SIDE:
        sides.append(last.end)
    return sides


def ground_data(parts: Divided, roles: Roles, analysis: Analysis, language: str) -> Data:
    """Return the surface and the layers of the ground."""
    surface = line_across(parts.ground, parts.surface)
    stacked = layers_of(parts.ground, parts.surface)
    layers = [_layer_data(layer, roles.soils[layer.material]) for layer in stacked]
    bottom = Polyline.through(stacked[-1].base if stacked else surface)
    depth = Polyline.through(surface) - bottom
    fill_strips = [strip for strip in parts.fill if strip.trapezoids]
    if fill_strips and depth.between(fill_strips[0].start, fill_strips[-1].end).ys.min() < _THINNEST_GROUND:
        analysis.to_confirm.append(_NO_GROUND)
        base = round(float(bottom.ys.min()) - _ROCK_THICKNESS, 3)
        layers.append({"name": getattr(_UNDER_THE_MODEL, language), "soil": "rock", "base": base, **_ROCK})
    return {"surface": as_lists(surface), "layers": layers}


def _layer_data(layer: StackedLayer, soil: str) -> Data:
    material = layer.material
    data: Data = {"name": material.name, "soil": soil, "base": as_lists(layer.base)}
    if len({y for _, y in layer.base}) == 1:
        data["base"] = layer.base[0][1]
    if material.is_impenetrable:
        return data | _ROCK
    data["unit_weight"] = rounded(material.unit_weight)
    if material.cohesion is None:
        return data
    if material.friction_angle:
        return data | {"friction_angle": material.friction_angle, "cohesion": rounded(material.cohesion)}
    data["undrained_strength"] = rounded(material.cohesion)
    if material.gradient:
        data["strength_gradient"] = rounded(material.gradient)
    return data


def embankment_data(parts: Divided, top: Points, analysis: Analysis) -> Data | None:
    """Return the embankment with no traffic, or None if there is no fill. Its fill is the material of most area."""
    fill_strips = [strip for strip in parts.fill if strip.trapezoids]
    if not fill_strips:
        return None
    if cut_sides(parts.fill):
        analysis.not_represented.append(_NO_TOES)
    outline = _outline(parts)
    areas: dict[Material, float] = {}
    for strip in fill_strips:
        for trapezoid in strip.trapezoids:
            areas[trapezoid.material] = areas.get(trapezoid.material, 0.0) + strip.area_of(trapezoid)
    main, *others = sorted(areas, key=lambda material: -areas[material])
    if any(material.gradient for material in areas):
        analysis.not_represented.append(_GRADED_FILL)
    embankment: Data = {"outline": as_lists(outline), "surcharge": 0.0, "fill": _strength_data(main)}

    shape = Shape(Polyline.through(line_across(parts.fill, parts.surface)), Polyline.through(top))
    for material in others:
        zone = _zone_data(material, fill_strips)
        zone_top, zone_bottom = shape.zone(zone["base"], zone["top"])
        boxed_area = (zone_top - zone_bottom).area(zone["from"], zone["to"])
        if abs(boxed_area - areas[material]) <= _ZONE_MISFIT * areas[material]:
            embankment.setdefault("zones", []).append(zone)
        else:
            analysis.not_represented.append(_NO_ZONE.format(name=quoted(material.name)))
    return embankment


def _outline(parts: Divided) -> Points:
    """Return the top of the model from the first fill to the last, with both its ends on the ground."""
    indices = [index for index, strip in enumerate(parts.fill) if strip.trapezoids]
    first, last = indices[0], indices[-1]
    strips = parts.fill[first : last + 1]
    levels = [
        strip.trapezoids[0].top if strip.trapezoids else surface
        for strip, surface in zip(strips, parts.surface[first : last + 1], strict=True)
    ]
    line = line_across(strips, levels)
    left_toe = (line[0][0], round(parts.surface[first].left, 6))
    right_toe = (line[-1][0], round(parts.surface[last].right, 6))
    return tuple(dict.fromkeys([left_toe, *line, right_toe]))


def _strength_data(material: Material) -> Data:
    if material.is_impenetrable:
        return dict(_ROCK)
    if material.cohesion is None:
        return {"unit_weight": rounded(material.unit_weight), "friction_angle": None}
    return {
        "unit_weight": rounded(material.unit_weight),
        "friction_angle": material.friction_angle,
        "cohesion": rounded(material.cohesion),
    }


def _zone_data(material: Material, strips: Sequence[Strip]) -> Data:
    """Return the zone that the box round a material makes."""
    placed: list[tuple[Strip, Trapezoid]] = [
        (strip, trapezoid) for strip in strips for trapezoid in strip.trapezoids if trapezoid.material == material
    ]
    return {
        "name": material.name,
        "kind": "soil",
        "base": round(min(min(trapezoid.bottom) for _, trapezoid in placed), 6),
        "top": round(max(max(trapezoid.top) for _, trapezoid in placed), 6),
        "from": round(min(strip.start for strip, _ in placed), 6),
        "to": round(max(strip.end for strip, _ in placed), 6),
        **_strength_data(material),
    }


def as_lists(points: Points) -> list[list[float]]:
    """Return points as a submission's data holds them."""
    return [[round(x, 6) + 0.0, round(y, 6) + 0.0] for x, y in points]


def rounded(figure: float) -> float:
    """Return a figure to six digits, which drops what a change of units adds."""
    return float(f"{figure:.6g}")
