"""The results of the finite elements as a few hundred lines, for a report to draw."""

from typing import TYPE_CHECKING, Any

import numpy as np

from kokoh.calc.fem.body import Body
from kokoh.calc.fem.bounds import Solved
from kokoh.calc.slope.slope import Frame
from kokoh.schemas.lines import Array
from kokoh.schemas.result import Contour

if TYPE_CHECKING:
    from kokoh.calc.fem.filling import History

_MOST_SHAPES = 1500
_BANDS = (0.1, 0.3, 0.6)


def _lines(points: Array) -> Any:
    return (points.round(2) + 0.0).tolist()


def _round_step(rough: float) -> float:
    power = 10 ** np.floor(np.log10(rough))
    return float(max(one * power for one in (1, 2, 5) if one * power <= rough * 1.001))


def shear_bands(body: Body, mechanism: Solved, frame: Frame) -> tuple[Contour, ...]:
    assert mechanism.strains is not None
    (e_x, e_y, gamma), areas = mechanism.strains, body.mesh.areas
    shear = np.hypot(e_x - e_y, gamma).mean(axis=1)
    order = np.argsort(shear)
    # A fan's tip strains without end, so the scale is that of where most of the work is done.
    high = shear[order][np.searchsorted((shear * areas)[order].cumsum(), 0.7 * shear @ areas)]
    shown = np.argsort(-areas * (shear > _BANDS[0] * high))[:_MOST_SHAPES]
    corners = np.stack(frame.outward(*body.mesh.corners[shown].transpose(2, 0, 1)), axis=2)
    bands = np.digitize(shear[shown] / high, _BANDS)
    return tuple(Contour(level=level, lines=_lines(corners[bands == n])) for n, level in enumerate(_BANDS, 1))


def _contour(corners: Array, values: Array, level: float) -> Contour:
    before, after = values - level, np.roll(values, 1, axis=1) - level
    is_crossed = (before < 0) != (after < 0)
    share = (before / np.where(is_crossed, before - after, 1.0))[..., None]
    points = corners + share * (np.roll(corners, 1, axis=1) - corners)
    return Contour(level=level, lines=_lines(points[is_crossed].reshape(-1, 2, 2)))


def deformation(past: "History") -> dict[str, Any]:
    mesh, relief = past.body.mesh, past.body.slope.relief
    moved, width = past.movements[: len(mesh.points)], float(np.ptp(relief))
    edges = mesh.edges[np.unique(mesh.fem.t2f[:, ~past.is_fill])]
    times = max(_round_step(0.04 * min(width, 60) / max(float(np.abs(moved[edges]).max()), 1e-4)), 1.0)
    away = np.abs(mesh.points[edges, 0] - relief[[0, -1]].mean()).min(axis=1)
    edges = edges[np.argsort(away, kind="stable")[: min(int((away < width).sum()), 2 * _MOST_SHAPES)]]
    peak = int(np.max(past.pressures, axis=1).argmax())
    pressures = past.pressures[peak]
    pitch = _round_step(max(float(pressures.max()), 0.1) / 5)
    levels = np.arange(pitch, pressures.max(), pitch).round(3).tolist()
    return {
        "deformed": _lines((mesh.points + times * moved)[edges]),
        "magnification": times,
        "pressures": tuple(_contour(mesh.corners, pressures[mesh.triangles], level) for level in levels),
        "pressures_day": round(past.days[peak], 1),
    }
