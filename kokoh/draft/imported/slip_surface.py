"""This module gives the critical surface of a model as the designer's slip surface, once it is seen to belong there."""

import numpy as np

from kokoh.draft.imported.earthwork import Data, as_lists
from kokoh.intake.account import Account, Statement
from kokoh.intake.models.analysis import Analysis, CriticalSurface
from kokoh.schemas import limits
from kokoh.schemas.lines import Points, Polyline
from kokoh.schemas.text import Text, quoted

_AREA_TOLERANCE = 0.03
"""The stored area and that under the model's own ground may differ by this share, as chords differ from an arc."""
_LEAST_AREA = 1e-4
_ON_THE_CIRCLE = 1e-3
_RADII = (0.5, 2000.0)
_ARC_SAMPLES = 4001
_CLEAR_OF_ROCK = 1e-3
"""A surface that runs along impenetrable ground is lifted by this many metres, so that it shears the soil."""

_SLIDING_MASS = Text("the area of the sliding mass", "luas massa yang menggelincir")
_STORED = Text(
    "the results of {name} give the sliding mass as {area} m²", "hasil {name} menyebut massa gelincir seluas {area} m²"
)
_MEASURED = Text("the model's ground gives {area} m²", "muka tanah model memberi {area} m²")
_STALE = Text(
    "The model was changed after it was solved. Solve it again, and save it.",
    "Model diubah setelah dihitung. Hitung ulang, lalu simpan.",
)
_UNSOLVED = Text(
    "the model holds no results, so the designer's factor is not audited",
    "model tidak memuat hasil, sehingga faktor keamanan perencana tidak diaudit",
)
_OTHER_METHOD = Text(
    "the designer's factor, {factor}, is by a method that Kokoh lacks, and is not audited",
    "faktor keamanan perencana, {factor}, dihitung dengan metode yang tidak dimiliki Kokoh, dan tidak diaudit",
)


def designers_analysis(analysis: Analysis, top: Polyline, account: Account) -> Data:
    """Return a section's `slip_surface` and `claims`, as far as the model stores them."""
    critical = analysis.critical
    if critical is None:
        analysis.to_confirm.append(_UNSOLVED)
        return {}
    points = _in_order(critical.points)
    if len(points) > 1 and critical.area:
        _hold_the_area(analysis.name, critical.area, points, top, account)
    surface = _surface_data(analysis, critical, points, top)
    if surface is None:
        analysis.to_confirm.append(_UNSOLVED)
        return {}
    if critical.method is None:
        analysis.to_confirm.append(_OTHER_METHOD.format(factor=critical.factor))
        return {"slip_surface": surface}
    surface["method"] = critical.method
    if analysis.kh:
        surface["kh"] = abs(analysis.kh)
    if any(geosynthetic.is_active for geosynthetic in analysis.geosynthetics):
        surface["active_reinforcement"] = True
    return {"slip_surface": surface, "claims": {"fs_given_method": f"{critical.factor:.3f}"}}


def _in_order(points: Points) -> Points:
    """Return the points from left to right, with the lowest at each x, which leaves out the wall of a crack."""
    lowest = dict(sorted(points, reverse=True))
    ordered = sorted(lowest.items())
    if len(ordered) <= limits.SURFACE_POINTS:
        return tuple(ordered)
    return tuple(ordered[index] for index in np.linspace(0, len(ordered) - 1, limits.SURFACE_POINTS).astype(int))


def _hold_the_area(name: str, stored: float, points: Points, top: Polyline, account: Account) -> None:
    """Hold the stored area of the sliding mass against the geometry, which finds results of an earlier model."""
    xs, ys = np.array(points).T
    measured = (top - Polyline(xs, ys)).area(xs[0], xs[-1])
    account.hold(
        _SLIDING_MASS,
        Statement(stored, _STORED.format(name=quoted(name), area=stored)),
        Statement(measured, _MEASURED.format(area=measured)),
        tolerance=max(_AREA_TOLERANCE * stored, _LEAST_AREA),
        cure=_STALE,
    )


def _surface_data(analysis: Analysis, critical: CriticalSurface, points: Points, top: Polyline) -> Data | None:
    """Return a circle where that says the same as the points, and else the points with the axis of moments."""
    if critical.centre and critical.radius and _is_the_whole_arc(critical.centre, critical.radius, points, top):
        return {"centre": list(critical.centre), "radius": round(critical.radius, 6)}
    if len(points) < 2:
        return None
    if any(material.is_impenetrable for material in analysis.materials):
        points = (points[0], *((x, y + _CLEAR_OF_ROCK) for x, y in points[1:-1]), points[-1])
    surface: Data = {"points": as_lists(points)}
    if critical.centre:
        surface["axis"] = list(critical.centre)
    return surface


def _is_the_whole_arc(centre: tuple[float, float], radius: float, points: Points, top: Polyline) -> bool:
    """Return whether the points lie on a circle whose lower half enters the soil once, and leaves it once."""
    least_radius, greatest_radius = _RADII
    if not least_radius <= radius <= greatest_radius:
        return False
    if not points:
        return True
    xs, ys = np.array(points).T
    if np.abs(np.hypot(xs - centre[0], ys - centre[1]) - radius).max() > _ON_THE_CIRCLE:
        return False
    angles = np.linspace(-np.pi / 2, np.pi / 2, _ARC_SAMPLES)
    is_in_soil = centre[1] - radius * np.cos(angles) < top(centre[0] + radius * np.sin(angles))
    return not is_in_soil[0] and not is_in_soil[-1] and np.count_nonzero(np.diff(is_in_soil)) == 2
