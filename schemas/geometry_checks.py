"""These checks find lines of a section that do not fit together. Each treatment adds its own.

They work on the plain data that `checks.py` describes, so that they also run when other fields are wrong.
"""

from pydantic import BaseModel

from kokoh.schemas import limits
from kokoh.schemas.checks import Data, Findings, are_known, at_most, is_unreadable, items_of, part_of
from kokoh.schemas.lines import LENGTH_TOLERANCE, Points, Polyline
from kokoh.schemas.shape import (
    CLOSING,
    NARROWEST_WORK,
    SAME_HEIGHT,
    Shape,
    layer_bases,
    onto_ground,
    overlap,
    water_line,
)
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.placement import NO_FILL
from kokoh.schemas.treatments.works import treatments_in

_THINNEST_LAYERS = 0.01
"""The layers together are at least this many metres thick, as one layer must be."""
_BELOW_THE_APEX = 0.01
"""A stage stays this many metres below the apex, so that its top has a width."""

_TOO_MANY = Text(
    "The section's lines hold {count} points, and the limit is {most}. Thin them out.",
    "Garis-garis penampang memuat {count} titik, sedangkan batasnya {most}. Kurangi titiknya.",
)
_TOO_LARGE = Text(
    "The section's lines cover {size} m, and the limit is {most} m. Give them all in metres, on one datum.",
    "Garis-garis penampang mencakup {size} m, sedangkan batasnya {most} m. Isikan dalam meter, dengan satu datum.",
)
_OFF_THE_GROUND = Text(
    "Point {n}, ({x}; {y}), ends the outline, but the ground there is at {ground}. Bring it within {most} m, or mend "
    "`ground.surface`.",
    "Titik {n}, ({x}; {y}), adalah ujung garis rencana, tetapi muka tanah di situ pada {ground}. Dekatkan sampai "
    "{most} m, atau perbaiki `ground.surface`.",
)
_NO_ROAD = Text(
    "No part of the outline is flat enough to be the road. Give its two edges.",
    "Tidak ada bagian garis rencana yang cukup datar sebagai jalan. Isikan kedua tepinya.",
)
_ROAD_OFF = Text(
    "The road must have a width and lie on the work, which runs from x = {start} to {end}. Move its edges.",
    "Jalan harus mempunyai lebar dan berada pada pekerjaan, yaitu dari x = {start} sampai {end}. Geser tepinya.",
)
_NO_GROUND = Text(
    "At x = {x} the layers end on or above the ground, {ground}. A base is a level, not a depth. Lower it.",
    "Pada x = {x} lapisan berakhir pada atau di atas muka tanah, {ground}. Dasar adalah elevasi, bukan "
    "kedalaman. Turunkan.",
)
_FLOODED = Text(
    "The water stands above the road. A depth below the ground is positive.",
    "Muka air berada di atas jalan. Kedalaman di bawah muka tanah bernilai positif.",
)
_LAST_STAGE = Text(
    "The last stage must end at the finished height, {height} m. Change it, or add a stage.",
    "Tahap terakhir harus berakhir pada tinggi akhir, {height} m. Ubah, atau tambahkan tahap.",
)
_FILL_HEIGHT = Text("the height of the fill", "tinggi timbunan")
_APEX_HEIGHT = Text("the height at which the slopes meet", "tinggi tempat kedua lereng bertemu")


def geometry_problems(section: Data, section_model: type[BaseModel]) -> Findings:
    """Yield the problems with a section's geometry. It stops at one that would make the later checks meaningless."""
    ground = part_of(section, "ground")
    embankment = part_of(section, "embankment")
    if is_unreadable(ground, "surface") or is_unreadable(section, "embankment"):
        return

    problems = list(_size_problems(ground, embankment))
    if problems:
        yield from problems
        return

    drawn_surface = None
    if "surface" in ground:
        drawn_surface = Polyline.through(ground["surface"])
    surface = drawn_surface or Polyline.level(0.0)
    problems = list(_outline_problems(surface, embankment.get("outline")))
    if problems:
        yield from problems
        return

    shape = shape_of(drawn_surface, embankment)
    bottom = _bottom_of(surface, items_of(ground, "layers"))
    if shape is not None:
        yield from _shape_problems(shape, bottom, section, section_model)
    elif drawn_surface is None and bottom is not None and len(bottom.corners) == 0:
        # Level layers say how deep a treatment may go, whatever is wrong with the fill.
        for treatment, entry in treatments_in(section_model, section):
            yield from treatment.level_ground_problems(entry, ground_depth=-bottom(0.0))


def shape_of(surface: Polyline | None, embankment: Data) -> Shape | None:
    """Return the shape of an embankment on that surface, or None where its figures are missing or conflict."""
    ground_line = surface or Polyline.level(0.0)
    if not embankment:
        return Shape(surface=ground_line, top=ground_line)
    if embankment.get("outline"):
        return Shape.drawn(ground_line, embankment["outline"])

    berm = embankment.get("berm", {"height": 0.0, "width": 0.0}) or {}
    if not (are_known(embankment, "height", "crest_width", "side_slope") and are_known(berm, "height", "width")):
        return None
    if berm["height"] >= embankment["height"]:
        return None
    return Shape.by_height(
        surface,
        height=embankment["height"],
        crest=embankment["crest_width"],
        slope=embankment["side_slope"],
        berm=(berm["height"], berm["width"]),
    )


def _bottom_of(surface: Polyline, layers: list[Data]) -> Polyline | None:
    """Return the base of the lowest layer, or None where it is not known where some layer ends."""
    thicknesses_and_bases = [(layer.get("thickness"), layer.get("base")) for layer in layers]
    if not layers or (None, None) in thicknesses_and_bases:
        return None
    return layer_bases(surface, thicknesses_and_bases)[-1]


def _size_problems(ground: Data, embankment: Data) -> Findings:
    bases = [layer.get("base") for layer in items_of(ground, "layers")]
    points: list[tuple[float, float]] = []
    for line in (ground.get("surface"), embankment.get("outline"), ground.get("water_table"), *bases):
        if isinstance(line, tuple):
            points.extend(line)
    if len(points) > limits.SECTION_POINTS:
        yield "ground", _TOO_MANY.format(count=len(points), most=limits.SECTION_POINTS)

    xs = [x for x, _ in points]
    levels = [y for _, y in points]
    levels.extend(base for base in bases if isinstance(base, float))
    if not ground.get("surface"):
        # With no surface, the ground is at level 0.
        levels.append(0.0)
    size = max(max(values) - min(values) for values in (xs, levels) if values)
    if size > limits.LINE_EXTENT:
        yield "ground", _TOO_LARGE.format(size=size, most=limits.LINE_EXTENT)


def _outline_problems(surface: Polyline, outline: Points | None) -> Findings:
    if not outline:
        return
    for index in (0, len(outline) - 1):
        if onto_ground(surface, outline[index]) is None:
            x, y = outline[index]
            message = _OFF_THE_GROUND.format(n=index + 1, x=x, y=y, ground=surface(x), most=CLOSING)
            yield f"embankment.outline[{index}]", message


def _shape_problems(shape: Shape, bottom: Polyline | None, section: Data, section_model: type[BaseModel]) -> Findings:
    ground = part_of(section, "ground")
    yield from _embankment_problems(shape, part_of(section, "embankment"), ground.get("water_table"))
    if bottom is not None:
        problems = list(_bottom_problems(shape, bottom, last_layer=len(ground["layers"]) - 1))
        if problems:
            yield from problems
            return
    for treatment, entry in treatments_in(section_model, section):
        yield from treatment.geometry_problems(entry, shape, bottom, section)


def _embankment_problems(shape: Shape, embankment: Data, water_table: float | Points | None) -> Findings:
    if shape.span is None:
        return
    road = embankment.get("road")
    if road and overlap((min(road), max(road)), shape.span) < NARROWEST_WORK:
        start, end = shape.span
        yield "embankment.road", _ROAD_OFF.format(start=start, end=end)
    elif "road" not in embankment and not shape.crests:
        yield "embankment.road", _NO_ROAD

    if shape.toes is None:
        for key in ("stages", "filling", "pavement"):
            if embankment.get(key):
                yield f"embankment.{key}", NO_FILL
        return
    if water_table is not None and _is_road_flooded(shape, water_table):
        yield "ground.water_table", _FLOODED
    yield from at_most("embankment.tension_crack", embankment.get("tension_crack"), shape.fill.ys.max(), _FILL_HEIGHT)
    yield from _stage_problems(shape, embankment)


def _is_road_flooded(shape: Shape, water_table: float | Points) -> bool:
    middle = sum(shape.crest) / 2
    water = water_line(shape.surface, water_table)
    return water(middle) > shape.top(middle) + LENGTH_TOLERANCE


def _stage_problems(shape: Shape, embankment: Data) -> Findings:
    heights = [stage.get("height") for stage in items_of(embankment, "stages")]
    if not heights:
        return
    greatest_height = max(shape.apex - _BELOW_THE_APEX, shape.finished_height + SAME_HEIGHT)
    for index, height in enumerate(heights):
        yield from at_most(f"embankment.stages[{index}].height", height, greatest_height, _APEX_HEIGHT)

    last_height = heights[-1]
    if last_height is None or last_height == embankment.get("height"):
        return
    if abs(last_height - shape.finished_height) > SAME_HEIGHT:
        yield f"embankment.stages[{len(heights) - 1}].height", _LAST_STAGE.format(height=shape.finished_height)


def _bottom_problems(shape: Shape, bottom: Polyline, last_layer: int) -> Findings:
    """Require ground everywhere under the fill or, where there is no fill, somewhere in the section."""
    ground_depth = shape.ground - bottom
    if shape.toes:
        x, depth = ground_depth.between(*shape.toes).lowest_point
    else:
        x, depth = ground_depth.highest_point
    if depth < _THINNEST_LAYERS - LENGTH_TOLERANCE:
        yield f"ground.layers[{last_layer}].base", _NO_GROUND.format(x=x, ground=shape.ground(x))
