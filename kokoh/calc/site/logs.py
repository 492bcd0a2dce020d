"""What a log suggests by correlation: layers, the thickness of soft soil and a site class."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby, pairwise
from statistics import fmean
from typing import Any

import numpy as np

from kokoh.calc.section.profile import FINE_SOILS, ORGANIC_SOILS
from kokoh.calc.site.averages import blows_from_cone, class_by, harmonic_mean
from kokoh.calc.site.classify import consistency
from kokoh.schemas.rule import Parameter
from kokoh.schemas.site import REFUSAL, SitePoint

Parameters = Mapping[str, Parameter]
_THINNEST = 0.5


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
    test = "spt_n" if point.spt else "cone_resistance"
    counted = [(r.depth, REFUSAL if r.n is None else r.n) for r in point.spt if r.n is not None or r.refusal]
    readings = sorted(counted or [(reading.depth, reading.qc) for reading in point.cpt])
    if not readings:
        return []
    edges = [
        0.0,
        *((upper + lower) / 2 for (upper, _), (lower, _) in pairwise(readings)),
        readings[-1][0] + 0.45 * bool(counted),
    ]
    return [
        Interval(
            top, bottom, test, reading, next((s.soil for s in point.strata if s.top <= depth < s.bottom), None), depth
        )
        for (depth, reading), (top, bottom) in zip(readings, pairwise(edges), strict=True)
        if bottom > top
    ]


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
            part.reading if part.test == "spt_n" else blows_from_cone(limits, part.reading),
        )
        for part in parts
        if part.top < limits["depth"]
    ]
    if blows:
        mean = harmonic_mean((thickness, min(count, limits["most_blows"])) for thickness, count in blows)
        found |= {"n_mean": round(mean, 2), "site_class": class_by(limits, "n_mean", mean)}
    if sum(s.bottom - s.top for s in point.strata if s.soil in ORGANIC_SOILS) > limits["special"]["organic_thickness"]:
        found["site_class"] = "SF"
    return point.model_copy(update=found)


def draft_layers(point: SitePoint, parameters: Parameters) -> Iterator[dict[str, Any]]:
    """Runs of one soil and one row of Table 2. What no log can give, such as unit weight, is left empty."""
    table = parameters["consistency"].value
    parts = intervals(point)
    runs: list[list[Interval]] = []
    for _, group in groupby(parts, lambda part: (part.soil, consistency(table, part.test, part.reading))):
        run = list(group)
        if runs and runs[-1][-1].soil == run[0].soil and sum(part.thickness for part in runs[-1]) < _THINNEST:
            runs[-1] += run
        else:
            runs.append(run)
    for run in runs:
        test, soil, mean = run[0].test, run[0].soil, fmean(part.reading for part in run)
        layer: dict[str, Any] = {
            "soil": soil,
            "thickness": round(round(run[-1].bottom, 2) - round(run[0].top, 2), 2),
            "unit_weight": None,
            test: round(mean, 1),
        }
        if soil in (None, *FINE_SOILS):
            strength = float(np.interp(mean, [0, *table[test]], [0, *table["undrained_strength"]]))
            layer |= {
                "undrained_strength": round(strength, 1) if strength >= 1 else None,
                "correlated": ["undrained_strength"],
            }
        else:
            layer["friction_angle"] = None
        yield layer
