"""Holds the profile against one log: its kinds of soil, its soft soil, its seams of sand and its water table."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil

from kokoh.calc.design import parameter
from kokoh.calc.section.built import main_profile
from kokoh.calc.section.profile import FINE_SOILS, FREE_DRAINING, ORGANIC_SOILS, Sublayer
from kokoh.calc.site.logs import intervals, is_soft_interval
from kokoh.calc.site.nearby import Witness
from kokoh.calc.tracing.calculation import Calculation
from kokoh.schemas.site import SitePoint
from kokoh.schemas.text import Text, joined
from kokoh.schemas.words import word_for

_LOGGED = Text(
    "From {top} to {bottom} m, {log} has {logged}, and the profile has {given}.",
    "Dari {top} sampai {bottom} m, {log} mencatat {logged}, sedangkan profil memakai {given}.",
)
_DRY = Text(
    "The water table is given at {given} m, but {log} has it at {logged} m.",
    "Muka air tanah dinyatakan pada {given} m, padahal {log} mencatatnya pada {logged} m.",
)
_SOFT_SOIL = Text("soft soil", "tanah lunak")
_FIRMER_GROUND = Text("firmer ground", "tanah yang lebih teguh")
_NO_LAYER = Text("no layer", "tanpa lapisan")
_SOFT = "soft"
_SLICE_THICKNESS = 0.25
"""A stratum of a log is compared in slices of at most this many metres."""
_ROUNDING = 0.05
"""A message gives depths to 0.1 m, so each may be off by this much."""


@dataclass(frozen=True)
class _Observation:
    """What a log says for certain at one depth."""

    depth: float
    thickness: float
    kind: str
    """This is a kind of soil, or `soft`."""


def conflicts_with_log(calc: Calculation, witness: Witness) -> Iterator[Text]:
    """Yield a message for each way in which the profile is more favourable than the log."""
    log = witness.log
    observations = [*_described_soils(log), *_soft_readings(calc, log)]
    observations = [observation for observation in observations if observation.depth >= witness.top]
    yield from _missed_soils(calc, log, observations)
    yield from _unlogged_seams(calc, log, observations)
    # Only the nearest logs, which speak from the surface down, say where the water stands.
    if not witness.top:
        yield from _higher_water(calc, log)


def _described_soils(log: SitePoint) -> Iterator[_Observation]:
    for stratum in log.strata:
        if not stratum.soil:
            continue
        count = ceil((stratum.bottom - stratum.top) / _SLICE_THICKNESS)
        thickness = (stratum.bottom - stratum.top) / max(count, 1)
        for index in range(count):
            yield _Observation(stratum.top + (index + 0.5) * thickness, thickness, stratum.soil)


def _soft_readings(calc: Calculation, log: SitePoint) -> Iterator[_Observation]:
    table = parameter(calc, "consistency")
    cover = parameter(calc, "log_reading")["cone_cover"]
    for interval in intervals(log):
        # A cone reads low in any soil until it has some cover.
        is_trusted = interval.soil or interval.test == "spt_n" or interval.depth > cover
        if is_trusted and is_soft_interval(table, interval):
            yield _Observation(interval.depth, interval.thickness, _SOFT)


def _explains_softness(calc: Calculation, layer: Sublayer, depth: float) -> bool:
    nearest_depth = min(max(depth, layer.top), layer.bottom)
    if not layer.reaches(parameter(calc, "firm_strength"), nearest_depth):
        return True
    if layer.is_fine or layer.properties.spt_n is None:
        return False
    return bool(layer.properties.spt_n < parameter(calc, "log_reading")["very_loose_below"])


def _is_as_bad_as(calc: Calculation, layer: Sublayer, observation: _Observation) -> bool:
    if observation.kind == _SOFT:
        return _explains_softness(calc, layer, observation.depth)
    if observation.kind == "peat":
        return layer.properties.soil in ORGANIC_SOILS
    if observation.kind in FINE_SOILS:
        return layer.is_fine
    return observation.kind == "rock" or layer.properties.soil != "rock"


def _is_missed(calc: Calculation, observation: _Observation) -> bool:
    """Return whether no layer near that depth is as bad. Below the profile, only soft soil and peat matter."""
    slack = parameter(calc, "log_slack")["depth"]
    layers = calc[main_profile].between(observation.depth - slack, observation.depth + slack)
    if not layers:
        return observation.kind in (_SOFT, "peat")
    return not any(_is_as_bad_as(calc, layer, observation) for layer in layers)


def _missed_soils(calc: Calculation, log: SitePoint, observations: list[_Observation]) -> Iterator[Text]:
    missed = [observation for observation in observations if _is_missed(calc, observation)]
    for kind in sorted({observation.kind for observation in missed}):
        of_kind = [observation for observation in missed if observation.kind == kind]
        if sum(observation.thickness for observation in of_kind) < parameter(calc, "log_slack")["thickness"]:
            continue
        depths = [observation.depth for observation in of_kind]
        top, bottom = round(min(depths), 1), round(max(depths), 1)
        layers = calc[main_profile].between(top - _ROUNDING, bottom + _ROUNDING)
        logged = _SOFT_SOIL if kind == _SOFT else word_for(kind)
        yield _LOGGED.format(top=top, bottom=bottom, log=log.id, logged=logged, given=_in_place_of(kind, layers))


def _in_place_of(kind: str, layers: list[Sublayer]) -> Text:
    """Return the words for the layers that the profile has where the log has that kind."""
    if not layers:
        return _NO_LAYER
    if kind == _SOFT and any(layer.is_fine for layer in layers):
        return _FIRMER_GROUND
    return joined(dict.fromkeys(word_for(layer.properties.soil) for layer in layers))


def _unlogged_seams(calc: Calculation, log: SitePoint, observations: list[_Observation]) -> Iterator[Text]:
    """A seam that drains the clay must itself be in the log, though it is thin enough to hide in the slack."""
    slack = parameter(calc, "log_slack")
    soils = [observation for observation in observations if observation.kind != _SOFT]
    for seam in calc[main_profile].sublayers[1:]:
        is_thin = slack["thickness"] <= seam.thickness <= 2 * slack["depth"] + slack["thickness"]
        if seam.properties.soil not in FREE_DRAINING or not is_thin:
            continue
        top, bottom = seam.top - slack["depth"], seam.bottom + slack["depth"]
        kinds = dict.fromkeys(observation.kind for observation in soils if top <= observation.depth <= bottom)
        if kinds and all(kind in FINE_SOILS for kind in kinds):
            yield _LOGGED.format(
                top=seam.top,
                bottom=seam.bottom,
                log=log.id,
                logged=joined(map(word_for, kinds)),
                given=word_for(seam.properties.soil),
            )


def _higher_water(calc: Calculation, log: SitePoint) -> Iterator[Text]:
    if log.water_table is None:
        return
    water_table = calc[main_profile].water_table
    if water_table > log.water_table + parameter(calc, "log_slack")["water"] + 1e-9:
        yield _DRY.format(given=water_table, log=log.id, logged=log.water_table)
