"""Gathers laboratory results by sample, and works out the indices of an oedometer test."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import log10
from statistics import fmean
from typing import NamedTuple

from kokoh.schemas.fields import Quantity
from kokoh.schemas.site import LabResult
from kokoh.schemas.submission import Layer
from kokoh.schemas.walk import slots

Sample = dict[str, list[float]]
"""A sample maps each field, and `depth`, to the figures of its specimens."""

QUANTITIES: dict[str, Quantity] = {
    key: slot.quantity for key, slot in slots(Layer).items() if key in LabResult.model_fields and slot.quantity
} | {"organic_content": Quantity("%", low=0, high=100), "plastic_limit": Quantity("%", low=1, high=1000)}
INDEX_FIELDS = ("water_content", "liquid_limit", "plastic_limit", "plasticity_index", "fines", "organic_content")
IN_PLACE_FIELDS = frozenset(QUANTITIES) - set(INDEX_FIELDS)
"""These belong to the soil as it lies in the ground, so a remoulded specimen does not give them."""
REMOULDED = re.compile(
    r"remou?ld|re-?compact|(?<!un)compacted|reconstitut|(?<!un)(?<!un-)disturbed|dipadatkan|cetak ulang|"
    r"(?<!tak )(?<!tidak )terganggu",
    re.IGNORECASE,
)
_BEND_RATIO = 2.0
"""The steepest slope must be this many times the first for the curve to show a preconsolidation pressure."""


class Increment(NamedTuple):
    """An increment is the state of an oedometer specimen at the end of one load step."""

    stress: float
    void_ratio: float
    cv: float | None

    @property
    def log_stress(self) -> float:
        """Return the abscissa on the e–log σ′ curve."""
        return log10(self.stress)


def results_of(samples: Iterable[Sample]) -> list[LabResult]:
    """Return a result for each sample that has one, in order of depth. Several specimens count as their mean."""
    results = []
    for sample in samples:
        means = {field: float(f"{fmean(figures):.6g}") for field, figures in sample.items() if figures}
        plastic_limit = means.pop("plastic_limit", None)
        if plastic_limit and "plasticity_index" not in means and means.get("liquid_limit", 0.0) >= plastic_limit:
            means["plasticity_index"] = round(means["liquid_limit"] - plastic_limit, 3)
        if means.keys() - {"depth"}:
            results.append(LabResult.model_validate(means))
    return sorted(results, key=lambda result: result.depth)


def oedometer(increments: Sequence[Increment]) -> dict[str, float]:
    """Return the indices that an oedometer test shows. The increments are in the order of the test.

    C_c is the steepest slope of first loading. C_r is that of the first unloading, or else of the first increment.
    σ′_p is where the steepest line meets the first. c_v is the least from the steepest increment on.
    """
    curve = [increment for increment in increments if increment.stress > 0]
    loading = _first_loading(curve)
    slopes = [_slope(before, after) for before, after in pairwise(loading)]
    if not slopes or max(slopes) <= 0:
        return {}
    compression_index = max(slopes)
    steepest = slopes.index(compression_index)
    first_slope = max(slopes[0], 0.0)
    has_bend = compression_index > _BEND_RATIO * slopes[0]

    indices = {"compression_index": compression_index}
    unloading_slope = _first_unloading_slope(curve)
    if unloading_slope is not None:
        indices["recompression_index"] = unloading_slope
    elif has_bend:
        indices["recompression_index"] = first_slope
    if has_bend:
        indices["preconsolidation_pressure"] = _stress_at_bend(
            loading[0], first_slope, loading[steepest], compression_index
        )
    coefficients = _cv_values(loading[steepest + 1 :]) or _cv_values(loading)
    if coefficients:
        indices["cv"] = min(coefficients)
    return indices


def _first_loading(curve: Sequence[Increment]) -> list[Increment]:
    """Return the increments whose stress is higher than any before."""
    loading: list[Increment] = []
    for increment in curve:
        if not loading or increment.log_stress > loading[-1].log_stress:
            loading.append(increment)
    return loading


def _slope(low: Increment, high: Increment) -> float:
    """Return the fall in void ratio for each tenfold rise in stress."""
    return (low.void_ratio - high.void_ratio) / (high.log_stress - low.log_stress)


def _first_unloading_slope(curve: Sequence[Increment]) -> float | None:
    """Return the slope of the chord from the first peak of stress to where reloading starts or the test ends."""
    peak = None
    for before, after in pairwise(curve):
        if peak is None and after.log_stress < before.log_stress:
            peak = before
        elif peak is not None and after.log_stress > before.log_stress:
            return _slope(before, peak)
    if peak is None:
        return None
    return _slope(curve[-1], peak)


def _stress_at_bend(first: Increment, first_slope: float, steepest: Increment, steepest_slope: float) -> float:
    """Return the stress at which the lines through the two increments meet, kept between those increments."""
    steepest_intercept = steepest.void_ratio + steepest_slope * steepest.log_stress
    meeting = (steepest_intercept - first.void_ratio - first_slope * first.log_stress) / (steepest_slope - first_slope)
    return 10 ** min(max(meeting, first.log_stress), steepest.log_stress)


def _cv_values(increments: Sequence[Increment]) -> list[float]:
    return [increment.cv for increment in increments if increment.cv]
