"""Cuts many slip surfaces into slices at once, at every change of material or load."""

from dataclasses import dataclass

import numpy as np

from kokoh.calc.slope.model import Array, Index, SlopeModel

SLIVER = 1e-6
"""Metres. Cuts that coincide leave slices narrower than this, which carry nothing."""


@dataclass(frozen=True)
class Loads:
    """What acts on each slice. Forces are per metre of road."""

    vertical: Array
    """Soil, traffic and standing water."""
    push: Array | float
    """Horizontal, towards the toe: the earthquake, less the thrust of standing water."""
    cohesion: Array | float
    pore_pressure: Array


@dataclass(frozen=True)
class Slices:
    """One row for each slice and one column for each surface."""

    x: Array
    y: Array
    """With `x`, the middle of the base."""
    width: Array
    slope: Array
    """tan α, positive where the base rises towards the crest."""
    friction: Array
    weight: Array
    loads: Loads
    change: Loads
    """How far each of `loads` differs between the slice's two sides. Within a slice they are linear."""
    push_moment: Array | float
    """Moment of the horizontal forces about the base."""
    material: Index
    """Position in the model's tables."""
    thinnest: Array
    thickest: Array
    """For each surface, the least and the greatest depth below the outline."""


def cut(model: SlopeModel, xs: Array, ys: Array) -> Slices:
    """Slice polylines given as rows of `xs` and `ys`. One that is not convex needs a vertex on each level."""
    edges = np.concatenate([xs, _level_crossings(model, xs, ys), _verticals(model, xs)], axis=1)
    edges = np.minimum(np.maximum(edges, xs[:, :1]), xs[:, -1:])
    edges.sort(axis=1)
    # Laid end to end, all the surfaces make one curve, which a single call interpolates.
    shift = np.arange(len(xs))[:, None] * (xs.max() - xs.min() + 1.0)
    base = np.interp(edges + shift, (xs + shift).ravel(), ys.ravel())
    return _load(model, np.ascontiguousarray(edges.T), np.ascontiguousarray(base.T))


def _verticals(model: SlopeModel, xs: Array) -> Array:
    verticals = model.verticals
    crossed = verticals[(verticals > xs[:, 0].min()) & (verticals < xs[:, -1].max())]
    return np.broadcast_to(crossed, (len(xs), len(crossed)))


def _level_crossings(model: SlopeModel, xs: Array, ys: Array) -> Array:
    """A convex line lies above all its segments' lines, so it meets a level where the innermost of them does."""
    levels = model.levels[model.levels > ys.min()]
    x, y = np.ascontiguousarray(xs.T), np.ascontiguousarray(ys.T)
    rise = y[1:] - y[:-1]
    falling, rising = rise < -1e-9, rise > 1e-9
    run = (x[1:] - x[:-1]) / np.where(falling | rising, rise, 1.0)
    reach = (levels[:, None] - y[:-1, None]) * run[:, None]
    down = (reach[:, levels < y[0].max()] + np.where(falling, x[:-1], -np.inf)[:, None]).max(axis=0)
    up = (reach + np.where(rising, x[:-1], np.inf)[:, None]).min(axis=0)
    return np.concatenate([down, up]).T


def _load(model: SlopeModel, edges: Array, base: Array) -> Slices:
    tables = model.tables
    width, rise = edges[1:] - edges[:-1], base[1:] - base[:-1]
    real = width > SLIVER
    x, y = edges[:-1] + 0.5 * width, base[:-1] + 0.5 * rise
    outline = model.ground_level(edges)
    top_rise = outline[1:] - outline[:-1]
    top = outline[:-1] + 0.5 * top_rise
    thickness = outline - base

    row = np.searchsorted(tables.boundaries, -y)
    material = np.searchsorted(model.zone_edges, x) * tables.rows + row
    into_row = -y - tables.tops.take(row)
    stress_at_row, unit_weight = tables.stress.take(row), tables.unit_weight.take(row)
    weight = (model.fill_weight * top + stress_at_row + unit_weight * into_row) * width
    weight_change = (model.fill_weight * top_rise - unit_weight * rise) * width

    cohesion = tables.cohesion.take(material)
    cohesion_change = -tables.gradient.take(material) * rise if tables.has_gradient else 0.0
    if tables.has_gradient:
        cohesion += tables.gradient.take(material) * into_row
    if model.strength_gain is not None:
        cohesion += model.strength_gain(x, y)

    submerged = (y < model.water_level) * model.water_weight
    pore_pressure = submerged * (model.water_level - y)
    if (along := np.flatnonzero((np.abs(y + tables.bottoms.take(row)) < 1e-7) & real)).size:
        normal = weight.take(along) / width.take(along) - pore_pressure.take(along)
        _take_the_weaker_side(model, along, normal, (x, y), material, cohesion)

    vertical, vertical_change = weight.copy(), weight_change
    for strip in model.strips:
        vertical += ((x > strip.start) & (x < strip.end)) * width * strip.pressure
    push: Array | float = 0.0
    push_change: Array | float = 0.0
    push_moment: Array | float = 0.0
    if model.water_level > 0:
        flooded = (top < model.water_level) * model.water_weight
        water, water_change = flooded * (model.water_level - top), -flooded * top_rise
        vertical, vertical_change = vertical + water * width, vertical_change + water_change * width
        push, push_change = -water * top_rise, -water_change * top_rise
        push_moment = push * (top - y) + push_change * (top_rise - rise) / 12
    if model.kh:
        # The first moment of a column of soil about its base is the integral of its overburden: quadratic in x.
        at_middle = model.fill_weight * top * (0.5 * top - y) + tables.stress_integral.take(row)
        at_middle += (stress_at_row + 0.5 * unit_weight * into_row) * into_row
        curvature = model.fill_weight * top_rise * (top_rise - 2 * rise) + unit_weight * rise * rise
        push, push_change = push + model.kh * weight, push_change + model.kh * weight_change
        push_moment = push_moment + model.kh * (at_middle + curvature / 24) * width

    return Slices(
        x=x,
        y=y,
        width=width,
        slope=rise * real / np.maximum(width, SLIVER),
        friction=tables.friction.take(material) * real,
        weight=weight,
        loads=Loads(vertical, push, cohesion, pore_pressure),
        change=Loads(vertical_change, push_change, cohesion_change, -submerged * rise),
        push_moment=push_moment,
        material=material,
        thinnest=thickness.min(axis=0),
        thickest=thickness.max(axis=0),
    )


def _take_the_weaker_side(
    model: SlopeModel, along: Index, normal: Array, at: tuple[Array, Array], material: Index, cohesion: Array
) -> None:
    """A base that runs along a boundary shears in whichever soil is weaker there. It changes the last two arrays."""
    tables, upper = model.tables, material.take(along)
    below = tables.cohesion.take(upper + 1)
    if model.strength_gain is not None:
        below += model.strength_gain(at[0].take(along), at[1].take(along) - 1e-6)
    friction = tables.friction.take(upper + 1) - tables.friction.take(upper)
    weaker = below + np.maximum(
        normal + model.water_weight * max(model.water_level, 0.0), 0.0
    ) * friction < cohesion.take(along)
    material.put(along[weaker], upper[weaker] + 1)
    cohesion.put(along[weaker], below[weaker])
