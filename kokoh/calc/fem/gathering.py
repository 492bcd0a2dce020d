"""Gathers reinforcement layers into as many as a mesh can afford. Its triangles grow as the square of their number."""

from collections.abc import Sequence

import numpy as np

from kokoh.calc.fem.mesh import SNAP
from kokoh.calc.section.regions import Reinforcement
from kokoh.schemas.lines import Polyline

_MOST_LEVELS = 8
"""Layers at more levels than this are gathered into about this many."""
_TOUCHING = 3 * SNAP
"""A mesh cannot tell apart two layers that lie within this many metres."""


def gathered(layers: Sequence[Reinforcement], top: Polyline) -> tuple[Reinforcement, ...]:
    """Return the layers, with near neighbours that overlap acting as one.

    The lowest stays by itself, since the fill is likeliest to slide along it.
    """
    levels = sorted({layer.level for layer in layers})
    thickness = _TOUCHING
    if len(levels) > _MOST_LEVELS:
        thickness = max((levels[-1] - levels[0]) / _MOST_LEVELS, _TOUCHING)

    def belongs_with(first: Reinforcement, layer: Reinforcement) -> bool:
        reach = _TOUCHING if first.level == levels[0] else thickness
        return layer.level - first.level <= reach and layer.start < first.end and layer.end > first.start

    groups: list[list[Reinforcement]] = []
    for layer in sorted(layers, key=lambda layer: (layer.level, layer.start)):
        group = next((group for group in groups if belongs_with(group[0], layer)), None)
        if group is None:
            groups.append([layer])
        else:
            group.append(layer)
    return tuple(_as_one(group, top) for group in groups)


def _as_one(group: list[Reinforcement], top: Polyline) -> Reinforcement:
    """Return a layer in their middle, with the sum of their strengths and the worst of their grips."""
    if len(group) == 1:
        return group[0]
    strength = sum(layer.strength for layer in group)
    centre = np.average([layer.level for layer in group], weights=[layer.strength for layer in group])
    middle = min(group, key=lambda layer: abs(layer.level - centre))
    start, end = min(layer.start for layer in group), max(layer.end for layer in group)
    # The lower layers of a group reach further, to where this one would stand out of the face.
    if top(start) < middle.level:
        start = middle.start
    if top(end) < middle.level:
        end = middle.end
    xs = np.linspace(start, end, len(group[0].from_start))
    capacity = np.sum([layer.capacity_at(xs) * (xs >= layer.start) * (xs <= layer.end) for layer in group], axis=0)
    return Reinforcement(
        level=middle.level,
        start=start,
        end=end,
        strength=strength,
        from_start=capacity,
        from_end=capacity,
        interaction=min(layer.interaction for layer in group),
    )
