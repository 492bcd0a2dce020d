"""A structure is a rigid body in the section. It replaces the soil where it lies, and no slip surface cuts it."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from kokoh.calc.section.regions import Material, Region
from kokoh.schemas.bodies import Body
from kokoh.schemas.lines import Array, Polyline

_RIGID = 100_000.0
"""With this cohesion, in kPa, even a thin stem neither shears nor bends before the soil gives way."""
_SKIN = 0.01
"""A structure with fewer metres of soil over it than this is bare."""


@dataclass(frozen=True, eq=False)
class Structure:
    """It rises with the fill. Wherever a method takes a `level`, None stands for the finished work."""

    body: Body
    unit_weight: float

    def region(self, level: float | None) -> Region:
        """Return what stands of it when the fill has reached a level."""
        top = self.body.top
        if level is not None:
            top = top.lower(Polyline.level(level)).upper(self.body.underside)
        material = Material(self.unit_weight, cohesion=_RIGID)
        return Region(top, self.body.underside, material, *self.body.outer_span, is_structure=True)


def bare_rises(top: Polyline, xs: Array, regions: Iterable[Region]) -> Array:
    """Return how far the top rises between each two x. A rise that is the side of a structure counts as none."""
    rises = np.diff(top(xs))
    heads = np.where(rises > 0, xs[1:], xs[:-1])
    for region in regions:
        if region.is_structure:
            rises[(heads > region.start) & (heads < region.end) & (top(heads) < region.top(heads) + _SKIN)] = 0
    return rises


def weight_within(structure: Region, regions: Iterable[Region], relative_to: float = 0.0) -> Polyline:
    """Return the pressure by which a structure is heavier than the regions that it replaces.

    Zones that lie in a fill are weighed `relative_to` that fill's unit weight, since the fill has been counted.
    """
    weight = Polyline.level(0.0)
    for region in regions:
        start, end = max(structure.start, region.start), min(structure.end, region.end)
        if end <= start:
            continue
        bottom = structure.bottom.upper(region.bottom)
        thickness = structure.top.lower(region.top).upper(bottom) - bottom
        weight -= thickness.only(start, end) * (
            region.material.unit_weight - (relative_to or structure.material.unit_weight)
        )
    return weight
