"""Finds what the tests and the logs near a section say of its layers."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import inf
from statistics import fmean
from typing import NamedTuple

import numpy as np

from kokoh.calc.axes import LAYER
from kokoh.calc.design import design, parameter
from kokoh.calc.inputs import section
from kokoh.calc.section.built import cross_section, main_profile
from kokoh.calc.section.profile import FINE_SOILS, ORGANIC_SOILS, Sublayer
from kokoh.calc.site.classify import FIRM_ROW, SOFT_ROW, consistency, reads_soft
from kokoh.calc.site.logs import intervals
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array
from kokoh.schemas.site import SitePoint, Stratum
from kokoh.schemas.submission import Layer
from kokoh.schemas.text import Text

TESTS = ("spt_n", "cone_resistance")
_STRETCH_STEP = 0.5
"""This many metres lie between the top of one stretch of a log and that of the next."""
_SPANNED_SHARE = 2 / 3
"""Readings stand at intervals, so those in a stretch need span only this share of its length."""
_LEAST = Text(
    "The lesser of the layer's own and the mean of a log near it",
    "Yang terkecil dari nilai lapisan dan rata-rata log di dekatnya",
)
_READINGS = {
    "spt_n": Text("N = {x}{log}", "N = {x}{log}"),
    "cone_resistance": Text("q_c = {x} kPa{log}", "q_c = {x} kPa{log}"),
}
_MEAN_STRENGTH = Text("mean s_u = {x} kPa, of {n} tests", "rata-rata s_u = {x} kPa, dari {n} uji")

tested = ValueGroup("tested")


@dataclass(frozen=True)
class Witness:
    """A log that speaks for a section, from the depth at which the nearer logs end."""

    log: SitePoint
    top: float


class Reading(NamedTuple):
    """An SPT or cone reading that stands for a layer, or for a stretch of it."""

    test: str
    value: float
    log_id: str | None = None
    """A reading that the layer itself gives has no log."""
    stretch: tuple[float, float] | None = None
    """These are the two depths of a reading that stands for only a part of the layer."""

    @property
    def log_in_brackets(self) -> str:
        """This follows the reading in a message, and is empty where there is no log."""
        if self.log_id:
            return f" ({self.log_id})"
        return ""


class SampleResult(NamedTuple):
    """The figure that one laboratory or vane test gave."""

    log_id: str
    depth: float
    value: float


class _NearbyLog(NamedTuple):
    distance: float
    log: SitePoint


class _Series(NamedTuple):
    """The readings of one test of one log in a layer, from the top down."""

    test: str
    log_id: str
    depths: Array
    values: Array


@intermediate()
def _nearby_logs(calc: Calculation) -> list[_NearbyLog]:
    """Return the logs within reach, from the nearest. Where none has a station, they stand for a lone section."""
    setting = design(calc).setting
    logs = [point for point in setting.points if point.file]
    if not logs:
        return []
    station = calc[section].station
    placed = []
    if station is not None:
        placed = [_NearbyLog(abs(log.station - station), log) for log in logs if log.station is not None]
    if not placed and len(setting.stations) < 2:
        placed = [_NearbyLog(0.0, log) for log in logs]
    within_reach = [nearby for nearby in placed if nearby.distance <= parameter(calc, "log_reach")]
    return sorted(within_reach, key=lambda nearby: nearby.distance)


@intermediate()
def witnesses(calc: Calculation) -> list[Witness]:
    """Return the logs that speak for the section. The nearest does, and a farther one for what lies below it."""
    nearby = calc[_nearby_logs]
    same_ground = parameter(calc, "log_reading")["same_ground"]
    speaking = []
    for distance, log in nearby:
        nearer = [other.log for other in nearby if other.distance < distance - same_ground]
        # A sondir names no soil, so it cannot stand in for a borehole that does.
        top = max((_tested_depth(other) for other in nearer if other.strata or not log.strata), default=0.0)
        if top < (log.depth or 0.0):
            speaking.append(Witness(log, top))
    return speaking


def _tested_depth(log: SitePoint) -> float:
    spt_depths = [reading.depth for reading in log.spt if reading.n is not None or reading.refusal]
    cone_depths = [reading.depth for reading in log.cpt]
    return max([*spt_depths, *cone_depths], default=0.0)


def _lies_in(strata: list[Stratum], depth: float) -> bool:
    return any(stratum.top <= depth < stratum.bottom for stratum in strata)


def _series_in(calc: Calculation, layer: Sublayer) -> Iterator[_Series]:
    """Yield what each log that speaks for the section read over the layer's depth."""
    for witness in calc[witnesses]:
        log = witness.log
        top = max(layer.top, witness.top)
        pairs_by_test = {
            "spt_n": [(reading.depth, reading.n) for reading in log.spt if reading.n is not None],
            "cone_resistance": [(reading.depth, reading.qc) for reading in log.cpt],
        }
        for test, pairs in pairs_by_test.items():
            inside = [(depth, value) for depth, value in pairs if top <= depth < layer.bottom]
            kept = _without_strong_lenses(inside, log, layer)
            if kept:
                depths, values = np.array(sorted(kept)).T
                yield _Series(test, log.id, depths, values)


def _without_strong_lenses(
    pairs: list[tuple[float, float]], log: SitePoint, layer: Sublayer
) -> list[tuple[float, float]]:
    """Drop the (depth, reading) pairs in coarse soil that would raise the mean of a fine layer."""
    lenses = [stratum for stratum in log.strata if stratum.soil and layer.is_fine and stratum.soil not in FINE_SOILS]
    fine_values = [value for depth, value in pairs if not _lies_in(lenses, depth)]
    if not fine_values:
        return pairs
    mean = fmean(fine_values)
    return [(depth, value) for depth, value in pairs if value < mean or not _lies_in(lenses, depth)]


def _given_readings(properties: Layer) -> Iterator[Reading]:
    for test in TESTS:
        value = getattr(properties, test)
        if value is not None:
            yield Reading(test, value)


def readings(calc: Calculation, layer: Sublayer) -> Iterator[Reading]:
    """Yield the readings that the layer itself gives, and then the mean of each log over its depth."""
    yield from _given_readings(layer.properties)
    for series in _series_in(calc, layer):
        yield Reading(series.test, fmean(series.values), series.log_id)


def stretches(calc: Calculation, layer: Sublayer) -> Iterator[Reading]:
    """Yield the median reading of each stretch of each log in the layer, since a mean can hide a weak stretch."""
    length = parameter(calc, "log_slack")["stretch"]
    for series in _series_in(calc, layer):
        depths = series.depths
        tops = np.arange(depths[0], depths[-1], _STRETCH_STEP)
        for first in np.unique(np.searchsorted(depths, tops)).tolist():
            end = int(np.searchsorted(depths, depths[first] + length + LENGTH_TOLERANCE))
            top, bottom = float(depths[first]), float(depths[end - 1])
            if bottom - top >= _SPANNED_SHARE * length - LENGTH_TOLERANCE:
                median = float(np.median(series.values[first:end]))
                yield Reading(series.test, median, series.log_id, stretch=(top, bottom))


def sample_results(calc: Calculation, layer: Sublayer, field: str) -> list[SampleResult]:
    """Return the laboratory and vane results for one field of the layer, from the nearest place that has any."""
    results: list[SampleResult] = []
    farthest = inf
    for distance, log in calc[_nearby_logs]:
        if distance > farthest:
            break
        results += _results_of_log(log, layer, field)
        if results:
            farthest = min(farthest, distance + parameter(calc, "log_reading")["same_ground"])
    return results


def _results_of_log(log: SitePoint, layer: Sublayer, field: str) -> Iterator[SampleResult]:
    pairs = [(sample.depth, getattr(sample, field)) for sample in log.lab]
    if field == "undrained_strength":
        pairs += [(vane.depth, vane.su) for vane in log.vane]
    # A sample of another soil says nothing of this one. The kinds of soil are compared elsewhere.
    other_soils = [stratum for stratum in log.strata if stratum.soil and (stratum.soil in FINE_SOILS) != layer.is_fine]
    for depth, value in pairs:
        if value is not None and layer.top <= depth < layer.bottom and not _lies_in(other_soils, depth):
            yield SampleResult(log.id, depth, value)


def is_soft(calc: Calculation, layer: Sublayer) -> bool:
    """Return whether the layer is fine soil that is soft by its strength, or by the water in it."""
    soil = layer.properties
    is_liquid = bool(soil.water_content and soil.liquid_limit and soil.water_content >= soil.liquid_limit)
    is_weak = layer.is_undrained and layer.cohesion(layer.top) < parameter(calc, "firm_strength")
    is_porous = (soil.void_ratio or 0.0) > parameter(calc, "soft_void_ratio")
    return layer.is_fine and (is_weak or is_liquid or is_porous or soil.soil == "peat")


def is_tested_soft(calc: Calculation, layer: Sublayer) -> bool:
    """Return whether the layer is fine soil with an SPT or cone reading that is soft by Table 2."""
    table = parameter(calc, "consistency")
    return layer.is_fine and any(reads_soft(table, reading.test, reading.value) for reading in readings(calc, layer))


@intermediate()
def soft_layers(calc: Calculation) -> list[Sublayer]:
    """Return the soft layers. A whole layer counts if it starts out soft by Table 2, or if its tests say so."""
    return [layer for layer in calc[main_profile].sublayers if _counts_as_soft(calc, layer)]


def _counts_as_soft(calc: Calculation, layer: Sublayer) -> bool:
    if layer.properties.soil in ORGANIC_SOILS or is_tested_soft(calc, layer):
        return True
    if layer.is_undrained:
        soft_strength: float = parameter(calc, "consistency")["undrained_strength"][SOFT_ROW]
        return layer.cohesion(layer.top) <= soft_strength
    return is_soft(calc, layer)


def passes_through_soft_soil(calc: Calculation, log: SitePoint) -> bool:
    """Return whether the log finds soft soil, and ends in ground that is at least stiff by Table 2."""
    logged = intervals(log)
    if not log.soft_thickness or not logged:
        return False
    deepest = logged[-1]
    return consistency(parameter(calc, "consistency"), deepest.test, deepest.reading) > FIRM_ROW


@intermediate()
def lacking_undrained_strength(calc: Calculation) -> list[str]:
    """Return the paths of the s_u that fine soil lacks, where it is soft or lies below the water table."""
    model = calc[cross_section]
    fine_layers = [layer for layer in model.layers if layer.properties.soil in FINE_SOILS]
    drained_layers = [layer for layer in fine_layers if layer.properties.undrained_strength is None]
    if not drained_layers:
        return []
    soft_numbers = {
        layer.number for layer in calc[main_profile].sublayers if is_soft(calc, layer) or is_tested_soft(calc, layer)
    }
    return [
        f"{layer.path}.undrained_strength"
        for layer in drained_layers
        if layer.number in soft_numbers or layer.lies_between(model.water, model.bottom)
    ]


def _sublayers_of(calc: Calculation, number: int) -> list[Sublayer]:
    return [sublayer for sublayer in calc[main_profile].sublayers if sublayer.number == number]


def _layer_readings(calc: Calculation) -> list[Reading]:
    """A layer that the main profile does not cut still has the readings that it gives itself."""
    number = calc.number(LAYER)
    sublayers = _sublayers_of(calc, number)
    layers = calc[section].ground.layers
    layer_readings: list[Reading] = []
    if number <= len(layers):
        layer_readings += _given_readings(layers[number - 1])
    for sublayer in sublayers:
        layer_readings += readings(calc, sublayer)
    return layer_readings


def _least_reading(calc: Calculation, test: str) -> Derivation | None:
    values = [reading.value for reading in _layer_readings(calc) if reading.test == test]
    if not values:
        return None
    return Derivation(min(values), _LEAST)


@tested.number("N_t", "", "SPT N as tested", "N-SPT hasil uji", RULING, (LAYER,))
def tested_blows(calc: Calculation) -> Derivation | None:
    return _least_reading(calc, "spt_n")


@tested.number("q_c,t", "kPa", "Cone resistance as tested", "Tahanan konus hasil uji", RULING, (LAYER,))
def tested_cone(calc: Calculation) -> Derivation | None:
    return _least_reading(calc, "cone_resistance")


@ValueGroup("tested", per=(LAYER,)).flag(
    "A test bears on the layer's strength", "Ada uji yang mendukung kuat geser lapisan"
)
def is_tested(calc: Calculation) -> bool:
    if _layer_readings(calc):
        return True
    sublayers = _sublayers_of(calc, calc.number(LAYER))
    return any(sample_results(calc, sublayer, "undrained_strength") for sublayer in sublayers)


def tests_of_layer(calc: Calculation, number: int) -> list[Text]:
    """Return the tests that bear on a layer's strength, each in a few words."""
    phrases = []
    for sublayer in _sublayers_of(calc, number):
        for reading in readings(calc, sublayer):
            value = round(float(reading.value), 1)
            phrases.append(_READINGS[reading.test].format(x=value, log=reading.log_in_brackets))
        strengths = [result.value for result in sample_results(calc, sublayer, "undrained_strength")]
        if strengths:
            phrases.append(_MEAN_STRENGTH.format(x=round(fmean(strengths), 1), n=len(strengths)))
    return phrases
