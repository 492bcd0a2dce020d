"""Holds the profile against its own tests and logs. Only a difference on the unsafe side is a conflict."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from math import ceil
from typing import NamedTuple

import numpy as np

from kokoh.calc.axes import LAYER
from kokoh.calc.design import cite, note, parameter
from kokoh.calc.section.built import main_profile
from kokoh.calc.section.profile import FINE_SOILS, FREE_DRAINING, ORGANIC_SOILS, Sublayer
from kokoh.calc.site import classify
from kokoh.calc.site.investigation import investigation
from kokoh.calc.site.laboratory import tested_layer, unsafe_modulus, unsafe_values
from kokoh.calc.site.logs import by_test, intervals
from kokoh.calc.site.nearby import Witness, is_soft, is_tested, readings, stretches, witnesses
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Cell, Derivation, Heading, Rows, intermediate, rests_on
from kokoh.schemas.text import Text, joined
from kokoh.schemas.words import word_for

_OPTIMISM = Text(
    "The largest ratio of a layer's design strength to the top of Table 2's range: its greatest strength against its "
    "own tests, and its mean against the mean of a log, "
    "with a quarter more than that mean's own strength allowed. Where the design has over 1.3 times what the "
    "median of any 3 m of a log allows, the worst such stretch is added",
    "Rasio terbesar antara kuat geser rencana suatu lapisan dan batas atas Tabel 2: kuat geser terbesarnya terhadap "
    "hasil ujinya sendiri, dan rata-ratanya terhadap rata-rata log, dengan kelonggaran seperempat dari kuat geser "
    "menurut rata-rata itu. Bila kuat geser rencana melebihi 1,3 kali batas menurut median suatu ruas log "
    "sepanjang 3 m, ruas terburuknya ditambahkan",
)
_COUNTED = Text(
    "Kinds of soil, soft soil, the water table and strengths, against the layers' own tests and the logs",
    "Jenis tanah, tanah lunak, muka air, dan kuat geser, terhadap hasil uji tiap lapisan dan log",
)
_TOO_STRONG = Text(
    "Layer {n} has s_u = {strength} kPa, but {test} = {reading}{log} allows {ceiling} kPa.",
    "Lapisan {n} memakai s_u = {strength} kPa, padahal {test} = {reading}{log} hanya mendukung {ceiling} kPa.",
)
_STRETCH = Text(" ({log}, {top} to {bottom} m)", " ({log}, {top} sampai {bottom} m)")
_UNTESTED = Text(
    "Layer {n} is soft, and no test supports its s_u of {strength} kPa.",
    "Lapisan {n} lunak, dan s_u sebesar {strength} kPa tidak didukung hasil uji.",
)
_OTHER_KIND = Text(
    "Layer {n} is given as {soil}, but its own tests ({tests}) are those of {kind}.",
    "Lapisan {n} dinyatakan sebagai {soil}, padahal hasil ujinya ({tests}) menunjukkan {kind}.",
)
_LOGGED = Text(
    "From {top} to {bottom} m, {log} has {logged}, and the profile has {given}.",
    "Dari {top} sampai {bottom} m, {log} mencatat {logged}, sedangkan profil memakai {given}.",
)
_DRY = Text(
    "The water table is given at {given} m, but {log} has it at {logged} m.",
    "Muka air tanah dinyatakan pada {given} m, padahal {log} mencatatnya pada {logged} m.",
)
_SOFT, _FIRM = Text("soft soil", "tanah lunak"), Text("firmer ground", "tanah yang lebih teguh")
_NOTHING, _MORE = Text("no layer", "tanpa lapisan"), Text("And {n} more.", "Dan {n} lainnya.")
_SYMBOLS = {"spt_n": "N", "cone_resistance": "q_c", "water_content": "w", "void_ratio": "e_0"}
_SAID, _STEP, _COVER = 5, 0.25, 0.5


@dataclass(frozen=True)
class _Sample:
    """What a log says for certain at one depth."""

    depth: float
    thickness: float
    says: str
    """A kind of soil, or `soft`."""


class _Held(NamedTuple):
    """A design strength against a reading."""

    ratio: float
    row: list[Cell]
    words: Text


def _held(
    calc: Calculation,
    stratum: Sublayer,
    test: str,
    log: str | None,
    reading: float,
    span: tuple[float, float] | None = None,
) -> _Held:
    table = parameter(calc, "consistency")
    strength = stratum.cohesion(sum(span) / 2 if span else stratum.middle if log else stratum.bottom)
    ceiling = next(iter(table["undrained_strength"][classify.consistency(table, test, reading) :]), None)
    if log and ceiling:
        # A mean just short of a row's end is no evidence against a strength just past it.
        usual = np.interp(reading + (test == "spt_n") / 2, [0, *table[test]], [0, *table["undrained_strength"]])
        ceiling = max(ceiling, round(float(usual) * parameter(calc, "log_slack")["strength"], 1))
    cells: list[Cell] = [stratum.number, log, *((reading, None) if test == "spt_n" else (None, reading))]
    figures = {"strength": strength, "reading": float(reading), "ceiling": float(ceiling or 0)}
    place = _STRETCH.format(log=log, top=span[0], bottom=span[1]) if span else f" ({log})" * bool(log)
    words = _TOO_STRONG.format(n=stratum.number, test=_SYMBOLS[test], log=place, **figures)
    return _Held(strength / ceiling if ceiling else 0.0, [*cells, ceiling, strength], words)


@intermediate()
def _strengths_against_tests(calc: Calculation) -> list[_Held]:
    """Where the means allow a layer's strength, also the worst stretch of a log that does not."""
    found, scatter = [], parameter(calc, "log_slack")["scatter"]
    for stratum in (one for one in calc[main_profile].sublayers if one.is_undrained):
        own = [_held(calc, stratum, *one) for one in readings(calc, stratum)]
        parts = (_held(calc, stratum, *one) for one in stretches(calc, stratum))
        weak = [one for one in parts if one.ratio > scatter] if all(one.ratio <= 1 for one in own) else []
        found += [*own, *sorted(weak, key=lambda one: -one.ratio)[:1]]
    return found


@investigation.number(
    "r_s", "", "Design strength over that which the tests allow", "Kuat geser rencana dibagi batas menurut hasil uji"
)
def strength_optimism(calc: Calculation) -> Derivation | None:
    if not (found := calc[_strengths_against_tests]):
        return None
    columns: list[Heading] = [(Text("Layer", "Lapisan"), ""), (Text("Point", "Titik"), ""), ("N", ""), ("q_c", "kPa")]
    table = Rows([*columns, ("s_u,max", "kPa"), ("s_u", "kPa")], [row for _, row, _ in found])
    return Derivation(max(ratio for ratio, *_ in found), _OPTIMISM, table, cite(calc, "consistency"))


def _other_kind(calc: Calculation, stratum: Sublayer) -> Iterator[Text]:
    layer, most = stratum.properties, parameter(calc, "most_of_a_soil").get(stratum.properties.soil, {})
    name = classify.uscs(layer, by_tests_alone=True)
    over = [
        Text("{a} = {b}", "{a} = {b}").format(a=_SYMBOLS[key], b=getattr(layer, key))
        for key, limit in most.items()
        if (getattr(layer, key) or 0.0) > limit
    ]
    over += [Text(name, name)] if name and not stratum.is_fine and name[0] in "CM" else []
    is_silty = not (stratum.is_fine or over) and (layer.fines or 0.0) >= 50
    over += [Text("{n} % fines", "butiran halus {n} %").format(n=layer.fines)] if is_silty else []
    if over:
        kind = word_for("peat") if stratum.is_fine else Text("a fine soil", "tanah berbutir halus")
        yield _OTHER_KIND.format(n=stratum.number, soil=word_for(layer.soil), tests=joined(over, "; "), kind=kind)


def _against_own_tests(calc: Calculation, stratum: Sublayer) -> Iterator[Text]:
    sampled = replace(stratum, properties=tested_layer(calc, stratum))
    yield from list(_other_kind(calc, stratum)) or _other_kind(calc, sampled)
    yield from unsafe_values(calc, stratum)
    yield from unsafe_modulus(calc, stratum)
    if (
        stratum.is_undrained
        and (is_soft(calc, stratum) or is_soft(calc, sampled))
        and not calc.at(LAYER, stratum.number)[is_tested]
    ):
        yield _UNTESTED.format(n=stratum.number, strength=stratum.cohesion(stratum.top))


def _samples(calc: Calculation, witness: Witness) -> Iterator[_Sample]:
    for stratum in (one for one in witness.log.strata if one.soil):
        count = ceil((stratum.bottom - stratum.top) / _STEP)
        size = (stratum.bottom - stratum.top) / max(count, 1)
        yield from (_Sample(stratum.top + (at + 0.5) * size, size, str(stratum.soil)) for at in range(count))
    table = parameter(calc, "consistency")
    for part in intervals(witness.log):
        # A cone reads low in any soil until it has some cover.
        is_covered = part.soil or part.test == "spt_n" or part.depth > _COVER
        if (
            is_covered
            and part.soil in (None, *FINE_SOILS)
            and classify.consistency(table, part.test, part.reading) <= 1
        ):
            yield _Sample(part.depth, part.thickness, "soft")


def _allows(calc: Calculation, stratum: Sublayer, depth: float, says: str) -> bool:
    """Whether the layer is at least as bad as what was logged."""
    if says == "soft":
        nearest = min(max(depth, stratum.top), stratum.bottom)
        return not stratum.reaches(parameter(calc, "firm_strength"), nearest) or bool(
            not stratum.is_fine and stratum.properties.spt_n is not None and stratum.properties.spt_n < 4
        )
    if says in ORGANIC_SOILS:
        return stratum.properties.soil in (ORGANIC_SOILS if says == "peat" else FINE_SOILS)
    return stratum.is_fine if says in FINE_SOILS else says == "rock" or stratum.properties.soil != "rock"


def _against_log(calc: Calculation, witness: Witness) -> Iterator[Text]:
    profile, slack, log = calc[main_profile], parameter(calc, "log_slack"), witness.log
    samples = [one for one in _samples(calc, witness) if one.depth >= witness.top]

    def is_missed(sample: _Sample) -> bool:
        near = profile.between(sample.depth - slack["depth"], sample.depth + slack["depth"])
        is_allowed = any(_allows(calc, one, sample.depth, sample.says) for one in near)
        return not is_allowed and bool(near or sample.says in ("soft", "peat"))

    for says, own in groupby(sorted(filter(is_missed, samples), key=lambda one: one.says), lambda one: one.says):
        missed = list(own)
        if sum(one.thickness for one in missed) >= slack["thickness"]:
            top, bottom = (round(pick(one.depth for one in missed), 1) for pick in (min, max))
            layers = profile.between(top - 0.05, bottom + 0.05)
            given = joined(dict.fromkeys(word_for(one.properties.soil) for one in layers)) if layers else _NOTHING
            given = _FIRM if says == "soft" and any(one.is_fine for one in layers) else given
            logged = _SOFT if says == "soft" else word_for(says)
            yield _LOGGED.format(top=top, bottom=bottom, log=log.id, logged=logged, given=given)
    for seam in (one for one in profile.sublayers[1:] if one.properties.soil in FREE_DRAINING):
        # A seam that drains the clay must itself be in the log.
        near = [one for one in samples if seam.top - slack["depth"] <= one.depth <= seam.bottom + slack["depth"]]
        kinds = dict.fromkeys(one.says for one in near if one.says != "soft")
        is_thin = slack["thickness"] <= seam.thickness <= 2 * slack["depth"] + slack["thickness"]
        if is_thin and kinds and all(kind in FINE_SOILS for kind in kinds):
            logged, given = joined(map(word_for, kinds)), word_for(seam.properties.soil)
            yield _LOGGED.format(top=seam.top, bottom=seam.bottom, log=log.id, logged=logged, given=given)
    if (
        not witness.top
        and log.water_table is not None
        and profile.water_table > log.water_table + slack["water"] + 1e-9
    ):
        yield _DRY.format(given=profile.water_table, log=log.id, logged=log.water_table)


@intermediate()
def _conflicts(calc: Calculation) -> list[Text]:
    rests_on(calc, strength_optimism)
    note(calc, "agreement")
    # A cone at a borehole finds soft soil between two SPTs, and below the last.
    logs = (replace(one, log=log) for one in calc[witnesses] for log in by_test(one.log))
    return [
        *dict.fromkeys(text for witness in logs for text in _against_log(calc, witness)),
        *(text for stratum in calc[main_profile].sublayers for text in _against_own_tests(calc, stratum)),
        *(said for ratio, _, said in calc[_strengths_against_tests] if ratio > 1 + 1e-9),
    ]


@investigation.number("n_≠", "", "Conflicts with the tests and logs", "Pertentangan dengan hasil uji dan log", RULING)
def profile_conflicts(calc: Calculation) -> Derivation:
    return Derivation(len(calc[_conflicts]), _COUNTED)


@investigation.flag("There is something to hold the profile against", "Ada hasil uji atau log pembanding profil")
def has_tested_layers(calc: Calculation) -> Derivation:
    found = calc[_conflicts]
    said = [*found[:_SAID], *([_MORE.format(n=len(found) - _SAID)] if found[_SAID:] else [])]
    return Derivation(bool(found or calc[witnesses] or calc[_strengths_against_tests]), joined(said, " "))
