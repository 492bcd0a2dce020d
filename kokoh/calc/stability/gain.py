"""Undrained strength gained by consolidation under the stages already placed."""

from dataclasses import dataclass, replace
from itertools import pairwise
from math import ceil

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

_ACROSS, _DOWN = 129, 17
_VERTICALS_APART = 8.0
"""Metres between those on which consolidation is solved, where the layers are not level."""


@dataclass(frozen=True)
class _Band:
    """Part of a layer, with its stresses on a grid: a search asks for the gain a million times."""

    bed: SectionLayer
    region: Region
    overconsolidation: Array
    """σ′_p − σ′_v0."""
    added: Array
    """By each stage."""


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
    model = calc[cross_section]
    start, end = model.shape.extent(None, None)
    margin = (end - start + float((model.shape.ground - model.bottom).between(start, end).ys.max())) / 2
    return start - margin, end + margin


@intermediate()
def _bands(calc: Calculation) -> list[_Band]:
    """Undrained layers, cut at the tips of each treatment, since the degree of consolidation jumps there."""
    model, bands = calc[cross_section], []
    x = np.linspace(*calc[gain_span], _ACROSS)[:, None]
    for bed in (bed for bed in model.layers if bed.properties.undrained_strength is not None):
        limits = [(bed.top, bed.base)]
        for tips in (reach.tips for reach in calc[reaches]):
            limits = [part for top, base in limits for part in ((top, base.upper(tips)), (top.lower(tips), base))]
        for top, base in (pair for pair in limits if (pair[0] - pair[1]).ys.max() > 10 * LENGTH_TOLERANCE):
            y = top(x) + np.minimum(base(x) - top(x), 0.0) * np.linspace(0, 1, _DOWN)
            depth = np.maximum(model.shape.ground(x) - y, LENGTH_TOLERANCE)
            drawn, middle = 0 * x, y.mean(axis=1, keepdims=True)
            for reach in (suction.reach for suction in calc[suctions]):
                drawn = np.maximum(drawn, (x >= reach.span[0]) & (x <= reach.span[1]) & (middle > reach.tips(x)))
            stresses = [
                model.fill_stress(lift.height, x, depth, buoyant=True)
                + model.excavation_stress(x, depth)
                + lift.suction * drawn
                for lift in calc[loadings]
            ]
            before = model.effective_stress(x, y, before_cut=True)
            past = np.maximum(before, bed.properties.preconsolidation_pressure or before * (bed.properties.ocr or 1.0))
            if calc.at(LAYER, bed.number)[gain_above_strength]:
                strength = bed.material.cohesion + bed.material.gradient * (bed.datum(x) - y)
                past = np.maximum(
                    past, strength / max(calc[given.strength_gain_ratio, bed.number].value, LENGTH_TOLERANCE)
                )
            region, added = Region(top, base, bed.material), np.diff(stresses, axis=0, prepend=0.0)
            bands.append(_Band(bed, region, past - model.effective_stress(x, y), added))
    return bands


@intermediate()
def _stretches(calc: Calculation) -> list[tuple[Span, list[float]]]:
    """Between the toes and the treatments' ends, each with the verticals that stand for it."""
    model, (first, last) = calc[cross_section], calc[gain_span]
    spans = [model.shape.toes or (), *(reach.span for reach in calc[reaches])]
    spans += [model.excavation.floor.corners[[0, -1]].tolist()] if model.excavation and model.is_level else []
    edges = sorted({first, last, *(round(x, 6) for span in spans for x in span if first + 0.01 < x < last - 0.01)})
    stretches = []
    for start, end in pairwise(edges):
        # Far beyond the toes little is gained, so the near part stands for all of it.
        near = max(start, end - 2 * _VERTICALS_APART) if start == first else start
        far = min(end, start + 2 * _VERTICALS_APART) if end == last else end
        count = 1 if model.is_level else min(ceil((far - near) / _VERTICALS_APART - LENGTH_TOLERANCE), 12)
        stretches.append(((start, end), (near + (far - near) * (np.arange(count) + 0.5) / count).tolist()))
    return stretches


def gaining_regions(calc: Calculation, day: float) -> list[Region]:
    """Δs_u = α·max(0, σ′_v0 + U·Δσ − σ′_p)."""
    lifts = [lift for lift in calc[loadings] if lift.start < day]
    if not lifts or not calc[_bands]:
        return []
    note(calc, "gain")
    with calc.choosing():
        reached = {x: _degrees_on(calc.at(VERTICAL, x), lifts, day) for _, xs in calc[_stretches] for x in xs}
    regions = []
    for band in calc[_bands]:
        consolidated = np.einsum("sx,sxz->xz", _degrees_across(calc, band, reached), band.added[: len(lifts)])
        gained = calc[given.strength_gain_ratio, band.bed.number].value * np.maximum(
            consolidated - band.overconsolidation, 0.0
        )
        regions.append(replace(band.region, gained=gained))
    return regions


def _degrees_on(calc: Calculation, lifts: list[LoadStage], day: float) -> Array:
    """Stages × pieces."""
    return calc[consolidation].degrees(lifts, np.array([day]))[:, 0]


def _degrees_across(calc: Calculation, band: _Band, reached: dict[float, Array]) -> Array:
    """Stages × x. Nothing is gained on a stretch whose verticals all miss the band."""
    xs, ground = np.linspace(*calc[gain_span], _ACROSS), calc[cross_section].shape.ground
    degrees = np.zeros((len(next(iter(reached.values()))), _ACROSS))
    for (start, end), verticals in calc[_stretches]:
        known = {}
        for x in (x for x in verticals if band.region.top(x) > band.region.bottom(x) + 10 * LENGTH_TOLERANCE):
            middle = ground(x) - (band.region.top(x) + band.region.bottom(x)) / 2
            pieces = calc.at(VERTICAL, x).peek(vertical).pieces
            known[x] = reached[x][:, next(index for index, piece in enumerate(pieces) if piece.bottom > middle)]
        inside = (xs > start + LENGTH_TOLERANCE) & (xs < end - LENGTH_TOLERANCE)
        for stage, figures in enumerate(zip(*known.values(), strict=True)):
            degrees[stage, inside] = np.interp(xs[inside], list(known), figures)
    return degrees
