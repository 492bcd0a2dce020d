"""Layers from logs and laboratory results. Each value is tested, correlated or missing."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from math import floor
from statistics import fmean, pstdev
from typing import Any

import numpy as np

from kokoh.calc.section.profile import FINE_SOILS, FREE_DRAINING, ORGANIC_SOILS
from kokoh.calc.site.averages import blows_from_cone
from kokoh.calc.site.classify import consistency
from kokoh.calc.site.logs import Interval, Parameters, by_test, intervals
from kokoh.calc.site.nearby import TESTS
from kokoh.intake.site.soil_words import WORST_FIRST
from kokoh.schemas.limits import LAYERS
from kokoh.schemas.site import SitePoint
from kokoh.schemas.submission import Layer
from kokoh.schemas.walk import slots

Run = list[Interval]
Depths = list[tuple[float, float]]
_THINNEST, _SEAM = 0.5, 0.2
"""Metres: of any layer, and of a weak one, which is kept since a slide may follow it."""
_ALIKE = 1.5
"""The ratio of readings up to which they differ only by scatter."""
_CAUTION = 0.5
"""Standard deviations by which a value lies on the safe side of its tests' mean."""
_OF_ANY = ("unit_weight", "water_content", "fines", "liquid_limit", "plasticity_index", "friction_angle", "cohesion")
_OF_FINE = (
    "undrained_strength",
    "void_ratio",
    "compression_index",
    "recompression_index",
    "preconsolidation_pressure",
    "cv",
)
_NEEDED = ("undrained_strength", "void_ratio", "compression_index", "cv", "secondary_compression_index")
_LOOSE, _DENSE = 10, 30
"""Blows: where loose coarse soil ends, and where dense starts."""
_KINDS = {"peat": 0, "organic": 1, "clay": 2, "silt": 2}
"""From the worst."""
_WAYS = {"higher": -1, "lower": 1}


@dataclass(frozen=True)
class Band:
    """A depth over which one log finds one soil."""

    top: float
    bottom: float
    log: SitePoint
    soil: str | None
    values: dict[str, Any]
    """What the log itself gives or suggests."""
    blows: float = -1.0
    """What ranks stiff fine soil among coarse soils. Softer soil is below them all."""

    @property
    def firmness(self) -> tuple[int, float, float]:
        """Untested ground is the worst, then peat and organic soil, and then the weakest."""
        kind = -1 if self.soil is None else min(WORST_FIRST.index(self.soil), 2)
        return kind, self.blows if kind == 2 else 0.0, self.values.get("undrained_strength", np.inf)


def bands_of(log: SitePoint, parameters: Parameters) -> list[Band]:
    """A point with both an SPT and a cone has the worse of the two at each depth."""
    found, *cone = ([replace(band, log=log) for band in _bands_of_one_test(one, parameters)] for one in by_test(log))
    bands = worse_of([found, *cone]) if any(cone) and cone != [found] else found
    return _with_unsampled(bands, log, parameters)


def _with_unsampled(bands: list[Band], log: SitePoint, parameters: Parameters) -> list[Band]:
    """A logged seam of a worse kind of soil stands even where no test fell in it. It has no strength."""
    depths = [part.depth for one in by_test(log) for part in intervals(one)]
    for seam in log.strata:
        is_thick = round(seam.bottom - seam.top, 6) >= _SEAM
        if seam.soil not in FINE_SOILS or not is_thick or any(seam.top <= depth < seam.bottom for depth in depths):
            continue
        values = {"unit_weight": parameters["drafting"].value["unit_weight"][seam.soil], "is_named": True}
        cut: list[Band] = []
        for band in bands:
            top, bottom = max(band.top, seam.top), min(band.bottom, seam.bottom)
            if top < bottom and band.soil and _KINDS.get(band.soil, 3) > _KINDS[seam.soil]:
                cut += replace(band, bottom=top), Band(top, bottom, log, seam.soil, values), replace(band, top=bottom)
            else:
                cut.append(band)
        bands = [band for band in cut if band.top < band.bottom]
    return bands


def hidden_sands(bands: Sequence[Band], logs: Iterable[SitePoint], parameters: Parameters) -> list[Band]:
    """The logs' coarse soil that is not dense, and in whose place the draft has fine soil."""
    tests = (one for log in logs for one in by_test(log))
    fine = [band for band in bands if band.soil in FINE_SOILS]
    return [
        sand
        for log in tests
        for sand in _bands_of_one_test(log, parameters)
        if sand.soil in FREE_DRAINING and sand.blows < _DENSE
        if sum(max(min(one.bottom, sand.bottom) - max(one.top, sand.top), 0.0) for one in fine) >= _THINNEST
    ]


def _bands_of_one_test(log: SitePoint, parameters: Parameters) -> list[Band]:
    """Runs of one soil and one row of Table 2. No mean is taken across unlike soils, which would hide the weaker."""
    table, parts = parameters["consistency"].value, _with_soils(log, parameters)

    def kind(part: Interval) -> tuple[str | None, int]:
        row = consistency(table, part.test, part.reading)
        density = int(np.digitize(_blows(part, parameters), (_LOOSE, _DENSE)))
        return part.soil, row if part.soil in FINE_SOILS else density

    runs = _joined((list(group) for _, group in groupby(parts, kind)), lambda *two: max(map(_height, two)) < _SEAM)
    runs = _joined(runs, _is_scatter)
    bands = [_band(log, run, parameters) for run in [run for run in runs if _height(run) >= _SEAM] or runs]
    if not bands:
        return []
    # A lone sliver is left out, and the band above it takes its place.
    edges = pairwise([parts[0].top, *(band.top for band in bands[1:]), parts[-1].bottom])
    untested = [Band(0.0, parts[0].top, log, None, {})] if parts[0].top > 0 else []
    return [*untested, *(replace(band, top=top, bottom=end) for band, (top, end) in zip(bands, edges, strict=True))]


def _height(run: Run) -> float:
    return round(run[-1].bottom - run[0].top, 6)


def _worst_part(run: Run) -> Run:
    soil = min({str(part.soil) for part in run}, key=WORST_FIRST.index)
    return [part for part in run if part.soil == soil]


def _joined(runs: Iterable[Run], belong: Callable[[Run, Run], bool]) -> list[Run]:
    found: list[Run] = []
    for run in runs:
        if found and belong(found[-1], run):
            found[-1] += run
        else:
            found.append(run)
    return found


def _is_scatter(upper: Run, lower: Run) -> bool:
    """One soil, whose readings stray for a moment across the end of a row."""
    own = _worst_part(upper), _worst_part(lower)
    weak, strong = sorted(fmean(part.reading for part in run) for run in own)
    is_thin = min(_height(upper), _height(lower)) < _THINNEST
    return is_thin and own[0][0].soil == own[1][0].soil and strong <= _ALIKE * weak


def _blows(part: Interval, parameters: Parameters) -> float:
    return part.reading if part.test == "spt_n" else blows_from_cone(parameters["site_classes"].value, part.reading)


def _with_soils(log: SitePoint, parameters: Parameters) -> list[Interval]:
    """Where the log names none, it is clay unless the cone finds it strong and low in friction."""
    sand, sleeves = parameters["drafting"].value["sand"], {one.depth: one.fs for one in log.cpt}

    def soil(part: Interval) -> str:
        is_strong = part.test == "cone_resistance" and part.reading >= sand["cone_resistance"]
        sleeve = sleeves.get(part.depth)
        return "sand" if is_strong and sleeve is not None and sleeve < sand["friction_ratio"] * part.reading else "clay"

    return [part if part.soil else replace(part, soil=soil(part)) for part in intervals(log)]


def _band(log: SitePoint, whole: Run, parameters: Parameters) -> Band:
    run = _worst_part(whole)
    table, test, soil = parameters["consistency"].value, run[0].test, str(run[0].soil)
    mean, quantity = fmean(part.reading for part in run), slots(Layer)[run[0].test].quantity
    assert quantity is not None
    values: dict[str, Any] = {test: min(max(round(mean, 1), quantity.low), quantity.high)}
    values["unit_weight"] = parameters["drafting"].value["unit_weight"][soil]
    if soil in FINE_SOILS:
        strength = float(np.interp(mean, [0, *table[test]], [0, *table["undrained_strength"]]))
        values["undrained_strength"] = max(floor(10 * strength) / 10, 1.0)
        blows = float(np.clip(np.interp(strength, table["undrained_strength"], table["spt_n"]), _LOOSE, _DENSE))
        blows = blows if strength >= parameters["firm_strength"].value else -1.0
    else:
        blows = min(fmean(_blows(part, parameters) for part in run), _DENSE)
        values["friction_angle"] = round(27.1 + 0.3 * blows - 0.00054 * blows**2, 1)
    is_named = any(one.soil and one.top <= run[0].depth < one.bottom for one in log.strata)
    return Band(whole[0].top, whole[-1].bottom, log, soil, values | {"is_named": is_named}, blows)


def _worst(bands: Sequence[Band]) -> Band:
    """The worst kind of soil, and if it is fine, no stronger than any fine soil among them.

    A seam that was not tested takes no strength from the others, which may be far firmer.
    """
    worst = min(bands, key=lambda band: band.firmness)
    weakest = min(bands, key=lambda band: band.values.get("undrained_strength", np.inf))
    if "undrained_strength" not in worst.values or worst.firmness[-1] <= weakest.firmness[-1]:
        return worst
    kept = {key: worst.values[key] for key in ("unit_weight", "is_named")}
    return replace(worst, values=weakest.values | kept)


def worse_of(logs: Sequence[Sequence[Band]]) -> list[Band]:
    """At each depth, the band of whichever log is worse there. A sliver goes to its worse neighbour."""
    edges = sorted({round(edge, 2) for bands in logs for band in bands for edge in (band.top, band.bottom)})
    found: list[Band] = []
    for top, bottom in pairwise(edges):
        here = [band for bands in logs for band in bands if band.top <= (top + bottom) / 2 < band.bottom]
        if not here:  # rounding took the last edge past every log
            continue
        worst = _worst([band for band in here if band.soil] or here)
        if found and (found[-1].soil, found[-1].values) == (worst.soil, worst.values) and found[-1].log is worst.log:
            found[-1] = replace(found[-1], bottom=bottom)
        else:
            found.append(replace(worst, top=top, bottom=bottom))

    def join(at: int) -> None:
        found[at : at + 2] = [replace(_worst(found[at : at + 2]), top=found[at].top, bottom=found[at + 1].bottom)]

    for at in range(len(found) - 1, -1, -1):
        band, near = found[at], [other for other in (at - 1, at + 1) if 0 <= other < len(found)]
        worse = [other for other in near if _worst([found[other], band]) is found[other]]
        if worse and band.bottom - band.top < _THINNEST:
            join(min(at, min(worse, key=lambda other: found[other].firmness)))
    while len(found) > LAYERS:
        join(min(range(len(found) - 1), key=lambda at: found[at + 1].bottom - found[at].top))
    return found


def _cautious(key: str, figures: list[float]) -> float:
    quantity = slots(Layer)[key].quantity
    way = (
        _WAYS.get(quantity.favourable or "", 0)
        if quantity and key not in ("liquid_limit", "plasticity_index", "water_content")
        else 0
    )
    return float(f"{min(max(fmean(figures) + way * _CAUTION * pstdev(figures), min(figures)), max(figures)):.4g}")


def _unlike(band: Band, point: SitePoint, parameters: Parameters) -> Depths:
    """The depths at which a point has another kind of soil, or one that is firmer by over a row of Table 2."""
    table = parameters["consistency"].value
    found = [
        (one.top, one.bottom)
        for one in point.strata
        if one.soil and any((one.soil in kind) != (band.soil in kind) for kind in (FINE_SOILS, ORGANIC_SOILS))
    ]
    if band.soil in FINE_SOILS:
        row = next((consistency(table, test, band.values[test]) for test in TESTS if test in band.values), 0)
        found += [(p.top, p.bottom) for p in intervals(point) if consistency(table, p.test, p.reading) > row + 1]
    return found


def _results(
    band: Band, key: str, beside: Sequence[SitePoint], others: Sequence[SitePoint], unlike: Mapping[int, Depths]
) -> float | None:
    """The most cautious of the points beside the section, or else that of the nearest other in the same soil."""

    def of(point: SitePoint, is_own: bool) -> float | None:
        found = [(one.depth, getattr(one, key)) for one in point.lab]
        found += [(one.depth, one.su) for one in point.vane] if key == "undrained_strength" else []
        inside = [
            figure
            for depth, figure in found
            if figure is not None and band.top <= depth < band.bottom
            if is_own or not any(top <= depth < bottom for top, bottom in unlike[id(point)])
        ]
        return _cautious(key, inside) if inside else None

    quantity = slots(Layer)[key].quantity
    near = [figure for point in beside if (figure := of(point, point is band.log)) is not None]
    if near or key == "undrained_strength":
        return (max if quantity and quantity.favourable == "lower" else min)(near, default=None)
    return next((figure for point in others if (figure := of(point, False)) is not None), None)


def layers_of(
    bands: Sequence[Band], parameters: Parameters, beside: Sequence[SitePoint], others: Sequence[SitePoint] = ()
) -> Iterator[dict[str, Any]]:
    """`others` lend their results, the nearest first. A value that is None is missing."""
    for band in bands:
        is_fine, logged = band.soil in FINE_SOILS, {key: one for key, one in band.values.items() if key != "is_named"}
        keys = (*_OF_ANY, *(_OF_FINE if is_fine else ())) if band.soil else ()
        unlike = {id(one): _unlike(band, one, parameters) for one in (*beside, *others) if one.lab or one.vane}
        tested = {key: figure for key in keys if (figure := _results(band, key, beside, others, unlike)) is not None}
        if tested.get("undrained_strength", 0) > _ceiling(band, parameters):
            del tested["undrained_strength"]
        for lesser, greater in (("plasticity_index", "liquid_limit"), ("recompression_index", "compression_index")):
            tested |= {lesser: tested[greater]} if tested.get(lesser, 0) > tested.get(greater, np.inf) else {}
        correlated: list[str] = [
            key
            for key in ("unit_weight", "undrained_strength", "friction_angle")
            if key in logged.keys() - tested.keys()
        ]
        ratios, derived = parameters["drafting"].value, {}
        if index := tested.get("compression_index"):
            derived = {"secondary_compression_index": round(ratios["creep"][band.soil] * index, 4)}
            derived |= (
                {}
                if "recompression_index" in tested
                else {"recompression_index": round(ratios["recompression"] * index, 4)}
            )
        missing = dict.fromkeys(_NEEDED if is_fine else () if band.soil else ("soil", "unit_weight"))
        layer: dict[str, Any] = {"soil": band.soil, "thickness": round(round(band.bottom, 2) - round(band.top, 2), 2)}
        layer |= missing | logged | tested | derived
        correlated += [*derived, *["soil"] * (band.values.get("is_named") is False)]
        layer |= {
            "tested": [*(key for key in TESTS if key in logged), *tested],
            "correlated": correlated,
        }
        yield {key: layer[key] for key in slots(Layer) if key in layer and layer[key] != []}


def _ceiling(band: Band, parameters: Parameters) -> float:
    """The most that Table 2 allows for its field test."""
    table = parameters["consistency"].value
    rows = (consistency(table, test, band.values[test]) for test in TESTS if test in band.values)
    return min((float([*table["undrained_strength"], np.inf][row]) for row in rows), default=np.inf)
