"""This module holds a drawn section against the levels that the drawing prints, and against what a road can be."""

from collections.abc import Mapping, Sequence

import numpy as np

from kokoh.intake.account import Account, Statement
from kokoh.intake.sections.dxf_bands import Band
from kokoh.intake.sections.surveyed import Role
from kokoh.schemas.lines import Points
from kokoh.schemas.text import Text, quoted

LEVEL_TOLERANCE = 0.2  # m
"""A printed figure stands a little beside its point, where the line may be this much higher or lower."""
_FEWEST_LEVELS = 3
_WIDEST_CREST = 60.0  # m
_CREST_SHARE = 0.15
"""The points in this top share of a design's height count as its crest."""

_PRINTED = Text("lines against the printed levels", "garis terhadap elevasi yang tertulis")
_PRINTS = Text("at {name} the row {caption} prints {n} m", "pada {name} baris {caption} menulis {n} m")
_DRAWS = Text("the line is drawn at {n} m", "garisnya tergambar pada {n} m")
_CHECK_SCALE = Text(
    "Check the scale (--exaggeration) and the datum (--datum), or mark the row `unread` in the mapping.",
    "Periksa skala (--exaggeration) dan datum (--datum), atau tandai baris itu `unread` dalam pemetaan.",
)
_ROAD = Text("crest against a road's width", "puncak terhadap lebar jalan")
_CREST = Text("the crest of {name} would be {n} m wide", "lebar puncak {name} menjadi {n} m")
_WIDEST = Text("a road is seldom over {n} m", "jalan jarang melebihi {n} m")
_GIVE_SCALE = Text(
    "Give --unit if that is so, or else the plot `scale` in the mapping.",
    "Isikan --unit bila memang demikian, atau `scale` gambar dalam pemetaan.",
)


def crest_ends(points: Points) -> tuple[float, float]:
    """Return the x of the two ends of a design line's crest."""
    xs, ys = np.array(points).T
    crest_xs = xs[ys >= ys.max() - _CREST_SHARE * np.ptp(ys)]
    return float(crest_xs.min()), float(crest_xs.max())


def hold_crest(account: Account, design: Points, name: str) -> bool:
    """Refuse a crest that is wider than a road's, which shows a scale that was guessed wrongly."""
    left, right = crest_ends(design)
    drawn = Statement(right - left, _CREST.format(name=name, n=right - left))
    possible = Statement(min(drawn.value, _WIDEST_CREST), _WIDEST.format(n=_WIDEST_CREST))
    return account.hold(_ROAD, drawn, possible, tolerance=0.0, cure=_GIVE_SCALE)


def hold_printed_levels(
    account: Account, band: Band, offsets: Sequence[float], lines: Mapping[Role, Points], name: str
) -> None:
    """Refuse a section whose line is not at the levels that a band prints at these offsets.

    The middle one of the differences counts, so that one mistyped figure refuses nothing. A band that names no line is
    held against the line that fits it best.
    """
    roles = [band.line] if band.line else list(lines)
    comparisons = []
    for role in roles:
        if role not in lines:
            continue
        xs, ys = np.array(lines[role]).T
        pairs = [
            (label.value, float(np.interp(offset, xs, ys)))
            for label, offset in zip(band.labels, offsets, strict=True)
            if xs[0] - 1 <= offset <= xs[-1] + 1
        ]
        if len(pairs) >= _FEWEST_LEVELS:
            comparisons.append(sorted(pairs, key=_difference)[len(pairs) // 2])
    if not comparisons or not account.enter("row", band.caption, "level", choices=("level",)).read_as:
        return
    printed, drawn = min(comparisons, key=_difference)
    account.hold(
        _PRINTED,
        Statement(printed, _PRINTS.format(name=name, caption=quoted(band.caption), n=printed)),
        Statement(drawn, _DRAWS.format(n=drawn)),
        tolerance=LEVEL_TOLERANCE,
        cure=_CHECK_SCALE,
    )


def _difference(pair: tuple[float, float]) -> float:
    printed, drawn = pair
    return abs(printed - drawn)
