"""A result of release 0.1 holds only the outline of its section. The rest of its drawing follows from its inputs."""

from itertools import accumulate

from kokoh.schemas.result import Drawing, DrawnLoad, SectionResult, Zone
from kokoh.schemas.submission import Section


def with_whole_drawing(result: SectionResult, given: Section) -> SectionResult:
    if result.drawing.surface or given.embankment is None:
        return result
    outline, depth = result.drawing.outline, given.ground.water_table
    assert isinstance(depth, float)
    (start, _), (end, _) = outline[len(outline) // 2 - 1 : len(outline) // 2 + 1]
    lines = Drawing(
        surface=((0.0, 0.0),),
        bases=tuple(((0.0, -z),) for z in accumulate(layer.thickness or 0.0 for layer in given.ground.layers)),
        water=((0.0, -depth),),
        loads=(DrawnLoad(start=start, end=end, pressure=given.embankment.surcharge),),
        zones=tuple(_zones(given, result, outline[-1][0])),
        crack=given.embankment.tension_crack or 0.0,
    )
    drawing = result.drawing.model_copy(update={key: getattr(lines, key) for key in lines.model_fields_set})
    return result.model_copy(update={"drawing": drawing})


def _zones(given: Section, result: SectionResult, base: float) -> list[Zone]:
    def zone(kind: str, start: float, end: float, depth: float | None, *row: float | None) -> Zone:
        top, bottom = (((start, y), (end, y)) for y in (0.0, -(depth or 0.0)))
        return Zone(kind=kind, top=top, bottom=bottom, **dict(zip(("spacing", "width"), row, strict=False)))

    zones = []
    if columns := given.columns:
        width = columns.walls.width if columns.walls else 0.0
        spacing = float(result.values["spacing_1"].value) if "spacing_1" in result.values else 2 * columns.diameter
        zones += [zone("wall", x, x + width, columns.depth) for x in (0.0, base - width) if width]
        zones.append(zone("column", width, base - width, columns.depth, spacing, columns.diameter))
    if given.drains:
        zones.append(zone("drain", 0.0, base, given.drains.depth, given.drains.spacing))
    return zones
