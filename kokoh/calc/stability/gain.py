"""Finds the undrained strength that is gained by consolidation under the stages already placed."""

from dataclasses import dataclass, replace
from itertools import pairwise
from math import ceil
from typing import NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import LAYER, VERTICAL
from kokoh.calc.design import constant, note
from kokoh.calc.inputs import default_of
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.model import LoadStage, SectionLayer
from kokoh.calc.section.regions import Region
from kokoh.calc.section.treated import loadings, reaches, suctions
from kokoh.calc.settlement.consolidation import consolidation
from kokoh.calc.settlement.loading import vertical
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.values import ValueGroup, assumption
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array
from kokoh.schemas.shape import Span

_POINTS_ACROSS, _POINTS_DOWN = 129, 17
"""The gain in each part of a layer is tabulated on a grid of this size."""
_VERTICALS_APART = 8.0
"""Where the layers are not level, consolidation is solved on verticals this many metres apart."""
_MOST_VERTICALS = 12
"""No stretch has more verticals than this, since each costs a solution."""
_LEAST_THICKNESS = 10 * LENGTH_TOLERANCE
_LEAST_WIDTH = 0.01


@dataclass(frozen=True)
class _Band:
    """A part of a layer, with its stresses on a grid, since a search asks for the gain a million times."""

    layer: SectionLayer
    region: Region
    overconsolidation: Array
    """This is σ′_p − σ′_v0, which must be exceeded before any strength is gained."""
    added_stress: Array
    """This holds a grid for each stage, of the stress which that stage adds."""


class _Stretch(NamedTuple):
    """A part of the section's width, with the x of the verticals that stand for it."""

    span: Span
    verticals: list[float]


@assumption
@ValueGroup("assumptions", per=(LAYER,)).flag(
    "Strength is gained only above the stress s_u/α", "Kuat geser baru naik di atas tegangan s_u/α"
)
def gain_above_strength(calc: Calculation) -> bool:
    return False


@default_of(given.strength_gain_ratio, RULING)
def _usual_gain_ratio(calc: Calculation) -> Derivation:
    return constant(calc, "strength_gain_ratio")


@intermediate()
def gain_span(calc: Calculation) -> Span:
    """Strength is gained under the fill and beyond each toe, by half of the base's width plus the layers' depth."""
    model = calc[cross_section]
    start, end = model.shape.extent(None, None)
    depth = float((model.shape.ground - model.bottom).between(start, end).ys.max())
    margin = (end - start + depth) / 2
    return start - margin, end + margin


@intermediate()
def _bands(calc: Calculation) -> list[_Band]:
    model = calc[cross_section]
    x = np.linspace(*calc[gain_span], _POINTS_ACROSS)[:, None]
    bands = []
    for layer in model.layers:
        if layer.is_undrained:
            bands += [_band(calc, layer, region, x) for region in _cut_at_tips(calc, layer)]
    return bands


def _cut_at_tips(calc: Calculation, layer: SectionLayer) -> list[Region]:
    """Cut a layer at the tips of each treatment, since the degree of consolidation jumps there."""
    parts = [Region(layer.top, layer.base, layer.material)]
    for reach in calc[reaches]:
        cut_parts = []
        for part in parts:
            cut_parts.append(replace(part, bottom=part.bottom.upper(reach.tips)))
            cut_parts.append(replace(part, top=part.top.lower(reach.tips)))
        parts = cut_parts
    return [part for part in parts if (part.top - part.bottom).ys.max() > _LEAST_THICKNESS]


def _band(calc: Calculation, layer: SectionLayer, region: Region, x: Array) -> _Band:
    top = region.top(x)
    y = top + np.minimum(region.bottom(x) - top, 0.0) * np.linspace(0, 1, _POINTS_DOWN)
    added_stress = np.diff(_stress_after_each_stage(calc, x, y), axis=0, prepend=0.0)
    overconsolidation = _stress_before_gain(calc, layer, x, y) - calc[cross_section].effective_stress(x, y)
    return _Band(layer, region, overconsolidation, added_stress)


def _stress_after_each_stage(calc: Calculation, x: Array, y: Array) -> list[Array]:
    """Return the stress that the fill, the replaced ground and any suction have added by the end of each stage."""
    model = calc[cross_section]
    depth = np.maximum(model.shape.ground(x) - y, LENGTH_TOLERANCE)
    middle = y.mean(axis=1, keepdims=True)
    has_suction = np.zeros_like(x, dtype=bool)
    for suction in calc[suctions]:
        start, end = suction.reach.span
        has_suction |= (x >= start) & (x <= end) & (middle > suction.reach.tips(x))
    return [
        model.fill_stress(stage.height, x, depth, buoyant=True)
        + model.excavation_stress(x, depth)
        + stage.suction * has_suction
        for stage in calc[loadings]
    ]


def _stress_before_gain(calc: Calculation, layer: SectionLayer, x: Array, y: Array) -> Array:
    """Return the effective stress above which strength is gained. That is σ′_p, unless a scenario asks for more."""
    soil = layer.properties
    before_cut = calc[cross_section].effective_stress(x, y, before_cut=True)
    preconsolidation = np.maximum(before_cut, soil.preconsolidation_pressure or before_cut * (soil.ocr or 1.0))
    if not calc.at(LAYER, layer.number)[gain_above_strength]:
        return preconsolidation
    strength = layer.material.cohesion + layer.material.gradient * (layer.datum(x) - y)
    ratio = max(calc[given.strength_gain_ratio, layer.number].value, LENGTH_TOLERANCE)
    return np.maximum(preconsolidation, strength / ratio)


def _stretch_edges(calc: Calculation) -> list[float]:
    """Return the x at which consolidation changes abruptly: the toes, and the ends of each treatment."""
    model = calc[cross_section]
    first, last = calc[gain_span]
    xs = list(model.shape.toes or ())
    for reach in calc[reaches]:
        xs += reach.span
    if model.excavation and model.is_level:
        xs += model.excavation.floor.corners[[0, -1]].tolist()
    inner = {round(x, 6) for x in xs if first + _LEAST_WIDTH < x < last - _LEAST_WIDTH}
    return sorted({first, last, *inner})


@intermediate()
def _stretches(calc: Calculation) -> list[_Stretch]:
    edges = _stretch_edges(calc)
    stretches = []
    for start, end in pairwise(edges):
        # Far beyond the toes little is gained, so the near part stands for all of it.
        left, right = start, end
        if start == edges[0]:
            left = max(start, end - 2 * _VERTICALS_APART)
        if end == edges[-1]:
            right = min(end, start + 2 * _VERTICALS_APART)
        count = 1
        if not calc[cross_section].is_level:
            count = min(ceil((right - left) / _VERTICALS_APART - LENGTH_TOLERANCE), _MOST_VERTICALS)
        verticals = left + (right - left) * (np.arange(count) + 0.5) / count
        stretches.append(_Stretch((start, end), verticals.tolist()))
    return stretches


def gaining_regions(calc: Calculation, day: float) -> list[Region]:
    """Return the undrained layers with what they have gained by that day: Δs_u = α·max(0, σ′_v0 + U·Δσ − σ′_p)."""
    stages = [stage for stage in calc[loadings] if stage.start < day]
    if not stages or not calc[_bands]:
        return []
    note(calc, "gain")
    with calc.choosing():
        verticals = [x for stretch in calc[_stretches] for x in stretch.verticals]
        degrees_by_vertical = {x: _degrees_on(calc.at(VERTICAL, x), stages, day) for x in verticals}
    regions = []
    for band in calc[_bands]:
        degrees = _degrees_across(calc, band, degrees_by_vertical, len(stages))
        # This sums U·Δσ over the stages s, at each point (x, z) of the grid.
        consolidated = np.einsum("sx,sxz->xz", degrees, band.added_stress[: len(stages)])
        ratio = calc[given.strength_gain_ratio, band.layer.number].value
        regions.append(replace(band.region, gained=ratio * np.maximum(consolidated - band.overconsolidation, 0.0)))
    return regions


def _degrees_on(calc: Calculation, stages: list[LoadStage], day: float) -> Array:
    """Return the degree of consolidation on one vertical, by stage and then by sublayer."""
    return calc[consolidation].degrees(stages, np.array([day]))[:, 0]


def _degrees_across(calc: Calculation, band: _Band, degrees_by_vertical: dict[float, Array], stage_count: int) -> Array:
    """Return a band's degree of consolidation, by stage and then by x.

    Nothing is gained on a stretch whose verticals all miss the band.
    """
    xs = np.linspace(*calc[gain_span], _POINTS_ACROSS)
    ground = calc[cross_section].shape.ground
    degrees = np.zeros((stage_count, _POINTS_ACROSS))
    for (start, end), verticals in calc[_stretches]:
        band_degrees = {}
        for x in verticals:
            top, bottom = band.region.top(x), band.region.bottom(x)
            if top > bottom + _LEAST_THICKNESS:
                sublayer = _sublayer_index(calc, x, depth=ground(x) - (top + bottom) / 2)
                band_degrees[x] = degrees_by_vertical[x][:, sublayer]
        inside = (xs > start + LENGTH_TOLERANCE) & (xs < end - LENGTH_TOLERANCE)
        for stage, stage_degrees in enumerate(zip(*band_degrees.values(), strict=True)):
            degrees[stage, inside] = np.interp(xs[inside], list(band_degrees), stage_degrees)
    return degrees


def _sublayer_index(calc: Calculation, x: float, depth: float) -> int:
    sublayers = calc.at(VERTICAL, x).peek(vertical).pieces
    return next(index for index, sublayer in enumerate(sublayers) if sublayer.bottom > depth)
