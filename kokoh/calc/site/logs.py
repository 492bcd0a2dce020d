"""Finds what a log suggests by correlation: the thickness of soft soil and a site class."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import dropwhile, pairwise
from typing import Any, NamedTuple

from kokoh.calc.section.profile import FINE_SOILS, ORGANIC_SOILS
from kokoh.calc.site.averages import blows_from_cone, class_by, harmonic_mean
from kokoh.calc.site.classify import reads_soft
from kokoh.schemas.rule import Parameter
from kokoh.schemas.site import REFUSAL, SitePoint
from kokoh.schemas.text import Text

Parameters = Mapping[str, Parameter]
_UNTESTED = Text(
    "there is no test above {depth} m, so that ground is unknown.",
    "tidak ada pengujian di atas {depth} m, sehingga tanah di situ tidak diketahui.",
)
_SHALLOW = Text(
    "the top {depth} m are not all tested, so there is no site class.",
    "{depth} m teratas tidak seluruhnya diuji, sehingga tidak ada kelas situs.",
)


class _Sampling(NamedTuple):
    """How the readings of one test cover the depth of a log, in metres."""

    test: str
    lone_pitch: float
    """This is the spacing that is assumed where there is only one reading."""
    reach_up: float
    """A first reading that is no deeper than this stands for all the ground above it."""
    reach_down: float
    """The last reading stands for this much ground below it."""


_WIDEST_PITCH = 3.0
# The SPT's sampler is driven 0.45 m, and a mechanical cone is read every 0.2 m.
_SPT = _Sampling("spt_n", lone_pitch=_WIDEST_PITCH, reach_up=_WIDEST_PITCH, reach_down=0.45)
_CONE = _Sampling("cone_resistance", lone_pitch=0.2, reach_up=1.0, reach_down=0.0)


@dataclass(frozen=True)
class Interval:
    """The ground for which one reading stands. It reaches halfway to the reading's neighbours."""

    top: float
    bottom: float
    test: str
    reading: float
    soil: str | None
    depth: float
    """This is the depth of the reading itself."""

    @property
    def thickness(self) -> float:
        """The thickness is in metres."""
        return self.bottom - self.top


def intervals(point: SitePoint) -> list[Interval]:
    """Return the intervals of the SPT where there is one, and otherwise those of the cone."""
    sampling, readings = _SPT, _blow_counts(point)
    if not readings:
        sampling, readings = _CONE, _cone_readings(point)
    if not readings:
        return []
    edges = _edges([depth for depth, _ in readings], sampling)
    tops = [stratum.top for stratum in point.strata]

    def soil_at(depth: float) -> str | None:
        if not tops:
            return None
        stratum = point.strata[max(bisect_right(tops, depth) - 1, 0)]
        if stratum.top <= depth < stratum.bottom:
            return stratum.soil
        return None

    return [
        Interval(top, bottom, sampling.test, reading, soil=soil_at(depth), depth=depth)
        for (depth, reading), (top, bottom) in zip(readings, pairwise(edges), strict=True)
        if bottom > top
    ]


def _blow_counts(point: SitePoint) -> list[tuple[float, float]]:
    """Return (depth, N) pairs from the top down. A refusal with no count has the usual count of one."""
    counts = []
    for reading in point.spt:
        if reading.n is not None:
            counts.append((reading.depth, reading.n))
        elif reading.refusal:
            counts.append((reading.depth, REFUSAL))
    return sorted(counts)


def _cone_readings(point: SitePoint) -> list[tuple[float, float]]:
    """Return (depth, q_c) pairs from the top down. A cone that reads nothing at first is not yet in the ground."""
    in_the_ground = dropwhile(lambda reading: reading.qc <= 0, point.cpt)
    return sorted((reading.depth, reading.qc) for reading in in_the_ground)


def _edges(depths: list[float], sampling: _Sampling) -> list[float]:
    """Return the boundaries of the intervals around readings at those depths."""
    pitch = sampling.lone_pitch
    if len(depths) > 1:
        pitch = min(depths[1] - depths[0], _WIDEST_PITCH)
    top = 0.0
    if depths[0] > max(pitch, sampling.reach_up):
        top = depths[0] - pitch / 2
    midpoints = [(upper + lower) / 2 for upper, lower in pairwise(depths)]
    return [top, *midpoints, depths[-1] + sampling.reach_down]


def by_test(point: SitePoint) -> list[SitePoint]:
    """Return the point as one log for each test, since one with both an SPT and a cone counts as two."""
    if point.spt and point.cpt:
        return [point, point.model_copy(update={"spt": ()})]
    return [point]


def thickness_of(point: SitePoint, *soils: str) -> float:
    """Return the metres of those soils that the log describes."""
    return sum(stratum.bottom - stratum.top for stratum in point.strata if stratum.soil in soils)


def is_soft_interval(table: dict[str, Any], interval: Interval) -> bool:
    """Return whether it reads soft by Table 2, in soil that is fine or is not described."""
    return interval.soil in (None, *FINE_SOILS) and reads_soft(table, interval.test, interval.reading)


def interpreted(point: SitePoint, parameters: Parameters) -> SitePoint:
    """Return the point with its thickness of soft soil, its mean N and its site class."""
    tested = intervals(point)
    findings: dict[str, Any] = {"soft_thickness": _soft_thickness(point, tested, parameters)}
    blows = _blows_for_site_class(tested, parameters)
    if blows:
        findings["n_mean"] = round(harmonic_mean(blows), 2)
        findings["site_class"] = _site_class(blows, parameters)
    if thickness_of(point, *ORGANIC_SOILS) > parameters["site_classes"].value["special"]["organic_thickness"]:
        findings["site_class"] = "SF"
    return point.model_copy(update=findings)


def _soft_thickness(point: SitePoint, tested: list[Interval], parameters: Parameters) -> float | None:
    """All peat counts, whatever it reads."""
    peat = thickness_of(point, "peat")
    if not tested and not peat:
        return None
    table = parameters["consistency"].value
    mineral = [interval for interval in tested if interval.soil != "peat"]
    return round(peat + sum(interval.thickness for interval in mineral if is_soft_interval(table, interval)), 2)


def _blows_for_site_class(tested: list[Interval], parameters: Parameters) -> list[tuple[float, float]]:
    """Return (thickness, N) pairs over the depth that decides the site class."""
    limits = parameters["site_classes"].value
    blows = []
    for interval in tested:
        if interval.top >= limits["depth"]:
            continue
        count = interval.reading
        if interval.test != "spt_n":
            count = max(blows_from_cone(limits, interval.reading), parameters["log_reading"].value["least_cone_blows"])
        thickness = min(interval.bottom, limits["depth"]) - interval.top
        blows.append((thickness, min(count, limits["most_blows"])))
    return blows


def _site_class(blows: list[tuple[float, float]], parameters: Parameters) -> str | None:
    """A shallow log gives a class only if the best ground below it would not change that."""
    limits = parameters["site_classes"].value
    untested = limits["depth"] - sum(thickness for thickness, _ in blows)
    most_untested = (1 - parameters["log_reading"].value["tested_share"]) * limits["depth"]
    class_at_best = class_by(limits, "n_mean", harmonic_mean([*blows, (untested, limits["most_blows"])]))
    if class_at_best == "SE" or untested <= most_untested:
        return class_by(limits, "n_mean", harmonic_mean(blows))
    return None


def unknowns_in(point: SitePoint, parameters: Parameters) -> Iterator[Text]:
    """Yield a warning for each thing that the log leaves unknown."""
    tested = intervals(point)
    if not tested:
        return
    if tested[0].top > 0:
        yield _UNTESTED.format(depth=tested[0].depth)
    if point.site_class is None:
        yield _SHALLOW.format(depth=float(parameters["site_classes"].value["depth"]))
