"""Checks that a section's lines fit together. They work on plain data, as `conflicts` does."""

import math
from collections.abc import Iterator
from typing import Any

from kokoh.schemas import limits
from kokoh.schemas.lines import LENGTH_TOLERANCE, Polyline
from kokoh.schemas.shape import CLOSING, SAME_HEIGHT, Shape, layer_bases, onto_ground, water_line
from kokoh.schemas.text import Text

Data = dict[str, Any]
Found = Iterator[tuple[str, Text]]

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
_MORE_THAN = Text("{value} is more than {what}, {limit}. Reduce it.", "{value} melebihi {what}, {limit}. Kurangi.")
_LAST_STAGE = Text(
    "The last stage must end at the finished height, {height} m. Change it, or add a stage.",
    "Tahap terakhir harus berakhir pada tinggi akhir, {height} m. Ubah, atau tambahkan tahap.",
)
_NO_FILL = Text(
    "This needs fill, and the section has none. Add the embankment, or remove this.",
    "Bagian ini memerlukan timbunan, sedangkan penampang tidak mempunyainya. Tambahkan timbunan, atau hapus ini.",
)
_BESIDE_THE_FILL = Text(
    "It must have a width and lie under the fill, which runs from x = {start} to {end}. Move `from` or `to`.",
    "Bagian ini harus mempunyai lebar dan berada di bawah timbunan, yaitu dari x = {start} sampai {end}. "
    "Geser `from` atau `to`.",
)
_TIPS_IN_THE_AIR = Text(
    "At x = {x} the tips are less than 0.5 m into the ground, {ground}. This is a level, not a depth. Lower it.",
    "Pada x = {x} ujungnya kurang dari 0,5 m di bawah muka tanah, {ground}. Ini elevasi, bukan kedalaman. Turunkan.",
)
_PAST_THE_LAYERS = Text(
    "At x = {x} the layers end {end} m down, so nothing is known under the tips or the pit. "
    "Add that layer, or go less deep.",
    "Pada x = {x} lapisan berakhir pada kedalaman {end} m, sehingga tanah di bawah ujung atau galiannya tidak "
    "diketahui. Tambahkan lapisannya, atau kurangi kedalamannya.",
)


_OUTSIDE = Text(
    "It lies outside the fill, which runs from x = {start} to {end} and from y = {low} to {high}. Move it.",
    "Bagian ini di luar timbunan, yaitu dari x = {start} sampai {end} dan dari y = {low} sampai {high}. Geserlah.",
)
_OVERLAP = Text("It overlaps zone {n}. Part them.", "Bagian ini tumpang tindih dengan zona {n}. Pisahkan.")


def at_most(path: str, value: float | None, limit: float | None, what: Text) -> Found:
    if value is not None and limit is not None and value > limit + 1e-9:
        yield path, _MORE_THAN.format(value=value, what=what, limit=float(limit))


def misfits(section: Data) -> Found:
    ground, embankment = section.get("ground") or {}, section.get("embankment") or {}
    layers = [layer or {} for layer in ground.get("layers") or []]
    if ground.get("surface", ()) is None or section.get("embankment", {}) is None:
        return
    drawn = [ground.get("surface"), embankment.get("outline"), ground.get("water_table")]
    if found := list(
        _size([*drawn, *(layer.get("base") for layer in layers)], [layer.get("base") for layer in layers])
    ):
        yield from found
        return
    surface = Polyline.through(ground["surface"]) if "surface" in ground else None
    if found := list(_ends(surface or Polyline.level(0.0), embankment.get("outline") or ())):
        yield from found
        return
    shape = shape_of(surface, embankment)
    given = [(layer.get("thickness"), layer.get("base")) for layer in layers]
    is_known = given and (None, None) not in given
    bottom = layer_bases(surface or Polyline.level(0.0), given)[-1] if is_known else None
    if shape:
        yield from _embankment(shape, embankment, ground.get("water_table"))
    if shape and bottom and (found := list(_no_ground(shape, bottom, len(layers)))):
        yield from found
    elif shape:
        yield from _treatments(shape, bottom, section)
        yield from _placed(shape, bottom, section)
    elif bottom and surface is None and not len(bottom.corners):
        # Level layers say where the tips may end, whatever is wrong with the fill.
        for key, depth in ((key, (section.get(key) or {}).get("depth")) for key in ("columns", "drains")):
            if depth is not None and depth > LENGTH_TOLERANCE - bottom(0.0):
                yield f"{key}.depth", _PAST_THE_LAYERS.format(x=0, end=-bottom(0.0))


def shape_of(surface: Polyline | None, embankment: Data) -> Shape | None:
    """None where the figures for it are missing."""
    level = surface or Polyline.level(0.0)
    if not embankment or embankment.get("outline"):
        return Shape.drawn(level, embankment["outline"]) if embankment else Shape(level, level)
    berm = embankment.get("berm", {"height": 0.0, "width": 0.0}) or {}
    figures: list[Any] = [
        *map(embankment.get, ("height", "crest_width", "side_slope")),
        *map(berm.get, ("height", "width")),
    ]
    if None in figures or figures[3] >= figures[0]:
        return None
    return Shape.by_height(surface, figures[0], figures[1], figures[2], (figures[3], figures[4]))


def _size(lines: list[Any], bases: list[Any]) -> Found:
    points = [point for line in lines if isinstance(line, tuple) for point in line]
    if len(points) > limits.SECTION_POINTS:
        yield "ground", _TOO_MANY.format(count=len(points), most=limits.SECTION_POINTS)
    xs, ys = [x for x, _ in points], [*(y for _, y in points), *(base for base in bases if isinstance(base, float))]
    # With no surface, the ground is at 0.
    sizes = [max(values) - min(values) for values in (xs, ys if lines[0] else [0.0, *ys]) if values]
    if max(sizes) > limits.LINE_EXTENT:
        yield "ground", _TOO_LARGE.format(size=max(sizes), most=limits.LINE_EXTENT)


def _ends(surface: Polyline, outline: tuple[tuple[float, float], ...]) -> Found:
    for index in (0, len(outline) - 1) if outline else ():
        if onto_ground(surface, outline[index]) is None:
            x, y = outline[index]
            message = _OFF_THE_GROUND.format(n=index + 1, x=x, y=y, ground=surface(x), most=CLOSING)
            yield f"embankment.outline[{index}]", message


def _embankment(shape: Shape, embankment: Data, water: Any) -> Found:
    if shape.span is None:
        return
    (start, end), road = shape.span, embankment.get("road")
    if road and min(max(road), end) - max(min(road), start) < 0.1:
        yield "embankment.road", _ROAD_OFF.format(start=start, end=end)
    elif "road" not in embankment and not shape.crests:
        yield "embankment.road", _NO_ROAD
    if shape.toes is None:
        yield from [("embankment.stages", _NO_FILL)] if embankment.get("stages") else []
        return
    middle = sum(shape.crest) / 2
    if water is not None and water_line(shape.surface, water)(middle) > shape.top(middle) + LENGTH_TOLERANCE:
        yield "ground.water_table", _FLOODED
    of_fill = Text("the height of the fill", "tinggi timbunan")
    yield from at_most("embankment.tension_crack", embankment.get("tension_crack"), shape.fill.ys.max(), of_fill)

    heights: list[Any] = [(stage or {}).get("height") for stage in embankment.get("stages") or []]
    apex = Text("the height at which the slopes meet", "tinggi tempat kedua lereng bertemu")
    for index, height in enumerate(heights):
        highest = max(shape.apex - 0.01, shape.finished_height + SAME_HEIGHT)
        yield from at_most(f"embankment.stages[{index}].height", height, highest, apex)
    last = heights[-1] if heights else None
    if last is not None and last != embankment.get("height") and abs(last - shape.finished_height) > SAME_HEIGHT:
        yield f"embankment.stages[{len(heights) - 1}].height", _LAST_STAGE.format(height=shape.finished_height)


def _no_ground(shape: Shape, bottom: Polyline, layers: int) -> Found:
    """Under the fill there must be ground everywhere; with no fill, somewhere."""
    depth = shape.ground - bottom
    depth = depth.between(*shape.toes) if shape.toes else depth
    at = depth.ys.argmin() if shape.toes else depth.ys.argmax()
    if depth.ys[at] < 0.01 - LENGTH_TOLERANCE:
        x = float(depth.xs[at])
        yield f"ground.layers[{layers - 1}].base", _NO_GROUND.format(x=x, ground=shape.ground(x))


def _treatments(shape: Shape, bottom: Polyline | None, section: Data) -> Found:
    for key, may_end_on_the_base in (("columns", False), ("drains", True)):
        given = section.get(key)
        if given and shape.toes is None:
            yield key, _NO_FILL
        if not given or shape.toes is None or None in (given.get("from", 0), given.get("to", 0)):
            continue
        start, end = shape.extent(given.get("from"), given.get("to"))
        if min(end, shape.toes[1]) - max(start, shape.toes[0]) < 0.1:
            yield (
                f"{key}.{'from' if 'from' in given else 'to'}",
                _BESIDE_THE_FILL.format(start=shape.toes[0], end=shape.toes[1]),
            )
            continue
        half = Text("half the width of the treated ground", "setengah lebar zona yang diperbaiki")
        yield from at_most(f"{key}.walls.width", (given.get("walls") or {}).get("width"), (end - start) / 2, half)
        field = "tip_level" if "tip_level" in given else "depth"
        if given.get(field) is None:
            continue
        tips = shape.tips(given.get("depth"), given.get("tip_level"))
        length = (shape.ground - tips).between(start, end)
        if length.ys.min() < 0.5 - LENGTH_TOLERANCE:
            x = float(length.xs[length.ys.argmin()])
            yield f"{key}.{field}", _TIPS_IN_THE_AIR.format(x=x, ground=shape.ground(x))
        if bottom and (room := (tips - bottom).between(start, end)).ys.min() < (
            -LENGTH_TOLERANCE if may_end_on_the_base else LENGTH_TOLERANCE
        ):
            x = float(room.xs[room.ys.argmin()])
            yield f"{key}.{field}", _PAST_THE_LAYERS.format(x=x, end=shape.ground(x) - bottom(x))


def _placed(shape: Shape, bottom: Polyline | None, section: Data) -> Found:
    """Sheets, zones and a replacement."""
    zones = (section.get("embankment") or {}).get("zones") or []
    parts = {f"reinforcement[{n}]": one for n, one in enumerate(section.get("reinforcement") or [])}
    parts |= {f"embankment.zones[{n}]": one for n, one in enumerate(zones)} | {
        "replacement": section.get("replacement")
    }
    boxes: list[tuple[float, float, float, float]] = []
    for path, one in ((path, one) for path, one in parts.items() if one and None not in one.values()):
        if shape.toes is None:
            yield path, _NO_FILL
            continue
        start, end = shape.extent(one.get("from"), one.get("to"))
        low, room = shape.lowest_ground, (shape.ground - (bottom or shape.ground - 1e3)).between(start, end)
        outside = _OUTSIDE.format(start=shape.toes[0], end=shape.toes[1], low=low, high=low + shape.finished_height)
        dug = (section.get("replacement") or {}).get("depth") or 0.0
        if min(end, shape.toes[1]) - max(start, shape.toes[0]) < 0.1:
            yield f"{path}.{'from' if 'from' in one else 'to'}", outside
        elif "level" in one:
            if one["level"] < low - dug - 1 or not shape.faces(one["level"], one.get("from"), one.get("to")):
                yield f"{path}.level", outside
        elif one.get("depth", -1) >= room.ys.min():
            yield f"{path}.depth", _PAST_THE_LAYERS.format(x=float(room.xs[room.ys.argmin()]), end=float(room.ys.min()))
        elif one.get("top", -math.inf) > one.get("base", math.inf):
            top, base = shape.zone(one["base"], one["top"])
            if (top - base).area(start, end) < 0.01:
                yield f"{path}.base", outside
            for number, (left, right, lower, upper) in enumerate(boxes, 1):
                if (
                    min(end, right) - max(start, left) > LENGTH_TOLERANCE
                    and min(one["top"], upper) - max(one["base"], lower) > LENGTH_TOLERANCE
                ):
                    yield f"{path}.base", _OVERLAP.format(n=number)
            boxes.append((start, end, one["base"], one["top"]))
