"""Gives the section as Biot's equations take it: a mesh with a line at each stage, and the soil at its points."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from kokoh.calc import given
from kokoh.calc.axes import VERTICAL
from kokoh.calc.design import parameter
from kokoh.calc.effects import Reach
from kokoh.calc.fem.biot import POINTS, Bars, Biot, Water
from kokoh.calc.fem.body import Body, held, simplified, span_of
from kokoh.calc.fem.materials import fill_constants, layer_constants
from kokoh.calc.fem.mesh import Indices, graded, meshed
from kokoh.calc.fem.soil import Soil, State
from kokoh.calc.inputs import section
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.model import SectionLayer
from kokoh.calc.section.profile import FINE_SOILS, FREE_DRAINING, Sublayer
from kokoh.calc.section.regions import GAMMA_W, Region, owners, strengths
from kokoh.calc.section.treated import drainages, reaches, stiffenings
from kokoh.calc.settlement.drainage import units
from kokoh.calc.settlement.loading import natural_parts, verticals
from kokoh.calc.settlement.loads import surface_loads
from kokoh.calc.settlement.schedule import built_stages
from kokoh.calc.slope.slope import Frame, Slope
from kokoh.calc.stability.factors import LEFT, RIGHT
from kokoh.calc.stability.slopes import bare_slope, face_unchecked
from kokoh.calc.tracing.calculation import Calculation, rests_on
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array, Polyline

_LEAST_STRESS = 0.5
"""Soil starts from at least this many kPa, since on a curve of C_c it has no stiffness without stress."""
_SKIN_DEPTHS = (0.3, 0.9)
"""The mesh has lines this many metres under the ground, where the excess pressure falls steeply."""
_SHARES_ABOVE_DRAIN = (0.1, 0.27, 0.5)
"""For the same reason, fine soil has lines at these shares of its thickness above a base that drains."""
_TRIANGLES_ACROSS, _MOST_TRIANGLES_ACROSS, _TRIANGLES_DOWN = 26, 80, 5
"""The smallest triangles, under the fill, are sized to fit this many into its base and into the layers' depth."""
_GROWTH = 0.33
"""Triangles grow by this much for each metre from the fill's base."""
_POINTS_ALONG_BASE = 21
_MOST_LEVELS, _EVEN_LEVELS, _THINNEST_LEVEL = 8, 4, 0.3
_GAUSS_POINTS = (0.2113, 0.7887)
"""A bar is integrated at these shares of its length."""
_NUDGE = 1e-4
_FILL = -1
"""This index stands for the fill, which comes last in any list of the materials."""


class Ground:
    """The meshed section. `fineness` divides every length of the mesh.

    Unless its name says otherwise, an array has a value for each point of integration. A triangle has three.
    """

    def __init__(self, calc: Calculation, fineness: float) -> None:
        self.calc = calc
        self.model = calc[cross_section]
        rests_on(calc.at(VERTICAL, next(iter(calc[verticals]))), natural_parts, units)
        self._held_crest = self.model.shape.crest if calc[face_unchecked] else None
        self.levels = _levels(calc)
        """The mesh has a line at each of these heights of the fill."""
        self._highest = self.model.unless_finished(self.levels[-1])
        slope = _before_the_work(calc, bare_slope(calc, self._highest))
        self.body = self._body(simplified(slope), self._axis_of_symmetry(slope), fineness)
        mesh = self.body.mesh
        interpolation, *_ = mesh.sampled(1, POINTS)
        self.x, self.y = (interpolation @ mesh.points).T
        self.triangle_centres = mesh.corners.mean(axis=1).T
        self.centres = np.repeat(self.triangle_centres, len(POINTS), axis=1)
        """The rows are the x and y of the centre of each point's triangle, which decides what the point is made of."""
        self.layer_indices = self._layer_indices()
        self.is_fill = self.layer_indices == _FILL
        self.bar_levels = np.zeros(0)
        """These are the levels of the bars' points of integration, once `biot` has been called."""

    def _axis_of_symmetry(self, slope: Slope) -> float | None:
        """Return the x about which the section and its treatments are symmetric, so that half of it is enough."""
        middle: float = sum(slope.relief[[0, -1]]) / 2
        are_treatments_centred = all(
            abs(sum(reach.span) - 2 * middle) < LENGTH_TOLERANCE for reach in self.calc[reaches]
        )
        left, right = (Frame.of(slope, direction).turned(slope) for direction in (LEFT, RIGHT))
        if are_treatments_centred and left.digest == right.digest:
            return middle
        return None

    def _layer_indices(self) -> Indices:
        x, y = self.centres
        indices = owners(_regions_of(self.model.layers), x, y)
        # The mesh simplifies the lines, so a triangle may lie just under the last layer.
        indices[(indices == _FILL) & (y < self.model.shape.ground(x))] = len(self.model.layers) - 1
        return indices

    def _mesh_lines(self, slope: Slope, fineness: float) -> list[Polyline]:
        """Return the lines that the mesh must follow, besides the boundaries of the soils, from the top down."""
        model = self.model
        lines = [model.top_at(model.unless_finished(height)) for height in reversed(self.levels)]
        lines += [slope.ground - depth / fineness for depth in _SKIN_DEPTHS]
        lines += [reach.tips for reach in self.calc[reaches]]
        base_drains = [below.properties.soil in FREE_DRAINING for below in model.layers[1:]]
        base_drains.append(model.given.ground.base == "drained")
        for layer, drains in zip(model.layers, base_drains, strict=True):
            if drains and layer.properties.soil in FINE_SOILS:
                lines += [layer.top - layer.thickness * (1 - share / fineness) for share in _SHARES_ABOVE_DRAIN]
        return sorted(lines, key=lambda line: -float(line.ys.max()))

    def _body(self, slope: Slope, middle: float | None, fineness: float) -> Body:
        # The mesh follows the boundaries of regions, so each line becomes the top of a copy of every region.
        regions = list(slope.regions)
        for line in self._mesh_lines(slope, fineness):
            regions += [replace(region, top=region.top.lower(line)) for region in slope.regions]
        start, end = self.model.shape.toes or (0.0, 0.0)
        width = end - start
        depth = float((slope.ground - slope.bottom).between(start, end).ys.max())
        smallest = min(width / _TRIANGLES_ACROSS, max(depth / _TRIANGLES_DOWN, width / _MOST_TRIANGLES_ACROSS))
        xs = np.linspace(start, end, _POINTS_ALONG_BASE)
        size = graded(np.c_[xs, slope.ground(xs)], smallest=smallest / fineness, growth=_GROWTH / fineness)
        sides = [start, end, *slope.relief, *(x for reach in self.calc[reaches] for x in reach.span)]
        mesh = meshed(regions, [slope.water], span_of(slope, middle), sides, size)
        return Body(replace(slope, regions=tuple(regions)), mesh)

    def within(self, reach: Reach, x: Array, y: Array) -> NDArray[np.bool_]:
        """Return which of those points a treatment reaches. The mesh may have moved the ground by a centimetre."""
        start, end = reach.span
        is_in_span = (x >= start - LENGTH_TOLERANCE) & (x <= end + LENGTH_TOLERANCE)
        return is_in_span & (y > reach.tips(x) - LENGTH_TOLERANCE) & (y < reach.ground(x) + 0.01)

    def strengths_on(self, day: float) -> tuple[Array, Array]:
        """Return the cohesion and tan φ on one day. Frictional soil has a little cohesion, lest its surface ravel."""
        slope = held(bare_slope(self.calc, self._highest, day), self._held_crest)
        y = np.clip(self.y, slope.bottom(self.x) + _NUDGE, slope.top(self.x) - _NUDGE)
        cohesion, friction = strengths(slope.regions, slope.gain_span, self.x, y)
        least_cohesion = parameter(self.calc, "element_soil")["least_cohesion"]
        return np.where((friction > 0) | self.is_fill, np.maximum(cohesion, least_cohesion), cohesion), friction

    def biot(self) -> Biot:
        """Return the equations of the ground at rest, before any fill is placed."""
        of_fill = fill_constants(self.calc)
        materials = [*(layer_constants(self.calc, layer) for layer in self.model.layers), of_fill]
        modulus, shear_share, virgin, reloading, at_rest, ch, cv = np.array(materials)[self.layer_indices].T
        state = self._state_at_rest(at_rest)
        sink = self._sink()
        stiffness_ratio = self._stiffen(modulus, virgin, state.carried)
        soil = Soil(modulus, shear_share, virgin, reloading, *self.strengths_on(0.0))
        water = self._water(coefficients=np.array([ch, cv]) * stiffness_ratio, sink=sink * stiffness_ratio)
        return Biot(self.body.mesh, self.body.freedoms, soil, state, water, self._bars())

    def _state_at_rest(self, at_rest: Array) -> State:
        vertical = self.model.effective_stress(self.x, self.y)
        present = np.maximum(vertical, _LEAST_STRESS)
        before_cut = np.maximum(self.model.effective_stress(self.x, self.y, before_cut=True), _LEAST_STRESS)
        past = present.copy()
        for index, layer in enumerate(self.model.layers):
            in_layer = self.layer_indices == index
            carried = before_cut[in_layer]
            soil = layer.properties
            past[in_layer] = np.maximum(carried, soil.preconsolidation_pressure or carried * (soil.ocr or 1.0))
        # The rows are σ_x, σ_y and τ, which are positive in tension.
        stress = -np.array([at_rest, np.ones_like(at_rest), np.zeros_like(at_rest)]) * vertical * ~self.is_fill
        return State(stress, present, np.maximum(past, present))

    def _sink(self) -> Array:
        """Return the share of the excess pressure that drains take away in a day."""
        sink = np.zeros(len(self.x))
        for (index, layer), drainage in product(enumerate(self.model.layers), self.calc[drainages]):
            inside = (self.layer_indices == index) & self.within(drainage.reach, *self.centres)
            # The rate depends on the soil alone, and not on its depth.
            sublayer = Sublayer(layer.properties, layer.number, layer.path, layer_top=0.0, top=0.0, bottom=0.0)
            if sublayer.is_fine and inside.any():
                sink[inside] += drainage.rate(sublayer)
        return sink

    def _stiffen(self, modulus: Array, virgin: Array, present_stress: Array) -> Array:
        """Make treated ground elastic and stiffer, in place. Return how many times stiffer each point has become."""
        ratio = np.ones_like(modulus)
        for stiffening in self.calc[stiffenings]:
            inside = ~self.is_fill & self.within(stiffening.reach, *self.centres)
            # Soil on a curve of C_c counts with its modulus under half of the fill.
            halfway = present_stress + self.model.weight_at(None).ys.max() / 2
            untreated = np.where(virgin > 0, halfway / np.maximum(virgin, LENGTH_TOLERANCE), modulus)
            modulus[inside] = stiffening.modulus(untreated)[inside]
            virgin[inside] = 0.0
            ratio[inside] *= (modulus / untreated)[inside]
        return ratio

    def _water(self, coefficients: Array, sink: Array) -> Water:
        """Fine soil holds its water. That leaves at the top, into sand, gravel or fill, and at a base that drains."""
        mesh = self.body.mesh
        soils = np.array([*(layer.properties.soil for layer in self.model.layers), "sand"])[self.layer_indices]
        is_held = np.isin(soils, FINE_SOILS)
        open_edges = self.body.top
        if self.calc[section].ground.base == "drained":
            open_edges = np.concatenate([open_edges, self.body.base])
        drained_nodes = [
            mesh.triangles[np.isin(_by_triangle(soils), FREE_DRAINING)].ravel(),
            mesh.edges[open_edges].ravel(),
            np.setdiff1d(np.arange(len(mesh.points)), mesh.triangles[_by_triangle(is_held)]),
        ]
        return Water(is_held.astype(float), coefficients, sink, np.unique(np.concatenate(drained_nodes)))

    def _bars(self) -> Bars:
        mesh = self.body.mesh
        strain_rows = [sparse.csr_array((0, len(mesh.points) + len(mesh.edges)))]
        lengths: list[float] = []
        design_strengths: list[float] = []
        levels: list[float] = []
        for reinforcement, share in product(self.body.slope.reinforcements, _GAUSS_POINTS):
            edges = mesh.along(reinforcement.level, reinforcement.start, reinforcement.end)
            strain_rows.append(mesh.stretching(edges, share))
            half_lengths = np.abs(mesh.normals[edges, 1]) / 2
            lengths.extend(half_lengths)
            design_strengths.extend(np.full_like(half_lengths, reinforcement.strength))
            levels.extend(np.full_like(half_lengths, reinforcement.level))
        self.bar_levels = np.array(levels)
        strain = sparse.vstack(strain_rows)
        strength = np.array(design_strengths)
        return Bars(
            # A level bar is strained by the movements in x, and not by those in y.
            strain=sparse.hstack([strain, 0 * strain]),
            lengths=np.array(lengths),
            stiffness=strength / parameter(self.calc, "element_stiffness")["reinforcement_strain"],
            strength=strength,
        )

    def forces(self, top: Polyline | None) -> Array:
        """Return the nodal forces of buoyant weight, seepage and the other loads, under the fill up to that top.

        With None they are those before any work, when no ground has been replaced either.
        """
        x, y = self.triangle_centres
        is_there = ~_by_triangle(self.is_fill)
        if top is None:
            natural = _regions_of(self.model.natural.layers)
            unit_weights = np.array([region.material.unit_weight for region in natural])[owners(natural, x, y)]
        else:
            unit_weights = self.body.unit_weights
            is_there |= y < top(x)
        water = self.model.water
        buoyancy = GAMMA_W * (y < water(x))
        seepage = buoyancy * (water(x - _NUDGE) - water(x + _NUDGE)) / (2 * _NUDGE)
        body_forces = np.c_[seepage, buoyancy - unit_weights] * is_there[:, None]
        edges = self._ground_edges()
        return self.body.nodal_forces(body_forces, edges, self.body.tractions(edges, with_water=False))

    def pressure_forces(self, pressure: Polyline) -> Array:
        """Return the nodal forces of a vertical pressure on the original ground."""
        mesh, edges = self.body.mesh, self._ground_edges()
        spans = np.sort(mesh.points[mesh.edges[edges], 0]).tolist()
        tractions = np.zeros((len(edges), 2, 2))
        tractions[..., 1] = [[-pressure.area(start, end)] for start, end in spans]
        return self.body.nodal_forces(np.zeros((len(mesh.triangles), 2)), edges, tractions)

    def _ground_edges(self) -> Indices:
        """Return the edges on the original ground, both where it is bare and where it lies under the fill."""
        first, second = self.body.mesh.fem.f2t
        # An outer edge has −1 for its second triangle, which picks the False at the end.
        is_ground = np.append(~_by_triangle(self.is_fill), False)
        bare = self.body.top[is_ground[first[self.body.top]]]
        under_fill = np.flatnonzero((second >= 0) & (is_ground[first] != is_ground[second]))
        return np.union1d(bare, under_fill)


def _levels(calc: Calculation) -> list[float]:
    """Return the height of each stage. Thin lifts would make slivers, so many of them share a few even levels."""
    model = calc[cross_section]
    heights = sorted({model.height_of(stage) for stage in calc[built_stages]})
    if len(heights) <= _MOST_LEVELS and not calc[given.has_thicknesses]:
        return heights
    road_level = model.shape.finished_height
    levels: list[float] = np.linspace(0, road_level, _EVEN_LEVELS + 1)[1:].tolist()
    if heights[-1] > road_level and model.greatest_height > road_level:
        levels.append(min(max(heights[-1], road_level + _THINNEST_LEVEL), model.greatest_height))
    return levels


def _before_the_work(calc: Calculation, slope: Slope) -> Slope:
    """Return the slope with only the loads that are there already. The mesh still follows the edges of the others."""
    model = calc[cross_section]
    undated = [strip for strip, day in model.other_loads if day is None]
    not_yet = [replace(part, pressure=-part.pressure) for strip in undated for part in model.on_fill(strip)]
    return replace(slope, loads=(*undated, *not_yet), variable_loads=tuple(load.strip for load in calc[surface_loads]))


def _regions_of(layers: Iterable[SectionLayer]) -> list[Region]:
    return [Region(layer.top, layer.base, layer.material) for layer in layers]


def _by_triangle(at_points: NDArray[Any]) -> NDArray[Any]:
    """Return one value for each triangle, of what is the same at all its points."""
    return at_points[:: len(POINTS)]
