"""The design values of each layer beside the laboratory and vane results at their depths."""

from collections.abc import Iterator
from dataclasses import replace
from statistics import fmean

import numpy as np

from kokoh.calc.design import design, parameter
from kokoh.calc.section.built import has_fill, main_profile
from kokoh.calc.section.dimensions import q
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.settlement.compression import CompressionGrid
from kokoh.calc.site.nearby import results
from kokoh.calc.tracing.calculation import Calculation
from kokoh.schemas.result import ParameterPlot
from kokoh.schemas.site import LabResult
from kokoh.schemas.submission import Layer
from kokoh.schemas.text import Text
from kokoh.schemas.units import unit_text
from kokoh.schemas.walk import slots

_INDEX_TESTS = ("water_content", "liquid_limit", "plasticity_index", "fines")
_FIELDS = tuple(key for key in slots(Layer) if key in LabResult.model_fields)
_UNSAFE = Text(
    "{name} of layer {n} is {given}, but the mean of its {count} tests ({logs}) is {mean}.",
    "{name} lapisan {n} sebesar {given}, padahal rata-rata {count} hasil ujinya ({logs}) {mean}.",
)
_TOO_STIFF = Text(
    "Layer {n} has M = {given} kPa, but its tests ({logs}), with C_c = {index}, give {modulus} kPa under q = {q} kPa.",
    "Lapisan {n} memakai M = {given} kPa, padahal hasil ujinya ({logs}), dengan C_c = {index}, memberikan {modulus} "
    "kPa di bawah q = {q} kPa.",
)
_OEDOMETER, _SUBLAYERS = ("compression_index", "recompression_index", "void_ratio", "preconsolidation_pressure"), 10


def _design(calc: Calculation, stratum: Sublayer, field: str, depth: float) -> float | None:
    if field == "undrained_strength":
        return stratum.cohesion(depth) if stratum.is_undrained else None
    if field == "preconsolidation_pressure" and (
        stratum.properties.ocr or stratum.properties.preconsolidation_pressure
    ):
        return float(calc[main_profile].preconsolidation(stratum.properties, np.array([depth]))[0])
    given: float | None = getattr(stratum.properties, field)
    return given


def tested_layer(calc: Calculation, stratum: Sublayer) -> Layer:
    """With the means of the index tests on its samples in place of its own."""
    found = {key: [value for *_, value in results(calc, stratum, key)] for key in (*_INDEX_TESTS, "void_ratio")}
    means = {key: round(fmean(values), 2) for key, values in found.items() if values}
    given = design(calc).section.ground.layers[stratum.number - 1]
    return given.model_copy(update=means) if means else stratum.properties


def unsafe_values(calc: Calculation, stratum: Sublayer) -> Iterator[Text]:
    for field in (key for key in _FIELDS if key not in _INDEX_TESTS):
        slot, tests = slots(Layer)[field], results(calc, stratum, field)
        way = {"higher": 1, "lower": -1}.get((slot.quantity and slot.quantity.favourable) or "", 0)
        designs = [value for _, depth, _ in tests if (value := _design(calc, stratum, field, depth)) is not None]
        if way and designs:
            given, mean = fmean(designs), fmean(value for *_, value in tests)
            if way * (given - mean) > parameter(calc, "claim_tolerance") * mean:
                said = [Text("{x}", "{x}").format(x=one) + unit_text(slot.unit) for one in (given, mean)]
                logs = ", ".join(dict.fromkeys(log for log, *_ in tests))
                yield _UNSAFE.format(
                    name=slot.label.name, n=stratum.number, given=said[0], count=len(tests), logs=logs, mean=said[1]
                )


def unsafe_modulus(calc: Calculation, stratum: Sublayer) -> Iterator[Text]:
    """A layer that gives a modulus has no C_c to hold against the tests, so their strain under q gives one."""
    layer, profile = stratum.properties, calc[main_profile]
    if layer.compression_index or not layer.constrained_modulus or not calc[has_fill]:
        return
    tests = {key: found for key in _OEDOMETER if (found := results(calc, stratum, key))}
    means = {key: fmean(value for *_, value in found) for key, found in tests.items()}
    sampled = design(calc).section.ground.layers[stratum.number - 1].model_copy(update=means)
    if not (sampled.compression_index and sampled.void_ratio and calc.has(q)):
        return
    # With no C_r, a high OCR would leave no strain at all.
    usual = parameter(calc, "drafting")["recompression"] * sampled.compression_index
    sampled = sampled.model_copy(update={"recompression_index": sampled.recompression_index or usual})
    parts = CompressionGrid.even(profile, replace(stratum, properties=sampled), _SUBLAYERS)
    if parts.present.min() > 0 and (settlement := parts.settlement(np.full(_SUBLAYERS, calc[q].value))):
        modulus = calc[q].value * stratum.thickness / settlement
        if layer.constrained_modulus > parameter(calc, "log_slack")["modulus"] * modulus:
            logs = ", ".join(dict.fromkeys(log for log, *_ in tests["compression_index"]))
            figures = {"given": layer.constrained_modulus, "index": sampled.compression_index, "q": calc[q].value}
            yield _TOO_STIFF.format(n=stratum.number, logs=logs, modulus=float(f"{modulus:.3g}"), **figures)


def parameter_plots(calc: Calculation) -> Iterator[ParameterPlot]:
    strata = calc[main_profile].sublayers
    for field in _FIELDS:
        if tests := [(value, depth) for one in strata for _, depth, value in results(calc, one, field)]:
            ends = (
                [(_design(calc, one, field, depth), round(depth, 3)) for depth in (one.top, one.bottom)]
                for one in strata
            )
            lines = (tuple((round(x, 6), y) for x, y in line if x is not None) for line in ends)
            yield ParameterPlot(field=field, design=tuple(filter(None, lines)), tests=tuple(tests))
