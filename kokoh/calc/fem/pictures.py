"""Reduces the results of the finite elements to lines that a report can draw."""

from typing import TYPE_CHECKING, Any

import numpy as np

from kokoh.calc.fem.body import Body
from kokoh.calc.fem.cone_program import Solved
from kokoh.calc.fem.mesh import Indices, Mesh
from kokoh.calc.slope.slope import Frame
from kokoh.schemas.lines import Array
from kokoh.schemas.result import Contour

if TYPE_CHECKING:
    from kokoh.calc.fem.filling import History

_MOST_TRIANGLES, _MOST_EDGES = 1500, 3000
"""A picture draws at most this many, which keeps a report small."""
_BANDS = (0.1, 0.3, 0.6)
"""Each shade of a mechanism begins at one of these shares of the reference shear."""
_SHARE_UNDER_REFERENCE = 0.7
"""This share of all the shearing takes place at less than the reference shear."""
_DRAWN_MOVEMENT, _WIDEST = 0.04, 60
"""The largest movement is magnified to about this share of the section's width, or of that many metres if less."""
_PRESSURE_CONTOURS = 5
"""The contours lie at most the peak pressure over this number apart."""


def shear_bands(body: Body, mechanism: Solved, frame: Frame) -> tuple[Contour, ...]:
    """Return the triangles in which a mechanism shears, in the section's coordinates, in bands of rising shear."""
    assert mechanism.strains is not None
    strain_x, strain_y, shear_strain = mechanism.strains
    shear = np.hypot(strain_x - strain_y, shear_strain).mean(axis=1)
    areas = body.mesh.areas
    # The tip of a fan strains without end, so the greatest shear would be no use as a reference.
    order = np.argsort(shear)
    shearing_so_far = (shear * areas)[order].cumsum()
    reference = shear[order][np.searchsorted(shearing_so_far, _SHARE_UNDER_REFERENCE * shear @ areas)]
    shown = np.argsort(-areas * (shear > _BANDS[0] * reference))[:_MOST_TRIANGLES]
    corners = np.stack(frame.outward(*body.mesh.corners[shown].transpose(2, 0, 1)), axis=2)
    bands = np.digitize(shear[shown] / reference, _BANDS)
    return tuple(Contour(level=level, lines=_lines(corners[bands == band])) for band, level in enumerate(_BANDS, 1))


def deformation(history: "History") -> dict[str, Any]:
    """Return the fields of a drawing for the deformed mesh at the end, and for the excess pressure at its peak."""
    mesh, relief = history.body.mesh, history.body.slope.relief
    movements = history.movements[: len(mesh.points)]
    edges = mesh.edges[np.unique(mesh.fem.t2f[:, ~history.is_fill])]
    largest = max(float(np.abs(movements[edges]).max()), 1e-4)
    width = min(float(np.ptp(relief)), _WIDEST)
    magnification = max(_round_down(_DRAWN_MOVEMENT * width / largest), 1.0)
    peak = int(np.max(history.pressures, axis=1).argmax())
    return {
        "deformed": _lines((mesh.points + magnification * movements)[_central_edges(mesh, edges, relief)]),
        "magnification": magnification,
        "pressures": _pressure_contours(mesh, history.pressures[peak]),
        "pressures_day": round(history.days[peak], 1),
    }


def _central_edges(mesh: Mesh, edges: Indices, relief: Array) -> Indices:
    """Return those of the edges that lie within the relief's width of its middle, nearest first."""
    distances = np.abs(mesh.points[edges, 0] - relief[[0, -1]].mean()).min(axis=1)
    count = min(int((distances < np.ptp(relief)).sum()), _MOST_EDGES)
    return edges[np.argsort(distances, kind="stable")[:count]]


def _pressure_contours(mesh: Mesh, pressures: Array) -> tuple[Contour, ...]:
    interval = _round_down(max(float(pressures.max()), 0.1) / _PRESSURE_CONTOURS)
    levels = np.arange(interval, pressures.max(), interval).round(3).tolist()
    return tuple(_contour(mesh.corners, pressures[mesh.triangles], level) for level in levels)


def _contour(corners: Array, values: Array, level: float) -> Contour:
    """Return a segment across each triangle in which the values at the corners pass that level."""
    at_start = values - level
    at_end = np.roll(values, 1, axis=1) - level
    is_crossed = (at_start < 0) != (at_end < 0)
    shares = at_start / np.where(is_crossed, at_start - at_end, 1.0)
    points = corners + shares[..., None] * (np.roll(corners, 1, axis=1) - corners)
    return Contour(level=level, lines=_lines(points[is_crossed].reshape(-1, 2, 2)))


def _lines(points: Array) -> Any:
    """Return the points as lists, to a centimetre. Adding 0 turns −0 into 0."""
    return (points.round(2) + 0.0).tolist()


def _round_down(number: float) -> float:
    """Round down to 1, 2 or 5 times a power of ten."""
    power = 10 ** np.floor(np.log10(number))
    return float(max(digit * power for digit in (1, 2, 5) if digit * power <= number * 1.001))
