"""Where a search starts: circles and wedges of every size, down to and along every band of soil."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from kokoh.calc.slope import special_seeds
from kokoh.calc.slope.model import Array, Index, SlopeModel

DEEP = 0.5
"""Metres below original ground that part the surfaces of the foundation from those of the face."""

WEDGE_VERTICES = 7
_MOST_FLOORS = 10


@dataclass(frozen=True)
class Seeds:
    circles: Array
    wedges: Array
    floor: Array
    reach: Array
    family: Index
    """Seeds of one family tend to slide into the same minimum."""


def floors(model: SlopeModel, deep: bool) -> list[tuple[float, float]]:
    """Ranges of depth, each ending on a boundary along which a surface might run."""
    if not deep:
        berms = sorted({-y for _, y in model.outline if 0 < y < model.height})
        shallow = [band.bottom for band in model.bands if band.bottom < DEEP][:2]
        ends = [-model.height, *berms, 0.0, *shallow, min(DEEP - 1e-6, model.depth)]
        return list(pairwise(ends))
    bands = [index for index, band in enumerate(model.bands) if band.bottom >= DEEP]
    if len(bands) > _MOST_FLOORS:
        bands = sorted([*sorted(bands[:-1], key=lambda index: -_appeal(model, index))[: _MOST_FLOORS - 1], bands[-1]])
    ends = [DEEP, DEEP, *(model.bands[index].bottom for index in bands)]
    return list(pairwise(ends))


def _appeal(model: SlopeModel, index: int) -> float:
    """How much weaker a band's bottom is than all the ground below and than its neighbour: seams rank first."""
    depth = model.bands[index].bottom
    stress = float(model.tables.stress[index + 2]) + model.fill_weight * model.height / 2
    stress -= model.water_weight * max(depth + model.water_level, 0.0)

    def strength(position: int, at: float) -> float:
        band = model.bands[position]
        zones = band.strengths
        return 1.0 + sum(z.cohesion + z.gradient * (at - band.top) + z.friction * max(stress, 0.0) for z in zones)

    own = strength(index, depth)
    weakest = min(strength(other, band.bottom) for other, band in enumerate(model.bands))
    return float(strength(index + 1, depth) / own * (weakest / own) ** 0.5)


def scatter(model: SlopeModel, deep: bool, count: int, random: np.random.Generator) -> Seeds:
    ranges = np.array(floors(model, deep))
    # The first range holds the surfaces that barely qualify, which are the most varied: it gets a quarter more.
    group = np.where(np.arange(count) < count // 4, 0, np.arange(count) % len(ranges))
    shallowest, deepest = ranges[group].T
    draw = random.random((3, count))

    # Two in five run along the floor; the rest favour the upper part, which matters most in a thick layer.
    along_floor = draw[0] < 0.4
    reachable = np.minimum(deepest, shallowest + model.base_width)
    depth = np.where(along_floor, deepest, shallowest + (reachable - shallowest) * ((draw[0] - 0.4) / 0.6) ** 2)

    scooped = draw[1] < np.where(depth <= DEEP, 0.6, 0.1)
    xs = np.where(scooped, _scoops(model, depth, random), _blocks(model, depth, random))
    first, last = model.ground_level(xs[0]), model.ground_level(xs[-1]) - model.crack
    # Half the scoops rise so gently that they leave the ground only under the crest.
    skimming = scooped & (depth > 0) & (draw[2] < 0.5)
    xs[5] = np.where(skimming, np.maximum(xs[6] - 0.7 * last, xs[4]), xs[5])
    bend = np.where((scooped & ~skimming) | (depth <= 0), 0.45 * last - 0.55 * depth, np.minimum(last, 0.0))
    ys = np.stack([first, (first - depth) / 2, -depth, -depth, -depth, bend, last])

    sag = ((first + last) / 2 + depth) * (np.where(along_floor, 2.0, 0.9) if deep else draw[2])
    corners = np.append(model.corners[0, : len(model.outline) // 2], model.base_width / 2)
    exits = np.append(-3 * (model.height + model.depth), corners)
    return Seeds(
        circles=np.stack([xs[0], xs[-1], sag], axis=1),
        wedges=np.concatenate([xs, ys]).T,
        floor=-np.where((group == 0) & deep, ranges[1, 1], deepest),
        reach=np.full(count, -DEEP if deep else np.inf),
        family=(group * 8 + np.searchsorted(exits, xs[0] - 1e-9)) * 8 + np.searchsorted(corners, xs[-1]),
    )


def special(model: SlopeModel, deep: bool) -> Seeds:
    """The special seeds, as wedges only."""
    ranges = floors(model, deep)
    if deep:
        families = [(group, ranges[1][1]) for group in special_seeds.skimmers(model, DEEP)]
        families += [(special_seeds.long_slides(model, bottom), bottom) for _, bottom in ranges[1:] if model.kh]
    else:
        families = [(group, ranges[-1][1]) for group in special_seeds.crest_wedges(model)]
    members = [(corners, floor, number) for number, (group, floor) in enumerate(families) for corners in group]
    return Seeds(
        circles=np.empty((0, 3)),
        wedges=np.array([special_seeds.as_row(model, corners, WEDGE_VERTICES) for corners, _, _ in members]),
        floor=-np.array([floor for _, floor, _ in members]),
        reach=np.full(len(members), -DEEP if deep else np.inf),
        family=np.array([number for _, _, number in members], dtype=np.intp),
    )


def vees(model: SlopeModel, count: int, random: np.random.Generator) -> Seeds:
    """Steep on both sides, round the tips of the walls, and almost vertical through the fill."""
    bottoms = np.array([bottom for _, bottom in floors(model, deep=True)[1:]])
    family, draw = np.arange(count) % len(bottoms), random.random((4, count))
    depth, inner = bottoms[family], model.wall_width or model.crest_edge
    sag = np.minimum(0.15 * inner * np.maximum(draw[0] - 0.4, 0.0), model.depth - depth)
    at_ground = inner + depth * (0.55 + 0.55 * draw[1])
    end = at_ground + (model.height - model.crack) * (0.18 + 0.3 * draw[2] ** 2)
    level = np.zeros(count)
    xs = [-depth * (0.6 + 0.6 * draw[3]), level, level + inner / 2, level + inner, at_ground, end]
    return Seeds(
        circles=np.empty((0, 3)),
        wedges=np.stack([*xs, level, -depth, -depth - sag, -depth, level, level + model.height], axis=1),
        floor=-np.minimum(depth + 0.15 * inner, model.depth),
        reach=np.full(count, -DEEP),
        family=family,
    )


def skims(model: SlopeModel, count: int, random: np.random.Generator) -> Seeds:
    """Deep only just: a dip, one straight run and an active wedge.

    They have few vertices because a long run can only swing as a whole.
    """
    draw, edge, top = random.random((7, count)), model.crest_edge, model.height
    in_front = draw[0] < 0.65
    dip = np.where(in_front, -0.3 - 2.5 * edge * draw[1] ** 2, 0.7 * edge * draw[1])
    start = np.where(in_front, dip - 0.5 - draw[2], (dip + 1) * draw[2] * 0.7 - 1)
    heel = np.maximum(dip, 0.0) + (1.15 * edge - np.maximum(dip, 0.0)) * np.sqrt(draw[3])
    heel = np.where(draw[4] < 0.3, np.maximum(model.wall_width or edge, dip + 0.5), heel)
    levels = np.append(model.levels[model.levels > -DEEP], -0.3 * DEEP)
    past_toe = np.where(in_front, -0.99 * DEEP * heel / dip, 0.0)
    level = np.where(draw[5] < 0.6, random.choice(levels, count), np.minimum(past_toe, 0.6 * top))
    end = np.maximum(heel + (top - level) * (0.45 + 0.6 * draw[6]), edge * (draw[6] > 0.2) + 0.2)
    first, last = model.ground_level(start), model.ground_level(end) - model.crack
    bend = 0.45 * last + 0.55 * level
    rows = [start, dip, heel, (heel + end) / 2, end, first, np.full(count, -DEEP), level, bend, last]
    return Seeds(
        circles=np.empty((0, 3)),
        wedges=np.stack(rows, axis=1),
        floor=np.full(count, -DEEP),
        reach=np.full(count, -DEEP),
        family=np.searchsorted([-edge, -0.3 * edge, 0.0], dip) * 2 + (level > 0),
    )


def _face_at(model: SlopeModel, level: Array) -> Array:
    rising = model.corners[:, : len(model.outline) // 2]
    return np.asarray(np.interp(level, rising[1], rising[0]))


def _blocks(model: SlopeModel, depth: Array, random: np.random.Generator) -> Array:
    """A passive wedge, a level run and an active wedge, as the x of their vertices."""
    draw = random.random((7, len(depth)))
    below_ground, level = np.maximum(depth, 0.0), np.maximum(-depth, 0.0)
    on_face, crest_edge = _face_at(model, level), model.crest_edge
    exit_slope, entry_slope = np.tan(np.radians(20 + 30 * draw[0])), np.tan(np.radians(30 + 25 * draw[1]))
    fill_slope = np.maximum(entry_slope, np.tan(np.radians(35 + 30 * draw[2])))

    heel = on_face + 0.9 * (crest_edge - on_face) * draw[3] ** 3 + below_ground * (draw[4] - 0.5) * 0.6
    room = np.maximum(crest_edge - heel, 0.0) * 1.3 + 0.5 * below_ground
    back = heel + draw[5] * np.where(draw[6] > 0.8, np.maximum(model.base_width - crest_edge - heel, 0.0), room)
    if model.kh:
        heel = np.where((draw[6] < 0.15) & (depth > DEEP), model.farthest_exit + below_ground / exit_slope, heel)
    start = heel - below_ground / exit_slope
    for _ in range(3):
        start = (start + heel - (model.ground_level(start) + depth) / exit_slope) / 2
    at_ground = back + below_ground / entry_slope
    end = at_ground + (model.height - level) / fill_slope
    for _ in range(3):
        end = (end + at_ground + np.maximum(model.ground_level(end) - level - model.crack, 0.0) / fill_slope) / 2
    bend = np.where(depth > 0, at_ground, (back + end) / 2)
    return np.stack([start, (start + heel) / 2, heel, (heel + back) / 2, back, bend, end])


def _scoops(model: SlopeModel, depth: Array, random: np.random.Generator) -> Array:
    """Flat surfaces between any two points of the near side, as the x of their vertices."""
    draw = random.random((4, len(depth)))
    on_face, crest_edge = _face_at(model, np.maximum(-depth, 0.0)), model.crest_edge
    before_toe = -np.maximum(depth, 0.0) * (1.5 + 8 * draw[1]) - (depth > 0) * crest_edge * draw[1] ** 3
    start = np.where(draw[0] < 0.5, on_face + before_toe, on_face + (crest_edge - on_face) * draw[1])
    end = crest_edge + np.where(draw[2] < 0.3, (np.maximum(start, 0.0) - crest_edge) * draw[2] / 0.4, 0.0)
    end += np.maximum(draw[2] - 0.3, 0.0) * (model.height + np.maximum(depth, 0.0))
    heel = start + (model.ground_level(start) + depth) / np.tan(np.radians(20 + 25 * draw[3]))
    heel = np.clip(heel, start + 0.02 * (end - start), start + 0.6 * (end - start))
    back = heel + 0.3 * (end - heel) * draw[3] ** 3
    return np.stack([start, (start + heel) / 2, heel, (heel + back) / 2, back, (back + end) / 2, end])
