"""Finds the faces of the fill, the reinforcement layers that reach each, and the soil that they hold between them."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from kokoh.calc.design import note, parameter
from kokoh.calc.effects import HeldSkin
from kokoh.calc.section.built import earthwork
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.treatments.reinforcement.layers import LaidLayer, laid_layers
from kokoh.schemas.bodies import HAIRLINE
from kokoh.schemas.lines import LENGTH_TOLERANCE, Polyline
from kokoh.schemas.shape import CLOSING, Shape, Span

_LEAST_GRADIENT = 0.2
"""The top is a face where it is steeper than this."""


@dataclass(frozen=True, kw_only=True)
class Face:
    """A face rises from its foot to its top."""

    inward: int
    """This is the sign of x from the face into the fill."""
    foot_x: float
    foot_level: float
    top_x: float
    top_level: float

    @property
    def height(self) -> float:
        """Its height is in metres."""
        return self.top_level - self.foot_level

    @property
    def run(self) -> float:
        """Its top stands this many metres behind its foot."""
        return abs(self.top_x - self.foot_x)

    def x_at(self, level: float) -> float:
        """Return the x of the straight line from its foot to its top, at a level."""
        return float(np.interp(level, (self.foot_level, self.top_level), (self.foot_x, self.top_x)))

    def front_end(self, layer: LaidLayer) -> float:
        """Return the x of the end of a layer that points to this face."""
        return (layer.start, layer.end)[:: self.inward][0]

    def rear_end(self, layer: LaidLayer) -> float:
        """Return the x of a layer's other end."""
        return (layer.start, layer.end)[:: self.inward][1]

    def is_wrapped_by(self, layer: LaidLayer) -> bool:
        """Return whether a layer is anchored at the end that points to this face."""
        return (layer.is_anchored_at_start, layer.is_anchored_at_end)[:: self.inward][0]


def faces_of(shape: Shape, gradient: float) -> list[Face]:
    """Return the faces of the work that are steeper than a gradient, from the left. Narrow ledges do not end one."""
    if shape.span is None:
        return []
    top = shape.top.between(shape.span[0] - HAIRLINE, shape.span[1] + HAIRLINE)
    faces = []
    for inward in (1, -1):
        is_steep = inward * np.diff(top.ys) > gradient * np.diff(top.xs) + LENGTH_TOLERANCE
        steps = [_face_between(top, span, inward) for span in top.runs(is_steep)[::inward]]
        faces += _joined(steps, gradient)
    return sorted(faces, key=lambda face: face.foot_x)


def _face_between(top: Polyline, span: Span, inward: int) -> Face:
    foot, edge = span[::inward]
    return Face(inward=inward, foot_x=round(foot, 3), foot_level=top(foot), top_x=round(edge, 3), top_level=top(edge))


def _joined(steps: list[Face], gradient: float) -> list[Face]:
    """Join each step to the one below it, if the line from foot to foot is itself that steep."""
    faces: list[Face] = []
    for step in steps:
        below = faces[-1] if faces else None
        if below is None or step.foot_level - below.foot_level <= gradient * abs(step.foot_x - below.foot_x):
            faces.append(step)
            continue
        faces[-1] = Face(
            inward=step.inward,
            foot_x=below.foot_x,
            foot_level=below.foot_level,
            top_x=step.top_x,
            top_level=step.top_level,
        )
    return faces


def layers_at(calc: Calculation, face: Face) -> list[LaidLayer]:
    """Return the layers that end at a face, from the lowest up."""
    limits = parameter(calc, "reinforcement")
    layers = []
    for layer in calc[laid_layers]:
        is_at_its_levels = face.foot_level - limits["stripped"] <= layer.level < face.top_level
        face_x = face.x_at(layer.level)
        reaches_it = face.inward * (face.front_end(layer) - face_x) <= limits["to_face"]
        runs_behind_it = face.inward * (face.rear_end(layer) - face_x) > CLOSING
        if is_at_its_levels and reaches_it and runs_behind_it:
            layers.append(layer)
    return sorted(layers, key=lambda layer: layer.level)


def held_skins(calc: Calculation) -> Iterator[HeldSkin]:
    """Yield each stretch of face that cannot ravel between its layers."""
    limits = parameter(calc, "held_face")
    for face in faces_of(calc[earthwork], _LEAST_GRADIENT):
        for foot, top in _held_levels(calc, face):
            behind = face.inward * limits["thickness"]
            front, back = face.x_at(foot) - face.inward * CLOSING, face.x_at(top) + behind
            inner = Polyline.through([(face.x_at(foot) + behind, foot), (back, top)][:: face.inward]) - limits["below"]
            note(calc, "held_face")
            yield HeldSkin((min(front, back), max(front, back)), inner)


def _held_levels(calc: Calculation, face: Face) -> list[tuple[float, float]]:
    """Return the runs of levels over which the layers are close enough. A flat face needs no wrapping."""
    limits = parameter(calc, "held_face")
    is_flat = face.height <= limits["unwrapped_gradient"] * face.run + LENGTH_TOLERANCE
    layers = [
        layer
        for layer in layers_at(calc, face)
        if face.is_wrapped_by(layer) or (is_flat and abs(face.front_end(layer) - face.x_at(layer.level)) <= CLOSING)
    ]
    long_layers = [
        layer for layer in layers if abs(face.rear_end(layer) - face.x_at(layer.level)) >= limits["thickness"]
    ]
    if len(long_layers) < 2:
        return []
    spacing = limits["unwrapped_spacing"]
    if all(map(face.is_wrapped_by, long_layers)):
        spacing = limits["wrapped_spacing"]
    levels = np.array([face.foot_level, *(max(layer.level, face.foot_level) for layer in long_layers), face.top_level])
    is_close = np.array([upper - lower <= spacing + LENGTH_TOLERANCE for lower, upper in pairwise(levels)])
    runs = Polyline(levels, levels).runs(is_close)
    return [(foot, top) for foot, top in runs if top - foot > spacing]
