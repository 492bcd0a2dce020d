"""This module turns one analysis of a designer's model into a section."""

from collections.abc import Collection, Iterable

from kokoh.draft.imported import actions
from kokoh.draft.imported.earthwork import Data, cut_sides, divided, embankment_data, ground_data
from kokoh.draft.imported.roles import roles_of
from kokoh.draft.imported.slip_surface import designers_analysis
from kokoh.draft.imported.stacking import Strip, line_across, strips_of
from kokoh.intake.account import Account
from kokoh.intake.models.analysis import Analysis, StripLoad
from kokoh.schemas import limits
from kokoh.schemas.lines import Points, Polyline
from kokoh.schemas.shape import Shape
from kokoh.schemas.text import Language, Text

_MOST_LISTED = 30
_AT_THE_AXIS = 0.01

_MIRRORED = Text(
    "the model shows half of the embankment, and is mirrored about x = {x}",
    "model hanya memuat separuh timbunan, dan dicerminkan terhadap x = {x}",
)
_AND_MORE = Text("{n} more", "{n} hal lain")


def section_of(analysis: Analysis, fill_names: Collection[str], account: Account, language: Language) -> Data:
    """Return the section as plain data, with all that it lacks or assumes listed in `language`."""
    strips = strips_of(analysis.regions, analysis.not_represented)
    roles = roles_of(strips, fill_names, account)
    analysis.to_confirm[:0] = roles.to_confirm
    top = Polyline.through(_top_of(strips))
    water = actions.water_of(analysis, strips, top)
    loads = actions.loads_of(analysis, top)
    parts = divided(strips, roles.fills)
    reinforcement = actions.reinforcement_of(analysis, has_fill=bool(roles.fills))

    sides = cut_sides(parts.fill)
    if len(sides) == 1:
        (axis,) = sides
        analysis.to_confirm.append(_MIRRORED.format(x=axis))
        water = _mirrored_line(water.between(strips[0].start, strips[-1].end), axis)
        strips = sorted([*strips, *(strip.mirrored(axis) for strip in strips)], key=lambda strip: strip.start)
        loads = actions.joined_loads([*loads, *(_mirrored_load(load, axis) for load in loads)])
        reinforcement = [mirrored for layer in reinforcement for mirrored in _on_both_sides(layer, axis)]
        parts = divided(strips, roles.fills)

    section: Data = {"id": analysis.name}
    ground = ground_data(parts, roles, analysis, language)
    embankment = embankment_data(parts, _top_of(strips), analysis)
    if embankment:
        section["embankment"] = embankment
        shape = Shape.drawn(Polyline.through(ground["surface"]), embankment["outline"])
        if traffic := actions.traffic_among(loads, shape):
            loads.remove(traffic)
            embankment |= {"surcharge": traffic.start_pressure, "road": [traffic.start, traffic.end]}
    water_table = actions.line_data(water, strips[0].start, strips[-1].end)
    section["ground"] = {"surface": ground["surface"], "water_table": water_table, "layers": ground["layers"]}
    if crack_depth := actions.crack_depth_of(analysis, top):
        (embankment or section)["tension_crack"] = crack_depth
    section["loads"] = [{"from": load.start, "to": load.end, "pressure": load.start_pressure} for load in loads]
    section["reinforcement"] = reinforcement
    if analysis.kh:
        section["seismic"] = {"kh": abs(analysis.kh)}
    section |= designers_analysis(analysis, top, account)
    section["not_represented"] = listed(analysis.not_represented, language)
    section["to_confirm"] = listed(analysis.to_confirm, language)
    return {key: value for key, value in section.items() if value != []}


def listed(texts: Iterable[Text], language: Language) -> list[str]:
    """Return each text once, as an item that fits into a list in one cell of a workbook."""
    items = [text[language].replace(";", ",")[: limits.TEXT_LENGTH] for text in dict.fromkeys(texts)]
    if len(items) > _MOST_LISTED:
        return [*items[:_MOST_LISTED], _AND_MORE.format(n=len(items) - _MOST_LISTED)[language]]
    return items


def _top_of(strips: list[Strip]) -> Points:
    return line_across(strips, [strip.trapezoids[0].top for strip in strips])


def _mirrored_line(line: Polyline, axis: float) -> Polyline:
    return Polyline.through(sorted([*line.points, *line.mirrored(axis).points], key=lambda point: point[0]))


def _mirrored_load(load: StripLoad, axis: float) -> StripLoad:
    return load._replace(start=round(2 * axis - load.end, 6), end=round(2 * axis - load.start, 6))


def _on_both_sides(layer: Data, axis: float) -> list[Data]:
    """Return a reinforcement layer and its mirror image, as one layer if they meet."""
    image = layer | {"from": round(2 * axis - layer["to"], 6), "to": round(2 * axis - layer["from"], 6)}
    if layer["from"] - _AT_THE_AXIS <= axis <= layer["to"] + _AT_THE_AXIS:
        return [layer | {"from": min(layer["from"], image["from"]), "to": max(layer["to"], image["to"])}]
    return [layer, image]
