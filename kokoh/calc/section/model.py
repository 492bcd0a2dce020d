"""The one model of the section. The search, settlement, the wall block and the drawings all ask it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from math import radians, tan
from typing import cast

import numpy as np

from kokoh.calc import given, switches
from kokoh.calc.axes import UNTREATED
from kokoh.calc.design import design, section
from kokoh.calc.section.profile import Profile, Sublayer
from kokoh.calc.section.regions import GAMMA_W, Material, Pressure, Region
from kokoh.calc.tracing.calculation import Calculation, intermediate
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array, Polyline
from kokoh.schemas.shape import SAME_HEIGHT, Shape, Span, layer_bases, under_ground, water_line
from kokoh.schemas.submission import Embankment, Layer, Section

_DEEPEST_DITCH = 1.0


@dataclass(frozen=True, eq=False)
class SectionLayer:
    """A layer, across the whole section."""

    properties: Layer
    number: int
    path: str
    datum: Polyline
    """Its top before any cut."""
    top: Polyline
    base: Polyline
    is_placed: bool = False
    """It is fill, in place of ground that was dug out. Its number follows those of the layers."""

    @cached_property
    def thickness(self) -> Polyline:
        return self.top - self.base

    @property
    def material(self) -> Material:
        """Undrained where it has such a strength."""
        layer = self.properties
        if layer.undrained_strength is not None:
            return Material(
                layer.unit_weight, layer.undrained_strength, 0.0, layer.strength_gradient or 0.0, self.datum
            )
        return self.drained_material

    @property
    def drained_material(self) -> Material:
        layer = self.properties
        return Material(layer.unit_weight, layer.cohesion or 0.0, tan(radians(layer.friction_angle or 0.0)))

    def lies_between(self, top: Polyline, bottom: Polyline, span: Span | None = None) -> bool:
        part = self.top.lower(top) - self.base.upper(bottom)
        return bool((part.between(*span) if span else part).ys.max() > 10 * LENGTH_TOLERANCE)


@dataclass(frozen=True)
class LoadStage:
    """A stage of the filling."""

    start: float
    end: float
    height: float | None
    """Above the lowest ground; None for the finished fill."""
    suction: float = 0.0
    """kPa that a treatment then draws from the water in the ground that it reaches."""
    name: str = ""


@dataclass(frozen=True)
class Excavation:
    """Ground that is dug out down to a line, and filled again."""

    floor: Polyline
    fill: Layer
    path: str


class CrossSection:
    def __init__(self, given: Section, shape: Shape, water: Polyline, path: str) -> None:
        self.zones: Sequence[Region] = ()
        """Of other material in the finished fill."""
        self.natural, self.excavation = self, cast(Excavation | None, None)
        self.given, self.shape, self.path, ground = given, shape, path, given.ground
        self.water = water
        self.bases = layer_bases(shape.surface, ((layer.thickness, layer.base) for layer in ground.layers))
        cut = [shape.ground, *(base.lower(shape.ground) for base in self.bases)]
        self.bottom = cut[-1] = under_ground(cut[-1], shape.ground)
        self.layers = [
            SectionLayer(layer, index + 1, f"{path}.ground.layers[{index}]", datum, cut[index], cut[index + 1])
            for index, (layer, datum) in enumerate(zip(ground.layers, [shape.surface, *self.bases], strict=False))
        ]
        self._tops: dict[float | None, tuple[Polyline, Polyline]] = {}
        self._weights: dict[float | None, Polyline] = {}

    def with_earthworks(self, works: Sequence[Region | Excavation]) -> "CrossSection":
        model = CrossSection(self.given, self.shape, self.water, self.path)
        model.natural, model.zones = self, [one for one in works if isinstance(one, Region)]
        for pit in (one for one in works if isinstance(one, Excavation)):
            ground, floor = self.shape.ground, pit.floor
            left = (replace(bed, top=bed.top.lower(floor), base=bed.base.lower(floor)) for bed in self.layers)
            placed = SectionLayer(pit.fill, len(self.layers) + 1, pit.path, ground, ground, floor, is_placed=True)
            model.excavation, model.layers = pit, [placed, *left]
        return model

    @property
    def embankment(self) -> Embankment:
        assert self.given.embankment is not None
        return self.given.embankment

    @property
    def is_drawn(self) -> bool:
        """Or, at any rate, not the same on both sides by the way in which it is given."""
        ground = self.given.ground
        return bool(ground.surface or self.embankment.outline or not self.is_level)

    @cached_property
    def is_level(self) -> bool:
        return not any(len(line.corners) for line in (self.shape.ground, self.water, *self.bases))

    @property
    def road(self) -> list[Span]:
        edges = self.given.embankment and self.given.embankment.road
        return [(min(edges), max(edges))] if edges else self.shape.crests

    @property
    def loads(self) -> tuple[Pressure, ...]:
        return tuple(Pressure(min(one.from_, one.to), max(one.from_, one.to), one.pressure) for one in self.given.loads)

    def load_at(self, x: Array) -> Array:
        """The pressure of the other loads."""
        return np.asarray(sum((one.pressure * ((x > one.start) & (x < one.end)) for one in self.loads), 0 * x))

    @property
    def traffic(self) -> tuple[Pressure, ...]:
        return tuple(Pressure(*span, self.embankment.surcharge) for span in self.road if self.embankment.surcharge)

    @property
    def crack(self) -> float:
        return (self.given.embankment or self.given).tension_crack or 0.0

    @property
    def stages(self) -> list[LoadStage]:
        """With no stages, the fill stands from day 0."""
        stages = self.embankment.stages
        heights = [*(self.unless_finished(one.height) for one in stages[:-1]), None]
        lifts = [LoadStage(one.start, one.end, heights[n], name=str(n + 1)) for n, one in enumerate(stages)]
        return lifts or [LoadStage(0.0, 0.0, None, name="1")]

    def unless_finished(self, height: float) -> float | None:
        return None if abs(height - self.shape.finished_height) <= SAME_HEIGHT else height

    def height_of(self, lift: LoadStage) -> float:
        return self.shape.finished_height if lift.height is None else lift.height

    @property
    def highest_stage(self) -> LoadStage:
        return max(self.stages, key=self.height_of)

    def top_at(self, height: float | None) -> Polyline:
        return self._stage(height)[0]

    def fill_at(self, height: float | None) -> Polyline:
        """Its thickness."""
        return self._stage(height)[1]

    def _stage(self, height: float | None) -> tuple[Polyline, Polyline]:
        if height not in self._tops:
            top = self.shape.top_at(height)
            self._tops[height] = top, top - self.shape.ground
        return self._tops[height]

    def weight_at(self, height: float | None) -> Polyline:
        """The fill's pressure on the ground."""
        usual = self.embankment.fill.unit_weight  # read each time, so that it is in each reader's trace
        if height not in self._weights:
            weight = self.fill_at(height) * usual
            for zone in self._zones_at(height):
                weight -= (zone.top - zone.bottom).only(zone.start, zone.end) * (usual - zone.material.unit_weight)
            self._weights[height] = weight
        return self._weights[height]

    def _zones_at(self, height: float | None) -> list[Region]:
        top = self.top_at(height)
        return [
            replace(one, top=one.top.upper(one.bottom).lower(top), bottom=one.bottom.lower(top)) for one in self.zones
        ]

    @cached_property
    def excavation_weight(self) -> Polyline:
        """By which a pit's fill is heavier than what was dug out."""
        weight = Polyline.level(0.0)
        for sign, model in ((1, self.natural), (-1, self)) if self.excavation else ():
            for bed in model.layers:
                weight -= bed.thickness * (sign * bed.properties.unit_weight)
        return weight

    def excavation_stress(self, x: Array | float, depth: Array) -> Array | float:
        if self.excavation is None:
            return 0.0
        floor = np.interp(x, *((line := self.shape.ground - self.excavation.floor).xs, line.ys))
        return _spread(self.excavation_weight, x, np.maximum(depth - floor, LENGTH_TOLERANCE))

    def fill_region(self, height: float | None) -> Iterator[Region]:
        if self.shape.toes:
            fill = self.embankment.fill
            material = Material(fill.unit_weight, fill.cohesion or 0.0, tan(radians(fill.friction_angle)))
            yield Region(self.top_at(height), self.shape.ground, material)
            yield from self._zones_at(height)

    def fill_stress(self, height: float | None, x: Array | float, depth: Array, buoyant: bool = False) -> Array:
        """What the fill adds to the vertical stress in an elastic half-space. Under a trapezoid it is Osterberg's."""
        stress = _spread(self.weight_at(height), x, depth)
        if buoyant:
            ground = self.shape.ground
            stress -= GAMMA_W * _spread(self.water.upper(ground).lower(self.top_at(height)) - ground, x, depth)
        return stress

    def profile(self, x: float) -> Profile:
        ground, removed, strata = self.shape.ground(x), 0.0, []
        for bed in self.layers:
            depths = (round(ground - line(x), 9) for line in (bed.datum, bed.top, bed.base))
            stratum = Sublayer(bed.properties, bed.number, bed.path, *depths)
            strata += [stratum] if stratum.thickness > LENGTH_TOLERANCE else []
        for bed, base in zip(self.natural.layers, self.bases, strict=True):
            if (gone := bed.datum(x) - max(base(x), ground)) > LENGTH_TOLERANCE:
                removed += gone * bed.properties.unit_weight
        buoyed = max(min(self.water(x), self.shape.surface(x)) - ground, 0.0)
        before = self.natural.profile(x) if self.excavation else None
        return Profile(strata, round(ground - self.water(x), 9), max(removed - GAMMA_W * buoyed, 0.0), before)

    def effective_stress(self, x: Array, y: Array, before_cut: bool = False) -> Array:
        """Before the fill is placed."""
        weight = 0 * y
        for bed, base in zip(self.natural.layers, self.bases, strict=True):
            top, bottom = (bed.datum, base) if before_cut else (bed.top, bed.base)
            weight += bed.properties.unit_weight * np.maximum(top(x) - np.maximum(bottom(x), y), 0.0)
        ground = self.shape.surface if before_cut else self.shape.ground
        return weight - GAMMA_W * np.maximum(np.minimum(self.water(x), ground(x)) - y, 0.0)


@intermediate()
def earthwork(calc: Calculation) -> Shape:
    points, embankment = calc[section].ground.surface, calc[section].embankment
    surface = Polyline.through(points) if points else None
    level = surface or Polyline.level(0.0)
    if embankment is None:
        return Shape(level, level)
    if embankment.outline:
        return Shape.drawn(level, embankment.outline)
    berm = (embankment.berm.height, embankment.berm.width) if embankment.berm else None
    return Shape.by_height(
        surface, embankment.height or 0.0, embankment.crest_width or 0.0, embankment.side_slope or 0.0, berm
    )


def _spread(load: Polyline, x: Array | float, depth: Array) -> Array:
    """A load of straight pieces is a sum of ramps, one from each bend."""
    arrays = (np.asarray(one, dtype=float) for one in (load.xs, load.bends, x, depth))
    return _spread_once(*((one.tobytes(), one.shape) for one in arrays)).copy()


@lru_cache(maxsize=128)
def _spread_once(*stored: tuple[bytes, tuple[int, ...]]) -> Array:
    """Trials of other soils and treatments ask for the same stresses again."""
    xs, bends, x, depth = (np.frombuffer(content).reshape(shape) for content, shape in stored)
    offsets = x[..., None] - xs
    return np.asarray((bends * offsets * np.arctan2(offsets, depth[..., None])).sum(axis=-1) / np.pi)


@intermediate(UNTREATED)
def cross_section(calc: Calculation) -> CrossSection:
    if not calc.where(UNTREATED):
        model, own = calc.at(UNTREATED)[cross_section], design(calc)
        works = [work for one in own.treatments if one.is_in(own.sections[0]) for work in one.earthworks(calc, model)]
        return model.with_earthworks(works) if works else model
    shape, table = calc[earthwork], calc[section].ground.water_table
    water = water_line(shape.surface, table)
    if calc[switches.water_as_level] and isinstance(table, float):
        water = water.upper(Polyline.level(table).lower(shape.ground))
    if calc[switches.without_standing_water]:
        water = water.lower(shape.ground)
    return CrossSection(calc[section], shape, water, design(calc).path)


@intermediate()
def main_profile(calc: Calculation) -> Profile:
    """For what is judged on one profile: that with the most fine soil, under the work or else across the slope."""
    model = calc[cross_section].natural
    corners = model.shape.top.xs
    left, right = model.shape.toes or (corners[0], corners[-1])
    xs = np.linspace(left, right, 1 if model.is_level else 11).tolist()

    def softness(profile: Profile) -> tuple[float, float]:
        return round(sum(one.thickness for one in profile.sublayers if one.is_fine), 6), round(-profile.depth, 6)

    return max(map(model.profile, xs), key=softness)


filling = ValueGroup("filling")


@filling.flag("Fill is placed", "Ada tanah yang ditimbun")
def has_fill(calc: Calculation) -> bool:
    return calc[earthwork].toes is not None


@filling.flag("Ground is cut, or there is no fill", "Ada galian, atau tidak ada timbunan")
def is_cutting(calc: Calculation) -> bool:
    shape = calc[earthwork]
    return shape.toes is None or bool((shape.surface - shape.ground).ys.max() > _DEEPEST_DITCH)


@filling.flag("A stage is higher than the road", "Ada beban sementara")
def has_preload(calc: Calculation) -> bool:
    model = calc[cross_section]
    return calc[given.has_stages] and any(model.height_of(one) > model.shape.finished_height for one in model.stages)
