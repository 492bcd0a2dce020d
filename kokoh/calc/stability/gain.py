"""Undrained strength gained by consolidation under the stages already placed."""

from dataclasses import dataclass, replace
from itertools import pairwise
from math import ceil

import numpy as np

from kokoh.calc import given, switches
from kokoh.calc.axes import LAYER, VERTICAL
from kokoh.calc.design import constant, default_of, note
from kokoh.calc.section.model import Bed, Lift, cross_section
from kokoh.calc.section.regions import Region
from kokoh.calc.settlement.consolidation import consolidation
from kokoh.calc.settlement.loading import vertical
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.sheet import Sheet, Worked, step
from kokoh.calc.treatments.protocol import loadings, reaches, suctions
from kokoh.schemas.lines import HAIR, Array
from kokoh.schemas.shape import Span

_ACROSS, _DOWN = 129, 17
_VERTICALS_APART = 8.0
"""Metres between those on which consolidation is solved, where the layers are not level."""


@dataclass(frozen=True)
class _Band:
    """Part of a layer, with its stresses on a grid: a search asks for the gain a million times."""

    bed: Bed
    region: Region
    overconsolidation: Array
    """σ′_p − σ′_v0."""
    added: Array
    """By each stage."""


@default_of(given.strength_gain_ratio, RULING)
def _usual_gain_ratio(sheet: Sheet) -> Worked:
    return constant(sheet, "strength_gain_ratio")


@step()
def gain_span(sheet: Sheet) -> Span:
    model = sheet[cross_section]
    start, end = model.shape.extent(None, None)
    margin = (end - start + float((model.shape.ground - model.bottom).between(start, end).ys.max())) / 2
    return start - margin, end + margin


@step()
def _bands(sheet: Sheet) -> list[_Band]:
    """Undrained layers, cut at the tips of each treatment, since the degree of consolidation jumps there."""
    model, bands = sheet[cross_section], []
    x = np.linspace(*sheet[gain_span], _ACROSS)[:, None]
    for bed in (bed for bed in model.beds if bed.layer.undrained_strength is not None):
        limits = [(bed.top, bed.base)]
        for tips in (reach.tips for reach in sheet[reaches].values()):
            limits = [part for top, base in limits for part in ((top, base.upper(tips)), (top.lower(tips), base))]
        for top, base in (pair for pair in limits if (pair[0] - pair[1]).ys.max() > 10 * HAIR):
            y = top(x) + np.minimum(base(x) - top(x), 0.0) * np.linspace(0, 1, _DOWN)
            depth = np.maximum(model.shape.ground(x) - y, HAIR)
            drawn, middle = 0 * x, y.mean(axis=1, keepdims=True)
            for reach in (sheet[reaches][one] for one in sheet[suctions]):
                drawn = np.maximum(drawn, (x >= reach.span[0]) & (x <= reach.span[1]) & (middle > reach.tips(x)))
            stresses = [
                model.fill_stress(lift.height, x, depth, buoyant=True)
                + model.pit_stress(x, depth)
                + lift.suction * drawn
                for lift in sheet[loadings]
            ]
            before = model.effective_stress(x, y, before_cut=True)
            past = np.maximum(before, bed.layer.preconsolidation_pressure or before * (bed.layer.ocr or 1.0))
            if sheet.at(LAYER, bed.number)[switches.gain_above_strength]:
                strength = bed.material.cohesion + bed.material.gradient * (bed.datum(x) - y)
                past = np.maximum(past, strength / max(sheet[given.strength_gain_ratio, bed.number].value, HAIR))
            region, added = Region(top, base, bed.material), np.diff(stresses, axis=0, prepend=0.0)
            bands.append(_Band(bed, region, past - model.effective_stress(x, y), added))
    return bands


@step()
def _stretches(sheet: Sheet) -> list[tuple[Span, list[float]]]:
    """Between the toes and the treatments' ends, each with the verticals that stand for it."""
    model, (first, last) = sheet[cross_section], sheet[gain_span]
    spans = [model.shape.toes or (), *(reach.span for reach in sheet[reaches].values())]
    spans += [model.pit.floor.corners[[0, -1]].tolist()] if model.pit and model.is_level else []
    edges = sorted({first, last, *(round(x, 6) for span in spans for x in span if first + 0.01 < x < last - 0.01)})
    stretches = []
    for start, end in pairwise(edges):
        # Far beyond the toes little is gained, so the near part stands for all of it.
        near = max(start, end - 2 * _VERTICALS_APART) if start == first else start
        far = min(end, start + 2 * _VERTICALS_APART) if end == last else end
        count = 1 if model.is_level else min(ceil((far - near) / _VERTICALS_APART - HAIR), 12)
        stretches.append(((start, end), (near + (far - near) * (np.arange(count) + 0.5) / count).tolist()))
    return stretches


def gaining_regions(sheet: Sheet, day: float) -> list[Region]:
    """Δs_u = α·max(0, σ′_v0 + U·Δσ − σ′_p)."""
    lifts = [lift for lift in sheet[loadings] if lift.start < day]
    if not lifts or not sheet[_bands]:
        return []
    note(sheet, "gain")
    with sheet.choosing():
        reached = {x: _degrees_on(sheet.at(VERTICAL, x), lifts, day) for _, xs in sheet[_stretches] for x in xs}
    regions = []
    for band in sheet[_bands]:
        consolidated = np.einsum("sx,sxz->xz", _degrees_across(sheet, band, reached), band.added[: len(lifts)])
        gained = sheet[given.strength_gain_ratio, band.bed.number].value * np.maximum(
            consolidated - band.overconsolidation, 0.0
        )
        regions.append(replace(band.region, gained=gained))
    return regions


def _degrees_on(sheet: Sheet, lifts: list[Lift], day: float) -> Array:
    """Stages × pieces."""
    return sheet[consolidation].degrees(lifts, np.array([day]))[:, 0]


def _degrees_across(sheet: Sheet, band: _Band, reached: dict[float, Array]) -> Array:
    """Stages × x. Nothing is gained on a stretch whose verticals all miss the band."""
    xs, ground = np.linspace(*sheet[gain_span], _ACROSS), sheet[cross_section].shape.ground
    degrees = np.zeros((len(next(iter(reached.values()))), _ACROSS))
    for (start, end), verticals in sheet[_stretches]:
        known = {}
        for x in (x for x in verticals if band.region.top(x) > band.region.bottom(x) + 10 * HAIR):
            middle = ground(x) - (band.region.top(x) + band.region.bottom(x)) / 2
            pieces = sheet.at(VERTICAL, x).peek(vertical).pieces
            known[x] = reached[x][:, next(index for index, piece in enumerate(pieces) if piece.bottom > middle)]
        inside = (xs > start + HAIR) & (xs < end - HAIR)
        for stage, figures in enumerate(zip(*known.values(), strict=True)):
            degrees[stage, inside] = np.interp(xs[inside], list(known), figures)
    return degrees
