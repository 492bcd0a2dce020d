"""Completes the drawing of a result of release 0.1, which holds only its outline. The rest follows from its inputs."""

from itertools import accumulate

from kokoh.schemas.result import DrawnLoad, Line, SectionResult, Zone
from kokoh.schemas.submission import Section


def with_whole_drawing(result: SectionResult, submitted: Section) -> SectionResult:
    """Return the result with ground, water, load and treatment in its drawing. A later result has them already."""
    if result.drawing.surface or submitted.embankment is None:
        return result
    outline = result.drawing.outline
    water_depth = submitted.ground.water_table
    assert isinstance(water_depth, float)
    # The outline is symmetrical, so its two middle points are the edges of the crest.
    crest_start, _ = outline[len(outline) // 2 - 1]
    crest_end, _ = outline[len(outline) // 2]
    base_width, _ = outline[-1]
    base_depths = accumulate(layer.thickness or 0.0 for layer in submitted.ground.layers)
    additions = {
        "surface": _level_line(0.0),
        "bases": tuple(_level_line(-depth) for depth in base_depths),
        "water": _level_line(-water_depth),
        "loads": (DrawnLoad(start=crest_start, end=crest_end, pressure=submitted.embankment.surcharge),),
        "zones": tuple(_zones(submitted, result, base_width)),
        "crack": submitted.embankment.tension_crack or 0.0,
    }
    return result.model_copy(update={"drawing": result.drawing.model_copy(update=additions)})


def _level_line(level: float) -> Line:
    """Return a line of one point, since a line runs level past its ends."""
    return ((0.0, level),)


def _zones(submitted: Section, result: SectionResult, base_width: float) -> list[Zone]:
    zones = []
    if columns := submitted.columns:
        wall_width = 0.0
        if columns.walls:
            wall_width = columns.walls.width
            for start in (0.0, base_width - wall_width):
                zones.append(_zone("wall", start, start + wall_width, columns.depth))
        spacing = 2 * columns.diameter
        if "spacing_1" in result.values:
            spacing = float(result.values["spacing_1"].value)
        zones.append(_zone("column", wall_width, base_width - wall_width, columns.depth, spacing, columns.diameter))
    if drains := submitted.drains:
        zones.append(_zone("drain", 0.0, base_width, drains.depth, drains.spacing))
    return zones


def _zone(
    kind: str, start: float, end: float, depth: float | None, spacing: float | None = None, width: float | None = None
) -> Zone:
    bottom = -(depth or 0.0)
    return Zone(
        kind=kind, top=((start, 0.0), (end, 0.0)), bottom=((start, bottom), (end, bottom)), spacing=spacing, width=width
    )
