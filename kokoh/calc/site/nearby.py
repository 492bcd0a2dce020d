"""What the tests and the logs near a section say of its layers."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import inf
from statistics import fmean

import numpy as np

from kokoh.calc.axes import LAYER
from kokoh.calc.design import design, parameter
from kokoh.calc.inputs import section
from kokoh.calc.section.built import cross_section, main_profile
from kokoh.calc.section.profile import FINE_SOILS, ORGANIC_SOILS, Sublayer
from kokoh.calc.site.classify import consistency
from kokoh.calc.site.logs import intervals
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array
from kokoh.schemas.site import SitePoint
from kokoh.schemas.text import Text

TESTS = ("spt_n", "cone_resistance")
_AS_NEAR = 10.0
"""Metres along the road within which two logs stand for the same ground."""
_STRIDE = 0.5
"""Metres from the top of one stretch of a log to that of the next."""
_LEAST = Text(
    "The lesser of the layer's own and the mean of a log near it",
    "Yang terkecil dari nilai lapisan dan rata-rata log di dekatnya",
)

tested = ValueGroup("tested")


@dataclass(frozen=True)
class Witness:
    """A log, from the depth at which the nearer ones end."""

    log: SitePoint
    top: float


@intermediate()
def _nearby(calc: Calculation) -> list[tuple[float, SitePoint]]:
    """The logs within reach, from the nearest. Where none has a station, they stand for a lone section."""
    logs = [one for one in design(calc).setting.points if one.file]
    here = calc[section].station if logs else None
    apart = [(abs(one.station - here), one) for one in logs if one.station is not None and here is not None]
    if not apart and len(design(calc).setting.stations) < 2:
        apart = [(0.0, one) for one in logs]
    return sorted((pair for pair in apart if pair[0] <= parameter(calc, "log_reach")), key=lambda pair: pair[0])


@intermediate()
def witnesses(calc: Calculation) -> list[Witness]:
    """The nearest log speaks for the section, and a farther one for what lies below it."""
    near = calc[_nearby]
    found = []
    for distance, log in near:
        nearer = [other for far, other in near if far < distance - _AS_NEAR and (other.spt or other.cpt)]
        # A sondir names no soil, so it cannot stand in for a borehole that does.
        tops = [_logged_depth(other) for other in nearer if other.strata or not log.strata]
        found.append(Witness(log, max(tops, default=0.0)))
    return [one for one in found if one.top < (one.log.depth or 0.0)]


def _logged_depth(log: SitePoint) -> float:
    counted = (one.depth for one in log.spt if one.n is not None or one.refusal)
    return max([*counted, *(one.depth for one in log.cpt)], default=0.0)


def _logged(calc: Calculation, stratum: Sublayer) -> Iterator[tuple[str, str, Array]]:
    """The test, the log, and its depths and readings in the layer. Coarse soil may not lift those of a fine one."""
    for one in calc[witnesses]:
        coarse = [bed for bed in one.log.strata if stratum.is_fine and bed.soil and bed.soil not in FINE_SOILS]
        logged: list[list[tuple[float, float | None]]] = [
            [(r.depth, r.n) for r in one.log.spt],
            [(r.depth, r.qc) for r in one.log.cpt],
        ]
        for test, pairs in zip(TESTS, logged, strict=True):
            top = max(stratum.top, one.top)
            inside = [(depth, value) for depth, value in pairs if top <= depth < stratum.bottom and value is not None]
            is_coarse = [any(bed.top <= depth < bed.bottom for bed in coarse) for depth, _ in inside]
            fine = [value for (_, value), other in zip(inside, is_coarse, strict=True) if not other]
            mean = fmean(fine) if fine else inf
            if kept := [pair for pair, other in zip(inside, is_coarse, strict=True) if not other or pair[1] < mean]:
                yield test, one.log.id, np.array(sorted(kept)).T


def readings(calc: Calculation, stratum: Sublayer) -> Iterator[tuple[str, str | None, float]]:
    """The test, the log and the reading: the layer's own, and the means of the logs over its depth."""
    yield from ((test, None, own) for test in TESTS if (own := getattr(stratum.properties, test)) is not None)
    yield from ((test, log, fmean(values)) for test, log, (_, values) in _logged(calc, stratum))


def stretches(calc: Calculation, stratum: Sublayer) -> Iterator[tuple[str, str, float, tuple[float, float]]]:
    """The test, the log, the median reading and the two depths of each stretch. A layer's mean can hide a weak one."""
    length = parameter(calc, "log_slack")["stretch"]
    for test, log, (depths, values) in _logged(calc, stratum):
        for first in np.unique(np.searchsorted(depths, np.arange(depths[0], depths[-1], _STRIDE))).tolist():
            end = int(np.searchsorted(depths, depths[first] + length + LENGTH_TOLERANCE))
            if depths[end - 1] - depths[first] >= 2 * length / 3 - LENGTH_TOLERANCE:
                yield test, log, float(np.median(values[first:end])), (float(depths[first]), float(depths[end - 1]))


def is_soft(calc: Calculation, stratum: Sublayer) -> bool:
    """By its strength, or by the water in it."""
    layer = stratum.properties
    is_liquid = bool(layer.water_content and layer.liquid_limit and layer.water_content >= layer.liquid_limit)
    is_weak = stratum.is_undrained and stratum.cohesion(stratum.top) < parameter(calc, "firm_strength")
    is_open = (layer.void_ratio or 0.0) > parameter(calc, "soft_void_ratio")
    return stratum.is_fine and (is_weak or is_liquid or is_open or layer.soil == "peat")


def is_tested_soft(calc: Calculation, stratum: Sublayer) -> bool:
    table = parameter(calc, "consistency")
    return stratum.is_fine and any(
        consistency(table, test, reading) <= 1 for test, _, reading in readings(calc, stratum)
    )


@intermediate()
def soft_strata(calc: Calculation) -> list[Sublayer]:
    """Generously: a whole layer counts if it starts out soft by Table 2, or if its tests say so."""
    soft = parameter(calc, "consistency")["undrained_strength"][1]
    return [
        one
        for one in calc[main_profile].sublayers
        if one.properties.soil in ORGANIC_SOILS
        or is_tested_soft(calc, one)
        or (one.cohesion(one.top) <= soft if one.is_undrained else is_soft(calc, one))
    ]


def passes_through_soft_soil(calc: Calculation, log: SitePoint) -> bool:
    table, parts = parameter(calc, "consistency"), intervals(log)
    return bool(log.soft_thickness and parts) and consistency(table, parts[-1].test, parts[-1].reading) > 2


@intermediate()
def lacking_undrained_strength(calc: Calculation) -> list[str]:
    """Fine soil that is below the water table, or that is soft wherever the water is said to be."""
    model = calc[cross_section]
    beds = [
        bed for bed in model.layers if bed.properties.soil in FINE_SOILS and bed.properties.undrained_strength is None
    ]
    strata = calc[main_profile].sublayers if beds else ()
    soft = {one.number for one in strata if is_soft(calc, one) or is_tested_soft(calc, one)}
    lacking = (bed for bed in beds if bed.number in soft or bed.lies_between(model.water, model.bottom))
    return [f"{bed.path}.undrained_strength" for bed in lacking]


def _own_readings(calc: Calculation) -> list[tuple[str, str | None, float]]:
    own = (one for one in calc[main_profile].sublayers if one.number == calc.number(LAYER))
    layers = calc[section].ground.layers[calc.number(LAYER) - 1 :][:1]
    given = [(test, None, getattr(one, test)) for one in layers for test in TESTS if getattr(one, test) is not None]
    return [*given, *(found for one in own for found in readings(calc, one))]


def _least(calc: Calculation, wanted: str) -> Derivation | None:
    found = [reading for test, _, reading in _own_readings(calc) if test == wanted]
    return Derivation(min(found), _LEAST) if found else None


@tested.number("N_t", "", "SPT N as tested", "N-SPT hasil uji", RULING, (LAYER,))
def tested_blows(calc: Calculation) -> Derivation | None:
    return _least(calc, "spt_n")


@tested.number("q_c,t", "kPa", "Cone resistance as tested", "Tahanan konus hasil uji", RULING, (LAYER,))
def tested_cone(calc: Calculation) -> Derivation | None:
    return _least(calc, "cone_resistance")


@ValueGroup("tested", per=(LAYER,)).flag(
    "A test bears on the layer's strength", "Ada uji yang mendukung kuat geser lapisan"
)
def is_tested(calc: Calculation) -> bool:
    own = [one for one in calc[main_profile].sublayers if one.number == calc.number(LAYER)]
    return bool(_own_readings(calc)) or any(results(calc, one, "undrained_strength") for one in own)


def results(calc: Calculation, stratum: Sublayer, field: str) -> list[tuple[str, float, float]]:
    """The point, the depth and the figure of each laboratory or vane test in it, from the nearest place with any."""
    found: list[tuple[float, tuple[str, float, float]]] = []
    for distance, point in calc[_nearby]:
        if found and distance > found[0][0] + _AS_NEAR:
            break
        tests = [(one.depth, getattr(one, field)) for one in point.lab]
        tests += [(one.depth, one.su) for one in point.vane] if field == "undrained_strength" else []
        # A sample of another soil says nothing of this one; the log's own kinds are compared apart.
        others = [one for one in point.strata if one.soil and (one.soil in FINE_SOILS) != stratum.is_fine]
        inside = ((z, x) for z, x in tests if x is not None and stratum.top <= z < stratum.bottom)
        found += [
            (distance, (point.id, z, x)) for z, x in inside if not any(one.top <= z < one.bottom for one in others)
        ]
    return [test for _, test in found]


def tests_of_layer(calc: Calculation, number: int) -> list[Text]:
    """In a few words each."""
    said = []
    for stratum in (one for one in calc[main_profile].sublayers if one.number == number):
        for test, log, reading in readings(calc, stratum):
            words = "N = {x}{log}" if test == "spt_n" else "q_c = {x} kPa{log}"
            said.append(Text(words, words).format(x=round(float(reading), 1), log=f" ({log})" * bool(log)))
        if strengths := [strength for *_, strength in results(calc, stratum, "undrained_strength")]:
            mean = Text("mean s_u = {x} kPa, of {n} tests", "rata-rata s_u = {x} kPa, dari {n} uji")
            said.append(mean.format(x=round(fmean(strengths), 1), n=len(strengths)))
    return said
