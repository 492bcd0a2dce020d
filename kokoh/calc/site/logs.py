"""What a log suggests by correlation: the thickness of soft soil and a site class."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import dropwhile, pairwise
from typing import Any

from kokoh.calc.section.profile import FINE_SOILS, ORGANIC_SOILS
from kokoh.calc.site.averages import blows_from_cone, class_by, harmonic_mean
from kokoh.calc.site.classify import consistency
from kokoh.schemas.rule import Parameter
from kokoh.schemas.site import REFUSAL, SitePoint
from kokoh.schemas.text import Text

Parameters = Mapping[str, Parameter]
_FARTHEST_UP = 3.0
"""Metres above the first SPT for which it may stand."""
_LEAST_CONE_BLOWS = 0.5
_NEARLY = 0.95
_UNTESTED = Text(
    "there is no test above {depth} m, so that ground is unknown.",
    "tidak ada pengujian di atas {depth} m, sehingga tanah di situ tidak diketahui.",
)
_SHALLOW = Text(
    "the top {depth} m are not all tested, so there is no site class.",
    "{depth} m teratas tidak seluruhnya diuji, sehingga tidak ada kelas situs.",
)


@dataclass(frozen=True)
class Interval:
    """The depth for which one reading stands: halfway to its neighbours."""

    top: float
    bottom: float
    test: str
    reading: float
    soil: str | None
    depth: float

    @property
    def thickness(self) -> float:
        return self.bottom - self.top


def intervals(point: SitePoint) -> list[Interval]:
    """From the SPT where there is one, else from the cone. A refusal with no count is taken as 50 blows."""
    counted = [(r.depth, REFUSAL if r.n is None else r.n) for r in point.spt if r.n is not None or r.refusal]
    test = "spt_n" if counted else "cone_resistance"
    # A cone that reads nothing at the start is not yet in the ground.
    readings = sorted(counted or dropwhile(lambda pair: pair[1] <= 0, ((one.depth, one.qc) for one in point.cpt)))
    if not readings:
        return []
    first = readings[0][0]
    pitch = min(readings[1][0] - first, _FARTHEST_UP) if readings[1:] else _FARTHEST_UP if counted else 0.2
    edges = [
        0.0 if first <= max(pitch, _FARTHEST_UP if counted else 1.0) else first - pitch / 2,
        *((upper + lower) / 2 for (upper, _), (lower, _) in pairwise(readings)),
        readings[-1][0] + 0.45 * bool(counted),
    ]
    tops = [stratum.top for stratum in point.strata]

    def soil_at(depth: float) -> str | None:
        above = point.strata[max(bisect_right(tops, depth) - 1, 0)] if tops else None
        return above.soil if above and above.top <= depth < above.bottom else None

    return [
        Interval(top, bottom, test, reading, soil_at(depth), depth)
        for (depth, reading), (top, bottom) in zip(readings, pairwise(edges), strict=True)
        if bottom > top
    ]


def by_test(point: SitePoint) -> list[SitePoint]:
    """A point with both an SPT and a cone counts as two logs."""
    return [point, point.model_copy(update={"spt": ()})] if point.spt and point.cpt else [point]


def interpreted(point: SitePoint, parameters: Parameters) -> SitePoint:
    table, limits = parameters["consistency"].value, parameters["site_classes"].value
    parts = intervals(point)
    peat = sum(stratum.bottom - stratum.top for stratum in point.strata if stratum.soil == "peat")
    soft = [
        p
        for p in parts
        if p.soil in (None, *FINE_SOILS) and p.soil != "peat" and consistency(table, p.test, p.reading) <= 1
    ]
    found: dict[str, Any] = {
        "soft_thickness": round(peat + sum(part.thickness for part in soft), 2) if parts or peat else None
    }
    blows = [
        (
            min(part.bottom, limits["depth"]) - part.top,
            part.reading if part.test == "spt_n" else max(blows_from_cone(limits, part.reading), _LEAST_CONE_BLOWS),
        )
        for part in parts
        if part.top < limits["depth"]
    ]
    if blows:
        tested = [(thickness, min(count, limits["most_blows"])) for thickness, count in blows]
        mean, untested = harmonic_mean(tested), limits["depth"] - sum(thickness for thickness, _ in tested)
        # A shallow log gives a class only if the best ground below it would not change that.
        at_best = class_by(limits, "n_mean", harmonic_mean([*tested, (untested, limits["most_blows"])]))
        is_known = at_best == "SE" or untested <= (1 - _NEARLY) * limits["depth"]
        found |= {"n_mean": round(mean, 2), "site_class": class_by(limits, "n_mean", mean) if is_known else None}
    if sum(s.bottom - s.top for s in point.strata if s.soil in ORGANIC_SOILS) > limits["special"]["organic_thickness"]:
        found["site_class"] = "SF"
    return point.model_copy(update=found)


def gaps_in(point: SitePoint, parameters: Parameters) -> Iterator[Text]:
    """What the log leaves unknown."""
    parts = intervals(point)
    if parts and parts[0].top > 0:
        yield _UNTESTED.format(depth=parts[0].depth)
    if parts and point.site_class is None:
        yield _SHALLOW.format(depth=float(parameters["site_classes"].value["depth"]))
