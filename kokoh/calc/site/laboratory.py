"""Compares the design values of each layer with the laboratory and vane results at their depths."""

from collections.abc import Iterator
from dataclasses import replace
from statistics import fmean

import numpy as np

from kokoh.calc.design import design, parameter
from kokoh.calc.mechanics import elasticity
from kokoh.calc.section.built import has_fill, main_profile
from kokoh.calc.section.dimensions import q
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.settlement.compression import CompressionGrid
from kokoh.calc.site.nearby import SampleResult, sample_results
from kokoh.calc.tracing.calculation import Calculation
from kokoh.schemas.result import Line, ParameterPlot
from kokoh.schemas.site import LabResult
from kokoh.schemas.submission import Layer
from kokoh.schemas.text import Text
from kokoh.schemas.units import unit_text
from kokoh.schemas.walk import slots

_INDEX_TESTS = ("water_content", "liquid_limit", "plasticity_index", "fines")
_FIELDS = tuple(key for key in slots(Layer) if key in LabResult.model_fields)
_OEDOMETER_FIELDS = ("compression_index", "recompression_index", "void_ratio", "preconsolidation_pressure")
_FAVOURABLE_SIGN = {"higher": 1, "lower": -1}
_SUBLAYER_COUNT = 10
"""This many sublayers are enough for a modulus that is only compared, and is quoted to three digits."""
_NUMBER = Text("{x}", "{x}")
_UNSAFE = Text(
    "{name} of layer {n} is {given}, but the mean of its {count} tests ({logs}) is {mean}.",
    "{name} lapisan {n} sebesar {given}, padahal rata-rata {count} hasil ujinya ({logs}) {mean}.",
)
_TOO_STIFF = Text(
    "Layer {n} has M = {given} kPa, but its C_c of {index}{logs} gives {modulus} kPa under q = {q} kPa.",
    "Lapisan {n} memakai M = {given} kPa, padahal C_c sebesar {index}{logs} memberikan {modulus} kPa di bawah "
    "q = {q} kPa.",
)


def _design_value(calc: Calculation, layer: Sublayer, field: str, depth: float) -> float | None:
    """Return what the design takes for a field at that depth, since two of them vary within a layer."""
    properties = layer.properties
    if field == "undrained_strength" and layer.is_undrained:
        return layer.cohesion(depth)
    if field == "preconsolidation_pressure" and (properties.ocr or properties.preconsolidation_pressure):
        return float(calc[main_profile].preconsolidation(properties, np.array([depth]))[0])
    value: float | None = getattr(properties, field)
    return value


def _mean_of(results: list[SampleResult]) -> float:
    return fmean(result.value for result in results)


def _logs_of(results: list[SampleResult]) -> str:
    return ", ".join(dict.fromkeys(result.log_id for result in results))


def _sample_means(calc: Calculation, layer: Sublayer, fields: tuple[str, ...]) -> dict[str, float]:
    """Return the mean result for each of those fields that was tested."""
    results_by_field = {field: sample_results(calc, layer, field) for field in fields}
    return {field: _mean_of(results) for field, results in results_by_field.items() if results}


def _submitted_with(calc: Calculation, layer: Sublayer, values: dict[str, float]) -> Layer:
    return design(calc).section.ground.layers[layer.number - 1].model_copy(update=values)


def as_sampled(calc: Calculation, layer: Sublayer) -> Sublayer:
    """Return the layer with the means of the index tests on its samples in place of its own."""
    means = _sample_means(calc, layer, (*_INDEX_TESTS, "void_ratio"))
    if not means:
        return layer
    rounded = {field: round(mean, 2) for field, mean in means.items()}
    return replace(layer, properties=_submitted_with(calc, layer, rounded))


def unsafe_values(calc: Calculation, layer: Sublayer) -> Iterator[Text]:
    """Yield a message for each design value that is more favourable than the mean of its tests."""
    for field in _FIELDS:
        if field not in _INDEX_TESTS:
            yield from _unsafe_value(calc, layer, field)


def _unsafe_value(calc: Calculation, layer: Sublayer, field: str) -> Iterator[Text]:
    slot = slots(Layer)[field]
    results = sample_results(calc, layer, field)
    at_samples = [_design_value(calc, layer, field, result.depth) for result in results]
    design_values = [value for value in at_samples if value is not None]
    if not design_values or slot.quantity is None or slot.quantity.favourable not in _FAVOURABLE_SIGN:
        return
    designed = fmean(design_values)
    tested = _mean_of(results)
    if _FAVOURABLE_SIGN[slot.quantity.favourable] * (designed - tested) > parameter(calc, "claim_tolerance") * tested:
        yield _UNSAFE.format(
            name=slot.label.name,
            n=layer.number,
            given=_NUMBER.format(x=designed) + unit_text(slot.unit),
            count=len(results),
            logs=_logs_of(results),
            mean=_NUMBER.format(x=tested) + unit_text(slot.unit),
        )


def unsafe_modulus(calc: Calculation, layer: Sublayer) -> Iterator[Text]:
    """Yield a message if the layer's modulus is stiffer than its C_c allows, tested or given beside it."""
    modulus = _given_modulus(calc, layer.properties)
    allowed = oedometer_modulus(calc, layer)
    if modulus is None or allowed is None:
        return
    tests = sample_results(calc, layer, "compression_index")
    slack = parameter(calc, "log_slack")["modulus_beside_index" if layer.properties.compression_index else "modulus"]
    if modulus > slack * allowed:
        yield _TOO_STIFF.format(
            n=layer.number,
            given=float(f"{modulus:.4g}"),
            index=_mean_of(tests) if tests else layer.properties.compression_index,
            logs=f" ({_logs_of(tests)})" if tests else "",
            modulus=float(f"{allowed:.3g}"),
            q=calc[q].value,
        )


def _given_modulus(calc: Calculation, layer: Layer) -> float | None:
    if layer.constrained_modulus or not layer.youngs_modulus:
        return layer.constrained_modulus
    poisson_ratio = parameter(calc, "poisson_ratio") if layer.poisson_ratio is None else layer.poisson_ratio
    return float(elasticity.constrained_modulus(layer.youngs_modulus, poisson_ratio))


def void_ratio_of(calc: Calculation, layer: Layer) -> float | None:
    """Return the layer's e_0 or, with none, that of saturated soil at its water content."""
    if layer.void_ratio or not layer.water_content:
        return layer.void_ratio
    return float(layer.water_content / 100 * parameter(calc, "specific_gravity"))


def oedometer_modulus(calc: Calculation, layer: Sublayer) -> float | None:
    """Return the modulus under the fill that the layer's C_c gives. Its samples come before its own figures."""
    if not calc[has_fill] or not calc[q].is_known:
        return None
    sampled = _submitted_with(calc, layer, _sample_means(calc, layer, (*_OEDOMETER_FIELDS, "water_content")))
    void_ratio = void_ratio_of(calc, sampled)
    if not (sampled.compression_index and void_ratio):
        return None
    # With no C_r, a high OCR would leave no strain at all.
    usual_index = parameter(calc, "drafting")["recompression"] * sampled.compression_index
    completed = {"void_ratio": void_ratio, "recompression_index": sampled.recompression_index or usual_index}
    return _secant_modulus(calc, replace(layer, properties=sampled.model_copy(update=completed)))


def _secant_modulus(calc: Calculation, layer: Sublayer) -> float | None:
    """Return the load q over the strain that it causes in the layer, or None if there is no such strain."""
    load = calc[q].value
    grid = CompressionGrid.even(calc[main_profile], layer, _SUBLAYER_COUNT)
    if grid.present.min() <= 0:
        return None
    settlement = grid.settlement(np.full(_SUBLAYER_COUNT, load))
    if not settlement:
        return None
    return load * layer.thickness / settlement


def parameter_plots(calc: Calculation) -> Iterator[ParameterPlot]:
    """Yield a plot against depth of each field that was tested, with its design values beside the results."""
    layers = calc[main_profile].sublayers
    for field in _FIELDS:
        results = [result for layer in layers for result in sample_results(calc, layer, field)]
        if not results:
            continue
        lines = [_design_line(calc, layer, field) for layer in layers]
        yield ParameterPlot(
            field=field,
            design=tuple(line for line in lines if line),
            tests=tuple((result.value, result.depth) for result in results),
        )


def _design_line(calc: Calculation, layer: Sublayer, field: str) -> Line:
    points = []
    for depth in (layer.top, layer.bottom):
        value = _design_value(calc, layer, field, depth)
        if value is not None:
            points.append((round(value, 6), round(depth, 3)))
    return tuple(points)
