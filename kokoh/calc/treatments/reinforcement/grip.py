"""The soil grips a reinforcement layer. That grip resists its pull-out, and the sliding of the soil along it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from kokoh.calc.design import parameter
from kokoh.calc.section.regions import GAMMA_W, Region, Reinforcement, gain_at, strengths, weight_above
from kokoh.calc.slope.slope import Slope
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.treatments.reinforcement.layers import LaidLayer, interaction, is_buried, laid_layers, t_design
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array, Polyline

STEPS = 160
"""The grip is summed along a layer in this many steps."""
ANCHOR_FORCE = 1e6
"""An anchored end resists pull-out with this many kN/m, which is more than any layer's strength."""
_INTERFACE_START = 0.002
_INTERFACE_END = 0.02
"""Between these two distances from a layer, in metres, the soil has only the strength with which it grips."""
LEVEL_OFFSET = _INTERFACE_START / 2
"""A layer acts this far above its level, so that a surface along the top of the soil under it has to cross it."""


def with_pullout(calc: Calculation, slope: Slope, layer: LaidLayer) -> Reinforcement:
    """Return a layer with its design strength, and its resistance to pull-out on each side of every point."""
    grip = _grip_along(calc, slope, layer)
    from_start = np.append(0.0, grip.cumsum() * layer.length / STEPS)
    from_end = from_start[-1] - from_start
    if layer.is_anchored_at_start:
        from_start += ANCHOR_FORCE
    if layer.is_anchored_at_end:
        from_end += ANCHOR_FORCE
    return Reinforcement(
        level=layer.level + LEVEL_OFFSET,
        start=layer.start,
        end=layer.end,
        strength=calc[t_design, layer.number].value,
        from_start=from_start,
        from_end=from_end,
        interaction=calc[interaction, layer.number].value,
    )


def grip_between(calc: Calculation, slope: Slope, layer: LaidLayer, first: float, second: float) -> float:
    """Return the force that pulls out the part of a layer between two x, by the soil's grip alone."""
    summed = np.append(0.0, _grip_along(calc, slope, layer).cumsum() * layer.length / STEPS)
    return float(np.ptp(np.interp([first, second], np.linspace(layer.start, layer.end, STEPS + 1), summed)))


def _grip_along(calc: Calculation, slope: Slope, layer: LaidLayer) -> Array:
    """Return the shear stress with which the soil holds both faces of a layer, at the middle of each step."""
    coefficient = calc[interaction, layer.number].value
    x = layer.start + layer.length * (np.arange(STEPS) + 0.5) / STEPS
    y = np.full(STEPS, layer.level)
    pore_pressure = GAMMA_W * np.maximum(np.minimum(slope.water(x), slope.top(x)) - y, 0.0)
    effective_stress = np.maximum(weight_above(slope.regions, x, y) - pore_pressure, 0.0)
    grip = np.zeros(STEPS)
    for face in (y + _INTERFACE_START, y - _INTERFACE_START):
        cohesion, friction = strengths(slope.soils, slope.gain_span, x, face)
        grip += coefficient * np.where(friction > 0, effective_stress * friction, cohesion)
    grip[is_buried(calc, layer, x)] = 0.0
    return grip / _layers_sharing(calc, layer, x)


def _layers_sharing(calc: Calculation, layer: LaidLayer, x: Array) -> Array:
    """Return how many layers lie on one another at each x, including this one. They share the soil's two faces."""
    count = np.zeros_like(x)
    for other in calc[laid_layers]:
        if abs(other.level - layer.level) < parameter(calc, "reinforcement")["stacked"]:
            count += (x > other.start) & (x < other.end)
    return count


def interfaces(slope: Slope, layer: LaidLayer, coefficient: float) -> Iterator[Region]:
    """Yield the thin zones of weaker soil over a layer and under it, for that coefficient of interaction.

    Under a layer only undrained soil gets one. In any other soil, sliding over the layer is the easier.
    """
    yield from _weakened(slope, layer, coefficient, layer.level + _INTERFACE_START, layer.level + _INTERFACE_END)
    for region in _weakened(slope, layer, coefficient, layer.level - _INTERFACE_END, layer.level - _INTERFACE_START):
        if region.is_composite or not region.material.friction:
            yield region


def _weakened(slope: Slope, layer: LaidLayer, coefficient: float, lower: float, upper: float) -> Iterator[Region]:
    """Yield the soil along a layer between two levels, with its strength times the coefficient."""
    for region in slope.regions:
        start, end = max(region.start, layer.start), min(region.end, layer.end)
        top = region.top.lower(Polyline.level(upper))
        bottom = region.bottom.upper(Polyline.level(lower))
        if end <= start or (top - bottom).between(start, end).ys.max() < 10 * LENGTH_TOLERANCE:
            continue
        soil = region.material
        weaker = replace(
            soil,
            cohesion=coefficient * soil.cohesion,
            friction=coefficient * soil.friction,
            gradient=coefficient * soil.gradient,
        )
        gained = _gained_along(slope, region, layer, coefficient)
        yield Region(
            top, bottom, weaker, start, end, gained=gained, is_interface=True, is_composite=region.is_composite
        )


def _gained_along(slope: Slope, region: Region, layer: LaidLayer, coefficient: float) -> Array | None:
    """Return an interface's table of gained cohesion, which is its share of the region's at the layer's level."""
    if region.gained is None or not slope.gain_span:
        return None
    x_count, depth_count = region.gained.shape
    x = np.linspace(*slope.gain_span, x_count)
    gained = coefficient * gain_at(region, slope.gain_span, x, np.full_like(x, layer.level))
    return np.repeat(gained[:, None], depth_count, axis=1)
