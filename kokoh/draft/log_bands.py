"""Divides a log into bands of one soil, each with the values that its field test suggests."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from math import floor
from statistics import fmean

import numpy as np

from kokoh.calc.section.profile import FINE_SOILS, FREE_DRAINING
from kokoh.calc.site.averages import blows_from_cone
from kokoh.calc.site.classify import consistency
from kokoh.calc.site.logs import Interval, Parameters, by_test, intervals
from kokoh.draft.bands import SOFT_SOIL_BLOWS, Band, worse_of
from kokoh.intake.site.soil_words import WORST_FIRST
from kokoh.schemas.site import SitePoint, Stratum
from kokoh.schemas.submission import Layer
from kokoh.schemas.walk import slots

Run = list[Interval]
"""A run is a sequence of adjoining intervals, from the top down."""

_SEAM_RANKS = {"peat": 0, "organic": 1, "clay": 2, "silt": 2}
"""A seam cuts into a band whose soil has a higher rank than its own."""
_COARSE_RANK = 3


def bands_of(log: SitePoint, parameters: Parameters) -> list[Band]:
    """Return a log's bands from the top down. A point with an SPT and a cone has the worse of the two at each depth."""
    bands_by_test = []
    for test_log in by_test(log):
        bands_by_test.append([replace(band, log=log) for band in _bands_of_one_test(test_log, parameters)])
    bands = bands_by_test[0]
    if any(other and other != bands for other in bands_by_test[1:]):
        bands = worse_of(bands_by_test, parameters)
    for seam in _untested_seams(log, parameters):
        bands = _with_seam(bands, seam, log, parameters)
    return bands


def hidden_sands(bands: Sequence[Band], logs: Iterable[SitePoint], parameters: Parameters) -> list[Band]:
    """Return the logs' bands of coarse soil that is not dense, in whose place the drafted `bands` have fine soil."""
    drafting = parameters["drafting"].value
    fine_bands = [band for band in bands if band.soil in FINE_SOILS]
    test_logs = [test_log for log in logs for test_log in by_test(log)]
    hidden = []
    for test_log in test_logs:
        for band in _bands_of_one_test(test_log, parameters):
            may_liquefy = band.soil in FREE_DRAINING and band.blows < drafting["dense_from"]
            if may_liquefy and sum(_overlap(band, fine) for fine in fine_bands) >= drafting["thinnest_layer"]:
                hidden.append(band)
    return hidden


def _overlap(first: Band, second: Band) -> float:
    return max(min(first.bottom, second.bottom) - max(first.top, second.top), 0.0)


def _untested_seams(log: SitePoint, parameters: Parameters) -> list[Stratum]:
    """Return the logged strata of fine soil in which no test fell, if they are thick enough to keep."""
    test_depths = [interval.depth for test_log in by_test(log) for interval in intervals(test_log)]
    seams = []
    for stratum in log.strata:
        is_thick = round(stratum.bottom - stratum.top, 6) >= parameters["drafting"].value["thinnest_seam"]
        if stratum.soil not in FINE_SOILS or not is_thick:
            continue
        if not any(stratum.top <= depth < stratum.bottom for depth in test_depths):
            seams.append(stratum)
    return seams


def _with_seam(bands: list[Band], seam: Stratum, log: SitePoint, parameters: Parameters) -> list[Band]:
    """Return the bands with an untested seam cut into those of a better kind of soil. The seam has no strength."""
    values = {"unit_weight": parameters["drafting"].value["unit_weight"][seam.soil]}
    cut_bands = []
    for band in bands:
        top = max(band.top, seam.top)
        bottom = min(band.bottom, seam.bottom)
        if top < bottom and band.soil and _SEAM_RANKS.get(band.soil, _COARSE_RANK) > _SEAM_RANKS[str(seam.soil)]:
            seam_band = Band(top, bottom, log, seam.soil, values)
            cut_bands += [replace(band, bottom=top), seam_band, replace(band, top=bottom)]
        else:
            cut_bands.append(band)
    return [band for band in cut_bands if band.top < band.bottom]


def _bands_of_one_test(log: SitePoint, parameters: Parameters) -> list[Band]:
    """Return a band for each run of the log's one field test, under a band for any untested ground at the top."""
    tested_intervals = _intervals_with_soils(log, parameters)
    if not tested_intervals:
        return []
    runs = _runs(tested_intervals, parameters)
    # A lone sliver is left out, and the band above it takes its place.
    runs = [run for run in runs if _thickness(run) >= parameters["drafting"].value["thinnest_seam"]] or runs
    first_top = tested_intervals[0].top
    edges = [first_top, *(run[0].top for run in runs[1:]), tested_intervals[-1].bottom]
    bands = []
    if first_top > 0:
        bands.append(Band(0.0, first_top, log, soil=None, values={}))
    for run, (top, bottom) in zip(runs, pairwise(edges), strict=True):
        bands.append(replace(_band(log, run, parameters), top=top, bottom=bottom))
    return bands


def _intervals_with_soils(log: SitePoint, parameters: Parameters) -> list[Interval]:
    """Return the log's intervals. An unnamed soil is clay, unless the cone finds it strong and low in friction."""
    sand = parameters["drafting"].value["sand"]
    friction_by_depth = {reading.depth: reading.fs for reading in log.cpt}

    def inferred_soil(interval: Interval) -> str:
        is_strong = interval.test == "cone_resistance" and interval.reading >= sand["cone_resistance"]
        friction = friction_by_depth.get(interval.depth)
        if is_strong and friction is not None and friction < sand["friction_ratio"] * interval.reading:
            return "sand"
        return "clay"

    return [replace(interval, soil=interval.soil or inferred_soil(interval)) for interval in intervals(log)]


def _runs(tested_intervals: list[Interval], parameters: Parameters) -> list[Run]:
    """Return the runs of one soil and one class. Adjoining slivers are joined, and so is mere scatter."""
    thinnest_seam = parameters["drafting"].value["thinnest_seam"]
    groups = groupby(tested_intervals, key=lambda interval: (interval.soil, _class_of(interval, parameters)))
    runs = [list(group) for _, group in groups]
    runs = _joined(runs, lambda upper, lower: max(_thickness(upper), _thickness(lower)) < thinnest_seam)
    return _joined(runs, lambda upper, lower: _differ_by_scatter(upper, lower, parameters))


def _class_of(interval: Interval, parameters: Parameters) -> int:
    """Return the row of Table 2 of 02/P/BM/2024 for fine soil, and 0, 1 or 2 for loose, medium or dense coarse soil."""
    if interval.soil in FINE_SOILS:
        return consistency(parameters["consistency"].value, interval.test, interval.reading)
    drafting = parameters["drafting"].value
    return int(np.digitize(_blows(interval, parameters), (drafting["loose_below"], drafting["dense_from"])))


def _joined(runs: Iterable[Run], belong_together: Callable[[Run, Run], bool]) -> list[Run]:
    joined: list[Run] = []
    for run in runs:
        if joined and belong_together(joined[-1], run):
            joined[-1] += run
        else:
            joined.append(run)
    return joined


def _differ_by_scatter(upper: Run, lower: Run, parameters: Parameters) -> bool:
    """Return whether two runs are one soil, whose readings stray for a moment across the end of a class."""
    drafting = parameters["drafting"].value
    upper_soil = _worst_soil_in(upper)
    lower_soil = _worst_soil_in(lower)
    weaker, stronger = sorted([_mean_reading(upper_soil), _mean_reading(lower_soil)])
    is_alike = upper_soil[0].soil == lower_soil[0].soil and stronger <= drafting["scatter"] * weaker
    return bool(is_alike and min(_thickness(upper), _thickness(lower)) < drafting["thinnest_layer"])


def _thickness(run: Run) -> float:
    return round(run[-1].bottom - run[0].top, 6)


def _mean_reading(run: Run) -> float:
    return fmean(interval.reading for interval in run)


def _worst_soil_in(run: Run) -> Run:
    """Return the intervals of a run's worst soil. A mean across unlike soils would hide the weaker."""
    soil = min({str(interval.soil) for interval in run}, key=WORST_FIRST.index)
    return [interval for interval in run if interval.soil == soil]


def _blows(interval: Interval, parameters: Parameters) -> float:
    if interval.test == "spt_n":
        return interval.reading
    return blows_from_cone(parameters["site_classes"].value, interval.reading)


def _band(log: SitePoint, run: Run, parameters: Parameters) -> Band:
    """Return a run as a band, with the values that the readings in its worst soil suggest."""
    drafting = parameters["drafting"].value
    governing = _worst_soil_in(run)
    first = governing[0]
    mean_reading = _mean_reading(governing)
    values = {
        first.test: _within_range(first.test, round(mean_reading, 1)),
        "unit_weight": drafting["unit_weight"][first.soil],
    }
    if first.soil in FINE_SOILS:
        strength = _undrained_strength(first.test, mean_reading, parameters)
        rounded_down = floor(10 * strength) / 10
        values["undrained_strength"] = max(rounded_down, float(drafting["least_strength"]))
        blows = _ranking_blows(strength, parameters)
    else:
        blows = min(fmean(_blows(interval, parameters) for interval in governing), drafting["dense_from"])
        values["friction_angle"] = _friction_angle(blows)
    is_named = any(stratum.soil and stratum.top <= first.depth < stratum.bottom for stratum in log.strata)
    return Band(run[0].top, run[-1].bottom, log, first.soil, values, blows=blows, is_soil_inferred=not is_named)


def _within_range(field: str, value: float) -> float:
    """Return the value, kept within the range that a layer admits for this field."""
    quantity = slots(Layer)[field].quantity
    assert quantity is not None
    return min(max(value, quantity.low), quantity.high)


def _undrained_strength(test: str, reading: float, parameters: Parameters) -> float:
    """Return s_u in kPa, interpolated in Table 2 of 02/P/BM/2024."""
    table = parameters["consistency"].value
    return float(np.interp(reading, [0, *table[test]], [0, *table["undrained_strength"]]))


def _ranking_blows(strength: float, parameters: Parameters) -> float:
    """Return the blows that rank fine soil among coarse soils. Stiff soil ranks with medium dense sand."""
    if strength < parameters["firm_strength"].value:
        return SOFT_SOIL_BLOWS
    table = parameters["consistency"].value
    drafting = parameters["drafting"].value
    blows = np.interp(strength, table["undrained_strength"], table["spt_n"])
    return float(np.clip(blows, drafting["loose_below"], drafting["dense_from"]))


def _friction_angle(blows: float) -> float:
    """Return φ′ in degrees, by Wolff's fit to Peck, Hanson and Thornburn."""
    return round(27.1 + 0.3 * blows - 0.00054 * blows**2, 1)
