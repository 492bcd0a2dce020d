"""Turns bands into the layers of a submission. Each value is tested, correlated or missing."""

from collections.abc import Iterator, Sequence
from math import inf
from statistics import fmean, pstdev
from typing import Any, NamedTuple

from kokoh.calc.section.profile import FINE_SOILS, ORGANIC_SOILS
from kokoh.calc.site.classify import consistency
from kokoh.calc.site.logs import Parameters, intervals
from kokoh.calc.site.nearby import TESTS
from kokoh.draft.bands import Band
from kokoh.schemas.site import SitePoint
from kokoh.schemas.submission import Layer
from kokoh.schemas.walk import slots

_TESTED_IN_ANY_SOIL = (
    "unit_weight",
    "water_content",
    "fines",
    "liquid_limit",
    "plasticity_index",
    "friction_angle",
    "cohesion",
)
_TESTED_IN_FINE_SOIL = (
    "undrained_strength",
    "void_ratio",
    "compression_index",
    "recompression_index",
    "preconsolidation_pressure",
    "cv",
)
_NEEDED_IN_FINE_SOIL = ("undrained_strength", "void_ratio", "compression_index", "cv", "secondary_compression_index")
_NEEDED_IN_UNTESTED_GROUND = ("soil", "unit_weight")
_SUGGESTED_BY_A_LOG = ("unit_weight", "undrained_strength", "friction_angle")
_INDEX_PROPERTIES = ("liquid_limit", "plasticity_index", "water_content")
"""These describe a soil, so they take the plain mean of their tests."""
_NO_HIGHER_THAN = {"plasticity_index": "liquid_limit", "recompression_index": "compression_index"}


class _DepthRange(NamedTuple):
    top: float
    bottom: float


def layers_of(
    bands: Sequence[Band], parameters: Parameters, beside: Sequence[SitePoint], others: Sequence[SitePoint] = ()
) -> Iterator[dict[str, Any]]:
    """Yield a layer for each band, in which None marks a missing value.

    Tests come from the points `beside` the section. Where these have none, `others` lend theirs, the nearest first.
    """
    for band in bands:
        tested = _tested_values(band, beside, others, parameters)
        yield _layer(band, tested, parameters)


def _layer(band: Band, tested: dict[str, float], parameters: Parameters) -> dict[str, Any]:
    derived = _from_compression_index(band, tested, parameters)
    correlated = [field for field in _SUGGESTED_BY_A_LOG if field in band.values and field not in tested]
    correlated += derived.keys()
    if band.is_soil_inferred:
        correlated.append("soil")
    field_tests = [test for test in TESTS if test in band.values]
    layer = {
        "soil": band.soil,
        "thickness": round(round(band.bottom, 2) - round(band.top, 2), 2),
        **dict.fromkeys(_needed_fields(band)),
        **band.values,
        **tested,
        **derived,
        "tested": [*field_tests, *tested],
        "correlated": correlated,
    }
    return {field: layer[field] for field in slots(Layer) if field in layer and layer[field] != []}


def _needed_fields(band: Band) -> tuple[str, ...]:
    if band.soil is None:
        return _NEEDED_IN_UNTESTED_GROUND
    if band.soil in FINE_SOILS:
        return _NEEDED_IN_FINE_SOIL
    return ()


def _testable_fields(band: Band) -> tuple[str, ...]:
    if band.soil is None:
        return ()
    if band.soil in FINE_SOILS:
        return (*_TESTED_IN_ANY_SOIL, *_TESTED_IN_FINE_SOIL)
    return _TESTED_IN_ANY_SOIL


def _from_compression_index(band: Band, tested: dict[str, float], parameters: Parameters) -> dict[str, float]:
    """Return C_α, and C_r unless it was tested, as the usual shares of a tested C_c."""
    compression_index = tested.get("compression_index")
    if not compression_index:
        return {}
    drafting = parameters["drafting"].value
    derived = {"secondary_compression_index": round(drafting["creep"][band.soil] * compression_index, 4)}
    if "recompression_index" not in tested:
        derived["recompression_index"] = round(drafting["recompression"] * compression_index, 4)
    return derived


def _tested_values(
    band: Band, beside: Sequence[SitePoint], others: Sequence[SitePoint], parameters: Parameters
) -> dict[str, float]:
    """Return the most cautious result of the points beside the section, or else that of the nearest other point."""
    # The band's own log defines its soil, so all of that log's samples within the band count.
    near_results = [_results_in(band, point, parameters, is_same_soil=point is band.log) for point in beside]
    lent_results = [_results_in(band, point, parameters, is_same_soil=False) for point in others]
    tested = {}
    for field in _testable_fields(band):
        near_values = [results[field] for results in near_results if field in results]
        lent_values = [results[field] for results in lent_results if field in results]
        if near_values and _favourable_direction(field) == "lower":
            tested[field] = max(near_values)
        elif near_values:
            tested[field] = min(near_values)
        elif lent_values and field != "undrained_strength":
            tested[field] = lent_values[0]
    if tested.get("undrained_strength", 0) > _highest_strength(band, parameters):
        del tested["undrained_strength"]
    for lesser, greater in _NO_HIGHER_THAN.items():
        if tested.get(lesser, 0) > tested.get(greater, inf):
            tested[lesser] = tested[greater]
    return tested


def _results_in(band: Band, point: SitePoint, parameters: Parameters, is_same_soil: bool) -> dict[str, float]:
    """Return a cautious value of each field that a point tested at the band's depth, in soil like the band's."""
    samples = [sample for sample in point.lab if band.top <= sample.depth < band.bottom]
    vanes = [vane for vane in point.vane if band.top <= vane.depth < band.bottom]
    if (samples or vanes) and not is_same_soil:
        unlike_ranges = _unlike_ranges(band, point, parameters)
        samples = [sample for sample in samples if not _is_within(sample.depth, unlike_ranges)]
        vanes = [vane for vane in vanes if not _is_within(vane.depth, unlike_ranges)]
    results = {}
    for field in _testable_fields(band):
        figures = [getattr(sample, field) for sample in samples if getattr(sample, field) is not None]
        if field == "undrained_strength":
            figures += [vane.su for vane in vanes]
        if figures:
            results[field] = _cautious_value(field, figures, parameters)
    return results


def _is_within(depth: float, ranges: Sequence[_DepthRange]) -> bool:
    return any(top <= depth < bottom for top, bottom in ranges)


def _unlike_ranges(band: Band, point: SitePoint, parameters: Parameters) -> list[_DepthRange]:
    """Return the depths at which a point has another kind of soil than the band, or a much firmer one."""
    ranges = []
    for stratum in point.strata:
        if stratum.soil and not _is_same_kind(stratum.soil, band.soil):
            ranges.append(_DepthRange(stratum.top, stratum.bottom))
    if band.soil in FINE_SOILS:
        band_row = next(iter(_consistency_rows(band, parameters)), 0)
        firmest_row = band_row + parameters["drafting"].value["lending_rows"]
        for interval in intervals(point):
            if consistency(parameters["consistency"].value, interval.test, interval.reading) > firmest_row:
                ranges.append(_DepthRange(interval.top, interval.bottom))
    return ranges


def _is_same_kind(soil: str, other_soil: str | None) -> bool:
    """Return whether both soils are organic, both are fine and mineral, or both are coarse."""
    return all((soil in kind) == (other_soil in kind) for kind in (FINE_SOILS, ORGANIC_SOILS))


def _consistency_rows(band: Band, parameters: Parameters) -> list[int]:
    """Return the row of Table 2 of 02/P/BM/2024 for each field test of the band."""
    table = parameters["consistency"].value
    return [consistency(table, test, band.values[test]) for test in TESTS if test in band.values]


def _highest_strength(band: Band, parameters: Parameters) -> float:
    """Return the highest s_u that Table 2 allows for the band's field test."""
    upper_bounds = [*parameters["consistency"].value["undrained_strength"], inf]
    return min((float(upper_bounds[row]) for row in _consistency_rows(band, parameters)), default=inf)


def _favourable_direction(field: str) -> str | None:
    quantity = slots(Layer)[field].quantity
    if quantity is None:
        return None
    return quantity.favourable


def _cautious_value(field: str, figures: list[float], parameters: Parameters) -> float:
    """Return a value on the safe side of the figures' mean, but within their range, to four digits."""
    value = fmean(figures)
    if field not in _INDEX_PROPERTIES:
        margin = parameters["drafting"].value["caution"] * pstdev(figures)
        if _favourable_direction(field) == "higher":
            value -= margin
        elif _favourable_direction(field) == "lower":
            value += margin
    value = min(max(value, min(figures)), max(figures))
    return float(f"{value:.4g}")
