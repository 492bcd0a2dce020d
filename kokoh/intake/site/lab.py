"""Laboratory results, gathered by sample, and the indices of an oedometer test."""

from collections.abc import Sequence
from itertools import pairwise
from math import log10
from statistics import fmean
from typing import Any

from kokoh.schemas.fields import Quantity
from kokoh.schemas.site import LabResult
from kokoh.schemas.submission import Layer
from kokoh.schemas.walk import slots

QUANTITIES: dict[str, Quantity] = {
    key: slot.quantity for key, slot in slots(Layer).items() if key in LabResult.model_fields and slot.quantity
} | {"organic_content": Quantity("%", 0, 100), "plastic_limit": Quantity("%", 1, 1000)}
_BENDS = 2.0
"""The steepest slope must be this many times the first for the curve to show a preconsolidation pressure."""


def results_of(samples: dict[Any, dict[str, list[float]]]) -> list[LabResult]:
    """Each sample has its depth among its figures. Several specimens of one count as their mean."""
    results = []
    for figures in samples.values():
        means = {key: float(f"{fmean(values):.6g}") for key, values in figures.items() if values}
        plastic = means.pop("plastic_limit", None)
        if plastic and "plasticity_index" not in means and means.get("liquid_limit", 0.0) >= plastic:
            means["plasticity_index"] = round(means["liquid_limit"] - plastic, 3)
        if len(means) > 1:
            results.append(LabResult.model_validate(means))
    return sorted(results, key=lambda result: result.depth)


def oedometer(increments: Sequence[tuple[float, float, float | None]]) -> dict[str, float]:
    """From the stress, the void ratio and the c_v at the end of each increment, in the order of the test.

    C_c is the steepest slope of first loading. C_r is that of the first unloading, or else of the first increment.
    σ′_p is where the steepest line meets the first. c_v is the least from the steepest increment on.
    """
    points = [(log10(stress), voids, cv) for stress, voids, cv in increments if stress > 0]
    loading = [one for at, one in enumerate(points) if all(one[0] > earlier[0] for earlier in points[:at])]
    slopes = [(before[1] - after[1]) / (after[0] - before[0]) for before, after in pairwise(loading)]
    if not slopes or max(slopes) <= 0:
        return {}
    steepest = slopes.index(max(slopes))
    found = {"compression_index": slopes[steepest]}
    peak = next((at for at, (a, b) in enumerate(pairwise(points)) if b[0] < a[0]), None)
    first, bends = max(slopes[0], 0.0), slopes[steepest] > _BENDS * slopes[0]
    if peak is not None:
        end = next((at for at in range(peak + 1, len(points) - 1) if points[at + 1][0] > points[at][0]), -1)
        found["recompression_index"] = (points[end][1] - points[peak][1]) / (points[peak][0] - points[end][0])
    elif bends:
        found["recompression_index"] = first
    if bends:
        (x_0, e_0, _), (x_1, e_1, _) = loading[0], loading[steepest]
        meeting = (e_1 + slopes[steepest] * x_1 - e_0 - first * x_0) / (slopes[steepest] - first)
        found["preconsolidation_pressure"] = 10 ** min(max(meeting, x_0), x_1)
    if rates := [cv for *_, cv in loading[steepest + 1 :] if cv] or [cv for *_, cv in loading if cv]:
        found["cv"] = min(rates)
    return found
