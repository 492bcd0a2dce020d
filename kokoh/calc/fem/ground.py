"""The section's model as Biot's equations take it: a mesh with a line at each lift, and the soil at its points."""

from dataclasses import replace
from math import log

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from kokoh.calc.axes import VERTICAL
from kokoh.calc.design import parameter
from kokoh.calc.effects import Reach
from kokoh.calc.fem.biot import POINTS, Bars, Biot, Water
from kokoh.calc.fem.body import Body, held, simplified, span_of
from kokoh.calc.fem.mesh import graded, meshed
from kokoh.calc.fem.soil import Soil, State
from kokoh.calc.inputs import section
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.model import SectionLayer
from kokoh.calc.section.profile import FINE_SOILS, FREE_DRAINING, Sublayer
from kokoh.calc.section.regions import GAMMA_W, Region, owners, strengths
from kokoh.calc.section.treated import drainages, reaches, stiffenings
from kokoh.calc.settlement.consolidation import units
from kokoh.calc.settlement.loading import natural_parts, verticals
from kokoh.calc.slope.slope import Frame, Slope
from kokoh.calc.stability.slopes import bare_slope, face_unchecked
from kokoh.calc.tracing.calculation import Calculation, rests_on
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array, Polyline
from kokoh.schemas.units import DAYS_A_YEAR

_LEAST_COHESION, _LEAST_STRESS, _USUAL_K0 = 3.0, 0.5, 0.6
_GROWTH = 0.33


class Ground:
    """`fineness` divides every length of the mesh."""

    def __init__(self, calc: Calculation, fineness: float) -> None:
        self.calc, self.model = calc, calc[cross_section]
        model, sheet_at = self.model, calc.at(VERTICAL, next(iter(calc[verticals])))
        rests_on(sheet_at, natural_parts, units)
        self.crest = model.shape.crest if calc[face_unchecked] else None
        plain = bare_slope(calc, model.highest_stage.height)
        self.is_half = Frame.of(plain, 1).turned(plain).digest == Frame.of(plain, -1).turned(plain).digest
        middle = sum(plain.relief[[0, -1]]) / 2
        self.is_half &= all(abs(sum(one.span) - 2 * middle) < LENGTH_TOLERANCE for one in calc[reaches])
        self.body = self._body(simplified(plain), middle if self.is_half else None, fineness)
        value, *_ = self.body.mesh.sampled(1, POINTS)
        self.x, self.y = (value @ self.body.mesh.points).T
        self.centres = np.repeat(self.body.mesh.corners.mean(axis=1), 3, axis=0).T
        self.bed = owners([Region(one.top, one.base, one.material) for one in model.layers], *self.centres)
        self.bed[(self.bed < 0) & (self.centres[1] < model.shape.ground(self.centres[0]))] = len(model.layers) - 1
        self.is_fill = self.bed < 0

    def _body(self, slope: Slope, middle: float | None, fineness: float) -> Body:
        model, zones = self.model, self.calc[reaches]
        cuts = [model.top_at(lift.height) for lift in sorted(model.stages, key=model.height_of, reverse=True)]
        cuts += [slope.ground - depth / fineness for depth in (0.3, 0.9)] + [one.tips for one in zones]
        # The pressure falls steeply towards a base that drains.
        is_open = [one.properties.soil in FREE_DRAINING for one in model.layers[1:]] + [
            model.given.ground.base == "drained"
        ]
        for bed, drains in zip(model.layers, is_open, strict=True):
            shares = (0.1, 0.27, 0.5) if drains and bed.properties.soil in FINE_SOILS else ()
            cuts += [bed.top - bed.thickness * (1 - share / fineness) for share in shares]
        cuts = sorted(cuts, key=lambda line: -float(line.ys.max()))
        regions = [*slope.regions, *(replace(one, top=one.top.lower(cut)) for cut in cuts for one in slope.regions)]
        start, end = model.shape.toes or (0.0, 0.0)
        xs = np.linspace(start, end, 21)
        depth = float((slope.ground - slope.bottom).between(start, end).ys.max())
        size = graded(
            np.c_[xs, slope.ground(xs)],
            min((end - start) / 26, max(depth / 5, (end - start) / 80)) / fineness,
            _GROWTH / fineness,
        )
        sides = [start, end, *slope.relief, *(x for one in zones for x in one.span)]
        return Body(
            replace(slope, regions=tuple(regions)), meshed(regions, slope.water, span_of(slope, middle), sides, size)
        )

    def within(self, reach: Reach, x: Array, y: Array) -> NDArray[np.bool_]:
        return (
            (x >= reach.span[0] - LENGTH_TOLERANCE)
            & (x <= reach.span[1] + LENGTH_TOLERANCE)
            & (y > reach.tips(x) - LENGTH_TOLERANCE)
            & (y < reach.ground(x) + 0.01)
        )

    def strengths_on(self, day: float) -> tuple[Array, Array]:
        slope = held(bare_slope(self.calc, self.model.highest_stage.height, day), self.crest)
        y = np.clip(self.y, slope.bottom(self.x) + 1e-4, slope.top(self.x) - 1e-4)
        cohesion, friction = strengths(slope.regions, slope.gain_span, self.x, y)
        return np.maximum(cohesion, _LEAST_COHESION * ((friction > 0) | self.is_fill)), friction

    def _elastic(self, youngs_modulus: float, poisson_ratio: float | None) -> tuple[float, float]:
        nu = parameter(self.calc, "poisson_ratio") if poisson_ratio is None else poisson_ratio
        return youngs_modulus * (1 - nu) / ((1 + nu) * (1 - 2 * nu)), (1 - 2 * nu) / (2 - 2 * nu)

    def _of_a_bed(self, bed: SectionLayer) -> list[float]:
        """The modulus, its share in shear, the two slopes, K_0, c_h and c_v."""
        layer, usual = bed.properties, parameter(self.calc, "element_stiffness")
        is_fine, stratum = layer.soil in FINE_SOILS, Sublayer(layer, bed.number, bed.path, 0.0, 0.0, 0.0)
        modulus, share = self._elastic(
            layer.youngs_modulus or usual["rock" if layer.soil == "rock" else "sand"], layer.poisson_ratio
        )
        modulus = modulus if layer.youngs_modulus else layer.constrained_modulus or modulus
        gaps: list[Missing] = [stratum.missing("cv")] * (is_fine and layer.cv is None)
        gaps += [stratum.missing("constrained_modulus")] * (
            is_fine and not (layer.constrained_modulus or layer.compression_index)
        )
        if gaps:
            raise MissingError(*gaps)
        virgin = (layer.compression_index or 0.0) / (1 + (layer.void_ratio or 0.0)) / log(10)
        reloading = virgin * (
            layer.recompression_index / layer.compression_index
            if layer.recompression_index and layer.compression_index
            else 0.1
        )
        at_rest = 1 - np.sin(np.radians(layer.friction_angle)) if layer.friction_angle else _USUAL_K0
        return [
            modulus,
            share,
            virgin,
            reloading,
            at_rest,
            (layer.ch or layer.cv or 0.0) / DAYS_A_YEAR,
            (layer.cv or 0.0) / DAYS_A_YEAR,
        ]

    def biot(self) -> Biot:
        model, calc, fill = self.model, self.calc, self.model.embankment.fill
        of_fill = [
            *self._elastic(fill.youngs_modulus or parameter(calc, "element_stiffness")["fill"], fill.poisson_ratio),
            0,
            0,
            0,
            0,
            0,
        ]
        modulus, share, virgin, reloading, at_rest, *coefficients = np.array(
            [*map(self._of_a_bed, model.layers), of_fill]
        )[self.bed].T
        present, before = (
            np.maximum(model.effective_stress(self.x, self.y, cut), _LEAST_STRESS) for cut in (False, True)
        )
        past, sink, soil_share = present.copy(), 0 * present, 1 + 0 * present
        for index, bed in enumerate(model.layers):
            own = self.bed == index
            past[own] = np.maximum(
                before[own], bed.properties.preconsolidation_pressure or before[own] * (bed.properties.ocr or 1.0)
            )
            piece = Sublayer(bed.properties, bed.number, bed.path, 0.0, 0.0, 0.0)
            for drainage in calc[drainages]:
                inside = own & self.within(drainage.reach, *self.centres)
                if piece.is_fine and inside.any():
                    sink[inside] += drainage.rate(piece)
            for stiffening in calc[stiffenings]:
                inside = own & self.within(stiffening.reach, *self.centres)
                halfway = present + model.weight_at(None).ys.max() / 2
                alone = np.where(virgin > 0, halfway / np.maximum(virgin, LENGTH_TOLERANCE), modulus)
                modulus[inside], virgin[inside] = stiffening.modulus(alone)[inside], 0.0
                soil_share[inside] *= (modulus / alone)[inside]
        soil = Soil(modulus, share, virgin, reloading, *self.strengths_on(0.0))
        stress = (
            -np.array([at_rest, 1 + 0 * at_rest, 0 * at_rest]) * model.effective_stress(self.x, self.y) * ~self.is_fill
        )
        state = State(stress, present, np.maximum(past, present))
        return Biot(
            self.body.mesh,
            self.body.freedoms,
            soil,
            state,
            self._water(np.array(coefficients) * soil_share, sink * soil_share),
            self._bars(),
        )

    def _water(self, coefficients: Array, sink: Array) -> Water:
        mesh, soils = self.body.mesh, np.array([*(one.properties.soil for one in self.model.layers), "sand"])[self.bed]
        is_held = np.isin(soils, FINE_SOILS)
        faces = [self.body.top, *[self.body.base] * (self.calc[section].ground.base == "drained")]
        open_to = [
            mesh.triangles[np.isin(soils[::3], FREE_DRAINING)].ravel(),
            mesh.edges[np.concatenate(faces)].ravel(),
        ]
        dry = np.setdiff1d(np.arange(len(mesh.points)), mesh.triangles[is_held[::3]])
        return Water(is_held.astype(float), coefficients, sink, np.unique(np.concatenate([*open_to, dry])))

    def _bars(self) -> Bars:
        mesh, rows, figures = self.body.mesh, [], [np.zeros((3, 0))]
        for tie in self.body.slope.reinforcements:
            edges = mesh.along(tie.level, tie.start, tie.end)
            rows += [mesh.stretching(edges, at) for at in (0.2113, 0.7887)]
            figures += [np.array(np.broadcast_arrays(np.abs(mesh.normals[edges, 1]) / 2, tie.strength, tie.level))] * 2
        strain = sparse.vstack([sparse.csr_array((0, len(mesh.points) + len(mesh.edges))), *rows])
        lengths, strength, self.bar_levels = np.concatenate(figures, axis=1)
        return Bars(
            sparse.hstack([strain, 0 * strain]),
            lengths,
            strength / parameter(self.calc, "element_stiffness")["reinforcement_strain"],
            strength,
        )

    def forces(self, top: Polyline | None) -> Array:
        """Buoyant weights, seepage and the other loads, under the fill up to that top. With None, before any work."""
        (x, y), body, model = self.centres[:, ::3], self.body, self.model
        natural = [Region(one.top, one.base, one.material) for one in model.natural.layers]
        weights = (
            body.unit_weights if top else np.array([one.material.unit_weight for one in natural])[owners(natural, x, y)]
        )
        is_there, wet = ~self.is_fill[::3] | (y < top(x) if top else False), GAMMA_W * (y < model.water(x))
        seepage = wet * (model.water(x - 1e-4) - model.water(x + 1e-4)) / 2e-4
        first, second = body.mesh.fem.f2t
        is_ground = np.append(~self.is_fill[::3], False)
        edges = np.union1d(
            body.top[is_ground[first[body.top]]],
            np.flatnonzero((second >= 0) & (is_ground[first] != is_ground[second])),
        )
        return body.nodal_forces(
            np.c_[seepage, wet - weights] * is_there[:, None], edges, body.tractions(edges, with_water=False)
        )
